/** The value of a computed term, from those of its operands. */
import type { ArithmeticOperator } from '../../model/expressions.js';
import { arithmeticResult, convertedRange, limited, magnitude } from './arithmetic.js';
import { BOOLEAN, type Domain, isInteger, NON_NULL } from './scalars.js';
import { arrayTarget, objectTarget, reinterpreted } from './objects.js';
import {
  between,
  combined,
  exactly,
  highest,
  HUGE,
  includes,
  intersection,
  larger,
  lowest,
  negated,
  NON_NEGATIVE,
  NON_ZERO,
  ONE,
  onlyValue,
  overlaps,
  type Range,
  smaller,
  sum,
  wrapped,
  ZERO,
} from './range.js';
import type { Term } from './terms.js';
import { revised, truthOf, type Value, valueIn } from './value.js';

/** What is known at the point where a term is worked out. */
export interface Knowledge {
  /** `links` is how many copies and provisos may still be followed. */
  valueOf(term: Term, links: number): Value;
  /** What paths have found of a comparison of two terms, if the routine makes it anywhere. */
  relation(kind: '<' | '==', left: Term, right: Term): Value | undefined;
}

const NEGATIVE = between(-HUGE, -1n);
const POSITIVE = between(1n, HUGE);
const NON_POSITIVE = between(-HUGE, 0n);

function truthValue(truth: boolean | undefined, isAssumed: boolean): Value {
  return truth === undefined ? BOOLEAN.unknown : valueIn(truth ? ONE : ZERO, isAssumed);
}

function compared(kind: '<' | '==', a: Range, b: Range): boolean | undefined {
  if (kind === '==')
    return !overlaps(a, b) ? false : (onlyValue(a) !== undefined && onlyValue(b) !== undefined) || undefined;
  return highest(a) < lowest(b) ? true : lowest(a) >= highest(b) ? false : undefined;
}

/** The range of `left - right` as far as tests of one against the other show it. */
function knownDifference(left: Term, right: Term, knowledge: Knowledge): Value | undefined {
  if (left.kind === 'constant' || right.kind === 'constant') return undefined;
  const less = knowledge.relation('<', left, right);
  const greater = knowledge.relation('<', right, left);
  const equal = knowledge.relation('==', left, right);
  if (!less && !greater && !equal) return undefined;
  const tests = [
    [less, NEGATIVE, NON_NEGATIVE],
    [greater, POSITIVE, NON_POSITIVE],
    [equal, ZERO, NON_ZERO],
  ] as const;
  let known: Value | undefined;
  for (const [test, whenTrue, whenFalse] of tests) {
    const truth = test && truthOf(test);
    if (!test || truth === undefined) continue;
    const range = truth ? whenTrue : whenFalse;
    known = valueIn(known ? intersection(known.range, range) : range, test.isAssumed || known?.isAssumed);
  }
  return known?.range.length ? known : undefined;
}

function comparison(term: Term, a: Value, b: Value, knowledge: Knowledge): Value {
  const kind = term.kind as '<' | '==';
  const isOneObject = a.target && a.target.object === b.target?.object && a.target.size !== undefined;
  const truth =
    isOneObject && truthOf(a) && truthOf(b)
      ? compared(kind, a.target.offset, b.target?.offset ?? [])
      : compared(kind, a.range, b.range);
  if (truth !== undefined) return truthValue(truth, a.isAssumed || b.isAssumed);
  const difference = knownDifference(term.operands[0] as Term, term.operands[1] as Term, knowledge);
  return difference ? truthValue(compared(kind, difference.range, ZERO), difference.isAssumed) : BOOLEAN.unknown;
}

function logical(decisive: boolean, a: Value, b: Value): Value {
  const deciding = truthOf(a) === decisive ? a : truthOf(b) === decisive ? b : undefined;
  if (deciding) return truthValue(decisive, deciding.isAssumed);
  return truthValue(truthOf(a) === undefined ? undefined : truthOf(b), a.isAssumed || b.isAssumed);
}

function pointerArithmetic(term: Term, pointer: Value, count: Value): Value {
  const { target } = pointer;
  const { stride } = term.domain;
  if (!target || stride === undefined) return target ? revised(pointer, { target: undefined }) : pointer;
  const bytes = combined(count.range, exactly(BigInt(term.kind === '+' ? stride : -stride)), (x, y) => x * y);
  // An unsigned count may stand for a negative one.
  const offset = highest(count.range) >= 1n << 31n ? between(-HUGE, HUGE) : sum(target.offset, bytes);
  return revised(pointer, {
    isAssumed: pointer.isAssumed || count.isAssumed,
    target: { ...target, offset, movedBy: undefined },
  });
}

