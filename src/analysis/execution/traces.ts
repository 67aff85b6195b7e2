/** How a value came to be what it is: the steps that become a defect's notes. */
import type { Place } from '../summaries/code.js';

export type TraceKind =
  | ('declared' | 'allocated' | 'set' | 'passed' | 'returned' | 'called')
  | ('taken' | 'notTaken' | 'selected' | 'tested' | 'random');

export interface Trace {
  readonly kind: TraceKind;
  /** The file that `place` is relative to. */
  readonly file: string;
  readonly place: Place;
  /** The object or the function that it is about. */
  readonly name: string;
  /** The number, or the name of the addressed object. `null` is the null pointer. */
  readonly value: bigint | number | string | null | undefined;
  readonly time: number;
  /** The time of the first step. */
  readonly origin: number;
  readonly previous: Trace | undefined;
}

const MAX_STEPS = 12;

/** All steps of the traces in the order in which they happened; of those at one place, the last. */
export function stepsOf(traces: readonly (Trace | undefined)[]): Trace[] {
  const byPlace = new Map<Place, Trace>();
  for (const last of traces) {
    for (let step = last; step; step = step.previous) {
      const other = byPlace.get(step.place);
      if (!other || (other.time < step.time && step.kind !== 'called')) byPlace.set(step.place, step);
    }
  }
  const steps = [...byPlace.values()].sort((a, b) => a.time - b.time);
  return steps.length > MAX_STEPS ? [...steps.slice(0, MAX_STEPS / 2), ...steps.slice(-MAX_STEPS / 2)] : steps;
}
