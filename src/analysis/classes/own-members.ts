/** How member functions name and set the data members of their own object. */
import type { FieldDecl, FunctionDecl } from '../../model/declarations.js';
import type { Name, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Statement } from '../../model/statements.js';
import { asWritten, isThis, uncast } from '../ast/operands.js';
import { modificationOf } from '../ast/operators.js';
import { enclosingFunction, contains, findEvaluated, isExpression, walkEvaluated } from '../ast/tree.js';

/** The data member of `*this` that the expression names, past implicit conversions and casts. */
export function ownField(node: Node): FieldDecl | undefined {
  const inner = isExpression(node) ? uncast(node) : undefined;
  return inner?.kind === 'member' && inner.declaration?.kind === 'field' && isThis(inner.object)
    ? inner.declaration
    : undefined;
}

/** The same, also for an element of a member that is an array. */
export function ownStorage(expression: Expression): FieldDecl | undefined {
  const inner = uncast(expression);
  if (inner.kind !== 'subscript') return ownField(inner);
  return uncast(inner.base).type.kind === 'array' ? ownStorage(inner.base) : undefined;
}

/** The value inside the braces of an initialiser, or the parentheses that a template keeps around it. */
export function initialValue(initializer: Expression): Expression {
  const [only, more] = initializer.children;
  const isWrapper = initializer.kind === 'otherExpression' || initializer.kind === 'initializerList';
  return isWrapper && only && !more && isExpression(only) ? only : initializer;
}

interface PlainAssignment {
  readonly target: Expression;
  readonly value: Expression;
}

/** `target = value`, built in or overloaded. */
export function plainAssignment(node: Node): PlainAssignment | undefined {
  if (node.kind === 'assignment') return node.operator === '=' ? node : undefined;
  if (node.kind !== 'call' || node.operator !== '=') return undefined;
  const [value] = node.arguments;
  return node.object && value && { target: node.object, value };
}

export interface MemberAssignment {
  readonly node: Expression;
  readonly field: FieldDecl;
  /** In a chain, `a = b = value`, the value at its end. */
  readonly value: Expression;
}

/** The statements at the top level of a function that run whenever it does, unless something throws. */
function unconditionalStatements({ body }: FunctionDecl): readonly Statement[] {
  const statements = (body?.kind === 'try' ? body.body : body)?.statements ?? [];
  const isJump = ({ kind }: Node): boolean => kind === 'return' || kind === 'goto';
  const end = statements.findIndex((each) => each.kind !== 'expressionStatement' && findEvaluated(each, isJump));
  return end < 0 ? statements : statements.slice(0, end);
}

/** The assignments at the top level of a constructor's body that are the first use there of one of its class's members. */
export function firstAssignments(constructor: FunctionDecl): readonly MemberAssignment[] {
  const found: MemberAssignment[] = [];
  const used = new Set<FieldDecl | undefined>();
  const markUsed = (root: Node): void => walkEvaluated(root, (node) => used.add(ownField(node)));
  for (const statement of unconditionalStatements(constructor)) {
    const chain: { node: Expression; target: Expression }[] = [];
    let value = statement.kind === 'expressionStatement' ? statement.expression : undefined;
    for (let link; value && (link = plainAssignment(asWritten(value))); value = link.value) {
      chain.push({ node: asWritten(value), target: link.target });
    }
    if (value) markUsed(value);
    for (const { node, target } of chain) {
      const field = target.kind === 'member' ? ownField(target) : undefined;
      if (value && field && field.record === constructor.record && !used.has(field)) found.push({ node, field, value });
    }
    if (!value || chain.length > 0) markUsed(statement);
  }
  return found;
}

/** It names a parameter that the body has changed by then. */
function isChangedBefore(use: Name): boolean {
  const { declaration } = use;
  const body = declaration?.kind === 'variable' && declaration.role === 'parameter' && enclosingFunction(use)?.body;
  const changes = (node: Node): boolean =>
    node.kind === 'name' &&
    node.declaration === declaration &&
    node.span.start < use.span.start &&
    modificationOf(node.parent as Node)?.target === node;
  return !!body && findEvaluated(body, changes) !== undefined;
}

/** Its value comes from a variable of the constructor's body, which an initialiser list cannot name. */
export function needsLocal({ value }: MemberAssignment): boolean {
  const isLocal = (node: Node): boolean =>
    node.kind === 'name' &&
    node.constant === undefined &&
    node.declaration?.kind === 'variable' &&
    (node.declaration.role === 'local' || node.declaration.role === 'binding' || isChangedBefore(node)) &&
    !contains(value, node.declaration);
  return findEvaluated(value, isLocal) !== undefined;
}

/** What gives the member its value before the constructor's body runs, if anything is written for that. */
export function initializerOf(field: FieldDecl, constructor: FunctionDecl): Expression | undefined {
  const written = constructor.initializers.find((each) => each.field === field)?.value;
  return written ?? field.initializer ?? declaredField(field)?.initializer;
}

/** An instantiation has a default member initialiser only once something has used it. */
function declaredField({ record, name, isInstantiated }: FieldDecl): FieldDecl | undefined {
  return isInstantiated ? record.pattern?.fields.find((field) => field.name === name) : undefined;
}
