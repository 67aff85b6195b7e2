/** Checks a planned build. */
import { nameIn } from '../build/project.js';
import type { BuildPlan } from '../build/plan.js';
import type { CompileCommand } from '../model/command.js';
import type { Run } from '../model/run.js';
import type { Executor, Setup } from './job.js';
import { Merger } from './merger.js';

export async function runChecks(setup: Setup, plan: BuildPlan, executor: Executor): Promise<Run> {
  const merger = new Merger();
  const included = new Set<string>();
  const checkAll = async (commands: readonly CompileCommand[]): Promise<void> => {
    for (const command of commands) {
      const result = await executor.check(setup, command);
      for (const file of result.files) included.add(file);
      merger.add(result);
    }
  };
  await checkAll(plan.commands);
  await checkAll(plan.headers.filter(({ file }) => !included.has(nameIn(setup.project.root, file))));
  return merger.finish(setup, plan);
}
