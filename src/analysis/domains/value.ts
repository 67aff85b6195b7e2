/** What is known of one value at one point of a function, over all the paths that lead there. */
import type { VariableDecl } from '../../model/declarations.js';
import type { Call, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { includes, isSubset, type Range, union } from './range.js';
import type { Term } from './terms.js';

/** The object, array or allocation that a pointer addresses. Sizes and offsets are in bytes. */
export interface Target {
  readonly object: Term;
  readonly isArray: boolean;
  readonly size: number | undefined;
  /** Of the object itself, or of one element; missing for raw storage. */
  readonly elementSize: number | undefined;
  readonly offset: Range;
  /** The pointer arithmetic that last changed the offset. */
  readonly movedBy: Expression | undefined;
}

export interface Value {
  /** Of a pointer, 0 is null and all else is not. A floating value is scaled: see `FLOATING_ONE`. */
  readonly range: Range;
  /**
   * It was so when last seen, but code out of sight may have changed it since. That is enough to count as a check
   * made, and not enough to show a defect or to rule out a path.
   */
  readonly isAssumed: boolean;
  /** Every path here has already gone through this pointer, or divided by this number. */
  readonly isReliedOn: boolean;
  readonly target: Target | undefined;
  /** The parameters, calls and null constants that are all the ways for it to be zero; missing if not known. */
  readonly sources: readonly Node[] | undefined;
  /** The parameter, or the call that may have failed, that it comes from, while nothing has tested it. */
  readonly untested: VariableDecl | Call | undefined;
}

const MAX_SOURCES = 4;

export function valueIn(range: Range, isAssumed = false): Value {
  return { range, isAssumed, isReliedOn: false, target: undefined, sources: undefined, untested: undefined };
}

/** A copy with changes. Spreading would give values of many hidden shapes, which slows every reader of them. */
export function revised(value: Value, changes: Partial<Value>): Value {
  const { range, isAssumed, isReliedOn, target, sources, untested } = value;
  return Object.assign({ range, isAssumed, isReliedOn, target, sources, untested }, changes);
}

export function assumed(value: Value): Value {
  return value.isAssumed ? value : revised(value, { isAssumed: true });
}

export function mayBeZero(value: Value): boolean {
  return includes(value.range, 0n);
}

/** Using it as a pointer or a divisor would be the first thing on some path to fail if it were zero. */
export function isUnchecked(value: Value): boolean {
  return !value.isReliedOn && mayBeZero(value);
}

/** True or false if it is always so. */
export function truthOf({ range }: Value): boolean | undefined {
  if (!includes(range, 0n)) return true;
  return range.length === 1 && range[0]?.min === range[0]?.max ? false : undefined;
}

function joinTargets(a: Value, b: Value): Target | undefined {
  // A null pointer addresses nothing, so whatever is done with the other's target is done with that alone.
  if (truthOf(a) === false) return b.target;
  if (truthOf(b) === false || a.target === b.target) return a.target;
  if (!a.target || a.target.object !== b.target?.object || a.target.size !== b.target.size) return undefined;
  return { ...a.target, offset: union(a.target.offset, b.target.offset) };
}

function joinSources(a: Value, b: Value): readonly Node[] | undefined {
  if (!isUnchecked(a)) return b.sources;
  if (!isUnchecked(b) || a.sources === b.sources) return a.sources;
  if (!a.sources || !b.sources) return undefined;
  const sources = [...new Set([...a.sources, ...b.sources])];
  return sources.length > MAX_SOURCES ? undefined : sources;
}

export function joinValues(a: Value, b: Value): Value {
  if (a === b) return a;
  return {
    range: union(a.range, b.range),
    isAssumed: a.isAssumed || b.isAssumed,
    isReliedOn: (a.isReliedOn || b.isReliedOn) && !isUnchecked(a) && !isUnchecked(b),
    target: joinTargets(a, b),
    sources: joinSources(a, b),
    untested: a.untested === b.untested ? a.untested : undefined,
  };
}

/** `joined`, which was made by joining something to `earlier`, says no less than that did. */
export function isUnchanged(earlier: Value, joined: Value): boolean {
  return (
    isSubset(joined.range, earlier.range) &&
    joined.isAssumed === earlier.isAssumed &&
    isUnchecked(joined) === isUnchecked(earlier) &&
    joined.sources?.length === earlier.sources?.length &&
    joined.target?.object === earlier.target?.object &&
    isSubset(joined.target?.offset ?? [], earlier.target?.offset ?? [])
  );
}
