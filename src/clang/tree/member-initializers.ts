/** A constructor's initialisers, which libclang gives as a name followed by an expression among its other children. */
import type { Declaration, FieldDecl, FunctionDecl } from '../../model/declarations.js';
import type { MemberInitializer, Node } from '../../model/node.js';
import type { Cursor, RawRange } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isExpressionKind, TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { readExpression } from './expressions.js';
import { readInitializer } from './initializer-lists.js';
import { CodeNode, complete, nodeOf } from './node.js';
import type { Reader } from './reader.js';

class InitializerNode extends CodeNode {
  constructor(
    reader: Reader,
    name: Cursor,
    private readonly written: Cursor,
  ) {
    super(reader, name);
  }

  override get extent(): RawRange {
    const name = super.extent;
    return { begin: name.begin, end: clang.extent(this.written).end || name.end };
  }
}

/** Other expressions there are template arguments and constraints, which are never objects or lists. */
export function startsMemberInitializer(reader: Reader, kid: RawNode, before: RawNode | undefined): boolean {
  if (!before || !isExpressionKind(kid.kind)) return false;
  if (before.kind === CursorKind.MemberRef || kid.kind === CursorKind.InitList) return true;
  const type = clang.type(kid);
  return type.kind === TypeKind.Invalid || reader.type(type).kind === 'record';
}

/** `typeParts` are the names met since the last parameter or initialiser. */
export function readMemberInitializer(
  { reader, record, result }: FunctionDecl & { reader: Reader },
  kid: RawNode,
  before: RawNode,
  typeParts: readonly Node[],
): MemberInitializer {
  const field =
    before.kind === CursorKind.MemberRef ? (reader.entity(clang.referenced(before)) as FieldDecl) : undefined;
  const value = field ? readInitializer(reader, kid, field.type) : readExpression(reader, kid);
  const children = [...typeParts, value];
  const kind = 'memberInitializer';
  if (field) {
    return complete(
      new InitializerNode(reader, before, kid),
      { kind, form: 'field', field, type: field.type, value },
      children,
    );
  }
  const mentioned = (parts: readonly Node[]): Declaration[] =>
    parts.flatMap((part) => (part.kind === 'mention' ? part.declaration : []));
  const named = mentioned(typeParts);
  const base = record?.bases.find((each) =>
    named.includes(mentioned(each.children).find(({ kind }) => kind !== 'namespace') as Declaration),
  );
  const type = value.type.kind === 'record' ? value.type : (base?.type ?? record?.type ?? result);
  const isOwn = type.kind === 'record' ? type.declaration === record : !base && named.at(-1) === record;
  const name = value.type.kind === 'record' ? kid : nodeOf(typeParts[0] ?? value).cursor;
  const form = isOwn ? 'delegation' : 'base';
  return complete(new InitializerNode(reader, name, kid), { kind, form, field: undefined, type, value }, children);
}
