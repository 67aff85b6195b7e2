import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { encodeText } from '../../src/files/source-text.js';
import { writeFiles, type Files } from '../support/folder.js';

const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'escr-convention-')));
after(() => fs.rmSync(parent, { recursive: true, force: true }));

/** A project folder that lasts until the test file ends. */
export function folderWith(files: Files = {}): string {
  const folder = fs.mkdtempSync(path.join(parent, 'project-'));
  writeFiles(folder, files);
  return folder;
}

/** A text in each encoding that editors and spreadsheets in Japan save it in. */
export function savedForms(text: string): [string, Uint8Array][] {
  return ['utf-8', 'utf-16le', 'cp932', 'euc-jp'].map((encoding) => [
    encoding,
    encodeText(text, { encoding, hasMark: encoding.startsWith('utf') }),
  ]);
}
