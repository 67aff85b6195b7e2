/** Recording the calls that the tree does not show: destructors, and the special members that the compiler writes. */
import type { FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { ancestors, destructorOf, specialMember } from '../classes.js';
import { elementOf } from '../types.js';
import { flag } from './facts.js';
import { type Id, digest, idOf } from './ids.js';
import { type Place, TEMPORARY } from './places.js';
import type { ImplicitMember, Recorder } from './recorder.js';

type Special = ImplicitMember['special'];

export function idOfCallee(callee: FunctionDecl | ImplicitMember): Id {
  return 'kind' in callee ? idOf(callee) : digest(`${callee.record.usr} ${callee.special}`);
}

export function declaredSpecial(record: RecordDecl, special: Special): FunctionDecl | undefined {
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

export interface SpecialCall {
  readonly special: Special;
  readonly type: Type;
  readonly on: Place;
  /** What is copied or moved. */
  readonly from?: Place | undefined;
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
  const virtual = isDeletion && [record, ...ancestors(record)].map(destructorOf).find((each) => each?.isVirtual);
  recorder.add({
    kind: 'call',
    callee: idOfCallee(virtual || callee),
    at: recorder.spot(at),
    via: virtual ? 'virtual' : undefined,
    receiver: virtual && virtual !== declared ? idOf(record) : undefined,
    on: on === TEMPORARY ? undefined : on,
    with: from ? [from] : undefined,
    guard: recorder.guard,
    isInherited: flag(on === 'this'),
    isOnce: flag(recorder.isOnce),
  });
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
  }
}
