/**
 * Which unit's word counts for each shared header: the first in path order that reads it so. Others check it too
 * while they do not know of an earlier one, and their results are dropped, so timing and the cache change nothing.
 */
import type { UnitResult } from './job.js';

type Ranked = Pick<UnitResult, 'outcome' | 'headers'>;

export class HeaderOwners {
  /** For each key, the first unit known to read the header, and the first whose result has it checked. */
  private readonly readers = new Map<string, string>();
  private readonly checkers = new Map<string, string>();

  /** Gives the keys for which this result is now the one that counts. */
  add({ outcome: { file }, headers }: Ranked): string[] {
    const isFirst = (holders: Map<string, string>, key: string): boolean => {
      const holder = holders.get(key);
      return (holder === undefined || file <= holder) && Boolean(holders.set(key, file));
    };
    for (const key of Object.keys(headers)) isFirst(this.readers, key);
    return Object.keys(headers).filter((key) => headers[key] && isFirst(this.checkers, key));
  }

  /** The keys that a unit can leave to earlier ones. */
  settledBefore(file: string): string[] {
    return [...this.checkers].filter(([, checker]) => checker < file).map(([key]) => key);
  }

  /** The units whose cached result left a header to an earlier unit that no longer reads it. */
  get owing(): ReadonlySet<string> {
    return new Set(
      [...this.readers].filter(([key, reader]) => this.checkers.get(key) !== reader).map(([, reader]) => reader),
    );
  }
}
