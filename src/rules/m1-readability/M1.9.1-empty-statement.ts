import { commentsOfEmptyBody, onBody, trailingComments, type Body } from '../../analysis/statements/bodies.js';
import { isDirectlyAbove, isTrailing } from '../../analysis/text/comments.js';
import { firstToken, lineOf, spanFrom } from '../../analysis/text/spelling.js';
import { isLoop } from '../../analysis/ast/tree.js';
import type { Token } from '../../model/source.js';
import type { Block, EmptyStatement } from '../../model/statements.js';
import { commentsIn, previousToken, textOf } from '../../model/tokens.js';
import { remove } from '../fixes/edits.js';
import { rewrite } from '../fixes/rewrite.js';
import { defineRule } from '../rule.js';

/** `do {} while (0)` is how a macro says that it does nothing. */
function isIdleMacro({ controller }: Body): boolean {
  return controller.kind === 'do' && controller.macro !== undefined && controller.condition.constant === 0n;
}

/** A loop that only waits is often explained from above. A comment above an `if` is about its test. */
function isIntroduced({ controller }: Body): boolean {
  const keyword = isLoop(controller) ? firstToken(controller) : undefined;
  const comment = keyword && commentsIn({ ...keyword, start: previousToken(keyword)?.end ?? 0 }).at(-1);
  return comment !== undefined && keyword !== undefined && !isTrailing(comment) && isDirectlyAbove(comment, keyword);
}

/** A block of nothing but `;` is judged as a whole, or is an empty function, or a macro's way to do nothing. */
function isEmptyBody({ statements, parent, macro }: Block): boolean {
  return (parent?.kind !== 'block' || macro !== undefined) && statements.every(({ kind }) => kind === 'empty');
}

/** The `;` and the token before it, unless it ends a macro's use, follows a label or has a comment of its own. */
function straySemicolon(node: EmptyStatement): { semicolon: Token; before: Token } | undefined {
  const semicolon = firstToken(node);
  const before = semicolon && previousToken(semicolon);
  if (semicolon?.text !== ';' || !before || before.directive !== semicolon.directive || !'{;}'.includes(before.text))
    return undefined;
  const comments = [...commentsIn(spanFrom(before, semicolon)), ...trailingComments(semicolon)];
  const isExplained =
    lineOf(before) < lineOf(semicolon) && comments.some((comment) => lineOf(comment) > lineOf(before));
  return isExplained ? undefined : { semicolon, before };
}

export default defineRule({
  id: 'M1.9.1',
  title: { en: 'Say so when a statement is empty on purpose', ja: '意図して何もしない文には、その旨を書く' },
  why: {
    en: 'A `;` typed by accident after `if` or `while` takes the place of the real body, and looks exactly like a deliberate wait. A comment or a macro tells the two apart.',
    ja: '`if` や `while` の後ろに誤って打った `;` は本来の本体に取って代わり、意図した待ちループと見分けがつきません。コメントやマクロがあれば区別できます。',
  },
  limits: {
    en: 'Any comment or macro in the body or on its line will do, and for a loop a comment directly above it. Empty functions and handlers, and a `;` after a label or a macro, are left alone.',
    ja: '本体の中か同じ行にコメントやマクロがあれば、内容は問いません。ループでは直前の行のコメントも認めます。空の関数や例外ハンドラ、ラベルやマクロの後の `;` は対象外です。',
  },
  examples: [
    {
      bad: `int isLocked(void);

void waitForPll(void)
{
    while (isLocked() == 0);
}`,
      good: `int isLocked(void);

void waitForPll(void)
{
    while (isLocked() == 0) {
        /* Locking takes up to 200 us. */
    }
}`,
    },
  ],
  related: ['M2.1.2', 'R3.5.1'],
  subject: 'spelling',
  fixes: 'safe',
  messages: {
    empty: (keyword: string) => ({
      en: `the body of this '${keyword}' is empty; if that is meant, say so in a comment`,
      ja: `この '${keyword}' の本体は空です。意図したものであれば、その旨をコメントに書いてください`,
    }),
    stray: { en: `this ';' does nothing; remove it`, ja: `この ';' には意味がありません。削除してください` },
  },
  c: {
    limits: {
      en: 'Any comment or macro in the body or on its line will do, and for a loop a comment directly above it. Empty functions, and a `;` after a label or a macro, are left alone.',
      ja: '本体の中か同じ行にコメントやマクロがあれば、内容は問いません。ループでは直前の行のコメントも認めます。空の関数と、ラベルやマクロの後の `;` は対象外です。',
    },
  },
  check: ({ unit, report, messages }) => ({
    ...onBody((body) => {
      if (commentsOfEmptyBody(body)?.length === 0 && !isIdleMacro(body) && !isIntroduced(body))
        report(body.statement, messages.empty(body.keyword));
    }),
    empty(node) {
      const stray = node.parent?.kind === 'block' && !isEmptyBody(node.parent) ? straySemicolon(node) : undefined;
      if (!stray) return;
      const { semicolon, before } = stray;
      const gap = { ...semicolon, start: before.end };
      const fix = node.macro
        ? undefined
        : rewrite(unit, semicolon, 'safe', remove(textOf(gap).trim() === ';' ? gap : semicolon));
      report(node, messages.stray, { fix });
    },
  }),
});
