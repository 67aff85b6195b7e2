/** Lays a line of source out in a terminal's cells, so that carets stand under what they mean. */
import stringWidth from 'string-width';
import { printable } from './plain-text.js';

const TAB_STOP = 4;
const ELLIPSIS = '...';
const PLAIN = /^[ -~]*$/;
const widths = new Map<string, number>();

function widthOfCharacter(character: string): number {
  if (character < '\x7f') return 1;
  let width = widths.get(character);
  if (width === undefined) widths.set(character, (width = stringWidth(character)));
  return width;
}

/** Of printable text. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}

export interface Excerpt {
  readonly text: string;
  /** The cells before the marked stretch, and those in it. */
  readonly indent: number;
  readonly length: number;
}

/** At most `width` cells of a line, chosen to show the characters from `column` up to `endColumn`. */
export function excerpt(line: string, width: number, column = 1, endColumn = column): Excerpt {
  if (line.length <= width && PLAIN.test(line)) {
    const indent = Math.min(column - 1, line.length);
    return { text: line, indent, length: Math.max(1, Math.min(endColumn - 1, line.length) - indent) };
  }
  // No more than this can be shown, and a generated line may have millions of characters.
  const reach = 2 * (column + width);
  const characters = /[\ud800-\udbff]/.test(line.slice(0, reach)) ? [...line.slice(0, reach)] : line;
  const isTooLong = column > width || widthOf(expandTabs(line.slice(0, reach))) > width;
  const first = isTooLong ? firstShown(characters, column - 1, width) : 0;
  let text = first > 0 ? ELLIPSIS : '';
  let used = text.length;
  let start: number | undefined;
  let end: number | undefined;
  for (let at = first; at < characters.length; at++) {
    if (at === column - 1) start = used;
    if (at === endColumn - 1) end = used;
    const character = characters[at] as string;
    const shown = character === '\t' ? ' '.repeat(TAB_STOP - (used % TAB_STOP)) : printable(character);
    const cells = widthOf(shown);
    const isLast = at === characters.length - 1;
    if (isTooLong && used + cells > width - (isLast ? 0 : ELLIPSIS.length)) {
      text += ELLIPSIS;
      break;
    }
    text += shown;
    used += cells;
  }
  start ??= used;
  return { text, indent: start, length: Math.max(1, (end ?? used) - start) };
}

function expandTabs(line: string): string {
  return printable(line.replaceAll('\t', ' '.repeat(TAB_STOP)));
}

/** Keeps the start of the line if the mark then begins well inside; otherwise leaves half the width before it. */
function firstShown(characters: string | readonly string[], marked: number, width: number): number {
  let halfway = Math.min(marked, characters.length);
  for (let at = halfway - 1, cells = 0; at >= 0; at--) {
    cells += widthOf(expandTabs(characters[at] as string));
    if (cells <= width / 2) halfway = at;
    if (cells > width * 0.75) return halfway;
  }
  return 0;
}
