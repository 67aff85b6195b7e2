/** What naming an object does to what is known of it: reading it unset, handing it out, testing it, union members. */
import type { Expression, Lambda, Member } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { type AccessKind, accessOf, mayChange } from '../ast/access.js';
import { contains, isExpression, walk } from '../ast/tree.js';
import type { Frame } from './frame.js';
import { type Entry, entryOf, type State, type UnionWrite, type Unset } from '../domains/state.js';
import { type Term, unionsAround } from '../domains/terms.js';
import { revised } from '../domains/value.js';

const MAX_TEST_DEPTH = 10;

/** Only a member or an element of it is used, which is an expression of its own. */
function isOnlyPartUsed({ parent }: Expression): boolean {
  if (parent?.kind === 'member') return !parent.isArrow && parent.declaration?.kind === 'field';
  return parent?.kind === 'conversion' && parent.conversion === 'arrayDecay' && parent.parent?.kind === 'subscript';
}

/** It is given whole to a constructor or an assignment that the compiler wrote. */
function isCopied(expression: Expression): boolean {
  const { parent } = expression;
  if (parent?.kind !== 'construct' && parent?.kind !== 'call') return false;
  return parent.target?.isDefaulted === true && parent.arguments[0] === expression;
}

function markSet(state: State, term: Term): void {
  const entry = state.entry(term);
  if (entry?.unset) state.store(entryOf(term, entry.unset.onEveryPath ? term.initial : entry.value));
}

/** Takes the object and its members to have values from now on. */
function settle(state: State, term: Term): void {
  markSet(state, term);
  for (const member of term.members) settle(state, member);
}

export function expose(state: State, term: Term): void {
  term.root.isExposed = true;
  settle(state, term);
}

/** As in `int n = n + 1;`. */
function unsetInOwnInitializer(expression: Expression, { declaration, domain }: Term): Unset | undefined {
  if (declaration?.kind !== 'variable' || domain.kind === 'opaque' || !contains(declaration, expression))
    return undefined;
  return { variable: declaration, onEveryPath: true, via: undefined };
}

function read(frame: Frame, expression: Expression, term: Term): void {
  const { state } = frame;
  const entry = state.entry(term);
  const unset = entry ? entry.unset && state.resolved(entry).unset : unsetInOwnInitializer(expression, term);
  if (!unset || state.isOuter(term)) return;
  frame.unsetReads.set(expression, unset);
  // One finding on a path is enough.
  settle(state, term);
}

function isAddressed({ parent }: Expression): boolean {
  return parent?.kind === 'unary' ? parent.operator === '&' : parent?.kind === 'variable' || parent?.kind === 'cast';
}

function useLocal(frame: Frame, expression: Expression, term: Term, access: AccessKind): void {
  const { parent } = expression;
  if (access === 'expose') expose(frame.state, term);
  else if (access === 'lend' && isAddressed(expression)) settle(frame.state, term);
  else if (access !== 'write' && access !== 'none') read(frame, expression, term);
  // As in `(c ? a : b) = 1`, where the assignment does not know what it changes.
  const isHiddenTarget = parent?.kind !== 'assignment' && parent?.kind !== 'unary' && parent?.kind !== 'conversion';
  if ((access === 'write' || access === 'modify') && isHiddenTarget) frame.overwrite(term);
}

/** It stands in a condition or a comparison, or is given to a predicate. */
function isTested(expression: Expression): boolean {
  let inner: Node = expression;
  for (let depth = 0; inner.parent && depth < MAX_TEST_DEPTH; depth++, inner = inner.parent) {
    const outer: Node = inner.parent;
    if ('condition' in outer) return outer.condition === inner;
    if (!isExpression(outer)) return false;
    if (outer.type.kind === 'bool') return true;
  }
  return false;
}

export function markTested(state: State, term: Term): void {
  const entry = state.entry(term);
  if (entry?.value.untested) state.store({ ...entry, value: revised(entry.value, { untested: undefined }) });
  const original = entry?.copyOf ?? (term.kind === 'convert' ? term.operands[0] : undefined);
  if (original && state.valueOf(original).untested) markTested(state, original);
}

/** To be called once the expression's own result is recorded. */
export function useObject(frame: Frame, expression: Expression, term: Term): void {
  if (frame.valueOf(expression).untested && isTested(expression)) markTested(frame.state, term);
  const { root } = term;
  if (root.kind !== 'variable' || root.isIndirect || root.type?.isConst) return;
  frame.unsetReads.delete(expression);
  if (term.domain.kind === 'opaque') {
    const isBlank = frame.state.entry(term)?.unset?.onEveryPath;
    if (isBlank && isCopied(expression)) return read(frame, expression, term);
    // Once any part of a struct may have been used, only its members are followed.
    markSet(frame.state, term);
  }
  if (!isOnlyPartUsed(expression)) useLocal(frame, expression, term, accessOf(expression));
}

function lastWrites(state: State, active: Term): readonly UnionWrite[] | undefined {
  return state.isStale(active) ? undefined : state.entry(active)?.writes;
}

export function useUnionMember(frame: Frame, member: Member, object: Term): void {
  const unions = member.declaration?.kind === 'field' ? unionsAround(member.declaration) : [];
  if (unions.length === 0) return;
  const { state } = frame;
  const access = accessOf(member);
  const isRead = access === 'read' || access === 'modify' || access === 'lend';
  frame.punnedReads.delete(member);
  for (const { union, alternative } of unions) {
    const active = frame.terms.activeMember(object, union);
    const writes = lastWrites(state, active);
    if (isRead && writes?.length && !writes.some((write) => write.alternative === alternative)) {
      frame.punnedReads.set(member, writes);
    }
    if (access === 'expose') state.forget(active);
    else if (mayChange(access))
      state.write({ ...entryOf(active, active.initial), writes: [{ alternative, at: member }] });
  }
}

/**
 * Where paths meet, a union that some of them wrote and the others left unknown counts as so written, up to the next
 * branch: each of those paths does run the reads before it. Gives the entries to be dropped there.
 */
export function carryUnionWrites(state: State, arrivals: readonly State[]): Entry[] {
  return state.scope.terms.activeMembers.flatMap((active) => {
    if (lastWrites(state, active)) return [];
    const writes = arrivals.flatMap((arrival) => lastWrites(arrival, active) ?? []);
    if (writes.length === 0) return [];
    const entry = { ...entryOf(active, active.initial), writes };
    state.learn(entry);
    return [entry];
  });
}

/** What making a closure does to the variables that it captures. */
export function capture(frame: Frame, lambda: Lambda): void {
  const { state, terms } = frame;
  const changed: Term[] = [];
  walk(lambda.function, (node) => {
    const variable = node.kind === 'name' ? node.declaration : undefined;
    if (node.kind !== 'name' || variable?.kind !== 'variable' || variable.duration !== 'automatic') return;
    const term = terms.knownVariable(variable);
    if (!term) return;
    frame.unsetReads.delete(node);
    const access = accessOf(node);
    if (!lambda.capturesByReference(variable)) {
      if (access === 'read' && term.domain.kind !== 'opaque') read(frame, node, term);
      return;
    }
    if (mayChange(access)) expose(state, term);
    else settle(state, term);
    if (access === 'write' || access === 'modify') changed.push(term);
  });
  for (const term of changed) if (!term.isIndirect) frame.overwrite(term);
  frame.closures.set(lambda, state.fork());
}
