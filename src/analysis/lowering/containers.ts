/**
 * The standard library's arrays, vectors, strings, views and `unique_ptr`. Whatever its true layout, each but `array`
 * is taken to hold a pointer to its elements and then their number. A member function that is not known here counts as
 * code out of sight, which makes both unknown.
 */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import type { Type } from '../../model/types.js';
import { isNullConstant, unconverted } from '../ast/operands.js';
import { storageOf } from '../expressions/indexing.js';
import { libraryClassName } from '../library/table.js';
import { NOWHERE, type Operation, type PlaceIndex } from '../summaries/code.js';
import { addressOf, element, isOnlyAddressed } from './addresses.js';
import { type Builder, memberAt, sequence } from './builder.js';
import { objectOf } from './calls.js';
import { valueOf } from './expressions.js';
import { initialize } from './initializers.js';
import { codeOf } from './layout.js';

interface Container {
  readonly kind: 'vector' | 'string' | 'view' | 'owner';
  readonly element: Type;
  readonly stride: number;
}

const KINDS: Readonly<Record<string, Container['kind']>> = {
  vector: 'vector',
  basic_string: 'string',
  basic_string_view: 'view',
  span: 'view',
  unique_ptr: 'owner',
};

/** Of a longer list the elements are not followed. */
const MAX_ELEMENTS = 32;

const describe = memoize((type: Type): Container | undefined => {
  const kind = type.kind === 'record' ? KINDS[libraryClassName(type)?.replace(/^__\w+::/, '') ?? ''] : undefined;
  if (!kind || type.kind !== 'record') return undefined;
  const [first, second] = type.templateArguments;
  const element = kind === 'owner' && first?.kind === 'array' ? first.element : first;
  if (!element?.size) return undefined;
  const isUsual = {
    vector: element.kind !== 'bool',
    string: element.size === 1,
    view: true,
    owner: second !== undefined && libraryClassName(second) === 'default_delete',
  };
  return isUsual[kind] ? { kind, element, stride: element.size } : undefined;
});

/** A `span` of a fixed extent has no room for its size. */
function containerOf({ pointerBits }: Builder, type: Type): Container | undefined {
  return isView(type) && (type.size ?? 0) * 4 < pointerBits ? undefined : describe(type);
}

export function isContainer(type: Type): boolean {
  return describe(type) !== undefined;
}

export function isView(type: Type): boolean {
  return describe(type)?.kind === 'view';
}

/** An operand of library code that is not followed. A test of its result may be a test of what a container holds. */
export function inspected(operand: Operation, { type }: Expression): Operation {
  const object = type.kind === 'pointer' ? type.pointee : type;
  return isContainer(object) ? ['forget', operand, object.size ?? 0] : operand;
}

/** The operations on one container, whose `address` has no effect. */
class Slots {
  readonly data: Operation;
  readonly size: Operation;
  private readonly sizeAddress: Operation;

  constructor(
    private readonly builder: Builder,
    private readonly address: Operation,
  ) {
    this.sizeAddress = memberAt(address, builder.pointerBits / 8);
    this.data = ['load', builder.pointer, address];
    this.size = ['load', builder.size, this.sizeAddress];
  }

  setData(value: Operation, at = NOWHERE): Operation {
    return ['store', this.builder.pointer, this.address, value, at];
  }

  setSize(value: Operation, at = NOWHERE): Operation {
    return ['store', this.builder.size, this.sizeAddress, value, at];
  }

  sizePlus(count: number): Operation {
    return ['arithmetic', `s${this.builder.pointerBits}`, '+', this.size, count];
  }
}

