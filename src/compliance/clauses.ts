/**
 * Cuts a file into clauses: the stretches between `;`, `{` and `}`, or a `,` or `:` outside parentheses. A directive
 * is one clause. A clause stays the same when code is reformatted or lines are inserted around it, which a line
 * does not. The scan makes no tokens, so it costs a small part of what lexing does.
 */
import { indexFrom } from '../model/tokens.js';

export interface Clause {
  /** Its first character that is no blank or comment. */
  readonly start: number;
  readonly end: number;
  /** Of its characters other than blanks and comments. */
  readonly hash: number;
}

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, LF, CR, SLASH, STAR, BACKSLASH, HASH] = [32, 10, 13, code('/'), code('*'), code('\\'), code('#')];
const [QUOTE, APOSTROPHE, COLON, COMMA, SEMICOLON] = [code('"'), code("'"), code(':'), code(','), code(';')];
const [OPEN_PAREN, CLOSE_PAREN, OPEN_BRACE, CLOSE_BRACE] = [code('('), code(')'), code('{'), code('}')];
const LITERAL = /"(?:[^"\\\r\n]|\\[^]){0,4096}"|'(?:[^'\\\r\n]|\\.[^'\r\n]{0,8})'/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** FNV-1a. Baselines hold what these give, so they must never change. */
const FNV_OFFSET = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;

/** Of every character that is no blank. */
export function hashOf(text: string): number {
  let hash = FNV_OFFSET;
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character > SPACE) hash = Math.imul(hash ^ character, FNV_PRIME);
  }
  return hash;
}

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

export function clausesOf(text: string): Clause[] {
  const clauses: Clause[] = [];
  let start = -1;
  let hash = FNV_OFFSET;
  let depth = 0;
  let literalEnd = 0;
  let isInDirective = false;
  let isSpliced = false;
  const close = (end: number): void => {
    if (start >= 0) clauses.push({ start, end, hash });
    start = -1;
    hash = FNV_OFFSET;
  };
  for (let at = 0; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character <= SPACE) {
      if (character !== LF && (character !== CR || text.charCodeAt(at + 1) === LF)) continue;
      if (isInDirective && !isSpliced) close(at);
      isInDirective &&= isSpliced;
      isSpliced = false;
      continue;
    }
    const isCode = at >= literalEnd;
    isSpliced = isCode && character === BACKSLASH;
    if (isSpliced) continue;
    if (isCode) {
      if (character === SLASH && text.charCodeAt(at + 1) === SLASH) {
        at = matchEnd(REST_OF_LINE, text, at) - 1;
        continue;
      }
      if (character === SLASH && text.charCodeAt(at + 1) === STAR) {
        const closing = text.indexOf('*/', at + 2);
        at = closing < 0 ? text.length : closing + 1;
        continue;
      }
      if (character === QUOTE || character === APOSTROPHE) literalEnd = matchEnd(LITERAL, text, at);
      else if (character === HASH && !isInDirective) {
        close(at);
        isInDirective = true;
      }
    }
    if (start < 0) start = at;
    // The mark that ends a clause is no part of its hash: the last item of a list may gain a comma.
    if (isCode && !isInDirective) {
      if (character === OPEN_PAREN) depth++;
      else if (character === CLOSE_PAREN) depth = Math.max(0, depth - 1);
      else if (character === OPEN_BRACE || character === CLOSE_BRACE) depth = 0;
      if (endsClause(text, at, depth)) {
        close(at + 1);
        continue;
      }
    }
    hash = Math.imul(hash ^ character, FNV_PRIME);
  }
  close(text.length);
  return clauses;
}

function endsClause(text: string, at: number, depth: number): boolean {
  const character = text.charCodeAt(at);
  if (depth > 0) return false;
  if (character === COLON) return text.charCodeAt(at - 1) !== COLON && text.charCodeAt(at + 1) !== COLON;
  return character === SEMICOLON || character === COMMA || character === OPEN_BRACE || character === CLOSE_BRACE;
}

/** The clause that holds an offset. A comment or blank between two clauses is in none. */
export function clauseAt(clauses: readonly Clause[], offset: number): Clause | undefined {
  const clause = clauses[indexFrom(clauses, offset + 1) - 1];
  return clause && offset < clause.end ? clause : undefined;
}
