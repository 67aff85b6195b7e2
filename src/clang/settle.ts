/** Parses a unit as often as it takes for Clang to read what the real compiler would. */
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { CompileCommand } from '../model/command.js';
import type { Inclusion } from '../model/source.js';
import { aliasConflicts } from './conflicts.js';
import { translation } from './native/library.js';
import type { OpenOptions } from './native/translation.js';
import { remappingFlags } from './overlays.js';
import type { Loaded } from './prefix/precompiled.js';
import type { FileHost, FileRecord } from './source/files.js';
import { repairTolerated, looseFlags } from './tolerances.js';
import { ClangUnit } from './unit.js';

export interface ParseHost extends FileHost {
  /** The file that an `#include` which Clang could not find would mean on Windows. */
  findLooseInclude(written: string, includer: string): string | undefined;
  /** Files that are known to need a text other than their bytes. It only saves a second parse. */
  readonly knownOverlays: ReadonlyMap<string, string>;
}

export interface Settled extends OpenOptions {
  readonly unit: ClangUnit;
  /** Its records, but for files that exist only for Clang. */
  readonly real: readonly FileRecord[];
  /** What Clang read in place of files, by real path. */
  readonly texts: ReadonlyMap<string, string>;
  /** The real path for which each stand-in header was made. */
  readonly forwarded: ReadonlyMap<string, string>;
  readonly looseFlags: readonly string[];
  /** It took no flags but those given, and no alias: its headers read as they do in other units. */
  readonly isPlain: boolean;
}

/** libclang crashed, and the process cannot be trusted any more. */
export class ClangCrash extends Error {}

/** Each parse can bring to light one more level of headers that need decoding or finding. */
const MAX_PARSES = 40;

/** Files that exist only for Clang are named as if they were here. */
export const VIRTUAL_FOLDER = path.join(path.parse(os.tmpdir()).root, '<escr>');
export const PRELUDE = path.join(VIRTUAL_FOLDER, 'prelude.h');

/** Says whether Clang took the flags. */
export function open(file: string, flags: readonly string[], options: OpenOptions): boolean {
  const outcome = translation.open(file, flags, options);
  if (outcome === 'crashed') throw new ClangCrash();
  return outcome === 'open';
}

function isVirtual(file: string, forwarded: ReadonlyMap<string, string>): boolean {
  return file === PRELUDE || forwarded.has(file);
}

/** To it, files that exist only for Clang are system headers. */
export function fileHost(host: ParseHost, forwarded: ReadonlyMap<string, string>): FileHost {
  return { ...host, identify: (file, isSystem) => host.identify(file, isSystem || isVirtual(file, forwarded)) };
}

/** Parses until Clang has read each file as decoded, and found what Windows would. Nothing if it refuses the flags. */
export function parseUntilSettled(
  command: CompileCommand,
  host: ParseHost,
  flags: readonly string[],
  prefix?: Loaded,
): Settled | undefined {
  const texts = new Map([...host.knownOverlays].filter(([file]) => !prefix?.contents.loaded.byPath.has(file)));
  const forwarded = new Map(prefix?.forwarded);
  const files = fileHost(host, forwarded);

  // Of a system header, Clang otherwise reads no function body and gives no warning.
  let readsSystemHeaders = false;
  let readsSdk = prefix?.readsSystemBodies ?? command.sdkFolders !== undefined;
  const loose = new Set<string>();
  let hasAliases = false;

  for (let parses = 0; parses < MAX_PARSES; parses++) {
    const all = [...flags, ...loose, ...(readsSystemHeaders ? ['-Wsystem-headers'] : []), ...remappingFlags(texts)];
    const isPlain = loose.size === 0 && !readsSystemHeaders && !hasAliases;
    const readsSystemBodies = readsSystemHeaders || readsSdk;
    // Precompiled headers serve only a unit that is parsed as they were.
    if (prefix && (!isPlain || readsSystemBodies !== prefix.readsSystemBodies)) return undefined;
    if (!open(command.file, all, { readsSystemBodies, listsOnlyOwn: prefix !== undefined })) return undefined;
    const unit = new ClangUnit(command, files, forwarded, prefix?.contents);
    const real = unit.records.filter(({ file }) => !isVirtual(file.path, forwarded));
    const overlaid = texts.size;
    for (const { file, bytes } of real) {
      if (texts.has(file.path) || unit.prefix?.files.has(file)) continue;
      if (file.origin === 'system' && !command.dialect && !mayMislead(bytes)) continue;
      const { text, forClang = text } = host.read(file.path);
      if (!bytes.equals(Buffer.from(forClang))) texts.set(file.path, forClang);
    }
    for (const inclusion of unit.inclusions) {
      for (const standIn of inclusion.file ? [] : forwardingHeaders(inclusion, unit, host)) {
        forwarded.set(standIn.path, standIn.real);
        texts.set(standIn.path, `#include "${standIn.real}"\n`);
      }
    }
    const hasSkippedCode: boolean = !readsSystemHeaders && real.some((record) => record.isBehindSystemHeader);
    readsSystemHeaders ||= hasSkippedCode;
    if (texts.size > overlaid || hasSkippedCode) continue;
    if (aliasConflicts(unit, command.dialect ?? [], texts)) {
      hasAliases = true;
      continue;
    }
    if (command.dialect && repairTolerated(unit.diagnostics, command.dialect, texts)) continue;
    const looser = looseFlags(unit, command).filter((flag) => !loose.has(flag));
    for (const flag of looser) loose.add(flag);
    if (looser.length > 0) continue;
    // A body that only the SDK's own compiler accepts must not cost the unit.
    if (
      readsSdk &&
      unit.diagnostics.some(({ severity, span }) => severity === 'error' && span?.file.origin === 'system')
    ) {
      readsSdk = false;
      continue;
    }
    return { unit, real, texts, forwarded, looseFlags: [...loose], isPlain, readsSystemBodies };
  }
  throw new Error(`the headers of ${command.file} did not settle`);
}

/**
 * A system header is decoded only if it must be: when Clang would not read it, as with UTF-16, or when a byte of
 * Shift_JIS may be taken for a backslash. A name in Latin-1 in a licence comment is not worth a second parse.
 */
function mayMislead(bytes: Buffer): boolean {
  return bytes.length === 0 || (!isUtf8(bytes) && /[\x81-\xfc]\\/.test(bytes.toString('latin1')));
}

/** Headers to stand where an `#include` with a Windows spelling looks, and include the real one. */
function forwardingHeaders(
  { directive }: Inclusion,
  unit: ClangUnit,
  host: ParseHost,
): { path: string; real: string }[] {
  const name = directive.operands[0];
  const written = name?.kind === 'headerName' ? name.text.slice(1, -1) : undefined;
  const real = written && host.findLooseInclude(written, directive.file.path);
  if (!real) return [];
  const includer = unit.records.find(({ file }) => file === directive.file)?.reachedAs ?? directive.file.path;
  const folder = name?.text.startsWith('<') ? VIRTUAL_FOLDER : path.dirname(includer);
  // Clang finds a file that is not on disk only by the very path that it looks for, `..` and all. With Microsoft's
  // extensions, it turns the backslashes round first.
  return [written, written.replaceAll('\\', '/')]
    .map((spelling) => ({ path: path.isAbsolute(spelling) ? spelling : folder + path.sep + spelling, real }))
    .filter((header) => !fs.existsSync(header.path));
}
