/** What constructing and destroying an object of a class runs, beside the code that is written for it. */
import type { FieldDecl, FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import type { MemberInitializer, Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { constructorsOf, destructorOf, flattenedFields, isPolymorphic, withAncestors } from '../ast/records.js';
import { elementOf } from '../ast/types.js';
import type { Operation } from '../summaries/code.js';
import { type Builder, memberAt } from './builder.js';
import { emptyContainer } from './containers.js';
import { initialize } from './initializers.js';
import { basesOf, hasVirtualBase, isInert, offsetOf, runsDestructor } from './layout.js';
import { setClass } from './virtuals.js';

/** The elements of a longer array are not constructed and destroyed one by one. */
const MAX_ELEMENTS = 4;

function unseen(address: Operation): Operation[] {
  return [['unknown', '', 'changes', address]];
}

function partAddress(builder: Builder, whole: Operation, offset: number | undefined): Operation {
  return offset === undefined ? builder.unknownAddress(whole) : memberAt(whole, offset);
}

function forEachElement(address: Operation, array: Type, steps: (element: Operation) => Operation[]): Operation[] {
  const stride = elementOf(array).size;
  const count = stride && array.size ? array.size / stride : Infinity;
  if (!stride || count > MAX_ELEMENTS) return unseen(address);
  return Array.from({ length: count }, (_, i) => steps(memberAt(address, i * stride))).flat();
}

function called(builder: Builder, fn: FunctionDecl, address: Operation, at: Node): Operation[] {
  if (fn.isTemplated || fn.parameters.length > 0) return unseen(address);
  return [['call', '', builder.callee(fn), builder.place(at), address]];
}

/** Making one with no initialiser runs nothing and sets nothing. */
const isLeftAlone = memoize(
  (record: RecordDecl): boolean =>
    isInert(record) &&
    withAncestors(record).every(
      (each) =>
        !isPolymorphic(each) &&
        each.fields.every(({ type }) => {
          const element = elementOf(type);
          return element.kind !== 'record' || isLeftAlone(element.declaration);
        }),
    ),
);

/** Default initialisation. `at` is the code that brings it about. */
export function constructByDefault(builder: Builder, address: Operation, type: Type, at: Node): Operation[] {
  const element = elementOf(type);
  if (element.kind !== 'record' || element.isPod || isLeftAlone(element.declaration)) return [];
  const record = element.declaration;
  if (record.nameSpan.file.origin === 'system') return type === element ? emptyContainer(builder, address, type) : [];
  if (type !== element) return forEachElement(address, type, (each) => constructByDefault(builder, each, element, at));
  const constructors = constructorsOf(record);
  const chosen = constructors.find(({ special }) => special === 'defaultConstructor');
  if (chosen && !chosen.isDefaulted) return called(builder, chosen, address, at);
  const isCompilers = chosen ?? constructors.length === 0;
  return isCompilers ? constructParts(builder, address, record, [], at) : unseen(address);
}

/** The bases and members, in the order in which they run, with the `written` initialisers of a constructor. */
export function constructParts(
  builder: Builder,
  address: Operation,
  record: RecordDecl,
  written: readonly MemberInitializer[],
  at: Node,
): Operation[] {
  const delegation = written.find(({ form }) => form === 'delegation');
  if (delegation) return initialize(builder, address, delegation.type, delegation.value);
  const bases = basesOf(record);
  const isFor = (each: MemberInitializer, { type }: { type: Type }): boolean =>
    !each.field && each.type.identity === type.identity;
  const steps = written
    .filter((each) => !each.field && !bases.some((base) => isFor(each, base)))
    .flatMap(({ type, value }) => initialize(builder, builder.unknownAddress(address), type, value));
  for (const base of bases) {
    const part = partAddress(builder, address, base.offset);
    const given = written.find((each) => isFor(each, base));
    if (given) steps.push(...initialize(builder, part, given.type, given.value));
    else steps.push(...(base.type.isDependent ? unseen(address) : constructByDefault(builder, part, base.type, at)));
  }
  steps.push(...setClass(builder, address, record));
  const outer = builder.self;
  builder.self = address;
  for (const field of flattenedFields(record)) {
    const part = partAddress(builder, address, offsetOf(field));
    const given = written.find((each) => each.field?.name === field.name)?.value ?? defaultOf(field, written);
    if (given) steps.push(...initialize(builder, part, field.type, given, field));
    else if (field.record.tag !== 'union') steps.push(...constructByDefault(builder, part, field.type, at));
  }
  builder.self = outer;
  return steps;
}

/** The default member initialiser, unless another member of its union is given a value. */
function defaultOf({ initializer, record }: FieldDecl, written: readonly MemberInitializer[]): Expression | undefined {
  const isOverruled = record.tag === 'union' && written.some(({ field }) => field?.record === record);
  return initializer?.type.isDependent || isOverruled || record.nameSpan.file.origin !== 'project'
    ? undefined
    : initializer;
}

export function destroy(builder: Builder, address: Operation, type: Type, at: Node): Operation[] {
  const element = elementOf(type);
  if (element.kind !== 'record' || !runsDestructor(type)) return [];
  if (type !== element) return forEachElement(address, type, (each) => destroy(builder, each, element, at));
  if (element.declaration.nameSpan.file.origin === 'system') return unseen(address);
  const destructor = destructorOf(element.declaration);
  if (destructor && !destructor.isDefaulted) return called(builder, destructor, address, at);
  return destroyParts(builder, address, element.declaration, at);
}

/** What follows the body of a destructor. */
export function destroyParts(builder: Builder, address: Operation, record: RecordDecl, at: Node): Operation[] {
  if (hasVirtualBase(record)) return unseen(address);
  const members =
    record.tag === 'union' ? [] : record.fields.map((field) => ({ type: field.type, offset: offsetOf(field) }));
  return [...basesOf(record), ...members]
    .reverse()
    .flatMap(({ type, offset }) => destroy(builder, partAddress(builder, address, offset), type, at));
}
