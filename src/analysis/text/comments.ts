/** Comments: their text, their kinds, and what they stand beside. */
import type { Comment, SourceFile, Span } from '../../model/source.js';
import { commentsIn, indexFrom, tokenBefore } from '../../model/tokens.js';

/** Without its delimiters. */
export function contentOf({ text, style, isUnclosed }: Comment): string {
  return text.slice(2, style === 'block' && !isUnclosed ? -2 : undefined);
}

/** A pattern may be written for the comments as they stand, or for their words alone. */
export function matchesComments(pattern: RegExp, comments: readonly Comment[]): boolean {
  const texts = [comments.map(({ text }) => text), comments.map((comment) => contentOf(comment).trim())];
  return texts.some((lines) => pattern.test(lines.join('\n').replaceAll('\r', '')));
}

/** Marked for Doxygen and its kin. */
export function isDocumentation({ text }: Comment): boolean {
  return /^\/(?:\/[/!](?!\/)|\*[*!](?![*/]))/.test(text);
}

/** Code stands before it on its line. */
export function isTrailing({ file, start }: Comment): boolean {
  const before = tokenBefore(file, start);
  return before !== undefined && before.end > file.lineStart(file.position(start).line);
}

/** Nothing but one line break lies between them. */
export function isDirectlyAbove(above: Span, below: Span): boolean {
  return /^[ \t]*(?:\r\n?|\n)[ \t]*$/.test(above.file.text.slice(above.end, below.start));
}

/** The comments that read as one with the comment at `index`: it, and those of its form on the lines that follow. */
export function commentRun(file: SourceFile, index: number): Comment[] {
  const { comments } = file;
  const first = comments[index];
  if (!first) return [];
  const continues = (comment: Comment | undefined, above: Comment): boolean =>
    comment?.style === first.style && isDirectlyAbove(above, comment);
  let end = index + 1;
  while (continues(comments[end], comments[end - 1] as Comment)) end++;
  return comments.slice(index, end > index + 1 && isTrailing(first) ? index + 1 : end);
}

/** A comment stands between the name of a declaration and whatever was declared before it. */
export function hasLeadingComment(declaration: Span, name: Span): boolean {
  const { file } = declaration;
  // Attributes, `extern "C"` and conditionals may stand between a comment and the start that Clang gives.
  let index = indexFrom(file.tokens, declaration.start) - 1;
  for (let token = file.tokens[index]; token; token = file.tokens[--index]) {
    const { directive, text } = token;
    if (directive ? !/^(?:if|pragma)/.test(directive.name) : [';', '{', '}', ':'].includes(text)) break;
  }
  const boundary = file.tokens[index];
  const comments = commentsIn({ file, start: boundary?.end ?? 0, end: name.start }).filter((each) => !isTrailing(each));
  const last = comments.at(-1);
  if (!last || boundary) return last !== undefined;
  const isOnlyHeading = commentRun(file, 0).includes(last) && /^\s*\n\s*\n/.test(file.text.slice(last.end, name.start));
  return !isOnlyHeading;
}
