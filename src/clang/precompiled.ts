/** Standard headers that are parsed once for many units, and the proof that a unit reads the same with them. */
import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile, Span } from '../model/source.js';
import { isHarmlessHeader } from '../model/standard-headers.js';
import { isSkipped } from '../model/tokens.js';
import { translation } from './native/library.js';
import type { ClangUnit } from './unit.js';

/** Standard headers that a unit is expected to start with, and the run's folder for precompiling them. */
export interface Prefix {
  readonly headers: readonly string[];
  readonly folder: string;
}

/** Each unit that turns out not to fit is parsed twice, so a prefix that misfits this often is given up. */
const MOST_MISFITS = 2;

/** The workers of one run share a folder, in which the first to need a prefix builds it. */
export class Precompiled {
  private static readonly known = new Map<string, Precompiled>();
  private misfits = 0;
  private readonly mentions = new Map<string, boolean>();

  private constructor(
    readonly file: string,
    private readonly headers: readonly string[],
  ) {}

  /** Nothing while another worker is building it, or if it cannot be built. */
  static obtain({ headers, folder }: Prefix, flags: readonly string[], prelude = ''): Precompiled | undefined {
    // A remapping names a file of this worker's own.
    const key = hash('sha1', JSON.stringify([headers, prelude, flags.filter((flag) => !flag.includes(';'))]));
    const file = path.join(folder, `${key}.pch`);
    const known = Precompiled.known.get(key);
    const prefix = known?.file === file ? known : new Precompiled(file, headers);
    Precompiled.known.set(key, prefix);
    if (!fs.existsSync(prefix.file)) prefix.build(flags);
    return prefix.misfits < MOST_MISFITS && fs.existsSync(prefix.file) ? prefix : undefined;
  }

  private build(flags: readonly string[]): void {
    const source = `${this.file}.h`;
    try {
      fs.writeFileSync(source, this.headers.map((name) => `#include <${name}>\n`).join(''), { flag: 'wx' });
    } catch {
      return;
    }
    translation.precompile(source, [...flags, '-x', 'c++-header'], this.file);
  }

  /**
   * The unit was parsed with these headers moved to its start. That changes nothing if it includes them all itself,
   * and up to there it declares nothing, uses none of their macros and sets none that they look at.
   */
  fits(unit: ClangUnit | undefined): boolean {
    const fits = unit !== undefined && this.changesNothing(unit);
    if (!fits) this.misfits++;
    return fits;
  }

  private changesNothing(unit: ClangUnit): boolean {
    const own = unit.files;
    const isPrecompiled = (file: SourceFile | undefined): boolean =>
      file !== undefined && unit.precompiledFiles.has(file);
    // A header of the project may shadow a standard one.
    if (own.some(isPrecompiled) || unit.diagnostics.some(({ severity }) => severity !== 'warning')) return false;

    const awaited = new Set(this.headers);
    let end: Span | undefined;
    for (const { name, place, file } of unit.inclusions) {
      if (file?.origin === 'system' && !isHarmlessHeader(name)) return false;
      if (isPrecompiled(file)) awaited.delete(name);
      if (awaited.size === 0 && (end = place)) break;
    }
    if (!end || unit.declaresBefore(end)) return false;

    const isEarly = (span: Span): boolean => unit.isBefore(span, end);
    return own.every((file) => {
      if (!isEarly({ file, start: 0, end: 0 })) return true;
      const uses = file.expansions.filter(({ span }) => isEarly(span));
      const changes = file.directives.filter(
        (each) => (each.name === 'define' || each.name === 'undef') && isEarly(each) && !isSkipped(each),
      );
      return (
        !uses.some(({ definition }) => isPrecompiled(definition?.span.file)) &&
        !changes.some(({ operands }) => this.isMentioned(operands[0]?.text ?? '', unit))
      );
    });
  }

  private isMentioned(name: string, unit: ClangUnit): boolean {
    let isMentioned = this.mentions.get(name);
    if (isMentioned === undefined) {
      const word = new RegExp(`(?<!\\w)${name.replace(/\W/g, '.')}(?!\\w)`);
      isMentioned = [...unit.precompiledFiles].some(({ text }) => text.includes(name) && word.test(text));
      this.mentions.set(name, isMentioned);
    }
    return isMentioned;
  }
}
