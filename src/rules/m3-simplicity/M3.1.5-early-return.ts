import { isConstant } from '../../analysis/expressions/constant-expressions.js';
import { isSameExpression } from '../../analysis/expressions/equivalence.js';
import { libraryName } from '../../analysis/ast/names.js';
import { asWritten, isThis, referencedVariable, uncast } from '../../analysis/ast/operands.js';
import { findEvaluated, isExpression } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { If, Return, Statement } from '../../model/statements.js';
import { nameSet } from '../../model/word-lists.js';
import { choice } from '../options.js';
import { defineRule } from '../rule.js';

/** What a statement is the end of, past blocks and a macro's `do … while (0)` or `for`: a function, a branch, a loop. */
function whatItEnds(statement: Statement): Node | undefined {
  const { parent } = statement;
  if (parent?.kind === 'try' && parent.parent?.kind === 'function') return parent.parent;
  if (parent?.kind === 'do' && parent.macro && parent.condition.constant === 0n) return whatItEnds(parent);
  if (parent?.kind === 'for' && parent.macro) return whatItEnds(parent);
  // An instantiation keeps one branch, and each may return another type.
  if (parent?.kind === 'if' && parent.isConstexpr) {
    const ended = whatItEnds(parent);
    if (ended?.kind === 'function') return ended;
  }
  if (parent?.kind !== 'block') return parent;
  return parent.statements.findLast(({ kind }) => kind !== 'empty') === statement ? whatItEnds(parent) : undefined;
}

const isMaker = nameSet('make_pair make_tuple make_optional make_error_code');

/** A constant or the value just tested, or made of those alone, such as `{}`, `std::nullopt` or a choice of two codes. */
function isOutcomeOf(test: If, value: Expression): boolean {
  const inner = uncast(asWritten(value));
  const areOutcomes = (parts: readonly Expression[]): boolean => parts.every((part) => isOutcomeOf(test, part));
  if (inner.kind === 'literal' || isConstant(inner) || isTestedBy(test, inner)) return true;
  if (inner.kind === 'conditional') return areOutcomes([inner.whenTrue, inner.whenFalse]);
  if (inner.kind === 'construct') return areOutcomes(inner.arguments);
  if (inner.kind === 'call' && inner.target && isMaker(libraryName(inner.target))) return areOutcomes(inner.arguments);
  if (inner.kind === 'initializerList') return areOutcomes(inner.elements);
  const variable = referencedVariable(inner);
  return variable !== undefined && variable.duration === 'static' && variable.type.isConst && !variable.type.isVolatile;
}

function isTestedBy(test: If, value: Expression): boolean {
  const { condition } = test;
  const returned = uncast(asWritten(value));
  const isReturned = (node: Node): boolean =>
    node.kind === 'this'
      ? isThis(returned) && !node.isImplicit
      : isExpression(node) && isSameExpression(node, returned);
  if (condition && findEvaluated(condition, isReturned)) return true;
  const holder = holderOfError(returned);
  return holder !== undefined && isTestedBy(test, holder);
}

/** The `result` of `result.error()`, `result.status` or `unexpected(result.error())`. */
function holderOfError(value: Expression): Expression | undefined {
  const asked = value.kind === 'call' ? value.callee : value;
  if (asked?.kind === 'member' && /err|status|code|fail/i.test(asked.name))
    return isThis(asked.object) ? undefined : asked.object;
  const [only, more] = value.kind === 'call' || value.kind === 'construct' ? value.arguments : [];
  return only && !more ? holderOfError(uncast(asWritten(only))) : undefined;
}

function looksLikeBailingOut({ value }: Return, ended: Node | undefined): boolean {
  return ended?.kind === 'if' && (!value || isOutcomeOf(ended, value));
}

export default defineRule({
  id: 'M3.1.5',
  title: { en: 'Return early only on an error, or not at all', ja: '途中での `return` は異常時に限るか、使わない' },
  why: {
    en: 'Every early `return` is a path that skips the end of the function, where someone will later add the unlock or the log entry. It is also one more place for a breakpoint.',
    ja: '途中の `return` はどれも、関数の末尾を通らない経路です。後から末尾に追加したロック解除やログ出力は、その経路では実行されません。ブレークポイントを置く場所も増えます。',
  },
  limits: {
    en: 'Only a person can tell whether a case is an error, so the second alternative asks for a review. It passes a `return` that ends an `if` and gives nothing, a constant or the value just tested, and the branches of a final `if constexpr`.',
    ja: '異常かどうかは人にしか判断できないため、選択肢 2 ではレビュー対象として報告します。`if` の末尾にあり、値を返さないか、定数または直前に判定した値を返す `return` と、関数の最後にある `if constexpr` の分岐は対象外です。',
  },
  examples: [
    {
      bad: `int toCelsius(int raw, int precise)
{
    if (precise) {
        return raw / 16;
    }
    return raw / 2;
}`,
      good: `int toCelsius(int raw, int precise)
{
    if (raw < 0) {
        return -1;
    }
    return precise ? (raw / 16) : (raw / 2);
}`,
    },
    {
      options: { choose: 1 },
      bad: `int limitDuty(int duty)
{
    if (duty > 95) {
        return 95;
    }
    return duty;
}`,
      good: `int limitDuty(int duty)
{
    return (duty > 95) ? 95 : duty;
}`,
    },
  ],
  related: ['M3.1.1', 'M3.1.2'],
  subject: 'structure',
  options: {
    choose: choice(
      [
        {
          en: 'A function has one `return`, as its last statement.',
          ja: '`return` は関数の最後の文として 1 つだけ書く。',
        },
        {
          en: 'Return before the end of a function only to handle an error.',
          ja: '関数の途中での `return` は、異常時の処理に限る。',
        },
      ],
      2,
    ),
  },
  messages: {
    early: {
      en: `this 'return' is not the function's last statement; return once, at the end`,
      ja: `この 'return' は関数の最後の文ではありません。最後に 1 回だけ戻るようにしてください`,
    },
    doubtful: {
      en: `this 'return' leaves the function early; check that it handles an error, or return at the end`,
      ja: `この 'return' は関数の途中で戻ります。異常時の処理であることを確認するか、最後で戻るようにしてください`,
    },
  },
  c: {
    limits: {
      en: 'Only a person can tell whether a case is an error, so the second alternative asks for a review. It passes a `return` that ends an `if` and gives nothing, a constant or the value just tested.',
      ja: '異常かどうかは人にしか判断できないため、選択肢 2 ではレビュー対象として報告します。`if` の末尾にあり、値を返さないか、定数または直前に判定した値を返す `return` は対象外です。',
    },
  },
  check: ({ options, report, messages }) => ({
    return(node) {
      const ended = whatItEnds(node);
      if (ended?.kind === 'function') return;
      if (options.choose === 1) report(node, messages.early);
      else if (!looksLikeBailingOut(node, ended)) report(node, messages.doubtful, { kind: 'review' });
    },
  }),
});
