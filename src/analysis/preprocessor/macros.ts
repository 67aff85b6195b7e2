/** What macros are for, and which of them no function could replace. */
import { groupBy } from '../../model/group-by.js';
import type { MacroDefinition, SourceFile, Token } from '../../model/source.js';
import { isSkipped } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { memoize } from '../../model/memoize.js';
import { wordSet } from '../../model/word-lists.js';
import { isBeyondC, isBeyondFunctions } from './macro-roles.js';
import { bodiesOf } from './macro-words.js';
import { bodyOf, doWhileZeroBody, type Piece, unparenthesized } from './pieces.js';
import { usualSpelling } from './tokens.js';

const CALLERS_PLACE = wordSet('__FILE__ __LINE__ __FILE_NAME__ __COUNTER__ __func__ __FUNCTION__ __PRETTY_FUNCTION__');
const FEATURE_TEST =
  /^_(?:(?:POSIX|POSIX_C|XOPEN|GNU|BSD|SVID|DEFAULT|ISOC\w\w|ATFILE|LARGEFILE|LARGEFILE64|FORTIFY|ALL|DARWIN_C|NETBSD|OPENBSD)_SOURCE|XOPEN_SOURCE_EXTENDED|FILE_OFFSET_BITS|TIME_BITS|REENTRANT|THREAD_SAFE|USE_MATH_DEFINES|WIN32_WINNT|_EXTENSIONS__|_STDC_(?:WANT_\w+|\w+_MACROS)|_DELAY_BACKWARD_COMPATIBLE__|_PROG_TYPES_COMPAT__|_ASSERT_USE_STDERR|SFR_ASM_COMPAT|_SFR_OFFSET|(?:CRT|GLIBCXX|LIBCPP|_AVR_LIBC)_\w+)$/;

/** A name that a library asks its users to define, before they include it. */
export function isFeatureTestMacro(name: string): boolean {
  return FEATURE_TEST.test(name);
}

const projectMacros = memoize((unit: Unit) => new Map(unit.macros.map((macro) => [macro.name, macro])));

/** The macro that a name in another macro's body means, though it may be defined after that one. */
export function macroNamed(name: string, unit: Unit): MacroDefinition | undefined {
  const { main } = unit;
  const end = main.text.length;
  return projectMacros(unit.whole).get(name) ?? unit.macroAt(name, { file: main, start: end, end });
}

/** The function-like macro of which the pieces are one call and nothing more. */
export function macroCalledBy([callee, call, extra]: readonly Piece[], unit: Unit): MacroDefinition | undefined {
  const target = callee?.kind === 'word' && call?.text === '()' && !extra ? macroNamed(callee.text, unit) : undefined;
  return target?.parameters && target;
}

export function isMacroOperator(token: Token): boolean {
  return token.kind === 'punctuator' && usualSpelling(token).startsWith('#');
}

function isAboutSpelling(token: Token): boolean {
  return isMacroOperator(token) || CALLERS_PLACE.has(token.text);
}

/** It is empty or a stub, in some build it needs what only the preprocessor can do, or it hands on to such a macro. */
export function needsPreprocessor(macro: MacroDefinition, unit: Unit): boolean {
  const lookUp = (name: string): MacroDefinition | undefined => macroNamed(name, unit);
  const chain = new Set([macro]);
  for (const link of chain) {
    // Whatever its body in this build, `assert` quotes its argument in another.
    if (link.isVariadic || link.name === 'assert') return true;
    const pieces = unwrapped(bodyOf(link));
    if (doesNothing(pieces, link) || dependsOnSpelling(link, unit) || isBeyondFunctions(link, lookUp)) return true;
    if (countsCycles(link, lookUp)) return true;
    if (bodiesOf(link).some(isAboutSpelling) || isRedefined(link)) return true;
    if (passesArgumentOn(pieces, link) || isChosenByPasting(link)) return true;
    if (unit.language === 'c' && isBeyondC(link, lookUp)) return true;
    const target = macroCalledBy(pieces, unit);
    if (target) chain.add(target);
  }
  return false;
}

