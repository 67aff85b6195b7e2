/** Runs through every context, to find where it uses volatile objects and bit-fields and which locks it holds then. */
import type { CallGraph, Vertex } from '../linking/call-graph.js';
import { type Context, type Entry, type Moment, isHandler, startersOf } from './contexts.js';
import {
  type AccessStep,
  type CallStep,
  INTERRUPTS,
  isAccess,
  isAction,
  type LockStep,
  SCHEDULER,
  type StartStep,
  type Step,
} from '../summaries/effects.js';
import { Branches, type Descent, descend } from '../linking/descent.js';
import {
  type Bindings,
  type AccessPath,
  UNKNOWN,
  asOwnerSeesIt,
  bind,
  compose,
  isAbsolute,
  mayOverlap,
} from '../summaries/access-paths.js';
import { stepsOf } from '../summaries/summary.js';
import { reaching } from '../linking/propagation.js';

export interface SharedUse extends Moment {
  readonly within: Vertex;
  readonly step: AccessStep;
  /** The bindings of `within`, by which the step's places become absolute. */
  readonly bindings: Bindings;
  readonly locks: readonly string[];
}

interface State {
  /** How often each lock is held. */
  readonly locks: ReadonlyMap<string, number>;
  readonly running: ReadonlySet<Context>;
}

/** Stands for a mutex whose identity is not known. It may be any other. */
export const SOME_LOCK = UNKNOWN;
/** A function is followed this often in one context, each time for other objects or locks. */
const MOST_VISITS = 64;
const DEEPEST_LOCK = 4;

function matters(step: Step): boolean {
  if (isAccess(step)) return step.isVolatile === true || step.bits !== undefined;
  return isAction(step) && (step.kind === 'lock' || step.kind === 'start' || step.kind === 'join');
}

/** What one arm changes is taken to be changed: a conditional `lock` is matched by a conditional `unlock`. */
function merge(ends: readonly State[], before: State): State {
  const changed = ends.filter((end) => end !== before);
  if (changed.length < 2) return changed[0] ?? before;
  const locks = changed.find((end) => end.locks !== before.locks)?.locks ?? before.locks;
  return { locks, running: new Set(changed.flatMap(({ running }) => [...running])) };
}

function afterLock(state: State, { change, lock }: LockStep, bindings: Bindings): State {
  const bound = asOwnerSeesIt(bind(lock, bindings));
  const name = lock === INTERRUPTS || lock === SCHEDULER ? lock : isAbsolute(bound) ? bound : SOME_LOCK;
  const locks = new Map(state.locks);
  const count = change === 'clear' ? 0 : (locks.get(name) ?? 0) + (change === 'acquire' ? 1 : -1);
  if (count > 0) locks.set(name, Math.min(count, DEEPEST_LOCK));
  else locks.delete(name);
  return { ...state, locks };
}

/** Joining through a handle that is not known, such as an element of a vector, joins all that have no other. */
function afterJoin(state: State, handle: AccessPath): State {
  const threads = [...state.running].filter(({ kind }) => kind === 'thread' || kind === 'async');
  const named = threads.filter((thread) => thread.handle === handle);
  const joined =
    named.length > 0 ? named : threads.filter((thread) => !thread.handle || mayOverlap(thread.handle, handle));
  return { ...state, running: new Set([...state.running].filter((context) => !joined.includes(context))) };
}

/** Only objects that other contexts can name too are worth telling calls apart by. */
function absoluteOnly({ on, with: given }: Bindings): Bindings {
  const kept = (place: AccessPath | undefined): AccessPath => (place && isAbsolute(place) ? place : '');
  return { on: kept(on), with: given?.map(kept) };
}

export class SharedUses {
  readonly uses: SharedUse[] = [];
  /** Functions that were reached in more ways than are followed. */
  readonly cutShort = new Set<Vertex>();
  private readonly relevant: ReadonlySet<Vertex>;
  private readonly reached = new Set<Vertex>();
  private readonly waiting: Context[] = [];
  private readonly numbers = new Map<Context, number>();
  private readonly started = new Map<string, Context>();
  /** The state after each function, by the way it was entered, in the context at hand. */
  private visits = new Map<Vertex, Map<string, State>>();

