/** Joining the states of paths that meet. */
import { forEachDifference, withItem } from '../domains/int-map.js';
import { highest, lowest, union } from '../domains/range.js';
import { joinGuesses } from './guesses.js';
import { scalarFrom } from './memory.js';
import { type Content, isPresumed, type Segment, valueIn, zipped } from './segments.js';
import type { Constraint, Holding, State } from './state.js';
import type { Trace } from './traces.js';
import {
  type Integer,
  isSame,
  type MemoryObject,
  NOUGHT,
  type Pointer,
  pointerTo,
  real,
  type Real,
  type Scalar,
  type Unknown,
  type Value,
  type Witness,
} from './values.js';

const MAX_WITNESSES = 6;
const LASTING = { hasReturned: false };

export function merged(a: State, b: State): State {
  return a.isDead ? b : b.isDead ? a : new Merge(a, b).state;
}

/** Of two states that are both alive. */
export class Merge {
  readonly state: State;
  /** A counter of which the two know different things. */
  private counter: Unknown | undefined;

  constructor(
    private readonly a: State,
    private readonly b: State,
  ) {
    const state = (this.state = a.fork());
    state.guesses = joinGuesses(a.guesses, b.guesses);
    state.clobberedAt = Math.max(a.clobberedAt, b.clobberedAt);
    state.aliasedAt = Math.max(a.aliasedAt, b.aliasedAt);
    state.globalSetAt = Math.min(a.globalSetAt, b.globalSetAt);
    state.followsUnseenCall ||= b.followsUnseenCall;
    forEachDifference(a.constraints, b.constraints, (x, y) => this.constraints(x, y));
    forEachDifference(a.memory, b.memory, (x, y) => this.holdings(x, y));
  }

  private constraints(x: Constraint | undefined, y: Constraint | undefined): void {
    const { state } = this;
    state.world.work++;
    const { unknown } = (x ?? y) as Constraint;
    if (unknown.takes && this.counter) unknown.isCoupled = this.counter.isCoupled = true;
    if (unknown.takes) this.counter = unknown;
    if (!x || !y) {
      if (x) state.constraints = withItem(state.constraints, x.unknown.id, undefined);
      return;
    }
    const range = union(x.range, y.range);
    const min = lowest(x.range) === lowest(range) ? x.min : y.min;
    const max = highest(x.range) === highest(range) ? x.max : y.max;
    state.constrain({ unknown: x.unknown, range, min, max, ceiling: x.ceiling === y.ceiling ? x.ceiling : undefined });
  }

  private holdings(x: Holding | undefined, y: Holding | undefined): void {
    const { state, a, b } = this;
    const { object } = (x ?? y) as Holding;
    state.world.work++;
    // An object that only one path has made.
    if ((!x || !y) && (object.kind === 'local' || object.kind === 'heap')) {
      if (y) state.memory = withItem(state.memory, object.id, y);
      return;
    }
    // Nor is it there on a path on which its allocation has failed.
    const [inA, inB] = [hasFailed(a, object) ? b : a, hasFailed(b, object) ? a : b].map((side) =>
      side.contentsOf(object),
    ) as [readonly Segment[], readonly Segment[]];
    const segments = inA === inB ? inA : zipped(inA, inB, (first, second) => this.contents(first, second));
    if (segments.length === 0 && object.kind === 'foreign') state.discard(object);
    else state.hold(object, segments);
  }

  private contents(x: Content | undefined, y: Content | undefined): Content | undefined {
    if (x === y || (x?.kind === 'unset' && y?.kind === 'unset')) return x;
    const witness = this.unsetWitness(x, this.a) ?? this.unsetWitness(y, this.b);
    const [first, second] = [x, y].map((each) => (each?.kind === 'partly' ? each.otherwise : each));
    // A path that gives no value has no say in what the value is.
    const otherwise =
      first?.kind === 'unset' ? second : second?.kind === 'unset' ? first : this.setContents(first, second);
    const isPartly = [x, y].some((each) => each?.kind === 'unset' || each?.kind === 'partly');
    return isPartly ? { kind: 'partly', witness, otherwise } : otherwise;
  }

  private setContents(x: Content | undefined, y: Content | undefined): Content | undefined {
    if (x?.kind === 'bytes' && y?.kind === 'bytes') return x.byte === y.byte ? x : undefined;
    const type = x?.kind === 'scalar' ? x.type : y?.kind === 'scalar' ? y.type : undefined;
    if (!type) return undefined;
    const [first, second] = [scalarFrom(this.a, x, type), scalarFrom(this.b, y, type)];
    if (first && second)
      return { kind: 'scalar', type, value: this.values(first, second), isPresumed: isPresumed(x) || isPresumed(y) };
    const known = first ?? second;
    if (known && isWitnessed(known, first ? this.a : this.b)) return this.withUnknown(type, first, second);
    this.escape(valueIn(x), valueIn(y));
    return undefined;
  }

