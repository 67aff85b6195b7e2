/** Highlighted source, with the stretch that a finding is about marked. */
import { highlight, type Piece } from '../src/report/document/highlight.js';
import type { PageData, PagePlace } from '../src/report/html/page-data.js';
import { element } from './dom.js';

function coloured({ text, role }: Piece): Node | string {
  return role === 'plain' ? text : element('span', role, text);
}

export function listing(code: string): HTMLElement {
  return element('pre', 'source', ...highlight({ language: 'cpp', code }).map(coloured));
}

export function excerpt({ files, strings }: PageData, place: PagePlace, context: number): HTMLElement | undefined {
  const [number, first, column, last, endColumn] = place;
  const file = files[number];
  if (file?.lines[first] === undefined) return undefined;
  const rows = element('pre', 'source');
  for (let line = first - context; line <= first + context; line++) {
    const text = strings[file.lines[line] ?? -1];
    if (text === undefined) continue;
    const pieces = piecesOf(text, file.linesInComments.includes(line));
    const offsetOf = (at: number): number => [...text].slice(0, at - 1).join('').length;
    const start = line === first ? offsetOf(column) : text.length;
    const end = line === first && first === last ? offsetOf(Math.max(endColumn, column + 1)) : text.length;
    const code = element(
      'code',
      '',
      ...between(pieces, 0, start),
      line === first && element('mark', '', ...(end > start ? between(pieces, start, end) : [' '])),
      ...between(pieces, end, text.length),
    );
    const row = element('span', line === first ? 'line hit' : 'line', code);
    row.dataset.number = String(line);
    rows.append(row);
  }
  return rows;
}

function piecesOf(code: string, isInComment: boolean): Piece[] {
  if (!isInComment) return highlight({ language: 'cpp', code });
  const end = code.includes('*/') ? code.indexOf('*/') + 2 : code.length;
  return [{ text: code.slice(0, end), role: 'comment' }, ...piecesOf(code.slice(end), false)];
}

function between(pieces: readonly Piece[], start: number, end: number): (Node | string)[] {
  let offset = 0;
  return pieces.flatMap(({ text, role }) => {
    const part = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    return part ? [coloured({ text: part, role })] : [];
  });
}
