/** Where a project's convention is. */
import fs from 'node:fs';
import path from 'node:path';
import { CONVENTION_FILE } from './convention.js';

/** The second is accepted because to ignore it would check the code against the defaults without a word. */
export const CONVENTION_NAMES = [CONVENTION_FILE, 'escr.yml'];

export function isConventionName(file: string): boolean {
  return CONVENTION_NAMES.includes(path.basename(file));
}

export function conventionFileIn(folder: string): string | undefined {
  return CONVENTION_NAMES.map((name) => path.join(folder, name)).find(isThere);
}

/** A broken link counts, so that it is reported. */
function isThere(file: string): boolean {
  try {
    fs.lstatSync(file);
    return true;
  } catch {
    return false;
  }
}

/** The convention file in `folder` or the nearest folder above. */
export function findConventionFile(folder: string): string | undefined {
  const parent = path.dirname(folder);
  return conventionFileIn(folder) ?? (parent === folder ? undefined : findConventionFile(parent));
}
