/** The open translation unit as the model's `Unit`. */
import type { CompileCommand, HeaderLookups } from '../model/command.js';
import type { Declaration } from '../model/declarations.js';
import type { NodeKind, NodeOf } from '../model/node.js';
import type { Inclusion, MacroDefinition, SourceFile, Span } from '../model/source.js';
import type { TextFile } from '../model/text-file.js';
import { indexFrom } from '../model/tokens.js';
import type { Diagnostic, Instantiation, Standard, Target, Unit } from '../model/unit.js';
import type { Cursor } from './native/abi.js';
import { CursorKind, isDeclarationKind } from './native/kinds.js';
import { clang, translation } from './native/library.js';
import type { RawDiagnostic } from './native/translation.js';
import { FileTable, isInMacro, isPrecompiled, type FileHost, type FileRecord, type Point } from './source/files.js';
import { readLookups } from './source/lookups.js';
import { MacroTable } from './source/macros.js';
import { Places } from './source/places.js';
import { markSkippedText } from './source/skipped.js';
import { implementationOf } from './tree/declaration.js';
import { Container, readMember } from './tree/declarations.js';
import { indexInstantiations, NodeIndex } from './tree/node-index.js';
import { UnitReader } from './tree/unit-reader.js';

const SEVERITIES: Readonly<Record<number, Diagnostic['severity']>> = { 2: 'warning', 3: 'error', 4: 'fatal' };

export class ClangUnit implements Unit {
  readonly language: 'c' | 'c++';
  readonly main: SourceFile;
  readonly files: readonly SourceFile[];
  /** Every file that the preprocessor entered, once. */
  readonly records: readonly FileRecord[];
  /** Those of them that came from a precompiled header. */
  readonly precompiledFiles: ReadonlySet<SourceFile>;
  /** The `#include`s of every file that is no system header. */
  readonly allInclusions: Inclusion[] = [];
  private readonly places: Places;
  private readonly reader: UnitReader;
  private readonly topLevel: Cursor[] = [];
  private readonly includes: Cursor[] = [];
  #roots: Record<'project' | 'external', Declaration[]> | undefined;
  #written: NodeIndex | undefined;
  #instantiated: ReturnType<typeof indexInstantiations> | undefined;
  #diagnostics: readonly Diagnostic[] | undefined;
  #macros: readonly MacroDefinition[] | undefined;
  #target: Target | undefined;

