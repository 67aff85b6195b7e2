/** Turns expressions into operations that give their values. */
import type {
  ArithmeticOperator,
  Assignment,
  Binary,
  Cast,
  ComparisonOperator,
  Conversion,
  Expression,
  Unary,
} from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { destinationType } from '../ast/access.js';
import { unconverted } from '../ast/operands.js';
import { isComparison, isShift } from '../ast/operators.js';
import { isExpression } from '../ast/tree.js';
import { isSigned } from '../ast/types.js';
import { shiftedType } from '../expressions/promotion.js';
import { addressOf, decayed, isObject, offsetPointer, placeOfRead, toBase } from './addresses.js';
import { type Builder, sequence } from './builder.js';
import { lowerCall, lowerLambda } from './calls.js';
import { lowerDelete, lowerNew } from './initializers.js';
import { codeOf, fieldOf, storedCodeOf } from './layout.js';
import { NOWHERE, type Operation, type ScalarCode } from '../summaries/code.js';

const LOSSY = new Set(['integral', 'floating', 'floatingToIntegral']);

function constantOperation(constant: bigint | number): Operation {
  if (typeof constant === 'number') return ['real', String(constant)];
  return Number.isSafeInteger(Number(constant)) ? Number(constant) : ['integer', String(constant)];
}

/** The value of a scalar, or the address of anything else. */
export function valueOf(builder: Builder, expression: Expression): Operation {
  builder.descend();
  return builder.ascend(lowerValue(builder, expression));
}

function lowerValue(builder: Builder, expression: Expression): Operation {
  const { type } = expression;
  const code = codeOf(type);
  if (!code && type.kind !== 'void') return addressOf(builder, expression);
  const constant = type.kind === 'void' || code.startsWith('p') ? undefined : expression.constant;
  if (constant !== undefined) return constantOperation(constant);
  if (!code || !isObject(expression)) return computed(builder, expression);
  const stored = storedCodeOf(type, fieldOf(expression));
  const address = addressOf(builder, expression);
  const at = placeOfRead(builder, expression);
  return at === NOWHERE ? ['load', stored, address] : ['load', stored, address, at];
}

/** Runs an expression whose value nothing takes. Naming an object does not read it. */
export function effectOf(builder: Builder, expression: Expression): Operation {
  return isObject(expression) && !expression.type.isVolatile
    ? addressOf(builder, expression)
    : valueOf(builder, expression);
}

/** An expression that names no object. */
export function computed(builder: Builder, expression: Expression): Operation {
  switch (expression.kind) {
    case 'literal':
      return expression.form === 'null' ? ['null'] : builder.unknown(expression.type);
    case 'this':
      return builder.self;
    case 'unary':
      return lowerUnary(builder, expression);
    case 'binary':
      return lowerBinary(builder, expression);
    case 'assignment':
      return lowerAssignment(builder, expression);
    case 'conversion':
    case 'cast':
      return lowerConversion(builder, expression);
    case 'conditional': {
      const { condition, whenTrue, whenFalse } = expression;
      const [test, yes, no] = [valueOf(builder, condition), valueOf(builder, whenTrue), valueOf(builder, whenFalse)];
      return ['choose', test, yes, no, builder.testing(condition)];
    }
    case 'call':
      return lowerCall(builder, expression);
    case 'lambda':
      return lowerLambda(builder, expression);
    case 'new':
      return lowerNew(builder, expression);
    case 'delete':
      return lowerDelete(builder, expression);
    case 'throw':
      return ['block', [['do', opaque(builder, expression)], ['throw']], 0];
    case 'initializerList':
    case 'construct': {
      const [first] = expression.kind === 'construct' ? expression.arguments : expression.elements;
      if (!codeOf(expression.type)) return opaque(builder, expression);
      return first ? valueOf(builder, first) : ['convert', codeOf(expression.type), 0];
    }
    case 'statementExpression': {
      const { statements } = expression.body;
      const last = statements.at(-1);
      const result = last?.kind === 'expressionStatement' ? last.expression : undefined;
      const body = builder.nested(() => builder.statementsOf(builder, result ? statements.slice(0, -1) : statements));
      return ['block', body, result ? valueOf(builder, result) : 0];
    }
    case 'query':
    case 'name':
      return builder.unknown(expression.type);
    default:
      return opaque(builder, expression);
  }
}

