import { asWritten, fullExpression, writtenParent } from '../../analysis/ast/operands.js';
import { infixOf, type Modification, modificationOf, onModification } from '../../analysis/ast/operators.js';
import { setsUpOrStepsLoop } from '../../analysis/statements/loops.js';
import { areSpelledTogether, isFromForeignMacro, spelled } from '../../analysis/text/spelling.js';
import { isUnevaluated } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import type { Span } from '../../model/source.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

/** The inner `=` of `x = y = 0`. */
function passesValueOn({ node, operator }: Modification): boolean {
  const parent = operator === '=' ? writtenParent(node) : undefined;
  const outer = parent && modificationOf(parent);
  return outer?.operator === '=' && outer.value !== undefined && asWritten(outer.value) === node;
}

/** The step of `*p++` as one whole side of an `=`. */
function isCopyIdiom({ node, isPostfix }: Modification): boolean {
  const pointee = isPostfix ? writtenParent(node) : undefined;
  if ((pointee?.kind !== 'unary' && pointee?.kind !== 'call') || pointee.operator !== '*' || infixOf(pointee))
    return false;
  let user = writtenParent(pointee);
  while (user?.kind === 'cast') user = writtenParent(user);
  return user !== undefined && modificationOf(user)?.operator === '=';
}

/** The statement that an expression is part of; for the initialiser of a member or a global, that. */
function statementOf(expression: Expression): Node | undefined {
  const { parent } = fullExpression(expression);
  return parent?.kind === 'variable' && parent.role === 'local' ? parent.parent : parent;
}

/** In the macro that makes all the changes, if one does. */
function placeOf(first: Expression, changes: readonly Expression[], statement: Node): Node | Span {
  const use = first.macro?.expansion;
  if (use?.definition && changes.every(({ macro }) => macro?.expansion === use)) {
    return changes.every((node) => areSpelledTogether(node, first)) ? spelled(first) : use.definition.span;
  }
  return (statement.kind === 'declarationStatement' ? statement : fullExpression(first)).span;
}

export default defineRule({
  id: 'M3.2.2',
  title: { en: 'Change one thing in each statement', ja: '1 つの文で行う代入は 1 つにする' },
  why: {
    en: 'A reader expects a statement to change what stands at its left. A second change further in is easily missed, and a debugger cannot stop between the two.',
    ja: '読み手は、文が変更するのは左端のものだけだと考えます。式の奥にある 2 つ目の変更は見落とされやすく、デバッガでも間で止められません。',
  },
  limits: {
    en: '`x = y = 0` and the header of a `for` are left alone. An initialiser is not an assignment, and changes made by called functions are not counted.',
    ja: '`x = y = 0` と `for` のヘッダは対象外です。初期化は代入に含めず、呼び出した関数による変更も数えません。',
  },
  examples: [
    {
      bad: `char ring[64];
int head;

void enqueue(char byte)
{
    ring[head++] = byte;
}`,
      good: `char ring[64];
int head;

void enqueue(char byte)
{
    ring[head] = byte;
    ++head;
}`,
    },
  ],
  related: ['R3.6.1', 'M3.2.1', 'M3.3.3'],
  subject: 'structure',
  options: {
    idioms: option(
      shape.flag,
      { en: 'Allow `c = *p++` and `*p++ = *q++`.', ja: '`c = *p++` と `*p++ = *q++` を認める。' },
      true,
    ),
  },
  messages: {
    several: (count: number) => ({
      en: `this statement holds ${count} assignments or steps; give each change a statement of its own`,
      ja: `この文には代入や増減が ${count} 個あります。1 つずつ別の文に分けてください`,
    }),
  },
  c: {},
  check({ options, report, messages }) {
    const counted: Expression[] = [];
    return {
      ...onModification((modification) => {
        if (!passesValueOn(modification) && !(options.idioms && isCopyIdiom(modification)))
          counted.push(modification.node);
      }),
      end() {
        for (const [statement, all] of groupBy(counted, statementOf)) {
          if (all.length < 2 || !statement || statement.kind === 'for' || setsUpOrStepsLoop(all[0] as Expression))
            continue;
          const own = all.filter((node) => !isFromForeignMacro(node) && !isUnevaluated(node));
          // A macro may repeat its argument, which is still written once.
          const places = groupBy(own, ({ span, macro }) => `${span.start} ${span.end} ${macro?.spelling?.start}`);
          const [first] = own;
          if (!first || places.size < 2) continue;
          report(placeOf(first, own, statement), messages.several(places.size));
        }
      },
    };
  },
});
