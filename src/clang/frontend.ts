/** Parses units with libclang. One unit is open at a time in a process. */
import os from 'node:os';
import path from 'node:path';
import type { ClangInstall, CompileCommand, HeaderLookups } from '../model/command.js';
import { UserError } from '../model/errors.js';
import type { Inclusion } from '../model/source.js';
import { loadLibrary, translation } from './native/library.js';
import { remappingFlags } from './overlays.js';
import type { FileHost } from './source/files.js';
import { ClangUnit } from './unit.js';

export interface ParseHost extends FileHost {
  /** The file that an `#include` which Clang could not find would mean on Windows. */
  findLooseInclude(written: string, includer: string): string | undefined;
  /** Files that are known to need a text other than their bytes. It only saves a second parse. */
  readonly knownOverlays: ReadonlyMap<string, string>;
}

export interface ParsedUnit {
  readonly unit: ClangUnit;
  /** The files on disk that Clang read, each with the bytes that it was given. Valid while the unit is open. */
  readonly dependencies: ReadonlyMap<string, Buffer>;
  /** Nothing where they cannot all be known. */
  lookups(): HeaderLookups | undefined;
}

/** libclang crashed, and the process cannot be trusted any more. */
export class ClangCrash extends Error {}

/** Each parse can bring to light one more level of headers that need decoding or finding. */
const MAX_PARSES = 40;

/** Files that exist only for Clang are named as if they were here. */
const VIRTUAL_FOLDER = path.join(path.parse(os.tmpdir()).root, '<escr>');
const SYSTEM_HEADER = '#pragma GCC system_header\n';

export class Frontend {
  constructor(private readonly install: ClangInstall) {
    loadLibrary(install);
  }

  get version(): string {
    return translation.version;
  }

  /** The result is valid until the next `parse` or `close`. `warnings` are the only ones that Clang is to give. */
  parse(command: CompileCommand, host: ParseHost, warnings: readonly string[]): ParsedUnit {
    // A file that is unreadable, binary or too large is refused before Clang sees it.
    host.read(command.file);
    const texts = new Map(host.knownOverlays);
    const forwarded = new Map<string, string>();
    const prelude = path.join(VIRTUAL_FOLDER, 'prelude.h');
    if (command.prelude) texts.set(prelude, SYSTEM_HEADER + command.prelude);
    const isVirtual = (file: string): boolean => file === prelude || forwarded.has(file);
    const flags = [
      ...(command.prelude ? ['-include', prelude] : []),
      ...command.arguments,
      ...['-isystem', this.install.includeFolder, '-idirafter', VIRTUAL_FOLDER, '-x', command.language],
      ...['-Wno-everything', ...warnings.map((warning) => `-W${warning}`), '-fno-spell-checking'],
    ];
    const files: FileHost = {
      realPath: (file) => host.realPath(file),
      read: (file) => host.read(file),
      identify: (file, isSystem) => host.identify(file, isSystem || isVirtual(file)),
    };

    for (let parses = 1; ; parses++) {
      this.open(command, flags, texts);
      const unit = new ClangUnit(command, files, forwarded);
      const dependencies = new Map<string, Buffer>();
      let isSettled = true;
      for (const { file, handle } of unit.records) {
        if (isVirtual(file.path)) continue;
        const bytes = translation.fileContents(handle);
        dependencies.set(file.path, bytes);
        if (file.origin === 'system' || texts.has(file.path)) continue;
        const source = host.read(file.path);
        const wanted = source.forClang ?? source.text;
        if (bytes.equals(Buffer.from(wanted))) continue;
        texts.set(file.path, wanted);
        isSettled = false;
      }
      for (const inclusion of unit.allInclusions) {
        const standIn = inclusion.file ? undefined : forwardingHeader(inclusion, host);
        if (!standIn || forwarded.has(standIn.path)) continue;
        forwarded.set(standIn.path, standIn.real);
        texts.set(standIn.path, `#include "${standIn.real}"\n`);
        isSettled = false;
      }
      if (isSettled) return { unit, dependencies, lookups: () => unit.lookups(flags) };
      if (parses === MAX_PARSES) throw new Error(`the headers of ${command.file} did not settle`);
    }
  }

  private open(command: CompileCommand, flags: readonly string[], texts: ReadonlyMap<string, string>): void {
    const outcome = translation.open(command.file, [...flags, ...remappingFlags(texts)]);
    if (outcome === 'crashed') throw new ClangCrash();
    if (outcome === 'open') return;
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

/** A header to stand where an `#include` with a Windows spelling looks, and include the real one. */
function forwardingHeader({ directive }: Inclusion, host: ParseHost): { path: string; real: string } | undefined {
  const name = directive.operands[0];
  const written = name?.kind === 'headerName' ? name.text.slice(1, -1) : undefined;
  const real = written && host.findLooseInclude(written, directive.file.path);
  if (!real) return undefined;
  return {
    path: path.resolve(name?.text.startsWith('<') ? VIRTUAL_FOLDER : path.dirname(directive.file.path), written),
    real,
  };
}
