/** Headers that are parsed once for many units. */
import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CompileCommand } from '../../model/command.js';
import type { Prefix } from '../../model/prefix.js';
import { orderFreeHeaders } from '../../model/standard-headers.js';
import { isIdle, macroOf, mentionedVariables } from '../../model/variables.js';
import { translation } from '../native/library.js';
import { Severity, type OpenOptions } from '../native/translation.js';
import { overlayFileFlags } from '../overlays.js';
import { fileHost, open, type ParseHost, type Settled } from '../settle.js';
import { LoadedFiles } from '../source/files.js';
import type { UnitFile } from '../source/unit-file.js';
import { ClangUnit } from '../unit.js';
import { PrefixContents } from './contents.js';
import { PrefixProof } from './proof.js';
import type { RunReading } from './shared-run.js';

export type PrefixRequest = Prefix & {
  /** The run's folder for precompiling. */
  readonly folder: string;
  /** The unit is to be parsed without it. */
  readonly isUnwanted?: boolean;
};

/** How the unit from which a prefix is built was parsed. */
export interface Model extends Settled {
  readonly run: RunReading | undefined;
  readonly flags: readonly string[];
}

/** What the worker that builds a prefix tells the others. */
interface Manifest extends OpenOptions {
  readonly flags: readonly string[];
  /** Of the macros that differ between configurations, those that the headers can name, and how they were set. */
  readonly mentioned: readonly string[];
  readonly settings: readonly string[];
  readonly forwarded: readonly (readonly [string, string])[];
  /** How the model read each file, which precompiled headers do not tell. */
  readonly files: Readonly<
    Record<string, { readonly digest: string } & Pick<UnitFile, 'timesEntered' | 'undefinedNames'>>
  >;
}

export interface Loaded extends Pick<Manifest, 'flags' | 'forwarded' | 'readsSystemBodies'> {
  readonly contents: PrefixContents;
}

/** A unit that turns out not to fit is parsed twice, so a prefix is given up if misfits lead by this many. */
const MOST_MISFITS = 3;
/** Each holds the text and tokens of its headers. */
const MOST_KEPT = 6;

/** The workers of one run share a folder, in which the first to have checked one of a prefix's units builds it. */
export class Precompiled {
  private static readonly known = new Map<string, Precompiled>();
  private readonly proof = new PrefixProof();
  private misfits = 0;
  private contents: PrefixContents | undefined;
  #manifest: Manifest | undefined;

  private constructor(
    /** The path of its files, without their extensions. */
    private readonly stem: string,
    private readonly prefix: Prefix,
  ) {}

  /** All configurations have the same one, until its headers turn out to name a macro that they set differently. */
  static of(request: PrefixRequest, command: CompileCommand, flags: readonly string[]): Precompiled {
    const { variables, prelude } = command;
    const common = Precompiled.at(request, [flags.filter((flag) => !isIdle(flag, command)), prelude, variables]);
    const { manifest } = common;
    return !manifest || isDeepStrictEqual(manifest.settings, settingsOf(command, manifest.mentioned))
      ? common
      : Precompiled.at(request, [flags, prelude, variables, 'own']);
  }

  private static at({ folder, ...prefix }: PrefixRequest, identity: unknown): Precompiled {
    const stem = path.join(folder, hash('sha1', JSON.stringify([{ ...prefix, isUnwanted: undefined }, identity])));
    const { known } = Precompiled;
    const precompiled = known.get(stem) ?? new Precompiled(stem, prefix);
    known.delete(stem);
    known.set(stem, precompiled);
    for (const old of [...known.keys()].slice(0, -MOST_KEPT)) known.delete(old);
    return precompiled;
  }

