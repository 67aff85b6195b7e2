import { type Suspect, effectNotes, sideEffects, suspectsOf } from '../../analysis/effects/side-effects.js';
import type { Site } from '../../model/finding.js';
import type { Type } from '../../model/types.js';
import { defineRule, factsOf } from '../rule.js';

function isVariablySized(type: Type): boolean {
  return type.kind === 'array' && (type.bound === 'variable' || isVariablySized(type.element));
}

export default defineRule({
  id: 'R3.6.3',
  title: { en: 'No side effects in the operand of `sizeof`', ja: '`sizeof` のオペランドに副作用のある式を書かない' },
  why: {
    en: '`sizeof` only looks at the type of its operand and does not evaluate it. An increment, assignment or call written there never happens, although it reads as if it did.',
    ja: '`sizeof` はオペランドの型を調べるだけで、式を評価しません。そこに書いたインクリメント、代入、関数呼び出しは、実行されるように見えて実際には実行されません。',
  },
  limits: {
    en: 'A call counts only if it is shown, in any file, to have a side effect. Reading a volatile object is left alone.',
    ja: '呼び出しは、副作用があると（どのファイルであれ）確認できた場合だけ報告します。volatile オブジェクトの読み出しは対象外です。',
  },
  examples: [
    {
      bad: `unsigned long consume(const short *&cursor) {
  return sizeof(*cursor++);
}
`,
      good: `unsigned long consume(const short *&cursor) {
  ++cursor;
  return sizeof(*cursor);
}
`,
    },
  ],
  related: ['R3.6.2', 'M1.8.1'],
  subject: 'types',
  needs: [sideEffects],
  facts: factsOf<{ readonly site: Site; readonly suspects: readonly Suspect[]; readonly mayHappen: boolean }>(),
  messages: {
    neverHappens: {
      en: "the operand of 'sizeof' is not evaluated, so its side effect never happens; move it to a statement of its own",
      ja: "'sizeof' のオペランドは評価されないため、この副作用は起こりません。別の文に分けてください",
    },
    mayHappen: {
      en: "'sizeof' of a variable-length array may or may not carry out this side effect; move it to a statement of its own",
      ja: "可変長配列に対する 'sizeof' では、この副作用が起こることも起こらないこともあります。別の文に分けてください",
    },
  },
  c: {
    limits: {
      en: 'The size of an array type counts too, though with a variable-length array the effect may happen. A call counts only if it is shown, in any file, to have a side effect. Reading a volatile object is left alone.',
      ja: '配列型の要素数に書いた式も対象です。ただし可変長配列では、副作用が実際に起こることもあります。呼び出しは、副作用があると（どのファイルであれ）確認できた場合だけ報告します。volatile オブジェクトの読み出しは対象外です。',
    },
    examples: [
      {
        bad: `unsigned long consume(const short **cursor) {
  return sizeof(*(*cursor)++);
}
`,
        good: `unsigned long consume(const short **cursor) {
  ++*cursor;
  return sizeof(**cursor);
}
`,
      },
    ],
  },
  check: ({ record, site }) => ({
    query(node) {
      if (node.operator !== 'sizeof') return;
      const { operand, children } = node;
      const sizes = children.flatMap((part) =>
        part.kind === 'typeOperand' && part.isVariableBound ? part.operand : [],
      );
      const suspects = (operand ? [operand] : sizes).flatMap(suspectsOf).filter(({ kind }) => kind !== 'read');
      const where = suspects.length > 0 && site(node);
      if (where) record({ site: where, suspects, mayHappen: !operand || isVariablySized(operand.type) });
    },
  }),
  conclude({ program, facts, report, messages }) {
    for (const { site, suspects, mayHappen } of facts) {
      const effect = program.linked(sideEffects).firstOf(suspects);
      if (effect) report(site, mayHappen ? messages.mayHappen : messages.neverHappens, { notes: effectNotes(effect) });
    }
  },
});