/** A count or a size such as `n + 1` or `width * height`, which is zero only by an overflow that is assumed away. */
function wrapsToZeroOnly(operator: ArithmeticOperator, a: Range, b: Range, { kind, bits, limits }: Domain): boolean {
  if (kind !== 'unsigned' || bits < 16 || larger(lowest(a), lowest(b)) > highest(limits) / 2n) return false;
  if (onlyValue(a) !== undefined && onlyValue(b) !== undefined) return false;
  return operator === '+' ? lowest(a) + lowest(b) > 0n : operator === '*' && lowest(a) * lowest(b) > 0n;
}

function arithmetic(term: Term, a: Value, b: Value, knowledge: Knowledge): Value {
  const { domain } = term;
  const operator = term.kind as ArithmeticOperator;
  const [left, right] = term.operands as [Term, Term];
  if (domain.kind === 'pointer') return pointerArithmetic(term, a, b);
  if (domain.kind === 'opaque') return domain.unknown;
  const difference = operator === '-' ? knownDifference(left, right, knowledge) : undefined;
  let range = left.domain.kind === 'pointer' ? domain.limits : arithmeticResult(operator, a.range, b.range, domain);
  if (operator === '*' && left === right) range = intersection(range, magnitude(range));
  if (difference) {
    const exact = left.domain.kind === 'pointer' ? range : sum(a.range, negated(b.range));
    range = limited(intersection(exact, difference.range), domain);
  }
  const isKeptFromZero = includes(range, 0n) && wrapsToZeroOnly(operator, a.range, b.range, domain);
  if (isKeptFromZero && range.at(-1)?.max)
    range = intersection(range, between(operator === '+' ? lowest(a.range) + lowest(b.range) : 1n, HUGE));
  const value = valueIn(range, a.isAssumed || b.isAssumed || difference?.isAssumed || isKeptFromZero);
  const keepsMeaning = operator === '+' || operator === '-' || operator === '*';
  const untested = keepsMeaning && left.domain.kind !== 'pointer' ? (a.untested ?? b.untested) : undefined;
  return untested ? revised(value, { untested }) : value;
}

function conversion({ domain, operands }: Term, value: Value): Value {
  const from = operands[0] as Term;
  if (domain.kind === 'pointer' && from.domain.kind === 'pointer') {
    return value.target ? revised(value, { target: reinterpreted(value.target, domain.stride) }) : value;
  }
  // A register's address: a constant base, and an offset into the block.
  const isBased =
    (from.kind === '+' || from.kind === '|') &&
    from.operands.some((each) => truthOf(each.initial) && each.kind === 'constant');
  if (domain.kind === 'pointer' && isBased) return valueIn(NON_NULL, true);
  const range = convertedRange(value.range, from.domain, domain);
  const mayLoseAll = domain.kind !== 'floating' && (from.domain.kind === 'floating' || domain.bits < from.domain.bits);
  return revised(value, {
    range,
    isReliedOn: value.isReliedOn && !mayLoseAll,
    target: undefined,
    sources: isInteger(from.domain) ? value.sources : undefined,
  });
}

export function compute(term: Term, knowledge: Knowledge, links: number): Value {
  const { kind, domain } = term;
  const first = term.operands[0] as Term;
  const second = term.operands[1];
  if (kind === 'address' || kind === 'decay') {
    return { ...valueIn(NON_NULL), target: kind === 'address' ? objectTarget(first) : arrayTarget(first) };
  }
  const a = knowledge.valueOf(first, links);
  const b = second ? knowledge.valueOf(second, links) : a;
  switch (kind) {
    case 'convert':
      return conversion(term, a);
    case '!': {
      const truth = truthOf(a);
      return truthValue(truth === undefined ? undefined : !truth, a.isAssumed);
    }
    case '&&':
    case '||':
      return logical(kind === '||', a, b);
    case '<':
    case '==':
      return comparison(term, a, b, knowledge);
    case '~':
      return valueIn(wrapped(sum(negated(a.range), exactly(-1n)), domain.limits), a.isAssumed);
    case 'negate':
      return valueIn(limited(negated(a.range), domain), a.isAssumed);
    case 'abs':
      return valueIn(limited(magnitude(a.range), domain), a.isAssumed);
    case 'min':
    case 'max':
      return valueIn(combined(a.range, b.range, kind === 'min' ? smaller : larger), a.isAssumed || b.isAssumed);
    default:
      return arithmetic(term, a, b, knowledge);
  }
}
