/** Checking what operations need: of a pointer, an index, a divisor, a count, and the object that is read. */
import { between, highest, includes, isSubset, NON_NEGATIVE, NON_ZERO } from '../domains/range.js';
import type { Need, PlaceIndex } from '../summaries/code.js';
import { leftOpen } from './bounds.js';
import {
  type Breach,
  type Evidence,
  evidenceOutside,
  fault,
  isLive,
  type NeedKind,
  plainly,
  weakened,
  witnessed,
} from './faults.js';
import type { Machine } from './machine.js';
import { forget, isSetAt, unsetAt } from './memory.js';
import {
  added,
  constant,
  type Integer,
  isKnown,
  NULL,
  type Pointer,
  type Scalar,
  scalarOf,
  shifted,
  substituted,
  UNITY,
  unwrapped,
  type Value,
  withOffset,
  withTrace,
} from './values.js';

function note(machine: Machine, need: NeedKind, at: PlaceIndex, isMet: boolean): void {
  const { state, frame, environment } = machine;
  if (!state.isDead && !frame.caller?.caller) environment.checked(frame, need, at, isMet);
}

export function checkNeed(machine: Machine, need: Need, value: Value): void {
  const { state } = machine;
  const at = need[3];
  if (value.kind === 'pointer') {
    if (need[1] === 'pointer' || need[1] === 'callee') checkNotNull(machine, value, at, { kind: need[1] });
    else if (need[1] === 'base') note(machine, 'pointer', at, !includes(state.rangeOf(value.validity), 0n));
    return;
  }
  state.world.hasOpenNeeds ||= !isKnown(value) && need[1] !== 'fit' && need[1] !== 'room';
  if (value.kind === 'real') {
    if (need[1] === 'fit') note(machine, 'fit', at, isHeldExactly(value.value, scalarOf(need[4])));
    if (need[1] !== 'divisor') return;
    note(machine, 'divisor', at, Boolean(value.value));
    if (value.value === 0) fault(machine, at, { kind: 'divisor' }, plainly(value.trace));
    else if (value.zero && isLive(state, value.zero)) fault(machine, at, { kind: 'divisor' }, witnessed(value.zero));
    return;
  }
  switch (need[1]) {
    case 'divisor': {
      const isMet = !includes(state.rangeOf(value), 0n);
      note(machine, 'divisor', at, isMet);
      const evidence = isMet ? undefined : evidenceOutside(machine, value, NON_ZERO);
      if (evidence) fault(machine, at, { kind: 'divisor' }, evidence);
      else if (!isMet) leftOpen(machine, at, value, 'divisor');
      return;
    }
    case 'count': {
      const [, , , , width, limit, type] = need;
      const undefinedBy = evidenceOutside(machine, value, between(0n, BigInt(limit - 1)), 1n);
      const evidence = undefinedBy ?? evidenceOutside(machine, value, between(0n, BigInt(width - 1)));
      if (evidence)
        fault(machine, at, { kind: 'count', value: evidence.value, width, type }, undefinedBy ?? weakened(evidence));
      else if (!isSubset(state.rangeOf(value), between(0n, BigInt(width - 1)))) leftOpen(machine, at, value, 'count');
      return;
    }
    case 'fit':
      return note(machine, 'fit', at, isSubset(state.rangeOf(value), scalarOf(need[4]).domain.limits));
    case 'room': {
      const { domain, isSigned } = scalarOf(need[4]);
      // Counters and checksums are meant to wrap around.
      if (value.unknown || includes(domain.limits, value.offset) || (!isSigned && machine.isInLoop)) return;
      fault(machine, at, { kind: 'overflow', value: value.offset }, weakened(plainly(value.trace)));
    }
  }
}

function isHeldExactly(number: number | undefined, { kind, bits, domain }: Scalar): boolean {
  if (number === undefined) return false;
  if (kind === 'real') return bits >= 64 || (bits === 32 && Math.fround(number) === number);
  return Number.isInteger(number) && includes(domain.limits, BigInt(number));
}

/** Control gets past it only with a pointer that is not null. */
export function checkNotNull(machine: Machine, pointer: Pointer, at: PlaceIndex, breach: Breach): void {
  const { state } = machine;
  const { validity, trace } = pointer.object?.nullBase ?? pointer;
  const isMet = validity.unknown ? !includes(state.rangeOf(validity), 0n) : validity.offset !== 0n;
  note(machine, 'pointer', at, isMet);
  if (isMet) return;
  const evidence = evidenceOutside(
    machine,
    trace && !validity.unknown ? (withTrace(validity, trace) as Integer) : validity,
    NON_ZERO,
  );
  if (evidence) fault(machine, at, breach, evidence);
  state.narrow(validity, NON_ZERO);
}

