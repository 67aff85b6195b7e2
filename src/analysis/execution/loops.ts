/**
 * A loop is run round by round while its own values decide that it goes on. The rest is then run as one round that
 * stands for all: what grows by a fixed step is linear in an unknown counter, and all else that changes is forgotten.
 */
import { forEachDifference } from '../domains/int-map.js';
import {
  between,
  exactly,
  highest,
  HUGE,
  isSubset,
  larger,
  lowest,
  type Range,
  smaller,
  union,
} from '../domains/range.js';
import type { Instruction } from '../summaries/code.js';
import { joinGuesses } from './guesses.js';
import { reenter, run } from './instructions.js';
import type { Machine } from './machine.js';
import { type Content, indexAfter, type Segment, valueIn, zipped } from './segments.js';
import type { Holding, State } from './state.js';
import {
  type Integer,
  isKnown,
  isSame,
  linear,
  type MemoryObject,
  pointerTo,
  shifted,
  Unknown,
  type Value,
  withOffset,
} from './values.js';

/**
 * How far a loop is run round by round. One that calls what is not followed mostly does input and output. One is
 * `detailed` if it scans memory, or gives known values that one round could not stand for.
 */
const UNROLLING = {
  plain: { rounds: 20, work: 4000 },
  detailed: { rounds: 100, work: 4000 },
  clobbering: { rounds: 6, work: 1000 },
};
const DROPPED: Content = { kind: 'dropped', bound: 'rounds' };
/** Tries at a state that stands for all rounds. */
const MAX_TRIES = 6;
const MAX_COUNT = 1n << 31n;
/** A counter that can pass this is as good as unbounded. */
const MAX_USEFUL_COUNT = 1n << 24n;

function runRound(machine: Machine, body: readonly Instruction[], isFirst = false): void {
  machine.beginEpisode(isFirst ? 'firstRound' : 'round');
  run(machine, body);
  machine.episodes.pop();
}

export function runLoop(machine: Machine, body: readonly Instruction[], scans: boolean): void {
  const { world } = machine;
  const start = world.work;
  let isDetailed = false;
  for (let rounds = 1, earlier = machine.state; ; rounds++) {
    if (machine.isOverBudget && !machine.state.isDead) return runBlindly(machine, body);
    const before = machine.state.fork();
    runRound(machine, body, rounds === 1);
    const after = machine.state;
    if (after.isDead) return;
    const isDecided = after.guesses.addsNothingTo(before.guesses);
    const isIdle = after.memory === before.memory;
    const clobbers = after.clobberedAt > before.clobberedAt;
    const usual = UNROLLING[clobbers ? 'clobbering' : scans ? 'detailed' : 'plain'];
    if (isDecided && rounds === usual.rounds) isDetailed = isUneven(earlier, before, after);
    const most = isDetailed ? UNROLLING.detailed : usual;
    if (!isDecided || isIdle || rounds >= most.rounds || world.work > start + most.work || machine.isPressed)
      return new Generalization(machine, body, before.isDead ? after : before, after, isDecided).run();
    earlier = before;
  }
}

function knownNumber(content: Content | undefined): bigint | undefined {
  const value = valueIn(content);
  return value?.kind === 'integer' && !value.unknown ? value.offset : undefined;
}

/** Over the two rounds between the states a known number has moved in uneven steps, or a local table has been filled in. */
function isUneven(first: State, second: State, third: State): boolean {
  let isFound = false;
  forEachDifference(second.memory, third.memory, (old, now) => {
    if (!old || !now || now.object.kind === 'foreign') return;
    const earliest = first.contentsOf(now.object);
    zipped(second.contentsOf(now.object), third.contentsOf(now.object), (a, b, start) => {
      const value = a === b ? undefined : valueIn(b);
      if (!value || !isKnown(value)) return undefined;
      const [x, y, z] = [earliest[indexAfter(earliest, start)]?.content, a, b].map(knownNumber);
      isFound ||= a?.kind === 'unset' || (x !== undefined && y !== undefined && z !== undefined && z - y !== y - x);
      return undefined;
    });
  });
  return isFound;
}

/** One round in which nothing is known, which takes no more work than the code is long. */
function runBlindly(machine: Machine, body: readonly Instruction[]): void {
  machine.isCutShort ||= !machine.frame.caller;
  reenter(machine);
  runRound(machine, body);
  machine.state = machine.state.dead();
}

function numberOf(value: Value): Integer | undefined {
  return value.kind === 'pointer' ? value.offset : value.kind === 'integer' ? value : undefined;
}

function withNumber(value: Value, number: Integer): Value {
  return value.kind === 'pointer' ? withOffset(value, number) : number;
}

