/** The manual's page on a rule or a practice, for `escr explain` and the rule reference alike. */
import type { Manual, RuleManual } from '../../convention/manual.js';
import { alternativesOf, describeShape, flowYaml, standardName } from '../../convention/option-text.js';
import {
  dutyNames,
  guideRule,
  markNames,
  markSymbols,
  misraNames,
  type GuideRule,
  type MisraEdition,
} from '../../guide/catalog.js';
import { normaliseId, rulesUnder } from '../../guide/ids.js';
import { characteristics, headingOf, practices, subPractices, type Heading } from '../../guide/practices.js';
import type { Text } from '../../model/text.js';
import type { Option } from '../../rules/options.js';
import { heading, joined, paragraph, section, type Block, type Line, type Say } from '../document/blocks.js';
import { examplePair, exampleSetting } from './examples.js';

export function misraRows({ misra }: GuideRule): [string, string][] {
  return (Object.entries(misraNames) as [MisraEdition, string][])
    .filter(([edition]) => misra[edition].length > 0)
    .map(([edition, name]) => [name, misra[edition].join(', ')]);
}

/** A row of a list of rules. */
export function ruleRow(rule: GuideRule, manual: Manual, say: Say): Line[] {
  return [{ text: rule.id, link: rule.id }, markSymbols[rule.mark], say(manual(rule.id).title)];
}

/** The page that a number, or the name of a quality, stands for as a user typed it. */
export function guidePage(typed: string, manual: Manual, say: Say): Block[] | undefined {
  const id = normaliseId(typed);
  const rule = guideRule(id);
  if (rule) return rulePage(rule, manual, say);
  const top = headingOf(id) ?? characteristics.find(({ title }) => [title.en.toUpperCase(), title.ja].includes(id));
  return top && practicePage(top, manual, say);
}

export function rulePage(rule: GuideRule, manual: Manual, say: Say): Block[] {
  const entry = manual(rule.id);
  const trail = [rule.characteristic, rule.practice, rule.subPractice].map((id) => {
    const { level, title } = headingOf(id) as Heading;
    return level === 'characteristic' ? say(title) : `${id} ${say(title)}`;
  });
  const related = (entry.related ?? []).flatMap((id) => guideRule(id) ?? []);
  return [
    heading(1, say(entry.title), { tag: rule.id }),
    paragraph(trail.join(' › '), 'aside'),
    paragraph(joined(traitsOf(rule, entry).map(say), ' · ')),
    ...explanation(entry, say),
    ...section(2, say({ en: 'Related rules', ja: '関連ルール' }), [
      {
        kind: 'table',
        rows: related.map((other) => [{ text: other.id, link: other.id }, say(manual(other.id).title)]),
      },
    ]),
    ...section(2, say({ en: 'Related MISRA rules', ja: '関連する MISRA ルール' }), [
      { kind: 'table', rows: misraRows(rule) },
    ]),
  ];
}

function traitsOf({ mark, projectMust }: GuideRule, entry: RuleManual): Text[] {
  const symbol = markSymbols[mark] && `${markSymbols[mark]} `;
  const traits = [
    { en: symbol + markNames[mark].en, ja: symbol + markNames[mark].ja },
    ...projectMust.map((duty) => dutyNames[duty]),
  ];
  if (entry.since)
    traits.push({ en: `${standardName(entry.since)} and later`, ja: `${standardName(entry.since)} 以降` });
  if (entry.fixes === 'safe') traits.push({ en: 'has a fix', ja: '自動修正あり' });
  if (entry.fixes === 'unsafe')
    traits.push({ en: 'has a fix that may change behaviour', ja: '自動修正あり (動作が変わる可能性あり)' });
  return traits;
}

function explanation(entry: RuleManual, say: Say): Block[] {
  const { why, limits, examples, options = {}, needsOptions } = entry;
  const alternatives = alternativesOf(options).map((text, i) => [
    `choose: ${i + 1}`,
    say(text) + (options.choose?.default === i + 1 ? say({ en: ' (default)', ja: '(既定)' }) : ''),
  ]);
  const settings = Object.entries(options).filter(([name]) => name !== 'choose');
  const undefinedWithout = {
    en: 'The rule checks nothing, and is listed as undefined, until `escr.yaml` sets what it needs.',
    ja: '`escr.yaml` で必要な項目を設定するまで、このルールは何も検査せず「未定義」と表示されます。',
  };
  return [
    ...section(2, say({ en: 'Why', ja: '理由' }), [paragraph(say(why))]),
    ...section(2, say({ en: 'Alternatives', ja: '選択肢' }), [{ kind: 'table', rows: alternatives }]),
    ...section(2, say({ en: 'Options', ja: 'オプション' }), [
      { kind: 'table', rows: settings.map(([name, option]) => [{ code: name }, describeOption(option, say)]) },
      ...(needsOptions ? [paragraph(say(undefinedWithout), 'warning')] : []),
    ]),
    ...section(
      2,
      say({ en: 'Examples', ja: '例' }),
      examples.flatMap((example) => {
        const setting = exampleSetting(example, say);
        return [...(setting.length > 0 ? [paragraph(setting)] : []), examplePair(example, say)];
      }),
    ),
    ...section(2, say({ en: 'Limits', ja: '検査の範囲と限界' }), [paragraph(say(limits))]),
  ];
}

function describeOption({ description, shape, default: byDefault }: Option, say: Say): Line {
  const values = describeShape(shape);
  return [
    `${say(description)}${say({ en: ` Takes ${values.en}.`, ja: `指定できる値: ${values.ja}。` })}`,
    ...(byDefault === undefined ? [] : [say({ en: ' Default: ', ja: '既定値: ' }), { code: flowYaml(byDefault) }]),
  ];
}

/** The page of a characteristic, a practice or a sub-practice: what it is for, and the rules below it. */
function practicePage(top: Heading, manual: Manual, say: Say): Block[] {
  const table = (id: string): Block => ({
    kind: 'table',
    rows: rulesUnder(id).map((rule) => ruleRow(rule, manual, say)),
  });
  const why = top.why ?? headingOf(top.id.replace(/\..*/, ''))?.why;
  const parts =
    top.level === 'characteristic'
      ? practices.filter(({ id }) => id.startsWith(top.id))
      : subPractices.filter(({ id }) => id.startsWith(`${top.id}.`));
  return [
    heading(1, say(top.title), { tag: top.id }),
    ...(why ? [paragraph(say(why))] : []),
    ...(parts.length === 0 ? [table(top.id)] : []),
    ...parts.flatMap((part) => [
      heading(2, say(part.title), { tag: part.id }),
      ...(part.why ? [paragraph(say(part.why))] : []),
      table(part.id),
    ]),
    paragraph(say(markLegend), 'aside'),
  ];
}

export const markLegend: Text = {
  en: '○ important: quality suffers without it. ● well known: experienced programmers take it for granted.',
  ja: '○ 重要: 採用しないと品質を大きく損ないます。● 周知: 熟練者には当然とされるルールです。',
};
