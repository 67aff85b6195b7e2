/** Works out a function's postcondition from the run over its body. All terms here are the function's own. */
import { forEachDifference } from '../domains/int-map.js';
import { joinAll } from '../domains/join.js';
import {
  between,
  complement,
  exactly,
  HUGE,
  intersection,
  isSubset,
  NON_ZERO,
  onlyValue,
  type Range,
  ZERO,
} from '../domains/range.js';
import { refine } from '../domains/refine.js';
import { isInteger } from '../domains/scalars.js';
import type { State } from '../domains/state.js';
import type { Fact, Term } from '../domains/terms.js';
import { joinValues, type Value } from '../domains/value.js';
import type { Postcondition } from '../summaries/postcondition.js';
import type { Frame } from './frame.js';

interface Write {
  readonly term: Term;
  readonly value: Value;
  /** The object ends up with `value` on every path; otherwise it may also keep what it had. */
  readonly isCertain: boolean;
}

/** With what is of use only to a caller that sees the body. */
export interface VisiblePostcondition extends Postcondition<Term, Range> {
  readonly isPure: boolean;
  readonly result: Value | undefined;
  /** What it returns, if it is pure and has one `return`: a call is then as good as that expression. */
  readonly formula: Term | undefined;
  readonly writes: readonly Write[];
}

const MAX_FACTS = 16;
const MAX_CALL_FACTS = 8;
const MAX_RETURNS = 32;
/** Returned constants that are a class of results by themselves, beside 0 and 1. */
const MAX_CODES = 4;

/** It is made only of what a caller can name too. */
function isVisibleToCallers(term: Term): boolean {
  return term.withParts.every(({ kind, declaration, isIndirect, isWritten, isExposed }) => {
    if (kind === 'temporary') return false;
    if (declaration?.kind !== 'variable' || declaration.duration !== 'automatic') return true;
    return declaration.role === 'parameter' && (isIndirect || !(isWritten || isExposed));
  });
}

/** Those that say more than what is `known`. */
function factsIn(state: State | undefined, known: readonly Fact[] = []): Fact[] {
  if (!state) return [];
  const isNews = ({ term, range }: Fact): boolean =>
    isVisibleToCallers(term) && !known.some((fact) => fact.term === term && isSubset(fact.range, range));
  const facts: Fact[] = [];
  forEachDifference(state.entries, undefined, (entry) => {
    if (!entry || facts.length === MAX_FACTS) return;
    const { term, value } = state.resolved(entry);
    const fact = { term, range: value.range };
    if (!isSubset(term.initial.range, value.range) && isNews(fact)) facts.push(fact);
  });
  return [...facts, ...state.callFacts.filter((fact) => !fact.guard && isNews(fact)).slice(0, MAX_CALL_FACTS)];
}

/** What callers are likely to tell apart: 0, 1, the codes that it returns, and other negative and positive numbers. */
function classesOf(results: readonly Value[], { domain }: Term): Range[] {
  if (!isInteger(domain)) return [ZERO, NON_ZERO];
  const codes = [...new Set([0n, 1n, ...results.flatMap(({ range }) => onlyValue(range) ?? [])])];
  const singled = codes.slice(0, 2 + MAX_CODES).map(exactly);
  const others = complement(singled.flat());
  return [...singled, intersection(others, between(-HUGE, 0n)), intersection(others, between(0n, HUGE))];
}

function outcomesOf(
  frame: Frame,
  classes: readonly Range[],
  always: readonly Fact[],
): VisiblePostcondition['outcomes'] {
  return classes.flatMap((result) => {
    const states = [...frame.returns].flatMap(([{ value }, state]) => {
      const narrowed = state.fork();
      return value && refine(narrowed, frame.termOf(value), result) ? narrowed : [];
    });
    return states.length > 0 ? { result, facts: factsIn(joinAll(states), always) } : [];
  });
}

function testedParameters({ routine, terms, exit, handedOver }: Frame): Term[] {
  const elsewhere = [...new Set([...handedOver.values()].flat())].filter(
    ({ parts }) =>
      parts.length === 1 && parts[0]?.declaration?.kind === 'variable' && parts[0].declaration.role === 'parameter',
  );
  const here = (routine.kind === 'function' ? routine.parameters : []).flatMap((parameter) => {
    const term = terms.knownVariable(parameter);
    const entry = term && !term.isIndirect ? exit?.entry(term) : undefined;
    // Going through a pointer in a condition is no test of it.
    return entry && !entry.value.untested && !entry.value.isReliedOn ? [entry.term] : [];
  });
  return [...here, ...elsewhere.slice(0, MAX_CALL_FACTS)];
}

export function postconditionIn(frame: Frame): VisiblePostcondition {
  const { exit, isPure } = frame;
  const returned = [...frame.returns.keys()].flatMap(({ value }) => value ?? []);
  const [first] = returned;
  const term = first && frame.termOf(first);
  const isTestable = term && term.domain.kind !== 'opaque' && returned.length <= MAX_RETURNS;
  const writes = [...frame.effects].filter(([written]) => isVisibleToCallers(written));
  const results = returned.map((value) => frame.valueOf(value));
  const always = factsIn(exit);
  return {
    isPure,
    result: first && results.reduce(joinValues),
    formula:
      term && isPure && returned.length === 1 && term.kind !== 'constant' && isVisibleToCallers(term)
        ? term
        : undefined,
    always,
    tested: testedParameters(frame),
    outcomes: isTestable ? outcomesOf(frame, classesOf(results, term), always) : [],
    writes: writes.map(([written, value]) => {
      const last = exit?.entry(written)?.value;
      return { term: written, value: last ?? value, isCertain: last !== undefined };
    }),
  };
}
