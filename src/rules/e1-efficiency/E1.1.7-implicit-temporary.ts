import { asDeclared } from '../../analysis/ast/records.js';
import { asWritten, consumer, converted } from '../../analysis/ast/operands.js';
import { isInProject, isUnevaluated } from '../../analysis/ast/tree.js';
import { addressed, recordOf } from '../../analysis/ast/types.js';
import { isTriviallyCopyable } from '../../analysis/classes/copying.js';
import type { Type } from '../../model/types.js';
import type { Unit } from '../../model/unit.js';
import { nameSet } from '../../model/word-lists.js';
import { defineRule } from '../rule.js';

/** Classes that exist to be converted to, in the standard library and in those that stand in for it. */
const isAdapter = nameSet('basic_string_view string_view span function function_ref initializer_list');

/** A pointer and at most a length, with nothing to destroy. */
function isView(type: Type, { target }: Unit): boolean {
  const fields = recordOf(type)?.fields ?? [];
  const isSmall = (type.size ?? Infinity) <= target.pointerBits / 4;
  return isSmall && isTriviallyCopyable(type) && fields.some((field) => addressed(field.type));
}

export default defineRule({
  id: 'E1.1.7',
  title: {
    en: 'Provide an overload instead of converting an argument to a temporary',
    ja: '引数を暗黙に一時オブジェクトへ変換せず、型の合う多重定義を用意する',
  },
  why: {
    en: 'An argument of another type is silently turned into an object, which is built and destroyed at every call. For a string that can mean an allocation for each line that is logged.',
    ja: '型の違う引数は黙ってオブジェクトに変換され、呼び出しのたびに構築と破棄が行われます。文字列であれば、ログを 1 行出すごとにメモリの確保が起こりえます。',
  },
  limits: {
    en: "Only calls of the project's own functions are judged. String views, spans, small classes that only refer to their argument, `std::function`, `consteval` constructors and braced lists pass.",
    ja: 'プロジェクト自身の関数の呼び出しだけを判定します。文字列ビュー、span、引数を参照するだけの小さなクラス、`std::function`、`consteval` のコンストラクタ、波括弧のリストは対象外です。',
  },
  examples: [
    {
      bad: `struct Label {\n    Label(const char *text);\n};\n\nvoid show(const Label &label);\n\nvoid greet() { show("ready"); }`,
      good: `struct Label {\n    Label(const char *text);\n};\n\nvoid show(const Label &label);\nvoid show(const char *text);\n\nvoid greet() { show("ready"); }`,
    },
  ],
  related: ['M1.8.7', 'M1.8.8'],
  subject: 'types',
  messages: {
    converted: (from: string, to: string, callee: string) => ({
      en: `this '${from}' is made into a temporary '${to}' for '${callee}'; add an overload that takes it as it is`,
      ja: `この '${from}' は、'${callee}' に渡すために一時的な '${to}' へ変換されます。そのまま受け取る多重定義を追加してください`,
    }),
  },
  check: ({ unit, report, messages }) => ({
    construct(node) {
      const {
        arguments: [argument],
      } = node;
      const call = consumer(node);
      if (!node.isImplicit || !argument || (call?.kind !== 'call' && call?.kind !== 'construct')) return;
      const { target } = node;
      if (!target || target.special === 'copyConstructor' || target.special === 'moveConstructor') return;
      if (!call.target || !call.arguments.includes(converted(node)) || !isInProject(asDeclared(call.target))) return;
      // The compiler's own assignment of a plain object only moves the temporary's bytes, which the optimiser saves.
      if (call.target.isImplicit && isTriviallyCopyable(node.type)) return;
      const written = asWritten(argument);
      if (isAdapter(recordOf(node.type)?.name) || isView(node.type, unit)) return;
      if (written.kind === 'initializerList' || isUnevaluated(node) || target.isConsteval) return;
      const unqualified = node.type.spelling.replace(/^const /, '');
      report(
        written.macro?.definition?.name === 'NULL' ? written.span : written,
        messages.converted(argument.type.spelling, unqualified, call.target.name),
      );
    },
  }),
});
