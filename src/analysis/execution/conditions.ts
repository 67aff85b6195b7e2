/** Splitting a state by the outcome of a test. */
import type { ComparisonOperator } from '../../model/expressions.js';
import {
  between,
  complement,
  highest,
  HUGE,
  isSubset,
  lowest,
  NON_NEGATIVE,
  NON_ZERO,
  overlaps,
  type Range,
  sum,
  negated,
  ZERO,
} from '../domains/range.js';
import { NOWHERE, type Operation, type PlaceIndex } from '../summaries/code.js';
import { settled } from './arithmetic.js';
import { evaluate } from './evaluate.js';
import type { Guess } from './guesses.js';
import type { Machine } from './machine.js';
import { merged } from './merge.js';
import type { Limit, State } from './state.js';
import { added, type Integer, NOUGHT, NULL, older, type Pointer, shifted, type Value } from './values.js';

/** The states in which a condition holds and in which it does not. One that cannot be is dead. */
export type Outcomes = [whenTrue: State, whenFalse: State];

/** The values of `left - right` for which each comparison holds. */
const HOLDS_FOR: Readonly<Record<ComparisonOperator, Range>> = {
  '<': between(-HUGE, -1n),
  '<=': between(-HUGE, 0n),
  '>': between(1n, HUGE),
  '>=': NON_NEGATIVE,
  '==': ZERO,
  '!=': NON_ZERO,
};
const OPPOSITE = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=', '!=': '==' } as const;

function decided(state: State, holds: boolean): Outcomes {
  return holds ? [state, state.dead()] : [state.dead(), state];
}

function guessed(state: State): Outcomes {
  const outcomes: Outcomes = [state.fork(), state.fork()];
  for (const outcome of outcomes) outcome.guesses = state.guesses.branch();
  return outcomes;
}

/** Runs a condition. `at` is its place, for the notes. The machine's state is of no use afterwards. */
export function split(machine: Machine, condition: Operation, at: PlaceIndex): Outcomes {
  if (typeof condition !== 'number') {
    machine.world.work++;
    switch (condition[0]) {
      case 'not': {
        const [whenTrue, whenFalse] = split(machine, condition[1], at);
        return [whenFalse, whenTrue];
      }
      case 'and':
      case 'or': {
        const isAnd = condition[0] === 'and';
        const first = split(machine, condition[1], at);
        machine.state = first[isAnd ? 0 : 1];
        if (machine.state.isDead) return first;
        const [whenTrue, whenFalse] = split(machine, condition[2], at);
        return isAnd ? [whenTrue, merged(first[1], whenFalse)] : [merged(first[0], whenTrue), whenFalse];
      }
      case 'convert':
        if (isTest(condition[2])) return split(machine, condition[2], at);
        break;
      case 'sequence':
        for (const step of condition.slice(1, -1)) evaluate(machine, step as Operation);
        return split(machine, condition.at(-1) as Operation, at);
      case 'compare':
        return compare(machine, condition[1], evaluate(machine, condition[2]), evaluate(machine, condition[3]), at);
    }
  }
  const value = evaluate(machine, condition);
  if (value.kind !== 'real') return compare(machine, '!=', value, value.kind === 'pointer' ? NULL : NOUGHT, at);
  return value.value === undefined ? guessed(machine.state) : decided(machine.state, value.value !== 0);
}

function isTest(operation: Operation): boolean {
  return typeof operation !== 'number' && ['not', 'and', 'or', 'compare'].includes(operation[0]);
}

/** The same for an `if` or a `?:`, of which each way is taken to happen. In a loop it may do so only in later rounds. */
export function choose(machine: Machine, condition: Operation, at: PlaceIndex, isChoice: boolean): Outcomes {
  const { guesses } = machine.state;
  const outcomes = split(machine, condition, at);
  for (const outcome of outcomes) outcome.followsUnseenCall = false;
  if (!isChoice || machine.isInLoop || outcomes[0].isDead || outcomes[1].isDead) return outcomes;
  for (const [i, outcome] of outcomes.entries())
    if (outcome.guesses !== guesses) outcome.guesses.choice = machine.trace(i === 0 ? 'taken' : 'notTaken', at);
  return outcomes;
}

function compare(machine: Machine, operator: ComparisonOperator, a: Value, b: Value, at: PlaceIndex): Outcomes {
  if (a.kind === 'integer' && b.kind === 'integer') return compareIntegers(machine, operator, a, b, at);
  if (a.kind === 'pointer' && b.kind === 'pointer') return comparePointers(machine, operator, a, b, at);
  const [x, y] = [a, b].map((each) => (each.kind === 'real' ? each.value : undefined));
  if (x === undefined || y === undefined || Number.isNaN(x - y)) return guessed(machine.state);
  return decided(
    machine.state,
    overlaps(HOLDS_FOR[operator], between(BigInt(Math.sign(x - y)), BigInt(Math.sign(x - y)))),
  );
}

