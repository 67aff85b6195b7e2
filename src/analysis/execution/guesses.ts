/**
 * The path condition, as far as it matters: which tests of unknown values have been taken one way and not yet been
 * joined by the other way. Each guess halves the share of all runs that a state stands for.
 */
import type { Trace } from './traces.js';
import type { Unknown } from './values.js';

export class Guess {
  readonly depth: number;
  /** The branch that led here, if it is one that does happen. */
  choice: Trace | undefined;

  /** It only gets past a null test, a guard or a test of new input, which has no bearing on an index or on what is passed. */
  isIncidental = false;
  /** It only takes an allocation to succeed, which has no bearing on anything else. */
  isUnrelated = false;
  /** The random number that it is on. No caller can rule it out, and that number's range says all of it. */
  random: Unknown | undefined;

  constructor(
    readonly parent?: Guess,
    readonly share = 1,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** No guess but incidental ones, and those on the `random` number, has been added to `earlier`. */
  addsLittleTo(earlier: Guess | undefined, random?: Unknown): boolean {
    const isSlight = this.isIncidental || (random !== undefined && this.random === random);
    return this === earlier || (isSlight && this.parent?.addsLittleTo(earlier, random) === true);
  }

  /** No guess but unrelated ones has been added to `earlier`. */
  addsNothingTo(earlier: Guess | undefined): boolean {
    return this === earlier || (this.isUnrelated && this.parent?.addsNothingTo(earlier) === true);
  }

  /** The same share, as one incidental guess after `earlier`. */
  asIncidentalTo(earlier: Guess): Guess {
    const { choice, random } = this;
    const isUnrelated = this.addsNothingTo(earlier);
    return Object.assign(new Guess(earlier, this.share), { isIncidental: true, isUnrelated, random, choice });
  }

  /** One of so many ways on. */
  branch(ways = 2): Guess {
    return new Guess(this, this.share / ways);
  }
}

const ROUNDING = 1 - 1e-9;

/** Once all the ways from a test have met, nothing is guessed of it any more. */
export function joinGuesses(a: Guess, b: Guess): Guess {
  let [x, y] = [a, b];
  while (x !== y) {
    if (x.depth >= y.depth) x = x.parent as Guess;
    else y = y.parent as Guess;
  }
  const share = a.share + b.share;
  return share >= x.share * ROUNDING ? x : new Guess(x, share);
}
