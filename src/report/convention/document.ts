/** The team's coding convention as a document for people. */
import path from 'node:path';
import { letterOf, type Convention } from '../../convention/convention.js';
import { standardName } from '../../convention/option-text.js';
import { warningsOf, type Warning } from '../../convention/warnings.js';
import { credit, type GuideRule } from '../../guide/catalog.js';
import { rulesUnder } from '../../guide/ids.js';
import { headingOf, practices, subPractices, type Heading } from '../../guide/practices.js';
import type { Language, Text } from '../../model/text.js';
import {
  heading,
  joined,
  paragraph,
  paragraphs,
  section,
  speaker,
  type Block,
  type Line,
  type Say,
} from '../document/blocks.js';
import { toHtml } from '../document/html.js';
import { toMarkdown } from '../document/markdown.js';
import { markLegend } from '../manual/pages.js';
import { describeProjectRule } from '../manual/project-rule.js';
import { exceptionProcedure } from './procedure.js';
import { ruleSection } from './rule-section.js';

export function renderConvention(convention: Convention, format: 'markdown' | 'html', language: Language): string {
  const say = speaker(language);
  const name = convention.name ? say(convention.name) : path.basename(convention.root);
  const title = say({ en: `${name}: C++ coding convention`, ja: `${name} C++ コーディング規約` });
  const blocks = [heading(1, title), ...body(convention, say)];
  return format === 'html' ? toHtml(blocks, { title, language }) : toMarkdown(blocks);
}

const ownRulesTitle: Text = { en: "The project's own rules", ja: 'プロジェクト独自のルール' };
const procedureTitle: Text = { en: 'Exceptions to the rules', ja: '適用除外の手順' };

function body(convention: Convention, say: Say): Block[] {
  const warnings = warningsOf(convention);
  const adopted = (id: string): GuideRule[] => rulesUnder(id).filter((rule) => convention.rules.has(rule.id));
  const chapters = practices.filter(({ id }) => adopted(id).length > 0);
  const own = convention.projectRules.filter(({ id }) => convention.rules.has(id));
  const contents: Line[][] = [
    ...chapters.map(({ id, title }) => [
      id,
      { text: say(title), link: id },
      `${adopted(id).length} / ${rulesUnder(id).length}`,
    ]),
    ...(own.length > 0 ? [['', { text: say(ownRulesTitle), link: 'own-rules' }, String(own.length)]] : []),
    ['', { text: say(procedureTitle), link: 'exceptions' }, ''],
  ];
  const head = [
    { en: 'No.', ja: '番号' },
    { en: 'Chapter', ja: '章' },
    { en: 'Rules adopted', ja: '採用ルール数' },
  ].map(say);
  return [
    paragraph(
      say({
        en: 'Made from `escr.yaml` by `escr convention`. To change a rule, edit that file.',
        ja: 'この文書は `escr convention` が `escr.yaml` から生成したものです。ルールを変更するときは `escr.yaml` を編集してください。',
      }),
      'aside',
    ),
    ...section(2, say({ en: 'Policy', ja: '方針' }), policy(convention, say)),
    ...section(2, say({ en: 'Contents', ja: '目次' }), [
      { kind: 'table', head, rows: contents },
      paragraph(
        `${say(markLegend)} ${say({ en: 'Each example illustrates its own rule only.', ja: '各例は、そのルールだけを説明するものです。' })}`,
        'aside',
      ),
    ]),
    ...chapters.flatMap(({ id, title, why }) => [
      heading(2, say(title), { id, tag: id }),
      ...(why ? [paragraph(say(why))] : []),
      ...subPractices
        .filter((sub) => sub.id.startsWith(`${id}.`) && adopted(sub.id).length > 0)
        .flatMap((sub) => [
          heading(3, say(sub.title), { tag: sub.id }),
          ...adopted(sub.id).map((rule) => ruleSection(rule, convention, warnings, say)),
        ]),
    ]),
    ...(own.length > 0 ? [heading(2, say(ownRulesTitle), { id: 'own-rules' })] : []),
    ...own.map((rule): Block => ({
      kind: 'group',
      blocks: [heading(4, say(rule.title), { id: rule.id, tag: rule.id }), ...describeProjectRule(rule, say)],
    })),
    heading(2, say(procedureTitle), { id: 'exceptions' }),
    ...exceptionProcedure(convention.deviations, say),
    ...section(2, say({ en: 'Points still to settle', ja: '未確定の事項' }), [warningList(warnings, say)]),
    paragraph(say(credit), 'aside'),
  ];
}

function warningList(warnings: readonly Warning[], say: Say): Block {
  return { kind: 'list', items: warnings.map(({ message }) => say(message)) };
}

function policy(convention: Convention, say: Say): Block[] {
  const { policy, standard, target, encoding, exclude, generated, rules } = convention;
  const qualities = policy.priorities.map((quality) => {
    const { title, why = title } = headingOf(letterOf(quality)) as Heading;
    return `${say(title)}: ${say(why)}`;
  });
  const facts: [Text, readonly (string | undefined)[]][] = [
    [{ en: 'Language standard', ja: '言語規格' }, [standard && standardName(standard)]],
    [{ en: 'Target', ja: 'ターゲット' }, [target]],
    [{ en: 'Encoding of sources', ja: 'ソースの文字コード' }, [encoding]],
    [{ en: 'Code not covered', ja: '対象外のコード' }, exclude],
    [{ en: 'Generated code', ja: '生成コード' }, generated],
  ];
  const rows = facts.flatMap(([label, values]) => {
    const codes = values.flatMap((code) => (code ? [{ code }] : []));
    return codes.length > 0 ? [[say(label), joined(codes, ', ')]] : [];
  });
  const scope = {
    en: `The project's C++ code follows the ${rules.size === 1 ? 'rule' : `${rules.size} rules`} below, and \`escr check\` holds it to them.`,
    ja: `このプロジェクトの C++ コードは以下の ${rules.size} ルールに従います。適合は \`escr check\` で検査します。`,
  };
  return [
    ...(policy.statement ? paragraphs(say(policy.statement)) : []),
    paragraph(say(scope)),
    ...(qualities.length > 0
      ? [
          paragraph(
            say({ en: 'These qualities matter most, in this order:', ja: '次の品質特性を、この順に重視します。' }),
          ),
        ]
      : []),
    { kind: 'list', isNumbered: true, items: qualities },
    { kind: 'table', rows },
  ];
}
