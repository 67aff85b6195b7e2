/** Fetches the distribution's libclang without root. apt verifies the packages; they are unpacked, never installed. */
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import type { ClangInstall } from '../model/command.js';
import { UserError } from '../model/errors.js';
import type { Text } from '../model/text.js';
import { readFetched, writeManifest } from './fetched.js';
import { installedClangs, OLDEST_CLANG } from './installed.js';

const WORK_PREFIX = 'unfinished-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
/** Not the user's PATH, on which npm puts the project's own programs first. */
const SYSTEM_PATH = '/usr/sbin:/usr/bin:/sbin:/bin';
const STEP_TIMEOUT_MS = 15 * 60 * 1000;
/** The machine's hooks are for its own package lists. */
const APT_CONFIGURATION = `#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
Acquire::Languages "none";
Debug::NoLocking "true";
`;

type Run = typeof execute;

/** `destination` appears whole or not at all, so two processes may do this at once. */
export async function fetchClang(
  destination: string,
  tell: (message: Text) => void,
  searchPath = SYSTEM_PATH,
): Promise<ClangInstall> {
  const run: Run = (program, args, options) =>
    execute(program, args, { ...options, env: { PATH: searchPath, ...options?.env } });
  const parent = path.dirname(destination);
  fs.mkdirSync(parent, { recursive: true });
  removeAbandoned(parent);
  const work = fs.realpathSync(fs.mkdtempSync(path.join(parent, WORK_PREFIX)));
  try {
    const tree = path.join(work, 'tree');
    for (const archive of await download(run, work, tell)) await run('dpkg-deb', ['-x', archive, tree]);
    const [install] = installedClangs([path.join(tree, 'usr/lib/llvm-*')]);
    if (!install)
      throw new UserError({ en: 'its packages hold no libclang', ja: 'パッケージに libclang がありません' });
    writeManifest(tree, { ...install, preload: await loadOrder(run, install.library, tree) });
    return moveIntoPlace(tree, destination);
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}

async function download(run: Run, work: string, tell: (message: Text) => void): Promise<string[]> {
  const apt = privateApt(run, work);
  // One broken source among several must not stop the fetch.
  const updateFailure: unknown = await apt('apt-get', 'update').then(
    () => undefined,
    (error: unknown) => error,
  );
  const offered = [...(await apt('apt-cache', 'pkgnames', 'libclang1-')).matchAll(/^libclang1-(\d+)$/gm)];
  const major = Math.max(...offered.map((match) => Number(match[1])));
  if (major < OLDEST_CLANG) {
    if (updateFailure) throw updateFailure;
    throw new UserError({
      en: `apt offers no libclang ${OLDEST_CLANG} or later; check the network, or add the repository at https://apt.llvm.org`,
      ja: `apt に libclang ${OLDEST_CLANG} 以降がありません。ネットワークを確認するか、https://apt.llvm.org のリポジトリを追加してください`,
    });
  }
  const wanted = [`libclang1-${major}`, `libllvm${major}`, `libclang-common-${major}-dev`];
  const simulation = await apt('apt-get', 'install', '--simulate', '--no-install-recommends', ...wanted);
  // An upgrade has the installed version in square brackets before the parenthesis.
  const lacking = [...simulation.matchAll(/^Inst (lib\S+|zlib\S+) \(/gm)].map((match) => match[1] as string);
  const packages = [...new Set([...wanted, ...lacking])];
  tell({ en: `downloading ${packages.join(', ')}`, ja: `${packages.join(', ')} をダウンロードしています` });
  await apt('apt-get', 'download', ...packages);
  return fs.readdirSync(work).flatMap((name) => (name.endsWith('.deb') ? path.join(work, name) : []));
}

/** apt with the machine's sources and keys, but with lists and a cache of its own. */
function privateApt(run: Run, work: string): (program: string, ...args: string[]) => Promise<string> {
  const configuration = path.join(work, 'apt.conf');
  fs.writeFileSync(configuration, APT_CONFIGURATION);
  for (const folder of ['lists/partial', 'cache/archives/partial']) {
    fs.mkdirSync(path.join(work, folder), { recursive: true });
  }
  const options = ['-c', configuration, '-o', `Dir::State::lists=${work}/lists`, '-o', `Dir::Cache=${work}/cache`];
  return (program, ...args) => run(program, ['-q', ...options, ...args], { cwd: work });
}

/** The unpacked libraries that `library` needs, each after those that it needs itself. */
async function loadOrder(run: Run, library: string, tree: string): Promise<string[]> {
  const folder = path.dirname(library);
  const folders = [folder, path.join(tree, 'lib', path.basename(folder))];
  const needs = async (file: string): Promise<string[]> => {
    const listing = await run('ldd', [file], { env: { LD_LIBRARY_PATH: folders.join(':') } });
    const missing = /(\S+) => not found/.exec(listing)?.[1];
    if (missing) throw new UserError({ en: `it needs ${missing}`, ja: `${missing} が必要です` });
    const files = [...listing.matchAll(/=> (.+) \(0x/g)].map((match) => fs.realpathSync(match[1] as string));
    return files.filter((needed) => needed.startsWith(tree));
  };
  // A library needs all that its dependencies need, and them too.
  const counted = await Promise.all(
    (await needs(library)).map(async (file) => ({ file, count: (await needs(file)).length })),
  );
  return counted.sort((a, b) => a.count - b.count).map(({ file }) => file);
}

function moveIntoPlace(tree: string, destination: string): ClangInstall {
  try {
    if (fs.existsSync(destination) && !readFetched(destination)) fs.renameSync(destination, `${tree}-damaged`);
    fs.renameSync(tree, destination);
  } catch (error) {
    // Another process was first, and its copy is as good.
    if (!readFetched(destination)) throw error;
  }
  return readFetched(destination) as ClangInstall;
}

/** What a killed process left behind. */
function removeAbandoned(parent: string): void {
  for (const name of fs.readdirSync(parent).filter((it) => it.startsWith(WORK_PREFIX))) {
    const folder = path.join(parent, name);
    const changed = fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > ABANDONED_AFTER_MS) fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function execute(
  program: string,
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<string> {
  const env = { ...process.env, LC_ALL: 'C', ...options.env };
  try {
    return (await promisify(execFile)(program, args, { cwd: options.cwd, env, timeout: STEP_TIMEOUT_MS })).stdout;
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    const cause = /^E: (.*)/m.exec(stderr ?? '')?.[1] ?? message.trim().split('\n').at(-1);
    throw new UserError({ en: `${program} failed: ${cause}`, ja: `${program} が失敗しました: ${cause}` });
  }
}
