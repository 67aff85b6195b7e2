/** What only the tokens of a declaration tell: its specifiers, what follows its parameters, and which macro made it. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { MacroExpansion, Span, Token } from '../../model/source.js';
import { closingToken, nextToken, spanContains, tokenFrom, tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { expansionAround, expansionAt, withMacroBodies } from '../preprocessor/tokens.js';

/** An outermost macro use that shares text with the span. */
function expansionOver(span: Span): MacroExpansion | undefined {
  return expansionAround(span) ?? tokensIn(span).map(expansionAt).find(Boolean);
}

/** No macro takes part in this text, so editing it changes one place in the program and nothing else. */
export function isPlainText(span: Span): boolean {
  return !expansionOver(span) && !tokenFrom(span.file, span.start)?.directive;
}

/** A macro that is not the project's wrote the declaration, and was given at most its name and parts of its type. */
export function isMadeByForeignMacro(declaration: Declaration): boolean {
  const expansion = expansionOver(declaration.nameSpan);
  if (!expansion || expansion.definition?.span.file.origin === 'project') return false;
  return declaration.span.start <= expansion.span.start;
}

/** The first token of the name, in a macro's body if it is spelled there. */
export function spelledName({ macro, nameSpan }: Declaration): Token | undefined {
  const span = macro ? macro.spelling : nameSpan;
  return span && tokenFrom(span.file, span.start);
}

/** From the first specifier on, also for a local that is not the first thing in its statement. */
export function wholeSpanOf({ span, parent }: Declaration): Span {
  return parent?.kind === 'declarationStatement' ? { ...span, start: Math.min(span.start, parent.span.start) } : span;
}

/** The tokens before the name, and those of the macros among them. After a comma that takes in the earlier names. */
export function specifiersOf(declaration: Declaration, unit: Unit): readonly Token[] {
  const { nameSpan, name } = declaration;
  const span = wholeSpanOf(declaration);
  const end = name === '' || declaration.macro ? span.end : nameSpan.start;
  return withMacroBodies(tokensIn({ ...span, end }), span, unit);
}

/** The `)` that closes the parameters, unless a macro keeps it apart from the name. */
export function endOfParameters(fn: FunctionDecl): Token | undefined {
  let open = spelledName(fn);

  const directive = open?.directive;
  if (fn.role === 'lambda') open = open && closingToken(open);
  // `operator()` has a pair of parentheses in its name.
  else if (fn.operator === '()') open = open && nextToken(open) && nextToken(nextToken(open) as Token);
  const isNamePart = fn.role !== 'lambda' && (fn.operator !== undefined || fn.role !== 'method');
  for (open &&= nextToken(open); open && open.text !== '(' && isNamePart; open = nextToken(open)) {
    if (open.directive !== directive || (!directive && !spanContains(fn.span, open))) return undefined;
  }
  return open?.text === '(' && open.directive === directive ? closingToken(open) : undefined;
}

const DECLARATOR_ENDS = new Set(['{', ';', '=', ',', ':', ')', 'try', 'requires']);

/**
 * The tokens between the `)` of a parameter list and the body, the `;` or an `=`. Of what stands in brackets, only
 * the brackets are given.
 */
export function trailerAfter(close: Token): readonly Token[] {
  const trailer: Token[] = [];
  let angles = 0;
  for (let token = nextToken(close); token && token.directive === close.directive; token = nextToken(token)) {
    if (DECLARATOR_ENDS.has(token.text) && !(token.text === ',' && angles > 0)) break;
    trailer.push(token);
    if (token.text === '<') angles++;
    else if (token.text === '>' || token.text === '>>') angles -= token.text.length;
    else if (token.text === '(' || token.text === '[') {
      token = closingToken(token);
      if (!token) break;
      trailer.push(token);
    }
  }
  return trailer;
}

/** With `explicit(false)` or a condition, the author has at least made the choice. */
export function saysExplicit(fn: FunctionDecl, unit: Unit): boolean {
  return fn.isExplicit || specifiersOf(fn, unit).some(({ text }) => text === 'explicit');
}

/** It is an array whose first brackets are empty. Its type has the size that Clang learns from elsewhere. */
export function omitsSize(variable: VariableDecl): boolean {
  const { type } = variable;
  if (type.kind !== 'array') return false;
  if (type.bound === 'none') return true;
  // A macro may paste the name, or keep it apart from the brackets.
  if (variable.macro && !type.alias && !variable.children.some(({ kind }) => kind === 'typeOperand')) return true;
  const name = spelledName(variable);
  let open = name && nextToken(name);
  while (open?.text === ')') open = nextToken(open);
  return open?.text === '[' && nextToken(open)?.text === ']';
}
