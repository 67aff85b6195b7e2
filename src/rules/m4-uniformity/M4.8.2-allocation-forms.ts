import {
  ALLOCATION_OPERATORS,
  allocationFunctions,
  isAllocationOperator,
  isForbidden,
  offersForm,
  STANDARD_FORMS,
} from '../../analysis/classes/allocation-functions.js';
import { defineRule } from '../rule.js';
import { listOf } from '../wording/lists.js';

export default defineRule({
  id: 'M4.8.2',
  title: {
    en: 'A class with its own `operator new` or `delete` has all the standard forms',
    ja: 'クラスで `operator new` や `delete` を定義するなら、標準の形式をすべて定義する',
  },
  why: {
    en: "One `operator new` in a class hides all the global ones, so `new (std::nothrow)` and placement `new` stop compiling. Arrays meanwhile still come from the general heap, past the class's pool.",
    ja: 'クラスに `operator new` が 1 つでもあるとグローバルのものはすべて隠され、`new (std::nothrow)` や配置 `new` がコンパイルできなくなります。一方、配列はクラスのプールを通らず、通常のヒープから確保されたままです。',
  },
  limits: {
    en: 'A deleted or inherited form counts as present, and a sized `operator delete` as the plain one. A class whose own operators are all deleted, or private and only declared, passes.',
    ja: '削除された形式と継承した形式は定義済みに数え、サイズ付きの `operator delete` は通常の形式として扱います。自身の演算子がすべて削除されているか、private で宣言だけされているクラスは対象外です。',
  },
  examples: [
    {
      bad: `#include <new>

struct Event {
    static void *operator new(std::size_t size);
    static void operator delete(void *block);
};`,
      good: `#include <new>

struct Event {
    static void *operator new(std::size_t size);
    static void *operator new(std::size_t size, const std::nothrow_t &) noexcept;
    static void *operator new(std::size_t size, void *place) noexcept;
    static void operator delete(void *block);
    static void operator delete(void *block, const std::nothrow_t &);
    static void operator delete(void *block, void *place);

    static void *operator new[](std::size_t) = delete;
    static void *operator new[](std::size_t, const std::nothrow_t &) = delete;
    static void *operator new[](std::size_t, void *) = delete;
    static void operator delete[](void *) = delete;
    static void operator delete[](void *, const std::nothrow_t &) = delete;
    static void operator delete[](void *, void *) = delete;
};`,
    },
  ],
  related: ['M4.8.3', 'M5.2.1'],
  subject: 'structure',
  messages: {
    incomplete: (name: string, lacking: readonly string[]) => ({
      en: `'${name}' has its own allocation functions but lacks ${listOf(lacking).en}; define or delete each standard form`,
      ja: `'${name}' は独自のメモリ確保・解放関数を持ちますが、${listOf(lacking).ja} がありません。標準の形式をすべて定義するか、削除指定してください`,
    }),
  },
  check: ({ report, messages }) => ({
    record(node) {
      if (
        !node.isDefinition ||
        !node.methods.some((method) => isAllocationOperator(method.operator) && !isForbidden(method))
      )
        return;
      const lacking = ALLOCATION_OPERATORS.flatMap((operator) => {
        const overloads = allocationFunctions(node, operator);
        return Object.entries(STANDARD_FORMS).flatMap(([label, form]) =>
          offersForm(overloads, form) ? [] : `${label} ${operator}`,
        );
      });
      if (lacking.length > 0) report(node, messages.incomplete(node.name, lacking));
    },
  }),
});
