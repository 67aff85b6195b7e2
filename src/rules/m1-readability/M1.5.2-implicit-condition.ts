import { staysUnsigned } from '../../analysis/expressions/promotion.js';
import { asWritten, unconverted } from '../../analysis/ast/operands.js';
import { infixOf, isConnective, modificationOf } from '../../analysis/ast/operators.js';
import { hasFirmEdges } from '../../analysis/preprocessor/macro-arguments.js';
import { onLoop, type CountedLoop } from '../../analysis/statements/loops.js';
import { isFromForeignMacro, spanFrom } from '../../analysis/text/spelling.js';
import { isExpression } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import { hasFeature } from '../../model/features.js';
import type { Fix } from '../../model/finding.js';
import type { If } from '../../model/statements.js';
import type { Text } from '../../model/text.js';
import { outerSpan, textOf } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import type { Unit } from '../../model/unit.js';
import { insertAfter, replace } from '../fixes/edits.js';
import { hasOneMeaning, rewriteTyped } from '../fixes/rewrite.js';
import { onlyIn, option, shape } from '../options.js';
import { defineRule } from '../rule.js';

/** The implicit conversions to `bool` in a condition and in the operands of its `!`, `&&` and `||`. */
function implicitTests(condition: Expression): Expression[] {
  if (condition.kind === 'unary' && condition.operator === '!') return implicitTests(condition.operand);
  if (condition.kind === 'binary' && isConnective(condition.operator))
    return [condition.left, condition.right].flatMap(implicitTests);
  return condition.type.kind === 'bool' && asWritten(condition) !== condition ? [condition] : [];
}

function isNamedAs({ alias }: Type, names: readonly string[]): boolean {
  return alias !== undefined && (names.includes(alias.name) || isNamedAs(alias.underlying, names));
}

/** What `std::vector<bool>` and `std::bitset` give in place of a `bool &`. */
function isBitOfContainer(type: Type): boolean {
  return type.kind === 'record' && /^std::.*(?:_[Bb]it_(?:const_)?|::)reference$/.test(type.declaration.qualifiedName);
}

function isTruthValue(expression: Expression, booleanTypes: readonly string[]): boolean {
  const value = unconverted(expression);
  const isTruth = (part: Expression | undefined): boolean => part !== undefined && isTruthValue(part, booleanTypes);
  if (value.type.kind === 'bool' || isNamedAs(value.type, booleanTypes) || isBitOfContainer(value.type)) return true;
  if (value.kind === 'conditional') return isTruth(value.whenTrue) && isTruth(value.whenFalse);
  if (value.kind !== 'call') return false;
  // `likely(a < b)`: the hint passes a `bool` through as a `long`.
  if (value.target?.name === '__builtin_expect') return isTruth(value.arguments[0]);
  return value.target?.name === '__builtin_constant_p';
}

function isLoopIdiom(statement: If | CountedLoop): boolean {
  const value = statement.kind !== 'if' && statement.condition ? unconverted(statement.condition) : undefined;
  return value?.kind === 'literal' && (value.constant === 0n || value.constant === 1n);
}

function nullPointerAt({ span }: Expression, unit: Unit): string | undefined {
  if (unit.language === 'c') return unit.macroAt('NULL', span) && 'NULL';
  return hasFeature(unit, 'nullptr') ? 'nullptr' : undefined;
}

function zeroOf(value: Expression, unit: Unit): string | undefined {
  const { type } = value;
  if (type.kind === 'pointer' || type.kind === 'memberPointer') return nullPointerAt(value, unit);
  if (type.kind !== 'integer') return undefined;
  if (type.name === 'char') return "'\\0'";
  return staysUnsigned(value, unit.target) ? '0U' : '0';
}

/** It would lose an operand to a comparison that is put after it. */
function bindsLoosely(value: Expression): boolean {
  if (value.parentheses) return false;
  const isOverloadedAssignment = value.kind === 'call' && modificationOf(value) !== undefined;
  return (
    value.kind === 'conditional' || value.kind === 'binary' || infixOf(value) !== undefined || isOverloadedAssignment
  );
}

function compareWithZero(unit: Unit, test: Expression, value: Expression): Fix | undefined {
  const zero = test.kind === 'conversion' && unconverted(test) === value ? zeroOf(value, unit) : undefined;
  const span = outerSpan(value);
  // `if (a = b)` is a slip more often than not, and a comparison would make it look meant.
  const isSuspect = value.kind === 'assignment' && !value.parentheses;
  if (!zero || isSuspect || !hasOneMeaning(unit, value) || !hasFirmEdges(unit, span)) return undefined;
  const negation = test.parent?.kind === 'unary' ? test.parent : undefined;
  const prefix = { ...span, start: (negation?.span ?? span).start, end: span.start };
  if (!/^(!|not)?\s*$/.test(textOf(prefix))) return undefined;

  const { parent } = negation ?? test;
  const isOperand = parent !== undefined && isExpression(parent) && !negation?.parentheses;
  const [outerOpen, outerClose] = isOperand ? ['(', ')'] : ['', ''];
  const [open, close] = bindsLoosely(value) ? ['(', ')'] : ['', ''];
  const ending = insertAfter(span, `${close} ${negation ? '==' : '!='} ${zero}${outerClose}`);
  return rewriteTyped(unit, value, spanFrom(prefix, span), replace(prefix, outerOpen + open), ending);
}

