import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { packageRoot } from '../../src/files/installation.js';
import { checkJson, escr } from '../support/cli.js';
import { folderWith } from '../support/folder.js';

test('a team adopts escr on the example project: infer, baseline, a new violation, a deviation', () => {
  const cwd = folderWith();
  fs.cpSync(path.join(packageRoot, 'examples/thermostat'), cwd, { recursive: true });
  const run = (...args: string[]) => {
    const { status, stderr } = escr(args, { cwd });
    assert.equal(status, 0, stderr);
  };
  const check = () => {
    const { status, findings } = checkJson(cwd);
    const fresh = findings.filter(({ kind, status }) => kind === 'violation' && status !== 'baselined');
    return [status, ...fresh.map(({ rule, file, status }) => `${rule} ${file} ${status}`)];
  };

  run('init', '--infer', '--yes', '--force');
  assert.equal(check()[0], 1);
  run('baseline');
  assert.deepEqual(check(), [0]);

  // The code had no `goto`, so the inferred convention bans it.
  const main = path.join(cwd, 'src/main.cpp');
  const jump = '    goto start;\nstart:\n';
  fs.writeFileSync(main, fs.readFileSync(main, 'utf8').replace(/int main\(.*\)\s*{\r?\n/, `$&${jump}`));
  assert.deepEqual(check(), [1, 'M3.1.2 src/main.cpp open']);

  run('deviation', 'add', 'M3.1.2', 'src/main.cpp', '--problem', 'The boot loader jumps here.', '--impact', 'Slight.');
  run('deviation', 'review', 'DEV-1', '--by', 'safety-team');
  assert.deepEqual(check(), [1, 'M3.1.2 src/main.cpp open']);
  run('deviation', 'approve', 'DEV-1', '--by', 'project-lead');
  assert.deepEqual(check(), [0, 'M3.1.2 src/main.cpp deviated']);
});
