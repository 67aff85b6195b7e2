/** Rule ids and selectors (`R`, `M3`, `R3.8`, `R3.8.5`) as users type them. */
import { withSuggestion } from '../model/suggest.js';
import type { Text } from '../model/text.js';
import { guideRule, guideRules, vacantNumbers, type GuideRule } from './catalog.js';

/** Upper case, with the full-width characters of a Japanese keyboard made plain. */
export function normaliseId(typed: string): string {
  return typed.normalize('NFKC').trim().toUpperCase();
}

/** It has the form of one of the guide's numbers, whether or not the guide uses it. */
export function looksLikeGuideId(typed: string): boolean {
  return /^[RMPE](\d+(\.\d+)*)?$/.test(normaliseId(typed));
}

/** The rules that an id or a selector stands for, in the guide's order; none when it names nothing. */
export function rulesUnder(selector: string): readonly GuideRule[] {
  const id = normaliseId(selector);
  const rule = guideRule(id);
  if (rule) return [rule];
  return guideRules.filter((each) => id === each.characteristic || id === each.practice || id === each.subPractice);
}

/** Why `typed` names no rule. `ownIds` are the project's own rules, which may be what was meant. */
export function unknownRule(typed: string, ownIds: readonly string[] = []): Text {
  const id = normaliseId(typed);
  if (vacantNumbers['c-only'].includes(id)) {
    return {
      en: `${id} is a vacant number in ESCR C++ 2.0: only the guide's C edition has it`,
      ja: `${id} は ESCR C++ 2.0 では欠番です (C 言語版だけにあります)`,
    };
  }
  if (vacantNumbers.deleted.includes(id)) {
    return {
      en: `${id} is a vacant number in ESCR C++ 2.0: the rule was deleted`,
      ja: `${id} は ESCR C++ 2.0 では欠番です (削除されました)`,
    };
  }
  // Of equally near ids, those of the same sub-practice are the likeliest.
  const siblings = rulesUnder(id.replace(/\.\d+$/, '')).toReversed();
  const candidates = [...ownIds, ...[...siblings, ...guideRules].map((rule) => rule.id)];
  return withSuggestion({ en: `unknown rule '${typed}'`, ja: `不明なルール '${typed}' です` }, id, candidates);
}

/** The guide's order, then the project's own rules by name. */
export function compareRuleIds(a: string, b: string): number {
  const rank = (id: string): number => {
    const rule = guideRule(id);
    return rule ? guideRules.indexOf(rule) : guideRules.length;
  };
  return rank(a) - rank(b) || a.localeCompare(b, 'en', { numeric: true });
}
