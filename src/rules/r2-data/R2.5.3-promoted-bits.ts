import { consumer, unconverted } from '../../analysis/ast/operands.js';
import { exactly, isSubset } from '../../analysis/domains/range.js';
import { domainOf } from '../../analysis/domains/scalars.js';
import type { Binary, Expression, Unary } from '../../model/expressions.js';
import type { IntegerType, Type } from '../../model/types.js';
import { valueOf } from '../reporting/values.js';
import { defineRule } from '../rule.js';

/** In a template, `T(~x)` reads as a constructor call. */
function isCastAtOnce(result: Expression): boolean {
  const user = consumer(result);
  return user?.kind === 'cast' || (user?.kind === 'construct' && user.type.isDependent);
}

/** `flags & ~FLAG`: the other operand has no bits above the constant's type, so those that `~` sets are dropped. */
function clearsConstantBits(complement: Unary, { bits }: IntegerType): boolean {
  const user = consumer(complement);
  const operands =
    user?.kind === 'binary' && user.operator === '&'
      ? [user.left, user.right]
      : user?.kind === 'assignment' && user.operator === '&='
        ? [user.target]
        : [];
  const isNarrow = ({ type }: Expression): boolean => type.kind === 'integer' && !type.isSigned && type.bits <= bits;
  return complement.constant !== undefined && operands.map(unconverted).some(isNarrow);
}

export default defineRule({
  id: 'R2.5.3',
  title: {
    en: 'Cast the result of `~` or `<<` on a small unsigned type',
    ja: '小さな符号なし型への `~` と `<<` は、結果をキャストする',
  },
  why: {
    en: 'The operand is promoted to `int` first, so the result has bits above those of its type: `~` of the byte 0x0F is -16, not 0xF0. A later comparison or right shift brings those bits into play.',
    ja: 'オペランドは先に `int` へ拡張されるため、結果には元の型にない上位ビットが残ります。1 バイトの 0x0F の `~` は 0xF0 ではなく -16 です。その後の比較や右シフトで、このビットが影響します。',
  },
  limits: {
    en: 'Left alone are `<<=`, a shift whose result is shown to fit the type, as in `(uint16_t)byte << 8`, a constant mask that clears bits of a value no wider than itself, as in `byte &= ~FLAG`, and an operand that is itself the result of an operation, since that is already an `int`.',
    ja: '`<<=` と、`(uint16_t)byte << 8` のように結果が元の型に収まると示せるシフト、および `byte &= ~FLAG` のように同じ幅以下の値のビットを落とす定数マスクは対象外です。オペランドが別の演算の結果である場合も、すでに `int` であるため対象外です。',
  },
  examples: [
    {
      bad: `#include <stdint.h>

bool isIntact(uint8_t value, uint8_t complement)
{
    return ~value == complement;
}`,
      good: `#include <stdint.h>

bool isIntact(uint8_t value, uint8_t complement)
{
    return static_cast<uint8_t>(~value) == complement;
}`,
    },
  ],
  related: ['R2.5.4', 'R2.6.2'],
  subject: 'types',
  messages: {
    promoted: (operator: string, type: string) => ({
      en: `'${operator}' works on '${type}' after promotion and can set bits that it does not have; cast the result at once`,
      ja: `'${type}' への '${operator}' は整数拡張の後に行われるため、元の型にないビットが立つことがあります。結果をすぐにキャストしてください`,
    }),
  },
  c: {
    examples: [
      {
        bad: `#include <stdint.h>

int isIntact(uint8_t value, uint8_t complement)
{
    return ~value == complement;
}`,
        good: `#include <stdint.h>

int isIntact(uint8_t value, uint8_t complement)
{
    return (uint8_t)~value == complement;
}`,
      },
    ],
  },
  check(context) {
    const { report, messages } = context;
    function staysWithin(shift: Binary, type: Type): boolean {
      const { constant } = shift;
      const range = typeof constant === 'bigint' ? exactly(constant) : valueOf(context, shift)?.range;
      return range !== undefined && isSubset(range, domainOf(type).limits);
    }
    function judge(node: Unary | Binary, operand: Expression): void {
      const { type } = unconverted(operand);
      const isSmall = type.kind === 'integer' && (type.name === 'unsigned char' || type.name === 'unsigned short');
      if (!isSmall || node.type.isDependent || isCastAtOnce(node)) return;
      const isHarmless = node.kind === 'unary' ? clearsConstantBits(node, type) : staysWithin(node, type);
      if (!isHarmless) report(node, messages.promoted(node.operator, type.spelling));
    }
    return {
      unary: (node) => node.operator === '~' && judge(node, node.operand),
      binary: (node) => node.operator === '<<' && judge(node, node.left),
    };
  },
});
