import type { MacroExpansion, Span } from '../../model/source.js';
import { TextFile } from '../../model/text-file.js';
import { indexFrom, spanContains } from '../../model/tokens.js';

/** A file with what one run of the preprocessor made of it. */
export class UnitFile extends TextFile {
  timesEntered = 0;
  /** Where a condition came upon a name that was no macro. A system header that only some units include may define it. */
  undefinedNames: readonly number[] = [];
  /** Clang's skipped ranges, by the inclusion that they belong to. An inclusion that skipped nothing is absent. */
  readonly skippedRanges = new Map<number, Span[]>();
  /** What was kept from Clang because it has errors, in order. It counts as skipped. */
  blanked: readonly Span[] = [];
  readUses: (() => readonly MacroExpansion[]) | undefined = undefined;
  #uses: readonly MacroExpansion[] | undefined;
  #skipped: readonly Span[] | undefined;

  override get expansions(): readonly MacroExpansion[] {
    return (this.#uses ??= this.readUses?.() ?? []);
  }

  /** The same in units that skip the same text. It takes no lexing. */
  get skipKey(): string {
    return [...this.skippedRanges.values(), this.blanked]
      .map((ranges) => ranges.map(({ start, end }) => `${start}-${end}`))
      .join(';');
  }

  /** Text of a file that is entered several times must be left out each time. */
  override get skipped(): readonly Span[] {
    if (this.#skipped) return this.#skipped;
    const inclusions = this.skippedRanges.size < this.timesEntered ? [] : [...this.skippedRanges.values()];
    const isAlwaysSkipped = (group: Span): boolean =>
      inclusions.every((ranges) => ranges.some((range) => spanContains(range, group)));
    const groups = inclusions.flat().flatMap(groupsIn);
    const outermost: Span[] = [];
    const all = [...(inclusions.length > 1 ? groups.filter(isAlwaysSkipped) : groups), ...this.blanked];
    for (const group of all.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (group.start >= (outermost.at(-1)?.end ?? 0) && group.start !== outermost.at(-1)?.start) outermost.push(group);
    }
    return (this.#skipped = outermost);
  }
}

/** Clang's range runs from one directive to another, over any `#elif` that was false too. */
function groupsIn({ file, start, end }: Span): Span[] {
  const opening = file.directives[indexFrom(file.directives, start)];
  if (!opening?.conditional) return [];
  const { branches, endif } = opening.conditional;
  const groups: Span[] = [];
  for (let i = branches.indexOf(opening), branch = branches[i]; branch; branch = branches[++i]) {
    const next = branches[i + 1] ?? endif;
    if (next && next.start >= end) break;
    groups.push({ file, start: branch.lineEnd, end: next?.start ?? file.text.length });
  }
  return groups;
}
