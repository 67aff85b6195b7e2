/** What the body of a macro does that the body of a function could not. */
import type { MacroDefinition } from '../../model/source.js';
import { nameSet } from '../../model/word-lists.js';
import { bodyOf, levelsOf, type Piece, unparenthesized } from './pieces.js';
import { ASSIGNMENTS, CONTROL_WORDS, isKeyword, isTypeWord, PREFIX_OPERATORS, SPECIFIERS } from './syntax.js';

type Lookup = (name: string) => MacroDefinition | undefined;

const isAttributeWord = nameSet('__attribute__ __attribute __declspec __pragma _Pragma alignas _Alignas');
const isDeclaringWord = nameSet('static_assert _Static_assert _Thread_local _Noreturn __inline __inline__');
const isExit = nameSet('return co_return co_await co_yield goto');
const isLoopWord = nameSet('for while do');
const isBracket = nameSet('( ) [ ] { }');
const isStep = nameSet('++ --');
/** They speak of the function in which they stand, or of the code around them. */
const isAboutCaller = nameSet(`__builtin_expect __builtin_unreachable __builtin_assume __assume __builtin_constant_p
  __builtin_return_address __builtin_frame_address __builtin_object_size __builtin_alloca alloca setjmp va_start`);
/** Their argument must be a constant or a string literal, which a function's parameter is not. */
const needsConstant = nameSet(`_delay_ms _delay_us __delay_ms __delay_us __delay_cycles __builtin_avr_delay_cycles
  PSTR`);
const isAssemblyWord = nameSet('asm __asm __asm__');
const isTypeQuery = nameSet(`sizeof alignof _Alignof __alignof__ __alignof typeof __typeof__ __typeof offsetof va_arg
  __builtin_offsetof __builtin_va_arg __builtin_types_compatible_p`);
/** The atomic operations take objects of any type, as a `_Generic` selection does. */
const GENERIC = /^(?:_Generic$|(?:__)?atomic_(?:load|store|exchange|compare_exchange|fetch)(?:_|$))/;

/** It returns from its caller, or jumps in it. The `return` of a lambda or a function that it defines is its own. */
function leavesCaller(pieces: readonly Piece[], ownJumps: readonly string[] = []): boolean {
  return pieces.some(({ kind, text, inner }, index) => {
    if (kind === 'word') return isExit(text) || (['break', 'continue'].includes(text) && !ownJumps.includes(text));
    if (kind !== 'group') return false;
    const [previous, head] = [pieces[index - 1]?.text, pieces[index - 2]?.text];
    if (text === '{}' && (previous === '[]' || (previous === '()' && head === '[]'))) return false;
    const keyword = previous === '()' ? head : previous;
    const held = isLoopWord(keyword) ? ['break', 'continue'] : keyword === 'switch' ? ['break'] : [];
    return leavesCaller(inner, [...ownJumps, ...held]);
  });
}

/** A statement of its own level declares something, for the code after the macro to use. */
function declares(pieces: readonly Piece[]): boolean {
  return pieces.some((first, index) => {
    if (first.kind !== 'word' || (index > 0 && pieces[index - 1]?.text !== ';')) return false;
    const next = pieces[index + 1];
    if (SPECIFIERS.has(first.text) || isDeclaringWord(first.text)) return true;
    // `int(x)` and `int{x}` are values, and `int (*f)(void)` is not.
    if (isTypeWord(first)) return next?.kind !== 'group' || pieces[index + 2]?.text === '()';
    const name = pieces.slice(index + 1).find((each, i, rest) => !isTypePart(each, rest[i - 1]));
    return !isKeyword(first) && !/^_*asm_*$/i.test(first.text) && name?.kind === 'word';
  });
}

function isTypePart({ text }: Piece, previous: Piece | undefined): boolean {
  return text === '::' || text === '<>' || previous?.text === '::';
}

function isAttribute([first, second]: readonly Piece[]): boolean {
  if (first?.text === '[]') return first.inner[0]?.text === '[]';
  return isAttributeWord(first?.text) && second?.text === '()';
}

