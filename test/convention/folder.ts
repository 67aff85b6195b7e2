/** A project folder that lasts for one test file, and the built command run in it. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { packageRoot } from '../../src/files/installation.js';

const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'escr-convention-')));
after(() => fs.rmSync(parent, { recursive: true, force: true }));

export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = fs.mkdtempSync(path.join(parent, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function escr(cwd: string, args: string[], input = '') {
  const env = { ...process.env, LC_ALL: 'C', NO_COLOR: '1' };
  return spawnSync(process.execPath, [path.join(packageRoot, 'bin/escr.js'), ...args], {
    cwd,
    env,
    input,
    encoding: 'utf8',
  });
}
