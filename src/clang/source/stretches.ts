/**
 * Clang's record of the preprocessor, split by file. Nearly all of its many thousand entries are in system headers,
 * so they are placed by bisection and looked at only when a question needs them.
 */
import type { Cursor } from '../native/abi.js';
import { CursorKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import type { FileTable, Region } from './files.js';

/** Definitions, uses and at most one `#include`, the last, that follow one another in one file. */
export interface Stretch {
  /** Missing for the compiler's own text. */
  readonly region: Region | undefined;
  readonly cursors: readonly Cursor[];
}

/** `entries` are in the preprocessor's order. */
export function splitByFile(entries: readonly Cursor[], files: FileTable): Stretch[] {
  const stretches: Stretch[] = [];
  const regionAt = (index: number): Region | undefined => files.regionOf(clang.location(entries[index] as Cursor));
  // Up to the next `#include`, files only end, so a file that is left does not come back.
  const split = (from: number, last: number): void => {
    const lastRegion = regionAt(last);
    for (let start = from; start <= last;) {
      const region = start === last ? lastRegion : regionAt(start);
      let end = region === lastRegion ? last + 1 : start + 1;
      for (let beyond = last; end < beyond;) {
        const middle = (end + beyond) >>> 1;
        if (regionAt(middle) === region) end = middle + 1;
        else beyond = middle;
      }
      stretches.push({ region, cursors: entries.slice(start, end) });
      start = end;
    }
  };
  let from = 0;
  for (let i = 0; i < entries.length; i++) {
    if ((entries[i] as Cursor).kind !== CursorKind.Inclusion && i < entries.length - 1) continue;
    split(from, i);
    from = i + 1;
  }
  return stretches;
}
