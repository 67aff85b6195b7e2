/** Some files of the open unit, with their code and what that code instantiates, as the model's `Unit`. */
import type { Declaration } from '../model/declarations.js';
import type { SourceLanguage } from '../model/languages.js';
import type { NodeKind, NodeOf } from '../model/node.js';
import type { Inclusion, MacroDefinition, SourceFile, Span } from '../model/source.js';
import type { Diagnostic, Instantiation, OutlineSymbol, Standard, Target, Unit } from '../model/unit.js';
import { symbolAt } from './outline.js';
import { Misfit } from './prefix/contents.js';
import { implementationOf } from './tree/declaration.js';
import { indexInstantiations, NodeIndex } from './tree/node-index.js';
import type { ClangUnit } from './unit.js';

export class UnitPart implements Unit {
  readonly main: SourceFile;
  readonly language: SourceLanguage;
  readonly standard: Standard;
  private readonly own: ReadonlySet<SourceFile>;
  #declarations: readonly Declaration[] | undefined;
  #inclusions: readonly Inclusion[] | undefined;
  #macros: readonly MacroDefinition[] | undefined;
  #written: NodeIndex | undefined;
  #instantiated: ReturnType<typeof indexInstantiations> | undefined;

  /** `external` are the external files whose code goes with it. One part of a unit, the rest, has all foreign files. */
  constructor(
    private readonly unit: ClangUnit,
    readonly files: readonly SourceFile[],
    private readonly external: readonly SourceFile[],
    private readonly isRest: boolean,
  ) {
    this.own = new Set(files);
    this.main = unit.main;
    this.language = unit.language;
    this.standard = unit.standard;
  }

  get whole(): Unit {
    return this.unit.whole;
  }

  get target(): Target {
    return this.unit.target;
  }

  get hasExceptions(): boolean {
    return this.unit.macros.builtIn('__cpp_exceptions') !== undefined;
  }

  get declarations(): readonly Declaration[] {
    if (this.files.some((file) => this.unit.prefix?.files.has(file))) throw new Misfit();
    void this.unit.ownSymbols;
    return (this.#declarations ??= this.unit.roots.filter((root) => this.own.has(implementationOf(root).file)));
  }

  get externalDeclarations(): readonly Declaration[] {
    void this.unit.ownSymbols;
    return this.external.flatMap((file) => this.unit.rootsIn(file));
  }

  get foreignFiles(): readonly SourceFile[] {
    return this.isRest ? this.unit.records.map(({ file }) => file).filter(({ origin }) => origin !== 'project') : [];
  }

  get inclusions(): readonly Inclusion[] {
    return (this.#inclusions ??= this.unit.inclusions.filter(({ includer }) => this.own.has(includer)));
  }

  get macros(): readonly MacroDefinition[] {
    return (this.#macros ??= this.unit.macros.definedIn(this.own));
  }

  get diagnostics(): readonly Diagnostic[] {
    const isOwn = ({ span }: Diagnostic): boolean =>
      span?.file.origin === 'project' ? this.own.has(span.file) : this.isRest;
    return this.unit.diagnostics.filter(isOwn);
  }

  macroAt(name: string, { file, start }: Span): MacroDefinition | undefined {
    return this.unit.macros.at(name, { file, offset: start });
  }

  declared<Kind extends Declaration['kind']>(kind: Kind): readonly NodeOf<Kind>[] {
    return this.unit.declared(kind);
  }

  get symbols(): readonly OutlineSymbol[] {
    return this.unit.symbols;
  }

  named(name: string): readonly Declaration[] {
    return this.unit.named(name);
  }

  isBefore(a: Span, b: Span): boolean {
    return this.unit.order.isBefore({ file: a.file, offset: a.start }, { file: b.file, offset: b.start });
  }

  symbolAt(place: Span): string | undefined {
    return symbolAt(this.unit.prefix?.holders.get(place.file) ?? this.unit.rootsIn(place.file), place);
  }

  private get index(): NodeIndex {
    if (this.#written) return this.#written;
    const index = new NodeIndex();
    for (const declaration of this.declarations) index.add(declaration);
    return (this.#written = index);
  }

  written<Kind extends NodeKind>(kind: Kind): readonly NodeOf<Kind>[] {
    return this.index.of(kind);
  }

  instantiated<Kind extends NodeKind>(kind: Kind): readonly NodeOf<Kind>[] {
    return (this.#instantiated ??= indexInstantiations(this.index)).index.of(kind);
  }

  get instantiations(): readonly Instantiation[] {
    return (this.#instantiated ??= indexInstantiations(this.index)).list;
  }
}
