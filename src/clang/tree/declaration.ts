/** What all declarations have. */
import { hash } from 'node:crypto';
import type { Attribute, Declaration, Linkage, TemplateParameterDecl } from '../../model/declarations.js';
import type { Access, Node } from '../../model/node.js';
import type { SourceFile, Span } from '../../model/source.js';
import type { Cursor } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isAttributeKind, isDeclarationKind, isRecordKind } from '../native/kinds.js';
import { clang, translation } from '../native/library.js';
import { type Point } from '../source/files.js';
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
    // A compiler's keyword becomes such an annotation where Clang has no attribute for it.
    const annotation = this.cursor.kind === CursorKind.AnnotateAttr ? clang.spelling(this.cursor) : '';
    if (annotation.startsWith('escr:')) return annotation.slice('escr:'.length);
    const [first = '', second, third = ''] = this.reader.places.words(this.anchor, 3);
    return (second === '::' ? third : first).replace(/^_+|_+$/g, '').toLowerCase();
  }
}

export abstract class DeclarationNode extends CursorPlace {
  abstract readonly kind: Declaration['kind'];
  private knownParent: Node | undefined | null = null;
  private knownKids: readonly RawNode[] | undefined = undefined;
  private knownChildren: readonly Node[] | undefined = undefined;
  private knownFile: SourceFile | undefined = undefined;
  private knownName: string | undefined = undefined;
  private knownNameSpan: Span | undefined = undefined;
  private knownQualifiedName: string | undefined = undefined;
  private knownUsr: string | undefined = undefined;
  private knownPrinted: string | undefined = undefined;
  private knownEntity: this | undefined = undefined;
  private knownAttributes: readonly Attribute[] | undefined = undefined;
  private knownScope: Declaration | undefined | null = null;
  private knownPattern: this | undefined | null = null;
  private knownIsTemplated: boolean | undefined = undefined;
  private knownIsInstantiated: boolean | undefined = undefined;

  get parent(): Node | undefined {
    if (this.knownParent === null) this.knownParent = this.readParent();
    return this.knownParent;
  }

  set parent(parent: Node | undefined) {
    this.knownParent = parent;
  }

  /** Reading a unit's outline gives the project's declarations their parents, but for the files that it leaves unread. */
  private readParent(): Node | undefined {
    const { unreadFiles } = this.reader;
    if (unreadFiles.size === 0 || !unreadFiles.has(this.file)) return undefined;
    const cursor = clang.lexicalParent(this.cursor);
    const outer = isDeclarationKind(cursor.kind) ? this.reader.declaration(cursor) : undefined;
    if (outer?.kind === 'namespace' || outer?.kind === 'linkageBlock')
      return implementationOf(outer).file === this.file ? outer : undefined;
    if ((outer?.kind !== 'record' && outer?.kind !== 'enum') || outer.isInstantiated) return undefined;
    const holds = (node: Node): boolean => node.children.includes(this as unknown as Node);
    return [outer, ...outer.children.filter(({ kind }) => kind === 'friend')].find(holds);
  }

  protected get kids(): readonly RawNode[] {
    return (this.knownKids ??= clang.kidsOf(this.cursor));
  }

  get children(): readonly Node[] {
    return this.read();
  }

  /** Reads the children, which also fills the fields that point into them. */
  protected read(): readonly Node[] {
    return (this.knownChildren ??= adopt(this, this.readChildren()));
  }

  protected abstract readChildren(): readonly Node[];

  get name(): string {
    return (this.knownName ??= this.readName());
  }

  protected readName(): string {
    return clang.spelling(this.cursor);
  }

  get nameSpan(): Span {
    return (this.knownNameSpan ??= this.readNameSpan());
  }

  protected readNameSpan(): Span {
    return this.reader.places.tokenSpan(this.anchor);
  }

  /** The file of its name, without lexing it. */
  get file(): SourceFile {
    return (this.knownFile ??= this.reader.places.files.point(clang.location(this.cursor)).file);
  }

  /** Of its name, without lexing the file. */
  get offset(): number {
    return this.reader.places.files.point(clang.location(this.cursor)).offset;
  }

  /** What it adds to the qualified names of its members. */
  get qualifier(): string {
    return this.name;
  }

  get qualifiedName(): string {
    if (this.knownQualifiedName !== undefined) return this.knownQualifiedName;
    const names = [this.name || this.qualifier];
    for (let { scope } = this; scope && scope.kind !== 'function'; scope = scope.scope) {
      names.unshift(implementationOf(scope).qualifier);
    }
    return (this.knownQualifiedName = names.filter(Boolean).join('::'));
  }

  get usr(): string {
    if (this.knownUsr !== undefined) return this.knownUsr;
    const usr = this.readUsr();
    return (this.knownUsr = usr.length > LONGEST_PLAIN_USR ? hash('sha1', usr, 'base64').slice(0, 20) : usr);
  }

