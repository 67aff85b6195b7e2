/** What each rule says of itself, as plain data: all that the manual and the quiz need. */
import fs from 'node:fs';
import type { Rule } from '../rules/rule.js';

export interface RuleManual extends Pick<
  Rule,
  'id' | 'title' | 'why' | 'limits' | 'examples' | 'related' | 'options' | 'since' | 'fixes'
> {
  /** It checks nothing until the convention sets its options. */
  readonly needsOptions: boolean;
}

/** The entry of one of the guide's rules, by its exact id. */
export type Manual = (id: string) => RuleManual;

/** The build's copy is read where there is one: loading every rule would take longer than starting Node. */
export async function loadManual(): Promise<Manual> {
  const saved = new URL('manual.json', import.meta.url);
  const entries = fs.existsSync(saved)
    ? (JSON.parse(fs.readFileSync(saved, 'utf8')) as RuleManual[])
    : (await import('./manual-entries.js')).manualEntries();
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return (id) => {
    const entry = byId.get(id);
    if (!entry) throw new Error(`the manual has no rule ${id}`);
    return entry;
  };
}
