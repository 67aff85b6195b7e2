/** The control-flow graph of one function, or of one initialiser outside any function. */
import type { FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Token } from '../../model/source.js';
import type { Case, Default, Statement, Switch } from '../../model/statements.js';
import type { Assertion } from './assertions.js';

/** What has a graph: a function with a body, or a variable, parameter or field for its initialiser or default. */
export type Routine = FunctionDecl | VariableDecl | FieldDecl;

/** A step that is no node of the tree. */
export type Marker =
  /** A whole `&&` or `||` has come out so. */
  | { readonly kind: 'outcome'; readonly of: Expression; readonly holds: boolean }
  /** A `?:` takes the value of this arm. In GNU `a ?: b` the first arm is the condition. */
  | { readonly kind: 'arm'; readonly of: Expression; readonly value: Expression; readonly isCondition: boolean }
  /** The init of a `switch` or a range `for` runs, of which only the tokens are known. */
  | { readonly kind: 'hiddenInit'; readonly tokens: readonly Token[] }
  /** Control has got past an assertion, whether or not this build checks it. */
  | { readonly kind: 'asserted'; readonly assertion: Assertion };

/** An expression or a variable comes after its operands. A statement comes where it starts; `return` and `asm`, where they act. */
export type Step = Node | Marker;

/** Why an edge is taken. A `switch` that matches no `case` has its `default` as the label, or none. */
export type Branch =
  | { readonly kind: 'test'; readonly condition: Expression; readonly holds: boolean }
  | { readonly kind: 'selection'; readonly statement: Switch; readonly label: Case | Default | undefined }
  | { readonly kind: 'exception'; readonly thrower: Node };

export interface Edge {
  readonly from: BasicBlock;
  readonly to: BasicBlock;
  readonly branch: Branch | undefined;
  /** The language allows it but nothing suggests it: past a `switch` that lists every enumerator, say. */
  readonly isRemote: boolean;
}

export interface BasicBlock {
  /** Its place in `blocks`. Only the edges that close a loop lead to the same or a lower one. */
  index: number;
  readonly steps: Step[];
  readonly successors: Edge[];
  readonly predecessors: Edge[];
}

export interface Graph {
  readonly blocks: readonly BasicBlock[];
  readonly entry: BasicBlock;
  /** Where the routine returns. An exception that leaves it does not come here. */
  readonly exit: BasicBlock;
  /** The block in which control stands when a statement has run to its end. */
  readonly ends: ReadonlyMap<Statement, BasicBlock>;
}

/** Marks, by index, the blocks that one or more edges lead to from `start`. */
export function blocksAfter(graph: Graph, start: BasicBlock): Uint8Array {
  const seen = new Uint8Array(graph.blocks.length);
  const pending = [start];
  for (let block = pending.pop(); block; block = pending.pop()) {
    for (const { to } of block.successors) {
      if (seen[to.index]) continue;
      seen[to.index] = 1;
      pending.push(to);
    }
  }
  return seen;
}

const knownRoutines = new WeakMap<Node, Routine | undefined>();

function isRoutine(node: Node): node is Routine {
  if (node.kind === 'variable') return node.role !== 'local' && node.role !== 'binding';
  return node.kind === 'function' || node.kind === 'field';
}

/** The routine whose graph holds `node`. */
export function routineOf(node: Node): Routine | undefined {
  // Each `else if` is one level deeper than the last, so a long chain remembers its answers.
  const passed: Node[] = [];
  let outer = node.parent;
  for (; outer && !isRoutine(outer); outer = outer.parent) {
    if (outer.kind !== 'if') continue;
    if (knownRoutines.has(outer)) break;
    passed.push(outer);
  }
  const routine = outer && (isRoutine(outer) ? outer : knownRoutines.get(outer));
  for (const statement of passed) knownRoutines.set(statement, routine);
  return routine;
}
