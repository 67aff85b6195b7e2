/** Recording calls: of the project's functions by name, and of the library's by what they are known to do. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { withAncestors } from '../ast/records.js';
import { calledByLibrary } from '../library/callbacks.js';
import { isEffectFree, libraryEffect } from '../library/effects.js';
import { isDeclaredToStop } from '../library/failure.js';
import { acquiredBy, isMemory, isSmartPointer, releasedBy } from '../library/resources.js';
import { isStandard } from '../library/table.js';
import { memoize } from '../../model/memoize.js';
import { isThis, referenced, unconverted } from '../ast/operands.js';
import { contains, enclosingFunction } from '../ast/tree.js';
import { addressed, recordOf } from '../ast/types.js';
import { premisesDeniedBy } from './conditions.js';
import { objectOf, placeOf, pointeeOf, storageOf } from './designation.js';
import { type CallStep, flag, unlessEmpty } from '../summaries/effects.js';
import { idOf } from '../ast/ids.js';
import { type AccessPath, TEMPORARY, UNKNOWN } from '../summaries/access-paths.js';
import { recordHeapUse, recordLibraryArgument, recordLibraryObject, recordLibraryThrows } from './library.js';
import { recordEmptying, recordSpecialCall } from './lifetimes.js';
import { recordGivingUp } from './ownership.js';
import { maySynchronise, recordSynchronisation } from './synchronisation.js';
import type { Recorder } from './recorder.js';
import { holdsCallable, parameterCell, cellOf, sourcesOf } from './function-pointers.js';

/** What is the same at every call of a function. */
const traitsOf = memoize((target: FunctionDecl) => {
  const { entity } = target;
  // An SDK's inline function is followed like the project's, unless the table knows it.
  const isUnread = entity.nameSpan.file.origin === 'system' && (!entity.body || libraryEffect(target) !== undefined);
  const isSystem = isUnread || target.name.startsWith('__builtin_');
  return {
    endsProgram: isDeclaredToStop(target) && !target.name.includes('assert'),
    synchronises: maySynchronise(target),
    isSystem,
    isLibrary: isSystem || libraryEffect(target) !== undefined,
    isImplicit: target.isImplicit && target.role !== 'free',
    isCommand: !isSystem && isCommand(target),
  };
});

function isCommand(fn: FunctionDecl): boolean {
  if (fn.isConst || fn.role === 'constructor' || fn.role === 'destructor') return false;
  return fn.isPure || (fn.result.kind === 'void' && !fn.isDefinition && !isDeclaredToStop(fn));
}

export function recordCall(recorder: Recorder, call: Call | Construct): void {
  const { target } = call;
  if (target) {
    const { endsProgram, synchronises, isSystem, isLibrary, isImplicit } = traitsOf(target);
    if (endsProgram) recorder.goesBeyond('unseen');
    if (synchronises) recordSynchronisation(recorder, call, target);
    if (isImplicit && target.special) recordImplicitCall(recorder, call, target);
    else if (isLibrary) recordLibraryCall(recorder, call, target);
    // A project may define a C function such as `write` itself, and a library class may be derived from.
    const mayBeOurs = isSystem
      ? call.kind === 'call' && call.isVirtual && !isEffectFree(target)
      : !isEffectFree(target);
    if (mayBeOurs && !isImplicit) recordProjectCall(recorder, call, target);
    if (call.kind === 'construct' || target.result.kind === 'record') recordTemporary(recorder, call);
  } else if (call.kind === 'call') recordPointerCall(recorder, call, call.callee);
  else if (call.type.isDependent) recorder.goesBeyond('unseen');
}

/** The object that a constructor, or a function that returns one, initialises. */
function destinationOf(value: Expression, fn: FunctionDecl | undefined): AccessPath | undefined {
  const { parent } = value;
  switch (parent?.kind) {
    case 'variable':
      return parent.type.kind === 'reference' ? undefined : storageOf(parent, fn);
    case 'field':
      return `this.${parent.name}`;
    case 'memberInitializer':
      return parent.field ? `this.${parent.field.name}` : 'this';
    case 'initializerList': {
      const whole = destinationOf(parent, fn);
      return whole && `${whole}[]`;
    }
    case 'cast':
      return destinationOf(parent, fn);
    default:
      return parent?.kind === 'new' || parent?.kind === 'return' || parent?.kind === 'throw' ? TEMPORARY : undefined;
  }
}

