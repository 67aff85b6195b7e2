/** escr's own version and folders. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that holds package.json, whether this runs from src/ or from the bundle. */
export const packageRoot: string = ((): string => {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!fs.existsSync(path.join(folder, 'package.json')) && folder !== path.dirname(folder)) {
    folder = path.dirname(folder);
  }
  return folder;
})();

export const version: string = (
  JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'), 'utf8')) as { version: string }
).version;

/** The user's cache for escr. It is never inside a project, so a repository cannot plant anything in it. */
export function cacheFolder(): string {
  const { ESCR_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (ESCR_CACHE_DIR) return path.resolve(ESCR_CACHE_DIR);
  if (XDG_CACHE_HOME) return path.join(XDG_CACHE_HOME, 'escr');
  if (process.platform === 'win32' && LOCALAPPDATA) return path.join(LOCALAPPDATA, 'escr', 'cache');
  return path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'escr');
}
