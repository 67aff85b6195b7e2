/**
 * Tells when two units read a header alike, so that one of them can check it for both.
 *
 * A header's key covers the flags and, for each file of its context, what Clang read, skipped and found undefined in it.
 * Its context is all that it includes, and any file read before it that defines a macro or declares a name which
 * the context mentions and does not declare itself. A header whose context takes in the main file has no key.
 */
import type { ParsedUnit } from '../clang/frontend.js';
import type { RunReading } from '../clang/prefix/shared-run.js';
import type { FileRecord } from '../clang/source/files.js';
import type { UnitFile } from '../clang/source/unit-file.js';
import type { ClangUnit } from '../clang/unit.js';
import type { CompileCommand } from '../model/command.js';
import { groupBy } from '../model/group-by.js';
import type { Token } from '../model/source.js';
import { isSkipped } from '../model/tokens.js';
import { isIdle, mentionedVariables } from '../model/variables.js';
import { PASTING, wordsIn } from '../model/words.js';
import { digestOf, portableDigest } from './cache/store.js';

/** What every file mentions, and a using-directive declares. */
const ANY_NAME = '*';

/** It also matches in comments, which can only make a context larger. A vendor's headers are too long to lex. */
const MACRO_CHANGE = /#[ \t]*(?:define|undef)(?:\s|\\\r?\n|\/\*[^]*?\*\/)+([\w$]+)/g;

interface Offer {
  readonly name: string;
  readonly offset: number;
  readonly isMacro: boolean;
}

/** One file as one unit read it. The same object serves each unit that reads it so. */
interface Reading {
  readonly key: string;
  /** What is read twice, or inside a namespace, takes its meaning from the place. A guard may have skipped it again. */
  readonly isApart: boolean;
  /** Its code is a part of its includer's class, function or table, so neither can be checked without the other. */
  readonly isFragment: boolean;
  readonly mentions: ReadonlySet<string>;
  readonly offers: ReadonlyMap<string, readonly Offer[]>;
  readonly declares: ReadonlySet<string>;
  /** Which of its offers another file mentions. */
  readonly mentionedBy: Map<Reading, readonly Offer[]>;
}

function macrosChangedBy({ text }: UnitFile, isMain: boolean): Offer[] {
  const offers: Offer[] = [];
  for (const { 1: name = '', index: offset } of text.matchAll(MACRO_CHANGE)) {
    offers.push({ name, offset, isMacro: true });
    // Pasting can mention any macro. The main file's are held against that, since they are what differs between units.
    if (isMain) offers.push({ name: PASTING, offset, isMacro: true });
  }
  return offers;
}

const isCode = (token: Token): boolean => !token.directive && !isSkipped(token);

function timesSkippedWhole({ skippedRanges, tokens }: UnitFile): number {
  const [first, last] = [tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0];
  return [...skippedRanges.values()].filter(([range]) => range && range.start <= first && range.end >= last).length;
}

/** Files that one unit checks for all that have the same key. */
export interface SharedPart {
  readonly key: string;
  readonly files: readonly UnitFile[];
}

export class HeaderKeys {
  private readonly readings = new Map<string, Reading>();
  /** Units that have a run precompiled share its files. */
  private readonly runs = new WeakMap<RunReading['files'], readonly SharedPart[]>();

  /** They share the precompiled files themselves. */
  private readonly precompiled = new WeakMap<UnitFile, Reading>();

  constructor(private readonly root: string) {}

  of({ unit, run, looseFlags }: ParsedUnit, command: CompileCommand): SharedPart[] {
    const { language, arguments: flags, prelude, dialect } = command;
    const readings = new Map<UnitFile, Reading>();
    for (const record of unit.records.filter(({ file }) => file.origin !== 'system')) {
      const reading = this.precompiled.get(record.file) ?? this.read(record, unit);
      if (unit.prefix?.files.has(record.file)) this.precompiled.set(record.file, reading);
      readings.set(record.file, reading);
    }
    const fragments = unit.inclusions.filter(({ file }) => readings.get(file as UnitFile)?.isFragment);
    const joined = new Set(fragments.flatMap(({ includer, file }) => [includer, file]));
    const contexts = new Contexts(unit, readings);
    const settled = flags.filter((flag) => !isIdle(flag, command));
    const base = portableDigest([language, settled, looseFlags, prelude, dialect], this.root);
    const system = unit.records.map(({ file }) => file).filter(({ origin }) => origin === 'system');
    const keyOf = (name: string, files: readonly UnitFile[], beneath: readonly UnitFile[]): string => {
      // Configurations that differ in nothing which these files can name read them alike.
      const mentioned = mentionedVariables(command, command.variables?.length ? [...files, ...beneath] : []);
      const varying = flags.filter((flag) => isIdle(flag, command) && !isIdle(flag, command, mentioned));
      const keys = files.map((each) => readings.get(each)?.key).sort();
      return digestOf(`${base} ${name} ${portableDigest(varying, this.root)} ${keys.join()}`);
    };
    const partsAmong = (files: readonly UnitFile[], beneath: readonly UnitFile[]): SharedPart[] =>
      files.flatMap((file) => {
        const isApart = file.origin === 'project' && readings.get(file)?.isApart && !joined.has(file);
        const context = isApart ? contexts.of(file) : undefined;
        return context ? { key: keyOf(file.name, [...context], beneath), files: [file] } : [];
      });
    // In a run that place is the same for all, so what is left of it is one more part, external code included.
    const partsOfRun = ({ heads, files }: RunReading): SharedPart[] => {
      const own = unit.files.filter((file) => files.has(file));
      const beneath = system.filter((file) => files.has(file));
      const parts = partsAmong(own, beneath);
      const apart = new Set(parts.flatMap((part) => part.files));
      const key = keyOf(
        portableDigest(
          heads.map(({ path }) => path),
          this.root,
        ),
        own,
        beneath,
      );
      return [...parts, { key, files: own.filter((file) => !apart.has(file)) }];
    };
    const early = run ? (this.runs.get(run.files) ?? partsOfRun(run)) : [];
    if (run) this.runs.set(run.files, early);
    return [
      ...early,
      ...partsAmong(
        unit.files.filter((file) => !run?.files.has(file)),
        system,
      ),
    ];
  }

