/** Which function a virtual call runs. */
import type { FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Call } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import { type Id, idOf } from '../ast/ids.js';
import { unconverted } from '../ast/operands.js';
import { hasDependentBase, isPolymorphic, overridden, withAncestors } from '../ast/records.js';
import { NOWHERE, type Operation, type VirtualTable } from '../summaries/code.js';
import { type Builder, memberAt } from './builder.js';
import { basesOf, hasVirtualBase } from './layout.js';

/** A function and all that override it have one slot. */
export function slotOf(method: FunctionDecl): Id {
  const [base] = method.overrides;
  return base ? slotOf(base) : idOf(method);
}

const overriddenIds = memoize((method: FunctionDecl): ReadonlySet<Id> => new Set([...overridden(method)].map(idOf)));

function overriderIn({ methods }: RecordDecl, method: FunctionDecl): FunctionDecl | undefined {
  return methods.find((each) => each.isVirtual && each.name === method.name && overriddenIds(each).has(idOf(method)));
}

/** Before Clang 21, an instantiation shows only its template's member functions. */
function showsOverriders(record: RecordDecl): boolean {
  const isOfTemplate = ({ isTemplated, templateParameters }: FunctionDecl): boolean =>
    isTemplated && templateParameters.length === 0;
  return !hasDependentBase(record) && !withAncestors(record).some(({ methods }) => methods.some(isOfTemplate));
}

/** The call can run nothing but its target. */
export function isDirect({ isVirtual, object }: Call, target: FunctionDecl): boolean {
  if (!isVirtual || target.isFinal || target.record?.isFinal) return true;
  const named = object && unconverted(object);
  const declaration = named?.kind === 'name' || named?.kind === 'member' ? named.declaration : undefined;
  const type = declaration?.kind === 'variable' || declaration?.kind === 'field' ? declaration.type : undefined;
  if (type?.kind !== 'record' || !showsOverriders(type.declaration)) return false;
  return !withAncestors(type.declaration).some((each) => overriderIn(each, target));
}

interface Subobject {
  readonly record: RecordDecl;
  readonly offset: number;
}

/** The tables of an object of the class, by where in it the pointer to each lies. */
const tablesOf = memoize((whole: RecordDecl): ReadonlyMap<number, VirtualTable> => {
  const tables = new Map<number, Record<Id, VirtualTable[Id]>>();
  const isKnown = showsOverriders(whole) && !hasVirtualBase(whole);
  const visit = (own: Subobject, around: readonly Subobject[]): void => {
    const { record, offset } = own;
    const table = tables.get(offset) ?? {};
    tables.set(offset, table);
    for (const method of isKnown ? record.methods : []) {
      if (!method.isVirtual || method.role === 'destructor') continue;
      const owner = around.find((each) => overriderIn(each.record, method)) ?? own;
      const overrider = overriderIn(owner.record, method) ?? method;
      // A covariant result would have to be converted.
      const isAlike = [...overridden(overrider)].every(({ result }) => result.identity === overrider.result.identity);
      if (isAlike && !overrider.isPure) table[slotOf(method)] ??= [idOf(overrider), owner.offset - offset];
    }
    for (const base of basesOf(record))
      if (base.record && base.offset !== undefined && isPolymorphic(base.record))
        visit({ record: base.record, offset: offset + base.offset }, [...around, own]);
  };
  if (isPolymorphic(whole)) visit({ record: whole, offset: 0 }, []);
  return tables;
});

/** Makes the object one of this class, as its constructors and its destructor do. */
export function setClass(builder: Builder, address: Operation, record: RecordDecl): Operation[] {
  return [...tablesOf(record)].map(([offset, table]) => [
    'store',
    builder.pointer,
    memberAt(address, offset),
    ['class', table],
    NOWHERE,
  ]);
}
