/** What all declarations have. */
import { hash } from 'node:crypto';
import type { Attribute, Declaration, Linkage, TemplateParameterDecl } from '../../model/declarations.js';
import type { Access, Node } from '../../model/node.js';
import type { SourceFile, Span } from '../../model/source.js';
import type { Cursor } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isAttributeKind, isDeclarationKind } from '../native/kinds.js';
import { clang, translation } from '../native/library.js';
import { adopt, CursorPlace, NO_NODES } from './node.js';

export const ACCESS: readonly (Access | undefined)[] = [undefined, 'public', 'protected', 'private'];
const LINKAGES: readonly Linkage[] = ['none', 'none', 'internal', 'internal', 'external'];
/** An instantiation's USR spells out all its arguments, and can run to kilobytes. */
const LONGEST_PLAIN_USR = 64;

export const SPECIALIZATION = /template(?:[\s\\]|\/\*.*?\*\/)*<(?:[\s\\]|\/\*.*?\*\/)*>/y;

export function isTemplateParameterKind(kind: number): boolean {
  return kind >= CursorKind.TypeParameter && kind <= CursorKind.TemplateParameter;
}

class AttributeNode extends CursorPlace implements Attribute {
  get name(): string {
    if (this.cursor.kind === CursorKind.AsmLabelAttr) return 'asm';
    const [first = '', second, third = ''] = this.reader.places.words(this.anchor, 3);
    return (second === '::' ? third : first).replace(/^_+|_+$/g, '').toLowerCase();
  }
}

export abstract class DeclarationNode extends CursorPlace {
  abstract readonly kind: Declaration['kind'];
  parent: Node | undefined;
  #kids: readonly RawNode[] | undefined;
  #children: readonly Node[] | undefined;
  #file: SourceFile | undefined;
  #name: string | undefined;
  #nameSpan: Span | undefined;
  #qualifiedName: string | undefined;
  #usr: string | undefined;
  #printed: string | undefined;
  #entity: this | undefined;
  #attributes: readonly Attribute[] | undefined;
  #scope: Declaration | undefined | null = null;
  #pattern: this | undefined | null = null;
  #isTemplated: boolean | undefined;
  #isInstantiated: boolean | undefined;

