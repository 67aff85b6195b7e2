/** One adopted rule in the convention document, with the team's decisions filled in. */
import type { Convention } from '../../convention/convention.js';
import { agreeingExample, isFreeText } from '../../convention/examples/agreeing.js';
import { alternativesOf, flowYaml } from '../../convention/option-text.js';
import { ruleOf } from '../../convention/select.js';
import type { Warning } from '../../convention/warnings.js';
import { markSymbols, type GuideRule } from '../../guide/catalog.js';
import type { Option, OptionValues, Shape } from '../../rules/options.js';
import type { Rule } from '../../rules/rule.js';
import { heading, joined, paragraph, type Block, type Line, type Say } from '../document/blocks.js';
import { examplePair, exampleSetting } from '../manual/examples.js';
import { misraRows } from '../manual/pages.js';

export function ruleSection(facts: GuideRule, convention: Convention, warnings: readonly Warning[], say: Say): Block {
  const { id, mark } = facts;
  const rule = ruleOf({ id });
  const options = convention.options(id);
  const concerns = warnings.filter(({ rules }) => rules.includes(id));
  const isUndefined = concerns.some(({ kind }) => kind === 'undefined');
  const example = isUndefined ? undefined : agreeingExample(rule, options);
  const premise = example ? exampleSetting(example, say) : [];
  const misra = misraRows(facts).map((row) => row.join(' '));
  const blocks = [
    heading(4, `${say(rule.title)} ${markSymbols[mark]}`.trim(), { id, tag: id }),
    ...decisions(rule, options, convention.statedOptions(id), say),
    ...(isUndefined
      ? [
          paragraph(
            say({
              en: 'The team has yet to define this rule, so it is not checked.',
              ja: 'このルールの内容は未定義のため、検査されません。',
            }),
            'warning',
          ),
        ]
      : []),
    paragraph(say(rule.why)),
    ...(premise.length > 0 ? [paragraph(premise, 'aside')] : []),
    ...(example ? [examplePair(example, say)] : []),
    ...(misra.length > 0 ? [paragraph(misra.join(' · '), 'aside')] : []),
  ];
  return { kind: 'group', blocks };
}

function decisions(rule: Rule, options: OptionValues, stated: OptionValues, say: Say): Block[] {
  const chosen = alternativesOf(rule.options)[Number(options.choose) - 1];
  const choice =
    chosen &&
    say({
      en: `Adopted, alternative (${String(options.choose)}): ${chosen.en}`,
      ja: `選択肢 (${String(options.choose)}) を採用: ${chosen.ja}`,
    });
  const settings = Object.entries(rule.options ?? {}).filter(
    ([name]) => name !== 'choose' && (name in stated || saysSomething(options[name])),
  );
  return [
    ...(choice ? [paragraph(choice, 'decision')] : []),
    ...settings.flatMap(([name, option]) => setting(name, option, options[name], say)),
  ];
}

/** A default that switches nothing on is not worth a line. */
function saysSomething(value: unknown): boolean {
  return Boolean(value) && (typeof value !== 'object' || Object.keys(value as object).length > 0);
}

function setting(name: string, { shape, description }: Option, value: unknown, say: Say): Block[] {
  if (shape.kind !== 'map' || !saysSomething(value)) {
    return [paragraph([`${name}: `, ...[valueText(shape, value, say)].flat(), ` — ${say(description)}`], 'decision')];
  }
  const rows = Object.entries(value as object).map(([code, each]) => [{ code }, valueText(shape.value, each, say)]);
  return [paragraph(`${name} — ${say(description)}`, 'decision'), { kind: 'table', rows }];
}

function valueText(shape: Shape, value: unknown, say: Say): Line {
  if (typeof value === 'boolean') return say(value ? { en: 'yes', ja: 'はい' } : { en: 'no', ja: 'いいえ' });
  if (typeof value === 'object' && !saysSomething(value)) return say({ en: 'none', ja: 'なし' });
  if (Array.isArray(value))
    return joined(
      value.map((item) => ({ code: String(item) })),
      ', ',
    );
  if (typeof value !== 'string') return { code: flowYaml(value) };
  return isFreeText(shape) && !/^\w+$/.test(value) ? value : { code: value };
}
