/** Parses and checks units in this process. */
import { isMain } from '../analysis/names.js';
import { ClangCrash, Frontend, type ParsedUnit, type ParseHost } from '../clang/frontend.js';
import type { CompileCommand } from '../model/command.js';
import type { Declaration } from '../model/declarations.js';
import { UserError } from '../model/errors.js';
import { activeRules, type ActiveRule } from './active-rules.js';
import { Cache } from './cache/cache.js';
import type { Stamp } from './cache/disk.js';
import { digestOf } from './cache/store.js';
import { compileErrors, crashed, failedUnit, isMissingInclude } from './failures.js';
import type { Executor, Prefix, Setup, UnitResult } from './job.js';
import { Sources } from './sources.js';
import { UnitRules } from './unit-rules.js';

export class UnitChecker implements Executor {
  readonly capacity = 1;
  /** libclang crashed and recovered; the process should not be given more work. */
  isTainted = false;
  private frontend: Frontend | undefined;
  private run: RunState | undefined;

  async check(setup: Setup, command: CompileCommand, prefix?: Prefix): Promise<UnitResult> {
    if (this.run?.setup !== setup) this.run = new RunState(setup);
    const { run } = this;
    const frontend = (this.frontend ??= new Frontend(setup.install));
    await Promise.all(run.active.map(({ rule, options }) => rule.prepare?.(options)));
    try {
      return run.check(frontend, command, prefix);
    } catch (error) {
      if (error instanceof UserError) return failedUnit(setup.project, command, { message: error.text });
      if (!(error instanceof ClangCrash)) throw error;
      this.isTainted = true;
      return failedUnit(setup.project, command, crashed('libclang'));
    } finally {
      if (!this.isTainted) frontend.close();
    }
  }
}

/** What the units of one run share. */
class RunState {
  readonly active: readonly ActiveRule[];
  private readonly sources: Sources;
  private readonly cache: Cache | undefined;

  constructor(readonly setup: Setup) {
    this.active = activeRules(setup.selection);
    this.sources = new Sources(setup);
    this.cache = setup.cacheFolder === undefined ? undefined : new Cache(setup.cacheFolder, setup, this.sources.disk);
  }

  check(frontend: Frontend, command: CompileCommand, prefix: Prefix | undefined): UnitResult {
    const host = this.sources.hostFor(command);
    const warnings = this.active.flatMap(({ rule }) => rule.warnings ?? []);
    const parsed = frontend.parse(command, host, { warnings, prefix });
    const result = { ...this.checkParsed(parsed, command, host), clangVersion: frontend.version };
    const isKept = this.cache && result.outcome.status === 'checked' && result.internalErrors.length === 0;
    const stamp = isKept ? this.stamp(parsed) : undefined;
    return stamp ? { ...result, cachedAs: this.cache?.storeUnit(command, result, stamp) } : result;
  }

  private checkParsed({ unit }: ParsedUnit, { entry }: CompileCommand, host: ParseHost): UnitResult {
    const errors = unit.diagnostics.filter(({ severity }) => severity !== 'warning');
    const soundness = errors.length === 0 ? 'sound' : errors.some(isMissingInclude) ? 'missing' : 'errors';
    const { main, language, standard, target, files } = unit;
    const status = soundness === 'sound' ? 'checked' : 'failed';
    return {
      outcome: {
        file: main.name,
        status,
        errors: compileErrors(errors, main.isHeader),
        language,
        standard,
        target: target.triple,
        entry,
      },
      files: Object.fromEntries(files.map(({ name, path }) => [name, this.sources.disk.digest(path)])),
      definesMain: soundness === 'sound' && [...unit.declarations, ...unit.externalDeclarations].some(definesMain),
      notices: files.flatMap(({ path }) => host.read(path).notice ?? []),
      ...new UnitRules(unit, this.setup).run(this.active, soundness),
    };
  }

  private stamp(parsed: ParsedUnit): Stamp | undefined {
    const { disk } = this.sources;
    const lookups = parsed.lookups();
    if (!lookups) return undefined;
    const files: Record<string, string> = {};
    for (const [file, bytes] of parsed.dependencies) files[file] = disk.digest(file, () => digestOf(bytes()));
    for (const { rule, options } of this.active) {
      for (const file of rule.inputs?.(options, parsed.unit, this.setup.project.root) ?? [])
        files[file] = disk.digest(file);
    }
    return { files, lookups, findable: disk.findable(lookups) };
  }
}

function definesMain(declaration: Declaration): boolean {
  if (declaration.kind === 'linkageBlock') return (declaration.children as Declaration[]).some(definesMain);
  return (
    declaration.kind === 'function' && declaration.name === 'main' && isMain(declaration) && declaration.isDefinition
  );
}
