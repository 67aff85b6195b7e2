/** Tells old findings from new ones, and brings a baseline up to date. */
import fs from 'node:fs';
import path from 'node:path';
import type { Finding } from '../model/finding.js';
import { groupBy } from '../model/group-by.js';
import type { Run } from '../model/run.js';
import type { Assessment } from './assessment.js';
import type { BaselineEntry } from './baseline-file.js';
import { Fingerprints } from './fingerprints.js';
import { conclusiveRules } from './verdicts.js';

export interface BaselineMatch {
  readonly known: ReadonlySet<Finding>;
  /** What is left of the entries when each known finding has taken one copy. */
  readonly unmatched: readonly BaselineEntry[];
}

type Identity = Omit<BaselineEntry, 'count'>;

/** An entry excuses only as many findings as it counted, so a second copy of an old violation is new. */
export function matchBaseline(
  entries: readonly BaselineEntry[],
  findings: readonly Finding[],
  run: Run,
  fingerprints: Fingerprints,
): BaselineMatch {
  const isGone = goneFiles(run);
  const stock = entries.map((entry) => ({ ...entry }));
  const known = new Set<Finding>();
  let waiting = findings.map((finding) => ({ finding, identity: identityOf(finding, fingerprints) }));
  const pass = (available: typeof stock, placeOf: (identity: Identity) => string): void => {
    if (waiting.length === 0) return;
    const keyOf = (identity: Identity): string => `${identity.code} ${identity.rule} ${placeOf(identity)}`;
    const candidates = groupBy(
      available.filter(({ count }) => count > 0),
      keyOf,
    );
    if (candidates.size === 0) return;
    waiting = waiting.filter(({ finding, identity }) => {
      const group = candidates.get(keyOf(identity));
      const entry = group?.at(-1);
      if (!entry) return true;
      if (--entry.count === 0) group?.pop();
      known.add(finding);
      return false;
    });
  };
  // From the surest match to the loosest: nothing renamed, then the function, the file, or both.
  const orphans = stock.filter(({ file }) => isGone(file));
  pass(stock, ({ file, symbol }) => `${symbol} ${file}`);
  pass(stock, ({ file }) => file);
  pass(orphans, ({ symbol }) => `${symbol}`);
  pass(orphans, () => '');
  return { known, unmatched: stock.filter(({ count }) => count > 0) };
}

function identityOf(finding: Finding, fingerprints: Fingerprints): Identity {
  return { file: finding.file, rule: finding.rule, symbol: finding.symbol, code: fingerprints.code(finding) };
}

/** Only the entries of a file that no longer exists may follow its code to another. */
function goneFiles({ root, files }: Run): (file: string) => boolean {
  const answers = new Map(files.map((file) => [file, false]));
  const folded = new Set(files.map((file) => file.toLowerCase()));
  return (file) => {
    let isGone = answers.get(file);
    if (isGone === undefined) {
      // Some file systems still find a file by its old name when only the case has changed.
      isGone = folded.has(file.toLowerCase()) || !fs.existsSync(path.resolve(root, file));
      answers.set(file, isGone);
    }
    return isGone;
  };
}

/** Tells whether a run that has no finding for an entry thereby shows it to be fixed. */
export function fixedTest({ run, rules }: Pick<Assessment, 'run' | 'rules'>): (entry: BaselineEntry) => boolean {
  const conclusive = conclusiveRules(run, rules);
  const checked = new Set(run.files);
  const isGone = goneFiles(run);
  return ({ rule, file }) => conclusive.has(rule) && (checked.has(file) || isGone(file));
}

export function totalOf(entries: readonly BaselineEntry[]): number {
  return entries.reduce((sum, { count }) => sum + count, 0);
}

export interface BaselineUpdate {
  readonly entries: readonly BaselineEntry[];
  readonly added: number;
  readonly removed: number;
  /** Old findings that this run could neither see nor rule out. They stay. */
  readonly unverified: number;
}

/** The baseline for an assessment that was made without one. With `pruneOnly` it takes in no new finding. */
export function updateBaseline(
  old: readonly BaselineEntry[],
  assessment: Assessment,
  { pruneOnly }: { readonly pruneOnly: boolean },
): BaselineUpdate {
  const fingerprints = new Fingerprints(assessment.source);
  // Deviated findings stay out, so that they come back when their deviation ends.
  const findings = assessment.findings.filter(({ status }) => status !== 'deviated');
  const { known, unmatched } = matchBaseline(old, findings, assessment.run, fingerprints);
  const recorded = pruneOnly ? findings.filter((finding) => known.has(finding)) : findings;
  const isFixed = fixedTest(assessment);
  const kept = unmatched.filter((entry) => !isFixed(entry));
  return {
    entries: [...kept, ...recorded.map((finding) => ({ ...identityOf(finding, fingerprints), count: 1 }))],
    added: recorded.length - known.size,
    removed: totalOf(unmatched) - totalOf(kept),
    unverified: totalOf(kept),
  };
}
