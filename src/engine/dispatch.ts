/** Hands a run's units to an executor, or takes them from the cache. */
import fs from 'node:fs';
import { identityOf } from '../build/configurations.js';
import type { BuildPlan } from '../build/plan.js';
import { choosePrefixes } from '../build/prefixes/choose.js';
import { nameIn } from '../build/project.js';
import { ScratchFolder } from '../files/scratch.js';
import { append } from '../model/append.js';
import type { CompileCommand } from '../model/command.js';
import { groupBy } from '../model/group-by.js';
import type { Prefix } from '../model/prefix.js';
import type { Cache } from './cache/cache.js';
import { HeaderClaims } from './header-claims.js';
import { includedBy, rankOf, type Executor, type Rank, type Setup, type UnitResult } from './job.js';

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** The unit that has just ended. */
  readonly file: string;
  readonly isCached: boolean;
}

export interface RunOptions {
  readonly executor: Executor;
  onProgress?(progress: Progress): void;
  /** Sees each unit's result, with the command that gave it, which may be another configuration's. `isAlone` marks a header that no source includes. */
  onUnit?(result: UnitResult, command: CompileCommand, isAlone: boolean): void;
  /** The result of any header that is checked alone may be dropped later, so nothing is left to one. */
  readonly isShard?: boolean;
}

/** Checks the sources, then the headers that none of them included. A unit's result may come twice. */
export async function checkUnits(
  setup: Setup,
  { commands, headers }: Pick<BuildPlan, 'commands' | 'headers'>,
  cache: Cache | undefined,
  options: RunOptions,
): Promise<void> {
  let scratch: ScratchFolder | undefined;
  // A new object, which tells the executor that this is a new run.
  const dispatcher = new Dispatcher({ ...setup }, cache, options, () => (scratch ??= new ScratchFolder()).path);
  try {
    await dispatcher.checkAll(commands, false);
    await dispatcher.checkAll(
      headers.filter((header) => !dispatcher.hasIncluded(header)),
      true,
    );
  } finally {
    scratch?.remove();
  }
}

interface PlannedUnit {
  readonly command: CompileCommand;
  readonly rank: Rank;
  readonly isAlone: boolean;
}

/** Gets a result for each unit, such that every shared header is checked in one of them. */
class Dispatcher {
  private readonly claims = new HeaderClaims();
  private readonly included = new Set<string>();
  /** The results so far of each file that several configurations build. */
  private readonly twins = new Map<string, { command: CompileCommand; result: UnitResult }[]>();
  private done = 0;
  private total = 0;

  constructor(
    private readonly setup: Setup,
    private readonly cache: Cache | undefined,
    private readonly options: RunOptions,
    /** The folder for precompiled headers, which is made when it is first asked for. */
    private readonly folder: () => string,
  ) {}

  hasIncluded(header: CompileCommand): boolean {
    return this.included.has(this.nameOf(header));
  }

  async checkAll(commands: readonly CompileCommand[], isAlone: boolean): Promise<void> {
    const units = commands.map((command) => ({
      command,
      isAlone,
      rank: rankOf(this.nameOf(command), isAlone, command.configuration),
    }));
    this.total += units.length;
    const isChanged = ({ command }: PlannedUnit): boolean =>
      command.configuration === undefined && !this.cache?.hasUnit(command);
    // Workers start on those while the rest are read from the cache.
    const [, rest] = await Promise.all([
      this.execute(units.filter(isChanged)),
      Promise.resolve(units.filter((unit) => !isChanged(unit))).then((kept) =>
        kept.filter((unit) => !this.reuse(unit)),
      ),
    ]);
    // One configuration of each file goes first, since its result tells which others are alike.
    for (let left = rest; left.length > 0;) {
      const [now, later] = [new Map<string, PlannedUnit>(), [] as PlannedUnit[]];
      for (const unit of left.filter((each) => !this.reuse(each))) {
        if (now.has(unit.command.file)) later.push(unit);
        else now.set(unit.command.file, unit);
      }
      await this.execute([...now.values()]);
      left = later;
    }
    this.twins.clear();
    for (let owing; (owing = units.filter(({ rank }) => this.claims.isOwing(rank))).length > 0;) {
      this.total += owing.length;
      await this.execute(owing);
    }
  }

  /** Says whether another configuration or the cache had its result. */
  private reuse(unit: PlannedUnit): boolean {
    const { command } = unit;
    const twin = this.twins
      .get(command.file)
      ?.find(
        ({ command: other, result: { mentioned } }) =>
          mentioned && identityOf(other, mentioned) === identityOf(command, mentioned),
      );
    const result = twin?.result ?? this.cache?.loadUnit(command);
    if (result) this.take(unit, result, true, twin?.command);
    return result !== undefined;
  }

  private async execute(units: readonly PlannedUnit[]): Promise<void> {
    if (units.length === 0) return;
    const { executor } = this.options;
    const prefixes = choosePrefixes(units.map(({ command }) => command));
    const queue = scheduled(units, prefixes).values();
    const lane = async (): Promise<void> => {
      for (const unit of queue) {
        const prefix = prefixes.get(unit.command);
        const job = { command: unit.command, prefix: prefix && { ...prefix, folder: this.folder() } };
        const result = await executor.check(this.setup, job, (keys) => Promise.resolve(this.claim(unit, keys)));
        this.take(unit, result, false);
      }
    };
    const length = Math.min(executor.capacity, units.length);
    await Promise.all(Array.from({ length }, lane));
  }

  private claim({ rank, isAlone }: PlannedUnit, keys: readonly string[]): string[] {
    if (!(isAlone && this.options.isShard)) this.claims.claim(rank, keys);
    return keys.filter((key) => this.claims.canLeave(rank, key));
  }

  private take(unit: PlannedUnit, result: UnitResult, isCached: boolean, command = unit.command): void {
    const { configuration, file } = unit.command;
    if (configuration !== undefined && command === unit.command) append(this.twins, file, { command, result });
    for (const name of includedBy(result)) this.included.add(name);
    this.claim(unit, Object.keys(result.headers));
    this.claims.end(unit.rank, result);
    const outcome =
      configuration === undefined ? result.outcome : { ...result.outcome, configurations: [configuration] };
    this.options.onUnit?.({ ...result, outcome }, command, unit.isAlone);
    this.options.onProgress?.({ done: ++this.done, total: this.total, file: result.outcome.file, isCached });
  }

  private nameOf({ file }: CompileCommand): string {
    return nameIn(this.setup.project.root, file);
  }
}

/**
 * Path order first, so that shared headers are soon settled by the units that own them; then the largest first,
 * since a long unit that starts last would leave the other workers idle.
 */
function scheduled(units: readonly PlannedUnit[], prefixes: ReadonlyMap<CompileCommand, Prefix>): PlannedUnit[] {
  const ranked = units.toSorted((a, b) => (a.rank < b.rank ? -1 : 1));
  // The first unit of a prefix owns its headers, and would have to be parsed again if it found them precompiled.
  const byPrefix = groupBy(ranked, ({ command }) => JSON.stringify(prefixes.get(command)));
  const owners = new Set([...byPrefix.values()].map(([first]) => first));
  const early = new Set(ranked.filter((unit, i) => i < ranked.length / 2 || owners.has(unit)));
  const later = ranked
    .filter((unit) => !early.has(unit))
    .map((unit) => ({ unit, size: fs.statSync(unit.command.file, { throwIfNoEntry: false })?.size ?? 0 }))
    .sort((a, b) => b.size - a.size);
  return [...early, ...later.map(({ unit }) => unit)];
}
