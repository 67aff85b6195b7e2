/** The term and the value of each kind of expression, and what evaluating it does to the state. */
import type {
  Binary,
  Cast,
  Conversion,
  Expression,
  Member,
  Name,
  New,
  Subscript,
  Unary,
} from '../../model/expressions.js';
import { isNothrowNew, isPlacementNew, isThrowingNew } from '../library/resources.js';
import { evaluateAssignment, evaluateStep, moved } from './assignments.js';
import { elvisOperands } from '../graph/branching.js';
import { evaluateCall, evaluateConstruct } from './calls.js';
import { constantOrUnknown, lookUpConstant } from './constants.js';
import { BOOLEAN, domainOf, NON_NULL, pointerDomain } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import { logicalTerm } from './logical.js';
import { addressedObject } from '../domains/objects.js';
import { isOnlyAddressed } from './operations.js';
import { ONE, onlyValue, ZERO } from '../domains/range.js';
import { markReliedOn } from '../domains/refine.js';
import type { Term } from '../domains/terms.js';
import { capture, useObject, useUnionMember } from './uses.js';
import { revised, truthOf, valueIn } from '../domains/value.js';

/** Runs one expression whose operands have run. Gives false if control cannot get past it. */
export function evaluate(frame: Frame, expression: Expression): boolean {
  switch (expression.kind) {
    case 'call':
      return evaluateCall(frame, expression);
    case 'construct':
      evaluateConstruct(frame, expression);
      break;
    case 'name':
      evaluateName(frame, expression);
      break;
    case 'member':
      evaluateMember(frame, expression);
      break;
    case 'subscript':
      evaluateSubscript(frame, expression);
      break;
    case 'unary':
      evaluateUnary(frame, expression);
      break;
    case 'binary':
      evaluateBinary(frame, expression);
      break;
    case 'assignment':
      evaluateAssignment(frame, expression);
      break;
    case 'conversion':
    case 'cast':
      evaluateConversion(frame, expression);
      break;
    default:
      frame.record(expression, otherTerm(frame, expression));
  }
  return true;
}

function otherTerm(frame: Frame, expression: Expression): Term {
  const { terms } = frame;
  const domain = domainOf(expression.type);
  switch (expression.kind) {
    case 'this':
      return terms.self();
    case 'literal':
      if (expression.form === 'null') return terms.constant(domain, ZERO);
      if (expression.form !== 'string') break;
      return Object.assign(frame.temporary(expression), { type: expression.type });
    case 'conditional':
      return terms.temporary(expression, domain);
    case 'otherExpression':
      if (elvisOperands(expression)) return terms.temporary(expression, domain);
      break;
    case 'initializerList':
      if (domain.kind === 'opaque') break;
      return expression.elements[0] ? frame.termOf(expression.elements[0]) : terms.constant(domain, ZERO);
    case 'statementExpression': {
      const last = expression.body.statements.at(-1);
      return last?.kind === 'expressionStatement' ? frame.termOf(last.expression) : frame.temporary(expression);
    }
    case 'new':
      return allocation(frame, expression);
    case 'lambda':
      capture(frame, expression);
      break;
    case 'delete':
      frame.disturb();
      break;
  }
  return constantOrUnknown(frame, expression);
}

function allocation(frame: Frame, expression: New): Term {
  frame.disturb();
  const object = frame.temporary(expression);
  const { isArray, allocated, size } = expression;
  const count = isArray ? size && frame.valueOf(size) : undefined;
  const length = isArray ? (count?.isAssumed === false ? onlyValue(count.range) : undefined) : 1n;
  const bytes = length === undefined || allocated.size === undefined ? undefined : Number(length) * allocated.size;
  const target = { object, isArray, size: bytes, elementSize: allocated.size, offset: ZERO, movedBy: undefined };
  const isPlaced = isPlacementNew(expression);
  const mayFail = isNothrowNew(expression) || (!isPlaced && !isThrowingNew(expression));
  object.initial = revised(valueIn(mayFail ? object.domain.limits : NON_NULL), {
    target: isPlaced ? undefined : target,
    sources: [expression],
  });
  return object;
}

