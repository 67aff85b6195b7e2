import { verdicts } from '../../analysis/execution/verdicts.js';
import { queryOf } from '../../analysis/guarantees/postconditions.js';
import type { Query } from '../../analysis/summaries/postcondition.js';
import { destinationType } from '../../analysis/ast/access.js';
import { exactResult } from '../../analysis/domains/arithmetic.js';
import { type Domain, domainOf, fieldDomain, isInteger } from '../../analysis/domains/scalars.js';
import { operandsOfOperator } from '../../analysis/interpreter/operations.js';
import {
  describeRange,
  exactly,
  isSubset,
  lowest,
  onlyValue,
  overlaps,
  type Range,
} from '../../analysis/domains/range.js';
import { referenced, unconverted } from '../../analysis/ast/operands.js';
import type { ArithmeticOperator, Assignment, Conversion, Expression } from '../../model/expressions.js';
import type { RangeFor } from '../../model/statements.js';
import type { FloatingType, Type } from '../../model/types.js';
import { quoted } from '../../analysis/text/quoting.js';
import { valueOf } from '../reporting/values.js';
import { settle, type Suspect, suspect } from '../reporting/faults.js';
import { defineRule, factsOf } from '../rule.js';

const LOSSY = new Set(['integral', 'floating', 'floatingToIntegral']);
const LARGEST_FLOATING: Readonly<Record<number, number>> = { 16: 65504, 32: 3.4028235677973366e38 };
/** Their result is no larger than the target was, however wide the other operand is. */
const CANNOT_GROW = new Set(['<<=', '>>=', '%=', '/=', '&=']);

/** Its value is assigned, initialises something, or is passed or returned; it is no mere operand. */
function isHandedOver(node: Conversion): boolean {
  const { parent } = node;
  return parent?.kind === 'assignment' ? parent.operator === '=' : destinationType(node) !== undefined;
}

function isFloatingConstantInRange(source: Expression, to: FloatingType): boolean {
  const inner = unconverted(source);
  if (inner.kind === 'conditional')
    return [inner.whenTrue, inner.whenFalse].every((arm) => isFloatingConstantInRange(arm, to));
  if (inner.type.kind !== 'floating' || inner.type.bits <= to.bits) return true;
  const { constant } = inner;
  return (
    typeof constant === 'number' &&
    (!Number.isFinite(constant) || Math.abs(constant) <= (LARGEST_FLOATING[to.bits] ?? Infinity))
  );
}

function isWholeConstantInRange({ constant }: Expression, limits: Range): boolean {
  return constant !== undefined && Number.isInteger(Number(constant)) && isSubset(exactly(BigInt(constant)), limits);
}

function isNarrowing(from: Type, to: Type): boolean {
  if (from.kind === 'floating') return to.kind === 'integer' || (to.kind === 'floating' && to.bits < from.bits);
  return from.kind === 'integer' && to.kind === 'integer' && !isSubset(domainOf(from).limits, domainOf(to).limits);
}

/** A test that spares most functions the analysis of their values. */
function mayBeKnownInteger(operand: Expression): boolean {
  const inner = unconverted(operand);
  const isUnseen = inner.kind === 'call' && !inner.target?.entity.body && !inner.target?.isConstexpr;
  return !isUnseen && isInteger(domainOf(operand.type));
}

/** The true result, if the type cannot hold it. A bit shifted into the sign makes a mask, and is no overflow. */
function overflowingResult(operator: ArithmeticOperator, left: Range, right: Range, domain: Domain): Range | undefined {
  const exact = exactResult(operator, left, right, domain);
  const overflows = operator === '<<' ? lowest(exact) >> BigInt(domain.bits) > 0n : !overlaps(exact, domain.limits);
  return overflows ? exact : undefined;
}

/** `s = s + 1`, which the rule names outright, whatever `s` holds at the time. */
function isSelfStep({ parent, operand }: Conversion): boolean {
  if (parent?.kind !== 'assignment' || operand.kind !== 'binary' || !['+', '-'].includes(operand.operator))
    return false;
  const target = referenced(parent.target);
  return target !== undefined && referenced(operand.left) === target && Boolean(operand.right.constant);
}

