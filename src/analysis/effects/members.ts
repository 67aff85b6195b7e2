/** What member functions do to the members of their own object, through any depth of calls on `this`. */
import { type CallGraph, type Vertex, overCallGraph } from '../linking/call-graph.js';
import { type AccessStep, type Action, type CallStep, isAccess, isAction } from '../summaries/effects.js';
import { type Descent, descend } from '../linking/descent.js';
import { baseOf, ownMember } from '../summaries/access-paths.js';
import { type FunctionSummary, stepsOf } from '../summaries/summary.js';
import { type CallChain, through } from '../linking/call-chains.js';

export interface MemberUse {
  /** Members that it reads before it may have set them. The cause is whether a test of other members guards that. */
  readonly reads: Map<string, CallChain<{ readonly isGuarded: boolean }>>;
  /** Members that it may set. */
  readonly sets: Set<string>;
  /** It hands the whole object to code that is not followed, which may set any member. */
  setsAll: boolean;
  /** Pointer members that it frees and does not set afterwards. */
  readonly frees: Map<string, CallChain>;
  /** Pointer members that it frees at some point. */
  readonly everFrees: Set<string>;
  /** Pointer members that it leaves with fresh memory. */
  readonly acquires: Map<string, CallChain>;
  /** The virtual calls on `this` that it makes, by their target. */
  readonly virtualCalls: Map<string, CallChain<CallStep>>;
}

function noUse(setsAll = false): MemberUse {
  const [reads, frees, acquires, virtualCalls] = [new Map(), new Map(), new Map(), new Map()];
  return { reads, sets: new Set(), setsAll, frees, everFrees: new Set(), acquires, virtualCalls };
}

export function isOwnCall(step: Action): step is CallStep {
  return step.kind === 'call' && step.on === 'this' && step.via !== 'pointer';
}

export class Members {
  private readonly known = new Map<Vertex, MemberUse>();

  constructor(readonly graph: CallGraph) {}

  /** What one step of `fn` does to the members. The chains start at that step. */
  ofStep(step: Action, fn: FunctionSummary): MemberUse {
    return descend(this.step(step, fn));
  }

  private *step(step: Action, fn: FunctionSummary): Descent<MemberUse> {
    if (step.kind === 'call') return yield* this.call(step, fn);
    const use = noUse(
      step.kind === 'start' ||
        (isAccess(step) && step.place === 'this' && step.kind !== 'read' && step.kind !== 'lend'),
    );
    if (!('place' in step)) return use;
    const member = ownMember(step.place);
    if (!member) return use;
    const chain = { within: fn, at: step.at, cause: { isGuarded: false } };
    const isBehindPointer = step.place.includes('*');
    if (step.kind === 'read') use.reads.set(member, chain);
    else if (step.kind === 'acquire') use.acquires.set(member, chain);
    else if (step.kind === 'free') use.frees.set(member, chain);
    else if (step.kind !== 'lend' && !isBehindPointer) use.sets.add(member);
    if (step.kind === 'free') use.everFrees.add(member);
    return use;
  }

  private *call(step: CallStep, fn: FunctionSummary): Descent<MemberUse> {
    const use = noUse(step.with?.includes('this'));
    const object = step.on?.includes('*') ? undefined : ownMember(step.on);
    if (object) use.sets.add(object);
    this.readThroughArguments(step, fn, use);
    if (!isOwnCall(step)) return use;
    if (step.via === 'virtual') use.virtualCalls.set(step.callee, { within: fn, at: step.at, cause: step });
    const callee = this.graph.definition(step.callee, fn.file);
    const inner = callee ? (this.known.get(callee) ?? (yield this.function(callee))) : noUse(true);
    const lift = <Cause>(from: Map<string, CallChain<Cause>>, to: Map<string, CallChain<Cause>>): void => {
      for (const [key, chain] of from) to.set(key, through(fn, step.at, chain));
    };
    // A base's constructor or destructor answers for its own calls.
    if (step.via !== 'virtual' && !callee?.summary.role) lift(inner.virtualCalls, use.virtualCalls);
    // A base knows only its own members, whose names may be the same as ours.
    if (step.isInherited) return use;
    lift(inner.reads, use.reads);
    lift(inner.frees, use.frees);
    lift(inner.acquires, use.acquires);
    return { ...use, sets: inner.sets, everFrees: inner.everFrees, setsAll: use.setsAll || inner.setsAll };
  }

  /** The members that are handed to a function, or are its object, if it begins by reading them. */
  private readThroughArguments(call: CallStep, fn: FunctionSummary, use: MemberUse): void {
    [call.on, ...(call.with ?? [])].forEach((place, index) => {
      const member = ownMember(place);
      const callee = member && !call.via && this.graph.definition(call.callee, fn.file)?.summary;
      if (!callee || (index === 0 && callee.role)) return;
      const read = firstRead(callee, index === 0 ? 'this' : String(index - 1));
      if (read)
        use.reads.set(member, through(fn, call.at, { within: callee, at: read.at, cause: { isGuarded: false } }));
    });
  }

  private *function(vertex: Vertex): Descent<MemberUse> {
    const { summary } = vertex;
    // A call back into a function that is under way adds nothing of its own.
    this.known.set(vertex, noUse());
    const use = noUse();
    const tests: boolean[] = [];
    let isPastEarlyExit = false;
    for (const step of stepsOf(summary)) {
      if (isAction(step)) absorb(use, yield* this.step(step, summary), isPastEarlyExit || tests.includes(true));
      else if (step === 'fork' || step === 'test') tests.push(step === 'test');
      else if (step === 'merge') tests.pop();
      else if (step === 'leave' && tests.includes(true)) isPastEarlyExit = true;
    }
    this.known.set(vertex, use);
    return use;
  }
}

/** The first thing that a function does with its object or a parameter, if that is to read it. */
function firstRead(fn: FunctionSummary, base: string): AccessStep | undefined {
  const first = stepsOf(fn)
    .filter(isAction)
    .find((step) => {
      const places = step.kind === 'call' ? [step.on, ...(step.with ?? [])] : isAccess(step) ? [step.place] : [];
      return places.some((place) => place && baseOf(place) === base);
    });
  return first?.kind === 'read' ? first : undefined;
}

/** Adds to `use` what happens next. */
function absorb(use: MemberUse, next: MemberUse, isGuarded: boolean): void {
  for (const [member, chain] of next.reads) {
    const isNews = use.reads.get(member)?.cause.isGuarded ?? true;
    if (!isNews || use.setsAll || use.sets.has(member)) continue;
    use.reads.set(member, isGuarded ? { ...chain, cause: { isGuarded } } : chain);
  }
  use.setsAll ||= next.setsAll;
  for (const member of next.sets) {
    use.sets.add(member);
    use.frees.delete(member);
    use.acquires.delete(member);
  }
  for (const member of next.everFrees) {
    use.everFrees.add(member);
    use.acquires.delete(member);
  }
  for (const [member, chain] of next.frees) use.frees.set(member, chain);
  for (const [member, chain] of next.acquires) use.acquires.set(member, chain);
  for (const [target, chain] of next.virtualCalls)
    if (!use.virtualCalls.has(target)) use.virtualCalls.set(target, chain);
}

export const members = overCallGraph('members', 'effects', (graph) => new Members(graph));
