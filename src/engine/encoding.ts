/** A unit's result as bytes. Its items are JSON already, and go one to a line rather than be escaped again. */
import type { UnitResult } from './job.js';

export function encodeResult({ items, ...rest }: UnitResult): Buffer {
  const counts = Object.entries(items).map(([channel, texts]) => [channel, texts.length]);
  return Buffer.from([JSON.stringify([rest, counts]), ...Object.values(items).flat()].join('\n'));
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
  const [rest, counts] = JSON.parse(nextLine()) as [Omit<UnitResult, 'items'>, [string, number][]];
  return {
    ...rest,
    items: Object.fromEntries(counts.map(([channel, length]) => [channel, Array.from({ length }, nextLine)])),
  };
}