export default defineRule({
  id: 'R2.5.1',
  title: {
    en: 'Write a cast where a conversion or an operation could lose information',
    ja: '情報が失われうる変換や演算にはキャストを明示する',
  },
  why: {
    en: 'The compiler silently drops the high bits, the sign or the fraction of a value that does not fit its destination, and computes in the type of the operands however wide the result needs to be. A cast shows that someone has checked the range; better still is a type that fits.',
    ja: 'コンパイラは、代入先に収まらない値の上位ビット、符号、小数部を黙って捨てます。また演算は、結果に必要な幅にかかわらずオペランドの型で行われます。キャストは値の範囲を確認したことの表明になります。収まる型に改められるなら、そのほうが確実です。',
  },
  limits: {
    en: 'Values shown to fit are accepted: constants, masked and shifted values, remainders, table entries, and values bounded by a test or a loop. So are conversions to a truth value and from integer to floating, floating constants in range, `++s` and `s += 1`. The result of a call is judged by its type. Overflow is reported only when both operands are known, through variables, tables or calls in any file; an unsigned counter or checksum may wrap around in a loop. No fix is offered, since a cast must follow a check of the range.',
    ja: '収まると示せる値（定数、マスクやシフトをした値、剰余、テーブルの要素、条件やループで範囲が限られた値）は許容します。真偽値への変換、整数から浮動小数点への変換、範囲内の浮動小数点定数、`++s`、`s += 1` も対象外です。関数の戻り値は型で判定します。オーバーフローは、変数、テーブル、ほかのファイルを含む関数呼び出しをたどって両オペランドの値が分かる場合にだけ報告します。ループの中で符号なしのカウンタやチェックサムが一周するのは許容します。キャストは範囲を確認したうえで書くものなので、自動修正はありません。',
  },
  examples: [
    {
      bad: `#include <stdint.h>

void sendByte(uint8_t byte);

void sendLength(uint16_t length) {
  sendByte(length >> 8);
  sendByte(length);
}
`,
      good: `#include <stdint.h>

void sendByte(uint8_t byte);

void sendLength(uint16_t length) {
  sendByte(length >> 8);
  sendByte(length & 0xFFU);
}
`,
    },
  ],
  related: ['R2.4.1'],
  subject: 'types',
  c: {},
  messages: {
    lossy: (value: string, from: string, to: string) => ({
      en: `converting '${value}' from '${from}' to '${to}' can lose information; use a type that fits, or check the range and cast`,
      ja: `'${value}' の '${from}' から '${to}' への変換で情報が失われるおそれがあります。収まる型を使うか、範囲を確認してキャストしてください`,
    }),
    changed: (value: string, to: string) => ({
      en: `the value ${value} does not fit '${to}'; use a type that holds it, or cast if the change is meant`,
      ja: `値 ${value} は '${to}' に収まりません。収まる型を使うか、意図した変換であればキャストしてください`,
    }),
    compound: (operator: string, from: string, to: string) => ({
      en: `'${operator}' with an operand of type '${from}' stores its result in the narrower '${to}'; check the range and cast`,
      ja: `'${from}' 型のオペランドによる '${operator}' の結果を、より狭い '${to}' に格納しています。範囲を確認してキャストしてください`,
    }),
    infinite: (type: string) => ({
      en: `the result is too large for '${type}', and becomes infinite; compute in a type that holds it`,
      ja: `演算結果が '${type}' の範囲を超え、無限大になります。結果が収まる型で演算してください`,
    }),
    vanishes: (type: string) => ({
      en: `the result is too small for '${type}', and becomes zero; compute in a type that holds it`,
      ja: `演算結果が小さすぎて '${type}' では表せず、0 になります。結果を表せる型で演算してください`,
    }),
    bitField: (value: string, field: string, bits: number) => ({
      en: `'${value}' may not fit the ${bits}-bit field '${field}'; check its range, or mask it`,
      ja: `'${value}' は ${bits} ビットのフィールド '${field}' に収まらないおそれがあります。範囲を確認するか、マスクしてください`,
    }),
    overflow: (result: Range, type: string) => ({
      en: `the result, ${describeRange(result, ' to ')}, overflows '${type}'; cast an operand to a type that holds it`,
      ja: `演算結果 ${describeRange(result, '～')} が '${type}' の範囲を超えます。オペランドを結果が収まる型にキャストしてください`,
    }),
  },
  facts: factsOf<Suspect & { readonly into?: 'type' | 'bitField'; readonly query?: Query | undefined }>(),
  findsDefects: true,
  needs: [verdicts],
  check(context) {
    const { report, messages } = context;

    function mayLose(source: Expression, to: Type): boolean {
      const from = source.type;
      if (to.kind === 'floating')
        return !isFloatingConstantInRange(source, to) && valueOf(context, source) !== undefined;
      const { limits } = domainOf(to);
      if (from.kind !== 'floating' && (!isInteger(domainOf(from)) || isSubset(domainOf(from).limits, limits)))
        return false;
      if (isWholeConstantInRange(source, limits)) return false;
      const value = valueOf(context, source);
      // What a function returns today is no part of its interface.
      const isResult = source.kind === 'call' && from.kind !== 'enum' && source.target?.entity.body !== undefined;
      return value !== undefined && (from.kind === 'floating' || isResult || !isSubset(value.range, limits));
    }

    function checkCompound(node: Assignment): void {
      const [source, to] = [unconverted(node.value), node.target.type];
      const from = source.type;
      if (to.kind !== 'integer' && to.kind !== 'floating') return;
      const dropsFraction = from.kind === 'floating' && to.kind === 'integer';
      const isWider = (from.kind === 'floating') === (to.kind === 'floating') && (from.size ?? 0) > (to.size ?? 0);
      if (
        !dropsFraction &&
        (!isWider || (to.kind === 'integer' && CANNOT_GROW.has(node.operator)) || source.constant !== undefined)
      )
        return;
      if (mayLose(source, to)) report(node, messages.compound(node.operator, from.spelling, to.spelling));
    }

    function checkBitField({ target, value }: Assignment): void {
      const field = target.kind === 'member' ? target.declaration : undefined;
      if (field?.kind !== 'field' || !field.isBitField || field.type.kind !== 'integer') return;
      const source = unconverted(value);
      // What does not fit the declared type is the conversion's finding.
      if (source.type.kind !== 'integer' || mayLose(source, field.type)) return;
      const { limits, bits } = fieldDomain(field);
      const { constant } = source;
      const range = typeof constant === 'bigint' ? exactly(constant) : valueOf(context, source)?.range;
      if (!range || isSubset(range, limits)) return;
      if (constant !== undefined)
        return report(value, messages.changed(String(constant), `${field.type.spelling} : ${bits}`));
      const message = messages.bitField(quoted(source), field.name, bits);
      suspect(context, value, message, { into: 'bitField', query: queryOf(source, limits) });
    }

    /** A constant table may well hold only values that fit. */
    function checkElements({ variable, range }: RangeFor): void {
      const [from, to] = [range.type.kind === 'array' ? range.type.element : undefined, variable.type];
      if (!from || from.isConst || range.type.isConst || !isNarrowing(from, to)) return;
      report(variable, messages.lossy(`${quoted(range)}[…]`, from.spelling, to.spelling));
    }

    function checkOverflow(node: Expression & { readonly operator: string }): void {
      const operands = operandsOfOperator(node, '+', '-', '*', '<<');
      if (!operands || node.type.kind !== 'integer' || node.type.bits < context.unit.target.intBits) return;
      if (!operands.every(mayBeKnownInteger)) return;
      const operator = node.operator.replace('=', '') as ArithmeticOperator;
      const domain = domainOf(node.type);
      // Masks are made by shifting bits out.
      if (operator === '<<' && domain.kind === 'unsigned') return;
      const [a, b] = operands.map(({ constant }) => constant);
      if (
        typeof a === 'bigint' &&
        typeof b === 'bigint' &&
        !overflowingResult(operator, exactly(a), exactly(b), domain)
      )
        return;
      const [left, right] = operands.map((operand) => valueOf(context, operand));
      if (!left || !right || [left, right].some(({ isAssumed, range }) => isAssumed || onlyValue(range) === undefined))
        return;
      const exact = overflowingResult(operator, left.range, right.range, domain);
      // `u += -1` is done on the converted value, and comes out as meant.
      const isConverted = operands.some(
        (operand) => domain.kind === 'unsigned' && Number(unconverted(operand).constant) < 0,
      );
      if (exact && !isConverted) suspect(context, node, messages.overflow(exact, node.type.spelling), {});
    }

    return {
      conversion(node) {
        if (!LOSSY.has(node.conversion) || !isHandedOver(node)) return;
        const [source, to] = [unconverted(node), node.type];
        if ((to.kind !== 'integer' && to.kind !== 'floating') || source.type.isDependent) return;
        const isNarrowedStep = isSelfStep(node) && (source.type.size ?? 0) > (to.size ?? 0) && to.kind === 'integer';
        if (!isNarrowedStep && !mayLose(source, to)) return;
        const { constant } = source;
        if (constant !== undefined) return report(node.operand, messages.changed(String(constant), to.spelling));
        const message = messages.lossy(quoted(source), source.type.spelling, to.spelling);
        if (isNarrowedStep || source.kind === 'call') report(node.operand, message);
        else suspect(context, node.operand, message, { into: 'type', query: queryOf(source, domainOf(to).limits) });
      },
      rangeFor: checkElements,
      binary: checkOverflow,
      assignment(node) {
        if (node.operator === '=') return checkBitField(node);
        checkCompound(node);
        checkOverflow(node);
      },
    };
  },
  conclude(context) {
    const { facts, program, report, messages } = context;
    const linked = program.linked(verdicts);
    for (const { site, message, into, query } of facts)
      if (into && !(into === 'type' && linked.isMet('fit', site)) && !linked.postconditions.show(query))
        report(site, message);
    const overflows = facts.filter(({ into }) => !into);
    settle(context, overflows, {
      kinds: ['overflow', 'underflow'],
      messageOf({ subject: type, breach }) {
        if (breach.kind === 'underflow') return messages.vanishes(type);
        return breach.value === undefined ? messages.infinite(type) : messages.overflow(exactly(breach.value), type);
      },
    });
  },
});
