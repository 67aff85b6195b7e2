import { hasFirmEdges } from '../../analysis/macro-arguments.js';
import { consumer, converted, isDiscarded } from '../../analysis/operands.js';
import { isShift } from '../../analysis/operators.js';
import { isFromForeignMacro } from '../../analysis/spelling.js';
import { isUnevaluated } from '../../analysis/tree.js';
import type { Expression, Member, Name } from '../../model/expressions.js';
import type { Fix } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Unit } from '../../model/unit.js';
import { insertBefore } from '../edits.js';
import { hasOneMeaning, rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';

/** `out << std::hex` hands the stream a function, and is never written with `&`. */
function isManipulator(user: Node | undefined): boolean {
  return user?.kind === 'call' && isShift(user.operator ?? '');
}

/** The name stands for the function's address or does nothing, rather than being called or bound to a reference. */
function isBare(value: Expression): boolean {
  const { parent } = value;
  if (parent?.kind === 'conditional' && parent.condition !== value) return isBare(parent);
  return parent?.kind === 'conversion' ? !isManipulator(consumer(value)) : isDiscarded(value);
}

/** Where the name is tested or stands alone, a call was more likely meant. */
function addAmpersand(unit: Unit, node: Name | Member): Fix | undefined {
  const { span, parent } = node;
  const isPointer = parent?.kind === 'conversion' && converted(node).type.kind === 'pointer';
  const user = consumer(node)?.kind;
  if (!isPointer || user === 'unary' || user === 'binary' || node.macro || !hasOneMeaning(unit, node)) return undefined;
  return hasFirmEdges(unit, span) ? rewrite(unit, span, 'safe', insertBefore(span, '&')) : undefined;
}

export default defineRule({
  id: 'M1.5.1',
  title: {
    en: "Write a function's name only with `&` or a call",
    ja: '関数名は `&` を付けるか、呼び出しの形でだけ使う',
  },
  why: {
    en: 'A name without parentheses is the address of the function, so `if (isReady)` compiles and is always true. When every address is written with `&`, a forgotten call stands out.',
    ja: '括弧のない関数名は関数のアドレスなので、`if (isReady)` はコンパイルが通り、常に真になります。アドレスには必ず `&` を付けることにすれば、呼び出しの書き忘れが目立ちます。',
  },
  limits: {
    en: 'Stream manipulators, names bound to a reference, template arguments and operands of `sizeof` or `decltype` are left alone.',
    ja: 'ストリームのマニピュレータ、参照に束縛する場合、テンプレート引数、`sizeof` や `decltype` のオペランドは対象外です。',
  },
  examples: [
    {
      bad: `void blink();
void everySecond(void (*task)());

void setup()
{
    everySecond(blink);
}`,
      good: `void blink();
void everySecond(void (*task)());

void setup()
{
    everySecond(&blink);
}`,
    },
  ],
  related: ['M1.5.2'],
  subject: 'types',
  fixes: 'safe',
  messages: {
    bare: (name: string) => ({
      en: `the function '${name}' is named but not called; write '&${name}' for its address, or call it`,
      ja: `関数 '${name}' を呼び出さずに名前だけ書いています。アドレスなら '&${name}' と書き、そうでなければ呼び出してください`,
    }),
  },
  check({ unit, report, messages }) {
    function judge(node: Name | Member): void {
      if (!isBare(node) || node.declaration?.kind !== 'function' || isUnevaluated(node)) return;
      const user = consumer(node);
      // What a vendor's macro does with the name that it is given cannot be changed from here.
      if (user?.kind === 'unary' && isFromForeignMacro(user)) return;
      report(node, messages.bare(node.name), { fix: addAmpersand(unit, node) });
    }
    return { name: judge, member: judge };
  },
});
