import { advances, counterTestsOf, onLoop } from '../../analysis/loops.js';
import { isEquality, mayBeOverloaded } from '../../analysis/operators.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R3.5.3',
  title: { en: "Do not test a loop's counter with `==` or `!=`", ja: 'ループカウンタを `==` や `!=` で判定しない' },
  why: {
    en: 'A counter that starts beyond its limit, or steps over it, never equals it, and the loop runs on. `<` and its kin stop in those cases too.',
    ja: 'カウンタが最初から終了値を超えていたり、終了値を飛び越えたりすると、値は一致せずループが続きます。`<` などの大小比較なら、その場合でも止まります。',
  },
  limits: {
    en: 'Iterators, pointers and flags are left alone, and so is a variable that is shifted, divided, wrapped round or stepped both ways.',
    ja: 'イテレータ、ポインタ、フラグは対象外です。シフトや除算で変化する変数、折り返す変数、増減の両方がある変数も対象外です。',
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
  },
  check: ({ report, messages }) =>
    onLoop((loop) => {
      for (const { comparison, counter } of counterTestsOf(loop)) {
        if (!isEquality(comparison.operator) || !advances(counter) || mayBeOverloaded(comparison)) continue;
        report(comparison, messages.compared(counter.declaration.name, comparison.operator));
      }
    }),
});
