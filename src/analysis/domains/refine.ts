/** Narrowing a state by the outcome of a test. */
import { convertedRange, exactResult } from './arithmetic.js';
import { withReturn } from './call-facts.js';
import { FLOATING_ONE, isInteger } from './scalars.js';
import {
  between,
  complement,
  highest,
  HUGE,
  includes,
  intersection,
  isSubset,
  lowest,
  negated,
  NON_ZERO,
  onlyValue,
  type Range,
  rangeOf,
  sum,
  union,
  ZERO,
} from './range.js';
import { entryOf, type State } from './state.js';
import type { Term } from './terms.js';
import { mayBeZero, revised, truthOf, type Value } from './value.js';

const MAX_DEPTH = 12;

/** Takes the term to be true or false. Gives false if it cannot be, and the state is then of no use. */
export function assume(state: State, term: Term, holds: boolean): boolean {
  return refine(state, term, holds ? NON_ZERO : ZERO);
}

/** Takes the term's value to lie in `range`. Gives false if it cannot. */
export function refine(state: State, term: Term, range: Range, isAssumed = false): boolean {
  return new Refinement(state).narrow(term, range, isAssumed, 0);
}

/** Notes that a pointer has been gone through, or a number divided by, and so have those that it was made from. */
export function markReliedOn(state: State, term: Term, depth = 0): void {
  const value = state.valueOf(term);
  if (value.isReliedOn || !mayBeZero(value) || depth > MAX_DEPTH) return;
  const entry = state.entry(term);
  const isPointer = term.domain.kind === 'pointer';
  const marked = { ...(entry ?? entryOf(term, value)), value: revised(value, { isReliedOn: true }) };
  if (term.isStored) state.store(marked);
  else if (!isPointer && term.kind !== 'constant' && !needsNoEntry(term)) state.learn(marked);
  const origin = term.isStored ? entry?.copyOf : isPointer || term.kind === 'convert' ? term.operands[0] : undefined;
  if (origin && (origin.domain.kind === 'pointer') === isPointer) markReliedOn(state, origin, depth + 1);
}

/** Other terms say all that its entry would, or no later expression can name it. */
function needsNoEntry({ kind, operands, domain }: Term): boolean {
  if (kind === '<' || kind === '==') return operands.some((operand) => operand.kind === 'constant');
  return kind === '!' || kind === 'temporary' || (domain.kind === 'pointer' && (kind === '+' || kind === 'convert'));
}

class Refinement {
  constructor(private readonly state: State) {}

  narrow(term: Term, wanted: Range, isAssumed: boolean, depth: number): boolean {
    const { state } = this;
    if (term.kind === 'returned') {
      state.callFacts = withReturn(state.callFacts, term, wanted);
      return true;
    }
    const current = state.valueOf(term);
    let range = intersection(current.range, wanted);
    if (range === current.range || depth > MAX_DEPTH) return true;
    const isReplaced = range.length === 0;
    if (isReplaced) {
      if (isAssumed) return true;
      range = current.isAssumed ? intersection(term.domain.limits, wanted) : [];
      if (range.length === 0) return false;
    }
    const value: Value = isReplaced
      ? revised(term.domain.unknown, { range, isReliedOn: current.isReliedOn })
      : revised(current, { range, isAssumed: isAssumed || current.isAssumed, untested: undefined });
    const stored = state.entry(term);
    const entry = stored && state.resolved(stored);
    if (entry) {
      const better = entry.proviso && intersection(entry.proviso.value.range, wanted);
      const proviso =
        better?.length && entry.proviso
          ? { ...entry.proviso, value: revised(entry.proviso.value, { range: better }) }
          : undefined;
      state.learn({ ...entry, value, proviso });
    } else if (!needsNoEntry(term)) state.learn(entryOf(term, value));

    const guarded = state.callFacts.filter(({ guard }) => guard?.term === term && isSubset(range, guard.range));
    for (const fact of [...(term.implied?.(range) ?? []), ...guarded])
      this.narrow(fact.term, fact.range, true, depth + 1);
    const next = (operand: Term, operandRange: Range, isDoubtful = false): boolean =>
      this.narrow(operand, operandRange, isAssumed || isDoubtful, depth + 1);
    // A test says only what was wanted: the rest of `range` may have been assumed.
    const passed = current.isAssumed ? intersection(term.domain.limits, wanted) : range;
    if (entry?.copyOf) return next(entry.copyOf, passed, entry.copyOf.isShared || entry.copyOf.isUnstable);
    return term.isStored || term.operands.length === 0 || this.narrowOperands(term, passed, next);
  }

