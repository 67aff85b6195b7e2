import type { Directive, Inclusion, SourceFile, Span } from '../../model/source.js';
import { indexFrom } from '../../model/tokens.js';
import type { Cursor } from '../native/abi.js';
import { clang } from '../native/library.js';
import { isPrecompiled, type FileTable } from './files.js';

/** An `#include` in a file that is no system header. It is known without lexing that file. */
export class IncludeEdge implements Inclusion {
  constructor(
    private readonly cursor: Cursor,
    /** Empty, at the `#`. */
    readonly place: Span,
    readonly file: SourceFile | undefined,
  ) {}

  get includer(): SourceFile {
    return this.place.file;
  }

  /** Without its quotes or brackets. */
  get name(): string {
    return clang.spelling(this.cursor);
  }

  get directive(): Directive {
    const { directives } = this.includer;
    return directives[Math.max(0, indexFrom(directives, this.place.start + 1) - 1)] as Directive;
  }
}

/** In the preprocessor's order, each directive once. `standsFor` gives the real file behind a stand-in header. */
export function readIncludeEdges(
  files: FileTable,
  cursors: readonly Cursor[],
  standsFor: (file: SourceFile) => SourceFile | undefined,
): IncludeEdge[] {
  const edges = new Map<string, IncludeEdge>();
  for (const cursor of cursors) {
    const location = clang.location(cursor);
    const { file, offset } = isPrecompiled(location) ? files.nowhere : files.point(location);
    const key = `${offset} ${file.path}`;
    if (file.origin === 'system' || edges.has(key)) continue;
    const handle = clang.includedFile(cursor);
    const included = handle ? standsFor(files.record(handle).file) : undefined;
    edges.set(key, new IncludeEdge(cursor, { file, start: offset, end: offset }, included));
  }
  return [...edges.values()];
}
