/** Where the body of a macro lets its operators meet those of its caller. */
import type { MacroDefinition, Token } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { macroNamed } from './macros.js';
import { bodyOf, type Piece } from './pieces.js';
import {
  ASSIGNMENTS,
  BINARY_OPERATORS,
  DECLARATOR_SIGNS,
  isCast,
  isTypeWord,
  LEADING_WORDS,
  outerOperators,
  PREFIX_OPERATORS,
} from './syntax.js';

/** How many macros, one calling the next, an argument is followed through. */
const MAX_FORWARDING = 4;

/** Pieces side by side, and the brackets that they stand in. */
interface Level {
  readonly pieces: readonly Piece[];
  readonly context: 'body' | 'parameters' | 'enumerators' | 'other';
}

/** The body is an expression that an operator beside the macro's use could split. */
export function isOpenExpression(macro: MacroDefinition): boolean {
  if (macro.body.length < 2) return false;
  // `0 FIELDS(COUNT)` adds up the `+ 1` of each row of a list.
  if (macro.parameters && macro.body[0]?.text === '+') return false;
  const pieces = bodyOf(macro);
  const level: Level = { pieces, context: 'body' };
  if (pieces.some((_, index) => isDeclaratorSign(level, index)) || declaresMemberPointer(pieces)) return false;
  const operators = outerOperators(pieces) ?? [];
  // What is cast to `void` cannot be an operand.
  const isVoid = operators.length === 1 && operators[0]?.inner.length === 1 && operators[0].inner[0]?.text === 'void';
  return operators.length > 0 && !isVoid && !(operators.length === 1 && isDestructorName(pieces, 0));
}

/** `void (Owner::*name)(int)` */
function declaresMemberPointer([type, declarator]: readonly Piece[]): boolean {
  const [scope, sign] = declarator?.inner.slice(-3) ?? [];
  return type?.kind === 'word' && scope?.text === '::' && sign?.text === '*';
}

/** The uses of parameters as operands that have no parentheses of their own. */
export function bareOperands(macro: MacroDefinition, unit: Unit): Token[] {
  const { parameters = [], isVariadic } = macro;
  const names = new Set(isVariadic ? parameters.slice(0, -1) : parameters);
  if (names.size === 0) return [];
  const found: Token[] = [];
  const notValues = new Set<string>();
  for (const level of levelsOf(bodyOf(macro))) {
    level.pieces.forEach(({ kind, text, first }, index) => {
      if (kind !== 'word' || !names.has(text)) return;
      if (namesType(level, index) || isDeclaredVariable(level, index)) notValues.add(text);
      else if (isOperand(level, index)) found.push(first);
    });
  }
  const members = found.length > 0 ? memberNames(macro, unit) : [];
  return found.filter((use) => !notValues.has(use.text) && !members.includes(use)).sort((a, b) => a.start - b.start);
}

/** The words that name a member: after `.` or `->`, or first in an argument that another macro puts there. */
function memberNames(macro: MacroDefinition, unit: Unit, callers: readonly MacroDefinition[] = []): Token[] {
  const memberPositions = (name: string): number[] => {
    if (name === 'offsetof' || name === '__builtin_offsetof') return [1];
    const callee = macro.parameters?.includes(name) ? undefined : macroNamed(name, unit);
    if (!callee?.parameters || callers.includes(callee) || callers.length === MAX_FORWARDING) return [];
    const names = memberNames(callee, unit, [...callers, macro]).map(({ text }) => text);
    return callee.parameters.flatMap((parameter, position) => (names.includes(parameter) ? position : []));
  };
  return levelsOf(bodyOf(macro)).flatMap(({ pieces }) =>
    pieces.flatMap(({ kind, text, first }, index) => {
      if (kind !== 'word') return [];
      if (['.', '->'].includes(pieces[index - 1]?.text ?? '')) return first;
      const call = pieces[index + 1];
      if (call?.text !== '()') return [];
      const starts = call.inner.filter((_, at) => at === 0 || call.inner[at - 1]?.text === ',');
      return memberPositions(text).flatMap((position) => starts[position]?.first ?? []);
    }),
  );
}

function levelsOf(body: readonly Piece[]): Level[] {
  // `name = value,` is a row of an enum that is made from a list.
  const levels: Level[] = [{ pieces: body, context: body.at(-1)?.text === ',' ? 'enumerators' : 'body' }];
  for (const { pieces } of levels) {
    pieces.forEach(({ kind, text, inner }, index) => {
      if (kind !== 'group') return;
      const isEnum = text === '{}' && statementBefore(pieces, index).some((piece) => piece.text === 'enum');
      const isParameters = text === '()' && isDeclaredName({ pieces, context: 'other' }, index - 1);
      levels.push({ pieces: inner, context: isEnum ? 'enumerators' : isParameters ? 'parameters' : 'other' });
    });
  }
  return levels;
}

function statementBefore(pieces: readonly Piece[], index: number): readonly Piece[] {
  let start = index;
  while (start > 0 && pieces[start - 1]?.text !== ';' && pieces[start - 1]?.text !== '{}') start--;
  return pieces.slice(start, index);
}

function namesType(level: Level, index: number): boolean {
  const next = level.pieces[index + 1];
  return next?.text === '::' || (isDeclaratorSign(level, index + 1) && next?.text !== '&&');
}

/** The macro declares it with a value, so the argument is a plain name. */
function isDeclaredVariable(level: Level, index: number): boolean {
  return level.pieces[index + 1]?.text === '=' && isDeclaredName(level, index);
}

