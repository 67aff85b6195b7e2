/**
 * Uses of assertion macros. One that stops the program needs no help: its expansion is ordinary control flow. These
 * are for the others, which a release build compiles away or whose handler is not known to stop.
 */
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { MacroExpansion, Span, Token } from '../../model/source.js';
import type { Statement } from '../../model/statements.js';
import { tokenFrom, tokensIn } from '../../model/tokens.js';
import { expansionsIn } from '../preprocessor/tokens.js';
import { findEvaluated, isExpression } from '../ast/tree.js';

export interface Assertion {
  /** The asserted condition as written. */
  readonly tokens: readonly Token[];
  /** The same in the tree; missing when this build does not evaluate it. */
  readonly condition: Expression | undefined;
}

/** `assert`, `configASSERT`, `assert_param`, `ASSERT_TRUE`; not `ASSERT_FALSE`, `ASSERT_EQ` or `DEASSERT`. */
export function isAssertionName(name: string): boolean {
  return /(?<!static_?|de)assert(_?(true|param|msg|no_msg|always))?_*$/i.test(name);
}

/** Splits tokens at a separator that stands outside all brackets. */
export function splitTokens(tokens: readonly Token[], isSeparator: (text: string) => boolean): Token[][] {
  let part: Token[] = [];
  const parts = [part];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === '(' || token.text === '[' || token.text === '{') depth++;
    else if (token.text === ')' || token.text === ']' || token.text === '}') depth--;
    if (depth === 0 && isSeparator(token.text)) parts.push((part = []));
    else part.push(token);
  }
  return parts;
}

/** As in `CHECK(n > 0)`, which often stops in the destructor of a log message, where no path shows it. */
function isFatalCheck(name: string, body: readonly Token[]): boolean {
  return (
    /(?<!ERR_|ERROR_)CHECK_*$/.test(name) && body.some(({ kind, text }) => kind === 'identifier' && /FATAL/i.test(text))
  );
}

/** An assertion macro, or a macro that only hands its first argument to one. */
function asserts({ name, definition }: MacroExpansion): boolean {
  const parameter = definition?.parameters?.[0];
  if (!definition || parameter === undefined) return false;
  if (isAssertionName(name) || isFatalCheck(name, definition.body)) return true;
  const [first, ...rest] = definition.body;
  if (!first || !isAssertionName(first.text)) return false;
  return (
    rest
      .map(({ text }) => text)
      .join('')
      .replace(/[()]/g, '') === parameter
  );
}

/** The assertion macros used within `span`, by the offset at which the statement that each makes would start. */
export function assertionUses(span: Span): ReadonlyMap<number, MacroExpansion> {
  const uses = new Map<number, MacroExpansion>();
  for (const use of expansionsIn(span)) {
    if (!asserts(use)) continue;
    // All that is left of a macro with an empty body is the `;` after it.
    const isEmpty = use.definition?.body.length === 0;
    uses.set(isEmpty ? (tokenFrom(span.file, use.span.end)?.start ?? span.end) : use.span.start, use);
  }
  return uses;
}

export function assertionOf(statement: Statement, use: MacroExpansion): Assertion {
  const [tokens = []] = splitTokens(tokensIn(use.span).slice(2, -1), (text) => text === ',');
  const isArgument = (node: Node): boolean => {
    if (!isExpression(node) || node.kind === 'literal' || node.kind === 'conversion') return false;
    const covers = ({ start, end }: Span): boolean => start === tokens[0]?.start && end === tokens.at(-1)?.end;
    return !node.macro && (covers(node.span) || (node.parentheses !== undefined && covers(node.parentheses.span)));
  };
  return { tokens, condition: findEvaluated(statement, isArgument) as Expression | undefined };
}
