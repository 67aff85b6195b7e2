/**
 * Who checks each shared header: the first unit in rank that reads it so. Others check it too while they do not know
 * of an earlier one, and the merger drops their results, so timing and the cache change nothing.
 */
import type { Rank, UnitResult } from './job.js';

export class HeaderClaims {
  private readonly readers = new Map<string, Set<Rank>>();
  private readonly claimed = new Map<Rank, readonly string[]>();
  private readonly left = new Map<Rank, readonly string[]>();

  /** The unit answers for these keys, in place of any that it claimed before. */
  claim(rank: Rank, keys: readonly string[]): void {
    for (const key of this.claimed.get(rank) ?? []) this.readers.get(key)?.delete(rank);
    for (const key of keys) this.readers.set(key, (this.readers.get(key) ?? new Set<Rank>()).add(rank));
    this.claimed.set(rank, keys);
  }

  canLeave(rank: Rank, key: string): boolean {
    for (const reader of this.readers.get(key) ?? []) if (reader < rank) return true;
    return false;
  }

  /** Notes what a unit's result leaves to others. */
  end(rank: Rank, { headers }: UnitResult): void {
    this.left.set(
      rank,
      Object.keys(headers).filter((key) => !headers[key]),
    );
  }

  /** It left a header to a unit that has since failed or, where the result is from the cache, dropped the header. */
  isOwing(rank: Rank): boolean {
    return this.left.get(rank)?.some((key) => !this.canLeave(rank, key)) ?? false;
  }
}