  private narrowOperands(term: Term, range: Range, next: Next): boolean {
    const [left, right] = term.operands as [Term, Term];
    const isNonZero = !includes(range, 0n);
    switch (term.kind) {
      case '!':
        return next(left, isNonZero ? ZERO : NON_ZERO);
      case '&&':
      case '||':
        return this.narrowLogical(term.kind === '&&', isNonZero, left, right, next);
      case '<':
        return this.narrowOrder(isNonZero, left, right, next);
      case '==':
        return this.narrowEquality(isNonZero, left, right, next);
      case 'convert':
        return this.narrowConversion(term, range, next);
      case 'negate':
        return term.domain.kind === 'unsigned' || next(left, negated(range));
      case 'abs':
        return next(left, union(range, negated(range)));
      case '+':
      case '-':
        return this.narrowSum(term, range, next);
      case '&':
        if (onlyValue(range) === 0n)
          return this.narrowMasked(left, right, next) && this.narrowMasked(right, left, next);
        return !isNonZero || (next(left, NON_ZERO) && next(right, NON_ZERO));
      case '*':
        return !isNonZero || (next(left, NON_ZERO) && next(right, NON_ZERO));
      case '/':
      case '%':
      case '<<':
      case '>>':
        return !isNonZero || next(left, NON_ZERO);
      default:
        return true;
    }
  }

  /** `(x & 0xFF00) == 0` clears the high bits of `x`. It names no bound, so none is taken as reached. */
  private narrowMasked(value: Term, mask: Term, next: Next): boolean {
    const bits = mask.kind === 'constant' ? onlyValue(this.state.valueOf(mask).range) : undefined;
    const { range } = this.state.valueOf(value);
    if (bits === undefined || lowest(range) < 0n) return true;
    let width = BigInt(highest(range).toString(2).length);
    while (width > 0n && (bits >> (width - 1n)) & 1n) width--;
    return 1n << width > highest(range) || next(value, between(0n, (1n << width) - 1n), true);
  }

  private narrowLogical(isAnd: boolean, holds: boolean, left: Term, right: Term, next: Next): boolean {
    const outcome = holds ? NON_ZERO : ZERO;
    if (isAnd === holds) return next(left, outcome) && next(right, outcome);
    const [a, b] = [this.state.valueOf(left), this.state.valueOf(right)];
    if (truthOf(a) === isAnd) return next(right, outcome, a.isAssumed);
    return truthOf(b) !== isAnd || next(left, outcome, b.isAssumed);
  }

  private narrowOrder(holds: boolean, left: Term, right: Term, next: Next): boolean {
    const [a, b] = [this.state.valueOf(left), this.state.valueOf(right)];
    if (left.domain.kind === 'pointer') return true;
    const [low, high] = [lowest(a.range), highest(b.range)];
    if (holds)
      return next(left, between(-HUGE, high - 1n), b.isAssumed) && next(right, between(low + 1n, HUGE), a.isAssumed);
    return (
      next(left, between(lowest(b.range), HUGE), b.isAssumed) &&
      next(right, between(-HUGE, highest(a.range)), a.isAssumed)
    );
  }

  private narrowEquality(holds: boolean, left: Term, right: Term, next: Next): boolean {
    const narrowBy = (term: Term, { range, isAssumed }: Value): boolean => {
      if (term.kind === 'constant') return true;
      if (holds) return next(term, range, isAssumed);
      return onlyValue(range) === undefined || next(term, complement(range), isAssumed);
    };
    const [a, b] = [this.state.valueOf(left), this.state.valueOf(right)];
    return narrowBy(left, b) && narrowBy(right, a);
  }

  private narrowConversion({ domain, operands }: Term, range: Range, next: Next): boolean {
    const operand = operands[0] as Term;
    const from = operand.domain;
    if (from.kind === 'pointer' && domain.kind === 'pointer') return next(operand, range);
    if (isInteger(from) && domain.kind === 'floating') {
      const floor = (value: bigint): bigint => value >> 64n;
      const whole = range.flatMap(({ min, max }) => between(floor(min + FLOATING_ONE - 1n), floor(max)));
      return next(operand, rangeOf(whole));
    }
    if (isInteger(from) && isInteger(domain)) {
      if (domain.bits === from.bits) return next(operand, convertedRange(range, domain, from));
      const value = this.state.valueOf(operand);
      if (isSubset(value.range, domain.limits)) return next(operand, range, value.isAssumed);
      if (domain.bits > from.bits && isSubset(range, from.limits)) return next(operand, range);
    }
    return includes(range, 0n) || next(operand, NON_ZERO);
  }

  private narrowSum({ kind, domain, operands }: Term, range: Range, next: Next): boolean {
    const [left, right] = operands as [Term, Term];
    if (domain.kind === 'pointer') return next(left, range);
    if (left.domain.kind === 'pointer' || (left.kind !== 'constant' && right.kind !== 'constant')) return true;
    const [a, b] = [this.state.valueOf(left), this.state.valueOf(right)];
    const mayWrap =
      domain.kind === 'unsigned' && !isSubset(exactResult(kind as '+' | '-', a.range, b.range, domain), domain.limits);
    const unwrapped = (exact: Range): Range => (mayWrap ? convertedRange(exact, domain, domain) : exact);
    if (right.kind === 'constant') return next(left, unwrapped(sum(range, kind === '+' ? negated(b.range) : b.range)));
    return next(right, unwrapped(kind === '+' ? sum(range, negated(a.range)) : sum(a.range, negated(range))));
  }
}

/** Narrows an operand in turn. `isDoubtful` says that the range rests on an assumed value. */
type Next = (operand: Term, range: Range, isDoubtful?: boolean) => boolean;
