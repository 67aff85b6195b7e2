/**
 * Checks one open file as it is typed. Only its unit is parsed; what the last whole run knew better is carried
 * along with the text.
 */
import type { BuildPlan } from '../build/plan.js';
import { nameIn } from '../build/project.js';
import type { PreparedCheck } from '../check.js';
import type { Assessment } from '../compliance/assessment.js';
import { activeRules } from '../engine/active-rules.js';
import { byPlace } from '../engine/findings.js';
import type { Executor } from '../engine/job.js';
import type { Finding } from '../model/finding.js';
import { Mover } from './changes.js';
import { hasFailed, hasRead, haveSameRules, inspect, type Inspection } from './inspection.js';
import { placeIn } from './positions.js';
import type { Project, WholeRun } from './project.js';
import { Snapshot, type Buffers } from './snapshot.js';
import { planFor } from './units.js';

export interface FileResult {
  /** As findings give it. */
  readonly name: string;
  /** Of this file alone. */
  readonly assessment: Assessment;
  readonly snapshot: Snapshot;
}

interface UnitRun extends Inspection {
  readonly plan: BuildPlan;
}

/** How a whole run differed from a run of the file's unit on the same texts. */
interface Corrections {
  readonly whole: WholeRun;
  readonly missed: readonly Finding[];
  readonly refuted: readonly Finding[];
}

interface Memory {
  unit?: UnitRun;
  corrections?: Corrections;
  /** What was found when the unit last compiled. */
  sound?: Pick<Inspection, 'check' | 'snapshot'> & { readonly findings: readonly Finding[] };
  last?: { readonly check: PreparedCheck; readonly whole?: WholeRun; readonly result: FileResult };
}

const placeKey = ({ rule, line, column, endLine, endColumn }: Finding): string =>
  [rule, line, column, endLine, endColumn].join();
const messageKey = (finding: Finding): string => `${placeKey(finding)} ${finding.kind} ${finding.message.en}`;
const fullKey = (finding: Finding): string => `${messageKey(finding)} ${finding.fix?.safety}`;

function without(findings: readonly Finding[], others: readonly Finding[], keyOf: typeof placeKey): Finding[] {
  const keys = new Set(others.map(keyOf));
  return findings.filter((finding) => !keys.has(keyOf(finding)));
}

export class FileChecker {
  private readonly name: string;

  constructor(
    readonly file: string,
    readonly project: Project,
    private readonly executor: Executor,
    private readonly memory: Memory = {},
  ) {
    this.name = nameIn(project.root, file);
  }

  /** For trying texts that the user has not typed. */
  fork(): FileChecker {
    return new FileChecker(this.file, this.project, this.executor, { ...this.memory });
  }

  /** Nothing for a file that is not checked. The same object as before if nothing that it rests on has changed. */
  async check(check: PreparedCheck, buffers: Buffers): Promise<FileResult | undefined> {
    const { memory, name } = this;
    const { whole } = this.project;
    const snapshot = new Snapshot(this.project.root, buffers, check.convention.encoding);
    const { last, unit: previous } = memory;
    const isUnedited = previous !== undefined && isCurrent(previous, snapshot);
    const isSameSetting = last?.check === check && last.whole === whole;
    if (isSameSetting && isUnedited && notesStand(last.result, snapshot)) return last.result;

    const plan = isSameSetting && previous ? previous.plan : await planFor(this.file, check, whole);
    if (!plan) return undefined;
    const isReusable = isUnedited && previous.check === check && isSamePlan(previous.plan, plan);
    const unit = isReusable ? previous : await this.inspect(check, plan, buffers, previous && !isUnedited);
    const corrections = whole && (await this.correctionsBy(whole, plan, [unit, previous]));
    const findings = this.combined(unit, corrections, snapshot);

    const gaps = unit.run.gaps.filter(({ file }) => file === name);
    const assessment = check.assess({ ...unit.run, files: [name], findings, gaps }, snapshot.source);
    const warnings = [...assessment.warnings.filter(({ file }) => file === name), ...this.unused(whole, snapshot)];
    const result = { name, snapshot, assessment: { ...assessment, warnings } };
    memory.unit = unit;
    memory.last = { check, whole, result };
    return result;
  }

