/** Assignments, and `++` and `--`. */
import type { ArithmeticOperator, Assignment, Expression, Unary } from '../../model/expressions.js';
import { BOOLEAN, type Domain, domainOf, FLOATING_ONE, integerDomain } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import { onlyValue } from '../domains/range.js';
import { markReliedOn } from '../domains/refine.js';
import type { Term } from '../domains/terms.js';
import { revised, type Value } from '../domains/value.js';

export function moved(value: Value, by: Expression): Value {
  return value.target ? revised(value, { target: { ...value.target, movedBy: by } }) : value;
}

function noteMove({ moves }: Frame, move: Expression, before: Value, result: Value): void {
  if (move.type.kind === 'pointer') moves.set(move, { first: moves.get(move)?.first ?? before, result });
}

export function evaluateStep(frame: Frame, expression: Unary, target: Term): void {
  const { terms } = frame;
  const { domain } = target;
  const isUp = expression.operator === '++';
  const one = terms.number(
    domain.kind === 'pointer' ? BOOLEAN : domain,
    domain.kind === 'floating' ? FLOATING_ONE : 1n,
  );
  // An integer narrower than `int` is stepped as an `int`, and wraps on the way back.
  const wide = domain.kind === 'signed' && domain.bits < 16 ? integerDomain(16, true) : domain;
  const before = frame.valueOf(expression.operand);
  const stepped = terms.converted(terms.make(isUp ? '+' : '-', wide, [target, one]), domain);
  const after = moved(frame.state.valueOf(stepped), expression);
  frame.assign(target, after);
  noteMove(frame, expression, before, after);
  if (expression.isPostfix) frame.record(expression, terms.make(isUp ? '-' : '+', domain, [target, one]), before);
  else frame.record(expression, target, after);
}

function computationDomain({ operator, value }: Assignment, target: Domain): Domain {
  if (target.kind === 'pointer') return target;
  if (operator === '<<=' || operator === '>>=') return target.bits < 32 ? integerDomain(32, true) : target;
  return domainOf(value.type);
}

export function evaluateAssignment(frame: Frame, expression: Assignment): void {
  const { terms, state } = frame;
  const target = frame.termOf(expression.target);
  let source = frame.termOf(expression.value);
  let value = frame.valueOf(expression.value);
  if (expression.operator !== '=') {
    const domain = computationDomain(expression, target.domain);
    const operator = expression.operator.slice(0, -1) as ArithmeticOperator;
    if (operator === '/' || operator === '%') markReliedOn(state, source);
    source = terms.make(operator, domain, [terms.converted(target, domain), source]);
    value = moved(state.valueOf(source), expression);
    noteMove(frame, expression, frame.valueOf(expression.target), value);
  }
  if (source.kind === '%' || source.kind === '&') target.markLandmarks(...modulusLimit(source));
  // A bit-field, or the result of a compound assignment, may be narrower than what it is given.
  const stored = target.domain.kind === 'pointer' ? source : terms.converted(source, target.domain);
  if (stored !== source) value = state.valueOf(stored);
  frame.assign(target, value, stored);
  frame.record(expression, target, value);
}

/** The greatest result of `x % n` or `x & mask`. */
function modulusLimit({ kind, operands }: Term): bigint[] {
  const limit = operands[1]?.kind === 'constant' ? onlyValue(operands[1].initial.range) : undefined;
  return limit === undefined ? [] : [kind === '%' ? limit - 1n : limit];
}
