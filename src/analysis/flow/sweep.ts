/** Ranges say what a value may be. In a plain counted loop, both ends of one are values that it does take. */
import type { Expression, Name } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { For } from '../../model/statements.js';
import { accessOf, mayChange } from '../access.js';
import { referencedVariable, unconverted } from '../operands.js';
import { findEvaluated } from '../tree.js';
import { highest, lowest, onlyValue } from './range.js';
import { valueAt } from './values.js';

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
    const isShortCircuit = outer.kind === 'binary' && (outer.operator === '&&' || outer.operator === '||');
    if (isChoice || isShortCircuit || outer.kind === 'function' || outer.kind === 'rangeFor') break;
  }
  return undefined;
}

/** It names a counter that goes in ones from a known start to a known end, and its range is just that. */
function isFullyCounted(name: Name): boolean {
  const loop = loopAlwaysRunning(name);
  const counter = name.declaration;
  const { step, condition } = loop ?? {};
  if (!loop || step?.kind !== 'unary' || step.operator.length < 2 || referencedVariable(step.operand) !== counter)
    return false;
  if (
    condition?.kind !== 'binary' ||
    !/^[<>]=?$/.test(condition.operator) ||
    referencedVariable(condition.left) !== counter
  )
    return false;
  const start = loop.init?.children[0];
  const isSet = start?.kind === 'assignment' && start.operator === '=' && referencedVariable(start.target) === counter;
  const first = exactValue(
    isSet ? start.value : start?.kind === 'variable' && start === counter ? start.initializer : undefined,
  );
  const bound = exactValue(condition.right);
  const range = valueAt(name)?.range;
  if (first === undefined || bound === undefined || !range) return false;
  const slack = condition.operator.length === 1 ? 1n : 0n;
  const [min, max] = step.operator === '++' ? [first, bound - slack] : [bound + slack, first];
  const disturbs = (node: Node): boolean =>
    LEAVES_EARLY.has(node.kind) || (node.kind === 'name' && node.declaration === counter && mayChange(accessOf(node)));
  return lowest(range) === min && highest(range) === max && !findEvaluated(loop.body, disturbs);
}

/** The expression does take the least and the greatest value of its range, or of its offset if it is a pointer. */
export function reachesBothEnds(expression: Expression, depth = 0): boolean {
  const inner = unconverted(expression);
  if (inner.kind === 'name') return isFullyCounted(inner);
  if (inner.kind !== 'binary' || !['+', '-', '*'].includes(inner.operator) || depth > MAX_DEPTH) return false;
  if (exactValue(inner.left) !== undefined) return reachesBothEnds(inner.right, depth + 1);
  return exactValue(inner.right) !== undefined && reachesBothEnds(inner.left, depth + 1);
}
