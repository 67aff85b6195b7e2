import { referenced, unconverted } from '../../analysis/ast/operands.js';
import { isEquality } from '../../analysis/ast/operators.js';
import { contains } from '../../analysis/ast/tree.js';
import type { Binary, Expression } from '../../model/expressions.js';
import { nextToken, previousToken, tokenFrom } from '../../model/tokens.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

/** Of a chain of macros the model knows only the two ends. One in between is the word next to the operator. */
function wordBeside({ operatorSpan, left }: Binary, operand: Expression): string {
  const operator = operatorSpan && tokenFrom(operatorSpan.file, operatorSpan.start);
  return (operator && (contains(left, operand) ? previousToken(operator) : nextToken(operator)))?.text ?? '';
}

/** The names by which an operand is written: of a constant, and of the macros that spell it. */
function namesOf(operand: Expression, comparison: Binary): readonly string[] {
  const inner = unconverted(operand);
  const macros = [inner.parentheses?.macro, inner.macro].flatMap((origin) => {
    const isOwnUse = origin?.expansion !== comparison.macro?.expansion;
    return [isOwnUse ? origin?.expansion?.definition : undefined, origin?.definition];
  });
  const spelling = macros.filter((macro) => macro && !macro.parameters && macro !== comparison.macro?.definition);
  const names = [...spelling, referenced(inner)].flatMap((each) => each?.name ?? []);
  if (inner.kind === 'literal' && inner.macro) names.push(wordBeside(comparison, operand));
  return inner.kind === 'cast' ? [...names, ...namesOf(inner.operand, comparison)] : names;
}

function isTrueLiteral(operand: Expression): boolean {
  if (operand.kind === 'conversion' || operand.kind === 'cast') return isTrueLiteral(operand.operand);
  return operand.kind === 'literal' && operand.form === 'bool';
}

/** In `{ DIRTY_FALSE, DIRTY_TRUE, DIRTY_COLLECTING }` it names one state, and not all that differ from false. */
function isOneOfSeveralStates(operand: Expression): boolean {
  const scope = referenced(operand)?.parent;
  if (scope?.kind !== 'enum') return false;
  const states = new Set(scope.enumerators.map(({ value }) => value));
  return states.size > 2;
}

export default defineRule({
  id: 'R2.2.1',
  only: 'c',
  title: { en: 'Do not compare a truth value with true', ja: '真偽を調べるときに、真の値と比較しない' },
  why: {
    en: 'In C every value but 0 is true, while a name for true stands for just one of them. A function that answers 4 or -1 for yes is true, and yet not equal to `TRUE`.',
    ja: 'C では 0 以外の値はすべて真ですが、真を表す名前はそのうちの 1 つの値にすぎません。真のつもりで 4 や -1 を返す関数の結果は、真であるのに `TRUE` とは等しくなりません。',
  },
  limits: {
    en: "The other operand's type does not matter. Left alone are names for false, a bare `1`, enumerators of an enum with more than two values, and conditions of `#if`.",
    ja: 'もう一方のオペランドの型は問いません。偽を表す名前、数値の `1`、3 つ以上の値を持つ列挙型の列挙子、`#if` の条件は対象外です。',
  },
  examples: [
    {
      bad: `#define FALSE 0
#define TRUE 1

int isPressed(int key);

int isStopAsked(void)
{
    return isPressed(3) == TRUE;
}`,
      good: `#define FALSE 0
#define TRUE 1

int isPressed(int key);

int isStopAsked(void)
{
    return isPressed(3) != FALSE;
}`,
    },
  ],
  related: ['M1.5.2'],
  subject: 'types',
  options: {
    trueNames: option(
      shape.pattern(),
      {
        en: 'What the names of the macros, enumerators and constants that stand for true match. `true` itself always counts.',
        ja: '真を表すマクロ、列挙子、定数の名前に一致する正規表現。`true` は常に対象です。',
      },
      '^[Tt][Rr][Uu][Ee]$|TRUE$',
    ),
  },
  messages: {
    needless: (operator: string, name: string) => ({
      en: `'${operator} ${name}' is right only as long as the other operand is a 'bool'; test that operand directly`,
      ja: `'${operator} ${name}' が正しいのは、相手が 'bool' である間だけです。その値を直接判定してください`,
    }),
    compared: (operator: string, name: string) => {
      const opposite = operator === '==' ? '!=' : '==';
      return {
        en: `'${operator} ${name}' tells only one of the true values from the rest; compare with false by '${opposite}'`,
        ja: `'${operator} ${name}' では、真の値のうち 1 つしか真と判定できません。'${opposite}' で偽の値と比較してください`,
      };
    },
  },
  check({ options, report, messages }) {
    const pattern = new RegExp(options.trueNames);
    return {
      binary(node) {
        for (const operand of isEquality(node.operator) ? [node.right, node.left] : []) {
          if (!operand.constant || isOneOfSeveralStates(operand)) continue;
          const name = isTrueLiteral(operand) ? 'true' : namesOf(operand, node).find((each) => pattern.test(each));
          const isBool = unconverted(operand === node.right ? node.left : node.right).type.kind === 'bool';
          if (name) return report(node, (isBool ? messages.needless : messages.compared)(node.operator, name));
        }
      },
    };
  },
});
