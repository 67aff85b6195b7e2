/** A handler starts from the merged states of all the places in its `try` block at which something may be thrown. */
import type { Frame, Machine } from './machine.js';
import { merged } from './merge.js';
import type { State } from './state.js';

/** So few runs throw that the others still count as all. */
const RARELY = 1e12;

/** A `try` block that is being run. */
export interface Attempt {
  readonly frame: Frame;
  thrown: State | undefined;
}

/** Takes a copy of the state to the handlers. Only one that `isCertain` to throw takes a share of the runs along. */
export function mayThrow({ attempts, state, frame }: Machine, isCertain = false): void {
  if (state.isDead) return;
  for (const attempt of attempts) {
    const thrown = state.fork();
    thrown.guesses = state.guesses.branch(isCertain ? 1 : RARELY);
    // Destructors run in the calls that it leaves.
    for (let left: Frame | undefined = frame; left && left !== attempt.frame; left = left.caller) {
      for (const local of left.locals) if (local?.object?.holdsRecords) thrown.escape(local);
      thrown.clobber();
    }
    attempt.thrown = attempt.thrown ? merged(attempt.thrown, thrown) : thrown;
  }
}
