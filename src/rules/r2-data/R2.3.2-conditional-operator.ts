import { isSimilar, pointeeOf } from '../../analysis/expressions/pointer-casts.js';
import { asWritten, isNullConstant, referenced } from '../../analysis/ast/operands.js';
import { infixOf } from '../../analysis/ast/operators.js';
import { isFromForeignMacro, spelled } from '../../analysis/text/spelling.js';
import { isInInstantiation } from '../../analysis/ast/tree.js';
import { hasAlias, isSameType } from '../../analysis/ast/types.js';
import { libraryClassName } from '../../analysis/library/table.js';
import type { Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { parenthesize } from '../fixes/rewrite.js';
import { defineRule } from '../rule.js';

/** `std::nullopt` is to an optional what a null constant is to a pointer. */
function isEmptyBeside(empty: Type, other: Type): boolean {
  return libraryClassName(empty) === 'nullopt_t' && libraryClassName(other) === 'optional';
}

function isNullBeside(value: Expression, { type }: Expression): boolean {
  const takesNull = pointeeOf(type) !== undefined || ['memberPointer', 'nullptr', 'record'].includes(type.kind);
  return (takesNull && isNullConstant(value)) || isEmptyBeside(value.type, type);
}

/** `uint32_t` is `unsigned int` on some targets and `unsigned long` on others, so no suffix gives a literal its type. */
function isLiteralBeside(value: Expression, { type }: Expression): boolean {
  if (value.kind !== 'literal' || value.type.kind !== 'integer' || type.kind !== 'integer') return false;
  return value.type.bits === type.bits && value.type.isSigned === type.isSigned && hasAlias(type, () => true);
}

/** A name for an `int`: the enum has no name that the other branch could be cast to. */
function isNamedIntBeside(value: Expression, other: Expression): boolean {
  const { type } = value;
  const isUnnamed = type.kind === 'enum' && type.spelling.endsWith('(unnamed)');
  return (
    isUnnamed && referenced(value)?.kind === 'enumerator' && other.type.kind === 'integer' && other.type.name === 'int'
  );
}

function haveOneType(a: Expression, b: Expression): boolean {
  if (isSameType(a.type, b.type) || a.type.isDependent || b.type.isDependent) return true;
  if (a.kind === 'throw' || b.kind === 'throw' || isNullBeside(a, b) || isNullBeside(b, a)) return true;
  if (isLiteralBeside(a, b) || isLiteralBeside(b, a)) return true;
  if (isNamedIntBeside(a, b) || isNamedIntBeside(b, a)) return true;
  const [first, second] = [pointeeOf(a.type), pointeeOf(b.type)];
  return first !== undefined && second !== undefined && isSimilar(first, second);
}

export default defineRule({
  id: 'R2.3.2',
  title: {
    en: 'In `?:`, parenthesise the condition and give both branches one type',
    ja: '`?:` の条件は括弧で囲み、2 つの値の型をそろえる',
  },
  why: {
    en: '`?:` binds more loosely than it looks, so `base + fast ? 1 : 2` tests the sum. And its result has one type for both branches: a negative value beside an unsigned one comes out huge.',
    ja: '`?:` の優先順位は見た目より低く、`base + fast ? 1 : 2` は和を条件にします。また結果の型は両方の値で共通になるため、符号なしの値と並べた負の値は巨大な値に変わります。',
  },
  limits: {
    en: 'Branches may differ in `const`, `volatile` or array decay. A `throw` goes with any type, a null constant with a pointer, and `std::nullopt` with an optional. An integer literal goes with a typedef of its size and sign, as `0U` with `uint32_t`.',
    ja: '`const`、`volatile`、配列からポインタへの変換による違いは認めます。`throw`、ポインタと並べたヌルポインタ定数、`std::optional` と並べた `std::nullopt` は対象外です。`uint32_t` と `0U` のように、サイズと符号が同じ typedef と整数リテラルも同じ型とみなします。',
  },
  examples: [
    {
      bad: `long readCount(unsigned int count, int errors)
{
    return errors > 0 ? -1 : count;
}`,
      good: `long readCount(unsigned int count, int errors)
{
    return (errors > 0) ? -1L : static_cast<long>(count);
}`,
    },
  ],
  related: ['M1.4.1', 'R2.4.2'],
  subject: 'types',
  fixes: 'safe',
  messages: {
    bare: (operator: string) => ({
      en: `the condition of '?:' has a '${operator}' outside parentheses; put the whole condition in them`,
      ja: `'?:' の条件の '${operator}' が括弧の外にあります。条件全体を括弧で囲んでください`,
    }),
    mixed: (first: string, second: string) => ({
      en: `the branches of '?:' are '${first}' and '${second}'; give them one type`,
      ja: `'?:' の 2 つの値の型が '${first}' と '${second}' で異なります。型をそろえてください`,
    }),
  },
  c: {
    limits: {
      en: 'Branches may differ in `const`, `volatile` or array decay, and a null constant goes with any pointer. An integer literal goes with a typedef of its size and sign, as `0U` with `uint32_t`. A comparison counts as a truth value, a character constant as a `char`, and an enumerator as its enumeration.',
      ja: '`const`、`volatile`、配列からポインタへの変換による違いは認めます。ポインタと並べたヌルポインタ定数も対象外です。`uint32_t` と `0U` のように、サイズと符号が同じ typedef と整数リテラルは同じ型とみなします。比較の結果は真偽値、文字定数は `char`、列挙子はその列挙型として扱います。',
    },
    examples: [
      {
        bad: `long readCount(unsigned int count, int errors)
{
    return errors > 0 ? -1 : count;
}`,
        good: `long readCount(unsigned int count, int errors)
{
    return (errors > 0) ? -1L : (long)count;
}`,
      },
    ],
  },
  check: ({ unit, report, messages }) => ({
    conditional(node) {
      const condition = asWritten(node.condition);
      const infix = condition.parentheses ? undefined : infixOf(condition);
      if (infix && !isInInstantiation(node) && !isFromForeignMacro(node)) {
        report(spelled(condition), messages.bare(infix.operator), { fix: parenthesize(unit, condition) });
      }
      const [a, b] = [asWritten(node.whenTrue), asWritten(node.whenFalse)];
      if (!haveOneType(a, b)) report(node, messages.mixed(a.type.spelling, b.type.spelling));
    },
  }),
});
