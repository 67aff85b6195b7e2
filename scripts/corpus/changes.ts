/** Compares the findings of two runs on the same code. */
import type { ResultFinding } from '../../src/report/json.js';

type Finding = Pick<ResultFinding, 'rule' | 'kind' | 'file' | 'line' | 'column' | 'message'>;

/** For each rule whose findings changed: a heading with the counts, then up to `shown` of each sign. */
export function describeChanges(before: readonly Finding[], after: readonly Finding[], shown: number): string[] {
  const [added, removed] = [onlyIn(after, before), onlyIn(before, after)];
  const rules = new Set([...added, ...removed].map(({ rule }) => rule));
  return [...rules]
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap((rule) => {
      const [plus = [], minus = []] = [added, removed].map((findings) => findings.filter((it) => it.rule === rule));
      return [
        `${rule}: +${plus.length} -${minus.length}`,
        ...plus.slice(0, shown).map((finding) => `  + ${describe(finding)}`),
        ...minus.slice(0, shown).map((finding) => `  - ${describe(finding)}`),
      ];
    });
}

function onlyIn(these: readonly Finding[], others: readonly Finding[]): Finding[] {
  const key = (finding: Finding): string => `${finding.rule} ${describe(finding)}`;
  const known = new Set(others.map(key));
  return these.filter((finding) => !known.has(key(finding)));
}

function describe({ file, line, column, kind, message }: Finding): string {
  return `${file}:${line}:${column}: ${kind}: ${message}`;
}
