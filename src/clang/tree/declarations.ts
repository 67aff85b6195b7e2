/** The small kinds of declaration. */
import type {
  AccessSection,
  Declaration,
  EnumDecl,
  EnumeratorDecl,
  PlainDecl,
  TemplateParameterDecl,
  TypedefDecl,
  UsingDecl,
} from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { MacroOrigin } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import type { Cursor } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isDeclarationKind, isExpressionKind, isRecordKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { DeclarationNode, implementationOf, isTemplateParameterKind } from './declaration.js';
import { readExpression } from './expressions.js';
import { NO_NODES } from './node.js';
import type { Reader } from './reader.js';
import { addTypePart, readOverloads, readTypeParts } from './type-parts.js';

/** A declaration that is met among the children of another, or of the unit. */
export function readMember(reader: Reader, cursor: Cursor): Declaration {
  const declaration = reader.declaration(cursor);
  const isWrittenInstantiation =
    isRecordKind(cursor.kind) && declaration.isInstantiated && !declaration.scope?.isInstantiated;
  return isWrittenInstantiation ? new ExplicitInstantiation(reader, cursor) : declaration;
}

/** Clang lists the variables that it instantiates beside the written declarations of their namespace. */
export function isWritten(member: Declaration): boolean {
  return member.kind !== 'variable' || (!member.isInstantiated && member.role !== 'binding');
}

/** The children of a declaration that holds others. */
export function readMembers(reader: Reader, kids: readonly RawNode[]): Node[] {
  const children: Node[] = [];
  for (const kid of kids) {
    if (isDeclarationKind(kid.kind)) children.push(readMember(reader, kid));
    else addTypePart(children, reader, kid);
  }
  return children;
}

/** A namespace or an `extern "C"` block, which may have an `#include` inside. */
export abstract class Container extends DeclarationNode {
  #members: readonly Declaration[] | undefined;

  /** What it holds from any file but a system header. */
  get members(): readonly Declaration[] {
    const { files } = this.reader.places;
    return (this.#members ??= this.kids
      .filter((kid) => isDeclarationKind(kid.kind) && files.point(clang.location(kid)).file.origin !== 'system')
      .map((kid) => readMember(this.reader, kid))
      .filter(isWritten));
  }

  protected readChildren(): readonly Node[] {
    const { file } = this;
    return this.members.filter((member) => implementationOf(member).file === file);
  }

  protected override get attributeCursors(): readonly RawNode[] {
    return NO_NODES;
  }

  protected override readEntity(): Cursor {
    return clang.canonical(this.cursor);
  }
}

export class NamespaceNode extends Container {
  readonly kind = 'namespace';

  get isInline(): boolean {
    return clang.isInlineNamespace(this.cursor);
  }

  override get qualifier(): string {
    return this.isInline ? '' : this.name;
  }
}

export class LinkageBlockNode extends Container {
  readonly kind = 'linkageBlock';
}

/** A class or an enum. */
export abstract class TagNode extends DeclarationNode {
  /** Clang gives an unnamed one a description, or the name of its typedef. */
  protected override readName(): string {
    const { begin } = this.extent;
    return this.anchor === begin || clang.isUnnamed(this.cursor) ? '' : super.readName();
  }

  override get qualifier(): string {
    return this.name || (/^\w+$/.exec(super.readName())?.[0] ?? '');
  }
}

export class EnumNode extends TagNode implements EnumDecl {
  readonly kind = 'enum';

  protected readChildren(): readonly Node[] {
    return readMembers(this.reader, this.kids);
  }

  override get qualifier(): string {
    return this.isScoped ? super.qualifier : '';
  }

  get type(): Type {
    return this.reader.type(clang.type(this.cursor));
  }

  get isScoped(): boolean {
    return clang.isScopedEnum(this.cursor);
  }

  get underlying(): Type {
    return this.reader.type(clang.enumUnderlying(this.cursor));
  }

  get enumerators(): readonly EnumeratorDecl[] {
    return this.entity.children.filter((child) => child.kind === 'enumerator');
  }
}

export class EnumeratorNode extends DeclarationNode implements EnumeratorDecl {
  readonly kind = 'enumerator';

  protected readChildren(): readonly Node[] {
    return this.kids.filter(({ kind }) => isExpressionKind(kind)).map((kid) => readExpression(this.reader, kid));
  }

  get type(): Type {
    return this.scope?.kind === 'enum' ? this.scope.type : this.reader.type(clang.type(this.cursor));
  }

