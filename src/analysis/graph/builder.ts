/** Turns a routine into its control-flow graph. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Binary, Call, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { MacroExpansion } from '../../model/source.js';
import type { If, Loop, RangeFor, Statement, Switch, Try } from '../../model/statements.js';
import { isLogical } from '../ast/operators.js';
import { isExpression } from '../ast/tree.js';
import { assertionOf, assertionUses } from './assertions.js';
import { BlockWriter, newBlock } from './blocks.js';
import { elvisOperands, hiddenInitOf, isExhaustive, isNeverEmpty, mayThrow } from './branching.js';
import type { BasicBlock, Graph, Routine } from './graph.js';

/** Yields the nodes and the further work to be done before it goes on, so that deep trees need no deep stack. */
type Work = Generator<Node | Work | undefined, void, void>;

const MAX_DIRECT_DEPTH = 8;

export function buildGraph(routine: Routine, neverReturns: (callee: FunctionDecl) => boolean): Graph {
  return new GraphBuilder(routine, neverReturns).build();
}

class GraphBuilder extends BlockWriter {
  private readonly ends = new Map<Statement, BasicBlock>();
  private readonly exit = newBlock();
  private readonly computedJumps: BasicBlock[] = [];
  private readonly assertions: ReadonlyMap<number, MacroExpansion> | undefined;
  private breakTarget: BasicBlock | undefined;
  private continueTarget: BasicBlock | undefined;
  private throwTarget: BasicBlock | undefined;

  constructor(
    private readonly routine: Routine,
    private readonly neverReturns: (callee: FunctionDecl) => boolean,
  ) {
    super();
    this.assertions = routine.kind === 'function' && routine.body ? assertionUses(routine.body.span) : undefined;
  }

  build(): Graph {
    const entry = this.current;
    this.begin(entry);
    const stack = [this.wholeRoutine()];
    for (let work = stack.at(-1); work; work = stack.at(-1)) {
      const { done, value } = work.next();
      if (done) stack.pop();
      else if (value) {
        const inner = 'kind' in value ? this.visit(value) : value;
        if (inner) stack.push(inner);
      }
    }
    this.flowInto(this.exit);
    for (const from of this.computedJumps) {
      for (const [name, to] of this.labels) if (typeof name === 'string') this.link(from, to);
    }
    // A label that an error kept out of the tree.
    for (const block of this.labels.values()) if (block.index < 0) this.begin(block);
    return { blocks: this.blocks, entry, exit: this.exit, ends: this.ends };
  }

  private *wholeRoutine(): Work {
    const { routine } = this;
    if (routine.kind !== 'function') yield routine.initializer;
    else if (routine.body?.kind === 'try') yield this.tryStatement(routine.body, routine);
    else yield* [...routine.initializers, routine.body];
  }

  private visit(node: Node, depth = 0): Work | undefined {
    switch (node.kind) {
      case 'literal':
      case 'name':
      case 'this':
      case 'query':
        this.current.steps.push(node);
        return undefined;
      case 'variable':
        return this.operation(node, [node.initializer]);
      case 'memberInitializer':
        return this.operation(node, [node.value]);
      case 'assignment':
        return this.operation(node, [node.value, node.target]);
      case 'lambda':
        return this.operation(
          node,
          node.children.filter((child) => child.kind === 'variable'),
        );
      case 'conditional':
        return this.conditional(node, node.condition, node.whenTrue, node.whenFalse);
      case 'otherExpression': {
        const [first, second] = elvisOperands(node) ?? [];
        return first && second ? this.conditional(node, first, first, second) : this.operation(node, node.children);
      }
      default:
        if (isLogical(node)) return this.logicalValue(node);
        if (isExpression(node))
          return depth < MAX_DIRECT_DEPTH ? this.directOperation(node, depth) : this.operation(node, node.children);
        return STATEMENTS.has(node.kind) ? this.statement(node as Statement) : undefined;
    }
  }

  /** Most expressions are shallow and have no branch, and are added at once: a generator for each would be dear. */
  private directOperation(node: Node, depth: number): Work | undefined {
    const { children } = node;
    let done = 0;
    for (let child = children[0]; child; child = children[++done]) {
      const work = this.visit(child, depth + 1);
      if (work) return this.operation(node, [work, ...children.slice(done + 1)]);
    }
    this.operate(node);
    return undefined;
  }

  private *operation(node: Node, operands: readonly (Node | Work | undefined)[]): Work {
    for (const operand of operands) yield operand;
    this.operate(node);
  }

