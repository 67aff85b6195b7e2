/** clang-format and what goes with it, loaded only when a layout is to be checked. */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { format } from '@wasm-fmt/clang-format';
import type { diffArrays } from 'diff';
import type { parseAllDocuments } from 'yaml';

export interface Formatter {
  readonly format: typeof format;
  readonly diffArrays: typeof diffArrays;
  readonly parseAllDocuments: typeof parseAllDocuments;
}

/** Lines that are not laid out as they should be, in offsets of the file's text. */
export interface Difference {
  readonly start: number;
  readonly end: number;
  /** What is wrong with the first of them. */
  readonly fault:
    { readonly kind: 'braceBelow' | 'braceAttached' | 'other' } | { readonly kind: 'indent'; readonly margin: string };
  readonly edits: readonly { readonly start: number; readonly end: number; readonly text: string }[];
  /** The edits do more than move blanks and comments: they sort includes or add braces, say. */
  readonly changesCode: boolean;
}

export async function loadFormatter(): Promise<Formatter> {
  const [{ format, initSync }, { diffArrays }, { parseAllDocuments }] = await Promise.all([
    import('@wasm-fmt/clang-format/web'),
    import('diff'),
    import('yaml'),
  ]);
  // The entry for Node seeks the file beside its own code, which the build moves.
  initSync(fs.readFileSync(createRequire(import.meta.url).resolve('@wasm-fmt/clang-format/wasm')));
  return { format, diffArrays, parseAllDocuments };
}
