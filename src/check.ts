/** The way from a request to a verdict, which the command line, the language server and the library share. */
import fs from 'node:fs';
import path from 'node:path';
import { planConfigurations } from './build/configurations.js';
import type { BuildPlan, BuildRequest } from './build/plan.js';
import { findClang } from './clang/locate.js';
import { assess, type AssessInput, type Assessment } from './compliance/assess.js';
import { BASELINE_FILE } from './compliance/baseline-file.js';
import { chooseLanguages } from './compliance/languages.js';
import { loadDeviations } from './compliance/deviation-file.js';
import { loadConvention, selectRules, type Convention, type RuleSelection } from './convention/load.js';
import { strayGlobs } from './convention/stray-globs.js';
import type { Progress } from './engine/dispatch.js';
import type { Setup } from './engine/job.js';
import { runChecks } from './engine/run.js';
import { WorkerPool } from './engine/workers/pool.js';
import { realPath } from './files/folders.js';
import { cacheFolder } from './files/installation.js';
import { UserError } from './model/errors.js';
import { editionNames } from './model/languages.js';
import type { Run } from './model/run.js';
import type { Text } from './model/text.js';
import { halfWidth } from './model/typed.js';

export interface ProjectOptions {
  /** The folder that relative paths start from, and in or above which `escr.yaml` is sought. */
  readonly cwd?: string;
  /** Files and folders to check; `cwd` by default. */
  readonly paths?: readonly string[];
  /** A `compile_commands.json`, an IDE's project file, a folder with either, a build log, or a Makefile to dry-run. */
  readonly database?: string;
  /** The IDE project's configuration; by default its current one. */
  readonly configuration?: readonly string[];
  /** The convention's file. */
  readonly config?: string;
  readonly preset?: string;
  /** Just these rules or groups of rules, such as `R1.1.1`, `M3` or `P`. */
  readonly rules?: readonly string[];
  /** Compiler flags. */
  readonly flags?: readonly string[];
  /** The real compiler, to be asked for its target, headers and macros. */
  readonly compiler?: string;
  readonly targetPreset?: string;
  readonly jobs?: number;
  /** `false` neither reads nor writes the cache. */
  readonly cache?: boolean;
  /** Seconds for one unit; 120 by default. */
  readonly unitTimeout?: number;
  /** Megabytes for one unit; 4096 by default. */
  readonly unitMemory?: number;
  /** A git commit: only findings on lines changed since then are kept. */
  readonly since?: string;
  /** Only findings that show the program going wrong are kept. */
  readonly defects?: boolean;
  /** A baseline's path, or `false` for none; the project's `escr-baseline.json` by default. */
  readonly baseline?: string | false;
  onProgress?(progress: Progress): void;
}

export interface AssessOptions extends ProjectOptions {
  /** In place of the convention's rules. */
  readonly selection?: readonly RuleSelection[];
  /** Where the baseline is that the run is to make, if not in the usual place. */
  readonly ownBaseline?: string;
  /** In place of the one on disk. */
  readonly convention?: Convention;
  /** Texts in place of files on disk, by real path. */
  readonly buffers?: Setup['buffers'];
  /** Hears what must be said before the result, such as that libclang is being fetched. */
  tell?(message: Text): void;
}

export interface PreparedCheck {
  readonly convention: Convention;
  readonly setup: Setup;
  readonly plan: BuildPlan;
  /** Plans other paths, or with none the whole project, in every configuration. */
  planAll(paths: readonly string[]): Promise<BuildPlan>;
  /** Applies the project's deviations and baseline to a run. */
  assess(run: Run, source?: AssessInput['source']): Assessment;
}

const resultsFolder = (): string => path.join(cacheFolder(), 'results');

