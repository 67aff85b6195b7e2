/** `escr rules`. */
import type { Convention } from '../../convention/convention.js';
import { ruleOf } from '../../convention/select.js';
import { guideRule, markSymbols, type GuideRule } from '../../guide/catalog.js';
import { headingOf, practices } from '../../guide/practices.js';
import type { OptionValues } from '../../rules/options.js';
import { isManual } from '../../rules/project/definition.js';
import { heading, paragraph, section, type Block, type Say } from '../document/blocks.js';
import { markLegend, notImplemented } from './pages.js';

/** An item of `escr rules --format json`. A rule of the project's own has none of the guide's facts. */
export interface ListedRule extends Partial<GuideRule> {
  readonly id: string;
  readonly title: string;
  /** escr has a check for it. */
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
    const title = (rule ?? headingOf(facts?.subPractice ?? ''))?.title;
    const options = convention.options(id);
    return {
      id,
      title: title ? say(title) : id,
      implemented: definition ? !isManual(definition) : rule !== undefined,
      adopted: convention.rules.has(id),
      defined: rule?.isDefined?.(options) ?? true,
      fix: rule?.fixes ?? null,
      ...facts,
      options,
    };
  });
}

export function ruleListBlocks(rules: readonly ListedRule[], say: Say): Block[] {
  const remark = ({ implemented, adopted, defined, practice }: ListedRule): string => {
    if (!implemented)
      return ` (${say(practice ? notImplemented : { en: 'checked by reviewers', ja: 'レビューで確認' })})`;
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
  const [all, implemented, adopted] = [
    rules,
    rules.filter((rule) => rule.implemented),
    rules.filter((rule) => rule.adopted),
  ].map(({ length }) => length);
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
        en: `${all} ${all === 1 ? 'rule' : 'rules'}: ${implemented} implemented, ${adopted} adopted (✓).`,
        ja: `${all} ルール: 実装済み ${implemented}、採用 (✓) ${adopted}。`,
      }),
    ),
    paragraph(say(markLegend), 'aside'),
  ];
}
