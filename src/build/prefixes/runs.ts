/** Finds, for units with the same flags, the runs of includes that they begin with and that are worth precompiling. */
import { realPath } from '../../files/folders.js';
import type { CompileCommand } from '../../model/command.js';
import { memoizeByValue } from '../../model/memoize.js';
import type { SharedInclude, SharedRun } from '../../model/prefix.js';
import { heavyHeaders } from '../../model/standard-headers.js';
import { includedName, includesIn, PIECE, roughText, type HeaderFinder } from './text.js';

/** Precompiling a run, and reading it into each worker, costs what parsing it this often does. */
const BREAK_EVEN_UNITS = 4;
/** Weights are bytes of source. Loading precompiled headers at all costs about as much as this. */
const LOADING_WEIGHT = 20_000;
const [SYSTEM_WEIGHT, HEAVY_WEIGHT] = [10_000, 300_000];
/** Conditions are not weighed, and a vendor's header may name one for each device. */
const MOST_WEIGHED = 1_500_000;
const LONGEST_RUN = 40;

/** The includes that come before all else in a file but its guard, and in C its wrapping for C++. */
function leadingIncludes(file: string, isC: boolean): string[] {
  const includes: string[] = [];
  let [directives, isForCxx] = [0, false];
  for (const [, name, rest = '', code] of roughText(file).matchAll(PIECE)) {
    if (name === undefined && (code === undefined || isForCxx)) continue;
    const isGuard = name === ['ifndef', 'define'][directives++] || (name === 'pragma' && rest.startsWith('once'));
    if (isForCxx ? name === 'endif' : isC && name === 'ifdef' && rest.startsWith('__cplusplus')) isForCxx = !isForCxx;
    else if (name === 'include' && !isForCxx && includedName(rest)) includes.push(includedName(rest));
    else if (!isGuard) break;
  }
  return includes;
}

interface Step {
  readonly include: SharedInclude;
  /** Its path, or else its name. */
  readonly key: string;
}

/** A run, with the longer ones that begin with it. */
interface Branch {
  readonly steps: readonly Step[];
  readonly units: CompileCommand[];
  readonly next: Map<string, Branch>;
}

interface Choice {
  readonly gain: number;
  /** Shorter runs before the longer ones that take units from them. */
  readonly branches: readonly Branch[];
}

export interface ChosenRun {
  readonly run: SharedRun;
  /** The names of the standard headers that it may lead to. */
  readonly reaches: ReadonlySet<string>;
}

export class Runs {
  private readonly leading: (file: string) => readonly Step[];
  private readonly scan = memoizeByValue((file: string) => {
    const text = roughText(file);
    return { size: text.length, steps: includesIn(text).map((name) => this.step(name, file)) };
  });
  private readonly reach = memoizeByValue((branch: Branch) => this.weigh(branch.steps));

  constructor(
    private readonly group: readonly CompileCommand[],
    private readonly find: HeaderFinder,
  ) {
    const isC = group[0]?.language === 'c';
    this.leading = memoizeByValue((file: string) => leadingIncludes(file, isC).map((name) => this.step(name, file)));
  }

  choose(): Map<CompileCommand, ChosenRun> {
    const chosen = new Map<CompileCommand, ChosenRun>();
    if (this.group.length <= BREAK_EVEN_UNITS) return chosen;
    for (const branch of this.best(this.tree(), LOADING_WEIGHT, new Map()).branches) {
      const run = { kind: 'run', includes: branch.steps.map(({ include }) => include) } as const;
      const reaches = new Set(this.reach(branch).keys());
      for (const unit of branch.units) chosen.set(unit, { run, reaches });
    }
    return chosen;
  }

  private step(written: string, includer: string): Step {
    const name = written.slice(1);
    const found = this.find(written, includer);
    if (!found) return { key: name, include: { name } };
    const file = this.realPath(found.file);
    const [spelled, isAngled] = [found.isBeside ? found.file : name, written.startsWith('<')];
    return { key: file, include: { name: spelled, file, isQuoted: !isAngled } };
  }

  private readonly realPath = memoizeByValue(realPath);

  /** A unit often begins with a header of its own, which in turn begins with what all share. */
  private stepsOf(file: string, isShared: (key: string) => boolean, met = new Set<string>()): Step[] {
    const steps: Step[] = [];
    for (const step of this.leading(file)) {
      if (met.size === met.add(step.key).size || met.size > LONGEST_RUN) continue;
      if (!step.include.file || isShared(step.key)) steps.push(step);
      else return [...steps, ...this.stepsOf(step.include.file, isShared, met)];
    }
    return steps;
  }

  private tree(): Branch {
    const readers = new Map<string, number>();
    for (const { file } of this.group) {
      const reached = new Set([file]);
      for (const each of reached)
        for (const { include } of reached.size > LONGEST_RUN ? [] : this.leading(each))
          reached.add(include.file ?? file);
      for (const each of reached) readers.set(each, (readers.get(each) ?? 0) + 1);
    }
    const root: Branch = { steps: [], units: [], next: new Map() };
    for (const unit of this.group) {
      let branch = root;
      for (const step of this.stepsOf(unit.file, (key) => (readers.get(key) ?? 0) > BREAK_EVEN_UNITS)) {
        const next: Branch = branch.next.get(step.key) ?? {
          steps: [...branch.steps, step],
          units: [],
          next: new Map(),
        };
        branch.next.set(step.key, next);
        (branch = next).units.push(unit);
      }
    }
    return root;
  }

  /** Of the runs that extend a branch, given the weight that its units are already spared. */
  private best(branch: Branch, spared: number, known: Map<Branch, Map<number, Choice>>): Choice {
    const cached = known.get(branch)?.get(spared);
    if (cached) return cached;
    const choices = [...branch.next.values()]
      .filter(({ units }) => units.length > BREAK_EVEN_UNITS)
      .map((next): Choice => {
        const weight = [...this.reach(next).values()].reduce((sum, each) => sum + each, 0);
        const [without, below] = [this.best(next, spared, known), this.best(next, Math.max(weight, spared), known)];
        // Units that a longer run takes are no use to this one.
        const left = next.units.length - new Set(below.branches.flatMap(({ units }) => units)).size;
        const gain = below.gain + next.units.length * (weight - spared) - BREAK_EVEN_UNITS * weight;
        return left > 0 && gain > without.gain ? { gain, branches: [next, ...below.branches] } : without;
      });
    const choice = {
      gain: choices.reduce((sum, { gain }) => sum + gain, 0),
      branches: choices.flatMap(({ branches }) => branches),
    };
    known.set(branch, (known.get(branch) ?? new Map<number, Choice>()).set(spared, choice));
    return choice;
  }

  /** The weight of each header that some includes may lead to. */
  private weigh(steps: readonly Step[]): Map<string, number> {
    const weights = new Map<string, number>();
    for (const first of steps) {
      const pending = [first];
      let read = 0;
      for (const { key, include } of pending) {
        if (weights.has(key) || (include.file && read > MOST_WEIGHED)) continue;
        const scanned = include.file === undefined ? undefined : this.scan(include.file);
        weights.set(key, scanned?.size ?? (heavyHeaders.has(key) ? HEAVY_WEIGHT : SYSTEM_WEIGHT));
        read += scanned?.size ?? 0;
        pending.push(...(scanned?.steps ?? []));
      }
    }
    return weights;
  }
}
