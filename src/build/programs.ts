/** Finds programs, and decides which of them may be run. A repository's own never may. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { realPath } from '../files/folders.js';
import { isWithin } from './project.js';

export class Programs {
  readonly #foreign: readonly string[];
  #searchPath: readonly string[] | undefined;

  /** `checked` are the files and folders that came with the code: the project, the paths given, the database's folder. */
  constructor(checked: readonly string[]) {
    this.#foreign = checked.map((file) => outermostRepository(realPath(file)));
  }

  /** `PATH` without relative folders and those of the project, such as the `node_modules/.bin` that npm adds. */
  get searchPath(): readonly string[] {
    return (this.#searchPath ??= pathFolders().filter((folder) => path.isAbsolute(folder) && this.isTrusted(folder)));
  }

  /** Neither it, nor its folder, nor what a link makes of either came with the code. */
  isTrusted(file: string): boolean {
    const places = [file, realPath(path.dirname(file)), realPath(file)];
    return !places.some((place) => this.#foreign.some((folder) => isWithin(folder, place)));
  }

  /** The program at an absolute path, or of that name on the search path, if it may be run. */
  findTrusted(program: string): string | undefined {
    const found = findProgram(program, this.searchPath);
    // A path through /proc or /dev can mean another file to the process that runs it.
    const pinned = found && path.join(realPath(path.dirname(found)), path.basename(found));
    return found && pinned && this.isTrusted(found) && this.isTrusted(pinned) ? pinned : undefined;
  }
}

export function findProgram(program: string, folders: readonly string[] = pathFolders()): string | undefined {
  const files = path.isAbsolute(program) ? [program] : folders.map((folder) => path.resolve(folder, program));
  // Windows calls every file executable, but starts no `.cmd` or shell script without a shell.
  const needsSuffix = process.platform === 'win32' && !/\.exe$/i.test(program);
  return files.map((file) => (needsSuffix ? `${file}.exe` : file)).find(isExecutable);
}

function pathFolders(): string[] {
  return (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** A project may be one folder of a repository. A home folder kept in Git holds the user's own tools. */
function outermostRepository(start: string): string {
  const home = os.homedir();
  let outermost = start;
  for (let folder = start; folder !== home && folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, '.git'))) outermost = folder;
  }
  return outermost;
}
