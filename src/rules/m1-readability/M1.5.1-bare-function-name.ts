import { consumer, converted, isDiscarded } from '../../analysis/ast/operands.js';
import { isShift } from '../../analysis/ast/operators.js';
import { hasFirmEdges } from '../../analysis/preprocessor/macro-arguments.js';
import { isFromForeignMacro } from '../../analysis/text/spelling.js';
import { enclosingFunction, isUnevaluated } from '../../analysis/ast/tree.js';
import type { Declaration } from '../../model/declarations.js';
import type { Expression, Member, Name } from '../../model/expressions.js';
import type { Fix } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import { textOf, tokenBefore } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { insertBefore } from '../fixes/edits.js';
import { hasOneMeaning, rewriteTyped } from '../fixes/rewrite.js';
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

/** `(void)f` in `f` itself or in a macro. Elsewhere it may be `(void)f()` without its parentheses. */
function marksAsUsed(name: Name | Member, user: Node | undefined): boolean {
  if (user?.kind !== 'cast' || user.type.kind !== 'void') return false;
  return user.macro !== undefined || enclosingFunction(name)?.entity === name.declaration;
}

/** The template to which the name is given as an argument, as in `Timer<onTick>`. */
function templateTaking({ parent, span }: Expression): Declaration | undefined {
  const user = parent?.kind === 'typeOperand' ? parent.parent : undefined;
  if (!parent || !user || !['<', ','].includes(tokenBefore(span.file, span.start)?.text ?? '')) return undefined;
  const earlier = [user, ...user.children.slice(0, user.children.indexOf(parent))];
  const named = earlier.findLast((each) => each.kind === 'mention' || each.kind === 'name' || each.kind === 'member');
  return named?.declaration;
}

/** The tree does not say which parameter an argument is for, so none of them may be a reference. */
function isPointerArgument(value: Expression): boolean {
  const taker = templateTaking(value);
  if (taker?.kind !== 'record' && taker?.kind !== 'function') return false;
  const kinds = (taker.pattern ?? taker).templateParameters.map(({ type }) => type.kind);
  return kinds.includes('pointer') && !kinds.includes('reference');
}

/** Where the name is tested or stands alone, a call was more likely meant. */
function addAmpersand(unit: Unit, node: Name | Member): Fix | undefined {
  const { span, parent } = node;
  const isPointer = parent?.kind === 'conversion' && converted(node).type.kind === 'pointer';
  const user = consumer(node)?.kind;
  if (!isPointer || user === 'unary' || user === 'binary' || node.macro || !hasOneMeaning(unit, node)) return undefined;
  // After an overloaded `&`, another would make `&&`.
  if (span.file.text.charAt(span.start - 1) === '&') return undefined;
  return hasFirmEdges(unit, span) ? rewriteTyped(unit, node, span, insertBefore(span, '&')) : undefined;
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
    en: 'Stream manipulators, `(void)f` in `f` itself or in a macro, names bound to a reference, arguments of a template that takes a reference or `auto`, and operands of `sizeof` or `decltype` are left alone.',
    ja: 'ストリームのマニピュレータ、`f` 自身やマクロの中の `(void)f`、参照に束縛する名前、参照や `auto` を受け取るテンプレートの実引数、`sizeof` や `decltype` のオペランドは対象外です。',
  },
  examples: [
    {
      bad: `void blink(void);
void everySecond(void (*task)(void));

void setup(void)
{
    everySecond(blink);
}`,
      good: `void blink(void);
void everySecond(void (*task)(void));

void setup(void)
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
  c: {
    limits: {
      en: 'Operands that are not evaluated, `(void)f` in `f` itself or in a macro, and a name that a system or excluded macro dereferences or tests, are left alone. There is no fix where the name is tested or stands alone, since a call was more likely meant.',
      ja: '評価されないオペランド、`f` 自身やマクロの中の `(void)f`、システムや除外したコードのマクロが間接参照や判定に使う名前は対象外です。名前を判定している箇所や名前だけの文は、呼び出しの書き忘れである可能性が高いため、自動修正しません。',
    },
  },
  check({ unit, report, messages }) {
    function judge(node: Name | Member): void {
      const isArgument = node.parent?.kind === 'typeOperand';
      if ((!isArgument && !isBare(node)) || node.declaration?.kind !== 'function') return;
      if (isArgument ? !isPointerArgument(node) : isUnevaluated(node)) return;
      const user = consumer(node);
      // What a vendor's macro does with the name that it is given cannot be changed from here.
      if (user?.kind === 'unary' && isFromForeignMacro(user)) return;
      if (marksAsUsed(node, user)) return;
      const name = node.macro ? node.name : textOf(node.span).replace(/\s+/g, '');
      report(node, messages.bare(name), { fix: addAmpersand(unit, node) });
    }
    return { name: judge, member: judge };
  },
});
