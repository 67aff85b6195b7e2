/** Plain variables that an interrupt or signal handler writes and another context reads. */
import type { Note } from '../../model/finding.js';
import { append } from '../../model/append.js';
import { type CallGraph, overCallGraph, type Vertex } from '../linking/call-graph.js';
import { type Entry, entries, isHandler, startersOf, useNote } from './contexts.js';
import { type AccessStep, isAccess } from '../summaries/effects.js';
import type { Id } from '../ast/ids.js';
import {
  type Bindings,
  type AccessPath,
  baseOf,
  bind,
  compose,
  isIndirect,
  mayOverlap,
} from '../summaries/access-paths.js';
import { stepsOf } from '../summaries/summary.js';

interface Use {
  readonly entry: Entry;
  readonly within: Vertex;
  readonly step: AccessStep;
  /** The step's place, as the entry sees it. */
  readonly place: AccessPath;
}

interface HandlerData {
  /** By variable: the path to the member concerned, such as `.rx.head`, and notes at the write and at the read. */
  readonly shared: ReadonlyMap<Id, { readonly members: string; readonly notes: readonly Note[] }>;
  /** Functions that were reached with more objects than are followed. */
  readonly cutShort: ReadonlySet<Vertex>;
}

/** A function is followed this often from one entry, each time for other objects. */
const MOST_VISITS = 64;

/** The accesses to static variables that are not `volatile`, in all that an entry runs. */
function* plainUses(
  graph: CallGraph,
  entry: Entry,
  kind: 'read' | 'write',
  matters: (variable: Id) => boolean,
  cutShort: Set<Vertex>,
): Iterable<Use> {
  const kept = (place: AccessPath | undefined): AccessPath =>
    place && isInStatic(place) && matters(variableOf(place)) ? place : '';
  const visits = new Map<Vertex, Set<string>>();
  const pending: (readonly [Vertex, Bindings])[] = [[entry.vertex, {}]];
  for (const [within, bindings] of pending) {
    for (const edge of within.calls.filter((each) => graph.isShown(each))) {
      const { on, with: given = [] } = edge.step ? compose(edge.step, bindings) : bindings;
      const inner = { on: kept(on), with: given.map(kept) };
      const key = `${inner.on} ${inner.with}`;
      const keys = visits.get(edge.to) ?? new Set();
      if (keys.has(key)) continue;
      if (keys.size < MOST_VISITS) pending.push([edge.to, inner]);
      else if (!edge.to.summary.isForeign && edge.to.summary.effects?.steps) cutShort.add(edge.to);
      visits.set(edge.to, keys.add(key));
    }
    for (const step of stepsOf(within.summary)) {
      const place = isAccess(step) && step.kind === kind && !step.isVolatile && kept(bind(step.place, bindings));
      if (place) yield { entry, within, step, place };
    }
  }
}

function isInStatic(place: AccessPath): boolean {
  return place.startsWith('#') && !isIndirect(place);
}

function variableOf(place: AccessPath): Id {
  return baseOf(place).slice(1);
}

function findHandlerData(graph: CallGraph, all: readonly Entry[]): HandlerData {
  const shared = new Map<Id, { members: string; notes: readonly Note[] }>();
  const cutShort = new Set<Vertex>();
  const writes = new Map<Id, Use[]>();
  for (const handler of all.filter(({ kind }) => isHandler(kind))) {
    for (const write of plainUses(graph, handler, 'write', () => true, cutShort)) {
      append(writes, variableOf(write.place), write);
    }
  }
  const readers = new Map([...startersOf(all), ...all].map((entry) => [entry.vertex, entry]));
  const isOpen = (variable: Id): boolean => writes.has(variable) && !shared.has(variable);
  for (const reader of writes.size > 0 ? readers.values() : []) {
    for (const read of plainUses(graph, reader, 'read', isOpen, cutShort)) {
      const isElsewhere = ({ entry, place }: Use): boolean =>
        entry.vertex !== reader.vertex && mayOverlap(place, read.place);
      const write = writes.get(variableOf(read.place))?.find(isElsewhere);
      if (!write) continue;
      shared.set(variableOf(read.place), {
        members: write.place.slice(baseOf(write.place).length).replace(/(\[\d*]|\.)+$|\.(?=\.)/g, ''),
        notes: [write, read].map(({ entry, step, within }) => useNote(entry, step.kind === 'write', within, step.at)),
      });
    }
  }
  return { shared, cutShort };
}

export const handlerData = overCallGraph(
  'handler-data',
  'effects',
  (graph, program) => findHandlerData(graph, program.linked(entries)),
  entries,
);
