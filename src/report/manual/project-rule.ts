/** What one of the project's own rules demands, in words. */
import {
  isManual,
  limitLabels,
  limitNames,
  nameKinds,
  nameLabels,
  type NameLists,
  type ProjectRule,
} from '../../rules/project/definition.js';
import { joined, paragraph, type Block, type Line, type Say } from '../document/blocks.js';

export function describeProjectRule(rule: ProjectRule, say: Say): Block[] {
  const { why, limits = {}, banned = {}, review = {} } = rule;
  const listed = (lists: NameLists, label: (noun: string) => string): Line[] =>
    nameKinds.flatMap((kind) => {
      const names = lists[kind]?.map((code) => ({ code }));
      return names ? [[label(say(nameLabels[kind])), ...joined(names, ', ')]] : [];
    });
  const demands = [
    ...limitNames
      .filter((name) => limits[name] !== undefined)
      .map(
        (name) => `${say(limitLabels[name])}: ${say({ en: `at most ${limits[name]}`, ja: `${limits[name]} 以下` })}`,
      ),
    ...listed(banned, (noun) => say({ en: `Banned ${noun}: `, ja: `使用禁止の${noun}: ` })),
    ...listed(review, (noun) =>
      say({ en: `Each use of these ${noun} is reviewed: `, ja: `使用箇所ごとにレビューする${noun}: ` }),
    ),
    ...(isManual(rule)
      ? [
          say({
            en: 'Reviewers check this rule; escr does not.',
            ja: 'このルールはレビューで確認します。escr は検査しません。',
          }),
        ]
      : []),
  ];
  return [...(why ? [paragraph(say(why))] : []), ...demands.map((demand) => paragraph(demand, 'decision'))];
}
