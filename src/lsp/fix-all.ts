import { openFindings } from '../compliance/assessment.js';
import { applyEdits, compatibleEdits } from '../engine/fix/edits.js';
import type { Finding } from '../model/finding.js';
import type { FileChecker, FileResult } from './file-checker.js';
import { hasFailed } from './inspection.js';

/** Nested fixes take a round each, and the user is waiting. */
const MOST_ROUNDS = 10;

/** The findings whose fix is safe and stays in the file. As with `--fix`, a unit that fails is left alone. */
export function safelyFixable({ name, assessment }: FileResult): Finding[] {
  if (hasFailed(assessment.run)) return [];
  return openFindings(assessment).filter(
    ({ fix }) => fix?.safety === 'safe' && fix.edits.every(({ file }) => file === name),
  );
}

/** The file's text with its safe fixes, round after round, as far as its unit still compiles with them. */
export async function fixedText(checker: FileChecker, start: FileResult): Promise<string> {
  const { file, project } = checker;
  const trial = checker.fork();
  const { buffers } = start.snapshot;
  const check = await project.load(buffers);
  let [result, text] = [start, start.snapshot.source(start.name)?.text ?? ''];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const edits = compatibleEdits(safelyFixable(result)).edits.get(result.name);
    if (!edits) break;
    const fixed = applyEdits(text, edits);
    const next = await trial.check(check, { ...buffers, [file]: fixed });
    if (!next || hasFailed(next.assessment.run)) break;
    [result, text] = [next, fixed];
  }
  return text;
}
