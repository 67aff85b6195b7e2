import { areInDifferentElements, separationOf } from '../../analysis/domains/objects.js';
import { nameOf, originNotes, targetOf } from '../reporting/values.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R1.3.2',
  title: {
    en: 'Subtract pointers only within one array',
    ja: 'ポインタ同士の減算は同じ配列の中でだけ行う',
  },
  why: {
    en: 'The difference of two pointers counts the elements between them. Between two separate objects there is no such count: the result depends on where the linker put them, and the compiler may assume that it never happens.',
    ja: 'ポインタの差は、その間にある要素の個数です。別々のオブジェクトの間にはそのような個数がなく、結果はリンカの配置しだいで変わります。コンパイラは、そのような減算は起こらないものとして最適化することもあります。',
  },
  limits: {
    en: 'Both pointers must be shown, within one function, to address different variables, members, rows of a table or allocations; one of unknown origin is let be. So are byte offsets within one object, and symbols such as `_edata` that only a linker script defines.',
    ja: '2 つのポインタが別々の変数、メンバ、多次元配列の行、確保領域を指すことを 1 つの関数の中で示せる場合に報告します。指す先が不明なポインタ、1 つのオブジェクト内のバイト単位のオフセット、`_edata` のようにリンカスクリプトだけが定義するシンボルは対象外です。',
  },
  examples: [
    {
      bad: `char received[64];
char reply[64];

long replyLength(int used) {
  const char *end = &reply[used];
  return end - received;
}
`,
      good: `char received[64];
char reply[64];

long replyLength(int used) {
  const char *end = &reply[used];
  return end - reply;
}
`,
    },
  ],
  related: ['R1.3.1', 'R1.3.3'],
  subject: 'types',
  c: {},
  messages: {
    apart: (left: string, right: string) => ({
      en: `a pointer into '${right}' is subtracted from one into '${left}'; subtract only pointers into one array`,
      ja: `'${left}' を指すポインタから '${right}' を指すポインタを引いています。減算は同じ配列を指すポインタ同士で行ってください`,
    }),
  },
  check: (context) => ({
    binary(node) {
      if (node.operator !== '-' || node.right.type.kind !== 'pointer') return;
      const [left, right] = [targetOf(context, node.left), targetOf(context, node.right)];
      if (!left || !right || !(separationOf(left, right) || areInDifferentElements(left, right))) return;
      context.report(node, context.messages.apart(nameOf(left), nameOf(right)), {
        notes: originNotes(context, left, right),
      });
    },
  }),
});
