/** The values and objects of an execution. A whole number is linear in at most one unknown. */
import type { Id } from '../ast/ids.js';
import { between, type Range } from '../domains/range.js';
import { type Domain, integerDomain } from '../domains/scalars.js';
import type { ScalarCode, VirtualTable } from '../summaries/code.js';
import type { Guess } from './guesses.js';
import type { Segment } from './segments.js';
import type { Trace } from './traces.js';

export interface Scalar {
  readonly kind: 'integer' | 'real' | 'pointer';
  readonly size: number;
  /** The part of its first byte that lies before a bit-field. */
  readonly skip: number;
  readonly bits: number;
  readonly isSigned: boolean;
  /** It is a pointer that cannot be null. */
  readonly isReference: boolean;
  readonly isVolatile: boolean;
  /** Of an integer. */
  readonly domain: Domain;
}

const scalars = new Map<ScalarCode, Scalar>();

/** What has no code counts as an `int`, which nothing then uses. */
export function scalarOf(code: ScalarCode): Scalar {
  let scalar = scalars.get(code);
  if (!scalar) {
    const [, letter = 's', digits = '32', size, skip = 0, mark] =
      /^(\w)(\d+)(?::([\d.]+))?(?:@(\d))?(v)?$/.exec(code) ?? [];
    const kind = letter === 'p' || letter === 'r' ? 'pointer' : letter === 'f' ? 'real' : 'integer';
    const [bits, isSigned] = [Number(digits), letter === 's'];
    const domain = integerDomain(kind === 'integer' ? bits : 1, isSigned);
    scalar = {
      kind,
      size: size ? Number(size) : bits / 8,
      skip: Number(skip) / 8,
      bits,
      isSigned,
      isReference: letter === 'r',
      isVolatile: mark !== undefined,
      domain,
    };
    scalars.set(code, scalar);
  }
  return scalar;
}

/** A value that one of the paths which have met did give. It says nothing once another guess is open. */
export interface Witness {
  readonly value: bigint;
  readonly traces: readonly (Trace | undefined)[];
  readonly under: Guess;
  /** The call in which the paths met. */
  readonly activation: { readonly hasReturned: boolean };
}

export interface Element {
  readonly counter: Unknown;
  readonly object: MemoryObject;
  /** The object's contents are known, though not which of them this is. */
  readonly isKnown: boolean;
}

/** What is bounded: the `depth` and the `work` of calls, `rounds` run one by one, and the `size` of an object's contents. */
export type Bound = 'depth' | 'work' | 'rounds' | 'size';

/** Gives nothing where the operation is undefined. */
export type Formula = (operands: readonly bigint[]) => bigint | undefined;

export class Unknown {
  /** It counts the rounds of a loop, or is random: it does take `every` value in its range, or `some` from the first. */
  takes: 'every' | 'some' | undefined;
  /** Where such a one was made. */
  made: { readonly trace: Trace | undefined; readonly under: Guess } | undefined;
  /** Of an element that a counter picks: where it was read. */
  element: Element | undefined;
  /** Of a counter: an element that the loop compares with a constant, as when it looks for a terminator. */
  sentinel: Element | undefined;
  /** It stands for a local variable's value that a loop has made the execution lose track of. */
  isLost = false;
  /** It stands for a number that would be known, but for this bound. */
  droppedBy: Bound | undefined;
  witnesses: readonly Witness[] | undefined;
  /** It is this number, but for wrapping around at the modulus. */
  unwrapped: { readonly value: Integer; readonly modulus: bigint } | undefined;
  /** The numbers that it was worked out from. */
  operands: readonly Integer[] | undefined;
  /** How, if they come from counters or random numbers. */
  formula: Formula | undefined;
  /** Of a counter: paths have met that tie it to another, so not every pair of their values need come about. */
  isCoupled = false;
  /** It says whether an `allocation` has succeeded, or is `input` that nothing in the program goes into. */
  source: 'allocation' | 'input' | undefined;
  /** None of those is zero if it is not. */
  isZeroWithOperands = false;

  constructor(
    readonly id: number,
    readonly range: Range,
  ) {}
}

/** `scale × unknown + offset`, or just `offset`. */
export interface Integer {
  readonly kind: 'integer';
  readonly unknown: Unknown | undefined;
  readonly scale: bigint;
  readonly offset: bigint;
  readonly trace: Trace | undefined;
}

export interface Real {
  readonly kind: 'real';
  readonly value: number | undefined;
  readonly trace: Trace | undefined;
  /** It is zero on one of the paths that have met. */
  readonly zero: Witness | undefined;
}

/** The member array that a pointer was made from, in bytes from the start of the whole object. */
interface Extent {
  readonly start: bigint;
  readonly end: bigint;
  readonly name: string;
}

export interface Pointer {
  readonly kind: 'pointer';
  /** What it addresses unless it is null. */
  readonly object: MemoryObject | undefined;
  readonly offset: Integer;
  readonly extent: Extent | undefined;
  /** 0 if it is null, and 1 if not. */
  readonly validity: Integer;
  readonly trace: Trace | undefined;
}

