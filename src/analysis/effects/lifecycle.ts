/** What can go wrong with an object's members while it is being constructed, assigned or destroyed. */
import { type Escape, type Exceptions, routeOut } from './exceptions.js';
import { type CallStep, type HandlerFacts, type OwnershipStep, isAction } from '../summaries/effects.js';
import { type MemberUse, type Members, isOwnCall } from './members.js';
import { Branches } from '../linking/descent.js';
import { ownMember } from '../summaries/access-paths.js';
import { type FunctionSummary, stepsOf } from '../summaries/summary.js';
import type { CallChain } from '../linking/call-chains.js';

/** Members in some state, each with the way that it got there. */
type Marked<Why = CallChain> = ReadonlyMap<string, Why>;

function onSomePath<Why>(ends: readonly Marked<Why>[]): Marked<Why> {
  const [first = new Map(), ...others] = new Set(ends.filter(({ size }) => size > 0));
  return others.length > 0 ? new Map([first, ...others].flatMap((end) => [...end])) : first;
}

function onEveryPath<Why>([first, ...others]: readonly Marked<Why>[]): Marked<Why> {
  if (first && others.every((end) => end === first)) return first;
  return new Map([...(first ?? [])].filter(([member]) => others.every((end) => end.has(member))));
}

function without<Why>(marked: Marked<Why>, members: Iterable<string>): Marked<Why> {
  const gone = [...members].filter((member) => marked.has(member));
  return gone.length > 0 ? new Map([...marked].filter(([member]) => !gone.includes(member))) : marked;
}

function afterSets<Why>(marked: Marked<Why>, { sets, setsAll }: MemberUse): Marked<Why> {
  return setsAll ? new Map() : without(marked, sets);
}

interface InvalidRead {
  readonly member: string;
  /** From the call in the constructor or destructor to the read. */
  readonly read: CallChain;
  /** How the member was freed. Missing for one that is not yet set. */
  readonly freed?: CallChain;
}

/** The calls in a constructor that read one of `fields` before any path has set it. One member a call. */
export function readsOfUnset(constructor: FunctionSummary, fields: readonly string[], members: Members): InvalidRead[] {
  const found: InvalidRead[] = [];
  const branches = new Branches<Marked<undefined>>(onEveryPath, ['leave']);
  let unset: Marked<undefined> = new Map(fields.map((field) => [field, undefined]));
  for (const step of stepsOf(constructor)) {
    if (!isAction(step)) {
      unset = branches.pass(step, unset);
      continue;
    }
    const use = members.ofStep(step, constructor);
    const invalid = [...use.reads].find(([member, { cause }]) => unset.has(member) && !cause.isGuarded);
    if (invalid && isOwnCall(step)) found.push({ member: invalid[0], read: invalid[1] });
    unset = afterSets(unset, use);
  }
  return found;
}

/** The calls in a destructor that use a pointer member which some path has freed. */
export function readsOfFreed(destructor: FunctionSummary, members: Members): InvalidRead[] {
  const found: InvalidRead[] = [];
  const branches = new Branches<Marked>(onSomePath, ['leave']);
  let freed: Marked = new Map();
  // A read behind a test of other members may be switched off by a member that the destructor sets.
  let hasSet = false;
  for (const step of stepsOf(destructor)) {
    if (!isAction(step)) {
      freed = branches.pass(step, freed);
      continue;
    }
    const use = members.ofStep(step, destructor);
    const invalid = [...use.reads].find(([member, { cause }]) => freed.has(member) && !(cause.isGuarded && hasSet));
    if (invalid && isOwnCall(step)) found.push({ member: invalid[0], read: invalid[1], freed: freed.get(invalid[0]) });
    hasSet ||= use.setsAll || use.sets.size > 0;
    freed = onSomePath([afterSets(freed, use), use.frees]);
  }
  return found;
}

/** The virtual calls on `this` that a function makes, itself or through non-virtual members, a list for each step. */
export function virtualCallsOf(fn: FunctionSummary, members: Members): (readonly CallChain<CallStep>[])[] {
  const calls = stepsOf(fn).filter(isAction).filter(isOwnCall);
  return calls.map((step) => [...members.ofStep(step, fn).virtualCalls.values()]);
}

interface Leak {
  readonly member: string;
  readonly acquired: CallChain;
  readonly escape: Escape;
}

/** The members that hold fresh memory when an exception leaves the function. */
export function leaksOf(fn: FunctionSummary, members: Members, exceptions: Exceptions): Leak[] {
  const leaks = new Map<string, Leak>();
  const branches = new Branches<Marked>(onSomePath);
  const frees = ({ cleanUp = [] }: HandlerFacts, member: string): boolean =>
    cleanUp.some((step) => mayRelease(step, members.ofStep(step, fn), member));
  let owned: Marked = new Map();
  for (const step of stepsOf(fn)) {
    if (!isAction(step)) {
      owned = branches.pass(step, owned);
      continue;
    }
    const use = members.ofStep(step, fn);
    owned = without(owned, [...use.sets, ...use.everFrees]);
    const mayThrow = owned.size > 0 && (step.kind === 'call' || step.kind === 'throw');
    for (const escape of mayThrow ? exceptions.raisedBy(step, fn) : []) {
      const handlers = routeOut(fn, escape.cause, mayThrow ? step.guard : undefined);
      for (const [member, acquired] of handlers ? owned : []) {
        const isLeaked = !leaks.has(member) && !handlers?.some((handler) => frees(handler, member));
        if (isLeaked) leaks.set(member, { member, acquired, escape });
      }
    }
    if (owned.size > 0 && step.kind === 'call' && endsIn(fn, step)) {
      owned = without(
        owned,
        [...owned.keys()].filter((member) => mayRelease(step, use, member)),
      );
    }
    owned = onSomePath([owned, use.acquires]);
  }
  return [...leaks.values()];
}

/** On the way out, a function that is given the member or is out of sight may be the one that cleans up. */
function mayRelease(step: CallStep | OwnershipStep, use: MemberUse, member: string): boolean {
  const given = step.kind === 'call' ? (step.with ?? []) : [step.place];
  return use.setsAll || use.everFrees.has(member) || given.some((place) => ownMember(place) === member);
}

/** The call is followed at once by a `throw`, as one that cleans up would be. */
function endsIn(fn: FunctionSummary, call: CallStep): boolean {
  const steps = stepsOf(fn);
  let end = steps.indexOf(call);
  while (typeof steps[end] === 'object') end++;
  return steps[end] === 'leave';
}
