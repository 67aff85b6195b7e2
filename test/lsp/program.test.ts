import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adopting, COMPARISON, has, isEmpty, withClient } from './client.js';

const cycle = {
  'escr.yaml': adopting('R3.4.1'),
  'b.cpp': 'void pong();\nvoid ping() { pong(); }\n',
  'a.cpp': 'void ping();\nvoid pong() { ping(); }\n',
};

test('a whole-program finding moves with its code, also while the file does not compile', () =>
  withClient(cycle, async (client) => {
    const [finding] = await client.openFirst('b.cpp');
    assert.equal(finding?.code, 'R3.4.1');
    assert.ok(finding.relatedInformation!.some(({ location }) => location.uri === client.uri('a.cpp')));
    const marks = await client.marks('b.cpp');
    const before = client.history.length;

    client.replace('b.cpp', 'void ping() {', '// 😀\n\nvoid ping() { /* 😀 */');
    assert.deepEqual(await client.marks('b.cpp'), marks);
    client.replace('b.cpp', '// 😀', 'Unknown half');
    assert.deepEqual((await client.marks('b.cpp', has('not-checked'))).slice(-1), marks);
    assert.ok(client.history.slice(before).every(({ diagnostics }) => has('R3.4.1')(diagnostics)));

    client.replace('b.cpp', 'Unknown half', '');
    client.replace('b.cpp', 'pong(); }', '}');
    assert.deepEqual(await client.diagnostics('b.cpp'), []);
  }));

test('a save brings whole-program findings up to date in every open file', () =>
  withClient({ ...cycle, 'a.cpp': 'void ping();\nvoid pong() { }\n' }, async (client) => {
    assert.deepEqual(await client.openFirst('b.cpp'), []);
    client.open('a.cpp');
    client.replace('a.cpp', '{ }', '{ ping(); }');
    await client.save('a.cpp');
    assert.ok(has('R3.4.1')(await client.diagnostics('b.cpp')));

    await client.afterWholeRun(() => {
      client.close('a.cpp');
      client.write({ 'a.cpp': 'void pong() { }\n' });
      const changes = [{ uri: client.uri('a.cpp'), type: 2 }];
      void client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
    });
    await client.diagnostics('b.cpp', isEmpty);
  }));

test('a small project catches up without a save', () =>
  withClient(cycle, async (client) => {
    assert.ok(has('R3.4.1')(await client.openFirst('b.cpp')));
    client.open('a.cpp');
    await client.diagnostics('a.cpp');
    client.replace('a.cpp', '{ ping(); }', '{ }');
    assert.deepEqual(await client.diagnostics('b.cpp', isEmpty), []);
  }));

test('one unit is not taken for the whole program', () => {
  const files = {
    'escr.yaml': adopting('M1.1.1'),
    'main.cpp': 'void run();\nvoid tick() { }\nvoid spare() { }\nint main() { run(); return 0; }\n',
    'run.cpp': 'void tick();\nvoid run() { tick(); }\n',
  };
  return withClient(files, async (client) => {
    await client.openFirst('main.cpp');
    assert.deepEqual(await client.marks('main.cpp'), ['M1.1.1 spare']);
    client.replace('main.cpp', 'void run', '\nvoid run');
    assert.deepEqual(await client.marks('main.cpp'), ['M1.1.1 spare']);
    assert.doesNotMatch(JSON.stringify(client.history), /tick/);
  });
});

test('a comment that waives nothing is pointed out, and stays so while typing', () =>
  withClient(
    { 'escr.yaml': adopting('R2.1.1'), 'a.cpp': `${COMPARISON}// escr-ignore R2.1.1: old\nint x;\n` },
    async (client) => {
      const marks = ['R2.1.1 a == b', 'deviation // escr-ignore R2.1.1: old'];
      await client.openFirst('a.cpp');
      assert.deepEqual(await client.marks('a.cpp'), marks);
      client.replace('a.cpp', 'bool', '\n\nbool');
      assert.deepEqual(await client.marks('a.cpp'), marks);
    },
  ));
