/** Recording where a bound on work keeps a need from being judged. */
import { NOWHERE, type PlaceIndex } from '../summaries/code.js';
import { type Breach, fault, plainly } from './faults.js';
import type { Machine } from './machine.js';
import type { Bound, Integer } from './values.js';

/** The bound has kept faults of these kinds, or else of any, from being looked for at the place. */
export function cutShort(machine: Machine, at: PlaceIndex, bound: Bound, hides?: Breach['kind']): void {
  if (at !== NOWHERE) fault(machine, at, { kind: 'bound', bound, hides }, plainly());
}

/** A need is left open. That is a bound's doing if the number would be known without it. */
export function leftOpen(machine: Machine, at: PlaceIndex, { unknown }: Integer, hides: Breach['kind']): void {
  const bound = [unknown, ...(unknown?.operands ?? []).map((each) => each.unknown)].find((each) => each?.droppedBy);
  if (bound?.droppedBy) cutShort(machine, at, bound.droppedBy, hides);
}
