/** Follows `#include` lines through the project, to find its headers when nobody gave `-I`. */
import fs from 'node:fs';
import path from 'node:path';
import { decodeText, MAX_SOURCE_BYTES, readBytes } from '../files/source-text.js';
import { UserError } from '../model/errors.js';
import { includeFolders } from './loose-includes.js';

interface Include {
  /** With `/` for any backslash. */
  readonly name: string;
  readonly isAngled: boolean;
}

export interface Reach {
  /** The project's files that it may include, whatever the conditionals say. */
  readonly files: ReadonlySet<string>;
  /** Flags that let Clang find those of them that it otherwise would not. */
  readonly flags: readonly string[];
  /** Names that fit several files, with those files. */
  readonly ambiguous: ReadonlyMap<string, readonly string[]>;
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(?:"([^"\r\n]+)"|<([^>\r\n]+)>)/gm;
/** In angle brackets these mean the standard library's, whatever the project holds. */
const STANDARD_HEADER =
  /^(?:\w+|(?:assert|complex|ctype|errno|fenv|float|inttypes|limits|locale|math|setjmp|signal|std\w+|string|time|wchar|wctype)\.h)$/;

export class IncludeGraph {
  readonly #files: ReadonlySet<string>;
  /** By base name in lower case. */
  readonly #named = new Map<string, string[]>();
  readonly #includes = new Map<string, readonly Include[]>();
  readonly #exists = new Map<string, boolean>();

  constructor(
    files: readonly string[],
    private readonly encoding?: string,
  ) {
    this.#files = new Set(files);
    for (const file of files) {
      const name = path.basename(file).toLowerCase();
      const namesakes = this.#named.get(name);
      if (namesakes) namesakes.push(file);
      else this.#named.set(name, [file]);
    }
  }

  /** What `start` reaches when it is compiled with `args`. */
  reach(start: string, args: readonly string[]): Reach {
    const given = includeFolders(args);
    const files = new Set([start]);
    const quoteFolders = new Set<string>();
    const angleFolders = new Set<string>();
    const angledNames = new Set<string>();
    const ambiguous = new Map<string, readonly string[]>();
    for (const file of files) {
      for (const { name, isAngled } of this.includesOf(file)) {
        const candidates = this.candidates(name);
        const found = this.firstIn(isAngled ? given : [path.dirname(file), ...given], name);
        if (found && this.#files.has(found)) files.add(found);
        if (found || candidates.length === 0 || (isAngled && this.isSystems(name, args))) continue;
        if (candidates.length > 1) {
          ambiguous.set(name, candidates);
          continue;
        }
        const [header] = candidates as [string];
        files.add(header);
        (isAngled ? angleFolders : quoteFolders).add(header.slice(0, -name.length - 1));
        if (isAngled) angledNames.add(name);
      }
    }
    // `-I` would let a project's `time.h` shadow the library's. These are searched last, yet stay the project's.
    const flags = [
      ...[...quoteFolders].flatMap((folder) => ['-iquote', folder]),
      ...[...angleFolders].flatMap((folder) => ['-idirafter', folder]),
      ...[...angledNames].map((name) => `--no-system-header-prefix=${name}`),
    ];
    return { files, flags, ambiguous };
  }

  /** The files whose path ends in `name`: as written if there are any, else in any letter case. */
  private candidates(name: string): readonly string[] {
    const ending = path.sep + name.replaceAll('/', path.sep);
    const namesakes = this.#named.get(path.basename(ending).toLowerCase()) ?? [];
    const exact = namesakes.filter((file) => file.endsWith(ending));
    return exact.length > 0 ? exact : namesakes.filter((file) => file.toLowerCase().endsWith(ending.toLowerCase()));
  }

  private isSystems(name: string, args: readonly string[]): boolean {
    return STANDARD_HEADER.test(name) || (!args.includes('-nostdlibinc') && this.exists(`/usr/include/${name}`));
  }

  private firstIn(folders: readonly string[], name: string): string | undefined {
    for (const folder of folders) {
      const file = path.join(folder, name);
      if (this.exists(file)) return file;
    }
    return undefined;
  }

  private exists(file: string): boolean {
    const exists = this.#exists.get(file) ?? (this.#files.has(file) || fs.existsSync(file));
    this.#exists.set(file, exists);
    return exists;
  }

  private includesOf(file: string): readonly Include[] {
    const includes =
      this.#includes.get(file) ??
      [...this.textOf(file).matchAll(INCLUDE)].map(([, quoted, angled = '']) => ({
        name: (quoted ?? angled).replace(/\\+/g, '/'),
        isAngled: quoted === undefined,
      }));
    this.#includes.set(file, includes);
    return includes;
  }

  private textOf(file: string): string {
    try {
      return decodeText(readBytes(file, MAX_SOURCE_BYTES), file, this.encoding).text;
    } catch (error) {
      // The unit that reads the file will fail with this cause.
      if (error instanceof UserError) return '';
      throw error;
    }
  }
}
