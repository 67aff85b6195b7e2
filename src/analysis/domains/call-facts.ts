/**
 * What earlier calls have returned on every path to a point, and what a stored result would show if it were tested. A
 * state keeps these beside its entries. The lists are never changed in place.
 */
import { isSubset, overlaps, type Range, union } from './range.js';
import { OPAQUE } from './scalars.js';
import { dependsOn, type Fact, type Term } from './terms.js';

/** Without a guard, its term is always of the kind `returned`. */
interface CallFact extends Fact {
  /** It holds only if this does. */
  readonly guard: Fact | undefined;
  /** What has been written since the call, of the objects that the callee could speak of. */
  readonly overwritten: readonly Term[];
}

export type CallFacts = readonly CallFact[];

interface Side {
  readonly callFacts: CallFacts;
  valueOf(term: Term): { readonly range: Range };
}

export const ANY_RESULT = OPAQUE.limits;
const MAX_FACTS = 24;

function added(facts: CallFacts, fact: CallFact): CallFacts {
  if (facts.length < MAX_FACTS) return [...facts, fact];
  const leastTelling = facts.findIndex(({ range }) => range === ANY_RESULT);
  return [...facts.toSpliced(Math.max(leastTelling, 0), 1), fact];
}

/** The call has just been made, or its result has been tested. */
export function withReturn(facts: CallFacts, term: Term, range: Range): CallFacts {
  const old = facts.find((fact) => fact.term === term && !fact.guard);
  if (old?.overwritten.length === 0 && isSubset(old.range, range)) return facts;
  const overwritten = old && range !== ANY_RESULT ? old.overwritten : [];
  return added(old ? facts.filter((fact) => fact !== old) : facts, { term, range, guard: undefined, overwritten });
}

export function withGuarded(facts: CallFacts, guard: Fact, { term, range }: Fact): CallFacts {
  return added(facts, { term, range, guard, overwritten: [] });
}

export function afterChange(facts: CallFacts, changed: Term): CallFacts {
  const restsOnIt = ({ term, guard }: CallFact): boolean => guard?.term === changed || dependsOn(term, changed);
  return facts.some(restsOnIt) ? facts.filter((fact) => !restsOnIt(fact)) : facts;
}

export function afterWrite(facts: CallFacts, written: Term): CallFacts {
  const isReached = ({ term, overwritten }: CallFact): boolean => {
    const [argument] = term.operands;
    if (term.kind !== 'returned' || overwritten.includes(written)) return false;
    if (!argument) return written.withParts.some(isStatic);
    return argument.kind === 'this' ? written.isIndirect : term.parts.some((part) => written.parts.includes(part));
  };
  if (!facts.some(isReached)) return facts;
  return facts.map((fact) => (isReached(fact) ? { ...fact, overwritten: [...fact.overwritten, written] } : fact));
}

function isStatic({ declaration }: Term): boolean {
  return declaration?.kind === 'variable' && declaration.duration !== 'automatic';
}

/** What is left of a fact where its path meets another; the very same object if it loses nothing. */
function weakened(fact: CallFact, other: Side): CallFact | undefined {
  const { term, range, guard } = fact;
  if (other.callFacts.includes(fact)) return fact;
  if (guard && !overlaps(other.valueOf(guard.term).range, guard.range)) return fact;
  if (guard && term.kind !== 'returned' && isSubset(other.valueOf(term).range, range)) return fact;
  const peer = other.callFacts.find(
    (each) =>
      each.term === term &&
      (!each.guard || (each.guard.term === guard?.term && each.guard.range === guard.range)) &&
      (!guard || isSubset(each.range, range)),
  );
  if (!peer) return undefined;
  const more = peer.overwritten.filter((written) => !fact.overwritten.includes(written));
  if (more.length === 0 && isSubset(peer.range, range)) return fact;
  return { term, range: union(range, peer.range), guard, overwritten: [...fact.overwritten, ...more] };
}

export function joinCallFacts(a: Side, b: Side): CallFacts {
  if (a.callFacts === b.callFacts) return a.callFacts;
  const kept = a.callFacts.flatMap((fact) => weakened(fact, b) ?? []);
  const isNew = ({ term, guard }: CallFact): boolean =>
    guard !== undefined &&
    !kept.some((each) => each.term === term && each.guard?.term === guard.term && each.guard.range === guard.range);
  return [...kept, ...b.callFacts.filter(isNew).flatMap((fact) => weakened(fact, a) ?? [])].slice(0, MAX_FACTS);
}
