/** Finds includes that only a Windows file system would: with backslashes, or in another letter case. */
import fs from 'node:fs';
import path from 'node:path';
import { inCaseOnDisk, namesIn } from '../files/folders.js';
import type { CompileCommand } from '../model/command.js';
import { includeFolders } from './include-path.js';

/** The real path of the file that `#include "written"` means. `written` comes without its quotes. */
export function resolveLooseInclude(
  written: string,
  includerPath: string,
  command: CompileCommand,
): string | undefined {
  for (const folder of [path.dirname(includerPath), ...includeFolders(command.arguments)]) {
    const found = findLoosely(folder, written);
    if (found && fs.statSync(found).isFile()) return fs.realpathSync.native(found);
  }
  return undefined;
}

/** Follows `relative` from `folder`, taking either slash and ignoring case where the exact name is absent. */
export function findLoosely(folder: string, relative: string): string | undefined {
  const { root } = path.parse(relative);
  // On Windows, a drive or a share.
  const volume = root.length > 1 ? root : '';
  let found = volume || (/^[\\/]/.test(relative) ? path.parse(folder).root : folder);
  for (const part of relative.slice(volume.length).split(/[\\/]+/)) {
    const name = fs.existsSync(path.join(found, part)) ? part : namesIn(found).find((it) => fold(it) === fold(part));
    if (name === undefined) return undefined;
    found = path.join(found, name);
  }
  return fs.existsSync(found) ? inCaseOnDisk(found) : undefined;
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}