function recordTemporary(recorder: Recorder, call: Call | Construct): void {
  if (destinationOf(call, recorder.setting.fn)) return;
  recordSpecialCall(recorder, { special: 'destructor', type: call.type, on: TEMPORARY, at: call });
}

function receivingPlace(call: Call | Construct, fn: FunctionDecl | undefined): AccessPath | undefined {
  if (call.kind === 'construct') return destinationOf(call, fn);
  if (call.target?.role === 'lambda') return enclosingObject(call.target, fn);
  return call.object && objectOf(call.object, fn);
}

/** The `this` of a lambda is that of the function it is written in. */
function enclosingObject(lambda: FunctionDecl, caller: FunctionDecl | undefined): AccessPath {
  const owner = enclosingFunction(lambda);
  return owner && caller && contains(owner, caller) ? 'this' : UNKNOWN;
}

function argumentPlace(argument: Expression, parameter: Type | undefined, fn: FunctionDecl | undefined): AccessPath {
  if (parameter?.kind === 'reference') return placeOf(argument, fn);
  const { kind } = parameter ?? argument.type;
  return kind === 'pointer' || kind === 'array' ? pointeeOf(argument, fn) : '';
}

function boundPlaces(recorder: Recorder, places: AccessPath[]): readonly AccessPath[] | undefined {
  const bound = places.map((place) => recorder.unlessPrivate(place) ?? '');
  while (bound.at(-1) === '') bound.pop();
  return unlessEmpty(bound);
}

function addCall(recorder: Recorder, call: Expression, step: Omit<CallStep, 'kind' | 'at'>): void {
  recorder.add(Object.assign(step, recorder.circumstances(call), { kind: 'call' as const }));
}

function recordProjectCall(recorder: Recorder, call: Call | Construct, target: FunctionDecl): void {
  const { fn, onCallee } = recorder.setting;
  const places = call.arguments.map((argument, index) => {
    const type = target.parameters[index]?.type;
    if (type && holdsCallable(type)) recorder.store(parameterCell(target, index), sourcesOf(argument));
    return argumentPlace(argument, type, fn);
  });
  const on = receivingPlace(call, fn);
  const object = call.kind === 'call' && call.isVirtual && call.object ? unconverted(call.object) : undefined;
  const receiver = object && recordOf(addressed(object.type) ?? object.type);
  const isVirtual = object && !target.isFinal && !receiver?.isFinal && !hasExactType(object);
  onCallee?.(target);
  addCall(recorder, call, {
    callee: idOf(target),
    via: isVirtual ? 'virtual' : undefined,
    receiver: isVirtual && receiver && receiver !== target.record?.entity ? idOf(receiver) : undefined,
    name: isVirtual && isThis(object) ? target.qualifiedName : undefined,
    on: recorder.unlessPrivate(on),
    with: boundPlaces(recorder, places),
    denies: unlessEmpty(premisesDeniedBy(call, target)),
    isCommand: flag(traitsOf(target).isCommand),
    isConstant: flag(isConstantCall(call, target)),
    isInherited: flag(on === 'this' && isOfAnotherClass(target, fn)),
  });
}

/** The value of an object is not at hand, so a `constexpr` constructor is trusted with constant arguments. */
function isConstantCall(call: Call | Construct, target: FunctionDecl): boolean {
  if (call.arguments.length === 0 || call.arguments.some(({ constant }) => constant === undefined)) return false;
  return call.kind === 'call' ? call.constant !== undefined : target.isConstexpr;
}

function isOfAnotherClass(target: FunctionDecl, caller: FunctionDecl | undefined): boolean {
  return target.role !== 'lambda' && caller?.role !== 'lambda' && target.record?.entity !== caller?.record?.entity;
}

