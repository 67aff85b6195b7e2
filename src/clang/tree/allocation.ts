/** `new` and `delete`, whose form libclang does not tell: their tokens do. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Delete, Expression, New } from '../../model/expressions.js';
import type { Token } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isExpressionKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { ExpressionNode } from './expression.js';
import { readExpression } from './expressions.js';
import { complete } from './node.js';
import type { Reader } from './reader.js';
import { withoutWrappers } from './references.js';
import { readTypeParts } from './type-parts.js';

interface NewForm {
  isGlobal: boolean;
  placementCount: number;
  isArray: boolean;
  hasInitializer: boolean;
}

/** Reads `::new (placement) type [size] (initialiser)` as far as the start of the initialiser. */
function scanNew(tokens: Iterator<Token, undefined>): NewForm {
  const next = (): Token | undefined => tokens.next().value;
  /** Passes over a bracket that was just opened, and says what was in it. */
  const group = (): { items: number; hasBound: boolean } => {
    const found = { items: 1, hasBound: false };
    for (let depth = 1, angles = 0, token = next(); token; token = next()) {
      const { text } = token;
      if (text === '[' && depth === 1) found.hasBound = true;
      if ('([{'.includes(text)) depth++;
      if (')]}'.includes(text) && --depth === 0) break;
      if (depth === 1) angles = Math.max(0, angles + angleStep(text));
      if (text === ',' && depth === 1 && angles === 0) found.items++;
    }
    return found;
  };
  const form = { isGlobal: next()?.text === '::', placementCount: 0, isArray: false, hasInitializer: false };
  if (form.isGlobal) next();
  let token = next();
  if (token?.text === '(') {
    const { items, hasBound } = group();
    token = next();
    if (token?.kind === 'identifier' || token?.text === '::') form.placementCount = items;
    else form.isArray = hasBound;
  }
  for (let angles = 0, previous = ''; token; previous = token.text, token = next()) {
    const { text, kind } = token;
    if (text === '[' && angles === 0) form.isArray = true;
    if (text === '[' || (text === '(' && (angles > 0 || previous === 'decltype'))) group();
    else if (text === '<' || angles > 0) angles += angleStep(text);
    else if (kind !== 'identifier' && text !== '::' && text !== '*') break;
  }
  form.hasInitializer = token?.text === '(' || token?.text === '{';
  return form;
}

function angleStep(text: string): number {
  return text === '<' ? 1 : text === '>' || text === '>>' ? -text.length : 0;
}

export function readNew(reader: Reader, raw: RawNode): New {
  const node = new ExpressionNode(reader, raw);
  const allocated = node.type.kind === 'pointer' ? node.type.pointee : node.type;
  const form = scanNew(reader.places.tokensFrom(node.anchor));
  const kids = [...raw.kids];
  const named = kids.find(({ kind }) => kind === CursorKind.TypeRef);
  const namedType = named && reader.type(clang.type(named));
  form.isArray ||= namedType?.kind === 'array' && namedType.element.identity === allocated.identity;
  const isExpression = (kid: RawNode | undefined): kid is RawNode => kid !== undefined && isExpressionKind(kid.kind);
  const takeLast = (): Expression | undefined =>
    isExpression(kids.at(-1)) ? readExpression(reader, kids.pop() as RawNode) : undefined;

  const placement: Expression[] = [];
  while (placement.length < form.placementCount && isExpression(kids[0]))
    placement.push(readExpression(reader, kids.shift() as RawNode));
  const last = kids.at(-1);
  const isConstructed =
    last !== undefined &&
    withoutWrappers(last).kind === CursorKind.Call &&
    clang.referenced(withoutWrappers(last)).kind === CursorKind.Constructor;
  const initializer = form.hasInitializer || isConstructed ? takeLast() : undefined;
  const size = form.isArray ? takeLast() : undefined;
  const { isArray } = form;
  const allocator = form.isGlobal ? undefined : classAllocator(allocated, isArray ? 'new[]' : 'new', placement.length);
  const children = [...placement, ...readTypeParts(reader, kids), size, initializer];
  return complete(node, { kind: 'new', allocated, isArray, size, placement, initializer, allocator }, children);
}

function classAllocator(type: Type, operator: string, placementCount: number): FunctionDecl | undefined {
  if (type.kind !== 'record' || type.declaration.nameSpan.file.origin === 'system') return undefined;
  const { methods, bases } = type.declaration;
  const own = methods.find((method) => method.operator === operator && method.parameters.length === placementCount + 1);
  return own?.entity ?? bases.map((base) => classAllocator(base.type, operator, placementCount)).find(Boolean);
}

export function readDelete(reader: Reader, raw: RawNode): Delete {
  const node = new ExpressionNode(reader, raw);
  const words = reader.places.words(node.anchor, 3);
  const operand = readExpression(reader, raw.kids.at(-1) as RawNode);
  return complete(node, { kind: 'delete', isArray: words[words[0] === '::' ? 2 : 1] === '[', operand }, [operand]);
}
