/** Recording where a bound on work keeps a need from being judged. */
import type { PlaceIndex } from '../summaries/code.js';
import { type Breach, fault, plainly } from './faults.js';
import type { Machine } from './machine.js';
import type { Bound, Integer } from './values.js';

/** A call that may break a need is not run. That is put at the call in the function being analysed which led to it. */
export function cutCall(machine: Machine, at: PlaceIndex, bound: Bound): void {
  let [frame, place] = [machine.frame, at];
  for (; frame.caller; frame = frame.caller) place = frame.calledAt;
  if (!frame.fn) return;
  machine.faults.push({
    fn: frame.fn,
    at: place,
    breach: { kind: 'bound', bound },
    grade: 'possible',
    isConditional: false,
    needsConfirming: false,
    traces: [],
  });
}

/** A need is left open. That is a bound's doing if the number would be known without it. */
export function leftOpen(machine: Machine, at: PlaceIndex, { unknown }: Integer, hides: Breach['kind']): void {
  const sources = [unknown, ...(unknown?.operands ?? []).map((each) => each.unknown)];
  const bound = sources.find((each) => each?.droppedBy)?.droppedBy;
  if (bound) fault(machine, at, { kind: 'bound', bound, hides }, plainly());
}