/** Reads the convention and the build. Bad input is refused here, before any unit is parsed. */
export async function prepareCheck(options: AssessOptions): Promise<PreparedCheck> {
  const cwd = realPath(path.resolve(options.cwd ?? '.'));
  const convention = options.convention ?? loadConvention({ ...options, cwd });
  const { root, exclude, generated, encoding, standard, entryPoints, concurrentEntryPoints } = convention;
  if (options.rules) selectRules(convention, options.rules);
  loadDeviations(root);

  const given = options.paths?.length ? options.paths : ['.'];
  const paths = [...new Set(given.map((each) => realPath(path.resolve(cwd, each))))];
  const project = { root, paths: paths.length === 1 && paths[0] === root ? [] : paths, exclude, generated, encoding };
  const { database, compiler, buffers, flags = [], targetPreset = convention.target } = options;
  const baseline = options.baseline || options.ownBaseline;
  const request = {
    project,
    cwd,
    database,
    conventionBuild: convention.build,
    lacksConvention: convention.file === undefined,
    compiler,
    flags,
    targetPreset,
    standard,
    buffers,
    conventionFlags: convention.flags,
    ...chooseLanguages(convention, baseline ? path.resolve(cwd, baseline) : path.join(root, BASELINE_FILE)),
  };
  const planned = await planConfigurations(configurationRequests(request, convention, options));
  const planAll: PreparedCheck['planAll'] = (some) => {
    const wanted = {
      ...options,
      configuration: [...Object.keys(convention.configurations ?? {}), ...(options.configuration ?? [])],
    };
    return planConfigurations(
      configurationRequests({ ...request, project: { ...project, paths: some } }, convention, wanted),
    );
  };
  const plan = { ...planned, notices: [...strayGlobs(convention), ...planned.notices] };
  const selection = options.selection ?? selectRules(convention, options.rules, plan.languages);
  if (options.rules) requireApplicable(selection, plan);
  const setup: Setup = {
    install: await findClang((message) => options.tell?.(message)),
    project,
    selection,
    settings: { entryPoints, concurrentEntryPoints },
    buffers,
    cacheFolder: options.cache === false ? undefined : resultsFolder(),
  };
  return { convention, setup, plan, planAll, assess: assessor(convention, selection, { ...options, cwd }) };
}

/** The request of each configuration that is named, else of each that the convention has, else of the one build. */
function configurationRequests(
  request: BuildRequest,
  { configurations = {} }: Convention,
  { configuration: named = [], targetPreset }: ProjectOptions,
): Map<string, BuildRequest> {
  const own = new Map(Object.entries(configurations));
  const names = named.length > 0 ? named : [...own.keys()];
  if (names.length === 0) return new Map([['', request]]);
  return new Map(
    names.map((typed) => {
      const name = own.has(halfWidth(typed)) ? halfWidth(typed) : typed;
      const { flags = [], target, build, configuration } = own.get(name) ?? { configuration: name };
      const variant: BuildRequest = {
        ...request,
        configuration,
        conventionConfigurations: [...own.keys()],
        conventionFlags: [...request.conventionFlags, ...flags],
        conventionBuild: build ?? request.conventionBuild,
        targetPreset: targetPreset ?? target ?? request.targetPreset,
      };
      return [name, variant];
    }),
  );
}

function requireApplicable(selection: readonly RuleSelection[], { commands, headers }: BuildPlan): void {
  const present = new Set([...commands, ...headers].map(({ language }) => language));
  if (selection.some(({ language }) => present.has(language))) return;
  const editions = [...present].map((language) => editionNames[language]).join(', ');
  throw new UserError({
    en: `none of the rules named applies here; the code is checked against ${editions}`,
    ja: `指定されたルールはどれも適用できません。このコードの検査に使うのは ${editions} です`,
  });
}

export function assessor(
  convention: Convention,
  selection: readonly RuleSelection[],
  options: ProjectOptions,
): PreparedCheck['assess'] {
  const { since, defects, cwd = '.' } = options;
  const baseline = options.baseline && path.resolve(cwd, options.baseline);
  return (run, source) => assess({ run, convention, selection, since, defects, baseline, source });
}

/** Calls `use` with a prepared check and workers for it, and ends the workers. */
export async function withCheck<Result>(
  options: AssessOptions,
  use: (check: PreparedCheck, pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool(options);
  try {
    // Where the cache can have nothing, workers are sure to be needed.
    if (options.cache === false || !fs.existsSync(resultsFolder())) pool.warm(options.paths?.length ? 1 : 2);
    return await use(await prepareCheck(options), pool);
  } finally {
    pool.close();
  }
}

export function assessProject(options: AssessOptions): Promise<Assessment> {
  const { onProgress } = options;
  return withCheck(options, async (check, executor) =>
    check.assess(await runChecks(check.setup, check.plan, { executor, onProgress })),
  );
}