export type Value = Integer | Real | Pointer;

export class MemoryObject {
  /** Code that is not followed, and pointers that are not known, can reach it. */
  isShared: boolean;
  /** Nothing changes it. */
  isConstant = false;
  /** It has members, and so perhaps padding. */
  holdsRecords = false;
  /** What it holds until it is written. */
  initial: (() => readonly Segment[]) | undefined;
  /** The length that `strlen` last found, which holds until the object, or one that it may be, is written. */
  measured: { readonly offset: Integer; readonly length: Integer; readonly version: readonly unknown[] } | undefined;
  /** The guesses that were open when a call that was given its address last returned. */
  lentUnder: Guess | undefined;
  /** Of one on the heap: 0 where its allocation has failed. */
  validity: Integer | undefined;
  /** Of a foreign one: the null pointer that its address was worked out from. */
  nullBase: Pointer | undefined;
  /** Of what stands for a class. */
  virtuals: VirtualTable | undefined;
  /** Of a function or a closure. */
  callee: { readonly id: Id; readonly captures: readonly Value[] } | undefined;

  constructor(
    readonly id: number,
    /** A `foreign` object is whatever an unknown pointer addresses, which may be any shared one. */
    readonly kind: 'local' | 'heap' | 'global' | 'foreign' | 'literal',
    readonly name: string,
    readonly size: Integer | undefined,
    readonly trace: Trace | undefined,
  ) {
    this.isShared = kind === 'global' || kind === 'foreign';
  }
}

export function linear(unknown: Unknown | undefined, scale: bigint, offset: bigint, trace?: Trace): Integer {
  return scale === 0n || !unknown
    ? { kind: 'integer', unknown: undefined, scale: 0n, offset, trace }
    : { kind: 'integer', unknown, scale, offset, trace };
}

export function constant(value: bigint, trace?: Trace): Integer {
  return { kind: 'integer', unknown: undefined, scale: 0n, offset: value, trace };
}

export function real(value: number | undefined, trace?: Trace, zero?: Witness): Real {
  return { kind: 'real', value, trace, zero };
}

export const NOUGHT = constant(0n);
export const UNITY = constant(1n);
export const TRUTHS = between(0n, 1n);

export function pointerTo(
  object: MemoryObject | undefined,
  offset = NOUGHT,
  validity = UNITY,
  extent?: Extent,
  trace?: Trace,
): Pointer {
  return { kind: 'pointer', object, offset, extent, validity, trace };
}

export const NULL = pointerTo(undefined, NOUGHT, NOUGHT);

export function withOffset({ object, validity, extent, trace }: Pointer, offset: Integer): Pointer {
  return pointerTo(object, offset, validity, extent, trace);
}

export function withTrace(value: Value, trace: Trace): Value {
  if (value.kind === 'integer') return linear(value.unknown, value.scale, value.offset, trace);
  if (value.kind === 'real') return real(value.value, trace);
  return pointerTo(value.object, value.offset, value.validity, value.extent, trace);
}

/** The trace that goes further back. */
export function older(a: Trace | undefined, b: Trace | undefined): Trace | undefined {
  return !a || (b && b.origin < a.origin) ? b : a;
}

/** `a + factor × b`, unless that takes two unknowns. */
export function added(a: Integer, b: Integer, factor = 1n): Integer | undefined {
  if (a.unknown && b.unknown && a.unknown !== b.unknown) return undefined;
  const trace = older(a.trace, b.trace);
  if (!a.unknown && !b.unknown) return constant(a.offset + factor * b.offset, trace);
  return linear(a.unknown ?? b.unknown, a.scale + factor * b.scale, a.offset + factor * b.offset, trace);
}

export function shifted({ unknown, scale, offset, trace }: Integer, by: bigint): Integer {
  return linear(unknown, scale, offset + by, trace);
}

export function scaled({ unknown, scale, offset, trace }: Integer, factor: bigint): Integer {
  return linear(unknown, scale * factor, offset * factor, trace);
}

/** `value` with `replacement` for its unknown. */
export function substituted(value: Integer, replacement: Integer): Integer {
  return shifted(scaled(replacement, value.scale), value.offset);
}

/** What it would be if nothing had wrapped around. */
export function unwrapped(value: Integer): Integer {
  const source = value.unknown?.unwrapped?.value;
  return source ? unwrapped(substituted(value, source)) : value;
}

export function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === 'integer')
    return b.kind === 'integer' && a.unknown === b.unknown && a.offset === b.offset && a.scale === b.scale;
  if (a.kind === 'real') return b.kind === 'real' && a.value !== undefined && a.value === b.value;
  return (
    b.kind === 'pointer' &&
    a.object === b.object &&
    isSame(a.offset, b.offset) &&
    isSame(a.validity, b.validity) &&
    a.extent?.end === b.extent?.end
  );
}

/** The code gives it, rather than something out of sight. */
export function isKnown(value: Value): boolean {
  if (value.kind === 'integer') return !value.unknown;
  return value.kind === 'real' ? value.value !== undefined : value.object?.kind !== 'foreign';
}
