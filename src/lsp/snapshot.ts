import path from 'node:path';
import { nameIn } from '../build/project.js';
import { digestOfFile } from '../engine/cache/disk.js';
import { readSourceText } from '../files/source-text.js';
import { UserError } from '../model/errors.js';
import type { SourceFile } from '../model/source.js';
import { TextFile } from '../model/text-file.js';

/** The texts of open files, by real path. */
export type Buffers = Readonly<Record<string, string>>;

const MARK = '\uFEFF';
const marked = new WeakSet<SourceFile>();

/** Some clients keep a byte-order mark in the text. escr's texts and offsets never have one. */
export function withoutMarks(buffers: Buffers): Buffers {
  return Object.fromEntries(Object.entries(buffers).map(([file, text]) => [file, withoutMark(text)]));
}

export function withoutMark(text: string): string {
  return text.startsWith(MARK) ? text.slice(1) : text;
}

/** The client's text of it has a byte-order mark, which takes a unit of the first line. */
export function hasMark(source: SourceFile): boolean {
  return marked.has(source);
}

/** A project's texts at one moment: the editor's where it has them, else the disk's, read when first asked for. */
export class Snapshot {
  private readonly sources = new Map<string, SourceFile | undefined>();

  /** With `digests`, a file on disk counts only if it is still what a run read. */
  constructor(
    readonly root: string,
    readonly buffers: Buffers,
    private readonly encoding?: string,
    private readonly digests?: ReadonlyMap<string, string>,
  ) {}

  pathOf(name: string): string {
    return path.resolve(this.root, name);
  }

  /** A file by the name that findings give it. */
  readonly source = (name: string): SourceFile | undefined => {
    if (!this.sources.has(name)) {
      const text = this.buffers[this.pathOf(name)] ?? this.read(name);
      const source = text === undefined ? undefined : TextFile.of(name, withoutMark(text));
      if (source && text?.startsWith(MARK)) marked.add(source);
      this.sources.set(name, source);
    }
    return this.sources.get(name);
  };

  /** A file that is open in neither is taken to be the same; changes on disk are noticed elsewhere. */
  agrees(other: Snapshot, name: string): boolean {
    const file = this.pathOf(name);
    return this.buffers[file] === other.buffers[file] || this.source(name)?.text === other.source(name)?.text;
  }

  /** The names of the files that the user has edited between the two. */
  differences(other: Snapshot): string[] {
    const names = Object.keys({ ...this.buffers, ...other.buffers }).map((file) => nameIn(this.root, file));
    return names.filter((name) => !this.agrees(other, name));
  }

  private read(name: string): string | undefined {
    const file = this.pathOf(name);
    const digest = this.digests?.get(name);
    if (digest !== undefined && digest !== digestOfFile(file)) return undefined;
    try {
      return readSourceText(file, { encoding: this.encoding }).text;
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }
}
