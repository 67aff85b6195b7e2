/** Which files are the project's. */
import path from 'node:path';
import picomatch from 'picomatch';
import type { FileIdentity } from '../model/text-file.js';
import { sourceLanguage } from './file-kinds.js';

/** Plain data. Paths are absolute, with links resolved. */
export interface Project {
  readonly root: string;
  /** The files and folders to check. Empty means the root. */
  readonly paths: readonly string[];
  /** Globs, relative to the root. */
  readonly exclude: readonly string[];
  readonly generated: readonly string[];
  readonly encoding?: string;
}

/** Folders that package managers and build tools fill with other people's code. */
const FOREIGN_FOLDERS = /(?:^|\/)(?:node_modules|CMakeFiles|_deps|\.pio|\.git|managed_components|vcpkg_installed)\//;

/** `file` is `folder` or lies below it. */
export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** As reports give it: relative to the root, with `/`. */
export function nameIn(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/');
}

/** Tests names against globs. A folder stands for all that it holds, and a glob with no `/` matches at any depth. */
export function globMatcher(globs: readonly string[]): (name: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const written = glob.replaceAll('\\', '/').replace(/\/+$/, '');
    const anchored = written.includes('/') ? written.replace(/^\.?\//, '') : `**/${written}`;
    return written ? [anchored, `${anchored}/**`] : [];
  });
  if (patterns.length === 0) return () => false;
  const matches = picomatch(patterns, { dot: true, nonegate: true });
  // Editors and file systems disagree on whether が is one character or two.
  return (name) => matches(name) || matches(name.normalize());
}

export function fileIdentifier(project: Project): (realPath: string, isSystemHeader: boolean) => FileIdentity {
  const { root, paths } = project;
  const isExcluded = globMatcher(project.exclude);
  const isGenerated = globMatcher(project.generated);
  const homes = [root, ...paths];
  const isOwn = (file: string): boolean =>
    homes.some((home) => isWithin(home, file) && !FOREIGN_FOLDERS.test(nameIn(home, file)));
  return (file, isSystemHeader) => {
    const name = file && nameIn(root, file);
    const origin = isSystemHeader ? 'system' : isOwn(file) && !isExcluded(name) ? 'project' : 'external';
    return { path: file, name, origin, isHeader: !sourceLanguage(file), isGenerated: isGenerated(name) };
  };
}
