/** One run of the value analysis over a routine: the state being stepped, and all that the run has found. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Expression, Lambda, Member } from '../../model/expressions.js';
import type { Return } from '../../model/statements.js';
import type { VisiblePostcondition } from './postcondition.js';
import { type CallFacts, withGuarded } from '../domains/call-facts.js';
import { BOOLEAN, type Domain, domainOf } from '../domains/scalars.js';
import type { Graph, Routine } from '../graph/graph.js';
import { NON_ZERO, onlyValue, ZERO } from '../domains/range.js';
import { entryOf, type State, type UnionWrite, type Unset } from '../domains/state.js';
import { dependsOn, MAX_WEIGHT, type Term, type Terms } from '../domains/terms.js';
import { joinValues, revised, type Value } from '../domains/value.js';

/** What a run may ask about other routines. */
export interface Surroundings {
  postconditionOf(callee: FunctionDecl, from: Routine): VisiblePostcondition | undefined;
  /** The result of an expression in the initialiser of a constant. */
  resultOf(expression: Expression): Result | undefined;
  /** Takes a call not to come back, although the graph goes on after it. */
  stopsAt?(callee: FunctionDecl): boolean;
}

export interface Result {
  readonly term: Term;
  readonly value: Value;
  /** What calls had returned by then, and the term that it was then a copy of. */
  readonly callFacts: CallFacts;
  readonly original: Term | undefined;
}

const MAX_EFFECTS = 32;
const MAX_LINKED_WEIGHT = 7;

/** A copy of such a term stays linked to it, since a later test may name either. */
function isWorthLinking(term: Term): boolean {
  if (term.kind === 'temporary') return term.implied !== undefined || term.domain === BOOLEAN;
  if (term.isStored || term.domain === BOOLEAN) return term.kind !== 'constant';
  if (term.kind === 'convert') return isWorthLinking(term.operands[0] as Term);
  return (
    (term.kind === '+' || term.kind === '-' || term.kind === '*' || term.kind === '&') &&
    term.weight <= MAX_LINKED_WEIGHT
  );
}

function isFoldable({ isStored, operands, domain }: Term): boolean {
  const isNumber = domain.kind !== 'pointer' && domain.kind !== 'opaque';
  return isNumber && !isStored && operands.length > 0 && operands.every(({ kind }) => kind === 'constant');
}

export class Frame {
  /** A block's last visit sees all paths, so what a later visit finds replaces what an earlier one did. */
  readonly results = new Map<Expression, Result>();
  /** For each `++`, `--`, `+=` and `-=` on a pointer: what it first finds there, and what it leaves on any path. */
  readonly moves = new Map<Expression, { readonly first: Value; readonly result: Value }>();
  readonly unsetReads = new Map<Expression, Unset>();
  /** Reads of a union's member, with the writes of other members that came last. */
  readonly punnedReads = new Map<Member, readonly UnionWrite[]>();
  /** For each call, the `returned` terms of the calls into other units that it makes or leads to. */
  readonly handedOver = new Map<Call, readonly Term[]>();
  readonly closures = new Map<Lambda, State>();
  readonly returns = new Map<Return, State>();
  /** What the routine may write that outlives it, and the values written. */
  readonly effects = new Map<Term, Value>();
  /** It changes nothing that outlives it, and calls nothing that might. */
  isPure = true;
  /** The state in which it returns, if it can. */
  exit: State | undefined;
  isComplete = true;

  constructor(
    readonly routine: Routine,
    readonly graph: Graph,
    readonly surroundings: Surroundings,
    public state: State,
  ) {}

  get terms(): Terms {
    return this.state.scope.terms;
  }

  termOf(expression: Expression): Term {
    return this.results.get(expression)?.term ?? this.terms.temporary(expression, domainOf(expression.type));
  }

  valueOf(expression: Expression): Value {
    return this.results.get(expression)?.value ?? domainOf(expression.type).unknown;
  }

  /** A new result that has nothing to do with the one that the same expression gave before. */
  temporary(expression: Expression, value?: Value, domain: Domain = domainOf(expression.type)): Term {
    const term = this.terms.temporary(expression, domain);
    this.state.forget(term);
    term.initial = value ?? domain.unknown;
    return term;
  }

  record(expression: Expression, whole: Term, given?: Value): void {
    let value = given ?? this.state.valueOf(whole);
    let term = whole;
    if (isFoldable(whole) && onlyValue(value.range) !== undefined)
      term = this.terms.constant(whole.domain, value.range);
    else if (whole.weight > MAX_WEIGHT) {
      term = this.temporary(expression, value, whole.domain);
      term.isIndirect = whole.isIndirect;
    }
    // A use in a loop's first round comes before any test that later rounds have behind them.
    const untested = this.results.get(expression)?.value.untested;
    if (untested && !value.untested) value = revised(value, { untested });
    const { callFacts } = this.state;
    const original = callFacts.length > 0 ? this.state.entry(term)?.copyOf : undefined;
    this.results.set(expression, { term, value, callFacts, original });
  }

  /** A value that another routine found, in this one's terms. */
  imported(value: Value, bind: (root: Term) => Term | undefined = () => undefined): Value {
    const object = value.target && this.terms.translated(value.target.object, bind);
    const target = value.target && object && { ...value.target, object, movedBy: undefined };
    return revised(value, { target, isReliedOn: false, sources: undefined, untested: undefined });
  }

  assign(term: Term, given: Value, source?: Term): void {
    const isCopy = source !== undefined && source !== term && !source.parts.includes(term) && isWorthLinking(source);
    const value = given.untested?.kind === 'variable' && !isCopy ? revised(given, { untested: undefined }) : given;
    term.isWritten = true;
    if (term.root.isIndirect) this.noteEffect(term, value);
    if (term.domain.kind === 'opaque') {
      this.state.forget(term);
      if (term.isShared) this.state.disturb();
    } else this.state.write(entryOf(term, value, isCopy ? source : undefined));
    if (isCopy && term.kind === 'variable' && !term.isShared) this.keepImplications(term, source);
  }

  /** The link to the call is lost where paths meet, yet a status is often tested only after that. */
  private keepImplications(variable: Term, { implied }: Term): void {
    const { state } = this;
    for (const range of implied ? [ZERO, NON_ZERO] : []) {
      for (const fact of implied?.(range) ?? [])
        if (!dependsOn(fact.term, variable))
          state.callFacts = withGuarded(state.callFacts, { term: variable, range }, fact);
    }
  }

  /** The object has been given a value of which nothing is known. */
  overwrite(term: Term): void {
    if (term.isStored) this.assign(term, term.initial);
  }

  /** Code that cannot be seen has run. */
  disturb(): void {
    this.isPure = false;
    this.state.disturb();
  }

  private noteEffect(term: Term, value: Value): void {
    this.isPure = false;
    const earlier = this.effects.get(term);
    if (earlier || this.effects.size < MAX_EFFECTS)
      this.effects.set(term, earlier ? joinValues(earlier, value) : value);
  }
}
