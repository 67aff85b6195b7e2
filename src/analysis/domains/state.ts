/** What is known at one point of a routine. Copying a state costs nothing: its maps are persistent. */
import type { Declaration, VariableDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import { afterChange, afterWrite, type CallFacts } from './call-facts.js';
import { compute, type Knowledge } from './compute.js';
import { BOOLEAN } from './scalars.js';
import type { Branch } from '../graph/graph.js';
import { type IntMap, lookUp, withItem } from './int-map.js';
import { intersection, overlaps } from './range.js';
import { dependsOn, type Fact, type Term, type Terms } from './terms.js';
import { assumed, revised, type Value } from './value.js';

/** An object has been given no value on some path. */
export interface Unset {
  readonly variable: VariableDecl;
  readonly onEveryPath: boolean;
  /** The last choice made by such a path before it met one that has a value. */
  readonly via: Branch | undefined;
}

/**
 * What paths that have met still tell apart: the term is set and has `value`, unless all the facts of one of the
 * `exceptions` hold. A later test that contradicts each of them brings the better value back.
 */
export interface Proviso {
  readonly value: Value;
  readonly exceptions: readonly (readonly Fact[])[];
}

/** A member of a union, or an anonymous struct in it, and the expression that wrote it. */
export interface UnionWrite {
  readonly alternative: Declaration;
  readonly at: Node;
}

export interface Entry {
  readonly term: Term;
  readonly value: Value;
  readonly unset: Unset | undefined;
  /** The term that it was copied from, while neither has changed. A test of one is a test of the other. */
  readonly copyOf: Term | undefined;
  readonly proviso: Proviso | undefined;
  /** Of an `active` term: the last write on each path. */
  readonly writes: readonly UnionWrite[] | undefined;
}

export function entryOf(term: Term, value: Value, copyOf?: Term): Entry {
  return { term, value, unset: undefined, copyOf, proviso: undefined, writes: undefined };
}

/** What all the states of one routine share. */
export interface Scope {
  readonly terms: Terms;
  /** In a lambda, the terms below this id are those of the function around it. */
  readonly firstOwnTerm: number;
  /** Counts up, for the bound on work. */
  work: number;
}

interface Users {
  readonly term: Term;
  readonly next: Users | undefined;
}

const MAX_FRESH = 16;
/** How many copies and provisos are followed, one behind the other, to find a value. */
const MAX_LINKS = 2;

/** A write to `written` leaves `other` as it is, although both are shared. */
function isApart(written: Term, other: Term): boolean {
  const isNamed = (term: Term): boolean => term.declaration !== undefined && term.type?.kind !== 'reference';
  if (other.kind === 'active') return written.kind === 'element' || isNamed(written);
  if (written.kind === 'active') return true;
  return isNamed(written) && isNamed(other) && written.declaration !== other.declaration;
}

export class State implements Knowledge {
  entries: IntMap<Entry>;
  /** For each term, those whose entries must be looked at when it changes. */
  private users: IntMap<Users>;
  /** The shared terms that nothing can have changed since they were learnt. The entries of the rest are assumed. */
  fresh: readonly Term[] = [];
  callFacts: CallFacts = [];
  /** The last choice that all paths here made. */
  branch: Branch | undefined;
  private asked: { readonly entries: IntMap<Entry>; readonly values: Map<number, Value> } | undefined;

  constructor(readonly scope: Scope) {}

  fork(scope = this.scope): State {
    const copy = new State(scope);
    copy.entries = this.entries;
    copy.users = this.users;
    copy.fresh = this.fresh;
    copy.callFacts = this.callFacts;
    copy.branch = this.branch;
    copy.asked = this.asked;
    return copy;
  }

  entry(term: Term): Entry | undefined {
    return lookUp(this.entries, term.id);
  }

  isOuter(term: Term): boolean {
    return term.root.id < this.scope.firstOwnTerm;
  }

  /** Its entry may be out of date. */
  isStale(term: Term): boolean {
    return term.isUnstable || ((term.isShared || this.isOuter(term)) && !this.fresh.includes(term));
  }

  /** The entry without those exceptions to its proviso that cannot hold here. */
  resolved(entry: Entry, links = MAX_LINKS): Entry {
    const { proviso } = entry;
    if (!proviso || links === 0) return entry;
    const mayHold = ({ term, range }: Fact): boolean => overlaps(this.askedValue(term, links - 1).range, range);
    const exceptions = proviso.exceptions.filter((facts) => facts.every(mayHold));
    if (exceptions.length === proviso.exceptions.length) return entry;
    if (exceptions.length > 0) return { ...entry, proviso: { value: proviso.value, exceptions } };
    const isRuledOut = (fact: Fact): boolean => !mayHold(fact) && !this.askedValue(fact.term, links - 1).isAssumed;
    const isShown = proviso.exceptions.every((facts) => facts.some(isRuledOut));
    return { ...entry, value: isShown ? proviso.value : assumed(proviso.value), unset: undefined, proviso: undefined };
  }

  /** The provisos of one state mostly ask about the same few terms, and about each other. */
  private askedValue(term: Term, links: number): Value {
    if (!this.asked || this.asked.entries !== this.entries) this.asked = { entries: this.entries, values: new Map() };
    const { values } = this.asked;
    const key = term.id * MAX_LINKS + links;
    let value = values.get(key);
    if (!value) values.set(key, (value = this.valueOf(term, links)));
    return value;
  }

  valueOf(term: Term, links = MAX_LINKS): Value {
    if (term.kind === 'constant') return term.initial;
    const computed = term.isStored || term.operands.length === 0 ? undefined : compute(term, this, links);
    const entry = this.entry(term);
    if (!entry) return computed ?? term.initial;
    const { value: stored, copyOf } = this.resolved(entry, links);
    const value = this.isStale(term) ? assumed(stored) : stored;
    if (computed) return narrowed(computed, value);
    if (!copyOf || links === 0) return value;
    const original = this.valueOf(copyOf, links - 1);
    const both = narrowed(value, copyOf.isShared ? assumed(original) : original);
    return both.untested && !original.untested ? revised(both, { untested: undefined }) : both;
  }

  relation(kind: '<' | '==', left: Term, right: Term): Value | undefined {
    const direct = this.directRelation(kind, left, right);
    if (direct) return direct;
    const leftOriginal = this.entry(left)?.copyOf;
    const rightOriginal = this.entry(right)?.copyOf;
    if (!leftOriginal && !rightOriginal) return undefined;
    const copied = this.directRelation(kind, leftOriginal ?? left, rightOriginal ?? right);
    return copied && assumed(copied);
  }

  private directRelation(kind: '<' | '==', left: Term, right: Term): Value | undefined {
    const test = this.scope.terms.find(
      kind,
      BOOLEAN,
      kind === '==' && left.id > right.id ? [right, left] : [left, right],
    );
    const value = test && this.entry(test)?.value;
    return value && this.isStale(test) ? assumed(value) : value;
  }

  /** Puts an entry in, without taking the term to have changed. */
  store(entry: Entry): void {
    const { term, copyOf, proviso } = entry;
    const old = this.entry(term);
    if (entry === old) return;
    this.entries = withItem(this.entries, term.id, entry);
    if (!old) this.register(term, term.parts);
    if (copyOf && copyOf !== old?.copyOf) this.register(term, copyOf.withParts);
    if (proviso && proviso.exceptions !== old?.proviso?.exceptions) {
      for (const facts of proviso.exceptions) for (const fact of facts) this.register(term, fact.term.withParts);
    }
  }

  /** Stores what has just been seen to be so. */
  learn(entry: Entry): void {
    const { term } = entry;
    this.store(entry);
    if (!term.isUnstable && this.isStale(term)) this.fresh = [...this.fresh.slice(1 - MAX_FRESH), term];
  }

  private register(user: Term, parts: readonly Term[]): void {
    for (const { id } of parts) {
      const next = lookUp(this.users, id);
      if (next?.term !== user) this.users = withItem(this.users, id, { term: user, next });
    }
  }

  remove(term: Term): void {
    if (this.entry(term)) this.entries = withItem(this.entries, term.id, undefined);
  }

  /** Drops all that is known of `changed`, and all that rests on it. */
  forget(changed: Term): void {
    this.callFacts = afterChange(this.callFacts, changed);
    const first = lookUp(this.users, changed.id);
    if (first) {
      const before = this.fork();
      this.users = withItem(this.users, changed.id, undefined);
      for (let user: Users | undefined = first; user; user = user.next) {
        this.scope.work++;
        const entry = this.entry(user.term);
        if (!entry) continue;
        if (dependsOn(user.term, changed)) this.remove(user.term);
        else this.entries = withItem(this.entries, user.term.id, before.detached(entry, changed));
      }
    }
    this.remove(changed);
  }

  /** The entry with all that it can take from `changed` taken, and its links to that cut. */
  private detached(linked: Entry, changed: Term): Entry {
    let entry = this.resolved(linked);
    if (entry.copyOf && dependsOn(entry.copyOf, changed)) {
      entry = { ...entry, value: this.valueOf(entry.term), copyOf: undefined };
    }
    const { proviso } = entry;
    if (!proviso) return entry;
    const exceptions = proviso.exceptions.map((facts) => facts.filter(({ term }) => !dependsOn(term, changed)));
    const isVoid = exceptions.some((facts) => facts.length === 0);
    return { ...entry, proviso: isVoid ? undefined : { value: proviso.value, exceptions } };
  }

  write(entry: Entry): void {
    const { term } = entry;
    this.forget(term);
    if (term.isShared) this.callFacts = afterWrite(this.callFacts, term);
    if (this.fresh.length > 0 && term.isShared) this.fresh = this.fresh.filter((other) => isApart(term, other));
    this.learn(entry);
  }

  /** Code that cannot be seen has run. */
  disturb(): void {
    if (this.fresh.length > 0) this.fresh = [];
  }
}

/** `value`, with what `other` adds to it. Where they contradict each other, `other` is out of date. */
function narrowed(value: Value, other: Value): Value {
  const range = intersection(value.range, other.range);
  if (range.length === 0) return value;
  const isReliedOn = value.isReliedOn || other.isReliedOn;
  if (range === value.range && isReliedOn === value.isReliedOn) return value;
  return revised(value, {
    range,
    isReliedOn,
    isAssumed: value.isAssumed || (other.isAssumed && range !== value.range),
  });
}
