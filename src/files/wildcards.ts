/** Expands wildcards in paths, as a POSIX shell does and Windows's shells leave to each program. */
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../model/errors.js';
import { entriesIn } from './folders.js';

const WILDCARD = /[*?]/;
const IS_WINDOWS = process.platform === 'win32';

/** The paths that a user typed. One that has a wildcard and is not itself a file's name must match something. */
export function expandArguments(typed: readonly string[]): string[] {
  return typed.flatMap((word) => {
    if (!WILDCARD.test(word) || fs.existsSync(word)) return word;
    const matches = expandWildcards(word);
    if (matches.length > 0) return matches;
    throw new UserError(
      { en: 'no file or folder matches', ja: '一致するファイルやフォルダがありません' },
      { file: word },
    );
  });
}

/** What exists of `pattern`, in order. `*` and `?` match within a name, `**` any depth; none matches a leading dot. */
export function expandWildcards(pattern: string): string[] {
  const { root } = path.parse(pattern);
  const parts = pattern.slice(root.length).split(IS_WINDOWS ? /[\\/]/ : '/');
  const found = parts.reduce((folders, part) => folders.flatMap((folder) => matchesIn(folder, part)), [root || '.']);
  return [...new Set(found)].filter((file) => fs.existsSync(file));
}

function matchesIn(folder: string, part: string): string[] {
  if (!WILDCARD.test(part)) return [path.join(folder, part)];
  const entries = entriesIn(folder).filter(({ name }) => part.startsWith('.') || !name.startsWith('.'));
  const pathOf = ({ name }: fs.Dirent): string => path.join(folder, name);
  if (part === '**')
    return [folder, ...entries.flatMap((entry) => (entry.isDirectory() ? matchesIn(pathOf(entry), part) : []))];
  const source = part
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const matcher = new RegExp(`^${source}$`, IS_WINDOWS ? 'isu' : 'su');
  return entries.filter(({ name }) => matcher.test(name)).map(pathOf);
}
