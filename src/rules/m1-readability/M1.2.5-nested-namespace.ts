import type { Node } from '../../model/node.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'M1.2.5',
  title: { en: 'Do not nest namespaces', ja: '名前空間を入れ子にしない' },
  why: {
    en: 'Each level is one more place in which a name may be found or hidden, and one more qualifier to read and write.',
    ja: '階層が 1 つ増えるごとに、名前が見つかったり隠されたりする場所が増え、読み書きする修飾子も長くなります。',
  },
  limits: {
    en: 'Unnamed namespaces are neither reported nor counted. Inline ones count, and so does each part of `a::b`.',
    ja: '無名名前空間は報告せず、深さにも数えません。インライン名前空間と、`a::b` の各部分は数えます。',
  },
  examples: [
    {
      bad: `namespace board {\nnamespace power {\nvoid sleep();\n}\n}`,
      good: `namespace board_power {\nvoid sleep();\n}`,
    },
  ],
  related: ['M1.2.4'],
  subject: 'spelling',
  options: {
    maxDepth: option(
      shape.integer(1),
      { en: 'How many levels of namespaces are allowed.', ja: '名前空間の入れ子を認める深さ。' },
      1,
    ),
  },
  messages: {
    tooDeep: (name: string, depth: number, limit: number) => ({
      en: `namespace '${name}' is ${depth} levels deep, and the limit is ${limit}; define it further out`,
      ja: `名前空間 '${name}' の深さは ${depth} で、上限の ${limit} を超えています。外側で定義してください`,
    }),
  },
  check: ({ report, options: { maxDepth }, messages }) => ({
    namespace(node) {
      let depth = 0;
      for (let outer: Node | undefined = node; outer; outer = outer.parent)
        if (outer.kind === 'namespace' && outer.name !== '') depth++;
      if (node.name !== '' && depth > maxDepth) report(node, messages.tooDeep(node.name, depth, maxDepth));
    },
  }),
});
