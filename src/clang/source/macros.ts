/** The definitions and uses of macros in the open unit. */
import { lexLine } from '../../model/lexer.js';
import type { MacroDefinition, MacroExpansion, SourceFile, Span, Token } from '../../model/source.js';
import { indexFrom, isSkipped, previousToken, tokenFrom } from '../../model/tokens.js';
import type { Cursor, Pointer } from '../native/abi.js';
import { CursorKind } from '../native/kinds.js';
import { clang, translation } from '../native/library.js';
import { builtInFile, type FileTable, type Point } from './files.js';
import type { UnitFile } from './unit-file.js';

const PLAIN_NAME = /\w+(?=[\s(])/y;

export class Definition implements MacroDefinition {
  #name: string | undefined;
  #tokens: readonly Token[] | undefined;
  #shape: Pick<MacroDefinition, 'parameters' | 'isVariadic' | 'body'> | undefined;

  constructor(
    private readonly cursor: Cursor,
    readonly point: Point,
  ) {}

  get name(): string {
    if (this.#name !== undefined) return this.#name;
    // A unit has thousands, and the text is much cheaper to ask than Clang.
    PLAIN_NAME.lastIndex = this.point.offset;
    return (this.#name = PLAIN_NAME.exec(this.point.file.text)?.[0] ?? clang.spelling(this.cursor));
  }

  /** The name and all after it. */
  private get tokens(): readonly Token[] {
    if (this.#tokens) return this.#tokens;
    const { file, offset } = this.point;
    if (file.path === '') this.#tokens = lexLine(builtInFile(translation.spell(clang.extent(this.cursor))), 0);
    else if (file.origin === 'system') this.#tokens = lexLine(file, offset);
    else this.#tokens = (tokenFrom(file, offset) ?? file.tokens.at(-1))?.directive?.operands ?? [];
    return this.#tokens;
  }

  get span(): Span {
    return this.tokens[0] ?? { file: this.point.file, start: this.point.offset, end: this.point.offset };
  }

  private get shape(): Pick<MacroDefinition, 'parameters' | 'isVariadic' | 'body'> {
    if (this.#shape) return this.#shape;
    const [name, open] = this.tokens;
    const isFunctionLike =
      name && open?.text === '(' && /^(\\\s*\n)*$/.test(name.file.text.slice(name.end, open.start));
    if (!isFunctionLike)
      return (this.#shape = { parameters: undefined, isVariadic: false, body: this.tokens.slice(1) });
    const close = this.tokens.findIndex((token) => token.text === ')');
    const list = this.tokens.slice(2, close);
    const isVariadic = list.at(-1)?.text === '...';
    const parameters = list.filter((token) => token.kind === 'identifier').map((token) => token.text);
    if (isVariadic && list.at(-2)?.kind !== 'identifier') parameters.push('__VA_ARGS__');
    return (this.#shape = { parameters, isVariadic, body: this.tokens.slice(close + 1) });
  }

  get parameters(): readonly string[] | undefined {
    return this.shape.parameters;
  }

  get isVariadic(): boolean {
    return this.shape.isVariadic;
  }

  get body(): readonly Token[] {
    return this.shape.body;
  }

  get start(): number {
    return this.point.offset;
  }
}

export class Expansion implements MacroExpansion {
  /** The use whose arguments hold this one. */
  outer: Expansion | undefined;
  readonly start: number;
  #definition: Definition | undefined | null = null;

  constructor(
    private readonly macros: MacroTable,
    private readonly cursor: Cursor,
    readonly span: Span,
  ) {
    this.start = span.start;
  }

  get name(): string {
    return tokenFrom(this.span.file, this.start)?.text ?? '';
  }

  get definition(): Definition | undefined {
    if (this.#definition === null) {
      const defining = clang.referenced(this.cursor);
      this.#definition = defining.kind === CursorKind.MacroDefinition ? this.macros.define(defining) : undefined;
    }
    return this.#definition;
  }

  get isTest(): boolean {
    const token = tokenFrom(this.span.file, this.start);
    if (!token?.directive) return false;
    const before = previousToken(token);
    const operator = before?.text === '(' ? previousToken(before) : before;
    return token.directive.name.endsWith('def') || operator?.text === 'defined';
  }
}

/** A `#define` or an `#undef`. */
interface Change {
  readonly point: Point;
  readonly definition: Definition | undefined;
}

export class MacroTable {
  /** In the order in which the preprocessor met them. */
  private readonly definitions = new Map<Pointer, Definition>();
  private readonly definitionsByFile = new Map<SourceFile, Definition[]>();
  private readonly expansionsByFile = new Map<UnitFile, Expansion[]>();
  private changes: Map<string, Change[]> | undefined;

  /** `includedAt` has the first `#include` of each file. `builtIns` remembers for all units with these flags. */
  constructor(
    private readonly files: FileTable,
    private readonly includedAt: ReadonlyMap<SourceFile, Point>,
    private readonly builtIns: Map<string, string | undefined>,
  ) {}

  define(cursor: Cursor): Definition {
    let definition = this.definitions.get(cursor.a);
    if (definition) return definition;
    definition = new Definition(cursor, this.files.point(clang.location(cursor)));
    this.definitions.set(cursor.a, definition);
    const siblings = this.definitionsByFile.get(definition.point.file) ?? [];
    if (definition.start >= (siblings.at(-1)?.start ?? 0)) siblings.push(definition);
    else siblings.splice(indexFrom(siblings, definition.start + 1), 0, definition);
    this.definitionsByFile.set(definition.point.file, siblings);
    return definition;
  }

  expand(cursor: Cursor, file: UnitFile): void {
    const { begin, end } = clang.extent(cursor);
    const [from, to] = [this.files.point(begin), this.files.point(end)];
    const span = { file, start: from.offset, end: to.file === file ? Math.max(to.offset, from.offset) : from.offset };
    const expansions = this.expansionsByFile.get(file) ?? [];
    expansions.push(new Expansion(this, cursor, span));
    this.expansionsByFile.set(file, expansions);
  }

  /** Orders and nests the uses, once all are in. */
  finish(): void {
    for (const [file, all] of this.expansionsByFile) {
      const expansions = all.sort((a, b) => a.start - b.start).filter((use, i) => use.start !== all[i - 1]?.start);
      let open: Expansion | undefined;
      for (const expansion of expansions) {
        while (open && open.span.end <= expansion.start) open = open.outer;
        expansion.outer = open;
        open = expansion;
      }
      file.uses = expansions;
    }
  }

  /** Each `#define` of some files once, in order. */
  definedIn(files: ReadonlySet<SourceFile>): Definition[] {
    const isFirst = (definition: Definition): boolean => {
      const siblings = this.definitionsByFile.get(definition.point.file) ?? [];
      return siblings[indexFrom(siblings, definition.start)] === definition;
    };
    const all =
      files.size === 1
        ? [...files].flatMap((file) => this.definitionsByFile.get(file) ?? [])
        : [...this.definitions.values()];
    return all.filter((each) => files.has(each.point.file) && isFirst(each));
  }

  /** The innermost use that holds a point. */
  expansionAround({ file, offset }: Point): Expansion | undefined {
    const expansions = file.expansions as readonly Expansion[];
    let expansion = expansions[indexFrom(expansions, offset + 1) - 1];
    while (expansion && expansion.span.end <= offset) expansion = expansion.outer;
    return expansion;
  }

  /** The macro in whose body a point is. */
  definitionAround({ file, offset }: Point): Definition | undefined {
    const siblings = this.definitionsByFile.get(file) ?? [];
    const definition = file.path === '' ? undefined : siblings[indexFrom(siblings, offset + 1) - 1];
    return definition && offset < (definition.body.at(-1)?.end ?? 0) ? definition : undefined;
  }

  /** The value that the compiler itself gives a macro. */
  builtIn(name: string): string | undefined {
    if (!this.builtIns.has(name)) {
      const definition = this.definitionsByFile.get(this.files.nowhere.file)?.find((each) => each.name === name);
      this.builtIns.set(name, definition?.body.map((token) => token.text).join(''));
    }
    return this.builtIns.get(name);
  }

  at(name: string, place: Point): Definition | undefined {
    const changes = (this.changes ??= this.readChanges()).get(name);
    if (!changes) return undefined;
    const here = this.pathTo(place);
    let latest: { path: number[]; change: Change } | undefined;
    for (const change of changes) {
      const path = this.pathTo(change.point);
      if (comparePaths(path, here) < 0 && (!latest || comparePaths(path, latest.path) >= 0)) latest = { path, change };
    }
    return latest?.change.definition;
  }

  isBefore(a: Point, b: Point): boolean {
    return comparePaths(this.pathTo(a), this.pathTo(b)) < 0;
  }

  private readChanges(): Map<string, Change[]> {
    const changes = new Map<string, Change[]>();
    const add = (name: string, change: Change): unknown =>
      changes.get(name)?.push(change) ?? changes.set(name, [change]);
    for (const definition of this.definitions.values()) add(definition.name, { point: definition.point, definition });
    for (const { file } of this.files.known) {
      if (file.origin === 'system' || !file.text.includes('undef')) continue;
      for (const directive of file.directives) {
        const name = directive.name === 'undef' && !isSkipped(directive) ? directive.operands[0]?.text : undefined;
        if (name) add(name, { point: { file, offset: directive.start }, definition: undefined });
      }
    }
    return changes;
  }

  /** The offsets of the `#include`s that lead to a point, then its own: these sort as the preprocessor goes. */
  private pathTo(point: Point): number[] {
    const path: number[] = [];
    for (let step: Point | undefined = point; step; step = this.includedAt.get(step.file)) {
      path.unshift(step.file.path === '' ? -1 : step.offset);
    }
    return path;
  }
}

function comparePaths(a: readonly number[], b: readonly number[]): number {
  const differing = a.findIndex((offset, i) => offset !== b[i]);
  return differing < 0 ? a.length - b.length : (a[differing] as number) - (b[differing] ?? -Infinity);
}
