import type { SourceLanguage } from './languages.js';
import type { Text } from './text.js';

/** An extension to the language that no macro can remove. `src/files/dialects` has a rewriter of each name. */
export type Extension =
  | 'placement'
  | 'registerUnion'
  | 'namedRegister'
  | 'packedRecord'
  | 'interruptAttribute'
  | 'nakedAttribute'
  | 'embeddedAssembly'
  | 'assemblyPragma'
  | 'vfpccClobber'
  | 'foreignAssembly';

/** A fault that a compiler lets pass and Clang does not. `src/clang/tolerances.ts` deals with each. */
export type Tolerance =
  | 'surplusArguments'
  | 'looseDeclarations'
  | 'dotAfterThis'
  | 'widerConstants'
  | 'gccOnlyBranches'
  | 'looseFunctionCasts'
  | 'registerAggregates';

/** With this macro, a prelude leaves Clang its identity. */
export const KEEPS_CLANG = '__ESCR_KEEPS_CLANG';

/** How a compiler's language differs from Clang's. */
export type Dialect = readonly (Extension | Tolerance)[];

/** How Clang is to parse one unit. Plain data: it crosses processes and keys the cache. */
export interface CompileCommand {
  /** Absolute, with links resolved. A header, when no source includes it. */
  readonly file: string;
  readonly language: SourceLanguage;
  /** Only flags that affect parsing, with absolute paths; without the compiler, the file and `-x`. */
  readonly arguments: readonly string[];
  /** Source text that is read, as a system header, before the file: a compiler's macros, stand-ins for built-ins. */
  readonly prelude?: string;
  /** The `-isystem` folders that the build itself names. The inline functions of their headers are read. */
  readonly sdkFolders?: readonly string[];
  /** The folders of an installed vendor's standard library, which go before the one in `arguments` if Clang reads them. */
  readonly installedLibrary?: readonly string[];
  /** Which entry of the compilation database it came from, when the file has several. */
  readonly entry?: string;
  /** The name of its configuration, in a run that has several. */
  readonly configuration?: string;
  /** The macros that the configurations set differently for this file. */
  readonly variables?: readonly string[];
  /** To be passed to `readSourceText` for each file of the unit. */
  readonly dialect?: Dialect;
}

/** A source file's content, decoded. */
export interface SourceText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  /**
   * What Clang must read in place of the bytes on disk, if they will not do. Every character of `text` keeps
   * its UTF-8 byte offset in it.
   */
  readonly forClang?: string;
  /** For the user, when the encoding is in doubt and that matters. It names the file. */
  readonly notice?: Text;
}

/** A usable libclang on this machine. */
export interface ClangInstall {
  readonly library: string;
  /** Libraries to load first, in order, where the system's loader would not find them. */
  readonly preload: readonly string[];
  /** The folder of Clang's own headers, such as `stddef.h`. */
  readonly includeFolder: string;
  readonly major: number;
}

/** Where a unit looked for headers. */
export interface HeaderLookups {
  /** Each of `names` was, or could have been, looked for in each of these. */
  readonly folders: readonly string[];
  readonly names: readonly string[];
  /** The names that were also looked for in the folder of the file that includes them, by that folder. */
  readonly beside: Readonly<Record<string, readonly string[]>>;
}
