/** Tells which of the macros that differ between configurations can make a difference to a unit. */
import type { CompileCommand } from './command.js';
import type { SourceFile } from './source.js';
import { PASTING, wordsIn } from './words.js';

/** `##` is taken to make a name of no more pieces than this. */
const MOST_PIECES = 3;

/** The macro that a flag defines or undefines. */
export function macroOf(flag: string): string | undefined {
  return /^-[DU](\w+)/.exec(flag)?.[1];
}

/** Whether a flag sets one of the command's `variables` that is not `mentioned`, and so changes nothing. */
export function isIdle(flag: string, { variables = [] }: CompileCommand, mentioned: readonly string[] = []): boolean {
  const name = variables.length > 0 ? macroOf(flag) : undefined;
  return name !== undefined && variables.includes(name) && !mentioned.includes(name);
}

/** Those that any of `files`, or the value of another macro, holds as a word or could paste together. */
export function mentionedVariables(
  { variables, arguments: flags }: CompileCommand,
  files: readonly SourceFile[],
): string[] | undefined {
  if (!variables?.length) return variables && [];
  const values = flags.flatMap((flag) => /^-D[^=]*=(.*)/s.exec(flag)?.[1]?.match(/\w+/g) ?? []);
  const vocabularies = [new Set(values), ...files.map(wordsIn)];
  const pastes = flags.some((flag) => flag.includes(PASTING)) || vocabularies.some((words) => words.has(PASTING));
  const isWord = (word: string): boolean => /^\d/.test(word) || vocabularies.some((words) => words.has(word));
  const canSpell = (name: string, pieces: number): boolean => {
    if (isWord(name)) return true;
    for (let cut = 1; pieces > 1 && cut < name.length; cut++)
      if (isWord(name.slice(0, cut)) && canSpell(name.slice(cut), pieces - 1)) return true;
    return false;
  };
  return variables.filter((name) => canSpell(name, pastes ? MOST_PIECES : 1));
}
