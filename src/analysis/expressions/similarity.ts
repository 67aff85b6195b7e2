/** Whether two pieces of code say the same. */
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { textOf } from '../../model/tokens.js';
import { isNullConstant, uncast } from '../ast/operands.js';
import { isDeclaration, isExpression } from '../ast/tree.js';

/** Settles a pair of nodes in its own way, or leaves it to the comparison of their structure. */
type Verdict = (a: Node, b: Node) => boolean | undefined;

/** What a node says beyond its kind and its children. Locals go by their names. */
export function traitsOf(node: Node): readonly unknown[] {
  switch (node.kind) {
    case 'literal':
      return [node.form, node.constant ?? (node.form === 'string' ? stringOf(node) : node.text)];
    case 'name':
    case 'member': {
      const { declaration } = node;
      const isLocal = declaration?.kind === 'variable' && declaration.duration === 'automatic';
      return [node.name, isLocal ? undefined : declaration];
    }
    case 'unary':
      return [node.operator, node.isPostfix];
    case 'binary':
    case 'assignment':
      return [node.operator];
    case 'query':
      return [node.operator, node.constant];
    case 'call':
    case 'construct':
      return [node.target];
    case 'cast':
      return [node.type.identity];
    case 'new':
      return [node.allocated.identity, node.isArray];
    case 'delete':
      return [node.isArray];
    case 'mention':
      return [node.declaration];
    case 'variable':
      return [node.name, node.type.identity, node.duration];
    case 'goto':
      return [node.label];
    case 'asm':
    case 'otherExpression':
    case 'otherStatement':
      return [textOf(node.span)];
    default:
      return [isDeclaration(node) ? node.name : undefined];
  }
}

/** `text` has only the first of several adjacent literals, so the length and the place tell the rest. */
function stringOf(literal: Expression & { kind: 'literal' }): string {
  return `${literal.text} ${literal.type.size} ${literal.macro ? '' : textOf(literal.span)}`;
}

export function isSameCode(first: Node, second: Node, verdict?: Verdict): boolean {
  const pending: [Node, Node][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    const settled = verdict?.(a, b);
    if (settled === false) return false;
    if (settled) continue;
    if (a.kind !== b.kind || a.children.length !== b.children.length) return false;
    const others = traitsOf(b);
    if (traitsOf(a).some((trait, i) => trait !== others[i])) return false;
    a.children.forEach((child, i) => pending.push([child, b.children[i] as Node]));
  }
  return true;
}

/** A text that is equal for equal values: of a number, an enumerator, a null pointer or a string literal. */
export function constantKey(node: Node): string | undefined {
  if (!isExpression(node)) return undefined;
  if (node.constant !== undefined) return String(node.constant);
  if (isNullConstant(node)) return '0';
  const inner = uncast(node);
  return inner.kind === 'literal' && inner.form === 'string' ? `${inner.text} ${inner.type.size}` : undefined;
}
