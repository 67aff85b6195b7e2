import { referencedVariable, uncast } from '../../analysis/ast/operands.js';
import { vendorAssemblyIn } from '../../analysis/preprocessor/assembly.js';
import { functionHolding } from '../../analysis/text/vendor-declarations.js';
import type { Expression } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import { enclosingFunction } from '../../analysis/ast/tree.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Asm, Statement } from '../../model/statements.js';
import type { Text } from '../../model/text.js';
import { tokenFrom } from '../../model/tokens.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

const REMEDIES = {
  function: { en: 'a function that holds nothing else', ja: 'アセンブリ言語だけの関数' },
  macro: { en: 'a macro', ja: 'マクロ' },
  either: { en: 'a function of its own or a macro', ja: '専用の関数かマクロ' },
} as const;

/** A constant, or an automatic variable or a member of one. */
function isOperand(expression: Expression): boolean {
  const inner = uncast(expression);
  if (inner.kind === 'member') return !inner.isArrow && isOperand(inner.object);
  const variable = referencedVariable(inner);
  return inner.constant !== undefined || (variable?.duration === 'automatic' && variable.type.kind !== 'reference');
}

/** It only moves a value to or from the operands of the assembly, or marks one as unused. */
function movesOperand(expression: Expression): boolean {
  if (expression.kind === 'cast') return isOperand(expression);
  return (
    expression.kind === 'assignment' &&
    expression.operator === '=' &&
    isOperand(expression.target) &&
    isOperand(expression.value)
  );
}

function isOnlyAssembly(statement: Statement): boolean {
  if (statement.kind === 'block') return statement.statements.every(isOnlyAssembly);
  if (statement.kind === 'do') return statement.condition.constant === 0n && isOnlyAssembly(statement.body);
  if (statement.kind === 'expressionStatement') return movesOperand(statement.expression);
  return ['asm', 'declarationStatement', 'return', 'empty'].includes(statement.kind);
}

const isWrapper = memoize((fn: FunctionDecl) => fn.body !== undefined && isOnlyAssembly(fn.body));

/** In `ASM("nop")`, where `ASM` only spells the keyword, the assembly is still written in the function. */
function hasOnlyKeywordFromMacro({ macro }: Asm): boolean {
  const definition = macro?.expansion?.definition;
  const isKeyword = definition?.body.every(({ kind }) => kind === 'identifier') && !definition.parameters;
  return Boolean(isKeyword) && macro?.definition === definition;
}

const recovering = (code: string): string => `int faults;\n\nvoid recover(void)\n{\n    faults = 0;\n    ${code}\n}`;
const IN_FUNCTION = `static void settle(void)\n{\n    __asm__ volatile("nop");\n}\n\n${recovering('settle();')}`;
const IN_MACRO = `#define SETTLE() __asm__ volatile("nop")\n\n${recovering('SETTLE();')}`;

export default defineRule({
  id: 'P2.1.1',
  title: {
    en: 'Confine assembly to functions or macros of its own',
    ja: 'アセンブリ言語の記述は専用の関数かマクロに局所化する',
  },
  why: {
    en: 'Assembly must be rewritten for each processor, and often for each compiler. Behind a name it is rewritten in one place, and the logic around it can be tested on a PC.',
    ja: 'アセンブリ言語はプロセッサごとに、多くの場合はコンパイラごとにも書き直しが必要です。名前を付けて切り出しておけば 1 か所の修正で済み、周囲のロジックは PC 上でテストできます。',
  },
  limits: {
    en: 'A function of its own may also hold declarations, copies between its own variables, and a `return`. The block syntaxes of Keil and Renesas count too. Assembly in system macros and outside functions is not checked.',
    ja: '専用の関数には、宣言、その関数の変数どうしのコピー、`return` も書けます。Keil やルネサスのブロック構文も対象です。システムのマクロの中と関数の外のアセンブリ言語は検査しません。',
  },
  examples: [
    { bad: recovering('__asm__ volatile("nop");'), good: IN_FUNCTION },
    { options: { style: 'function' }, bad: IN_MACRO, good: IN_FUNCTION },
    { options: { style: 'macro' }, bad: IN_FUNCTION, good: IN_MACRO },
  ],
  related: ['P1.1.1', 'P2.1.2'],
  subject: 'structure',
  options: {
    style: option(
      shape.oneOf('function', 'macro', 'either'),
      { en: 'What assembly is confined to.', ja: 'アセンブリ言語の記述を局所化する方法。' },
      'either',
    ),
  },
  messages: {
    loose: (fn: string, remedy: Text) => ({
      en: `the assembly in '${fn}' is not confined as agreed; move it into ${remedy.en}`,
      ja: `'${fn}' の中のアセンブリ言語が、規約どおりに局所化されていません。${remedy.ja}に移してください`,
    }),
  },
  c: {},
  check: ({ unit, options: { style }, report, messages }) => ({
    file(file) {
      for (const assembly of vendorAssemblyIn(file)) {
        const fn = functionHolding(assembly, unit);
        if (!fn || (style !== 'macro' && (assembly.name || isWrapper(fn)))) continue;
        report(tokenFrom(file, assembly.span.start) ?? assembly.span, messages.loose(fn.name, REMEDIES[style]));
      }
    },
    asm(statement) {
      const fn = enclosingFunction(statement);
      const isWritten = !statement.macro || hasOnlyKeywordFromMacro(statement);
      if (!fn || (style !== 'function' && !isWritten) || (style !== 'macro' && isWrapper(fn))) return;
      report(isWritten ? statement.span : statement, messages.loose(fn.name, REMEDIES[style]));
    },
  }),
});
