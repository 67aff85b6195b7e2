import { verdicts } from '../../analysis/execution/verdicts.js';
import { shiftedType } from '../../analysis/expressions/promotion.js';
import { operandsOfOperator } from '../../analysis/interpreter/operations.js';
import { between, describeRange, highest, isSubset, lowest, overlaps } from '../../analysis/domains/range.js';
import { reachesBothEnds } from '../../analysis/interpreter/induction.js';
import type { Expression } from '../../model/expressions.js';
import { valueOf } from '../reporting/values.js';
import { settle, type Suspect, suspect } from '../reporting/faults.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R2.5.4',
  title: {
    en: 'Shift by at least zero and by less than the width of the left operand',
    ja: 'シフト量は 0 以上、左オペランドのビット幅未満にする',
  },
  why: {
    en: 'A count outside that range has no defined result, and processors do differ: some give zero, others use only the low bits of the count. Shifting a narrow operand past its own width relies on a promotion to `int`, whose width changes with the target.',
    ja: 'この範囲を外れたシフトは未定義の動作で、0 になるプロセッサもあれば、シフト量の下位ビットだけを使うプロセッサもあります。狭い型の値をその幅以上にシフトするコードは `int` への整数拡張に頼っており、`int` の幅はターゲットによって変わります。',
  },
  limits: {
    en: "The width is that of the left operand as it is typed, before promotion. A count is reported when the code's own values show it to be out of range: through variables, tables, loops and calls in any file, or because a test lets the width itself through. Unknown counts and overloaded operators are let be.",
    ja: '幅は、整数拡張される前の左オペランドの型で判定します。変数、テーブル、ループ、ほかのファイルを含む関数呼び出しをたどって範囲外と示せるシフト量と、条件判定が幅と同じ値を通してしまうシフト量を報告します。不明なシフト量と多重定義された演算子は対象外です。',
  },
  examples: [
    {
      bad: `#include <stdint.h>

uint32_t deviceId(uint8_t family, uint16_t serial) { return (family << 16) | serial; }
`,
      good: `#include <stdint.h>

uint32_t deviceId(uint8_t family, uint16_t serial) { return (static_cast<uint32_t>(family) << 16) | serial; }
`,
    },
  ],
  related: ['R2.5.3'],
  subject: 'types',
  c: {
    limits: {
      en: "The width is that of the left operand as it is typed, before promotion. A count is reported when the code's own values show it to be out of range: through variables, tables, loops and calls in any file, or because a test lets the width itself through. Unknown counts are let be.",
      ja: '幅は、整数拡張される前の左オペランドの型で判定します。変数、テーブル、ループ、ほかのファイルを含む関数呼び出しをたどって範囲外と示せるシフト量と、条件判定が幅と同じ値を通してしまうシフト量を報告します。不明なシフト量は対象外です。',
    },
    examples: [
      {
        bad: `#include <stdint.h>

uint32_t deviceId(uint8_t family, uint16_t serial) { return (family << 16) | serial; }
`,
        good: `#include <stdint.h>

uint32_t deviceId(uint8_t family, uint16_t serial) { return ((uint32_t)family << 16) | serial; }
`,
      },
    ],
  },
  messages: {
    negative: (count: string) => ({
      en: `shift by a negative count (${count}); shift the other way by a positive one`,
      ja: `シフト量が負（${count}）です。逆向きに正の量でシフトしてください`,
    }),
    tooFar: (count: string, type: string, width: number) => ({
      en: `shift by ${count}, but '${type}' has only ${width} bits; cast the left operand to a wider type, or shift less`,
      ja: `シフト量は ${count} ですが、'${type}' の幅は ${width} ビットです。左オペランドを広い型にキャストするか、シフト量を減らしてください`,
    }),
  },
  facts: factsOf<Suspect>(),
  findsDefects: true,
  needs: [verdicts],
  check(context) {
    function checkShift(node: Expression): void {
      const [left, count] = operandsOfOperator(node, '<<', '>>') ?? [];
      if (!left || !count) return;
      const type = shiftedType(left);
      if (type.size === undefined || !['integer', 'enum', 'bool'].includes(type.kind)) return;
      const width = type.kind === 'integer' ? type.bits : type.size * 8;
      const allowed = between(0n, BigInt(width - 1));
      if (typeof count.constant === 'bigint' && count.constant >= 0n && count.constant < width) return;
      const value = valueOf(context, count);
      if (!value || value.isAssumed || isSubset(value.range, allowed)) return;
      const { range } = value;
      const isAlways = !overlaps(range, allowed);
      if (!isAlways && !reachesBothEnds(count)) return;
      const isNegative = isAlways ? highest(range) < 0n : lowest(range) < 0n;
      const shown = isAlways ? describeRange(range, '…') : String(isNegative ? lowest(range) : highest(range));
      const { negative, tooFar } = context.messages;
      suspect(context, node, isNegative ? negative(shown) : tooFar(shown, type.spelling, width), {});
    }
    return { binary: checkShift, assignment: checkShift };
  },
  conclude(context) {
    const { negative, tooFar } = context.messages;
    settle(context, context.facts, {
      kinds: ['count'],
      messageOf: ({ breach: { value, type, width } }, suspected) =>
        suspected ?? (value < 0n ? negative(String(value)) : tooFar(String(value), type, width)),
    });
  },
});
