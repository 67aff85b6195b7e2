/**
 * The code in a function's summary: plain data that says what it gives and what it needs, in terms of its parameters and the
 * program's variables. A need is an operation that has a place: a pointer is not null, an index is inside its array.
 * C and C++ come to the same few operations on objects that are addressed in bytes.
 */
import type { ArithmeticOperator, ComparisonOperator } from '../../model/expressions.js';
import type { Id } from '../ast/ids.js';
import type { ArgumentRole, BufferOperation } from '../library/buffers.js';
import type { PackedLocation, Provenance } from './packed-locations.js';

/**
 * `s`igned, `u`nsigned, `f`loating, `p`ointer or `r`eference, and the bits: `s32`. Then `:bytes` if the bits do not fill them,
 * `@bit` for where a bit-field starts in its byte, and `v` if it is volatile. Empty for what is no scalar.
 */
export type ScalarCode = string;

/** A piece of source: where it is, its text if a message quotes it, and its macro. `false` is not the project's. */
export type Place = readonly [at: PackedLocation, text?: string, macro?: Provenance | false];

/** An index into `places`. */
export type PlaceIndex = number;
export const NOWHERE: PlaceIndex = -1;

/** A parameter, an automatic variable or a temporary. A size of 0 is not known. */
export type Local = readonly [name: string, size: number, declared: PlaceIndex, holdsRecords?: true];

/** What code that is not followed may do with its operands: only read them, keep pointers to them, or anything. */
export type Reach = 'reads' | 'keeps' | 'changes';

/** `tooLarge` is what an initialiser gives that has more elements than are kept. */
export type Filling = 'unset' | 'zero' | 'unknown' | 'tooLarge';

/** `access` goes through the result, `address` is as `&a[i]`, `move` is `p + i`, and `step` is `++p` or `p += i`. */
export type Indexing = 'access' | 'address' | 'move' | 'step';

/** By the function that first declares it: the final overrider, and how far its `this` lies from the caller's. */
export type VirtualTable = Readonly<Record<Id, readonly [overrider: Id, adjustment: number]>>;

/** Gives a value. A number is an integer constant. A class or an array is stood for by its address. */
export type Operation =
  | number
  | readonly ['integer', digits: string]
  | readonly ['real', digits: string]
  | readonly ['null']
  | readonly ['string', size: number, at: PlaceIndex, text?: string]
  | readonly ['function', Id]
  | readonly ['closure', Id, ...captures: Operation[]]
  | readonly ['local', index: number]
  | readonly ['global', Id]
  | readonly ['unknown', ScalarCode, Reach, ...operands: Operation[]]
  | readonly ['member', object: Operation, offset: number]
  /** A pointer is converted to or from a base class. Null stays null. */
  | readonly ['base', pointer: Operation, offset: number]
  /** What an object of a polymorphic class starts with a pointer to. */
  | readonly ['class', VirtualTable]
  /** Gives the index, which must be below a length that is worked out. */
  | readonly ['within', index: Operation, length: Operation, at: PlaceIndex]
  /** A member array decays, and the pointer must stay inside it. */
  | readonly ['array', object: Operation, size: number, name: string]
  /** A pointer is cast to a class, which may be the one around the array that it was in. */
  | readonly ['whole', pointer: Operation]
  | readonly ['index', pointer: Operation, index: Operation, stride: number, Indexing, at: PlaceIndex, length?: number]
  | readonly ['difference', ScalarCode, left: Operation, right: Operation, stride: number]
  | readonly ['load', ScalarCode, address: Operation, at?: PlaceIndex]
  | readonly ['store', ScalarCode, address: Operation, value: Operation, at: PlaceIndex]
  /** Stores what `value` gives, in which `current` is what was there. */
  | readonly ['update', ScalarCode, address: Operation, value: Operation, at: PlaceIndex, givesOld: boolean]
  | readonly ['current']
  | readonly ['copy', to: Operation, from: Operation, size: number, toAt: PlaceIndex, fromAt: PlaceIndex]
  | readonly ['fill', address: Operation, size: number, Filling]
  /** Gives the address. What is there has not changed, but is no longer known. */
  | readonly ['forget', address: Operation, size: number]
  | readonly ['table', ScalarCode, address: Operation, values: readonly number[], at: PlaceIndex]
  | readonly ['allocate', count: Operation, size: number, Filling, at: PlaceIndex, mayFail: boolean]
  | readonly ['arithmetic', ScalarCode, ArithmeticOperator, left: Operation, right: Operation, at?: PlaceIndex]
  | readonly ['compare', ComparisonOperator, left: Operation, right: Operation]
  | readonly ['convert', ScalarCode, Operation, at?: PlaceIndex]
  | readonly ['not', Operation]
  | readonly ['and' | 'or', left: Operation, right: Operation]
  | readonly ['choose', condition: Operation, whenTrue: Operation, whenFalse: Operation, at: PlaceIndex]
  | readonly ['sequence', ...Operation[]]
  | readonly ['block', readonly Instruction[], result: Operation]
  | Need
  | readonly ['call', ScalarCode, callee: Operation, at: PlaceIndex, ...operands: Operation[]]
  /** Calls what the class of the first operand has for a virtual function. */
  | readonly ['dispatch', ScalarCode, slot: Id, at: PlaceIndex, ...operands: Operation[]]
  | readonly ['library', ScalarCode, LibraryCall, ...operands: Operation[]];

