/** Between the client's addresses and real paths, and which project a file belongs to. */
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isStandaloneHeader, sourceLanguage } from '../build/file-kinds.js';
import { isWithin } from '../build/project.js';
import { findConventionFile } from '../convention/find.js';
import { realPath } from '../files/folders.js';

export interface Home {
  readonly root: string;
  /** Set for a file that belongs to no project, and so is checked without its neighbours. */
  readonly loneFile?: string;
}

/** With links resolved as far as the path exists. Nothing for an address that is no file's. */
export function fileOf(uri: string): string | undefined {
  const written = writtenPath(uri);
  return written && resolved(written);
}

function writtenPath(uri: string): string | undefined {
  try {
    return path.resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

function resolved(file: string): string {
  const folder = path.dirname(file);
  return folder === file ? file : realPath(path.join(resolved(folder), path.basename(file)));
}

export class Folders {
  /** The real path of each workspace folder by the path that the client knows. */
  private readonly folders = new Map<string, string>();

  change(added: readonly string[], removed: readonly string[] = []): void {
    for (const folder of removed.flatMap((uri) => writtenPath(uri) ?? [])) this.folders.delete(folder);
    for (const folder of added.flatMap((uri) => writtenPath(uri) ?? [])) this.folders.set(folder, resolved(folder));
  }

  /** Through the client's own path to the folder, or it would open a second copy of the file. */
  uriOf(file: string): string {
    const [written, real] = this.innermost(file) ?? [file, file];
    return pathToFileURL(path.join(written, path.relative(real, file))).href;
  }

  /** Nothing for a header outside every project: it is a library's, opened to be read. */
  homeOf(file: string): Home | undefined {
    const convention = findConventionFile(path.dirname(file));
    const root = convention ? path.dirname(convention) : this.innermost(file)?.[1];
    if (root) return { root };
    const isOwn = sourceLanguage(file) !== undefined || (isStandaloneHeader(file) && this.folders.size === 0);
    return isOwn ? { root: path.dirname(file), loneFile: file } : undefined;
  }

  private innermost(file: string): [string, string] | undefined {
    return [...this.folders].filter(([, real]) => isWithin(real, file)).sort((a, b) => b[1].length - a[1].length)[0];
  }
}
