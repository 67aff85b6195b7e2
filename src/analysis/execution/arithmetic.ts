/** Arithmetic and conversions on the values of an execution. */
import type { ArithmeticOperator } from '../../model/expressions.js';
import { arithmeticResult, exactResult } from '../domains/arithmetic.js';
import { exactly, highest, includes, isSubset, lowest, onlyValue, sum, wrapped } from '../domains/range.js';
import type { PlaceIndex } from '../summaries/code.js';
import { evidenceOutside, fault, plainly, weakened } from './faults.js';
import type { Machine } from './machine.js';
import { derived } from './samples.js';
import type { State } from './state.js';
import {
  added,
  constant,
  type Formula,
  type Integer,
  NOUGHT,
  NULL,
  older,
  type Real,
  real,
  type Scalar,
  scaled,
  shifted,
  UNITY,
  type Value,
  withTrace,
} from './values.js';

/** A product with a larger factor is a hash, which is meant to wrap around. */
const MAX_PLAIN_FACTOR = 1n << 16n;
const MAX_PLAIN_COUNT = 1n << 16n;

/** The sum, as a new unknown if it takes two. */
export function plus(state: State, a: Integer, b: Integer): Integer {
  return added(a, b) ?? derived(state.world.unknown(sum(state.rangeOf(a), state.rangeOf(b))), [a, b], total);
}

const total: Formula = ([x = 0n, y = 0n]) => x + y;

