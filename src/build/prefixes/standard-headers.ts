/**
 * Picks, for units with the same flags, standard headers that are worth precompiling: those that all of them include,
 * in any header, before the source's own code. This is a forecast from the text; the front end holds it against
 * the real parse.
 */
import { realPath } from '../../files/folders.js';
import type { CompileCommand } from '../../model/command.js';
import { groupBy } from '../../model/group-by.js';
import { memoizeByValue } from '../../model/memoize.js';
import type { StandardHeaders } from '../../model/prefix.js';
import { heavyHeaders, isHarmlessHeader, orderFreeHeaders } from '../../model/standard-headers.js';
import { sourceLanguage } from '../file-kinds.js';
import { includedName, PIECE, roughText, type HeaderFinder } from './text.js';

/** Precompiling costs about what it saves in this many units. */
const BREAK_EVEN_UNITS = 3;
/** Clang's own limit. */
const DEEPEST_INCLUDE = 200;

interface Head {
  /** Those outside conditionals, the guard aside. */
  readonly includes: readonly string[];
  /** Nothing that ends the forecast follows them in this file. */
  readonly isWholeFile: boolean;
}

function readHead(file: string): Head {
  const isSource = sourceLanguage(file) !== undefined;
  const includes: string[] = [];
  let [depth, isFirst] = [0, true];
  for (const [, name, rest = '', code] of roughText(file).matchAll(PIECE)) {
    // A reserved name, or NDEBUG, is how code configures the library.
    const configures = depth <= 0 && (name === 'define' || name === 'undef') && /^(_\w+(?<!_H_*)|NDEBUG)\b/.test(rest);
    if (configures || (isSource && code !== undefined)) return { includes, isWholeFile: false };
    if (name === undefined) continue;
    if (name.startsWith('if') && !(isFirst && name === 'ifndef')) depth++;
    if (name === 'endif') depth--;
    if (name === 'include' && depth <= 0) includes.push(includedName(rest));
    isFirst = false;
  }
  return { includes, isWholeFile: true };
}

interface UnitForecast {
  readonly command: CompileCommand;
  readonly headers: ReadonlySet<string>;
  readonly entered: ReadonlySet<string>;
}

class Forecast {
  private readonly head = memoizeByValue(readHead);

  constructor(private readonly find: HeaderFinder) {}

  of(command: CompileCommand): UnitForecast {
    const found = new Set<string>();
    const entered = new Set<string>();
    /** Says whether the forecast goes on after the file. */
    const enter = (file: string, depth: number): boolean => {
      if (entered.size === entered.add(file).size) return true;
      const head = this.head(file);
      const passes = (written: string): boolean => {
        const name = written.slice(1);
        if (written.startsWith('<') && orderFreeHeaders.has(name)) found.add(name);
        if (written.startsWith('<') && isHarmlessHeader(name)) return true;
        const header = this.find(written, file)?.file;
        return header !== undefined && depth < DEEPEST_INCLUDE && enter(header, depth + 1);
      };
      return head.includes.every(passes) && head.isWholeFile;
    };
    enter(command.file, 0);
    return { command, headers: found, entered };
  }
}

/** Of units with the same flags, those that gain from it. */
export function chooseStandardHeaders(
  group: readonly CompileCommand[],
  find: HeaderFinder,
): Map<CompileCommand, StandardHeaders> {
  const forecast = new Forecast(find);
  const prefixes = new Map<CompileCommand, StandardHeaders>();
  const eligible = group.filter(
    ({ language, arguments: flags }) => language === 'c++' && !flags.some((flag) => /^-(include|imacros)/.test(flag)),
  );
  let units = eligible.length > BREAK_EVEN_UNITS ? eligible.map((command) => forecast.of(command)) : [];
  for (let headers; (headers = bestHeaders(units));) {
    const chosen = headers;
    const sharing = units.filter((unit) => chosen.every((name) => unit.headers.has(name)));
    const includers = [...(sharing[0]?.entered ?? [])].filter((file) =>
      sharing.every(({ entered }) => entered.has(file)),
    );
    const prefix = { kind: 'standard', headers, includers: includers.map(realPath) } as const;
    for (const { command } of sharing) prefixes.set(command, prefix);
    units = units.filter(({ command }) => !prefixes.has(command));
  }
  return prefixes;
}

/** Of the most common header, the two most common and so on, the set that saves most. */
function bestHeaders(units: readonly UnitForecast[]): string[] | undefined {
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
