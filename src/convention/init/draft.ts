/** A convention on its way to becoming a short, commented `escr.yaml`. */
import { compareRuleIds } from '../../guide/ids.js';
import type { Language, Text } from '../../model/text.js';
import type { OptionValues } from '../../rules/options.js';
import {
  CONVENTION_VERSION,
  DEFAULT_PROCEDURE,
  listKeys,
  type Convention,
  type DeviationProcedure,
  type Lists,
  type Quality,
} from '../convention.js';
import { parseConvention } from '../load.js';
import { openPartOf } from '../open-parts.js';
import { alternativesOf, flowYaml, standardName } from '../option-text.js';
import { presets, type PresetName } from '../presets.js';
import { ruleOf } from '../select.js';

export interface DraftRule {
  /** On, off, or on with options. */
  readonly value: boolean | OptionValues;
  /** The evidence for it. */
  readonly comment?: Text;
  /** The evidence for single entries of a map among its options, by key. */
  readonly entryComments?: Readonly<Record<string, Text>>;
  /** Written as a comment, for the team to take up. */
  readonly isSuggestion?: boolean;
}

/** What escr must know to read the code. It outlives the rules when a convention is replaced. */
export type BuildSettings = Partial<Lists> & Pick<Convention, 'standard' | 'encoding' | 'target'>;

export interface Draft {
  readonly name?: string;
  readonly priorities: readonly Quality[];
  readonly presets: readonly PresetName[];
  readonly build: BuildSettings;
  readonly rules: ReadonlyMap<string, DraftRule>;
  readonly deviations: DeviationProcedure;
}

export function emptyDraft(presets: readonly PresetName[], build: BuildSettings = {}): Draft {
  return { priorities: [], presets, build, rules: new Map(), deviations: DEFAULT_PROCEDURE };
}

/** What the draft would mean once written. */
export function conventionOf(draft: Draft): Convention {
  return parseConvention(sections(draft, 'en', []).join('\n'), '.');
}

export function writeDraft(draft: Draft, language: Language): string {
  return `${sections(draft, language, reminders(conventionOf(draft), language)).join('\n')}\n`;
}

function sections(draft: Draft, language: Language, reminderLines: readonly string[]): string[] {
  const comment = (en: string, ja: string): string => `# ${{ en, ja }[language]}`;
  const { name, priorities, build, deviations } = draft;
  const [preset] = draft.presets;
  const base =
    preset && draft.presets.length === 1
      ? `${preset} # ${presets[preset].description[language]}`
      : flowYaml(draft.presets);
  const settings = Object.entries({
    standard: build.standard && standardName(build.standard).toLowerCase(),
    encoding: build.encoding,
    target: build.target,
    ...Object.fromEntries(listKeys.map((key) => [key, build[key]?.length ? build[key] : undefined])),
  }).flatMap(([key, value]) => (value ? [`${key}: ${flowYaml(value)}`] : []));
  const rules = [...draft.rules]
    .sort(([a], [b]) => compareRuleIds(a, b))
    .flatMap(([id, rule]) => ruleLines(id, rule, language));
  return [
    comment('Our C++ coding convention, based on ESCR C++ 2.0.', 'ESCR C++ 2.0 に基づく C++ コーディング規約です。'),
    comment(
      "'escr check' enforces it; 'escr convention' prints it as a document.",
      "'escr check' で検査し、'escr convention' で文書にします。",
    ),
    `version: ${CONVENTION_VERSION}`,
    ...(name ? [`name: ${flowYaml(name)}`] : []),
    ...settings,
    ...(build.exclude?.length ? [] : ['# exclude: [vendor/**]']),
    '',
    comment('1. Policy: the qualities that matter most.', '1. 方針: 重視する品質特性。'),
    priorities.length > 0
      ? `policy: { priorities: ${flowYaml(priorities)} }`
      : '# policy: { priorities: [reliability, maintainability] }',
    '',
    comment("2. The rules to start from; 'escr rules' lists them.", "2. 基にするルール。'escr rules' で一覧できます。"),
    `extends: ${base}`,
    '',
    comment(
      "3. Changes and choices: on, off or options; see 'escr explain ID'.",
      "3. 変更と選択: on、off、またはオプション。詳細は 'escr explain ID'。",
    ),
    'rules:',
    ...(rules.length > 0 ? rules : ['  # R3.4.1: on', '  # R1.3.1: { choose: 1 }']),
    ...reminderLines,
    '',
    comment(
      "4. How an exception is granted; see 'escr deviation --help'.",
      "4. 適用除外の手順。詳細は 'escr deviation --help'。",
    ),
    'deviations:',
    `  allowInline: ${deviations.allowInline} ${comment("whether '// escr-ignore RULE: reason' counts", "'// escr-ignore ルール: 理由' を認めるか")}`,
    deviations.reviewers.length > 0 ? `  reviewers: ${flowYaml(deviations.reviewers)}` : '  # reviewers: [safety-team]',
    deviations.approvers.length > 0
      ? `  approvers: ${flowYaml(deviations.approvers)}`
      : '  # approvers: [project-lead]',
    ...(deviations.requireExpiry ? ['  requireExpiry: true'] : []),
  ];
}

const MAX_FLOW_LENGTH = 90;

function ruleLines(
  id: string,
  { value, comment, entryComments, isSuggestion }: DraftRule,
  language: Language,
): string[] {
  const remark = (text: Text | undefined): string => (text ? ` # ${text[language]}` : '');
  const rule = ruleOf({ id });
  const chosen = typeof value === 'object' ? alternativesOf(rule.options)[Number(value.choose) - 1] : undefined;
  const meaning = value !== false && (chosen ?? rule.title)[language].replace(/\s+/g, ' ');
  const flow = typeof value === 'boolean' ? (value ? 'on' : 'off') : flowYaml(value);
  let lines = [`${id}: ${flow}${remark(comment)}`];
  if (entryComments || flow.length > MAX_FLOW_LENGTH) {
    const options = Object.entries(value).flatMap(([name, option]: [string, unknown]) => {
      const entries = typeof option === 'object' && !Array.isArray(option) ? Object.entries(option ?? {}) : [];
      if (entries.length === 0) return [`  ${name}: ${flowYaml(option)}`];
      return [
        `  ${name}:`,
        ...entries.map(([key, each]) => `    ${flowYaml(key)}: ${flowYaml(each)}${remark(entryComments?.[key])}`),
      ];
    });
    lines = [`${id}:${remark(comment)}`, ...options];
  }
  return [...(meaning ? [`  # ${meaning}`] : []), ...lines.map((line) => `  ${isSuggestion ? '# ' : ''}${line}`)];
}

/** The adopted rules that check nothing yet, so that whoever opens the file sees what is left to do. */
function reminders(convention: Convention, language: Language): string[] {
  const lines = [...convention.rules].flatMap(([id, options]) => {
    const part = openPartOf(id, options, convention.statedOptions(id));
    return part?.isBlocking ? [`  #   ${id} (${part.options.join(', ')}): ${ruleOf({ id }).title[language]}`] : [];
  });
  const lead = {
    en: 'These rules check nothing until their options are set:',
    ja: '次のルールは、オプションを設定するまで何も検査しません:',
  };
  return lines.length > 0 ? ['', `  # ${lead[language]}`, ...lines] : [];
}
