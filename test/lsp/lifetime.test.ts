import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { inFolder } from '../support/folder.js';
import { adopting, Client, COMPARISON } from './client.js';

const skip = process.platform !== 'linux' && "it reads a process's children from /proc";
const files = { 'project/escr.yaml': adopting('R2.1.1'), 'project/a.cpp': COMPARISON, 'temporary/.keep': '' };

function workersOf({ server: { pid } }: Client) {
  return fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
}

function isRunning(pid: string) {
  try {
    return !/^\d+ \(.*\) Z/.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

async function eventually(holds: () => boolean) {
  for (let tries = 0; tries < 600 && !holds(); tries++) await sleep(50);
  assert.ok(holds());
}

function withServer(use: (client: Client, leftovers: () => string[]) => Promise<void>) {
  return inFolder(files, async (root) => {
    const TMPDIR = path.join(root, 'temporary');
    const client = new Client(path.join(root, 'project'), { env: { TMPDIR } });
    try {
      await client.initialize();
      await client.openFirst('a.cpp');
      await use(client, () =>
        fs.readdirSync(TMPDIR, { recursive: true, encoding: 'utf8' }).filter((name) => name !== '.keep'),
      );
    } finally {
      client.server.kill();
      await client.exited;
      client.connection.dispose();
    }
  });
}

const endings: Record<string, (client: Client) => unknown> = {
  shutdown: (client) => client.connection.sendRequest('shutdown'),
  exit: (client) => client.connection.sendNotification('exit'),
  'a closed pipe': (client) => client.server.stdin.end(),
  SIGTERM: (client) => client.server.kill(),
};

for (const [name, end] of Object.entries(endings)) {
  test(`workers and their files go on ${name}`, { skip }, () =>
    withServer(async (client, leftovers) => {
      const workers = workersOf(client);
      assert.ok(workers.some(isRunning));
      await end(client);
      await eventually(() => !workers.some(isRunning) && leftovers().length === 0);
      if (name === 'shutdown') assert.equal(await client.stop(), 0);
    }),
  );
}

test('typing and saving leave no more workers or files than there were', { skip }, () =>
  withServer(async (client, leftovers) => {
    const before = leftovers().length;
    for (let round = 0; round < 3; round++) {
      client.replace('a.cpp', 'bool', '\nbool');
      await client.diagnostics('a.cpp');
      await client.save('a.cpp');
    }
    await eventually(() => workersOf(client).length === 1 && leftovers().length <= before);
  }),
);

test('a worker that is killed is replaced', { skip }, () =>
  withServer(async (client) => {
    await eventually(() => workersOf(client).length === 1);
    process.kill(Number(workersOf(client)[0]), 'SIGKILL');
    await eventually(() => workersOf(client).length === 0);
    client.replace('a.cpp', 'bool', '\nbool');
    assert.deepEqual(await client.marks('a.cpp'), ['R2.1.1 a == b']);
  }),
);