function recordObject(frame: Frame, expression: Expression, term: Term): void {
  lookUpConstant(frame, term);
  frame.record(expression, term);
  useObject(frame, expression, term);
}

function evaluateName(frame: Frame, expression: Name | Member): void {
  const { declaration } = expression;
  if (declaration?.kind === 'function') return frame.record(expression, frame.terms.constant(BOOLEAN, NON_NULL));
  if (declaration?.kind !== 'variable') return frame.record(expression, constantOrUnknown(frame, expression));
  const { type, role } = declaration;
  const mayBeConstant =
    type.isConst && role !== 'parameter' && type.kind !== 'pointer' && domainOf(type).kind !== 'opaque';
  if (mayBeConstant && expression.constant !== undefined)
    frame.record(expression, constantOrUnknown(frame, expression));
  else recordObject(frame, expression, frame.terms.variable(declaration));
}

function evaluateMember(frame: Frame, expression: Member): void {
  const { declaration, object } = expression;
  let whole = frame.termOf(object);
  if (object.type.kind === 'pointer') {
    const isStatic = declaration?.kind === 'function' ? declaration.isStatic : declaration?.kind !== 'field';
    if (!isStatic) markReliedOn(frame.state, whole);
    whole = frame.terms.pointee(whole, object.type.pointee);
  }
  if (declaration?.kind !== 'field') return evaluateName(frame, expression);
  recordObject(frame, expression, frame.terms.field(whole, declaration));
  useUnionMember(frame, expression, whole);
}

function evaluateSubscript(frame: Frame, expression: Subscript): void {
  const { terms } = frame;
  const [base, index] = [frame.termOf(expression.base), frame.termOf(expression.index)];
  if (base.kind === 'decay')
    return recordObject(frame, expression, terms.element(base.operands[0] as Term, index, expression.type));
  if (base.domain.kind !== 'pointer') return frame.record(expression, frame.temporary(expression));
  if (!isOnlyAddressed(expression)) markReliedOn(frame.state, base);
  const isFirst = index.kind === 'constant' && onlyValue(index.initial.range) === 0n;
  frame.record(
    expression,
    terms.pointee(isFirst ? base : terms.make('+', base.domain, [base, index]), expression.type),
  );
}

function evaluateAddress(frame: Frame, expression: Unary, object: Term): void {
  const { terms } = frame;
  const domain = domainOf(expression.type);
  // A reference that a call gives is bound to an object, whichever pointer the callee went through.
  const isBound = expression.operand.kind === 'call' && object.kind === 'pointee';
  const term = isBound ? terms.make('address', domain, [object]) : terms.address(object, domain);
  const value = frame.state.valueOf(term);
  // `&p[i]` is taken for the address of an element, unless `p` is null or is an allocation that may have failed.
  const isElement =
    expression.operand.kind === 'subscript' && truthOf(value) === undefined && value.untested?.kind !== 'call';
  frame.record(expression, term, isElement ? revised(value, { range: NON_NULL, isAssumed: true }) : value);
}

function evaluateUnary(frame: Frame, expression: Unary): void {
  const { terms } = frame;
  const operand = frame.termOf(expression.operand);
  const domain = domainOf(expression.type);
  switch (expression.operator) {
    case '*': {
      if (!isOnlyAddressed(expression)) markReliedOn(frame.state, operand);
      const object = isOnlyAddressed(expression) ? undefined : addressedObject(frame.valueOf(expression.operand));
      return frame.record(expression, object?.domain === domain ? object : terms.pointee(operand, expression.type));
    }
    case '&':
      return evaluateAddress(frame, expression, operand);
    case '+':
      return frame.record(expression, operand);
    case '!':
      return frame.record(expression, terms.not(terms.converted(operand, BOOLEAN)));
    case '-':
    case '~':
      return frame.record(expression, terms.make(expression.operator === '-' ? 'negate' : '~', domain, [operand]));
    default:
      return evaluateStep(frame, expression, operand);
  }
}

