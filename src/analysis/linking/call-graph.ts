/** The functions of the whole program, joined by their calls. */
import type { Location, Site } from '../../model/finding.js';
import type { Program, Summary } from '../../model/summary.js';
import type { Id } from '../ast/ids.js';
import { isCell } from '../recording/function-pointers.js';
import { summarise } from '../recording/summarise.js';
import { type CallStep, type Step, isAction } from '../summaries/effects.js';
import { type Provenance, type PackedLocation, locationOf } from '../summaries/packed-locations.js';
import { type FunctionSummary, type Section, siteAt, stepsOf, type SummaryPart } from '../summaries/summary.js';
import { stronglyConnected } from './components.js';
import { LinkedProgram } from './program.js';

/**
 * A function, or a relay: a stand-in for all the functions that a virtual call or a cell may lead to. Relays keep the
 * number of edges linear, however many calls and overriders there are.
 */
export interface Vertex {
  readonly summary: FunctionSummary;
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
  private readonly vertices = new Map<FunctionSummary | undefined, Vertex>();
  private readonly relays = new Map<string, Vertex>();
  private readonly knownTargets = new Map<Vertex, readonly Vertex[]>();

  constructor(readonly program: LinkedProgram) {
    this.functions = program.functions.map((summary) => ({ summary, isRelay: false, calls: [], callers: [] }));
    for (const vertex of this.functions) this.vertices.set(vertex.summary, vertex);
    const stored = new Set<string>();
    for (const { effects, file } of program.functions) {
      for (const [cell, source] of effects?.stores ?? []) {
        const key = `${cell} ${source}`;
        if (!stored.has(key)) connect(this.relay(cell), this.holder(source, file));
        stored.add(key);
      }
    }
    for (const vertex of this.functions) {
      for (const step of stepsOf(vertex.summary)) {
        if (isAction(step) && step.kind === 'call') connect(vertex, this.callee(step, vertex.summary), step);
      }
    }
  }

  definition(id: Id, file?: string): Vertex | undefined {
    return this.vertices.get(this.program.definition(id, file));
  }

  /** The functions that its code is certain to mean by the names in it. */
  namedBy({ code, file }: FunctionSummary): FunctionSummary[] {
    return code?.callees.flatMap((id) => this.program.exactDefinition(id, file) ?? []) ?? [];
  }

  /** Each function comes after those that its code names, except in a cycle. */
  bottomUp(): FunctionSummary[] {
    return stronglyConnected(this.program.functions, (fn) => this.namedBy(fn)).flatMap((cycle) => cycle.reverse());
  }

  /** Where a call leads. A virtual call on `this` in a constructor or destructor stays in that class. */
  callee(step: CallStep, caller?: FunctionSummary): Vertex | undefined {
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
    if (!relay)
      this.relays.set(
        id,
        (relay = {
          summary: { kind: 'function', id, name: '', file: '', at: '' },
          isRelay: true,
          calls: [],
          callers: [],
        }),
      );
    return relay;
  }

  private dispatch({ callee, receiver }: CallStep): Vertex {
    const id = `${callee}@${receiver ?? ''}`;
    const known = this.relays.get(id);
    if (known) return known;
    const relay = this.relay(id);
    for (const target of this.program.dispatchTargets(callee, receiver)) connect(relay, this.vertices.get(target));
    return relay;
  }
}

function connect(from: Vertex, to: Vertex | undefined, step?: CallStep): void {
  if (!to) return;
  const edge = { from, to, step };
  from.calls.push(edge);
  to.callers.push(edge);
}

export function locationIn({ summary }: Vertex, at = summary.at): Location {
  return locationOf(at, summary.file);
}

/** Where a finding on a function, or on one of its steps, goes. */
export function siteIn({ summary: fn }: Pick<Vertex, 'summary'>, at?: PackedLocation): Site {
  return siteAt(fn, at ?? fn.at, fn.name, at === undefined ? fn.macro : macroAt(at, stepsOf(fn)));
}

function macroAt(at: PackedLocation, steps: readonly Step[]): Provenance | undefined {
  for (const step of steps) if (isAction(step) && 'macro' in step && step.at === at) return step.macro;
  return undefined;
}

const callGraph: Summary<SummaryPart, CallGraph> = {
  name: 'functions',
  summarise,
  link: (parts, program) => new CallGraph(new LinkedProgram(parts, program)),
};

/** An analysis that needs nothing from the units but one section of the functions' summaries, and other such analyses. */
export function overCallGraph<Linked>(
  name: string,
  section: Section,
  link: (graph: CallGraph, program: Program) => Linked,
  ...needs: Summary<never, unknown>[]
): Summary<never, Linked> {
  return {
    name,
    needs: [callGraph, ...needs],
    sections: [section],
    link: (_, program) => link(program.linked(callGraph), program),
  };
}