const withoutComparison = (type: string): Text => ({
  en: `'${type}' is tested as if it were 'bool'; write the comparison`,
  ja: `'${type}' の値を 'bool' のように判定しています。比較を明示してください`,
});

const notComparedWith =
  (zero: string) =>
  (type: string): Text => ({
    en: `'${type}' is tested as if it were a truth value; compare it, as in '!= ${zero}' or '== ${zero}'`,
    ja: `'${type}' の値を真偽値のように判定しています。'!= ${zero}' や '== ${zero}' のように比較を明示してください`,
  });

export default defineRule({
  id: 'M1.5.2',
  title: { en: 'Write conditions as `bool` expressions', ja: '条件式は `bool` 型の式で書く' },
  why: {
    en: '`if (result)` does not say whether zero means success, failure or nothing at all, and it compiles just as well when `==` was mistyped as `=`. A comparison says what is being asked.',
    ja: '`if (result)` では、0 が成功なのか失敗なのか「なし」なのかが分かりません。`==` を `=` と書き間違えてもコンパイルが通ります。比較を書けば、何を調べているかが明確になります。',
  },
  limits: {
    en: '`while (1)`, `while (0)`, a declaration as the condition and the condition of `?:` are left alone. Only integers and pointers get a fix.',
    ja: '`while (1)`、`while (0)`、条件部での宣言、`?:` の条件は対象外です。自動修正するのは整数とポインタだけです。',
  },
  examples: [
    {
      bad: `unsigned int readStatus(void);

void waitUntilSent(void)
{
    while (!(readStatus() & 0x20U)) {
        /* The transmitter is still busy. */
    }
}`,
      good: `unsigned int readStatus(void);

void waitUntilSent(void)
{
    while ((readStatus() & 0x20U) == 0U) {
        /* The transmitter is still busy. */
    }
}`,
    },
  ],
  related: ['M1.4.1', 'M3.3.3'],
  subject: 'types',
  fixes: 'safe',
  options: {
    booleanTypes: onlyIn(
      'c',
      option(
        shape.list(shape.text()),
        {
          en: "The project's typedefs that count as truth values. The list replaces the default.",
          ja: '真偽値とみなすプロジェクトの typedef 名。指定すると既定値を置き換えます。',
        },
        ['bool', 'BOOL', 'boolean', 'bool_t'],
      ),
    ),
  },
  messages: {
    number: withoutComparison,
    pointer: withoutComparison,
    object: (type: string) => ({
      en: `'${type}' is tested through its conversion function; compare it, or call a function that returns 'bool'`,
      ja: `'${type}' を変換関数で暗黙に判定しています。比較を書くか、'bool' を返す関数を呼び出してください`,
    }),
  },
  c: {
    title: {
      en: 'Compare explicitly in a condition, unless the value is a truth value',
      ja: '真偽値でない値は、条件式の中で明示的に比較する',
    },
    limits: {
      en: 'Comparisons, results of `!`, `&&` and `||`, `_Bool` values and those of the `booleanTypes` are truth values. `while (1)`, `while (0)` and the condition of `?:` are left alone. Only integers, and pointers where `NULL` is defined, get a fix.',
      ja: '比較、`!`・`&&`・`||` の結果、`_Bool` と `booleanTypes` の型の値を真偽値とみなします。`while (1)`、`while (0)`、`?:` の条件は対象外です。自動修正するのは、整数と、`NULL` が定義されている箇所のポインタだけです。',
    },
    messages: { number: notComparedWith('0'), pointer: notComparedWith('NULL') },
  },
  check({ unit, options: { booleanTypes = [] }, report, messages }) {
    function judge(statement: If | CountedLoop): void {
      if (!statement.condition || (statement.kind !== 'do' && statement.variable) || isLoopIdiom(statement)) return;
      for (const test of implicitTests(statement.condition)) {
        const value = asWritten(test);
        if (isTruthValue(value, booleanTypes) || isFromForeignMacro(statement)) continue;
        const { kind } = value.type;
        const isAddress = kind === 'pointer' || kind === 'array' || kind === 'function' || kind === 'nullptr';
        const message = kind === 'record' ? messages.object : isAddress ? messages.pointer : messages.number;
        report(test, message(value.type.spelling), { fix: compareWithZero(unit, test, value) });
      }
    }
    return { if: judge, ...onLoop(judge) };
  },
});