  protected get kids(): readonly RawNode[] {
    return (this.#kids ??= clang.kidsOf(this.cursor));
  }

  get children(): readonly Node[] {
    return this.read();
  }

  /** Reads the children, which also fills the fields that point into them. */
  protected read(): readonly Node[] {
    return (this.#children ??= adopt(this, this.readChildren()));
  }

  protected abstract readChildren(): readonly Node[];

  get name(): string {
    return (this.#name ??= this.readName());
  }

  protected readName(): string {
    return clang.spelling(this.cursor);
  }

  get nameSpan(): Span {
    return (this.#nameSpan ??= this.readNameSpan());
  }

  protected readNameSpan(): Span {
    return this.reader.places.tokenSpan(this.anchor);
  }

  /** The file of its name, without lexing it. */
  get file(): SourceFile {
    return (this.#file ??= this.reader.places.files.point(clang.location(this.cursor)).file);
  }

  /** What it adds to the qualified names of its members. */
  get qualifier(): string {
    return this.name;
  }

  get qualifiedName(): string {
    if (this.#qualifiedName !== undefined) return this.#qualifiedName;
    const names = [this.name || this.qualifier];
    for (let { scope } = this; scope && scope.kind !== 'function'; scope = scope.scope) {
      names.unshift(implementationOf(scope).qualifier);
    }
    return (this.#qualifiedName = names.filter(Boolean).join('::'));
  }

  get usr(): string {
    if (this.#usr !== undefined) return this.#usr;
    let usr = clang.usr(this.cursor);
    // Clang tells file-local names apart by the last part of the file's path only, and lambdas not always.
    const isUnique = usr !== '' && this.name !== '';
    if (!isUnique || !usr.startsWith('c:@') || this.linkage === 'internal') {
      const { file, offset } = this.reader.places.files.point(clang.location(clang.canonical(this.cursor)));
      usr += `|${file.origin === 'system' ? '' : file.name}${isUnique ? '' : `:${offset}`}`;
    }
    return (this.#usr = usr.length > LONGEST_PLAIN_USR ? hash('sha1', usr, 'base64').slice(0, 20) : usr);
  }

  get entity(): this {
    return (this.#entity ??= this.reader.declaration(this.readEntity()) as unknown as this);
  }

  get first(): this {
    const first = clang.canonical(this.cursor);
    return first.kind === this.cursor.kind && first.a !== this.cursor.a
      ? (this.reader.declaration(first) as unknown as this)
      : this;
  }

  protected readEntity(): Cursor {
    const definition = clang.definition(this.cursor);
    return definition.kind === this.cursor.kind ? definition : clang.canonical(this.cursor);
  }

  get isDefinition(): boolean {
    return clang.isDefinition(this.cursor);
  }

  get scope(): Declaration | undefined {
    if (this.#scope !== null) return this.#scope;
    let outer = clang.semanticParent(this.cursor);
    while (outer.kind === CursorKind.LinkageSpec) outer = clang.semanticParent(outer);
    return (this.#scope = this.reader.entity(outer));
  }

  get access(): Access | undefined {
    return ACCESS[clang.access(this.cursor)];
  }

  get linkage(): Linkage {
    return LINKAGES[clang.linkage(this.cursor)] ?? 'none';
  }

  protected get attributeCursors(): readonly RawNode[] {
    const mayHaveAny = this.isTemplate || clang.hasAttributes(this.cursor);
    return mayHaveAny ? this.kids.filter(({ kind }) => isAttributeKind(kind)) : NO_NODES;
  }

  get attributes(): readonly Attribute[] {
    return (this.#attributes ??= this.attributeCursors
      .filter(({ kind }) => kind !== CursorKind.FinalAttr && kind !== CursorKind.OverrideAttr)
      .map((cursor) => new AttributeNode(this.reader, cursor)));
  }

  get isFinal(): boolean {
    return this.attributeCursors.some(({ kind }) => kind === CursorKind.FinalAttr);
  }

  /** The declaration as Clang prints it, macros expanded, without body or initialiser. It tells what no call does. */
  protected get printed(): string {
    if (this.#printed !== undefined) return this.#printed;
    const policy = clang.printingPolicy(this.cursor);
    translation.makeTerse(policy);
    this.#printed = clang.prettyPrinted(this.cursor, policy);
    translation.disposePolicy(policy);
    return this.#printed;
  }

  protected get isTemplate(): boolean {
    const { kind } = this.cursor;
    return (
      (kind >= CursorKind.FunctionTemplate && kind <= CursorKind.PartialSpecialization) ||
      kind === CursorKind.AliasTemplate
    );
  }

  get templateParameters(): readonly TemplateParameterDecl[] {
    return this.isTemplate ? this.children.filter((child) => child.kind === 'templateParameter') : NO_NODES;
  }

  get pattern(): this | undefined {
    if (this.#pattern !== null) return this.#pattern;
    return (this.#pattern = this.reader.entity(clang.specializedTemplate(this.cursor)) as this | undefined);
  }

  get specialization(): 'explicit' | 'partial' | undefined {
    if (this.cursor.kind === CursorKind.PartialSpecialization) return 'partial';
    const { pattern, anchor } = this;
    if (!pattern || pattern.anchor === anchor || clang.location(clang.canonical(pattern.cursor)) === anchor)
      return undefined;
    return this.reader.places.startsWith(this.extent.begin, SPECIALIZATION) ? 'explicit' : undefined;
  }

  /** It stands in no namespace, block or class. */
  get isAtTop(): boolean {
    return clang.lexicalParent(this.cursor).kind === CursorKind.TranslationUnit;
  }

  /** The declaration that it is written in, which for a friend is not its scope. */
  private get writtenIn(): Declaration | undefined {
    const outer = clang.lexicalParent(this.cursor);
    return isDeclarationKind(outer.kind) && outer.kind !== CursorKind.Namespace
      ? this.reader.declaration(outer)
      : undefined;
  }

  get isTemplated(): boolean {
    return (this.#isTemplated ??= this.isTemplate || Boolean(this.scope?.isTemplated || this.writtenIn?.isTemplated));
  }

  get isInstantiated(): boolean {
    if (this.#isInstantiated !== undefined) return this.#isInstantiated;
    const isFromTemplate = this.pattern ? !this.specialization : (this.scope?.isInstantiated ?? false);
    return (this.#isInstantiated = this.kind !== 'namespace' && isFromTemplate);
  }
}

/** The object behind one of the model's declarations. */
export function implementationOf(declaration: Declaration): DeclarationNode {
  return declaration as unknown as DeclarationNode;
}
