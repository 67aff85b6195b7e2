/** Collects the steps of one stretch of code, leaving out those that add nothing. */
import type { FieldDecl, FunctionDecl, RecordDecl, SpecialMember, VariableDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import { append } from '../../model/append.js';
import type { Bounds } from './conditions.js';
import {
  type AccessStep,
  type Action,
  type Effects,
  type CallStep,
  type Marker,
  type Step,
  type TryFacts,
  flag,
  unlessEmpty,
  type Premise,
} from '../summaries/effects.js';
import type { Id } from '../ast/ids.js';
import { type AccessPath, baseOf, isPrivate, ownMember } from '../summaries/access-paths.js';
import { type PackedLocation, macroOf, packSpan } from '../summaries/packed-locations.js';

/** A special member that its class does not declare. */
export interface ImplicitMember {
  readonly record: RecordDecl;
  readonly special: SpecialMember | 'destructor';
}

export interface Setting {
  /** The function that the code is in. */
  readonly fn: FunctionDecl | undefined;
  /** The file that locations need not name. */
  readonly home?: string;
  /** Local variables matter too, as they do for a part of a function. */
  readonly keepsLocals?: boolean;
  /** Told of each callee, so that those which the unit does not list can be summarised as well. */
  readonly onCallee?: (callee: FunctionDecl | ImplicitMember) => void;
}

/** A node to visit, or something to do once the tasks before it are done. */
export type Task = Node | (() => void) | undefined;

interface Arm {
  isOpen: boolean;
}

interface Fork {
  /** The numbers of steps and of actions before it. */
  readonly start: number;
  readonly actions: number;
  readonly outer: Arm;
  readonly premise: Premise | undefined;
  readonly bounds: Bounds;
}

export class Recorder {
  readonly steps: Step[] = [];
  readonly tries: TryFacts[] = [];
  /** The innermost `try` block around what is being recorded. */
  guard: number | undefined;
  /** What the arguments must be for control to get here. */
  premise: Premise | undefined;
  /** The same in more detail, which only a function that builds an object keeps track of. */
  bounds: Bounds = new Map();
  /** A static local is being initialised, or control is on its way to a call that does not return. */
  isAside = false;
  loopDepth = 0;
  /** The call whose default arguments are being evaluated. What they do is placed there. */
  defaulting: Node | undefined;
  /** The members that have been given fresh memory, with the bounds that held each time. */
  readonly acquired = new Map<AccessPath, Bounds[]>();
  /** The local variables that hold what a member was given. */
  readonly copies = new Map<VariableDecl, AccessPath>();
  /** Local objects that a callee may hand to a thread, and on which there can be a race. */
  readonly sharedLocals = new Set<AccessPath>();
  /** The members that a scope guard looks after. */
  readonly guarded = new Set<FieldDecl>();
  /** How often the object's own members have been looked at. */
  memberUses = 0;
  /** Containers whose size or content the code has asked about. */
  readonly inspected = new Set<AccessPath>();

  private readonly stores = new Map<string, readonly [Id, Id]>();
  private readonly accessed = new Map<string, Arm>();
  private readonly forks: Fork[] = [];
  private arm: Arm = { isOpen: true };
  private actions = 0;
  private beyond: Effects['beyond'];

  constructor(readonly setting: Setting) {}

  get hasAcquired(): boolean {
    return this.acquired.size > 0;
  }

  locate(written: Node): PackedLocation {
    const node = this.defaulting ?? written;
    return packSpan('nameSpan' in node ? node.nameSpan : node.span, this.setting.home);
  }

  /** What every call and `throw` records of where it stands. */
  circumstances(node: Node): Pick<CallStep, 'at' | 'macro' | 'guard' | 'premise' | 'isAside'> {
    const macro = macroOf(this.defaulting ?? node, this.setting.home);
    return { at: this.locate(node), macro, guard: this.guard, premise: this.premise, isAside: flag(this.isAside) };
  }

  add(action: Action): void {
    if (action.kind === 'effect' && this.isAside) return this.goesBeyond('varies');
    if (action.kind === 'free') this.accessed.clear();
    if (action.kind === 'acquire') append(this.acquired, action.place, this.bounds);
    if (action.kind === 'call' && action.on?.startsWith('this')) this.memberUses++;
    this.actions++;
    this.steps.push(action);
  }

  /** The place, unless it is a temporary or a local variable that does not matter. */
  unlessPrivate(place: AccessPath | undefined): AccessPath | undefined {
    if (!place || !isPrivate(place)) return place;
    return place.startsWith('~') && (this.setting.keepsLocals || this.sharedLocals.has(baseOf(place)))
      ? place
      : undefined;
  }

  /** A plain access that every path here has made before is left out. */
  access(kind: AccessStep['kind'], place: AccessPath, node: Node, details?: Partial<AccessStep>): void {
    if (ownMember(place) !== undefined) this.memberUses++;
    if (!this.unlessPrivate(place)) return;
    if (this.isAside && kind === 'write') kind = 'expose';
    if (!details) {
      const key = `${kind} ${place}`;
      if (this.accessed.get(key)?.isOpen) return;
      this.accessed.set(key, this.arm);
    }
    this.add({ kind, place, at: this.locate(node), ...details });
  }

  store(cell: Id | undefined, sources: readonly Id[]): void {
    if (cell) for (const source of sources) this.stores.set(`${cell} ${source}`, [cell, source]);
  }

  goesBeyond(how: 'varies' | 'unseen'): void {
    if (this.beyond !== 'unseen') this.beyond = how;
  }

  fork(marker: 'fork' | 'test'): void {
    const { arm: outer, actions, premise, bounds } = this;
    this.forks.push({ start: this.steps.length, outer, actions, premise, bounds });
    this.steps.push(marker);
    this.arm = { isOpen: true };
  }

  or(): void {
    this.arm.isOpen = false;
    this.arm = { isOpen: true };
    const fork = this.forks.at(-1);
    this.premise = fork?.premise;
    this.bounds = fork?.bounds ?? this.bounds;
    this.steps.push('or');
  }

  endArm(marker: Extract<Marker, 'leave' | 'skip'>): void {
    this.steps.push(marker);
  }

  merge(): void {
    const fork = this.forks.pop();
    if (!fork) return;
    this.arm.isOpen = false;
    this.arm = fork.outer;
    this.premise = fork.premise;
    this.bounds = fork.bounds;
    // `if (!ready_) return;` does nothing, but all that follows depends on it.
    const isEarlyExit = (): boolean => this.steps[fork.start] === 'test' && this.steps.includes('leave', fork.start);
    if (this.actions === fork.actions && !isEarlyExit()) this.steps.length = fork.start;
    else this.steps.push('merge');
  }

  finish(): Effects {
    return {
      steps: unlessEmpty(this.steps),
      tries: unlessEmpty(this.tries),
      stores: unlessEmpty([...this.stores.values()]),
      beyond: this.beyond,
    };
  }
}
