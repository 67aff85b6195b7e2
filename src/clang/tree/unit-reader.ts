/** Makes the declarations and types of the open unit, each once. */
import path from 'node:path';
import type { CompileCommand } from '../../model/command.js';
import type { Declaration } from '../../model/declarations.js';
import type { SourceFile } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import type { Standard } from '../../model/unit.js';
import type { Cursor, Pointer, TypeHandle } from '../native/abi.js';
import { CursorKind, isDeclarationKind, TypeKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import type { PrefixContents } from '../prefix/contents.js';
import type { Places } from '../source/places.js';
import {
  AccessSectionNode,
  DeductionGuide,
  EnumeratorNode,
  EnumNode,
  LinkageBlockNode,
  NamespaceNode,
  PlainNode,
  TemplateParameterNode,
  TypedefNode,
  UsingNode,
} from './declarations.js';
import { FunctionNode } from './functions.js';
import type { BuiltInName, Reader } from './reader.js';
import { RecordNode } from './records.js';
import { TypeTable } from './types.js';
import { FieldNode, VariableNode } from './variables.js';

type DeclarationClass = new (reader: Reader, cursor: Cursor) => Declaration;

const KINDS_BY_CLASS: readonly [DeclarationClass, ...(keyof typeof CursorKind)[]][] = [
  [FunctionNode, 'Function', 'Method', 'Constructor', 'Destructor', 'ConversionFunction', 'FunctionTemplate'],
  [RecordNode, 'Struct', 'Union', 'Class', 'ClassTemplate', 'PartialSpecialization'],
  [VariableNode, 'Variable', 'Parameter'],
  [FieldNode, 'Field'],
  [EnumNode, 'Enum'],
  [EnumeratorNode, 'Enumerator'],
  [TypedefNode, 'Typedef', 'TypeAlias', 'AliasTemplate'],
  [NamespaceNode, 'Namespace'],
  [LinkageBlockNode, 'LinkageSpec'],
  [TemplateParameterNode, 'TypeParameter', 'ValueParameter', 'TemplateParameter'],
  [UsingNode, 'UsingDirective', 'UsingDeclaration', 'NamespaceAlias'],
  [AccessSectionNode, 'AccessSpecifier'],
];

const CLASSES = new Map<number, DeclarationClass>(
  KINDS_BY_CLASS.flatMap(([made, ...kinds]) => kinds.map((kind) => [CursorKind[kind], made] as const)),
);

function classOf(cursor: Cursor): DeclarationClass {
  const { kind } = cursor;
  if (kind === CursorKind.FunctionTemplate && clang.templateKind(cursor) === CursorKind.UnexposedDecl)
    return DeductionGuide;
  // `using enum` has the cursor of an enum, with no type.
  if (kind === CursorKind.Enum && clang.type(cursor).kind === TypeKind.Invalid) return PlainNode;
  if (kind !== CursorKind.UnexposedDecl) return CLASSES.get(kind) ?? PlainNode;
  // Structured bindings and instances of variable templates are not exposed, but have a type.
  const type = clang.type(cursor).kind;
  return type === TypeKind.Invalid ? PlainNode : type === TypeKind.FunctionProto ? DeductionGuide : VariableNode;
}

/** The macro that dates each language's standard, and its years. A draft has a date before the year it came out. */
const STANDARDS: Readonly<Record<Reader['language'], { macro: string; years: readonly Standard[] }>> = {
  c: { macro: '__STDC_VERSION__', years: [1990, 1999, 2011, 2017, 2023] },
  'c++': { macro: '__cplusplus', years: [2003, 2011, 2014, 2017, 2020, 2023, 2026] },
};
/** The amendment that first gave C90 a `__STDC_VERSION__`. */
const C95 = 1994;

function readStandard({ macros }: Places, language: Reader['language']): Standard {
  const { macro, years } = STANDARDS[language];
  const year = Number(macros.builtIn(macro)?.slice(0, 4) ?? 0);
  return years.find((standard) => year <= Math.max(standard, C95)) ?? (years.at(-1) as Standard);
}

export class UnitReader implements Reader {
  depth = 0;
  readonly language: Reader['language'];
  readonly standard: Standard;
  readonly intBits: number;
  readonly unreadFiles: Set<SourceFile>;
  private readonly declarations = new Map<Pointer, Declaration>();
  private readonly types = new TypeTable(this);
  #tentative: ReadonlyMap<Pointer, Cursor> | undefined;

  constructor(
    readonly places: Places,
    private readonly command: CompileCommand,
    private readonly topLevel: readonly Cursor[],
    private readonly prefix: PrefixContents | undefined,
  ) {
    this.unreadFiles = new Set(prefix?.holders.keys());
    this.language = command.language;
    this.standard = readStandard(places, command.language);
    this.intBits = 8 * Number(places.macros.builtIn('__SIZEOF_INT__'));
  }

  declaration(cursor: Cursor): Declaration {
    let declaration = this.declarations.get(cursor.a);
    if (declaration) return declaration;
    declaration = new (classOf(cursor))(this, cursor);
    this.declarations.set(cursor.a, declaration);
    return declaration;
  }

  entity(cursor: Cursor): Declaration | undefined {
    return isDeclarationKind(cursor.kind) ? this.declaration(cursor).entity : undefined;
  }

  type(handle: TypeHandle): Type {
    return this.types.get(handle);
  }

  isSdk(file: SourceFile): boolean {
    return this.command.sdkFolders?.some((folder) => file.path.startsWith(folder + path.sep)) ?? false;
  }

  tentativeDefinition(variable: Cursor): Cursor | undefined {
    this.#tentative ??= new Map(
      [...(this.prefix?.tentativeDefinitions() ?? []), ...this.topLevel]
        .filter(
          (cursor) => cursor.kind === CursorKind.Variable && (this.declaration(cursor) as VariableNode).isTentative,
        )
        .map((cursor) => [clang.canonical(cursor).a, cursor] as const)
        .reverse(),
    );
    return this.#tentative.get(clang.canonical(variable).a);
  }

  functionNamed(name: string): Cursor | undefined {
    return this.topLevel.find((cursor) => cursor.kind === CursorKind.Function && clang.spelling(cursor) === name);
  }

  builtInType(name: BuiltInName): Type {
    return this.types.builtIn(name);
  }

  pointerTo(pointee: Type): Type {
    return this.types.pointerTo(pointee);
  }

  templateType(template: Declaration): Type {
    return this.types.ofTemplate(template);
  }
}
