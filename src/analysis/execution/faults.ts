/** Needs that are shown to be broken, and how firmly. */
import type { PlaceIndex } from '../summaries/code.js';
import type { FunctionSummary } from '../summaries/summary.js';
import { highest, includes, isSubset, lowest, overlaps, type Range } from '../domains/range.js';
import type { Guess } from './guesses.js';
import type { Episode, Frame, Machine } from './machine.js';
import { sampleOutside } from './samples.js';
import type { Limit, State } from './state.js';
import type { Trace } from './traces.js';
import { type Bound, type Integer, substituted, type Witness } from './values.js';

/** `value` is what breaks the need. It is missing where it is known only in terms of something unknown. */
export type Breach =
  | { readonly kind: 'index'; readonly value: bigint; readonly length: number }
  /** A pointer is gone through, or moved, or given to a library function, outside its object. Sizes are in bytes. */
  | {
      readonly kind: 'access' | 'move';
      readonly object: string;
      readonly isBefore: boolean;
      readonly size?: bigint;
      readonly end?: bigint;
    }
  | {
      readonly kind: 'size';
      readonly object: string;
      readonly isBefore: boolean;
      readonly size?: bigint;
      readonly end?: bigint;
      readonly callee: string;
    }
  | { readonly kind: 'unterminated'; readonly object: string; readonly callee: string }
  /** An index is past the elements of a container that is empty, or whose size is not known. */
  | { readonly kind: 'element' }
  | { readonly kind: 'nullMove' | 'pointer' | 'callee' | 'divisor' }
  | { readonly kind: 'argument'; readonly callee: string }
  | { readonly kind: 'count'; readonly value: bigint; readonly width: number; readonly type: string }
  | { readonly kind: 'overflow'; readonly value?: bigint }
  | { readonly kind: 'underflow' }
  | { readonly kind: 'unset'; readonly isOnEveryPath: boolean; readonly callee?: string }
  /** No fault, but a place where a bound on work `hides` one kind of them, or any. */
  | { readonly kind: 'bound'; readonly bound: Bound; readonly hides?: Breach['kind'] };

/** The needs of which it is kept whether they are met. */
export type NeedKind = 'pointer' | 'divisor' | 'fit' | 'set';

/**
 * - `defect`: the program goes wrong, on a path that the code's own values lead along.
 * - `violation`: the need is broken, but the result is defined, or it takes an argument that no caller passes.
 * - `possible`: a loop's bound lets it happen, and a test of something unknown may keep it from happening.
 */
export type Grade = 'defect' | 'violation' | 'possible';

export interface Evidence {
  readonly value: bigint;
  readonly traces: readonly (Trace | undefined)[];
  readonly grade: Grade;
  /** It takes some outcome of a test on an unknown value. */
  readonly isConditional?: boolean;
  /** It misses by no more than one element. */
  readonly isNear?: boolean;
}

export interface Fault {
  readonly fn: FunctionSummary;
  readonly at: PlaceIndex;
  readonly breach: Breach;
  readonly grade: Grade;
  readonly isConditional: boolean;
  /** It arises within a call, past a guess that the caller's values may have settled. So it shows nothing by itself. */
  readonly needsConfirming: boolean;
  readonly traces: readonly (Trace | undefined)[];
}

const MAX_SUBSTITUTIONS = 3;

/**
 * Shows that `value` can lie outside `allowed`: on every path here, or on one that the code's values give. With a
 * `stride`, the size of an element, also because a test in the code lets one value too many through.
 */
