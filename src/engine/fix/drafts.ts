/** Files with fixes applied in memory, and the careful writing of them. */
import path from 'node:path';
import { writeAtomically } from '../../files/atomic.js';
import { decodeText, encodeText, MAX_SOURCE_BYTES, readBytes, type DecodedText } from '../../files/source-text.js';
import { UserError } from '../../model/errors.js';
import type { Edit } from '../../model/finding.js';
import { digestOfFile } from '../cache/disk.js';
import { digestOf } from '../cache/store.js';
import { applyEdits } from './edits.js';

export interface Draft {
  /** As reports give it. */
  readonly name: string;
  readonly path: string;
  readonly original: DecodedText;
  /** Of the bytes on disk that were checked. */
  readonly digest: string;
  readonly text: string;
}

const changedMeanwhile = (file: string): UserError =>
  new UserError(
    { en: 'changed during the check, so no fix was written', ja: '検査中に変更されたため、修正は書き込みませんでした' },
    { file },
  );

/** Nothing if saving the file would alter bytes that no fix touches, as with invalid ones or CP932's duplicates. */
export function openDraft(
  root: string,
  name: string,
  digest: string | undefined,
  encoding?: string,
): Draft | undefined {
  const file = path.resolve(root, name);
  const bytes = readBytes(file, MAX_SOURCE_BYTES);
  if (digestOf(bytes) !== digest) throw changedMeanwhile(name);
  const original = decodeText(bytes, file, encoding);
  const keepsBytes = !original.text.includes('\uFFFD') && bytes.equals(encodeText(original.text, original));
  return keepsBytes ? { name, path: file, original, digest, text: original.text } : undefined;
}

export function edited(draft: Draft, edits: readonly Edit[]): Draft {
  return { ...draft, text: applyEdits(draft.text, edits) };
}

/** Writes nothing if any of the files has changed or cannot be encoded, since fixes may rest on one another. */
export function writeDrafts(drafts: readonly Draft[]): void {
  const contents = drafts.map((draft) => {
    if (digestOfFile(draft.path) !== draft.digest) throw changedMeanwhile(draft.name);
    return [draft.path, encodeText(draft.text, draft.original)] as const;
  });
  for (const [file, content] of contents) writeAtomically(file, content);
}
