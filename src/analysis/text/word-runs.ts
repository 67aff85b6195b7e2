/** Words that stand in a row, as those of `unsigned long int` do. */
import type { SourceFile, Span, Token } from '../../model/source.js';
import { isSkipped } from '../../model/tokens.js';

interface WordRun extends Span {
  readonly words: readonly string[];
}

/** Each run of the identifiers that pass `test`, in the code of this build and in the bodies of its macros. */
export function wordRunsIn(file: SourceFile, test: (word: Token) => boolean): WordRun[] {
  const runs: { file: SourceFile; start: number; end: number; words: string[] }[] = [];
  let previous: Token | undefined;
  for (const token of file.tokens) {
    const { kind, directive, index, start, end, text } = token;
    if (kind !== 'identifier' || (directive && directive.name !== 'define')) continue;
    if (!test(token) || isSkipped(token)) continue;
    const run = previous?.index === index - 1 && previous.directive === directive ? runs.at(-1) : undefined;
    if (run) {
      run.end = end;
      run.words.push(text);
    } else runs.push({ file, start, end, words: [text] });
    previous = token;
  }
  return runs;
}
