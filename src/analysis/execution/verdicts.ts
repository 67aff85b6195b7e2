/** What executing the whole program shows: the needs that are broken, and those that are met on every path. */
import type { Location, Site } from '../../model/finding.js';
import { locationOf } from '../summaries/packed-locations.js';
import type { Breach, Fault, Grade, NeedKind } from './faults.js';
import { stepsOf, type Trace } from './traces.js';
import type { Place } from '../summaries/code.js';
import { type FunctionSummary, siteAt } from '../summaries/summary.js';
import { Analysis } from './bottom-up.js';
import { Guarantees } from '../guarantees/solver.js';
import { type CallGraph, overCallGraph } from '../linking/call-graph.js';
import { type Postconditions, postconditions } from '../linking/postconditions.js';

export interface PathStep extends Pick<Trace, 'kind' | 'name' | 'value'> {
  readonly location: Location;
  /** The code there. */
  readonly text: string;
}

/** A need that is shown to be broken. */
export interface ShownFault<Kind extends Breach['kind'] = Breach['kind']> {
  readonly site: Site;
  /** The operand that it is about, as written. */
  readonly subject: string;
  readonly breach: Breach & { readonly kind: Kind };
  readonly grade: Grade;
  /** From where the value arises. */
  readonly path: readonly PathStep[];
}

const RANKS: Readonly<Record<Grade, number>> = { defect: 0, violation: 1, possible: 2 };

export function keyOf({ file, line, column, endLine, endColumn }: Location): string {
  return `${line}:${column}:${endLine}:${endColumn}:${file}`;
}

function siteOf(fn: FunctionSummary, [at, , macro]: Place): Site {
  return siteAt(fn, at, fn.code?.symbol, macro);
}

class Verdicts {
  readonly guarantees: Guarantees;
  private readonly analysis: Analysis;
  private shown: readonly ShownFault[] | undefined;
  private met: Map<string, boolean> | undefined;

  constructor(
    private readonly graph: CallGraph,
    readonly postconditions: Postconditions,
  ) {
    const { program } = graph;
    this.analysis = new Analysis(graph);
    const obligations = program.obligations.map((each) =>
      postconditions.show(each.query) ? { ...each, holdsIf: [] } : each,
    );
    this.guarantees = new Guarantees(obligations, (id) => {
      const all = program.definitionsOf(id).filter(({ code, isWeak }) => code && !isWeak);
      return all.length > 0 && all.every((fn) => this.analysis.postcondition(fn)?.returns === false);
    });
  }

  /** The functions that were too large or too tangled to be followed in full. */
  get unfinished(): Site[] {
    return this.analysis.unfinished.map((fn) => siteOf(fn, [fn.at]));
  }

  /** For each place the firmest fault of these kinds. */
  faults<Kind extends Breach['kind']>(...kinds: Kind[]): ShownFault<Kind>[] {
    this.shown ??= this.firmest();
    const byPlace = new Map<string, ShownFault<Kind>>();
    for (const fault of this.shown) {
      const key = keyOf(fault.site);
      if (kinds.includes(fault.breach.kind as Kind) && !byPlace.has(key)) byPlace.set(key, fault as ShownFault<Kind>);
    }
    return [...byPlace.values()];
  }

  private firmest(): ShownFault[] {
    const best = new Map<Place, Map<string, { fault: Fault; grade: Grade }>>();
    const { faults } = this.analysis;
    const placeOf = ({ fn, at }: Fault): Place | undefined => fn.code?.places[at];
    const confirmed = new Set(faults.flatMap(({ fault }) => (fault.needsConfirming ? [] : [placeOf(fault)])));
    for (const { fault, root } of faults) {
      const place = placeOf(fault);
      if (!place || place[2] === false || !confirmed.has(place)) continue;
      const grade =
        fault.grade === 'defect' && fault.isConditional && this.isLatentIn(root) ? 'violation' : fault.grade;
      const kinds = best.get(place) ?? new Map<string, { fault: Fault; grade: Grade }>();
      const other = kinds.get(fault.breach.kind);
      if (!other || RANKS[grade] < RANKS[other.grade]) best.set(place, kinds.set(fault.breach.kind, { fault, grade }));
    }
    const shown = [...best].flatMap(([place, kinds]) =>
      [...kinds.values()].map(({ fault: { fn, breach, traces }, grade }) => ({
        site: siteOf(fn, place),
        subject: place[1] ?? '',
        breach,
        grade,
        path: stepsOf(traces).map(({ kind, name, value, file, place: [at, text = ''] }) => ({
          kind,
          name,
          value,
          text,
          location: locationOf(at, file),
        })),
      })),
    );
    return shown.sort((a, b) => RANKS[a.grade] - RANKS[b.grade]);
  }

  /** All its calls have been run with their own arguments, so what takes other arguments does not happen. */
  private isLatentIn(fn: FunctionSummary): boolean {
    return this.analysis.entered.has(fn) && !this.analysis.passedOver.has(fn);
  }

  /** The need is met on every path that comes to the place. */
  isMet(need: NeedKind, location: Location): boolean {
    this.met ??= this.metNeeds();
    return this.met.get(`${need} ${keyOf(location)}`) ?? false;
  }

  private metNeeds(): Map<string, boolean> {
    const met = new Map<string, boolean>();
    for (const [fn, records] of this.analysis.needs) {
      const isSettledByCallers = this.graph.program.hasOnlyKnownCallers(fn) && this.isLatentIn(fn);
      for (const [at, { kind, inOwn, inCallers }] of records) {
        const place = fn.code?.places[at];
        if (!place) continue;
        const key = `${kind} ${keyOf(locationOf(place[0], fn.file))}`;
        // A parameter's type is part of the interface, whatever is passed today.
        const isMet = inOwn === true || (kind !== 'fit' && isSettledByCallers && inCallers === true);
        met.set(key, isMet && met.get(key) !== false);
      }
    }
    return met;
  }
}

export const verdicts = overCallGraph(
  'verdicts',
  'code',
  (graph, program) => new Verdicts(graph, program.linked(postconditions)),
  postconditions,
);
