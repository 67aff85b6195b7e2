/** Plain variables that an interrupt or signal handler writes and another context reads. */
import type { Note } from '../../model/finding.js';
import type { Summary } from '../../model/summary.js';
import { type CallGraph, type Vertex, append, callGraph } from './call-graph.js';
import { type Entry, entries, isHandler, useNote } from './contexts.js';
import { type AccessStep, isAccess } from './facts.js';
import type { Id } from './ids.js';
import { baseOf, isIndirect, mayOverlap } from './places.js';

interface Use {
  readonly entry: Entry;
  readonly within: Vertex;
  readonly step: AccessStep;
}

/** The accesses by name to variables that are not `volatile`, in all that an entry runs. */
function* plainUses(graph: CallGraph, entry: Entry, kind: 'read' | 'write'): Iterable<Use> {
  const reached = new Set([entry.vertex]);
  for (const within of reached) {
    for (const edge of within.calls) if (graph.isShown(edge)) reached.add(edge.to);
    for (const step of within.facts.steps ?? []) {
      if (!isAccess(step) || step.kind !== kind || step.isVolatile) continue;
      if (step.place.startsWith('#') && !isIndirect(step.place)) yield { entry, within, step };
    }
  }
}

function findHandlerData(graph: CallGraph, all: readonly Entry[]): ReadonlyMap<Id, readonly Note[]> {
  const found = new Map<Id, readonly Note[]>();
  const writes = new Map<Id, Use[]>();
  const variableOf = ({ step }: Use): Id => baseOf(step.place).slice(1);
  for (const handler of all.filter(({ kind }) => isHandler(kind))) {
    for (const write of plainUses(graph, handler, 'write')) append(writes, variableOf(write), write);
  }
  // The code that installs a handler runs in another context, even if its callers are out of sight.
  const starters = all.flatMap(({ start }): Entry[] => (start ? [{ kind: 'main', vertex: start.starter }] : []));
  const readers = new Map([...starters, ...all].map((entry) => [entry.vertex, entry]));
  for (const reader of writes.size > 0 ? readers.values() : []) {
    for (const read of plainUses(graph, reader, 'read')) {
      const isElsewhere = ({ entry, step }: Use): boolean =>
        entry.vertex !== reader.vertex && mayOverlap(step.place, read.step.place);
      const write = found.has(variableOf(read)) ? undefined : writes.get(variableOf(read))?.find(isElsewhere);
      if (!write) continue;
      found.set(
        variableOf(read),
        [write, read].map(({ entry, step, within }) => useNote(entry, step.kind === 'write', within, step.at)),
      );
    }
  }
  return found;
}

/** By variable, notes at the write and at the read. */
export const handlerData: Summary<never, ReadonlyMap<Id, readonly Note[]>> = {
  name: 'handler-data',
  needs: [callGraph, entries],
  summarise: () => [],
  link: (_, program) => findHandlerData(program.linked(callGraph), program.linked(entries)),
};
