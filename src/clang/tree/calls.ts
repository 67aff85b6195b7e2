/** Calls of functions, operators and constructors, which libclang all shows as one kind. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { MacroOrigin, Span } from '../../model/source.js';
import { outerSpan } from '../../model/tokens.js';
import type { Cursor, RawLocation } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isExpressionKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { implementationOf } from './declaration.js';
import { ExpressionNode, macroOfConsumer } from './expression.js';
import { readExpression, readOpaque } from './expressions.js';
import { adopt, complete, NO_NODES, nodeOf } from './node.js';
import { readUnresolvedOperator } from './operators.js';
import type { Reader } from './reader.js';
import { bindExplicitObject, withoutWrappers } from './references.js';
import { readTypeParts } from './type-parts.js';

class CallNode extends ExpressionNode {
  declare readonly form: Call['form'];
  declare readonly target: FunctionDecl | undefined;
  declare readonly arguments: readonly Expression[];
  declare readonly callee: Expression | undefined;
  declare readonly object: Expression | undefined;

  get isVirtual(): boolean {
    return Boolean(this.target?.isVirtual) && (this.form === 'operator' || clang.isDynamicCall(this.cursor));
  }

  override get anchor(): RawLocation {
    return clang.location((this.cursor as RawNode).kids[this.form === 'operator' ? 1 : 0] as Cursor);
  }

  protected override readSpan(): Span {
    return this.form === 'conversion' ? outerSpan(this.object as Expression) : super.readSpan();
  }

  /** A macro that only renames a function does not make the call its own. */
  protected override readMacro(): MacroOrigin | undefined {
    if (this.form === 'conversion') return macroOfConsumer(this);
    const macro = super.readMacro();
    const use = this.callee && macro?.expansion?.span;
    return use && this.reader.places.files.point(this.extent.end).offset > use.end ? undefined : macro;
  }

  protected override mayBeConstant(): boolean {
    const isValue = ({ type }: Expression): boolean => type.kind === 'integer' || type.kind === 'floating';
    return this.target !== undefined && this.arguments.every((each) => !isValue(each) || each.constant !== undefined);
  }
}

class ConstructNode extends ExpressionNode implements Construct {
  readonly kind = 'construct';
  target: FunctionDecl | undefined = undefined;
  arguments: readonly Expression[] = NO_NODES;
  #isImplicit: boolean | undefined;

