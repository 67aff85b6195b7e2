/** Turns the paths that a build wrote, perhaps on another machine, into paths on this one. */
import fs from 'node:fs';
import path from 'node:path';
import { inCaseOnDisk, realPath } from '../files/folders.js';
import { findLoosely } from './loose-includes.js';

/** Where a command ran. */
export interface Place {
  /** Its words are quoted as on Windows. */
  readonly isWindows: boolean;
  /** The absolute path that a path in the command stands for. */
  resolve(written: string): string;
}

/** The project stood at `from`, written with `/`, when the build was configured; now it is at `to`. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

/** It starts with a drive or a server. CMake writes a server as `//name`, which on POSIX may be a folder of the root. */
export function isWindowsPath(written: string): boolean {
  const server = /^\/(\/[^\\/]+)[\\/]/.exec(written)?.[1];
  if (server) return process.platform === 'win32' || !fs.existsSync(server);
  return /^(?:[a-z]:[\\/]|\\\\)/i.test(written);
}

/** On either kind of machine. */
export function isAbsolute(written: string): boolean {
  return isWindowsPath(written) || written.startsWith('/');
}

/** An absolute path with `/`, in the terms of the machine that wrote it. */
export function asWritten(directory: string, written: string): string {
  const isWindows = isWindowsPath(directory) || isWindowsPath(written);
  if (isWindows) return path.win32.resolve(directory, written).replaceAll('\\', '/');
  return path.posix.resolve(directory, written.replaceAll('\\', '/'));
}

export function placeAt(directory: string, move?: Move): Place {
  const resolved = new Map<string, string>();
  const resolve = (written: string): string => {
    const absolute = asWritten(directory, written);
    if (move && `${absolute}/`.toLowerCase().startsWith(`${move.from}/`.toLowerCase())) {
      const rest = absolute.slice(move.from.length + 1);
      return findLoosely(move.to, rest) ?? path.join(move.to, rest);
    }
    if (fs.existsSync(absolute)) return inCaseOnDisk(path.normalize(absolute));
    // Behind a link, `..` leads elsewhere than its text says.
    const physical = realPath(`${directory}/${written}`);
    return fs.existsSync(physical) ? physical : (findLoosely('/', absolute) ?? path.resolve('/', absolute));
  };
  return {
    isWindows: isWindowsPath(directory),
    resolve(written) {
      const found = resolved.get(written) ?? resolve(written);
      resolved.set(written, found);
      return found;
    },
  };
}

/** The move that finds most of `files`, as `asWritten` gives them, under `root`. */
export function inferMove(files: readonly string[], root: string): Move | undefined {
  const votes = new Map<string, number>();
  const step = Math.ceil(files.length / 200);
  for (const file of files.filter((_, at) => at % step === 0)) {
    const parts = file.split('/');
    const at = parts.findIndex((_, start) => start > 0 && findLoosely(root, parts.slice(start).join('/')));
    if (at < 0) continue;
    const from = parts.slice(0, at).join('/');
    votes.set(from, (votes.get(from) ?? 0) + 1);
  }
  const [best] = [...votes].sort((a, b) => b[1] - a[1]);
  return best && { from: best[0], to: root };
}
