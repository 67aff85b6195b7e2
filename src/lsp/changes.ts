/** What changed between two texts of a file, and where that leaves a place in it. */
import { diffArrays } from 'diff';
import type { Finding, Location } from '../model/finding.js';
import { offsetAt, type Replacement } from './positions.js';
import type { Snapshot } from './snapshot.js';

/** The comparison is quadratic in this. Beyond it, all between the first and last change counts as one. */
const MOST_CHANGED_LINES = 1000;

/** In order, with offsets into `before`. */
export function changesBetween(before: string, after: string): Replacement[] {
  if (before === after) return [];
  const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const parts = diffArrays(linesOf(before), linesOf(after), { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [narrowed(before, { start: 0, end: before.length, text: after })];
  const changes: Replacement[] = [];
  let offset = 0;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    const end = added ? offset : offset + text.length;
    if (added || removed) {
      const open = changes.at(-1)?.end === offset ? changes.pop() : undefined;
      changes.push({ start: open?.start ?? offset, end, text: (open?.text ?? '') + (added ? text : '') });
    }
    offset = end;
  }
  return changes.map((change) => narrowed(before, change));
}

/** Without what both sides begin and end with. It never parts a surrogate pair or a CR from its LF. */
function narrowed(before: string, { start, end, text }: Replacement): Replacement {
  const isInsidePair = (whole: string, at: number): boolean =>
    at > 0 && /^(?:\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])$/.test(whole.slice(at - 1, at + 1));
  const shorter = Math.min(end - start, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[start + head] === text[head]) head++;
  if (head > 0 && (isInsidePair(before, start + head) || isInsidePair(text, head))) head--;
  while (head + tail < shorter && before[end - tail - 1] === text[text.length - tail - 1]) tail++;
  if (tail > 0 && (isInsidePair(before, end - tail) || isInsidePair(text, text.length - tail))) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Carries places from the texts that were checked to those of now. */
export class Mover {
  private readonly changes = new Map<string, readonly Replacement[]>();

  constructor(
    private readonly from: Snapshot,
    private readonly to: Snapshot,
  ) {}

  /** Nothing if the text at the place was itself edited. */
  move<Place extends Location>(place: Place): Place | undefined {
    const { file } = place;
    if (this.from.agrees(this.to, file)) return place;
    const [before, after] = [this.from.source(file), this.to.source(file)];
    if (!before || !after) return undefined;
    const changes = this.changes.get(file) ?? changesBetween(before.text, after.text);
    this.changes.set(file, changes);

    const start = offsetAt(before, place.line, place.column);
    const end = offsetAt(before, place.endLine, place.endColumn);
    let shift = 0;
    for (const change of changes) {
      if (change.end <= start) shift += change.text.length - (change.end - change.start);
      else if (change.start < end) return undefined;
      else break;
    }
    const [first, last] = [after.position(start + shift), after.position(end + shift)];
    return { ...place, ...first, endLine: last.line, endColumn: last.column };
  }

  /** A fix holds only for the text that it was made for. */
  moveFindings(findings: readonly Finding[]): Finding[] {
    return findings.flatMap((finding) => {
      const moved = this.move(finding);
      if (!moved) return [];
      const keepsFix = finding.fix?.edits.every(({ file }) => this.from.agrees(this.to, file));
      const notes = finding.notes.flatMap((note) => this.move(note) ?? []);
      return { ...moved, notes, fix: keepsFix ? finding.fix : undefined };
    });
  }
}