  constructor(
    private readonly graph: CallGraph,
    entries: readonly Entry[],
  ) {
    const isConcurrent = entries.some(({ kind }) => kind !== 'main');
    this.relevant = reaching(
      isConcurrent ? graph.functions.filter(({ summary }) => stepsOf(summary).some(matters)) : [],
    );
    const roots = entries.filter(({ start }) => !start);
    const isMain = ({ vertex }: Entry): boolean => vertex.summary.name === 'main';
    const starters = startersOf(entries);
    for (const { kind, vertex } of [...roots.filter(isMain), ...roots.filter((root) => !isMain(root)), ...starters]) {
      if (kind === 'main' && this.reached.has(vertex)) continue;
      const isStartedInSight = kind === 'listed' && entries.some((entry) => entry.start && entry.vertex === vertex);
      if (!isStartedInSight) this.enlist({ kind, vertex, bindings: {} });
      for (let context = this.waiting.pop(); context; context = this.waiting.pop()) this.run(context);
    }
  }

  private enlist(beginning: Pick<Context, 'kind' | 'vertex' | 'bindings' | 'parent' | 'handle'>): Context {
    const context = { ...beginning, siblings: new Set<Context>(), isMultiple: false, outlivesParent: false };
    this.numbers.set(context, this.numbers.size);
    this.waiting.push(context);
    return context;
  }

  private run(context: Context): void {
    this.visits = new Map();
    const locks = new Map(context.vertex.summary.effects?.isMasked ? [[INTERRUPTS, 1]] : []);
    const end = descend(this.visit(context.vertex, context.bindings, { locks, running: new Set() }, context));
    for (const child of end.running) child.outlivesParent = true;
  }

  private *visit(within: Vertex, bindings: Bindings, before: State, context: Context): Descent<State> {
    if (!this.relevant.has(within)) return before;
    this.reached.add(within);
    const visits = this.visits.get(within) ?? new Map<string, State>();
    this.visits.set(within, visits);
    const running = [...before.running].map((child) => this.numbers.get(child));
    const key = `${bindings.on} ${bindings.with} ${[...before.locks]} ${running}`;
    const known = visits.get(key);
    if (known) return known;
    if (visits.size >= MOST_VISITS) {
      this.cutShort.add(within);
      return before;
    }
    visits.set(key, before);
    const branches = new Branches(merge);
    let state = before;
    for (const step of stepsOf(within.summary)) {
      if (!isAction(step)) state = branches.pass(step, state);
      else if (step.kind === 'call') state = yield* this.call(step, within, bindings, state, context);
      else if (step.kind === 'lock') state = afterLock(state, step, bindings);
      else if (step.kind === 'join') state = afterJoin(state, bind(step.handle, bindings));
      else if (step.kind === 'start') state = this.start(step, within, bindings, state, context);
      else if (isAccess(step) && matters(step)) {
        this.uses.push({ context, running: state.running, within, step, bindings, locks: [...state.locks.keys()] });
      }
    }
    visits.set(key, state);
    return state;
  }

  private *call(step: CallStep, within: Vertex, bindings: Bindings, before: State, context: Context): Descent<State> {
    const to = this.graph.callee(step, within.summary);
    if (!to || !this.relevant.has(to) || !this.graph.isShown({ step, to })) return before;
    const inner = absoluteOnly(compose(step, bindings));
    const ends: State[] = [];
    for (const target of this.graph.targets(to)) ends.push(yield this.visit(target, inner, before, context));
    return merge(ends, before);
  }

  private start(step: StartStep, within: Vertex, outer: Bindings, state: State, parent: Context): State {
    const kind = step.context;
    const bindings = absoluteOnly(compose(step, outer));
    const handle = step.handle && bind(step.handle, outer);
    const running = new Set(state.running);
    for (const vertex of this.graph.functionsIn(step.entry, within.summary.file)) {
      // A handler is one context, however often it is installed.
      const where = isHandler(kind) ? '' : `${within.summary.file} ${step.at} ${bindings.on} ${bindings.with}`;
      const key = `${vertex.summary.id} ${where}`;
      const context = this.started.get(key) ?? this.enlist({ kind, vertex, bindings, parent, handle });
      this.started.set(key, context);
      // A cell with several functions stands for one at each start.
      const isCertain = step.entry === vertex.summary.id && !isHandler(kind);
      const isOneOfMany = step.isRepeated && (!handle || handle.endsWith('[]'));
      if (isCertain && (isOneOfMany || state.running.has(context))) context.isMultiple = true;
      for (const sibling of running) context.siblings.add(sibling);
      running.add(context);
    }
    return { ...state, running };
  }
}