function evaluateBinary(frame: Frame, expression: Binary): void {
  const { terms } = frame;
  const { operator } = expression;
  if (operator === '&&' || operator === '||') return frame.record(expression, logicalTerm(frame, expression));
  const [left, right] = [frame.termOf(expression.left), frame.termOf(expression.right)];
  switch (operator) {
    case ',':
      return frame.record(expression, right, frame.valueOf(expression.right));
    case '.*':
    case '->*':
    case '<=>':
      if (operator === '->*') markReliedOn(frame.state, left);
      return frame.record(expression, Object.assign(frame.temporary(expression), { isIndirect: true }));
    case '<':
    case '>':
    case '<=':
    case '>=':
    case '==':
    case '!=':
      markLandmarks(frame, operator, expression.left, expression.right);
      return frame.record(expression, terms.comparison(operator, left, right));
    default: {
      const term = terms.arithmetic(operator, domainOf(expression.type), left, right);
      frame.record(expression, term, moved(frame.state.valueOf(term), expression));
      if (operator === '/' || operator === '%') markReliedOn(frame.state, right);
    }
  }
}

function markLandmarks(frame: Frame, operator: string, left: Expression, right: Expression): void {
  for (const [side, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const compared = frame.termOf(side);
    const { range } = frame.valueOf(other);
    // Past a conversion, or the step in `i++ < n`.
    const term = compared.isStored ? compared : compared.operands[0];
    if (!term?.isStored || term.domain.kind === 'pointer' || range.length === 0) continue;
    const bound = (range.at(-1) as { max: bigint }).max;
    if (operator === '==' || operator === '!=') term.markLandmarks(bound - 1n, bound);
    else term.markLandmarks(bound - 1n, bound, bound + 1n);
  }
}

function evaluateConversion(frame: Frame, expression: Conversion | Cast): void {
  const { terms } = frame;
  const operand = frame.termOf(expression.operand);
  const domain = domainOf(expression.type);
  const from = expression.operand.type;
  if (domain.kind === 'pointer' && from.kind === 'array') {
    const decayed = terms.make('decay', expression.kind === 'cast' ? pointerDomain(from.element.size) : domain, [
      operand,
    ]);
    return frame.record(expression, terms.converted(decayed, domain));
  }
  if (from.kind === 'function')
    return frame.record(expression, terms.constant(domain, domain === BOOLEAN ? ONE : NON_NULL));
  if (expression.kind === 'cast' && expression.style === 'dynamic' && domain.kind === 'pointer') {
    // Unlike any other cast it may give null, and the same again for the same pointer.
    return frame.record(expression, terms.make('call', domain, [operand], `dynamic_cast<${expression.type.spelling}>`));
  }
  const isReinterpreted =
    expression.kind === 'cast' && (expression.style === 'bit' || (expression.toReference && domain !== operand.domain));
  if (isReinterpreted || (operand.domain.kind === 'opaque' && domain.kind !== 'opaque')) {
    return frame.record(expression, constantOrUnknown(frame, expression));
  }
  const term = terms.converted(operand, domain);
  const value = term === operand ? frame.valueOf(expression.operand) : frame.state.valueOf(term);
  const isNull = domain.kind === 'pointer' && operand.kind === 'constant' && onlyValue(value.range) === 0n;
  if (isNull) frame.record(expression, terms.constant(domain, ZERO), revised(value, { sources: [expression] }));
  else if (term !== operand && value.target) {
    frame.record(
      expression,
      term,
      revised(value, {
        target: { ...value.target, movedBy: frame.valueOf(expression.operand).target?.movedBy },
      }),
    );
  } else frame.record(expression, term, value);
}
