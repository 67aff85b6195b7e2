/** Finding tokens, comments and skipped text by position. */
import type { Expression } from './expressions.js';
import type { Comment, SourceFile, Span, Token } from './source.js';

/** The index of the first span that starts at `offset` or later, in spans sorted by start. */
export function indexFrom(spans: readonly { readonly start: number }[], offset: number): number {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle] as Span).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** The expression with its parentheses. */
export function outerSpan(expression: Expression): Span {
  return (expression.parentheses ?? expression).span;
}

export function spanContains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** The first token that starts at `offset` or later. */
export function tokenFrom(file: SourceFile, offset: number): Token | undefined {
  return file.tokens[indexFrom(file.tokens, offset)];
}

/** The last token that starts before `offset`. */
export function tokenBefore(file: SourceFile, offset: number): Token | undefined {
  return file.tokens[indexFrom(file.tokens, offset) - 1];
}

export function nextToken(token: Token): Token | undefined {
  return token.file.tokens[token.index + 1];
}

export function previousToken(token: Token): Token | undefined {
  return token.file.tokens[token.index - 1];
}

export function tokensIn({ file, start, end }: Span): readonly Token[] {
  return file.tokens.slice(indexFrom(file.tokens, start), indexFrom(file.tokens, end));
}

export function commentsIn({ file, start, end }: Span): readonly Comment[] {
  return file.comments.slice(indexFrom(file.comments, start), indexFrom(file.comments, end));
}

/** It starts in text that this unit's conditionals left out. */
export function isSkipped({ file, start }: Span): boolean {
  const range = file.skipped[indexFrom(file.skipped, start + 1) - 1];
  return range !== undefined && start < range.end;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The bracket that closes `open`, past any directives and skipped text between them. */
export function closingToken(open: Token): Token | undefined {
  const closer = CLOSERS[open.text];
  const isPassedOver = (token: Token): boolean =>
    token.directive !== open.directive || (isSkipped(token) && !isSkipped(open));
  let depth = 0;
  for (let token: Token | undefined = open; token; token = nextToken(token)) {
    if (token.text !== open.text && token.text !== closer) continue;
    if (open.directive && token.directive !== open.directive) break;
    if (isPassedOver(token)) continue;
    depth += token.text === closer ? -1 : 1;
    if (depth === 0) return token;
  }
  return undefined;
}
