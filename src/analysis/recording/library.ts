/** Recording what a library function does to its object and its arguments, and what it throws. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import { textOf } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import { type LibraryEffect, isEffectFree, libraryEffect } from '../library/effects.js';
import { libraryThrows, standardExceptionLineage } from '../library/failure.js';
import { libraryClassName } from '../library/table.js';
import { asWritten, uncast } from '../ast/operands.js';
import { addressed } from '../ast/types.js';
import { nameSet } from '../../model/word-lists.js';
import { isStandardArray, placeOf, pointeeOf } from './designation.js';
import { flag } from '../summaries/effects.js';
import type { AccessPath } from '../summaries/access-paths.js';
import type { Recorder } from './recorder.js';

const overwritesObject = nameSet('fill store clear operator=');
const givesIterator = nameSet('begin end rbegin rend data');

export function recordLibraryObject(
  recorder: Recorder,
  call: Expression,
  object: Expression,
  place: AccessPath,
  target: FunctionDecl,
): void {
  const effect = libraryEffect(target);
  // A `std::array` is only its elements, and what happens to one is recorded where the result is used.
  if (effect === 'accessor' && isStandardArray(object.type)) {
    if (target.result.kind === 'reference' || target.result.kind === 'integer') return;
    return recorder.access(givesIterator(target.name) && !target.isConst ? 'expose' : 'read', place, object);
  }
  // Plain data, such as an atomic, may get its first value this way. Any other object must have been constructed.
  const { type } = object;
  if (!overwritesObject(target.name) || type.kind !== 'record' || !type.isPod) recorder.access('read', place, object);
  if (effect === 'changesObject') recorder.access('write', place, call);
  else if (!effect && !target.isConst) recorder.access('expose', place, object);
}

/** Taking memory from the heap shows nowhere, and giving it back shows only to those who can reach it. */
export function recordHeapUse(recorder: Recorder, at: Expression, released: Expression | undefined): void {
  recorder.goesBeyond('varies');
  if (released) recorder.access('write', pointeeOf(released, recorder.setting.fn), at);
}

function isIterator(type: Type): boolean {
  return /iterator/i.test(libraryClassName(type) ?? '');
}

export function recordLibraryArgument(
  recorder: Recorder,
  argument: Expression,
  parameter: Type | undefined,
  effect: LibraryEffect | undefined,
  target: FunctionDecl,
): void {
  const { fn } = recorder.setting;
  const type = parameter ?? argument.type;
  const isReference = type.kind === 'reference';
  if (type.kind !== 'pointer' && !isReference && !isIterator(type)) return;
  const object = addressed(type);
  const isByPointer = !isReference || argument.type.kind === 'pointer';
  const pointee = isByPointer ? pointeeOf(argument, fn) : placeOf(argument, fn);
  const isText = isByPointer && object?.kind === 'integer' && !pointee.endsWith(']');
  const place = isText ? `${pointee}[]` : pointee;
  const isReadOnly = object?.isConst || isEffectFree(target) || (!parameter && /printf/.test(target.name));
  if (isReadOnly) recorder.access(effect || !target.record ? 'read' : 'lend', place, argument);
  else if (effect !== 'changesArguments') recorder.access('expose', place, argument);
  else recorder.access('write', isReference ? placeOf(argument, fn) : place, argument);
}

const isInspection = nameSet('size length empty count find contains has_value type');

/** `at` and its kin are not shown to throw on an object that the code has asked about before. */
export function recordLibraryThrows(
  recorder: Recorder,
  call: Call | Construct,
  target: FunctionDecl,
  object?: AccessPath,
): void {
  if (object && (isInspection(target.name) || target.role === 'conversion')) recorder.inspected.add(object);
  const thrown = libraryThrows(target);
  if (thrown.length === 0 || (object && recorder.inspected.has(object))) return;
  if (isSeenToSucceed(call, target)) return;
  for (const type of thrown) recordStandardThrow(recorder, type, call);
}

/** A constant index that is within a fixed size, or a literal that is plainly what the function expects. */
function isSeenToSucceed(call: Call | Construct, { name, record }: FunctionDecl): boolean {
  const [first] = call.arguments;
  if (call.kind === 'call' && call.object) {
    const hasFixedSize = record?.name === 'array' || record?.name === 'bitset';
    const size = hasFixedSize && /(\d+)\w*>$/.exec(record.type.canonical.spelling)?.[1];
    return hasFixedSize && first?.constant !== undefined && (!size || first.constant < Number(size));
  }
  const literal = first && uncast(asWritten(first));
  if (literal?.kind !== 'literal') return false;

  const isDecimal = name.startsWith('sto') && call.arguments.length === 1;
  return !isDecimal || !/^"(?!inf|nan)([a-z]|"$)/i.test(textOf(literal.span));
}

export function recordStandardThrow(recorder: Recorder, type: string, at: Expression): void {
  recorder.add({
    kind: 'throw',
    type,
    caughtBy: standardExceptionLineage(type),
    ...recorder.circumstances(at),
    isAllocation: flag(at.kind === 'new'),
  });
}
