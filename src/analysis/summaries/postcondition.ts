/**
 * What holds once a function has returned. The interpreter works it out in its own terms, and applies it at calls that
 * see the body. For all other calls it is packed into the summary, and the linker answers queries from it.
 */
import type { Id } from '../ast/ids.js';

/** The term's value lies in the range. */
export interface Fact<Term, Range> {
  readonly term: Term;
  readonly range: Range;
}

export interface Postcondition<Term, Range> {
  readonly always: readonly Fact<Term, Range>[];
  /** What else holds with each class of results. The classes do not overlap. */
  readonly outcomes: readonly { readonly result: Range; readonly facts: readonly Fact<Term, Range>[] }[];
  /** The parameters that it tests, and the calls out of sight that it gives one to. */
  readonly tested: readonly Term[];
}

/** `0`, `1`… for a parameter, `this`, `result`, `#id` (static) or `~id` (local); then `.member` and `*`. */
export type ValuePath = string;

/**
 * The result of a call whose body was out of sight, with the callee's name and the caller's for one thing that it was
 * given. Without those it stands for the call's bearing on static variables.
 */
export type CallResult = readonly [callee: Id, parameter?: ValuePath, argument?: ValuePath];

/** As `-3..-1,5..5`. An open end is left out. */
export type PackedRange = string;

export type PackedFact = Fact<ValuePath | CallResult, PackedRange>;
export type PackedPostcondition = Postcondition<ValuePath | CallResult, PackedRange>;

/** Whether what calls have returned shows the subject to be in the `wanted` range, or without one, to be tested. */
export interface Query {
  readonly subject: ValuePath;
  readonly wanted?: PackedRange;
  readonly facts: readonly PackedFact[];
  /** Where the calls are. */
  readonly file: string;
}

/** The callee's name for something of the caller's, if the call lets it have one. */
export function pathInCallee(path: ValuePath, [, parameter, argument]: CallResult): ValuePath | undefined {
  if (argument === undefined) return path.startsWith('#') ? path : undefined;
  const rest = path.slice(argument.length);
  return path.startsWith(argument) && /^([.*]|$)/.test(rest) ? parameter + rest : undefined;
}