/** Where the elements of a range are, and how many, if they are of the `wanted` type. `start` is run first. */
export function elementsOf(
  builder: Builder,
  range: Expression,
  wanted: Type,
): { start: Operation[]; data: Operation; count: Operation } | undefined {
  const items = libraryClassName(range.type) === 'initializer_list' ? listed(range) : undefined;
  const array = storageOf(range.type);
  const element = items?.[0]?.type ?? (array?.length ? array.element : containerOf(builder, range.type)?.element);
  const stride = wanted.size;
  if (!stride || element?.identity !== wanted.identity) return undefined;
  if (items) {
    if (!codeOf(wanted) || items.length > MAX_ELEMENTS) return undefined;
    const data = builder.local('', items.length * stride);
    const start = items.flatMap((item, i) => initialize(builder, memberAt(data, i * stride), wanted, item));
    return { start, data, count: items.length };
  }
  const [keep, address] = builder.kept(builder.pointer, addressOf(builder, range));
  if (array?.length) return { start: [keep], data: address, count: array.length };
  const slots = new Slots(builder, address);
  const [keepData, data] = builder.kept(builder.pointer, slots.data);
  const [keepCount, count] = builder.kept(builder.size, slots.size);
  return { start: [keep, keepData, keepCount], data, count };
}

/** What default initialisation gives. */
export function emptyContainer(builder: Builder, address: Operation, type: Type, at = NOWHERE): Operation[] {
  const kind = containerOf(builder, type)?.kind;
  const slots = new Slots(builder, address);
  if (!kind) return [];
  if (kind === 'owner') return [slots.setData(['null'], at)];
  return [
    slots.setData(kind === 'string' ? ['allocate', 1, 1, 'zero', at, false] : builder.unknownAddress()),
    slots.setSize(0, at),
  ];
}

/** The elements in the braces of an `initializer_list`. */
function listed(argument: Expression): readonly Expression[] | undefined {
  const list = unconverted(argument);
  return list.kind === 'initializerList' ? list.elements : undefined;
}

export function constructContainer(
  builder: Builder,
  address: Operation,
  type: Type,
  construction: Construct,
): Operation[] | undefined {
  const container = containerOf(builder, type);
  // A temporary string is nearly always on its way to the library.
  if (!container || (container.kind === 'string' && !isNamed(construction))) return undefined;
  const { kind, element, stride } = container;
  const [first, second, third] = construction.arguments;
  if (third) return undefined;
  const slots = new Slots(builder, address);
  const place = (): PlaceIndex => builder.quoting(construction, construction);
  if (!first) return emptyContainer(builder, address, type, builder.place(construction));
  const isPointer = first.type.kind === 'pointer' && first.type.pointee.size === stride;
  if (kind === 'owner') {
    if (second) return undefined;
    if (isPointer || isNullConstant(first))
      return [slots.setData(valueOf(builder, first), builder.place(construction))];
    if (first.type.identity !== type.identity) return undefined;
    const [keep, other] = builder.kept(builder.pointer, addressOf(builder, first));
    const source = new Slots(builder, other);
    return [keep, slots.setData(source.data), source.setData(['null'], builder.place(construction))];
  }
  const isCount = (each: Expression | undefined): each is Expression => each?.type.kind === 'integer';
  const countOf = (count: Expression): Operation => ['convert', builder.size, valueOf(builder, count)];
  if (kind === 'vector') {
    const items = second ? undefined : listed(first);
    if (!codeOf(element) || (items ? items.length > MAX_ELEMENTS : !isCount(first) || (second && !codeOf(second.type))))
      return undefined;
    const filling = !items && (!second || second.constant === 0n) ? 'zero' : 'unknown';
    return [
      slots.setSize(items?.length ?? countOf(first), builder.place(construction, 'size()')),
      slots.setData(['allocate', slots.size, stride, filling, place(), false]),
      ...(second ? [builder.unknownAddress(valueOf(builder, second))] : []),
      ...(items ?? []).flatMap((item, i) => initialize(builder, memberAt(slots.data, i * stride), element, item)),
    ];
  }
  const length = first.type.kind === 'array' && first.type.element.size === stride ? first.type.length : undefined;
  if (kind === 'view' && length && !second) return [slots.setData(addressOf(builder, first)), slots.setSize(length)];
  if (!isPointer || (second && (kind === 'string' || !isCount(second))) || (!second && stride !== 1)) return undefined;
  const start = slots.setData(valueOf(builder, first));
  if (second) return [start, slots.setSize(countOf(second), builder.place(construction, 'size()'))];
  const name = `std::${libraryClassName(type)?.replace('basic_', '')}`;
  const measure = slots.setSize(
    builder.library(builder.size, name, 'length', builder.quoting(first, first), ['string'], slots.data),
  );
  if (kind === 'view') return [start, measure];
  const [keep, copy] = builder.kept(builder.pointer, ['allocate', slots.sizePlus(1), 1, 'unknown', place(), false]);
  return [
    start,
    measure,
    keep,
    builder.library('', name, 'copyString', NOWHERE, [], copy, slots.data),
    slots.setData(copy),
  ];
}

