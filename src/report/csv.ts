/** The findings, as CSV that Excel opens right whatever its locale. */
import type { Renderer } from './formats.js';
import { incidentNames, incidentsOf } from './incidents.js';
import { printableLines } from './plain-text.js';
import { findingsTable, type Cell } from './tables.js';

/** Without it, Japanese Excel reads the file as Shift_JIS. */
const BYTE_ORDER_MARK = '\ufeff';
/** Excel takes a cell that starts so for a formula, also with the full-width forms. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

function field(cell: Cell): string {
  if (typeof cell === 'number' || cell === '') return String(cell);
  const text = printableLines(cell);
  return `"${(FORMULA.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}

export const render: Renderer = (assessment, { language }) => {
  const { columns, rows } = findingsTable(assessment, language);
  // An empty table must not pass for clean code when some of it was not checked.
  const unchecked = incidentsOf(assessment, language)
    .filter(({ kind }) => kind !== 'deviation')
    .map(({ kind, file = '', line = '', column = '', message }) => {
      const known = ['', incidentNames[kind][language], '', file, line, column, '', message];
      return columns.map((_, index) => known[index] ?? '');
    });
  const lines = [columns.map(({ title }) => title), ...unchecked, ...rows].map(
    (row) => `${row.map(field).join(',')}\r\n`,
  );
  return BYTE_ORDER_MARK + lines.join('');
};
