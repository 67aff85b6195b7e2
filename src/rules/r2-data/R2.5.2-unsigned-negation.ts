import { unconverted } from '../../analysis/ast/operands.js';
import { isUnsigned } from '../../analysis/ast/types.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R2.5.2',
  title: { en: 'No unary minus on unsigned values', ja: '符号なしの値に単項マイナスを使わない' },
  why: {
    en: 'Negating an unsigned value wraps to a large positive one, unless the type is narrower than `int` and is promoted first. The same line then gives different results on 16-bit and 32-bit targets.',
    ja: '符号なしの値の符号を反転すると、大きな正の値に回り込みます。ただし `int` より狭い型は先に整数拡張されるため、同じ行でも 16 ビットと 32 ビットのターゲットで結果が変わります。',
  },
  limits: {
    en: 'The operand is judged by its type before promotion. Plain `char` counts where the target makes it unsigned.',
    ja: 'オペランドは整数拡張前の型で判定します。単なる `char` は、ターゲットで符号なしの場合に対象となります。',
  },
  examples: [
    {
      bad: `long reverse(unsigned int steps)
{
    return -steps;
}`,
      good: `long reverse(unsigned int steps)
{
    return -static_cast<long>(steps);
}`,
    },
  ],
  related: ['R2.4.2', 'R2.5.1'],
  subject: 'types',
  messages: {
    negated: (type: string) => ({
      en: `'${type}' is unsigned, so its negation may wrap; cast to a signed type first, or subtract from '0U' if the wrap is meant`,
      ja: `'${type}' は符号なしのため、符号を反転すると回り込むことがあります。先に符号付きの型へキャストするか、回り込みが意図どおりなら '0U' から減算してください`,
    }),
    promoted: (type: string) => ({
      en: `'${type}' is unsigned, and its negation is negative only because it is promoted to 'int'; cast to a signed type first`,
      ja: `'${type}' は符号なしで、符号を反転した結果が負になるのは 'int' へ拡張されるからにすぎません。先に符号付きの型へキャストしてください`,
    }),
  },
  c: {
    examples: [
      {
        bad: `long reverse(unsigned int steps)
{
    return -steps;
}`,
        good: `long reverse(unsigned int steps)
{
    return -(long)steps;
}`,
      },
    ],
  },
  check: ({ report, messages }) => ({
    unary(node) {
      if (node.operator !== '-') return;
      const { type } = unconverted(node.operand);
      const isPromoted = node.type.kind === 'integer' && node.type.isSigned;
      if (isUnsigned(type)) report(node, (isPromoted ? messages.promoted : messages.negated)(type.spelling));
    },
  }),
});
