/** Whether a pointer comes from `new` or from `new[]`, through locals, members, globals and results. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Location } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Summary, SummaryContext } from '../../model/summary.js';
import type { Type } from '../../model/types.js';
import { accessOf } from '../access.js';
import { isPlacementNew } from '../library/resources.js';
import { isStandard, libraryClassName } from '../library/table.js';
import { isThis, referenced, uncast, unconverted } from '../operands.js';
import { contains, enclosing, enclosingFunction, walk } from '../tree.js';
import { elementOf } from '../types.js';
import { append } from './call-graph.js';
import { endingOf } from './endings.js';
import { type Id, idOf } from './ids.js';

export interface Allocation {
  readonly isArray: boolean;
  readonly at: Location;
}

/** An allocation, or the member, global or function that the pointer is taken from. */
export type Origin = Allocation | Id;

type Locate = SummaryContext['locate'];

/** The variable or member that holds a pointer. The elements of an array count as the array. */
export function holderOf(pointer: Expression): Declaration | undefined {
  const inner = uncast(pointer);
  const isElement = inner.kind === 'subscript' && unconverted(inner.base).type.kind === 'array';
  const holder = isElement ? holderOf(inner.base) : referenced(inner);
  return holder?.kind === 'variable' || holder?.kind === 'field' ? holder : undefined;
}

export function isAutomatic(holder: Declaration): holder is VariableDecl {
  return holder.kind === 'variable' && holder.duration === 'automatic';
}

/** Whether a standard smart pointer frees with `delete[]`. Nothing for other types, and with a deleter of its own. */
export function ownsArray(type: Type): boolean | undefined {
  const name = libraryClassName(type);
  if (type.kind !== 'record' || (name !== 'unique_ptr' && name !== 'shared_ptr' && name !== 'auto_ptr'))
    return undefined;
  const [owned, deleter] = type.templateArguments;
  if (!deleter) return owned?.kind === 'array';
  const isDefault = deleter.kind === 'record' && libraryClassName(deleter) === 'default_delete';
  return isDefault ? deleter.templateArguments[0]?.kind === 'array' : undefined;
}

/** Where the value of a pointer may come from. Origins that are not known are left out. */
export function originsOf(pointer: Expression, locate: Locate): readonly Origin[] {
  const origins: Origin[] = [];
  const pending = new Set([pointer]);
  for (const each of pending) {
    const value = uncast(each);
    if (value.kind === 'new' && !isPlacementNew(value) && !value.allocated.isDependent) {
      origins.push({ isArray: value.isArray || value.allocated.kind === 'array', at: locate(value) });
    } else if (value.kind === 'conditional') pending.add(value.whenTrue).add(value.whenFalse);
    else if (value.kind === 'assignment' && value.operator === '=') pending.add(value.value);
    else if (value.kind === 'initializerList') for (const element of value.elements) pending.add(element);
    else if (value.kind === 'call' && value.target && !isStandard(value.target)) origins.push(idOf(value.target));
    else if (value.kind === 'call' && value.object && value.target?.name === 'release') {
      const isArray = ownsArray(value.object.type);
      if (isArray !== undefined) origins.push({ isArray, at: locate(value) });
    } else {
      const holder = holderOf(value);
      if (!holder) continue;
      const { values, isSettled } = reachingValues(holder, value);
      for (const stored of values) pending.add(stored);
      if (!isSettled && !isAutomatic(holder)) origins.push(idOf(holder));
    }
  }
  return origins;
}

interface Store {
  /** The assignment, the declaration, or the use that hands out the holder's address. */
  readonly node: Node;
  readonly value?: Expression | undefined;
}

const knownStores = new WeakMap<FunctionDecl, ReadonlyMap<Declaration, readonly Store[]>>();

/** The stores to pointer variables, and to pointer members of `this`, in the order in which they are written. */
function storesIn(fn: FunctionDecl): ReadonlyMap<Declaration, readonly Store[]> {
  const known = knownStores.get(fn);
  if (known) return known;
  const stores = new Map<Declaration, Store[]>();
  walk(fn, (node) => {
    if (node.kind === 'function' && node !== fn) return false;
    if (node.kind === 'variable' && node.role === 'local') append(stores, node, { node, value: node.initializer });
    const isNamed = node.kind === 'name' || (node.kind === 'member' && isThis(node.object));
    const stored =
      node.kind === 'assignment'
        ? node.target
        : isNamed && node.type.kind === 'pointer' && accessOf(node) === 'expose' && node;
    const holder = stored && stored.type.kind === 'pointer' && holderOf(stored);
    if (holder)
      append(stores, holder, {
        node,
        value: node.kind === 'assignment' && node.operator === '=' ? node.value : undefined,
      });
    return true;
  });
  knownStores.set(fn, stores);
  return stores;
}

