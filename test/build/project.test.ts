import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { fileIdentifier, nameIn } from '../../src/build/project.js';

const root = path.resolve('/no/such/project');

test('a name is relative to the root, however the path is written', () => {
  const names = {
    '/src/a.cpp': 'src/a.cpp',
    '/.config/..a.h': '.config/..a.h',
    '/src/../a.h': 'a.h',
    '//src/./a.h': 'src/a.h',
    '/src/': 'src',
    '/..': '..',
    '-old/a.h': '../project-old/a.h',
    '': '',
  };
  for (const [rest, name] of Object.entries(names)) assert.equal(nameIn(root, root + rest), name);
  assert.equal(nameIn(path.resolve('/'), path.resolve('/a.h')), 'a.h');
});

test('a header is a system header only in the units that read it as one', () => {
  const identify = fileIdentifier({ root, paths: [], exclude: [], generated: [] });
  const origins = [true, false, true].map((isSystem) => identify(path.join(root, 'a.h'), isSystem).origin);
  assert.deepEqual(origins, ['system', 'project', 'system']);
});
