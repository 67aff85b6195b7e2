import {
  allocationFunctions,
  formsOf,
  isAllocationOperator,
  isForbidden,
  offersForm,
  partnerOf,
} from '../../analysis/classes/allocation-functions.js';
import { isDeclaredInClass } from '../../analysis/ast/records.js';
import type { Site } from '../../model/finding.js';
import { reportClaims } from '../reporting/claims.js';
import { defineRule, factsOf } from '../rule.js';

/** A global operator, whose partner may be in any file. */
interface GlobalOperator {
  readonly entity: string;
  readonly operator: string;
  readonly forms: readonly string[];
  readonly isDefinition: boolean;
  readonly isDeleted: boolean;
  readonly isTemplate: boolean;
  readonly site: Site;
}

export default defineRule({
  id: 'M4.8.3',
  title: {
    en: 'Define `operator new` and `operator delete` in pairs',
    ja: '`operator new` と `operator delete` は対にして定義する',
  },
  why: {
    en: 'Memory from a pool must go back to that pool. And when a constructor throws, only the `operator delete` with the same extra parameters is called; without one the memory is lost.',
    ja: 'プールから確保した領域は、同じプールへ返さなければなりません。また、コンストラクタが例外を送出したときに呼ばれるのは追加の引数が同じ `operator delete` だけで、それがなければ領域は失われます。',
  },
  limits: {
    en: 'Operators that are deleted, or private and only declared, need no partner, and serve as one. A sized `operator delete` pairs with the plain `operator new`. Global operators are paired across files, so they are judged only when the whole project is checked.',
    ja: '削除された演算子と、private で宣言だけされた演算子には対が不要で、ほかの演算子の対にもなれます。サイズ付きの `operator delete` は通常の `operator new` と対になります。グローバルの演算子は、ファイルをまたいで対を探すため、プロジェクト全体を検査したときだけ判定します。',
  },
  examples: [
    {
      bad: `#include <stddef.h>\n\nstruct Mail {\n    static void *operator new(size_t size);\n};`,
      good: `#include <stddef.h>\n\nstruct Mail {\n    static void *operator new(size_t size);\n    static void operator delete(void *block);\n};`,
    },
  ],
  related: ['M4.8.2', 'M5.2.1'],
  subject: 'structure',
  facts: factsOf<GlobalOperator>(),
  messages: {
    alone(operator: string, [form]: readonly string[]) {
      const partner = `operator ${partnerOf(operator)}(${[operator.startsWith('new') ? 'void *' : 'size_t', form].filter(Boolean).join(', ')})`;
      return {
        en: `this 'operator ${operator}' has no partner; define '${partner}' too`,
        ja: `この 'operator ${operator}' には対がありません。'${partner}' も定義してください`,
      };
    },
  },
  check: ({ report, record, site, messages }) => ({
    function(node) {
      const { operator } = node;
      if (!isAllocationOperator(operator)) return;
      const { isDefinition, isDeleted } = node;
      const forms = formsOf(node);
      const isTemplate = node.templateParameters.length > 0;
      const where = site(node);
      if (where && !node.record)
        record({ entity: node.usr, operator, forms, isDefinition, isDeleted, isTemplate, site: where });
      if (!node.record || !isDeclaredInClass(node) || isForbidden(node)) return;
      const partners = allocationFunctions(node.record, partnerOf(operator));
      const hasPartner = isTemplate ? partners.length > 0 : forms.some((form) => offersForm(partners, form));
      if (!hasPartner) report(node, messages.alone(operator, forms));
    },
  }),
  conclude({ program, facts, language, report, messages }) {
    if (!program.isComplete) return;
    const hasPartner = ({ operator, forms }: GlobalOperator): boolean =>
      facts.some(
        (other) =>
          other.operator === partnerOf(operator) &&
          (other.isTemplate || other.forms.some((form) => forms.includes(form))),
      );
    const alone = facts.filter((each) => !each.isDeleted && !hasPartner(each));
    reportClaims({
      facts: alone.map((each) => ({ ...each, language, message: messages.alone(each.operator, each.forms) })),
      language,
      report,
    });
  },
});
