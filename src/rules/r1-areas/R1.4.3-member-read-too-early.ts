import { delegates } from '../../analysis/classes/initialization.js';
import {
  callsMembersOfUnfinishedObject,
  type Candidate,
  candidateOf,
  siteOfChain,
  vertexOf,
} from '../../analysis/linking/candidates.js';
import { readsOfFreed, readsOfUnset } from '../../analysis/effects/lifecycle.js';
import { members } from '../../analysis/effects/members.js';
import { notesAlong } from '../../analysis/linking/call-chains.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R1.4.3',
  title: {
    en: 'Call member functions that read members only while those members are valid',
    ja: 'データメンバを読むメンバ関数は、そのメンバが有効な間だけ呼び出す',
  },
  why: {
    en: 'A member function is written for a finished object. Called from a constructor it may read a member that has no value yet, and called from a destructor it may follow a pointer that was just deleted. Neither is visible at the call.',
    ja: 'メンバ関数は、完成したオブジェクトを前提に書かれています。コンストラクタから呼ぶとまだ値のないメンバを読み、デストラクタから呼ぶと解放したばかりのポインタをたどるおそれがあります。どちらも呼び出し箇所を見ただけでは分かりません。',
  },
  limits: {
    en: 'Calls on `this` are followed to any depth and across files. A member counts as set once some path may have set it, its address was handed out, or a member function without a visible body was called. In a constructor, a read that depends on a test of another member is not reported. Arrays and structs count as one member.',
    ja: '`this` に対する呼び出しは、深さやファイルを問わず追跡します。いずれかの経路で設定された可能性がある場合、アドレスが渡された場合、本体の見えないメンバ関数が呼ばれた場合は、設定済みとみなします。コンストラクタでは、ほかのメンバの判定結果に依存する読み出しは報告しません。配列と構造体は 1 つのメンバとして扱います。',
  },
  examples: [
    {
      bad: `void setDivider(unsigned divider);

class Clock {
public:
  explicit Clock(unsigned divider) {
    program();
    divider_ = divider;
  }

private:
  void program() const { setDivider(divider_); }
  unsigned divider_;
};
`,
      good: `void setDivider(unsigned divider);

class Clock {
public:
  explicit Clock(unsigned divider) : divider_(divider) { program(); }

private:
  void program() const { setDivider(divider_); }
  unsigned divider_;
};
`,
    },
  ],
  related: ['R1.4.1', 'R1.4.4', 'R1.4.6'],
  subject: 'types',
  needs: [members],
  facts: factsOf<Candidate & { readonly fields?: readonly string[] }>(),
  messages: {
    unset: (callee: string, member: string) => ({
      en: `'${callee}' reads '${member}', which has no value yet; set the member before this call`,
      ja: `'${callee}' はまだ値のない '${member}' を読み出します。この呼び出しより前にメンバを設定してください`,
    }),
    freed: (callee: string, member: string) => ({
      en: `'${callee}' uses '${member}', which has already been freed; call it before freeing the member`,
      ja: `'${callee}' は解放済みの '${member}' を使用します。メンバを解放する前に呼び出してください`,
    }),
    readHere: (member: string) => ({ en: `'${member}' is read here`, ja: `ここで '${member}' を読み出しています` }),
    freedHere: (member: string) => ({ en: `'${member}' is freed here`, ja: `ここで '${member}' を解放しています` }),
  },
  check: ({ record, site }) => ({
    function(fn) {
      if (!callsMembersOfUnfinishedObject(fn) || delegates(fn) || fn.record?.tag === 'union') return;
      const candidate = candidateOf(fn, site(fn));
      const fields = fn.role === 'constructor' ? fn.record?.fields.map(({ name }) => name) : undefined;
      if (candidate) record({ ...candidate, fields });
    },
  }),
  conclude({ program, facts, report, messages }) {
    for (const candidate of facts) {
      const linked = program.linked(members);
      const fn = vertexOf(candidate, linked.graph)?.summary;
      if (!fn) continue;
      const invalid = candidate.fields ? readsOfUnset(fn, candidate.fields, linked) : readsOfFreed(fn, linked);
      for (const { member, read, freed } of invalid) {
        const message = (freed ? messages.freed : messages.unset)(read.next?.within.name ?? '', member);
        const notes = [
          ...(freed ? notesAlong(freed, messages.freedHere(member)) : []),
          ...notesAlong(read.next ?? read, messages.readHere(member)),
        ];
        report(siteOfChain(candidate, fn, read), message, { notes });
      }
    }
  },
});
