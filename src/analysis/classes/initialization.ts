/** What a constructor does, and fails to do, to give the members their first values. */
import type { FieldDecl, FunctionDecl } from '../../model/declarations.js';
import type { Expression, Member } from '../../model/expressions.js';
import type { MemberInitializer } from '../../model/node.js';
import { accessOf, mayChange } from '../ast/access.js';
import { constantKey } from '../expressions/similarity.js';
import { consumer, converted, uncast } from '../ast/operands.js';
import { walk, walkEvaluated } from '../ast/tree.js';
import { elementOf, isSameType, isScalar } from '../ast/types.js';
import { firstAssignments, initializerOf, initialValue, ownField } from './own-members.js';
import { flattenedFields } from '../ast/records.js';

interface UnsetMembers {
  /** The scalars, and arrays of them, that the constructor's own code leaves without a value. */
  readonly fields: readonly FieldDecl[];
  /** Those that only its own statements may set. */
  readonly inBody: readonly FieldDecl[];
  /** It calls member functions, which may set some of them. */
  readonly callsMembers: boolean;
}

export function unsetMembers(constructor: FunctionDecl): UnsetMembers {
  const { record, body } = constructor;
  const unset = new Set(record?.fields.filter((field) => needsValue(field) && !initializerOf(field, constructor)));
  const inBody: FieldDecl[] = [];
  let callsMembers = false;
  let handsOn = false;
  for (const part of unset.size > 0 && body ? [...constructor.initializers, body] : []) {
    walk(part, (node) => {
      if (node.kind === 'member') {
        const field = ownField(node);
        if (field && mayChange(accessOf(node)) && unset.delete(field)) inBody.push(field);
      } else if (node.kind === 'this') {
        const user = consumer(node);
        const declaration = user?.kind === 'member' ? user.declaration : undefined;
        if (declaration?.kind === 'function') callsMembers = true;
        // A base or a member that is given `this` in an initialiser only keeps it.
        else if (!declaration && part === body) handsOn = true;
      } else if (node.kind === 'call' && !node.target && node.type.isDependent) callsMembers = true;
    });
  }
  return handsOn ? { fields: [], inBody: [], callsMembers } : { fields: [...unset], inBody, callsMembers };
}

/** Storage that is aligned for objects to be built in, and a flexible array, have no value of their own. */
function needsValue({ name, type, attributes }: FieldDecl): boolean {
  if (name === '' || !isScalar(elementOf(type))) return false;
  if (type.kind !== 'array') return true;
  return type.bound !== 'none' && type.length !== 0 && !attributes.some((each) => each.name.startsWith('align'));
}

/** The first initialiser that runs before one written earlier, and that one. */
export function misplacedInitializer({
  record,
  initializers,
}: FunctionDecl): [MemberInitializer, MemberInitializer] | undefined {
  if (!record || initializers.length < 2) return undefined;
  const { bases } = record;
  const positions = new Map(flattenedFields(record).map((field, i) => [field, bases.length + i]));
  let latest: { initializer: MemberInitializer; position: number } | undefined;
  for (const initializer of initializers) {
    const { field, type } = initializer;
    const position = field
      ? (positions.get(field) ?? -1)
      : bases.findIndex((base) => !base.isVirtual && isSameType(base.type, type));
    // A virtual base is built first wherever it is declared, so among the bases either order is right.
    if (position < 0 && (field || !latest?.initializer.field)) continue;
    if (latest && position < latest.position) return [initializer, latest.initializer];
    latest = { initializer, position };
  }
  return undefined;
}

/** The uses, in the initialisers that a constructor runs, of the value of a member that has none by then. */
export function prematureReads({ record, initializers }: FunctionDecl): readonly Member[] {
  const order = record ? flattenedFields(record) : [];
  const defaults = order.flatMap((field) =>
    field.initializer && !initializers.some((each) => each.field === field) ? { field, value: field.initializer } : [],
  );
  const reads: Member[] = [];
  for (const { field: target, value } of [...initializers, ...defaults]) {
    walkEvaluated(value, (node) => {
      const field = node.kind === 'member' ? ownField(node) : undefined;
      if (node.kind !== 'member' || !field || !usesValue(node)) return;
      if (order.indexOf(field) >= (target ? order.indexOf(target) : 0)) reads.push(node);
    });
  }
  return reads;
}

/** Its address, or a reference to it, can be handed on before it has a value. */
function usesValue(member: Member): boolean {
  const access = accessOf(member);
  if (access === 'read' || access === 'modify') return true;
  const user = consumer(member);
  if (user?.kind === 'member')
    return user.declaration?.kind === 'function' && !user.declaration.isStatic && !givesAddress(user.declaration);
  if (user?.kind === 'call')
    return user.object === converted(member) && user.target !== undefined && !givesAddress(user.target);
  return user?.kind === 'construct' && user.target?.special === 'copyConstructor';
}

/** As `data()` and `begin()` of a `std::array` do, which need no value. */
function givesAddress({ record, result }: FunctionDecl): boolean {
  return record?.qualifiedName === 'std::array' && result.kind !== 'reference';
}

/** The members that the constructor itself sets to a constant, each with a key for the value and where it is given. */
export function constantSettings(
  constructor: FunctionDecl,
): readonly { field: FieldDecl; key: string; at: Expression | MemberInitializer }[] {
  const written = constructor.initializers.flatMap((at) => (at.field ? { field: at.field, value: at.value, at } : []));
  const assigned = firstAssignments(constructor)
    .filter(({ field }) => !initializerOf(field, constructor))
    .map(({ field, value, node }) => ({ field, value, at: node }));
  return [...written, ...assigned].flatMap(({ field, value, at }) => {
    const key = isScalar(field.type) ? keyOfInitializer(value) : keyOfConstruction(value);
    return key === undefined ? [] : { field, key, at };
  });
}

function keyOfInitializer(value: Expression): string | undefined {
  const isEmpty =
    value.children.length === 0 && ['construct', 'initializerList', 'otherExpression'].includes(value.kind);
  return isEmpty ? '0' : constantKey(initialValue(value));
}

/** For an object that is built from constants alone. */
function keyOfConstruction(value: Expression): string | undefined {
  const inner = uncast(value);
  if (inner.kind !== 'construct' || !inner.target || inner.arguments.length === 0) return undefined;
  const keys = inner.arguments.map(constantKey);
  return keys.includes(undefined) ? undefined : JSON.stringify([inner.target.usr, ...keys]);
}

/** It hands its work to another constructor, after which the object is complete. */
export function delegates({ initializers }: FunctionDecl): boolean {
  return initializers.some(({ form }) => form === 'delegation');
}
