/** Getting about in the tree. */
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node, NodeKind, NodeOf } from '../../model/node.js';
import type { Span } from '../../model/source.js';
import type { Loop } from '../../model/statements.js';
import { previousToken, tokenBefore } from '../../model/tokens.js';

export function isExpression(node: Node): node is Expression {
  return 'parentheses' in node;
}

export function isDeclaration(node: Node): node is Declaration {
  return 'usr' in node;
}

export function isLoop(node: Node): node is Loop {
  return node.kind === 'for' || node.kind === 'while' || node.kind === 'do' || node.kind === 'rangeFor';
}

/** The nearest node of one kind around `node`. */
export function enclosing<Kind extends NodeKind>(node: Node, kind: Kind): NodeOf<Kind> | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) if (outer.kind === kind) return outer as NodeOf<Kind>;
  return undefined;
}

/** The function or lambda that `node` is in. */
export function enclosingFunction(node: Node): FunctionDecl | undefined {
  return enclosing(node, 'function');
}

export function contains(outer: Node, inner: Node): boolean {
  for (let node: Node | undefined = inner; node; node = node.parent) if (node === outer) return true;
  return false;
}

/** Calls `visit` on `root` and all below it, parents first, in source order. Returning false skips a node's children. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i] as Node);
  }
}

/** Nothing below such a node runs when the code around it does. */
function suspendsEvaluation(node: Node): boolean {
  return node.kind === 'function' || node.kind === 'record' || hasUnevaluatedOperand(node);
}

function hasUnevaluatedOperand(node: Node): boolean {
  return node.kind === 'typeOperand' || node.kind === 'staticAssert' || node.kind === 'query';
}

/** Like `walk`, over what runs when `root` does: not the bodies of lambdas and local classes, nor `sizeof` and its kin. */
export function walkEvaluated(root: Node, visit: (node: Node) => unknown): void {
  walk(root, (node) => visit(node) !== false && (node === root || !suspendsEvaluation(node)));
}

/** The first node that runs with `root` and passes `test`. */
export function findEvaluated(root: Node, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walkEvaluated(root, (node) => {
    if (!found && test(node)) found = node;
    return !found;
  });
  return found;
}

/** It stands in `sizeof`, `decltype`, a type or a `static_assert`, so it does not run on the target. */
export function isUnevaluated(node: Node): boolean {
  for (let outer = node.parent; outer && outer.kind !== 'function'; outer = outer.parent) {
    if (hasUnevaluatedOperand(outer)) return true;
  }
  return false;
}

/** Only its type matters, or whether it compiles: it stands in `decltype`, `typeof`, `noexcept(…)` or `requires`. */
export function isOnlyTyped(node: Node): boolean {
  for (let outer = node.parent; outer && outer.kind !== 'function'; outer = outer.parent) {
    if (outer.kind === 'query' && (outer.operator === 'noexcept' || outer.operator === 'requires')) return true;
    if (outer.kind === 'typeOperand' && followsTypeQuery(outer.span)) return true;
  }
  return false;
}

function followsTypeQuery({ file, start }: Span): boolean {
  let token = tokenBefore(file, start);
  while (token?.text === '(') token = previousToken(token);
  return /^_*(?:decltype|typeof)_*$/.test(token?.text ?? '');
}

/** The nearest declaration that is or holds `node`. */
export function enclosingDeclaration(node: Node): Declaration | undefined {
  for (let outer: Node | undefined = node; outer; outer = outer.parent) if (isDeclaration(outer)) return outer;
  return undefined;
}

/** It is part of a template as written, where types and values may be unknown. */
export function isInTemplate(node: Node): boolean {
  return enclosingDeclaration(node)?.isTemplated ?? false;
}

export function isInInstantiation(node: Node): boolean {
  return enclosingDeclaration(node)?.isInstantiated ?? false;
}

export function isInProject(node: Node): boolean {
  return (isDeclaration(node) ? node.nameSpan : node.span).file.origin === 'project';
}