  private withUnknown(type: Scalar, first: Value | undefined, second: Value | undefined): Content {
    const { world } = this.state;
    return {
      kind: 'scalar',
      type,
      value: this.values(first ?? world.any(type), second ?? world.any(type)),
      isPresumed: true,
    };
  }

  private escape(first: Value | undefined, second: Value | undefined): void {
    this.state.escape(first);
    this.state.escape(second);
    // What only the second path has put in the object is not in the merged state yet.
    if (second?.kind === 'pointer' && second.object) this.b.escapeAll(this.b.holding(second.object)?.segments ?? []);
  }

  private witness(side: State, value: bigint, trace: Trace | undefined): Witness | undefined {
    const { choice, random } = side.guesses;
    if (!choice || side.followsUnseenCall || comesFromTest(trace)) return undefined;
    const activation = random ? LASTING : side.world.activation;
    return { value, traces: [trace, choice], under: this.state.guesses, activation };
  }

  private carried(witness: Witness, side: State): Witness | undefined {
    return side.guesses.addsNothingTo(witness.under) && !side.followsUnseenCall
      ? { ...witness, under: this.state.guesses }
      : undefined;
  }

  private unsetWitness(content: Content | undefined, side: State): Witness | undefined {
    if (content?.kind === 'partly') return content.witness && this.carried(content.witness, side);
    return content?.kind === 'unset' ? this.witness(side, 0n, content.trace) : undefined;
  }

  private witnesses({ unknown, scale, offset }: Integer, side: State, trace: Trace | undefined): Witness[] {
    if (!unknown) return [this.witness(side, offset, trace) ?? []].flat();
    return (unknown.witnesses ?? []).flatMap(
      (witness) => this.carried({ ...witness, value: witness.value * scale + offset }, side) ?? [],
    );
  }

  private integers(x: Integer, y: Integer, first = x.trace, second = y.trace): Integer {
    if (isSame(x, y)) return x;
    const { a, b } = this;
    const result = a.world.unknown(union(a.rangeOf(x), b.rangeOf(y)));
    if (result.unknown && [x, y].every(({ unknown }) => unknown?.source === 'allocation'))
      result.unknown.source = 'allocation';
    const witnesses = [...this.witnesses(x, a, first), ...this.witnesses(y, b, second)];
    if (result.unknown && witnesses.length > 0) result.unknown.witnesses = witnesses.slice(0, MAX_WITNESSES);
    return result;
  }

  private pointers(x: Pointer, y: Pointer): Pointer {
    const validity = this.integers(x.validity, y.validity, x.trace, y.trace);
    if (!x.object || !y.object) {
      const { object, offset, extent } = x.object ? x : y;
      return pointerTo(object, offset, validity, extent);
    }
    if (x.object !== y.object) {
      this.escape(x, y);
      return this.eitherObject(x, y, validity);
    }
    const extent = x.extent?.end === y.extent?.end ? x.extent : undefined;
    return pointerTo(
      x.object,
      this.integers(x.offset, y.offset),
      validity,
      extent,
      x.trace === y.trace ? x.trace : undefined,
    );
  }

  /** Of two objects only the room that they leave is kept. */
  private eitherObject(x: Pointer, y: Pointer, validity: Integer): Pointer {
    const { a, b } = this;
    const [first, second] = [x, y].map(({ object, offset }) => (isSame(offset, NOUGHT) ? object?.size : undefined));
    if (!first || !second) return a.world.foreignPointer(validity);
    const { object } = lowest(a.rangeOf(first)) <= lowest(b.rangeOf(second)) ? x : y;
    const size = this.integers(first, second, x.trace, y.trace);
    return pointerTo(a.world.object('foreign', object?.name, size, object?.trace), NOUGHT, validity);
  }

  private zeroWitness({ value, trace, zero }: Real, side: State): Witness | undefined {
    return value === 0 ? this.witness(side, 0n, trace) : zero && this.carried(zero, side);
  }

  values(x: Value, y: Value): Value {
    if (isSame(x, y)) return x;
    if (x.kind === 'integer' && y.kind === 'integer') return this.integers(x, y);
    if (x.kind === 'pointer' && y.kind === 'pointer') return this.pointers(x, y);
    if (x.kind === 'real' && y.kind === 'real')
      return real(undefined, undefined, this.zeroWitness(x, this.a) ?? this.zeroWitness(y, this.b));
    this.escape(x, y);
    return real(undefined);
  }
}

function hasFailed(state: State, { validity }: MemoryObject): boolean {
  return validity !== undefined && state.exact(validity) === 0n;
}

/** Only a test has pinned it down, so the code does not give it. */
function comesFromTest(trace: Trace | undefined): boolean {
  return trace !== undefined && (trace.kind === 'tested' || comesFromTest(trace.previous));
}

/** It is a number or a null that a branch has given. */
function isWitnessed(value: Value, side: State): boolean {
  const isGiven = value.kind === 'integer' ? !value.unknown : value.kind === 'pointer' && !value.object;
  return isGiven && side.guesses.choice !== undefined;
}
