/** The comment that says a clause is empty on purpose. */
import { matchesComments } from '../../analysis/text/comments.js';
import type { Comment } from '../../model/source.js';
import type { Text } from '../../model/text.js';
import { option, shape } from '../options.js';

export const intentComment = option(shape.pattern(), {
  en: 'What the comment in a clause that does nothing must match. Any comment will do unless this is set.',
  ja: '何もしない節に書くコメントが一致すべき正規表現。未設定の場合はどのコメントでも構いません。',
});

export function statesIntent(comments: readonly Comment[], pattern: string | undefined): boolean {
  const expression = new RegExp(pattern ?? '');
  return comments.some((comment) => matchesComments(expression, [comment]));
}

export function wantedComment(pattern: string | undefined): Text {
  if (pattern === undefined) return { en: 'a comment', ja: 'コメント' };
  return { en: `a comment that matches '${pattern}'`, ja: `パターン '${pattern}' に一致するコメント` };
}
