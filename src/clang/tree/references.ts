/** Names, member accesses and `this`. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression, Member, Name, This } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { MacroOrigin, Span } from '../../model/source.js';
import { tokensIn } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isExpressionKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { ExpressionNode } from './expression.js';
import { readExpression } from './expressions.js';
import { meaning } from './meanings.js';
import { adopt, complete, NO_NODES } from './node.js';
import type { Reader } from './reader.js';
import { readOverloads, readTypeParts } from './type-parts.js';
import { decayed, withConst } from './types.js';

abstract class ReferenceNode extends ExpressionNode {
  #declaration: Declaration | undefined | null = null;

  get declaration(): Declaration | undefined {
    if (this.#declaration === null) this.#declaration = this.reader.entity(clang.referenced(this.cursor));
    return this.#declaration;
  }

  get candidates(): readonly Declaration[] {
    return this.declaration ? NO_NODES : readOverloads(this.reader, clang.referenced(this.cursor));
  }

  get name(): string {
    if (this.declaration) return this.declaration.name;
    const overloads = clang.referenced(this.cursor);
    return overloads.kind === CursorKind.OverloadedRef ? clang.spelling(overloads) : this.lastWord();
  }

  /** libclang has no name for what is dependent. It is the last one written, template arguments aside. */
  private lastWord(): string {
    if (this.macro) return this.children.length === 0 ? (this.reader.places.token(this.anchor)?.text ?? '') : '';
    let depth = 0;
    for (const { text, kind } of tokensIn(this.span).toReversed()) {
      if (text === '>' || text === '>>') depth += text.length;
      else if (text === '<') depth--;
      else if (depth <= 0 && kind === 'identifier') return text;
    }
    return '';
  }

  protected override readType(): Type {
    const type = super.readType();
    if (type.kind !== 'array' && type.kind !== 'function') return type;
    const { declaration } = this;
    const isParameter = declaration?.kind === 'variable' && declaration.role === 'parameter';
    return isParameter && declaration.type.kind !== 'reference' ? decayed(this.reader, type) : type;
  }

  protected override mayBeConstant(): boolean {
    const { declaration } = this;
    if (declaration?.kind === 'variable' && declaration.role === 'parameter') return false;
    return declaration?.kind === 'enumerator' || !declaration || (this.type.isConst && !this.type.isVolatile);
  }
}

class NameNode extends ReferenceNode implements Name {
  readonly kind = 'name';

  get visible(): Declaration | undefined {
    return this.declaration && this.reader.declaration(clang.referenced(this.cursor));
  }
}

class MemberNode extends ReferenceNode implements Member {
  readonly kind = 'member';
  object!: Expression;

  get isArrow(): boolean {
    const { type, span } = this.object;
    if (type.kind !== 'dependent') return type.kind === 'pointer';
    return tokensIn({ ...this.span, start: span.end }).find(({ text }) => text !== ')')?.text === '->';
  }

  get isQualified(): boolean {
    return (
      this.children.some(({ kind }) => kind === 'mention') && this.reader.places.tokenBefore(this.anchor)?.text === '::'
    );
  }
}

class ThisNode extends ExpressionNode implements This {
  readonly kind = 'this';

  get isImplicit(): boolean {
    return this.reader.places.token(this.anchor)?.text !== 'this';
  }
}

/** libclang leaves out an implicit `this` unless it is converted. */
class ImplicitThisNode extends ExpressionNode implements This {
  readonly kind = 'this';
  readonly isImplicit = true;

  protected override readType(): Type {
    let owner: Node | undefined = this.parent;
    while (owner && owner.kind !== 'field' && (owner.kind !== 'function' || owner.role === 'lambda'))
      owner = owner.parent;
    const record = (owner as FunctionDecl | undefined)?.record ?? (this.parent as Member).declaration?.scope;
    const type = record?.kind === 'record' ? record.type : super.readType();
    return this.reader.pointerTo(owner?.kind === 'function' && owner.isConst ? withConst(this.reader, type) : type);
  }

  protected override readSpan(): Span {
    return (this.parent as Member).span;
  }

  protected override readMacro(): MacroOrigin | undefined {
    return this.parent?.macro;
  }