/** A body without its last `;` and the brackets or `do … while (0)` around it. */
export function unwrapped(pieces: readonly Piece[]): readonly Piece[] {
  const inner = unparenthesized(pieces.at(-1)?.text === ';' ? pieces.slice(0, -1) : pieces);
  const statements = doWhileZeroBody(inner) ?? (inner.length === 1 && inner[0]?.text === '{}' && inner[0].inner);
  return statements ? unwrapped(statements) : inner;
}

/** It waits by no-operation instructions alone, to which a call would add cycles of its own. */
function countsCycles(macro: MacroDefinition, lookUp: (name: string) => MacroDefinition | undefined): boolean {
  const reached = new Set([macro]);
  let waits = false;
  for (const { body } of reached) {
    for (const { kind, text } of body) {
      const used = kind === 'identifier' ? lookUp(text) : undefined;
      if (/^(?:_*(?:builtin_)?(?:nop|no_operation)|"nop(?:\\[nt])*")$/i.test(text)) waits = true;
      else if (used) reached.add(used);
      else if (!/^(?:[(){};]|_*(?:asm|volatile)_*|do|while|0)$/.test(text)) return false;
    }
  }
  return waits;
}

/** `#define TEXT(s) s` is the stub of a macro that other builds give a body. */
function passesArgumentOn([only, more]: readonly Piece[], { parameters }: MacroDefinition): boolean {
  return only !== undefined && !more && (parameters?.includes(only.text) ?? false);
}

const definitionsIn = memoize(({ directives }: SourceFile) =>
  groupBy(
    directives.filter((each) => each.name === 'define' && !isSkipped(each)),
    ({ operands }) => operands[0]?.text,
  ),
);

/** Its file gives it one body after another, for a list or an included file to expand. */
function isRedefined({ name, span: { file } }: MacroDefinition): boolean {
  return file.origin === 'project' && (definitionsIn(file).get(name)?.length ?? 0) > 1;
}

/** How the names begin that the file's macros paste together: `WIDTH_` of `WIDTH_##kind(field)`. */
const pastedStems = memoize(({ directives }: SourceFile): readonly string[] =>
  directives.flatMap(({ name, operands }) =>
    operands.flatMap(({ kind, text }, index) => {
      const isStem = name === 'define' && kind === 'identifier' && text.includes('_');
      return isStem && operands[index + 1]?.text === '##' ? text : [];
    }),
  ),
);

/** A row of a table that `##` picks from. It ignores its arguments, and only stands for one token. */
function isChosenByPasting({ name, body, span }: MacroDefinition): boolean {
  return body.length === 1 && pastedStems(span.file).some((stem) => name.startsWith(stem));
}

/** Nothing at all, `(void)0`, `void(0)` or `static_cast<void>(0)`, or the same with parameters for the `0`. */
function doesNothing(pieces: readonly Piece[], { parameters }: MacroDefinition): boolean {
  const words = ({ kind, text, inner }: Piece): string[] =>
    kind === 'group' ? inner.flatMap(words) : [parameters?.includes(text) ? '0' : text];
  return /^(?:(?:static_cast )?void(?: 0[uU]?)?(?: [;,] |$))*$/.test(pieces.flatMap(words).join(' '));
}

/** By itself or through other macros, it uses the place of its use, or quotes or pastes an argument. */
function dependsOnSpelling(macro: MacroDefinition, unit: Unit): boolean {
  const reached = new Map([[macro, true]]);
  for (const [link, getsArgument] of reached) {
    const { body, parameters = [] } = link;
    if (body.some((token) => CALLERS_PLACE.has(token.text) || (getsArgument && isMacroOperator(token)))) return true;
    const isParameter = ({ text, inner }: Piece): boolean => parameters.includes(text) || inner.some(isParameter);
    const levels: (readonly Piece[])[] = [bodyOf(link)];
    for (const pieces of levels) {
      pieces.forEach((piece, index) => {
        if (piece.kind === 'group') levels.push(piece.inner);
        const used = piece.kind === 'word' && !isParameter(piece) ? macroNamed(piece.text, unit) : undefined;
        const call = pieces[index + 1];
        if (used && !reached.has(used)) reached.set(used, getsArgument && call?.text === '()' && isParameter(call));
      });
    }
  }
  return false;
}
