/** A folder of entries that runs can share at once: each is written whole or not at all, and checked when read. */
import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const digestOf = (content: string | Uint8Array): string => hash('sha1', content, 'base64url');

/** The same wherever the project lies, so that shards from several checkouts agree. */
export function portableDigest(value: unknown, root: string): string {
  return digestOf(JSON.stringify(value).replaceAll(JSON.stringify(root).slice(1, -1), ''));
}

const DIGEST_LENGTH = digestOf('').length;
const HOUR = 3_600_000;

export class Store {
  constructor(readonly folder: string) {}

  /** Nothing for an entry that is missing or damaged. */
  read(name: string): Buffer | undefined {
    try {
      const file = path.join(this.folder, name);
      const entry = fs.readFileSync(file);
      const content = entry.subarray(DIGEST_LENGTH);
      if (entry.toString('latin1', 0, DIGEST_LENGTH) !== digestOf(content)) return undefined;
      this.touch(name);
      return content;
    } catch {
      return undefined;
    }
  }

  /** Marks an entry as used, so that it is pruned last. */
  touch(name: string): void {
    const now = new Date();
    attempt(() => fs.utimesSync(path.join(this.folder, name), now, now));
  }

  /** Writes an entry under its own digest, and gives that. */
  add(content: Uint8Array): string {
    const digest = digestOf(content);
    this.write(digest, content, digest);
    return digest;
  }

  /** A cache that cannot be written is only slow, so failure is silent. */
  write(name: string, content: Uint8Array, digest = digestOf(content)): void {
    const temporary = path.join(this.folder, `${name}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    attempt(() => {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      fs.writeFileSync(temporary, Buffer.concat([Buffer.from(digest), content]));
      fs.renameSync(temporary, path.join(this.folder, name));
    });
  }

  /** Removes the entries that were used longest ago until the rest fit, and what killed runs left behind. */
  prune(mostBytes: number): void {
    attempt(() => {
      const entries = fs.readdirSync(this.folder).flatMap((name) => {
        const file = path.join(this.folder, name);
        const stats = fs.statSync(file, { throwIfNoEntry: false });
        return stats?.isFile() ? { file, size: stats.size, used: stats.mtimeMs } : [];
      });
      let total = 0;
      for (const { file, size, used } of entries.sort((a, b) => b.used - a.used)) {
        const isDue = file.endsWith('.tmp') ? Date.now() - used > HOUR : (total += size) > mostBytes;
        if (isDue) fs.rmSync(file, { force: true });
      }
    });
  }
}

function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code) throw error;
  }
}
