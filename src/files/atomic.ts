import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../model/errors.js';
import { causeOf } from './system-error.js';

/** Replaces a file all at once or not at all. It keeps the file's permissions, and writes through a link. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be renamed over.
    if (existing && !existing.isFile()) return fs.writeFileSync(file, content);
    const target = existing ? fs.realpathSync(file) : file;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    temporary = `${target}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    fs.writeFileSync(temporary, content, { flag: 'wx', flush: true });
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    const cause = causeOf(error);
    throw new UserError({ en: `cannot be written: ${cause.en}`, ja: `書き込めません: ${cause.ja}` }, { file });
  }
}
