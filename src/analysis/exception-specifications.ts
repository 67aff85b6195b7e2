/** Finding `throw(…)` and `noexcept` where they are written. */
import type { Declaration, FunctionDecl } from '../model/declarations.js';
import type { Span, Token } from '../model/source.js';
import { closingToken, nextToken, previousToken, tokensIn } from '../model/tokens.js';
import type { Type } from '../model/types.js';
import type { Unit } from '../model/unit.js';
import { endOfParameters, isMadeByForeignMacro, trailerAfter } from './declarators.js';
import { addressed, elementOf } from './types.js';

export interface WrittenSpecification {
  readonly keyword: 'throw' | 'noexcept';
  /** In a macro's body if it is spelled there; the function itself where its tokens cannot be found. */
  readonly at: Span | FunctionDecl;
  /** It is `throw()`. */
  readonly isEmpty: boolean;
}

const isKeyword = ({ text }: Token): boolean => text === 'throw' || text === 'noexcept';

function specificationAt(keyword: Token): WrittenSpecification {
  const open = nextToken(keyword);
  const close = open?.text === '(' ? closingToken(open) : undefined;
  const at = { file: keyword.file, start: keyword.start, end: (close ?? keyword).end };
  const isDynamic = keyword.text === 'throw';
  return { keyword: isDynamic ? 'throw' : 'noexcept', at, isEmpty: isDynamic && close?.index === keyword.index + 2 };
}

/** The first keyword among the tokens, or in the macros that they name. */
function findSpecification(tokens: readonly Token[], place: Span, unit: Unit): WrittenSpecification | undefined {
  const all = new Set(tokens);
  for (const token of all) {
    if (isKeyword(token)) return specificationAt(token);
    if (token.kind === 'identifier') for (const inner of unit.macroAt(token.text, place)?.body ?? []) all.add(inner);
  }
  return undefined;
}

function ofFunction(fn: FunctionDecl, unit: Unit): WrittenSpecification | undefined {
  const { exceptionSpecification: kind } = fn;
  if (kind === 'none') return undefined;
  const close = endOfParameters(fn);
  if (close) return findSpecification(trailerAfter(close), fn.span, unit);
  if (isMadeByForeignMacro(fn)) return undefined;
  return { keyword: kind.startsWith('throw') ? 'throw' : 'noexcept', at: fn, isEmpty: kind === 'throwNone' };
}

function mentionsFunction(type: Type): boolean {
  const object = elementOf(type);
  const inner = object.kind === 'memberPointer' ? object.pointee : addressed(object);
  return inner ? mentionsFunction(inner) : object.kind === 'function';
}

/** The specification of a function, or of the function type in the declaration of a pointer or an alias. */
export function writtenSpecification(declaration: Declaration, unit: Unit): WrittenSpecification | undefined {
  if (declaration.kind === 'function') return ofFunction(declaration, unit);
  if (declaration.kind !== 'variable' && declaration.kind !== 'field' && declaration.kind !== 'typedef')
    return undefined;
  const isAlias = declaration.kind === 'typedef';
  if (!mentionsFunction(isAlias ? declaration.underlying : declaration.type)) return undefined;
  const { span } = declaration;
  const end = (isAlias ? undefined : declaration.initializer?.span.start) ?? span.end;
  const keyword = tokensIn({ ...span, end }).findLast(
    (token) => isKeyword(token) && previousToken(token)?.text !== '(',
  );
  return keyword && specificationAt(keyword);
}
