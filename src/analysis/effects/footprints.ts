/** All that a stretch of code reads and changes, with everything that it calls. */
import type { Text } from '../../model/text.js';
import { type CallGraph, type Vertex, overCallGraph } from '../linking/call-graph.js';
import { type Effects, type CallStep, isAction } from '../summaries/effects.js';
import { type Descent, descend } from '../linking/descent.js';
import { type Bindings, type AccessPath, bind, compose, isPrivate, mayOverlap } from '../summaries/access-paths.js';
import { cyclicComponents } from '../linking/recursion.js';

/** Places that a footprint takes over from its callees, of each kind. It keeps a long chain of calls linear. */
const MOST_PLACES = 256;
/** Calls followed among functions that call each other. */
const MOST_RECURSIVE_CALLS = 200;

export const TOO_MUCH_TO_FOLLOW: Text = {
  en: 'the functions that the loop calls use too many objects, or recurse in too many ways, to follow them all',
  ja: 'ループが呼び出す関数の使うオブジェクトや再帰の経路が多すぎるため、すべては追跡できませんでした',
};

export class Footprint {
  readonly reads = new Set<AccessPath>();
  readonly changes = new Set<AccessPath>();
  /** It runs code that may change anything that it can reach, or waits for other threads. */
  isUnseen = false;
  /** Run twice, it may behave differently or do something twice. */
  varies = false;
  throws = false;
  /** It does input or output, sleeps or yields, in library code that the compiler cannot see either. */
  callsOut = false;
  /** A bound was hit: all that it says is so, but there may be more. */
  isCutShort = false;

  /** Its result depends on `reads` alone, and it does nothing else. */
  get isPure(): boolean {
    return !this.isUnseen && !this.varies && !this.throws && this.changes.size === 0;
  }

  /** Whether a step that is in sight may change the place. */
  mayChange(place: AccessPath): boolean {
    for (const changed of this.changes) if (mayOverlap(changed, place)) return true;
    return false;
  }

  /** Takes in what a callee does. What it does to temporaries concerns nobody. */
  include(callee: Footprint, bindings: Bindings | undefined): void {
    for (const kind of ['reads', 'changes'] as const) {
      for (const place of callee[kind]) {
        const bound = bindings ? bind(place, bindings) : place;
        if (bound.startsWith('-') && isPrivate(bound)) continue;
        if (this[kind].size >= MOST_PLACES && !this[kind].has(bound)) {
          this.isCutShort = true;
          break;
        }
        this[kind].add(bound);
      }
    }
    this.isUnseen ||= callee.isUnseen;
    this.varies ||= callee.varies;
    this.throws ||= callee.throws;
    this.callsOut ||= callee.callsOut;
    this.isCutShort ||= callee.isCutShort;
  }
}

type Calls = (readonly [Vertex, CallStep])[];

export class Footprints {
  private readonly known = new Map<Vertex, Footprint>();
  private readonly cycles = new Map<Vertex, readonly Vertex[]>();

  constructor(readonly graph: CallGraph) {
    for (const cycle of cyclicComponents(graph.functions)) for (const member of cycle) this.cycles.set(member, cycle);
  }

  of(effects: Effects, file?: string): Footprint {
    const calls: Calls = [];
    const footprint = this.own(effects, calls, file);
    for (const [callee, step] of calls) footprint.include(descend(this.ofFunction(callee)), step);
    return footprint;
  }

  /** Callees that may lead back here are searched with their bindings. The others have a footprint of their own. */
  private *ofFunction(root: Vertex): Descent<Footprint> {
    const known = this.known.get(root);
    if (known) return known;
    const footprint = new Footprint();
    const cycle = this.cycles.get(root);
    const pending = new Map<string, readonly [Vertex, Bindings?]>([['', [root]]]);
    for (const [vertex, bindings] of pending.values()) {
      const calls: Calls = [];
      footprint.include(this.own(vertex.summary.effects ?? {}, calls, vertex.summary.file), bindings);
      for (const [callee, step] of calls) {
        const inner = bindings ? compose(step, bindings) : step;
        if (!cycle || this.cycles.get(callee) !== cycle) footprint.include(yield this.ofFunction(callee), inner);
        else if (pending.size > MOST_RECURSIVE_CALLS) footprint.isCutShort = true;
        else pending.set(`${callee.summary.id} ${inner.on} ${inner.with}`, [callee, inner]);
      }
    }
    for (const places of [footprint.reads, footprint.changes]) {
      for (const place of places) if (isPrivate(place)) places.delete(place);
    }
    this.known.set(root, footprint);
    return footprint;
  }

  /** The footprint of the steps themselves. The calls that can be followed are added to `calls`. */
  private own(effects: Effects, calls: Calls, file?: string): Footprint {
    const footprint = new Footprint();
    footprint.isUnseen = effects.beyond === 'unseen';
    footprint.varies = effects.beyond !== undefined;
    for (const step of (effects.steps ?? []).filter(isAction)) {
      switch (step.kind) {
        case 'read':
        case 'lend':
          footprint.reads.add(step.place);
          footprint.varies ||= step.isVolatile === true;
          break;
        case 'write':
        case 'expose':
          footprint.changes.add(step.place);
          break;
        case 'call': {
          const callee = !step.via && this.graph.definition(step.callee, file);
          if (callee) calls.push([callee, step]);
          else for (const lent of [step.on, ...(step.with ?? [])]) if (lent) footprint.changes.add(lent);
          footprint.isUnseen ||= !callee;
          break;
        }
        case 'throw':
          footprint.throws ||= !step.isAllocation;
          break;
        case 'lock':
        case 'start':
        case 'join':
          footprint.isUnseen = true;
          break;
        default:
          footprint.varies = true;
          footprint.callsOut ||= step.kind === 'effect';
      }
    }
    return footprint;
  }
}

export const footprints = overCallGraph('footprints', 'effects', (graph) => new Footprints(graph));
