/** Makes Clang read a given text in place of a file, or for a file that does not exist. */
import { hash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

let folder: string | undefined;

function scratchFolder(): string {
  if (folder) return folder;
  const made = fs.mkdtempSync(path.join(os.tmpdir(), 'escr-'));
  process.once('exit', () => fs.rmSync(made, { recursive: true, force: true }));
  return (folder = made);
}

/** For each file that is overlaid, the text that it was last given and where that is kept. */
const written = new Map<string, { text: string; copy: string }>();

/** Clang matches the file by identity, so it is replaced under whatever name an `#include` reaches it. */
export function remappingFlags(texts: ReadonlyMap<string, string>): string[] {
  return [...texts].flatMap(([file, text]) => {
    let entry = written.get(file);
    if (entry?.text !== text) {
      entry = { text, copy: path.join(scratchFolder(), hash('sha1', file)) };
      fs.writeFileSync(entry.copy, text);
      written.set(file, entry);
    }
    return ['-Xclang', '-remap-file', '-Xclang', `${file};${entry.copy}`];
  });
}
