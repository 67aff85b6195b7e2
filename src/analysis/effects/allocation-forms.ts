/** Whether a pointer comes from `new` or from `new[]`, through locals, members, globals and results. */
import type { Declaration, FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Location } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Summary, SummaryContext } from '../../model/summary.js';
import type { Type } from '../../model/types.js';
import { accessOf } from '../ast/access.js';
import { append } from '../../model/append.js';
import { isPlacementNew, isSmartPointer } from '../library/resources.js';
import { isStandard, libraryClassName } from '../library/table.js';
import { memoize } from '../../model/memoize.js';
import { isThis, referenced, uncast, unconverted } from '../ast/operands.js';
import { contains, enclosing, enclosingFunction, walk } from '../ast/tree.js';
import { elementOf, withoutReference } from '../ast/types.js';
import { initialisedFields, isReassigned } from '../recording/designation.js';
import { endingOf } from '../recording/endings.js';
import { type Id, idOf } from '../ast/ids.js';

interface Allocation {
  readonly isArray: boolean;
  readonly at: Location;
}

/** An allocation, or the member, global or function that the pointer is taken from. */
export type Origin = Allocation | Id;

type Locate = SummaryContext['locate'];

/** Stands among the origins for those that lie too far back to be looked for. */
const CUT_SHORT: Id = '!';

export interface Holder {
  readonly declaration: VariableDecl | FieldDecl;
  /** The rows of `int **grid` are one holder, and `grid` is another. The elements of an array count as the array. */
  readonly id: Id;
}

/** The variable or member that holds a pointer. */
export function holderOf(pointer: Expression): Holder | undefined {
  const inner = uncast(pointer);
  if (inner.kind === 'subscript') {
    const whole = holderOf(inner.base);
    return whole && unconverted(inner.base).type.kind !== 'array' ? { ...whole, id: `${whole.id}[]` } : whole;
  }
  const declaration = referenced(inner);
  const isData = declaration?.kind === 'variable' || declaration?.kind === 'field';
  return isData ? { declaration, id: idOf(declaration) } : undefined;
}

function isAutomatic(declaration: Declaration): declaration is VariableDecl {
  return declaration.kind === 'variable' && declaration.duration === 'automatic';
}

/** Whether a standard smart pointer frees with `delete[]`. Nothing for other types, and with a deleter of its own. */
export function ownsArray(type: Type): boolean | undefined {
  if (type.kind !== 'record' || !isSmartPointer(type)) return undefined;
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
      const { values, rest } = reachingValues(holder, value);
      for (const stored of values) pending.add(stored);
      if (rest) origins.push(rest);
    }
  }
  return origins;
}

interface Store {
  /** The assignment, the declaration, or the use that hands out the holder's address. */
  readonly node: Node;
  readonly value?: Expression | undefined;
}

interface Stores {
  readonly byHolder: ReadonlyMap<Id, readonly Store[]>;
  /** How many stores to its holder come before each use. Spans cannot tell, since those from one macro are equal. */
  readonly countBefore: ReadonlyMap<Node, number>;
}

/** The stores to pointers, in the order in which they are written. */
const storesIn = memoize((fn: FunctionDecl): Stores => {
  const byHolder = new Map<Id, Store[]>();
  const countBefore = new Map<Node, number>();
  walk(fn, (node) => {
    if (node.kind === 'function') return node === fn;
    if (node.kind === 'variable' && node.role === 'local') {
      const mayHoldPointer = elementOf(withoutReference(node.type)).kind === 'pointer';
      if (mayHoldPointer) append(byHolder, idOf(node), { node, value: node.initializer });
    } else if (node.kind === 'assignment') {
      const holder = node.target.type.kind === 'pointer' && holderOf(node.target);
      if (holder) append(byHolder, holder.id, { node, value: node.operator === '=' ? node.value : undefined });
    } else if (node.kind === 'name' || node.kind === 'subscript' || (node.kind === 'member' && isThis(node.object))) {
      const holder = node.type.kind === 'pointer' && holderOf(node);
      if (holder) countBefore.set(node, byHolder.get(holder.id)?.length ?? 0);
      if (holder && accessOf(node) === 'expose') append(byHolder, holder.id, { node });
    }
    return true;
  });
  return { byHolder, countBefore };
});

