/** What stands before a place on its line. */
import type { Span } from '../../model/source.js';
import { lineOf } from './spelling.js';

export function lineUpTo(span: Span): string {
  const { file, start } = span;
  return file.text.slice(file.lineStart(lineOf(span)), start);
}

/** The blanks with which the line of `span` starts. */
export function indentationAt(span: Span): string {
  return /^[ \t]*/.exec(lineUpTo(span))?.[0] ?? '';
}

export function startsLine(span: Span): boolean {
  return lineUpTo(span).trim() === '';
}