/** The values that the function itself may have left in `holder` at `use`, and whether there can be no others. */
function reachingValues(holder: Declaration, use: Expression): { values: readonly Expression[]; isSettled: boolean } {
  const fn = enclosingFunction(use);
  const values: Expression[] = [];
  const isOfOtherObject = use.kind === 'member' && !isThis(use.object);
  const stores = fn && !isOfOtherObject ? (storesIn(fn).get(holder) ?? []) : [];
  const end = countBefore(stores, use);
  for (const { node, value } of stores.slice(Math.max(0, end - MOST_STORES), end).reverse()) {
    if (contains(node, use) || isInEarlierClause(node, use)) continue;
    const isCertain = use.kind !== 'subscript' && alwaysRunsBefore(node, use);
    if (!isCertain && isOnAnotherPath(node, use)) continue;
    if (value) values.push(value);
    if (isCertain || (!value && node.kind !== 'variable')) return { values, isSettled: true };
    // Stores on every branch may hide what was there before them, which is then not shown to get here.
    if (isAutomatic(holder) && values.length > 1) break;
  }
  return { values, isSettled: false };
}

/** Stores further back than this have almost surely been overwritten. */
const MOST_STORES = 32;

function countBefore(stores: readonly Store[], use: Node): number {
  let low = 0;
  for (let high = stores.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((stores[middle] as Store).node.span.start <= use.span.start) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The store is in a branch that leaves the function, or in another branch of the statement that `use` is in. */
function isOnAnotherPath(store: Node, use: Node): boolean {
  const aroundUse = new Set<Node>();
  for (let outer = use.parent; outer; outer = outer.parent) aroundUse.add(outer);
  let branch = store;
  for (; branch.parent && !aroundUse.has(branch.parent); branch = branch.parent) {
    if (branch.parent.kind === 'block' && endingOf(branch.parent) === 'leave') return true;
  }
  const common = branch.parent;
  return common?.kind === 'if' && common.then === branch;
}

/** A `case` label of the `switch` around both stands between them. */
function isInEarlierClause(store: Node, use: Node): boolean {
  const choice = enclosing(store, 'switch');
  const isBetween = ({ span }: Node): boolean => store.span.start < span.start && span.start < use.span.start;
  return choice !== undefined && contains(choice, use) && choice.labels.some(isBetween);
}

function alwaysRunsBefore(store: Node, use: Node): boolean {
  const statement = store.parent;
  const isPlain = statement?.kind === 'expressionStatement' || statement?.kind === 'declarationStatement';
  const block = isPlain ? statement.parent : undefined;
  return block?.kind === 'block' && contains(block, use);
}

/** A member, a global or a function's result, and one origin of its values. */
type Flow = readonly [holder: Id, origin: Origin];

function* summariseFlows({ unit, locate }: SummaryContext): Iterable<Flow> {
  function* flows(
    holder: Declaration | undefined,
    type: Type | undefined,
    value: Expression | undefined,
  ): Iterable<Flow> {
    if (!holder || !value || !type || isAutomatic(holder) || elementOf(type).kind !== 'pointer') return;
    for (const origin of originsOf(value, locate)) yield [idOf(holder), origin];
  }
  for (const nodes of [unit.written.bind(unit), unit.instantiated.bind(unit)]) {
    for (const { target, value, operator } of nodes('assignment')) {
      if (operator === '=') yield* flows(holderOf(target), target.type, value);
    }
    for (const { field, value } of nodes('memberInitializer')) yield* flows(field, field?.type, value);
    for (const holder of [...nodes('field'), ...nodes('variable')]) {
      if (holder.initializer && !isAutomatic(holder)) yield* flows(holder, holder.type, holder.initializer);
    }
    for (const statement of nodes('return')) {
      const fn = enclosingFunction(statement);
      if (!fn?.isVirtual) yield* flows(fn, fn?.result, statement.value);
    }
  }
}

export class AllocationForms {
  private readonly origins = new Map<Id, Origin[]>();
  private readonly known = new Map<Id, readonly Allocation[]>();

  constructor(flows: readonly Flow[]) {
    for (const [holder, origin] of flows) append(this.origins, holder, origin);
  }

  /** One allocation of each form that an origin leads back to. */
  allocationsOf(origin: Origin): readonly Allocation[] {
    if (typeof origin !== 'string') return [origin];
    const known = this.known.get(origin);
    if (known) return known;
    const reached = new Set<Origin>([origin]);
    for (const each of reached)
      if (typeof each === 'string') for (const source of this.origins.get(each) ?? []) reached.add(source);
    const all = [...reached].filter((each) => typeof each !== 'string');
    const forms = [true, false].flatMap((isArray) => all.find((each) => each.isArray === isArray) ?? []);
    this.known.set(origin, forms);
    return forms;
  }
}

export const allocationForms: Summary<Flow, AllocationForms> = {
  name: 'allocation-forms',
  summarise: summariseFlows,
  link: (flows) => new AllocationForms(flows),
};
