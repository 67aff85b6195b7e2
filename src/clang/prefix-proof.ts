/**
 * A unit that is parsed with precompiled headers has them moved to its start. This tells whether that changed nothing:
 * the unit includes each of them itself, and until it does, it uses nothing of theirs and sets nothing that they read.
 */
import type { Directive, SourceFile } from '../model/source.js';
import { isHarmlessHeader } from '../model/standard-headers.js';
import { isSkipped } from '../model/tokens.js';
import { wordsIn } from '../model/words.js';
import type { Cursor, Pointer } from './native/abi.js';
import { CursorKind, isDeclarationKind } from './native/kinds.js';
import { clang } from './native/library.js';
import { isPrecompiled, type Point } from './source/files.js';
import type { UnitFile } from './source/unit-file.js';
import type { ClangUnit } from './unit.js';

/** The precompiled files that declare something. Any one of them is enough. */
type Need = readonly SourceFile[];

const HARMLESS_PRAGMA = /^(once|warning|message|(GCC|clang) diagnostic)\b/;

/** One serves all units of a precompiled header, since they share most of their early code. */
export class PrefixProof {
  private readonly needs = new Map<string, readonly Need[]>();
  private readonly mentioners = new Map<string, readonly SourceFile[]>();

  holdsFor(unit: ClangUnit): boolean {
    const { order, precompiledFiles } = unit;
    // A header of the project may shadow a standard one.
    const isStandard = (file: SourceFile): boolean => file.origin === 'system' && order.reaches(file);
    if (![...precompiledFiles].every(isStandard)) return false;
    if (unit.diagnostics.some(({ severity }) => severity !== 'warning')) return false;

    const openings = [...precompiledFiles].map((file) => ({ file, offset: 0 })).sort((a, b) => order.compare(a, b));
    const last = openings.at(-1);
    const isEarly = (file: SourceFile, offset: number): boolean => !!last && order.isBefore({ file, offset }, last);
    const isHidden = (file: SourceFile, place: Point): boolean =>
      precompiledFiles.has(file) && order.isBefore(place, { file, offset: 0 });

    const disturbs = (directive: Directive): boolean => {
      const { name, operands, file, start: offset } = directive;
      if (name === 'pragma') return !HARMLESS_PRAGMA.test(operands.map(({ text }) => text).join(' '));
      const macro = name === 'define' || name === 'undef' ? operands[0]?.text : undefined;
      return !!macro && this.mentioning(macro, unit).some((each) => isHidden(each, { file, offset }));
    };
    const preprocessesAlike = (file: UnitFile): boolean =>
      !isEarly(file, 0) ||
      (!file.directives.some((each) => isEarly(file, each.start) && !isSkipped(each) && disturbs(each)) &&
        !file.expansions.some(
          ({ span: { start: offset }, definition }) =>
            isEarly(file, offset) && definition && isHidden(definition.span.file, { file, offset }),
        ));
    const readsAlike = (cursor: Cursor): boolean => {
      const { begin, end } = clang.extent(cursor);
      const [from, to] = [unit.table.point(begin), unit.table.point(end)];
      if (!isEarly(from.file, from.offset)) return true;
      const next = openings.find((opening) => order.isBefore(from, opening));
      if (next && order.isBefore(next, to)) return false;
      return !this.needsOf(cursor, from, unit).some((need) => need.every((file) => isHidden(file, from)));
    };
    return (
      unit.inclusions.every(
        (edge) =>
          edge.file?.origin !== 'system' || !isEarly(edge.includer, edge.place.start) || isHarmlessHeader(edge.name),
      ) &&
      unit.files.every(preprocessesAlike) &&
      unit.topLevel.every(readsAlike)
    );
  }

  private mentioning(macro: string, { precompiledFiles }: ClangUnit): readonly SourceFile[] {
    let files = this.mentioners.get(macro);
    if (!files) this.mentioners.set(macro, (files = [...precompiledFiles].filter((file) => wordsIn(file).has(macro))));
    return files;
  }

  private needsOf(declaration: Cursor, { file, offset }: Point, unit: ClangUnit): readonly Need[] {
    const key = `${file.path} ${offset} ${file.skipped.map(({ start }) => start).join()}`;
    let needs = this.needs.get(key);
    if (!needs) this.needs.set(key, (needs = readNeeds(declaration, unit)));
    return needs;
  }
}

/** What a declaration's code refers to or declares again. */
function readNeeds(declaration: Cursor, { table }: ClangUnit): Need[] {
  const cursors = [declaration];
  clang.eachDescendant(declaration, (cursor) => cursors.push(cursor));
  const met = new Set<Pointer>();
  const needs = new Map<string, Need>();
  for (const cursor of cursors) {
    const target = isDeclarationKind(cursor.kind) ? clang.canonical(cursor) : clang.referenced(cursor);
    if (met.size === met.add(target.a).size) continue;
    const locations = meaningsOf(target).map((each) => clang.location(each));
    if (locations.length === 0 || !locations.every(isPrecompiled)) continue;
    const files = locations.map((location) => table.point(location).file);
    needs.set(files.map(({ path }) => path).join(), files);
  }
  return [...needs.values()];
}

/** A call in a template is resolved later, so it is enough that one of its overloads is in sight. */
function meaningsOf(target: Cursor): Cursor[] {
  if (target.kind === CursorKind.OverloadedRef)
    return Array.from({ length: clang.overloadCount(target) }, (_, i) => clang.overload(target, i));
  return isDeclarationKind(target.kind) ? [target, clang.canonical(target)] : [];
}
