import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { escr } from '../support/cli.js';
import { inFolder, writeFiles } from '../support/folder.js';

const PROJECT = {
  'escr.yaml': 'version: 1\nextends: all\n',
  'link.h': '#pragma once\nvoid ping(); void pong();\ninline bool idle(float f) { return f == 0; }\n',
  'private.h': '#pragma once\nValue value; // needs what its includer defines\n',
  'alone.h': '#pragma once\ninline bool full(float f) { return f == 1; }\n',
  'a.cpp': '#include "link.h"\nvoid ping() { pong(); }\n',
  'b.cpp': '#include "link.h"\ntypedef int Value;\n#include "private.h"\nvoid pong() { ping(); }\n',
  'main.cpp': '#include "link.h"\nint main() { ping(); }\n',
};

const shard = (cwd: string, which: string, output: string, ...more: string[]) =>
  assert.equal(escr(['check', '--shard', which, '--output', output, ...more], { cwd }).status, 0);

it("merges parts from several checkouts into the single run's report", () =>
  inFolder(PROJECT, async (root) => {
    const parts = [1, 2, 3, 4].map((index) => path.join(root, `part${index}.json`));
    for (const [i, part] of parts.entries())
      await inFolder(PROJECT, (elsewhere) => shard(elsewhere, `${i + 1}/4`, part));
    const single = escr(['check', '--format', 'json', '--jobs', '1', '--no-cache'], { cwd: root });
    assert.deepEqual(escr(['merge', ...parts.toReversed(), '--format', 'json'], { cwd: root }), single);
    assert.deepEqual(escr(['check', '--format', 'json', '--jobs', '3', '--no-cache'], { cwd: root }), single);
    assert.equal(single.status, 1);
    assert.match(single.stdout, /R3\.4\.1.*"alone\.h"|"alone\.h".*R3\.4\.1/s);
  }));

it('refuses parts that are not those of one run', () =>
  inFolder({ ...PROJECT, 'other.json': '{}' }, (root) => {
    const refusal = (...parts: string[]) => {
      const { status, stdout, stderr } = escr(['merge', ...parts], { cwd: root });
      assert.deepEqual([status, stdout], [2, '']);
      return stderr;
    };
    shard(root, '1/2', '1.json');
    shard(root, '2/2', '2.json');
    shard(root, '2/3', 'third.json');
    shard(root, '2/2', 'rules.json', '--rules', 'R');
    shard(root, '2/2', 'flags.json', '--', '-DX');
    fs.copyFileSync(path.join(root, '1.json'), path.join(root, 'twin.json'));
    writeFiles(root, { 'cut.json': fs.readFileSync(path.join(root, '2.json')).subarray(0, 100) });
    assert.match(refusal('1.json'), /missing: 2\/2/);
    assert.match(refusal('1.json', 'twin.json'), /twin\.json: is the same shard/);
    assert.match(refusal('1.json', 'third.json'), /another number of shards/);
    assert.match(refusal('1.json', 'rules.json'), /another convention/);
    assert.match(refusal('1.json', 'flags.json'), /another set of units or flags/);
    assert.match(refusal('1.json', 'cut.json'), /cut\.json: is damaged/);
    assert.match(refusal('1.json', 'other.json'), /other\.json: was not written/);
    writeFiles(root, { 'a.cpp': '' });
    assert.match(refusal('1.json', '2.json'), /another 'a\.cpp'/);
  }));
