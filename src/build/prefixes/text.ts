/** A quick look at sources and headers, for forecasts that the front end will hold against the real parse. */
import fs from 'node:fs';
import path from 'node:path';
import { MAX_SOURCE_BYTES, readBytes } from '../../files/source-text.js';
import { memoizeByValue } from '../../model/memoize.js';

/** A comment, a directive with its name and the rest, or a line's worth of code. */
export const PIECE =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|#[ \t]*(\w*)[ \t]*((?:\\\r?\n|\/\*[^]*?(?:\*\/|$)|.)*)|([^\s/](?:[^\n/]|\/(?!\*))*)/g;

/** Empty if it cannot be read; the unit then fails, and says why. */
export function roughText(file: string): string {
  try {
    return readBytes(file, MAX_SOURCE_BYTES)
      .toString('latin1')
      .replace(/^\xef\xbb\xbf/, '');
  } catch {
    return '';
  }
}

/** The operand of an `#include` without its closing mark, as in `<stdio.h`; empty where a macro gives it. */
export function includedName(rest: string): string {
  return /^[<"][^>"]*/.exec(rest)?.[0] ?? '';
}

/** The same for every `#include` of a text, whatever the conditionals say. */
export function includesIn(text: string): string[] {
  return [...text.matchAll(/^[ \t]*#[ \t]*include[ \t]*([<"][^>"\n]*)/gm)].map(([, name = '']) => name);
}

export interface FoundHeader {
  readonly file: string;
  /** It lies beside its includer, and not on the include path. */
  readonly isBeside: boolean;
}

export type HeaderFinder = (written: string, includer: string) => FoundHeader | undefined;

export function headerFinder(folders: readonly string[]): HeaderFinder {
  const isFile = memoizeByValue((file: string) => fs.existsSync(file) && fs.statSync(file).isFile());
  const onPath = memoizeByValue((name: string) => folders.map((folder) => path.resolve(folder, name)).find(isFile));
  return (written, includer) => {
    const name = written.slice(1);
    const [beside, found] = [path.resolve(path.dirname(includer), name), onPath(name)];
    if (written.startsWith('"') && beside !== found && isFile(beside)) return { file: beside, isBeside: true };
    return found === undefined ? undefined : { file: found, isBeside: false };
  };
}
