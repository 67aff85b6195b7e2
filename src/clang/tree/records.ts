/** Classes, class templates and their instantiations. */
import type { Declaration, FieldDecl, FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { BaseSpecifier, Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import type { Cursor } from '../native/abi.js';
import { CursorKind, isDeclarationKind, isRecordKind, TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { ACCESS } from './declaration.js';
import { readMembers, TagNode } from './declarations.js';
import type { FunctionNode } from './functions.js';
import { CodeNode, complete, NO_NODES, nodeOf } from './node.js';
import type { Reader } from './reader.js';
import { readTypeParts } from './type-parts.js';

function readBase(reader: Reader, cursor: Cursor): BaseSpecifier {
  const type = reader.type(clang.type(cursor));
  const access = ACCESS[clang.access(cursor)] ?? 'public';
  const fields = { kind: 'base', type, access, isVirtual: clang.isVirtualBase(cursor) } as const;
  return complete(new CodeNode(reader, cursor), fields, readTypeParts(reader, clang.kidsOf(cursor)));
}

export class RecordNode extends TagNode implements RecordDecl {
  readonly kind = 'record';
  #type: Type | undefined;
  #bases: readonly BaseSpecifier[] | undefined;
  #fields: readonly FieldDecl[] | undefined;
  #methods: readonly FunctionDecl[] | undefined;

  /** libclang shows no children of an instantiated template: its members come from its type. */
  private get isOpaque(): boolean {
    return this.isInstantiated && !this.kids.some(({ kind }) => isDeclarationKind(kind));
  }

  protected readChildren(): readonly Node[] {
    const { reader } = this;
    // A closure's function is a child of the lambda expression.
    if (this.isClosure) return NO_NODES;
    if (!this.isOpaque) {
      return this.kids.flatMap((kid) =>
        kid.kind === CursorKind.Base ? readBase(reader, kid) : readMembers(reader, [kid]),
      );
    }
    if (!this.isDefinition) return NO_NODES;
    const made = clang.bases?.(clang.type(this.cursor)).map((base) => readBase(reader, base));
    const bases = made ?? this.pattern?.bases.map((base) => this.substituted(base)) ?? [];
    return [...bases, ...this.fieldsOfType()];
  }

  private fieldsOfType(): FieldDecl[] {
    return clang.fields(clang.type(this.cursor)).map((field) => this.reader.declaration(field) as FieldDecl);
  }

  /** Inside a template its own name means the class that the template holds, which the model does not tell apart. */
  protected override readEntity(): Cursor {
    const entity = super.readEntity();
    if (!isRecordKind(entity.kind) || clang.type(entity).kind === TypeKind.Record) return entity;
    const member = clang.kidsOf(entity).find(({ kind }) => isDeclarationKind(kind));
    const owner = member && clang.lexicalParent(member);
    return owner?.kind === CursorKind.ClassTemplate ? owner : entity;
  }

  get tag(): RecordDecl['tag'] {
    const kind = this.isTemplate ? clang.templateKind(this.cursor) : this.cursor.kind;
    return kind === CursorKind.Union ? 'union' : kind === CursorKind.Class ? 'class' : 'struct';
  }

  get type(): Type {
    return (this.#type ??= this.isTemplate
      ? this.reader.templateType(this.entity)
      : this.reader.type(clang.type(this.cursor)));
  }

  get bases(): readonly BaseSpecifier[] {
    if (this.entity !== this) return this.entity.bases;
    return (this.#bases ??= this.children.filter((child) => child.kind === 'base'));
  }

  /** Clang 19 lists no bases of an instantiation. One that is just a template parameter can still be filled in. */
  private substituted(base: BaseSpecifier): BaseSpecifier {
    const [mention] = base.children;
    const isParameter = base.type.kind === 'dependent' && base.children.length === 1 && mention?.kind === 'mention';
    const parameters: readonly Declaration[] = this.pattern?.specialization
      ? []
      : (this.pattern?.templateParameters ?? []);
    const type =
      isParameter &&
      this.type.kind === 'record' &&
      this.type.templateArguments[parameters.indexOf(mention.declaration)];
    const { access, isVirtual } = base;
    return complete(new CodeNode(this.reader, nodeOf(base).cursor), {
      kind: 'base',
      type: type || base.type,
      access,
      isVirtual,
    });
  }

  get fields(): readonly FieldDecl[] {
    if (this.entity !== this) return this.entity.fields;
    if (this.#fields) return this.#fields;
    const { children } = this;
    const hasUnnamed = !this.isTemplate && children.some((child) => child.kind === 'record' && child.isAnonymous);
    return (this.#fields = hasUnnamed ? this.fieldsOfType() : children.filter((child) => child.kind === 'field'));
  }

  get methods(): readonly FunctionDecl[] {
    return this.entity === this ? (this.#methods ??= this.readMethods()) : this.entity.methods;
  }

  private readMethods(): readonly FunctionDecl[] {
    if (this.isClosure) return readMembers(this.reader, this.kids).filter((member) => member.kind === 'function');
    if (!this.isOpaque) return this.children.filter((child) => child.kind === 'function');
    const written = this.isDefinition ? (this.pattern?.methods ?? []) : [];
    if (!clang.methods || written.length === 0) return written;
    const made = clang
      .methods(clang.type(this.cursor))
      .map((method) => this.reader.declaration(method) as FunctionDecl);
    return [
      ...made.filter((method) => !method.isImplicit),
      // Asking for its parameters would read its body, which may ask for these methods.
      ...written.filter((method) => (method as FunctionNode).isTemplate),
    ];
  }

  override get isFinal(): boolean {
    return this.isInstantiated && this.pattern ? this.pattern.isFinal : super.isFinal;
  }

  get isAbstract(): boolean {
    return this.isTemplate ? this.methods.some((method) => method.isPure) : clang.isAbstract(this.cursor);
  }

  get isAnonymous(): boolean {
    return clang.isAnonymousRecord(this.cursor);
  }

  get isClosure(): boolean {
    return this.name === '' && /^\(lambda\b/.test(clang.spelling(this.cursor));
  }
}
