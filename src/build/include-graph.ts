/** Follows `#include` lines through the project, to find its headers when nobody gave `-I`. */
import fs from 'node:fs';
import path from 'node:path';
import { append } from '../model/append.js';
import { decodeText, MAX_SOURCE_BYTES, readBytes } from '../files/source-text.js';
import { UserError } from '../model/errors.js';
import { includeFolders } from './include-path.js';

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
  /** Where the given include path has it. */
  readonly found?: string;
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
    const ambiguous = new Map<string, readonly string[]>();
    const guessedNames = new Map<string, string>();
    const given = new Map<string, string>();
    for (const file of files) {
      for (const { name, isAngled, headers, folder, found } of stepsFrom(file)) {
        if (found) given.set(name, found);
        const [header, rival] = headers;
        if (rival !== undefined) ambiguous.set(name, headers);
        if (header === undefined || rival !== undefined) continue;
        files.add(header);
        if (folder === undefined) continue;
        (isAngled ? angleFolders : quoteFolders).add(folder);
        guessedNames.set(name, folder);
      }
    }
    // `-iquote` comes before `-I`, so a folder that would hide a header on the given path has to come last.
    for (const folder of quoteFolders) {
      const hides = ([name, found]: [string, string]): boolean =>
        path.join(folder, name) !== found && this.#files.has(path.join(folder, name));
      if ([...given].some(hides) && quoteFolders.delete(folder)) angleFolders.add(folder);
    }
    const lateNames = [...guessedNames].filter(([, folder]) => angleFolders.has(folder)).map(([name]) => name);
    // `-I` would let a project's `time.h` shadow the library's. These are searched last, yet stay the project's.
    const flags = [
      ...[...quoteFolders].flatMap((folder) => ['-iquote', folder]),
      ...[...angleFolders].flatMap((folder) => ['-idirafter', folder]),
      ...lateNames.map((name) => `--no-system-header-prefix=${name}`),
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
      const beside = isAngled ? [] : [path.dirname(file)];
      const [neighbour, found] = [this.firstIn(beside, name), this.firstIn(given, name)];
      const header = neighbour ?? found ?? this.looselyIn([...beside, ...given], name);
      if (header)
        return {
          name,
          isAngled,
          headers: this.#files.has(header) ? [header] : [],
          found: neighbour ? undefined : found,
        };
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
      const file = path.resolve(folder, name);
      if (this.exists(file)) return file;
    }
    return undefined;
  }

  /** The front end finds these as Windows would, so they need no guess. */
  private looselyIn(folders: readonly string[], name: string): string | undefined {
    const namesakes = this.#named.get(path.basename(name).toLowerCase()) ?? [];
    const wanted = folders.map((folder) => path.join(folder, name).toLowerCase());
    return wanted.map((file) => namesakes.find((it) => it.toLowerCase() === file)).find(Boolean);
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
