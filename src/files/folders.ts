/** Looks at the file system where what is missing or unreadable is no error. */
import fs from 'node:fs';

/** In the order of their names. None, if it cannot be read. */
export function entriesIn(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

export function namesIn(folder: string): string[] {
  return entriesIn(folder).map(({ name }) => name);
}

/** With links resolved, if it is there. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return file;
  }
}

/** Windows finds a file by any spelling, but escr tells files apart by their paths. */
export function inCaseOnDisk(file: string): string {
  return process.platform === 'win32' ? realPath(file) : file;
}
