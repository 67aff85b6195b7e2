import { consumer } from '../../analysis/ast/operands.js';
import { withoutReference } from '../../analysis/ast/types.js';
import type { Expression, Literal } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import type { Node } from '../../model/node.js';
import type { Span } from '../../model/source.js';
import { tokensIn } from '../../model/tokens.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

/** The text leaves a list of template arguments open. */
function isInAngleBrackets(before: Span): boolean {
  const step = (text: string): number => (text === '<' ? 1 : /^>+$/.test(text) ? -text.length : 0);
  return tokensIn(before).reduce((depth, { text }) => depth + step(text), 0) > 0;
}

/** It is part of the value of a named constant or of a named type's arguments, a bit-field's width or a `static_assert`. */
function isGivenAName(literal: Literal): boolean {
  for (let part: Node = literal; part.parent; part = part.parent) {
    const outer: Node = part.parent;
    switch (outer.kind) {
      case 'enumerator':
      case 'staticAssert':
        return true;
      case 'field':
        return part === outer.widthExpression || (part === outer.initializer && outer.type.isConst);
      case 'variable':
        return (
          part === outer.initializer &&
          outer.role !== 'parameter' &&
          (outer.isConstexpr || withoutReference(outer.type).isConst)
        );
      // Of a variable template, libclang shows only the declaration and what it holds.
      case 'otherDeclaration':
        return tokensIn({ ...outer.span, end: outer.nameSpan.start }).some(
          ({ text }) => text === 'constexpr' || text === 'const',
        );
      case 'typedef':
        return isInAngleBrackets({ ...outer.span, end: part.span.start });
      case 'templateParameter':
      case 'function':
        return false;
    }
  }
  return false;
}

/** Fewer numbers than this are as well named one by one. */
const TABLE_SIZE = 8;

/** It is an item of a long braced list, or of a row of one, that holds nothing but numbers. */
function isInTable(number: Expression): boolean {
  let table = consumer(number);
  while (table?.parent?.kind === 'initializerList') table = table.parent;
  return table !== undefined && (sizeOfTable(table) ?? 0) >= TABLE_SIZE;
}

const sizeOfTable = memoize((node: Node): number | undefined => {
  const items = node.kind === 'initializerList' ? node.elements : node.kind === 'construct' ? node.arguments : [];
  const sizes = items.map((item) => (item.constant === undefined ? sizeOfTable(item) : 1));
  return (
    sizes.reduce((sum, size) => (sum === undefined || size === undefined ? undefined : sum + size), 0) || undefined
  );
});

export default defineRule({
  id: 'M1.10.1',
  title: { en: 'Give every meaningful number a name', ja: '意味のある数値には名前を付ける' },
  why: {
    en: 'A bare number does not say what it measures, nor which other numbers must change with it. A named constant says both, and is changed in one place.',
    ja: '数値だけでは、何を表すのかも、ほかのどの数値と一緒に変えるべきかも分かりません。名前付きの定数ならどちらも分かり、変更も 1 か所で済みます。',
  },
  limits: {
    en: 'Numbers are left alone in the value of a `const` or `constexpr` variable or an enumerator, in macro definitions and other directives, in template arguments that a typedef or alias names, in bit-field widths and in `static_assert`. Whether a name is a good one is not judged.',
    ja: '`const` や `constexpr` の変数と列挙子の値、マクロ定義などの前処理指令、typedef や別名で名前を付けたテンプレート実引数、ビットフィールドの幅、`static_assert` の中の数値は対象外です。名前が適切かどうかは判定しません。',
  },
  examples: [
    {
      bad: `bool isBatteryLow(int millivolts)
{
    return millivolts < 3300;
}`,
      good: `constexpr int kCutOffMillivolts = 3300;

bool isBatteryLow(int millivolts)
{
    return millivolts < kCutOffMillivolts;
}`,
    },
  ],
  related: ['M2.2.4'],
  subject: 'spelling',
  options: {
    allow: option(
      shape.list(shape.number),
      {
        en: 'The numbers that need no name. The list replaces the default.',
        ja: '名前を付けなくてよい数値。指定すると既定値を置き換えます。',
      },
      [0, 1, -1],
    ),
  },
  messages: {
    magic: (text: string) => ({
      en: `'${text}' is a magic number; define a named constant for it`,
      ja: `'${text}' はマジックナンバーです。名前付きの定数として定義してください`,
    }),
    inTable: (text: string) => ({
      en: `'${text}' is a magic number in a table; make the whole table a 'const' object, and copy that if it must change`,
      ja: `'${text}' は表の中のマジックナンバーです。表全体を 'const' のオブジェクトとして定義し、変更が必要ならそれをコピーしてください`,
    }),
  },
  c: {
    title: {
      en: 'Define every meaningful number as a macro',
      ja: '意味のある数値はマクロとして定義する',
    },
    why: {
      en: 'A bare number does not say what it measures, nor which other numbers must change with it. A macro says both, is changed in one place, and unlike a `const` variable can size an array or label a `case`.',
      ja: '数値だけでは、何を表すのかも、ほかのどの数値と一緒に変えるべきかも分かりません。マクロならどちらも分かり、変更も 1 か所で済みます。`const` 変数と違い、配列の大きさや `case` ラベルにも使えます。',
    },
    limits: {
      en: 'Numbers are left alone in macro definitions and other directives, in the value of a `const` variable or an enumerator, in bit-field widths and in `_Static_assert`. Whether a name is a good one is not judged.',
      ja: 'マクロ定義などの前処理指令、`const` 変数と列挙子の値、ビットフィールドの幅、`_Static_assert` の中の数値は対象外です。名前が適切かどうかは判定しません。',
    },
    examples: [
      {
        bad: `int isBatteryLow(int millivolts)
{
    return millivolts < 3300;
}`,
        good: `#define LOW_BATTERY_MV 3300

int isBatteryLow(int millivolts)
{
    return millivolts < LOW_BATTERY_MV;
}`,
      },
    ],
    messages: {
      magic: (text) => ({
        en: `'${text}' is a magic number; define a macro for it`,
        ja: `'${text}' はマジックナンバーです。マクロとして定義してください`,
      }),
    },
  },
  check: ({ options, report, messages }) => ({
    literal(node) {
      if ((node.form !== 'integer' && node.form !== 'floating') || isGivenAName(node)) return;
      const user = consumer(node);
      const isNegated = user?.kind === 'unary' && user.operator === '-';
      const value = Number(node.constant) * (isNegated ? -1 : 1);
      const isSingle = node.form === 'floating' && node.type.size === 4;
      if (options.allow.some((allowed) => (isSingle ? Math.fround(allowed) : allowed) === value)) return;
      // The compiler adds a literal of its own to an overloaded `x++`.
      if (node.macro || !/^[\d.]/.test(node.text)) return;
      const isSignWritten = isNegated && !user.macro;
      const message = isInTable(isNegated ? user : node) ? messages.inTable : messages.magic;
      report(isSignWritten ? user : node, message(isSignWritten ? `-${node.text}` : node.text));
    },
  }),
});