function comparePointers(
  machine: Machine,
  operator: ComparisonOperator,
  a: Pointer,
  b: Pointer,
  at: PlaceIndex,
): Outcomes {
  const { state } = machine;
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && (!a.object || !b.object)) {
    const outcomes = compareIntegers(machine, operator, a.validity, b.validity, at);
    const { guesses } = outcomes[operator === '!=' ? 0 : 1];
    if (guesses === state.guesses) return outcomes;
    guesses.isIncidental = true;
    guesses.isUnrelated = (a.object ? a : b).validity.unknown?.source === 'allocation';
    return outcomes;
  }
  const [isA, isB] = [a, b].map(({ validity }) => state.exact(validity) === 1n);
  const areValidAlike = (isA && isB) || (a.validity.unknown !== undefined && a.validity.unknown === b.validity.unknown);
  if (a.object && a.object === b.object && areValidAlike)
    return compareIntegers(machine, operator, a.offset, b.offset, at);
  const areApart = [a, b].every(
    ({ object }) =>
      object && (object.kind === 'local' || object.kind === 'heap' || (object.kind === 'global' && object.size)),
  );
  if (isEquality && areApart && a.object !== b.object && (isA || isB)) return decided(state, operator === '!=');
  const outcomes = guessed(state);
  for (const [i, outcome] of outcomes.entries()) {
    const found = i === 0 ? operator : OPPOSITE[operator];
    // What lies at or above an object is not null.
    if (isB && ['==', '>', '>='].includes(found)) outcome.narrow(a.validity, NON_ZERO);
    if (isA && ['==', '<', '<='].includes(found)) outcome.narrow(b.validity, NON_ZERO);
    outcome.entangle(a.offset);
    outcome.entangle(b.offset);
  }
  return outcomes;
}

function compareIntegers(
  machine: Machine,
  operator: ComparisonOperator,
  left: Integer,
  right: Integer,
  at: PlaceIndex,
): Outcomes {
  const { state } = machine;
  if (!left.unknown && !right.unknown) {
    const difference = left.offset - right.offset;
    return decided(state, overlaps(HOLDS_FOR[operator], between(difference, difference)));
  }
  const [a, b] = [settled(state, left), settled(state, right)];
  const difference = added(a, b, -1n);
  const range = difference ? state.rangeOf(difference) : sum(state.rangeOf(a), negated(state.rangeOf(b)));
  if (isSubset(range, HOLDS_FOR[operator])) return decided(state, true);
  if (!overlaps(range, HOLDS_FOR[operator])) return decided(state, false);
  const element = difference?.unknown?.element;
  if (element && !element.counter.sentinel?.isKnown) element.counter.sentinel = element;
  // A loop's counter does take both ways.
  const isCounted = difference?.unknown?.takes !== undefined && difference.unknown.made?.trace?.kind !== 'random';
  const outcomes: Outcomes = isCounted ? [state.fork(), state.fork()] : guessed(state);
  if (difference && !isCounted) for (const { guesses } of outcomes) classify(machine, guesses, difference);
  const trace = machine.trace(
    'tested',
    at,
    '',
    undefined,
    older(a.unknown ? undefined : a.trace, b.unknown ? undefined : b.trace),
  );
  for (const [i, outcome] of outcomes.entries()) {
    const found = i === 0 ? operator : OPPOSITE[operator];
    const limit = at === NOWHERE && !isCounted ? undefined : { trace, under: outcome.guesses };
    if (difference) outcome.narrow(difference, HOLDS_FOR[found], found !== '!=' || isCounted ? limit : undefined);
    else relate(outcome, found, a, b, limit);
  }
  const [whenTrue, whenFalse] = outcomes;
  if (whenTrue.isDead || whenFalse.isDead) (whenTrue.isDead ? whenFalse : whenTrue).guesses = state.guesses;
  return outcomes;
}

/** Notes what the guess on a number is about. With a trace, one of the code's own values has gone into the test. */
function classify({ episodes }: Machine, guess: Guess, { unknown, trace }: Integer): void {
  const isNew = (unknown?.id ?? 0) >= (episodes.at(-1)?.firstUnknown ?? 0);
  guess.random = isNew && unknown?.made?.trace?.kind === 'random' ? unknown : undefined;
  guess.isIncidental = isNew && !trace && unknown?.source === 'input';
}

/** Takes a comparison of two unknowns to hold. */
function relate(state: State, operator: ComparisonOperator, a: Integer, b: Integer, limit: Limit | undefined): void {
  if (operator === '>' || operator === '>=') return relate(state, operator === '>' ? '<' : '<=', b, a, limit);
  state.entangle(a);
  const [x, y] = [state.rangeOf(a), state.rangeOf(b)];
  if (operator === '==' || operator === '!=') {
    state.entangle(b);
    if (operator === '!=') return;
    state.narrow(a, y);
    return state.narrow(b, x);
  }
  const gap = operator === '<' ? 1n : 0n;
  state.narrow(a, between(-HUGE, highest(y) - gap));
  state.narrow(b, between(lowest(x) + gap, HUGE));
  // The lesser of the two says nothing of how low the greater goes.
  const greater = b.unknown && state.constraintOf(b.unknown);
  if (greater && b.scale > 0n) state.constrain({ ...greater, min: undefined });
  else state.entangle(b);
  const { unknown } = a;
  if (!unknown || !limit || a.scale !== 1n) return;
  const ceiling = { value: shifted(b, -gap - a.offset), limit };
  state.constrain({ unknown, range: state.constraintOf(unknown)?.range ?? unknown.range, ceiling });
}

/** The states in which the value is among each of `cases`, and last the one in which it is in none. */
export function select(machine: Machine, value: Value, cases: readonly Range[]): State[] {
  const { state } = machine;
  const outcomes = [...cases, complement(cases.flat())].map((range) => {
    const outcome = state.fork();
    outcome.followsUnseenCall = false;
    if (value.kind === 'integer') outcome.narrow(value, range);
    return outcome;
  });
  const alive = outcomes.filter(({ isDead }) => !isDead);
  if (alive.length > 1) for (const outcome of alive) outcome.guesses = state.guesses.branch(alive.length);
  return outcomes;
}
