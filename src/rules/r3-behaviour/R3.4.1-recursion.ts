import { type Edge, locationIn, siteIn } from '../../analysis/linking/call-graph.js';
import { recursion } from '../../analysis/linking/recursion.js';
import { abridged, callNote } from '../../analysis/linking/call-chains.js';
import type { Note } from '../../model/finding.js';
import type { Text } from '../../model/text.js';
import { defineRule } from '../rule.js';

function describeCall(via: 'virtual' | 'pointer' | undefined, callee: string | undefined): Text {
  if (via === 'virtual') {
    return {
      en: `this virtual call may reach '${callee}'`,
      ja: `この仮想呼び出しは '${callee}' に達する可能性があります`,
    };
  }
  if (via === 'pointer') {
    return {
      en: `this indirect call may reach '${callee}'`,
      ja: `この間接呼び出しは '${callee}' に達する可能性があります`,
    };
  }
  return callNote(callee);
}

function cycleNotes(edges: readonly Edge[]): readonly Note[] {
  const callees = edges.filter(({ to }) => !to.isRelay).map(({ to }) => to.summary.name);
  const calls = edges.filter(({ step }) => step);
  return abridged(
    calls.map(({ from, to, step }, index) => ({
      ...locationIn(from, step?.at),
      message: describeCall(to.isRelay ? step?.via : undefined, callees[index]),
    })),
  );
}

export default defineRule({
  id: 'R3.4.1',
  title: { en: 'No recursion, direct or indirect', ja: '直接・間接を問わず再帰呼び出しをしない' },
  why: {
    en: 'The stack that a recursive function needs depends on its input, so it cannot be worked out in advance. On a small target the overflow silently overwrites other data.',
    ja: '再帰する関数が使うスタックの量は入力によって変わるため、事前に見積もれません。メモリの小さいターゲットでは、スタックがあふれても検出されないままほかのデータを壊します。',
  },
  limits: {
    en: 'Cycles are found across files, also through destructors, smart pointers, containers, default arguments and the callbacks of standard algorithms. Each is reported once, in the last of its functions in path order. A cycle that needs a virtual call or a function pointer is a review, since the objects involved may never be linked that way. Functions without a visible body end the search.',
    ja: '循環はファイルをまたいで検出し、デストラクタ、スマートポインタ、コンテナ、デフォルト引数、標準アルゴリズムのコールバックを経由するものも含みます。循環ごとに 1 回、パス順で最後の関数に報告します。仮想呼び出しや関数ポインタを経由する循環は、実際にはそのようにつながらない可能性があるため、レビュー対象とします。本体の見えない関数の先は探索しません。',
  },
  examples: [
    {
      bad: `struct Timer {
  Timer *next;
  unsigned remaining;
};

void tickAll(Timer *timer) {
  if (timer != nullptr) {
    --timer->remaining;
    tickAll(timer->next);
  }
}
`,
      good: `struct Timer {
  Timer *next;
  unsigned remaining;
};

void tickAll(Timer *first) {
  for (Timer *timer = first; timer != nullptr; timer = timer->next) {
    --timer->remaining;
  }
}
`,
    },
  ],
  subject: 'types',
  needs: [recursion],
  messages: {
    direct: (name: string) => ({
      en: `'${name}' calls itself; use a loop instead`,
      ja: `'${name}' が自分自身を呼び出しています。ループに書き換えてください`,
    }),
    indirect: (name: string, callee: string) => ({
      en: `'${name}' calls itself through '${callee}'; break the cycle`,
      ja: `'${name}' が '${callee}' を経由して自分自身を呼び出しています。循環を断ってください`,
    }),
    possible: (name: string) => ({
      en: `'${name}' may call itself through a virtual call or a function pointer; check that it cannot`,
      ja: `'${name}' は仮想呼び出しまたは関数ポインタを経由して自分自身を呼び出す可能性があります。再帰しないことを確認してください`,
    }),
    tangled: {
      en: 'it is one of too many functions that call each other to search them all for cycles',
      ja: '互いに呼び出し合う関数が多すぎるため、循環をすべては探索できませんでした',
    },
  },
  c: {
    limits: {
      en: 'Cycles are found across files. Each is reported once, in the last of its functions in path order. A cycle that needs a function pointer is a review, since the pointer may never hold that function at that time. Functions without a visible body end the search.',
      ja: '循環はファイルをまたいで検出し、循環ごとに 1 回、パス順で最後の関数に報告します。関数ポインタを経由する循環は、その時点でポインタがその関数を指すとは限らないため、レビュー対象とします。本体の見えない関数の先は探索しません。',
    },
    examples: [
      {
        bad: `#include <stddef.h>

struct Timer {
  struct Timer *next;
  unsigned remaining;
};

void tickAll(struct Timer *timer) {
  if (timer != NULL) {
    --timer->remaining;
    tickAll(timer->next);
  }
}
`,
        good: `#include <stddef.h>

struct Timer {
  struct Timer *next;
  unsigned remaining;
};

void tickAll(struct Timer *first) {
  for (struct Timer *timer = first; timer != NULL; timer = timer->next) {
    --timer->remaining;
  }
}
`,
      },
    ],
    messages: {
      possible: (name: string) => ({
        en: `'${name}' may call itself through a function pointer; check that it cannot`,
        ja: `'${name}' は関数ポインタを経由して自分自身を呼び出す可能性があります。再帰しないことを確認してください`,
      }),
    },
  },
  conclude({ program, report, giveUp, messages }) {
    const { cycles, unsearched } = program.linked(recursion);
    for (const { edges, isCertain } of cycles) {
      const [{ from, to, step }] = edges;
      const site = siteIn(from, step?.at);
      const name = from.summary.name;
      if (!isCertain) report(site, messages.possible(name), { kind: 'review', notes: cycleNotes(edges) });
      else if (from === to) report(site, messages.direct(name));
      else report(site, messages.indirect(name, to.summary.name), { notes: cycleNotes(edges) });
    }
    for (const vertex of unsearched) giveUp(siteIn(vertex), messages.tangled);
  },
});
