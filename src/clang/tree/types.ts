/** libclang's types as the model's. */
import type { Declaration, TypedefDecl } from '../../model/declarations.js';
import type { ArrayType, IntegerName, Type } from '../../model/types.js';
import type { TypeHandle } from '../native/abi.js';
import { TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { ImportedTypedef } from './declarations.js';
import type { BuiltInName, Reader } from './reader.js';

// prettier-ignore
const INTEGER_NAMES: readonly IntegerName[] = [
  'char', 'unsigned char', 'char16_t', 'char32_t', 'unsigned short', 'unsigned int', 'unsigned long',
  'unsigned long long', 'unsigned __int128', 'char', 'signed char', 'wchar_t', 'short', 'int', 'long', 'long long', '__int128',
];

const KINDS: ReadonlyMap<number, Type['kind']> = new Map<number, Type['kind']>([
  ...INTEGER_NAMES.map((_, i) => [TypeKind.FirstInteger + i, 'integer'] as const),
  ...(['Float', 'Double', 'LongDouble', 'Float128', 'Half', 'Float16', 'BFloat16', 'Ibm128'] as const).map(
    (name) => [TypeKind[name], 'floating'] as const,
  ),
  ...(['Invalid', 'Overload', 'Dependent', 'Auto'] as const).map((name) => [TypeKind[name], 'dependent'] as const),
  [TypeKind.Void, 'void'],
  [TypeKind.Bool, 'bool'],
  [TypeKind.Nullptr, 'nullptr'],
  [TypeKind.Pointer, 'pointer'],
  [TypeKind.MemberPointer, 'memberPointer'],
  [TypeKind.LvalueReference, 'reference'],
  [TypeKind.RvalueReference, 'reference'],
  [TypeKind.ConstantArray, 'array'],
  [TypeKind.IncompleteArray, 'array'],
  [TypeKind.VariableArray, 'array'],
  [TypeKind.DependentArray, 'array'],
  [TypeKind.FunctionProto, 'function'],
  [TypeKind.FunctionNoProto, 'function'],
  [TypeKind.Record, 'record'],
  [TypeKind.Enum, 'enum'],
]);

const BOUNDS: Readonly<Record<number, ArrayType['bound']>> = {
  [TypeKind.ConstantArray]: 'constant',
  [TypeKind.IncompleteArray]: 'none',
  [TypeKind.VariableArray]: 'variable',
};

const [CONST, VOLATILE] = [1, 4];
const qualifiersOf = ({ a }: TypeHandle): number => a % 8;
const qualified = (handle: TypeHandle, qualifiers: number): TypeHandle => ({
  kind: handle.kind,
  a: handle.a - qualifiersOf(handle) + (qualifiersOf(handle) | qualifiers),
});

/** A spelling that says how to work a type out, and not which type it is. */
const COMPUTED = /\b(?:typeof(?:_unqual)?|decltype|typename)\b|\b(?:enable_if|conditional|decay|remove_\w+)_t</;

/** Takes out what differs between machines and versions of Clang. */
export function tidySpelling(spelling: string): string {
  return spelling.replace(/ at .*?:\d+:\d+\)/g, ')').replace(/\b__(?:signed_)?(size_t|ptrdiff_t)\b/g, '$1');
}

/** One class has the fields of every kind of type; the model's union shows only those that apply. */
class ClangType {
  readonly kind: Type['kind'];
  readonly isConst: boolean;
  readonly isVolatile: boolean;
  readonly isAtomic: boolean;
  /** The canonical type, without `_Atomic`. */
  private readonly plain: TypeHandle;
  #spelling: string | undefined;
  #identity: object | undefined;
  #inner: Type | undefined;
  #list: readonly (Type | undefined)[] | undefined;
  #size: number | undefined;
  #isDependent: boolean | undefined;
  #declaration: Declaration | undefined;
  #alias: TypedefDecl | undefined | null = null;

