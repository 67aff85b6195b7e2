/** The open translation unit: its files, macros, diagnostics and top-level declarations. */
import type { CompileCommand, HeaderLookups } from '../model/command.js';
import type { Declaration } from '../model/declarations.js';
import type { SourceFile, Span } from '../model/source.js';
import type { Diagnostic, Standard, Target, Unit } from '../model/unit.js';
import type { Cursor } from './native/abi.js';
import { CursorKind, isDeclarationKind } from './native/kinds.js';
import { clang, translation } from './native/library.js';
import type { RawDiagnostic } from './native/translation.js';
import { FileTable, isInMacro, isPrecompiled, type FileHost, type FileRecord, type Point } from './source/files.js';
import { readIncludeEdges, type IncludeEdge } from './source/inclusions.js';
import { readLookups } from './source/lookups.js';
import { MacroTable } from './source/macros.js';
import { Places } from './source/places.js';
import type { UnitFile } from './source/unit-file.js';
import { implementationOf } from './tree/declaration.js';
import { Container, isWritten, readMember } from './tree/declarations.js';
import { indexOutline, type NodeIndex } from './tree/node-index.js';
import { UnitReader } from './tree/unit-reader.js';
import { UnitPart } from './unit-part.js';

const SEVERITIES: Readonly<Record<number, Diagnostic['severity']>> = { 2: 'warning', 3: 'error', 4: 'fatal' };

let lastBuiltIns = { flags: '', values: new Map<string, string | undefined>() };

/** Finding one of the compiler's own macros means spelling hundreds, and most units share their flags. */
function builtInsFor({ language, arguments: given }: CompileCommand): Map<string, string | undefined> {
  const flags = JSON.stringify([language, given]);
  if (lastBuiltIns.flags !== flags) lastBuiltIns = { flags, values: new Map() };
  return lastBuiltIns.values;
}

export class ClangUnit {
  readonly language: 'c' | 'c++';
  readonly main: UnitFile;
  /** Every file that the preprocessor entered, once. */
  readonly records: readonly FileRecord[];
  /** Those that are no system headers, the main file first and then as they were entered. */
  readonly files: readonly UnitFile[];
  readonly precompiledFiles: ReadonlySet<SourceFile>;
  readonly inclusions: readonly IncludeEdge[];
  readonly macros: MacroTable;
  /** All the project's code in the unit. */
  readonly whole: Unit;
  private readonly places: Places;
  private readonly reader: UnitReader;
  private readonly topLevel: Cursor[] = [];
  private readonly includes: Cursor[] = [];
  #tree: { roots: readonly Declaration[]; outline: NodeIndex } | undefined;
  #diagnostics: readonly Diagnostic[] | undefined;
  #target: Target | undefined;

  /** `forwarded` has the real path for which each stand-in header was made. */
  constructor(command: CompileCommand, host: FileHost, forwarded: ReadonlyMap<string, string>) {
    const files = new FileTable(host, command.file);
    const includedAt = new Map<SourceFile, Point>();
    this.language = command.language;
    this.macros = new MacroTable(files, includedAt, builtInsFor(command));
    this.places = new Places(files, this.macros);
    this.readTopLevel();

    const entered = translation.inclusions().map(({ file, from }) => ({ record: files.record(file), from }));
    // Clang does not list what a precompiled header entered, but has its directives.
    const early = this.includes
      .filter((cursor) => isPrecompiled(clang.location(cursor)))
      .map((cursor) => files.record(clang.includedFile(cursor)));
    this.records = [...new Set([...entered.map(({ record }) => record), ...early])];
    this.precompiledFiles = new Set(early.map(({ file }) => file));
    const byPath = new Map(this.records.map(({ file }) => [file.path, file]));
    this.main = byPath.get(command.file) as UnitFile;
    this.files = [...new Set([this.main, ...this.records.map(({ file }) => file)])].filter(
      ({ origin }) => origin !== 'system',
    );

    for (const file of this.precompiledFiles) includedAt.set(file, files.nowhere);
    for (const {
      record: { file },
      from,
    } of entered) {
      if (!includedAt.has(file) && file !== this.main) includedAt.set(file, files.point(from));
      file.timesEntered++;
    }
    files.readSkippedRanges();
    this.inclusions = readIncludeEdges(
      files,
      this.includes,
      (file) => byPath.get(forwarded.get(file.path) ?? '') ?? file,
    );
    this.reader = new UnitReader(this.places, command.language);
    this.whole = this.part(
      this.files.filter(({ origin }) => origin === 'project'),
      true,
    );
  }

