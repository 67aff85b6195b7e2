/** The comment that says a clause is empty on purpose. */
import type { Comment } from '../model/source.js';
import type { Text } from '../model/text.js';
import { option, shape } from './options.js';

export const intentComment = option(shape.pattern(), {
  en: 'What the comment in a clause that does nothing must match. Any comment will do unless this is set.',
  ja: '何もしない節に書くコメントが一致すべき正規表現。未設定の場合はどのコメントでも構いません。',
});

/** The pattern may be written for the comment's words, or for the comment with its delimiters. */
export function statesIntent(comments: readonly Comment[], pattern: string | undefined): boolean {
  const expression = new RegExp(pattern ?? '');
  return comments.some(({ text, style }) => {
    const words = style === 'line' ? text.slice(2) : text.slice(2, -2);
    return expression.test(text) || expression.test(words.trim());
  });
}

export function wantedComment(pattern: string | undefined): Text {
  if (pattern === undefined) return { en: 'a comment', ja: 'コメント' };
  return { en: `a comment that matches '${pattern}'`, ja: `パターン '${pattern}' に一致するコメント` };
}
