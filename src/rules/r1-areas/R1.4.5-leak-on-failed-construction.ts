import { delegates } from '../../analysis/classes/initialization.js';
import { type Candidate, candidateOf, siteOfChain, vertexOf } from '../../analysis/linking/candidates.js';
import { escapeNotes, exceptions } from '../../analysis/effects/exceptions.js';
import { leaksOf } from '../../analysis/effects/lifecycle.js';
import { members } from '../../analysis/effects/members.js';
import { notesAlong } from '../../analysis/linking/call-chains.js';
import { elementOf } from '../../analysis/ast/types.js';
import type { FunctionDecl } from '../../model/declarations.js';
import { defineRule, factsOf } from '../rule.js';

function buildsObject(fn: FunctionDecl): boolean {
  return (fn.role === 'constructor' || fn.special === 'copyAssignment') && fn.body !== undefined && !delegates(fn);
}

function hasRawPointer({ record }: FunctionDecl): boolean {
  return record?.fields.some(({ type }) => elementOf(type).kind === 'pointer') ?? false;
}

export default defineRule({
  id: 'R1.4.5',
  title: {
    en: 'A constructor or copy assignment that fails must not leak memory',
    ja: 'コンストラクタとコピー代入は、失敗してもメモリをリークさせない',
  },
  why: {
    en: 'When an exception leaves a constructor, the destructor never runs, so memory that a raw pointer member already holds is lost. A copy assignment that stops halfway leaves the object partly old and partly new.',
    ja: 'コンストラクタから例外が出るとデストラクタは実行されず、生ポインタのメンバがすでに保持しているメモリは失われます。コピー代入が途中で止まると、オブジェクトは新旧の値が混ざった状態で残ります。',
  },
  limits: {
    en: 'Only exceptions that are shown count: a `throw` in code that can be seen, in any file, a throwing `new`, or a standard function such as `at`. Smart pointers, delegating constructors and builds without exceptions are left alone. A function that is given the member on the way out, or a scope guard that names it, is taken to release it. Memory that another function returns is not followed. Two conditions are taken to be unrelated unless both compare the same unchanged parameter with constants.',
    ja: '対象は、送出されると確認できた例外だけです（どのファイルであれ本体の見えるコードの `throw`、例外を送出する `new`、`at` などの標準関数）。スマートポインタ、委譲コンストラクタ、例外を無効にしたビルドは対象外です。例外で抜ける途中でメンバを渡される関数や、メンバを参照するスコープガードは、それを解放するものとみなします。ほかの関数が返すメモリは追跡しません。2 つの条件は、どちらも同じ変更されない引数を定数と比較している場合を除き、互いに無関係とみなします。',
  },
  examples: [
    {
      bad: `class Filter {
public:
  explicit Filter(unsigned taps) : weights_(new float[taps]), history_(new float[taps]) {}
  ~Filter() {
    delete[] weights_;
    delete[] history_;
  }

private:
  float *weights_;
  float *history_;
};
`,
      good: `class Filter {
public:
  explicit Filter(unsigned taps) : weights_(new float[taps]), history_(nullptr) {
    try {
      history_ = new float[taps];
    } catch (...) {
      delete[] weights_;
      throw;
    }
  }
  ~Filter() {
    delete[] weights_;
    delete[] history_;
  }

private:
  float *weights_;
  float *history_;
};
`,
    },
  ],
  related: ['R1.4.6', 'R3.7.1'],
  subject: 'types',
  needs: [members, exceptions],
  facts: factsOf<Candidate>(),
  messages: {
    leaked: (member: string, fn: string) => ({
      en: `the memory stored in '${member}' is not released if '${fn}' then throws; hold it in a smart pointer, or release it in a handler`,
      ja: `この後 '${fn}' が例外を送出すると、'${member}' に格納したメモリが解放されません。スマートポインタで保持するか、ハンドラで解放してください`,
    }),
    allocatedHere: { en: 'the memory is allocated here', ja: 'ここでメモリを確保しています' },
  },
  check: ({ unit, record, site }) => ({
    function(fn) {
      const mayLeak = unit.hasExceptions && buildsObject(fn) && !fn.isNoexcept && hasRawPointer(fn);
      const candidate = mayLeak && candidateOf(fn, site(fn));
      if (candidate) record(candidate);
    },
  }),
  conclude({ program, facts, report, messages }) {
    for (const candidate of facts) {
      const linked = program.linked(members);
      const fn = vertexOf(candidate, linked.graph)?.summary;
      if (!fn) continue;
      for (const { member, acquired, escape } of leaksOf(fn, linked, program.linked(exceptions))) {
        const notes = [...(acquired.next ? notesAlong(acquired, messages.allocatedHere) : []), ...escapeNotes(escape)];
        report(siteOfChain(candidate, fn, acquired), messages.leaked(member, candidate.name), { notes });
      }
    }
  },
});
