/** Works out how Clang must be set up to see code as the build's compiler does. */
import fs from 'node:fs';
import type { Dialect } from '../model/command.js';
import { UserError } from '../model/errors.js';
import type { Text } from '../model/text.js';
import type { SourceLanguage } from './file-kinds.js';
import type { Flags } from './flags.js';
import type { Compiler } from './invocation.js';
import { borrowedLibrary, compilersLibrary, standInLibrary, vendorLibrary } from './libraries.js';
import { notices } from './notices.js';
import { LONG_INT32, writePrelude } from './prelude.js';
import { findProgram, type Programs } from './programs.js';
import { queryCompiler, type Answer, type CompilerFacts } from './query.js';
import {
  familyOf,
  isBareMetal,
  machineFlagsFor,
  targetOfTriple,
  targetPreset,
  usualGcc,
  type TargetSpec,
} from './targets.js';

export interface Toolchain {
  /** The target and its defaults, which go before the build's flags. */
  readonly targetFlags: readonly string[];
  /** The system headers, which go after them. */
  readonly libraryFlags: readonly string[];
  readonly prelude: string;
  readonly dialect?: Dialect;
  /** The compiler's own default, as a value of `-std`. */
  readonly standard?: string;
}

export interface ToolchainChoices {
  /** `--compiler`, which replaces the database's. */
  readonly compiler?: Compiler;
  /** A preset, or a `--target` of the user's own. Either overrides the database's compiler. */
  readonly target?: TargetSpec;
  readonly programs: Programs;
  notify(notice: Text): void;
}

/** Flags that change which headers the real compiler uses. */
const LIBRARY_CHOICES = /^-(?:nostdinc|stdlib=|f(?:no-)?(?:exceptions|rtti)$)/;

/** Sets each toolchain up once, however many units use it. */
export class Toolchains {
  readonly #known = new Map<string, Promise<Toolchain>>();

  constructor(private readonly choices: ToolchainChoices) {}

  for(listed: Compiler | undefined, language: SourceLanguage, flags: Flags): Promise<Toolchain> {
    const key = JSON.stringify([listed?.program, language, flags.triple, flags.sysroot, flags.machine, flags.features]);
    const toolchain = this.#known.get(key) ?? this.setUp(listed, language, flags);
    this.#known.set(key, toolchain);
    return toolchain;
  }

  private async setUp(listed: Compiler | undefined, language: SourceLanguage, flags: Flags): Promise<Toolchain> {
    const { compiler: chosen, target: chosenTarget } = this.choices;
    const compiler = chosen ?? listed;
    const namedTarget = targetNamedBy(compiler, flags);
    const isOverridden = !chosen && chosenTarget && (!namedTarget || !isSameProcessor(namedTarget, chosenTarget));
    if (compiler && !compiler.vendor && !isOverridden) {
      const facts = chosen
        ? await this.askChosen(chosen, language, flags)
        : await this.askListed(compiler, language, flags);
      if (facts) return this.ofRealCompiler(compiler, facts, flags);
    }
    const target = chosenTarget ?? namedTarget;
    if (target) return this.withoutCompiler(target, compiler ?? listed, language, flags);
    return this.ofHost(compiler, language, flags);
  }

  private async askChosen(compiler: Compiler, language: SourceLanguage, flags: Flags): Promise<CompilerFacts> {
    const program = findProgram(compiler.program);
    if (!program) throw new UserError(notices.noSuchCompiler(compiler.program));
    const answer = await this.ask(program, language, flags, compiler);
    if (!answer.facts) throw new UserError(notices.compilerFailed(program, answer.failure));
    return answer.facts;
  }

  private async askListed(
    compiler: Compiler,
    language: SourceLanguage,
    flags: Flags,
  ): Promise<CompilerFacts | undefined> {
    const { programs } = this.choices;
    const isRefused = fs.existsSync(compiler.program) && !programs.isTrusted(compiler.program);
    if (isRefused) this.choices.notify(notices.compilerInProject(compiler.program));
    if (!compiler.isGccLike) return undefined;
    const program = programs.findTrusted(compiler.program) ?? programs.findTrusted(compiler.name);
    if (!program) {
      if (!isRefused && !this.choices.target) this.choices.notify(notices.compilerMissing(compiler.name));
      return undefined;
    }
    const answer = await this.ask(program, language, flags, compiler);
    if (!answer.facts) this.choices.notify(notices.compilerFailed(program, answer.failure));
    return answer.facts;
  }

