/** Checks a planned build: from the cache where that holds, else through an executor. */
import fs from 'node:fs';
import type { BuildPlan } from '../build/plan.js';
import { choosePrefixes } from '../build/prefixes.js';
import { nameIn } from '../build/project.js';
import { withScratchFolder } from '../files/scratch.js';
import type { CompileCommand } from '../model/command.js';
import type { Run } from '../model/run.js';
import { Cache } from './cache/cache.js';
import { HeaderOwners } from './header-owners.js';
import { includedBy, type Executor, type Setup, type UnitResult } from './job.js';
import { Merger } from './merger.js';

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
  /** Sees each unit's result. */
  onUnit?(result: UnitResult, command: CompileCommand): void;
}

export async function runChecks(setup: Setup, plan: BuildPlan, options: RunOptions): Promise<Run> {
  const cache = cacheOf(setup);
  const unchanged = options.onUnit ? undefined : cache?.loadRun(plan);
  if (unchanged) return unchanged;

  const merger = new Merger();
  const kept = new Map<CompileCommand, string | undefined>();
  await checkUnits(setup, plan, cache, {
    ...options,
    onUnit(result, command) {
      merger.add(result);
      kept.set(command, result.cachedAs);
      options.onUnit?.(result, command);
    },
  });
  const run = merger.finish({ ...setup, root: setup.project.root }, plan);
  cache?.storeRun(plan, run, kept);
  cache?.prune();
  return run;
}

export function cacheOf(setup: Setup): Cache | undefined {
  return setup.cacheFolder === undefined ? undefined : new Cache(setup.cacheFolder, setup);
}

/** Checks the sources, then the headers that none of them included. A unit's result may come twice. */
export async function checkUnits(
  shared: Setup,
  { commands, headers }: Pick<BuildPlan, 'commands' | 'headers'>,
  cache: Cache | undefined,
  { executor, onProgress, onUnit }: RunOptions,
): Promise<void> {
  // A new object, which tells the executor that this is a new run.
  const setup = { ...shared };
  const nameOf = ({ file }: CompileCommand): string => nameIn(setup.project.root, file);
  const included = new Set<string>();
  let [done, total] = [0, 0];

  const checkAll = async (
    list: readonly CompileCommand[],
    owners: HeaderOwners | undefined,
    from: Cache | undefined,
  ): Promise<void> => {
    total += list.length;
    const take = (result: UnitResult, command: CompileCommand, isCached: boolean): void => {
      for (const file of includedBy(result)) included.add(file);
      owners?.add(result);
      onUnit?.(result, command);
      onProgress?.({ done: ++done, total, file: result.outcome.file, isCached });
    };
    const pending = list.filter((command) => {
      const cached = from?.loadUnit(command);
      if (cached) take(cached, command, true);
      return !cached;
    });
    const prefixes = choosePrefixes(owners ? pending : []);
    const queue = scheduled(pending, nameOf).values();
    const lane = async (folder: string): Promise<void> => {
      for (const command of queue) {
        const first = prefixes.get(command);
        const job = {
          command,
          prefix: first && { headers: first, folder },
          settled: owners?.settledBefore(nameOf(command)) ?? [],
        };
        take(await executor.check(setup, job), command, false);
      }
    };
    const lanes = Array.from({ length: Math.min(executor.capacity, pending.length) }, () => lane);
    if (lanes.length > 0) await withScratchFolder((folder) => Promise.all(lanes.map((each) => each(folder))));
  };

  const owners = new HeaderOwners();
  await checkAll(commands, owners, cache);
  const { owing } = owners;
  await checkAll(
    commands.filter((command) => owing.has(nameOf(command))),
    owners,
    undefined,
  );
  // These leave nothing to others, since `escr merge` may drop any of them.
  await checkAll(
    headers.filter((command) => !included.has(nameOf(command))),
    undefined,
    cache,
  );
}

/**
 * Path order first, so that shared headers are soon settled by the units that own them; then the largest first,
 * since a long unit that starts last would leave the other workers idle.
 */
function scheduled(commands: readonly CompileCommand[], nameOf: (command: CompileCommand) => string): CompileCommand[] {
  const units = commands
    .map((command) => ({
      command,
      name: nameOf(command),
      size: fs.statSync(command.file, { throwIfNoEntry: false })?.size ?? 0,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const later = units.splice(Math.ceil(units.length / 2)).sort((a, b) => b.size - a.size);
  return [...units, ...later].map(({ command }) => command);
}
