import { consumer, uncast } from '../../analysis/ast/operands.js';
import { isEquality, isShift, isOrdering, mayBeOverloaded, modificationOf } from '../../analysis/ast/operators.js';
import { findEvaluated } from '../../analysis/ast/tree.js';
import { isUnsigned, limitsOf } from '../../analysis/ast/types.js';
import { isConstant } from '../../analysis/expressions/constant-expressions.js';
import { isSameExpression } from '../../analysis/expressions/equivalence.js';
import {
  advances,
  clausesOf,
  type CountedLoop,
  countersOf,
  follows,
  isChangedInHeader,
  onLoop,
  type LoopVariable,
} from '../../analysis/statements/loops.js';
import type { Binary, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { defineRule } from '../rule.js';

/** The header multiplies it, as in `bit <<= 1`. */
function grows({ changes }: LoopVariable): boolean {
  return changes.some(
    ({ node, place }) => place === 'header' && node.kind === 'assignment' && ['*=', '<<='].includes(node.operator),
  );
}

/** `bits >> counter` or `1 << counter`, which stays at 0 once it gets there. */
function isShiftedOutBy(counter: LoopVariable, value: Expression): boolean {
  const inner = uncast(value);
  return inner.kind === 'binary' && isShift(inner.operator) && !follows(inner.left, counter);
}

/** A mask that is shifted until nothing is left of it does end at exactly 0. */
function mayOvershoot(counter: LoopVariable, value: Expression, limit: Expression): boolean {
  if (!follows(value, counter)) return false;
  return limit.constant === 0n
    ? advances(counter) && !isShiftedOutBy(counter, value)
    : advances(counter) || grows(counter);
}

/** `left > 0 || left == FOREVER`: the order ends the loop, and the equality only keeps it going. */
function isSentinel(test: Binary, counter: LoopVariable): boolean {
  const either = consumer(test);
  if (test.operator !== '==' || either?.kind !== 'binary' || either.operator !== '||') return false;
  return clausesOf(either).some(
    (other) =>
      other.kind === 'binary' &&
      isOrdering(other.operator) &&
      [other.left, other.right].some((side) => follows(side, counter)),
  );
}

/** `ring[tail++ & MASK]`: an unsigned index that runs free passes its limit by wrapping, so no order could test it. */
function runsFree({ reference }: LoopVariable, loop: CountedLoop): boolean {
  const isWrappedIndex = (node: Node): boolean => {
    const index = node.kind === 'subscript' ? uncast(node.index) : undefined;
    if (index?.kind !== 'binary' || (index.operator !== '&' && index.operator !== '%')) return false;
    const value = uncast(index.left);
    return isSameExpression(modificationOf(value)?.target ?? value, reference);
  };
  return isUnsigned(reference.type) && findEvaluated(loop.body, isWrappedIndex) !== undefined;
}

/** `for (uint8_t i = last; i != 0xFF; i--)`: no order can test for the value that follows 0. */
function endsByWrapping({ reference: { type }, changes }: LoopVariable, { left, right }: Binary): boolean {
  const greatest = type.kind === 'integer' && !type.isSigned ? limitsOf(type).max : undefined;
  const countsDown = changes.every(({ step }) => step !== undefined && step.sign < 0);
  return greatest !== undefined && countsDown && [left, right].some(({ constant }) => constant === greatest);
}

export default defineRule({
  id: 'R3.5.3',
  title: { en: "Do not test a loop's counter with `==` or `!=`", ja: 'ループカウンタを `==` や `!=` で判定しない' },
  why: {
    en: 'A counter that starts beyond its limit, or steps over it, never equals it, and the loop runs on. `<` and its kin stop in those cases too.',
    ja: 'カウンタが最初から終了値を超えていたり、終了値を飛び越えたりすると、値は一致せずループが続きます。`<` などの大小比較なら、その場合でも止まります。',
  },
  limits: {
    en: 'Iterators, pointers and flags are left alone, and so is a variable that is divided, shifted until it is 0, wrapped round or stepped both ways.',
    ja: 'イテレータ、ポインタ、フラグは対象外です。除算する変数、0 になるまでシフトする変数、循環させる変数、増減の両方を行う変数も対象外です。',
  },
  examples: [
    {
      bad: `void writeWord(int offset);

void flash(int bytes)
{
    for (int offset = 0; offset != bytes; offset += 4) {
        writeWord(offset);
    }
}`,
      good: `void writeWord(int offset);

void flash(int bytes)
{
    for (int offset = 0; offset < bytes; offset += 4) {
        writeWord(offset);
    }
}`,
    },
  ],
  related: ['R2.1.2', 'R2.3.3'],
  subject: 'types',
  messages: {
    compared: (name: string, operator: string) => ({
      en: `the counter '${name}' is tested with '${operator}' and could pass its limit unnoticed; use '<', '<=', '>' or '>='`,
      ja: `カウンタ '${name}' を '${operator}' で判定しているため、終了値を通り過ぎても止まりません。'<'、'<='、'>'、'>=' を使ってください`,
    }),
    wrapping: (name: string) => ({
      en: `the loop ends only when the counter '${name}' wraps below 0; start one higher, test '${name} > 0' and use '${name} - 1'`,
      ja: `このループはカウンタ '${name}' が 0 を下回って回り込んだときにだけ終了します。1 大きい値から始めて '${name} > 0' で判定し、'${name} - 1' を使ってください`,
    }),
  },
  c: {
    limits: {
      en: 'Pointers and flags are left alone, and so is a variable that is divided, shifted until it is 0, wrapped round or stepped both ways.',
      ja: 'ポインタとフラグは対象外です。除算する変数、0 になるまでシフトする変数、循環させる変数、増減の両方を行う変数も対象外です。',
    },
  },
  check: ({ report, messages }) =>
    onLoop((loop) => {
      const counters = countersOf(loop);
      for (const test of loop.condition && counters.length > 0 ? clausesOf(loop.condition) : []) {
        if (test.kind !== 'binary' || !isEquality(test.operator) || mayBeOverloaded(test)) continue;
        const { left, right } = test;
        const counter = counters.find((each) => mayOvershoot(each, left, right) || mayOvershoot(each, right, left));
        if (!counter || isSentinel(test, counter)) continue;
        const chasesIndex = !isConstant(left) && !isConstant(right) && !isChangedInHeader(counter);
        if (chasesIndex && runsFree(counter, loop)) continue;
        const { name } = counter.declaration;
        report(test, endsByWrapping(counter, test) ? messages.wrapping(name) : messages.compared(name, test.operator));
      }
    }),
});
