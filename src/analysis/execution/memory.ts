/** Reading and writing objects through pointers. */
import { between, highest, isSubset, lowest, type Range, union, wrapped } from '../domains/range.js';
import {
  type Content,
  indexAfter,
  isPresumed,
  NOT_ZERO,
  overlapping,
  partOf,
  replaced,
  type Segment,
  sliced,
  valueIn,
} from './segments.js';
import type { State } from './state.js';
import {
  constant,
  type Integer,
  isKnown,
  isSame,
  type MemoryObject,
  NOUGHT,
  NULL,
  type Pointer,
  real,
  type Scalar,
  type Value,
  withTrace,
} from './values.js';

/** The scalar of the type that a stretch of its size holds, if that is known. */
export function scalarFrom(state: State, content: Content | undefined, type: Scalar): Value | undefined {
  if (content?.kind === 'partly') return scalarFrom(state, content.otherwise, type);
  if (content?.kind === 'bytes') return repeatedByte(state, content, type);
  if (content?.kind !== 'scalar') return undefined;
  const { value } = content;
  if (value.kind !== type.kind)
    return isSame(value, NOUGHT)
      ? repeatedByte(state, { kind: 'bytes', byte: 0, trace: value.trace }, type)
      : undefined;
  if (value.kind !== 'integer' || content.type.domain === type.domain) return value;
  const range = state.rangeOf(value);
  return isSubset(range, type.domain.limits) ? value : state.world.unknown(wrapped(range, type.domain.limits));
}

function repeatedByte(state: State, { byte, trace }: Content & { kind: 'bytes' }, type: Scalar): Value | undefined {
  if (byte === 0 && type.kind === 'pointer') return trace ? withTrace(NULL, trace) : NULL;
  if (byte === 0) return type.kind === 'real' ? real(0, trace) : constant(0n, trace);
  if (type.kind !== 'integer' || type.bits !== type.size * 8 || !Number.isInteger(type.size)) return undefined;
  const { limits } = type.domain;
  if (byte === NOT_ZERO) return type.size === 1 ? state.world.unknown(wrapped(between(1n, 255n), limits)) : undefined;
  const bits = BigInt(`0x${byte.toString(16).padStart(2, '0').repeat(type.size)}`);
  return constant(type.isSigned ? BigInt.asIntN(type.bits, bits) : bits, trace);
}

/** The bytes that an access of `size` bytes may touch. */
function stretchOf(state: State, { offset, extent }: Pointer, size: number): [start: number, end: number] {
  if (!offset.unknown) return [Number(offset.offset), Number(offset.offset) + size];
  const range = state.rangeOf(offset);
  const [start, end] = [Number(lowest(range)), Number(highest(range)) + size];
  return extent ? [Math.max(start, Number(extent.start)), Math.min(end, Number(extent.end))] : [start, end];
}

function clipped({ size }: MemoryObject, [start, end]: readonly [number, number]): [number, number] {
  return size ? [Math.max(start, 0), size.unknown ? end : Math.min(end, Number(size.offset))] : [start, end];
}

/** The segments that fill the stretch, if they leave no gap. */
function covering(segments: readonly Segment[], start: number, end: number): readonly Segment[] | undefined {
  const found = overlapping(segments, start, end);
  const isWhole = found.every((segment, i) => segment.start <= (found[i - 1]?.end ?? start));
  return isWhole && (found.at(-1)?.end ?? -Infinity) >= end ? found : undefined;
}

/** What says that none of the bytes that the pointer may address has been given a value, on some path or on all. */
export function unsetAt(state: State, pointer: Pointer, size: number, skip = 0): Content | undefined {
  const { object } = pointer;
  if (!object || object.kind === 'foreign' || object.kind === 'global') return undefined;
  const [from, end] = clipped(object, stretchOf(state, pointer, size + skip));
  const start = from + skip;
  const segments = state.contentsOf(object);
  const first = segments[indexAfter(segments, start)];
  if (!first || start >= end || first.start > start) return undefined;
  if (first.content.kind === 'partly') return first.end >= end ? first.content : undefined;
  if (first.content.kind !== 'unset') return undefined;
  return covering(segments, start, end)?.every(({ content }) => content.kind === 'unset') ? first.content : undefined;
}

export function isBlank(state: State, pointer: Pointer, size: number): boolean {
  return unsetAt(state, pointer, size)?.kind === 'unset';
}

/** A scalar has been seen to be stored there on every path. */
export function isSetAt(state: State, { object, offset }: Pointer): boolean {
  const segments = object && !offset.unknown ? state.contentsOf(object) : [];
  const segment = segments[indexAfter(segments, Number(offset.offset))];
  return segment?.start === Number(offset.offset) && segment.content.kind === 'scalar' && !segment.content.isPresumed;
}

/** The scalar that starts at the pointer, if there is one. */
export function storedAt(state: State, { object, offset }: Pointer): Value | undefined {
  const segments = object && !offset.unknown ? state.contentsOf(object) : [];
  const segment = segments[indexAfter(segments, Number(offset.offset))];
  return segment?.start === Number(offset.offset) ? valueIn(segment.content) : undefined;
}

