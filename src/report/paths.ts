/** Findings name files relative to the project. Some readers need another starting point. */
import fs from 'node:fs';
import path from 'node:path';
import type { Assessment } from '../compliance/assessment.js';

export function pathsFrom(folder: string | undefined, root: string): (file: string) => string {
  const paths = new Map<string, string>();
  return (file) => {
    if (folder === undefined || folder === root || path.isAbsolute(file)) return file;
    let moved = paths.get(file);
    if (moved === undefined) {
      moved = path.relative(folder, path.join(root, file)).replaceAll(path.sep, '/');
      paths.set(file, moved);
    }
    return moved;
  };
}

/** CI services look for files from the top of the repository, of which the project may be one folder. */
export function repositoryPaths(root: string): (file: string) => string {
  for (let folder = root; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) return pathsFrom(folder, root);
    if (folder === path.dirname(folder)) return pathsFrom(root, root);
  }
}

/** The convention's file, named as findings name theirs; missing when there is none. */
export function conventionName({ convention, run }: Assessment): string | undefined {
  return convention.file && path.relative(run.root, convention.file).replaceAll(path.sep, '/');
}

export function placeText(file: string, line?: number, column?: number): string {
  return line ? `${file}:${line}${column ? `:${column}` : ''}` : file;
}
