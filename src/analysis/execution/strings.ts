/** What is known of the strings in memory, and of what a format prints. */
import { includes } from '../domains/range.js';
import { type Conversion, parseFormat, rolesOf } from '../library/buffers.js';
import { type Content, indexAfter, NOT_ZERO, overlapping } from './segments.js';
import type { State } from './state.js';
import { type Integer, isSame, type MemoryObject, type Pointer, type Value } from './values.js';

/** How many characters are known to come before a string's null, and whether that comes next. */
export interface Length {
  readonly least: number;
  readonly isExact: boolean;
}

function isZeroByte(state: State, content: Content, size: number): boolean | undefined {
  if (content.kind === 'bytes') return content.byte === 0;
  if (content.kind !== 'scalar' || content.value.kind !== 'integer') return undefined;
  if (state.exact(content.value) === 0n) return true;
  return size === 1 && !includes(state.rangeOf(content.value), 0n) ? false : undefined;
}

export function lengthOf(state: State, { object, offset }: Pointer): Length {
  const exact = state.exact(offset);
  if (!object || exact === undefined) return { least: 0, isExact: false };
  const segments = state.contentsOf(object);
  const start = Number(exact);
  let end = start;
  for (const segment of segments.slice(indexAfter(segments, start))) {
    const isZero = segment.start > end ? undefined : isZeroByte(state, segment.content, segment.end - segment.start);
    if (isZero !== false) return { least: end - start, isExact: isZero === true };
    end = segment.end;
  }
  return { least: end - start, isExact: false };
}

export function versionOf(state: State, object: MemoryObject): unknown[] {
  return [state.holding(object), object.isShared && state.aliasedAt];
}

export function measuredLength(state: State, { object, offset }: Pointer): Integer | undefined {
  const measured = object?.measured;
  const isCurrent = measured && versionOf(state, object).every((part, i) => part === measured.version[i]);
  return isCurrent && isSame(measured.offset, offset) ? measured.length : undefined;
}

/** The string, if each of its characters is known. */
export function textOf(state: State, pointer: Pointer): string | undefined {
  const { least, isExact } = lengthOf(state, pointer);
  if (!isExact || !pointer.object) return undefined;
  const from = Number(state.exact(pointer.offset));
  let text = '';
  for (const { start, end, content } of overlapping(state.contentsOf(pointer.object), from, from + least)) {
    const stored =
      content.kind === 'scalar' && content.value.kind === 'integer' ? state.exact(content.value) : undefined;
    const byte = content.kind === 'bytes' ? content.byte : stored === undefined ? NOT_ZERO : Number(stored & 255n);
    if (byte === NOT_ZERO) return undefined;
    text += String.fromCharCode(byte).repeat(Math.min(end, from + least) - Math.max(start, from));
  }
  return text;
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

function convertedLength(state: State, conversion: Conversion, value: Value | undefined): Length {
  const { flags, precision, modifier, letter } = conversion;
  if (value?.kind === 'pointer' && rolesOf(conversion).at(-1) === 'string') return lengthOf(state, value);
  const number = value?.kind === 'integer' ? state.exact(value) : undefined;
  const radix = RADIXES[letter];
  const isPlain = !precision && !modifier.includes('h') && !/[+ #]/.test(flags);
  if (radix && isPlain && number !== undefined && (number >= 0n || 'di'.includes(letter)))
    return { least: number.toString(radix).length, isExact: true };
  return { least: Number(!'sn'.includes(letter) && !precision), isExact: false };
}

/** What a format prints with the arguments that follow it. */
export function printedLength(state: State, format: string, values: readonly Value[]): Length {
  const { conversions, plain } = parseFormat(format);
  let total = { least: plain, isExact: !format.includes('\0') };
  let taken = 0;
  for (const conversion of conversions) {
    taken += rolesOf(conversion).length;
    const { least, isExact } = convertedLength(state, conversion, values[taken - 1]);
    total = {
      least: total.least + Math.max(least, Number(conversion.width) || 0),
      isExact: total.isExact && isExact && conversion.width !== '*',
    };
  }
  return total;
}
