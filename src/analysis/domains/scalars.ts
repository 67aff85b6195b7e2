/** The values that a type can hold, and how its arithmetic behaves. */
import type { EnumDecl, FieldDecl } from '../../model/declarations.js';
import type { Type } from '../../model/types.js';
import { memoize } from '../../model/memoize.js';
import { limitsOf } from '../ast/types.js';
import { between, exactly, HUGE, intersection, larger, type Range, smaller } from './range.js';
import { type Value, valueIn } from './value.js';

export interface Domain {
  /** Equal domains are one object, with one key. */
  readonly key: string;
  /** `opaque` is classes, arrays and all else whose value is not followed. */
  readonly kind: 'signed' | 'unsigned' | 'floating' | 'pointer' | 'opaque';
  readonly bits: number;
  /** The size of what a pointer addresses. */
  readonly stride: number | undefined;
  readonly limits: Range;
  /** A value of which nothing is known. */
  readonly unknown: Value;
}

/** Floating values are kept in fixed point, rounded away from zero, so that they share the integers' ranges. */
export const FLOATING_ONE = 1n << 64n;

export const NON_NULL: Range = between(1n, 1n << 64n);

function domain(kind: Domain['kind'], limits: Range, bits = 0, stride?: number): Domain {
  return { key: `${kind[0]}${stride ?? bits}`, kind, bits, stride, limits, unknown: valueIn(limits) };
}

export const BOOLEAN = domain('unsigned', between(0n, 1n), 1);
const FLOATING = domain('floating', between(-HUGE, HUGE));
export const OPAQUE = domain('opaque', between(-HUGE, HUGE));

const integers = new Map<number, Domain>([[1, BOOLEAN]]);
const pointers = new Map<number | undefined, Domain>();

export function integerDomain(bits: number, isSigned: boolean): Domain {
  const key = isSigned ? -bits : bits;
  let found = integers.get(key);
  if (!found)
    integers.set(key, (found = domain(isSigned ? 'signed' : 'unsigned', [limitsOf({ bits, isSigned })], bits)));
  return found;
}

export function pointerDomain(stride: number | undefined): Domain {
  let found = pointers.get(stride);
  if (!found) pointers.set(stride, (found = domain('pointer', between(0n, 1n << 64n), 0, stride)));
  return found;
}

export function isInteger({ kind }: Domain): boolean {
  return kind === 'signed' || kind === 'unsigned';
}

export function domainOf(type: Type): Domain {
  switch (type.kind) {
    case 'integer':
      return integerDomain(type.bits, type.isSigned);
    case 'bool':
      return BOOLEAN;
    case 'enum':
      return domainOf(type.declaration.underlying);
    case 'floating':
      return FLOATING;
    case 'pointer':
      return pointerDomain(type.pointee.kind === 'void' ? undefined : type.pointee.size);
    case 'nullptr':
    case 'memberPointer':
      return pointerDomain(undefined);
    case 'reference':
      return domainOf(type.referent);
    default:
      return OPAQUE;
  }
}

export function fieldDomain(field: FieldDecl): Domain {
  const whole = domainOf(field.type);
  const width = field.isBitField ? field.bitWidth : undefined;
  return width && width < whole.bits ? integerDomain(width, whole.kind === 'signed') : whole;
}

const spanOfEnumerators = memoize(({ enumerators }: EnumDecl): Range => {
  const values = enumerators.flatMap(({ value }) => value ?? []);
  return values.length > 0 ? between(values.reduce(smaller), values.reduce(larger)) : [];
});

/** An object of an enumeration is assumed to lie between its least and its greatest enumerator. */
export function enumeratorSpan(type: Type, { limits }: Domain): Value | undefined {
  if (type.kind !== 'enum') return undefined;
  const range = intersection(spanOfEnumerators(type.declaration), limits);
  return range.length > 0 ? valueIn(range, true) : undefined;
}

/** The range of a compiler-evaluated constant. */
export function constantRange(constant: bigint | number): Range {
  if (typeof constant === 'bigint') return exactly(constant);
  if (Number.isNaN(constant)) return FLOATING.limits;
  const scaled = Math.min(Math.ceil(Math.abs(constant) * Number(FLOATING_ONE)), Number(HUGE));
  return exactly(BigInt(constant < 0 ? -scaled : scaled));
}

/** Moves what lies beyond the floating limits onto them. */
export function saturated(range: Range): Range {
  const clamp = (value: bigint): bigint => larger(-HUGE, smaller(HUGE, value));
  return range.map(({ min, max }) => ({ min: clamp(min), max: clamp(max) }));
}
