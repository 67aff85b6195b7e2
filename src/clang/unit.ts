/** The open translation unit: its files, macros, diagnostics and top-level declarations. */
import type { CompileCommand, HeaderLookups } from '../model/command.js';
import type { Declaration } from '../model/declarations.js';
import { groupBy } from '../model/group-by.js';
import type { SourceLanguage } from '../model/languages.js';
import type { NodeOf } from '../model/node.js';
import type { SourceFile } from '../model/source.js';
import type { Diagnostic, OutlineSymbol, Standard, Target, Unit } from '../model/unit.js';
import type { Cursor } from './native/abi.js';
import { isDeclarationKind, isPreprocessingKind } from './native/kinds.js';
import { clang, translation } from './native/library.js';
import { Severity, type RawDiagnostic } from './native/translation.js';
import { outlineOf, symbolsIn, type FileOutline, type SharedOutline } from './outline.js';
import { Misfit, PrefixContents } from './prefix/contents.js';
import {
  FileTable,
  isInMacro,
  isPrecompiled,
  type FileHost,
  type FileRecord,
  type LoadedFiles,
} from './source/files.js';
import { includeEdgesOf, readIncludeEvents, type IncludeEdge, type IncludeEvent } from './source/inclusions.js';
import { readLookups } from './source/lookups.js';
import { MacroTable } from './source/macro-table.js';
import { ReadingOrder } from './source/order.js';
import { Places } from './source/places.js';
import { splitByFile } from './source/stretches.js';
import type { UnitFile } from './source/unit-file.js';
import { isTolerated } from './tolerances.js';
import { implementationOf } from './tree/declaration.js';
import { Container, isWritten, readMember } from './tree/declarations.js';
import { UnitReader } from './tree/unit-reader.js';
import { UnitPart } from './unit-part.js';

const SEVERITIES: Readonly<Record<number, Diagnostic['severity']>> = {
  [Severity.Warning]: 'warning',
  [Severity.Error]: 'error',
  [Severity.Fatal]: 'fatal',
};

/** The warning from which a file's `undefinedNames` are read. It is no diagnostic of the unit. */
export const UNDEFINED_NAME = 'undef';

interface Tree {
  readonly roots: readonly Declaration[];
  readonly byFile: ReadonlyMap<SourceFile, readonly Declaration[]>;
}

export class ClangUnit {
  readonly language: SourceLanguage;
  readonly main: UnitFile;
  /** Every file that the preprocessor entered, once. */
  readonly records: readonly FileRecord[];
  /** Those that are no system headers, the main file first and then as they were entered. */
  readonly files: readonly UnitFile[];
  /** The precompiled headers with which it was parsed. Their files and includes are listed, their declarations not. */
  readonly prefix: PrefixContents | undefined;
  /** It entered one of those files again, other than a system header. */
  readonly rereadsPrefix: boolean;
  readonly includes: readonly IncludeEvent[];
  readonly inclusions: readonly IncludeEdge[];
  readonly macros: MacroTable;
  readonly diagnostics: readonly Diagnostic[];
  /** All the project's code in the unit. */
  readonly whole: Unit;
  readonly table: FileTable;
  readonly order: ReadingOrder;
  /** The declarations outside system headers. */
  readonly topLevel: readonly Cursor[];
  private readonly places: Places;
  private readonly reader: UnitReader;
  #tree: Tree | undefined;
  private readonly sharedOutlines = new Map<SourceFile, SharedOutline>();
  #ownSymbols: readonly OutlineSymbol[] | undefined;
  #symbols: readonly OutlineSymbol[] | undefined;
  #byName: ReadonlyMap<string, readonly OutlineSymbol[]> | undefined;
  #target: Target | undefined;

  /**
   * `forwarded` has the real path for which each stand-in header was made. `precompiled` is what is known of the
   * precompiled headers, or, in a unit that lists all of them, where to keep their files.
   */
  constructor(
    command: CompileCommand,
    host: FileHost,
    forwarded: ReadonlyMap<string, string>,
    precompiled?: PrefixContents | LoadedFiles,
  ) {
    const prefix = (this.prefix = precompiled instanceof PrefixContents ? precompiled : undefined);
    const table = (this.table = new FileTable(
      host,
      command.file,
      prefix?.loaded ?? (precompiled as LoadedFiles | undefined),
    ));
    const [entries, declarations]: [Cursor[], Cursor[]] = [[], []];
    clang.eachChild(translation.root(), (child) => {
      if (isPreprocessingKind(child.kind)) entries.push(child);
      else if (isDeclarationKind(child.kind)) declarations.push(child);
    });
    const stretches = splitByFile(entries, table);
    const events = readIncludeEvents(table, stretches);
    this.includes = prefix ? [...prefix.includes, ...events] : events;
    this.topLevel = declarations.filter((cursor) => {
      const location = clang.location(cursor);
      return !(prefix && isPrecompiled(location)) && table.point(location).file.origin !== 'system';
    });

    const entered = translation.enteredFiles().map((handle) => table.record(handle));
    const isOwn = ({ file }: FileRecord): boolean => !prefix?.files.has(file);
    this.rereadsPrefix = entered.some((record) => !isOwn(record) && record.file.origin !== 'system');
    for (const { file } of entered.filter(isOwn)) file.timesEntered++;
    table.readSkippedRanges(prefix?.files);
    // Clang does not list what precompiled headers entered, but has their directives.
    const early = prefix?.records ?? events.flatMap((event) => (event.isPrecompiled && event.included) || []);
    this.records = [...new Set([...early, ...entered])];
    const byPath = new Map(this.records.map(({ file }) => [file.path, file]));
    this.main = byPath.get(command.file) as UnitFile;
    const files = [...new Set([this.main, ...this.records.map(({ file }) => file)])];
    this.files = files.filter(({ origin }) => origin !== 'system');
    const edges = includeEdgesOf(events, (file) => byPath.get(forwarded.get(file.path) ?? '') ?? file);
    this.inclusions = prefix ? [...prefix.inclusions, ...edges] : edges;

    const order = (this.order = new ReadingOrder(this.main, this.includes));
    const flags = JSON.stringify([command.language, command.arguments]);
    this.language = command.language;
    const own = this.files.filter((file) => !prefix?.files.has(file));
    this.macros = new MacroTable({ table, files: own, stretches, order, flags, precompiled: prefix?.macros });
    this.places = new Places(table, this.macros);
    const all = translation.diagnostics();
    this.noteUndefinedNames(all.filter(({ option }) => option === UNDEFINED_NAME));
    this.diagnostics = all
      .flatMap((raw) => (raw.option !== UNDEFINED_NAME && this.readDiagnostic(raw)) || [])
      .filter((diagnostic) => !isTolerated(diagnostic, command.dialect ?? []));
    this.reader = new UnitReader(this.places, command, this.topLevel, prefix);
    if (prefix) prefix.reader = this.reader;
    this.whole = this.part(this.files, true);
  }

