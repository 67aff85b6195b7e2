/** Asks a real compiler for its target, headers and macros, and remembers the answer. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../files/atomic.js';
import { guessEncoding } from '../files/encoding-guess.js';
import { decodeStrictly } from '../files/encodings.js';
import { realPath } from '../files/folders.js';
import { cacheFolder } from '../files/installation.js';
import type { SourceLanguage } from '../model/languages.js';

export interface CompilerFacts {
  readonly triple: string;
  /** Its system include folders, in order. */
  readonly folders: readonly string[];
  /** From the name, with any parameters, to the body. */
  readonly macros: Readonly<Record<string, string>>;
}

export type Answer = { readonly facts: CompilerFacts } | { readonly facts?: undefined; readonly failure: string };

const FORMAT_VERSION = 2;
const TIMEOUT_MS = 20_000;
/** They would make the compiler write a file, or put into the answer what the cache's key does not hold. */
const UNSET = ['DEPENDENCIES_OUTPUT', 'SUNPRO_DEPENDENCIES', 'CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH'];

/** The caller vouches for `program` and `flags`. */
export async function queryCompiler(
  program: string,
  language: SourceLanguage,
  flags: readonly string[],
  searchPath: readonly string[],
): Promise<Answer> {
  const args = [...flags, '-x', language, '-E', '-dM', '-v', '-'];
  const { size, mtimeMs } = fs.statSync(program);
  const key = JSON.stringify([program, realPath(program), size, mtimeMs, args, process.env.SDKROOT]);
  const file = path.join(cacheFolder(), 'compilers', `${createHash('sha256').update(key).digest('hex')}.json`);
  const remembered = recall(file);
  if (remembered) return remembered;

  const { answer, isLasting } = await ask(program, args, searchPath);
  try {
    if (isLasting) writeAtomically(file, JSON.stringify({ version: FORMAT_VERSION, answer }));
  } catch {
    // Without a cache the compiler is asked again next time.
  }
  return answer;
}

function recall(file: string): Answer | undefined {
  try {
    const { version, answer } = JSON.parse(fs.readFileSync(file, 'utf8')) as { version: number; answer: Answer };
    // A wrapper script stays the same when the compiler behind it is upgraded, but its folders go.
    const isCurrent = answer.facts?.folders.every((folder) => fs.existsSync(folder)) ?? true;
    return version === FORMAT_VERSION && isCurrent ? answer : undefined;
  } catch {
    return undefined;
  }
}

async function ask(
  program: string,
  args: readonly string[],
  searchPath: readonly string[],
): Promise<{ answer: Answer; isLasting: boolean }> {
  const { spawnSync } = await import('node:child_process');
  const inherited = Object.entries(process.env).filter(([name]) => !UNSET.includes(name) && !/^path$/i.test(name));
  const { status, error, ...output } = spawnSync(program, args, {
    // GCC looks for specs files in the current folder, which therefore must not be the project's.
    cwd: path.dirname(program),
    env: { ...Object.fromEntries(inherited), PATH: searchPath.join(path.delimiter), LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT_MS,
    killSignal: 'SIGKILL',
  });
  if (error) return { answer: { failure: error.message }, isLasting: false };
  const [stdout, stderr] = [decodeOutput(output.stdout), decodeOutput(output.stderr)];
  const facts = status === 0 ? readFacts(stdout, stderr) : undefined;
  if (facts) return { answer: { facts }, isLasting: true };
  const complaint = /error: (.*)/.exec(stderr)?.[1];
  // A flag that it rejects it will reject again; anything else, such as a licence server, may mend.
  const isLasting = /unrecognized|unknown|spec/.test(complaint ?? '');
  return { answer: { failure: complaint ?? `exit status ${status}, and no target named` }, isLasting };
}

/** On Japanese Windows a compiler names its folders in CP932, which is too little text to guess from. */
function decodeOutput(bytes: Buffer): string {
  return decodeStrictly(bytes, 'utf-8') ?? decodeStrictly(bytes, 'cp932') ?? guessEncoding(bytes).text;
}

function readFacts(definitions: string, log: string): CompilerFacts | undefined {
  const triple = /^Target: (\S+)/m.exec(log)?.[1];
  if (triple === undefined) return undefined;
  const listed = /^#include <\.\.\.> search starts here:([^]*?)^End of search list/m.exec(log)?.[1] ?? '';
  const folders = listed
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => path.isAbsolute(line) && fs.existsSync(line))
    .map(realPath);
  const macros = [...definitions.matchAll(/^#define (\w+(?:\(.*?\))?) ?(.*)/gm)].map(([, name, body]) => [name, body]);
  return { triple, folders, macros: Object.fromEntries(macros) as Record<string, string> };
}
