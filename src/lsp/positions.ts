/** escr counts lines and characters from 1; the protocol counts lines and UTF-16 units from 0. */
import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { Edit, Location } from '../model/finding.js';
import type { SourceFile } from '../model/source.js';
import { hasMark } from './snapshot.js';

export type Replacement = Omit<Edit, 'file'>;

/** A column past the end of its line stands for that end. */
export function offsetAt(source: SourceFile, line: number, column: number): number {
  const { text } = source;
  let offset = source.lineStart(line);
  for (let at = 1; at < column && offset < text.length && !'\r\n'.includes(text.charAt(offset)); at++) {
    offset += (text.codePointAt(offset) as number) > 0xffff ? 2 : 1;
  }
  return offset;
}

export function positionAt(source: SourceFile, offset: number): Position {
  const { line } = source.position(offset);
  return { line: line - 1, character: offset - source.lineStart(line) + Number(line === 1 && hasMark(source)) };
}

/** Where the file cannot be read, a character is taken for one unit. */
export function rangeOf(source: SourceFile | undefined, { line, column, endLine, endColumn }: Location): Range {
  const convert = (row: number, at: number): Position =>
    source ? positionAt(source, offsetAt(source, row, at)) : { line: row - 1, character: at - 1 };
  return { start: convert(line, column), end: convert(endLine, endColumn) };
}

/** The word at a column, or without one the line after its indent. */
export function placeIn(source: SourceFile | undefined, file: string, line = 1, column?: number): Location {
  const characters = [...(source?.text.slice(source.lineStart(line), source.lineStart(line + 1)).trimEnd() ?? '')];
  const start =
    column ??
    Math.max(
      0,
      characters.findIndex((each) => each.trim()),
    ) + 1;
  const rest = characters.slice(start - 1).join('');
  const marked = column === undefined ? rest : (/^(?:[\p{L}\p{N}_]+|"[^"]*"|.)/u.exec(rest)?.[0] ?? '');
  return { file, line, column: start, endLine: line, endColumn: start + [...marked].length };
}

/** New lines end as the file's first one does. */
export function textEditOf(source: SourceFile, { start, end, text }: Replacement): TextEdit {
  const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  const range = { start: positionAt(source, start), end: positionAt(source, end) };
  return { range, newText: text.replace(/\r?\n/g, lineEnd) };
}

/** Their ends count, since a cursor stands between characters. */
export function touches(a: Range, b: Range): boolean {
  const isAfter = (x: Position, y: Position): boolean => (x.line - y.line || x.character - y.character) > 0;
  return !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
}
