/** Questions about control flow. Each routine's graph is built when first asked about. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import type { Statement } from '../../model/statements.js';
import { isDeclaredToStop } from '../library/failure.js';
import { hasAttribute } from '../ast/names.js';
import { isLogical } from '../ast/operators.js';
import { findEvaluated, isLoop } from '../ast/tree.js';
import { buildGraph } from './builder.js';
import { type BasicBlock, blocksAfter, type Graph, type Routine, routineOf, type Step } from './graph.js';

/** How many calls deep a question about a callee is followed. */
export const MAX_CALL_DEPTH = 24;

interface Position {
  readonly block: BasicBlock;
  readonly index: number;
}

class ControlFlow {
  private readonly reached: Uint8Array;
  private positions: Map<Node, Position> | undefined;
  /** Callers ask about one earlier node and many later ones, so the last search is kept. */
  private lastSearch: { readonly from: BasicBlock; readonly after: Uint8Array } | undefined;

  constructor(readonly graph: Graph) {
    this.reached = blocksAfter(graph, graph.entry);
    this.reached[graph.entry.index] = 1;
  }

  reaches(block: BasicBlock | undefined): boolean {
    return block !== undefined && this.reached[block.index] === 1;
  }

  /** A node that is no step of its own, as `a && b` in a condition, stands where its first operand does. */
  positionOf(node: Node): Position | undefined {
    if (!this.positions) {
      this.positions = new Map();
      for (const block of this.graph.blocks) {
        for (const [index, step] of block.steps.entries())
          if ('span' in step) this.positions.set(step, { block, index });
      }
    }
    let inner = node;
    while (!this.positions.has(inner)) {
      if (isLogical(inner)) inner = inner.left;
      else if (inner.kind === 'unary') inner = inner.operand;
      else return undefined;
    }
    return this.positions.get(inner);
  }

  leadsTo(from: BasicBlock, to: BasicBlock): boolean {
    if (this.lastSearch?.from !== from) this.lastSearch = { from, after: blocksAfter(this.graph, from) };
    return this.lastSearch.after[to.index] === 1;
  }
}

const known = new WeakMap<Routine, ControlFlow>();
const underConstruction = new Set<Routine>();

function controlFlowOf(routine: Routine): ControlFlow {
  let flow = known.get(routine);
  if (flow) return flow;
  underConstruction.add(routine);
  try {
    flow = new ControlFlow(buildGraph(routine, (callee) => neverReturns(callee, routine)));
  } finally {
    underConstruction.delete(routine);
  }
  known.set(routine, flow);
  return flow;
}

function controlFlowAround(node: Node): ControlFlow | undefined {
  const routine = routineOf(node);
  return routine && controlFlowOf(routine);
}

export function graphOf(routine: Routine): Graph {
  return controlFlowOf(routine).graph;
}

/**
 * The body that a direct call runs, if this unit has it and the linker cannot put another in its place. Code in a
 * header does not see those of the main file, so that what is said of it holds for every unit.
 */
export function visibleDefinition(fn: FunctionDecl, from?: Node): FunctionDecl | undefined {
  const { entity } = fn;
  const { body } = entity;
  if (!body || (from?.span.file.isHeader && !body.span.file.isHeader)) return undefined;
  return hasAttribute(entity, 'weak') ? undefined : entity;
}

/** It is declared not to return, or no path through its visible body does. It may still throw. */
export function neverReturns(fn: FunctionDecl, from?: Node): boolean {
  if (fn.isNoReturn) return true;
  if (fn.result.kind !== 'void') return false;
  const definition = visibleDefinition(fn, from);
  if (!definition) return isDeclaredToStop(fn);
  if (underConstruction.has(definition)) return false;
  if (underConstruction.size >= MAX_CALL_DEPTH && !known.has(definition)) return false;
  const flow = controlFlowOf(definition);
  return !flow.reaches(flow.graph.exit);
}

/** Some path from the start of its function runs to the end of this statement, rather than jumping out or stopping. */
export function canCompleteNormally(statement: Statement): boolean {
  const flow = controlFlowAround(statement);
  return flow?.reaches(flow.graph.ends.get(statement)) ?? false;
}

/**
 * On some path of one function, `first` runs and `second` runs later. An expression runs after its operands, and a
 * statement counts where it starts. In a loop a node precedes itself.
 */
export function mayPrecede(first: Node, second: Node): boolean {
  const flow = controlFlowAround(first);
  const [from, to] = [flow?.positionOf(first), flow?.positionOf(second)];
  if (!flow || !from || !to || !flow.reaches(from.block)) return false;
  return (from.block === to.block && from.index < to.index) || flow.leadsTo(from.block, to.block);
}

/** Every path from the start of the function to `node` first runs a node that passes `test`. */
export function isAlwaysPrecededBy(node: Node, test: (earlier: Node) => boolean): boolean {
  const flow = controlFlowAround(node);
  const position = flow?.positionOf(node);
  if (!flow || !position) return false;
  const passes = (block: BasicBlock, end?: number): boolean =>
    block.steps.slice(0, end).some((step) => 'span' in step && test(step));
  if (passes(position.block, position.index)) return true;
  const open = new Set([position.block]);
  for (const block of open) {
    if (block === flow.graph.entry) return false;
    for (const { from } of block.predecessors) if (!open.has(from) && !passes(from)) open.add(from);
  }
  return true;
}

/** Some path from `node` on runs a node that is `wanted` before any that `blocks` it. */
export function canReach(node: Node, wanted: (later: Node) => boolean, blocks: (later: Node) => boolean): boolean {
  const position = controlFlowAround(node)?.positionOf(node);
  if (!position) return true;
  const seen = new Set<BasicBlock>();
  const pending: Position[] = [position];
  for (let from = pending.pop(); from; from = pending.pop()) {
    const found = from.block.steps
      .slice(from.index + 1)
      .find((step) => 'span' in step && (wanted(step) || blocks(step)));
    if (found && wanted(found as Node)) return true;
    for (const { to } of found ? [] : from.block.successors)
      if (!seen.has(to) && seen.add(to)) pending.push({ block: to, index: -1 });
  }
  return false;
}

/** Some path through the function returns without running a node that passes `test`. A loop is taken to run. */
export function canReturnWithout(fn: FunctionDecl, test: (node: Node) => boolean): boolean {
  const { entry, exit } = graphOf(fn);
  const passes = (step: Step): boolean =>
    'span' in step && (test(step) || (isLoop(step) && findEvaluated(step, test) !== undefined));
  const open = new Set([entry]);
  for (const block of open) {
    if (block.steps.some(passes)) continue;
    if (block === exit) return true;
    for (const { to, isRemote } of block.successors) if (!isRemote) open.add(to);
  }
  return false;
}