  constructor(
    private readonly table: TypeTable,
    readonly handle: TypeHandle,
    /** How many of a function's first parameters are left out. */
    private readonly hidden = 0,
  ) {
    const canonical = handle.kind === TypeKind.Invalid ? handle : clang.canonicalType(handle);
    this.isAtomic = canonical.kind === TypeKind.Atomic;
    this.plain = this.isAtomic ? qualified(clang.atomicValue(canonical), qualifiersOf(canonical)) : canonical;
    this.kind = KINDS.get(this.plain.kind) ?? this.unexposedKind();
    this.isConst = (qualifiersOf(this.plain) & CONST) !== 0;
    this.isVolatile = (qualifiersOf(this.plain) & VOLATILE) !== 0;
  }

  private unexposedKind(): Type['kind'] {
    if (this.plain.kind !== TypeKind.Unexposed) return 'other';
    const spelling = clang.typeSpelling(this.plain);
    if (/^(const |volatile )*char8_t$/.test(spelling)) return 'integer';
    return /^<|^(\w+ )*(_BitInt|__)\w*(\(\d+\))?$/.test(spelling) ? 'other' : 'dependent';
  }

  get spelling(): string {
    return (this.#spelling ??= this.readSpelling());
  }

  private readSpelling(): string {
    const written = clang.typeSpelling(this.handle);
    const isWorkedOut = COMPUTED.test(written) && !this.isDependent;
    return tidySpelling(isWorkedOut ? clang.typeSpelling(clang.canonicalType(this.handle)) : written);
  }

  get canonical(): Type {
    return this.table.get(this.isAtomic ? clang.canonicalType(this.handle) : this.plain);
  }

  get identity(): object {
    return (this.#identity ??=
      this.kind === 'pointer' ? this.table.pointerIdentity(this.pointee) : this.table.identity(this.plain));
  }

  /** The type without `struct` or a qualifier before its name. */
  private get named(): TypeHandle {
    return this.handle.kind === TypeKind.Elaborated ? clang.namedType(this.handle) : this.handle;
  }

  get alias(): TypedefDecl | undefined {
    if (this.#alias === null) this.#alias = this.readAlias();
    return this.#alias;
  }

  private readAlias(): TypedefDecl | undefined {
    const { named } = this;
    if (named.kind !== TypeKind.Typedef && named.kind !== TypeKind.Unexposed) return undefined;
    const declaration = this.table.reader.entity(clang.typeDeclaration(named));
    if (declaration?.kind === 'typedef') return declaration;
    const name = /^(?:const |volatile )*(?:\w*::)+(\w+)$/.exec(this.spelling)?.[1];
    const isImported = name && !declaration && this.kind !== 'dependent';
    return isImported ? new ImportedTypedef(this.table.reader, name, this.canonical) : undefined;
  }

  /** The pointer, array or function type itself, with the typedef names of its parts where they can be kept. */
  private get structure(): TypeHandle {
    let handle = this.handle;
    while (handle.kind === TypeKind.Elaborated || handle.kind === TypeKind.Typedef) {
      const isNamed = handle.kind === TypeKind.Elaborated;
      handle = isNamed ? clang.namedType(handle) : clang.typedefUnderlying(clang.typeDeclaration(handle));
    }
    // A reference to a reference collapses only in the canonical type.
    const keepsParts = handle.kind === this.plain.kind && (this.kind !== 'reference' || handle === this.handle);
    return keepsParts ? handle : this.plain;
  }

  get size(): number | undefined {
    // libclang crashes on the size of a placeholder type, and gives `void` and functions one.
    const isSized = !['void', 'function', 'dependent'].includes(this.kind) && !this.isDependent;
    const isPlaceholder = this.kind === 'other' && this.plain.kind === TypeKind.Unexposed;
    if (this.kind === 'reference') return this.referent.size;
    this.#size ??= isSized && !isPlaceholder ? Number(clang.sizeOf(this.plain)) : -1;
    return this.#size < 0 ? undefined : this.#size;
  }

  get isDependent(): boolean {
    return (this.#isDependent ??= this.readIsDependent());
  }

  private readIsDependent(): boolean {
    switch (this.kind) {
      case 'pointer':
      case 'memberPointer':
      case 'reference':
        return this.pointee.isDependent;
      case 'array':
        return this.bound === 'dependent' || this.element.isDependent;
      case 'function':
        return this.result.isDependent || this.parameters.some((parameter) => parameter.isDependent);
      case 'record':
      case 'enum':
        return this.declaration?.isTemplated ?? false;
      default:
        return this.kind === 'dependent';
    }
  }

  get name(): string {
    if (this.kind !== 'integer')
      return clang.typeSpelling({ ...this.plain, a: this.plain.a - qualifiersOf(this.plain) });
    return INTEGER_NAMES[this.plain.kind - TypeKind.FirstInteger] ?? 'char8_t';
  }

  get bits(): number {
    return (this.size ?? 0) * 8;
  }

  get isSigned(): boolean {
    if (this.plain.kind !== TypeKind.WChar) return this.plain.kind > TypeKind.LastUnsigned;
    return this.table.reader.places.macros.builtIn('__WCHAR_UNSIGNED__') === undefined;
  }

  get pointee(): Type {
    return (this.#inner ??= this.table.get(clang.pointee(this.structure)));
  }

  get referent(): Type {
    const { pointee } = this;
    return pointee.kind === 'reference' ? pointee.referent : pointee;
  }

  get isRvalue(): boolean {
    return this.plain.kind === TypeKind.RvalueReference;
  }

  /** A canonical array carries the qualifiers that belong to its elements. */
  get element(): Type {
    return (this.#inner ??= this.table.get(qualified(clang.element(this.structure), qualifiersOf(this.plain))));
  }

  get bound(): ArrayType['bound'] {
    return BOUNDS[this.plain.kind] ?? 'dependent';
  }

  get length(): number | undefined {
    return this.bound === 'constant' ? Number(clang.arrayLength(this.plain)) : undefined;
  }

  get isStatic(): boolean {
    return /^[^[]*\[[\w ]*\bstatic\b/.test(this.spelling);
  }

  get result(): Type {
    return (this.#inner ??= this.table.get(clang.resultType(this.structure)));
  }

  get parameters(): readonly Type[] {
    const { structure } = this;
    this.#list ??= Array.from({ length: clang.parameterCount(structure) - this.hidden }, (_, i) =>
      decayed(this.table.reader, this.table.get(clang.parameterType(structure, i + this.hidden))),
    );
    return this.#list as readonly Type[];
  }

  withoutFirstParameter(): Type {
    return new ClangType(this.table, this.handle, 1) as Type;
  }

  get isVariadic(): boolean {
    return this.plain.kind === TypeKind.FunctionProto && clang.isVariadicType(this.plain) > 0;
  }

  get hasPrototype(): boolean {
    return this.plain.kind !== TypeKind.FunctionNoProto;
  }

  get declaration(): Declaration | undefined {
    if (this.#declaration || this.plain.kind === TypeKind.Invalid) return this.#declaration;
    const declaration = this.table.reader.entity(clang.typeDeclaration(this.plain));
    return (this.#declaration = declaration?.kind === 'templateParameter' ? undefined : declaration);
  }

  get templateArguments(): readonly (Type | undefined)[] {
    return (this.#list ??= Array.from({ length: clang.typeArgumentCount(this.plain) }, (_, i) => {
      const argument = clang.typeArgument(this.plain, i);
      return argument.kind === TypeKind.Invalid ? undefined : this.table.get(argument);
    }));
  }

  get isPod(): boolean {
    return !this.isDependent && clang.isPod(this.plain) > 0;
  }
}

/** The pointer that an array or a function turns into; any other type itself. */
export function decayed(reader: Reader, type: Type): Type {
  if (type.kind === 'array') return reader.pointerTo(type.element);
  return type.kind === 'function' ? reader.pointerTo(type) : type;
}

export function withConst(reader: Reader, type: Type): Type {
  return type instanceof ClangType ? reader.type(qualified(type.handle, CONST)) : { ...type, isConst: true };
}

export function withoutFirstParameter(type: Type): Type {
  return type instanceof ClangType ? type.withoutFirstParameter() : type;
}

export function handleOf(type: Type): TypeHandle {
  return type instanceof ClangType ? type.handle : { kind: TypeKind.Invalid, a: 0 };
}

const UNQUALIFIED = { isConst: false, isVolatile: false, isAtomic: false, alias: undefined } as const;

/** Gives each type of a unit one object. */
export class TypeTable {
  private readonly types = new Map<number, Type>();
  private readonly identities = new Map<number, object>();
  private readonly pointerIdentities = new Map<object, object[]>();
  private readonly pointers = new Map<Type, Type>();
  private readonly builtIns: Partial<Record<BuiltInName, Type>> = {};

  constructor(readonly reader: Reader) {}

  get(handle: TypeHandle): Type {
    let type = this.types.get(handle.a);
    if (!type) this.types.set(handle.a, (type = new ClangType(this, handle) as Type));
    return type;
  }

  identity(canonical: TypeHandle): object {
    // Built-in types go by their kind, so that those made here equal Clang's.
    const isBuiltIn = canonical.kind >= TypeKind.Void && canonical.kind <= TypeKind.Nullptr;
    const key = isBuiltIn ? -canonical.kind : canonical.a - qualifiersOf(canonical);
    let identity = this.identities.get(key);
    if (!identity) this.identities.set(key, (identity = {}));
    return identity;
  }

  /** Pointers go by what they address, so that those made here equal Clang's. */
  pointerIdentity({ identity, isConst, isVolatile }: Type): object {
    let byQualifiers = this.pointerIdentities.get(identity);
    if (!byQualifiers) this.pointerIdentities.set(identity, (byQualifiers = []));
    return (byQualifiers[Number(isConst) + 2 * Number(isVolatile)] ??= {});
  }

  builtIn(name: BuiltInName): Type {
    const known = this.builtIns[name];
    if (known) return known;
    const { code, ...facts } = this.factsOf(name);
    const type = {
      ...UNQUALIFIED,
      spelling: name,
      ...facts,
      identity: this.identity({ kind: code, a: 0 }),
      isDependent: false,
    };
    return (this.builtIns[name] = Object.assign(type, { canonical: type }) as Type);
  }

  private factsOf(name: BuiltInName): Partial<Type> & { code: number } {
    const { intBits, places } = this.reader;
    switch (name) {
      case 'bool':
        return { code: TypeKind.Bool, kind: name, size: 1 };
      case 'nullptr':
        return { code: TypeKind.Nullptr, kind: name, size: this.pointerSize, spelling: 'void *' };
      case 'int':
        return { code: TypeKind.Int, kind: 'integer', name, size: intBits / 8, bits: intBits, isSigned: true };
      case 'char': {
        const isSigned = places.macros.builtIn('__CHAR_UNSIGNED__') === undefined;
        const code = isSigned ? TypeKind.SignedPlainChar : TypeKind.FirstInteger;
        return { code, kind: 'integer', name, size: 1, bits: 8, isSigned };
      }
    }
  }

  private get pointerSize(): number {
    return Number(this.reader.places.macros.builtIn('__SIZEOF_POINTER__'));
  }

  /** libclang cannot make a type. This one is for an implicit `this` and for parameters written as arrays. */
  pointerTo(pointee: Type): Type {
    let pointer = this.pointers.get(pointee);
    if (pointer) return pointer;
    const canonical = pointee.canonical === pointee ? undefined : this.pointerTo(pointee.canonical);
    const { isDependent } = pointee;
    const identity = this.pointerIdentity(pointee);
    const common = { ...UNQUALIFIED, identity, size: this.pointerSize, isDependent };
    pointer = {
      ...common,
      kind: 'pointer',
      pointee,
      get spelling() {
        return `${pointee.spelling}${pointee.kind === 'pointer' ? '' : ' '}*`;
      },
      get canonical() {
        return canonical ?? this;
      },
    };
    this.pointers.set(pointee, pointer);
    return pointer;
  }

  ofTemplate(declaration: Declaration): Type {
    return {
      ...UNQUALIFIED,
      identity: declaration,
      size: undefined,
      kind: 'dependent',
      declaration,
      spelling: declaration.qualifiedName,
      isDependent: true,
      get canonical() {
        return this;
      },
    };
  }
}