  protected readUsr(): string {
    const usr = this.reader.language === 'c' ? nestedUsr(this.cursor) : clang.usr(this.cursor);
    // Clang tells file-local names apart by the last part of the file's path only, and lambdas not always.
    const isUnique = usr !== '' && this.name !== '';
    if (isUnique && usr.startsWith('c:@') && this.linkage !== 'internal') return usr;
    const { file, offset } = this.firstPoint;
    return `${usr}|${file.origin === 'system' ? '' : file.name}${isUnique ? '' : `:${offset}`}`;
  }

  protected get firstPoint(): Point {
    return this.reader.places.files.point(clang.location(clang.canonical(this.cursor)));
  }

  get entity(): this {
    return (this.knownEntity ??= this.reader.declaration(this.readEntity()) as unknown as this);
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
    if (this.knownScope !== null) return this.knownScope;
    let outer = clang.semanticParent(this.cursor);
    while (outer.kind === CursorKind.LinkageSpec) outer = clang.semanticParent(outer);
    return (this.knownScope = this.reader.entity(outer));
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
    return (this.knownAttributes ??= this.attributeCursors
      .filter(({ kind }) => kind !== CursorKind.FinalAttr && kind !== CursorKind.OverrideAttr)
      .map((cursor) => new AttributeNode(this.reader, cursor)));
  }

  get isFinal(): boolean {
    return this.attributeCursors.some(({ kind }) => kind === CursorKind.FinalAttr);
  }

  /** The declaration as Clang prints it, macros expanded, without body or initialiser. It tells what no call does. */
  protected get printed(): string {
    if (this.knownPrinted !== undefined) return this.knownPrinted;
    const policy = clang.printingPolicy(this.cursor);
    translation.makeTerse(policy);
    this.knownPrinted = clang.prettyPrinted(this.cursor, policy);
    translation.disposePolicy(policy);
    return this.knownPrinted;
  }

  get isTemplate(): boolean {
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
    if (this.knownPattern !== null) return this.knownPattern;
    return (this.knownPattern = this.reader.entity(clang.specializedTemplate(this.cursor)) as this | undefined);
  }

  get specialization(): 'explicit' | 'partial' | undefined {
    if (this.cursor.kind === CursorKind.PartialSpecialization) return 'partial';
    const { pattern, anchor } = this;
    if (!pattern || pattern.anchor === anchor || clang.location(clang.canonical(pattern.cursor)) === anchor)
      return undefined;
    return this.reader.places.startsWith(this.extent.begin, SPECIALIZATION) ? 'explicit' : undefined;
  }

  /** What it stands in, if that is no namespace or class: `extern "C"`, or the unit itself. */
  get enclosure(): 'extern "C"' | 'unit' | undefined {
    const outer = clang.lexicalParent(this.cursor);
    let outermost = outer;
    while (outermost.kind === CursorKind.LinkageSpec) outermost = clang.lexicalParent(outermost);
    if (outermost.kind !== CursorKind.TranslationUnit) return undefined;
    return this.isBlockForC(outer) ? 'extern "C"' : 'unit';
  }

  protected isBlockForC(cursor: Cursor): boolean {
    return cursor.kind === CursorKind.LinkageSpec && this.reader.places.startsWith(clang.location(cursor), /"C"/y);
  }

  /** The declaration that it is written in, which for a friend is not its scope. */
  private get writtenIn(): Declaration | undefined {
    const outer = clang.lexicalParent(this.cursor);
    return isDeclarationKind(outer.kind) && outer.kind !== CursorKind.Namespace
      ? this.reader.declaration(outer)
      : undefined;
  }

  get isTemplated(): boolean {
    return (this.knownIsTemplated ??=
      this.isTemplate || Boolean(this.scope?.isTemplated || this.writtenIn?.isTemplated));
  }

  get isInstantiated(): boolean {
    if (this.knownIsInstantiated !== undefined) return this.knownIsInstantiated;
    const isFromTemplate = this.pattern ? !this.specialization : (this.scope?.isInstantiated ?? false);
    return (this.knownIsInstantiated = this.kind !== 'namespace' && isFromTemplate);
  }
}

/** A struct or enum that is defined inside a struct has file scope in C. Its USR says where it is, as in C++. */
function nestedUsr(cursor: Cursor): string {
  let outermost = cursor;
  for (let scope = cursor; isDeclarationKind(scope.kind); scope = clang.semanticParent(scope)) outermost = scope;
  const isTag = isRecordKind(outermost.kind) || outermost.kind === CursorKind.Enum;
  const around = isTag ? clang.lexicalParent(clang.definition(outermost)) : undefined;
  const usr = clang.usr(cursor);
  return around && isRecordKind(around.kind) ? nestedUsr(around) + usr.slice('c:'.length) : usr;
}

/** The object behind one of the model's declarations. */
export function implementationOf(declaration: Declaration): DeclarationNode {
  return declaration as unknown as DeclarationNode;
}
