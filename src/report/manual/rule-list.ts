/** `escr rules`. */
import type { Convention } from '../../convention/convention.js';
import { ruleOf } from '../../convention/select.js';
import { guideRule, markSymbols, type GuideRule } from '../../guide/catalog.js';
import { practices } from '../../guide/practices.js';
import type { OptionValues } from '../../rules/options.js';
import { isManual } from '../../rules/project/definition.js';
import { heading, paragraph, section, type Block, type Say } from '../document/blocks.js';
import { markLegend } from './pages.js';

/** An item of `escr rules --format json`. A rule of the project's own has none of the guide's facts. */
export interface ListedRule extends Partial<GuideRule> {
  readonly id: string;
  readonly title: string;
  /** escr has a check for it: false only for a project's rule that is left to people. */
  readonly implemented: boolean;
  readonly adopted: boolean;
  /** The convention has settled what the rule needs. */
  readonly defined: boolean;
  readonly fix: 'safe' | 'unsafe' | null;
  readonly options: OptionValues;
}

export function listRules(ids: readonly string[], convention: Convention, say: Say): ListedRule[] {
  return ids.map((id) => {
    const facts = guideRule(id);
    const definition = convention.projectRules.find((own) => own.id === id);
    const rule = ruleOf({ id, definition });
    const options = convention.options(id);
    return {
      id,
      title: say(rule.title),
      implemented: !definition || !isManual(definition),
      adopted: convention.rules.has(id),
      defined: rule.isDefined?.(options) ?? true,
      fix: rule.fixes ?? null,
      ...facts,
      options,
    };
  });
}

export function ruleListBlocks(rules: readonly ListedRule[], say: Say): Block[] {
  const remark = ({ implemented, adopted, defined }: ListedRule): string => {
    if (!implemented) return ` (${say({ en: 'checked by reviewers', ja: 'レビューで確認' })})`;
    return adopted && !defined ? ` (${say({ en: 'undefined', ja: '未定義' })})` : '';
  };
  const rowsOf = (practice: string | undefined): string[][] =>
    rules
      .filter((rule) => rule.practice === practice)
      .map((rule) => [
        rule.adopted ? '✓' : ' ',
        rule.id.padEnd(7),
        markSymbols[rule.mark ?? 'optional'] || ' ',
        rule.title + remark(rule),
      ]);
  const all = rules.length;
  const adopted = rules.filter((rule) => rule.adopted).length;
  return [
    ...practices.flatMap(({ id, title }): Block[] => {
      const rows = rowsOf(id);
      return rows.length > 0 ? [heading(2, say(title), { tag: id }), { kind: 'table', rows }] : [];
    }),
    ...section(2, say({ en: "The project's own rules", ja: 'プロジェクト独自のルール' }), [
      { kind: 'table', rows: rowsOf(undefined) },
    ]),
    paragraph(
      say({
        en: `${all} ${all === 1 ? 'rule' : 'rules'}, ${adopted} adopted (✓).`,
        ja: `${all} ルール、うち採用 (✓) ${adopted}。`,
      }),
    ),
    paragraph(say(markLegend), 'aside'),
  ];
}