/** Stores that are looked at for one use. */
const MOST_STORES = 32;

/** The values that the function itself may have left in `holder` at `use`, and where any others come from. */
function reachingValues({ declaration, id }: Holder, use: Expression): { values: readonly Expression[]; rest?: Id } {
  const fn = enclosingFunction(use);
  const isLocal = isAutomatic(declaration);
  if (isLocal && enclosingFunction(declaration) !== fn) {
    const isFixed = declaration.role === 'local' && use.kind === 'name' && !isReassigned(declaration);
    return { values: isFixed && declaration.initializer ? [declaration.initializer] : [] };
  }
  const values: Expression[] = [];
  const known = fn && storesIn(fn);
  const end = known?.countBefore.get(use) ?? 0;
  const stores = known?.byHolder.get(id)?.slice(Math.max(0, end - MOST_STORES), end) ?? [];
  for (const { node, value } of stores.reverse()) {
    if (contains(node, use) || isInEarlierClause(node, use)) continue;
    const isCertain = use.kind !== 'subscript' && alwaysRunsBefore(node, use);
    if (!isCertain && isOnAnotherPath(node, use)) continue;
    if (value) values.push(value);
    if (isCertain || (!value && node.kind !== 'variable')) return { values };
    // Stores on every branch may hide what was there before them, which is then not shown to get here.
    if (isLocal && values.length > 1) return { values };
  }
  return { values, rest: !isLocal ? id : end > MOST_STORES ? CUT_SHORT : undefined };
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
    value?: Expression,
    id?: Id,
  ): Iterable<Flow> {
    if (!holder || !value || !type || isAutomatic(holder) || elementOf(type).kind !== 'pointer') return;
    for (const origin of originsOf(value, locate)) yield [id ?? idOf(holder), origin];
  }
  for (const nodes of [unit.written.bind(unit), unit.instantiated.bind(unit)]) {
    for (const { target, value, operator } of nodes('assignment')) {
      const holder = operator === '=' && target.type.kind === 'pointer' && holderOf(target);
      if (holder) yield* flows(holder.declaration, target.type, value, holder.id);
    }
    for (const { field, value } of nodes('memberInitializer')) yield* flows(field, field?.type, value);
    for (const holder of [...nodes('field'), ...nodes('variable')]) {
      if (holder.initializer && !isAutomatic(holder)) yield* flows(holder, holder.type, holder.initializer);
    }
    for (const list of nodes('initializerList')) {
      for (const [field, value] of initialisedFields(list)) yield* flows(field, field.type, value);
    }
    for (const statement of nodes('return')) {
      const fn = enclosingFunction(statement);
      if (!fn?.isVirtual) yield* flows(fn, fn?.result, statement.value);
    }
  }
}

class AllocationForms {
  private readonly allocations = new Map<Id, Allocation[]>();
  private readonly cutShort = new Set([CUT_SHORT]);

  /** Each form crosses each flow once. */
  constructor(flows: readonly Flow[]) {
    const takers = new Map<Id, Id[]>();
    const pending: (readonly [Id, Allocation])[] = [];
    for (const [holder, origin] of flows) {
      if (typeof origin === 'string') append(takers, origin, holder);
      else pending.push([holder, origin]);
    }
    for (const [holder, allocation] of pending) {
      if (this.allocationsOf(holder).some(({ isArray }) => isArray === allocation.isArray)) continue;
      append(this.allocations, holder, allocation);
      for (const taker of takers.get(holder) ?? []) pending.push([taker, allocation]);
    }
    for (const holder of this.cutShort) for (const taker of takers.get(holder) ?? []) this.cutShort.add(taker);
  }

  /** One allocation of each form that an origin leads back to. */
  allocationsOf(origin: Origin): readonly Allocation[] {
    return typeof origin === 'string' ? (this.allocations.get(origin) ?? []) : [origin];
  }

  /** It may lead back to more, which a bound on work has kept from being found. */
  isCutShort(origin: Origin): boolean {
    return typeof origin === 'string' && this.cutShort.has(origin);
  }
}

export const allocationForms: Summary<Flow, AllocationForms> = {
  name: 'allocation-forms',
  summarise: summariseFlows,
  link: (flows) => new AllocationForms(flows),
};
