/**
 * Picks, for units with the same flags, standard headers that are worth precompiling: those that all of them include
 * before their first declaration. This is a forecast from the text; the front end holds it against the real parse.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { CompileCommand } from '../model/command.js';
import { groupBy } from '../model/group-by.js';
import { heavyHeaders, isHarmlessHeader, orderFreeHeaders } from '../model/standard-headers.js';
import { includeFolders } from './loose-includes.js';

/** Precompiling costs about what it saves in this many units. */
const BREAK_EVEN_UNITS = 3;
const HEAD_BYTES = 64 * 1024;
/** A run of blanks, a comment or a directive. */
const LEADING = /\s+|\/\/.*|\/\*[^]*?\*\/|#[ \t]*(\w*)[ \t]*((?:\\\r?\n|\/\*[^]*?\*\/|.)*)/y;

interface Head {
  /** Those outside conditionals, the guard aside. */
  readonly includes: readonly string[];
  /** Nothing that ends the forecast follows them in this file. */
  readonly isWholeFile: boolean;
}

function readHead(file: string): Head {
  const bytes = Buffer.allocUnsafe(HEAD_BYTES);
  const descriptor = fs.openSync(file, 'r');
  const length = fs.readSync(descriptor, bytes);
  fs.closeSync(descriptor);
  const text = bytes.toString('latin1', 0, length).replace(/^\xef\xbb\xbf/, '');
  const includes: string[] = [];
  let [depth, at, isFirst] = [0, 0, true];
  for (let match; (LEADING.lastIndex = at), (match = LEADING.exec(text)); at = LEADING.lastIndex) {
    const [, name, rest = ''] = match;
    if (name === undefined) continue;
    // A reserved name, or NDEBUG, is how code configures the library.
    if (name === 'undef' || (name === 'define' && /^(_\w+(?<!_H_*)|NDEBUG)\b/.test(rest))) break;
    if (name.startsWith('if') && !(isFirst && name === 'ifndef')) depth++;
    if (name === 'endif') depth--;
    if (name === 'include' && depth <= 0) includes.push(/^[<"][^>"]*/.exec(rest)?.[0] ?? '');
    isFirst = false;
  }
  return { includes, isWholeFile: at === text.length && length < HEAD_BYTES };
}

class Forecast {
  private readonly heads = new Map<string, Head | undefined>();

  private head(file: string): Head | undefined {
    if (!this.heads.has(file)) {
      try {
        this.heads.set(file, fs.statSync(file).isFile() ? readHead(file) : undefined);
      } catch {
        this.heads.set(file, undefined);
      }
    }
    return this.heads.get(file);
  }

  leadingHeaders(command: CompileCommand): Set<string> {
    const folders = includeFolders(command.arguments);
    const found = new Set<string>();
    const entered = new Set<string>();
    /** Says whether the forecast goes on after the file. */
    const enter = (file: string): boolean => {
      if (entered.size === entered.add(file).size) return true;
      const head = this.head(file);
      const passes = (written: string): boolean => {
        const name = written.slice(1);
        if (written.startsWith('<') && orderFreeHeaders.has(name)) found.add(name);
        if (written.startsWith('<') && isHarmlessHeader(name)) return true;
        const places = written.startsWith('"') ? [path.dirname(file), ...folders] : folders;
        const header = places.map((folder) => path.resolve(folder, name)).find((each) => this.head(each));
        return header !== undefined && enter(header);
      };
      return head !== undefined && head.includes.every(passes) && head.isWholeFile;
    };
    enter(command.file);
    return found;
  }
}

/** The headers to precompile for each unit that gains from it. */
export function choosePrefixes(commands: readonly CompileCommand[]): Map<CompileCommand, readonly string[]> {
  const forecast = new Forecast();
  const prefixes = new Map<CompileCommand, readonly string[]>();
  const eligible = commands.filter(
    ({ language, arguments: flags }) => language === 'c++' && !flags.some((flag) => /^-(include|imacros)/.test(flag)),
  );
  for (const group of groupBy(eligible, (each) => JSON.stringify([each.arguments, each.prelude])).values()) {
    let units =
      group.length > BREAK_EVEN_UNITS
        ? group.map((command) => ({ command, headers: forecast.leadingHeaders(command) }))
        : [];
    for (let prefix = bestPrefix(units); prefix; prefix = bestPrefix(units)) {
      const chosen = prefix;
      for (const { command, headers } of units)
        if (chosen.every((name) => headers.has(name))) prefixes.set(command, chosen);
      units = units.filter(({ command }) => !prefixes.has(command));
    }
  }
  return prefixes;
}

/** Of the most common header, the two most common and so on, the set that saves most. */
function bestPrefix(units: readonly { headers: ReadonlySet<string> }[]): string[] | undefined {
  const byName = groupBy(
    units.flatMap(({ headers }) => [...headers]),
    (name) => name,
  );
  const names = [...byName].sort(([a, x], [b, y]) => y.length - x.length || (a < b ? -1 : 1)).map(([name]) => name);
  let best: { prefix: string[]; gain: number } | undefined;
  let sharing = units;
  let heavy = 0;
  names.forEach((name, i) => {
    sharing = sharing.filter(({ headers }) => headers.has(name));
    heavy += Number(heavyHeaders.has(name));
    // Heavy headers share most of what they include, so each further one adds less.
    const gain = (sharing.length - BREAK_EVEN_UNITS) * Math.log1p(heavy);
    if (gain > 0 && gain >= (best?.gain ?? 0)) best = { prefix: names.slice(0, i + 1), gain };
  });
  return best?.prefix;
}
