/** The text that conditionals left out. */
import type { Span } from '../../model/source.js';
import type { TextFile } from '../../model/text-file.js';
import { indexFrom, spanContains } from '../../model/tokens.js';
import { translation } from '../native/library.js';
import { isPrecompiled, type FileTable } from './files.js';

/** Sets `skipped` on the unit's files. Text of a file that is entered several times must be left out each time. */
export function markSkippedText(files: FileTable, timesEntered: ReadonlyMap<TextFile, number>): void {
  const byFile = new Map<TextFile, Map<number, Span[]>>();
  for (const { begin, end } of translation.skippedRanges()) {
    const region = isPrecompiled(begin) ? undefined : files.regionOf(begin);
    if (!region || region.record.file.origin === 'system') continue;
    const { file, toOffset } = region.record;
    const byInclusion = byFile.get(file) ?? new Map<number, Span[]>();
    const ranges = byInclusion.get(region.start) ?? [];
    ranges.push({
      file,
      start: toOffset(begin - region.start),
      end: toOffset(Math.min(end, region.end) - region.start),
    });
    byFile.set(file, byInclusion.set(region.start, ranges));
  }
  for (const [file, byInclusion] of byFile) {
    if (byInclusion.size < (timesEntered.get(file) ?? 1)) continue;
    const [first = [], ...others] = byInclusion.values();
    file.skipped = first
      .flatMap(groupsIn)
      .filter((group) => others.every((ranges) => ranges.some((range) => spanContains(range, group))));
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
