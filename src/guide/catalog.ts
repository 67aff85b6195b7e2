/** What the guide says of each rule. How a rule is checked and explained is in `rules/`. */
import type { Text } from '../model/text.js';
import { table } from './table.js';

/** The guide's preference marks: ○, ● and none. */
export type Mark = 'important' | 'well-known' | 'optional';

/** What the guide leaves to the project. */
export type Duty = 'choose' | 'define' | 'document';

export type MisraEdition = 'c2004' | 'c2012' | 'cpp2008';

export interface GuideRule {
  /** `R3.8.5`. */
  readonly id: string;
  /** `R`. */
  readonly characteristic: string;
  /** `R3`. */
  readonly practice: string;
  /** `R3.8`. */
  readonly subPractice: string;
  readonly mark: Mark;
  readonly projectMust: readonly Duty[];
  /** How many alternatives a Choose rule has; otherwise 0. */
  readonly alternatives: number;
  readonly misra: Readonly<Record<MisraEdition, readonly string[]>>;
}

export const markSymbols: Readonly<Record<Mark, string>> = { important: '○', 'well-known': '●', optional: '' };

export const markNames: Readonly<Record<Mark, Text>> = {
  important: { en: 'important', ja: '重要' },
  'well-known': { en: 'well known', ja: '周知' },
  optional: { en: 'optional', ja: '任意' },
};

export const dutyNames: Readonly<Record<Duty, Text>> = {
  choose: { en: 'Choose', ja: '選択' },
  define: { en: 'Define', ja: '規定' },
  document: { en: 'Document', ja: '文書化' },
};

export const misraNames: Readonly<Record<MisraEdition, string>> = {
  cpp2008: 'MISRA C++:2008',
  c2012: 'MISRA C:2012',
  c2004: 'MISRA C:2004',
};

export const credit: Text = {
  en: 'Rule numbers and their classification follow ESCR C++ Ver. 2.0, © 2016 IPA/SEC. The wording and examples are escr’s own; IPA has not endorsed them.',
  ja: 'ルール番号と分類は ESCR C++ Ver. 2.0 (© 2016 IPA/SEC) に基づきます。文面と例は escr 独自のもので、IPA の承認を受けたものではありません。',
};

function parseRow(row: string): GuideRule {
  const [id = '', mark, must, c2004, c2012, cpp2008] = row.split('|');
  const words = (cell: string | undefined): string[] => (cell ? cell.split(' ') : []);
  return {
    id,
    characteristic: id.charAt(0),
    practice: id.slice(0, id.indexOf('.')),
    subPractice: id.slice(0, id.lastIndexOf('.')),
    mark: mark === '○' ? 'important' : mark === '●' ? 'well-known' : 'optional',
    projectMust: words(must).map((duty) => duty.split(':')[0] as Duty),
    alternatives: Number(/\d/.exec(must ?? '')?.[0] ?? 0),
    misra: { c2004: words(c2004), c2012: words(c2012), cpp2008: words(cpp2008) },
  };
}

/** In the guide's order. */
export const guideRules: readonly GuideRule[] = table.split('\n').map(parseRow);

const byId = new Map(guideRules.map((rule) => [rule.id, rule]));

/** Takes an exact id; see `ids.ts` for what users type. */
export function guideRule(id: string): GuideRule | undefined {
  return byId.get(id);
}

/** Numbers that the guide skips: those of rules that only its C edition has, and those of deleted rules. */
export const vacantNumbers: Readonly<Record<'c-only' | 'deleted', readonly string[]>> = {
  'c-only': ['R1.1.2', 'R1.2.1', 'R2.2', 'R2.2.1', 'R2.8.1', 'R3.1.3', 'R3.1.4', 'M1.3.3', 'M4.4.4', 'M4.4.5'],
  deleted: ['M3.1.3', 'M4.7.4'],
};