function isNamed({ parent }: Expression): boolean {
  if (parent?.kind === 'conversion') return isNamed(parent);
  return parent?.kind === 'variable' || parent?.kind === 'memberInitializer' || parent?.kind === 'field';
}

/** Of a scalar, or an array of them. */
export function makeUnique(builder: Builder, call: Call): Operation | undefined {
  const container = containerOf(builder, call.type);
  const [given, further] = call.arguments;
  if (!container || !codeOf(container.element) || further || (given && !codeOf(given.type))) return undefined;
  const isArray = call.type.kind === 'record' && call.type.templateArguments[0]?.kind === 'array';
  const address = builder.temporary(call.type);
  const slots = new Slots(builder, address);
  const value = given ? valueOf(builder, given) : 0;
  const code = codeOf(container.element);
  const made = slots.setData([
    'allocate',
    isArray ? value : 1,
    container.stride,
    'zero',
    builder.quoting(call, call),
    false,
  ]);
  if (isArray) return sequence([made, address]);
  return sequence([made, ['store', code, slots.data, ['convert', code, value], builder.place(call)], address]);
}

export function containerCall(
  builder: Builder,
  call: Call,
  target: FunctionDecl,
  object: Expression,
): Operation | undefined {
  const type = object.type.kind === 'pointer' ? object.type.pointee : object.type;
  const length = libraryClassName(type) === 'array' ? storageOf(type)?.length : undefined;
  if (length !== undefined) return arrayCall(builder, call, target.name, object, length);
  const container = containerOf(builder, type);
  const lower =
    container &&
    (container.kind === 'owner' ? OWNER_CALLS : SEQUENCE_CALLS).get(`${target.name} ${call.arguments.length}`);
  if (!container || !lower || (MUTATORS.has(target.name) && !isChangeable(container, call))) return undefined;
  const [keep, address] = builder.kept(builder.pointer, objectOf(builder, call)[0] as Operation);
  return sequence([keep, lower({ builder, call, object, container, slots: new Slots(builder, address) })]);
}

function arrayCall(
  builder: Builder,
  call: Call,
  name: string,
  object: Expression,
  length: number,
): Operation | undefined {
  const [first] = call.arguments;
  const storage = (): Operation => objectOf(builder, call)[0] as Operation;
  if (call.operator === '[]' && first)
    return element(builder, call, object, storage(), valueOf(builder, first), length);
  if (name === 'front' || name === 'back')
    return element(builder, call, object, storage(), name === 'front' ? 0 : length - 1, length);
  if (name === 'size') return sequence([storage(), length]);
  if (call.type.kind !== 'pointer' || !/^(c?begin|c?end|data)$/.test(name)) return undefined;
  return memberAt(storage(), name.endsWith('end') ? length * (call.type.pointee.size ?? 0) : 0);
}

interface MemberCall {
  readonly builder: Builder;
  readonly call: Call;
  readonly object: Expression;
  readonly container: Container;
  readonly slots: Slots;
}

const MUTATORS = new Set(['push_back', 'pop_back', 'clear', 'resize', 'reserve', 'reset']);

/** No constructor or destructor of an element runs. */
function isChangeable({ kind, element }: Container, { arguments: given }: Call): boolean {
  return (kind === 'vector' || kind === 'owner') && codeOf(element) !== '' && given.every(({ type }) => codeOf(type));
}

