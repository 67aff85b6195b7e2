/**
 * Runs every rule on real code, and shows what changed in the findings since the last run.
 * It fails on a crash, an internal error or a failed unit. `--whole` runs again with nothing shared between units, and
 * fails if that changes a finding.
 *
 *     npm run corpus -- [project…] [--rules R1.1.1,M3] [--jobs N] [--show N] [--whole]
 */
import { execFileSync, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { CheckResult } from '../src/report/json.js';
import { describeChanges } from './corpus/changes.js';
import { corpusFolder, corpusProject, corpusProjects, prepare, type CorpusProject } from './corpus/projects.js';

const repository = path.dirname(corpusFolder);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rules: { type: 'string' },
    jobs: { type: 'string' },
    show: { type: 'string', default: '5' },
    whole: { type: 'boolean' },
  },
});

function readResult(file: string): CheckResult | undefined {
  return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as CheckResult) : undefined;
}

function faultsOf({ units, internalErrors }: CheckResult): string[] {
  return [
    ...units
      .filter(({ status }) => status === 'failed')
      .map(({ file, errors }) => `failed unit ${file}: ${errors[0]?.message}`),
    ...internalErrors.map((error) => `internal error: ${JSON.stringify(error)}`),
  ];
}

/** Returns what went wrong. */
function check(project: CorpusProject): string[] {
  const { folder } = prepare(project);
  // Runs of different rules are not compared with each other.
  const last = path.join(corpusFolder, `${[project.name, ...(values.rules?.split(',') ?? [])].join('+')}.json`);
  const output = `${last}.new`;
  fs.rmSync(output, { force: true });
  const chosen = (['rules', 'jobs'] as const).flatMap((name) => (values[name] ? [`--${name}`, values[name]] : []));
  const args = ['check', '--no-cache', '--lang', 'en', '--format', 'json', '--output', output, ...chosen];
  const started = performance.now();
  const escr = (env: NodeJS.ProcessEnv): SpawnSyncReturns<string> =>
    spawnSync(process.execPath, [path.join(repository, 'bin/escr.js'), ...args], {
      cwd: folder,
      encoding: 'utf8',
      env,
    });
  const run = escr(process.env);
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const result = readResult(output);
  if (!result) return [`no report (${run.signal ?? `exit ${run.status}`}): ${run.stderr.trim()}`];

  console.log(`${project.name}: ${result.units.length} units, ${result.findings.length} findings, ${seconds} s`);
  const before = readResult(last);
  const changes = before ? describeChanges(before.findings, result.findings, Number(values.show)) : ['the first run'];
  for (const line of changes.length > 0 ? changes : ['no change']) console.log(`  ${line}`);
  fs.renameSync(output, last);
  const faults = faultsOf(result);
  if (values.whole) {
    escr({ ...process.env, ESCR_WHOLE_UNITS: '1' });
    const differences = describeChanges(result.findings, readResult(output)?.findings ?? [], Number(values.show));
    faults.push(...differences.map((line) => `with nothing shared: ${line}`));
  }
  const isAbnormal = run.status !== 0 && run.status !== 1;
  return isAbnormal && faults.length === 0 ? [`${run.signal ?? `exit ${run.status}`}: ${run.stderr.trim()}`] : faults;
}

try {
  const projects = positionals.length > 0 ? positionals.map(corpusProject) : corpusProjects;
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: repository, stdio: 'inherit' });
  for (const project of projects) {
    for (const fault of check(project)) {
      console.error(`${project.name}: ${fault}`);
      process.exitCode = 1;
    }
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
