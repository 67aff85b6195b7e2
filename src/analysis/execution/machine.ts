/** One execution of a function: the state being stepped, and the calls and rounds that it is in. */
import type { Id } from '../ast/ids.js';
import type { Range } from '../domains/range.js';
import { type Code, type Label, NOWHERE, type PlaceIndex } from '../summaries/code.js';
import type { FunctionSummary } from '../summaries/summary.js';
import type { Attempt } from './exceptions.js';
import type { Fault, NeedKind } from './faults.js';
import type { Guess } from './guesses.js';
import { State, World } from './state.js';
import type { Trace, TraceKind } from './traces.js';
import { isKnown, type MemoryObject, NOUGHT, type Pointer, type Value, withTrace } from './values.js';

/** What a function gives whatever it is passed. A call that is not worth running gets this. */
export interface Postcondition {
  readonly returns: boolean;
  /** Of an integer result; of a pointer, 0 if it can be null and 1 if it can be anything else. */
  readonly result: Range | undefined;
  readonly hasEffects: boolean;
  /** It runs code that is not followed, or uses something `volatile`. */
  readonly clobbers: boolean;
  /** It leaves a known value in a global, or returns a pointer to a known object. */
  readonly givesMore: boolean;
  /** It leaves something known in what a parameter, or `this`, addresses. */
  readonly setsMembers: boolean;
  /** It has an index, a size, a count or a divisor that it does not know by itself. */
  readonly hasOpenNeeds: boolean;
  /** How much work one run of it took. */
  readonly work: number;
}

/** What an execution asks of the linked program, and tells it. */
export interface Environment {
  definition(id: Id, from: string): FunctionSummary | undefined;
  postcondition(fn: FunctionSummary): Postcondition | undefined;
  /** A new object for a variable of static duration. */
  global(machine: Machine, id: Id): MemoryObject;
  /** A call did not run the function with its arguments, or not thoroughly. */
  skipped(fn: FunctionSummary): void;
  /** A need has been shown to be met, or has not. */
  checked(frame: Frame, need: NeedKind, at: PlaceIndex, isMet: boolean): void;
}

export class Frame {
  readonly locals: (Pointer | undefined)[] = [];
  /** The states that have jumped ahead. */
  pending = new Map<Label, State>();
  hasReturned = false;
  /** As it was when the parameters had been set. */
  entry: State | undefined;
  /** The same with all locals forgotten, once that has been needed. */
  blank: State | undefined;
  /** What an update has found in its object. */
  current: Value = NOUGHT;

  constructor(
    /** Missing for an initialiser. */
    readonly fn: FunctionSummary | undefined,
    readonly code: Code,
    readonly file: string,
    readonly caller?: Frame,
    readonly call?: Trace,
    /** Among the caller's places. */
    readonly calledAt: PlaceIndex = NOWHERE,
  ) {}
}

/** A call or a round of a loop. A guess made in one may be what keeps an older value from doing harm. */
export interface Episode {
  readonly time: number;
  /** Those that were open when it began; of a round, once the loop's own test had been passed. */
  guesses: Guess;
  readonly kind: 'call' | 'firstRound' | 'round';
  /** The unknowns from this id on have arisen in it. */
  readonly firstUnknown: number;
}

/** Of the budget. The rest is kept for the function's own code. */
const THOROUGH_SHARE = 0.1;
/** Beside the budget, for calls that may break a need. */
const RESERVE = 200_000;

export class Machine {
  state: State;
  readonly episodes: Episode[] = [];
  readonly attempts: Attempt[] = [];
  faults: Fault[] = [];
  /** The work at which the calls under way stop running further calls and rounds one by one. */
  allowance = Infinity;
  /** The function's own loops took too much work to follow. */
  isCutShort = false;
  /** The calls that have drawn on the reserve, with what was known of their arguments. */
  readonly reserved = new Set<string | undefined>();
  hasFaulted = false;

  constructor(
    readonly environment: Environment,
    public frame: Frame,
    /** The bound on all its work. */
    private readonly budget: number,
    readonly world = new World(),
    /** Globals and functions by id, and string literals by operation. */
    readonly statics = new Map<unknown, Pointer>(),
  ) {
    this.state = new State(world);
  }

  get isPressed(): boolean {
    return this.world.work > this.allowance || this.world.work > this.budget * THOROUGH_SHARE;
  }

  /** Not even the calls that may break a need are run any more. */
  get isSpent(): boolean {
    return this.world.work > RESERVE;
  }

  get isOverBudget(): boolean {
    return this.world.work > this.budget + (this.reserved.size > 0 ? RESERVE : 0);
  }

  /** A guess lies between here and the outermost call, so nothing that was passed to that can be shown to do harm. */
  get isPastGuess(): boolean {
    const outermost = this.episodes.find(({ kind }) => kind === 'call');
    return outermost !== undefined && !this.state.guesses.addsLittleTo(outermost.guesses);
  }

  get isInLoop(): boolean {
    return this.episodes.some(({ kind }) => kind !== 'call');
  }

  /** The same step, happening now. */
  again(trace: Trace): Trace {
    const time = ++this.world.time;
    return { ...trace, time, origin: time };
  }

  beginEpisode(kind: Episode['kind']): void {
    const { world, state } = this;
    this.episodes.push({ time: ++world.time, guesses: state.guesses, kind, firstUnknown: world.unknowns });
  }

  trace(kind: TraceKind, at: PlaceIndex, name = '', value?: Trace['value'], earlier?: Trace): Trace | undefined {
    const { code, file } = this.frame;
    const place = code.places[at];
    if (!place) return earlier;
    // An initialiser has run before all else.
    const time = this.frame.fn ? ++this.world.time : 0;
    const previous = earlier?.place === place ? earlier.previous : earlier;
    return { kind, file, place, name, value, time, origin: earlier?.origin ?? time, previous };
  }

  /** The value with one more step in its trace, if it is one that the code gives. */
  traced(value: Value, kind: TraceKind, at: PlaceIndex, name: string): Value {
    if (at < 0 || !isKnown(value)) return value;
    const shown =
      value.kind === 'integer' ? value.offset : value.kind === 'real' ? value.value : (value.object?.name ?? null);
    const trace = this.trace(kind, at, name, shown, value.trace);
    return trace ? withTrace(value, trace) : value;
  }
}
