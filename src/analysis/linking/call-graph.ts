/** The functions of the whole program, joined by their calls. */
import type { Location, Site } from '../../model/finding.js';
import { instantiatedFromHere, writtenInMacro } from '../../model/origin-notes.js';
import type { Summary } from '../../model/summary.js';
import { append } from '../../model/append.js';
import { type CallStep, type FunctionFacts, type Step, isAction } from '../summaries/effects.js';
import type { Id } from '../ast/ids.js';
import { isCell } from '../recording/function-pointers.js';
import { type Provenance, type PackedLocation, locationOf, noteAt } from '../summaries/packed-locations.js';
import { summariseFunctions } from '../recording/effects.js';

/**
 * A function, or a relay: a stand-in for all the functions that a virtual call or a cell may lead to. Relays keep the
 * number of edges linear, however many calls and overriders there are.
 */
export interface Vertex {
  readonly facts: FunctionFacts;
  readonly isRelay: boolean;
  readonly calls: Edge[];
  readonly callers: Edge[];
}

export interface Edge {
  readonly from: Vertex;
  readonly to: Vertex;
  /** Missing on the edges that leave a relay. */
  readonly step?: CallStep;
}

export class CallGraph {
  readonly functions: readonly Vertex[];
  private readonly definitions = new Map<Id, Vertex[]>();
  private readonly overriders = new Map<Id, Vertex[]>();
  private readonly relays = new Map<string, Vertex>();
  private readonly knownTargets = new Map<Vertex, readonly Vertex[]>();

  constructor(parts: readonly FunctionFacts[]) {
    this.functions = parts.map((facts) => ({ facts, isRelay: false, calls: [], callers: [] }));
    for (const vertex of this.functions) {
      append(this.definitions, vertex.facts.id, vertex);
      for (const base of vertex.facts.overrides ?? []) append(this.overriders, base, vertex);
    }
    const stored = new Set<string>();
    for (const { facts } of this.functions) {
      for (const [cell, source] of facts.stores ?? []) {
        const key = `${cell} ${source}`;
        if (!stored.has(key)) connect(this.relay(cell), this.holder(source, facts.file));
        stored.add(key);
      }
    }
    for (const vertex of this.functions) {
      for (const step of vertex.facts.steps ?? []) {
        if (isAction(step) && step.kind === 'call') connect(vertex, this.callee(step, vertex.facts), step);
      }
    }
  }

  /**
   * The definition that code in `file` means. A project of several programs may define a name more than once; a
   * guess between those would make findings up, so then only the one in the same file counts.
   */
  definition(id: Id, file?: string): Vertex | undefined {
    const all = this.definitions.get(id);
    if (!all || all.length === 1) return all?.[0];
    const strong = all.filter(({ facts }) => !facts.isWeak);
    const [first, ...others] = strong.length > 0 ? strong : all;
    if (others.every(({ facts }) => facts.file === first?.facts.file)) return first;
    return file === undefined ? undefined : strong.find(({ facts }) => facts.file === file);
  }

  /** Where a call leads. A virtual call on `this` in a constructor or destructor stays in that class. */
  callee(step: CallStep, caller?: FunctionFacts): Vertex | undefined {
    if (step.via === 'pointer') return this.relays.get(step.callee);
    const isDispatched = step.via === 'virtual' && !(caller?.role && step.on === 'this');
    return isDispatched ? this.dispatch(step) : this.definition(step.callee, caller?.file);
  }

  /** The functions that a function's id, or a cell, stands for. */
  functionsIn(id: Id, file?: string): readonly Vertex[] {
    const holder = this.holder(id, file);
    return holder ? this.targets(holder) : [];
  }

  /** The vertex itself, or the functions behind a relay. */
  targets(vertex: Vertex): readonly Vertex[] {
    if (!vertex.isRelay) return [vertex];
    let targets = this.knownTargets.get(vertex);
    if (!targets) {
      const reached = new Set([vertex]);
      for (const each of reached) if (each.isRelay) for (const { to } of each.calls) reached.add(to);
      this.knownTargets.set(vertex, (targets = [...reached].filter(({ isRelay }) => !isRelay)));
    }
    return targets;
  }

  /**
   * Whether the call is shown to be able to reach what it leads to. A parameter or a member that is given several
   * functions holds, for this caller or this object, perhaps only one of them.
   */
  isShown({ step, to }: Pick<Edge, 'step' | 'to'>): boolean {
    return step?.via !== 'pointer' || step.callee.startsWith('#') || this.targets(to).length === 1;
  }

  private holder(id: Id, file: string | undefined): Vertex | undefined {
    return isCell(id) ? this.relay(id) : this.definition(id, file);
  }

  private relay(id: string): Vertex {
    let relay = this.relays.get(id);
    if (!relay) this.relays.set(id, (relay = { facts: { id }, isRelay: true, calls: [], callers: [] }));
    return relay;
  }

  private dispatch({ callee, receiver }: CallStep): Vertex {
    const id = `${callee}@${receiver ?? ''}`;
    const known = this.relays.get(id);
    if (known) return known;
    const relay = this.relay(id);
    connect(relay, this.definition(callee));
    for (const overrider of this.overriders.get(callee) ?? []) {
      if (!receiver || overrider.facts.lineage?.includes(receiver)) connect(relay, overrider);
    }
    return relay;
  }
}

function connect(from: Vertex, to: Vertex | undefined, step?: CallStep): void {
  if (!to) return;
  const edge = { from, to, step };
  from.calls.push(edge);
  to.callers.push(edge);
}

export function locationIn({ facts }: Pick<Vertex, 'facts'>, at = facts.at): Location {
  return locationOf(at ?? '', facts.file);
}

/** Where a finding on a function, or on one of its steps, goes, with the notes that macros and templates call for. */
export function siteIn(vertex: Pick<Vertex, 'facts'>, at?: PackedLocation): Site {
  const { name, file, steps = [], instance } = vertex.facts;
  const macro = at === undefined ? vertex.facts.macro : macroAt(at, steps);
  const notes = [
    macro && noteAt(macro[1], file, writtenInMacro(macro[0])),
    instance && noteAt(instance[1], file, instantiatedFromHere(instance[0])),
  ];
  return { ...locationIn(vertex, at), symbol: name, notes: notes.filter((note) => !!note), instance: instance?.[0] };
}

function macroAt(at: PackedLocation, steps: readonly Step[]): Provenance | undefined {
  for (const step of steps) if (isAction(step) && 'macro' in step && step.at === at) return step.macro;
  return undefined;
}

export const callGraph: Summary<FunctionFacts, CallGraph> = {
  name: 'functions',
  summarise: summariseFunctions,
  link: (parts) => new CallGraph(parts),
};

/** An analysis that needs nothing from the units but the call graph. */
export function overCallGraph<Linked>(name: string, link: (graph: CallGraph) => Linked): Summary<never, Linked> {
  return { name, needs: [callGraph], summarise: () => [], link: (_, program) => link(program.linked(callGraph)) };
}