  private get manifest(): Manifest | undefined {
    if (this.#manifest || !fs.existsSync(`${this.stem}.json`)) return this.#manifest;
    return (this.#manifest = JSON.parse(fs.readFileSync(`${this.stem}.json`, 'utf8')) as Manifest);
  }

  /** Nothing until it is built, or once it is given up. */
  load(command: CompileCommand, flags: readonly string[], host: ParseHost): Loaded | undefined {
    const { manifest } = this;
    if (!manifest || this.misfits >= MOST_MISFITS) return undefined;
    // Another worker may have built it just now, for another configuration.
    if (!isDeepStrictEqual(manifest.settings, settingsOf(command, manifest.mentioned))) return undefined;
    const common = [...manifest.flags, ...withoutPrecompiledFlags(flags)];
    const contents = (this.contents ??= this.readContents({ ...manifest, flags: common }, command, host));
    if (!contents) this.misfits = Infinity;
    const idle = flags.filter((flag) => isIdle(flag, command, manifest.mentioned));
    return contents && { ...manifest, flags: [...common, ...idle], contents };
  }

  /** Nothing unless they hold what the model read. */
  private readContents(manifest: Manifest, command: CompileCommand, host: ParseHost): PrefixContents | undefined {
    const empty = host.realPath(`${this.stem}.empty`);
    if (!open(empty, manifest.flags, { readsSystemBodies: manifest.readsSystemBodies })) return undefined;
    const [forwarded, loaded] = [new Map(manifest.forwarded), new LoadedFiles()];
    const unit = new ClangUnit({ ...command, file: empty }, fileHost(host, forwarded), forwarded, loaded);
    for (const { file, bytes } of unit.records.filter((record) => record.file !== unit.main)) {
      const model = manifest.files[file.path];
      if (model?.digest !== hash('sha1', bytes)) return undefined;
      [file.timesEntered, file.undefinedNames] = [model.timesEntered, model.undefinedNames];
      // The cache must know the file by what is on disk.
      if (fs.existsSync(file.path) && (file.origin !== 'system' || !bytes.equals(fs.readFileSync(file.path))))
        host.read(file.path);
    }
    return unit.diagnostics.length === 0
      ? new PrefixContents(unit, loaded, host.realPath(`${this.stem}.h`))
      : undefined;
  }

  /** Unless another worker has begun. It closes the model. */
  build({ unit, run, flags, texts, forwarded, readsSystemBodies }: Model, command: CompileCommand): void {
    const { stem, prefix } = this;
    if ((prefix.kind === 'run' && !run) || unit.diagnostics.some(({ severity }) => severity !== 'warning')) return;
    try {
      fs.writeFileSync(`${stem}.h`, this.directives(unit).join(''), { flag: 'wx' });
    } catch {
      return;
    }
    const held = unit.records.filter(({ file }) => (run ? run.files.has(file) : file.origin === 'system'));
    const mentioned =
      mentionedVariables(
        command,
        held.map(({ file }) => file),
      ) ?? [];
    const overlays = held.flatMap(({ file, reachedAs }) => {
      const text = texts.get(file.path);
      return text === undefined ? [] : [[reachedAs, text] as const];
    });
    const overlay = overlayFileFlags(new Map(overlays), stem);
    const manifest: Manifest = {
      flags: ['-include-pch', `${stem}.pch`, '-Xclang', '-fno-validate-pch', ...overlay],
      mentioned,
      settings: settingsOf(command, mentioned),
      readsSystemBodies,
      forwarded: [...forwarded],
      files: Object.fromEntries(
        unit.records.map(({ file, bytes }) => [
          file.path,
          { digest: hash('sha1', bytes), timesEntered: file.timesEntered, undefinedNames: file.undefinedNames },
        ]),
      ),
    };
    const needed = flags.filter((flag) => !isIdle(flag, command, mentioned));
    const isOpen = open(`${stem}.h`, [...needed, ...overlay], { readsSystemBodies, isPrefix: true });
    if (!isOpen || translation.diagnostics().some(({ severity }) => severity >= Severity.Error)) return;
    if (!translation.save(`${stem}.pch`)) return;
    fs.writeFileSync(`${stem}.empty`, '');
    fs.writeFileSync(`${stem}.new`, JSON.stringify(manifest));
    fs.renameSync(`${stem}.new`, `${stem}.json`);
  }

  /** `model` shows the order of standard headers, and which conditional ones count. */
  private directives(model: ClangUnit): string[] {
    const { prefix } = this;
    if (prefix.kind === 'run')
      return prefix.includes.map(({ name, isQuoted }) => `#include ${isQuoted ? `"${name}"` : `<${name}>`}\n`);
    const names = model.inclusions.flatMap(({ name, includer, file }) => {
      const isShared = prefix.headers.includes(name) || prefix.includers.includes(includer.path);
      return isShared && file?.origin === 'system' && orderFreeHeaders.has(name) ? `#include <${name}>\n` : [];
    });
    return [...new Set(names)];
  }

  /** Whether a unit that was parsed with these headers reads as it would without. */
  fits(unit: ClangUnit | undefined, run: RunReading | undefined): boolean {
    const heads = this.contents?.heads ?? [];
    const fits =
      unit !== undefined &&
      !unit.rereadsPrefix &&
      unit.diagnostics.every(({ severity }) => severity === 'warning') &&
      (this.prefix.kind === 'run' ? run?.heads.every((file, i) => file === heads[i]) : this.proof.holdsFor(unit));
    this.misfits += fits ? -1 : 1;
    return fits ?? false;
  }
}

function settingsOf(command: CompileCommand, macros: readonly string[]): string[] {
  return command.arguments.filter((flag) => macros.includes(macroOf(flag) ?? ''));
}

/** Without those that set macros or include files: Clang would apply them again, after the precompiled headers. */
function withoutPrecompiledFlags(flags: readonly string[]): string[] {
  const takesFile = (flag: string | undefined): boolean => flag === '-include' || flag === '-imacros';
  return flags.filter((flag, at) => !/^-[DU]/.test(flag) && !takesFile(flag) && !takesFile(flags[at - 1]));
}
