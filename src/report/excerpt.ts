/** Lays a line of source out in a terminal's cells, so that carets stand under what they mean. */
import { isPlain, printable } from './plain-text.js';
import { widthOf } from './width.js';

const TAB_STOP = 4;
const ELLIPSIS = '...';
const PLAIN_OR_TABS = /^[\t -~]*$/;

export interface Excerpt {
  readonly text: string;
  /** The cells before the marked stretch, and those in it. */
  readonly indent: number;
  readonly length: number;
}

/** At most `width` cells of a line, chosen to show the characters from `column` up to `endColumn`. */
export function excerpt(line: string, width: number, column = 1, endColumn = column): Excerpt {
  if (line.length <= width && isPlain(line)) return marked(line, column - 1, endColumn - 1);
  if (column <= width && line.length <= width && PLAIN_OR_TABS.test(line) && mostCells(line) <= width) {
    const cellsBefore = (at: number): number => toTabStops(line.slice(0, at - 1)).length;
    return marked(toTabStops(line), cellsBefore(column), cellsBefore(endColumn));
  }
  return measured(line, width, column, endColumn);
}

/** For text in which each character takes one cell. */
function marked(text: string, start: number, end: number): Excerpt {
  const indent = Math.min(start, text.length);
  return { text, indent, length: Math.max(1, Math.min(end, text.length) - indent) };
}

/** For the same, but for its tabs. */
function toTabStops(line: string): string {
  let text = line;
  for (let at = text.indexOf('\t'); at >= 0; at = text.indexOf('\t', at)) {
    text = text.slice(0, at) + tabAt(at) + text.slice(at + 1);
  }
  return text;
}

function tabAt(cell: number): string {
  return ' '.repeat(TAB_STOP - (cell % TAB_STOP));
}

/** For any line, a character at a time. */
function measured(line: string, width: number, column: number, endColumn: number): Excerpt {
  // No more than this can be shown, and a generated line may have millions of characters.
  const reach = 2 * (column + width);
  const characters = /[\ud800-\udbff]/.test(line.slice(0, reach)) ? [...line.slice(0, reach)] : line;
  const isTooLong = column > width || mostCells(line.slice(0, reach)) > width;
  const first = isTooLong ? firstShown(characters, column - 1, width) : 0;
  let text = first > 0 ? ELLIPSIS : '';
  let used = text.length;
  let start: number | undefined;
  let end: number | undefined;
  for (let at = first; at < characters.length; at++) {
    if (at === column - 1) start = used;
    if (at === endColumn - 1) end = used;
    const character = characters[at] as string;
    const shown = character === '\t' ? tabAt(used) : printable(character);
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

/** With each tab at its widest. */
function mostCells(text: string): number {
  return widthOf(printable(text.replaceAll('\t', ' '.repeat(TAB_STOP))));
}

/** Keeps the start of the line if the mark then begins well inside; otherwise leaves half the width before it. */
function firstShown(characters: string | readonly string[], mark: number, width: number): number {
  let halfway = Math.min(mark, characters.length);
  for (let at = halfway - 1, cells = 0; at >= 0; at--) {
    cells += mostCells(characters[at] as string);
    if (cells <= width / 2) halfway = at;
    if (cells > width * 0.75) return halfway;
  }
  return 0;
}
