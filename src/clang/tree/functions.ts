/** Functions of every sort. */
import type { FunctionDecl, RecordDecl, SpecialMember, VariableDecl } from '../../model/declarations.js';
import type { MemberInitializer, Node } from '../../model/node.js';
import type { Span } from '../../model/source.js';
import type { Block, Try } from '../../model/statements.js';
import { nextToken, tokenFrom } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import type { Cursor, RawLocation, RawRange } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isStatementKind, TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import type { UnitFile } from '../source/unit-file.js';
import { DeclarationNode, implementationOf, isTemplateParameterKind } from './declaration.js';
import { readMemberInitializer, startsMemberInitializer } from './member-initializers.js';
import { adopt, NO_NODES } from './node.js';
import { standsForThis } from './references.js';
import { readStatement } from './statements.js';
import { addTypePart } from './type-parts.js';
import { handleOf, tidySpelling, withoutFirstParameter } from './types.js';

const ROLES: Readonly<Record<number, FunctionDecl['role']>> = {
  [CursorKind.Method]: 'method',
  [CursorKind.Constructor]: 'constructor',
  [CursorKind.Destructor]: 'destructor',
  [CursorKind.ConversionFunction]: 'conversion',
};

/** By `CXCursor_ExceptionSpecificationKind`. */
// prettier-ignore
const SPECIFICATIONS: readonly FunctionDecl['exceptionSpecification'][] = [
  'none', 'throwNone', 'throwList', 'throwList', 'noexcept', 'noexceptIf', 'none', 'noexceptIf',
];
const NAME_BEFORE_PARAMETERS = /([^\s*()]+)\)*\(/g;
/** An alias has it in place of one character of the function's name: see `conflicts.ts`. */
export const ALIAS_MARK = '$';
const NOTHROW_ATTRIBUTE = 9;
const STATIC = 3;
const INTEGRAL_ARGUMENT = 4;
const NOT_AVAILABLE = 2;

export class FunctionNode extends DeclarationNode implements FunctionDecl {
  readonly kind = 'function';
  #role: FunctionDecl['role'] | undefined;
  #operator: string | undefined | null = null;
  #type: Type | undefined;
  #parameters: readonly VariableDecl[] | undefined;
  #hasExplicitObject: boolean | undefined;
  #overrides: readonly FunctionDecl[] | undefined;
  #body: Block | Try | undefined;
  #signature: string | undefined;
  #isNoReturn: boolean | undefined;
  #isDefinition: boolean | undefined;
  #isDefaulted: boolean | undefined;
  #listsTypes: boolean | undefined;
  #isVirtual: boolean | undefined;

  protected readChildren(): readonly Node[] {
    const { reader, kids, objectParameter } = this;
    const parameters =
      objectParameter && !standsForThis(objectParameter) ? [objectParameter, ...this.parameters] : this.parameters;
    const body = kids.findLast(({ kind }) => isStatementKind(kind));
    const hasInitializers = body !== undefined && this.role === 'constructor';
    const children: Node[] = [];
    let settled = 0;
    kids.forEach((kid, i) => {
      if (kid === body) {
        // Clang keeps the bodies of a system header's constexpr functions.
        if (!this.isDefaulted && this.showsBody) children.push((this.#body = readBody(this, kid)));
      } else if (
        isTemplateParameterKind(kid.kind) ||
        (kid.kind === CursorKind.Parameter && parameters.includes(reader.declaration(kid) as VariableDecl))
      ) {
        settled = children.push(reader.declaration(kid));
      } else if (hasInitializers && startsMemberInitializer(reader, kid, kids[i - 1])) {
        const initializer = readMemberInitializer(this, kid, kids[i - 1] as RawNode, children.splice(settled));
        settled = children.push(initializer);
      } else addTypePart(children, reader, kid);
    });
    return children;
  }

  /** An empty body that stands for a broken one would pass for a function that does nothing. */
  private get showsBody(): boolean {
    const { origin, blanked = [] } = this.file as Partial<UnitFile>;
    if (origin === 'system') return this.reader.isSdk(this.file) && !this.scope && !this.isTemplate && !this.pattern;
    return !blanked.some((cut) => cut.end === this.span.end - 1);
  }

  get body(): Block | Try | undefined {
    if (!this.#body && this.showsBody && this.isDefinition) this.read();
    return this.#body;
  }

  get initializers(): readonly MemberInitializer[] {
    return this.role === 'constructor' ? this.children.filter((child) => child.kind === 'memberInitializer') : NO_NODES;
  }

  private get allParameters(): readonly VariableDecl[] {
    this.#parameters ??= adopt(
      this,
      this.parameterCursors().map((cursor) => this.reader.declaration(cursor)),
    ) as VariableDecl[];
    return this.#parameters;
  }

  get parameters(): readonly VariableDecl[] {
    return this.hasExplicitObject ? this.allParameters.slice(1) : this.allParameters;
  }

  get objectParameter(): VariableDecl | undefined {
    return this.hasExplicitObject ? this.allParameters[0] : undefined;
  }

  private get hasExplicitObject(): boolean {
    return (this.#hasExplicitObject ??=
      this.reader.standard >= 2023 && this.role !== 'free' && this.printed.includes('(this '));
  }

  get isCoroutine(): boolean {
    return this.reader.standard >= 2020 && this.kids.some(({ kind }) => kind === CursorKind.UnexposedStmt);
  }

  private parameterCursors(): readonly Cursor[] {
    const count = clang.argumentCount(this.cursor);
    if (count >= 0) return Array.from({ length: count }, (_, i) => clang.argument(this.cursor, i));
    // The parameters of a function type in the result are children too.
    const all = this.kids.filter(({ kind }) => kind === CursorKind.Parameter);
    return all.slice(all.length - clang.parameterCount(handleOf(this.type)));
  }

  get role(): FunctionDecl['role'] {
    if (this.#role) return this.#role;
    const role = ROLES[this.isTemplate ? clang.templateKind(this.cursor) : this.cursor.kind] ?? 'free';
    return (this.#role = role === 'method' && this.operator === '()' && this.record?.isClosure ? 'lambda' : role);
  }

  get record(): RecordDecl | undefined {
    return this.scope?.kind === 'record' ? this.scope : undefined;
  }

  protected override readName(): string {
    const spelled = super.readName();
    if (spelled.includes(ALIAS_MARK) && this.reader.language === 'c') return this.unaliased(spelled);
    if (!/[< ]/.test(spelled)) return spelled;
    const name = tidySpelling(spelled);
    return name.startsWith('operator') ? name : name.replace(/<.*/s, '');
  }

  private unaliased(spelled: string): string {
    const written = this.reader.places.token(this.anchor)?.text;
    return written?.length === spelled.length ? written : spelled;
  }

  /** Clang knows it by another name than the one that is written. */
  private get isAlias(): boolean {
    return this.reader.language === 'c' && clang.spelling(this.cursor) !== this.name;
  }

  protected override readEntity(): Cursor {
    const later = this.isAlias ? this.reader.functionNamed(this.name) : undefined;
    return later ? implementationOf(this.reader.declaration(later).entity).cursor : super.readEntity();
  }

  get operator(): string | undefined {
    if (this.#operator !== null) return this.#operator;
    const symbol = /^operator(?: (new|delete|co_await)\b ?(\[\])?$|([^\w ].*))/.exec(this.name);
    return (this.#operator = symbol?.slice(1).join(''));
  }

  /** A lambda goes by its `[`. */
  override get anchor(): RawLocation {
    return this.role === 'lambda' ? implementationOf(this.record as RecordDecl).anchor : super.anchor;
  }

  override get extent(): RawRange {
    return this.role === 'lambda' ? { begin: this.anchor, end: super.extent.end } : super.extent;
  }

  /** The name of a destructor or an operator is several tokens. */
  protected override readNameSpan(): Span {
    const span = super.readNameSpan();
    const isCompound = this.role === 'destructor' || this.role === 'conversion' || this.operator !== undefined;
    const first = isCompound && span.end > span.start ? tokenFrom(span.file, span.start) : undefined;
    if (first?.text !== 'operator' && first?.text !== '~') return span;
    let last = nextToken(first) ?? first;
    for (let next = nextToken(last); next && next.text !== '(' && next.text !== ';'; next = nextToken(last))
      last = next;
    return { ...span, end: last.end };
  }

  /** Each lambda of one macro use, and of one initialiser outside a function, has the same USR to Clang. */
  override get usr(): string {
    return this.role === 'lambda' ? `${super.usr}@${this.record?.usr}` : super.usr;
  }

  /** A `static` function in a header that both languages read has its parameters in its USR only in C++. */
  protected override readUsr(): string {
    if (this.isAlias) return this.entity === this ? `c:@F@${this.name}` : this.entity.usr;
    // Whatever namespace declares it, it is one function.
    if (this.scope?.kind === 'namespace' && this.isExternC) return `c:@F@${this.name}`;
    if (this.linkage !== 'internal' || this.scope || this.isTemplated || this.pattern || this.macro)
      return super.readUsr();
    const { file, offset } = this.firstPoint;
    return `c:@F@${this.name}|${file.origin === 'system' ? '' : file.name}:${offset}`;
  }

  get signature(): string {
    if (this.#signature !== undefined) return this.#signature;
    if (this.role === 'lambda') return (this.#signature = 'lambda');
    const { record, qualifiedName, name } = this;
    const owner = record?.isInstantiated ? `${record.type.canonical.spelling}::` : qualifiedName.slice(0, -name.length);
    const given = this.templateArguments.map((type, i) => type?.spelling ?? this.valueArgument(i)).join(', ');
    const parameters = this.type.kind === 'function' ? this.type.parameters.map(({ spelling }) => spelling) : [];
    if (this.isVariadic) parameters.push('...');
    return (this.#signature = `${owner}${name}${given && `<${given}>`}(${parameters.join(', ')})`);
  }

  private valueArgument(index: number): string {
    const cursor = { ...this.cursor, kind: CursorKind.Function };
    return clang.templateArgumentKind(cursor, index) === INTEGRAL_ARGUMENT
      ? String(clang.templateArgumentValue(cursor, index))
      : '…';
  }

  get templateArguments(): readonly (Type | undefined)[] {
    // libclang answers only for the kind of a free function, though it knows for members too.
    const cursor = { ...this.cursor, kind: CursorKind.Function };
    return Array.from({ length: clang.templateArgumentCount(cursor) }, (_, i) => {
      const argument = clang.templateArgument(cursor, i);
      return argument.kind === TypeKind.Invalid ? undefined : this.reader.type(argument);
    });
  }

  get type(): Type {
    if (this.#type) return this.#type;
    const type = this.reader.type(clang.type(this.cursor));
    return (this.#type = this.hasExplicitObject ? withoutFirstParameter(type) : type);
  }

  get result(): Type {
    return this.type.kind === 'function' ? this.type.result : this.type;
  }

  get special(): SpecialMember | undefined {
    const { cursor } = this;
    if (cursor.kind === CursorKind.Constructor) {
      if (clang.isCopyConstructor(cursor)) return 'copyConstructor';
      if (clang.isMoveConstructor(cursor)) return 'moveConstructor';
      return clang.isDefaultConstructor(cursor) ? 'defaultConstructor' : undefined;
    }
    if (cursor.kind !== CursorKind.Method || this.operator !== '=') return undefined;
    if (clang.isCopyAssignment(cursor)) return 'copyAssignment';
    return clang.isMoveAssignment(cursor) ? 'moveAssignment' : undefined;
  }

  get overrides(): readonly FunctionDecl[] {
    return (this.#overrides ??= this.isVirtual
      ? clang.overridden(this.cursor).map((cursor) => this.reader.entity(cursor) as FunctionDecl)
      : NO_NODES);
  }

  private get specificationOfType(): FunctionDecl['exceptionSpecification'] {
    return SPECIFICATIONS[clang.exceptionSpecification(handleOf(this.type))] ?? 'none';
  }

  get exceptionSpecification(): FunctionDecl['exceptionSpecification'] {
    const specification = this.specificationOfType;
    const mayBeImplied = this.role === 'destructor' || this.isDefaulted || this.operator?.startsWith('delete');
    return specification !== 'none' && mayBeImplied && !this.hasWordAfterParameters ? 'none' : specification;
  }

  /** Something that could be an exception specification, itself or as a macro, follows the parameters. */
  private get hasWordAfterParameters(): boolean {
    let depth = 0;
    let isAfter = false;
    for (const { text, kind } of this.isImplicit ? [] : this.reader.places.tokensFrom(this.anchor)) {
      if (isAfter && text !== 'override' && text !== 'final' && text !== 'const')
        return kind === 'identifier' && text !== 'try';
      if (text === '(') depth++;
      if (text === ')' && --depth === 0) isAfter = true;
    }
    return false;
  }

  get isNoexcept(): boolean {
    const specification = this.specificationOfType;
    if (specification === 'none') {
      const isImplied = this.role === 'destructor' && this.reader.standard >= 2011;
      return isImplied || clang.exceptionSpecification(handleOf(this.type)) === NOTHROW_ATTRIBUTE;
    }
    if (specification !== 'noexceptIf') return specification !== 'throwList';
    return (
      / noexcept(\((true|1)\))?$/.test(this.type.canonical.spelling) || this.type.spelling.endsWith('noexcept(true)')
    );
  }

  override get isDefinition(): boolean {
    return (this.#isDefinition ??= super.isDefinition || this.isDeleted || this.isDefaulted);
  }

  get isVariadic(): boolean {
    return this.type.kind === 'function' && this.type.isVariadic;
  }

  get isStatic(): boolean {
    if (this.role !== 'free') return clang.isStaticMethod(this.cursor);
    return this.isTemplate ? /\bstatic /.test(this.printed) : clang.storageClass(this.cursor) === STATIC;
  }

  get isConst(): boolean {
    const object = this.objectParameter?.type;
    return object ? object.kind !== 'reference' || object.referent.isConst : clang.isConstMethod(this.cursor);
  }

  get isVirtual(): boolean {
    return (this.#isVirtual ??= clang.isVirtual(this.cursor));
  }

  get isPure(): boolean {
    return clang.isPure(this.cursor);
  }

  get hasOverride(): boolean {
    return this.attributeCursors.some(({ kind }) => kind === CursorKind.OverrideAttr);
  }

  get isExplicit(): boolean {
    return clang.isExplicit(clang.canonical(this.cursor));
  }

  get isInline(): boolean {
    if (!this.isTemplate) return clang.isInlineFunction(this.cursor);
    const isInClass = this.parent?.kind === 'record' || this.parent?.kind === 'friend' || this.role === 'lambda';
    return (isInClass && this.isDefinition) || /\b(inline|constexpr|consteval) /.test(this.printed);
  }

  get isConstexpr(): boolean {
    return (this.isTemplate || this.isInline) && /\bconst(expr|eval) /.test(this.printed);
  }

  get isConsteval(): boolean {
    return this.reader.standard >= 2020 && this.isConstexpr && /\bconsteval /.test(this.printed);
  }

  get isDeleted(): boolean {
    return clang.isDeleted(this.cursor) || (this.role === 'free' && clang.availability(this.cursor) === NOT_AVAILABLE);
  }

  get isDefaulted(): boolean {
    return (this.#isDefaulted ??=
      this.role === 'free'
        ? this.reader.standard >= 2020 && this.operator !== undefined && this.printed.endsWith('= default')
        : clang.isDefaulted(this.cursor));
  }

  get hasPrototype(): boolean {
    if (this.reader.language !== 'c') return true;
    if (this.type.kind === 'function' && !this.type.hasPrototype) return false;
    return (this.#listsTypes ??= this.readListsTypes());
  }

  /** The type of a K&R definition lists its parameters, and `f()` takes on the type of an earlier prototype. */
  private readListsTypes(): boolean {
    const names = this.parameters.map(({ name }) => name).join(', ');
    const [printed, name] = [this.printed, clang.spelling(this.cursor)];
    const opening = [...printed.matchAll(NAME_BEFORE_PARAMETERS)].find(([, word]) => word === name);
    const listed = opening && printed.slice(opening.index + opening[0].length);
    return !listed?.startsWith(')') && !listed?.startsWith(`${names})`);
  }

  get isImplicit(): boolean {
    const { record } = this;
    if (this.reader.language === 'c') {
      // A written declaration goes on past its name. A compiler's built-in needs none.
      const { begin, end } = this.extent;
      const isBuiltIn = this.name.startsWith('__') && this.type.kind === 'function' && this.type.hasPrototype;
      return (
        !isBuiltIn &&
        (begin === 0 || (begin === this.anchor && (this.macro !== undefined || end - begin <= this.name.length)))
      );
    }
    return record !== undefined && this.isDefaulted && implementationOf(record).anchor === this.anchor;
  }

  get isNoReturn(): boolean {
    return (this.#isNoReturn ??=
      this.attributes.some(({ name }) => name === 'noreturn' || name === 'analyzer_noreturn') ||
      /\) (\w+ )*__attribute__\(\(noreturn\)\)[^)]*(\(\w*\))?$/.test(this.type.canonical.spelling));
  }

  /** A C++ function's USR has its parameter types after a `#`. */
  get isExternC(): boolean {
    return (
      this.cursor.kind === CursorKind.Function && this.linkage === 'external' && !clang.usr(this.cursor).includes('#')
    );
  }

  get isFriend(): boolean {
    return this.parent?.kind === 'friend';
  }
}

/** libclang wraps the body of a coroutine in a statement that holds the code as written first. */
function readBody({ reader }: FunctionNode, body: RawNode): Block | Try {
  const written = body.kind === CursorKind.UnexposedStmt ? body.kids.find(({ kind }) => isStatementKind(kind)) : body;
  return readStatement(reader, written ?? body) as Block | Try;
}
