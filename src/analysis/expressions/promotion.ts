/** The types that expressions would have if C++ did not promote small integers to `int`. */
import type { Expression } from '../../model/expressions.js';
import type { IntegerType, Type } from '../../model/types.js';
import type { Target } from '../../model/unit.js';
import { referenced, unconverted } from '../ast/operands.js';
import { isArithmetic, isBitwise, isShift } from '../ast/operators.js';
import { isSigned } from '../ast/types.js';
import { isConstant, isNegativeConstant } from './constant-expressions.js';

const known = new WeakMap<Expression, Type | undefined>();

/** The operands whose types make that of an `int` result; missing where it is an `int` in its own right. */
function typedOperands(expression: Expression): readonly Expression[] | undefined {
  switch (expression.kind) {
    case 'unary':
      return expression.operator === '~' || expression.operator === '+' ? [expression.operand] : undefined;
    case 'conditional':
      return [expression.whenTrue, expression.whenFalse];
    case 'binary': {
      const { operator, left, right } = expression;
      if (isShift(operator)) return [left];
      if (isBitwise(operator)) return [left, right];
      const isPlain = isArithmetic(operator) && left.type.kind === 'integer';
      return isPlain && !isNegativeConstant(left) && !isNegativeConstant(right) ? [left, right] : undefined;
    }
    default:
      return undefined;
  }
}

function prevailing(a: IntegerType | undefined, b: IntegerType): IntegerType {
  if (!a || a.isSigned !== b.isSigned) return a?.isSigned ? a : b;
  return a.bits >= b.bits ? a : b;
}

/**
 * `a | (b << 4)` of two `uint8_t` is a `uint8_t`. Missing where no integer variable lends its type, as in `1 << n`,
 * `ready ? 2 : 0` or a constant.
 */
export function typeBeforePromotion(expression: Expression): Type | undefined {
  const inner = unconverted(expression);
  const operands = isSigned(inner.type) ? typedOperands(inner) : undefined;
  if (!operands) return isConstant(inner) ? undefined : inner.type;
  if (known.has(inner)) return known.get(inner);
  let result: IntegerType | undefined;
  for (const type of operands.map(typeBeforePromotion)) if (type?.kind === 'integer') result = prevailing(result, type);
  known.set(inner, result);
  return result;
}

/** It is unsigned and stays so under promotion, which a narrow type or a narrow bit-field does not. */
export function staysUnsigned(expression: Expression, { intBits }: Target): boolean {
  const { type } = unconverted(expression);
  if (type.kind !== 'integer' || type.isSigned || type.bits < intBits) return false;
  const field = referenced(expression);
  return field?.kind !== 'field' || !field.isBitField || (field.bitWidth ?? 0) >= intBits;
}

/** The type whose width bounds a shift of the operand. A truth value and an enumerator have no width of their own. */
export function shiftedType(operand: Expression): Type {
  const inner = unconverted(operand);
  return inner.type.kind === 'bool' || referenced(inner)?.kind === 'enumerator' ? operand.type : inner.type;
}
