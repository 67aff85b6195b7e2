import { isSharedHeader } from '../../analysis/preprocessor/includes.js';
import { isMadeByForeignMacro } from '../../analysis/text/declarators.js';
import { isGlobalRegister } from '../../analysis/text/vendor-declarations.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'E1.1.5',
  title: { en: 'Do not define variables or functions in a header', ja: 'ヘッダで変数や関数を定義しない' },
  why: {
    en: 'Every source file that includes the header gets its own copy. With `static` or an unnamed namespace that wastes ROM and RAM and splits the state; without, the link fails as soon as a second file includes it.',
    ja: 'ヘッダをインクルードするソースファイルごとに実体が作られます。`static` や無名名前空間では ROM と RAM を無駄にして状態も分かれ、そうでなければ 2 つ目のファイルがインクルードした時点でリンクに失敗します。',
  },
  limits: {
    en: 'Inline functions and variables, templates, members defined in their class and constants pass, as does an `.inl`, `.inc` or `.def` file that no header includes.',
    ja: 'インラインの関数と変数、テンプレート、クラス内で定義したメンバ、定数、およびヘッダからはインクルードされない `.inl`、`.inc`、`.def` ファイルは対象外です。',
  },
  examples: [
    {
      bad: {
        'tick.h': `#pragma once\nstatic long ticks = 0;`,
        'tick.cpp': `#include "tick.h"\n\nvoid onTick() { ++ticks; }`,
      },
      good: {
        'tick.h': `#pragma once\nextern long ticks;`,
        'tick.cpp': `#include "tick.h"\n\nlong ticks = 0;\n\nvoid onTick() { ++ticks; }`,
      },
    },
  ],
  subject: 'structure',
  messages: {
    function: (name: string) => ({
      en: `function '${name}' is defined in a header; move it to a source file, or make it 'inline'`,
      ja: `関数 '${name}' がヘッダで定義されています。ソースファイルへ移すか、'inline' にしてください`,
    }),
    variable: (name: string) => ({
      en: `variable '${name}' is defined in a header; define it in one source file, and only declare it here`,
      ja: `変数 '${name}' がヘッダで定義されています。1 つのソースファイルで定義し、ここでは宣言だけにしてください`,
    }),
  },
  check: ({ unit, report, messages }) => ({
    function(node) {
      if (
        node.parent?.kind === 'record' ||
        node.parent?.kind === 'friend' ||
        node.role === 'lambda' ||
        !isSharedHeader(node.nameSpan.file, unit)
      )
        return;
      if (!node.isDefinition || node.isInline || node.isTemplated || node.isDeleted || isMadeByForeignMacro(node))
        return;
      report(node, messages.function(node.qualifiedName));
    },
    variable(node) {
      if (
        (node.role !== 'global' && node.role !== 'staticMember') ||
        !isSharedHeader(node.nameSpan.file, unit) ||
        !node.isDefinition
      )
        return;
      // A reference cannot be reseated: one that each file has for itself is a constant.
      const isConstant =
        node.type.isConst || node.isConstexpr || (node.type.kind === 'reference' && node.linkage === 'internal');
      if (!isConstant && !node.isInline && !node.isTemplated && !isMadeByForeignMacro(node) && !isGlobalRegister(node))
        report(node, messages.variable(node.qualifiedName));
    },
  }),
});
