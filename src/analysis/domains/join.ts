/** Merging the states of paths that meet, and making loops settle. */
import { joinCallFacts } from './call-facts.js';
import { forEachDifference } from './int-map.js';
import { highest, HUGE, isSubset, larger, lowest, outline, overlaps, type Range, smaller, union } from './range.js';
import { type Entry, entryOf, type Proviso, type State, type UnionWrite, type Unset } from './state.js';
import type { Fact, Term } from './terms.js';
import { isUnchanged, isUnchecked, joinValues, revised, type Value } from './value.js';

const MAX_FACTS = 4;
const MAX_NEW_FACTS = 2;
const MAX_EXCEPTIONS = 4;
/** Of new provisos at one meeting that are only about being zero; those about being unset are not limited. */
const MAX_ZERO_PROVISOS = 16;

type Pair<Item> = readonly [Item, Item];

interface Difference {
  readonly sides: Pair<Entry>;
  readonly joined: Entry;
}

/** Merges neighbours first: they differ least, so the work stays near linear however many paths meet. */
export function joinAll(states: readonly State[], from = 0, to = states.length): State | undefined {
  if (to - from < 2) return states[from];
  const middle = (from + to) >>> 1;
  return join(joinAll(states, from, middle) as State, joinAll(states, middle, to) as State);
}

export function join(a: State, b: State): State {
  const result = a.fork();
  result.fresh = a.fresh === b.fresh ? a.fresh : a.fresh.filter((term) => b.fresh.includes(term));
  result.branch = a.branch === b.branch ? a.branch : undefined;
  result.callFacts = joinCallFacts(a, b);
  const differences: Difference[] = [];
  forEachDifference(a.entries, b.entries, (inA, inB) => {
    a.scope.work++;
    const { term } = (inA ?? inB) as Entry;
    // A local that one path lacks has gone out of scope.
    if ((!inA || !inB) && term.kind === 'variable' && !term.isIndirect && !a.isOuter(term)) return result.remove(term);
    const sides = [inA ? a.resolved(inA) : absent(term, a), inB ? b.resolved(inB) : absent(term, b)] as const;
    differences.push({ sides, joined: joinEntries(sides, [a, b]) });
  });
  let facts: Pair<readonly Fact[]> | undefined;
  let room = MAX_ZERO_PROVISOS;
  for (const { sides, joined } of differences) {
    const better = joined.unset || room > 0 ? betterValues(sides, joined) : undefined;
    if (better) facts ??= [factsOf(differences, 0), factsOf(differences, 1)];
    const proviso = better && facts && provisoOf(sides, better, facts);
    if (proviso && !joined.unset) room--;
    if (proviso) result.store({ ...joined, proviso });
    else if (
      saysNothing(joined) ||
      (!joined.unset && !(a.entry(joined.term) && b.entry(joined.term)) && isUnchecked(joined.value))
    )
      result.remove(joined.term);
    else result.store(joined);
  }
  return result;
}

function absent(term: Term, state: State): Entry {
  return entryOf(term, term.isStored ? state.valueOf(term) : term.domain.unknown);
}

function saysNothing({ term, value, unset, copyOf, writes }: Entry): boolean {
  if (term.kind === 'variable' || term.kind === 'temporary' || unset || copyOf || writes) return false;
  return !value.isReliedOn && !value.sources && !value.target && isSubset(term.domain.limits, value.range);
}

function joinEntries([a, b]: Pair<Entry>, states: Pair<State>): Entry {
  // A path that gives no value has no say in what the value is.
  const value = a.unset?.onEveryPath ? b.value : b.unset?.onEveryPath ? a.value : joinValues(a.value, b.value);
  return {
    term: a.term,
    value,
    unset: joinUnset(a.unset, b.unset, states),
    copyOf: a.copyOf === b.copyOf ? a.copyOf : undefined,
    proviso: undefined,
    writes: a.writes && b.writes && joinWrites(a.writes, b.writes),
  };
}

function joinUnset(a: Unset | undefined, b: Unset | undefined, states: Pair<State>): Unset | undefined {
  const unset = a ?? b;
  if (!unset?.onEveryPath || (a && b?.onEveryPath)) return unset;
  return { variable: unset.variable, onEveryPath: false, via: states[a ? 0 : 1].branch };
}

function joinWrites(a: readonly UnionWrite[], b: readonly UnionWrite[]): readonly UnionWrite[] {
  return [...a, ...b.filter((write) => !a.some(({ alternative }) => alternative === write.alternative))];
}

/** For each side, its value if that is free of the joined entry's worst flaw, outright or under a proviso. */
function betterValues(sides: Pair<Entry>, joined: Entry): Pair<Value | undefined> | undefined {
  if (!joined.unset && (joined.term.kind === 'temporary' || !joined.term.isStored || !isUnchecked(joined.value)))
    return undefined;
  const isBetter = (value: Value): boolean => joined.unset !== undefined || !isUnchecked(value);
  const [a, b] = sides.map(({ unset, value, proviso }) => {
    if (!unset && isBetter(value)) return value;
    return proviso && isBetter(proviso.value) ? proviso.value : undefined;
  });
  return a || b ? [a, b] : undefined;
}

