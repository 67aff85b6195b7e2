/** Access paths: names for places in memory that stay meaningful outside their function, and what can be told from them. */

/**
 * A base and then a path of `.member`, `[3]`, `[]` (some element) and `*` (what the pointer there addresses).
 *
 * | Base      | Stands for                                        |
 * | --------- | ------------------------------------------------- |
 * | `this`    | the function's object                             |
 * | `0`, `1`… | what a pointer or reference parameter addresses   |
 * | `#id`     | a variable with static or thread duration         |
 * | `~id`     | a local variable                                  |
 * | `^id`     | a local variable of a function around this lambda |
 * | `@1234`   | what is at a constant address                     |
 * | `-`       | a temporary, or memory fresh from `new`           |
 * | `?`       | anything                                          |
 */
export type AccessPath = string;

export const TEMPORARY: AccessPath = '-';
export const UNKNOWN: AccessPath = '?*';

/** What a callee's `this` and parameters stand for in its caller. */
export interface Bindings {
  readonly on?: AccessPath | undefined;
  readonly with?: readonly AccessPath[] | undefined;
}

export function baseOf(place: AccessPath): string {
  const end = place.search(/[.[*]/);
  return end < 0 ? place : place.slice(0, end);
}

/** What it is depends on the caller. */
export function isRelative(place: AccessPath): boolean {
  return /^[t\d]/.test(place);
}

/** The way to it leads through a pointer that is stored somewhere. */
export function isIndirect(place: AccessPath): boolean {
  return place.includes('*');
}

/** It is part of a local variable or a temporary of the function at hand. */
export function isPrivate(place: AccessPath): boolean {
  return (place.startsWith('~') || place.startsWith('-')) && !isIndirect(place);
}

/** It names one and the same object wherever it is used. */
export function isAbsolute(place: AccessPath): boolean {
  return /^[#@~^]/.test(place);
}

/** The same name for a local variable in its own function and in a lambda that captures it. */
export function asOwnerSeesIt(place: AccessPath): AccessPath {
  return place.startsWith('^') ? `~${place.slice(1)}` : place;
}

/** Recursion over a linked list would otherwise make ever longer paths. */
const LONGEST_PLACE = 160;

/** A callee's place in the terms of its caller. */
export function bind(place: AccessPath, bindings: Bindings): AccessPath {
  if (!isRelative(place)) return place;
  const base = baseOf(place);
  const bound = base === 'this' ? bindings.on : bindings.with?.[Number(base)];
  const result = (bound || TEMPORARY) + place.slice(base.length);
  return result.length > LONGEST_PLACE ? UNKNOWN : result;
}

/** The bindings of an inner call, in the terms of the outer call's caller. */
export function compose(inner: Bindings, outer: Bindings): Bindings {
  return { on: inner.on && bind(inner.on, outer), with: inner.with?.map((place) => bind(place, outer)) };
}

/** The member of `this` in which, or behind which, the place is. */
export function ownMember(place: AccessPath | undefined): string | undefined {
  return place?.startsWith('this.') ? baseOf(place.slice('this.'.length)) : undefined;
}

function stepsOf(place: AccessPath): readonly string[] {
  return place.match(/\.[^.[*]*|\[\d*]|\*/g) ?? [];
}

/** Whether two places may share memory. When in doubt they do. */
export function mayOverlap(a: AccessPath, b: AccessPath): boolean {
  const [left, right] = [stepsOf(a), stepsOf(b)];
  const throughPointer = [a, b].map((place) => isRelative(place) || isIndirect(place));
  if (baseOf(asOwnerSeesIt(a)) === baseOf(asOwnerSeesIt(b))) {
    if (left.every((step, i) => stepsAgree(step, right[i]))) return true;
    if (!isIndirect(a) && !isIndirect(b)) return false;
  }
  if (!throughPointer.includes(true)) return false;
  const [leftMembers, rightMembers] = [membersOf(left), membersOf(right)];
  const [leftLast, rightLast] = [leftMembers.at(-1), rightMembers.at(-1)];
  if (leftLast && rightLast) return leftMembers.includes(rightLast) || rightMembers.includes(leftLast);
  return (!leftLast && mayAddress(a, b)) || (!rightLast && mayAddress(b, a));
}

function stepsAgree(a: string, b: string | undefined): boolean {
  return b === undefined || a === b || a === '[]' || b === '[]';
}

/** The members that are named after the last pointer on a path. */
function membersOf(steps: readonly string[]): readonly string[] {
  return steps.slice(steps.lastIndexOf('*') + 1).filter((step) => step.startsWith('.'));
}

/** Elements behind a pointer are taken to be those of an array or a buffer, not a single variable or member. */
function mayAddress(bare: AccessPath, other: AccessPath): boolean {
  if (!isRelative(bare) && !isIndirect(bare)) return false;
  return !bare.endsWith(']') || /[\]*]$|^\d+$/.test(other);
}
