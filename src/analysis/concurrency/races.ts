/** Objects that two contexts use at once, one of them writing, with no lock in common. */
import type { Note } from '../../model/finding.js';
import type { Text } from '../../model/text.js';
import { append } from '../../model/append.js';
import { overCallGraph, type Vertex } from '../linking/call-graph.js';
import { type Context, entries, isHandler, mayCoincide, useNote } from './contexts.js';
import { INTERRUPTS, SCHEDULER } from '../summaries/effects.js';
import type { Id } from '../ast/ids.js';
import {
  type AccessPath,
  asOwnerSeesIt,
  baseOf,
  bind,
  isAbsolute,
  isIndirect,
  mayOverlap,
} from '../summaries/access-paths.js';
import { SOME_LOCK, type SharedUse, SharedUses } from './shared-uses.js';

type Race = readonly [write: SharedUse, other: SharedUse];

/** A use, with the object that decides whether another is of the same memory. */
type Located = SharedUse & { readonly object: AccessPath; readonly isLent: boolean };

/** The place is in a local variable of another context, which has handed it to this one. */
function isLentTo({ vertex, bindings, parent }: Context, place: AccessPath): boolean {
  if (place.startsWith('^')) return parent !== undefined && vertex.summary.name === '(lambda)';
  return [bindings.on, ...(bindings.with ?? [])].some((given) => given && baseOf(given) === baseOf(place));
}

/** A pointer that is kept anywhere but in a local variable may well address a register. */
function isPlainMemory(place: AccessPath): boolean {
  return !isIndirect(place.replace(/^[~^]\w+\*/, ''));
}

function isMutex(lock: string): boolean {
  return lock !== INTERRUPTS && lock !== SCHEDULER;
}

/** Masking keeps handlers out. A context that the convention lists may be one, unless a handler breaks into it. */
function keepsOut({ locks, context }: SharedUse, other: SharedUse): boolean {
  const { kind } = other.context;
  if (locks.includes(INTERRUPTS) && (isHandler(kind) || (kind === 'listed' && !isHandler(context.kind)))) return true;
  if (locks.includes(SOME_LOCK) && other.locks.some(isMutex)) return true;
  return locks.some((lock) => other.locks.includes(lock));
}

function isProtected(a: SharedUse, b: SharedUse): boolean {
  return keepsOut(a, b) || keepsOut(b, a);
}

function areOneObject(a: Located, b: Located): boolean {
  if (baseOf(a.object) !== baseOf(b.object)) return false;
  // Two runs of one function each have their own variables.
  if (a.object.startsWith('~') && !a.isLent && !b.isLent) return false;
  // Each run of a thread that is started many times may well have an element of its own.
  if (a.context === b.context) return a.object === b.object && !a.object.includes('[]');
  return a.object === b.object || (!isIndirect(a.object) && !isIndirect(b.object) && mayOverlap(a.object, b.object));
}

class Races {
  private readonly ofVolatiles = new Map<Id, Located[]>();
  private readonly ofBitFields = new Map<Id, Located[]>();
  readonly cutShort: ReadonlySet<Vertex>;

  constructor({ uses, cutShort }: SharedUses) {
    this.cutShort = new Set([...cutShort].filter(({ summary }) => !summary.isForeign));
    for (const use of uses) {
      const { step, bindings } = use;
      const place = bind(step.place, bindings);
      if (!isAbsolute(place)) continue;
      const add = (table: Map<Id, Located[]>, id: Id, object: AccessPath): void =>
        append(table, id, { ...use, object: asOwnerSeesIt(object), isLent: isLentTo(use.context, object) });
      if (step.bits) add(this.ofBitFields, step.bits, place.slice(0, place.lastIndexOf('.')));
      if (!step.isVolatile || place.startsWith('@')) continue;
      if (!isIndirect(place)) add(this.ofVolatiles, baseOf(place).slice(1), baseOf(place));
      if (step.volatileField && isPlainMemory(place))
        add(this.ofVolatiles, step.volatileField[0], bind(step.volatileField[1], bindings));
    }
  }

  /** A race on a variable or a member that is declared `volatile`. */
  onVolatile(declaration: Id): Race | undefined {
    return findRace(this.ofVolatiles.get(declaration));
  }

  /** A race on the memory location that begins with this bit-field. */
  onBitFields(first: Id): Race | undefined {
    return findRace(this.ofBitFields.get(first));
  }
}

function findRace(uses: readonly Located[] = []): Race | undefined {
  const distinct = withoutRepeats(uses);
  for (const write of distinct.filter(({ step }) => step.kind === 'write')) {
    const other = distinct.find(
      (use) => areOneObject(write, use) && mayCoincide(write, use) && !isProtected(write, use),
    );
    if (other) return [write, other];
  }
  return undefined;
}

/** Uses that differ only in where they stand are as good as one, which keeps the search for a pair short. */
function withoutRepeats(uses: readonly Located[]): readonly Located[] {
  const seen = new Map<object, Map<object, Set<string>>>();
  return uses.filter(({ context, running, step, object, locks }) => {
    const byRunning = seen.get(context) ?? new Map<object, Set<string>>();
    const keys = byRunning.get(running) ?? new Set<string>();
    seen.set(context, byRunning.set(running, keys));
    const { size } = keys;
    return keys.add(`${step.kind} ${object} ${locks}`).size > size;
  });
}

export const races = overCallGraph(
  'races',
  'effects',
  (graph, program) => new Races(new SharedUses(graph, program.linked(entries))),
  entries,
);

export function isOnRegister([{ step, bindings }]: Race): boolean {
  return bind(step.place, bindings).startsWith('@');
}

export function raceNotes(race: Race): readonly Note[] {
  return race.map(({ context, step, within }) => useNote(context, step.kind === 'write', within, step.at));
}

export const TOO_MANY_WAYS: Text = {
  en: 'it is reached with too many different objects and locks to follow them all',
  ja: '到達時のオブジェクトとロックの組み合わせが多すぎるため、すべては追跡できませんでした',
};
