import { unconverted } from '../../analysis/ast/operands.js';
import { isLogical } from '../../analysis/ast/operators.js';
import { type Suspect, effectNotes, sideEffects, suspectsOf } from '../../analysis/effects/side-effects.js';
import { isUnevaluated } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import type { Site } from '../../model/finding.js';
import { defineRule, factsOf } from '../rule.js';

/** In `a && (b || c)`, `c` is the inner operator's to report. */
function firstEvaluated(operand: Expression): Expression {
  let first = unconverted(operand);
  while (isLogical(first)) first = unconverted(first.left);
  return first;
}

export default defineRule({
  id: 'M1.8.1',
  title: {
    en: 'No side effects in the right operand of `&&` or `||`',
    ja: '`&&` と `||` の右オペランドに副作用のある式を書かない',
  },
  why: {
    en: 'The right operand is evaluated only for some values of the left one. A reader easily takes its side effect to happen every time, and a later change to the left operand silently changes when it does.',
    ja: '右オペランドは、左オペランドの値によっては評価されません。読む人はその副作用が毎回起こると思い込みやすく、後で左オペランドを変更すると、副作用の起こる条件が気づかないうちに変わります。',
  },
  limits: {
    en: 'Assignments, `++`, `--` and volatile reads count. A call counts only if it is shown, in any file, to change something outside itself, access a volatile object, or do input or output. A `const` function that writes only its own `mutable` members, operands of `sizeof` and overloaded `&&` and `||` are left alone.',
    ja: '代入、`++`、`--`、volatile の読み出しを副作用とみなします。呼び出しは、関数の外の状態の変更、volatile オブジェクトへのアクセス、入出力のいずれかを行うと（どのファイルであれ）確認できた場合だけ報告します。自身の `mutable` メンバだけを書き換える `const` メンバ関数、`sizeof` のオペランド、多重定義された `&&`、`||` は対象外です。',
  },
  examples: [
    {
      bad: `bool debounce(bool pressed, unsigned &samples) {
  return pressed && (++samples > 5U);
}
`,
      good: `bool debounce(bool pressed, unsigned &samples) {
  if (pressed) {
    ++samples;
  }
  return pressed && (samples > 5U);
}
`,
    },
  ],
  related: ['R3.6.1', 'R3.6.2'],
  subject: 'types',
  needs: [sideEffects],
  facts: factsOf<{ readonly site: Site; readonly operator: string; readonly suspects: readonly Suspect[] }>(),
  messages: {
    conditional: (operator: string) => ({
      en: `the right operand of '${operator}' has a side effect that happens only sometimes; move it to a statement of its own`,
      ja: `'${operator}' の右オペランドに副作用があり、実行されない場合があります。別の文に分けてください`,
    }),
  },
  c: {
    limits: {
      en: 'Assignments, `++`, `--` and volatile reads count. A call counts only if it is shown, in any file, to change something outside itself, access a volatile object, or do input or output. Operands of `sizeof` are left alone.',
      ja: '代入、`++`、`--`、volatile の読み出しを副作用とみなします。呼び出しは、関数の外の状態の変更、volatile オブジェクトへのアクセス、入出力のいずれかを行うと（どのファイルであれ）確認できた場合だけ報告します。`sizeof` のオペランドは対象外です。',
    },
    examples: [
      {
        bad: `int debounce(int level, unsigned *samples) {
  return (level != 0) && (++*samples > 5U);
}
`,
        good: `int debounce(int level, unsigned *samples) {
  if (level != 0) {
    ++*samples;
  }
  return (level != 0) && (*samples > 5U);
}
`,
      },
    ],
  },
  check: ({ record, site }) => ({
    binary(node) {
      if (!isLogical(node)) return;
      const operand = firstEvaluated(node.right);
      const suspects = suspectsOf(operand);
      const whole = suspects.length > 0 && !isUnevaluated(node) && site(node);
      // The operand may be a vendor's register macro, which the project has still put here.
      if (whole) record({ site: site(operand) ?? whole, operator: node.operator, suspects });
    },
  }),
  conclude({ program, facts, report, messages }) {
    for (const { site, operator, suspects } of facts) {
      const effect = program.linked(sideEffects).firstOf(suspects);
      if (effect) report(site, messages.conditional(operator), { notes: effectNotes(effect) });
    }
  },
});
