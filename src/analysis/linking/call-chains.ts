/** How a fact about a function comes about: the calls that lead from it to the step that is the cause. */
import type { Note } from '../../model/finding.js';
import type { Text } from '../../model/text.js';
import { type PackedLocation, noteAt } from '../summaries/packed-locations.js';
import type { FunctionSummary } from '../summaries/summary.js';

export interface CallChain<Cause = unknown> {
  /** The function that `at` is in. */
  readonly within: Partial<Pick<FunctionSummary, 'name' | 'file'>>;
  /** A call that leads to `next`, or else the cause itself. */
  readonly at: PackedLocation;
  readonly next?: CallChain<Cause>;
  readonly cause: Cause;
}

export function through<Cause>(
  within: CallChain['within'],
  at: PackedLocation,
  next: CallChain<Cause>,
): CallChain<Cause> {
  return { within, at, next, cause: next.cause };
}

export function callNote(callee: string | undefined): Text {
  return { en: `calls '${callee}'`, ja: `'${callee}' を呼び出しています` };
}

const MOST_NOTES = 12;

/** The first and last of many notes, which are the ones that tell most. */
export function abridged(notes: readonly Note[]): readonly Note[] {
  const half = MOST_NOTES / 2;
  const firstOmitted = notes[half];
  const count = notes.length - MOST_NOTES;
  if (!firstOmitted || count < 2) return notes;
  const message = { en: `and ${count} more calls from here`, ja: `ここからさらに ${count} 回の呼び出しが続きます` };
  return [...notes.slice(0, half), { ...firstOmitted, message }, ...notes.slice(-half)];
}

/** A note at each call, and `last` at the cause. */
export function notesAlong(chain: CallChain, last: Text): readonly Note[] {
  const notes: Note[] = [];
  for (let link: CallChain | undefined = chain; link; link = link.next) {
    notes.push(noteAt(link.at, link.within.file, link.next ? callNote(link.next.within.name) : last));
  }
  return abridged(notes);
}
