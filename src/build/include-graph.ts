/** Follows `#include` lines through the project, to find its headers when nobody gave `-I`. */
import fs from 'node:fs';
import path from 'node:path';
import { append } from '../model/append.js';
import { decodeText, MAX_SOURCE_BYTES, readBytes } from '../files/source-text.js';
import { UserError } from '../model/errors.js';
import { includeFolders } from './loose-includes.js';

interface Include {
  /** With `/` for any backslash. */
  readonly name: string;
  readonly isAngled: boolean;
}

interface Step extends Include {
  /** The project's files that it could mean. */
  readonly headers: readonly string[];
  /** The folder that Clang must be given to find the first of them, if it would not find it anyway. */
  readonly folder?: string;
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
  readonly #steps = new Map<string, Map<string, readonly Step[]>>();
  readonly #exists = new Map<string, boolean>();

  constructor(
    files: readonly string[],
    private readonly encoding?: string,
    private readonly buffers: Readonly<Record<string, string>> = {},
  ) {
    this.#files = new Set(files);
    for (const file of files) {
      const name = path.basename(file).toLowerCase();
      append(this.#named, name, file);
    }
  }

  /** What `start` reaches when it is compiled with `args`. */
  reach(start: string, args: readonly string[]): Reach {
    const stepsFrom = this.stepsUnder(args);
    const files = new Set([start]);
    const quoteFolders = new Set<string>();
    const angleFolders = new Set<string>();
    const angledNames = new Set<string>();
    const ambiguous = new Map<string, readonly string[]>();
    for (const file of files) {
      for (const { name, isAngled, headers, folder } of stepsFrom(file)) {
        const [header, rival] = headers;
        if (rival !== undefined) ambiguous.set(name, headers);
        if (header === undefined || rival !== undefined) continue;
        files.add(header);
        if (folder === undefined) continue;
        (isAngled ? angleFolders : quoteFolders).add(folder);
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

  /** Units mostly share their include path, so each file's includes are resolved once for all of them. */
  private stepsUnder(args: readonly string[]): (file: string) => readonly Step[] {
    const given = includeFolders(args);
    const systemFolders = args.includes('-nostdlibinc') ? [] : ['/usr/include'];
    const key = JSON.stringify([given, systemFolders]);
    const known = this.#steps.get(key) ?? new Map<string, readonly Step[]>();
    this.#steps.set(key, known);
    const step = (file: string, { name, isAngled }: Include): Step => {
      const found = this.firstIn(isAngled ? given : [path.dirname(file), ...given], name);
      if (found) return { name, isAngled, headers: this.#files.has(found) ? [found] : [] };
      const isSystems = isAngled && (STANDARD_HEADER.test(name) || this.firstIn(systemFolders, name));
      const headers = isSystems ? [] : this.candidates(name);
      return { name, isAngled, headers, folder: headers[0]?.slice(0, -name.length - 1) };
    };
    return (file) => {
      const steps = known.get(file) ?? this.includesOf(file).map((include) => step(file, include));
      known.set(file, steps);
      return steps;
    };
  }

  /** The files whose path ends in `name`: as written if there are any, else in any letter case. */
  private candidates(name: string): readonly string[] {
    const ending = path.sep + name.replaceAll('/', path.sep);
    const namesakes = this.#named.get(path.basename(ending).toLowerCase()) ?? [];
    const exact = namesakes.filter((file) => file.endsWith(ending));
    return exact.length > 0 ? exact : namesakes.filter((file) => file.toLowerCase().endsWith(ending.toLowerCase()));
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
      return this.buffers[file] ?? decodeText(readBytes(file, MAX_SOURCE_BYTES), file, this.encoding).text;
    } catch (error) {
      // The unit that reads the file will fail with this cause.
      if (error instanceof UserError) return '';
      throw error;
    }
  }
}
