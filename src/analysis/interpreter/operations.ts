/** The operands on which an operation can fail: the pointer gone through, the divisor, the shift count. */
import type { Expression } from '../../model/expressions.js';
import { isOffsetComputation } from '../ast/access.js';
import { operationOf } from '../ast/operators.js';

/** As in `&p[i]` and `&*p`, which only work out an address. */
export function isOnlyAddressed({ parent }: Expression): boolean {
  return parent?.kind === 'unary' && parent.operator === '&';
}

function pointerOperand(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case 'unary':
      return expression.operator === '*' && !isOnlyAddressed(expression) ? expression.operand : undefined;
    case 'subscript':
      return isOnlyAddressed(expression) ? undefined : expression.base;
    case 'binary':
      return expression.operator === '->*' ? expression.left : undefined;
    case 'member': {
      if (expression.object.kind === 'this' || expression.object.type.kind !== 'pointer') return undefined;
      const { declaration } = expression;
      const needsObject = declaration?.kind === 'function' ? !declaration.isStatic : declaration?.kind === 'field';
      return needsObject && !isOffsetComputation(expression) ? expression.object : undefined;
    }
    default:
      return undefined;
  }
}

/** The raw pointer that `*`, `->`, `->*` or `[]` goes through. */
export function dereferencedPointer(expression: Expression): Expression | undefined {
  const pointer = pointerOperand(expression);
  const isSmart = pointer?.kind === 'call' && pointer.operator === '->';
  return pointer && !isSmart && pointer.type.kind === 'pointer' ? pointer : undefined;
}

/** The operands of a built-in operator, in its plain or its assigning form. */
export function operandsOfOperator(
  expression: Expression,
  ...operators: string[]
): readonly [Expression, Expression] | undefined {
  const operation =
    expression.kind === 'binary' || expression.kind === 'assignment' ? operationOf(expression) : undefined;
  return operation && operators.includes(operation.operator) ? [operation.left, operation.right] : undefined;
}

export function divisorOf(expression: Expression): Expression | undefined {
  return operandsOfOperator(expression, '/', '%')?.[1];
}

export function shiftCountOf(expression: Expression): Expression | undefined {
  return operandsOfOperator(expression, '<<', '>>')?.[1];
}
