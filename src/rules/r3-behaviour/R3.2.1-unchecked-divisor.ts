import { verdicts } from '../../analysis/execution/verdicts.js';
import { divisorOf } from '../../analysis/interpreter/operations.js';
import { isUnchecked } from '../../analysis/domains/value.js';
import { isNumeric } from '../../analysis/ast/types.js';
import type { Expression } from '../../model/expressions.js';
import { quoted } from '../../analysis/text/quoting.js';
import { settle, suspect } from '../reporting/faults.js';
import { possibleZero, type Provisional } from '../reporting/values.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R3.2.1',
  title: {
    en: 'Make sure that a divisor is not zero before dividing',
    ja: '除算や剰余算の前に、除数が 0 でないことを確認する',
  },
  why: {
    en: 'Integer division by zero traps on some processors and quietly gives a wrong number on others. Floating division gives an infinity or a NaN, which then spreads through every filter and controller that it reaches.',
    ja: '整数を 0 で割ると、例外になるプロセッサもあれば、黙って誤った値を返すプロセッサもあります。浮動小数点の場合は無限大や NaN になり、その値を使うフィルタや制御演算のすべてに広がります。',
  },
  limits: {
    en: 'Of several divisions by one value on a path, the first is reported. A divisor is accepted when it is shown not to be zero: by constants, tests, early exits, assertions, tables, counted loops, variables that nothing writes, the function that returned it, all that a private member is ever given, or all the callers of an internal function. A test of a member or a global still counts after a call, unless the callee is seen to change it.',
    ja: '同じ経路で同じ値による除算が続く場合は、最初の除算だけを報告します。定数、条件判定、早期リターン、アサーション、テーブル、回数の決まったループ、どこからも書き換えられない変数、値を返した関数、private メンバに設定されるすべての値、内部関数のすべての呼び出し元から、0 でないと示せる除数は許容します。メンバやグローバル変数の判定は、呼び出した関数がそれを変更すると分かる場合を除き、呼び出しの後も有効とみなします。',
  },
  examples: [
    {
      bad: `unsigned long rpm(unsigned long periodUs) { return 60000000UL / periodUs; }\n`,
      good: `unsigned long rpm(unsigned long periodUs) {
  if (periodUs == 0UL) {
    return 0UL;
  }
  return 60000000UL / periodUs;
}
`,
    },
  ],
  related: ['R3.2.2', 'R3.3.1', 'R3.3.2'],
  subject: 'types',
  c: {
    limits: {
      en: 'Of several divisions by one value on a path, the first is reported. A divisor is accepted when it is shown not to be zero: by constants, tests, early exits, assertions, tables, counted loops, variables that nothing writes, the function that returned it, or all the callers of a `static` function. A test of a member or a global still counts after a call, unless the callee is seen to change it.',
      ja: '同じ経路で同じ値による除算が続く場合は、最初の除算だけを報告します。定数、条件判定、早期リターン、アサーション、テーブル、回数の決まったループ、どこからも書き換えられない変数、値を返した関数、`static` 関数のすべての呼び出し元から、0 でないと示せる除数は許容します。メンバやグローバル変数の判定は、呼び出した関数がそれを変更すると分かる場合を除き、呼び出しの後も有効とみなします。',
    },
  },
  messages: {
    unchecked: (divisor: string) => ({
      en: `the divisor '${divisor}' may be zero; test it first`,
      ja: `除数 '${divisor}' が 0 になるおそれがあります。先に判定してください`,
    }),
    inMacro: (use: string) => ({
      en: `a divisor in the expansion of '${use}' may be zero; test it first`,
      ja: `'${use}' の展開に含まれる除数が 0 になるおそれがあります。先に判定してください`,
    }),
    zero: (divisor: string) => ({
      en: `the divisor '${divisor}' is zero here; divide only when it is not`,
      ja: `ここでは除数 '${divisor}' が 0 です。0 でない場合にだけ除算してください`,
    }),
  },
  facts: factsOf<Provisional>(),
  findsDefects: true,
  needs: [verdicts],
  check(context) {
    function checkDivision(node: Expression): void {
      const divisor = divisorOf(node);
      if (!divisor || !isNumeric(divisor.type) || divisor.constant) return;
      const zero = possibleZero(context, node, divisor, isUnchecked);
      if (!zero) return;
      const subject = quoted(divisor);
      const isHidden = node.macro !== undefined && subject === quoted(node);
      const message = context.messages[isHidden ? 'inMacro' : zero.isAlwaysZero ? 'zero' : 'unchecked'](subject);
      suspect(context, node, message, { subject, refutation: zero.refutation, query: zero.query });
    }
    return { binary: checkDivision, assignment: checkDivision };
  },
  conclude(context) {
    const { guarantees, postconditions } = context.program.linked(verdicts);
    settle(context, context.facts, {
      kinds: ['divisor'],
      need: 'divisor',
      messageOf: ({ subject }, suspected) => suspected ?? context.messages.zero(subject),
      review: ({ refutation, query }) => !guarantees.refute(refutation) && !postconditions.show(query) && {},
    });
  },
});
