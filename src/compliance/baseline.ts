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
  /** The findings that no entry excuses. */
  readonly fresh: ReadonlySet<Finding>;
  /** What is left of the entries when each old finding has taken one copy. */
  readonly unmatched: readonly BaselineEntry[];
}

/** An entry, and how many more findings it can excuse. */
interface Allowance {
  readonly entry: BaselineEntry;
  left: number;
}

/** An entry excuses only as many findings as it counted, so a second copy of an old violation is new. */
export function matchBaseline(
  entries: readonly BaselineEntry[],
  findings: readonly Finding[],
  run: Run,
  fingerprints: Fingerprints,
): BaselineMatch {
  const allowances = entries.map((entry) => ({ entry, left: entry.count }));
  const byFile = groupBy(allowances, ({ entry }) => entry.file);
  const unclaimed = [...groupBy(findings, ({ file }) => file)].flatMap(([file, own]) =>
    claim(byFile.get(file) ?? [], own, fingerprints),
  );
  const isGone = goneFiles(run);
  const orphans = allowances.filter(({ entry, left }) => left > 0 && isGone(entry.file));
  return {
    fresh: new Set(claim(orphans, unclaimed, fingerprints)),
    unmatched: allowances.filter(({ left }) => left > 0).map(({ entry, left }) => ({ ...entry, count: left })),
  };
}

/** Gives the findings that no allowance excuses. A function may have been renamed, but its own name comes first. */
function claim(
  allowances: readonly Allowance[],
  findings: readonly Finding[],
  fingerprints: Fingerprints,
): readonly Finding[] {
  if (allowances.length === 0) return findings;
  const byCode = groupBy(allowances, ({ entry }) => entry.code);
  const take = (finding: Finding, isAnySymbol: boolean): boolean => {
    const candidates = byCode.get(fingerprints.code(finding)) ?? [];
    const index = candidates.findIndex(
      ({ entry }) => entry.rule === finding.rule && (isAnySymbol || entry.symbol === finding.symbol),
    );
    const allowance = candidates[index];
    if (allowance && --allowance.left === 0) candidates.splice(index, 1);
    return allowance !== undefined;
  };
  return findings.filter((finding) => !take(finding, false)).filter((finding) => !take(finding, true));
}

function entryFor(finding: Finding, fingerprints: Fingerprints): BaselineEntry {
  return { file: finding.file, rule: finding.rule, symbol: finding.symbol, code: fingerprints.code(finding), count: 1 };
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
  const { fresh, unmatched } = matchBaseline(old, findings, assessment.run, fingerprints);
  const recorded = pruneOnly ? findings.filter((finding) => !fresh.has(finding)) : findings;
  const isFixed = fixedTest(assessment);
  const kept = unmatched.filter((entry) => !isFixed(entry));
  return {
    entries: [...kept, ...recorded.map((finding) => entryFor(finding, fingerprints))],
    added: pruneOnly ? 0 : fresh.size,
    removed: totalOf(unmatched) - totalOf(kept),
    unverified: totalOf(kept),
  };
}
