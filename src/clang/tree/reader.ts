import type { Declaration } from '../../model/declarations.js';
import { UserError } from '../../model/errors.js';
import type { SourceLanguage } from '../../model/languages.js';
import type { SourceFile } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import type { Standard } from '../../model/unit.js';
import type { Cursor, TypeHandle } from '../native/abi.js';
import { clang } from '../native/library.js';
import type { Places } from '../source/places.js';

/** Statements and expressions inside one another. Each `else if` and each operator of a chain is a level. */
const MAX_NESTING = 4000;

/** The types that C's expressions mean but do not have. */
export type BuiltInName = 'bool' | 'char' | 'int' | 'nullptr';

/** What the nodes of one unit share: it gives each declaration and type one object. */
export interface Reader {
  readonly places: Places;
  readonly language: SourceLanguage;
  readonly standard: Standard;
  readonly intBits: number;
  /** The project's files whose outline is known without reading it: they are precompiled, or an earlier unit read it. */
  readonly unreadFiles: Set<SourceFile>;
  /** How deep the code being read is nested. */
  depth: number;
  /** The declaration that a declaration's cursor is. */
  declaration(cursor: Cursor): Declaration;
  /** What a reference to that declaration means; nothing if the cursor is no declaration. */
  entity(cursor: Cursor): Declaration | undefined;
  type(handle: TypeHandle): Type;
  /** A system header from one of the build's own folders. */
  isSdk(file: SourceFile): boolean;
  /** The first tentative definition of a variable of C. */
  tentativeDefinition(variable: Cursor): Cursor | undefined;
  /** The first declaration of a function of C at file scope, outside system headers. */
  functionNamed(name: string): Cursor | undefined;
  builtInType(name: BuiltInName): Type;
  pointerTo(pointee: Type): Type;
  /** The type of a template's own class, which libclang has no handle for. */
  templateType(template: Declaration): Type;
}

/** Call before reading a statement or an expression, and decrement `depth` after it. */
export function descend(reader: Reader, cursor: Cursor): void {
  if (++reader.depth <= MAX_NESTING) return;
  const { file, offset } = reader.places.files.point(clang.location(cursor));
  throw new UserError(
    {
      en: `code is nested more than ${MAX_NESTING} levels deep`,
      ja: `コードの入れ子が ${MAX_NESTING} 段を超えています`,
    },
    { file: file.name, line: file.position(offset).line },
  );
}