/** Gives its operand, of which it needs something. Loads, stores, subscripts and arithmetic have needs of their own. */
export type Need =
  /** A `base` is a pointer from which only the address of an element is worked out. */
  | readonly ['needs', 'pointer' | 'base' | 'callee' | 'divisor', Operation, at: PlaceIndex]
  /** A shift count, below the `width` of the left operand as written; past the `limit` the shift is undefined. */
  | readonly ['needs', 'count', Operation, at: PlaceIndex, width: number, limit: number, type: string]
  /** It is about to be converted, and loses nothing if it fits. */
  | readonly ['needs', 'fit', Operation, at: PlaceIndex, to: ScalarCode]
  /** The same for what `++` or `+=` stores in a type narrower than `int`. */
  | readonly ['needs', 'room', Operation, at: PlaceIndex, to: ScalarCode];

export interface LibraryCall {
  readonly name: string;
  readonly operation?: BufferOperation;
  readonly at: PlaceIndex;
  /** For each operand. */
  readonly roles: readonly (readonly [ArgumentRole, PlaceIndex])[];
  /** The format of a function that prints into a buffer. */
  readonly format?: string;
  /** The bytes in each of the things that its sizes count, if not 1. */
  readonly unit?: number;
}

export type Label = number;

/**
 * - `choice`: either outcome is taken to be one that happens.
 * - `guard`: a choice that leaves the function, on nothing that the function's own numbers go into.
 * - `loop`: it decides whether a round runs.
 */
export type TestRole = 'choice' | 'guard' | 'loop';

/** Jumps only lead forward, and never into a loop. Any other is a `stop`, and its label a `reentry`. */
export type Instruction =
  | readonly ['do', Operation]
  /** Jumps unless the condition holds. */
  | readonly ['unless', condition: Operation, Label, at?: PlaceIndex, role?: TestRole]
  | readonly ['switch', Operation, otherwise: Label, ...cases: (readonly [string, string, Label, PlaceIndex])[]]
  | readonly ['jump', Label]
  | readonly ['label', Label]
  /** Control may come here from anywhere in the function, with any values. */
  | readonly ['reentry']
  /** Repeats until a jump leaves it. One that `scans` stops at what it finds in memory. */
  | readonly ['loop', readonly Instruction[], scans: boolean]
  /** Whatever is thrown while these run leads to the label. */
  | readonly ['try', readonly Instruction[], handlers: Label]
  | readonly ['throw']
  | readonly ['stop'];

export interface Code {
  /** First `this`, the parameters and a lambda's captures; then the result. */
  readonly locals: readonly Local[];
  readonly parameters: readonly ScalarCode[];
  readonly result: ScalarCode;
  readonly places: readonly Place[];
  readonly instructions: readonly Instruction[];
}