  protected override mayBeConstant(): boolean {
    return false;
  }
}

/** The `this` behind the name of an explicit object parameter. */
class ExplicitObjectNode extends ExpressionNode implements This {
  readonly kind = 'this';
  readonly isImplicit = true;

  protected override readType(): Type {
    return this.reader.pointerTo(super.readType());
  }
}

/** It is a member function's explicit object parameter, and refers to the object rather than holding a copy. */
export function standsForThis(variable: VariableDecl): boolean {
  const { parent, type } = variable;
  const isObject = parent?.kind === 'function' && parent.objectParameter === variable;
  return isObject && type.kind === 'reference' && parent.role !== 'lambda';
}

/** libclang shows `a.f()` as `f(a)` when `f` has an explicit object parameter, and `p->f()` as `f(*p)`. */
export function bindExplicitObject(reader: Reader, name: RawNode, argument: Expression): Member {
  const node = new MemberNode(reader, name);
  const object = (argument.kind === 'construct' && argument.isImplicit && argument.arguments[0]) || argument;
  const isArrow = object.kind === 'unary' && object.operator === '*' && object.span.start === object.operand.span.start;
  node.object = isArrow ? object.operand : object;
  node.children = adopt(node, [node.object]);
  return node;
}

export function readThis(reader: Reader, raw: RawNode): This {
  return new ThisNode(reader, raw);
}

export function readName(reader: Reader, raw: RawNode): Expression {
  const node = new NameNode(reader, raw);
  const [first] = raw.kids;
  if (reader.language === 'c' && node.declaration?.kind === 'enumerator') return meaning(node, node.declaration.type);
  if (reader.standard >= 2023 && node.declaration?.kind === 'variable' && standsForThis(node.declaration)) {
    const operand = new ExplicitObjectNode(reader, raw);
    const fields = { kind: 'unary', operator: '*', isPostfix: false, operand } as const;
    return complete(new ExpressionNode(reader, raw), fields, [operand]);
  }
  if (!first) return node;
  // A template's value parameter in an instantiation holds the argument, which may be a function or an object.
  if (raw.kids.length === 1 && isExpressionKind(first.kind) && clang.location(first) === node.anchor) {
    const value = readExpression(reader, first);
    return value.constant === undefined ? value : node;
  }
  node.children = adopt(node, readTypeParts(reader, raw.kids));
  return node;
}

export function readMemberAccess(reader: Reader, raw: RawNode): Member {
  const node = new MemberNode(reader, raw);
  const object = raw.kids.find((kid) => isExpressionKind(kid.kind) && isObject(node, kid));
  const written = withoutAnonymousSteps(object);
  node.object = written ? readExpression(reader, written) : new ImplicitThisNode(reader, raw);
  const others = raw.kids.length > Number(object !== undefined) ? raw.kids.filter((kid) => kid !== object) : NO_NODES;
  node.children = adopt(node, [node.object, ...readTypeParts(reader, others)]);
  return node;
}

/** libclang leaves out only the last step through anonymous structs and unions. */
function withoutAnonymousSteps(object: RawNode | undefined): RawNode | undefined {
  if (object?.kind !== CursorKind.Member) return object;
  const field = clang.referenced(object);
  const isStep = field.kind === CursorKind.Field && clang.isAnonymousRecord(clang.typeDeclaration(clang.type(field)));
  return isStep ? withoutAnonymousSteps(object.kids[0]) : object;
}

/** Any other expression below a member access is a template argument. */
function isObject(member: MemberNode, kid: RawNode): boolean {
  const { declaration } = member;
  const hasNoArguments = declaration?.kind === 'field' && (member.cursor as RawNode).kids.length === 1;
  return (
    hasNoArguments || withoutWrappers(kid).kind === CursorKind.This || clang.extent(kid).begin === member.extent.begin
  );
}

/** What is inside the implicit steps around an expression. */
export function withoutWrappers(raw: RawNode): RawNode {
  let inner = raw;
  while (inner.kind === CursorKind.UnexposedExpr && inner.kids.length === 1) inner = inner.kids[0] as RawNode;
  return inner;
}