/** The loop looks for a terminator in the very object, and overruns it only if there is none. */
function endsAtSentinel({ unknown }: Integer, { object }: Pointer): boolean {
  return unknown?.takes === 'some' && unknown.sentinel?.object === object;
}

/** Gives false if the index is shown to be outside an array of that length. */
export function checkIndex(
  machine: Machine,
  pointer: Pointer,
  index: Integer,
  length: number,
  mayEnd: boolean,
  at: PlaceIndex,
): boolean {
  const allowed = between(0n, BigInt(mayEnd ? length : length - 1));
  if (isSubset(machine.state.rangeOf(index), allowed)) return true;
  const evidence = evidenceOutside(machine, index, allowed, 1n);
  if (!evidence) {
    leftOpen(machine, at, index, 'index');
    return true;
  }
  fault(
    machine,
    at,
    { kind: 'index', value: evidence.value, length },
    mayEnd || endsAtSentinel(index, pointer) ? weakened(evidence) : evidence,
    pointer.object?.trace,
  );
  return false;
}

/** Checks an index against a container's size. A test of the size alone is not taken to say how small it gets. */
export function checkWithin(machine: Machine, index: Integer, length: Integer, at: PlaceIndex): void {
  machine.world.hasOpenNeeds = true;
  if (!length.unknown && length.offset > 0n) {
    checkIndex(machine, NULL, index, Number(length.offset), false, at);
    return;
  }
  const left = room(machine, length, index, UNITY);
  const evidence = left && evidenceOutside(machine, left.value, NON_NEGATIVE);
  if (!evidence) return;
  const { test } = left;
  fault(machine, at, { kind: 'element' }, test ? { ...test, traces: [...evidence.traces, ...test.traces] } : evidence);
}

/** `end - start - length`, also where a test has tied one unknown to another. */
function room(
  machine: Machine,
  end: Integer,
  start: Integer,
  length: Integer,
): { value: Integer; test?: Evidence } | undefined {
  const used = added(start, length);
  const direct = used && (added(end, used, -1n) ?? added(unwrapped(end), unwrapped(used), -1n));
  if (direct || !used?.unknown) return direct && { value: direct };
  const exact = unwrapped(used);
  const ceiling = exact.unknown && exact.scale > 0n ? machine.state.constraintOf(exact.unknown)?.ceiling : undefined;
  const value = ceiling && added(unwrapped(end), unwrapped(substituted(exact, ceiling.value)), -1n);
  if (!ceiling || !value || value.unknown || !machine.state.guesses.addsLittleTo(ceiling.limit.under)) return undefined;
  return { value, test: { ...plainly(ceiling.limit.trace), isConditional: true } };
}

export interface Overrun {
  readonly evidence: Evidence;
  readonly object: string;
  readonly isBefore: boolean;
  /** Of the object, and how far into it the access goes, if those are numbers. */
  readonly size?: bigint;
  readonly end?: bigint;
}

/** Shows that `length` bytes from the pointer on leave its object, or the member array that it was made from. */
export function overrunOf(machine: Machine, pointer: Pointer, length: Integer, stride: bigint): Overrun | undefined {
  const { object, offset, extent } = pointer;
  if (!object) return undefined;
  const windows = [
    ...(extent ? [{ name: extent.name, start: extent.start, end: constant(extent.end) }] : []),
    ...(object.size ? [{ name: object.name, start: 0n, end: object.size }] : []),
  ];
  for (const { name, start, end } of windows) {
    const before = evidenceOutside(machine, shifted(offset, -start), NON_NEGATIVE, stride);
    const left = before ? undefined : room(machine, end, offset, length);
    const evidence = before ?? (left && evidenceOutside(machine, left.value, NON_NEGATIVE, stride));
    // That a loop is entered does not show how short the object can be: it may hold pairs. The round for all tells.
    const restsOnEntry = !before && end.unknown && !offset.unknown && machine.episodes.at(-1)?.kind === 'firstRound';
    if (!evidence || (restsOnEntry && evidence.isConditional)) continue;
    const size = end.unknown ? undefined : end.offset - start;
    return {
      evidence: {
        ...evidence,
        isConditional: evidence.isConditional ?? left?.test?.isConditional,
        traces: [...evidence.traces, ...(left?.test?.traces ?? []), pointer.trace],
      },
      object: name,
      isBefore: before !== undefined,
      size,
      end: size === undefined || before ? undefined : size - evidence.value,
    };
  }
  return undefined;
}