  /** `forwarded` has the real path for which each stand-in header was made. */
  constructor(command: CompileCommand, host: FileHost, forwarded: ReadonlyMap<string, string>) {
    const files = new FileTable(host, command.file);
    const includedAt = new Map<SourceFile, Point>();
    const macros = new MacroTable(files, includedAt);
    this.places = new Places(files, macros);
    this.readTopLevel();

    const timesEntered = new Map<TextFile, number>();
    const entered = translation.inclusions().map(({ file, from }) => ({ record: files.record(file), from }));
    const local = new Set(entered.map(({ record }) => record));
    // Clang does not list what a precompiled header entered, but has the directives of it.
    const early = this.includes
      .filter((cursor) => isPrecompiled(clang.location(cursor)))
      .map((cursor) => files.record(clang.includedFile(cursor)));
    this.records = [...new Set([...local, ...early])];
    this.precompiledFiles = new Set(early.map(({ file }) => file));
    for (const file of this.precompiledFiles) includedAt.set(file, files.nowhere);
    this.main = (this.records.find(({ file }) => file.path === command.file) as FileRecord).file;
    for (const { record, from } of entered) {
      const { file } = record;
      if (!includedAt.has(file) && file !== this.main) includedAt.set(file, files.point(from));
      timesEntered.set(file, (timesEntered.get(file) ?? 0) + 1);
    }
    const own = this.records.map(({ file }) => file).filter((file) => file.origin === 'project');
    this.files = own.sort((a, b) => Number(b === this.main) - Number(a === this.main));
    markSkippedText(files, timesEntered);
    this.readInclusions(forwarded);
    this.language = command.language;
    this.reader = new UnitReader(this.places, command.language);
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
        if (kind === CursorKind.MacroExpansion) macros.expand(child, file as TextFile);
        else if (isDeclarationKind(kind)) this.topLevel.push(child);
      }
    }
    macros.finish();
  }

  private readInclusions(forwarded: ReadonlyMap<string, string>): void {
    const { files } = this.places;
    const seen = new Set<Span>();
    for (const cursor of this.includes) {
      const location = clang.location(cursor);
      const { file: includer, offset } = isPrecompiled(location) ? files.nowhere : files.point(location);
      if (includer.origin === 'system') continue;
      const directive = includer.directives[indexFrom(includer.directives, offset)];
      if (!directive || seen.size === seen.add(directive).size) continue;
      const handle = clang.includedFile(cursor);
      const named = handle ? files.record(handle).file : undefined;
      const real = named && forwarded.get(named.path);
      const file = real ? this.records.find((record) => record.file.path === real)?.file : named;
      this.allInclusions.push({ directive, file });
    }
  }

  /** Whether the preprocessor reaches `a` first. */
  isBefore(a: Span, b: Span): boolean {
    return this.places.macros.isBefore({ file: a.file, offset: a.start }, { file: b.file, offset: b.start });
  }

  /** Whether anything outside system headers is declared, or opened, before a place. */
  declaresBefore({ file, start }: Span): boolean {
    const [first] = this.topLevel;
    return (
      first !== undefined &&
      this.places.macros.isBefore(this.places.files.point(clang.location(first)), { file, offset: start })
    );
  }

  lookups(flags: readonly string[]): HeaderLookups | undefined {
    return readLookups(this.places.files, this.records, this.includes, flags);
  }

  get standard(): Standard {
    return this.reader.standard;
  }

  get target(): Target {
    const longBits = (): number => 8 * Number(this.places.macros.builtIn('__SIZEOF_LONG__'));
    return (this.#target ??= { ...translation.target(), intBits: this.reader.intBits, longBits: longBits() });
  }

  get hasExceptions(): boolean {
    return this.places.macros.builtIn('__cpp_exceptions') !== undefined;
  }

  get inclusions(): readonly Inclusion[] {
    return this.allInclusions.filter(({ directive }) => directive.file.origin === 'project');
  }

  get macros(): readonly MacroDefinition[] {
    return (this.#macros ??= this.places.macros.inProject());
  }

  macroAt(name: string, { file, start }: Span): MacroDefinition | undefined {
    return this.places.macros.at(name, { file, offset: start });
  }

  get diagnostics(): readonly Diagnostic[] {
    return (this.#diagnostics ??= translation.diagnostics().flatMap((raw) => this.readDiagnostic(raw) ?? []));
  }

  private readDiagnostic({ severity: level, message, option, location }: RawDiagnostic): Diagnostic | undefined {
    const severity = SEVERITIES[level];
    if (!severity) return undefined;
    const span = this.places.tokenSpan(location);
    const spelling = isInMacro(location) ? this.places.origin(location)?.spelling : undefined;
    return { severity, message, option, span: span.file.path === '' ? undefined : span, spelling };
  }

  /** A namespace or an `extern "C"` block of one origin may include a header of the other. */
  private get roots(): Record<'project' | 'external', Declaration[]> {
    if (this.#roots) return this.#roots;
    const roots = { project: [] as Declaration[], external: [] as Declaration[] };
    const place = (declaration: Declaration, around: string | undefined): void => {
      const { origin } = implementationOf(declaration).file;
      if (origin !== around && origin !== 'system') roots[origin].push(declaration);
      if (declaration instanceof Container) for (const member of declaration.members) place(member, origin);
    };
    for (const cursor of this.topLevel) place(readMember(this.reader, cursor), undefined);
    return (this.#roots = roots);
  }

  get declarations(): readonly Declaration[] {
    this.index();
    return this.roots.project;
  }

  get externalDeclarations(): readonly Declaration[] {
    return this.roots.external;
  }

  /** Reads all the project's code, which also gives each node its parent. */
  private index(): NodeIndex {
    if (this.#written) return this.#written;
    const index = new NodeIndex();
    for (const declaration of this.roots.project) index.add(declaration);
    return (this.#written = index);
  }

  written<Kind extends NodeKind>(kind: Kind): readonly NodeOf<Kind>[] {
    return this.index().of(kind);
  }

  instantiated<Kind extends NodeKind>(kind: Kind): readonly NodeOf<Kind>[] {
    return (this.#instantiated ??= indexInstantiations(this.index())).index.of(kind);
  }

  get instantiations(): readonly Instantiation[] {
    return (this.#instantiated ??= indexInstantiations(this.index())).list;
  }
}
