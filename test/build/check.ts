/** Runs the built command on a workspace. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findClang } from '../../src/clang/locate.js';
import type { CheckResult } from '../../src/report/json.js';
import { fetchedFolder } from '../../src/clang/fetched.js';
import { thisSystem } from '../../src/clang/system.js';
import { withUsersCache, type Workspace } from './workspace.js';

const bin = path.resolve(import.meta.dirname, '../../bin/escr.js');

// A libclang that was fetched lies in the user's cache, not in that of the tests.
export const install = await withUsersCache(async () => {
  const found = await findClang(() => undefined);
  const fetched = fetchedFolder(thisSystem());
  process.env.ESCR_LIBCLANG ??= found.library.startsWith(fetched) ? fetched : found.library;
  return found;
});

export function escr(workspace: Workspace, ...args: string[]) {
  return spawnSync(process.execPath, [bin, '--lang', 'en', ...args], { cwd: workspace.root, encoding: 'utf8' });
}

/** With one rule only: `DIRTY` breaks it. */
export function check(workspace: Workspace, ...args: string[]) {
  const { stdout, stderr } = escr(workspace, 'check', '--format', 'json', '--jobs', '1', '--rules', 'R2.1.1', ...args);
  assert.ok(stdout, stderr);
  const result = JSON.parse(stdout) as CheckResult;
  return {
    ...result,
    places: result.findings.map(({ file, line, column }) => `${file}:${line}:${column}`),
    failures: result.units.flatMap(({ file, errors }) => errors.map(({ message }) => `${file}: ${message}`)),
  };
}

/** Its finding is `DIRTY_COLUMN` characters in. */
export const DIRTY = 'inline bool same(float a, float b) { return a == b; }';
export const DIRTY_COLUMN = DIRTY.indexOf('a == b') + 1;
