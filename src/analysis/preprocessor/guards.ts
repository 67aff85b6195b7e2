/** Include guards. */
import type { Directive, SourceFile, Span, Token } from '../../model/source.js';
import { indexFrom, isSkipped } from '../../model/tokens.js';
import { memoize } from '../../model/memoize.js';
import { branchAround } from './conditionals.js';
import { type Piece, piecesOf, unparenthesized } from './pieces.js';

export interface Guard {
  /** The name in the `#ifndef`. */
  readonly tested: Token;
  /** The name in the `#define` that goes with it. */
  readonly defined: Token;
  /** The first token of the file that it leaves unguarded. */
  readonly outside: Token | undefined;
}

export function isPragmaOnce({ name, operands }: Directive): boolean {
  return name === 'pragma' && operands[0]?.text === 'once';
}

/** It starts `_Pragma("once")`. */
export function isOnceOperator({ text, file, index, directive }: Token): boolean {
  return text === '_Pragma' && !directive && file.tokens[index + 2]?.text === '"once"';
}

export function pragmaOnceOf({ directives, tokens }: SourceFile): Span | undefined {
  const spellings = [...directives.filter(isPragmaOnce), ...tokens.slice(0, 1).filter(isOnceOperator)];
  return spellings.find((spelling) => !isSkipped(spelling));
}

/** What is meant as the file's guard, sound or not. */
export const guardOf = memoize((file: SourceFile): Guard | undefined => {
  const { directives } = file;
  for (const [index, opening] of directives.entries()) {
    const definitions = opening.name === 'ifndef' || opening.name === 'if' ? ownDefinitions(opening, index) : [];
    const tested = definitions.length > 0 ? nameTestedAbsent(opening, definitions) : undefined;
    if (!tested) continue;
    const matching = definitions.find(({ operands }) => operands[0]?.text === tested.text);
    const outside = firstTokenOutside(matching?.enclosing ?? opening);
    const definition = matching ?? (definitions[0] === directives[index + 1] ? definitions[0] : undefined);
    const defined = definition?.operands[0];
    // Amid other code, `#ifndef SIZE` and `#define SIZE 8` give a default.
    const isBare = definition?.operands.length === 1;
    // A test of the platform or the language may stand around a guard, or just inside it.
    const isNested = opening.enclosing !== undefined || definition?.enclosing !== opening;
    if (isNested && !(matching && isBare && !outside)) continue;
    if (defined && (matching ? isBare || !outside : isBare && !outside)) return { tested, defined, outside };
  }
  return undefined;
});

/** The name of `#ifndef NAME` or `#if !defined(NAME)`. Among the operands of `&&`, one that the group defines. */
function nameTestedAbsent({ name, operands }: Directive, definitions: readonly Directive[]): Token | undefined {
  if (name === 'ifndef') return operands[0];
  const terms = name === 'if' ? conjunctsOf(piecesOf(operands)) : [];
  const names = terms.flatMap((term) => {
    const [not, test, tested, extra] = leavesOf(term);
    return not?.text === '!' && test?.text === 'defined' && tested && !extra ? tested.first : [];
  });
  const isDefined = ({ text }: Token): boolean => definitions.some((each) => each.operands[0]?.text === text);
  return terms.length === 1 ? names[0] : names.find(isDefined);
}

function conjunctsOf(condition: readonly Piece[]): (readonly Piece[])[] {
  const pieces = unparenthesized(condition);
  const at = pieces.findIndex(({ text }) => text === '&&');
  if (at < 0 || pieces.some(({ text }) => text === '||' || text === '?')) return [pieces];
  return [pieces.slice(0, at), pieces.slice(at + 1)].flatMap(conjunctsOf);
}

function leavesOf(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => (piece.kind === 'group' ? leavesOf(piece.inner) : piece));
}

function ownDefinitions(opening: Directive, index: number): Directive[] {
  const { directives } = opening.file;
  const definitions: Directive[] = [];
  for (
    let at = index + 1, next = directives[at];
    next && next.conditional !== opening.conditional;
    next = directives[++at]
  ) {
    const opensInnerTest = at === index + 2 && next.enclosing === directives[index + 1];
    if (next.name === 'define' && (next.enclosing === opening || opensInnerTest)) definitions.push(next);
  }
  return definitions;
}

/** It is part of a directive that may be read any number of times. */
function isHarmless({ directive }: Token): boolean {
  if (!directive) return false;
  return directive.conditional !== undefined || ['pragma', 'error', 'warning', ''].includes(directive.name);
}

/** It holds only pragmas, which may have to act each time, includes, and parts with guards of their own. */
export function needsNoGuard({ tokens }: SourceFile): boolean {
  return tokens.every(
    (token) => isHarmless(token) || token.directive?.name.startsWith('include') || hasOwnGuard(token),
  );
}

/** A header may guard its parts one by one, so that a user can ask for the first alone. */
function hasOwnGuard(token: Token): boolean {
  const { directives } = token.file;
  for (let branch = branchAround(token); branch; branch = branch.enclosing) {
    const next = directives[indexFrom(directives, branch.end)];
    const [defined, value] = next?.name === 'define' ? next.operands : [];
    if (branch.name === 'ifndef' && !value && defined && defined.text === branch.operands[0]?.text) return true;
  }
  return false;
}

function firstTokenOutside({ file, start, conditional }: Directive): Token | undefined {
  const end = (conditional?.branches[1] ?? conditional?.endif)?.start ?? Infinity;
  const { tokens } = file;
  for (const [from, to] of [
    [0, indexFrom(tokens, start)],
    [indexFrom(tokens, end), tokens.length],
  ] as const) {
    for (let i = from; i < to; i++)
      if (!isHarmless(tokens[i] as Token) && !hasOwnGuard(tokens[i] as Token)) return tokens[i];
  }
  return undefined;
}
