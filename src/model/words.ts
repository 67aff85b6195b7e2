import type { SourceFile } from './source.js';

const COMMENT_OR_WORD = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|\w+|##/g;

/** Kept from unit to unit, since all include the same headers. */
const known = new Map<string, { readonly text: string; readonly words: ReadonlySet<string> }>();

/** Among the words of a file, it tells that the file may paste others together. */
export const PASTING = '##';

/** The identifiers of a file, outside comments and strings. It is much cheaper than lexing, and a little less exact. */
export function wordsIn({ path, text }: SourceFile): ReadonlySet<string> {
  const last = known.get(path);
  if (last?.text === text) return last.words;
  const words = new Set(text.match(COMMENT_OR_WORD));
  for (const word of words) if (!/^[A-Za-z_#]/.test(word)) words.delete(word);
  known.set(path, { text, words });
  return words;
}