  private ask(program: string, language: SourceLanguage, flags: Flags, compiler?: Compiler): Promise<Answer> {
    const { programs, target } = this.choices;
    const { triple, sysroot } = flags;
    const args = [
      ...(triple && compiler?.name.includes('clang') ? [`--target=${triple}`] : []),
      // GCC looks for specs files and programs under its sysroot.
      ...(sysroot && programs.isTrusted(sysroot) ? [`--sysroot=${sysroot}`] : []),
      ...(compiler && flags.machine.length === 0 && !target?.standsInFor ? (target?.machine ?? []) : flags.machine),
      ...flags.features.filter((flag) => LIBRARY_CHOICES.test(flag) && language === 'c++'),
    ];
    return queryCompiler(program, language, args, programs.searchPath);
  }

  private ofRealCompiler(compiler: Compiler, facts: CompilerFacts, flags: Flags): Toolchain {
    const { macros } = facts;
    const target = targetOfTriple(facts.triple) ?? {
      ...targetPreset(macros.__SIZEOF_INT__ === '2' ? 'generic-16' : 'generic-32'),
      standsInFor: facts.triple,
    };
    this.announce(target);
    const machine = [...(this.choices.target?.machine ?? []), ...flags.machine, ...machineFlagsOf(facts, target)];
    const gnuVersion = [macros.__GNUC__, macros.__GNUC_MINOR__, macros.__GNUC_PATCHLEVEL__].join('.');
    const targetFlags = [
      `--target=${target.triple}`,
      ...machineFlagsFor(target, machine),
      ...(target.features ?? []),
      macros.__CHAR_UNSIGNED__ ? '-funsigned-char' : '-fsigned-char',
      ...(macros.__ARM_SIZEOF_MINIMAL_ENUM === '1' ? ['-fshort-enums'] : []),
      // Told of a newer GCC, glibc uses types and attributes that Clang lacks.
      ...(isBareMetal(facts.triple) && /^\d+\.\d+\.\d+$/.test(gnuVersion) ? [`-fgnuc-version=${gnuVersion}`] : []),
    ];
    const sysroot = flags.sysroot && !this.choices.programs.isTrusted(flags.sysroot) ? flags.sysroot : undefined;
    const ownHeaders = sysroot ? [`${sysroot}/usr/include`, `${sysroot}/include`] : [];
    const library = compilersLibrary({ ...facts, folders: [...ownHeaders, ...facts.folders] });
    return {
      targetFlags,
      libraryFlags: flags.features.includes('-nostdinc') ? [] : library,
      prelude: writePrelude({
        target,
        ...(compiler.triple !== undefined || isBareMetal(facts.triple) ? { macros, types: macros } : {}),
      }),
      standard: defaultStandard(facts),
    };
  }

  private async withoutCompiler(
    target: TargetSpec,
    compiler: Compiler | undefined,
    language: SourceLanguage,
    flags: Flags,
  ): Promise<Toolchain> {
    this.announce(target);
    const dialect = compiler?.vendor?.dialect;
    const machine = machineFlagsFor(target, flags.machine);
    const { library, macros } = await this.libraryFor(target, machine, language, flags);
    // A preset follows GCC, unless the build names another compiler. A bare `--target` is Clang as it is.
    const followsGcc = compiler ? !compiler.vendor && !compiler.name.includes('clang') : flags.triple === undefined;
    const isArmGcc = followsGcc && /^arm-\w+-eabi/.test(target.triple) && !target.standsInFor;
    return {
      targetFlags: [
        `--target=${target.triple}`,
        ...machine,
        ...(target.features ?? (isArmGcc ? ['-fshort-enums'] : [])),
      ],
      libraryFlags: [...library, ...vendorLibrary(dialect)],
      prelude: writePrelude({ target, dialect, macros, types: isArmGcc ? LONG_INT32 : {} }),
      ...(dialect && { dialect }),
    };
  }