export function evidenceOutside(
  machine: Machine,
  value: Integer,
  allowed: Range,
  stride?: bigint,
  depth = 0,
): Evidence | undefined {
  const { state } = machine;
  const { unknown, scale, offset, trace } = value;
  const isNear = (number: bigint): boolean =>
    stride !== undefined && number >= lowest(allowed) - stride && number <= highest(allowed) + stride;
  if (!unknown)
    return includes(allowed, offset)
      ? undefined
      : { value: offset, traces: [trace], grade: 'defect', isNear: isNear(offset) };
  const range = state.rangeOf(value);
  if (isSubset(range, allowed)) return undefined;
  const constraint = state.constraintOf(unknown);
  const own = constraint?.range ?? unknown.range;
  const traces = [trace, unknown.made?.trace];
  if (!overlaps(range, allowed)) {
    const nearest = highest(range) < lowest(allowed) ? highest(range) : lowest(range);
    // Nothing shows that a loop which may end at any time gets so far.
    if (unknown.takes === 'some' && !constraint?.max) return undefined;
    const grade = unknown.takes === 'some' && (!isNear(nearest) || unknown.sentinel?.isKnown) ? 'possible' : 'defect';
    return {
      value: nearest,
      traces: [...traces, constraint?.min?.trace, constraint?.max?.trace],
      grade,
      isNear: isNear(nearest),
    };
  }
  for (const witness of unknown.witnesses ?? []) {
    const number = witness.value * scale + offset;
    if (isLive(state, witness) && includes(own, witness.value) && !includes(allowed, number))
      return witnessed(witness, number);
  }
  const gradeOf = (number: bigint, limit: Limit | undefined): Grade | undefined => {
    if (unknown.takes === 'every' && state.guesses.addsLittleTo(unknown.made?.under, unknown)) return 'defect';
    if (!limit || stride === undefined) return undefined;
    const isAtOnce = state.guesses.addsLittleTo(limit.under);
    if (unknown.takes)
      return isAtOnce && isNear(number) && !(unknown.takes === 'some' && unknown.sentinel?.isKnown)
        ? 'defect'
        : 'possible';
    return !isNear(number) ? undefined : unknown.isLost ? 'violation' : 'defect';
  };
  for (const [end, limit] of [
    [highest(own), constraint?.max],
    [lowest(own), constraint?.min],
  ] as const) {
    const number = end * scale + offset;
    const grade = includes(allowed, number) ? undefined : gradeOf(number, limit);
    if (grade)
      return { value: number, traces: [...traces, limit?.trace], grade, isConditional: unknown.takes !== 'every' };
  }
  const passesZero = !includes(allowed, 0n) && offset % scale === 0n && includes(range, 0n);
  if (passesZero && gradeOf(0n, undefined)) return { value: 0n, traces, grade: 'defect' };
  const sample = sampleOutside(state, value, allowed);
  if (sample) {
    const origins = sample.sources.flatMap((each) => [each.made?.trace, state.constraintOf(each)?.max?.trace]);
    return { value: sample.number, traces: [trace, ...origins], grade: 'defect' };
  }
  const source = constraint?.ceiling?.value ?? (constraint ? undefined : unknown.unwrapped?.value);
  const inner =
    source && depth < MAX_SUBSTITUTIONS
      ? evidenceOutside(machine, substituted(value, source), allowed, stride, depth + 1)
      : undefined;
  if (!inner || !includes(range, inner.value) || (constraint?.ceiling && !inner.isConditional)) return undefined;
  return { ...inner, traces: [...inner.traces, constraint?.ceiling?.limit.trace] };
}

export function isLive({ guesses }: State, { under, activation }: Witness): boolean {
  return guesses.addsNothingTo(under) && !activation.hasReturned;
}

export function witnessed({ traces }: Witness, value = 0n): Evidence {
  return { value, traces, grade: 'defect', isConditional: true };
}

/** The evidence that is a known value, or an object's state, with these traces. */
export function plainly(...traces: (Trace | undefined)[]): Evidence {
  return { value: 0n, traces, grade: 'defect' };
}

export function weakened(evidence: Evidence): Evidence {
  return evidence.grade === 'defect' ? { ...evidence, grade: 'violation' } : evidence;
}

/**
 * Records a fault, unless a test of something unknown stands between it and the call or the round that brought the
 * value here: that test may well be what rules the value out. `context` adds to the notes only.
 */
export function fault(
  machine: Machine,
  at: PlaceIndex,
  breach: Breach,
  evidence: Evidence,
  ...context: (Trace | undefined)[]
): void {
  const { frame, state, episodes } = machine;
  if (!frame.fn || state.isDead || at < 0) return;
  const origin = Math.min(...evidence.traces.map((trace) => trace?.origin ?? Infinity));
  const episode = episodes.find(({ time }) => time > origin);
  let { grade } = evidence;
  if (episode && isDoubtful(state.guesses, episode, breach)) {
    if (episode.kind !== 'round' || !(evidence.isNear ?? grade === 'possible')) return;
    grade = 'possible';
  }
  const calls: (Trace | undefined)[] = [];
  for (let inner: Frame | undefined = frame; inner; inner = inner.caller)
    if ((inner.call?.time ?? 0) > origin) calls.push(inner.call);
  const isConditional = evidence.isConditional === true || state.guesses.depth > 0;
  const outermost = episodes.find(({ kind }) => kind === 'call');
  const needsConfirming =
    outermost !== undefined && outermost.time < origin && !state.guesses.addsLittleTo(outermost.guesses);
  machine.hasFaulted ||= !needsConfirming;
  machine.faults.push({
    fn: frame.fn,
    at,
    breach,
    grade,
    isConditional,
    needsConfirming,
    traces: [...evidence.traces, ...context, ...calls],
  });
}

function isDoubtful(guesses: Guess, episode: Episode, { kind }: Breach): boolean {
  // Code often tells a loop's first round by some other pointer that is still null.
  const isOfFirstRound =
    episode.kind !== 'call' && ['pointer', 'callee', 'argument', 'unset', 'divisor'].includes(kind);
  return isOfFirstRound ? !guesses.addsNothingTo(episode.guesses) : !guesses.addsLittleTo(episode.guesses);
}
