/** Where the word `const` would go in a declaration. Nowhere if a macro takes part, or other names would get it too. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Span, Token } from '../../model/source.js';
import { nextToken, tokenBefore, tokenFrom, tokensIn } from '../../model/tokens.js';
import { endOfParameters, isPlainText, wholeSpanOf } from '../declarators.js';
import { elementOf } from '../types.js';

const LEADING_SPECIFIERS = new Set(['static', 'extern', 'inline', 'thread_local', 'register']);

/** The first token of the type, among tokens that start a declaration. */
function startOfType(head: Span): Token | undefined {
  const first = isPlainText(head) ? tokensIn(head).find(({ text }) => !LEADING_SPECIFIERS.has(text)) : undefined;
  return first?.kind === 'identifier' || first?.text === '::' ? first : undefined;
}

function declaresOthers(head: Span, { span }: VariableDecl): boolean {
  let depth = 0;
  for (const { text } of tokensIn(head)) {
    if (text === '<' || text === '{') depth++;
    else if (text === '>' || text === '>>' || text === '}') depth -= text.length;
    else if (text === '=' || (text === ',' && depth <= 0)) return true;
  }
  return ![';', ')'].includes(tokenFrom(span.file, span.end)?.text ?? '');
}

/** The offset before which `const ` makes the variable itself constant. */
export function constPlaceOfVariable(variable: VariableDecl): number | undefined {
  const { nameSpan, type } = variable;
  const head = { ...wholeSpanOf(variable), end: nameSpan.end };
  if (!isPlainText(nameSpan)) return undefined;
  if (tokenBefore(nameSpan.file, nameSpan.start)?.text === '*') return nameSpan.start;
  const isPointer = ['pointer', 'memberPointer'].includes(elementOf(type).kind);
  if (isPointer && tokensIn(head).some(({ text }) => text === '*')) return undefined;
  return declaresOthers(head, variable) ? undefined : startOfType(head)?.start;
}

/** The offset before which `const ` makes what the parameter addresses constant. */
export function constPlaceOfParameter({ span, type, name, nameSpan }: VariableDecl): number | undefined {
  return type.alias ? undefined : startOfType(name === '' ? span : { ...span, end: nameSpan.end })?.start;
}

/** The offset at which ` const` qualifies the member function. */
export function constPlaceOfMethod(fn: FunctionDecl): number | undefined {
  const close = fn.macro ? undefined : endOfParameters(fn);
  return close && isPlainText(close) && nextToken(close) ? close.end : undefined;
}