function areAlike(a: Value, b: Value): boolean {
  if (a.kind !== 'pointer' || b.kind !== 'pointer') return a.kind === b.kind;
  return a.object !== undefined && a.object === b.object && isSame(a.validity, b.validity);
}

class Generalization {
  /** Stands for the start of every further round. */
  private readonly head: State;
  private readonly counter: Unknown;
  private bound = MAX_COUNT;
  /** For each stepped integer, how many steps its type has room for. */
  private readonly spans = new Map<Content, bigint>();
  /** The numbers, and the offsets of pointers, that move in no fixed steps. */
  private readonly loose = new Set<Unknown | undefined>();
  private readonly stepping = new Set<MemoryObject>();
  private clobbers = false;
  private aliases = false;
  private isStable = true;
  /** The objects from this id on are made anew in each round. */
  private readonly firstNewObject: number;

  constructor(
    private readonly machine: Machine,
    private readonly body: readonly Instruction[],
    before: State,
    after: State,
    isDecided: boolean,
  ) {
    const { world } = machine;
    this.head = after.fork();
    this.counter = new Unknown(world.unknowns++, between(0n, MAX_COUNT));
    this.counter.takes = isDecided ? 'every' : 'some';
    this.counter.made = { trace: undefined, under: after.guesses };
    this.firstNewObject = world.objects;
    this.forEachChange(before, after, (old, now) => this.guess(old, now));
  }

