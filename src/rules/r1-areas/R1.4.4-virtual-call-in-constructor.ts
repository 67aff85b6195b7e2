import { overridden } from '../../analysis/ast/records.js';
import {
  type Candidate,
  candidateOf,
  callsMembersOfUnfinishedObject,
  siteOfChain,
  vertexOf,
} from '../../analysis/linking/candidates.js';
import { type Id, idOf } from '../../analysis/ast/ids.js';
import { virtualCallsOf } from '../../analysis/effects/lifecycle.js';
import { members } from '../../analysis/effects/members.js';
import { notesAlong } from '../../analysis/linking/call-chains.js';
import type { RecordDecl } from '../../model/declarations.js';
import { defineRule, factsOf } from '../rule.js';

/** The functions of bases for which the class has the last word, so that a call reaches the same one at any time. */
function finallyOverridden({ methods }: RecordDecl): readonly Id[] {
  return methods.filter(({ isFinal }) => isFinal).flatMap((method) => [...overridden(method)].map(idOf));
}

export default defineRule({
  id: 'R1.4.4',
  title: {
    en: 'Do not call virtual functions from a constructor or destructor',
    ja: 'コンストラクタやデストラクタから仮想関数を呼び出さない',
  },
  why: {
    en: "While a constructor or destructor runs, the object is of that function's own class. A virtual call does not reach the override in a derived class, and ends the program if the function is pure.",
    ja: 'コンストラクタやデストラクタの実行中、オブジェクトはその関数が属するクラスの型として振る舞います。仮想関数を呼んでも派生クラスのオーバーライドは実行されず、純粋仮想関数ならプログラムが異常終了します。',
  },
  limits: {
    en: 'Calls through non-virtual members are followed to any depth and across files. Qualified calls, calls on other objects, and `final` classes and functions are left alone. A call made by a free function that is handed `this` is not seen.',
    ja: '非仮想メンバ関数を経由する呼び出しは、深さやファイルを問わず追跡します。修飾名による呼び出し、ほかのオブジェクトに対する呼び出し、`final` のクラスと関数は対象外です。`this` を受け取った非メンバ関数が行う呼び出しは検出できません。',
  },
  examples: [
    {
      bad: `class Display {
public:
  Display() { clear(); }
  virtual ~Display() = default;
  virtual void clear();
};
`,
      good: `class Display {
public:
  virtual ~Display() = default;
  void open() { clear(); }
  virtual void clear();
};
`,
    },
  ],
  related: ['R1.4.3'],
  subject: 'types',
  needs: [members],
  facts: factsOf<Candidate & { readonly settled: readonly Id[] }>(),
  messages: {
    virtualCall: (callee: string, caller: string) => ({
      en: `virtual function '${callee}' is called while '${caller}' runs, so no override in a derived class is used; call it on the complete object, or qualify its name`,
      ja: `'${caller}' の実行中に仮想関数 '${callee}' を呼び出しても、派生クラスのオーバーライドは使われません。完成したオブジェクトに対して呼び出すか、名前を修飾してください`,
    }),
    calledHere: (callee: string) => ({
      en: `virtual function '${callee}' is called here`,
      ja: `ここで仮想関数 '${callee}' を呼び出しています`,
    }),
  },
  check: ({ record, site }) => ({
    function(fn) {
      if (!callsMembersOfUnfinishedObject(fn) || !fn.record || fn.record.isFinal) return;
      const candidate = candidateOf(fn, site(fn));
      if (candidate) record({ ...candidate, settled: finallyOverridden(fn.record) });
    },
  }),
  conclude({ program, facts, report, messages }) {
    for (const candidate of facts) {
      const linked = program.linked(members);
      const fn = vertexOf(candidate, linked.graph)?.summary;
      if (!fn) continue;
      for (const calls of virtualCallsOf(fn, linked)) {
        const call = calls.find(({ cause }) => !candidate.settled.includes(cause.callee));
        if (!call) continue;
        const callee = call.cause.name ?? '';
        const notes = call.next ? notesAlong(call, messages.calledHere(callee)) : [];
        report(siteOfChain(candidate, fn, call), messages.virtualCall(callee, candidate.name), { notes });
      }
    }
  },
});
