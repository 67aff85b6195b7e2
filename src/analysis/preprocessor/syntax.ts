/** Telling expressions from types and declarations by their shape alone. */
import { wordSet } from '../../model/word-lists.js';
import type { Piece } from './pieces.js';

export const TYPE_WORDS = wordSet(`void bool char wchar_t char8_t char16_t char32_t short int long signed unsigned
  float double auto const volatile struct class union enum typename`);
export const SPECIFIERS = wordSet(`static extern inline constexpr virtual explicit friend typedef register mutable
  thread_local using namespace template`);
export const CONTROL_WORDS = wordSet('if while for switch catch');
/** An expression follows each of them. */
export const LEADING_WORDS = wordSet('return else do case throw delete sizeof co_return co_yield co_await');
export const ASSIGNMENTS = wordSet('= += -= *= /= %= &= |= ^= <<= >>=');
export const PREFIX_OPERATORS = wordSet('+ - ! ~ * & ++ --');
export const BINARY_OPERATORS: ReadonlySet<string> = new Set([
  ...wordSet('+ - * / % << >> & | ^ < > <= >= == != <=> && || ? .* ->*'),
  ...ASSIGNMENTS,
]);
export const DECLARATOR_SIGNS = wordSet('* & &&');
const KEYWORDS: ReadonlySet<string> = new Set([
  ...[TYPE_WORDS, SPECIFIERS, CONTROL_WORDS, LEADING_WORDS].flatMap((words) => [...words]),
  ...wordSet('break continue goto default try new operator public protected private'),
]);

export function isKeyword({ text }: Pick<Piece, 'text'>): boolean {
  return KEYWORDS.has(text);
}

/** A keyword of types, or a name that by custom is one. */
export function isTypeWord({ kind, text }: Piece): boolean {
  return kind === 'word' && (TYPE_WORDS.has(text) || text.endsWith('_t'));
}

/** It can only be a type: `unsigned char`, `std::size_t`, `Frame *`. */
export function isEvidentType(pieces: readonly Piece[]): boolean {
  const last = pieces.at(-1);
  if (!last || !(isTypeWord(last) || DECLARATOR_SIGNS.has(last.text) || isTypeWord(pieces[0] as Piece))) return false;
  return pieces.every(
    ({ kind, text }) => kind === 'word' || text === '::' || text === '<>' || DECLARATOR_SIGNS.has(text),
  );
}

/** The parentheses at `index` are a C-style cast. `(a)(b)` and `(a) - b` count only if `a` is evidently a type. */
export function isCast(pieces: readonly Piece[], index: number): boolean {
  const [before, piece, after] = [pieces[index - 1], pieces[index], pieces[index + 1]];
  if (piece?.text !== '()' || !after) return false;
  if (before?.text === '<>' || (before?.kind === 'word' && !LEADING_WORDS.has(before.text))) return false;
  if (before?.text === 'sizeof') return false;
  const isPlainOperand = after.kind === 'literal' || (after.kind === 'word' && !isKeyword(after));
  if (isEvidentType(piece.inner)) return isPlainOperand || after.text === '()' || PREFIX_OPERATORS.has(after.text);
  const isName = piece.inner.length > 0 && piece.inner.every(({ kind, text }) => kind === 'word' || text === '::');
  return isName && isPlainOperand && pieces[index + 2]?.text !== '()';
}

/**
 * If `pieces` are one expression, its operators outside all brackets; a cast counts as one. Calls, subscripts and
 * member accesses do not, as nothing binds tighter. A list with commas is not taken for an expression.
 */
export function outerOperators(pieces: readonly Piece[]): Piece[] | undefined {
  const operators: Piece[] = [];
  let wantsOperand = true;
  let openConditionals = 0;
  for (const [index, piece] of pieces.entries()) {
    const { kind, text } = piece;
    if (wantsOperand) {
      if (PREFIX_OPERATORS.has(text) || isCast(pieces, index)) operators.push(piece);
      else if (startsOperand(piece, pieces[index + 1])) wantsOperand = false;
      else if (text !== '::' && text !== 'sizeof') return undefined;
    } else if (text === '=' && pieces[index - 1]?.text === '<>') return undefined;
    else if (text === '.' || text === '->' || text === '::') wantsOperand = true;
    else if (text === '++' || text === '--') operators.push(piece);
    else if (BINARY_OPERATORS.has(text) || (text === ':' && openConditionals-- > 0)) {
      if (text === '?') openConditionals++;
      operators.push(piece);
      wantsOperand = true;
    } else if (kind !== 'group' && !continuesString(pieces[index - 1], piece)) return undefined;
  }
  return wantsOperand || openConditionals > 0 ? undefined : operators;
}

function startsOperand(piece: Piece, next: Piece | undefined): boolean {
  if (piece.kind !== 'word') return piece.kind === 'literal' || piece.text === '()';
  return !isKeyword(piece) || (TYPE_WORDS.has(piece.text) && next?.text === '()');
}

function continuesString(previous: Piece | undefined, piece: Piece): boolean {
  return piece.kind !== 'sign' && (previous?.first.kind === 'string' || piece.first.kind === 'string');
}
