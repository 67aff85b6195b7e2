/** The rules that a selection runs, and the summaries that they need. */
import { ruleOf, type RuleSelection } from '../convention/select.js';
import type { Summary } from '../model/summary.js';
import type { OptionValues } from '../rules/options.js';
import type { Rule } from '../rules/rule.js';

export interface ActiveRule {
  /** What its findings are filed under. */
  readonly key: string;
  readonly rule: Rule;
  readonly options: OptionValues;
}

/** Those that have a check and are defined. */
export function activeRules(selection: readonly RuleSelection[]): ActiveRule[] {
  return selection.flatMap((selected) => {
    const { id, key = id, options } = selected;
    const rule = ruleOf(selected);
    return rule && (rule.isDefined?.(options) ?? true) ? { key, rule, options } : [];
  });
}

/** The summaries that a rule needs, directly or through one another. */
export function summariesOf(rule: Rule): Set<Summary<unknown, unknown>> {
  const summaries = new Set(rule.needs);
  for (const { needs = [] } of summaries) for (const summary of needs) summaries.add(summary);
  return summaries;
}

/** The message of a bug; with `ESCR_DEBUG` set, its stack. */
export function describeBug(error: unknown): string {
  if (process.env.ESCR_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return error instanceof Error ? `${error.name}: ${error.message}` : String(error);
}
