/** Applying fixes to text. */
import type { Edit, Fix } from '../../model/finding.js';
import { indexFrom } from '../../model/tokens.js';

/**
 * The edits, by file and in order, of as many fixes as go together. A fix that overlaps or touches one already taken
 * waits for the next round, since nothing tells which of two insertions at one place comes first.
 */
export function compatibleEdits<Item extends { readonly fix?: Fix }>(
  items: readonly Item[],
): { taken: Item[]; edits: Map<string, Edit[]> } {
  const edits = new Map<string, Edit[]>();
  const clashes = (edit: Edit): boolean => {
    const others = edits.get(edit.file) ?? [];
    const before = others[indexFrom(others, edit.end + 1) - 1];
    return before !== undefined && before.end >= edit.start;
  };
  const taken = items.filter(({ fix }) => {
    if (!fix || fix.edits.some(clashes)) return false;
    for (const edit of fix.edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const others = edits.get(edit.file) ?? [];
      others.splice(indexFrom(others, edit.start + 1), 0, edit);
      edits.set(edit.file, others);
    }
    return true;
  });
  return { taken, edits };
}

/** `edits` are in order and do not overlap. New lines end as the text's first one does. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  let done = 0;
  const pieces = edits.map((edit) => {
    const piece = text.slice(done, edit.start) + edit.text.replace(/\r?\n/g, lineEnd);
    done = edit.end;
    return piece;
  });
  return pieces.join('') + text.slice(done);
}
