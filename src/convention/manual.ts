/** What each rule says of itself, as plain data: all that the manual, the quiz and the schema need. */
import { withDefaults } from '../rules/options.js';
import type { Rule } from '../rules/rule.js';

export interface RuleManual extends Pick<
  Rule,
  'id' | 'title' | 'why' | 'limits' | 'examples' | 'related' | 'options' | 'since' | 'fixes'
> {
  /** It checks nothing until the convention sets its options. */
  readonly needsOptions: boolean;
}

/** The entry of an implemented rule. */
export type Manual = (id: string) => RuleManual | undefined;

export function manualEntry(rule: Rule): RuleManual {
  const { id, title, why, limits, examples, related, options, since, fixes } = rule;
  const needsOptions = rule.isDefined?.(withDefaults(options ?? {})) === false;
  return { id, title, why, limits, examples, related, options, since, fixes, needsOptions };
}

export async function loadManual(): Promise<Manual> {
  const { implementedRule } = await import('./select.js');
  return (id) => {
    const rule = implementedRule(id);
    return rule && manualEntry(rule);
  };
}
