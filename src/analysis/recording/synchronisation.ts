/** Recording where threads start and end, and where locks are taken and given back. */
import type { FunctionDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Assignment, Call, Construct, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Asm } from '../../model/statements.js';
import { textOf } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import { isDefinedFor } from '../ast/callees.js';
import { constructedByLibrary, functionOf, mayConstruct } from '../library/callbacks.js';
import {
  type LockChange,
  type Starter,
  changesSignalMask,
  isLockGuard,
  isSignalHandlerField,
  joinsThread,
  lockOperationOf,
  maskChangeOfAssembly,
  starterOf,
  waitsForOthers,
} from '../library/concurrency.js';
import { libraryClassName } from '../library/table.js';
import { memoize } from '../../model/memoize.js';
import { asWritten, consumer, referencedVariable, uncast } from '../ast/operands.js';
import { elementOf, recordOf } from '../ast/types.js';
import { objectOf, placeOf, pointeeOf, storageOf } from './designation.js';
import { flag, INTERRUPTS, SCHEDULER, unlessEmpty } from '../summaries/effects.js';
import { type AccessPath, UNKNOWN } from '../summaries/access-paths.js';
import type { Recorder } from './recorder.js';
import { holdsCallable, sourcesOf } from './function-pointers.js';

const isRacy = memoize(
  ({ fields, bases }: RecordDecl): boolean =>
    fields.some(({ isBitField, type }) => isBitField || type.isVolatile || hasRacyMembers(type)) ||
    bases.some(({ type }) => hasRacyMembers(type)),
);

/** An object of the type holds a volatile member or a bit-field, which are what races are looked for on. */
export function hasRacyMembers(type: Type): boolean {
  const object = elementOf(type);
  return object.kind === 'record' && object.declaration.nameSpan.file.origin !== 'system' && isRacy(object.declaration);
}

export function recordLock(recorder: Recorder, change: LockChange, locks: readonly string[]): void {
  for (const lock of locks) recorder.add({ kind: 'lock', change, lock });
}

/** Whether `recordSynchronisation` can have anything to record of a call to it. Any `emplace` may build a thread. */
export function maySynchronise(fn: FunctionDecl): boolean {
  const known = starterOf(fn) ?? lockOperationOf(fn);
  return !!known || !!joinsThread(fn) || waitsForOthers(fn) || changesSignalMask(fn.name) || mayConstruct(fn);
}

export function recordSynchronisation(recorder: Recorder, call: Call | Construct, target: FunctionDecl): void {
  const { fn } = recorder.setting;
  const object = call.kind === 'call' ? call.object : undefined;
  const [first] = call.arguments;
  const isThreadMade = constructedByLibrary(call)?.qualifiedName === 'std::thread';
  const starter: Starter | undefined = isThreadMade ? { context: 'thread' } : starterOf(target);
  if (starter) recordStart(recorder, call, starter);
  const joined = joinsThread(target) && (object ?? first);
  if (joined) recorder.add({ kind: 'join', handle: objectOf(joined, fn) });
  if (changesSignalMask(target.name) && first) {
    const how = uncast(first).macro?.definition?.name;
    recordLock(recorder, how === 'SIG_BLOCK' ? 'acquire' : 'release', [INTERRUPTS]);
  }
  if (waitsForOthers(target)) recorder.goesBeyond('unseen');
  const operation = lockOperationOf(target);
  if (!operation) return;
  const { change, on } = operation;
  if (on === INTERRUPTS || on === SCHEDULER) return recordLock(recorder, change, [on]);
  const operands = on === 'object' ? [object] : call.arguments.slice(0, on === 'argument' ? 1 : undefined);
  const locks = operands.flatMap((operand) => (operand ? locksNamedBy(recorder, operand) : []));
  recordLock(recorder, change, unlessEmpty(locks) ?? [UNKNOWN]);
}

/** The mutex itself, or those that a guard was made from. */
function locksNamedBy(recorder: Recorder, operand: Expression): readonly AccessPath[] {
  const variable = referencedVariable(operand);
  if (!variable || !isLockGuard(variable.type)) return [objectOf(operand, recorder.setting.fn)];
  const made = variable.type.kind !== 'reference' && variable.initializer;
  return made && made.kind === 'construct' ? mutexesGivenTo(recorder, made) : [UNKNOWN];
}

function mutexesGivenTo(recorder: Recorder, guard: Construct): readonly AccessPath[] {
  return guard.arguments
    .filter(({ type }) => !/_lock_t$|^chrono::/.test(libraryClassName(type) ?? ''))
    .map((mutex) => objectOf(mutex, recorder.setting.fn));
}

