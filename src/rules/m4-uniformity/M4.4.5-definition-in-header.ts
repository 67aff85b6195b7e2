import { isSharedHeader } from '../../analysis/preprocessor/includes.js';
import { isMadeByForeignMacro } from '../../analysis/text/declarators.js';
import { isAtFixedAddress, isInlined } from '../../analysis/text/vendor-declarations.js';
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import { tokenBefore } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { defineRule } from '../rule.js';

function isDefinedInHeader(declaration: Declaration, unit: Unit): boolean {
  return (
    declaration.isDefinition && isSharedHeader(declaration.nameSpan.file, unit) && !isMadeByForeignMacro(declaration)
  );
}

/** One unit defines the `INLINE` macro as nothing, to give the header's inline functions their external bodies. */
function isInlineElsewhere({ linkage, span }: FunctionDecl): boolean {
  const before = tokenBefore(span.file, span.start);
  return linkage === 'external' && before?.kind === 'identifier' && !before.directive && /inline/i.test(before.text);
}

export default defineRule({
  id: 'M4.4.5',
  only: 'c',
  title: { en: 'Do not define variables or functions in a header', ja: 'ヘッダで変数や関数を定義しない' },
  why: {
    en: 'Every source file that includes the header gets its own copy. With `static` that wastes ROM and RAM and splits the state; without, the copies clash as soon as a second file includes it.',
    ja: 'ヘッダをインクルードするソースファイルごとに実体が作られます。`static` なら ROM と RAM を無駄にして状態も分かれ、そうでなければ 2 つ目のファイルがインクルードした時点で定義が衝突します。',
  },
  limits: {
    en: 'Constants count, and so does `int count;` with no initialiser. Functions that are inline, by the keyword or by a pragma, pass; so do registers that a pragma or `@` puts at a fixed address, and an `.inl`, `.inc` or `.def` file that no header includes.',
    ja: '定数も、初期化子のない `int count;` も対象です。キーワードやプラグマでインライン指定した関数と、プラグマや `@` で固定アドレスに置くレジスタ、ヘッダからはインクルードされない `.inl`、`.inc`、`.def` ファイルは対象外です。',
  },
  examples: [
    {
      bad: {
        'gamma.h': 'static const unsigned char gammaCurve[4] = {0, 16, 80, 255};\n',
        'gamma.c': '#include "gamma.h"\n',
      },
      good: {
        'gamma.h': 'extern const unsigned char gammaCurve[4];\n',
        'gamma.c': '#include "gamma.h"\n\nconst unsigned char gammaCurve[4] = {0, 16, 80, 255};\n',
      },
    },
  ],
  related: ['M4.4.3', 'M4.4.4'],
  subject: 'structure',
  messages: {
    function: (name: string) => ({
      en: `function '${name}' is defined in a header; move it to a source file, and keep its prototype here`,
      ja: `関数 '${name}' がヘッダで定義されています。ソースファイルへ移し、ここにはプロトタイプ宣言だけを残してください`,
    }),
    variable: (name: string) => ({
      en: `variable '${name}' is defined in a header; define it in one source file, and declare it 'extern' here`,
      ja: `変数 '${name}' がヘッダで定義されています。1 つのソースファイルで定義し、ここでは 'extern' で宣言してください`,
    }),
  },
  check: ({ unit, report, messages }) => ({
    function(fn) {
      if (isDefinedInHeader(fn, unit) && !isInlined(fn) && !isInlineElsewhere(fn))
        report(fn, messages.function(fn.name));
    },
    variable(variable) {
      if (variable.role === 'global' && isDefinedInHeader(variable, unit) && !isAtFixedAddress(variable))
        report(variable, messages.variable(variable.name));
    },
  }),
});