/** What one side knows and the joined state does not. Facts that the other side contradicts come first. */
function factsOf(differences: readonly Difference[], side: 0 | 1): readonly Fact[] {
  const decisive: Fact[] = [];
  const others: Fact[] = [];
  for (const { sides, joined } of differences) {
    const { term, value, unset } = sides[side];
    if (unset || isSubset(joined.value.range, value.range)) continue;
    const isDecisive = !overlaps(value.range, sides[side ? 0 : 1].value.range);
    (isDecisive ? decisive : others).push({ term, range: value.range });
  }
  return [...decisive, ...others].slice(0, 2 * MAX_FACTS);
}

function implies(facts: readonly Fact[], weaker: readonly Fact[]): boolean {
  return weaker.every(({ term, range }) => facts.some((fact) => fact.term === term && isSubset(fact.range, range)));
}

/** The facts that hold whichever of the two lists does. */
export function eitherOf(a: readonly Fact[], b: readonly Fact[]): readonly Fact[] {
  return a.flatMap(({ term, range }) => {
    const other = b.find((fact) => fact.term === term);
    const either = other && union(range, other.range);
    return either && (term.kind === 'returned' || !isSubset(term.domain.limits, either))
      ? [{ term, range: either }]
      : [];
  });
}

function provisoOf(
  sides: Pair<Entry>,
  better: Pair<Value | undefined>,
  facts: Pair<readonly Fact[]>,
): Proviso | undefined {
  let exceptions: (readonly Fact[])[] = [];
  for (const side of [0, 1] as const) {
    const { term, value, unset, proviso } = sides[side];
    if (!unset && better[side] === value) continue;
    const known = facts[side].filter((fact) => fact.term !== term && !fact.term.parts.includes(term));
    for (const earlier of better[side] && proviso ? proviso.exceptions : [[]]) {
      const added = known.filter((fact) => !earlier.some((other) => other.term === fact.term));
      // The first new facts tell this side from the other, so a full list of older ones must not crowd them out.
      const exception = [...earlier.slice(0, 2 * MAX_FACTS - Math.min(added.length, MAX_NEW_FACTS)), ...added].slice(
        0,
        2 * MAX_FACTS,
      );
      if (exceptions.some((other) => implies(exception, other))) continue;
      exceptions = [...exceptions.filter((other) => !implies(other, exception)), exception];
    }
  }
  if (exceptions.length > MAX_EXCEPTIONS) exceptions = [exceptions.reduce(eitherOf)];
  if (exceptions.length === 0 || exceptions.some((exception) => exception.length === 0)) return undefined;
  return { value: better.filter((value) => value !== undefined).reduce(joinValues), exceptions };
}

/** `later`, which was made by joining something to `earlier`, says no less than that did. */
export function hasSettled(earlier: State, later: State): boolean {
  let isSame =
    earlier.fresh.length === later.fresh.length && earlier.callFacts.every((fact) => later.callFacts.includes(fact));
  forEachDifference(earlier.entries, later.entries, (old, now) => {
    if (!isSame) return;
    if (!old || !now) isSame = !now?.unset && (!old || saysNothing(old));
    else isSame = isUnchanged(old.value, now.value) && hasSameLinks(old, now);
  });
  return isSame;
}

function hasSameLinks(old: Entry, now: Entry): boolean {
  if (old.unset?.onEveryPath !== now.unset?.onEveryPath || old.copyOf !== now.copyOf) return false;
  if (old.writes?.length !== now.writes?.length) return false;
  const [before, after] = [old.proviso, now.proviso];
  if (!before || !after) return !before;
  if (!isSubset(after.value.range, before.value.range)) return false;
  return after.exceptions.every((facts) => before.exceptions.some((weaker) => implies(facts, weaker)));
}

function widenedRange(old: Range, now: Range, landmarks: readonly bigint[], limits: Range): Range {
  if (isSubset(now, old)) return now;
  const [low, high] = [lowest(now), highest(now)];
  const min = low < lowest(old) ? landmarks.filter((mark) => mark <= low).reduce(larger, lowest(limits)) : low;
  const max = high > highest(old) ? landmarks.filter((mark) => mark >= high).reduce(smaller, highest(limits)) : high;
  return outline(now, min, max);
}

function widenedValue(term: Term, old: Value, now: Value, isLastResort: boolean): Value {
  const landmarks = isLastResort ? [] : [...term.landmarks, 0n, 1n];
  const range =
    term.domain.kind === 'pointer' ? now.range : widenedRange(old.range, now.range, landmarks, term.domain.limits);
  const { target } = now;
  const hasMoved = target && old.target && !isSubset(target.offset, old.target.offset);
  return revised(now, { range, target: hasMoved ? { ...target, offset: [{ min: -HUGE, max: HUGE }] } : target });
}

/** Moves each range that has grown since `earlier` on to where it is likely to stop, or, as a last resort, must. */
export function widen(earlier: State, later: State, isLastResort: boolean): void {
  forEachDifference(earlier.entries, later.entries, (old, now) => {
    if (!old || !now) return;
    let { proviso } = now;
    if (isLastResort && !hasSameLinks(old, now)) proviso = undefined;
    else if (proviso && old.proviso) {
      proviso = { ...proviso, value: widenedValue(now.term, old.proviso.value, proviso.value, isLastResort) };
    }
    later.store({ ...now, value: widenedValue(now.term, old.value, now.value, isLastResort), proviso });
  });
}
