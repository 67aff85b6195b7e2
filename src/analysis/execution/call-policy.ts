/** Which calls are run with their own arguments. */
import type { PlaceIndex } from '../summaries/code.js';
import type { FunctionSummary } from '../summaries/summary.js';
import { cutCall } from './bounds.js';
import type { Frame, Machine, Postcondition } from './machine.js';
import { isBlank } from './memory.js';
import { isPresumed, type Segment } from './segments.js';
import { isKnown, type Value } from './values.js';

const MAX_DEPTH = 8;
/** Of calls that may break a need. */
const MAX_RESERVE_DEPTH = 24;
/** A callee that takes no more work than this is run for what it gives, whatever it is passed. */
const SMALL_WORK = 400;
const TINY_WORK = 40;

/** How much the caller knows of an argument: an `object` of its own or null, a `value`, only that it is a `record` of its own, or nothing. */
function knowledgeOf({ state }: Machine, value: Value): 'object' | 'value' | 'record' | undefined {
  if (value.kind === 'real') return isKnown(value) ? 'value' : undefined;
  if (value.kind === 'pointer') {
    const { object, extent, validity } = value;
    if (!object || object.callee || validity.unknown?.witnesses) return 'object';
    if (object.kind === 'foreign') return extent && 'value';
    const isOpaque =
      object.holdsRecords &&
      object.kind === 'local' &&
      state.contentsOf(object).every(({ content }) => isPresumed(content));
    return object.kind === 'literal' ? 'value' : isOpaque ? 'record' : 'object';
  }
  const { unknown } = value;
  const constraint = unknown && state.constraintOf(unknown);
  return !unknown || (unknown.takes ?? unknown.witnesses ?? constraint?.max ?? constraint?.min) ? 'value' : undefined;
}

/** Running the call could show a fault that the executions of the callee, and of the callers in between, do not. */
function mayBreakNeed(machine: Machine, postcondition: Postcondition | undefined, values: readonly Value[]): boolean {
  const { state, episodes } = machine;
  const outermost = episodes.find(({ kind }) => kind === 'call');
  if (machine.isPastGuess) return false;
  return values.some((value) => {
    const knowledge = knowledgeOf(machine, value);
    const origin = (value.trace ?? (value.kind === 'pointer' ? value.object?.trace : undefined))?.origin ?? Infinity;
    if (!knowledge || knowledge === 'record' || (outermost && origin > outermost.time)) return false;
    if (value.kind !== 'pointer') return postcondition?.hasOpenNeeds;
    return !value.object || postcondition?.hasOpenNeeds === true || isBlank(state, value, 1);
  });
}

/** All that is known of the argument, as text. Nothing if that includes what an object holds, or a range. */
function describe(machine: Machine, value: Value): string | undefined {
  if (!knowledgeOf(machine, value)) return '';
  if (value.kind !== 'pointer')
    return isKnown(value) ? String(value.kind === 'real' ? value.value : value.offset) : undefined;
  const { object, offset, extent } = value;
  if (!object) return 'null';
  if (offset.unknown || object.size?.unknown || object.callee?.captures.length) return undefined;
  const segments = object.kind === 'foreign' ? [] : machine.state.contentsOf(object);
  const isTelling = ({ content }: Segment): boolean =>
    content.kind === 'bytes' || (content.kind === 'scalar' && isKnown(content.value));
  if (segments.some(isTelling)) return undefined;
  const unset = segments.flatMap(({ start, end, content }) => (content.kind === 'unset' ? [start, end] : []));
  return [object.callee?.id, object.size?.offset, offset.offset, extent?.end, ...unset].join();
}

/** Past the usual bounds, a call that may break a need draws on the reserve, once for each set of arguments. */
function isWorthReserve(
  machine: Machine,
  fn: FunctionSummary,
  values: readonly Value[],
  at: PlaceIndex,
  depth: number,
): boolean {
  const { frame, reserved } = machine;
  const known = values.map((value) => describe(machine, value));
  const key = known.includes(undefined) ? undefined : [frame.fn?.id, at, fn.id, ...known].join(' ');
  // The faults of a round that is run again have been thrown away.
  if (key !== undefined && reserved.has(key) && !machine.hasFaulted) return false;
  if (depth > MAX_RESERVE_DEPTH || machine.isSpent) {
    cutCall(machine, at, machine.isSpent ? 'work' : 'depth');
    return false;
  }
  reserved.add(key);
  return true;
}

export function isWorthRunning(
  machine: Machine,
  fn: FunctionSummary,
  postcondition: Postcondition | undefined,
  values: readonly Value[],
  at: PlaceIndex,
): boolean {
  const { state } = machine;
  let depth = 0;
  for (let frame: Frame | undefined = machine.frame; frame; frame = frame.caller, depth++) {
    // Recursion is followed only while known values steer it.
    if (frame.fn === fn && frame.entry?.guesses !== state.guesses) return false;
  }
  if (depth > MAX_DEPTH || machine.isPressed)
    return mayBreakNeed(machine, postcondition, values) && isWorthReserve(machine, fn, values, at, depth);
  // Past a guess it can only be run for what it gives.
  if (postcondition && postcondition.work > SMALL_WORK && machine.isPastGuess) return false;
  const known = values.map((value) => knowledgeOf(machine, value));
  if (known.includes('object') || state.globalSetAt >= state.clobberedAt) return true;
  if (!postcondition) return known.includes('value');
  const { work, clobbers, givesMore, hasOpenNeeds } = postcondition;
  if (known.includes('value')) return hasOpenNeeds || givesMore || !clobbers || work <= TINY_WORK;
  if (known.includes('record') && postcondition.setsMembers) return true;
  return givesMore ? work <= SMALL_WORK : !clobbers && work <= TINY_WORK;
}
