import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export type Files = Readonly<Record<string, string | Uint8Array>>;

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

/** Calls `use` with a temporary folder that holds `files`. */
export async function inFolder<Result>(files: Files, use: (root: string) => Result | Promise<Result>): Promise<Result> {
  const root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'escr-test-')));
  try {
    writeFiles(root, files);
    return await use(root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
