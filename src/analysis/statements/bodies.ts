/** The bodies of branches and loops, in the tree and in the text. */
import type { Comment, Token } from '../../model/source.js';
import type { If, Loop, Statement, Switch } from '../../model/statements.js';
import { closingToken, commentsIn, nextToken, tokenBefore, tokenFrom, tokensIn } from '../../model/tokens.js';
import { areSpelledTogether, firstToken, lineOf, spanFrom } from '../text/spelling.js';
import { isLoop } from '../ast/tree.js';

type Controller = If | Switch | Loop;

export interface Body {
  readonly controller: Controller;
  readonly keyword: string;
  readonly statement: Statement;
}

/** The `if` after this one's `else`. One that a macro hides there does not continue the chain. */
function elseIfOf(node: If): If | undefined {
  const next = node.else;
  return next?.kind === 'if' && (!next.macro || areSpelledTogether(node, next)) ? next : undefined;
}

/** An `if` and each `else if` after it; empty when `head` itself is an `else if`. */
export function chainFrom(head: If): readonly If[] {
  const chain: If[] = [];
  if (head.parent?.kind === 'if' && elseIfOf(head.parent) === head) return chain;
  for (let link: If | undefined = head; link; link = elseIfOf(link)) chain.push(link);
  return chain;
}

/** Visitors that pass the body of every branch, loop and `switch` to `visit`. */
export function onBody(visit: (body: Body) => void): Record<Controller['kind'], (node: Controller) => void> {
  const visitor = (controller: Controller): void => {
    if (controller.kind === 'if') {
      visit({ controller, keyword: 'if', statement: controller.then });
      if (controller.else) visit({ controller, keyword: 'else', statement: controller.else });
    } else {
      const keyword = controller.kind === 'rangeFor' ? 'for' : controller.kind;
      visit({ controller, keyword, statement: controller.body });
    }
  };
  return { if: visitor, switch: visitor, while: visitor, do: visitor, for: visitor, rangeFor: visitor };
}

/** From the keyword that governs a body to the token that the body is to follow, as spelled. */
export function headerOf({ controller, keyword, statement }: Body): { first: Token; last: Token } | undefined {
  if (keyword === 'else') {
    const start = controller.macro ? firstToken(statement) : statement.span;
    const word = start && tokenBefore(start.file, start.start);
    return word?.text === 'else' ? { first: word, last: word } : undefined;
  }
  const first = firstToken(controller);
  if (!first || keyword === 'do') return first && { first, last: first };
  let open = nextToken(first);
  if (open?.text === 'constexpr') open = nextToken(open);
  const last = open?.text === '(' ? closingToken(open) : undefined;
  return last && { first, last };
}

/** The statement with which another one ends, where that has no `;` or `}` of its own. */
export function trailingStatement(statement: Statement): Statement | undefined {
  if (statement.kind === 'if') return statement.else ?? statement.then;
  if (statement.kind === 'block') return statement.isImplicit ? statement.statements.at(-1) : undefined;
  return statement.kind === 'switch' || (isLoop(statement) && statement.kind !== 'do') ? statement.body : undefined;
}

/** The `;` or `}` that ends a statement. Missing if a macro spells it. */
export function lastToken(statement: Statement): Token | undefined {
  let innermost = statement;
  for (let inner = trailingStatement(statement); inner; inner = trailingStatement(inner)) innermost = inner;
  const { file, end } = innermost.span;
  const isClosed = ['block', 'try', 'empty', 'declarationStatement'].includes(innermost.kind);
  const token = isClosed ? tokenBefore(file, end) : tokenFrom(file, end);
  return token?.text === ';' || (isClosed && token?.text === '}') ? token : undefined;
}

/** The comments after a token on its line, up to any more code. */
export function trailingComments(token: Token): readonly Comment[] {
  const { file } = token;
  const end = Math.min(nextToken(token)?.start ?? Infinity, file.lineStart(lineOf(token) + 1));
  return commentsIn({ file, start: token.end, end });
}

/**
 * The comments in and beside a body that is spelled with nothing but braces and `;`. Missing for any other body:
 * a macro or a directive in it is something, even if nothing is left of it in this build.
 */
export function commentsOfEmptyBody(body: Body): readonly Comment[] | undefined {
  const { controller, statement } = body;
  const parts = statement.kind === 'block' ? statement.statements : [statement];
  if (parts.some(({ kind }) => kind !== 'empty')) return undefined;
  const header = headerOf(body);
  const open = firstToken(statement);
  if (!header || !open || nextToken(header.last) !== open) return undefined;
  const close = open.text === '{' ? closingToken(open) : open;
  if (!close || tokensIn(spanFrom(open, close)).some(({ text }) => !'{;}'.includes(text))) return undefined;
  const { file } = open;
  const last = (controller.kind === 'do' && !controller.macro ? lastToken(controller) : undefined) ?? close;
  const start = Math.max(header.first.start, file.lineStart(lineOf(header.last)));
  return [...commentsIn({ file, start, end: last.end }), ...trailingComments(last)];
}