export function load(state: State, pointer: Pointer, type: Scalar): Value {
  const { object } = pointer;
  const { world } = state;
  if (!object) return world.any(type);
  const segments = state.contentsOf(object);
  const offset = state.exact(pointer.offset);
  if (offset === undefined) return loadAny(state, pointer, object, type);
  const start = Number(offset) + type.skip;
  const end = start + type.size;
  const segment = segments[indexAfter(segments, start)];
  const isInside = segment !== undefined && segment.start <= start && end <= segment.end;
  const known = isInside ? scalarFrom(state, partOf(segment, start, end), type) : undefined;
  if (known) return known;
  const value = world.any(type);
  if (value.kind === 'integer' && value.unknown) {
    value.unknown.isLost = object.kind === 'local' && !object.isShared;
    if (isInside && segment.content.kind === 'dropped') value.unknown.droppedBy = segment.content.bound;
  }
  const others = overlapping(segments, start, end);
  state.escapeAll(others);
  // The next load is to meet the same unknown.
  if (!object.isConstant && others.every(({ content }) => content.kind !== 'scalar'))
    state.hold(
      object,
      replaced(segments, start, end, [{ start, end, content: { kind: 'scalar', type, value, isPresumed: true } }]),
    );
  return value;
}

/** Any of the elements that the pointer may address. */
function loadAny(state: State, pointer: Pointer, object: MemoryObject, type: Scalar): Value {
  const { world } = state;
  const [start, end] = clipped(object, stretchOf(state, pointer, type.size));
  const segments = state.contentsOf(object);
  const stride = Math.abs(Number(pointer.offset.scale));
  const phase = Number(pointer.offset.offset % pointer.offset.scale);
  const isElement = (segment: Segment): boolean =>
    segment.content.kind !== 'scalar' || (segment.start - phase) % stride === 0;
  const found = overlapping(segments, start, end);
  world.work += found.length >>> 2;
  if (type.kind === 'pointer') state.escapeAll(found);
  const elements =
    stride >= type.size && type.skip === 0 && covering(segments, start, end) ? found.filter(isElement) : [];
  const values = elements.map(({ start: from, end: to, content }) =>
    content.kind === 'scalar' && to - from !== type.size ? undefined : scalarFrom(state, content, type),
  );
  const numbers = values.map((value) => (value?.kind === 'pointer' ? value.validity : value));
  const isWhole = found.every((segment) => isElement(segment) || segment.end - segment.start <= stride - type.size);
  const areKnown = isWhole && numbers.length > 0 && numbers.every((each) => each?.kind === 'integer');
  const range = areKnown
    ? numbers.reduce<Range>((all, each) => union(all, state.rangeOf(each as Integer)), [])
    : undefined;
  const value = !range
    ? world.any(type)
    : type.kind === 'pointer'
      ? world.foreignPointer(world.unknown(range))
      : world.unknown(range);
  const { unknown } = value.kind === 'pointer' ? value.validity : value.kind === 'integer' ? value : NOUGHT;
  const counter = pointer.offset.unknown;
  if (unknown) unknown.operands = [pointer.offset];
  if (unknown && counter?.takes)
    unknown.element = { counter, object, isKnown: found.some(({ content }) => !isPresumed(content)) };
  return value;
}

/** Puts `segments`, which count from the pointer, in place of `size` bytes. Past an unknown offset it only forgets. */
export function write(state: State, pointer: Pointer, size: number, segments: readonly Segment[], skip = 0): void {
  const { object } = pointer;
  if (!object) {
    state.escapeAll(segments);
    return state.clobber();
  }
  if (object.isConstant) return;
  const offset = state.exact(pointer.offset);
  const old = state.contentsOf(object);
  if (offset === undefined || object.isShared) state.escapeAll(segments);
  if (offset === undefined) {
    const [start, end] = stretchOf(state, pointer, size + skip);
    if (start >= end) return;
    state.escapeAll(overlapping(old, start, end));
    return state.write(object, replaced(old, start, end, []));
  }
  const shift = Number(offset) + skip;
  const moved =
    shift === 0
      ? segments
      : segments.map(({ start, end, content }) => ({ start: start + shift, end: end + shift, content }));
  state.write(object, replaced(old, shift, shift + size, moved));
}

export function store(state: State, pointer: Pointer, type: Scalar, value: Value): void {
  write(state, pointer, type.size, [{ start: 0, end: type.size, content: { kind: 'scalar', type, value } }], type.skip);
  if (pointer.object?.kind === 'global' && isKnown(value)) state.globalSetAt = state.world.time;
}

export function fill(state: State, pointer: Pointer, size: number, content: Content | undefined): void {
  if (size > 0) write(state, pointer, size, content ? [{ start: 0, end: size, content }] : []);
}

/** Nothing is known any more of up to `size` bytes from the pointer on. They may also hold what they did. */
export function forget(state: State, pointer: Pointer, size = Infinity): void {
  if (pointer.object)
    state.escapeAll(overlapping(state.contentsOf(pointer.object), ...stretchOf(state, pointer, size)));
  fill(state, pointer, size, undefined);
}

/** The same where nothing has been written. */
export function loseTrack(state: State, pointer: Pointer, size: number): void {
  if (!pointer.object) return;
  const segments = state.contentsOf(pointer.object);
  const [start, end] = stretchOf(state, pointer, size);
  const lost = overlapping(segments, start, end);
  state.escapeAll(lost);
  if (lost.length > 0) state.hold(pointer.object, replaced(segments, start, end, []));
}

/** The segments of `size` bytes from the pointer on, counted from it. */
export function read(state: State, pointer: Pointer, size: number): readonly Segment[] {
  const segments = pointer.object ? state.contentsOf(pointer.object) : [];
  const offset = state.exact(pointer.offset);
  const [start, end] = stretchOf(state, pointer, size);
  const copy = offset === undefined ? [] : sliced(segments, start, end, -start);
  // A pointer that is copied in part, or from somewhere unknown, is lost from sight.
  for (const segment of overlapping(segments, start, end))
    if (offset === undefined || segment.start < start || segment.end > end) state.escape(valueIn(segment.content));
  return copy;
}