  private async inspect(check: PreparedCheck, plan: BuildPlan, buffers: Buffers, isFleeting = false): Promise<UnitRun> {
    return { ...(await inspect(check, plan, { executor: this.executor, buffers, isFleeting })), plan };
  }

  private ownFindings({ run }: Inspection): Finding[] {
    return run.findings.filter(({ file }) => file === this.name);
  }

  private async correctionsBy(
    whole: WholeRun,
    plan: BuildPlan,
    atHand: readonly (UnitRun | undefined)[],
  ): Promise<Corrections | undefined> {
    const { memory } = this;
    if (memory.corrections?.whole === whole) return memory.corrections;
    if (!hasRead(whole, this.name) || !whole.snapshot.source(this.name)) return undefined;
    const alone =
      atHand.find((unit) => unit && haveSameRules(unit.check, whole.check) && isCurrent(unit, whole.snapshot)) ??
      (await this.inspect(whole.check, plan, whole.snapshot.buffers, true));
    const [all, own] = [this.ownFindings(whole), this.ownFindings(alone)];
    memory.sound = { check: whole.check, snapshot: whole.snapshot, findings: all };
    return (memory.corrections = { whole, missed: without(all, own, fullKey), refuted: without(own, all, fullKey) });
  }

  private combined(unit: UnitRun, corrections: Corrections | undefined, snapshot: Snapshot): Finding[] {
    const { memory } = this;
    const { check } = unit;
    let findings = this.ownFindings(unit);
    const add = (carried: readonly Finding[]): Finding[] => [...findings, ...without(carried, findings, placeKey)];
    if (corrections) {
      const mover = new Mover(corrections.whole.snapshot, snapshot);
      findings = without(findings, mover.moveFindings(corrections.refuted), messageKey);
      findings = add(mover.moveFindings(corrections.missed));
    }
    if (!hasFailed(unit.run)) memory.sound = { check, snapshot, findings };
    else if (memory.sound && haveSameRules(memory.sound.check, check)) {
      // Code is broken for most of the time that it is typed. The rules that cannot run then keep their last word.
      const running = activeRules(check.setup.selection).filter(({ rule }) => rule.despiteErrors && !rule.conclude);
      const kept = memory.sound.findings.filter(({ rule }) => !running.some(({ key }) => key === rule));
      findings = add(new Mover(memory.sound.snapshot, snapshot).moveFindings(kept));
    }
    return findings.toSorted(byPlace);
  }

  /** Only a whole run can tell that a comment waives nothing. */
  private unused(whole: WholeRun | undefined, snapshot: Snapshot): Assessment['warnings'] {
    if (!whole) return [];
    const mover = new Mover(whole.snapshot, snapshot);
    return whole.warnings
      .filter(({ file, kind }) => file === this.name && kind === 'unused')
      .flatMap((warning) => {
        const moved = mover.move(placeIn(whole.snapshot.source(warning.file), warning.file, warning.line));
        return moved ? { ...warning, line: moved.line } : [];
      });
  }
}

function isCurrent(unit: Inspection, snapshot: Snapshot): boolean {
  return !unit.snapshot.differences(snapshot).some((name) => hasRead(unit, name));
}

function isSamePlan(a: BuildPlan, b: BuildPlan): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The file is as it was, and so are the others that its notes point into. */
function notesStand({ name, assessment, snapshot }: FileResult, now: Snapshot): boolean {
  const edited = new Set(snapshot.differences(now));
  return !edited.has(name) && assessment.findings.every(({ notes }) => !notes.some(({ file }) => edited.has(file)));
}
