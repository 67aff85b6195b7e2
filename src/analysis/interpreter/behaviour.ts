/** What a caller can learn from a function whose body is visible. All terms here are the callee's. */
import type { Frame } from './frame.js';
import { forEachDifference } from '../domains/int-map.js';
import { joinAll } from '../domains/join.js';
import { isSubset } from '../domains/range.js';
import { assume } from '../domains/refine.js';
import type { State } from '../domains/state.js';
import type { Fact, Term } from '../domains/terms.js';
import { joinValues, type Value } from '../domains/value.js';

export interface Effect {
  readonly term: Term;
  readonly value: Value;
  /** The object ends up with `value` on every path; otherwise it may also keep what it had. */
  readonly isCertain: boolean;
}

export interface Behaviour {
  readonly isPure: boolean;
  readonly result: Value | undefined;
  /** What it returns, if it is pure and has one `return`: a call is then as good as that expression. */
  readonly formula: Term | undefined;
  /** What holds once it has returned; and when it has returned true, or false. */
  readonly ensures: readonly Fact[];
  readonly whenTrue: readonly Fact[];
  readonly whenFalse: readonly Fact[];
  readonly effects: readonly Effect[];
  /** The parameters that it tests. */
  readonly tested: readonly Term[];
}

const MAX_FACTS = 16;
const MAX_RETURNS = 32;

/** It is made only of what a caller can name too. */
function isVisibleToCallers(term: Term): boolean {
  return term.withParts.every(({ kind, declaration, isIndirect, isWritten, isExposed }) => {
    if (kind === 'temporary') return false;
    if (declaration?.kind !== 'variable' || declaration.duration !== 'automatic') return true;
    return declaration.role === 'parameter' && (isIndirect || !(isWritten || isExposed));
  });
}

function factsIn(state: State | undefined): Fact[] {
  const facts: Fact[] = [];
  forEachDifference(state?.entries, undefined, (entry) => {
    if (!state || !entry || facts.length === MAX_FACTS) return;
    const { term, value } = state.resolved(entry);
    if (!isSubset(term.initial.range, value.range) && isVisibleToCallers(term))
      facts.push({ term, range: value.range });
  });
  return facts;
}

function factsWhen(frame: Frame, holds: boolean): Fact[] {
  const states: State[] = [];
  for (const [{ value }, state] of frame.returns) {
    const narrowed = state.fork();
    if (value && assume(narrowed, frame.termOf(value), holds)) states.push(narrowed);
  }
  return factsIn(joinAll(states));
}

function testedParameters({ routine, terms, exit }: Frame): Term[] {
  return (routine.kind === 'function' ? routine.parameters : []).flatMap((parameter) => {
    const term = terms.knownVariable(parameter);
    const entry = term && !term.isIndirect ? exit?.entry(term) : undefined;
    return entry && !entry.value.untested ? [entry.term] : [];
  });
}

export function behaviourIn(frame: Frame): Behaviour {
  const { exit, isPure } = frame;
  const returned = [...frame.returns.keys()].flatMap(({ value }) => value ?? []);
  const [first] = returned;
  const term = first && frame.termOf(first);
  const isTestable = term && term.domain.kind !== 'opaque' && returned.length <= MAX_RETURNS;
  const effects = [...frame.effects].filter(([written]) => isVisibleToCallers(written));
  return {
    isPure,
    result: first && returned.map((value) => frame.valueOf(value)).reduce(joinValues),
    formula:
      term && isPure && returned.length === 1 && term.kind !== 'constant' && isVisibleToCallers(term)
        ? term
        : undefined,
    ensures: factsIn(exit),
    tested: testedParameters(frame),
    whenTrue: isTestable ? factsWhen(frame, true) : [],
    whenFalse: isTestable ? factsWhen(frame, false) : [],
    effects: effects.map(([written, value]) => {
      const last = exit?.entry(written)?.value;
      return { term: written, value: last ?? value, isCertain: last !== undefined };
    }),
  };
}
