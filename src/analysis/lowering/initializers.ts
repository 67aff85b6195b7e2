/** Turns initialisers into operations that give an object its first value. */
import type { FieldDecl, FunctionDecl } from '../../model/declarations.js';
import type { Construct, Delete, Expression, InitializerList, New } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import type { Type } from '../../model/types.js';
import { isImplicitDefault, unconverted } from '../ast/operands.js';
import { hasVirtualDestructor, isPolymorphic } from '../ast/records.js';
import { elementOf } from '../ast/types.js';
import { isPlacementNew, isThrowingNew } from '../library/resources.js';
import { addressOf, isObject, placeOfRead } from './addresses.js';
import { type Builder, memberAt, sequence } from './builder.js';
import { operandsOf } from './calls.js';
import { opaque, valueOf } from './expressions.js';
import { codeOf, dataSizeOf, partAt, runsDestructor, startsAs, storedCodeOf } from './layout.js';
import { NOWHERE, type Operation } from '../summaries/code.js';
import { constructContainer, isContainer, isView } from './containers.js';
import { constructByDefault, destroy } from './lifetimes.js';

/** The contents of a larger table are not followed. */
const MAX_ELEMENTS = 256;

/** `address` is run several times, so it must have no effect. */
export function initialize(
  builder: Builder,
  address: Operation,
  type: Type,
  value: Expression,
  field?: FieldDecl,
): Operation[] {
  if (type.kind === 'reference') return [['store', builder.pointer, address, addressOf(builder, value), NOWHERE]];
  const code = storedCodeOf(type, field);
  if (code) return [['store', code, address, valueOf(builder, value), builder.place(value, field?.name)]];
  const size = dataSizeOf(type);
  if (value.kind === 'initializerList') return initializeParts(builder, address, type, value);
  if (value.kind === 'construct') return construct(builder, address, type, value);
  const source = addressOf(builder, value);
  if (type.kind === 'array' && unconverted(value).kind === 'literal') {
    const copied = Math.min(size, value.type.size ?? 0);
    return [
      ['fill', address, size, 'zero'],
      ['copy', address, source, copied, NOWHERE, NOWHERE],
    ];
  }
  const isResult = value.kind === 'call' && !isObject(value);
  if (!isCopiedBytewise(type) && !(isResult && isContainer(type)))
    return [['fill', address, size, 'unknown'], builder.unknownAddress(address, source)];
  return [['copy', address, source, size, NOWHERE, placeOfRead(builder, value)]];
}

/** Copying or moving one runs no code of the programmer's, and leaves its class as it is. */
export const isCopiedBytewise = memoize((type: Type): boolean => {
  if (type.kind !== 'record') return false;
  const record = type.declaration;
  if (type.isPod || record.isClosure || isView(type)) return true;
  const isCompilers = ({ special, isDefaulted, templateParameters, role, operator }: FunctionDecl): boolean =>
    templateParameters.length > 0
      ? role !== 'constructor' && operator !== '='
      : !special || special === 'defaultConstructor' || isDefaulted;
  return (
    record.nameSpan.file.origin !== 'system' &&
    !isPolymorphic(record) &&
    !runsDestructor(type) &&
    record.methods.every(isCompilers) &&
    record.bases.every((base) => !base.isVirtual && isCopiedBytewise(base.type)) &&
    record.fields
      .map((field) => elementOf(field.type))
      .every((each) => each.kind !== 'record' || isCopiedBytewise(each))
  );
});

function countElements({ elements }: InitializerList): number {
  return elements.reduce((count, each) => count + (each.kind === 'initializerList' ? countElements(each) : 1), 0);
}

export function isLargeTable(value: Expression): boolean {
  return value.kind === 'initializerList' && countElements(value) > MAX_ELEMENTS;
}

function isConstantList({ elements }: InitializerList): boolean {
  return elements.every((each) =>
    each.kind === 'initializerList' ? isConstantList(each) : each.constant !== undefined,
  );
}

