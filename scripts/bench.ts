/**
 * Measures escr beside clang-tidy, Cppcheck and the bare parse, and prints the tables of docs/performance.md.
 *
 *     npm run bench -- [firmware googletest tests some-tests arduino warm scale configurations jobs start] [FOLDER…] [--runs N] [--jobs N] [--without REGEX]
 *
 * A folder is a project of your own. The other tools know no vendor's dialect, so errors there are let pass.
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { generateFirmware } from './bench/firmware.js';
import { compare, sample, table, type Task } from './bench/measure.js';
import { BARE_PARSE, peerTasks } from './bench/peers.js';
import { realProject } from './bench/real.js';
import { corpusFolder, corpusProject, prepare, type CorpusProject, type PreparedProject } from './corpus/projects.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    jobs: { type: 'string', default: String(os.availableParallelism()) },
    without: { type: 'string' },
  },
});
const [runs, jobs] = [Number(values.runs), Number(values.jobs)];
const repository = path.dirname(corpusFolder);
const escr = [process.execPath, path.join(repository, 'bin/escr.js')];
const env = { ESCR_CACHE_DIR: path.join(corpusFolder, 'cache') };
const emptyCache = (): void => fs.rmSync(path.join(env.ESCR_CACHE_DIR, 'results'), { recursive: true, force: true });

/** A run as a user makes it: all rules, the text report, and the cache on. */
function check(cwd: string, before?: () => void, workers = jobs): Task {
  return { cwd, env, before, allowed: 1, commands: [[...escr, 'check', '--preset', 'all', '--jobs', String(workers)]] };
}

async function againstPeers(prepared: PreparedProject, leftOut?: string, allowed = 0): Promise<string> {
  const peers = Object.entries(peerTasks(prepared, jobs, allowed)).filter(([name]) =>
    [leftOut, values.without].every((pattern) => !pattern || !new RegExp(pattern).test(name)),
  );
  const tasks = { ...Object.fromEntries(peers), escr: { ...check(prepared.folder, emptyCache), allowed: allowed + 1 } };
  return table(`${path.basename(prepared.folder)}, ${prepared.entries.length} units`, await compare(tasks, runs));
}

const inCorpus = (name: string): PreparedProject => prepare(corpusProject(name));

function firmware(units: number, convention = '', name = `firmware-${units}`): PreparedProject {
  return generateFirmware(path.join(corpusFolder, name), units, convention);
}

const THREE_CONFIGURATIONS = `configurations:
  a: { flags: [-DBOARD_A] }
  b: { flags: [-DBOARD_B] }
  c: { flags: [-DBOARD_B=2] }
`;

/** clang-tidy with its analyser takes hours on all of googletest's tests, so it is measured on a few small ones. */
function someTests(): CorpusProject {
  const tests = corpusProject('googletest-tests');
  const sources =
    /\/(gmock-(cardinalities|nice-strict)_test|googletest-(filepath|message|options|test-part)-test|gtest_repeat_test)\.cc$/;
  return { ...tests, name: 'googletest-some-tests', sources, exclude: [...(tests.exclude ?? []), '*.h'] };
}

const benchmarks: Record<string, () => Promise<string>> = {
  firmware: () => againstPeers(firmware(200)),
  googletest: () => againstPeers(inCorpus('googletest')),
  tests: () => againstPeers(inCorpus('googletest-tests'), 'analyser'),
  'some-tests': () => againstPeers(prepare(someTests())),
  arduino: () => againstPeers(inCorpus('arduino')),
  /** This many units give some 10,000 findings. */
  async warm() {
    const prepared = firmware(600);
    await sample(check(prepared.folder, emptyCache));
    const tasks = {
      [BARE_PARSE]: peerTasks(prepared, jobs)[BARE_PARSE] as Task,
      'nothing changed': check(prepared.folder),
    };
    return table('600 units', await compare(tasks, runs));
  },
  async scale() {
    const { folder } = firmware(2000);
    const edit = (): void => fs.appendFileSync(path.join(folder, 'src/driver1000.c'), '/* edited */\n');
    const tasks = { 'a cold run': check(folder, emptyCache), 'one source changed': check(folder, edit) };
    return table('2,000 units', await compare(tasks, runs));
  },
  async configurations() {
    const [one, three] = [firmware(200), firmware(200, THREE_CONFIGURATIONS, 'firmware-variants')];
    const tasks = { 'one configuration': check(one.folder, emptyCache), three: check(three.folder, emptyCache) };
    return table('200 units', await compare(tasks, runs));
  },
  /** The bare parse shows how well the machine itself takes a second job. */
  async jobs() {
    const prepared = inCorpus('googletest');
    const scaling = async (title: string, task: (count: number) => Task): Promise<string> =>
      table(title, await compare({ 'one job': task(1), 'two jobs': task(2) }, runs));
    return [
      await scaling('escr', (count) => check(prepared.folder, emptyCache, count)),
      await scaling(BARE_PARSE, (count) => peerTasks(prepared, count)[BARE_PARSE] as Task),
    ].join('\n');
  },
  async start() {
    // Extra certificates slow every start of Node, which would flatter the ratios.
    const task = (...command: string[]): Task => ({
      cwd: repository,
      commands: [command],
      env: { NODE_EXTRA_CA_CERTS: '' },
    });
    const tasks = {
      '`node -e 0`': task(process.execPath, '-e', '0'),
      '`escr --version`': task(...escr, '--version'),
      '`escr explain R1.1.1`': task(...escr, 'explain', 'R1.1.1'),
    };
    return table('Start-up', await compare(tasks, 10 * runs));
  },
};

execFileSync(process.execPath, ['scripts/build.js'], { cwd: repository, stdio: 'inherit' });
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}, ${jobs} jobs\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(benchmarks)) {
  const ofFolder = async (): Promise<string> => againstPeers(await realProject(path.resolve(name)), undefined, 1);
  const benchmark = benchmarks[name] ?? (fs.existsSync(name) ? ofFolder : undefined);
  if (!benchmark) throw new Error(`no benchmark '${name}'; there are ${Object.keys(benchmarks).join(', ')}`);
  console.log(await benchmark());
}
