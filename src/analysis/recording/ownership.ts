/** Recording what becomes of the memory that the members of a function's own object hold. */
import type { FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { destructorOf } from '../ast/records.js';
import { acquiredBy, isMemory, isPlacementNew } from '../library/resources.js';
import { referenced, referencedVariable, uncast } from '../ast/operands.js';
import { walk } from '../ast/tree.js';
import { elementOf, recordOf } from '../ast/types.js';
import { areExclusive, boundsWhen, nullWhen } from './conditions.js';
import { placeOf } from './designation.js';
import { type AccessPath, ownMember } from '../summaries/access-paths.js';
import type { Recorder } from './recorder.js';

/** It is a member of the object itself, or an element of one that is an array. */
function isOwnStorage(place: AccessPath): boolean {
  return /^this\.[^.*]+$/.test(place);
}

/**
 * Notes that `field`, at `place`, is given `value`, if that is fresh memory which only this class will free. Returns
 * the allocation then.
 */
export function recordOwnership(
  recorder: Recorder,
  field: FieldDecl,
  place: AccessPath,
  value: Expression,
): Expression | undefined {
  if (elementOf(field.type).kind !== 'pointer' || !isOwnStorage(place) || recorder.guarded.has(field)) return undefined;
  if (recorder.setting.fn && field.record !== recorder.setting.fn.record?.entity) return undefined;
  const allocation = allocationIn(value);
  if (!allocation) return undefined;
  const local = referencedVariable(uncast(value));
  if (local) recorder.copies.set(local, place);
  const { at, macro } = recorder.circumstances(allocation);
  recorder.add({ kind: 'acquire', place, at, macro });
  return allocation;
}

/** `followed` has the locals that were looked through, since one may be named in its own initialiser. */
function allocationIn(value: Expression, followed = new Set<VariableDecl>()): Expression | undefined {
  const inner = uncast(value);
  if (inner.kind === 'new') return isPlacementNew(inner) ? undefined : inner;
  if (inner.kind === 'call') return isMemory(acquiredBy(inner.target)) ? inner : undefined;
  if (inner.kind === 'conditional')
    return allocationIn(inner.whenTrue, followed) ?? allocationIn(inner.whenFalse, followed);
  if (inner.kind === 'initializerList') return inner.elements[0] && allocationIn(inner.elements[0], followed);
  const local = referencedVariable(inner);
  if (local?.role !== 'local' || local.duration !== 'automatic' || !local.initializer || followed.has(local))
    return undefined;
  // Giving up a copy of a copy would not be seen as giving up the member.
  const isCopy = referencedVariable(uncast(local.initializer)) !== undefined;
  return isCopy ? undefined : allocationIn(local.initializer, followed.add(local));
}

/** Records `kind` for a pointer that is a member. A copy of one, or one element of an array, only ends the ownership. */
export function recordGivingUp(recorder: Recorder, kind: 'free' | 'disown', pointer: Expression, at: Node): void {
  const inner = uncast(pointer);
  const declaration = referenced(inner);
  const isCopy = declaration?.kind === 'variable';
  if (!declaration && inner.kind !== 'subscript') return;
  const place = isCopy ? originalOf(recorder, declaration) : placeOf(inner, recorder.setting.fn);
  if (!place || !isOwnStorage(place)) return;
  const isMember = !isCopy && place === `this.${ownMember(place)}`;
  recorder.add({ kind: isMember ? kind : 'disown', place, at: recorder.locate(at) });
}

function originalOf(recorder: Recorder, variable: VariableDecl): AccessPath | undefined {
  const { parent } = variable;
  const isElement = parent?.kind === 'rangeFor' && parent.range.type.kind === 'array';
  return isElement ? placeOf(parent.range, recorder.setting.fn) : recorder.copies.get(variable);
}

function buildsObject({ role, special }: FunctionDecl): boolean {
  return role === 'constructor' || special === 'copyAssignment';
}

/** Where a condition has come out so, a member holds nothing if it is null, or if it was filled only in other cases. */
export function recordOutcome(recorder: Recorder, condition: Expression, outcome: boolean): void {
  const { fn } = recorder.setting;
  if (fn && buildsObject(fn)) recorder.bounds = boundsWhen(condition, outcome, fn, recorder.bounds);
  if (!recorder.hasAcquired) return;
  for (const pointer of nullWhen(condition, outcome)) recordGivingUp(recorder, 'disown', pointer, pointer);
  for (const [place, occasions] of recorder.acquired) {
    const isEmpty = occasions.every((bounds) => areExclusive(bounds, recorder.bounds));
    if (isEmpty) recorder.add({ kind: 'disown', place, at: recorder.locate(condition) });
  }
}

/** A local object with a destructor that is told of a pointer member is taken to be there to release it. */
export function recordScopeGuard(recorder: Recorder, { type, initializer }: VariableDecl): void {
  const { fn } = recorder.setting;
  const record = fn && buildsObject(fn) && recordOf(type);
  if (!record || record.isClosure || !initializer || record.nameSpan.file.origin === 'system' || !destructorOf(record))
    return;
  walk(initializer, (node) => {
    if (node.kind !== 'member' || node.declaration?.kind !== 'field' || node.type.kind !== 'pointer') return;
    recorder.guarded.add(node.declaration);
    if (recorder.hasAcquired) recordGivingUp(recorder, 'disown', node, node);
  });
}