function initializeParts(builder: Builder, address: Operation, type: Type, list: InitializerList): Operation[] {
  const size = dataSizeOf(type);
  const unknown: Operation = ['fill', address, size, 'unknown'];
  const { elements } = list;
  if (isLargeTable(list))
    return [['fill', address, size, 'tooLarge'], ...(isConstantList(list) ? [] : [opaque(builder, list)])];
  const [first] = elements;
  if (first && elements.length === 1 && first.type.identity === type.identity)
    return initialize(builder, address, type, first);
  const start: Operation = ['fill', address, size, startsAs(type, 'zero')];
  const code = type.kind === 'array' && !list.hasDesignators ? codeOf(type.element) : '';
  if (/^[su]/.test(code) && elements.length > 1) {
    const values = elements.map(({ constant }) => (typeof constant === 'bigint' ? Number(constant) : NaN));
    if (values.every(Number.isSafeInteger)) return [start, ['table', code, address, values, builder.place(list)]];
  }
  const parts = list.targets.map((way) => way && partAt(type, way));
  const hasRange = list.designators.some((each) => each.some((one) => one.kind === 'index' && one.last));
  if (hasRange || parts.length < elements.length || parts.includes(undefined)) return [unknown, opaque(builder, list)];
  return [
    start,
    ...parts.flatMap((part, i) =>
      part ? initialize(builder, memberAt(address, part.offset), part.type, elements[i] as Expression, part.field) : [],
    ),
  ];
}

function construct(builder: Builder, address: Operation, type: Type, construction: Construct): Operation[] {
  const { target } = construction;
  const size = dataSizeOf(type);
  const [source] = construction.arguments;
  const unknown: Operation = ['fill', address, size, 'unknown'];
  if (!target) return [unknown, opaque(builder, construction)];
  const container = constructContainer(builder, address, type, construction);
  if (container) return [unknown, ...container];
  const isCopy = target.special === 'copyConstructor' || target.special === 'moveConstructor';
  if (source && isCopy && target.isDefaulted && isCopiedBytewise(type))
    return [['copy', address, addressOf(builder, source), size, NOWHERE, placeOfRead(builder, source)]];
  if (!source && (target.isDefaulted || (type.kind === 'array' && target.parameters.length === 0))) {
    const filling = startsAs(type, isImplicitDefault(construction) ? 'unset' : 'zero');
    return [['fill', address, size, filling], ...constructByDefault(builder, address, type, construction)];
  }
  const operands = [address, ...operandsOf(builder, construction)];
  const isOwn = type.kind === 'record' && target.record?.entity === type.declaration.entity;
  if (!isOwn || target.isDefaulted || target.nameSpan.file.origin === 'system')
    return [unknown, ['unknown', '', 'changes', ...operands]];
  return [unknown, ['call', '', builder.callee(target), builder.place(construction), ...operands]];
}

export function lowerNew(builder: Builder, expression: New): Operation {
  const { allocated, initializer, isArray, size } = expression;
  if (isPlacementNew(expression) || !allocated.size || (isArray && !size)) return opaque(builder, expression);
  const count = isArray && size ? valueOf(builder, size) : 1;
  const at = builder.quoting(expression, expression);
  const isBlank = !initializer || isImplicitDefault(initializer);
  const isZeroed = initializer?.kind === 'initializerList' && initializer.elements.length === 0;
  const filling = startsAs(allocated, isBlank ? 'unset' : isZeroed ? 'zero' : 'unknown');
  const allocation: Operation = ['allocate', count, allocated.size, filling, at, !isThrowingNew(expression)];
  const hasClass = !isArray && allocated.kind === 'record' && isPolymorphic(allocated.declaration);
  if (!initializer || (filling !== 'unknown' && !hasClass)) return allocation;
  const [keep, object] = builder.kept(builder.pointer, allocation);
  const steps = isArray
    ? initializer.kind === 'initializerList' && initializer.type.kind === 'array' && initializer.type.size
      ? initialize(builder, object, initializer.type, initializer)
      : [opaque(builder, initializer)]
    : initialize(builder, object, allocated, initializer);
  return sequence([keep, ...steps, object]);
}

export function lowerDelete(builder: Builder, expression: Delete): Operation {
  const { operand, isArray } = expression;
  const type = operand.type.kind === 'pointer' ? operand.type.pointee : operand.type;
  const pointer = valueOf(builder, operand);
  const release = (object: Operation): Operation => builder.library('', 'delete', 'release', NOWHERE, [], object);
  const isVirtual = type.kind === 'record' && hasVirtualDestructor(type.declaration);
  if (!runsDestructor(type) && !isVirtual) return release(pointer);
  if (isArray || isVirtual) return ['unknown', '', 'changes', pointer];
  const [keep, object] = builder.kept(builder.pointer, pointer);
  const steps = sequence([...destroy(builder, object, type, expression), release(object)]);
  return sequence([keep, ['choose', object, steps, 0, NOWHERE]]);
}
