/**
 * The macros of system headers, excluded code and the compiler. A unit has thousands and asks about few, so where a
 * name may be defined is known from the text, once for all units, and only that place is sought in Clang's record.
 */
import { append } from '../../model/append.js';
import { groupBy } from '../../model/group-by.js';
import { definedNamesIn, type DefinedNames } from '../../model/macro-text.js';
import type { SourceFile } from '../../model/source.js';
import type { Cursor } from '../native/abi.js';
import { CursorKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import type { Region } from './files.js';
import type { Stretch } from './stretches.js';

const searched = new Map<string, DefinedNames>();
const pathsByName = new Map<string, string[]>();

/** The names from a text that has since changed stay. They are harmless, since only its latest offsets are used. */
function search(file: SourceFile): void {
  const [before, names] = [searched.get(file.path), definedNamesIn(file)];
  if (names === before) return;
  searched.set(file.path, names);
  for (const name of names.keys())
    if (!before || !pathsByName.get(name)?.includes(file.path)) append(pathsByName, name, file.path);
}

/** Each name's places among the compiler's definitions. Most units share their flags, and so these. */
let builtIns = { key: '', indexes: new Map<string, number[]>() };

export class ForeignMacros {
  private readonly byPath: ReadonlyMap<string, readonly Stretch[]>;
  private readonly compilers: readonly Cursor[];
  private readonly indexes: ReadonlyMap<string, readonly number[]>;
  private readonly unsearched: SourceFile[];

  constructor(stretches: readonly Stretch[], flags: string) {
    this.byPath = groupBy(stretches, ({ region }) => region?.record.file.path ?? '');
    this.unsearched = [...this.byPath.values()].flatMap(([first]) => first?.region?.record.file ?? []);
    this.compilers = (this.byPath.get('') ?? []).flatMap(({ cursors }) => cursors.filter(isDefinition));
    const key = `${this.compilers.length} ${flags}`;
    if (builtIns.key !== key) {
      const indexes = groupBy(this.compilers.keys(), (index) => clang.spelling(this.compilers[index] as Cursor));
      builtIns = { key, indexes };
    }
    this.indexes = builtIns.indexes;
  }

  /** The compiler's and the command line's definitions of a name. */
  builtIn(name: string): Cursor[] {
    return this.indexes.get(name)?.map((index) => this.compilers[index] as Cursor) ?? [];
  }

  /** Those, and the headers'. */
  named(name: string): Cursor[] {
    this.unsearched.splice(0).forEach(search);
    const found = this.builtIn(name);
    for (const path of pathsByName.get(name) ?? []) {
      for (const stretch of this.byPath.get(path) ?? []) {
        for (const offset of searched.get(path)?.get(name) ?? []) {
          const cursor = lastUpTo(stretch, offset);
          if (cursor && offsetOf(cursor, stretch) === offset) found.push(cursor);
        }
      }
    }
    return found;
  }

  /** The last definition in a file that starts at `offset` or earlier. */
  lastIn({ path }: SourceFile, offset: number): Cursor | undefined {
    let last: { cursor: Cursor; offset: number } | undefined;
    for (const stretch of path === '' ? [] : (this.byPath.get(path) ?? [])) {
      const cursor = lastUpTo(stretch, offset);
      const at = cursor ? offsetOf(cursor, stretch) : -1;
      if (cursor && at >= (last?.offset ?? 0)) last = { cursor, offset: at };
    }
    return last?.cursor;
  }
}

function isDefinition({ kind }: Cursor): boolean {
  return kind === CursorKind.MacroDefinition;
}

function offsetOf(cursor: Cursor, { region }: Stretch): number {
  const { record, start } = region as Region;
  return record.toOffset(clang.location(cursor) - start);
}

function lastUpTo(stretch: Stretch, offset: number): Cursor | undefined {
  const { cursors } = stretch;
  let low = 0;
  for (let high = cursors.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (offsetOf(cursors[middle] as Cursor, stretch) <= offset) low = middle + 1;
    else high = middle;
  }
  while (low > 0 && !isDefinition(cursors[low - 1] as Cursor)) low--;
  return cursors[low - 1];
}
