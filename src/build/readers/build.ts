/** What every reader of a build yields: for each source, the real compiler's command. */
import { realPath } from '../../files/folders.js';
import type { Text } from '../../model/text.js';
import { asWritten, inferMove, isWindowsPath, placeAt, type Move, type Place } from '../places.js';
import { isWithin, type Project } from '../project.js';
import { splitPosix, splitWindows } from '../words.js';

export interface Build {
  readonly file: string;
  readonly kind: 'database' | 'ide' | 'make' | 'log';
  readonly entries: readonly Entry[];
  /** Set when it was written for another copy of the project. */
  readonly move?: Move;
  /** The configuration that was read, where the file has any. */
  readonly configuration?: string;
  /** The other files that it was read from. */
  readonly inputs?: readonly string[];
  /** Folders of escr's declarations for headers that the IDE installs. They are searched last. */
  readonly standIns?: readonly string[];
  readonly notices?: readonly Text[];
}

export interface Entry {
  /** Its place in the build, from 1. */
  readonly number: number;
  /** Absolute, with links resolved. */
  readonly file: string;
  readonly output: string | undefined;
  readonly place: Place;
  /** Split on demand, since most entries of a large build are not the project's. */
  words(): readonly string[];
  /** The same for entries that differ only in the files that they read and write. */
  shape(): string;
}

/** An entry as a compilation database has it, perhaps in another machine's paths. */
export interface Compilation {
  readonly directory: string;
  readonly file: string;
  readonly command?: string;
  readonly arguments?: readonly string[];
  readonly output?: unknown;
}

const OWN_FILES = /[ \0]-(?:[co]|M[FT])[ \0][^-@\s\0"'][^\s\0"']*\.\w+(?=[ \0]|$)/g;

/** Where the project stood when the commands were written, unless that is where it stands now. */
export function moveOf(compilations: readonly Compilation[], project: Project): Move | undefined {
  const homes = [project.root, ...project.paths];
  const sources = compilations.map(({ directory, file }) => asWritten(directory, file));
  const isHere = sources.some((source) => homes.some((home) => isWithin(home, realPath(source))));
  return isHere ? undefined : inferMove(sources, project.root);
}

export function entriesOf(compilations: readonly Compilation[], move?: Move): Entry[] {
  const places = new Map<string, Place>();
  return compilations.map((entry, at): Entry => {
    const { directory, command = '' } = entry;
    const place = places.get(directory) ?? placeAt(directory, move);
    places.set(directory, place);
    const isWindows = place.isWindows || isWindowsPath(command.replace(/^"/, ''));
    return {
      number: at + 1,
      file: realPath(place.resolve(entry.file)),
      output: typeof entry.output === 'string' ? entry.output : undefined,
      place,
      words: () => entry.arguments ?? (isWindows ? splitWindows(command) : splitPosix(command)),
      shape: () => `${directory}\0${(entry.arguments?.join('\0') ?? command).replace(OWN_FILES, '')}`,
    };
  });
}
