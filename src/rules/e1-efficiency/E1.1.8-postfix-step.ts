import { isStandard } from '../../analysis/library/table.js';
import { consumer, isDiscarded } from '../../analysis/ast/operands.js';
import { modificationOf } from '../../analysis/ast/operators.js';
import { hasFirmEdges } from '../../analysis/preprocessor/macro-arguments.js';
import { spanFrom } from '../../analysis/text/spelling.js';
import { isInInstantiation, isUnevaluated } from '../../analysis/ast/tree.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Expression } from '../../model/expressions.js';
import type { Fix } from '../../model/finding.js';
import { previousToken, tokenBefore } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { insertBefore, remove } from '../fixes/edits.js';
import { rewriteTyped } from '../fixes/rewrite.js';
import { unsafeIf } from '../fixes/safety.js';
import { defineRule } from '../rule.js';

function isUnused(result: Expression): boolean {
  const user = consumer(result);
  return isDiscarded(result) || (user?.kind === 'cast' && user.type.kind === 'void');
}

/** Both forms of an atomic do one read-modify-write and copy no object. */
function isAtomic({ qualifiedName }: FunctionDecl): boolean {
  return /^std::_*atomic/.test(qualifiedName);
}

function hasPrefixForm({ record, operator }: FunctionDecl): boolean {
  const isPrefix = (method: FunctionDecl): boolean =>
    method.operator === operator && method.parameters.length === 0 && method.access === 'public' && !method.isDeleted;
  return record?.methods.some(isPrefix) ?? false;
}

/** The class's one way to step, which returns no copy. */
function isOnlyStep(postfix: FunctionDecl): boolean {
  return ['reference', 'void'].includes(postfix.result.kind) && !hasPrefixForm(postfix);
}

/** Only the standard library promises that the two forms have the same effect. */
function toPrefix(unit: Unit, node: Call, target: FunctionDecl): Fix | undefined {
  const { span } = node;
  const operator = tokenBefore(span.file, span.end);
  const operand = operator && previousToken(operator);
  if (node.macro || isInInstantiation(node) || !operator || !operand || !hasPrefixForm(target)) return undefined;
  if (!hasFirmEdges(unit, spanFrom(span, operand))) return undefined;
  const fix = rewriteTyped(unit, node, span, insertBefore(span, operator.text), remove(operator));
  return unsafeIf(fix, () => !isStandard(target));
}

export default defineRule({
  id: 'E1.1.8',
  title: {
    en: 'Use prefix `++` and `--` on class objects',
    ja: 'クラス型のオブジェクトには前置の `++` と `--` を使う',
  },
  why: {
    en: 'The postfix form copies the object so that it can return the old value. When nobody uses that value the copy is wasted, and the compiler cannot always remove it.',
    ja: '後置の形は、元の値を返すためにオブジェクトをコピーします。その値を使わなければコピーは無駄であり、コンパイラが常に取り除けるとは限りません。',
  },
  limits: {
    en: "Built-in types, enumerations and `std::atomic` are left alone. The fix is safe only for the standard library's iterators, since other classes may give the two forms different effects.",
    ja: '組込み型、列挙型、`std::atomic` は対象外です。前置と後置で動作の異なるクラスもあり得るため、安全な修正として扱うのは標準ライブラリのイテレータだけです。',
  },
  examples: [
    {
      bad: `struct Date {
    Date &operator++();
    Date operator++(int);
};

void atMidnight(Date &today)
{
    today++;
}`,
      good: `struct Date {
    Date &operator++();
    Date operator++(int);
};

void atMidnight(Date &today)
{
    ++today;
}`,
    },
  ],
  subject: 'types',
  fixes: 'safe',
  messages: {
    postfix: (operator: string, name: string) => ({
      en: `postfix '${operator}' makes a copy of '${name}' that nothing uses; use the prefix form`,
      ja: `後置の '${operator}' は、使われない '${name}' のコピーを作ります。前置の形にしてください`,
    }),
  },
  check: ({ unit, report, messages }) => ({
    call(node) {
      const step = modificationOf(node);
      const { target } = node;
      if (!step?.isPostfix || !target || step.target.type.kind !== 'record' || !isUnused(node) || isAtomic(target))
        return;
      if (isUnevaluated(node) || isOnlyStep(target)) return;
      report(node, messages.postfix(step.operator, step.target.type.spelling), { fix: toPrefix(unit, node, target) });
    },
  }),
});