/** A variable or member of class type, unlike a pointer or a reference, cannot be of a derived class. */
function hasExactType(object: Expression): boolean {
  const declaration = referenced(object);
  return (declaration?.kind === 'variable' || declaration?.kind === 'field') && declaration.type.kind === 'record';
}

function recordImplicitCall(recorder: Recorder, call: Call | Construct, { special, record }: FunctionDecl): void {
  if (!special || !record) return;
  const { fn } = recorder.setting;
  const on = receivingPlace(call, fn) ?? TEMPORARY;
  const [source] = call.arguments;
  if (call.kind === 'call') recorder.access('write', on, call, call.type.isVolatile ? { isVolatile: true } : undefined);
  recordSpecialCall(recorder, { special, type: call.type, on, from: source && placeOf(source, fn), at: call });
}

function recordPointerCall(recorder: Recorder, call: Call, callable: Expression | undefined): void {
  const { fn } = recorder.setting;
  recorder.goesBeyond('unseen');
  const cell = callable && !callable.type.isDependent && cellOf(callable);
  if (!cell) return;
  const signature = addressed(callable.type) ?? callable.type;
  const parameters = signature.kind === 'function' ? signature.parameters : [];
  const places = call.arguments.map((argument, index) => argumentPlace(argument, parameters[index], fn));
  addCall(recorder, call, { callee: cell, via: 'pointer', on: UNKNOWN, with: boundPlaces(recorder, places) });
}

function recordLibraryCall(recorder: Recorder, call: Call | Construct, target: FunctionDecl): void {
  const { fn, onCallee } = recorder.setting;
  const object = call.kind === 'call' ? call.object : undefined;
  const [first] = call.arguments;
  if (object && first && (holdsCallable(object.type) ? target.operator === '=' : holdsCallable(first.type))) {
    recorder.store(cellOf(object), sourcesOf(first));
  }
  if (call.kind === 'call' && object && target.operator === '()') {
    if (holdsCallable(object.type)) return recordPointerCall(recorder, call, object);
  }
  for (const callback of calledByLibrary(call)) {
    onCallee?.(callback);
    const on = callback.role === 'lambda' ? enclosingObject(callback, fn) : undefined;
    addCall(recorder, call, { callee: idOf(callback), on, with: callback.parameters.map(() => UNKNOWN) });
  }
  const place = object && objectOf(object, fn);
  if (place && call.kind === 'call') recordEmptying(recorder, call, place);
  recordLibraryThrows(recorder, call, target, place);
  if (first && isMemory(releasedBy(target))) recordGivingUp(recorder, 'free', first, call);
  if (first && recorder.hasAcquired && isSmartPointer(object?.type ?? call.type)) {
    recordGivingUp(recorder, 'disown', first, call);
  }
  // What a failed assertion does is no part of what the function is for.
  if (isDeclaredToStop(target)) return;
  if (isMemory(acquiredBy(target) ?? releasedBy(target))) {
    return recordHeapUse(recorder, call, releasedBy(target) && first);
  }
  const effect = libraryEffect(target);
  if (effect === 'changesWorld') recorder.add({ kind: 'effect', name: target.name, at: recorder.locate(call) });
  else if (!effect && !isStandard(target)) recorder.goesBeyond('unseen');
  else if (!effect || effect === 'observes') recorder.goesBeyond('varies');
  if (object && place) recordLibraryObject(recorder, call, object, place, target);
  call.arguments.forEach((argument, index) => {
    recordLibraryArgument(recorder, argument, target.parameters[index]?.type, effect, target);
  });
}

/** The calls of `begin` and `end` behind a range `for` over one of the project's classes. */
export function recordIteration(recorder: Recorder, range: Expression): void {
  const record = recordOf(range.type);
  if (!record || record.nameSpan.file.origin === 'system') return;
  recorder.goesBeyond('unseen');
  const methods = withAncestors(record).flatMap((each) => each.methods);
  for (const name of ['begin', 'end']) {
    const named = methods.filter((method) => method.name === name);
    const method = named.find(({ isConst }) => isConst === range.type.isConst) ?? named[0];
    if (!method) continue;
    const on = placeOf(range, recorder.setting.fn);
    addCall(recorder, range, { callee: idOf(method), on });
  }
}