/** The head of a loop or a branch, a label, a designator, one end of a pair of brackets, or half an expression. */
function isFragment(pieces: readonly Piece[]): boolean {
  const [first, head, last] = [pieces[0], pieces.at(-2)?.text ?? '', pieces.at(-1)];
  const endsDoWhile = head === 'while' && pieces.some(({ text }) => text === 'do');
  if (CONTROL_WORDS.has(head) && last?.text === '()' && !endsDoWhile) return true;
  if (first?.kind === 'sign' && !PREFIX_OPERATORS.has(first.text) && !['::', ';'].includes(first.text)) return true;
  if (last?.kind === 'sign' && last.text !== ';' && !isStep(last.text)) return true;
  if (first?.text === 'else' || last?.text === 'else' || (first?.text === '[]' && pieces[1]?.text === '=')) return true;
  return first?.text === 'case' || pieces.some(({ kind, text }) => kind === 'sign' && isBracket(text));
}

/** It assigns, steps, calls or runs assembly, by itself or through the macros that it uses. */
function acts(pieces: readonly Piece[], macroNamed: Lookup, seen = new Set<MacroDefinition>()): boolean {
  return pieces.some((piece, index) => {
    const { kind, text, inner } = piece;
    if (kind !== 'word') return ASSIGNMENTS.has(text) || isStep(text) || acts(inner, macroNamed, seen);
    const used = macroNamed(text);
    if (used) return !seen.has(used) && acts(bodyOf(used), macroNamed, seen.add(used));
    if ([...seen].some(({ parameters }) => parameters?.includes(text))) return false;
    return isAssemblyWord(text) || (pieces[index + 1]?.text === '()' && text !== '##' && !isKeyword(piece));
  });
}

/** Several initialisers or arguments: as an operator, its first comma would discard a value for nothing. */
function isList(pieces: readonly Piece[], macroNamed: Lookup): boolean {
  const comma = pieces.findIndex(({ text }) => text === ',');
  return comma > 0 && !acts(pieces.slice(0, comma), macroNamed);
}

function mentions(piece: Piece | undefined, names: readonly string[]): boolean {
  return piece !== undefined && (names.includes(piece.text) || piece.inner.some((each) => mentions(each, names)));
}

/** A macro, and those of its parameters that stand for another macro's arguments. */
type Receiver = readonly [macro: MacroDefinition, parameters: readonly string[]];

/** The macro, and the project's macros to which it hands a parameter as a whole argument. */
function receiversOf(macro: MacroDefinition, macroNamed: Lookup): Receiver[] {
  const receivers = new Map([[macro, macro.parameters ?? []]]);
  for (const [link, parameters] of receivers) {
    for (const level of levelsOf(bodyOf(link))) {
      level.forEach(({ kind, text }, index) => {
        const call = level[index + 1];
        const used = kind === 'word' && call?.text === '()' ? macroNamed(text) : undefined;
        if (!call || used?.span.file.origin !== 'project' || receivers.has(used)) return;
        const given = call.inner
          .map((piece) => piece.text)
          .join(' ')
          .split(' , ');
        receivers.set(used, used.parameters?.filter((_, position) => parameters.includes(given[position] ?? '')) ?? []);
      });
    }
  }
  return [...receivers];
}

/** In `asm`, `"=b"` writes the operand itself and `"I"` needs a constant, where `"r"` takes any value. */
function isTyingConstraint(piece: Piece | undefined, operands: readonly Piece[]): boolean {
  return /^"(?:[=+].*|[inI-P])"$/.test(piece?.text ?? '') && operands.some(({ text }) => /^::?$/.test(text));
}

/** An argument is no mere value: it is a part of a string or a type, a member's name, an operator or a statement. */
function takesSyntax([macro, parameters]: Receiver): boolean {
  const isOperand = (piece: Piece | undefined): boolean =>
    piece?.kind === 'literal' || (piece !== undefined && parameters.includes(piece.text));
  const isSyntax = (piece: Piece, index: number, level: readonly Piece[]): boolean => {
    const [before, after] = [level[index - 1], level[index + 1]];
    if (piece.text === '<>') return !before?.text.endsWith('_cast') && mentions(piece, parameters);
    if (piece.text === '[]') return before !== undefined && isTypeWord(before) && mentions(piece, parameters);
    if (piece.text === '()' && isTyingConstraint(before, level)) return mentions(piece, parameters);
    if (piece.text === '()' && needsConstant(before?.text)) return mentions(piece, parameters);
    if (!parameters.includes(piece.text)) return false;
    if (['.', '->', '::'].includes(before?.text ?? '') || isOperand(before) || isOperand(after)) return true;
    return (before?.text ?? ';') === ';' && (after?.text ?? before?.text) === ';';
  };
  return levelsOf(bodyOf(macro)).some((level) => level.some(isSyntax));
}

