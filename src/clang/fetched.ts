/** The copy of libclang that was fetched into the user's cache. */
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder } from '../files/installation.js';
import type { ClangInstall } from '../model/command.js';
import type { System } from './system.js';

const MANIFEST = 'install.json';
const FORMAT_VERSION = 1;

/** One for each system, since containers and machines may share a cache. */
export function fetchedFolder({ distributions, version }: System): string {
  return path.join(cacheFolder(), 'libclang', [distributions[0], version, process.arch].join('-'));
}

/** Nothing, unless all of it is there. */
export function readFetched(folder: string): ClangInstall | undefined {
  try {
    const manifest = fs.readFileSync(path.join(folder, MANIFEST), 'utf8');
    const { version, ...relative } = JSON.parse(manifest) as ClangInstall & { version: number };
    const install = withPaths(relative, (file) => path.join(folder, file));
    const parts = [install.library, ...install.preload, path.join(install.includeFolder, 'stddef.h')];
    return version === FORMAT_VERSION && parts.every((file) => fs.existsSync(file)) ? install : undefined;
  } catch {
    return undefined;
  }
}

/** Its paths are relative, so that the folder can be renamed into place. */
export function writeManifest(folder: string, install: ClangInstall): void {
  const relative = withPaths(install, (file) => path.relative(folder, file));
  fs.writeFileSync(path.join(folder, MANIFEST), JSON.stringify({ version: FORMAT_VERSION, ...relative }));
}

function withPaths(install: ClangInstall, change: (file: string) => string): ClangInstall {
  const { library, preload, includeFolder, major } = install;
  return { library: change(library), preload: preload.map(change), includeFolder: change(includeFolder), major };
}
