import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { findLaunch, type Surroundings } from '../../editors/vscode/src/launch.js';
import { inFolder } from '../support/folder.js';

const skip = process.platform === 'win32' && 'programs have other names on Windows';
const own = 'work/node_modules/escr/bin/escr.js';
const files = { 'bin/escr': '', 'bin/node': '', 'work/tools/escr': '', 'work/tools/node': '', [own]: '' };

test('the extension runs an escr from the workspace only if that is trusted', { skip }, () =>
  inFolder(files, (root) => {
    const at = (name: string) => path.join(root, name);
    fs.symlinkSync(at('work/tools'), at('linked'));
    const searchPath = ['tools', '', at('work/tools'), at('linked'), at('bin')].join(path.delimiter);
    const find = (given: Partial<Surroundings>) =>
      findLaunch({ setting: '', folders: [at('work')], isTrusted: false, searchPath, ...given });

    assert.deepEqual(find({}), { command: at('bin/escr'), args: [], searchPath: at('bin') });
    assert.equal(find({ searchPath: at('work/tools') }), undefined);
    assert.deepEqual(find({ isTrusted: true })?.args, [at(own)]);
    assert.deepEqual(find({ setting: at(own) }), { command: at('bin/node'), args: [at(own)], searchPath: at('bin') });
    assert.equal(find({ setting: 'tools/escr' }), undefined);
    assert.equal(find({ setting: at('missing') }), undefined);
  }),
);

test('a workspace cannot choose what the extension runs', () => {
  const manifest = JSON.parse(fs.readFileSync(new URL('../../editors/vscode/package.json', import.meta.url), 'utf8'));
  const { restrictedConfigurations } = manifest.capabilities.untrustedWorkspaces;
  for (const [name, { scope }] of Object.entries<{ scope: string }>(manifest.contributes.configuration.properties)) {
    assert.ok(scope === 'machine' || restrictedConfigurations.includes(name), name);
  }
});
