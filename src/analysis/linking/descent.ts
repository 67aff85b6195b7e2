/** Following a function's steps with a state, through its branches and into its callees. */
import type { Marker } from '../summaries/effects.js';

interface Fork<State> {
  readonly before: State;
  readonly ends: State[];
  hasJumped: boolean;
}

/** Keeps the states of the open branches. States must not be changed in place. */
export class Branches<State> {
  private readonly forks: Fork<State>[] = [];

  /**
   * @param merge Joins the states at the ends of the arms that go on.
   * @param jumps The markers after which an arm does not go on.
   */
  constructor(
    private readonly merge: (ends: readonly State[], before: State) => State,
    private readonly jumps: readonly Marker[] = ['leave', 'skip'],
  ) {}

  /** The state after a marker. */
  pass(marker: Marker, state: State): State {
    if (marker === 'fork' || marker === 'test') this.forks.push({ before: state, ends: [], hasJumped: false });
    const fork = this.forks.at(-1);
    if (!fork) return state;
    if (this.jumps.includes(marker)) fork.hasJumped = true;
    if (marker !== 'or' && marker !== 'merge') return state;
    if (!fork.hasJumped) fork.ends.push(state);
    fork.hasJumped = false;
    if (marker === 'or') return fork.before;
    this.forks.pop();
    return fork.ends.length > 1 ? this.merge(fork.ends, fork.before) : (fork.ends[0] ?? state);
  }
}

/** A computation that yields another to have its result, where it would have called itself. */
export type Descent<Result> = Generator<Descent<Result>, Result, Result>;

/** Runs a descent without using the call stack, which a long chain of calls in the checked code would overflow. */
export function descend<Result>(root: Descent<Result>): Result {
  const waiting: Descent<Result>[] = [];
  let current = root;
  let progress = current.next();
  for (;;) {
    if (!progress.done) {
      waiting.push(current);
      current = progress.value;
      progress = current.next();
      continue;
    }
    const caller = waiting.pop();
    if (!caller) return progress.value;
    current = caller;
    progress = current.next(progress.value);
  }
}
