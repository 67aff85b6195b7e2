/** All that a stretch of code reads and changes, with everything that it calls. */
import { type CallGraph, type Vertex, overCallGraph } from './call-graph.js';
import { type Behaviour, type CallStep, type FunctionFacts, isAction } from './facts.js';
import { type Bindings, type Place, UNKNOWN, bind, compose, isPrivate, mayOverlap } from './places.js';

export class Footprint {
  readonly reads = new Set<Place>();
  readonly changes = new Set<Place>();
  /** It runs code that may change anything that it can reach, or waits for other threads. */
  isUnseen = false;
  /** Run twice, it may behave differently or do something twice. */
  varies = false;
  throws = false;

  /** Its result depends on `reads` alone, and it does nothing else. */
  get isPure(): boolean {
    return !this.isUnseen && !this.varies && !this.throws && this.changes.size === 0;
  }

  /** Whether a step that is in sight may change the place. */
  mayChange(place: Place): boolean {
    for (const changed of this.changes) if (mayOverlap(changed, place)) return true;
    return false;
  }

  /** Takes in what a callee does. What it does to temporaries concerns nobody. */
  include(callee: Footprint, bindings: Bindings): void {
    for (const kind of ['reads', 'changes'] as const) {
      for (const place of callee[kind]) {
        const bound = bind(place, bindings);
        if (!bound.startsWith('-') || !isPrivate(bound)) this[kind].add(bound);
      }
    }
    this.isUnseen ||= callee.isUnseen;
    this.varies ||= callee.varies;
    this.throws ||= callee.throws;
  }
}

/** Calls followed from one function. Beyond them it is taken to change anything, which keeps rules silent. */
const MOST_CALLS = 200;

export class Footprints {
  private readonly known = new Map<Vertex, Footprint>();

  constructor(readonly graph: CallGraph) {}

  of(behaviour: Behaviour): Footprint {
    const calls: (readonly [Vertex, CallStep])[] = [];
    const footprint = this.own(behaviour, calls);
    for (const [callee, step] of calls) footprint.include(this.ofFunction(callee), step);
    return footprint;
  }

  private ofFunction(root: Vertex): Footprint {
    const known = this.known.get(root);
    if (known) return known;
    const footprint = new Footprint();
    const itself = { on: 'this', with: Array.from({ length: 32 }, (_, index) => String(index)) };
    const pending = new Map<string, readonly [Vertex, Bindings]>([['', [root, itself]]]);
    for (const [vertex, bindings] of pending.values()) {
      const calls: (readonly [Vertex, CallStep])[] = [];
      footprint.include(this.own(vertex.facts, calls), bindings);
      for (const [callee, step] of calls) {
        const inner = compose(step, bindings);
        pending.set(`${callee.facts.id} ${inner.on} ${inner.with}`, [callee, inner]);
      }
      if (pending.size <= MOST_CALLS) continue;
      footprint.isUnseen = true;
      footprint.changes.add(UNKNOWN);
      break;
    }
    this.known.set(root, footprint);
    return footprint;
  }

  /** The footprint of the steps themselves. The calls that can be followed are added to `calls`. */
  private own(behaviour: Behaviour | FunctionFacts, calls: (readonly [Vertex, CallStep])[]): Footprint {
    const footprint = new Footprint();
    footprint.isUnseen = behaviour.beyond === 'unseen';
    footprint.varies = behaviour.beyond !== undefined;
    for (const step of (behaviour.steps ?? []).filter(isAction)) {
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
          const callee =
            !step.via && this.graph.definition(step.callee, 'file' in behaviour ? behaviour.file : undefined);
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
      }
    }
    return footprint;
  }
}

export const footprints = overCallGraph('footprints', (graph) => new Footprints(graph));
