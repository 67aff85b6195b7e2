import { isMain } from '../../analysis/ast/names.js';
import { referenced, unconverted } from '../../analysis/ast/operands.js';
import { isBitwise, isIncrement, isShift, operationOf } from '../../analysis/ast/operators.js';
import { specifiersOf } from '../../analysis/text/declarators.js';
import { isFromForeignMacro } from '../../analysis/text/spelling.js';
import { wordRunsIn } from '../../analysis/text/word-runs.js';
import { isDeclaration } from '../../analysis/ast/tree.js';
import { hasFeature } from '../../model/features.js';
import { nameSet } from '../../model/word-lists.js';
import { isNumeric, withoutReference } from '../../analysis/ast/types.js';
import type { Declaration, FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Assignment, Binary, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Span, Token } from '../../model/source.js';
import type { Text } from '../../model/text.js';
import { textOf, tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { claim, reportClaims, type Claim } from '../reporting/claims.js';
import { choice, option, shape } from '../options.js';
import { defineRule, factsOf } from '../rule.js';
import { listOf } from '../wording/lists.js';

const isBasicTypeWord = nameSet('char wchar_t short int long signed unsigned float double');
const LEAST_INT_MAX = 32767;
const SIZED_NAME = /(?<!\d)(8|16|32|64)_?$/;
/** `gain_x8`, `clockDiv16`: the number is a factor. */
const SCALED_NAME = /(?:_(?:x|mul|div|MUL|DIV)|[a-z](?:Mul|Div))_?\d+_?$/;

const OWN_TYPEDEF: Text = {
  en: "use a typedef of the project's that states the size",
  ja: 'サイズを表すプロジェクトの typedef を使ってください',
};

function adviceFor(types: readonly string[], unit: Unit): Text {
  if (types.length === 0 && !hasFeature(unit, 'stdint')) return OWN_TYPEDEF;
  const header = unit.language === 'c' ? '<stdint.h>' : '<cstdint>';
  if (types.length === 0)
    return {
      en: `use a typedef that states the size, such as those of '${header}'`,
      ja: `'${header}' の型など、サイズを表す typedef を使ってください`,
    };
  return {
    en: `use one of the project's types (${listOf(types).en})`,
    ja: `プロジェクトの型 (${listOf(types).ja}) を使ってください`,
  };
}

export default defineRule({
  id: 'P2.1.3',
  title: {
    en: 'Use typedefs that state a size in place of the basic types',
    ja: '基本型の代わりに、サイズを表す typedef を使う',
  },
  why: {
    en: '`int` has 16 bits on one target and 32 on the next, and `long` and `double` vary too. Masks, shifts and checksums that assume a width break in a port; with typedefs, one header settles it.',
    ja: '`int` はターゲットによって 16 ビットにも 32 ビットにもなり、`long` や `double` も同様です。ビット幅を前提にしたマスク、シフト、チェックサムは移植で壊れますが、typedef を使えば 1 つのヘッダで対応できます。',
  },
  limits: {
    en: 'It goes by spelling, so `auto` and template parameters pass. So do `bool`, the signature of `main`, the `int` of a postfix operator, the parameters of literal operators, bit-fields, the count of a shift, named constants from 0 to 32767, and a name that continues a series such as `pin6`, `pin7`, `pin8`.',
    ja: '綴りで判定するため、`auto` とテンプレート引数は対象外です。`bool`、`main` の引数と戻り値、後置演算子の `int`、リテラル演算子の引数、ビットフィールド、シフト量、0～32767 の名前付き定数、`pin6`、`pin7`、`pin8` のような連番の名前も対象外です。',
  },
  examples: [
    { options: { choose: 1 }, bad: `long uptime(void);`, good: `#include <stdint.h>\n\nint32_t uptime(void);` },
    {
      options: { choose: 2 },
      bad: `int isNegative(unsigned int raw)\n{\n    return (raw >> 31) != 0U;\n}`,
      good: `#include <stdint.h>\n\nint isNegative(uint32_t raw)\n{\n    return (raw >> 31) != 0U;\n}`,
    },
  ],
  related: ['P1.3.1'],
  subject: 'structure',
  facts: factsOf<Claim>(),
  options: {
    choose: choice(
      [
        {
          en: 'The basic character, integer and floating types are written only in typedefs.',
          ja: '基本の文字型・整数型・浮動小数点型は、typedef の中でだけ書く。',
        },
        {
          en: 'A variable whose use depends on its size has a typedef for its type.',
          ja: 'サイズに依存する使い方をする変数には、typedef した型を使う。',
        },
      ],
      2,
    ),
    types: option(
      shape.list(shape.text()),
      {
        en: "The project's typedefs, for the messages and the convention document.",
        ja: 'プロジェクトで使う typedef。メッセージと規約書に載せる。',
      },
      [],
    ),
  },
  messages: {
    spelled: (type: string, advice: Text) => ({
      en: `the size of '${type}' depends on the target; ${advice.en}`,
      ja: `'${type}' のサイズはターゲットに依存します。${advice.ja}`,
    }),
    named: (name: string, type: string, advice: Text) => ({
      en: `the name '${name}' promises a width that '${type}' does not; ${advice.en}`,
      ja: `'${name}' という名前はビット幅を示していますが、'${type}' はそれを保証しません。${advice.ja}`,
    }),
    masked: (name: string, type: string, advice: Text) => ({
      en: `bit operations on '${name}' depend on the size of '${type}'; ${advice.en}`,
      ja: `'${name}' に対するビット演算は '${type}' のサイズに依存します。${advice.ja}`,
    }),
    operand: { en: 'used in a bit operation here', ja: 'ここでビット演算に使われています' },
  },
  c: {
    limits: {
      en: 'It goes by spelling. `_Bool`, the signature of `main`, bit-fields, the count of a shift, `const` variables from 0 to 32767, and a name that continues a series such as `pin6`, `pin7`, `pin8` pass.',
      ja: '綴りで判定します。`_Bool`、`main` の引数と戻り値、ビットフィールド、シフト量、0～32767 の `const` 変数、`pin6`、`pin7`、`pin8` のような連番の名前は対象外です。',
    },
  },
  check(context) {
    const {
      unit,
      report,
      note,
      options: { choose, types },
      messages,
    } = context;
    const advice = adviceFor(types, unit);
    if (choose === 1) {
      return {
        end() {
          const exempt = exemptTokens(unit);
          const isBare = (word: Token): boolean =>
            isBasicTypeWord(word.text) &&
            !(word.text === 'wchar_t' && unit.language === 'c') &&
            !exempt.has(word) &&
            !isInTypedefMacro(word);
          for (const span of unit.files.flatMap((file) => wordRunsIn(file, isBare)))
            report(span, messages.spelled(textOf(span).replace(/\s+/g, ' '), advice));
        },
      };
    }
    const checked = new Set<Declaration>();
    const checkName = (node: VariableDecl | FieldDecl): void => {
      if (hasSizedName(node, unit) && hasBasicType(node, unit)) {
        const remedy = node.type.kind === 'floating' && types.length === 0 ? OWN_TYPEDEF : advice;
        claim(context, node, messages.named(node.name, node.type.spelling, remedy));
      }
    };
    const checkOperands = (operation: Expression, ...operands: Expression[]): void => {
      for (const operand of operands.some(({ type }) => type.kind === 'dependent') ? [] : operands) {
        const variable = referenced(operand);
        if ((variable?.kind !== 'variable' && variable?.kind !== 'field') || checked.has(variable)) continue;
        if (isFromForeignMacro(operation) || isSmallConstant(operand)) continue;
        checked.add(variable);
        if (hasSizedName(variable, unit) || !hasBasicType(variable, unit)) continue;
        claim(context, variable, messages.masked(variable.name, variable.type.spelling, advice), {
          notes: [note(operand, messages.operand)],
        });
      }
    };
    const checkOperation = (node: Binary | Assignment): void => {
      const { operator, left, right } = operationOf(node);
      if (isBitwise(operator)) checkOperands(node, left, right);
      else if (isShift(operator)) checkOperands(node, left);
    };
    return {
      variable: checkName,
      field: checkName,
      unary: (node) => node.operator === '~' && checkOperands(node, node.operand),
      binary: checkOperation,
      assignment: checkOperation,
    };
  },
  concludesLocally: true,
  conclude: reportClaims,
});

/** In a series such as `pin6`, `pin7`, `pin8` the number is no width. */
function hasSizedName({ name, parent }: VariableDecl | FieldDecl, unit: Unit): boolean {
  if (!SIZED_NAME.test(name) || SCALED_NAME.test(name)) return false;
  const siblings: readonly Node[] = parent?.children ?? unit.declared('variable');
  const has = (number: number): boolean => {
    const neighbour = name.replace(/\d+(?=_?$)/, String(number));
    return siblings.some((sibling) => isDeclaration(sibling) && sibling.name === neighbour);
  };
  const own = Number(SIZED_NAME.exec(name)?.[1]);
  // `data7` beside `data8` may be another width, but `timer1` is not, and three in a row are a series.
  return ![0, 1, 2].some(has) && ![-2, -1, 0].some((first) => [0, 1, 2].every((offset) => has(own + first + offset)));
}

/** A named constant that an `int` of any size holds. */
function isSmallConstant(operand: Expression): boolean {
  const { constant } = unconverted(operand);
  return constant !== undefined && constant >= 0 && constant <= LEAST_INT_MAX;
}

function hasBasicType(variable: VariableDecl | FieldDecl, unit: Unit): boolean {
  const type = withoutReference(variable.type);
  if (!isNumeric(type) || type.alias || variable.nameSpan.file.origin !== 'project') return false;
  if (variable.kind === 'field' ? variable.isBitField : variable.parent?.kind === 'function' && isMain(variable.parent))
    return false;
  const words = specifiersOf(variable, unit).map(({ text }) => text);
  return words.some(isBasicTypeWord) && !words.includes('auto') && !words.includes('decltype');
}

/** The parts of a function's declaration whose types the language dictates. */
function dictatedParts(fn: FunctionDecl): readonly Span[] {
  const { operator = '', parameters, span } = fn;
  if (isIncrement(operator)) return parameters.slice(fn.record ? 0 : 1).map((each) => each.span);
  if (operator.startsWith('""')) return parameters.map((each) => each.span);
  return fn.name === 'main' && isMain(fn) ? [{ ...span, end: fn.body?.span.start ?? span.end }] : [];
}

function exemptTokens(unit: Unit): ReadonlySet<Token> {
  const spans = [
    ...unit.written('function').flatMap(dictatedParts),
    ...unit.written('field').flatMap((field) => (field.isBitField ? field.span : [])),
  ];
  const exempt = new Set(spans.flatMap(tokensIn));
  for (const { span } of unit.written('typedef')) {
    // The members of `typedef struct { … } Name;` are no part of the typedef.
    let depth = 0;
    for (const token of tokensIn(span)) {
      depth += Number(token.text === '{') - Number(token.text === '}');
      if (depth === 0) exempt.add(token);
    }
  }
  return exempt;
}

function isInTypedefMacro({ directive }: Token): boolean {
  return directive?.operands.some(({ text }) => text === 'typedef' || text === 'using') ?? false;
}