function isOperand(level: Level, index: number): boolean {
  const { pieces } = level;
  const [before, after] = [pieces[index - 1], pieces[index + 1]];
  if (before && ['.', '->', '::'].includes(before.text)) return false;
  // Before these it is a function, a template, a type or part of a string, which parentheses would break.
  if (after && after.kind !== 'sign' && after.text !== '[]') return false;
  if (before?.kind === 'literal' || isDeclaredName(level, index)) return false;
  const isPostfix = after !== undefined && ['.', '->', '[]'].includes(after.text);
  if (isPostfix || before?.text === 'sizeof' || before?.text === 'delete' || isCast(pieces, index - 1)) return true;
  return isOperator(level, index - 1) || isOperator(level, index + 1);
}

function isOperator(level: Level, index: number): boolean {
  const { pieces } = level;
  const text = pieces[index]?.text ?? '';
  if (text === ':') return statementBefore(pieces, index).some((piece) => piece.text === '?');
  if (text === '=' && startsInitializer(level, index)) return false;
  return (BINARY_OPERATORS.has(text) || PREFIX_OPERATORS.has(text)) && !isDeclaratorSign(level, index);
}

function startsInitializer(level: Level, index: number): boolean {
  const { pieces, context } = level;
  let name = index - 1;
  // A word between the brackets and the `=` can only be an attribute, as in `text[] PROGMEM =`.
  if (pieces[name]?.kind === 'word' && pieces[name - 1]?.text === '[]') name--;
  while (pieces[name]?.text === '[]') name--;
  const isDesignator = isDesignatorEnd(pieces, name);
  return context === 'enumerators' || isDesignator || isDeclaredName(level, name);
}

/** The item of a list begins with `.a`, `[i]` or a chain such as `.a[i].b`, which `index` ends. */
function isDesignatorEnd(pieces: readonly Piece[], index: number): boolean {
  if (index < 0 || pieces[index]?.text === ',') return true;
  if (pieces[index]?.text === '[]') return isDesignatorEnd(pieces, index - 1);
  return pieces[index - 1]?.text === '.' && isDesignatorEnd(pieces, index - 2);
}

/** The word at `index` follows a type, so it is being declared. */
function isDeclaredName(level: Level, index: number): boolean {
  const { pieces } = level;
  if (pieces[index]?.kind !== 'word') return false;
  let start = index;
  while (pieces[start - 1]?.text === '::' && pieces[start - 2]?.kind === 'word') start -= 2;
  const before = pieces[start - 1];
  if (before?.kind === 'word') return !LEADING_WORDS.has(before.text);
  const isDecltype = before?.text === '()' && /^_*(?:decltype|typeof)_*$/.test(pieces[start - 2]?.text ?? '');
  return before?.text === '<>' || isDecltype || isDeclaratorSign(level, start - 1) || isWrappedName(level, index);
}

/** The `name` of `void (*name)(int)` or of the capture `[&name]`. */
function isWrappedName({ pieces }: Level, index: number): boolean {
  const { file, index: at } = (pieces[index] as Piece).first;
  const [type, open, sign, , close, next] = [-3, -2, -1, 0, 1, 2].map((step) => file.tokens[at + step]);
  if (open?.text === '[') return sign?.text === '&';
  const isAfterType = type?.kind === 'identifier' && !LEADING_WORDS.has(type.text);
  const isWrapped = open?.text === '(' && DECLARATOR_SIGNS.has(sign?.text ?? '') && close?.text === ')';
  const isMacroHead = type === type?.directive?.operands[0];
  return isWrapped && isAfterType && !isMacroHead && (next?.text === '(' || next?.text === '[');
}

/** The `*` or `&` at `index` makes a pointer or a reference type. */
function isDeclaratorSign({ pieces, context }: Level, index: number): boolean {
  const isSign = (at: number): boolean => DECLARATOR_SIGNS.has(pieces[at]?.text ?? '');
  if (!isSign(index)) return false;
  if (pieces[index - 1]?.text === '::') return true;
  let [from, to] = [index, index];
  while (isSign(from - 1)) from--;
  while (isSign(to + 1)) to++;
  const [type, name, after] = [pieces[from - 1], pieces[to + 1], pieces[to + 2]];
  if (!type || (type.kind !== 'word' && type.text !== '<>') || LEADING_WORDS.has(type.text)) return false;
  if (!name || [',', '...', '[]'].includes(name.text) || isTypeWord(type) || type.text === '<>') return true;
  if (name.kind !== 'word') return false;

  let start = from - 1;
  while (pieces[start - 1]?.text === '::') start -= pieces[start - 2]?.kind === 'word' ? 2 : 1;
  const lead = pieces[start - 1];
  if (name.text === 'const' || (lead?.kind === 'word' && !LEADING_WORDS.has(lead.text))) return true;
  if (lead && ![';', ',', '{}'].includes(lead.text)) return false;
  // A product is never assigned to or left unused.
  if (context === 'parameters' || ASSIGNMENTS.has(after?.text ?? '') || after?.text === ';') return true;
  // Only custom is left to go by: `Type *name` and `Type* name` lean to one side, and a product does not.
  const touchesType = type.last.end === pieces[from]?.first.start;
  const touchesName = pieces[to]?.last.end === name.first.start;
  return (from === to && touchesType !== touchesName) || /^(?:T|type|Type|TYPE)$/.test(type.text);
}

function isDestructorName(pieces: readonly Piece[], index: number): boolean {
  return pieces[index]?.text === '~' && pieces[index + 2]?.text === '()' && pieces[index + 2]?.inner.length === 0;
}
