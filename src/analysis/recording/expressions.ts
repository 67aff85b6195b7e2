/** Recording what one expression does, once its operands have been evaluated. */
import type { Assignment, Delete, Expression, InitializerList, New, Throw } from '../../model/expressions.js';
import { isPlacementNew, isThrowingNew } from '../library/resources.js';
import { referenced, unconverted } from '../ast/operands.js';
import { initialisedFields, placeOf, pointeeOf } from './designation.js';
import { catchingKeys } from './exception-types.js';
import { idOf } from '../ast/ids.js';
import { recordAccess } from './accesses.js';
import { recordCall } from './calls.js';
import { recordHeapUse, recordStandardThrow } from './library.js';
import { recordSpecialCall } from './lifetimes.js';
import { recordGivingUp, recordOwnership } from './ownership.js';
import { recordSynchronisingAssignment } from './synchronisation.js';
import type { Recorder } from './recorder.js';
import { holdsCallable, cellOf, cellOfDeclaration, sourcesOf } from './function-pointers.js';

export function recordExpression(recorder: Recorder, expression: Expression): void {
  switch (expression.kind) {
    case 'call':
      recordCall(recorder, expression);
      return recordAccess(recorder, expression);
    case 'construct':
      return recordCall(recorder, expression);
    case 'assignment':
      return recordAssignment(recorder, expression);
    case 'new':
      return recordNew(recorder, expression);
    case 'delete':
      return recordDelete(recorder, expression);
    case 'throw':
      return recordThrow(recorder, expression);
    case 'initializerList':
      return recordAggregate(recorder, expression);
    case 'cast': {
      const mayFail = expression.style === 'dynamic' && expression.toReference;
      return mayFail ? recordStandardThrow(recorder, 'std::bad_cast', expression) : undefined;
    }
    case 'otherExpression':
      return recorder.goesBeyond('varies');
    default:
      return recordAccess(recorder, expression);
  }
}

function recordAssignment(recorder: Recorder, assignment: Assignment): void {
  const { target, value } = assignment;
  recordSynchronisingAssignment(recorder, assignment);
  if (holdsCallable(target.type)) recorder.store(cellOf(target), sourcesOf(value));
  if (assignment.operator !== '=' || target.type.kind !== 'pointer') return;
  const field = referenced(target.kind === 'subscript' ? target.base : target);
  if (field?.kind !== 'field') return;
  const place = placeOf(target, recorder.setting.fn);
  const allocation = recordOwnership(recorder, field, place, value);
  // A loop counts as running once, but its next pass may fail with this element already filled.
  const isRepeated = recorder.loopDepth > 0 && place.endsWith('[]');
  if (isRepeated && allocation?.kind === 'new' && isThrowingNew(allocation)) {
    recordStandardThrow(recorder, 'std::bad_alloc', allocation);
  }
}

function recordNew(recorder: Recorder, expression: New): void {
  recorder.goesBeyond('varies');
  const { allocator } = expression;
  if (allocator && !allocator.isImplicit && allocator.entity.nameSpan.file.origin !== 'system') {
    recorder.add({ kind: 'call', callee: idOf(allocator), ...recorder.circumstances(expression), isAside: true });
  }
  if (isThrowingNew(expression)) recordStandardThrow(recorder, 'std::bad_alloc', expression);
  const [storage] = expression.placement;
  if (storage?.type.kind === 'pointer' && isPlacementNew(expression)) {
    recorder.access('write', pointeeOf(storage, recorder.setting.fn), expression);
  }
}

function recordDelete(recorder: Recorder, expression: Delete): void {
  const { operand } = expression;
  const on = pointeeOf(operand, recorder.setting.fn);
  if (operand.type.kind === 'pointer') {
    const type = operand.type.pointee;
    recordSpecialCall(recorder, { special: 'destructor', type, on, at: expression, isDeletion: true });
  }
  recordHeapUse(recorder, expression, operand);
  recordGivingUp(recorder, 'free', operand, expression);
}

function recordThrow(recorder: Recorder, expression: Throw): void {
  const type = expression.operand && unconverted(expression.operand).type;
  recorder.goesBeyond('varies');
  if (type?.isDependent) return;
  recorder.add({
    kind: 'throw',
    type: type?.spelling ?? '',
    caughtBy: type ? catchingKeys(type) : [],
    ...recorder.circumstances(expression),
  });
}

/** Tables of handlers are usually arrays of structs. */
function recordAggregate(recorder: Recorder, list: InitializerList): void {
  for (const [field, value] of initialisedFields(list)) {
    if (holdsCallable(field.type)) recorder.store(cellOfDeclaration(field), sourcesOf(value));
  }
}
