/** Standard headers that are parsed once for many units. */
import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Prefix } from '../model/command.js';
import { orderFreeHeaders } from '../model/standard-headers.js';
import { translation } from './native/library.js';
import { PrefixProof } from './prefix-proof.js';
import { LoadedFiles } from './source/files.js';
import type { ClangUnit } from './unit.js';

/** A prefix, and the run's folder for precompiling it. */
export interface PrefixRequest extends Prefix {
  readonly folder: string;
}

/** Each unit that turns out not to fit is parsed twice, so a prefix that misfits this often is given up. */
const MOST_MISFITS = 2;

/** The workers of one run share a folder, in which the first to have parsed one of a prefix's units builds it. */
export class Precompiled {
  private static readonly known = new Map<string, Precompiled>();
  readonly files = new LoadedFiles();
  private readonly proof = new PrefixProof();
  private misfits = 0;

  private constructor(
    readonly file: string,
    private readonly prefix: Prefix,
  ) {}

  /** `identity` is the same for units that Clang sets up alike. */
  static of({ folder, ...prefix }: PrefixRequest, identity: unknown): Precompiled {
    const key = hash('sha1', JSON.stringify([prefix, identity]));
    const file = path.join(folder, `${key}.pch`);
    const known = Precompiled.known.get(key);
    const precompiled = known?.file === file ? known : new Precompiled(file, prefix);
    Precompiled.known.set(key, precompiled);
    return precompiled;
  }

  get isUsable(): boolean {
    return this.misfits < MOST_MISFITS && fs.existsSync(this.file);
  }

  /** Unless another worker has begun. `model` shows the order of the headers, and which conditional ones count. */
  build(model: ClangUnit, flags: readonly string[]): void {
    const { headers, includers } = this.prefix;
    const names = model.inclusions.flatMap(({ name, includer, file }) => {
      const isShared = headers.includes(name) || includers.includes(includer.path);
      return isShared && file?.origin === 'system' && orderFreeHeaders.has(name) ? `#include <${name}>\n` : [];
    });
    const source = `${this.file}.h`;
    try {
      fs.writeFileSync(source, [...new Set(names)].join(''), { flag: 'wx' });
    } catch {
      return;
    }
    translation.precompile(source, [...flags, '-x', 'c++-header'], this.file);
  }

  /** Whether a unit that was parsed with these headers reads as it would without. */
  fits(unit: ClangUnit | undefined): boolean {
    const fits = unit !== undefined && this.proof.holdsFor(unit);
    if (!fits) this.misfits++;
    return fits;
  }
}
