/** Tells which languages a project is written in from its files' names alone. */
import path from 'node:path';
import { entriesIn } from '../files/folders.js';
import { sourceLanguages, type SourceLanguage } from '../model/languages.js';
import { isStandaloneHeader, needsCommand, sourceLanguage } from './file-kinds.js';
import { globMatcher, isForeignFolder, nameIn } from './project.js';

/** Enough for a firmware project, and quick where the folder is a whole home folder. */
export const GLANCE = 5000;

/** Looks at up to `limit` entries, those nearest to the root first. None, where there is no code. */
export function languagesIn(root: string, exclude: readonly string[], limit = Infinity): SourceLanguage[] {
  const isExcluded = globMatcher(exclude);
  const found = new Set<SourceLanguage>();
  const folders = [root];
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
      const file = path.join(folder, entry.name);
      const language = entry.isDirectory() ? undefined : languageOf(entry.name);
      const isOfInterest = language ? !found.has(language) : entry.isDirectory() && !isForeignFolder(file);
      limit--;
      if (!isOfInterest || isExcluded(nameIn(root, file))) continue;
      if (language) found.add(language);
      else folders.push(file);
    }
    if (limit <= 0 || found.size === sourceLanguages.length) break;
  }
  return sourceLanguages.filter((language) => found.has(language));
}

/** A `.h` may be either. */
function languageOf(name: string): SourceLanguage | undefined {
  const isCxx = needsCommand(name) || (isStandaloneHeader(name) && !/\.h$/i.test(name));
  return isCxx ? 'c++' : sourceLanguage(name);
}
