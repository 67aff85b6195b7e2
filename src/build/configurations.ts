/** Plans the variants of one firmware as one build. */
import type { CompileCommand } from '../model/command.js';
import { groupBy } from '../model/group-by.js';
import { isIdle, macroOf } from '../model/variables.js';
import { planBuild, type BuildPlan, type BuildRequest } from './plan.js';

/** `requests` are by the name of their configuration. */
export async function planConfigurations(requests: ReadonlyMap<string, BuildRequest>): Promise<BuildPlan> {
  if (requests.size === 1) return planBuild([...requests.values()][0] as BuildRequest);
  const plans = await Promise.all([...requests].map(([variant, request]) => planBuild({ ...request, variant })));
  const [first] = plans as [BuildPlan];
  const commands = groupBy(
    plans.flatMap((plan) => plan.commands),
    ({ file }) => file,
  );
  const passedOver = plans.map((plan) => new Set(plan.unchecked.map(({ file }) => file)));
  const unchecked = first.unchecked.filter(({ file }) => passedOver.every((files) => files.has(file)));
  const unlisted = first.unlisted.filter((file) => plans.every((plan) => plan.unlisted.includes(file)));
  return {
    commands: [...commands.keys()].sort().flatMap((file) => withVariables(commands.get(file) ?? [])),
    headers: firstOfEach(
      plans.flatMap((plan) => plan.headers),
      ({ file }) => file,
    ),
    configurations: [...requests.keys()],
    languages: first.languages,
    unchecked,
    unlisted,
    isPartial: plans.some(({ isPartial }) => isPartial) || unlisted.length > 0,
    isWidest: unlisted.length === 0 && [...requests.values()].every(({ project }) => project.paths.length === 0),
    assembly: first.assembly,
    buildFiles: [...new Set(plans.flatMap((plan) => plan.buildFiles))],
    notices: firstOfEach(
      plans.flatMap((plan) => plan.notices),
      ({ en }) => en,
    ),
  };
}

function firstOfEach<Item>(items: readonly Item[], key: (item: Item) => string): Item[] {
  return [...groupBy(items, key).values()].map(([first]) => first as Item);
}

function withVariables(commands: readonly CompileCommand[]): CompileCommand[] {
  const settings = commands.map((command) => groupBy(command.arguments.filter(macroOf), macroOf));
  const names = new Set(settings.flatMap((each) => [...each.keys()] as string[]));
  const variables = [...names].filter((name) => new Set(settings.map((each) => each.get(name)?.join(' '))).size > 1);
  return commands.map((command) => ({ ...command, variables: variables.sort() }));
}

/** The same for commands that Clang parses alike, given which of their `variables` the code can name. */
export function identityOf(command: CompileCommand, mentioned: readonly string[]): string {
  const { file, language, prelude, dialect } = command;
  const flags = command.arguments.filter((flag) => !isIdle(flag, command, mentioned));
  return JSON.stringify([file, language, prelude, dialect, flags]);
}
