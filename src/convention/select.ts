/** Which rules a run uses, as plain data for workers, and the way back from that to a rule. */
import { compareRuleIds, normaliseId, rulesUnder, unknownRule } from '../guide/ids.js';
import { UserError } from '../model/errors.js';
import type { OptionValues } from '../rules/options.js';
import { buildProjectRule } from '../rules/project/build.js';
import type { ProjectRule } from '../rules/project/definition.js';
import { rules } from '../rules/registry.js';
import type { Rule } from '../rules/rule.js';
import type { Convention } from './convention.js';
import { census } from './infer/census.js';

export interface RuleSelection {
  readonly id: string;
  /** With defaults. */
  readonly options: OptionValues;
  /** Set for a rule of the project's own. */
  readonly definition?: ProjectRule;
  /** What its findings are filed under, when a run holds one rule several times with different options. */
  readonly key?: string;
}

let byId: ReadonlyMap<string, Rule> | undefined;

/** One of the guide's rules, by its exact id; missing for any other id. */
export function implementedRule(id: string): Rule | undefined {
  return (byId ??= new Map(rules.map((rule) => [rule.id, rule]))).get(id);
}

/** For an id that is known to be a rule's. */
export function ruleOf({ id, definition }: Pick<RuleSelection, 'id' | 'definition'>): Rule {
  if (definition) return buildProjectRule(definition);
  const rule = id === census.id ? census : implementedRule(id);
  if (!rule) throw new Error(`there is no rule ${id}`);
  return rule;
}

/** The exact ids that a selector, or the id of one of `ownIds`, stands for in any letter case. */
export function idsNamedBy(selector: string, ownIds: readonly string[]): string[] {
  const own = ownIds.find((id) => id.toUpperCase() === normaliseId(selector));
  return own ? [own] : rulesUnder(selector).map(({ id }) => id);
}

/** The exact ids that selectors stand for, in order. Each string may hold several, parted by commas. */
export function resolveSelectors(selectors: readonly string[], ownIds: readonly string[] = []): string[] {
  const words = selectors.flatMap((text) => text.split(/[,、，\s]+/)).filter(Boolean);
  if (words.length === 0)
    throw new UserError({
      en: 'no rule is named; give ids such as R1.1.1, M3 or P',
      ja: 'ルールが指定されていません。R1.1.1、M3、P のように指定してください',
    });
  const ids = words.flatMap((word) => {
    const named = idsNamedBy(word, ownIds);
    if (named.length === 0) throw new UserError(unknownRule(word, ownIds));
    return named;
  });
  return [...new Set(ids)].sort(compareRuleIds);
}

/** The adopted rules, or just those that `selectors` name, with the options that the convention gives them. */
export function selectRules(convention: Convention, selectors?: readonly string[]): RuleSelection[] {
  const own = new Map(convention.projectRules.map((rule) => [rule.id, rule]));
  const ids = selectors ? resolveSelectors(selectors, [...own.keys()]) : [...convention.rules.keys()];
  return ids.map((id) => ({ id, options: convention.options(id), ...(own.has(id) && { definition: own.get(id) }) }));
}
