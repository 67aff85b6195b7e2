import { isNullConstant, unconverted } from '../../analysis/ast/operands.js';
import { operationOf } from '../../analysis/ast/operators.js';
import { isOnceOperator, isPragmaOnce } from '../../analysis/preprocessor/guards.js';
import { isCode } from '../../analysis/preprocessor/tokens.js';
import { noteAt } from '../../analysis/symbols/sites.js';
import { elementOf, isSigned } from '../../analysis/ast/types.js';
import type { Assignment, Binary, Cast, Expression } from '../../model/expressions.js';
import { hasFeature } from '../../model/features.js';
import { compareLocations, type Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import type { SourceFile } from '../../model/source.js';
import type { Text } from '../../model/text.js';
import type { Type } from '../../model/types.js';
import { option, shape } from '../options.js';
import { defineRule, factsOf, type Reportable } from '../rule.js';

const KINDS = {
  pragma: { en: 'the effect of a pragma', ja: 'プラグマの効果' },
  'bit-field': { en: 'the layout of bit-fields', ja: 'ビットフィールドの配置' },
  'signed-right-shift': { en: 'how a signed value is shifted right', ja: '符号付きの値の右シフトの方法' },
  'multichar-literal': { en: 'the value of a literal of several characters', ja: '複数文字の文字リテラルの値' },
  'pointer-integer-cast': { en: 'converting between pointers and integers', ja: 'ポインタと整数の間の変換' },
  'floating-point': { en: 'the format of floating-point numbers', ja: '浮動小数点数の表現' },
  'signed-remainder': { en: 'under this standard, the sign of a remainder', ja: 'この規格での剰余の符号' },
} as const;

type Kind = keyof typeof KINDS;

const MOST_NOTES = 10;
const KEEPS_SIGN = ['+', '*', '/', '%', '|', '^', '>>'];

/** A narrow unsigned value is promoted to `int`, but cannot be negative. */
function mayBeNegative(expression: Expression): boolean {
  const inner = unconverted(expression);
  if (!isSigned(expression.type) || !isSigned(inner.type)) return false;
  if (inner.constant !== undefined) return inner.constant < 0;
  if (inner.kind !== 'binary') return true;
  if (inner.operator === '<<') return mayBeNegative(inner.left) || mayReachSign(inner);
  if (inner.operator === '&') return mayBeNegative(inner.left) && mayBeNegative(inner.right);
  return !KEEPS_SIGN.includes(inner.operator) || mayBeNegative(inner.right) || mayBeNegative(inner.left);
}

function mayReachSign({ left, right, type }: Binary): boolean {
  const shifted = unconverted(left).type;
  if (shifted.kind !== 'integer' || type.kind !== 'integer' || right.constant === undefined) return true;
  return shifted.bits + Number(right.constant) >= type.bits;
}

function crossesToInteger({ type, operand, toReference }: Cast): boolean {
  const isAddress = ({ kind }: Type): boolean => kind === 'pointer' || kind === 'array' || kind === 'function';
  if (toReference) return false;
  if (type.kind === 'integer') return isAddress(operand.type);
  return type.kind === 'pointer' && ['integer', 'enum'].includes(operand.type.kind) && !isNullConstant(operand);
}

export default defineRule({
  id: 'P1.1.2',
  title: {
    en: 'Document the implementation-defined behaviour that the code relies on',
    ja: '使用する処理系定義の動作を文書化する',
  },
  why: {
    en: 'Code that relies on a choice which the standard leaves to the compiler still compiles after a port, and behaves differently. A list of those choices is the checklist for the port.',
    ja: '規格がコンパイラに委ねた動作に頼るコードは、移植後もコンパイルは通り、動作だけが変わります。頼っている動作の一覧は、そのまま移植時のチェックリストになります。',
  },
  limits: {
    en: 'Seven kinds of behaviour are recognised. Each is listed for review once a program, at its first use, until it is documented. `#pragma once` is left alone.',
    ja: '7 種類の動作を検出します。文書化されるまで、種類ごとにプログラム全体で 1 回、最初の使用箇所をレビュー項目として報告します。`#pragma once` は対象外です。',
  },
  examples: [
    {
      bad: 'int average(int sumOfFour) { return sumOfFour >> 2; }',
      good: 'int average(int sumOfFour) { return sumOfFour / 4; }',
    },
  ],
  related: ['P1.1.1', 'P1.3.3'],
  subject: 'types',
  options: {
    documented: option(
      shape.map(shape.text(), Object.keys(KINDS) as Kind[]),
      {
        en: "Each kind of behaviour in use, with what the project's compiler does.",
        ja: '使用する動作の種類と、プロジェクトのコンパイラでの動作。',
      },
      {},
    ),
  },
  facts: factsOf<{ kind: Kind; site: Site }>(),
  messages: {
    undocumented: (what: Text, kind: Kind) => ({
      en: `${what.en} depends on the compiler; describe '${kind}' under 'documented'`,
      ja: `${what.ja}はコンパイラによって異なります。'documented' に '${kind}' の説明を書いてください`,
    }),
    also: { en: 'also used here', ja: 'ここでも使われています' },
  },
  c: {},
  check({ unit, options: { documented }, site, record }) {
    const firstUses = new Map<SourceFile, Map<Kind, { start: number; site: Site }>>();
    const consider = (kind: Kind, at: Reportable, isUse: boolean): void => {
      if (!isUse || documented[kind] !== undefined) return;
      const { file, start } = 'span' in at ? at.span : at;
      const inFile = firstUses.get(file);
      if ((inFile?.get(kind)?.start ?? Infinity) <= start) return;
      const where = site(at);
      if (where) firstUses.set(file, (inFile ?? new Map()).set(kind, { start, site: where }));
    };
    const considerFloating = (node: Node & { readonly type: Type }): void =>
      consider('floating-point', node, elementOf(node.type).kind === 'floating');
    const considerOperation = (node: Binary | Assignment): void => {
      const { operator, left, right } = operationOf(node);
      if (operator === '>>') consider('signed-right-shift', node, mayBeNegative(left));
      if (operator === '%' && !hasFeature(unit, 'truncatingDivision')) {
        consider('signed-remainder', node, isSigned(right.type) && (mayBeNegative(left) || mayBeNegative(right)));
      }
    };
    return {
      file({ text, tokens }) {
        if (!text.includes('_Pragma')) return;
        for (const token of tokens)
          if (token.text === '_Pragma') consider('pragma', token, isCode(token) && !isOnceOperator(token));
      },
      directive(directive) {
        if (directive.name === 'pragma') consider('pragma', directive, !isPragmaOnce(directive));
      },
      field(field) {
        consider('bit-field', field, field.isBitField);
        considerFloating(field);
      },
      literal(literal) {
        if (literal.form === 'floating') considerFloating(literal);
        if (literal.form !== 'character') return;
        const { type, text } = literal;
        consider('multichar-literal', literal, type.kind === 'integer' && type.name === 'int' && text.startsWith("'"));
      },
      cast(cast) {
        consider('pointer-integer-cast', cast, crossesToInteger(cast));
        considerFloating(cast);
      },
      conversion: (node) =>
        consider(
          'pointer-integer-cast',
          node,
          node.conversion === 'integralToPointer' || node.conversion === 'pointerToIntegral',
        ),
      function: (fn) => consider('floating-point', fn, fn.result.kind === 'floating'),
      variable: considerFloating,
      call: considerFloating,
      binary: considerOperation,
      assignment: considerOperation,
      end() {
        for (const inFile of firstUses.values()) for (const [kind, use] of inFile) record({ kind, site: use.site });
      },
    };
  },
  concludesLocally: true,
  conclude({ facts, report, messages }) {
    for (const [kind, uses] of groupBy(facts, (fact) => fact.kind)) {
      const sites = uses.map(({ site }) => site).sort(compareLocations);
      const [first, ...others] = sites.filter(({ file }, index) => file !== sites[index - 1]?.file) as [
        Site,
        ...Site[],
      ];
      const notes = others.slice(0, MOST_NOTES).map((other) => noteAt(other, messages.also));
      report(first, messages.undocumented(KINDS[kind], kind), { kind: 'review', notes });
    }
  },
});
