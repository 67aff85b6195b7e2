/** The result of `escr audit`, for programs and for people. */
import type { AuditSource } from '../../convention/audit/source.js';
import type { Manual } from '../../convention/manual.js';
import { guideRule, guideRules, type GuideRule } from '../../guide/catalog.js';
import { rulesUnder } from '../../guide/ids.js';
import { practices, subPractices, type Heading } from '../../guide/practices.js';
import { heading, paragraph, section, type Block, type Say } from '../document/blocks.js';

interface Coverage {
  readonly id: string;
  readonly title: string;
  readonly covered: readonly string[];
  readonly missing: readonly string[];
}

export interface AuditResult {
  readonly schemaVersion: 1;
  readonly sources: readonly {
    file: string;
    kind: AuditSource['kind'];
    unmatched: readonly string[];
    notices: readonly string[];
  }[];
  /** Each covered rule, with the entries that cover it. */
  readonly covered: readonly { id: string; by: readonly string[] }[];
  /** The important (○) rules that nothing covers. */
  readonly missingImportant: readonly { id: string; title: string }[];
  readonly practices: readonly Coverage[];
  readonly subPractices: readonly Coverage[];
}

export function auditResult(sources: readonly AuditSource[], manual: Manual, say: Say): AuditResult {
  const entriesFor = ({ id }: GuideRule): string[] => [
    ...new Set(sources.flatMap(({ covers }) => covers.get(id) ?? [])),
  ];
  const isCovered = (rule: GuideRule): boolean => entriesFor(rule).length > 0;
  const coverage = ({ id, title }: Heading): Coverage => ({
    id,
    title: say(title),
    covered: rulesUnder(id)
      .filter(isCovered)
      .map((rule) => rule.id),
    missing: rulesUnder(id)
      .filter((rule) => !isCovered(rule))
      .map((rule) => rule.id),
  });
  return {
    schemaVersion: 1,
    sources: sources.map(({ file, kind, unmatched, notices }) => ({
      file,
      kind,
      unmatched,
      notices: notices.map(say),
    })),
    covered: guideRules.filter(isCovered).map((rule) => ({ id: rule.id, by: entriesFor(rule) })),
    missingImportant: guideRules
      .filter((rule) => rule.mark === 'important' && !isCovered(rule))
      .map((rule) => ({ id: rule.id, title: say(manual(rule.id).title) })),
    practices: practices.map(coverage),
    subPractices: subPractices.map(coverage),
  };
}

const BAR_CELLS = 10;

export function auditBlocks(result: AuditResult, say: Say): Block[] {
  const { sources, covered, missingImportant } = result;
  const important = (ids: readonly string[]): number => ids.filter((id) => guideRule(id)?.mark === 'important').length;
  const [all, had] = [guideRules.length, important(covered.map(({ id }) => id))];
  const wanted = had + missingImportant.length;
  const files = sources.map(({ file }) => file).join(', ');
  const practiceRow = ({ id, title, covered, missing }: Coverage): string[] => {
    const total = covered.length + missing.length;
    const filled = covered.length === 0 ? 0 : Math.max(1, Math.floor((covered.length / total) * BAR_CELLS));
    const bar = '█'.repeat(filled).padEnd(BAR_CELLS, '░');
    return [
      id,
      `${bar} ${covered.length}/${total}`,
      `${important(covered)}/${important([...covered, ...missing])}`,
      title,
    ];
  };
  const head = [
    { en: 'Practice', ja: '作法' },
    { en: 'Rules', ja: 'ルール' },
    { en: 'Important', ja: '重要' },
    { en: '', ja: '' },
  ].map(say);
  const isTranslated = sources.some(({ kind }) => kind !== 'escr');
  const unmatched = sources.flatMap((source) => source.unmatched);
  return [
    heading(1, say({ en: `Audit of ${files} against ESCR C++ 2.0`, ja: `${files} と ESCR C++ 2.0 の照合結果` })),
    paragraph(
      say({
        en: `It covers ${covered.length} of the guide's ${all} rules, and ${had} of its ${wanted} important ones.`,
        ja: `ガイドの ${all} ルールのうち ${covered.length}、重要な ${wanted} ルールのうち ${had} を扱っています。`,
      }),
    ),
    { kind: 'table', head, rows: result.practices.map(practiceRow) },
    ...section(2, say({ en: 'Rules covered', ja: '扱っているルール' }), [
      { kind: 'table', rows: isTranslated ? covered.map(({ id, by }) => [id, by.join(', ')]) : [] },
    ]),
    ...section(2, say({ en: 'Topics on which it is silent', ja: '触れていない項目' }), [
      {
        kind: 'table',
        rows: result.subPractices.filter((each) => each.covered.length === 0).map(({ id, title }) => [id, title]),
      },
    ]),
    ...section(2, say({ en: 'Important rules that it lacks', ja: '不足している重要なルール' }), [
      { kind: 'table', rows: missingImportant.map(({ id, title }) => [id, title]) },
    ]),
    ...section(
      2,
      say({ en: 'Entries with no counterpart in the guide', ja: 'ガイドに対応するルールがない項目' }),
      unmatched.length > 0 ? [paragraph(unmatched.join(', '))] : [],
    ),
    ...section(2, say({ en: 'Notes', ja: '注記' }), [
      { kind: 'list', items: sources.flatMap(({ notices }) => notices) },
    ]),
  ];
}