  private operate(node: Node): void {
    this.current.steps.push(node);
    if (node.kind === 'throw') return this.jump(this.throwTarget, { kind: 'exception', thrower: node });
    if (this.throwTarget && mayThrow(node)) {
      this.link(this.current, this.throwTarget, { kind: 'exception', thrower: node });
      this.flowInto(newBlock());
    }
    if (node.kind === 'call' && this.stops(node)) this.jump(undefined);
  }

  private stops({ target, isVirtual, callee }: Call): boolean {
    if (target) return isVirtual ? target.isNoReturn : this.neverReturns(target);
    const candidates = callee?.kind === 'name' || callee?.kind === 'member' ? callee.candidates : [];
    return candidates.length > 0 && candidates.every((fn) => fn.kind === 'function' && this.neverReturns(fn));
  }

  /** Evaluates `condition` and leaves for one of two blocks. The caller begins the next block. */
  private *test(condition: Expression, whenTrue: BasicBlock, whenFalse: BasicBlock, isWhole = true): Work {
    if (isLogical(condition)) {
      const [yes, no] = isWhole ? [newBlock(), newBlock()] : [whenTrue, whenFalse];
      const right = newBlock();
      const isAnd = condition.operator === '&&';
      yield this.test(condition.left, isAnd ? right : yes, isAnd ? no : right, false);
      this.begin(right);
      yield this.test(condition.right, yes, no, false);
      if (!isWhole) return;
      for (const holds of [true, false]) {
        this.begin(holds ? yes : no);
        this.current.steps.push({ kind: 'outcome', of: condition, holds });
        this.link(this.current, holds ? whenTrue : whenFalse);
      }
    } else if (condition.kind === 'unary' && condition.operator === '!' && isLogical(condition.operand)) {
      yield this.test(condition.operand, whenFalse, whenTrue, isWhole);
    } else {
      yield condition;
      const { constant } = condition;
      for (const holds of [true, false]) {
        if (constant !== undefined && Boolean(constant) !== holds) continue;
        this.link(this.current, holds ? whenTrue : whenFalse, { kind: 'test', condition, holds });
      }
    }
  }

  private *logicalValue(node: Binary): Work {
    const after = newBlock();
    yield this.test(node, after, after);
    this.begin(after);
    after.steps.push(node);
  }

  private *conditional(node: Expression, condition: Expression, whenTrue: Expression, whenFalse: Expression): Work {
    const [yes, no, after] = [newBlock(), newBlock(), newBlock()];
    yield this.test(condition, yes, no);
    for (const value of [whenTrue, whenFalse]) {
      const isCondition = value === condition;
      this.begin(value === whenTrue ? yes : no);
      if (!isCondition) yield value;
      this.current.steps.push({ kind: 'arm', of: node, value, isCondition });
      this.link(this.current, after);
    }
    this.begin(after);
    after.steps.push(node);
  }

  private *statement(node: Statement): Work {
    if (node.kind === 'case' || node.kind === 'default') this.flowInto(this.label(node));
    else if (node.kind === 'label') this.flowInto(this.label(node.name));
    if (node.kind === 'return') yield node.value;
    else if (node.kind === 'asm') yield* [...node.inputs, ...node.outputs];
    this.current.steps.push(node);
    yield this.inside(node);
    const use = this.assertions?.size ? this.assertions.get(node.span.start) : undefined;
    if (use && node.parent?.span.start !== node.span.start) {
      this.current.steps.push({ kind: 'asserted', assertion: assertionOf(node, use) });
    }
    this.ends.set(node, this.current);
  }

  private inside(node: Statement): Node | Work | undefined {
    switch (node.kind) {
      case 'expressionStatement':
        return node.expression;
      case 'block':
      case 'declarationStatement':
      case 'otherStatement':
        return sequence(node.children);
      case 'if':
        return this.ifChain(node);
      case 'switch':
        return this.switchStatement(node);
      case 'while':
      case 'do':
      case 'for':
      case 'rangeFor':
        return this.loop(node);
      case 'try':
        return this.tryStatement(node);
      case 'break':
        this.jump(this.breakTarget);
        break;
      case 'continue':
        this.jump(this.continueTarget);
        break;
      case 'return':
        this.jump(this.exit);
        break;
      case 'goto':
        if (node.label === undefined) this.computedJumps.push(this.current);
        this.jump(node.label === undefined ? undefined : this.label(node.label));
        break;
    }
    return undefined;
  }

