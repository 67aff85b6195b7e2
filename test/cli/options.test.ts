import assert from 'node:assert/strict';
import { test } from 'node:test';
import { escr } from '../support/cli.js';
import { folderWith } from '../support/folder.js';

const cwd = folderWith({ 'a.cpp': 'int one() { return 1; }\n' });
const check = ['check', '--rules', 'R2.5.2'];

test('--unsafe-fixes alone is said to do nothing', () => {
  const { status, stderr } = escr([...check, '--unsafe-fixes'], { cwd });
  assert.deepEqual([status, stderr], [0, 'note: --unsafe-fixes does nothing without --fix or --diff\n']);
  assert.doesNotMatch(escr([...check, '--unsafe-fixes', '--diff'], { cwd }).stderr, /does nothing/);
});

test('reports and pages agree on when to use colour', () => {
  for (const args of [check, ['explain', 'R2.5.2']]) {
    const isColoured = (FORCE_COLOR: string, NO_COLOR = '') =>
      escr(args, { cwd, env: { FORCE_COLOR, NO_COLOR } }).stdout.includes('\x1b[');
    assert.deepEqual([isColoured('1'), isColoured('false'), isColoured('1', '1')], [true, false, false]);
  }
});