/** Records the locks that a local guard takes, and returns those that it gives back at the end of its scope. */
export function recordGuard(recorder: Recorder, { type, initializer }: VariableDecl): readonly AccessPath[] {
  if (initializer?.kind !== 'construct' || type.kind !== 'record') return [];
  if (isLockGuard(type)) {
    const mutexes = mutexesGivenTo(recorder, initializer);
    const tags = initializer.arguments.map((argument) => libraryClassName(argument.type));
    if (!tags.includes('defer_lock_t') && !tags.includes('adopt_lock_t')) recordLock(recorder, 'acquire', mutexes);
    return mutexes;
  }
  // Where a constructor is out of sight, only the name of its class can tell that it locks.
  const { name } = type.declaration;
  if (!/(?<!c|b)lock|guard|critical|mask/i.test(name) || !initializer.target) return [];
  if (isDefinedFor(initializer.target, initializer)) return [];
  const mutexes = unlessEmpty(mutexesGivenTo(recorder, initializer)) ?? [INTERRUPTS];
  recordLock(recorder, 'acquire', mutexes);
  return mutexes;
}

function recordStart(recorder: Recorder, call: Call | Construct, starter: Starter): void {
  const { fn } = recorder.setting;
  const index = starter.entry ?? call.arguments.findIndex((each) => functionOf(each) ?? holdsCallable(each.type));
  const callable = call.arguments[index];
  if (!callable) return;
  const data = starter.data === undefined ? [] : call.arguments.slice(starter.data, starter.data + 1);
  const given = (starter.entry === undefined ? call.arguments.slice(index + 1) : data).map((each) =>
    handedOver(each, fn),
  );
  const entry = functionOf(callable);
  const takesObject = entry?.role === 'method' && !entry.isStatic && entry.operator !== '()';
  const on = takesObject
    ? given.shift()
    : entry?.role === 'lambda'
      ? 'this'
      : entry?.record && handedOver(callable, fn);
  const handle = starter.handle === undefined ? undefined : call.arguments[starter.handle];
  const holder = consumer(call);
  if (entry) recorder.setting.onCallee?.(entry);
  for (const source of sourcesOf(callable)) {
    recorder.add({
      kind: 'start',
      context: starter.context,
      entry: source,
      at: recorder.locate(call),
      on,
      with: unlessEmpty(given),
      handle: handle ? pointeeOf(handle, fn) : handleOf(holder, fn),
      isRepeated: flag(recorder.loopDepth > 0 && holder?.kind !== 'variable'),
    });
  }
}

/** The variable that a thread object initialises, or the object that it is assigned to. */
function handleOf(holder: Node | undefined, fn: FunctionDecl | undefined): AccessPath | undefined {
  if (holder?.kind === 'variable') return storageOf(holder, fn);
  const assigned = holder?.kind === 'cast' ? consumer(holder) : holder;
  return assigned?.kind === 'call' && assigned.operator === '=' && assigned.object
    ? placeOf(assigned.object, fn)
    : undefined;
}

/** A thread copies its arguments, so only pointers and `std::ref` share anything. */
function handedOver(argument: Expression, fn: FunctionDecl | undefined): AccessPath {
  const value = asWritten(argument);
  if (value.kind === 'call' && libraryClassName(value.type) === 'reference_wrapper' && value.arguments[0]) {
    return placeOf(value.arguments[0], fn);
  }
  return !recordOf(value.type) && argument.type.kind === 'pointer' ? pointeeOf(argument, fn) : '';
}

/** Assignments that install a signal handler, or put AVR's status register back as it was. */
export function recordSynchronisingAssignment(recorder: Recorder, assignment: Assignment): void {
  const { target, value, operator } = assignment;
  if (target.kind === 'member' && isSignalHandlerField(target.name)) {
    const at = recorder.locate(assignment);
    for (const entry of sourcesOf(value)) recorder.add({ kind: 'start', context: 'signal', entry, at });
  }
  const name = target.kind === 'name' ? target.name : target.kind === 'unary' && target.macro?.expansion?.name;
  if (name === 'SREG' && operator === '=') recordLock(recorder, 'release', [INTERRUPTS]);
}

export function recordAssembly(recorder: Recorder, statement: Asm): void {
  const { span, macro } = statement;
  const spelled = macro?.definition?.body.map(({ text }) => text).join(' ');
  const text = spelled ?? textOf(span);
  const change = maskChangeOfAssembly(text.match(/"[^"]*"/g)?.join(' ') ?? '');
  if (change) recordLock(recorder, change, [INTERRUPTS]);
  recorder.goesBeyond(text.includes('"memory"') ? 'unseen' : 'varies');
}
