/** The files of the open unit, and Clang's locations as offsets in them. */
import type { SourceText } from '../../model/command.js';
import type { SourceFile } from '../../model/source.js';
import { TextFile, type FileIdentity } from '../../model/text-file.js';
import { indexFrom } from '../../model/tokens.js';
import type { Pointer, RawLocation } from '../native/abi.js';
import { clang, translation } from '../native/library.js';
import { byteOffsetMapper } from './offsets.js';
import { UnitFile } from './unit-file.js';

/** How the front end learns about files from the rest of the program. */
export interface FileHost {
  /** The front end's memory, for one run, of the headers that it has precompiled. */
  readonly precompiledTexts: Map<string, string>;
  realPath(file: string): string;
  identify(realPath: string, isSystemHeader: boolean): FileIdentity;
  /** The decoded text of a file that is no system header. */
  read(realPath: string): SourceText;
}

export interface Point {
  readonly file: SourceFile;
  readonly offset: number;
}

export interface FileRecord {
  readonly handle: Pointer;
  /** The path by which Clang found it, links and all. */
  readonly reachedAs: string;
  /** In bytes, as Clang read it. */
  readonly size: number;
  readonly file: UnitFile;
  toOffset(byteOffset: number): number;
}

/** The locations of one inclusion of a file. */
interface Region {
  readonly start: RawLocation;
  readonly end: RawLocation;
  readonly record: FileRecord;
}

const NOWHERE: FileIdentity = { path: '', name: '<built-in>', origin: 'system', isHeader: true, isGenerated: false };

/** Text that is in no file: the compiler's own macros and those of the command line. */
export function builtInFile(text: string): TextFile {
  return new TextFile(NOWHERE, () => ({ text, encoding: 'utf-8' }));
}

export function isInMacro(raw: RawLocation): boolean {
  return raw >= 2 ** 31;
}

/** Clang hands out a unit's own locations from 0 up, and those that it loads from the top down. */
export function isPrecompiled(raw: RawLocation): boolean {
  return raw % 2 ** 31 >= 2 ** 31 - 2 ** 28;
}

export class FileTable {
  readonly nowhere: Point = { file: builtInFile(''), offset: 0 };
  private readonly records = new Map<Pointer, FileRecord>();
  private readonly regions: Region[] = [];
  private recent: Region | undefined;

  constructor(
    private readonly host: FileHost,
    private readonly mainPath: string,
  ) {}

  /** The files that a location or a lookup has named so far. */
  get known(): Iterable<FileRecord> {
    return this.records.values();
  }

  /** `start` is the location of the file's first byte, if the caller knows it; finding it is slow. */
  record(handle: Pointer, start?: RawLocation): FileRecord {
    let record = this.records.get(handle);
    if (!record) this.records.set(handle, (record = this.open(handle, start)));
    return record;
  }

  private open(handle: Pointer, start = translation.locationAt(handle, 0)): FileRecord {
    const reachedAs = translation.fileName(handle);
    const file = this.host.realPath(reachedAs);
    if (isPrecompiled(start) && clang.isInSystemHeader(start) > 0) return this.openPrecompiled(handle, reachedAs, file);
    const bytes = translation.fileContents(handle);
    const size = bytes.length;
    // Asked at the end, so that `#pragma GCC system_header` counts.
    const isSystem = file !== this.mainPath && clang.isInSystemHeader(start && start + size) > 0;
    const identity = this.host.identify(file, isSystem);
    if (identity.origin === 'system') {
      const read = (): SourceText => ({ text: bytes.toString('latin1'), encoding: 'latin1' });
      return { handle, reachedAs, size, file: new UnitFile(identity, read), toOffset: (offset) => offset };
    }
    const source = new UnitFile(identity, () => this.host.read(file));
    const markBytes = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
    let mapper: FileRecord['toOffset'] | undefined;
    return {
      handle,
      reachedAs,
      size,
      file: source,
      toOffset: (offset) => (mapper ??= byteOffsetMapper(source.text, markBytes))(offset),
    };
  }

  /** Clang would read each of these from disk again for every unit. */
  private openPrecompiled(handle: Pointer, reachedAs: string, file: string): FileRecord {
    const { precompiledTexts } = this.host;
    const text = precompiledTexts.get(file) ?? translation.fileContents(handle).toString('latin1');
    precompiledTexts.set(file, text);
    const source = new UnitFile(this.host.identify(file, true), () => ({ text, encoding: 'latin1' }));
    return { handle, reachedAs, size: text.length, file: source, toOffset: (offset) => offset };
  }

  /** The inclusion that holds a location outside any macro. Once it is known, this takes no native call. */
  regionOf(raw: RawLocation): Region | undefined {
    if (this.recent && this.recent.start <= raw && raw <= this.recent.end) return this.recent;
    const index = indexFrom(this.regions, raw + 1);
    const before = this.regions[index - 1];
    if (before && raw <= before.end) return (this.recent = before);
    const { file: handle, offset } = clang.fileLocation(raw);
    if (!handle) return undefined;
    const start = raw - offset;
    const record = this.record(handle, start);
    this.recent = { start, end: start + record.size, record };
    this.regions.splice(index, 0, this.recent);
    return this.recent;
  }

  readSkippedRanges(): void {
    for (const { begin, end } of translation.skippedRanges()) {
      const region = isPrecompiled(begin) ? undefined : this.regionOf(begin);
      if (!region || region.record.file.origin === 'system') continue;
      const { file, toOffset } = region.record;
      const ranges = file.skippedRanges.get(region.start) ?? [];
      ranges.push({
        file,
        start: toOffset(begin - region.start),
        end: toOffset(Math.min(end, region.end) - region.start),
      });
      file.skippedRanges.set(region.start, ranges);
    }
  }

  /** Where a reader finds a location: itself, the macro argument that has it, or the use of the macro. */
  point(raw: RawLocation): Point {
    if (isInMacro(raw)) return this.decomposed(clang.fileLocation(raw));
    const region = raw === 0 ? undefined : this.regionOf(raw);
    return region ? { file: region.record.file, offset: region.record.toOffset(raw - region.start) } : this.nowhere;
  }

  /** Where its token is spelled, which may be the body of a macro. */
  spelledPoint(raw: RawLocation): Point {
    return isInMacro(raw) ? this.decomposed(clang.spellingLocation(raw)) : this.point(raw);
  }

  private decomposed({ file: handle, offset }: { file: Pointer; offset: number }): Point {
    if (!handle) return this.nowhere;
    const record = this.record(handle);
    return { file: record.file, offset: record.toOffset(offset) };
  }
}