/** Code that is not understood. It may or may not run its operands, and do anything to the objects in them. */
export function opaque(builder: Builder, expression: Expression): Operation {
  const operands = expression.children
    .filter(isExpression)
    .map((child): Operation => ['choose', ['unknown', 'u1', 'reads', 0], escaping(builder, child), 0, NOWHERE]);
  return builder.unknown(expression.type, 'changes', operands);
}

function escaping(builder: Builder, operand: Expression): Operation {
  return ['unknown', '', 'changes', effectOf(builder, operand)];
}

function lowerUnary(builder: Builder, expression: Unary): Operation {
  const { operator, operand, type } = expression;
  const code = codeOf(type);
  switch (operator) {
    case '&':
      return addressOf(builder, operand);
    case '*':
    case '+':
      return valueOf(builder, operand);
    case '!':
      return ['not', valueOf(builder, operand)];
    case '-': {
      const at = code.startsWith('s') ? builder.place(expression, type.spelling) : NOWHERE;
      return ['arithmetic', code, '-', ['convert', code, 0], valueOf(builder, operand), at];
    }
    case '~':
      return ['arithmetic', code, '^', valueOf(builder, operand), ['convert', code, -1]];
    default: {
      const wide = promoted(builder, type);
      return lowerUpdate(builder, expression, operand, operator === '++' ? '+' : '-', ['convert', wide, 1], wide);
    }
  }
}

function promoted({ intBits }: Builder, type: Type): ScalarCode {
  if (type.kind === 'pointer') return `s${intBits}`;
  return type.kind !== 'floating' && (type.size ?? 0) * 8 < intBits ? `s${intBits}` : codeOf(type);
}

function lowerBinary(builder: Builder, expression: Binary): Operation {
  const { operator, left, right, type } = expression;
  if (operator === ',') return sequence([effectOf(builder, left), valueOf(builder, right)]);
  if (operator === '.*' || operator === '->*' || operator === '<=>') return opaque(builder, expression);
  const [a, b] = [valueOf(builder, left), valueOf(builder, right)];
  if (operator === '&&' || operator === '||') return [operator === '&&' ? 'and' : 'or', a, b];
  if (isComparison(operator)) {
    const isFollowed = codeOf(left.type) && codeOf(right.type);
    return isFollowed ? ['compare', operator as ComparisonOperator, a, b] : builder.unknown(type, 'reads', [a, b]);
  }
  if (type.kind === 'pointer') {
    const [pointer, count] = left.type.kind === 'pointer' ? [a, b] : [b, a];
    return offsetPointer(builder, expression, pointer, count, operator === '-', 'move');
  }
  if (left.type.kind === 'pointer') return ['difference', codeOf(type), a, b, left.type.pointee.size ?? 1];
  if (!codeOf(type)) return builder.unknown(type, 'reads', [a, b]);
  return arithmetic(builder, expression, codeOf(type), operator as ArithmeticOperator, a, b);
}

/** With what the operator needs of its right operand. */
function arithmetic(
  builder: Builder,
  node: Binary | Assignment | Unary,
  code: ScalarCode,
  operator: ArithmeticOperator,
  left: Operation,
  given: Operation,
): Operation {
  let right = given;
  if (node.kind !== 'unary') {
    const [first, second] = node.kind === 'binary' ? [node.left, node.right] : [node.target, node.value];
    if ((operator === '/' || operator === '%') && !second.constant && !isInfinity(second))
      right = ['needs', 'divisor', right, builder.quoting(node, second)];
    if (isShift(operator)) {
      const type = shiftedType(first);
      const width = type.kind === 'integer' ? type.bits : (type.size ?? 0) * 8;
      const limit = Math.max(width, builder.intBits);
      if (typeof right !== 'number' || right < 0 || right >= width)
        right = ['needs', 'count', right, builder.place(node), width, limit, type.spelling];
    }
  }
  const mayOverflow =
    '+-*'.includes(operator) || code.startsWith('f') || (code.startsWith('s') && ['/', '%', '<<'].includes(operator));
  if (!mayOverflow || isSignedInUnsigned(node, code)) return ['arithmetic', code, operator, left, right];
  return ['arithmetic', code, operator, left, right, builder.place(node, node.type.spelling)];
}

/** As in `offset -= 4U`, which wraps around and back, and comes out as meant. */
function isSignedInUnsigned({ type }: Expression, code: ScalarCode): boolean {
  return isSigned(type) && code.startsWith('u');
}

