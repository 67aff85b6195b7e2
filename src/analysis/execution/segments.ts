/** What an object holds, as stretches of bytes in order. Of the bytes between them nothing is known. */
import type { Trace } from './traces.js';
import type { Bound, Scalar, Value, Witness } from './values.js';

/** Stands for any byte but 0. */
export const NOT_ZERO = -1;

export type Content =
  /** One that `isPresumed` was not seen to be stored: it stands for what a load found there. */
  | { readonly kind: 'scalar'; readonly value: Value; readonly type: Scalar; readonly isPresumed?: boolean }
  | { readonly kind: 'bytes'; readonly byte: number; readonly trace: Trace | undefined }
  | { readonly kind: 'unset'; readonly trace: Trace | undefined }
  /** It would be known, but for a bound. */
  | { readonly kind: 'dropped'; readonly bound: Bound }
  /** Unset on some paths, the witness's among them, and with `otherwise` on the rest. */
  | { readonly kind: 'partly'; readonly witness: Witness | undefined; readonly otherwise: Content | undefined };

export const TOO_LARGE: Content = { kind: 'dropped', bound: 'size' };

export interface Segment {
  readonly start: number;
  readonly end: number;
  readonly content: Content;
}

/** The index of the first segment that ends after `offset`. */
export function indexAfter(segments: readonly Segment[], offset: number): number {
  let low = 0;
  for (let high = segments.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((segments[middle] as Segment).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those that overlap the stretch, uncut. */
export function overlapping(segments: readonly Segment[], start: number, end: number): Segment[] {
  const first = indexAfter(segments, start);
  let last = first;
  while (last < segments.length && (segments[last] as Segment).start < end) last++;
  return segments.slice(first, last);
}

/** What a part of the segment holds. A part of a scalar says nothing, unless that is zero. */
export function partOf(segment: Segment, start: number, end: number): Content | undefined {
  const { content } = segment;
  if (start === segment.start && end === segment.end) return content;
  if (content.kind === 'partly') return { ...content, otherwise: undefined };
  if (content.kind !== 'scalar') return content;
  const { value } = content;
  const isZero = value.kind === 'integer' && !value.unknown && value.offset === 0n;
  return isZero ? { kind: 'bytes', byte: 0, trace: value.trace } : undefined;
}

function cut(segment: Segment, from: number, to: number, shift = 0): Segment[] {
  const [start, end] = [Math.max(segment.start, from), Math.min(segment.end, to)];
  const content = start < end ? partOf(segment, start, end) : undefined;
  return content ? [{ start: start + shift, end: end + shift, content }] : [];
}

/** A copy of a stretch, moved by `shift`. */
export function sliced(segments: readonly Segment[], start: number, end: number, shift: number): Segment[] {
  return overlapping(segments, start, end).flatMap((segment) => cut(segment, start, end, shift));
}

/** With `inner` in place of all that the stretch held. */
export function replaced(
  segments: readonly Segment[],
  start: number,
  end: number,
  inner: readonly Segment[],
): readonly Segment[] {
  const first = indexAfter(segments, start);
  let last = first;
  while (last < segments.length && (segments[last] as Segment).start < end) last++;
  const [head, tail] = [segments[first], segments[last - 1]];
  const before = head && first < last && head.start < start ? cut(head, -Infinity, start) : undefined;
  const after = tail && first < last && tail.end > end ? cut(tail, end, Infinity) : undefined;
  if (!before && !after) return segments.toSpliced(first, last - first, ...inner);
  return segments.toSpliced(first, last - first, ...(before ?? []), ...inner, ...(after ?? []));
}

/** Goes through two lists together, stretch by stretch, and makes one of what `combine` gives. */
export function zipped(
  a: readonly Segment[],
  b: readonly Segment[],
  combine: (inA: Content | undefined, inB: Content | undefined, start: number) => Content | undefined,
): Segment[] {
  const result: Segment[] = [];
  let start = -Infinity;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const [x, y] = [a[i], b[j]];
    start = Math.max(start, Math.min(x?.start ?? Infinity, y?.start ?? Infinity));
    const hasX = x !== undefined && x.start <= start;
    const hasY = y !== undefined && y.start <= start;
    const end = Math.min(x ? (hasX ? x.end : x.start) : Infinity, y ? (hasY ? y.end : y.start) : Infinity);
    const content = combine(hasX ? partOf(x, start, end) : undefined, hasY ? partOf(y, start, end) : undefined, start);
    if (content) result.push({ start, end, content });
    if (x?.end === end) i++;
    if (y?.end === end) j++;
    start = end;
  }
  return result;
}

/** The scalar that it holds on some path. */
export function valueIn(content: Content | undefined): Value | undefined {
  if (content?.kind === 'partly') return valueIn(content.otherwise);
  return content?.kind === 'scalar' ? content.value : undefined;
}

export function isPresumed(content: Content | undefined): boolean {
  return content?.kind === 'scalar' && content.isPresumed === true;
}
