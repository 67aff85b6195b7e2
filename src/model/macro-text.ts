/** Where a text may define macros. It takes no lexing, which a vendor's headers are too long for. */
import { append } from './append.js';
import type { SourceFile } from './source.js';

/** It also matches in comments. */
const DEFINE = /\bdefine(?:[ \t]|\\\s*?\n|\/\*[^]*?\*\/)+([\w$\x80-\uffff]+)/g;

/** The offsets of each name that follows a `define`. */
export type DefinedNames = ReadonlyMap<string, readonly number[]>;

/** Kept from unit to unit, since all include the same headers. */
const known = new Map<string, { readonly text: string; readonly names: DefinedNames }>();

/** The same object for as long as the text is the same. */
export function definedNamesIn({ path, text }: SourceFile): DefinedNames {
  const last = known.get(path);
  if (last?.text === text) return last.names;
  const names = new Map<string, number[]>();
  for (const { 0: whole, 1: name = '', index } of text.matchAll(DEFINE))
    append(names, name, index + whole.length - name.length);
  known.set(path, { text, names });
  return names;
}
