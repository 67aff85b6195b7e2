/** Parses and checks units in this process. */
import { isMain } from '../analysis/ast/names.js';
import { ClangCrash, Frontend, type ParsedUnit, type ParseHost } from '../clang/frontend.js';
import { SharedOutline } from '../clang/outline.js';
import { Misfit } from '../clang/prefix/contents.js';
import { salvage, type Salvaged } from '../clang/salvage/salvage.js';
import type { CompileCommand } from '../model/command.js';
import type { Declaration } from '../model/declarations.js';
import { UserError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import { memoizeByValue } from '../model/memoize.js';
import type { SourceFile } from '../model/source.js';
import { mentionedVariables } from '../model/variables.js';
import { activeRules, type ActiveRule } from './active-rules.js';
import { cacheOf, type Cache } from './cache/cache.js';
import type { Stamp } from './cache/disk.js';
import { digestOf } from './cache/store.js';
import { skippedLines } from './coverage.js';
import { compileErrors, crashed, failedUnit, isMissingInclude, unanalysedCode } from './failures.js';
import { HeaderKeys } from './header-keys.js';
import { InstalledLibraries } from './installed-library.js';
import { channels, type Claim, type Executor, type Job, type Setup, type UnitResult } from './job.js';
import { Sources } from './sources.js';
import { UnitRules, type Soundness } from './unit-rules.js';

/** Turning this off shows that shared headers and prefixes change no finding. */
const sharesWork = (): boolean => !process.env.ESCR_WHOLE_UNITS;

export class UnitChecker implements Executor {
  readonly capacity = 1;
  /** libclang crashed and recovered; the process should not be given more work. */
  isTainted = false;
  private frontend: Frontend | undefined;
  private run: RunState | undefined;

  async check(setup: Setup, job: Job, claim: Claim): Promise<UnitResult> {
    const { command } = job;
    if (this.run?.setup !== setup) this.run = new RunState(setup);
    const { run } = this;
    const frontend = (this.frontend ??= new Frontend(setup.install));
    await Promise.all(run.active.flatMap(({ rule, settings }) => settings.map((options) => rule.prepare?.(options))));
    try {
      return await run.check(frontend, job, claim);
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
  private readonly headerKeys: HeaderKeys;
  private readonly outlines = memoizeByValue<string, SharedOutline>(() => new SharedOutline());
  private readonly libraries: InstalledLibraries;
  private readonly cache: Cache | undefined;

  constructor(readonly setup: Setup) {
    this.active = activeRules(setup.selection);
    this.sources = new Sources(setup);
    this.headerKeys = new HeaderKeys(setup.project.root);
    this.libraries = new InstalledLibraries(this.sources);
    this.cache = cacheOf(setup, this.sources.disk);
  }

  async check(frontend: Frontend, { command, prefix }: Job, claim: Claim): Promise<UnitResult> {
    const request = sharesWork() ? prefix : undefined;
    try {
      return await this.attempt(frontend, { command, prefix: request }, claim);
    } catch (error) {
      if (!(error instanceof Misfit) || !request) throw error;
      return this.attempt(frontend, { command, prefix: { ...request, isUnwanted: true } }, claim);
    }
  }

  private async attempt(frontend: Frontend, job: Job, claim: Claim): Promise<UnitResult> {
    const { command, notices } = this.libraries.choose(frontend, job.command);
    const host = this.sources.hostFor(command);
    const warnings = this.active.flatMap(({ rule }) => rule.warnings ?? []);
    const parsed = frontend.parse(command, host, { warnings, prefix: job.prefix });
    const stamp = this.cache && this.stamp(parsed);
    const asParsed = await this.checkParsed({ parsed, omissions: [] }, command, host, claim);
    const isWorthSaving =
      asParsed.outcome.status === 'failed' &&
      !parsed.unit.main.isHeader &&
      !parsed.unit.diagnostics.some(isMissingInclude);
    const salvaged = isWorthSaving ? salvage(frontend, parsed.unit, command, host, warnings) : undefined;
    const best =
      salvaged && leavesCode(salvaged)
        ? joined(await this.checkParsed(salvaged, command, host, claim), asParsed)
        : asParsed;
    if (best === asParsed) parsed.precompile?.();
    const result = { ...best, notices: [...notices, ...best.notices], clangVersion: frontend.version };
    const isKept = stamp && result.internalErrors.length === 0;
    return isKept ? { ...result, cachedAs: this.cache?.storeUnit(job.command, result, stamp) } : result;
  }

  private async checkParsed(
    salvaged: Salvaged,
    command: CompileCommand,
    host: ParseHost,
    claim: Claim,
  ): Promise<UnitResult> {
    const { unit } = salvaged.parsed;
    const unanalysed = salvaged.omissions.map((omission) => unanalysedCode(omission, command));
    const errors = unit.diagnostics.filter(({ severity }) => severity !== 'warning');
    const soundness = errors.length === 0 ? 'sound' : errors.some(isMissingInclude) ? 'missing' : 'errors';
    const { main, language, standard, target, files } = unit.whole;
    const status = soundness === 'sound' ? 'checked' : 'failed';
    const read = unit.records.map(({ file }) => file);
    const systemHeaders = read.filter(
      ({ origin, path }) => origin === 'system' && host.identify(path, false).origin === 'project',
    );
    return {
      outcome: {
        file: main.name,
        status,
        errors: [
          ...compileErrors(errors, command),
          ...unanalysed.flatMap(({ isProject, error }) => (isProject ? error : [])),
        ],
        unanalysed: unanalysed.length > 0 ? unanalysed : undefined,
        language,
        standard,
        target: target.triple,
        entry: command.entry,
      },
      files: Object.fromEntries(files.map(({ name, path }) => [name, this.sources.disk.digest(path)])),
      skipped: Object.fromEntries(
        files.flatMap((file) => (file.skipped.length > 0 ? [[file.name, skippedLines(file)]] : [])),
      ),
      systemHeaders: systemHeaders.map(({ name }) => name),
      hiddenHeaders: systemHeaders
        .filter((file) => host.isOwnHeader?.(file.path) && holdsCode(file))
        .map(({ name }) => name),
      mentioned: mentionedVariables(command, read),
      definesMain: soundness === 'sound' && unit.roots.some(definesMain),
      notices: files.flatMap(({ path }) => host.read(path).notice ?? []),
      ...(await this.checkParts(salvaged, command, soundness, claim)),
    };
  }

  private async checkParts(
    { parsed, omissions }: Salvaged,
    command: CompileCommand,
    soundness: Soundness,
    claim: Claim,
  ): Promise<Pick<UnitResult, 'items' | 'headers' | 'internalErrors'>> {
    const { unit } = parsed;
    const rules = new UnitRules(
      this.setup,
      this.active,
      soundness,
      unit.whole.files.map(({ name }) => name),
      omissions.map(({ span }) => span),
    );
    const shared = soundness === 'sound' && sharesWork() ? this.headerKeys.of(parsed, command) : [];
    const keys = shared.map(({ key }) => key);
    for (const { key, files } of shared)
      for (const file of files) unit.shareOutline(file, this.outlines(key + file.name));
    // Later units learn of this one at once. It asks last, when earlier ones have had most time to speak.
    void claim(keys);
    const apart = new Set(shared.flatMap(({ files }) => files));
    const rest = unit.files.filter((file) => !apart.has(file));
    const items = rules.checkPart(shared.length === 0 ? unit.whole : unit.part(rest, true));
    const left = new Set(await claim(keys));
    const owned = shared.filter(({ key }) => !left.has(key));
    // Clang repeats no warning of a precompiled header, so the unit that checks one must parse it.
    if (owned.some(({ files: [file] }) => file && unit.prefix?.files.has(file))) throw new Misfit();
    const headers = shared.map(
      ({ key, files }) => [key, left.has(key) ? null : rules.checkPart(unit.part(files, false))] as const,
    );
    return { items, headers: Object.fromEntries(headers), internalErrors: rules.internalErrors };
  }

  private stamp(parsed: ParsedUnit): Stamp | undefined {
    const { disk } = this.sources;
    const lookups = parsed.lookups();
    if (!lookups) return undefined;
    const files: Record<string, string> = {};
    for (const [file, bytes] of parsed.dependencies) files[file] = disk.digest(file, () => digestOf(bytes));
    for (const { rule, settings } of this.active) {
      for (const file of settings.flatMap((options) => rule.inputs?.(options, parsed.unit.whole) ?? []))
        files[file] = disk.digest(file);
    }
    return { files, lookups, findable: disk.findable(lookups) };
  }
}

/** What a build makes to be precompiled only includes other files. */
function holdsCode({ tokens }: SourceFile): boolean {
  return tokens.some(({ directive }) => !directive || directive.name === 'define');
}

/** A source of which no function is left is a failed unit. */
function leavesCode({ parsed: { unit }, omissions }: Salvaged): boolean {
  const isOmitted = omissions.some(({ span }) => span.file === unit.main);
  return !isOmitted || unit.declared('function').some(({ span, body }) => span.file === unit.main && body);
}

/** Some errors are violations themselves, so what rules could say of the broken code stays. */
function joined(salvaged: UnitResult, broken: UnitResult): UnitResult {
  const { unanalysed = [] } = salvaged.outcome;
  const inBrokenCode = (broken.items[channels.findings] ?? []).filter((text) => {
    const { file, line } = JSON.parse(text) as Finding;
    return unanalysed.some((code) => code.file === file && code.line <= line && line <= code.endLine);
  });
  const findings = [...(salvaged.items[channels.findings] ?? []), ...inBrokenCode];
  return { ...salvaged, items: { ...salvaged.items, [channels.findings]: findings } };
}

function definesMain(declaration: Declaration): boolean {
  if (declaration.kind === 'linkageBlock') return (declaration.children as Declaration[]).some(definesMain);
  return (
    declaration.kind === 'function' && declaration.name === 'main' && isMain(declaration) && declaration.isDefinition
  );
}
