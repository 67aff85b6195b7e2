import { type Candidate, candidateOf, vertexOf } from '../../analysis/linking/candidates.js';
import { escapeNotes, exceptions } from '../../analysis/effects/exceptions.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R3.8.5',
  title: { en: 'No exception leaves a destructor', ja: 'デストラクタの外へ例外を出さない' },
  why: {
    en: 'Destructors run while another exception unwinds the stack, and are `noexcept` by default since C++11. In either case an exception that leaves one ends the program at once.',
    ja: 'デストラクタは別の例外によるスタックの巻き戻し中にも実行され、C++11 以降は既定で `noexcept` です。どちらの場合も、デストラクタから例外が出るとプログラムは直ちに終了します。',
  },
  limits: {
    en: 'Calls are followed across files and through virtual functions, and handlers are matched through the class hierarchy. A function without a visible body is not shown to throw, apart from standard functions such as `at` and `stoi`. Running out of memory is not counted.',
    ja: '呼び出しはファイルや仮想関数をまたいで追跡し、ハンドラはクラス階層に沿って照合します。本体の見えない関数は、`at` や `stoi` などの標準関数を除き、例外を送出するとはみなしません。メモリ不足は数えません。',
  },
  examples: [
    {
      bad: `struct WriteFailed {};
bool programPage();

class Journal {
public:
  ~Journal() { commit(); }
  void commit() {
    if (!programPage()) {
      throw WriteFailed();
    }
  }
};
`,
      good: `struct WriteFailed {};
bool programPage();
void raiseAlarm();

class Journal {
public:
  ~Journal() {
    try {
      commit();
    } catch (const WriteFailed &) {
      raiseAlarm();
    }
  }
  void commit() {
    if (!programPage()) {
      throw WriteFailed();
    }
  }
};
`,
    },
  ],
  related: ['R3.8.9'],
  subject: 'types',
  needs: [exceptions],
  facts: factsOf<Candidate>(),
  messages: {
    escapes: (name: string) => ({
      en: `an exception can leave destructor '${name}'; catch it inside the destructor`,
      ja: `デストラクタ '${name}' から例外が出る可能性があります。デストラクタの中で捕捉してください`,
    }),
  },
  check: ({ unit, record, site }) => ({
    function(fn) {
      const candidate = unit.hasExceptions && fn.role === 'destructor' && fn.body && candidateOf(fn, site(fn));
      if (candidate) record(candidate);
    },
  }),
  conclude({ program, facts, report, messages }) {
    for (const candidate of facts) {
      const linked = program.linked(exceptions);
      const escape = linked.leaving(vertexOf(candidate, linked.graph));
      if (escape) report(candidate.site, messages.escapes(candidate.name), { notes: escapeNotes(escape) });
    }
  },
});