/** By itself or through the macros that it uses. */
function jumpsOut(macro: MacroDefinition, macroNamed: Lookup, seen = new Set([macro])): boolean {
  const used = macro.body.flatMap(
    ({ kind, text }) => (kind === 'identifier' && !macro.parameters?.includes(text) && macroNamed(text)) || [],
  );
  const returns = (inner: MacroDefinition): boolean => !seen.has(inner) && jumpsOut(inner, macroNamed, seen.add(inner));
  return leavesCaller(bodyOf(macro)) || used.some(returns);
}

/** It, or a macro that it uses outside brackets, is neither an expression nor whole statements. */
function isIncomplete(macro: MacroDefinition, macroNamed: Lookup): boolean {
  const reached = new Set([macro]);
  for (const link of reached) {
    const pieces = bodyOf(link);
    if (declares(pieces) || isAttribute(pieces) || isFragment(pieces) || isList(pieces, macroNamed)) return true;
    for (const { kind, text } of pieces) {
      const used = kind === 'word' && !link.parameters?.includes(text) && macroNamed(text);
      if (!used) continue;
      // The block after a system macro is a statement's, as with `ATOMIC_BLOCK`, or a function's, as with `ISR`.
      if (used.span.file.origin !== 'system') reached.add(used);
      else if (pieces.at(-1)?.text === '{}' && declares(bodyOf(used))) return true;
    }
  }
  return false;
}

/** Its body is neither an expression nor whole statements that keep to themselves, or it takes more than values. */
export function isBeyondFunctions(macro: MacroDefinition, macroNamed: Lookup): boolean {
  // Each use of a macro has static objects of its own.
  if (macro.body.some(({ text }) => text === 'static' || isAboutCaller(text))) return true;
  return (
    isIncomplete(macro, macroNamed) || receiversOf(macro, macroNamed).some(takesSyntax) || jumpsOut(macro, macroNamed)
  );
}

function takesType([macro, parameters]: Receiver): boolean {
  const isParameter = (piece: Piece | undefined): boolean => parameters.includes(piece?.text ?? '');
  const isGeneric = ({ text, inner }: Piece, index: number, level: readonly Piece[]): boolean => {
    const next = level[index + 1];
    if (GENERIC.test(text) || isTypeQuery(text)) return mentions(next, parameters);
    if (['struct', 'union', 'enum'].includes(text)) return isParameter(next);
    if (text !== '()' || !inner.some(isParameter)) return false;
    const hasOperand = next !== undefined && next.kind !== 'sign' && next.text !== '[]';
    const isCast = inner.length === 1 && hasOperand && level[index - 1]?.kind !== 'word';
    return isCast || inner.at(-1)?.text === '*';
  };
  return levelsOf(bodyOf(macro)).some((level) => level.some(isGeneric));
}

/** `(*(volatile T *)(BASE + (n)))` is there to be assigned to. */
function namesRegister(macro: MacroDefinition): boolean {
  const [star, ...rest] = unparenthesized(bodyOf(macro));
  return star?.text === '*' && rest.every(({ text }) => text === '()') && mentions(rest[0], ['volatile', '__IO']);
}

/** It takes a type, depends on the type of an argument, or is a register or an initialiser: C++ has other means. */
export function isBeyondC(macro: MacroDefinition, macroNamed: Lookup): boolean {
  const [list, more] = bodyOf(macro);
  const isInitializer =
    list?.text === '{}' && !more && !list.inner.some(({ text }) => text === ';' || CONTROL_WORDS.has(text));
  return isInitializer || namesRegister(macro) || receiversOf(macro, macroNamed).some(takesType);
}