  private readTopLevel(): void {
    const { files, macros } = this.places;
    const children: Cursor[] = [];
    clang.eachChild(translation.root(), (child) => children.push(child));
    for (const child of children) {
      const { kind } = child;
      if (kind === CursorKind.MacroDefinition) macros.define(child);
      else if (kind === CursorKind.Inclusion) this.includes.push(child);
      else {
        const location = clang.location(child);
        const { file } = isPrecompiled(location) ? files.nowhere : files.point(location);
        if (file.origin === 'system') continue;
        if (kind === CursorKind.MacroExpansion) macros.expand(child, file as UnitFile);
        else if (isDeclarationKind(kind)) this.topLevel.push(child);
      }
    }
    macros.finish();
  }

  part(files: readonly SourceFile[], hasExternalCode: boolean): Unit {
    return new UnitPart(this, files, hasExternalCode);
  }

  /** Whether the preprocessor reaches `a` first. */
  isBefore(a: Span, b: Span): boolean {
    return this.macros.isBefore({ file: a.file, offset: a.start }, { file: b.file, offset: b.start });
  }

  /** Whether anything outside system headers is declared, or opened, before a place. */
  declaresBefore({ file, start }: Span): boolean {
    const [first] = this.topLevel;
    return (
      first !== undefined &&
      this.macros.isBefore(this.places.files.point(clang.location(first)), { file, offset: start })
    );
  }

  lookups(flags: readonly string[]): HeaderLookups | undefined {
    return readLookups(this.places.files, this.records, this.includes, flags);
  }

  get standard(): Standard {
    return this.reader.standard;
  }

  get target(): Target {
    const longBits = (): number => 8 * Number(this.macros.builtIn('__SIZEOF_LONG__'));
    return (this.#target ??= { ...translation.target(), intBits: this.reader.intBits, longBits: longBits() });
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.#diagnostics ??= translation.diagnostics().flatMap((raw) => this.readDiagnostic(raw) ?? []));
  }

  private readDiagnostic({ severity: level, message, option, location }: RawDiagnostic): Diagnostic | undefined {
    const severity = SEVERITIES[level];
    if (!severity) return undefined;
    const { places } = this;
    return {
      severity,
      message,
      option,
      get span() {
        const span = places.tokenSpan(location);
        return span.file.path === '' ? undefined : span;
      },
      get spelling() {
        return isInMacro(location) ? places.origin(location)?.spelling : undefined;
      },
    };
  }

  /** The top-level declarations of each file that is no system header, also of one included inside a namespace. */
  get roots(): readonly Declaration[] {
    return this.tree.roots;
  }

  fileOf(declaration: Declaration): SourceFile {
    return implementationOf(declaration).file;
  }

  isAtTop(declaration: Declaration): boolean {
    return implementationOf(declaration).isAtTop;
  }

  /** The project's declarations outside functions. */
  get outline(): NodeIndex {
    return this.tree.outline;
  }

  /** Reading the outline gives each declaration its parent, before any rule can reach it by reference. */
  private get tree(): { roots: readonly Declaration[]; outline: NodeIndex } {
    if (this.#tree) return this.#tree;
    const roots: Declaration[] = [];
    const place = (declaration: Declaration, around: SourceFile | undefined): void => {
      const { file } = implementationOf(declaration);
      if (file !== around) roots.push(declaration);
      if (declaration instanceof Container) for (const member of declaration.members) place(member, file);
    };
    for (const member of this.topLevel.map((cursor) => readMember(this.reader, cursor)).filter(isWritten))
      place(member, undefined);
    const outline = indexOutline(roots.filter((root) => implementationOf(root).file.origin === 'project'));
    return (this.#tree = { roots, outline });
  }
}