/** `1.0 / 0.0` is meant. */
function isInfinity({ constant }: Expression): boolean {
  return constant === 0;
}

function lowerUpdate(
  builder: Builder,
  node: Assignment | Unary,
  target: Expression,
  operator: ArithmeticOperator,
  operand: Operation,
  wide: ScalarCode,
): Operation {
  const { type } = target;
  const stored = storedCodeOf(type, fieldOf(target));
  const address = addressOf(builder, target);
  if (!stored || !wide) return builder.unknown(node.type, 'changes', [address, operand]);
  const isPostfix = node.kind === 'unary' && node.isPostfix;
  let value: Operation;
  if (type.kind === 'pointer') value = offsetPointer(builder, node, ['current'], operand, operator === '-', 'step');
  else {
    value = arithmetic(
      builder,
      node,
      wide,
      operator,
      wide === stored ? ['current'] : ['convert', wide, ['current']],
      operand,
    );
    if (
      type.kind === 'integer' &&
      wide !== stored.replace('v', '') &&
      '+-*'.includes(operator) &&
      !isSignedInUnsigned(node, wide)
    )
      value = ['needs', 'room', value, builder.place(node, type.spelling), stored];
    if (wide !== stored) value = ['convert', type.kind === 'bool' ? codeOf(type) : stored, value];
  }
  return ['update', stored, address, value, builder.quoting(target, target), isPostfix];
}

function lowerAssignment(builder: Builder, expression: Assignment): Operation {
  const { operator, target, value } = expression;
  if (operator !== '=') {
    const plain = operator.slice(0, -1) as ArithmeticOperator;
    const wide = isShift(plain) ? promoted(builder, target.type) : codeOf(value.type);
    return lowerUpdate(builder, expression, target, plain, valueOf(builder, value), wide);
  }
  const code = storedCodeOf(target.type, fieldOf(target));
  const [address, given] = [addressOf(builder, target), valueOf(builder, value)];
  const at = builder.quoting(target, target);
  if (code) return ['store', code, address, given, at];
  if (target.type.kind !== 'record') return builder.unknown(target.type, 'changes', [address, given]);
  return ['copy', address, given, target.type.size ?? 0, at, placeOfRead(builder, value)];
}

/** A number that stands for an address. On some targets even 0 holds a register or a vector. */
function isFixedAddress({ kind, operand, type }: Conversion | Cast): boolean {
  const inner = unconverted(operand);
  if (kind !== 'cast' || inner.type.kind !== 'integer' || type.kind !== 'pointer') return false;
  const isPlainZero = inner.kind === 'literal' && (inner.form === 'null' || inner.text === '0');
  return inner.constant !== undefined && (type.pointee.isVolatile || !isPlainZero);
}

function lowerConversion(builder: Builder, expression: Conversion | Cast): Operation {
  const { operand, type } = expression;
  const from = operand.type;
  if (type.kind === 'void') return effectOf(builder, operand);
  const code = codeOf(type);
  if (from.kind === 'array' || from.kind === 'function') {
    const pointer = from.kind === 'array' ? decayed(builder, operand) : addressOf(builder, operand);
    const element = from.kind === 'array' ? from.element : from;
    return type.kind === 'pointer' ? toBase(builder, pointer, element, type.pointee) : ['convert', code, pointer];
  }
  const value = valueOf(builder, operand);
  const isOpaque = expression.kind === 'cast' && (expression.style === 'dynamic' || expression.style === 'bit');
  if (isOpaque || !codeOf(from) || isFixedAddress(expression)) return builder.unknown(type, 'keeps', [value]);
  if (type.kind === 'pointer' && from.kind === 'pointer') return toBase(builder, value, from.pointee, type.pointee);
  if (type.kind === 'bool') return ['not', ['not', value]];
  if (code === codeOf(from)) return value;
  const { kind, parent } = expression;
  if (kind === 'cast' && from.kind === 'floating')
    return ['convert', code, value, builder.place(expression, type.spelling)];
  const isHandedOver = parent?.kind === 'assignment' || destinationType(expression) !== undefined;
  const mayLose = kind === 'conversion' && LOSSY.has(expression.conversion) && isHandedOver;
  if (!mayLose) return ['convert', code, value];
  const room = parent?.kind === 'assignment' ? storedCodeOf(type, fieldOf(parent.target)) : code;
  return ['convert', code, ['needs', 'fit', value, builder.place(operand), room]];
}