  private async libraryFor(
    target: TargetSpec,
    machine: readonly string[],
    language: SourceLanguage,
    flags: Flags,
  ): Promise<{ library: readonly string[]; macros?: CompilerFacts['macros'] }> {
    if (flags.sysroot && fs.existsSync(flags.sysroot)) return { library: [`--sysroot=${flags.sysroot}`] };
    if (!isBareMetal(target.triple) || flags.features.includes('-nostdinc')) return { library: [] };
    const exact = await this.factsOf(usualGcc(target), language, machine);
    const borrowed = exact ?? (await this.factsOf(usualGcc(target), language, []));
    // Clang knows Arm's macros as well as GCC does, but only some of those of each AVR device.
    if (borrowed) return { library: borrowedLibrary(borrowed), macros: target.triple === 'avr' ? exact?.macros : {} };
    this.choices.notify(notices.standInLibrary);
    return { library: standInLibrary(await this.factsOf('g++', 'c++', [])) };
  }

  private async ofHost(compiler: Compiler | undefined, language: SourceLanguage, flags: Flags): Promise<Toolchain> {
    if (flags.triple) throw new UserError(notices.unknownTriple(flags.triple));
    const isHostCompiler = compiler?.isGccLike && !compiler.triple;
    if (compiler && !isHostCompiler) this.choices.notify(notices.hostAssumed(compiler.name));
    // On macOS only the developer tools know where the SDK is. Elsewhere Clang finds the headers by itself.
    const sdk = process.platform === 'darwin' && !flags.sysroot ? await this.factsOf('c++', language, []) : undefined;
    const host = { triple: process.arch === 'x64' ? 'x86_64' : process.arch };
    return {
      targetFlags: machineFlagsFor(host, flags.machine),
      libraryFlags: sdk ? compilersLibrary(sdk) : flags.sysroot ? [`--sysroot=${flags.sysroot}`] : [],
      prelude: '',
    };
  }

  private async factsOf(
    name: string | undefined,
    language: SourceLanguage,
    flags: readonly string[],
  ): Promise<CompilerFacts | undefined> {
    const { programs } = this.choices;
    const program = name && programs.findTrusted(name);
    return program ? (await queryCompiler(program, language, flags, programs.searchPath)).facts : undefined;
  }

  private announce(target: TargetSpec): void {
    if (target.standsInFor) this.choices.notify(notices.standIn(target.standsInFor, target.triple, target.caveat));
  }
}

function targetNamedBy(compiler: Compiler | undefined, flags: Flags): TargetSpec | undefined {
  const preset = compiler?.vendor?.programs[compiler.name]?.[0];
  if (preset) return targetPreset(preset);
  const triple = flags.triple ?? compiler?.triple;
  return triple === undefined ? undefined : targetOfTriple(triple);
}

function isSameProcessor(one: TargetSpec, other: TargetSpec): boolean {
  return one.standsInFor === other.standsInFor && familyOf(one.triple) === familyOf(other.triple);
}

/** What the compiler's macros say of the processor, where Clang may not understand the flags that chose it. */
function machineFlagsOf({ macros }: CompilerFacts, target: TargetSpec): string[] {
  const double = `-mdouble=${Number(macros.__SIZEOF_DOUBLE__) * 8}`;
  if (target.standsInFor) return macros.__BYTE_ORDER__ === '__ORDER_BIG_ENDIAN__' ? [double, '-mbig-endian'] : [double];
  if (familyOf(target.triple) !== 'avr' || !macros.__AVR_ARCH__) return [];
  const core = Number(macros.__AVR_ARCH__);
  return [`-mmcu=avr${core < 100 ? core : core === 100 ? 'tiny' : `xmega${core - 100}`}`, double];
}

function defaultStandard({ macros }: CompilerFacts): string | undefined {
  const year = macros.__cplusplus?.slice(2, 4);
  if (year === '97') return 'gnu++03';
  return year !== undefined && ['11', '14', '17', '20', '23'].includes(year) ? `gnu++${year}` : undefined;
}
