/** Reads a compilation database. */
import path from 'node:path';
import { realPath } from '../../files/folders.js';
import { UserError } from '../../model/errors.js';
import type { Text } from '../../model/text.js';
import { asWritten } from '../places.js';
import type { Project } from '../project.js';
import { entriesOf, moveOf, type Build, type Compilation } from './build.js';

export const DATABASE_FILE = 'compile_commands.json';

export function readDatabase(file: string, text: string, project: Project): Build {
  const folder = path.dirname(realPath(file));
  // A directory of Linux's must not gain this machine's drive, and with it Windows's quoting.
  const absolute = (directory: string): string => asWritten(directory.startsWith('/') ? '/' : folder, directory);
  const compilations = parse(text, file).map((entry) => ({ ...entry, directory: absolute(entry.directory) }));
  const move = moveOf(compilations, project);
  return { file, kind: 'database', entries: entriesOf(compilations, move), move };
}

function parse(text: string, file: string): readonly Compilation[] {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const detail = message.replace(/ in JSON at .*| is not valid JSON$/, '').replace(/\s+/g, ' ');
    const line = offset === undefined ? undefined : text.slice(0, Number(offset)).split('\n').length;
    throw new UserError({ en: `is not valid JSON: ${detail}`, ja: `JSON として不正です: ${detail}` }, { file, line });
  }
  if (!Array.isArray(content) || content.length === 0) {
    const cause = {
      en: 'must be a JSON array with at least one compile command',
      ja: 'コンパイルコマンドを 1 つ以上含む JSON 配列でなければなりません',
    };
    throw new UserError(cause, { file });
  }
  for (const [at, entry] of content.entries()) {
    const fault = faultOf(entry);
    if (fault)
      throw new UserError({ en: `entry ${at + 1} ${fault.en}`, ja: `${at + 1} 番目の項目${fault.ja}` }, { file });
  }
  return content as Compilation[];
}

function faultOf(entry: unknown): Text | undefined {
  if (typeof entry !== 'object' || entry === null)
    return { en: 'is not an object', ja: 'がオブジェクトではありません' };
  const fields = entry as Record<string, unknown>;
  const isString = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0');
  const isFilled = (value: unknown): boolean => isString(value) && value.trim() !== '';
  const missing = ['directory', 'file'].find((key) => !isFilled(fields[key]));
  if (missing) return { en: `needs a string '${missing}'`, ja: `に文字列の '${missing}' がありません` };
  const words = fields.arguments;
  if (words ? Array.isArray(words) && words.length > 0 && words.every(isString) : isFilled(fields.command)) {
    return undefined;
  }
  return {
    en: "needs a string 'command' or an array of strings 'arguments'",
    ja: "には、文字列の 'command' か文字列の配列の 'arguments' が必要です",
  };
}