  get value(): bigint | undefined {
    if (this.isTemplated) return undefined;
    const underlying = this.scope?.kind === 'enum' ? this.scope.underlying : undefined;
    const isSigned = underlying?.kind === 'integer' && underlying.isSigned;
    return BigInt(isSigned ? clang.enumeratorValue(this.cursor) : clang.unsignedEnumeratorValue(this.cursor));
  }

  get initializer(): Expression | undefined {
    return this.children[0] as Expression | undefined;
  }
}

export class TypedefNode extends DeclarationNode implements TypedefDecl {
  readonly kind = 'typedef';

  /** An alias template holds the alias as a child. */
  private get alias(): Cursor {
    return (this.isTemplate && this.kids.find(({ kind }) => kind === CursorKind.TypeAlias)) || this.cursor;
  }

  protected readChildren(): readonly Node[] {
    if (!this.isTemplate) return readTypeParts(this.reader, this.kids);
    const parameters = this.kids.filter(({ kind }) => isTemplateParameterKind(kind));
    return [...readMembers(this.reader, parameters), ...readTypeParts(this.reader, clang.kidsOf(this.alias))];
  }

  override get anchor(): number {
    return clang.location(this.alias);
  }

  protected override readEntity(): Cursor {
    return clang.canonical(this.cursor);
  }

  get underlying(): Type {
    return this.reader.type(clang.typedefUnderlying(this.alias));
  }
}

const NO_CURSOR: Cursor = { kind: 70, xdata: 0, a: 0, b: 0 };

/** A typedef reached through a using-declaration, such as `std::uint8_t`. libclang gives only its name. */
export class ImportedTypedef extends TypedefNode {
  constructor(
    reader: Reader,
    private readonly importedName: string,
    private readonly type: Type,
  ) {
    super(reader, NO_CURSOR);
  }

  protected override readName(): string {
    return this.importedName;
  }

  override get entity(): this {
    return this;
  }

  override get underlying(): Type {
    return this.type;
  }
}

export class TemplateParameterNode extends DeclarationNode implements TemplateParameterDecl {
  readonly kind = 'templateParameter';

  protected readChildren(): readonly Node[] {
    return readTypeParts(this.reader, this.kids);
  }

  get form(): TemplateParameterDecl['form'] {
    if (this.cursor.kind === CursorKind.TypeParameter) return 'type';
    return this.cursor.kind === CursorKind.ValueParameter ? 'value' : 'template';
  }

  get type(): Type {
    return this.reader.type(clang.type(this.cursor));
  }

  override get isTemplated(): boolean {
    return true;
  }
}

export class UsingNode extends DeclarationNode implements UsingDecl {
  readonly kind = 'using';

  protected readChildren(): readonly Node[] {
    return readTypeParts(this.reader, this.kids);
  }

  /** It is written where its keyword is, whichever macro gives the name. */
  protected override readMacro(): MacroOrigin | undefined {
    return this.reader.places.origin(this.extent.begin);
  }

  get form(): UsingDecl['form'] {
    if (this.cursor.kind === CursorKind.UsingDirective) return 'directive';
    return this.cursor.kind === CursorKind.NamespaceAlias ? 'namespaceAlias' : 'declaration';
  }

  get targets(): readonly Declaration[] {
    if (this.form === 'declaration') return readOverloads(this.reader, clang.referenced(this.cursor));
    const last = this.children.at(-1);
    return last?.kind === 'mention' ? [last.declaration] : [];
  }

  override get entity(): this {
    return this;
  }
}

export class AccessSectionNode extends DeclarationNode implements AccessSection {
  readonly kind = 'accessSection';

  protected readChildren(): readonly Node[] {
    return NO_NODES;
  }
}

export class PlainNode extends DeclarationNode implements PlainDecl {
  get kind(): PlainDecl['kind'] {
    if (this.cursor.kind === CursorKind.Friend) return 'friend';
    return this.cursor.kind === CursorKind.StaticAssert ? 'staticAssert' : 'otherDeclaration';
  }

  protected readChildren(): readonly Node[] {
    if (this.kind !== 'staticAssert') return readMembers(this.reader, this.kids);
    return this.kids.filter(({ kind }) => isExpressionKind(kind)).map((kid) => readExpression(this.reader, kid));
  }
}

/** `template class Box<int>;`. libclang gives it the cursor of the class that it makes. */
export class ExplicitInstantiation extends PlainNode {
  override get isInstantiated(): boolean {
    return false;
  }

  override get entity(): this {
    return this;
  }
}

/** libclang shows one as a function with no name, or as a declaration with a function's type. It is never called. */
export class DeductionGuide extends PlainNode {
  protected override readChildren(): readonly Node[] {
    return readTypeParts(this.reader, this.kids);
  }
}
