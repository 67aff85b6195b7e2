import { siteIn } from '../../analysis/linking/call-graph.js';
import { type Candidate, atDefinitions, candidateOf } from '../../analysis/linking/candidates.js';
import { firstOfBitFieldRun } from '../../analysis/recording/designation.js';
import { TOO_MANY_WAYS, isOnRegister, raceNotes, races } from '../../analysis/concurrency/races.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R3.11.2',
  title: {
    en: 'Concurrent contexts do not share bit-fields of one memory location',
    ja: '同じメモリ位置にあるビットフィールドを、並行に動く処理の間で共有しない',
  },
  why: {
    en: 'Writing a bit-field reads, changes and writes back the whole unit that holds it and its neighbours. If another context changes a neighbour in between, that change is lost, although the two never name the same member.',
    ja: 'ビットフィールドへの書き込みは、隣接するフィールドを含む記憶単位全体を読み出し、変更して書き戻します。その間に別の処理が隣のフィールドを変更すると、同じメンバには触れていないのにその変更が失われます。',
  },
  limits: {
    en: 'Contexts and locks are those of R3.11.1. Bit-fields parted by a field of width zero or by a plain member are separate, and so are those of different objects. Objects on the heap that no one variable leads to, and code that no context is seen to reach, are not checked.',
    ja: 'コンテキストとロックの扱いは R3.11.1 と同じです。幅 0 のフィールドや通常のメンバで区切られたビットフィールドや、別のオブジェクトのビットフィールドは、別々のものとして扱います。1 つの変数からたどれないヒープ上のオブジェクトと、どのコンテキストからも到達を確認できないコードは検査しません。',
  },
  examples: [
    {
      bad: `struct Status {
  unsigned received : 1;
  unsigned ledOn : 1;
};
volatile Status status;

extern "C" void USART1_IRQHandler() { status.received = 1U; }

int main() {
  status.ledOn = 1U;
  return 0;
}
`,
      good: `struct Status {
  unsigned received : 1;
  unsigned : 0;
  unsigned ledOn : 1;
};
volatile Status status;

extern "C" void USART1_IRQHandler() { status.received = 1U; }

int main() {
  status.ledOn = 1U;
  return 0;
}
`,
    },
  ],
  related: ['R3.11.1'],
  subject: 'types',
  needs: [races],
  facts: factsOf<Candidate>(),
  messages: {
    shared: (name: string) => ({
      en: `the memory location of bit-field '${name}' is shared by concurrent contexts without a common lock; part the fields with ': 0', or lock every use`,
      ja: `ビットフィールド '${name}' のあるメモリ位置を、並行に動く処理が共通のロックなしで共有しています。': 0' でフィールドを区切るか、すべての使用箇所をロックで保護してください`,
    }),
    register: (name: string) => ({
      en: `the register that holds bit-field '${name}' is shared by concurrent contexts without a common lock; lock every use, or change its bits by instructions that cannot be interrupted`,
      ja: `ビットフィールド '${name}' のあるレジスタを、並行に動く処理が共通のロックなしで共有しています。すべての使用箇所をロックで保護するか、割込みの入らない命令でビットを操作してください`,
    }),
  },
  c: {
    examples: [
      {
        bad: `struct Status {
  unsigned received : 1;
  unsigned ledOn : 1;
};
volatile struct Status status;

void USART1_IRQHandler(void) { status.received = 1U; }

int main(void) {
  status.ledOn = 1U;
  return 0;
}
`,
        good: `struct Status {
  unsigned received : 1;
  unsigned : 0;
  unsigned ledOn : 1;
};
volatile struct Status status;

void USART1_IRQHandler(void) { status.received = 1U; }

int main(void) {
  status.ledOn = 1U;
  return 0;
}
`,
      },
    ],
  },
  check: ({ record, site }) => ({
    field(field) {
      const beginsLocation = field.isBitField && field.name !== '' && firstOfBitFieldRun(field) === field;
      const candidate = beginsLocation && candidateOf(field, site(field));
      if (candidate) record(candidate);
    },
  }),
  conclude({ program, facts, report, giveUp, messages }) {
    if (facts.length === 0) return;
    const linked = program.linked(races);
    for (const { id, name, site } of atDefinitions(facts)) {
      const race = linked.onBitFields(id);
      if (race)
        report(site, (isOnRegister(race) ? messages.register : messages.shared)(name), { notes: raceNotes(race) });
    }
    for (const vertex of linked.cutShort) giveUp(siteIn(vertex), TOO_MANY_WAYS);
  },
});