/** To read on from a member array into its neighbours breaks the rule, but harms nothing. */
export function readsNeighbours(machine: Machine, pointer: Pointer, length: Integer): boolean {
  return pointer.extent !== undefined && !overrunOf(machine, { ...pointer, extent: undefined }, length, 1n);
}

/** Nearly every access is of this kind, and needs no more thought. */
function isPlainlyInside({ object, offset, extent }: Pointer, size: number): boolean {
  if (!object?.size && !extent) return true;
  if (offset.unknown || object?.size?.unknown) return false;
  const start = Number(offset.offset);
  if (extent && (start < extent.start || start + size > extent.end)) return false;
  return !object?.size || (start >= 0 && start + size <= object.size.offset);
}

/** Gives false if the access is shown to leave its object. */
export function checkAccess(machine: Machine, pointer: Pointer, size: number, at: PlaceIndex, isRead = false): boolean {
  if (at < 0 || isPlainlyInside(pointer, size)) return true;
  const bytes = BigInt(Math.ceil(size));
  const step = pointer.offset.scale < 0n ? -pointer.offset.scale : pointer.offset.scale;
  const overrun = overrunOf(machine, pointer, constant(bytes), step > bytes ? step : bytes);
  if (!overrun) return true;
  const { evidence, ...where } = overrun;
  fault(
    machine,
    at,
    { kind: 'access', ...where },
    endsAtSentinel(pointer.offset, pointer) || (isRead && readsNeighbours(machine, pointer, constant(bytes)))
      ? weakened(evidence)
      : evidence,
    pointer.object?.trace,
  );
  return pointer.offset.unknown !== undefined || pointer.object?.size?.unknown !== undefined;
}

/** Checks the result of `p + i`. */
export function checkMove(machine: Machine, from: Pointer, to: Pointer, at: PlaceIndex): void {
  if (to.offset.unknown || isPlainlyInside(to, 0) || !isPlainlyInside(from, 0)) return;
  const overrun = overrunOf(machine, to, constant(0n), 0n);
  if (!overrun) return;
  const { evidence, ...where } = overrun;
  fault(machine, at, { kind: 'move', ...where }, weakened(evidence), to.object?.trace);
}

/** A loop that runs to its end reads its last element too. */
function lastRead(machine: Machine, pointer: Pointer): Pointer | undefined {
  const { unknown } = pointer.offset;
  const { state } = machine;
  if (unknown?.takes !== 'every' || !state.guesses.addsNothingTo(unknown.made?.under)) return undefined;
  const last = highest(state.constraintOf(unknown)?.range ?? unknown.range);
  return withOffset(pointer, substituted(pointer.offset, constant(last)));
}

/** Checks that the bytes have been given a value. */
export function checkSet(
  machine: Machine,
  pointer: Pointer,
  size: number,
  at: PlaceIndex,
  skip = 0,
  callee?: string,
): void {
  const { state } = machine;
  if (pointer.object?.kind === 'local') note(machine, 'set', at, isSetAt(state, pointer));
  const last = pointer.offset.unknown && lastRead(machine, pointer);
  const content = unsetAt(state, pointer, size, skip) ?? (last && unsetAt(state, last, size, skip));
  if (content?.kind === 'unset') {
    // A test of what the callee has reported may be what says that there is a value.
    const isTested = !state.guesses.addsLittleTo(pointer.object?.lentUnder ?? state.guesses);
    const evidence = isTested ? weakened(plainly(content.trace)) : plainly(content.trace);
    fault(machine, at, { kind: 'unset', isOnEveryPath: true, callee }, evidence, pointer.trace);
  } else if (content?.kind === 'partly' && content.witness && state.guesses.addsNothingTo(content.witness.under)) {
    const { activation } = content.witness;
    const evidence = witnessed(content.witness);
    // A callee that leaves its output alone has often been shown some other way not to.
    fault(
      machine,
      at,
      { kind: 'unset', isOnEveryPath: false, callee },
      activation.hasReturned ? weakened(evidence) : evidence,
    );
  } else return;
  // One finding on a path is enough.
  if (!pointer.offset.unknown && skip === 0) forget(state, pointer, size);
}
