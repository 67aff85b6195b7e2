/** What is known at one point of an execution. Copying a state costs nothing: its maps are persistent. */
import { type IntMap, lookUp, withItem } from '../domains/int-map.js';
import {
  between,
  exactly,
  highest,
  includes,
  intersection,
  lowest,
  NON_ZERO,
  onlyValue,
  type Range,
} from '../domains/range.js';
import { Guess } from './guesses.js';
import { type Segment, TOO_LARGE, valueIn } from './segments.js';
import type { Trace } from './traces.js';
import {
  constant,
  type Integer,
  linear,
  MemoryObject,
  NOUGHT,
  type Pointer,
  pointerTo,
  real,
  type Scalar,
  TRUTHS,
  UNITY,
  Unknown,
  type Value,
} from './values.js';

/** An end of a range that a test in the code has set, so that the code itself lets that value through. */
export interface Limit {
  readonly trace: Trace | undefined;
  /** The guesses that were open just after the test. */
  readonly under: Guess;
}

export interface Constraint {
  readonly unknown: Unknown;
  readonly range: Range;
  readonly min?: Limit | undefined;
  readonly max?: Limit | undefined;
  /** A test lets it go up to this other number. */
  readonly ceiling?: { readonly value: Integer; readonly limit: Limit } | undefined;
}

export interface Holding {
  readonly object: MemoryObject;
  readonly segments: readonly Segment[];
  /** When it was last written. */
  readonly time: number;
}

const MAX_SEGMENTS = 600;
const MAX_IMPLICATIONS = 4;

/** What all the states of one execution share. */
export class World {
  time = 1;
  unknowns = 0;
  objects = 0;
  /** Counts up, for the bounds on work. */
  work = 0;
  /** In the order in which they became shared. */
  readonly escaped: MemoryObject[] = [];
  /** Something that outlives the function may have been written. */
  hasEffects = false;
  /** A need has come up with a number that is not known. */
  hasOpenNeeds = false;
  activation = { hasReturned: false };

  unknown(range: Range): Integer {
    const value = onlyValue(range);
    return value === undefined ? linear(new Unknown(this.unknowns++, range), 1n, 0n) : constant(value);
  }

  object(kind: MemoryObject['kind'], name = '', size?: Integer, trace?: Trace): MemoryObject {
    return new MemoryObject(this.objects++, kind, name, size, trace);
  }

  foreignPointer(validity = this.unknown(TRUTHS)): Pointer {
    return pointerTo(this.object('foreign'), NOUGHT, validity);
  }

  /** A value of which nothing is known. */
  any({ kind, domain, isReference }: Scalar): Value {
    return kind === 'integer'
      ? this.unknown(domain.limits)
      : kind === 'real'
        ? real(undefined)
        : this.foreignPointer(isReference ? UNITY : undefined);
  }

  /** One that comes from outside the program. */
  input(type: Scalar): Value {
    const value = this.any(type);
    if (value.kind === 'integer' && value.unknown) value.unknown.source = 'input';
    return value;
  }
}

export class State {
  memory: IntMap<Holding>;
  constraints: IntMap<Constraint>;
  guesses = new Guess();
  /** No run comes here. */
  isDead = false;
  /** What was written to a shared object before this time is out of date; to a foreign one, before `aliasedAt`. */
  clobberedAt = 0;
  aliasedAt = 0;
  /** When a global was last given a known value. */
  globalSetAt = -1;
  /** The last thing done was a call that is not followed, which may be one that stops the program. */
  followsUnseenCall = false;

  constructor(readonly world: World) {}

  fork(): State {
    const copy = new State(this.world);
    copy.memory = this.memory;
    copy.constraints = this.constraints;
    copy.guesses = this.guesses;
    copy.isDead = this.isDead;
    copy.clobberedAt = this.clobberedAt;
    copy.aliasedAt = this.aliasedAt;
    copy.globalSetAt = this.globalSetAt;
    copy.followsUnseenCall = this.followsUnseenCall;
    return copy;
  }

  /** A copy that no run comes to. */
  dead(): State {
    const copy = this.fork();
    copy.isDead = true;
    return copy;
  }

  constraintOf(unknown: Unknown): Constraint | undefined {
    return lookUp(this.constraints, unknown.id);
  }

  constrain(constraint: Constraint): void {
    this.constraints = withItem(this.constraints, constraint.unknown.id, constraint);
  }

  rangeOf({ unknown, scale, offset }: Integer): Range {
    if (!unknown) return exactly(offset);
    const range = this.constraintOf(unknown)?.range ?? unknown.range;
    if (scale === 1n && offset === 0n) return range;
    const mapped = range.map(({ min, max }) =>
      scale > 0n
        ? { min: min * scale + offset, max: max * scale + offset }
        : { min: max * scale + offset, max: min * scale + offset },
    );
    return scale > 0n ? mapped : mapped.reverse();
  }

