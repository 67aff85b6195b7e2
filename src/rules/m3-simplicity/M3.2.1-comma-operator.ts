import { setsUpOrStepsLoop } from '../../analysis/statements/loops.js';
import { areSpelledTogether } from '../../analysis/text/spelling.js';
import { enclosingFunction, isUnevaluated } from '../../analysis/ast/tree.js';
import type { Binary, Call } from '../../model/expressions.js';
import { hasFeature } from '../../model/features.js';
import type { Node } from '../../model/node.js';
import { outerSpan, tokenFrom } from '../../model/tokens.js';
import { choice } from '../options.js';
import { defineRule } from '../rule.js';

function isComma(node: Node | undefined): boolean {
  return (node?.kind === 'binary' || node?.kind === 'call') && node.operator === ',';
}

/** `(f(each), 0)...` is a fold as C++11 has to write it. */
function isExpandedOverPack(node: Binary | Call): boolean {
  const { file, end } = outerSpan(node);
  return isComma(node.parent) ? isExpandedOverPack(node.parent as Binary | Call) : tokenFrom(file, end)?.text === '...';
}

export default defineRule({
  id: 'M3.2.1',
  title: {
    en: 'Keep the comma operator to `for` headers, or do without it',
    ja: 'コンマ演算子は `for` のヘッダに限るか、使わない',
  },
  why: {
    en: 'A comma hides several steps in one statement and throws away all values but the last. It also looks like the comma between arguments, so `table[row, column]` compiles and means something else.',
    ja: 'コンマ演算子は 1 つの文に複数の処理を隠し、最後以外の値を捨てます。引数の区切りとも紛らわしく、`table[row, column]` はコンパイルが通っても別の意味になります。',
  },
  limits: {
    en: 'Fold expressions and pack expansions, commas in `decltype` or `sizeof`, and those in a C++11 `constexpr` function, which can have only one statement, are left alone.',
    ja: '畳み込み式、パック展開、`decltype` や `sizeof` の中のコンマ、文を 1 つしか書けない C++11 の `constexpr` 関数の中のコンマは対象外です。',
  },
  examples: [
    {
      bad: `void restart(int *ticks, int *laps)
{
    *ticks = 0, *laps = 0;
}`,
      good: `void restart(int *ticks, int *laps)
{
    *ticks = 0;
    *laps = 0;
}`,
    },
    {
      options: { choose: 1 },
      bad: `void send(const char *data, int left)
{
    for (; left > 0; --left, ++data) {
        // Send *data.
    }
}`,
      good: `void send(const char *data, int count)
{
    for (int i = 0; i < count; ++i) {
        // Send data[i].
    }
}`,
    },
  ],
  related: ['M3.2.2', 'M3.3.1'],
  subject: 'spelling',
  options: {
    choose: choice(
      [
        { en: 'Do not use the comma operator.', ja: 'コンマ演算子は使わない。' },
        {
          en: 'Use the comma operator only in the first and third parts of a `for`.',
          ja: 'コンマ演算子は `for` の初期化部と更新部でだけ使う。',
        },
      ],
      2,
    ),
  },
  messages: {
    comma: {
      en: 'the comma operator joins several steps into one expression; write them as separate statements',
      ja: 'コンマ演算子で複数の処理を 1 つの式にまとめています。別々の文に分けてください',
    },
  },
  c: {
    limits: {
      en: 'Commas in `sizeof`, and those that part arguments, declarators or the branches of `_Generic`, are left alone.',
      ja: '`sizeof` の中のコンマと、実引数、宣言子、`_Generic` の分岐を区切るコンマは対象外です。',
    },
  },
  check({ unit, options, report, messages }) {
    function judge(node: Binary | Call): void {
      if (!isComma(node) || isUnevaluated(node) || isExpandedOverPack(node)) return;
      if (enclosingFunction(node)?.isConstexpr && !hasFeature(unit, 'constexprStatements')) return;
      const isPartOfChain = !node.parentheses && isComma(node.parent) && areSpelledTogether(node, node.parent as Node);
      if (!isPartOfChain && (options.choose === 1 || !setsUpOrStepsLoop(node))) report(node, messages.comma);
    }
    return { binary: judge, call: judge };
  },
});