  /** The code of some of `files`. One part of a unit is the rest, and has what belongs to no such file. */
  part(files: readonly SourceFile[], isRest: boolean): Unit {
    const having = (wanted: SourceFile['origin']): SourceFile[] => files.filter(({ origin }) => origin === wanted);
    return new UnitPart(this, having('project'), having('external'), isRest);
  }

  lookups(flags: readonly string[]): HeaderLookups | undefined {
    return readLookups(this.records, this.includes, flags);
  }

  get standard(): Standard {
    return this.reader.standard;
  }

  get target(): Target {
    const longBits = (): number => 8 * Number(this.macros.builtIn('__SIZEOF_LONG__'));
    return (this.#target ??= { ...translation.target(), intBits: this.reader.intBits, longBits: longBits() });
  }

  private noteUndefinedNames(warnings: readonly RawDiagnostic[]): void {
    const points = warnings.map(({ location }) => this.table.point(location));
    for (const [file, own] of groupBy(points, (point) => point.file as UnitFile))
      if (!this.prefix?.files.has(file)) file.undefinedNames = own.map(({ offset }) => offset);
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

  rootsIn(file: SourceFile): readonly Declaration[] {
    if (this.prefix?.files.has(file)) throw new Misfit();
    return this.tree.byFile.get(file) ?? [];
  }

  outlineOf(file: SourceFile): FileOutline {
    return this.prefix?.outlines.get(file) ?? outlineOf(this.rootsIn(file));
  }

  /** To be called before any symbol is asked for. `outline` serves the units that read the header alike. */
  shareOutline(file: SourceFile, outline: SharedOutline): void {
    if (file.origin !== 'project' || this.prefix?.files.has(file)) return;
    this.sharedOutlines.set(file, outline);
    this.reader.unreadFiles.add(file);
  }

  /** Reading them gives each declaration its parent, so it must come before any rule can reach one by reference. */
  get ownSymbols(): readonly OutlineSymbol[] {
    if (this.#ownSymbols) return this.#ownSymbols;
    const shared = new Map<Declaration | undefined, OutlineSymbol[]>();
    for (const [file, outline] of this.sharedOutlines) {
      const roots = this.rootsIn(file);
      outline.symbolsIn(roots).forEach((symbols, i) => shared.set(roots[i], symbols));
    }
    const roots = this.roots.filter((root) => implementationOf(root).file.origin === 'project');
    return (this.#ownSymbols = roots.flatMap((root) => shared.get(root) ?? symbolsIn(root)));
  }

  /** The project's declarations outside functions. */
  get symbols(): readonly OutlineSymbol[] {
    return (this.#symbols ??= this.prefix?.symbols.concat(this.ownSymbols) ?? this.ownSymbols);
  }

  named(name: string): Declaration[] {
    this.#byName ??= groupBy(this.ownSymbols, (symbol) => symbol.name);
    const all = [...(this.prefix?.symbolsByName.get(name) ?? []), ...(this.#byName.get(name) ?? [])];
    return all.map(({ declaration }) => declaration);
  }

  declared<Kind extends Declaration['kind']>(kind: Kind): NodeOf<Kind>[] {
    return this.symbols.filter((symbol) => symbol.kind === kind).map(({ declaration }) => declaration as NodeOf<Kind>);
  }

  private get tree(): Tree {
    if (this.#tree) return this.#tree;
    const roots: Declaration[] = [];
    const place = (declaration: Declaration, around: SourceFile | undefined): void => {
      const { file } = implementationOf(declaration);
      if (file !== around) roots.push(declaration);
      if (declaration instanceof Container) for (const member of declaration.members) place(member, file);
    };
    for (const member of this.topLevel.map((cursor) => readMember(this.reader, cursor)).filter(isWritten)) {
      // Where it lists only a unit's own declarations, Clang counts the functions that it instantiated among them.
      if (!this.prefix || member.kind !== 'function' || !member.isInstantiated) place(member, undefined);
    }
    const byFile = groupBy(roots, (root) => implementationOf(root).file);
    return (this.#tree = { roots, byFile });
  }
}
