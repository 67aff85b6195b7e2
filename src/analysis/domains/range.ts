/** Sets of whole numbers, as a few intervals. Every operation may give more numbers than it must, never fewer. */
import type { Interval } from '../ast/types.js';

/** Ascending, and with a gap between any two. */
export type Range = readonly Interval[];

const MAX_INTERVALS = 6;

export const ZERO: Range = [{ min: 0n, max: 0n }];
export const ONE: Range = [{ min: 1n, max: 1n }];
/** Further from zero than any value of any type. */
export const HUGE = 1n << 400n;
export const NON_NEGATIVE: Range = [{ min: 0n, max: HUGE }];
export const NON_ZERO: Range = [
  { min: -HUGE, max: -1n },
  { min: 1n, max: HUGE },
];

export function between(min: bigint, max: bigint): Range {
  return min <= max ? [{ min, max }] : [];
}

export function exactly(value: bigint): Range {
  return [{ min: value, max: value }];
}

export function lowest(range: Range): bigint {
  return range[0]?.min ?? 0n;
}

export function highest(range: Range): bigint {
  return range[range.length - 1]?.max ?? 0n;
}

export function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** Its number, if it has just one. */
export function onlyValue(range: Range): bigint | undefined {
  const first = range[0];
  return first && range.length === 1 && first.min === first.max ? first.min : undefined;
}

// These few run at every step, mostly before the engine has compiled them, when iterators and closures are dear.
function covers(range: Range, min: bigint, max: bigint): boolean {
  let i = 0;
  for (let interval = range[0]; interval; interval = range[++i])
    if (interval.min <= min && max <= interval.max) return true;
  return false;
}

export function includes(range: Range, value: bigint): boolean {
  return covers(range, value, value);
}

export function isSubset(inner: Range, outer: Range): boolean {
  if (inner === outer) return true;
  let i = 0;
  for (let interval = inner[0]; interval; interval = inner[++i])
    if (!covers(outer, interval.min, interval.max)) return false;
  return true;
}

export function overlaps(a: Range, b: Range): boolean {
  // Two intervals meet when one starts no later than the other ends, and ends no sooner than that starts.
  let i = 0;
  for (let interval = a[0]; interval; interval = a[++i]) if (covers(b, interval.max, interval.min)) return true;
  return false;
}

function merged(intervals: Interval[]): Interval[] {
  intervals.sort((a, b) => (a.min < b.min ? -1 : a.min > b.min ? 1 : 0));
  const result: Interval[] = [];
  for (const next of intervals) {
    const last = result.at(-1);
    if (!last || next.min > last.max + 1n) result.push(next);
    else if (next.max > last.max) result[result.length - 1] = { min: last.min, max: next.max };
  }
  return result;
}

/** One interval around all of `range`, or two if that keeps zero out. */
export function outline(range: Range, min = lowest(range), max = highest(range)): Range {
  if (includes(range, 0n)) return between(min, max);
  return [...between(min, smaller(max, -1n)), ...between(larger(min, 1n), max)];
}

/** The range of intervals that come in any order. The list is used up. */
export function rangeOf(intervals: Interval[]): Range {
  if (intervals.length < 2) return intervals;
  const range = merged(intervals);
  return range.length > MAX_INTERVALS ? outline(range) : range;
}

export function union(a: Range, b: Range): Range {
  if (isSubset(b, a)) return a;
  return isSubset(a, b) ? b : rangeOf([...a, ...b]);
}

/** Gives `a` itself when `b` takes nothing from it. */
export function intersection(a: Range, b: Range): Range {
  if (isSubset(a, b)) return a;
  const common: Interval[] = [];
  for (const x of a) {
    for (const y of b) {
      if (x.min <= y.max && y.min <= x.max) common.push({ min: larger(x.min, y.min), max: smaller(x.max, y.max) });
    }
  }
  return common.length > MAX_INTERVALS ? outline(common) : common;
}

/** Exactly the numbers outside `intervals`, however many pieces that takes. */
export function complement(intervals: readonly Interval[]): Range {
  const gaps: Interval[] = [];
  let next = -HUGE;
  for (const { min, max } of merged([...intervals])) {
    gaps.push(...between(next, min - 1n));
    next = max + 1n;
  }
  return [...gaps, ...between(next, HUGE)];
}

export function negated(range: Range): Range {
  return range.map(({ min, max }) => ({ min: -max, max: -min })).reverse();
}

/** The results of an operation that is monotonic in each operand, within each of their intervals. */
export function combined(a: Range, b: Range, operation: (x: bigint, y: bigint) => bigint): Range {
  const results: Interval[] = [];
  for (const x of a) {
    for (const y of b) {
      const corners = [
        operation(x.min, y.min),
        operation(x.min, y.max),
        operation(x.max, y.min),
        operation(x.max, y.max),
      ];
      results.push({ min: corners.reduce(smaller), max: corners.reduce(larger) });
    }
  }
  return rangeOf(results);
}

export function sum(a: Range, b: Range): Range {
  const sums: Interval[] = [];
  for (const x of a) for (const y of b) sums.push({ min: x.min + y.min, max: x.max + y.max });
  return rangeOf(sums);
}

/** What the numbers become modulo the size of `limits`. */
export function wrapped(range: Range, limits: Range): Range {
  if (isSubset(range, limits)) return range;
  const [min, max] = [lowest(limits), highest(limits)];
  const count = max - min + 1n;
  if (range.some((interval) => interval.max - interval.min + 1n >= count)) return limits;
  const wrap = (value: bigint): bigint => ((((value - min) % count) + count) % count) + min;
  return rangeOf(
    range.flatMap((interval) => {
      const [from, to] = [wrap(interval.min), wrap(interval.max)];
      return from <= to ? between(from, to) : [...between(from, max), ...between(min, to)];
    }),
  );
}

/** `7` or `3 to 9`, for messages. */
export function describeRange(range: Range, to: string): string {
  return onlyValue(range)?.toString() ?? `${lowest(range)}${to}${highest(range)}`;
}
