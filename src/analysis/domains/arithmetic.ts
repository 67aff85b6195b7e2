/** The ranges of the results of C++'s arithmetic and conversions. */
import type { ArithmeticOperator } from '../../model/expressions.js';
import { type Domain, FLOATING_ONE, isInteger, NON_NULL, saturated } from './scalars.js';
import {
  between,
  combined,
  exactly,
  highest,
  includes,
  intersection,
  larger,
  lowest,
  negated,
  NON_NEGATIVE,
  NON_ZERO,
  onlyValue,
  type Range,
  smaller,
  sum,
  union,
  wrapped,
  ZERO,
} from './range.js';

function quotientAwayFromZero(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  if (quotient * divisor === dividend) return quotient;
  return dividend < 0n === divisor < 0n ? quotient + 1n : quotient - 1n;
}

/** The least number of the form 2ⁿ − 1 that covers the bits of every number in the ranges. */
function bitMask(...ranges: Range[]): bigint {
  const magnitude = ranges.flatMap((range) => [highest(range), -lowest(range) - 1n]).reduce(larger, 0n);
  return magnitude === 0n ? 0n : (1n << BigInt(magnitude.toString(2).length)) - 1n;
}

function bitwise(operator: '&' | '|' | '^', a: Range, b: Range): Range {
  const [x, y] = [onlyValue(a), onlyValue(b)];
  if (x !== undefined && y !== undefined) return exactly(operator === '&' ? x & y : operator === '|' ? x | y : x ^ y);
  const natural = [a, b].filter((range) => lowest(range) >= 0n);
  if (operator === '&' && natural.length > 0) return between(0n, natural.map(highest).reduce(smaller));
  const mask = bitMask(a, b);
  const any = between(natural.length === 2 ? 0n : -mask - 1n, mask);
  if (operator !== '|') return any;
  if (natural.length === 2) return between(larger(lowest(a), lowest(b)), mask);
  return includes(a, 0n) && includes(b, 0n) ? any : intersection(any, NON_ZERO);
}

function remainder(a: Range, b: Range): Range {
  const [x, y] = [onlyValue(a), onlyValue(b)];
  if (x !== undefined && y !== undefined) return exactly(x % y);
  if (lowest(a) >= 0n && highest(a) < lowest(b)) return a;
  const most = larger(highest(b), -lowest(b)) - 1n;
  return between(larger(smaller(lowest(a), 0n), -most), smaller(larger(highest(a), 0n), most));
}

/** The mathematical result, before the type limits it; nothing when the operation is undefined for all operands. */
export function exactResult(operator: ArithmeticOperator, a: Range, b: Range, domain: Domain): Range {
  const isFloating = domain.kind === 'floating';
  switch (operator) {
    case '+':
      return sum(a, b);
    case '-':
      return sum(a, negated(b));
    case '*':
      return combined(a, b, (x, y) => (isFloating ? quotientAwayFromZero(x * y, FLOATING_ONE) : x * y));
    case '/':
      return combined(a, intersection(b, NON_ZERO), (x, y) =>
        isFloating ? quotientAwayFromZero(x * FLOATING_ONE, y) : x / y,
      );
    case '%':
      return onlyValue(b) === 0n ? [] : remainder(a, b);
    case '<<':
    case '>>': {
      const counts = intersection(b, between(0n, BigInt(domain.bits - 1)));
      return combined(a, counts, (x, y) => (operator === '<<' ? x << y : x >> y));
    }
    default:
      return bitwise(operator, a, b);
  }
}

/** Unsigned arithmetic wraps. Signed arithmetic is taken not to overflow, unless it must. */
export function limited(exact: Range, domain: Domain): Range {
  if (exact.length === 0) return domain.limits;
  if (domain.kind === 'floating') return saturated(exact);
  if (domain.kind === 'unsigned') return wrapped(exact, domain.limits);
  const range = intersection(exact, domain.limits);
  return range.length > 0 ? range : domain.limits;
}

export function arithmeticResult(operator: ArithmeticOperator, a: Range, b: Range, domain: Domain): Range {
  const exact = exactResult(operator, a, b, domain);
  // Shifting a bit into the sign is a common way to make a mask.
  return operator === '<<' && exact.length > 0 ? wrapped(exact, domain.limits) : limited(exact, domain);
}

export function magnitude(range: Range): Range {
  return intersection(union(range, negated(range)), NON_NEGATIVE);
}

export function convertedRange(range: Range, from: Domain, to: Domain): Range {
  if (from.kind === 'opaque' || to.kind === 'opaque') return to.limits;
  if (to.kind === 'pointer' || from.kind === 'pointer') {
    if (onlyValue(range) === 0n) return ZERO;
    if (includes(range, 0n)) return to.limits;
    return to.kind === 'pointer' ? NON_NULL : intersection(to.limits, NON_ZERO);
  }
  if (to.kind === 'floating') return isInteger(from) ? combined(range, exactly(FLOATING_ONE), (x, y) => x * y) : range;
  if (from.kind !== 'floating') return wrapped(range, to.limits);
  return limited(
    combined(range, exactly(FLOATING_ONE), (x, y) => x / y),
    { ...to, kind: 'signed' },
  );
}
