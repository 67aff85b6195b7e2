/** Executes every function of the program once, callees first, with nothing known of its parameters. */
import type { Id } from '../ast/ids.js';
import { runBody } from './calls.js';
import type { Fault, NeedKind } from './faults.js';
import { run } from './instructions.js';
import { type Environment, Frame, Machine, type Postcondition } from './machine.js';
import { isPresumed, type Segment } from './segments.js';
import type { Trace } from './traces.js';
import { constant, isKnown, type MemoryObject, pointerTo, scalarOf } from './values.js';
import type { Code, PlaceIndex } from '../summaries/code.js';
import type { FunctionSummary, VariableSummary } from '../summaries/summary.js';
import type { CallGraph } from '../linking/call-graph.js';
import type { LinkedProgram } from '../linking/program.js';

/** The bound on the work for one function: this much, and this much more for each place in it. */
const BASE_WORK = 60_000;
const WORK_PER_PLACE = 400;

/** Whether a need has been met each time: in its function's own execution, and in those of its callers. */
interface NeedRecord {
  readonly kind: NeedKind;
  inOwn?: boolean;
  inCallers?: boolean;
}

export class Analysis implements Environment {
  /** With the function whose execution found each. */
  readonly faults: { readonly fault: Fault; readonly root: FunctionSummary }[] = [];
  readonly needs = new Map<FunctionSummary, Map<PlaceIndex, NeedRecord>>();
  /** Those that some call has run with its arguments, and those that some call has not. */
  readonly entered = new Set<FunctionSummary>();
  readonly passedOver = new Set<FunctionSummary>();
  readonly unfinished: FunctionSummary[] = [];
  private readonly postconditions = new Map<FunctionSummary, Postcondition>();
  private readonly program: LinkedProgram;

  constructor(graph: CallGraph) {
    this.program = graph.program;
    for (const fn of graph.bottomUp()) {
      if (!fn.code) continue;
      const { isTooDeep } = fn.code;
      for (const callee of graph.namedBy(fn))
        if (callee !== fn) (isTooDeep ? this.passedOver : this.entered).add(callee);
      if (isTooDeep) this.unfinished.push(fn);
      else this.execute(fn, fn.code);
    }
  }

  private execute(fn: FunctionSummary, code: Code): void {
    const machine = new Machine(this, new Frame(fn, code, fn.file), BASE_WORK + WORK_PER_PLACE * code.places.length);
    const { world } = machine;
    if (fn.linkage === 'main' && this.program.startsAfresh) machine.state.globalSetAt = 0;
    else machine.state.clobber();
    world.hasEffects = false;
    const start = machine.state.clobberedAt;
    const given = code.parameters.map((each) => world.any(scalarOf(each)));
    const value = runBody(machine, given);
    const { state } = machine;
    const result =
      code.result && value.kind !== 'real'
        ? state.rangeOf(value.kind === 'pointer' ? value.validity : value)
        : undefined;
    const { hasEffects, hasOpenNeeds, work } = world;
    const givesObject = value.kind === 'pointer' && value.object !== undefined && isKnown(value);
    const givesMore = givesObject || state.globalSetAt >= state.clobberedAt;
    const setsMembers = given.some(
      (each) =>
        each.kind === 'pointer' &&
        each.object &&
        state.holding(each.object)?.segments.some(({ content }) => !isPresumed(content)),
    );
    const clobbers = state.clobberedAt > start;
    this.postconditions.set(fn, {
      returns: !state.isDead,
      result,
      hasEffects,
      clobbers,
      givesMore,
      setsMembers,
      hasOpenNeeds,
      work,
    });
    for (const fault of machine.faults) this.faults.push({ fault, root: fn });
    if (machine.isCutShort) this.unfinished.push(fn);
  }

  definition(id: Id, from: string): FunctionSummary | undefined {
    return this.program.exactDefinition(id, from);
  }

  postcondition(fn: FunctionSummary): Postcondition | undefined {
    return this.postconditions.get(fn);
  }

  skipped(fn: FunctionSummary): void {
    this.passedOver.add(fn);
  }

  checked({ fn, caller }: Frame, kind: NeedKind, at: PlaceIndex, isMet: boolean): void {
    if (!fn) return;
    let records = this.needs.get(fn);
    if (!records) this.needs.set(fn, (records = new Map()));
    let record = records.get(at);
    if (!record) records.set(at, (record = { kind, inOwn: undefined, inCallers: undefined }));
    if (caller) record.inCallers = isMet && record.inCallers !== false;
    else record.inOwn = isMet && record.inOwn !== false;
  }

  global(machine: Machine, id: Id): MemoryObject {
    const variable = this.program.variable(id, machine.frame.file);
    if (!variable) return machine.world.object('global');
    const { name, file, at, size, code } = variable;
    const trace: Trace = {
      kind: 'declared',
      file,
      place: [at],
      name,
      value: undefined,
      time: 0,
      origin: 0,
      previous: undefined,
    };
    const object = machine.world.object('global', name, size > 0 ? constant(BigInt(size)) : undefined, trace);
    let segments: readonly Segment[] | undefined;
    object.isConstant = code !== undefined && this.program.isConstant(variable);
    if (code)
      object.initial = () => {
        // An initialiser that reads its own variable finds nothing there.
        if (segments) return segments;
        segments = [];
        return (segments = this.firstContents(machine, variable, code, trace));
      };
    return object;
  }

  /** The initialiser builds the value in its first local. */
  private firstContents(
    outer: Machine,
    { file, name }: VariableSummary,
    code: Code,
    declared: Trace,
  ): readonly Segment[] {
    const { world } = outer;
    const { hasEffects } = world;
    const machine = new Machine(this, new Frame(undefined, code, file), Infinity, world, outer.statics);
    const draft = world.object('local', name, undefined, declared);
    machine.frame.locals[0] = pointerTo(draft);
    machine.state.clobber();
    run(machine, code.instructions);
    world.hasEffects = hasEffects;
    return machine.state.holding(draft)?.segments ?? [];
  }
}