  private read({ file, bytes }: FileRecord, unit: ClangUnit): Reading {
    const isMain = file === unit.main;
    const outline = unit.outlineOf(file);
    const { timesEntered, skipKey, undefinedNames } = file;
    const { roots, enclosure } = outline;
    const key = digestOf(
      [file.name, digestOf(bytes), roots, enclosure, timesEntered, skipKey, undefinedNames].join(' '),
    );
    let reading = isMain ? undefined : this.readings.get(key);
    if (reading) return reading;
    const mentions = new Set(isMain ? [] : wordsIn(file)).add(ANY_NAME);
    const names = outline.names.map(({ name = ANY_NAME, offset }) => ({ name, offset, isMacro: name === ANY_NAME }));
    const declares = new Set(names.map(({ name }) => name));
    const isReadOnce = timesEntered === 1 || timesEntered - timesSkippedWhole(file) === 1;
    reading = {
      key,
      isApart: isReadOnce && enclosure !== undefined,
      isFragment: file.origin === 'project' && roots === 0 && file.tokens.some(isCode),
      mentions,
      declares,
      offers: groupBy([...names, ...macrosChangedBy(file, isMain)], ({ name }) => name),
      mentionedBy: new Map(),
    };
    if (!isMain) this.readings.set(key, reading);
    return reading;
  }
}

function offersAmong(offers: Reading['offers'], mentions: ReadonlySet<string>): Offer[] {
  const found: Offer[] = [];
  for (const name of offers.size < mentions.size ? offers.keys() : mentions)
    if (mentions.has(name)) found.push(...(offers.get(name) ?? []));
  return found;
}

/** The contexts of one unit's headers. */
class Contexts {
  private readonly included: ReadonlyMap<unknown, readonly { file: unknown }[]>;

  constructor(
    private readonly unit: ClangUnit,
    private readonly readings: ReadonlyMap<UnitFile, Reading>,
  ) {
    this.included = groupBy(unit.inclusions, ({ includer }) => includer);
  }

  of(header: UnitFile): Set<UnitFile> | undefined {
    const { unit, readings } = this;
    const end = { file: header, offset: Infinity };
    const context = new Set<UnitFile>();
    this.addWithIncludes(header, context);
    const own = [...context].map((file) => readings.get(file) as Reading);
    const isNeeded = (file: UnitFile, { name, offset, isMacro }: Offer): boolean =>
      (isMacro || !own.some(({ declares }) => declares.has(name))) && unit.order.isBefore({ file, offset }, end);
    for (const file of context) {
      if (file === unit.main) return undefined;
      for (const other of readings.keys()) {
        if (context.has(other) || !this.offered(other, file).some((offer) => isNeeded(other, offer))) continue;
        this.addWithIncludes(other, context);
      }
    }
    return context;
  }

  private addWithIncludes(first: UnitFile, context: Set<UnitFile>): void {
    const pending = [first];
    for (let file = pending.pop(); file; file = pending.pop()) {
      if (context.has(file) || !this.readings.has(file)) continue;
      context.add(file);
      for (const edge of this.included.get(file) ?? []) pending.push(edge.file as UnitFile);
    }
  }

  /** What `other` has that `file` mentions. */
  private offered(other: UnitFile, file: UnitFile): readonly Offer[] {
    const { offers, mentionedBy } = this.readings.get(other) as Reading;
    const reader = this.readings.get(file) as Reading;
    let found = mentionedBy.get(reader);
    if (!found) mentionedBy.set(reader, (found = offersAmong(offers, reader.mentions)));
    return found;
  }
}
