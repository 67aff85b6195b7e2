/** Braced lists. libclang gives them as written, so what each element initialises is worked out here. */
import type { Designator, Expression, InitializerList, Subobject } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { outerSpan, tokenBefore } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isExpressionKind, TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { convert } from './conversions.js';
import { ExpressionNode } from './expression.js';
import { readExpression } from './expressions.js';
import { complete, NO_NODES } from './node.js';
import type { Reader } from './reader.js';
import { Subobjects } from './subobjects.js';
import { readMention, readTypeOperand } from './type-parts.js';
import { decayed } from './types.js';

const SCALARS = new Set<Type['kind']>(['integer', 'floating', 'bool', 'enum', 'pointer', 'memberPointer']);

class InitializerListNode extends ExpressionNode {
  declare readonly elements: readonly Expression[];
  declare readonly designators: readonly (readonly Designator[])[];
  #targets: readonly (readonly Subobject[] | undefined)[] | undefined;

  get isCompoundLiteral(): boolean {
    return this.cursor.kind === CursorKind.CompoundLiteral;
  }

  /** Worked out anew, since tables have many elements and few rules ask. */
  get targets(): readonly (readonly Subobject[] | undefined)[] {
    const subobjects = new Subobjects(this.type);
    return (this.#targets ??= this.elements.map(
      (element, i) => subobjects.next(element, this.designators[i] ?? NO_NODES) && subobjects.path,
    ));
  }
}

/** `whole` is the list with the type before it, as in `Point{1, 2}` and `(Point){1, 2}`. */
export function readInitializerList(
  reader: Reader,
  list: RawNode,
  whole = list,
  typeParts: readonly Node[] = [],
): InitializerList {
  const node = new InitializerListNode(reader, whole);
  const subobjects = new Subobjects(node.type);
  const children = [...typeParts];
  const designators: (readonly Designator[])[] = [];
  const elements = list.kids
    .filter(({ kind }) => isExpressionKind(kind))
    .map((kid) => {
      const written = (isDesignated(kid) && kid.kids.at(-1)) || kid;
      const designation = written === kid ? NO_NODES : readDesignation(reader, kid.kids.slice(0, -1), children);
      const value = readExpression(reader, written);
      const slot = subobjects.next(value, designation);
      const element = slot ? convertElement(reader, kid, value, slot) : value;
      designators.push(designation);
      children.push(element);
      return element;
    });
  const hasDesignators = designators.some(({ length }) => length > 0);
  return complete(node, { kind: 'initializerList', elements, designators, hasDesignators }, children);
}

/** What initialises a variable or member of `type`. The braces of `T &r{x}` make no object, so the value is `x`. */
export function readInitializer(reader: Reader, raw: RawNode, type: Type): Expression {
  const [only, more] = type.kind === 'reference' && raw.kind === CursorKind.InitList ? raw.kids : [];
  if (type.kind !== 'reference' || !only || more || isDesignated(only)) return readExpression(reader, raw);
  const { referent } = type;
  const mayMakeTemporary = referent.isConst || type.isRvalue;
  if (mayMakeTemporary && reader.type(clang.type(only)).identity !== referent.identity)
    return readExpression(reader, raw);
  const value = readExpression(reader, only);
  const isDerived = value.type.kind === 'record' && value.type.identity !== referent.identity && !referent.isDependent;
  return isDerived ? convert(reader, only, value, referent) : value;
}

function isDesignated(kid: RawNode): boolean {
  return kid.kind === CursorKind.UnexposedExpr && kid.kids.length > 1 && clang.type(kid).kind === TypeKind.Void;
}

/** Also appends what the designators name to `children`. */
function readDesignation(reader: Reader, kids: readonly RawNode[], children: Node[]): Designator[] {
  const designation: Designator[] = [];
  for (const kid of kids) {
    if (isExpressionKind(kid.kind)) {
      const part = readTypeOperand(reader, kid);
      const previous = designation.at(-1);
      children.push(part);
      if (previous?.kind === 'index' && endsRange(reader, kid, part.operand))
        designation.splice(-1, 1, { ...previous, last: part.operand });
      else designation.push({ kind: 'index', index: part.operand, last: undefined });
    } else {
      const mention = readMention(reader, kid);
      const field = mention.declaration;
      if (field.kind !== 'field') continue;
      if (field.name !== '') children.push(mention);
      designation.push({ kind: 'field', field });
    }
  }
  return designation;
}

function endsRange(reader: Reader, kid: RawNode, index: Expression): boolean {
  const { file, start } = outerSpan(index);
  return (reader.places.tokenBefore(clang.extent(kid).begin) ?? tokenBefore(file, start))?.text === '...';
}

function convertElement(reader: Reader, kid: RawNode, value: Expression, slot: Type): Expression {
  const isList = value.kind === 'initializerList' && !value.isCompoundLiteral;
  const isStandard = !isList && value.type.kind !== 'record' && !value.type.isDependent;
  if (!isStandard || !SCALARS.has(slot.kind)) return value;
  return convert(reader, kid, convert(reader, kid, value, decayed(reader, value.type)), slot);
}
