/** Reads a build's log: where each of its commands ran, and which sources it compiled. */
import fs from 'node:fs';
import path from 'node:path';
import { namesIn, realPath } from '../../files/folders.js';
import { UserError } from '../../model/errors.js';
import { sourceLanguage } from '../file-kinds.js';
import { findLoosely } from '../loose-includes.js';
import { asWritten, inferMove, isAbsolute, placeAt, type Move } from '../places.js';
import type { Project } from '../project.js';
import { expandResponseFiles, responseFilesIn } from '../response-files.js';
import { entriesOf, moveOf, type Build, type Compilation } from './build.js';
import { messages } from './messages.js';
import { commandsIn, type Printed } from './printed.js';

const ONLY_PREPROCESSES = /^-(?:E|MM?|output=(?:prep|dep\b.*)|scan_depend\w*)$/;
const NAMES_ANOTHER_FILE = /^-(?:o|M[FTQ]|include|imacros|-preinclude)$/;
/** What comes before a folder in a word, if anything does. */
const INCLUDE_OPTION = /^(?:-I|--?include(?:_path)?=)/;
const INSTALLED = /^(?:[a-z]:)?\/(?:Program Files|Applications\/|opt\/|usr\/|ti\/|Keil|Renesas\/)|\/ti-cgt-/i;

export function readLog(file: string, text: string, project: Project): Build {
  const folder = path.dirname(realPath(file));
  const likely = likelyFolders([project.root, folder]);
  const unread: UserError[] = [];
  const compilations = commandsIn(text).flatMap((command) =>
    compilationsOf(command, directoryOf(command, likely, folder), (error) => unread.push(error)),
  );
  if (compilations.length === 0) throw unread[0] ?? new UserError(messages.noCommandsInLog, { file });
  const move = moveOf(compilations, project) ?? moveOfIncludes(compilations, project);
  return { file, kind: 'log', entries: entriesOf(compilations, move), move, notices: unread.map((it) => it.text) };
}

/** One for each source. `onUnread` is told of a response file that is missing, where no source is known without it. */
export function compilationsOf(
  { compiler, words }: Printed,
  directory: string,
  onUnread?: (error: UserError) => void,
): Compilation[] {
  let all = words;
  try {
    all = expandResponseFiles(words, placeAt(directory), compiler.vendor?.responseOptions);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // GCC's driver also links, from a list of objects that nothing here needs.
    if (compiler.vendor && sourcesIn(words).length === 0) onUnread?.(error);
  }
  if (all.some((word) => ONLY_PREPROCESSES.test(word))) return [];
  return sourcesIn(all).map((file) => ({ directory, file, arguments: all }));
}

function sourcesIn(words: readonly string[]): string[] {
  return words.filter(
    (word, at) =>
      sourceLanguage(word) !== undefined && !/^[-@]/.test(word) && !NAMES_ANOTHER_FILE.test(words[at - 1] ?? ''),
  );
}

/** Where the log does not tell, it is the first of the `likely` folders from which the command's files are found. */
function directoryOf({ directory = '.', compiler, words }: Printed, likely: readonly string[], home: string): string {
  if (isAbsolute(directory)) return directory;
  const responseFiles = responseFilesIn(words, compiler.vendor?.responseOptions);
  const sources = sourcesIn(words);
  const holderOf = (files: readonly string[]): string | undefined => {
    const relative = files.filter((file) => !isAbsolute(file));
    const holds = (folder: string): boolean =>
      relative.every((file) => findLoosely('/', asWritten(asWritten(folder, directory), file)));
    return relative.length > 0 ? likely.find(holds) : undefined;
  };
  return asWritten(holderOf([...responseFiles, ...sources]) ?? holderOf(sources) ?? home, directory);
}

/** Builds run at the top of a project, in a folder near it, or in an output folder that a fresh clone lacks. */
function likelyFolders(homes: readonly string[]): string[] {
  const inside = (home: string): string[] =>
    namesIn(home)
      .filter((name) => !name.includes('.'))
      .map((name) => path.join(home, name));
  const below = homes.flatMap(inside);
  const outputs = [...homes, ...below].map((folder) => path.join(folder, 'Debug'));
  return [...homes, ...outputs, ...below, ...below.flatMap(inside)];
}

/** Eclipse's IDEs name a source by a relative path, but the project's include folders by their absolute ones. */
function moveOfIncludes(compilations: readonly Compilation[], { root }: Project): Move | undefined {
  const named = compilations.flatMap(({ directory, arguments: words = [] }) =>
    words
      .flatMap((word, at) => (INCLUDE_OPTION.test(word) ? word.replace(INCLUDE_OPTION, '') || words[at + 1] : []))
      .flatMap((list = '') => list.split(','))
      .filter(isAbsolute)
      .map((folder) => asWritten(directory, folder)),
  );
  // An installed compiler or SDK has an `include` folder too, which must not pass for the project's.
  const missing = [...new Set(named)].filter((folder) => !INSTALLED.test(folder) && !fs.existsSync(folder));
  return inferMove(missing, root);
}