  get isImplicit(): boolean {
    return (this.#isImplicit ??= this.readIsImplicit());
  }

  private readIsImplicit(): boolean {
    const { parent, children } = this;
    const { places } = this.reader;
    const isNamed =
      children.length > this.arguments.length || (parent?.kind === 'cast' && parent.style === 'functional');
    if (isNamed || children.length > 1 || parent?.kind === 'memberInitializer' || parent?.kind === 'new') return false;
    if (parent?.kind === 'variable' || parent?.kind === 'field') {
      const [, next, afterNext] = places.words(implementationOf(parent).anchor, 3);
      if (next === '(' || next === '{' || (next === '=' && afterNext === '{')) return false;
      if (next === '=' || children.length === 0) return this.type.kind === 'record' || this.type.kind === 'array';
    }
    const first = (this.cursor as RawNode).kids[0];
    return children.length === 1 && first !== undefined && clang.extent(first).begin === this.extent.begin;
  }

  protected override readSpan(): Span {
    if (!this.isImplicit) return super.readSpan();
    return this.arguments[0] ? outerSpan(this.arguments[0]) : this.reader.places.span(this.extent, undefined);
  }

  protected override readMacro(): MacroOrigin | undefined {
    return this.isImplicit ? macroOfConsumer(this) : super.readMacro();
  }
}

/** A constructor call, or a value such as `int()`. */
export function construct(
  reader: Reader,
  raw: RawNode,
  target?: FunctionDecl,
  args: readonly Expression[] = NO_NODES,
  typeParts: readonly Node[] = NO_NODES,
): Construct {
  const node = new ConstructNode(reader, raw);
  node.target = target;
  node.arguments = args;
  node.children = adopt(node, typeParts.length > 0 ? [...typeParts, ...args] : args);
  return node;
}

/** A default argument has no place and nothing below it. */
function isDefaultArgument(kid: RawNode): boolean {
  return kid.kind === CursorKind.UnexposedExpr && kid.kids.length === 0 && clang.extent(kid).begin === 0;
}

export function readArguments(reader: Reader, kids: readonly RawNode[]): Expression[] {
  return kids
    .filter((kid) => isExpressionKind(kid.kind) && !isDefaultArgument(kid))
    .map((kid) => readExpression(reader, kid));
}

export function readCall(reader: Reader, raw: RawNode): Expression {
  const { kids } = raw;
  const count = clang.argumentCount(raw);
  const referenced = clang.referenced(raw);
  if (count < 0) return readUnresolvedConstruct(reader, raw);
  if (referenced.kind === CursorKind.Constructor) {
    const split = kids.length - count;
    const target = reader.entity(referenced) as FunctionDecl;
    return construct(
      reader,
      raw,
      target,
      readArguments(reader, kids.slice(split)),
      readTypeParts(reader, kids.slice(0, split)),
    );
  }
  const [first, second] = kids;
  if (!first) return readOpaque(reader, raw);
  if (kids.length === count) return readElidable(reader, raw, first);
  const symbol = second && withoutWrappers(second);
  if (symbol?.kind === CursorKind.Name) {
    const target = reader.entity(referenced);
    if (target?.kind === 'function' && target.operator && clang.referenced(symbol).a === referenced.a) {
      return readOperatorCall(reader, raw, target);
    }
    const overloads = target ? undefined : symbol.kids.find(({ kind }) => kind === CursorKind.OverloadedRef);
    const operator = overloads && /^operator(\W+)$/.exec(clang.spelling(overloads))?.[1];
    if (operator) return readUnresolvedOperator(reader, raw, operator);
  }
  return readPlainCall(reader, raw, first);
}

/** Before C++17 a copy stands where later standards have none. That of a returned variable they keep too. */
function readElidable(reader: Reader, raw: RawNode, kid: RawNode): Expression {
  const source = readExpression(reader, kid);
  const { type } = source;
  if (source.kind !== 'name' || type.kind !== 'record') return source;
  const { methods } = type.declaration;
  const special = (name: FunctionDecl['special']): FunctionDecl | undefined =>
    methods.find((method) => method.special === name);
  return construct(reader, raw, (special('moveConstructor') ?? special('copyConstructor'))?.entity, [source]);
}

/** `T(a, b)` in a template. Nothing marks where the type's own expressions end, but the arguments follow its bracket. */
function readUnresolvedConstruct(reader: Reader, raw: RawNode): Expression {
  const isArgument = (kid: RawNode): boolean =>
    isExpressionKind(kid.kind) &&
    (kid.kind === CursorKind.InitList || reader.places.tokenBefore(clang.extent(kid).begin)?.text === '(');
  const lastName = raw.kids.findLastIndex(({ kind }) => !isExpressionKind(kind));
  const found = raw.kids.findIndex((kid, i) => i > lastName && isArgument(kid));
  const split = found < 0 ? lastName + 1 : found;
  return construct(
    reader,
    raw,
    undefined,
    readArguments(reader, raw.kids.slice(split)),
    readTypeParts(reader, raw.kids.slice(0, split)),
  );
}

function readOperatorCall(reader: Reader, raw: RawNode, target: FunctionDecl): Call {
  const operands = readArguments(reader, raw.kids.toSpliced(1, 1));
  const object = target.role === 'free' ? undefined : operands[0];
  const args = object ? operands.slice(1) : operands;
  const fields = {
    kind: 'call',
    form: 'operator',
    target,
    callee: undefined,
    object,
    arguments: args,
    operator: target.operator,
  } as const;
  return complete(new CallNode(reader, raw), fields, operands);
}

function readPlainCall(reader: Reader, raw: RawNode, first: RawNode): Call {
  const bare = withoutWrappers(first);
  const isFunctionName =
    bare !== first && bare.kind === CursorKind.Name && clang.referenced(bare).kind === CursorKind.Function;
  let callee = readExpression(reader, isFunctionName ? bare : first);
  if (callee.kind === 'conversion' && callee.conversion === 'functionDecay') callee = callee.operand;
  const named = callee.kind === 'name' || callee.kind === 'member' ? callee.declaration : undefined;
  const target = named?.kind === 'function' ? named : undefined;
  const args = readArguments(reader, raw.kids.slice(1));
  if (callee.kind === 'name' && target?.objectParameter && args[0])
    callee = bindExplicitObject(reader, bare, args.shift() as Expression);
  const isBound = callee.kind === 'member' && (!named || (target && !target.isStatic));
  const isThroughPointer = callee.kind === 'binary' && callee.operator.endsWith('*') && callee.type.kind === 'other';
  const object =
    callee.kind === 'member' && isBound
      ? callee.object
      : callee.kind === 'binary' && isThroughPointer
        ? callee.left
        : undefined;
  const isImplicit =
    target?.role === 'conversion' &&
    object !== undefined &&
    reader.places.token(nodeOf(callee).anchor)?.text !== 'operator';
  const form = isImplicit ? 'conversion' : object ? 'member' : 'function';
  const fields = { kind: 'call', form, target, callee, object, arguments: args, operator: undefined } as const;
  return complete(new CallNode(reader, raw), fields, [callee, ...args]);
}
