/** The operands of an expression that the compiler may evaluate in any order, and what in them may have side effects. */
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { operandsOf } from '../ast/operands.js';
import { isExpression, walkEvaluated } from '../ast/tree.js';
import { isVolatileRead } from './accesses.js';

/** A stretch of a list, from its first index to the one past its last. */
export type Stretch = readonly [start: number, end: number];

interface UnorderedOperands {
  /** The calls and volatile reads of the whole expression, in source order. */
  readonly items: readonly Expression[];
  /** Each operation with items in two or more operands, inner ones first, and which items each operand has. */
  readonly groups: readonly { readonly operation: Expression; readonly operands: readonly Stretch[] }[];
}

const ORDERED_OPERATOR = /^(&&|\|\||,|([-+*/%&|^]|<<|>>)?=)$/;

/** Left out are operators that order their operands, assignments, chains on a stream, and braces. */
export function unorderedOperandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'binary': {
      const mayBeStream = (node.operator === '<<' || node.operator === '>>') && node.type.isDependent;
      return ORDERED_OPERATOR.test(node.operator) || mayBeStream ? [] : [node.left, node.right];
    }
    case 'subscript':
      return [node.base, node.index];
    case 'call':
      if (node.operator === undefined || node.operator === '()') return node.arguments;
      return ORDERED_OPERATOR.test(node.operator) || /^(<<|>>)$/.test(node.operator) ? [] : operandsOf(node);
    case 'construct':
      return node.arguments.length > 1 && !isBraced(node) ? node.arguments : [];
    default:
      return [];
  }
}

function isBraced({ span, macro }: Expression): boolean {
  // The closing bracket of a constructor call in a macro's body is not at hand, so it counts as a brace.
  return macro !== undefined || span.file.text[span.end - 1] !== ')';
}

function isItem(node: Expression): boolean {
  if (node.kind === 'construct') return !node.isImplicit;
  return node.kind === 'call' || isVolatileRead(node);
}

/** `visit` is told of every node, so that a caller need not ask about any of them again. */
export function unorderedOperandsIn(root: Expression, visit: (node: Node) => void): UnorderedOperands {
  const nodes: Expression[] = [];
  walkEvaluated(root, (node) => {
    if (!isExpression(node)) return false;
    visit(node);
    nodes.push(node);
    return node.kind !== 'query';
  });
  const items: Expression[] = [];
  const starts = new Map<Node, number>();
  for (const node of nodes) {
    starts.set(node, items.length);
    if (isItem(node)) items.push(node);
  }
  const counts = new Map<Node | undefined, number>(items.map((item) => [item, 1]));
  const groups: UnorderedOperands['groups'][number][] = [];
  for (const operation of items.length > 1 ? nodes.reverse() : []) {
    const count = counts.get(operation) ?? 0;
    counts.set(operation.parent, (counts.get(operation.parent) ?? 0) + count);
    const operands = (count > 1 ? unorderedOperandsOf(operation) : []).flatMap((operand): Stretch[] => {
      const [start = 0, length = 0] = [starts.get(operand), counts.get(operand)];
      return length > 0 ? [[start, start + length]] : [];
    });
    if (operands.length > 1) groups.push({ operation, operands });
  }
  return { items, groups };
}
