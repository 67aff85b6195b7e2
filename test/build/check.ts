/** Runs the built command on a workspace. */
import { checkJson } from '../support/cli.js';
import type { Workspace } from './workspace.js';

/** With one rule only: `DIRTY` breaks it. */
export function check(workspace: Workspace, ...args: string[]) {
  const result = checkJson(workspace.root, ['--rules', 'R2.1.1', ...args], { PATH: process.env.PATH ?? '' });
  return {
    ...result,
    places: result.findings.map(({ file, line, column }) => `${file}:${line}:${column}`),
    failures: result.units.flatMap(({ file, errors }) => errors.map(({ message }) => `${file}: ${message}`)),
  };
}

/** Its finding is `DIRTY_COLUMN` characters in. */
export const DIRTY = 'inline bool same(float a, float b) { return a == b; }';
export const DIRTY_COLUMN = DIRTY.indexOf('a == b') + 1;
