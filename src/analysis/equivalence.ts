/** Whether two expressions say the same thing. */
import type { Expression } from '../model/expressions.js';
import type { Node } from '../model/node.js';
import { isEffectFree } from './library/effects.js';
import { libraryClassName } from './library/table.js';
import { unconverted } from './operands.js';
import { modificationOf } from './operators.js';
import { findEvaluated, isExpression } from './tree.js';
import { isSameType } from './types.js';

function isSameNode(a: Node, b: Node): boolean {
  switch (a.kind) {
    case 'name':
    case 'member':
      return b.kind === a.kind && a.declaration === b.declaration && a.name === b.name;
    case 'literal':
      return b.kind === a.kind && (a.constant === undefined ? a.text === b.text : a.constant === b.constant);
    case 'unary':
      return b.kind === a.kind && a.operator === b.operator && a.isPostfix === b.isPostfix;
    case 'binary':
      return b.kind === a.kind && a.operator === b.operator;
    case 'call':
      return b.kind === a.kind && a.target === b.target;
    case 'cast':
      return b.kind === a.kind && isSameType(a.type, b.type);
    case 'this':
    case 'subscript':
    case 'conditional':
      return b.kind === a.kind;
    default:
      return false;
  }
}

/** The same operations on the same things, whatever the parentheses, qualifiers and implicit conversions. */
export function isSameExpression(first: Expression, second: Expression): boolean {
  const [a, b] = [unconverted(first), unconverted(second)];
  if (!isSameNode(a, b)) return false;
  const [ours, theirs] = [a.children.filter(isExpression), b.children.filter(isExpression)];
  return ours.length === theirs.length && ours.every((each, i) => isSameExpression(each, theirs[i] as Expression));
}

function mayDiffer(node: Node): boolean {
  if (!isExpression(node)) return false;
  if (node.type.isVolatile || modificationOf(node)) return true;
  if (node.kind !== 'call') return false;
  const { target } = node;
  if (target && libraryClassName(node.object?.type ?? node.type)?.includes('atomic')) return true;
  return !target || !(target.isConst || target.isConstexpr || isEffectFree(target));
}

/** Evaluating it twice in a row gives one value, and changes nothing. */
export function isRepeatable(expression: Expression): boolean {
  return findEvaluated(expression, mayDiffer) === undefined;
}