function argumentOf({ builder, call }: MemberCall): Operation {
  return valueOf(builder, call.arguments[0] as Expression);
}

/** A string's terminator may be read, and the address past any last element may be taken. */
function elementAt({ builder, call, object, container, slots }: MemberCall, index: Operation): Operation {
  const mayEnd = isOnlyAddressed(call) || (container.kind === 'string' && call.operator === '[]');
  const checked: Operation = ['within', index, mayEnd ? slots.sizePlus(1) : slots.size, builder.quoting(call, object)];
  const [keep, position] = builder.kept(builder.size, checked);
  return sequence([keep, ['index', slots.data, position, container.stride, 'address', NOWHERE]]);
}

function lastElement(member: MemberCall): Operation {
  return ['index', elementAt(member, 0), member.slots.sizePlus(-1), member.container.stride, 'address', NOWHERE];
}

function resized({ builder, call, container, slots }: MemberCall, size: Operation): Operation[] {
  const at = builder.quoting(call, call);
  const moved = builder.library(
    builder.pointer,
    'resize',
    'resize',
    at,
    ['other', 'size', 'size'],
    slots.data,
    slots.size,
    container.stride,
  );
  return [slots.setSize(size, builder.place(call, 'size()')), slots.setData(moved)];
}

function pushBack(member: MemberCall): Operation {
  const { builder, container, slots } = member;
  const code = codeOf(container.element);
  const [keep, value] = builder.kept(code, argumentOf(member));
  const last: Operation = ['index', slots.data, slots.sizePlus(-1), container.stride, 'address', NOWHERE];
  return sequence([keep, ...resized(member, slots.sizePlus(1)), ['store', code, last, value, NOWHERE]]);
}

/** By name and number of arguments. */
type MemberCalls = ReadonlyMap<string, (member: MemberCall) => Operation>;

const SEQUENCE_CALLS: MemberCalls = new Map<string, (member: MemberCall) => Operation>([
  ['size 0', ({ slots }) => slots.size],
  ['length 0', ({ slots }) => slots.size],
  ['empty 0', ({ slots }) => ['not', slots.size]],
  ['data 0', ({ slots }) => slots.data],
  ['c_str 0', ({ slots }) => slots.data],
  ['operator[] 1', (member) => elementAt(member, argumentOf(member))],
  ['front 0', (member) => elementAt(member, 0)],
  ['back 0', lastElement],
  ['push_back 1', pushBack],
  ['pop_back 0', ({ builder, call, slots }) => slots.setSize(slots.sizePlus(-1), builder.place(call, 'size()'))],
  ['clear 0', ({ builder, call, slots }) => slots.setSize(0, builder.place(call, 'size()'))],
  ['resize 1', (member) => sequence(resized(member, argumentOf(member)))],
  ['reserve 1', (member) => member.slots.setData(member.builder.unknownAddress(argumentOf(member), member.slots.data))],
]);

function owned({ builder, call, object, slots }: MemberCall): Operation {
  return ['needs', 'pointer', slots.data, builder.quoting(call, object)];
}

function released({ builder, call, slots }: MemberCall): Operation {
  const [keep, old] = builder.kept(builder.pointer, slots.data);
  return sequence([keep, slots.setData(['null'], builder.place(call)), old]);
}

const OWNER_CALLS: MemberCalls = new Map<string, (member: MemberCall) => Operation>([
  ['get 0', ({ slots }) => slots.data],
  ['operator-> 0', ({ slots }) => slots.data],
  ['operator* 0', owned],
  [
    'operator[] 1',
    (member) => ['index', owned(member), argumentOf(member), member.container.stride, 'access', NOWHERE],
  ],
  ['operator bool 0', ({ slots }) => ['not', ['not', slots.data]]],
  ['release 0', released],
  ['reset 0', released],
  ['reset 1', (member) => member.slots.setData(argumentOf(member), member.builder.place(member.call))],
]);
