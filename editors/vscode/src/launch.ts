/** Decides which escr to run. Opening a folder that is not trusted must run nothing that came with it. */
import fs from 'node:fs';
import path from 'node:path';

export interface Surroundings {
  /** `escr.path`, which only the user can set. */
  readonly setting: string;
  readonly folders: readonly string[];
  readonly isTrusted: boolean;
  /** `PATH`. */
  readonly searchPath: string;
}

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** The `PATH` to run it with, on which its first line looks for Node. */
  readonly searchPath: string;
}

const IS_WINDOWS = process.platform === 'win32';
const SCRIPT = path.join('node_modules', 'escr', 'bin', 'escr.js');

export function findLaunch({ setting, folders, isTrusted, searchPath }: Surroundings): Launch | undefined {
  const isAllowed = (file: string): boolean =>
    path.isAbsolute(file) && (isTrusted || !folders.some((folder) => isWithin(folder, file)));
  const searched = searchPath.split(path.delimiter).filter(isAllowed);
  const onPath = (name: string): string | undefined =>
    searched.map((folder) => path.join(folder, name)).find((file) => isFile(file) && isAllowed(file));

  const own = folders.map((folder) => path.join(folder, SCRIPT)).find((file) => isTrusted && isFile(file));
  const found = setting || (own ?? onPath(IS_WINDOWS ? 'escr.cmd' : 'escr'));
  // npm's launcher for Windows would need a shell, so the script beside it is run.
  const program = found && /\.cmd$/i.test(found) ? path.join(path.dirname(found), SCRIPT) : found;
  if (!program || !path.isAbsolute(program) || !isFile(program)) return undefined;

  const isScript = program.endsWith('.js');
  const command = isScript ? onPath(IS_WINDOWS ? 'node.exe' : 'node') : program;
  return command ? { command, args: isScript ? [program] : [], searchPath: searched.join(path.delimiter) } : undefined;
}

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** As written, or with links resolved. */
function isWithin(folder: string, file: string): boolean {
  const spellings = (each: string): string[] => (fs.existsSync(each) ? [each, fs.realpathSync.native(each)] : [each]);
  const ways = spellings(folder).flatMap((from) => spellings(file).map((to) => path.relative(from, to)));
  return ways.some((way) => way.split(path.sep)[0] !== '..' && !path.isAbsolute(way));
}
