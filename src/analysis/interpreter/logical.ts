/** `&&` and `||` as terms, so that a whole condition that is tested twice is seen to be the same. */
import type { Expression } from '../../model/expressions.js';
import { isLogical, modificationOf } from '../ast/operators.js';
import { findEvaluated } from '../ast/tree.js';
import { BOOLEAN } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import { MAX_WEIGHT, type Term } from '../domains/terms.js';

function changesSomething(expression: Expression): boolean {
  return findEvaluated(expression, (node) => modificationOf(node) !== undefined) !== undefined;
}

/** The term of `&&` or `||`. It is made of its operands' only if they still mean what they did when each was tested. */
export function logicalTerm(frame: Frame, whole: Expression): Term {
  const { terms } = frame;
  let isFirst = true;
  const build = (expression: Expression, depth: number): Term | undefined => {
    if (depth > MAX_WEIGHT / 4) return undefined;
    if (isLogical(expression)) {
      const left = build(expression.left, depth + 1);
      const right = left && build(expression.right, depth + 1);
      return left && right && terms.make(expression.operator, BOOLEAN, [left, right]);
    }
    if (expression.kind === 'unary' && expression.operator === '!' && isLogical(expression.operand)) {
      const operand = build(expression.operand, depth + 1);
      return operand && terms.not(operand);
    }
    const term = frame.results.get(expression)?.term;
    const isLater = !isFirst;
    isFirst = false;
    if (!term || (isLater && (term.withParts.some(({ kind }) => kind === 'temporary') || changesSomething(expression))))
      return undefined;
    return term;
  };
  const term = build(whole, 0);
  return term && term.weight <= MAX_WEIGHT ? term : terms.temporary(whole, BOOLEAN);
}
