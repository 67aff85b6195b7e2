/** The words that compilers add to the language. */
import { hasFeature } from '../../model/features.js';
import type { MacroDefinition, SourceFile, Token } from '../../model/source.js';
import { nextToken } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { memoize } from '../../model/memoize.js';
import { expansionAt, isCode, isPasted } from '../preprocessor/tokens.js';
import { wordSet } from '../../model/word-lists.js';

const KEYWORDS = wordSet(`__attribute__ __attribute __extension__ __typeof__ __typeof __alignof__ __alignof __inline__
  __inline __volatile__ __volatile __const__ __const __signed__ __signed __restrict__ __restrict __thread __label__
  __complex__ __real__ __imag__ __auto_type __int128 __float128 __fp16 _Float16 __int24 __uint24 __flash __memx
  _Nonnull _Nullable
  __declspec __cdecl __stdcall __fastcall __thiscall __vectorcall __forceinline __int8 __int16 __int32 __int64
  __unaligned __based __try __except __finally __leave __pragma __super __uuidof __ptr32 __ptr64
  __interrupt __irq __fiq __fast_interrupt __swi __svc __svc_indirect __nested __task __monitor __root __raw __weak
  __packed __align __ALIGNOF__ __pure __noreturn __no_init __ramfunc __intrinsic __stackless __absolute __interwork
  __arm __thumb __big_endian __little_endian __ro_placement __value_in_regs __softfp __global_reg __writeonly
  __near __far __huge __tiny __near_func __far_func __farflash __hugeflash __eeprom __io __regvar __persistent
  __saddr __sfr __callt __data16 __data20 __data24 __data32 __evenaccess __cregister __ioport
  __xdata __idata __pdata __bdata __sbit __at __reentrant __banked __critical __naked __using
  __section_begin __section_end __section_size __sectop __secend __secsize`);

/** The keywords of one C standard or another, which are extensions in C++. */
const C_KEYWORDS = wordSet(
  '_Atomic _Bool _Complex _Alignas _Alignof _Noreturn _Generic _Static_assert _Thread_local _BitInt',
);

/** Keywords of some compilers, and ordinary names to all others. */
const PLAIN_KEYWORDS = wordSet('interrupt near far huge cregister ioport xdata idata pdata bdata reentrant restrict');
const OTHER_EXTENSIONS = wordSet('@ __asm__ __asm __FUNCTION__ __PRETTY_FUNCTION__ __COUNTER__ __null');

/** It is code or in the body of a macro: not a macro's name or parameter, nor part of a condition. */
export function isUse(token: Token): boolean {
  const { directive } = token;
  if (!directive) return isCode(token);
  return directive.name === 'define' && directive.operands[0] !== token && !isPasted(token) && isCode(token);
}

/** The project has a macro of that name with a body, and so has already confined what it stands for. */
export function isProjectMacro(token: Token): boolean {
  const definition = expansionAt(token)?.definition;
  return definition?.span.file.origin === 'project' && definition.body.length > 0;
}

function isKeyword(token: Token, unit: Unit): boolean {
  const { text, file, index } = token;
  if (C_KEYWORDS.has(text)) return unit.language === 'c++';
  if ((text === 'typeof' || text === 'restrict') && hasFeature(unit, text)) return false;
  if (text === 'typeof')
    return file.tokens[index + 1]?.text === '(' && !unit.named(text).some(({ kind }) => kind === 'function');
  const definition = expansionAt(token)?.definition;
  if (KEYWORDS.has(text)) return !definition || !isLibraryAttribute(definition);
  if (!PLAIN_KEYWORDS.has(text)) return /^__[a-z]/.test(text) && definition !== undefined && isErasedByFlag(definition);
  // Clang knows none of these: where one is a keyword, something has defined it away or the code does not compile.
  if (!definition) return !token.directive && file.tokens[index + 1]?.text === 'void';
  return !definition.parameters && (definition.body[0]?.text ?? '__').startsWith('__');
}

/** `-D__bank1=` is how a build hides a vendor's keyword from other compilers, and how escr's prelude hides one from Clang. */
function isErasedByFlag(macro: MacroDefinition): boolean {
  return !macro.parameters && macro.body.length === 0 && isFromBuild(macro);
}

function isFromBuild({ span: { file } }: MacroDefinition): boolean {
  return file.path === '' || /<escr>[\\/]prelude\.h$/.test(file.path);
}

/** Under GCC, newlib and vendors' headers define `__packed` and `__weak` as macros, which confines the attribute. */
function isLibraryAttribute(macro: MacroDefinition): boolean {
  return macro.body[0]?.text === '__attribute__' && !isFromBuild(macro);
}

const candidates = memoize((file: SourceFile) =>
  file.tokens.filter(
    ({ kind, text }) =>
      text === '@' || (kind === 'identifier' && (text[0] === '_' || text === 'typeof' || PLAIN_KEYWORDS.has(text))),
  ),
);

/** The uses of compilers' own keywords, `asm` aside. */
export function compilerKeywords(file: SourceFile, unit: Unit): Token[] {
  return candidates(file).filter((token) => isKeyword(token, unit) && isUse(token) && !isProjectMacro(token));
}

/** The uses of C++'s keywords that C compilers offer too: `asm`, and `inline` before C99. */
export function borrowedKeywords(file: SourceFile, unit: Unit): Token[] {
  if (unit.language !== 'c') return [];
  const isBorrowed = (token: Token): boolean => {
    const next = nextToken(token);
    if (token.text === 'asm') return /^(?:\(|_*volatile_*|goto)$/.test(next?.text ?? '');
    return token.text === 'inline' && !hasFeature(unit, 'inline') && next?.kind === 'identifier';
  };
  return file.tokens.filter((token) => isBorrowed(token) && isUse(token) && !isOwnMacro(token));
}

function isOwnMacro(token: Token): boolean {
  return expansionAt(token)?.definition?.span.file.origin === 'project';
}

export function isBuiltInFunction(name: string): boolean {
  return /^__(?:builtin|sync|atomic|c11_atomic)_/.test(name);
}

/** The uses of built-in functions, and of the other names and signs that only compilers give. */
export function builtInNames(file: SourceFile): Token[] {
  const isBuiltIn = ({ text }: Token): boolean => OTHER_EXTENSIONS.has(text) || isBuiltInFunction(text);
  return candidates(file).filter((token) => isBuiltIn(token) && isUse(token) && !isProjectMacro(token));
}
