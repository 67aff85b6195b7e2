/** The folders in which a command has headers sought. */
import { realPath } from '../files/folders.js';
import type { CompileCommand } from '../model/command.js';
import { memoize } from '../model/memoize.js';
import { isWithin } from './project.js';

const FOLDER_FLAGS = new Set(['-I', '-iquote', '-isystem', '-idirafter']);
const SYSROOT = '--sysroot=';

interface IncludeFolder {
  readonly folder: string;
  readonly isSystem: boolean;
}

/** In the order of the arguments. */
export function includePath(args: readonly string[]): IncludeFolder[] {
  return args.flatMap((arg, at) => {
    const folder = FOLDER_FLAGS.has(arg) ? args[at + 1] : arg.startsWith('-I') ? arg.slice(2) : undefined;
    return folder === undefined ? [] : { folder, isSystem: arg === '-isystem' };
  });
}

export function includeFolders(args: readonly string[]): string[] {
  return includePath(args).map(({ folder }) => folder);
}

const realFolders = memoize((args: readonly string[]): IncludeFolder[] => {
  const roots = args.filter((arg) => arg.startsWith(SYSROOT)).map((arg) => arg.slice(SYSROOT.length));
  return [...includePath(args), ...roots.map((folder) => ({ folder, isSystem: true }))].map(({ folder, isSystem }) => ({
    folder: realPath(folder),
    isSystem,
  }));
});

/** The innermost folder of the include path that holds `file` is one of system headers. */
export function isInSystemFolder(file: string, { arguments: args }: CompileCommand, root: string): boolean {
  // A root this wide also holds the folders that Clang searches without being told.
  if (isWithin(root, '/usr/include')) return true;
  const holders = realFolders(args).filter(({ folder }) => isWithin(folder, file));
  const innermost = Math.max(...holders.map(({ folder }) => folder.length));
  return holders.some(({ folder, isSystem }) => folder.length === innermost && isSystem);
}
