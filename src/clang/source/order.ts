/** The order in which the preprocessor reaches places in different files. */
import { groupBy } from '../../model/group-by.js';
import type { SourceFile } from '../../model/source.js';
import type { Point } from './files.js';
import type { IncludeEvent } from './inclusions.js';

export class ReadingOrder {
  /** For each file, the offsets of the `#include`s that first lead to it. */
  private readonly paths = new Map<SourceFile, readonly number[]>();

  /** A precompiled file is put where the unit would have entered it, and nowhere if it never would have. */
  constructor(main: SourceFile, events: readonly IncludeEvent[]) {
    const precompiled = groupBy(
      events.filter(({ isPrecompiled }) => isPrecompiled),
      ({ at }) => at.file,
    );
    const enter = ({ at, included }: IncludeEvent): void => {
      if (!included || this.paths.has(included.file)) return;
      this.paths.set(included.file, [...this.pathTo(at.file), offsetOf(at)]);
      precompiled.get(included.file)?.forEach(enter);
    };
    this.paths.set(main, []);
    for (const event of events) if (!event.isPrecompiled || !event.includer) enter(event);
  }

  reaches(file: SourceFile): boolean {
    return this.paths.has(file);
  }

  isBefore(a: Point, b: Point): boolean {
    return this.compare(a, b) < 0;
  }

  compare(a: Point, b: Point): number {
    if (a.file === b.file) return offsetOf(a) - offsetOf(b);
    const [toA, toB] = [this.pathTo(a.file), this.pathTo(b.file)];
    for (let i = 0; i <= toA.length && i <= toB.length; i++) {
      const difference = (toA[i] ?? offsetOf(a)) - (toB[i] ?? offsetOf(b));
      if (difference !== 0) return difference;
    }
    return toA.length - toB.length;
  }

  private pathTo(file: SourceFile): readonly number[] {
    return this.paths.get(file) ?? [];
  }
}

/** The compiler's own text comes before all else. */
function offsetOf({ file, offset }: Point): number {
  return file.path === '' ? -1 : offset;
}
