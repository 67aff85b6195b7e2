import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { adopting, COMPARISON, has, isEmpty, withClient } from './client.js';

const convention = { 'escr.yaml': adopting('R2.1.1') };

test('findings follow the unsaved text, and results for older texts are dropped', () =>
  withClient({ ...convention, 'a.cpp': 'bool same(int a, int b) { return a == b; }\n' }, async (client) => {
    assert.deepEqual(await client.openFirst('a.cpp'), []);
    const before = client.history.length;
    client.replace('a.cpp', 'int a', 'flo a');
    client.replace('a.cpp', 'flo a', 'float a');
    assert.deepEqual(await client.marks('a.cpp'), ['R2.1.1 a == b']);
    assert.deepEqual(
      client.history.slice(before).map(({ version }) => version),
      [3],
    );
    client.replace('a.cpp', '==', '<');
    assert.deepEqual(await client.diagnostics('a.cpp'), []);
  }));

test('places are right with CRLF, astral characters, and spaces and Japanese in the path', () => {
  const name = '制御 部/温度 #1.cpp';
  const text = '// 𠮷\r\n\r\nbool same(float a, float b) { /* 𠮷田😀 */ return a == /* 😀 */ b; }\r\n';
  return withClient({ ...convention, [name]: text }, async (client) => {
    client.open(name);
    assert.deepEqual(await client.marks(name), ['R2.1.1 a == /* 😀 */ b']);
  });
});

test('a header is checked through a unit that includes it, and editing it refreshes its includers', () => {
  const files = {
    ...convention,
    'level.h': 'typedef Base Level;\ninline bool isOff(Level level) { return level == 0; }\n',
    'a.cpp': 'typedef int Base;\n#include "level.h"\nbool same(Level a, Level b) { return a == b; }\n',
  };
  return withClient(files, async (client) => {
    client.open('level.h');
    assert.deepEqual(await client.diagnostics('level.h'), []);
    client.open('a.cpp');
    assert.deepEqual(await client.diagnostics('a.cpp'), []);
    client.replace('level.h', 'Base', 'float');
    assert.deepEqual(await client.marks('level.h'), ['R2.1.1 level == 0']);
    assert.deepEqual(await client.marks('a.cpp', has('R2.1.1')), ['R2.1.1 a == b']);

    client.close('level.h');
    await client.diagnostics('a.cpp', isEmpty);
    await client.diagnostics('level.h', isEmpty);
  });
});

test('a header that nothing includes is checked alone; excluded and C files are not checked', () => {
  const files = {
    'escr.yaml': `${adopting('R2.1.1')}exclude: [vendor]\n`,
    'alone.hpp': COMPARISON,
    'vendor/v.cpp': COMPARISON,
    'c.c': 'int same(float a, float b) { return a == b; }\n',
  };
  return withClient(files, async (client) => {
    for (const name of ['c.c', 'vendor/v.cpp', 'alone.hpp']) client.open(name);
    assert.deepEqual(await client.marks('alone.hpp'), ['R2.1.1 a == b']);
    assert.deepEqual(await client.diagnostics('vendor/v.cpp'), []);
    assert.deepEqual(await client.actions('c.c', '=='), []);
  });
});

test('files that are not on disk are checked, and a typed #include is found without -I', () =>
  withClient({ ...convention, 'include/level.h': 'typedef float Level;\n', 'a.cpp': '' }, async (client) => {
    client.open('new/b.cpp', 'bool same(Level a, Level b) { return a == b; }\n');
    await client.diagnostics('new/b.cpp', has('not-checked'));
    client.replace('new/b.cpp', 'bool', '#include "level.h"\nbool');
    assert.deepEqual(await client.marks('new/b.cpp'), ['R2.1.1 a == b']);
    client.open('include/count.h', 'typedef int Level;\n');
    client.replace('new/b.cpp', 'level.h', 'count.h');
    assert.deepEqual(await client.diagnostics('new/b.cpp'), []);
  }));

test("a source that the database lacks borrows its neighbour's flags", () => {
  const code = 'bool same(REAL a, REAL b) { return a == b; }\n';
  return withClient({ ...convention, 'a.cpp': '', 'b.cpp': code }, async (client) => {
    const entry = { directory: client.root, file: 'a.cpp', command: 'g++ -DREAL=float -c a.cpp' };
    client.write({ 'compile_commands.json': JSON.stringify([entry]) });
    await client.openFirst('b.cpp');
    assert.deepEqual(await client.marks('b.cpp'), ['R2.1.1 a == b']);
    client.open('c.cpp', code);
    assert.deepEqual(await client.marks('c.cpp'), ['R2.1.1 a == b']);
  });
});

test('a unit that fails is never shown as clean', () => {
  const files = {
    ...convention,
    'a.cpp': 'int a;\n#include "broken.h"\n',
    'broken.h': '\nUnknown value;\n',
    'closed.cpp': '#include "missing.h"\n',
  };
  return withClient(files, async (client) => {
    const [error] = await client.openFirst('a.cpp');
    assert.equal(error!.severity, 1);
    assert.equal(client.textAt('a.cpp', error!.range), '#include "broken.h"');
    assert.match(error!.message as string, /^a\.cpp could not be checked: broken\.h:2: unknown type name.*\nhint: /);
    assert.equal(error!.relatedInformation![0]!.location.uri, client.uri('broken.h'));

    const [missing] = await client.diagnostics('closed.cpp');
    assert.match(missing!.message as string, /'missing\.h' file not found\nhint: add the folder/);
    client.open('broken.h');
    assert.deepEqual(await client.marks('broken.h'), ['not-checked Unknown']);
  });
});

test('a check that hangs gives way to the next text', () => {
  const endless =
    'constexpr long spin(int n) { return n ? spin(n - 1) + spin(n - 1) : 1; }\nstatic_assert(spin(60), "");\n';
  const launch = { args: ['--', '-fconstexpr-steps=2000000000'] };
  return withClient(
    { ...convention, 'a.cpp': COMPARISON },
    async (client) => {
      await client.openFirst('a.cpp');
      client.replace('a.cpp', 'bool', `${endless}bool`);
      await new Promise((resolve) => setTimeout(resolve, 500));
      client.replace('a.cpp', endless, '');
      assert.deepEqual(await client.marks('a.cpp'), ['R2.1.1 a == b']);
    },
    launch,
  );
});

test('a project reached through a link keeps the addresses that the client knows', () => {
  const files = {
    'real/escr.yaml': adopting('R2.1.1'),
    'real/same.h': '#define SAME(x, y) ((x) == (y))\n',
    'real/a.cpp': '#include "same.h"\nbool same(int a, int b) { return SAME(a, b); }\n',
  };
  return withClient(files, async (client) => {
    fs.symlinkSync('real', path.join(client.root, 'link'));
    const event = { added: [{ uri: client.uri('link'), name: 'link' }], removed: [{ uri: client.uri('.'), name: '' }] };
    await client.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event });
    client.open('link/a.cpp');
    client.replace('link/a.cpp', 'int a', 'float a');
    const [finding] = await client.diagnostics('link/a.cpp', has('R2.1.1'));
    assert.deepEqual(
      finding!.relatedInformation!.map(({ location }) => location.uri),
      [client.uri('link/same.h')],
    );
  });
});
