import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { it } from 'node:test';
import { workerFlags } from '../../src/engine/workers/node-flags.js';
import { packageRoot } from '../../src/files/installation.js';
import { scriptFiles } from '../../src/files/scripts.js';

for (const [name, flags] of [
  ['cli', []],
  ['worker', workerFlags()],
] as const) {
  it(`saves bytecode that V8 takes under the flags of the ${name}`, () => {
    const { source, bytecode } = scriptFiles(name);
    const probe = `const [text, cachedData] = process.argv.slice(1).map((file) => fs.readFileSync(file));
      new vm.Script(String(text), { cachedData }).cachedDataRejected`;
    assert.equal(
      execFileSync(process.execPath, [...flags, '-p', probe, source, bytecode])
        .toString()
        .trim(),
      'false',
    );
  });
}

it('lists every library that the source imports as a dependency', () => {
  const read = (file: string) => fs.readFileSync(path.join(packageRoot, file), 'utf8');
  const imports =
    /(?:^import [^;]*? from |^import |\bimport\(|createRequire\(import\.meta\.url\)\()'((?:@[\w-]+\/)?[\w:-]+)/gm;
  const imported = fs
    .readdirSync(path.join(packageRoot, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...read(`src/${file}`)
        .replace(/^import type [^;]*;/gm, '')
        .matchAll(imports),
    ])
    .map(([, name]) => name!)
    .filter((name) => !isBuiltin(name));
  assert.deepEqual([...new Set(imported)].sort(), Object.keys(JSON.parse(read('package.json')).dependencies).sort());
});
