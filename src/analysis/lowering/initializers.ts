/** Turns initialisers into operations that give an object its first value. */
import type { FieldDecl, RecordDecl } from '../../model/declarations.js';
import type { Construct, Expression, InitializerList, New } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { isImplicitDefault, unconverted } from '../ast/operands.js';
import { flattenedFields } from '../ast/records.js';
import { elementOf } from '../ast/types.js';
import { isPlacementNew, isThrowingNew } from '../library/resources.js';
import { addressOf, placeOfRead } from './addresses.js';
import { type Builder, memberAt, sequence } from './builder.js';
import { operandsOf } from './calls.js';
import { opaque, valueOf } from './expressions.js';
import { codeOf, offsetOf, partAt, startsAs, storedCodeOf } from './layout.js';
import { NOWHERE, type Operation } from '../summaries/code.js';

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
  const size = type.size ?? 0;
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
  if (!isCopiedBytewise(type)) return [['fill', address, size, 'unknown'], builder.unknownAddress(address, source)];
  return [['copy', address, source, size, NOWHERE, placeOfRead(builder, value)]];
}

export function isCopiedBytewise(type: Type): boolean {
  return type.kind === 'record' && (type.isPod || type.declaration.isClosure);
}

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
  const size = type.size ?? 0;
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

/** Runs the default member initialisers of the fields that `isLeft` picks. */
export function initializeByDefault(
  builder: Builder,
  record: RecordDecl,
  isLeft: (field: FieldDecl) => boolean,
): Operation[] {
  if (record.nameSpan.file.origin !== 'project') return [];
  return flattenedFields(record).flatMap((field) => {
    const { initializer, type } = field;
    const offset = initializer && !initializer.type.isDependent && isLeft(field) ? offsetOf(field) : undefined;
    return initializer && offset !== undefined
      ? initialize(builder, memberAt(builder.self, offset), type, initializer, field)
      : [];
  });
}

function construct(builder: Builder, address: Operation, type: Type, construction: Construct): Operation[] {
  const { target } = construction;
  const size = type.size ?? 0;
  const [source] = construction.arguments;
  const unknown: Operation = ['fill', address, size, 'unknown'];
  if (!target) return [unknown, opaque(builder, construction)];
  if (!target.isDefaulted) {
    const operands = [address, ...operandsOf(builder, construction)];
    if (type.kind === 'array' || target.nameSpan.file.origin === 'system')
      return [unknown, ['unknown', '', 'changes', ...operands]];
    return [unknown, ['call', '', builder.callee(target), builder.place(construction), ...operands]];
  }
  if (source) {
    const from = addressOf(builder, source);
    if (!isCopiedBytewise(type)) return [unknown, ['unknown', '', 'changes', address, from]];
    return [['copy', address, from, size, NOWHERE, placeOfRead(builder, source)]];
  }
  const filling = startsAs(type, isImplicitDefault(construction) ? 'unset' : 'zero');
  if (filling !== 'unknown' || type.kind !== 'record') return [['fill', address, size, filling]];
  const outer = builder.self;
  builder.self = address;
  const defaults = initializeByDefault(builder, type.declaration, () => true);
  builder.self = outer;
  const runsCode =
    type.declaration.bases.length > 0 || type.declaration.fields.some((each) => elementOf(each.type).kind === 'record');
  return runsCode ? [unknown, ['unknown', '', 'changes'], ...defaults] : [unknown, ...defaults];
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
  if (!initializer || filling !== 'unknown') return allocation;
  const holder = builder.pointerLocal();
  const object: Operation = ['load', builder.pointer, holder];
  const steps = isArray
    ? initializer.kind === 'initializerList' && initializer.type.kind === 'array' && initializer.type.size
      ? initialize(builder, object, initializer.type, initializer)
      : [opaque(builder, initializer)]
    : initialize(builder, object, allocated, initializer);
  return sequence([['store', builder.pointer, holder, allocation, NOWHERE], ...steps, object]);
}
