/** Parses and checks units in this process. */
import { isMain } from '../analysis/names.js';
import { ClangCrash, Frontend, type ParsedUnit, type ParseHost } from '../clang/frontend.js';
import type { CompileCommand } from '../model/command.js';
import type { Declaration } from '../model/declarations.js';
import { UserError } from '../model/errors.js';
import { activeRules, type ActiveRule } from './active-rules.js';
import { compileErrors, crashed, failedUnit, isMissingInclude } from './failures.js';
import type { Executor, Setup, UnitResult } from './job.js';
import { Sources } from './sources.js';
import { UnitRules } from './unit-rules.js';

export class UnitChecker implements Executor {
  /** libclang crashed and recovered; the process should not be given more work. */
  isTainted = false;
  private frontend: Frontend | undefined;
  private current: { setup: Setup; sources: Sources; active: ActiveRule[] } | undefined;

  async check(setup: Setup, command: CompileCommand): Promise<UnitResult> {
    const frontend = (this.frontend ??= new Frontend(setup.install));
    if (this.current?.setup !== setup)
      this.current = { setup, sources: new Sources(setup), active: activeRules(setup.selection) };
    const { sources, active } = this.current;
    await Promise.all(active.map(({ rule, options }) => rule.prepare?.(options)));
    try {
      const host = sources.hostFor(command);
      const parsed = frontend.parse(
        command,
        host,
        active.flatMap(({ rule }) => rule.warnings ?? []),
      );
      return { ...checkParsed(parsed, { setup, command, host, active }), clangVersion: frontend.version };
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

interface Job {
  readonly setup: Setup;
  readonly command: CompileCommand;
  readonly host: ParseHost;
  readonly active: readonly ActiveRule[];
}

function checkParsed({ unit }: ParsedUnit, { setup, command, host, active }: Job): UnitResult {
  const errors = unit.diagnostics.filter(({ severity }) => severity !== 'warning');
  const soundness = errors.length === 0 ? 'sound' : errors.some(isMissingInclude) ? 'missing' : 'errors';
  const { main, language, standard, target, files } = unit;
  return {
    outcome: {
      file: main.name,
      status: soundness === 'sound' ? 'checked' : 'failed',
      errors: compileErrors(errors, main.isHeader),
      language,
      standard,
      target: target.triple,
      entry: command.entry,
    },
    files: files.map(({ name }) => name),
    definesMain: soundness === 'sound' && [...unit.declarations, ...unit.externalDeclarations].some(definesMain),
    notices: files.flatMap(({ path }) => host.read(path).notice ?? []),
    ...new UnitRules(unit, setup).run(active, soundness),
  };
}

function definesMain(declaration: Declaration): boolean {
  if (declaration.kind === 'linkageBlock') return (declaration.children as Declaration[]).some(definesMain);
  return (
    declaration.kind === 'function' && declaration.name === 'main' && isMain(declaration) && declaration.isDefinition
  );
}
