/** Which type parameters of a template stand for values that it compares. */
import type { FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Binary, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { memoize } from '../../model/memoize.js';
import { isNullConstant } from '../ast/operands.js';
import { isComparison } from '../ast/operators.js';
import { walk } from '../ast/tree.js';
import { nameSet } from '../../model/word-lists.js';

interface ParameterComparison {
  readonly comparison: Binary;
  /** The positions of the template parameters that are the types of its operands. */
  readonly positions: readonly number[];
}

const isStep = nameSet('* ++ --');
const isOffset = nameSet('+ - += -=');
const isIteratorFunction = nameSet('next prev advance distance');

/** Parameters that the template also dereferences or steps are meant for pointers or iterators, and are left out. */
export const parameterComparisons = memoize(findComparisons);

function findComparisons(template: FunctionDecl | RecordDecl): readonly ParameterComparison[] {
  const comparisons: Binary[] = [];
  const followed = new Set<object>();
  const definedOutside = template.kind === 'record' ? template.methods.filter((each) => each.entity !== each) : [];
  for (const root of [template, ...definedOutside.map(({ entity }) => entity)]) {
    walk(root, (node) => {
      if (node.kind === 'binary' && isComparison(node.operator) && [node.left, node.right].every(isOpaqueValue))
        comparisons.push(node);
      for (const operand of followedOperands(node)) followed.add(valueType(operand).identity);
    });
  }
  const parameters = template.templateParameters.map(({ form, type }) => form === 'type' && type.identity);
  return comparisons.flatMap((comparison) => {
    const types = [comparison.left, comparison.right].map((operand) => valueType(operand).identity);
    const positions = types.map((type) => parameters.indexOf(type)).filter((position) => position >= 0);
    return positions.length > 0 && !types.some((type) => followed.has(type)) ? { comparison, positions } : [];
  });
}

/** Clang leaves the type of `items[i]` and `*item` open in a template, even where it follows from the declaration. */
function valueType(value: Expression): Type {
  const holder =
    value.kind === 'subscript'
      ? value.base
      : value.kind === 'unary' && value.operator === '*'
        ? value.operand
        : undefined;
  const type = holder?.type;
  if (type?.kind === 'array') return type.element;
  return type?.kind === 'pointer' ? type.pointee : value.type;
}

/** Next to a null, a `T()` or a pointer, an operand is known to be an address. */
function isOpaqueValue(operand: Expression): boolean {
  const isValueInitialised =
    (operand.kind === 'construct' || operand.kind === 'cast') &&
    operand.children.every(({ kind }) => kind === 'mention' || kind === 'initializerList' || kind === 'literal');
  return valueType(operand).kind === 'dependent' && !isNullConstant(operand) && !isValueInitialised;
}

function followedOperands(node: Node): readonly Expression[] {
  switch (node.kind) {
    case 'unary':
      return isStep(node.operator) ? [node.operand] : [];
    case 'member':
      return node.isArrow ? [node.object] : [];
    case 'subscript':
      return [node.base];
    case 'binary':
      return isOffset(node.operator) ? [node.left] : [];
    case 'assignment':
      return isOffset(node.operator) ? [node.target] : [];
    case 'delete':
      return [node.operand];
    case 'call':
      return node.callee?.kind === 'name' && isIteratorFunction(node.callee.name) ? node.arguments : [];
    default:
      return [];
  }
}
