/** The shape of C++ that no compiler has parsed, such as the body of a macro or the text of a comment. */
import type { MacroDefinition, Token } from '../../model/source.js';
import { memoize } from '../../model/memoize.js';
import { usualSpelling } from './tokens.js';

/** A token, tokens joined by `#` or `##`, or a pair of brackets with all that they hold. */
export interface Piece {
  readonly kind: 'word' | 'literal' | 'sign' | 'group';
  /** The usual spelling. A group has its two brackets, `<>` for template arguments; a pasted word has `##`. */
  readonly text: string;
  readonly first: Token;
  readonly last: Token;
  readonly inner: readonly Piece[];
}

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const NOT_IN_TEMPLATE_ARGUMENTS = new Set([';', '||', '?', '{}', '<<', '<=', '>=']);

/** A bracket that has no partner stays a sign. */
export function piecesOf(tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  const open: number[] = [];
  for (const piece of atomsOf(tokens)) {
    const opener = piece.kind === 'sign' ? OPENERS[piece.text] : undefined;
    const start = open.at(-1);
    if (opener && start !== undefined && pieces[start]?.text === opener) {
      const [first, ...inner] = pieces.splice(start) as [Piece, ...Piece[]];
      open.pop();
      pieces.push(group(opener + piece.text, first, piece, withTemplateArguments(inner)));
      continue;
    }
    if (piece.text === '(' || piece.text === '[' || piece.text === '{') open.push(pieces.length);
    pieces.push(piece);
  }
  return withTemplateArguments(pieces);
}

export const bodyOf = memoize(({ body }: MacroDefinition): readonly Piece[] => piecesOf(body));

function group(text: string, { first }: Piece, { last }: Piece, inner: readonly Piece[]): Piece {
  return { kind: 'group', text, first, last, inner };
}

function atomsOf(tokens: readonly Token[]): Piece[] {
  const atoms: Piece[] = [];
  for (const token of tokens) {
    const text = usualSpelling(token);
    const isSign = text !== token.text || token.kind === 'punctuator' || token.kind === 'other';
    const kind = isSign ? 'sign' : token.kind === 'identifier' ? 'word' : 'literal';
    const operator = atoms.at(-1)?.kind === 'sign' ? atoms.at(-1)?.text : undefined;
    const left = atoms.at(-2);
    if (operator === '##' && left && left.kind !== 'sign') {
      atoms.splice(-2, 2, { ...left, text: '##', last: token });
    } else if (operator === '#' && kind === 'word') {
      atoms.push({ ...(atoms.pop() as Piece), kind: 'literal', last: token });
    } else atoms.push({ kind, text, first: token, last: token, inner: [] });
  }
  return atoms;
}

/** Takes `name < … >` for a template's name unless what stands inside or after it makes comparisons likelier. */
function withTemplateArguments(flat: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  let open: number[] = [];
  flat.forEach((piece, index) => {
    const next = flat[index + 1];
    const levels = piece.text === '>' ? 1 : piece.text === '>>' ? 2 : 0;
    if (levels > 0 && open.length >= levels && next?.kind !== 'literal') {
      for (const start of open.splice(-levels).reverse()) {
        const [first, ...inner] = pieces.splice(start) as [Piece, ...Piece[]];
        pieces.push(group('<>', first, piece, inner));
      }
      return;
    }
    const isConjunction = piece.text === '&&' && next?.text !== '>' && next?.text !== ',';
    if (isConjunction || NOT_IN_TEMPLATE_ARGUMENTS.has(piece.text)) open = [];
    else if (piece.text === '<' && endsInName(pieces)) open.push(pieces.length);
    pieces.push(piece);
  });
  return pieces;
}

/** A word, or the use of a macro that may make one. */
function endsInName(pieces: readonly Piece[]): boolean {
  const last = pieces.at(-1);
  return last?.kind === 'word' || (last?.text === '()' && /^[A-Z][A-Z0-9_]+$/.test(pieces.at(-2)?.text ?? ''));
}

/** The pieces, and what each pair of brackets among them holds. */
export function levelsOf(pieces: readonly Piece[]): (readonly Piece[])[] {
  const levels = [pieces];
  for (const level of levels) for (const { kind, inner } of level) if (kind === 'group') levels.push(inner);
  return levels;
}

/** What is inside any parentheses that enclose all of `pieces`. */
export function unparenthesized(pieces: readonly Piece[]): readonly Piece[] {
  let inner = pieces;
  while (inner.length === 1 && inner[0]?.text === '()') inner = inner[0].inner;
  return inner;
}

/** The statements of `do { … } while (0)`, if that is all that `pieces` are. */
export function doWhileZeroBody(pieces: readonly Piece[]): readonly Piece[] | undefined {
  const [keyword, body, closer, condition] = pieces;
  if (pieces.length !== 4 || keyword?.text !== 'do' || body?.text !== '{}' || closer?.text !== 'while')
    return undefined;
  const [value, extra] = unparenthesized(condition ? [condition] : []);
  return value && !extra && /^(?:0[uUlL]*|false|FALSE)$/.test(value.text) ? body.inner : undefined;
}
