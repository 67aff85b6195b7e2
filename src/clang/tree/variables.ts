/** Variables, parameters and data members. */
import type { FieldDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Token } from '../../model/source.js';
import { outerSpan, tokenFrom, tokensIn } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import type { Cursor } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isDeclarationKind, isExpressionKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { DeclarationNode, SPECIALIZATION } from './declaration.js';
import { readOpaque } from './expressions.js';
import { readInitializer } from './initializer-lists.js';
import { addTypePart, readTypeParts } from './type-parts.js';

const STORAGE_CLASSES: Readonly<Record<number, VariableDecl['storageClass']>> = {
  2: 'extern',
  3: 'static',
  7: 'register',
};

const TEMPLATE = /template\b/y;

export class VariableNode extends DeclarationNode implements VariableDecl {
  readonly kind = 'variable';
  /** The compiler writes the initialiser of a range `for`'s variable and of a handler's. */
  hasHiddenInitializer = false;
  #type: Type | undefined;
  #role: VariableDecl['role'] | undefined;
  #initializer: Expression | undefined;

  protected readChildren(): readonly Node[] {
    const { reader, kids } = this;
    const initial =
      kids.length > 0 && isExpressionKind(clang.initializer(this.cursor).kind) ? lastExpression(kids) : undefined;
    const children: Node[] = [];
    for (const kid of kids) {
      if (kid.kind === CursorKind.UnexposedDecl) children.push(reader.declaration(kid));
      else if (kid !== initial) addTypePart(children, reader, kid);
      else if (!this.hasHiddenInitializer) children.push((this.#initializer = readInitializer(reader, kid, this.type)));
    }
    return children;
  }

  protected override readName(): string {
    const name = super.readName();
    return name.startsWith('[') ? '' : name;
  }

  protected override readEntity(): Cursor {
    if (this.cursor.kind !== CursorKind.Variable) return this.cursor;
    const entity = super.readEntity();
    const mayBeTentative = this.reader.language === 'c' && !clang.isDefinition(entity);
    return (mayBeTentative && this.reader.tentativeDefinition(entity)) || entity;
  }

  get initializer(): Expression | undefined {
    this.read();
    return this.#initializer;
  }

  get bindings(): readonly VariableDecl[] {
    return this.children.filter((child) => child.kind === 'variable');
  }

  get type(): Type {
    return (this.#type ??= this.reader.type(clang.type(this.cursor)));
  }

  get role(): VariableDecl['role'] {
    return (this.#role ??= this.readRole());
  }

  private readRole(): VariableDecl['role'] {
    if (this.cursor.kind === CursorKind.Parameter) return 'parameter';
    if (clang.globalStorage(this.cursor) < 0) return 'binding';
    if (this.scope?.kind === 'record') return 'staticMember';
    return this.scope?.kind === 'function' && this.storageClass !== 'extern' ? 'local' : 'global';
  }

  get duration(): VariableDecl['duration'] {
    if (this.role === 'binding') return this.scope?.kind === 'function' ? 'automatic' : 'static';
    if (this.role === 'parameter' || clang.globalStorage(this.cursor) === 0) return 'automatic';
    return clang.threadStorage(this.cursor) > 0 ? 'thread' : 'static';
  }

  get storageClass(): VariableDecl['storageClass'] {
    return STORAGE_CLASSES[clang.storageClass(this.cursor)];
  }

  override get isDefinition(): boolean {
    return super.isDefinition || this.role === 'binding' || this.isTentative;
  }

  get isTentative(): boolean {
    return (
      this.reader.language === 'c' && this.role === 'global' && this.storageClass !== 'extern' && !super.isDefinition
    );
  }

  /** Clang's USR of a local spells out its function's, which a header's function has in two forms. */
  protected override readUsr(): string {
    if (this.scope?.kind === 'namespace' && this.isExternC) return `c:@${this.name}`;
    if (this.role !== 'local' || this.duration === 'automatic' || this.isInstantiated) return super.readUsr();
    return `${this.scope?.usr}@${this.name}:${this.nameSpan.start}`;
  }

  /** libclang gives an instance of a variable template no pattern, but the template's own place. */
  override get isInstantiated(): boolean {
    if (super.isInstantiated) return true;
    if ((this.role !== 'global' && this.role !== 'staticMember') || this.isTemplated || this.file.origin === 'system')
      return false;
    const { places } = this.reader;
    const { begin } = this.extent;
    if (places.startsWith(begin, TEMPLATE)) return !places.startsWith(begin, SPECIALIZATION);
    return this.cursor.kind === CursorKind.UnexposedDecl && this.name !== '';
  }

  get isConstexpr(): boolean {
    return (this.type.isConst || this.type.kind === 'reference') && /\bconstexpr /.test(this.printed);
  }

  get isInline(): boolean {
    if (this.role !== 'global' && this.role !== 'staticMember') return false;
    if (this.role === 'staticMember' && this.reader.standard >= 2017 && this.isConstexpr) return true;
    if (this.file.origin === 'system') return false;
    const { span, nameSpan, reader } = this;
    const tokens = new Set<Token>(tokensIn({ ...span, end: nameSpan.end }));
    for (const { text, kind } of tokens) {
      if (text === 'inline') return true;
      const macro =
        kind === 'identifier' ? reader.places.macros.at(text, { file: span.file, offset: span.start }) : undefined;
      for (const token of macro?.body ?? []) tokens.add(token);
    }
    return false;
  }

  get isExternC(): boolean {
    if (this.role !== 'global' || this.linkage !== 'external') return false;
    if (this.reader.language === 'c') return true;
    let outer = clang.lexicalParent(clang.canonical(this.cursor));
    while (isDeclarationKind(outer.kind) && outer.kind !== CursorKind.LinkageSpec) outer = clang.lexicalParent(outer);
    return this.isBlockForC(outer);
  }
}

function lastExpression(kids: readonly RawNode[]): RawNode | undefined {
  return kids.findLast(({ kind }) => isExpressionKind(kind));
}

export class FieldNode extends DeclarationNode implements FieldDecl {
  readonly kind = 'field';
  #type: Type | undefined;
  #width: Expression | undefined;
  #initializer: Expression | undefined;

  /** The expressions below a field are those of its type, then its width, then its initialiser. */
  protected readChildren(): readonly Node[] {
    const { reader } = this;
    const kids = [...this.kids];
    const take = (): Expression | undefined => {
      const last = lastExpression(kids);
      return last && readInitializer(reader, kids.splice(kids.indexOf(last), 1)[0] as RawNode, this.type);
    };
    if (this.hasInitializer) this.#initializer = take();
    if (this.isBitField) this.#width = take();
    // libclang stops at the width, so of a bit-field's initialiser only the presence is known.
    const width = this.#width && outerSpan(this.#width);
    const after = width && width.file.origin !== 'system' ? tokenFrom(width.file, width.end)?.text : undefined;
    if (after === '=' || after === '{') this.#initializer = readOpaque(reader, { ...this.cursor, kids: [] });
    return [...readTypeParts(reader, kids), ...[this.#width, this.#initializer].filter((part) => part !== undefined)];
  }

  private get hasInitializer(): boolean {
    const last = lastExpression(this.kids);
    if (!last || this.isBitField || clang.extent(last).end !== this.extent.end) return false;
    // Inside one macro everything ends at the same place, so the type must tell a bound from a value.
    const { kind } = this.reader.type(clang.type(last));
    const isValueOfType = this.type.kind === 'array' || (this.type.kind === 'record' && !this.type.isDependent);
    return !isValueOfType || kind === this.type.kind || last.kind === CursorKind.InitList;
  }

  protected override readName(): string {
    const name = super.readName();
    return name.includes('(') ? '' : name;
  }

  protected override readEntity(): Cursor {
    return this.cursor;
  }

  get type(): Type {
    return (this.#type ??= this.reader.type(clang.type(this.cursor)));
  }

  get record(): RecordDecl {
    return this.scope as RecordDecl;
  }

  get isMutable(): boolean {
    return clang.isMutable(this.cursor);
  }

  get isBitField(): boolean {
    return clang.isBitField(this.cursor);
  }

  get bitWidth(): number | undefined {
    const width = clang.bitWidth(this.cursor);
    return width < 0 ? undefined : width;
  }

  get bitOffset(): number | undefined {
    // Clang cannot lay out a template.
    const offset = this.isTemplated ? -1 : Number(clang.bitOffset(this.cursor));
    return offset < 0 ? undefined : offset;
  }

  get widthExpression(): Expression | undefined {
    this.read();
    return this.#width;
  }

  get initializer(): Expression | undefined {
    this.read();
    return this.#initializer;
  }
}
