/** Reads a list of MISRA rules. */
import path from 'node:path';
import { misraNames, type MisraEdition } from '../../guide/catalog.js';
import { editionNamedIn, misraLabel, rulesForMisra, type MisraNumber } from '../../guide/misra.js';
import { UserError } from '../../model/errors.js';
import type { Text } from '../../model/text.js';
import { parseMisraList } from './misra-table.js';
import type { AuditSource } from './source.js';

/** `stated` is the edition of numbers such as `10.1`, which both editions for C have. */
export function readMisraList(file: string, text: string, stated?: MisraEdition): AuditSource {
  const { numbers, declined, unread } = parseMisraList(text, /\.[ct]sv$/i.test(file));
  if (numbers.length + declined.length === 0) {
    throw new UserError(
      {
        en: 'is no escr.yaml or .clang-tidy, and lists no number of MISRA C++:2008 (5-0-15), C:2012 or C:2004 (10.1)',
        ja: 'escr.yaml でも .clang-tidy でもなく、MISRA C++:2008 (5-0-15)、C:2012、C:2004 (10.1) の番号も見つかりません',
      },
      { file, line: unread[0]?.line },
    );
  }
  const notices: Text[] = unread.map(({ line, text }) => ({
    en: `Line ${line} is left out: '${text.slice(0, 40)}' is no MISRA number${mayBeDate(text) ? ' (did a spreadsheet turn it into a date?)' : ''}.`,
    ja: `${line} 行目は除外しました。'${text.slice(0, 40)}' は MISRA の番号ではありません${mayBeDate(text) ? ' (表計算ソフトが日付に変換していませんか)' : ''}。`,
  }));
  if (declined.length > 0)
    notices.push({
      en: `Left out as marked not adopted: ${declined.map(({ number }) => number).join(', ')}.`,
      ja: `不採用と記されているため除外しました: ${declined.map(({ number }) => number).join('、')}。`,
    });

  const bare = numbers.filter(({ edition }) => !edition);
  const named = [stated, editionNamedIn(path.basename(file)), editionNamedIn(text)].find(
    (edition) => edition && edition !== 'cpp2008',
  );
  const assumed = named ?? likeliestEdition(numbers);
  if (bare.length > 0 && !named) {
    const example = bare[0]?.number ?? '';
    notices.push({
      en: `Numbers such as ${example} are read as ${misraNames[assumed]}; \`--misra-edition\` says otherwise.`,
      ja: `${example} のような番号は ${misraNames[assumed]} として読みました。\`--misra-edition\` で変更できます。`,
    });
  }

  const covers = new Map<string, string[]>();
  const unmatched = new Set<string>();
  for (const number of numbers) {
    const edition = number.edition ?? assumed;
    const label = `${misraNames[edition].replace('MISRA ', '')} ${misraLabel(number, edition)}`;
    const rules = rulesForMisra(number, edition);
    if (rules.length === 0) unmatched.add(label);
    for (const { id } of rules) covers.set(id, [...new Set([...(covers.get(id) ?? []), label])]);
  }
  return { file, kind: 'misra', covers, unmatched: [...unmatched], notices };
}

function mayBeDate(text: string): boolean {
  return /^\d{1,4}[-/年]\d\d?[-/月]\d{1,4}日?$/.test(text);
}

/** Only C:2012 has directives. Otherwise the edition that explains more of the numbers, and the later in a tie. */
function likeliestEdition(numbers: readonly MisraNumber[]): MisraEdition {
  if (numbers.some(({ edition }) => edition === 'c2012')) return 'c2012';
  const explained = (edition: MisraEdition): number =>
    numbers.filter((number) => rulesForMisra(number, edition).length > 0).length;
  return explained('c2004') > explained('c2012') ? 'c2004' : 'c2012';
}
