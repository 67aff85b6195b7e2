/** Keeps text from the checked code harmless in a terminal or a log. */
import path from 'node:path';

/** Controls, and the invisible characters that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Shows an escape or a bell as its symbol (␛, ␇) rather than sending it. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

export function oneLine(text: string): string {
  return /^[ -~]*$/.test(text) ? text : printable(text.replace(/\r\n|[\t\r\n]/g, ' '));
}

/** Turns the names that findings have into paths from `cwd`, on one line. */
export function pathsFrom(cwd: string | undefined, root: string): (file: string) => string {
  const paths = new Map<string, string>();
  const from = (file: string): string =>
    cwd === undefined || path.isAbsolute(file)
      ? file
      : path.relative(cwd, path.join(root, file)).replaceAll(path.sep, '/');
  return (file) => {
    let shown = paths.get(file);
    if (shown === undefined) paths.set(file, (shown = oneLine(from(file))));
    return shown;
  };
}
