import { isDirectlyAbove, isTrailing } from '../../analysis/text/comments.js';
import { firstToken, keywordOf, lineOf } from '../../analysis/text/spelling.js';
import type { Comment, Span } from '../../model/source.js';
import type { Default } from '../../model/statements.js';
import type { Text } from '../../model/text.js';
import { commentsIn, nextToken, tokenBefore } from '../../model/tokens.js';
import { intentComment, statesIntent, wantedComment } from './intent-comment.js';
import { defineRule } from '../rule.js';

const IDLE_TOKENS = new Set([':', '{', '}', ';', 'break']);

/** The whole lines of a last clause that is spelled with nothing but `break`; missing if it holds more, a macro too. */
function idleClause(label: Default): Span | undefined {
  const first = firstToken(label);
  if (!first) return undefined;
  const { file } = first;
  let depth = 0;
  let last = first;
  for (let token = nextToken(first); token && IDLE_TOKENS.has(token.text); token = nextToken(token)) {
    if (token.text === '{') depth++;
    if (token.text === '}' && depth-- === 0) {
      return {
        file,
        start: file.lineStart(lineOf(first)),
        end: Math.max(token.start, file.lineStart(lineOf(last) + 1)),
      };
    }
    last = token;
  }
  return undefined;
}

/** A comment of its own line just above the label, and no deeper than it: one of the clause before lies further in. */
function headingOf({ span }: Default): Comment[] {
  const { file, start } = span;
  const above = commentsIn({ file, start: tokenBefore(file, start)?.end ?? start, end: start }).at(-1);
  if (!above || isTrailing(above) || !isDirectlyAbove(above, span) || /fall|no ?break/i.test(above.text)) return [];
  return file.position(above.start).column <= file.position(start).column ? [above] : [];
}

export default defineRule({
  id: 'R3.5.2',
  title: {
    en: 'End every `switch` with a `default` that says what happens',
    ja: '`switch` の最後には、意図の分かる `default` を書く',
  },
  why: {
    en: 'A value that nobody planned for, from a corrupt message or a new enumerator, passes through the `switch` unnoticed. A last `default` shows that the author thought about it.',
    ja: '壊れた電文や後から増えた列挙子など、想定外の値が `switch` を素通りしてしまいます。最後に `default` があれば、その場合を検討したことが分かります。',
  },
  limits: {
    en: 'A `default` is required even when every enumerator has a `case`. A macro in the clause counts as handling, also where it expands to nothing. A comment that heads the clause, on the line above it, counts.',
    ja: 'すべての列挙子に `case` があっても `default` は必要です。節の中のマクロは、空に展開される場合でも処理とみなします。節の直前の行に見出しとして書いたコメントも有効です。',
  },
  examples: [
    {
      bad: `void openValve(void);

void onCommand(int command)
{
    switch (command) {
    case 'O':
        openValve();
        break;
    }
}`,
      good: `void openValve(void);

void onCommand(int command)
{
    switch (command) {
    case 'O':
        openValve();
        break;
    default:
        /* Meant for another node on the bus. */
        break;
    }
}`,
    },
  ],
  related: ['R3.5.1', 'M3.1.4'],
  subject: 'spelling',
  options: { comment: intentComment },
  messages: {
    missing: {
      en: `this 'switch' has no 'default'; add one as its last clause`,
      ja: `この 'switch' には 'default' がありません。最後の節として追加してください`,
    },
    notLast: {
      en: `'default' is followed by a 'case'; move it to the end of the 'switch'`,
      ja: `'default' の後ろに 'case' があります。'switch' の最後に移してください`,
    },
    idle: (comment: Text) => ({
      en: `this 'default' does nothing; handle the unexpected value, or say why not in ${comment.en}`,
      ja: `この 'default' は何もしていません。想定外の値を処理するか、処理しない理由を${comment.ja}で示してください`,
    }),
  },
  c: {},
  check: ({ options, report, messages }) => ({
    switch(node) {
      const label = node.labels.find((each) => each.kind === 'default');
      if (!label) return report(keywordOf(node), messages.missing);
      if (label !== node.labels.at(-1)) return report(label, messages.notLast);
      const clause = idleClause(label);
      if (clause && !statesIntent([...headingOf(label), ...commentsIn(clause)], options.comment)) {
        report(label, messages.idle(wantedComment(options.comment)));
      }
    },
  }),
});
