/** Choosing among the places at which one thing is declared. */
import { compareLocations, type Location, type Note, type Site } from '../../model/finding.js';
import type { Text } from '../../model/text.js';

/** Facts in path order of their sites, each place once. */
export function inPathOrder<Fact extends { readonly site: Site }>(facts: readonly Fact[]): Fact[] {
  const sorted = facts.toSorted((a, b) => compareLocations(a.site, b.site));
  return sorted.filter(({ site }, i) => i === 0 || compareLocations(site, (sorted[i - 1] as Fact).site) !== 0);
}

/** Of the declarations of one thing, those at which it is reported: its definitions, or else the first. */
export function reportable<Fact extends { readonly site: Site; readonly isDefinition: boolean }>(
  declarations: readonly Fact[],
): Fact[] {
  const ordered = inPathOrder(declarations);
  const definitions = ordered.filter(({ isDefinition }) => isDefinition);
  return definitions.length > 0 ? definitions : ordered.slice(0, 1);
}

export function noteAt({ file, line, column, endLine, endColumn }: Location, message: Text): Note {
  return { file, line, column, endLine, endColumn, message };
}
