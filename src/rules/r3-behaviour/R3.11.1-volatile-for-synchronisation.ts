import { siteIn } from '../../analysis/linking/call-graph.js';
import { type Candidate, atDefinitions, candidateOf } from '../../analysis/linking/candidates.js';
import { TOO_MANY_WAYS, raceNotes, races } from '../../analysis/concurrency/races.js';
import { elementOf, hasAlias } from '../../analysis/ast/types.js';
import { isRegisterBlock } from '../../analysis/text/vendor-declarations.js';
import type { FieldDecl, VariableDecl } from '../../model/declarations.js';
import { libraryClassName } from '../../analysis/library/table.js';
import { hasFeature } from '../../model/features.js';
import type { Type } from '../../model/types.js';
import { defineRule, factsOf } from '../rule.js';

function isMadeForSharing(type: Type): boolean {
  return (
    type.isAtomic ||
    hasAlias(type, (name) => name === 'sig_atomic_t') ||
    (libraryClassName(type)?.startsWith('atomic') ?? false)
  );
}

export default defineRule({
  id: 'R3.11.1',
  title: {
    en: 'Do not rely on `volatile` to share data between concurrent contexts',
    ja: '並行に動く処理の間でデータを共有するのに `volatile` に頼らない',
  },
  why: {
    en: '`volatile` makes each access happen, but makes none of them indivisible or ordered with other data. A counter can lose an update, and a value wider than the bus can be read half old and half new.',
    ja: '`volatile` はアクセスが省略されないことを保証するだけで、不可分性もほかのデータとの順序も保証しません。カウンタの更新が失われたり、バス幅より大きい値が新旧半分ずつの状態で読まれたりします。',
  },
  limits: {
    en: 'Contexts are `main`, threads, tasks, signal and interrupt handlers, and those in `concurrentEntryPoints`. Left alone are `sig_atomic_t`, registers at constant addresses or in a section of their own, uses under a common lock or with interrupts masked, and uses before a thread starts or after it is joined. Objects on the heap that no one variable leads to, and code that no context is seen to reach, are not checked.',
    ja: 'コンテキストとみなすのは、`main`、スレッド、タスク、シグナルハンドラ、割込みハンドラ、`concurrentEntryPoints` に挙げた関数です。`sig_atomic_t`、固定アドレスや専用のセクションに置かれたレジスタ、共通のロックの下や割込み禁止中での使用、スレッドの開始前や join 後の使用は対象外です。1 つの変数からたどれないヒープ上のオブジェクトと、どのコンテキストからも到達を確認できないコードは検査しません。',
  },
  examples: [
    {
      bad: `volatile unsigned edges = 0U;

extern "C" void EXTI0_IRQHandler() { edges = edges + 1U; }

int main() {
  while (edges < 100U) {
  }
  return 0;
}
`,
      good: `#include <atomic>

std::atomic<unsigned> edges{0U};

extern "C" void EXTI0_IRQHandler() { ++edges; }

int main() {
  while (edges < 100U) {
  }
  return 0;
}
`,
    },
  ],
  related: ['R3.11.2', 'M1.11.2'],
  subject: 'types',
  needs: [races],
  facts: factsOf<Candidate & { readonly isRegister?: true }>(),
  messages: {
    shared: (name: string) => ({
      en: `volatile '${name}' is shared by concurrent contexts without a common lock; make it 'std::atomic', or lock every use`,
      ja: `volatile の '${name}' を、並行に動く処理が共通のロックなしで共有しています。'std::atomic' にするか、すべての使用箇所をロックで保護してください`,
    }),
    unlocked: (name: string) => ({
      en: `volatile '${name}' is shared by concurrent contexts without a common lock; hold a mutex or mask interrupts at every use`,
      ja: `volatile の '${name}' を、並行に動く処理が共通のロックなしで共有しています。すべての使用箇所を、ミューテックスか割込み禁止で保護してください`,
    }),
  },
  c: {
    examples: [
      {
        bad: `volatile unsigned edges = 0U;

void EXTI0_IRQHandler(void) { edges = edges + 1U; }

int main(void) {
  while (edges < 100U) {
  }
  return 0;
}
`,
        good: `void vPortEnterCritical(void);
void vPortExitCritical(void);

volatile unsigned edges = 0U;

void EXTI0_IRQHandler(void) { edges = edges + 1U; }

int main(void) {
  unsigned seen;
  do {
    vPortEnterCritical();
    seen = edges;
    vPortExitCritical();
  } while (seen < 100U);
  return 0;
}
`,
      },
    ],
    messages: {
      shared: (name: string) => ({
        en: `volatile '${name}' is shared by concurrent contexts without a common lock; hold a mutex or mask interrupts at every use, or make it '_Atomic'`,
        ja: `volatile の '${name}' を、並行に動く処理が共通のロックなしで共有しています。すべての使用箇所をミューテックスか割込み禁止で保護するか、'_Atomic' にしてください`,
      }),
    },
  },
  check({ record, site }) {
    function examine(declaration: VariableDecl | FieldDecl): void {
      const { type } = declaration;
      const isOwnToThread = declaration.kind === 'variable' && declaration.duration === 'thread';
      if (!type.isVolatile || isOwnToThread || isMadeForSharing(elementOf(type))) return;
      const candidate = candidateOf(declaration, site(declaration));
      const isRegister =
        declaration.kind === 'variable' && declaration.role === 'global' && isRegisterBlock(declaration);
      if (candidate) record(isRegister ? { ...candidate, isRegister } : candidate);
    }
    return { variable: examine, field: examine };
  },
  conclude({ program, language, standard, facts, report, giveUp, messages }) {
    if (facts.length === 0) return;
    const linked = program.linked(races);
    const message = hasFeature({ language, standard }, 'atomics') ? messages.shared : messages.unlocked;
    for (const { id, name, site, isRegister } of atDefinitions(facts)) {
      const race = !isRegister && linked.onVolatile(id);
      if (race) report(site, message(name), { notes: raceNotes(race) });
    }
    for (const vertex of linked.cutShort) giveUp(siteIn(vertex), TOO_MANY_WAYS);
  },
});
