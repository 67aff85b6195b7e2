import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { writeFiles, type Files } from '../support/folder.js';

const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'escr-convention-')));
after(() => fs.rmSync(parent, { recursive: true, force: true }));

/** A project folder that lasts until the test file ends. */
export function folderWith(files: Files = {}): string {
  const folder = fs.mkdtempSync(path.join(parent, 'project-'));
  writeFiles(folder, files);
  return folder;
}
