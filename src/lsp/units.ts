/** Chooses the one unit through which an open file is checked. */
import { isStandaloneHeader, sourceLanguage } from '../build/file-kinds.js';
import { IncludeGraph } from '../build/include-graph.js';
import { planBuild, type BuildPlan } from '../build/plan.js';
import { fileIdentifier, nameIn } from '../build/project.js';
import type { PreparedCheck } from '../check.js';
import type { CompileCommand } from '../model/command.js';
import type { Inspection } from './inspection.js';

const graphs = new WeakMap<PreparedCheck, IncludeGraph>();

/** Nothing for a file that is not checked: C, excluded or not code. `whole` tells which unit includes what. */
export async function planFor(file: string, check: PreparedCheck, whole?: Inspection): Promise<BuildPlan | undefined> {
  const { plan, request, setup } = check;
  if (fileIdentifier(setup.project)(file, false).origin !== 'project') return undefined;
  const own = plan.commands.find((command) => command.file === file);
  if (own) return own.language === 'c++' ? partial([own], []) : undefined;
  if (sourceLanguage(file) === 'c') return undefined;

  // The engine checks the header alone should the unit turn out not to include it.
  const alone = plan.headers.filter((command) => command.file === file);
  const includer = includerOf(
    file,
    alone.length > 0 ? plan.commands : [...plan.commands, ...plan.headers],
    check,
    whole,
  );
  if (includer || alone.length > 0) return partial(includer ? [includer] : [], alone);
  if (!sourceLanguage(file) && !isStandaloneHeader(file)) return undefined;

  // The build leaves it out. As with `escr check FILE`, it borrows its neighbour's flags.
  const borrowed = await planBuild({ ...request, project: { ...request.project, paths: [file] } });
  return { ...borrowed, isPartial: true };
}

/** One unit is never the whole program, so nothing is called unused for what the others do. */
function partial(commands: readonly CompileCommand[], headers: readonly CompileCommand[]): BuildPlan {
  return { commands, headers, isPartial: true, isWidest: false, unlisted: [], notices: [] };
}

/** The first in path order, as in a whole run, but a unit that compiles comes before one that does not. */
function includerOf(
  file: string,
  units: readonly CompileCommand[],
  check: PreparedCheck,
  whole: Inspection | undefined,
): CompileCommand | undefined {
  const nameOf = (path: string): string => nameIn(check.convention.root, path);
  const failed = new Set(whole?.run.units.filter(({ status }) => status === 'failed').map((unit) => unit.file));
  const rank = (unit: CompileCommand): number => (unit.language === 'c' ? 2 : Number(failed.has(nameOf(unit.file))));
  const ranked = [0, 1, 2].flatMap((each) => units.filter((unit) => rank(unit) === each));
  const name = nameOf(file);
  return (
    ranked.find((unit) => whole?.reads.get(nameOf(unit.file))?.has(name)) ??
    ranked.find((unit) => graphOf(check).reach(unit.file, unit.arguments).files.has(file))
  );
}

function graphOf(check: PreparedCheck): IncludeGraph {
  const { plan, convention, setup } = check;
  let graph = graphs.get(check);
  if (!graph) {
    const planned = [...plan.commands, ...plan.headers].map(({ file }) => file);
    const files = new Set([...planned, ...Object.keys(setup.buffers ?? {})]);
    graphs.set(check, (graph = new IncludeGraph([...files], convention.encoding, setup.buffers)));
  }
  return graph;
}
