import { isLinkable, symbolId } from '../../analysis/symbols/identity.js';
import { inPathOrder, noteAt } from '../../analysis/symbols/sites.js';
import type { Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import { defineRule, factsOf } from '../rule.js';

interface Prototype {
  readonly id: string;
  readonly name: string;
  readonly site: Site;
}

export default defineRule({
  id: 'R2.8.3',
  title: { en: 'One prototype for each function', ja: '関数のプロトタイプ宣言は 1 か所だけに書く' },
  why: {
    en: 'A copy of a prototype is not checked against the original. When the function changes and the copy does not, the mismatch shows at link time or, for a return type or a C function, only on the target.',
    ja: '複製したプロトタイプ宣言は、元の宣言と照合されません。関数を変更して複製を直し忘れると、食い違いはリンク時まで分からず、戻り値の型や C の関数の場合はターゲット上で初めて表面化します。',
  },
  limits: {
    en: 'Non-member functions with external linkage are checked, across all C++ units. Each prototype after the first in path order is reported. A header counts once however often it is included. Definitions and `friend` declarations are not prototypes, and those in system headers, excluded code and C files are not counted.',
    ja: '外部リンケージを持つ非メンバ関数を、すべての C++ 翻訳単位にわたって検査します。パス順で 2 番目以降のプロトタイプ宣言を報告します。ヘッダは何度インクルードされても 1 か所と数えます。定義と `friend` 宣言はプロトタイプ宣言とはみなさず、システムヘッダ、除外したコード、C のファイルにあるものは数えません。',
  },
  examples: [
    {
      bad: {
        'fan.h': 'void fanSetDuty(int percent);\n',
        'thermal.cpp': '#include "fan.h"\n\nvoid fanSetDuty(int percent);\n\nvoid coolDown() { fanSetDuty(100); }\n',
      },
      good: {
        'fan.h': 'void fanSetDuty(int percent);\n',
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
    first: { en: 'the first prototype is here', ja: '最初のプロトタイプ宣言はここです' },
  },
  check: ({ site: siteOf, record }) => ({
    function(fn) {
      if (fn.role !== 'free' || fn.isDefinition || fn.isDeleted || fn.isFriend || !isLinkable(fn)) return;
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
