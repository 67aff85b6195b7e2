/** Recording the calls that the tree does not show: destructors, and the special members that the compiler writes. */
import type { FieldDecl, FunctionDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { destructorOf, flattenedFields, specialMember, withAncestors } from '../ast/records.js';
import { isSmartPointer, ownedTypes } from '../library/resources.js';
import { libraryClassName } from '../library/table.js';
import { memoize } from '../../model/memoize.js';
import { asWritten, referencedVariable } from '../ast/operands.js';
import { walk } from '../ast/tree.js';
import { addressed, elementOf } from '../ast/types.js';
import { nameSet } from '../../model/word-lists.js';
import { flag } from '../summaries/effects.js';
import { type Id, digest, idOf } from '../ast/ids.js';
import type { AccessPath } from '../summaries/access-paths.js';
import { recordOwnership } from './ownership.js';
import type { ImplicitMember, Recorder, Task } from './recorder.js';
import { holdsCallable, cellOfDeclaration, sourcesOf } from './function-pointers.js';

type Special = ImplicitMember['special'];

export function idOfCallee(callee: FunctionDecl | ImplicitMember): Id {
  return 'kind' in callee ? idOf(callee) : digest(`${callee.record.usr} ${callee.special}`);
}

function declaredSpecial(record: RecordDecl, special: Special): FunctionDecl | undefined {
  if (special === 'destructor') return destructorOf(record);
  const declared = specialMember(record, special);
  if (declared || !special.startsWith('move')) return declared;
  return specialMember(record, special === 'moveAssignment' ? 'copyAssignment' : 'copyConstructor');
}

/** The class of the objects of `type`, if making, copying or ending them can run the project's code. */
function classWithCode(type: Type): RecordDecl | undefined {
  const object = elementOf(type);
  if (object.kind !== 'record' || object.isPod) return undefined;
  return object.declaration.nameSpan.file.origin === 'system' ? undefined : object.declaration;
}

interface SpecialCall {
  readonly special: Special;
  readonly type: Type;
  readonly on: AccessPath;
  /** What is copied or moved. */
  readonly from?: AccessPath | undefined;
  readonly at: Node;
  /** It is the destructor behind a `delete`, which may be that of a derived class. */
  readonly isDeletion?: boolean;
}

export function recordSpecialCall(recorder: Recorder, { special, type, on, from, at, isDeletion }: SpecialCall): void {
  const record = classWithCode(type);
  if (!record) return;
  const declared = declaredSpecial(record, special);
  const callee = declared ?? { record, special };
  recorder.setting.onCallee?.(callee);
  const virtual =
    isDeletion &&
    withAncestors(record)
      .map(destructorOf)
      .find((each) => each?.isVirtual);
  recorder.add({
    kind: 'call',
    callee: idOfCallee(virtual || callee),
    ...recorder.circumstances(at),
    via: virtual ? 'virtual' : undefined,
    receiver: virtual && virtual !== declared ? idOf(record) : undefined,
    on: recorder.unlessPrivate(on),
    with: from && recorder.unlessPrivate(from) ? [from] : undefined,
    isInherited: flag(on === 'this'),
  });
}

interface OwnedClass {
  readonly type: Type;
  /** A smart pointer holds it, so it may be of a derived class. */
  readonly isDeletion: boolean;
}

/** The project's classes whose objects a standard container or smart pointer holds, at any depth. */
function ownedClasses(owner: Type, withShared: boolean): readonly OwnedClass[] {
  const holder = elementOf(owner);
  if (holder.kind !== 'record' || (!withShared && libraryClassName(holder) === 'shared_ptr')) return [];
  return ownedTypes(holder).flatMap((type) =>
    classWithCode(type)?.isDefinition ? { type, isDeletion: isSmartPointer(holder) } : ownedClasses(type, withShared),
  );
}

/** The owner may well be empty, so what these destructors do is not shown to be a side effect. */
function recordEndOfOwned(recorder: Recorder, owned: readonly OwnedClass[], owner: AccessPath, at: Node): void {
  const { isAside } = recorder;
  recorder.isAside = true;
  for (const { type, isDeletion } of owned) {
    recordSpecialCall(recorder, { special: 'destructor', type, on: `${owner}*`, at, isDeletion });
  }
  recorder.isAside = isAside;
}

const endsContent = nameSet('reset clear erase pop pop_back pop_front');

/** The destructors behind `reset`, `clear` and their kin. */
export function recordEmptying(recorder: Recorder, call: Call, owner: AccessPath): void {
  const type = endsContent(call.target?.name) ? call.object?.type : undefined;
  if (type) recordEndOfOwned(recorder, ownedClasses(addressed(type) ?? type, false), owner, call);
}

/** The local variables that may be moved from, swapped, released or returned. */
const handedOnIn = memoize((fn: FunctionDecl): ReadonlySet<VariableDecl | undefined> => {
  const handedOn = new Set<VariableDecl | undefined>();
  walk(fn, (node) => {
    if (node.kind === 'return' && node.value) handedOn.add(referencedVariable(asWritten(node.value)));
    if (node.kind !== 'call' && node.kind !== 'construct') return;
    for (const argument of node.arguments) handedOn.add(referencedVariable(argument));
    const empties = node.kind === 'call' && (node.target?.name === 'release' || node.target?.name === 'swap');
    if (empties && node.object) handedOn.add(referencedVariable(node.object));
  });
  return handedOn;
});

/** The destructors that a local container or `unique_ptr` runs, unless it may have given its content away. */
export function recordEndOfLocalOwner(recorder: Recorder, variable: VariableDecl, on: AccessPath): void {
  const { fn } = recorder.setting;
  const owned = ownedClasses(variable.type, false);
  if (fn && owned.length > 0 && !handedOnIn(fn).has(variable)) recordEndOfOwned(recorder, owned, on, variable);
}

/** What the compiler does to each base and member in a copy, a move or a destructor. */
export function recordMemberwise(recorder: Recorder, { record, special }: ImplicitMember, at: Node): void {
  if (record.tag === 'union') return;
  const isEnd = special === 'destructor';
  const parts = [
    ...record.bases.map(({ type }) => ({ type, path: '' })),
    ...record.fields.map(({ type, name }) => ({ type, path: `.${name}` })),
  ];
  if (!isEnd) recorder.access('write', 'this', at);
  for (const { type, path } of isEnd ? parts.reverse() : parts) {
    recordSpecialCall(recorder, { special, type, on: `this${path}`, from: isEnd ? undefined : `0${path}`, at });
    if (isEnd) recordEndOfOwned(recorder, ownedClasses(type, true), `this${path}`, at);
  }
}

/** Bases, then members in the order of their declaration, whatever the order of the initialisers. */
export function constructionTasks(recorder: Recorder, record: RecordDecl, at: Node): readonly Task[] {
  const written = at.kind === 'function' ? at.initializers : [];
  const delegation = written.find(({ form }) => form === 'delegation');
  if (delegation) return [delegation.value];
  const bases = written.filter(({ form }) => form === 'base');
  const values = new Map(written.map(({ field, value }) => [field, value]));
  const unwritten = record.bases.filter((base) => !bases.some(({ type }) => type.identity === base.type.identity));
  return [
    ...unwritten.map(({ type }) => () => {
      recordSpecialCall(recorder, { special: 'defaultConstructor', type, on: 'this', at });
    }),
    ...bases.map(({ value }) => value),
    ...flattenedFields(record).flatMap((field) => {
      const value = values.get(field) ?? field.initializer;
      return [value, () => initialise(recorder, field, value, at)];
    }),
  ];
}

function initialise(recorder: Recorder, field: FieldDecl, value: Expression | undefined, at: Node): void {
  const { type } = field;
  const on = `this.${field.name}`;
  if (!value) recordSpecialCall(recorder, { special: 'defaultConstructor', type, on, at });
  const object = elementOf(type);
  const constructsItself =
    object.isDependent || (object.kind === 'record' && (!object.isPod || object.declaration.fields.length === 0));
  if (value || constructsItself) recorder.access('write', on, value ?? at);
  if (!value) return;
  recordOwnership(recorder, field, on, value);
  if (holdsCallable(type)) recorder.store(cellOfDeclaration(field), sourcesOf(value));
}
