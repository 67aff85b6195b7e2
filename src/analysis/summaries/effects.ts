/** The effects in a function's summary: what it calls, reads, writes, throws and locks, in the order in which it does. */
import type { ContextKind, LockChange } from '../library/concurrency.js';
import type { Id } from '../ast/ids.js';
import type { AccessPath } from './access-paths.js';
import type { Provenance, PackedLocation } from './packed-locations.js';

/** `1` says that the second parameter is true, and `!1` that it is false. */
export type Premise = string;

/** The innermost `try` block around a step, as an index into the function's `tries`. */
interface Guarded {
  readonly guard?: number;
}

interface MayThrow extends Guarded {
  /** It runs only if this holds of the function's arguments. */
  readonly premise?: Premise;
  readonly macro?: Provenance;
}

export interface CallStep extends MayThrow {
  readonly kind: 'call';
  /** A function; for a call through a pointer, the cell that holds it. */
  readonly callee: Id;
  readonly at: PackedLocation;
  readonly via?: 'virtual' | 'pointer';
  /** For a virtual call, the class of the object if it is not the one that declares the function. */
  readonly receiver?: Id;
  /** The name of a virtual function that is called on `this`. It may have no definition to take it from. */
  readonly name?: string;
  /** The object, unless it is a temporary. */
  readonly on?: AccessPath;
  /** What each pointer or reference argument addresses; empty for other arguments. */
  readonly with?: readonly AccessPath[];
  /** It is called on `this`, but is a member of a base class. */
  readonly isInherited?: true;
  /** Should its body be out of sight, it is still likely to act: it returns nothing, or is pure and not `const`. */
  readonly isCommand?: true;
  /** The compiler has worked it out, so it throws nothing. */
  readonly isConstant?: true;
  /** The callee's premises that the arguments rule out. */
  readonly denies?: readonly Premise[];
  /**
   * Its side effects are no part of the caller's work: it initialises a static local, reports a fatal error, or ends
   * what a container may hold.
   */
  readonly isAside?: true;
}

/** `lend` hands out a `const` address and `expose` any other: the object may be used or changed later. */
export interface AccessStep {
  readonly kind: 'read' | 'write' | 'lend' | 'expose';
  readonly place: AccessPath;
  readonly at: PackedLocation;
  readonly isVolatile?: true;
  /** The member that is declared `volatile`, and the place at which it is. */
  readonly volatileField?: readonly [Id, AccessPath];
  /** For a bit-field, the first of the bit-fields that share its memory location. */
  readonly bits?: Id;
}

/** A pointer member gets fresh memory, has it freed, or is known to own nothing. */
export interface OwnershipStep {
  readonly kind: 'acquire' | 'free' | 'disown';
  readonly place: AccessPath;
  readonly at: PackedLocation;
  readonly macro?: Provenance;
}

export interface ThrowStep extends MayThrow {
  readonly kind: 'throw';
  /** As shown to people. Empty for a `throw;` outside any handler. */
  readonly type: string;
  /** The keys of the handlers that catch it, its own first. */
  readonly caughtBy: readonly string[];
  readonly at: PackedLocation;
  /** It is the `std::bad_alloc` of a `new`. */
  readonly isAllocation?: true;
}

/** A change to the world outside the program's variables, made by what `name` says. */
export interface EffectStep {
  readonly kind: 'effect';
  readonly name: string;
  readonly at: PackedLocation;
}

/** The two locks that are no object. */
export const INTERRUPTS = 'interrupts';
export const SCHEDULER = 'scheduler';

export interface LockStep {
  readonly kind: 'lock';
  readonly change: LockChange;
  /** A place, `INTERRUPTS` or `SCHEDULER`. */
  readonly lock: string;
}

export interface StartStep {
  readonly kind: 'start';
  readonly context: ContextKind;
  /** A function, or a cell that holds some. */
  readonly entry: Id;
  readonly at: PackedLocation;
  readonly on?: AccessPath;
  readonly with?: readonly AccessPath[];
  readonly handle?: AccessPath;
  /** It stands in a loop. */
  readonly isRepeated?: true;
}

interface JoinStep {
  readonly kind: 'join';
  readonly handle: AccessPath;
}

export type Action = CallStep | AccessStep | OwnershipStep | ThrowStep | EffectStep | LockStep | StartStep | JoinStep;

/**
 * The shape of the code between actions: `fork` arm `or` arm … `merge`. `test` is a fork whose condition looks at the
 * object's own members. An arm ends in `leave` if it leaves the function, and in `skip` if it jumps elsewhere.
 */
export type Marker = 'fork' | 'test' | 'or' | 'merge' | 'leave' | 'skip';

export type Step = Action | Marker;

export interface HandlerFacts {
  /** Missing for `catch (...)`. */
  readonly catches?: string;
  /** Each `throw;` that passes on what it caught. */
  readonly rethrows?: readonly (Guarded & { readonly at: PackedLocation })[];
  /** The members that it frees, and the functions that it calls on the object or hands a member to. */
  readonly cleanUp?: readonly (OwnershipStep | CallStep)[];
}

export interface TryFacts extends Guarded {
  readonly handlers: readonly HandlerFacts[];
}

/** What a function, or any stretch of code, does. */
export interface Effects {
  /** In the order in which they run. */
  readonly steps?: readonly Step[];
  readonly tries?: readonly TryFacts[];
  /** Each cell that is given a function, or the content of another cell. */
  readonly stores?: readonly (readonly [cell: Id, source: Id])[];
  /**
   * `varies`: it does more than its steps tell, such as reading a clock, but changes none of the project's data.
   * `unseen`: it runs code that nothing is known of.
   */
  readonly beyond?: 'varies' | 'unseen';
}

export interface FunctionEffects extends Effects {
  /** No exception comes out of a call of it: it is `noexcept`, or a coroutine, whose promise takes them. */
  readonly isNoexcept?: true;
  readonly isNoReturn?: true;
  /** A `const` member function, which can write only the `mutable` members of its object. */
  readonly isConst?: true;
  /** It only fetches a value, so calling it costs nothing. */
  readonly isAccessor?: true;
  /** The context that begins with it. */
  readonly context?: ContextKind;
  /** It is an interrupt handler that no other interrupt can break into. */
  readonly isMasked?: true;
}

export function isAction(step: Step): step is Action {
  return typeof step !== 'string';
}

export function isAccess(step: Step): step is AccessStep {
  if (!isAction(step)) return false;
  const { kind } = step;
  return kind === 'read' || kind === 'write' || kind === 'lend' || kind === 'expose';
}

/** `true` or nothing, for the optional flags of a summary: JSON leaves out what is undefined. */
export function flag(condition: unknown): true | undefined {
  return condition ? true : undefined;
}

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