function wrappedNumber(value: bigint, { bits, isSigned }: Scalar): bigint {
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

function exactNumber(operator: ArithmeticOperator, x: bigint, y: bigint, { domain }: Scalar): bigint | undefined {
  if (operator === '+' || operator === '-') return operator === '+' ? x + y : x - y;
  return operator === '*' ? x * y : onlyValue(exactResult(operator, exactly(x), exactly(y), domain));
}

/** What is known exactly as a constant. */
export function settled(state: State, value: Integer): Integer {
  const exact = value.unknown && state.exact(value);
  if (exact === undefined || value.unknown?.takes) return value;
  const constraint = value.unknown && state.constraintOf(value.unknown);
  return constant(exact, (constraint?.max ?? constraint?.min)?.trace);
}

/** The number as a type of fewer values holds it. */
function wrappedTo(state: State, value: Integer, type: Scalar): Integer {
  const { domain, bits } = type;
  const range = state.rangeOf(value);
  if (isSubset(range, domain.limits)) return value;
  const shift = lowest(wrapped(exactly(lowest(range)), domain.limits)) - lowest(range);
  if (highest(range) + shift <= highest(domain.limits)) return shifted(value, shift);
  const fresh = derived(state.world.unknown(wrapped(range, domain.limits)), [value], ([x = 0n]) =>
    wrappedNumber(x, type),
  );
  if (fresh.unknown) {
    fresh.unknown.unwrapped = { value, modulus: 1n << BigInt(bits) };
    fresh.unknown.isZeroWithOperands = true;
  }
  return fresh;
}

function linearResult(operator: ArithmeticOperator, a: Integer, b: Integer, bits: number): Integer | undefined {
  if (operator === '+' || operator === '-') return added(a, b, operator === '+' ? 1n : -1n);
  if (operator === '*') return !b.unknown ? scaled(a, b.offset) : a.unknown ? undefined : scaled(b, a.offset);
  if (b.unknown) return undefined;
  if (operator === '<<') return b.offset >= 0n && b.offset < bits ? scaled(a, 1n << b.offset) : undefined;
  const isExact = operator === '/' && b.offset !== 0n && a.scale % b.offset === 0n && a.offset % b.offset === 0n;
  return isExact ? { ...a, scale: a.scale / b.offset, offset: a.offset / b.offset } : undefined;
}

function knownResult(
  machine: Machine,
  type: Scalar,
  operator: ArithmeticOperator,
  a: Integer,
  b: Integer,
  at: PlaceIndex,
): Value {
  const { domain } = type;
  const [x, y] = [a.offset, b.offset];
  // A remainder is undefined where the quotient is.
  const isOfOverflow = operator === '%' && y === -1n && !includes(domain.limits, -x);
  const exact = isOfOverflow ? -x : exactNumber(operator, x, y, type);
  if (exact === undefined) return machine.world.any(type);
  const trace = older(a.trace, b.trace);
  if (includes(domain.limits, exact)) return constant(exact, trace);
  const evidence = plainly(a.trace, b.trace);
  // A bit shifted into the sign makes a mask.
  if (type.isSigned && !(operator === '<<' && (x < 0n || exact >> BigInt(type.bits) === 0n))) {
    fault(machine, at, { kind: 'overflow', value: exact }, evidence);
    return machine.world.any(type);
  }
  const isNegation =
    operator === '+' ? y > highest(domain.limits) / 2n && !b.trace : operator === '-' && x === 0n && !a.trace;
  const isHash = operator === '*' && x > MAX_PLAIN_FACTOR && y > MAX_PLAIN_FACTOR;
  if (!type.isSigned && !isNegation && !isHash && !machine.isInLoop)
    fault(machine, at, { kind: 'overflow', value: exact }, weakened(evidence));
  return constant(lowest(wrapped(exactly(exact), domain.limits)), trace);
}

/** The code gives it values that may overflow. A counter that nothing bounds does too, but only after years. */
function isGiven(state: State, { unknown }: Integer): boolean {
  if (unknown?.witnesses ?? unknown?.made?.trace?.kind === 'random') return true;
  return unknown?.takes === 'every' && highest(state.constraintOf(unknown)?.range ?? unknown.range) <= MAX_PLAIN_COUNT;
}

function integerResult(
  machine: Machine,
  type: Scalar,
  operator: ArithmeticOperator,
  left: Integer,
  right: Integer,
  at: PlaceIndex,
): Value {
  const { state } = machine;
  const [a, b] = [settled(state, left), settled(state, right)];
  if (!a.unknown && !b.unknown) return knownResult(machine, type, operator, a, b, at);
  const exact = linearResult(operator, a, b, type.bits);
  if (exact) {
    const evidence =
      type.isSigned && isGiven(state, exact) && operator !== '<<'
        ? evidenceOutside(machine, exact, type.domain.limits)
        : undefined;
    if (evidence) fault(machine, at, { kind: 'overflow', value: evidence.value }, evidence);
    // Signed arithmetic is taken not to overflow, and neither is a loop's wide counter.
    const isCounter =
      exact.unknown?.takes && type.bits >= 32 && exact.scale > 0n && exact.offset >= 0n && operator === '+';
    return (type.isSigned && operator !== '<<') || isCounter ? exact : wrappedTo(state, exact, type);
  }
  const [x, y] = [state.rangeOf(a), state.rangeOf(b)];
  if (operator === '%' && lowest(x) >= 0n && highest(x) < lowest(y)) return a;
  const result = derived(
    state.world.unknown(arithmeticResult(operator, x, y, type.domain)),
    [a, b],
    ([p = 0n, q = 0n]) => {
      const number = exactNumber(operator, p, q, type);
      return number === undefined || type.isSigned ? number : wrappedNumber(number, type);
    },
  );
  const formula = type.isSigned && '+-*'.includes(operator) ? result.unknown?.formula : undefined;
  if (formula) {
    const unlimited = derived(state.world.unknown(exactResult(operator, x, y, type.domain)), [a, b], formula);
    const evidence =
      [a, b].every((each) => isGiven(state, each) || each.unknown?.formula) &&
      evidenceOutside(machine, unlimited, type.domain.limits);
    if (evidence) fault(machine, at, { kind: 'overflow', value: evidence.value }, evidence);
  }
  const isRemainderOfRandom =
    operator === '%' &&
    !b.unknown &&
    a.unknown?.made?.trace?.kind === 'random' &&
    a.scale === 1n &&
    !state.constraintOf(a.unknown);
  if (isRemainderOfRandom && result.unknown) Object.assign(result.unknown, { takes: 'every', made: a.unknown?.made });
  return result;
}

function rounded(value: number, { bits }: Scalar): number | undefined {
  return bits === 32 ? Math.fround(value) : bits === 64 ? value : undefined;
}

function realResult(
  machine: Machine,
  type: Scalar,
  operator: ArithmeticOperator,
  a: Real,
  b: Real,
  at: PlaceIndex,
): Real {
  const [x, y] = [a.value, b.value];
  if (x === undefined || y === undefined || (operator === '/' && y === 0)) return real(undefined);
  const value = rounded(operator === '+' ? x + y : operator === '-' ? x - y : operator === '*' ? x * y : x / y, type);
  const evidence = weakened(plainly(a.trace, b.trace));
  const isFinite = Number.isFinite(x) && Number.isFinite(y);
  if (isFinite && value !== undefined && !Number.isFinite(value)) fault(machine, at, { kind: 'overflow' }, evidence);
  else if (isFinite && value === 0 && x !== 0 && y !== 0 && '*/'.includes(operator) && !machine.isInLoop)
    fault(machine, at, { kind: 'underflow' }, evidence);
  return real(value, older(a.trace, b.trace));
}

export function arithmetic(
  machine: Machine,
  type: Scalar,
  operator: ArithmeticOperator,
  a: Value,
  b: Value,
  at: PlaceIndex,
): Value {
  if (a.kind === 'integer' && b.kind === 'integer' && type.kind === 'integer')
    return integerResult(machine, type, operator, a, b, at);
  if (a.kind === 'real' && b.kind === 'real' && type.kind === 'real')
    return realResult(machine, type, operator, a, b, at);
  return machine.world.any(type);
}

/** A floating value whose whole part does not fit cannot be converted, even by a cast. */
export function checkTruncation(machine: Machine, { value, trace }: Real, type: Scalar, at: PlaceIndex): void {
  const whole = value !== undefined && Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  if (whole !== undefined && type.kind === 'integer' && !includes(type.domain.limits, whole))
    fault(machine, at, { kind: 'overflow', value: whole }, plainly(trace));
}

export function converted(state: State, value: Value, type: Scalar): Value {
  const { world } = state;
  if (value.kind === 'pointer') {
    if (type.kind === 'pointer') return value;
    if (type.kind === 'integer' && type.bits === 1) return value.validity;
    state.escape(value);
    return world.any(type);
  }
  if (value.kind === 'real') {
    if (value.value === undefined || type.kind === 'pointer')
      return type.kind === 'real' ? real(undefined, undefined, value.zero) : world.any(type);
    if (type.kind === 'real') return real(rounded(value.value, type), value.trace);
    const whole = Number.isFinite(value.value) ? BigInt(Math.trunc(value.value)) : undefined;
    return whole !== undefined && includes(type.domain.limits, whole) ? constant(whole, value.trace) : world.any(type);
  }
  if (type.kind === 'integer') {
    if (value.unknown)
      return type.bits === 1 && !isSubset(state.rangeOf(value), type.domain.limits)
        ? world.any(type)
        : wrappedTo(state, value, type);
    if (includes(type.domain.limits, value.offset)) return value;
    return constant(wrappedNumber(value.offset, type), value.trace);
  }
  const exact = state.exact(value);
  if (type.kind === 'real') return real(exact === undefined ? undefined : rounded(Number(exact), type), value.trace);
  if (exact === 0n) return value.trace ? withTrace(NULL, value.trace) : NULL;
  return includes(state.rangeOf(value), 0n) ? world.foreignPointer() : world.foreignPointer(UNITY);
}

export function truthValue(holds: boolean): Integer {
  return holds ? UNITY : NOUGHT;
}
