/** Checks a planned build: from the cache where that holds, else through an executor. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import type { BuildPlan } from '../build/plan.js';
import { choosePrefixes } from '../build/prefixes.js';
import { nameIn } from '../build/project.js';
import type { CompileCommand } from '../model/command.js';
import type { Run } from '../model/run.js';
import { Cache } from './cache/cache.js';
import type { Executor, Setup, UnitResult } from './job.js';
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
  /** Sees each unit's result. Its items may be incomplete. */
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

/** Checks the sources, then the headers that none of them included. */
export async function checkUnits(
  shared: Setup,
  { commands, headers }: Pick<BuildPlan, 'commands' | 'headers'>,
  cache: Cache | undefined,
  { executor, onProgress, onUnit }: RunOptions,
): Promise<void> {
  // A new object, which tells the executor that this is a new run.
  const setup = { ...shared };
  const run = randomUUID();
  const included = new Set<string>();
  let [done, total] = [0, 0];

  const checkAll = async (list: readonly CompileCommand[]): Promise<void> => {
    total += list.length;
    const prefixes = choosePrefixes(list === commands ? list.filter((command) => !cache?.holds(command)) : []);
    const queue = largestFirst(list).values();
    const lane = async (): Promise<void> => {
      for (const command of queue) {
        const cached = cache?.loadUnit(command);
        const headers = prefixes.get(command);
        const result = cached ?? (await executor.check(setup, command, headers && { headers, run }));
        for (const file of Object.keys(result.files)) included.add(file);
        onUnit?.(result, command);
        onProgress?.({ done: ++done, total, file: result.outcome.file, isCached: cached !== undefined });
      }
    };
    await Promise.all(Array.from({ length: Math.min(executor.capacity, list.length) }, lane));
  };

  await checkAll(commands);
  await checkAll(headers.filter(({ file }) => !included.has(nameIn(setup.project.root, file))));
}

/** A long unit that starts last would leave the other workers idle. */
function largestFirst(commands: readonly CompileCommand[]): CompileCommand[] {
  const sizes = new Map(commands.map((each) => [each, fs.statSync(each.file, { throwIfNoEntry: false })?.size ?? 0]));
  return commands.toSorted((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0));
}
