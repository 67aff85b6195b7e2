/** Splits command lines into words. Nothing is expanded or run: `$(…)` and `%PATH%` stay text. */

const POSIX_WORD = /(?:[^ \t\r\n\\'"]+|\\\r\n|\\[^]?|'[^']*'?|"(?:[^"\\]+|\\[^]?)*"?)+/g;
const POSIX_QUOTING = /\\(\r\n|[^])|'([^']*)'?|"((?:[^"\\]+|\\[^]?)*)"?/g;
const GNU_WORD = /(?:[^ \t\r\n\\'"]+|\\[^]?|'(?:[^'\\]+|\\[^]?)*'?|"(?:[^"\\]+|\\[^]?)*"?)+/g;
const GNU_QUOTING = /\\([^])|'((?:[^'\\]+|\\[^]?)*)'?|"((?:[^"\\]+|\\[^]?)*)"?/g;

/** As a POSIX shell does. */
export function splitPosix(line: string): string[] {
  return (line.match(POSIX_WORD) ?? [])
    .filter((word) => !/^(?:\\\r?\n)+$/.test(word))
    .map((word) =>
      word.replace(POSIX_QUOTING, (_, escaped?: string, single?: string, double = '') => {
        if (escaped !== undefined) return escaped.endsWith('\n') ? '' : escaped;
        return single ?? (double as string).replace(/\\([$`"\\])|\\\n/g, '$1');
      }),
    );
}

/** As GCC reads a response file, where a backslash escapes any character, even between quotes. */
export function splitGnuResponse(content: string): string[] {
  return (content.match(GNU_WORD) ?? []).map((word) =>
    word.replace(
      GNU_QUOTING,
      (_, escaped?: string, single?: string, double = '') =>
        escaped ?? (single ?? (double as string)).replace(/\\([^])/g, '$1'),
    ),
  );
}

/** As Microsoft's C runtime does: backslashes are plain unless they stand before a quote. */
export function splitWindows(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    const character = line[at] as string;
    if (character === '\\') {
      const start = at;
      while (line[at + 1] === '\\') at++;
      const count = at + 1 - start;
      const isBeforeQuote = line[at + 1] === '"';
      word = (word ?? '') + '\\'.repeat(isBeforeQuote ? count >> 1 : count);
      if (isBeforeQuote && count % 2 === 1) word += line[++at];
    } else if (character === '"') {
      word ??= '';
      if (isQuoted && line[at + 1] === '"') word += line[++at];
      else isQuoted = !isQuoted;
    } else if (isQuoted || !' \t\r\n'.includes(character)) {
      word = (word ?? '') + character;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}
