/** Ranges say what a value may be. In a plain counted loop, both ends of one are values that it does take. */
import type { VariableDecl } from '../../model/declarations.js';
import type { Expression, Name } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { For } from '../../model/statements.js';
import { accessOf, mayChange } from '../ast/access.js';
import { memoize } from '../../model/memoize.js';
import { referencedVariable, unconverted } from '../ast/operands.js';
import { isIncrement, isLogical } from '../ast/operators.js';
import { findEvaluated } from '../ast/tree.js';
import { routineOf } from '../graph/graph.js';
import { exactly, highest, larger, lowest, onlyValue, smaller } from '../domains/range.js';
import type { Target } from '../domains/value.js';
import { valueAt, valuesOf } from './values.js';

const LEAVES_EARLY = new Set<Node['kind']>(['break', 'continue', 'return', 'goto', 'throw']);
const MAX_DEPTH = 6;

function exactValue(expression: Expression | undefined): bigint | undefined {
  const value = expression && valueAt(expression);
  return value && !value.isAssumed ? onlyValue(value.target?.offset ?? value.range) : undefined;
}

/** The `for` whose every round runs the node. */
function loopAlwaysRunning(node: Node): For | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const outer = inner.parent;
    if (outer.kind === 'for') return outer.body === inner ? outer : undefined;
    const isChoice = 'condition' in outer && outer.condition !== inner;

    if (isChoice || isLogical(outer) || outer.kind === 'function' || outer.kind === 'rangeFor') break;
  }
  return undefined;
}

/** The counter of a `for` that goes in single steps from a known start to a known end, and is never left early. */
interface Count {
  readonly counter: VariableDecl;
  readonly first: bigint;
  readonly last: bigint;
  readonly rounds: bigint;
}

function changes(node: Node, variable: VariableDecl): boolean {
  return node.kind === 'name' && node.declaration === variable && mayChange(accessOf(node));
}

function startOf({ init }: For, counter: VariableDecl): Expression | undefined {
  const start = init?.children[0];
  if (start === counter) return counter.initializer;
  const isSet = start?.kind === 'assignment' && start.operator === '=' && referencedVariable(start.target) === counter;
  return isSet ? start.value : undefined;
}

const countOf = memoize((loop: For): Count | undefined => {
  const { step, condition, body } = loop;
  if (step?.kind !== 'unary' || !isIncrement(step.operator) || condition?.kind !== 'binary') return undefined;
  const counter = referencedVariable(step.operand);
  const isUp = step.operator === '++';
  const isTested = [isUp ? '<' : '>', isUp ? '<=' : '>=', '!='].includes(condition.operator);
  if (!counter || !isTested || referencedVariable(condition.left) !== counter) return undefined;
  const start = startOf(loop, counter);
  const [first, bound] = [exactValue(start), exactValue(condition.right)];
  if (!start || first === undefined || bound === undefined) return undefined;
  if (valueAt(start)?.target?.object !== valueAt(condition.right)?.target?.object) return undefined;
  const stride = BigInt((step.type.kind === 'pointer' && step.type.pointee.size) || 1) * (isUp ? 1n : -1n);
  const rounds = (bound - first) / stride + (['<=', '>='].includes(condition.operator) ? 1n : 0n);
  if (rounds < 1n || findEvaluated(body, (node) => LEAVES_EARLY.has(node.kind) || changes(node, counter)))
    return undefined;
  return { counter, first, last: first + (rounds - 1n) * stride, rounds };
});

/** It names the counter of such a loop, and its range is just the values that the counter takes. */
function isFullyCounted(name: Name): boolean {
  const loop = loopAlwaysRunning(name);
  const count = loop && countOf(loop);
  const range = valueAt(name)?.range;
  if (!count || !range || count.counter !== name.declaration) return false;
  return lowest(range) === smaller(count.first, count.last) && highest(range) === larger(count.first, count.last);
}

/** Where a pointer ends up that `move` takes the same way, and nothing else moves, in each round of such a loop. */
export function finalTarget(move: Expression, pointer: Expression): Target | undefined {
  const loop = move.parent?.kind === 'for' && move.parent.step === move ? move.parent : loopAlwaysRunning(move);
  const [count, variable] = [loop && countOf(loop), referencedVariable(pointer)];
  const first = valuesOf(routineOf(move))?.moves.get(move)?.first;
  const isSteady = move.kind === 'unary' || (move.kind === 'assignment' && exactValue(move.value) !== undefined);
  if (!loop || !count || !variable || !first?.target || first.isAssumed || !isSteady) return undefined;
  const isChangedElsewhere = (part: Node | undefined): boolean =>
    part !== undefined &&
    findEvaluated(part, (node) => node === variable || (node !== pointer && changes(node, variable))) !== undefined;
  const offset = onlyValue(first.target.offset);
  if (offset === undefined || [loop.body, loop.step].some(isChangedElsewhere)) return undefined;
  const elements =
    (move.kind === 'assignment' ? (exactValue(move.value) ?? 0n) : 1n) * (move.operator.startsWith('+') ? 1n : -1n);
  const stride = BigInt((pointer.type.kind === 'pointer' && pointer.type.pointee.size) || 0);
  return { ...first.target, offset: exactly(offset + count.rounds * elements * stride) };
}

/** The expression does take the least and the greatest value of its range, or of its offset if it is a pointer. */
export function reachesBothEnds(expression: Expression, depth = 0): boolean {
  const inner = unconverted(expression);
  if (inner.kind === 'name') return isFullyCounted(inner);
  if (inner.kind !== 'binary' || !['+', '-', '*'].includes(inner.operator) || depth > MAX_DEPTH) return false;
  if (exactValue(inner.left) !== undefined) return reachesBothEnds(inner.right, depth + 1);
  return exactValue(inner.right) !== undefined && reachesBothEnds(inner.left, depth + 1);
}
