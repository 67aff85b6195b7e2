/** Some files of the open unit, with their code and what that code instantiates, as the model's `Unit`. */
import type { Declaration } from '../model/declarations.js';
import type { NodeKind, NodeOf } from '../model/node.js';
import type { Inclusion, MacroDefinition, SourceFile, Span } from '../model/source.js';
import type { Diagnostic, Instantiation, Standard, Target, Unit } from '../model/unit.js';
import { implementationOf } from './tree/declaration.js';
import { indexInstantiations, NodeIndex } from './tree/node-index.js';
import type { ClangUnit } from './unit.js';

export class UnitPart implements Unit {
  readonly main: SourceFile;
  readonly language: 'c' | 'c++';
  readonly standard: Standard;
  private readonly own: ReadonlySet<SourceFile>;
  #declarations: readonly Declaration[] | undefined;
  #inclusions: readonly Inclusion[] | undefined;
  #macros: readonly MacroDefinition[] | undefined;
  #written: NodeIndex | undefined;
  #instantiated: ReturnType<typeof indexInstantiations> | undefined;

  /** External code goes with one part of a unit only. */
  constructor(
    private readonly unit: ClangUnit,
    readonly files: readonly SourceFile[],
    private readonly hasExternalCode: boolean,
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
    return (this.#declarations ??= this.unit.roots.filter((root) => this.own.has(implementationOf(root).file)));
  }

  get externalDeclarations(): readonly Declaration[] {
    return this.hasExternalCode
      ? this.unit.roots.filter((root) => implementationOf(root).file.origin === 'external')
      : [];
  }

  get foreignFiles(): readonly SourceFile[] {
    return this.hasExternalCode
      ? this.unit.records.map(({ file }) => file).filter(({ origin }) => origin !== 'project')
      : [];
  }

  get inclusions(): readonly Inclusion[] {
    return (this.#inclusions ??= this.unit.inclusions.filter(({ includer }) => this.own.has(includer)));
  }

  get macros(): readonly MacroDefinition[] {
    return (this.#macros ??= this.unit.macros.definedIn(this.own));
  }

  get diagnostics(): readonly Diagnostic[] {
    const isOwn = ({ span }: Diagnostic): boolean =>
      span?.file.origin === 'project' ? this.own.has(span.file) : this.hasExternalCode;
    return this.unit.diagnostics.filter(isOwn);
  }

  macroAt(name: string, { file, start }: Span): MacroDefinition | undefined {
    return this.unit.macros.at(name, { file, offset: start });
  }

  declared<Kind extends Declaration['kind']>(kind: Kind): readonly NodeOf<Kind>[] {
    return this.unit.outline.of(kind);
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
