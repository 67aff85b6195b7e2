/** Runs a routine's blocks until what is known at each has settled. */
import { BOOLEAN } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import type { BasicBlock, Edge } from '../graph/graph.js';
import { hasSettled, join, joinAll, widen } from '../domains/join.js';
import { entryOf, type State } from '../domains/state.js';
import { runStep, stateAlong } from './steps.js';
import { carryUnionWrites } from './uses.js';
import { truthOf } from '../domains/value.js';

/** The bound on work, in steps run and entries merged: this much, and this much more for each step of the routine. */
const BASE_WORK = 100_000;
const WORK_PER_STEP = 60;
/** Rounds of one loop before its ranges are widened, and before they are widened all the way. */
const EXACT_ROUNDS = 1;
const GUIDED_ROUNDS = 6;

interface LoopHead {
  state: State;
  /** The states that came from outside the loop when it was last entered. */
  arrivals: readonly State[];
  rounds: number;
}

export function solve(frame: Frame): void {
  new Solver(frame).run();
}

class Solver {
  private readonly arriving = new Map<Edge, State>();
  private readonly heads = new Map<BasicBlock, LoopHead>();

  constructor(private readonly frame: Frame) {}

  run(): void {
    const { frame } = this;
    const { blocks, entry, exit } = frame.graph;
    const start = frame.state;
    const { scope } = start;
    const bound = BASE_WORK + WORK_PER_STEP * blocks.reduce((total, { steps }) => total + steps.length + 1, 0);
    const isPending = new Uint8Array(blocks.length);
    isPending[entry.index] = 1;
    // Blocks are in source order, so going back to the first that is pending settles a loop before what follows it.
    for (let index = 0; index < blocks.length; index++) {
      scope.work++;
      if (!isPending[index]) continue;
      if (scope.work > bound) {
        frame.isComplete = false;
        return;
      }
      isPending[index] = 0;
      const block = blocks[index] as BasicBlock;
      const state = block === entry ? start : this.stateAt(block);
      if (!state) continue;
      frame.state = state.fork();
      scope.work += block.steps.length;
      if (!this.runSteps(block)) continue;
      if (block === exit) frame.exit = frame.state;
      for (const edge of block.successors) {
        const next = stateAlong(frame, edge);
        if (!next) continue;
        this.arriving.set(edge, next);
        isPending[edge.to.index] = 1;
        index = Math.min(index, edge.to.index - 1);
      }
    }
  }

  /** Gives false if control cannot get to the end of the block. */
  private runSteps({ steps, predecessors, index }: BasicBlock): boolean {
    const { frame } = this;
    const { state } = frame;
    const mayCarry =
      predecessors.length > 1 &&
      frame.terms.activeMembers.length > 0 &&
      predecessors.every(({ from }) => from.index < index);
    const carried = mayCarry
      ? carryUnionWrites(
          state,
          predecessors.flatMap((edge) => this.arriving.get(edge) ?? []),
        )
      : [];
    for (const step of steps) if (!runStep(frame, step)) return false;
    for (const entry of carried) if (state.entry(entry.term) === entry) state.remove(entry.term);
    return true;
  }

  /** The state at the start of the block, or nothing if running it again would add nothing. */
  private stateAt(block: BasicBlock): State | undefined {
    const forward: State[] = [];
    const backward: State[] = [];
    let isHead = false;
    for (const edge of block.predecessors) {
      const closesLoop = edge.from.index >= block.index;
      const state = this.arriving.get(edge);
      isHead ||= closesLoop;
      if (state) (closesLoop ? backward : forward).push(state);
    }
    return isHead ? this.stateAtHead(block, forward, backward) : joinAll(forward);
  }

  private stateAtHead(block: BasicBlock, arrivals: readonly State[], backward: readonly State[]): State | undefined {
    const head = this.heads.get(block);
    if (!head) {
      const state = joinAll(arrivals.length > 0 ? arrivals : backward);
      if (state) this.heads.set(block, { state, arrivals, rounds: 0 });
      return state;
    }
    let next: State;
    const entering = arrivals.some((state, i) => state !== head.arrivals[i]) ? joinAll(arrivals) : undefined;
    if (entering) {
      // What an outer loop changes is that loop's to widen.
      next = join(head.state, this.withFirstTest(block, entering));
      head.arrivals = arrivals;
      head.rounds = Math.min(head.rounds, EXACT_ROUNDS);
    } else {
      if (head.rounds === 0) head.state = this.withFirstTest(block, head.state);
      next = join(head.state, joinAll(backward) ?? head.state);
      if (++head.rounds > EXACT_ROUNDS) widen(head.state, next, head.rounds > GUIDED_ROUNDS);
    }
    if (hasSettled(head.state, next)) return undefined;
    head.state = next;
    return next;
  }

  /** Spells out that the loop's test passes on entry, if so, for joins to tell the first round from the exit. */
  private withFirstTest({ successors }: BasicBlock, entering: State): State {
    const branch = successors[0]?.branch;
    const test = branch?.kind === 'test' ? this.frame.results.get(branch.condition)?.term : undefined;
    const term = test?.kind === '!' ? test.operands[0] : test;
    if (term?.domain !== BOOLEAN || term.operands.length === 0 || term.operands.some(({ kind }) => kind === 'constant'))
      return entering;
    const value = entering.valueOf(term);
    if (truthOf(value) === undefined || term.parts.some(({ kind }) => kind === 'temporary')) return entering;
    const state = entering.fork();
    state.store(entryOf(term, value));
    return state;
  }
}
