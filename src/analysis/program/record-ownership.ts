/** Recording what becomes of the memory that the members of a function's own object hold. */
import type { FieldDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { destructorOf } from '../classes/records.js';
import { acquiredBy, isMemory, isPlacementNew } from '../library/resources.js';
import { referenced, referencedVariable, uncast } from '../operands.js';
import { walk } from '../tree.js';
import { elementOf, recordOf } from '../types.js';
import { placeOf } from './designation.js';
import { type Place, ownMember } from './places.js';
import type { Recorder } from './recorder.js';

/** It is a member of the object itself, or an element of one that is an array. */
function isOwnStorage(place: Place): boolean {
  return /^this\.[^.*]+$/.test(place);
}

/**
 * Notes that `field`, at `place`, is given `value`, if that is fresh memory which only this class will free. Returns
 * the allocation then.
 */
export function recordOwnership(
  recorder: Recorder,
  field: FieldDecl,
  place: Place,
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

function allocationIn(value: Expression, isThroughLocal = false): Expression | undefined {
  const inner = uncast(value);
  if (inner.kind === 'new') return isPlacementNew(inner) ? undefined : inner;
  if (inner.kind === 'call') return isMemory(acquiredBy(inner.target)) ? inner : undefined;
  if (inner.kind === 'conditional') return allocationIn(inner.whenTrue) ?? allocationIn(inner.whenFalse);
  if (inner.kind === 'initializerList') return inner.elements[0] && allocationIn(inner.elements[0]);
  const local = isThroughLocal ? undefined : referencedVariable(inner);
  const isFresh = local?.role === 'local' && local.duration === 'automatic';
  return isFresh && local.initializer ? allocationIn(local.initializer, true) : undefined;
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
  recorder.add({ kind: isMember ? kind : 'disown', place, at: recorder.spot(at) });
}

function originalOf(recorder: Recorder, variable: VariableDecl): Place | undefined {
  const { parent } = variable;
  const isElement = parent?.kind === 'rangeFor' && parent.range.type.kind === 'array';
  return isElement ? placeOf(parent.range, recorder.setting.fn) : recorder.copies.get(variable);
}

/** A local object with a destructor that is told of a pointer member is taken to be there to release it. */
export function recordScopeGuard(recorder: Recorder, { type, initializer }: VariableDecl): void {
  const { fn } = recorder.setting;
  const record = (fn?.role === 'constructor' || fn?.special === 'copyAssignment') && recordOf(type);
  if (!record || record.isClosure || !initializer || record.nameSpan.file.origin === 'system' || !destructorOf(record))
    return;
  walk(initializer, (node) => {
    if (node.kind !== 'member' || node.declaration?.kind !== 'field' || node.type.kind !== 'pointer') return;
    recorder.guarded.add(node.declaration);
    if (recorder.hasAcquired) recordGivingUp(recorder, 'disown', node, node);
  });
}
