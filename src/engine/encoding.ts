/** A unit's result as bytes. Its items are JSON already, and go one to a line rather than be escaped again. */
import type { Items, UnitResult } from './job.js';

type Counts = (readonly [channel: string, length: number])[];
type Head = [Omit<UnitResult, 'items' | 'headers'>, Counts, [key: string, counts: Counts | null][]];

const countsOf = (items: Items): Counts => Object.entries(items).map(([channel, texts]) => [channel, texts.length]);

export function encodeResult({ items, headers, ...rest }: UnitResult): Buffer {
  const head: Head = [rest, countsOf(items), Object.entries(headers).map(([key, own]) => [key, own && countsOf(own)])];
  const lines = [items, ...Object.values(headers)].flatMap((each) => Object.values(each ?? {}).flat());
  return Buffer.from([JSON.stringify(head), ...lines].join('\n'));
}

export function decodeResult(content: Uint8Array): UnitResult {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  let at = 0;
  // Each line is decoded alone: a slice of one long string would keep all of it alive.
  const nextLine = (): string => {
    const end = bytes.indexOf(10, at);
    const line = bytes.toString('utf8', at, end < 0 ? undefined : end);
    at = end + 1;
    return line;
  };
  const nextItems = (counts: Counts): Items =>
    Object.fromEntries(counts.map(([channel, length]) => [channel, Array.from({ length }, nextLine)]));
  const [rest, own, headers] = JSON.parse(nextLine()) as Head;
  return {
    ...rest,
    items: nextItems(own),
    headers: Object.fromEntries(headers.map(([key, counts]) => [key, counts && nextItems(counts)])),
  };
}
