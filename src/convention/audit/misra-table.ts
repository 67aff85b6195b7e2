/** Finds the MISRA numbers in a list, be it lines of text or a spreadsheet saved as CSV. */
import { parse } from 'csv-parse/sync';
import { editionNamedIn, findMisraNumbers, plainText, type MisraNumber } from '../../guide/misra.js';

export interface MisraList {
  readonly numbers: readonly MisraNumber[];
  /** Rows that a column marks as not adopted. */
  readonly declined: readonly MisraNumber[];
  /** Entries among the numbers that could not be read as one. */
  readonly unread: readonly { readonly line: number; readonly text: string }[];
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER_HEADING = /misra|rule|guideline|ルール|番号|規則|項番|^(id|no\.?|number)$/i;
const STATUS_HEADING = /adopt|status|appl|enabled|^used?$|selected|category|採用|採否|適用|状態/i;
const DECLINED =
  /^(no|n|false|off|0|n\/a|[×✕✗]|not (adopted|applied|used|applicable)|disapplied|disabled|rejected|excluded|不採用|否|除外|対象外|非適用|適用外|適用しない|いいえ|無)$/i;

export function parseMisraList(text: string, isSpreadsheet: boolean): MisraList {
  const plain = plainText(text).replace(/\r\n?/g, '\n');
  const rows = splitRows(plain, isSpreadsheet);
  const first = rows.findIndex(({ cells }) => cells.some((cell) => leadingNumbers(cell).length > 0));
  if (first < 0) return { numbers: [], declined: [], unread: [] };
  const header = rows
    .slice(0, first)
    .findLast(({ cells }) => cells.filter(Boolean).length > 1 && cells.some((cell) => NUMBER_HEADING.test(cell)));
  return header ? readTable(header, rows.slice(rows.indexOf(header) + 1), rows.slice(0, first)) : readLines(rows);
}

function splitRows(text: string, isSpreadsheet: boolean): Row[] {
  const lines = text.split('\n');
  const asLines = lines.map((line, i) => ({ line: i + 1, cells: [line.replace(/(^|\s)(#(?!\d)|\/\/).*/, '').trim()] }));
  const share = (delimiter: string): number => lines.filter((line) => line.includes(delimiter)).length;
  const [delimiter = ','] = ['\t', ';', '|', ','].sort((a, b) => share(b) - share(a));
  if (!isSpreadsheet && (delimiter === ',' || share(delimiter) * 2 < lines.filter(Boolean).length)) return asLines;
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: true, info: true } as const;
    const records = parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
    // `="5-0-15"` and `'5-0-15` are how people stop a spreadsheet from making a date of a number.
    const unwrap = (cell: string): string =>
      cell
        .trim()
        .replace(/^=?"(.*)"$|^'/s, '$1')
        .trim();
    return records
      .map(({ record, info }) => ({ line: info.lines, cells: record.map(unwrap) }))
      .filter(({ cells }) => !/^#(?!$)/.test(cells[0] ?? ''));
  } catch {
    // An unclosed quote. Line by line, the numbers are still there.
    return asLines;
  }
}

/** The numbers with which a cell starts. One further on, as in "see also 5-0-3", is a part of the description. */
function leadingNumbers(cell: string): MisraNumber[] {
  const { numbers, rest } = findMisraNumbers(cell);
  const isOnlyNumbers = !/[\p{L}\d]/u.test(rest.replace(/\b(and|rules|required|advisory|mandatory|document)\b/gi, ''));
  if (isOnlyNumbers) return numbers;
  const start = cell.replace(/^[\s*•・|"-]*(\[[ x]\]\s*)?(\d+[.)]\s+)?/i, '');
  const startsWithOne = /^(misra|c\+\+|c:?\s?20|rule|dir|ルール|指針|[rdm]?\s?\d)/i.test(start) && numbers.length > 0;
  return startsWithOne ? numbers.slice(0, 1) : [];
}

function inEdition(numbers: readonly MisraNumber[], edition: MisraNumber['edition']): MisraNumber[] {
  return numbers.map((number) =>
    number.edition || !edition || edition === 'cpp2008' ? number : { ...number, edition },
  );
}

function readLines(rows: readonly Row[]): MisraList {
  const list = { numbers: [] as MisraNumber[], declined: [], unread: [] as MisraList['unread'][number][] };
  let edition: MisraNumber['edition'];
  for (const { line, cells } of rows) {
    const found = cells.flatMap(leadingNumbers);
    const text = cells.join(' ').trim();
    // A heading such as "MISRA C:2004" holds for the lines below it.
    if (found.length === 0) edition = editionNamedIn(text) ?? edition;
    if (found.length === 0 && /\d[-./]\d/.test(text) && !editionNamedIn(text)) list.unread.push({ line, text });
    list.numbers.push(...inEdition(found, editionNamedIn(text) ?? edition));
  }
  return list;
}

function readTable(header: Row, body: readonly Row[], above: readonly Row[]): MisraList {
  const columns = numberColumns(header, body);
  const statuses = header.cells.flatMap((cell, i) => (STATUS_HEADING.test(cell) && !columns.includes(i) ? [i] : []));
  const titled = editionNamedIn(above.flatMap(({ cells }) => cells).join(' '));
  const list = {
    numbers: [] as MisraNumber[],
    declined: [] as MisraNumber[],
    unread: [] as MisraList['unread'][number][],
  };
  for (const { line, cells } of body) {
    const isDeclined = statuses.some((i) => DECLINED.test(cells[i] ?? ''));
    const named = cells
      .filter((cell) => cell.length <= 'MISRA C++ : 2008'.length)
      .map(editionNamedIn)
      .find(Boolean);
    for (const i of columns) {
      const text = cells[i] ?? '';
      const found = inEdition(leadingNumbers(text), editionNamedIn(header.cells[i] ?? '') ?? named ?? titled);
      if (found.length === 0 && /\d/.test(text) && text !== header.cells[i]) list.unread.push({ line, text });
      (isDeclined ? list.declined : list.numbers).push(...found);
    }
  }
  return list;
}

/** Those that an edition heads, else the best one: a table may also number its own rows 1.1, 1.2 and so on. */
function numberColumns(header: Row, body: readonly Row[]): number[] {
  const candidates = header.cells
    .map((heading, i) => {
      const numbers = body.flatMap(({ cells }) => leadingNumbers(cells[i] ?? ''));
      const rank = /misra/i.test(heading)
        ? 3
        : numbers.some(({ edition }) => edition)
          ? 2
          : /rule|ルール/i.test(heading)
            ? 1
            : 0;
      return { i, count: numbers.length, rank, isEdition: editionNamedIn(heading) !== undefined };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.rank - a.rank || b.count - a.count);
  const editions = candidates.filter(({ isEdition }) => isEdition);
  return (editions.length > 0 ? editions : candidates.slice(0, 1)).map(({ i }) => i);
}
