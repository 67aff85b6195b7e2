import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheFolder } from '../../src/files/installation.js';
import type { CheckResult } from '../../src/index.js';
import { folderWith } from './folder.js';
import { install } from './parse.js';

export const bin = fileURLToPath(new URL('../../bin/escr.js', import.meta.url));

const cache = folderWith();
// A libclang that escr fetched lives in the user's cache, and is not fetched again for each test.
const fetched = path.relative(cacheFolder(), install.library).split(path.sep)[0]!;
if (fetched !== '..' && !path.isAbsolute(fetched))
  fs.symlinkSync(path.join(cacheFolder(), fetched), path.join(cache, fetched));

/** English, no colour, and a cache of this test file's own. */
export const environment = {
  ...process.env,
  LC_ALL: 'C.UTF-8',
  FORCE_COLOR: '',
  ESCR_DEBUG: '',
  ESCR_CACHE_DIR: cache,
};

/** Runs the built command. */
export function escr(args: readonly string[], options: { cwd: string; env?: Record<string, string>; input?: string }) {
  const env = { ...environment, ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  return { status, stdout, stderr };
}

/** Runs `escr check --format json`. */
export function checkJson(cwd: string, args: readonly string[] = [], env?: Record<string, string>) {
  const { status, stdout, stderr } = escr(['check', '--format', 'json', ...args], { cwd, env });
  if (!stdout) throw new Error(`no report: ${stderr}`);
  return { status, stderr, ...(JSON.parse(stdout) as CheckResult) };
}
