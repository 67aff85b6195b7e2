/** Braced lists. libclang gives them as written, so the conversions of their elements are worked out here. */
import type { Expression, InitializerList } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isExpressionKind, TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { convert } from './conversions.js';
import { ExpressionNode } from './expression.js';
import { readExpression } from './expressions.js';
import { complete } from './node.js';
import type { Reader } from './reader.js';
import { decayed } from './types.js';

const SCALARS = new Set<Type['kind']>(['integer', 'floating', 'bool', 'pointer', 'memberPointer']);

/** `whole` is the list with the type before it, as in `Point{1, 2}`. */
export function readInitializerList(
  reader: Reader,
  list: RawNode,
  whole = list,
  typeParts: readonly Node[] = [],
): InitializerList {
  const node = new ExpressionNode(reader, whole);
  const hasDesignators = list.kids.some(isDesignated);
  const slots = new Slots(node.type);
  const elements = list.kids
    .filter(({ kind }) => isExpressionKind(kind))
    .map((kid) => {
      const designated = hasDesignators && isDesignated(kid);
      const value = readExpression(reader, (designated && kid.kids.at(-1)) || kid);
      const name = designated ? kid.kids.at(-2) : undefined;
      const slot = name?.kind === CursorKind.MemberRef ? reader.type(clang.type(name)) : slots.next(value);
      return slot && (!hasDesignators || designated) ? convertElement(reader, kid, value, slot) : value;
    });
  return complete(
    node,
    { kind: 'initializerList', elements, hasDesignators },
    typeParts.length > 0 ? [...typeParts, ...elements] : elements,
  );
}

function isDesignated(kid: RawNode): boolean {
  return kid.kind === CursorKind.UnexposedExpr && kid.kids.length > 1 && clang.type(kid).kind === TypeKind.Void;
}

function convertElement(reader: Reader, kid: RawNode, value: Expression, slot: Type): Expression {
  const isStandard = value.kind !== 'initializerList' && value.type.kind !== 'record' && !value.type.isDependent;
  if (!isStandard || !SCALARS.has(slot.kind)) return value;
  return convert(reader, kid, convert(reader, kid, value, decayed(reader, value.type)), slot);
}

/** Goes through what a list initialises, into the members of aggregates whose braces are left out. */
class Slots {
  private readonly open: Iterator<Type, undefined>[];

  constructor(type: Type) {
    this.open = [partsOf(type) ?? [type].values()];
  }

  next(value: Expression): Type | undefined {
    for (let parts = this.open.at(-1); parts; parts = this.open.at(-1)) {
      const slot = parts.next().value;
      const inner = slot && !takesWhole(slot, value) ? partsOf(slot) : undefined;
      if (inner) this.open.push(inner);
      else if (slot) return slot;
      else this.open.pop();
    }
    return undefined;
  }
}

function takesWhole(slot: Type, value: Expression): boolean {
  if (value.kind === 'initializerList' || value.type.isDependent) return true;
  if (slot.kind !== 'array') return value.type.kind === 'record';
  return value.kind === 'literal' && value.form === 'string' && slot.element.kind === 'integer';
}

/** The types of an aggregate's elements; nothing for any other type. */
function partsOf(type: Type): Iterator<Type, undefined> | undefined {
  if (type.kind === 'array') return repeat(type.element, type.length ?? Infinity);
  if (type.kind !== 'record') return undefined;
  const { bases, fields, methods, tag } = type.declaration;
  if (methods.some((method) => method.role === 'constructor' && !method.isDefaulted && !method.isDeleted))
    return undefined;
  const named = fields.filter((field) => field.name !== '' || !field.isBitField);
  const parts = [...bases, ...(tag === 'union' ? named.slice(0, 1) : named)];
  return parts.length > 0 ? parts.map((part) => part.type).values() : undefined;
}

function* repeat(type: Type, count: number): Generator<Type, undefined> {
  for (let i = 0; i < count; i++) yield type;
}
