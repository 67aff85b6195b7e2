/** Reads and validates one convention file, without what it extends. */
import { targetPresetNames } from '../build/targets.js';
import { requireEncoding } from '../files/encodings.js';
import type { YamlEntry, YamlValue } from '../files/yaml.js';
import { guideRule } from '../guide/catalog.js';
import { normaliseId, unknownRule } from '../guide/ids.js';
import { UserError } from '../model/errors.js';
import type { Standard } from '../model/unit.js';
import type { OptionValues } from '../rules/options.js';
import type { ProjectRule } from '../rules/project/definition.js';
import { listKeys, qualities, type DeviationProcedure, type Lists, type Policy, type Settings } from './convention.js';
import { readOptions } from './option-values.js';
import { readProjectRules, readWords } from './read-project-rules.js';
import { idsNamedBy, ruleOf } from './select.js';

export const topKeys = [
  'version',
  'extends',
  'name',
  'policy',
  'standard',
  'encoding',
  'target',
  ...listKeys,
  'rules',
  'projectRules',
  'deviations',
  '$schema',
] as const;

export interface Layer {
  /** Missing when the file is silent. */
  readonly extends: readonly YamlValue[] | undefined;
  readonly settings: Settings;
  readonly lists: Lists;
  readonly policy: Partial<Policy>;
  readonly deviations: Partial<DeviationProcedure>;
  readonly projectRules: readonly ProjectRule[];
  /** Read by `readRuleSettings` once the project rules of the extended files are known. */
  readonly rules: readonly YamlEntry[];
}

export function readLayer(root: YamlValue): Layer {
  const fields = root.fields(topKeys);
  const { name, standard, encoding, target, policy, deviations, projectRules, rules } = fields;
  const strings = (key: keyof Lists): string[] => (fields[key]?.oneOrMore() ?? []).map((item) => item.string());
  if (fields.extends?.kind === 'empty')
    fields.extends.expected({ en: 'a preset, a path or a list of them', ja: 'プリセット、パス、またはそれらのリスト' });
  // One string would be taken as one flag, spaces and all.
  fields.flags?.items();
  return {
    extends: fields.extends?.oneOrMore(),
    settings: {
      ...(name && { name: readWords(name) }),
      ...(standard && { standard: readStandard(standard) }),
      ...(encoding && { encoding: atLineOf(encoding, requireEncoding) }),
      ...(target && { target: readTarget(target) }),
    },
    lists: Object.fromEntries(listKeys.map((key) => [key, strings(key)])) as Record<keyof Lists, string[]>,
    policy: policy ? readPolicy(policy) : {},
    deviations: deviations ? readProcedure(deviations) : {},
    projectRules: projectRules ? readProjectRules(projectRules) : [],
    rules: rules?.entries() ?? [],
  };
}

/** Gives the complaint of a check that knows nothing of YAML the value's line. */
function atLineOf<Result>(value: YamlValue, check: (text: string) => Result): Result {
  const text = value.string();
  try {
    return check(text);
  } catch (error) {
    if (error instanceof UserError) value.fail(error.text);
    throw error;
  }
}

function readTarget(value: YamlValue): string {
  return targetPresetNames.find((name) => name === value.spelling.toLowerCase()) ?? value.oneOf(targetPresetNames);
}

export const standardNames = ['c++98', 'c++03', 'c++11', 'c++14', 'c++17', 'c++20', 'c++23', 'c++26'] as const;

/** Also takes `C++14`, `gnu++14`, `14` and `2014`. */
function readStandard(value: YamlValue): Standard {
  const year =
    /^(?:c\+\+|gnu\+\+|19|20)?(98|03|11|14|17|20|23|26)$/i.exec(value.spelling)?.[1] ??
    value.oneOf(standardNames).slice(-2);
  return (year === '98' ? 2003 : 2000 + Number(year)) as Standard;
}

function readPolicy(map: YamlValue): Partial<Policy> {
  const { priorities, statement } = map.fields(['priorities', 'statement']);
  return {
    ...(priorities && { priorities: [...new Set(priorities.oneOrMore().map((item) => item.oneOf(qualities)))] }),
    ...(statement && { statement: readWords(statement) }),
  };
}

function readProcedure(map: YamlValue): Partial<DeviationProcedure> {
  const { allowInline, reviewers, approvers, requireExpiry, procedure } = map.fields([
    'allowInline',
    'reviewers',
    'approvers',
    'requireExpiry',
    'procedure',
  ]);
  const names = (list: YamlValue): string[] => list.oneOrMore().map((item) => item.string());
  return {
    ...(allowInline && { allowInline: allowInline.boolean() }),
    ...(reviewers && { reviewers: names(reviewers) }),
    ...(approvers && { approvers: names(approvers) }),
    ...(requireExpiry && { requireExpiry: requireExpiry.boolean() }),
    ...(procedure && { procedure: readWords(procedure) }),
  };
}

export interface RuleSetting {
  readonly ids: readonly string[];
  readonly isOn: boolean;
  readonly options?: OptionValues;
}

/** The entries of `rules`, wide selectors first, so that the narrower wins in whatever order they were written. */
export function readRuleSettings(entries: readonly YamlEntry[], ownIds: readonly string[]): RuleSetting[] {
  const seen = new Set<string>();
  const settings = entries.map(({ name, key, value }) => {
    const id = normaliseId(name);
    const ids = idsNamedBy(name, ownIds);
    if (ids.length === 0) key.fail(unknownRule(name, ownIds));
    if (seen.has(id)) key.fail({ en: `${id} is given twice`, ja: `${id} が 2 回指定されています` });
    seen.add(id);
    return { depth: id.length, ...readRuleSetting(id, ids, value) };
  });
  return settings.sort((a, b) => a.depth - b.depth);
}

function readRuleSetting(id: string, ids: readonly string[], value: YamlValue): RuleSetting {
  if (value.kind === 'map') {
    if (!guideRule(id)) {
      value.fail({
        en: `only a single rule of the guide takes options; write 'on' or 'off' for ${id}`,
        ja: `オプションを指定できるのはガイドの個々のルールだけです。${id} には 'on' か 'off' を指定してください`,
      });
    }
    return { ids, isOn: true, options: readOptions(id, ruleOf({ id }).options ?? {}, value) };
  }
  const word = value.spelling.toLowerCase();
  if (!['on', 'off', 'true', 'false'].includes(word))
    value.expected({ en: "'on', 'off' or a map of options", ja: " 'on'、'off'、またはオプションのマップ" });
  return { ids, isOn: word === 'on' || word === 'true' };
}
