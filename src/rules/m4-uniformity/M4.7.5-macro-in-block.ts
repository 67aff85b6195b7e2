import { Regions } from '../../analysis/preprocessor/regions.js';
import type { NodeOf } from '../../model/node.js';
import type { Text } from '../../model/text.js';
import { defineRule } from '../rule.js';

const BLOCKS = {
  function: { en: 'a function', ja: '関数' },
  class: { en: 'a class', ja: 'クラス' },
  struct: { en: 'a struct', ja: '構造体' },
  union: { en: 'a union', ja: '共用体' },
  enum: { en: 'an enum', ja: '列挙型' },
} as const;

export default defineRule({
  id: 'M4.7.5',
  title: { en: 'No `#define` or `#undef` inside a block', ja: 'ブロックの中で `#define` や `#undef` をしない' },
  why: {
    en: 'A macro inside a function or a type looks local, but it ignores braces and stays in force to the end of the unit.',
    ja: '関数や型の定義の中のマクロは局所的に見えますが、波括弧とは無関係に翻訳単位の終わりまで有効です。',
  },
  limits: {
    en: 'Namespaces and `extern "C"` are not blocks. A file that is included inside a block is judged by its own text.',
    ja: '名前空間と `extern "C"` はブロックとみなしません。ブロックの中でインクルードされるファイルは、そのファイルの記述だけで判定します。',
  },
  examples: [
    {
      bad: 'int toMillivolts(int raw)\n{\n#define STEP_MV 5\n    return raw * STEP_MV;\n}',
      good: 'int toMillivolts(int raw)\n{\n    const int stepMv = 5;\n    return raw * stepMv;\n}',
    },
  ],
  related: ['M4.7.6'],
  subject: 'spelling',
  messages: {
    inBlock: (directive: string, block: Text) => ({
      en: `'${directive}' stands inside ${block.en}, but the preprocessor takes no notice of scopes; move it to file scope`,
      ja: `'${directive}' が${block.ja}の中にありますが、プリプロセッサはスコープを考慮しません。ファイルスコープに移してください`,
    }),
  },
  c: {
    limits: {
      en: 'The braces of a struct, a union, an enum or a function count. A file that is included inside a block is judged by its own text.',
      ja: '構造体、共用体、列挙型、関数の波括弧の中が対象です。ブロックの中でインクルードされるファイルは、そのファイルの記述だけで判定します。',
    },
  },
  check({ unit, report, messages }) {
    let blocks: Regions<NodeOf<'function' | 'record' | 'enum'>> | undefined;
    return {
      directive(directive) {
        const { name, operands } = directive;
        if (name !== 'define' && name !== 'undef') return;
        blocks ??= new Regions([...unit.written('function'), ...unit.written('record'), ...unit.written('enum')]);
        const block = blocks.around(directive);
        if (block)
          report(
            directive,
            messages.inBlock(`#${name} ${operands[0]?.text}`, BLOCKS[block.kind === 'record' ? block.tag : block.kind]),
          );
      },
    };
  },
});
