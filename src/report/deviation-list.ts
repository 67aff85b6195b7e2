/** The deviation records, for a terminal. */
import type { Deviation, DeviationState } from '../compliance/deviation.js';
import type { Language, Text } from '../model/text.js';
import { deviationStateNames, scopeText, signatureText } from './labels.js';
import { oneLine } from './plain-text.js';
import { widthOf } from './width.js';

const LABELS = {
  problem: { en: 'Problem', ja: '問題' },
  impact: { en: 'Impact', ja: '影響' },
  review: { en: 'Review', ja: 'レビュー' },
  approval: { en: 'Approval', ja: '承認' },
  expires: { en: 'Expires', ja: '期限' },
} satisfies Record<string, Text>;

export function deviationList(records: readonly (Deviation & { state: DeviationState })[], language: Language): string {
  if (records.length === 0) return `${{ en: 'No deviations.', ja: '逸脱はありません。' }[language]}\n`;
  const row = (label: Text, value: string | undefined): string =>
    value ? `  ${label[language]}${' '.repeat(10 - widthOf(label[language]))}${oneLine(value)}\n` : '';
  const paragraphs = records.map((record) => {
    const { id, rule, state, problem, impact, review, approval, expires } = record;
    const heading = [id, rule, deviationStateNames[state][language], scopeText(record)[language]].join('  ');
    return [
      `${oneLine(heading)}\n`,
      row(LABELS.problem, problem),
      row(LABELS.impact, impact),
      row(LABELS.review, signatureText(review)),
      row(LABELS.approval, signatureText(approval)),
      row(LABELS.expires, expires),
    ].join('');
  });
  return paragraphs.join('\n');
}
