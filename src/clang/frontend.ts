/** Parses units with libclang. One unit is open at a time in a process. */
import type { ClangInstall, CompileCommand, HeaderLookups } from '../model/command.js';
import { UserError } from '../model/errors.js';
import { loadLibrary, translation } from './native/library.js';
import { remappingFlags } from './overlays.js';
import { Precompiled, type PrefixRequest } from './prefix/precompiled.js';
import { readRun, type RunReading } from './prefix/shared-run.js';
import { parseUntilSettled, PRELUDE, VIRTUAL_FOLDER, type ParseHost, type Settled } from './settle.js';
import { UNDEFINED_NAME, type ClangUnit } from './unit.js';

export { ClangCrash, type ParseHost } from './settle.js';

export interface ParseOptions {
  /** The only warnings that Clang is to give. */
  readonly warnings?: readonly string[];
  readonly prefix?: PrefixRequest;
}

export interface ParsedUnit {
  readonly unit: ClangUnit;
  /** The files on disk that Clang read, each with the bytes that it was given. Valid while the unit is open. */
  readonly dependencies: ReadonlyMap<string, Buffer>;
  /** The flags that it took, beyond the command's, to be read as its compiler would. */
  readonly looseFlags: readonly string[];
  /** Nothing where they cannot all be known. */
  lookups(): HeaderLookups | undefined;
  /** Set if it does begin with the run of includes that it was expected to. */
  readonly run?: RunReading;
  /** Builds the unit's prefix for later units, and may close the unit. Missing if it was parsed with it. */
  precompile?(): void;
}

const SYSTEM_HEADER = '#pragma GCC system_header\n';

/** C that compilers long accepted. Recent Clang makes these errors; here they are for the rules to report. */
const OLD_C = [
  'implicit-int',
  'implicit-function-declaration',
  'incompatible-pointer-types',
  'incompatible-function-pointer-types',
  'int-conversion',
  'return-mismatch',
].map((name) => `-Wno-error=${name}`);

export class Frontend {
  constructor(private readonly install: ClangInstall) {
    loadLibrary(install);
  }

  get version(): string {
    return translation.version;
  }

  /** The result is valid until the next `parse` or `close`. */
  parse(command: CompileCommand, host: ParseHost, { warnings = [], prefix }: ParseOptions = {}): ParsedUnit {
    // A file that is unreadable, binary or too large is refused before Clang sees it.
    host.read(command.file);
    const flags = [
      ...command.arguments,
      ...['-isystem', this.install.includeFolder, '-idirafter', VIRTUAL_FOLDER, '-x', command.language],
      ...(command.language === 'c' ? OLD_C : []),
      ...['-Wno-everything', ...[UNDEFINED_NAME, ...warnings].map((warning) => `-W${warning}`), '-fno-spell-checking'],
      // For Microsoft's targets, Clang would not read the body of a template that nobody instantiates.
      '-fno-delayed-template-parsing',
    ];
    const parsedOf = ({ unit, real, isPlain, looseFlags }: Settled): ParsedUnit => ({
      unit,
      looseFlags,
      run: prefix?.kind === 'run' && isPlain ? readRun(unit, prefix) : undefined,
      dependencies: new Map(real.map(({ file, bytes }) => [file.path, bytes])),
      lookups: () => unit.lookups(flags),
    });
    const precompiled = prefix && !prefix.isUnwanted ? Precompiled.of(prefix, command, flags) : undefined;
    const loaded = precompiled?.load(command, flags, host);
    if (precompiled && loaded) {
      const settled = parseUntilSettled(command, host, loaded.flags, loaded);
      const parsed = settled && parsedOf(settled);
      if (precompiled.fits(parsed?.unit, parsed?.run)) return parsed as ParsedUnit;
    }
    const prelude = new Map(command.prelude ? [[PRELUDE, SYSTEM_HEADER + command.prelude]] : []);
    // Clang reads every `-imacros` before any `-include`, and the user's file must see the compiler's macros.
    const early = flags.includes('-imacros') ? ['-imacros', PRELUDE, '-include', PRELUDE] : ['-include', PRELUDE];
    const plain = command.prelude ? [...early, ...flags] : flags;
    const settled = parseUntilSettled(command, host, [...plain, ...remappingFlags(prelude)]);
    if (settled) {
      const parsed = parsedOf(settled);
      const model = { ...settled, texts: new Map([...settled.texts, ...prelude]), run: parsed.run, flags: plain };
      return {
        ...parsed,
        precompile: precompiled && settled.isPlain ? () => precompiled.build(model, command) : undefined,
      };
    }
    const given = command.arguments.join(' ');
    throw new UserError({
      en: `Clang does not accept these flags: ${given}`,
      ja: `Clang が次のフラグを受け付けません: ${given}`,
    });
  }

  close(): void {
    translation.close();
  }
}
