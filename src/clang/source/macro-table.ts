/** Finds the definitions and uses of macros in the open unit. */
import { groupBy } from '../../model/group-by.js';
import type { SourceFile } from '../../model/source.js';
import { indexFrom, isSkipped } from '../../model/tokens.js';
import type { Cursor, Pointer, RawLocation } from '../native/abi.js';
import { CursorKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import type { FileTable, Point } from './files.js';
import { ForeignMacros } from './foreign-macros.js';
import { Definition, Expansion } from './macros.js';
import type { ReadingOrder } from './order.js';
import type { Stretch } from './stretches.js';
import type { UnitFile } from './unit-file.js';

/** A `#define` or an `#undef`. */
interface Change {
  readonly name: string;
  readonly point: Point;
  readonly definition: Definition | undefined;
}

/** All of a unit's macros, in a form that needs it open no longer. */
export interface DetachedMacros {
  readonly byLocation: ReadonlyMap<RawLocation, Definition>;
  readonly byFile: ReadonlyMap<SourceFile, readonly Definition[]>;
  readonly changes: ReadonlyMap<string, readonly Change[]>;
  /** Each `#define` of the project's files once, in order. */
  readonly project: readonly Definition[];
}

export interface MacroSources {
  /** Those of the precompiled headers, which `files` and `stretches` leave out. */
  readonly precompiled?: DetachedMacros;
  readonly table: FileTable;
  /** Those that are no system headers. */
  readonly files: readonly UnitFile[];
  readonly stretches: readonly Stretch[];
  readonly order: ReadingOrder;
  /** The same for units whose compiler defines the same macros. */
  readonly flags: string;
}

export class MacroTable {
  private readonly table: FileTable;
  private readonly order: ReadingOrder;
  private readonly foreign: ForeignMacros;
  private readonly made = new Map<Pointer, Definition>();
  /** The project's, in the order in which the preprocessor met them. */
  private readonly definitions: Definition[] = [];
  private readonly definitionsByFile: ReadonlyMap<SourceFile, readonly Definition[]>;
  private readonly changesByName = new Map<string, readonly Change[]>();
  private readonly files: readonly UnitFile[];
  private readonly stretches: readonly Stretch[];
  private readonly precompiled: DetachedMacros | undefined;
  #ownChanges: ReadonlyMap<string, readonly Change[]> | undefined;

  constructor({ table, files, stretches, order, flags, precompiled }: MacroSources) {
    [this.table, this.files, this.order, this.stretches, this.precompiled] = [
      table,
      files,
      order,
      stretches,
      precompiled,
    ];
    const byFile = groupBy(stretches, ({ region }) => region?.record.file);
    const isOwn = new Set<SourceFile | undefined>(files.filter(({ origin }) => origin === 'project'));
    this.foreign = new ForeignMacros(
      stretches.filter(({ region }) => !isOwn.has(region?.record.file)),
      flags,
    );
    for (const { region, cursors } of stretches) {
      if (!isOwn.has(region?.record.file)) continue;
      for (const cursor of cursors)
        if (cursor.kind === CursorKind.MacroDefinition) this.definitions.push(this.define(cursor));
    }
    this.definitionsByFile = groupBy(
      this.definitions.toSorted((a, b) => a.start - b.start),
      ({ point }) => point.file,
    );
    for (const file of files) file.readUses = () => this.readUses(file, byFile.get(file) ?? []);
  }

  define(cursor: Cursor): Definition {
    let definition = this.made.get(cursor.a);
    if (definition) return definition;
    const location = clang.location(cursor);
    definition = this.precompiled?.byLocation.get(location) ?? new Definition(cursor, this.table.point(location));
    this.made.set(cursor.a, definition);
    return definition;
  }

  detach(): DetachedMacros {
    const cursors = this.stretches
      .flatMap((each) => each.cursors)
      .filter(({ kind }) => kind === CursorKind.MacroDefinition);
    const byLocation = new Map(cursors.map((cursor) => [clang.location(cursor), this.define(cursor).detach()]));
    const all = [...byLocation.values()];
    for (const file of this.files) for (const use of file.expansions as readonly Expansion[]) use.detach();
    return {
      byLocation,
      byFile: groupBy(
        all.toSorted((a, b) => a.start - b.start),
        ({ point }) => point.file,
      ),
      changes: groupBy([...all.map(changeBy), ...this.files.flatMap(undefinitionsIn)], ({ name }) => name),
      project: this.definedIn(new Set(this.files.filter(({ origin }) => origin === 'project'))),
    };
  }

  /** In order, and nested. */
  private readUses(file: UnitFile, stretches: readonly Stretch[]): Expansion[] {
    const all: Expansion[] = [];
    for (const { cursors } of stretches) {
      for (const cursor of cursors) {
        if (cursor.kind !== CursorKind.MacroExpansion) continue;
        const { begin, end } = clang.extent(cursor);
        const [{ offset: start }, to] = [this.table.point(begin), this.table.point(end)];
        const span = { file, start, end: to.file === file ? Math.max(to.offset, start) : start };
        all.push(new Expansion(this, cursor, span));
      }
    }
    const uses = all.sort((a, b) => a.start - b.start).filter((use, i) => use.start !== all[i - 1]?.start);
    let open: Expansion | undefined;
    for (const use of uses) {
      while (open && open.span.end <= use.start) open = open.outer;
      use.outer = open;
      open = use;
    }
    return uses;
  }

  /** Each `#define` of some files once, in order. */
  definedIn(files: ReadonlySet<SourceFile>): Definition[] {
    const isFirst = (definition: Definition): boolean => {
      const siblings = this.definitionsByFile.get(definition.point.file) ?? [];
      return siblings[indexFrom(siblings, definition.start)] === definition;
    };
    const all =
      files.size === 1 ? [...files].flatMap((file) => this.definitionsByFile.get(file) ?? []) : this.definitions;
    const early = this.precompiled?.project ?? [];
    const own = all.filter((each) => files.has(each.point.file) && isFirst(each));
    // Of the parts of a unit, only the whole has precompiled files.
    return early[0] && files.has(early[0].point.file) ? early.concat(own) : own;
  }

  /** The innermost use that holds a point. */
  expansionAround({ file, offset }: Point): Expansion | undefined {
    const expansions = file.expansions as readonly Expansion[];
    let expansion = expansions[indexFrom(expansions, offset + 1) - 1];
    while (expansion && expansion.span.end <= offset) expansion = expansion.outer;
    return expansion;
  }

  /** The macro in whose body a point is. */
  definitionAround(point: Point): Definition | undefined {
    const definition = this.definitionBefore(point);
    return definition && point.offset < (definition.body.at(-1)?.end ?? 0) ? definition : undefined;
  }

  private definitionBefore({ file, offset }: Point): Definition | undefined {
    const siblings =
      (file.path !== '' && this.precompiled?.byFile.get(file)) || (this.definitionsByFile.get(file) ?? []);
    const known = siblings[indexFrom(siblings, offset + 1) - 1];
    const cursor = file.origin !== 'project' ? this.foreign.lastIn(file, offset) : undefined;
    const found = cursor && this.define(cursor);
    return found && found.start >= (known?.start ?? 0) ? found : known;
  }

  /** The value that the compiler itself gives a macro. */
  builtIn(name: string): string | undefined {
    const [cursor] = this.foreign.builtIn(name);
    const early = this.precompiled?.changes.get(name)?.find(({ point }) => point.file.path === '')?.definition;
    return (early ?? (cursor && this.define(cursor)))?.body.map((token) => token.text).join('');
  }

  at(name: string, place: Point): Definition | undefined {
    let latest: Change | undefined;
    for (const change of this.changesOf(name)) {
      const isLater = !latest || !this.order.isBefore(change.point, latest.point);
      if (isLater && this.order.isBefore(change.point, place)) latest = change;
    }
    return latest?.definition;
  }

  private changesOf(name: string): readonly Change[] {
    let changes = this.changesByName.get(name);
    if (changes) return changes;
    const foreign = this.foreign.named(name).map((cursor) => changeBy(this.define(cursor)));
    changes = [...(this.precompiled?.changes.get(name) ?? []), ...foreign, ...(this.ownChanges.get(name) ?? [])];
    this.changesByName.set(name, changes);
    return changes;
  }

  private get ownChanges(): ReadonlyMap<string, readonly Change[]> {
    return (this.#ownChanges ??= groupBy(
      [...this.definitions.map(changeBy), ...this.files.flatMap(undefinitionsIn)],
      ({ name }) => name,
    ));
  }
}

function changeBy(definition: Definition): Change {
  return { name: definition.name, point: definition.point, definition };
}

function undefinitionsIn(file: SourceFile): Change[] {
  if (!/\bundef\b/.test(file.text)) return [];
  return file.directives
    .filter((directive) => directive.name === 'undef' && !isSkipped(directive))
    .map(({ operands, start }) => ({
      name: operands[0]?.text ?? '',
      point: { file, offset: start },
      definition: undefined,
    }));
}
