/** The cycles of the call graph. */
import { compareLocations } from '../../model/finding.js';
import { isParameterCellOf } from '../recording/function-pointers.js';
import { type CallGraph, type Edge, type Vertex, locationIn, overCallGraph } from './call-graph.js';
import { stronglyConnected } from './components.js';

interface Cycle {
  /** From the cycle's last function in path order, round to it again. */
  readonly edges: readonly [Edge, ...Edge[]];
  /** It needs no virtual call and no function pointer. */
  readonly isCertain: boolean;
}

export interface Recursion {
  readonly cycles: readonly Cycle[];
  /** Functions in a tangle of calls too large to search from each of its members. */
  readonly unsearched: readonly Vertex[];
}

/** Edges followed in one strongly connected component. Only one of thousands of functions comes near it. */
const MOST_WORK = 5_000_000;

/** The strongly connected components that have a cycle. */
export function cyclicComponents(vertices: readonly Vertex[]): readonly (readonly Vertex[])[] {
  const callees = ({ calls }: Vertex): Vertex[] => calls.map(({ to }) => to);
  return stronglyConnected(vertices, callees).filter(
    ([first, second]) => second ?? first?.calls.some(({ to }) => to === first),
  );
}

/** For each vertex of `allowed` from which `goal` can be reached within it, the first edge of a shortest way. */
function waysTo(goal: Vertex, allowed: ReadonlySet<Vertex>, withRelays: boolean): Map<Vertex, Edge | undefined> {
  const ways = new Map<Vertex, Edge | undefined>([[goal, undefined]]);
  for (const vertex of ways.keys()) {
    for (const edge of vertex.callers) {
      const { from } = edge;
      if (allowed.has(from) && !ways.has(from) && (withRelays || !from.isRelay)) ways.set(from, edge);
    }
  }
  return ways;
}

/** A call through a parameter reaches only what this caller passes, whatever the function's other callers do. */
function passesItsCallbacks(edges: readonly Edge[]): boolean {
  return edges.every(({ from: cell, to: source }) => {
    const entry = edges.find(({ step, to }) => step && isParameterCellOf(to.summary.id, cell.summary.id));
    const stores = [entry?.from, entry?.to].flatMap((vertex) => vertex?.summary.effects?.stores ?? []);
    return !entry || stores.some(([into, from]) => into === cell.summary.id && from === source.summary.id);
  });
}

/** One cycle for each function that `last` calls and that leads back to it through `earlier` ones. */
function cyclesEndingIn(last: Vertex, earlier: ReadonlySet<Vertex>, spend: (work: number) => void): readonly Cycle[] {
  const cycles = new Map<Vertex, Cycle>();
  if (!last.calls.some(({ to }) => to === last || earlier.has(to))) return [];
  for (const isCertain of [true, false]) {
    const ways = waysTo(last, earlier, !isCertain);
    spend(ways.size);
    for (const first of last.calls) {
      if (!ways.has(first.to) || cycles.has(first.to)) continue;
      const edges: [Edge, ...Edge[]] = [first];
      for (let edge = ways.get(first.to); edge; edge = ways.get(edge.to)) edges.push(edge);
      if (isCertain || passesItsCallbacks(edges)) cycles.set(first.to, { edges, isCertain });
    }
  }
  return [...cycles.values()];
}

function findRecursion(graph: CallGraph): Recursion {
  const cycles: Cycle[] = [];
  const unsearched: Vertex[] = [];
  for (const component of cyclicComponents(graph.functions)) {
    const earlier = new Set(component.filter(({ isRelay, summary }) => isRelay || summary.isForeign));
    const own = component
      .filter((vertex) => !earlier.has(vertex))
      .map((vertex) => ({ vertex, at: locationIn(vertex) }));
    let work = 0;
    for (const { vertex } of own.sort((a, b) => compareLocations(a.at, b.at))) {
      if (work > MOST_WORK) unsearched.push(vertex);
      else cycles.push(...cyclesEndingIn(vertex, earlier, (spent) => (work += spent)));
      earlier.add(vertex);
    }
  }
  return { cycles, unsearched };
}

export const recursion = overCallGraph('recursion', 'effects', findRecursion);