  run(): void {
    const { machine, head, counter } = this;
    const { frame, world } = machine;
    const [pending, faults] = [frame.pending, machine.faults.length];
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const [escaped, { sentinel }] = [world.escaped.length, counter];
      frame.pending = new Map(pending);
      machine.faults.length = faults;
      head.constrain({ unknown: counter, range: between(0n, this.most) });
      machine.state = head.fork();
      runRound(machine, this.body);
      const end = machine.state;
      this.isStable = sentinel?.isKnown === counter.sentinel?.isKnown || machine.faults.length === faults;
      if (!end.isDead) this.check(end);
      if (
        world.escaped
          .slice(escaped)
          .some((object) => object.id < this.firstNewObject && head.holding(object)?.segments.length)
      )
        this.isStable = false;
      if (!this.isStable || this.boundCounter(end)) continue;
      this.finish(pending, end);
      return;
    }
    frame.pending = pending;
    machine.faults.length = faults;
    machine.state = head;
    runBlindly(machine, this.body);
  }

  private check(end: State): void {
    const { head, counter } = this;
    if (counter.takes === 'every' && !end.guesses.addsNothingTo(head.guesses)) {
      counter.takes = 'some';
      this.isStable = false;
    }
    // A round may leave alone what was taken to step.
    const start = head.fork();
    for (const object of this.stepping) start.hold(object, start.contentsOf(object));
    this.forEachChange(start, end, (assumed, found) => this.verify(assumed, found, end));
  }

  /** The counter stops at the first value with which a round does not get to its end. Gives true if that is news. */
  private boundCounter(end: State): boolean {
    const [first] = end.isDead ? [] : end.rangeOf(linear(this.counter, 1n, 0n));
    const most = first?.min === 0n ? first.max + 1n : 0n;
    if (most >= this.most || most > MAX_USEFUL_COUNT) return false;
    if (
      this.counter.takes === 'some' &&
      !end.constraintOf(this.counter)?.max &&
      end.rangeOf(linear(this.counter, 1n, 0n)).length === 1
    )
      return false;
    this.bound = most;
    return true;
  }

  /** The runs that go round again do leave some time. */
  private finish(earlier: ReadonlyMap<number, State>, end: State): void {
    const { machine } = this;
    const { pending } = machine.frame;
    const [label, exit] = [...pending].find(([each, state]) => earlier.get(each) !== state) ?? [];
    if (label !== undefined && exit && !end.isDead) {
      const state = exit.fork();
      state.guesses = joinGuesses(exit.guesses, end.guesses);
      pending.set(label, state);
    }
    machine.state = end.dead();
  }

  /** Makes the head hold what `combine` gives for each stretch that differs between two states. */
  private forEachChange(
    start: State,
    end: State,
    combine: (old: Content | undefined, now: Content | undefined) => Content | undefined,
  ): void {
    const { head } = this;
    const changes: [MemoryObject, Segment[]][] = [];
    forEachDifference(start.memory, end.memory, (old, now) => {
      const { object } = (old ?? now) as Holding;
      head.world.work++;
      const segments = zipped(start.contentsOf(object), end.contentsOf(object), (a, b) => {
        const content = a === b && !this.isStepped(a) ? a : combine(a, b);
        // A pointer that is forgotten may still be used in a later round. What a round declares is set again first.
        if (!content && (old || object.isShared)) for (const each of [a, b]) end.escape(valueIn(each));
        return content;
      });
      if (segments.some(({ content }) => this.isStepped(content))) this.stepping.add(object);
      if (old || head.holding(object) || object.kind === 'global') changes.push([object, segments]);
    });
    for (const [object, segments] of changes) {
      if (segments.length === 0 && !start.holding(object) && !object.isShared) head.discard(object);
      else head.hold(object, segments);
    }
    const [clobbers, aliases] = [end.clobberedAt > start.clobberedAt, end.aliasedAt > start.aliasedAt];
    if ((clobbers && !this.clobbers) || (aliases && !this.aliases)) this.isStable = false;
    this.clobbers ||= clobbers;
    this.aliases ||= aliases;
    if (this.clobbers) head.clobber();
    else if (this.aliases) head.clobberForeign();
  }

  /** What a stretch may hold in all further rounds, going by the last. */
  private guess(old: Content | undefined, now: Content | undefined): Content | undefined {
    if (old?.kind === 'unset' && now?.kind === 'unset') return now;
    if (old?.kind !== 'scalar' || now?.kind !== 'scalar') return undefined;
    if (isSame(old.value, now.value)) return now;
    const [from, to] = [numberOf(old.value), numberOf(now.value)];
    if (!from || !to || !areAlike(old.value, now.value)) return undefined;
    if (from.unknown || to.unknown) return this.loosened(now);
    const step = to.offset - from.offset;
    if (step === 0n) return this.loosened(now);
    const stepped = { ...now, value: withNumber(now.value, linear(this.counter, step, to.offset, to.trace)) };
    const { limits } = now.type.domain;
    if (now.value.kind === 'integer')
      this.spans.set(stepped, larger(0n, ((step > 0n ? highest(limits) : lowest(limits)) - to.offset) / step));
    return stepped;
  }

  /** What the head assumed, if a round has borne it out, and else something weaker. */
  private verify(assumed: Content | undefined, found: Content | undefined, end: State): Content | undefined {
    if (!assumed || assumed === DROPPED || (assumed.kind === 'unset' && found?.kind === 'unset')) return assumed;
    if (assumed.kind === 'scalar' && found?.kind === 'scalar') {
      const number = numberOf(assumed.value);
      const expected =
        number?.unknown === this.counter ? withNumber(assumed.value, shifted(number, number.scale)) : assumed.value;
      if (isSame(expected, found.value)) return assumed;
      if (areAlike(assumed.value, found.value) && assumed.value.kind === 'pointer') {
        if (this.loose.has(number?.unknown)) return assumed;
        this.giveUp(assumed);
        return this.loosened(assumed);
      }
    }
    const [now, next] = [valueIn(assumed), valueIn(found)];
    const isRanged = now?.kind === 'integer' && now.unknown !== undefined && this.loose.has(now.unknown);
    if (isRanged && next?.kind === 'integer' && isSubset(end.rangeOf(next), now.unknown.range)) return assumed;
    this.giveUp(assumed);
    if (isRanged) return DROPPED;
    if (assumed.kind !== 'scalar' || now?.kind !== 'integer' || next?.kind !== 'integer') return undefined;
    const isFromLastRound = this.isStepped(assumed) && this.counter.takes === 'every' && next.unknown?.formula;
    return isFromLastRound
      ? { ...assumed, value: this.ranged(union(exactly(now.offset), end.rangeOf(next))) }
      : undefined;
  }

  /** Of a number that moves in no fixed steps only the range is kept. */
  private ranged(range: Range): Integer {
    const value = this.machine.world.unknown(range);
    this.loose.add(value.unknown);
    if (value.unknown) value.unknown.droppedBy = 'rounds';
    return value;
  }

  private isStepped(content: Content | undefined): boolean {
    return content?.kind === 'scalar' && numberOf(content.value)?.unknown === this.counter;
  }

  private giveUp(assumed: Content): void {
    this.isStable = false;
    this.spans.delete(assumed);
  }

  /** The greatest count with which no stepped number leaves its type, and which the loop's own tests allow. */
  private get most(): bigint {
    return [...this.spans.values()].reduce(smaller, this.bound);
  }

  /** A pointer stays in its object, wherever it goes there. */
  private loosened(content: Content & { kind: 'scalar' }): Content | undefined {
    const { value } = content;
    if (value.kind !== 'pointer') return undefined;
    const offset = this.machine.world.unknown(between(-HUGE, HUGE));
    this.loose.add(offset.unknown);
    return { ...content, value: pointerTo(value.object, offset, value.validity) };
  }
}
