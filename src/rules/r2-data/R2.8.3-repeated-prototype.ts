import { hasAttribute, isMain } from '../../analysis/ast/names.js';
import { isLinkable, symbolId } from '../../analysis/symbols/identity.js';
import { inPathOrder, noteAt } from '../../analysis/symbols/sites.js';
import { isBuiltInFunction } from '../../analysis/text/extensions.js';
import type { Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import { defineRule, factsOf } from '../rule.js';

interface Prototype {
  readonly id: string;
  readonly name: string;
  readonly site: Site;
}

const FAN_HEADER = 'void fanSetDuty(int percent);\n';

export default defineRule({
  id: 'R2.8.3',
  title: { en: 'One prototype for each function', ja: '関数のプロトタイプ宣言は 1 か所だけに書く' },
  why: {
    en: 'A copy of a prototype is not checked against the original. When the function changes and the copy does not, the mismatch shows at link time or, for a return type or a C function, only on the target.',
    ja: '複製したプロトタイプ宣言は、元の宣言と照合されません。関数を変更して複製を直し忘れると、食い違いはリンク時まで分からず、戻り値の型や C の関数の場合はターゲット上で初めて表面化します。',
  },
  limits: {
    en: 'Non-member functions with external linkage are checked, across all checked units. Each prototype after the first in path order is reported. A header counts once however often it is included. Definitions and `friend` declarations are not prototypes, and those in system headers and excluded code are not counted.',
    ja: '外部リンケージを持つ非メンバ関数を、検査するすべての翻訳単位にわたって検査します。パス順で 2 番目以降のプロトタイプ宣言を報告します。ヘッダは何度インクルードされても 1 か所と数えます。定義と `friend` 宣言はプロトタイプ宣言とはみなさず、システムヘッダや除外したコードにあるものは数えません。',
  },
  examples: [
    {
      bad: {
        'fan.h': FAN_HEADER,
        'thermal.cpp': '#include "fan.h"\n\nvoid fanSetDuty(int percent);\n\nvoid coolDown() { fanSetDuty(100); }\n',
      },
      good: {
        'fan.h': FAN_HEADER,
        'thermal.cpp': '#include "fan.h"\n\nvoid coolDown() { fanSetDuty(100); }\n',
      },
    },
  ],
  related: ['M4.4.3', 'M4.5.1'],
  subject: 'structure',
  facts: factsOf<Prototype>(),
  messages: {
    repeated: (name: string) => ({
      en: `'${name}' has another prototype; keep one, in a header that every user includes`,
      ja: `'${name}' のプロトタイプ宣言がほかにもあります。1 つだけをヘッダに置き、使う側でインクルードしてください`,
    }),
    undeclared: (name: string) => ({
      en: `'${name}' is called without a declaration, so its arguments and result go unchecked; include the header that has its prototype`,
      ja: `'${name}' を宣言なしで呼び出しているため、実引数も戻り値も検査されません。プロトタイプ宣言のあるヘッダをインクルードしてください`,
    }),
    unprototyped: (name: string) => ({
      en: `'${name}' is called without a prototype, so its arguments go unchecked; declare it with its parameters' types, or with '(void)'`,
      ja: `'${name}' をプロトタイプ宣言なしで呼び出しているため、実引数が検査されません。仮引数の型か '(void)' を書いて宣言してください`,
    }),
    declared: { en: 'this declaration is no prototype', ja: 'この宣言はプロトタイプ宣言ではありません' },
    first: { en: 'the first prototype is here', ja: '最初のプロトタイプ宣言はここです' },
  },
  c: {
    title: {
      en: 'Call a function through its one prototype',
      ja: '関数のプロトタイプ宣言は 1 か所だけに書き、呼び出しではそれを参照する',
    },
    why: {
      en: 'Without a prototype, the compiler checks no argument and takes the result for an `int`. A copy of a prototype is not checked against the original, and the linker knows only names, so a mismatch first shows on the target.',
      ja: 'プロトタイプ宣言がないと、コンパイラは実引数を検査せず、戻り値を `int` とみなします。複製したプロトタイプ宣言は元の宣言と照合されず、リンカも名前しか見ないため、食い違いはターゲット上で初めて表面化します。',
    },
    limits: {
      en: 'A call by name is reported when no prototype is in scope; a definition above it with typed parameters is one. A call without arguments of a function declared `f()` is left to R2.8.1, which reports that declaration. Of the prototypes of an external function, each after the first in path order is reported. A header counts once however often it is included, and system headers and excluded code do not count.',
      ja: '名前による呼び出しは、有効なプロトタイプ宣言がない場合に報告します。前方にある、仮引数の型を書いた定義もプロトタイプ宣言とみなします。`f()` と宣言した関数の引数なしの呼び出しは、その宣言を報告する R2.8.1 に任せます。外部関数のプロトタイプ宣言は、パス順で 2 番目以降を報告します。ヘッダは何度インクルードされても 1 か所と数え、システムヘッダや除外したコードにあるものは数えません。',
    },
    examples: [
      {
        bad: { 'fan.h': FAN_HEADER, 'thermal.c': 'void coolDown(void) { fanSetDuty(100); }\n' },
        good: { 'fan.h': FAN_HEADER, 'thermal.c': '#include "fan.h"\n\nvoid coolDown(void) { fanSetDuty(100); }\n' },
      },
    ],
  },
  check: ({ site: siteOf, record, report, note, messages }) => ({
    call(node) {
      const { callee } = node;
      const visible = callee?.kind === 'name' ? callee.visible : undefined;
      if (visible?.kind !== 'function' || visible.role !== 'free' || isBuiltInFunction(visible.name)) return;
      if (visible.isImplicit) return report(node, messages.undeclared(visible.name));
      // Where `f()` is meant as `f(void)`, the call is right and R2.8.1 reports the declaration.
      if (node.arguments.length === 0 && visible.entity.parameters.length === 0) return;
      if (callee?.type.kind === 'function' && !callee.type.hasPrototype && !visible.first.hasPrototype)
        report(node, messages.unprototyped(visible.name), { notes: [note(visible, messages.declared)] });
    },
    function(fn) {
      if (fn.role !== 'free' || fn.isDefinition || fn.isDeleted || fn.isFriend || !isLinkable(fn) || !fn.hasPrototype)
        return;
      // An alias defines the function, and only the compiler calls `main`.
      if (hasAttribute(fn, 'alias', 'weakref', 'ifunc') || isMain(fn)) return;
      const site = siteOf(fn);
      if (site) record({ id: symbolId(fn), name: fn.qualifiedName, site });
    },
  }),
  conclude({ facts, report, messages }) {
    for (const prototypes of groupBy(facts, ({ id }) => id).values()) {
      const [first, ...others] = inPathOrder(prototypes);
      if (!first) continue;
      const notes = [noteAt(first.site, messages.first)];
      for (const { site, name } of others) report(site, messages.repeated(name), { notes });
    }
  },
});
