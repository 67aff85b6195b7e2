/** What kind of thing a macro expands to. */
import type { MacroDefinition } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { nameSet, wordSet } from '../../model/word-lists.js';
import { isSizedConstantMacro } from '../library/standard-names.js';
import { isBuiltInMacro } from './expand.js';
import { isForeignEnumerator } from './foreign-enumerators.js';
import { macroCalledBy, macroNamed } from './macros.js';
import { bodyOf, doWhileZeroBody, type Piece } from './pieces.js';
import { isEvidentType } from './syntax.js';

/** `specifier` is type qualifiers and storage classes, attributes, and the keywords of compilers. */
export type MacroForm = 'empty' | 'specifier' | 'constant' | 'initializer' | 'parenthesized' | 'doWhileZero' | 'other';

const SPECIFIERS = wordSet(`const volatile restrict __restrict __restrict__ static extern register mutable thread_local
  __thread _Thread_local _Atomic constexpr constinit`);
const PLAIN_EXTENSIONS = wordSet('near far huge interrupt cregister xdata idata pdata bdata reentrant');
const takesAttributeArguments = nameSet(`__attribute__ __attribute __declspec _Pragma __pragma alignas _Alignas __align
  __at __svc __swi __using __interrupt`);
const CONSTANT_WORDS = wordSet('true false nullptr NULL');

const NAMING_KINDS = new Set(['record', 'enum', 'typedef', 'function', 'variable', 'enumerator']);

/** Nothing for a name that the project does not declare. */
function namesConstant(name: string, unit: Unit): boolean | undefined {
  const declarations = unit.named(name).filter(({ kind }) => NAMING_KINDS.has(kind));
  if (declarations.length === 0) return undefined;
  return declarations.some((each) => each.kind === 'enumerator' || (each.kind === 'variable' && each.type.isConst));
}

/** A body that only calls another macro has that macro's form. */
export function formOf(macro: MacroDefinition, unit: Unit): MacroForm {
  const chain = new Set([macro]);
  for (const link of chain) {
    const pieces = bodyOf(link);
    if (isSizedConstant(pieces)) return 'constant';
    const target = macroCalledBy(pieces, unit);
    if (target) chain.add(target);
    else if (link !== macro && pieces.length === 1 && pieces[0]?.text === '##') return 'constant';
    else return ownForm(pieces, link, unit);
  }
  return 'other';
}

/** `UINT8_C(0x70)` or `INT8_C(-1)`, however the library defines it. */
function isSizedConstant([name, list, extra]: readonly Piece[]): boolean {
  return isSizedConstantMacro(name?.text) && list?.text === '()' && !extra;
}

function ownForm(pieces: readonly Piece[], macro: MacroDefinition, unit: Unit): MacroForm {
  const [first, second] = pieces;
  if (!first) return 'empty';
  if (areSpecifiers(pieces, unit, new Set([macro]))) return 'specifier';
  if (!second && first.text === '()') return isEvidentType(first.inner) ? 'other' : 'parenthesized';
  if (!second && first.text === '{}') return isBlock(first) ? 'other' : 'initializer';
  if (doWhileZeroBody(pieces)) return 'doWhileZero';
  const unsigned = first.text === '-' || first.text === '+' ? pieces.slice(1) : pieces;
  return isConstant(unsigned, macro, unit) ? 'constant' : 'other';
}

/** `inline` passes only beside an extension, as in `inline __attribute__((always_inline))`. */
function areSpecifiers(pieces: readonly Piece[], unit: Unit, underway: ReadonlySet<MacroDefinition>): boolean {
  const isSpecifier = ({ kind, text, inner }: Piece, index: number): boolean => {
    if (text === '[]') return inner.length === 1 && inner[0]?.text === '[]';
    if (text === '()') return pieces[index - 1]?.kind === 'word' && !SPECIFIERS.has(pieces[index - 1]?.text ?? '');
    if (kind !== 'word') return false;
    if (SPECIFIERS.has(text)) return true;
    if (text === 'inline') return pieces.some((other) => other.text !== text && !SPECIFIERS.has(other.text));
    const hasArguments = pieces[index + 1]?.text === '()';
    if (hasArguments && (takesAttributeArguments(text) || namesRegister(pieces, index))) return true;
    const macro = macroNamed(text, unit);
    if (!macro) return !hasArguments && (/^(?:__|_Noreturn$)/.test(text) || PLAIN_EXTENSIONS.has(text));
    if (underway.has(macro) || hasArguments !== Boolean(macro.parameters)) return false;
    return areSpecifiers(bodyOf(macro), unit, new Set([...underway, macro]));
  };
  return pieces.every(isSpecifier);
}

/** `asm("r30")` follows a variable's name to choose its register, and is no statement. */
function namesRegister(pieces: readonly Piece[], index: number): boolean {
  const [name, more] = pieces[index + 1]?.inner ?? [];
  return /^_*asm_*$/.test(pieces[index]?.text ?? '') && !more && /^"r\d+"$/i.test(name?.text ?? '');
}

function isBlock({ inner }: Piece): boolean {
  return inner.some(({ text }) => text === ';') || ['if', 'for', 'while', 'switch'].includes(inner[0]?.text ?? '');
}

function isConstant(pieces: readonly Piece[], { name, parameters = [] }: MacroDefinition, unit: Unit): boolean {
  const last = pieces.at(-1);
  const isMacro = ({ kind, text }: Piece): boolean =>
    kind === 'word' &&
    text !== name &&
    !parameters.includes(text) &&
    (isBuiltInMacro(text) || !!macroNamed(text, unit));
  if (!last) return false;
  if (pieces.length === 1 && CONSTANT_WORDS.has(last.text)) return true;
  const isString = pieces.length === 1 || pieces.some(({ kind }) => kind === 'literal');
  // Beside a string, a macro's call such as `TEXT_OF(MAJOR)` can only give another.
  const isArguments = ({ text }: Piece, index: number): boolean => {
    const callee = pieces[index - 1];
    return text === '()' && callee !== undefined && isMacro(callee) && !!macroNamed(callee.text, unit)?.parameters;
  };
  const hasText = pieces.some(({ text }) => text.startsWith('"'));
  const isPart = (piece: Piece, index: number): boolean =>
    piece.kind === 'literal' || isMacro(piece) || (hasText && isArguments(piece, index));
  if (isString && pieces.every(isPart)) return true;
  // A name before a string can only be a macro for another string, defined or not.
  if (pieces.length === 2 && last.text.startsWith('"') && /^[A-Z_][A-Z0-9_]+$/.test(pieces[0]?.text ?? '')) return true;
  const isName = pieces.toReversed().every(({ kind, text }, index) => (index % 2 ? text === '::' : kind === 'word'));
  if (!isName || parameters.includes(last.text)) return false;
  // `#define IDLE IDLE` lets `#ifdef` ask for an enumerator.
  if (last.text === name) return namesConstant(name, unit) ?? false;
  // A name in capitals that means nothing yet is a macro or an enumerator of a header that the users include.
  return (
    namesConstant(last.text, unit) ?? (/^[A-Z][A-Z0-9_]+$/.test(last.text) || isForeignEnumerator(last.text, unit))
  );
}
