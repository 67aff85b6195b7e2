/** Which type parameters of a template stand for values that it compares. */
import type { FunctionDecl, RecordDecl, TemplateParameterDecl } from '../../model/declarations.js';
import type { Binary, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { nameSet } from '../library/table.js';
import { memoize } from '../memoize.js';
import { isNullConstant } from '../operands.js';
import { walk } from '../tree.js';

export interface ComparedParameter {
  readonly index: number;
  readonly parameter: TemplateParameterDecl;
  readonly comparison: Binary;
}

const isComparison = nameSet('== != < > <= >=');
const isStep = nameSet('* ++ --');
const isOffset = nameSet('+ - += -=');
const isIteratorFunction = nameSet('next prev advance distance');

/** Parameters that the template also dereferences or steps are meant for pointers or iterators, and are left out. */
export const comparedParameters = memoize(findCompared);

function findCompared(template: FunctionDecl | RecordDecl): readonly ComparedParameter[] {
  const comparisons = new Map<object, Binary>();
  const followed = new Set<object>();
  const definedOutside = template.kind === 'record' ? template.methods.filter((each) => each.entity !== each) : [];
  for (const root of [template, ...definedOutside.map(({ entity }) => entity)]) {
    walk(root, (node) => {
      if (node.kind === 'binary' && isComparison(node.operator) && [node.left, node.right].every(isOpaqueValue)) {
        for (const { identity } of [node.left, node.right].map(valueType))
          if (!comparisons.has(identity)) comparisons.set(identity, node);
      }
      for (const operand of followedOperands(node)) followed.add(valueType(operand).identity);
    });
  }
  return template.templateParameters.flatMap((parameter, index) => {
    const comparison =
      parameter.form === 'type' && !followed.has(parameter.type.identity) && comparisons.get(parameter.type.identity);
    return comparison ? { index, parameter, comparison } : [];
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
