/** Lists the project's files. */
import fs from 'node:fs';
import path from 'node:path';
import { realPath } from '../files/folders.js';
import { causeOf } from '../files/system-error.js';
import { UserError } from '../model/errors.js';
import { isFragment, isStandaloneHeader, sourceLanguage } from './file-kinds.js';
import { fileIdentifier, globMatcher, isForeignFolder, isWithin, nameIn, type Project } from './project.js';

/** All paths are absolute, with links resolved, and sorted. */
export interface Survey {
  /** The C and C++ sources to read. */
  readonly sources: readonly string[];
  readonly headers: readonly string[];
  /** Every file that was seen, in scope or not: any of them may be included. */
  readonly files: readonly string[];
  /** Sources of the project that are excluded or lie outside the paths given. */
  readonly leftOut: readonly string[];
  /** There may be more of those than were seen. */
  readonly isIncomplete: boolean;
  /** Links in scope that lead to code outside the project. */
  readonly linksOut: readonly string[];
  /** Whether a file, seen or not, is to be checked. */
  isInScope(file: string): boolean;
}

/** Outside the paths given. It keeps `escr check a.cpp` quick where the current folder is a whole home folder. */
const MAX_ENTRIES_OUT_OF_SCOPE = 20_000;

/** `unsaved` are files that count whether or not they are on disk. */
export function surveyProject(project: Project, unsaved: readonly string[] = []): Survey {
  const { root } = project;
  const scope = project.paths.length > 0 ? project.paths : [root];
  const scopeSet = new Set(scope);
  const scopeFolders = scope.filter((given) => !unsaved.includes(given) && isGivenFolder(given));
  const identify = fileIdentifier(project);
  const isExcluded = globMatcher(project.exclude);
  const isGiven = (file: string): boolean => scopeSet.has(file) || scopeFolders.some((it) => isWithin(it, file));
  const isInScope = (file: string): boolean => isGiven(file) && identify(file, false).origin === 'project';

  const files = new Set(scope.filter((given) => !scopeFolders.includes(given)));
  const linksOut: string[] = [];
  const visited = new Set<string>();
  let allowance = MAX_ENTRIES_OUT_OF_SCOPE;
  // The neighbours of a lone file outside the root are unknown.
  let isIncomplete = [...files].some((file) => !isWithin(root, file));

  const walk = (folder: string): void => {
    if (visited.has(folder)) return;
    visited.add(folder);
    const isWanted = isGiven(folder) && !isExcluded(nameIn(root, folder));
    const entries = isWanted || allowance > 0 ? entriesOf(folder, isWanted) : undefined;
    if (!entries) isIncomplete = true;
    else if (!isWanted) allowance -= entries.length;
    for (const entry of entries ?? []) {
      const written = path.join(folder, entry.name);
      const file = entry.isSymbolicLink() ? realPath(written) : written;
      const isFolder = entry.isSymbolicLink() ? isExistingFolder(file) : entry.isDirectory();
      if (entry.name.startsWith('.') || (isFolder && isForeignFolder(written))) continue;
      const leadsOut = file !== written && !isWithin(root, file) && !isGiven(file);
      if (leadsOut && (isFolder || isCode(file)) && isInScope(written)) linksOut.push(written);
      if (!isFolder) files.add(file);
      else if (leadsOut && isWithin(file, folder)) isIncomplete = true;
      else walk(file);
    }
  };
  for (const folder of [...scopeFolders, root]) walk(folder);

  for (const file of unsaved) if (!fs.existsSync(file)) files.add(file);

  const sorted = [...files].sort();
  const allSources = sorted.filter(sourceLanguage);
  const isHeader = (file: string): boolean => isStandaloneHeader(file) || (scopeSet.has(file) && isFragment(file));
  const sources = new Set(allSources.filter(isInScope));
  return {
    sources: [...sources],
    headers: sorted.filter((file) => isHeader(file) && isInScope(file)),
    files: sorted,
    leftOut: allSources.filter((file) => !sources.has(file)),
    isIncomplete,
    linksOut: linksOut.sort(),
    isInScope,
  };
}

function isCode(file: string): boolean {
  return sourceLanguage(file) !== undefined || isStandaloneHeader(file);
}

function isExistingFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

function isGivenFolder(file: string): boolean {
  try {
    return fs.statSync(file).isDirectory();
  } catch (error) {
    throw new UserError(causeOf(error), { file });
  }
}

/** A folder that is to be checked and cannot be read stops the run: its code must not pass as clean. */
function entriesOf(folder: string, isWanted: boolean): fs.Dirent[] | undefined {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (!isWanted) return undefined;
    const { en, ja } = causeOf(error);
    const cause = {
      en: `this folder cannot be read (${en}); put it under 'exclude' to go on without it`,
      ja: `フォルダを読み込めません (${ja})。対象外なら 'exclude' に加えてください`,
    };
    throw new UserError(cause, { file: folder });
  }
}