  /** Its number, if it has just one. */
  exact(value: Integer): bigint | undefined {
    return value.unknown ? onlyValue(this.rangeOf(value)) : value.offset;
  }

  /** Takes the value to lie in `wanted`, as a test has found that sets `limit`. The state dies if it cannot. */
  narrow(value: Integer, wanted: Range, limit?: Limit, depth = 0): void {
    const { unknown } = value;
    if (!unknown) {
      this.isDead ||= !includes(wanted, value.offset);
      return;
    }
    const old = this.constraintOf(unknown);
    const before = old?.range ?? unknown.range;
    const range = intersection(before, solutions(value, wanted));
    if (range === before) return;
    if (range.length === 0) {
      this.isDead = true;
      return;
    }
    const min = lowest(range) === lowest(before) ? old?.min : limit;
    const max = highest(range) === highest(before) ? old?.max : limit;
    this.constrain({ unknown, range, min, max, ceiling: max === old?.max ? old?.ceiling : undefined });
    if (depth < MAX_IMPLICATIONS) this.narrowSources(unknown, range, limit, depth + 1);
  }

  private narrowSources(unknown: Unknown, range: Range, limit: Limit | undefined, depth: number): void {
    if (unknown.unwrapped) {
      const { value, modulus } = unknown.unwrapped;
      const source = this.rangeOf(value);
      const isOneToOne = lowest(source) + modulus > highest(range) && highest(source) - modulus < lowest(range);
      if (isOneToOne) return this.narrow(value, range, limit, depth);
    }
    if (unknown.isZeroWithOperands && !includes(range, 0n))
      for (const operand of unknown.operands ?? []) this.narrow(operand, NON_ZERO, undefined, depth);
    for (const operand of unknown.operands ?? []) this.entangle(operand, depth);
  }

  /** A test that is not understood bears on the value, so its limits may no longer be reached. */
  entangle({ unknown }: Integer, depth = 0): void {
    const old = unknown && this.constraintOf(unknown);
    if (old && (old.min ?? old.max ?? old.ceiling)) this.constrain({ unknown: old.unknown, range: old.range });
    if (depth < MAX_IMPLICATIONS) for (const operand of unknown?.operands ?? []) this.entangle(operand, depth + 1);
  }

  holding(object: MemoryObject): Holding | undefined {
    return lookUp(this.memory, object.id);
  }

  contentsOf(object: MemoryObject): readonly Segment[] {
    if (object.isConstant) return object.initial?.() ?? [];
    const holding = this.holding(object);
    const isStale =
      object.isShared && (holding?.time ?? 0) < (object.kind === 'foreign' ? this.aliasedAt : this.clobberedAt);
    return isStale ? [] : (holding?.segments ?? object.initial?.() ?? []);
  }

  /** Notes what the object holds, without taking it to have changed. */
  hold(object: MemoryObject, segments: readonly Segment[]): void {
    const isKept = segments.length <= MAX_SEGMENTS;
    if (!isKept) this.escapeAll(segments);
    const kept = isKept ? segments : [{ start: 0, end: segments.at(-1)?.end ?? 0, content: TOO_LARGE }];
    this.memory = withItem(this.memory, object.id, { object, segments: kept, time: this.world.time });
  }

  write(object: MemoryObject, segments: readonly Segment[]): void {
    if (object.kind === 'foreign') this.clobber();
    else if (object.isShared) this.clobberForeign();
    this.followsUnseenCall = false;
    this.hold(object, segments);
  }

  discard(object: MemoryObject): void {
    if (this.holding(object)) this.memory = withItem(this.memory, object.id, undefined);
  }

  /** Any shared object may have changed. */
  clobber(): void {
    this.clobberForeign();
    this.clobberedAt = this.aliasedAt;
  }

  clobberForeign(): void {
    this.world.hasEffects = true;
    this.aliasedAt = ++this.world.time;
  }

  /** The pointer goes where it cannot be followed, and with it all that it leads to. */
  escape(value: Value | undefined): void {
    const object = value?.kind === 'pointer' ? value.object : undefined;
    if (!object || object.isShared) return;
    const segments = object.isConstant ? [] : this.contentsOf(object);
    object.isShared = true;
    if (object.kind !== 'literal') this.world.escaped.push(object);
    if (segments.length > 0) this.hold(object, segments);
    this.escapeAll(segments);
    for (const capture of object.callee?.captures ?? []) this.escape(capture);
  }

  escapeAll(segments: readonly Segment[]): void {
    for (const { content } of segments) this.escape(valueIn(content));
  }
}

function floorOf(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient;
}

/** The values of its unknown for which `value` lies in `wanted`. */
function solutions({ scale, offset }: Integer, wanted: Range): Range {
  if (scale === 1n && offset === 0n) return wanted;
  const solved = wanted.flatMap(({ min, max }) => {
    const [from, to] = scale > 0n ? [min, max] : [max, min];
    return between(-floorOf(offset - from, scale), floorOf(to - offset, scale));
  });
  return scale > 0n ? solved : solved.reverse();
}