  /** All arms of an `else if` chain meet in one block, which keeps the merging of their states near linear. */
  private *ifChain(first: If): Work {
    const after = newBlock();
    const chain: If[] = [];
    let node: Statement | undefined = first;
    for (; node?.kind === 'if' && (node === first || !this.assertions?.has(node.span.start)); node = node.else) {
      if (chain.push(node) > 1) this.current.steps.push(node);
      const [yes, no] = [newBlock(), newBlock()];
      yield* [node.init, node.variable];
      if (node.condition) yield this.test(node.condition, yes, no);
      else for (const to of [yes, no]) this.link(this.current, to);
      this.begin(yes);
      yield node.then;
      this.link(this.current, after);
      this.begin(no);
    }
    yield node;
    this.flowInto(after);
    for (const link of chain) this.ends.set(link, after);
  }

  private *init(statement: Switch | RangeFor): Work {
    const tokens = hiddenInitOf(statement);
    if (tokens) this.current.steps.push({ kind: 'hiddenInit', tokens });
    yield statement.init;
  }

  private *switchStatement(statement: Switch): Work {
    yield* [this.init(statement), statement.variable, statement.condition];
    const after = newBlock();
    const { labels } = statement;
    for (const label of labels) this.link(this.current, this.label(label), { kind: 'selection', statement, label });
    if (!labels.some((label) => label.kind === 'default')) {
      this.link(this.current, after, { kind: 'selection', statement, label: undefined }, isExhaustive(statement));
    }
    this.begin(newBlock());
    const outer = this.breakTarget;
    this.breakTarget = after;
    yield statement.body;
    this.breakTarget = outer;
    this.flowInto(after);
  }

  private *loop(node: Loop): Work {
    const [head, body, next, after] = [newBlock(), newBlock(), newBlock(), newBlock()];
    if (node.kind === 'for') yield node.init;
    if (node.kind === 'rangeFor') {
      yield this.init(node);
      yield node.range;
      if (!isNeverEmpty(node)) this.link(this.current, after, { kind: 'test', condition: node.range, holds: false });
    }
    this.flowInto(head);
    if (node.kind !== 'do') yield node.variable;
    if ((node.kind === 'for' || node.kind === 'while') && node.condition) yield this.test(node.condition, body, after);
    else this.link(this.current, body);
    this.begin(body);
    const { breakTarget, continueTarget } = this;
    [this.breakTarget, this.continueTarget] = [after, next];
    yield node.body;
    [this.breakTarget, this.continueTarget] = [breakTarget, continueTarget];
    this.flowInto(next);
    if (node.kind === 'for') yield node.step;
    if (node.kind === 'do') yield this.test(node.condition, head, after);
    else this.link(this.current, head);
    if (node.kind === 'rangeFor') this.link(this.current, after);
    this.begin(after);
  }

  /** `owner` is set for a function-try-block, which covers the member initialisers too. */
  private *tryStatement(node: Try, owner?: FunctionDecl): Work {
    const [dispatch, after] = [newBlock(), newBlock()];
    const outer = this.throwTarget;
    if (owner) this.current.steps.push(node);
    this.link(this.current, dispatch, undefined, true);
    this.flowInto(newBlock());
    this.throwTarget = dispatch;
    yield* [...(owner?.initializers ?? []), node.body];
    this.throwTarget = outer;
    this.link(this.current, after);
    this.begin(dispatch);
    if (node.handlers.every((handler) => handler.variable)) this.link(dispatch, outer);
    const rethrows = owner?.role === 'constructor' || owner?.role === 'destructor';
    for (const handler of node.handlers) {
      this.current = dispatch;
      this.flowInto(newBlock());
      this.current.steps.push(handler);
      yield handler.body;
      if (!rethrows) this.link(this.current, after);
    }
    this.begin(after);
    if (owner) this.ends.set(node, after);
  }
}

const STATEMENTS: ReadonlySet<Node['kind']> = new Set<Statement['kind']>([
  'block',
  'expressionStatement',
  'declarationStatement',
  'empty',
  'if',
  'switch',
  'case',
  'default',
  'while',
  'do',
  'for',
  'rangeFor',
  'break',
  'continue',
  'return',
  'goto',
  'label',
  'try',
  'asm',
  'otherStatement',
]);

function* sequence(nodes: readonly Node[]): Work {
  yield* nodes;
}
