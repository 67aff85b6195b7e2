/** Carrying facts from callees to their callers until nothing changes. */
import type { CallGraph, Vertex } from './call-graph.js';
import { type Action, type CallStep, isAction } from '../summaries/effects.js';
import { type FunctionSummary, stepsOf } from '../summaries/summary.js';
import { type CallChain, through } from './call-chains.js';

interface Propagation<Cause> {
  /** The key and the cause of the fact that one of a function's own steps gives it, if any. */
  originate(step: Action, fn: FunctionSummary): readonly [key: string, cause: Cause] | undefined;
  /** The key under which a callee's fact holds for the caller, if it does. */
  inherit(key: string, cause: Cause, call: CallStep, caller: FunctionSummary): string | undefined;
  /** Whether a function's facts concern its callers at all. */
  passesOn?(fn: FunctionSummary): boolean;
}

export type Propagated<Cause> = ReadonlyMap<Vertex, ReadonlyMap<string, CallChain<Cause>>>;

/** Each fact crosses each edge once, breadth first, so every call chain is a shortest one. */
export function propagate<Cause>(graph: CallGraph, rules: Propagation<Cause>): Propagated<Cause> {
  const known = new Map<Vertex, Map<string, CallChain<Cause>>>();
  const queue: (readonly [Vertex, string, CallChain<Cause>])[] = [];
  const add = (vertex: Vertex, key: string, chain: CallChain<Cause>): void => {
    let facts = known.get(vertex);
    if (!facts) known.set(vertex, (facts = new Map()));
    if (facts.has(key)) return;
    facts.set(key, chain);
    if (rules.passesOn?.(vertex.summary) ?? true) queue.push([vertex, key, chain]);
  };
  for (const vertex of graph.functions) {
    for (const step of stepsOf(vertex.summary)) {
      if (!isAction(step) || !('at' in step)) continue;
      const fact = rules.originate(step, vertex.summary);
      if (fact) add(vertex, fact[0], { within: vertex.summary, at: step.at, cause: fact[1] });
    }
  }
  for (const [vertex, key, chain] of queue) {
    for (const edge of vertex.callers) {
      const { from, step } = edge;
      if (!step) add(from, key, chain);
      const inherited = step && graph.isShown(edge) && rules.inherit(key, chain.cause, step, from.summary);
      if (inherited) add(from, inherited, through(from.summary, step.at, chain));
    }
  }
  return known;
}

/** The functions from which one of `goals` can be reached, and those themselves. */
export function reaching(goals: Iterable<Vertex>): ReadonlySet<Vertex> {
  const found = new Set(goals);
  for (const vertex of found) for (const { from } of vertex.callers) found.add(from);
  return found;
}
