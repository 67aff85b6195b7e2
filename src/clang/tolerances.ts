/** Errors to Clang that the build's compiler lets pass, and that only a parse can find. */
import { KEEPS_CLANG, type CompileCommand, type Dialect, type Tolerance } from '../model/command.js';
import type { SourceLanguage } from '../model/languages.js';
import type { Span, Token } from '../model/source.js';
import { orderFreeHeaders } from '../model/standard-headers.js';
import { closingToken, isSkipped, nextToken, previousToken, tokenFrom } from '../model/tokens.js';
import type { Diagnostic } from '../model/unit.js';
import { overwrite } from './overlays.js';
import type { ClangUnit } from './unit.js';

/** Text to write over as many bytes, from a token on. */
interface Edit {
  readonly at: Token;
  readonly text: string;
}

interface Repair {
  readonly message: RegExp;
  /** `token` is where the error is spelled. */
  edits(token: Token): readonly Edit[] | undefined;
}

const REPAIRS: Readonly<Partial<Record<Tolerance, Repair>>> = {
  surplusArguments: {
    message: /^too many arguments (?:provided to function-like macro|to function call)/,
    edits: surplusArguments,
  },
  // A compiler that reads a template's member only when it is used has never seen this slip.
  dotAfterThis: {
    message: /^member reference (?:base )?type '.*\*' is (?:a pointer|not a structure)/,
    edits(dot) {
      const object = previousToken(dot);
      return object?.text === 'this' && dot.text === '.' ? hiding(object, dot) : undefined;
    },
  },
  // Outside functions, a struct is zero without its `= 0`.
  looseDeclarations: {
    message: /^initializing '(?!const ).*' with an expression of incompatible type 'int'/,
    edits(name) {
      const [equals, zero, end] = name.file.tokens.slice(name.index + 1, name.index + 4);
      const isZeroed = equals?.text === '=' && zero?.text === '0' && (end?.text === ';' || end?.text === ',');
      return isZeroed && isOutsideBraces(name) ? hiding(equals, zero) : undefined;
    },
  },
  looseFunctionCasts: { message: /^reinterpret_cast from .* to '.*\(\*\)\(.*' casts away qualifiers/, edits: asCCast },
  // As `static` it is a plain variable with a name for the assembler.
  registerAggregates: {
    message: /^unsupported type for named register variable/,
    edits(type) {
      const before = type.file.tokens.slice(Math.max(type.index - 2, 0), type.index + 1);
      const keyword = before.findLast(({ text }) => text === 'register');
      return keyword && [{ at: keyword, text: 'static  ' }];
    },
  },
};

/** `(T)(x)` for `reinterpret_cast<T>(x)`, unless it is called at once. The tree reads the style as it is written. */
function asCCast(keyword: Token): Edit[] | undefined {
  const after = keyword.file.tokens.slice(keyword.index + 1);
  const end = after.findIndex(({ text }, at) => text === '>' && after[at + 1]?.text === '(');
  const [open, close, operand] = [after[0], after[end], after[end + 1]];
  const last = operand && closingToken(operand);
  if (keyword.text !== 'reinterpret_cast' || !open || !close || !last || nextToken(last)?.text === '(')
    return undefined;
  return [...hiding(keyword, open), { at: keyword, text: '(' }, { at: close, text: ')' }];
}

function isOutsideBraces({ file, index, directive }: Token): boolean {
  const code = file.tokens.slice(0, index).filter((token) => !token.directive && !isSkipped(token));
  const count = (brace: string): number => code.filter(({ text }) => text === brace).length;
  return !directive && count('{') === count('}');
}

/** From `first`, or the comma before it, to the end of the arguments. */
function surplusArguments(first: Token): Edit[] | undefined {
  const before = previousToken(first);
  if (before?.text !== ',' && before?.text !== '(') return undefined;
  let [last, depth] = [before, 0];
  for (let token: Token | undefined = first; token; token = nextToken(token)) {
    if (token.text === ')' && depth-- === 0) return hiding(before.text === ',' ? before : first, last);
    if (token.text === '(') depth++;
    last = token;
  }
  return undefined;
}

/** Rewrites, in the `texts` that Clang is given, what keeps it from reading the code as the compiler does. True if any. */
export function repairTolerated(
  diagnostics: readonly Diagnostic[],
  dialect: Dialect,
  texts: Map<string, string>,
): boolean {
  const repairs = dialect.flatMap((name) => REPAIRS[name as Tolerance] ?? []);
  const edits = diagnostics.flatMap((diagnostic) => {
    const repair = repairs.find(({ message }) => message.test(diagnostic.message));
    const places = repair ? [diagnostic.spelling, diagnostic.span] : [];
    const found = places.map((span) => tokenAt(span)).map((token) => token && repair?.edits(token));
    return found.find(Boolean) ?? [];
  });
  return edits.map(({ at, text }) => overwrite(texts, at.file, at.start, text)).includes(true);
}

function hiding(first: Token, last: Token): Edit[] {
  return [{ at: first, text: blanks({ file: first.file, start: first.start, end: last.end }) }];
}

/** As many bytes as the span has. Line breaks stay, with any backslash before them. */
function blanks({ file, start, end }: Span): string {
  return file.text
    .slice(start, end)
    .replace(/\\\r?\n|[^\r\n]/gu, (it) => (it.endsWith('\n') ? it : ' '.repeat(Buffer.byteLength(it))));
}

const LOOSE = /^(?:static declaration of .* follows non-static|pasting formed)/;
const LOOSE_IN_CXX =
  /^(?:use of undeclared identifier|explicit qualification required|missing 'typename'|extra qualification|(?:cannot initialize|assigning to) .*'void \*')/;
const DECLARED_LATER = /^call to function .* neither visible in the template definition/;

/** Flags that are worth another parse. */
export function looseFlags(unit: ClangUnit, { language, dialect = [] }: CompileCommand): string[] {
  if (dialect.includes('gccOnlyBranches')) return unit.diagnostics.some(mayBeGccOnly) ? [`-D${KEEPS_CLANG}`] : [];
  return dialect.includes('looseDeclarations') ? flagsForLooseDeclarations(unit, language) : [];
}

/** The error is in a file that asks whether Clang reads it, and so may have another branch that Clang can. */
function mayBeGccOnly({ severity, span, spelling }: Diagnostic): boolean {
  return severity === 'error' && [span, spelling].some((place) => place?.file.text.includes('__clang__'));
}

/**
 * The compiler looks a template's names up only when it is instantiated, lets
 * `static` come late and lets `##` form no token. So does Clang in its mode for Microsoft's compiler, but for a name
 * that is declared after the template. That is mostly the standard library's, whose headers may as well come first.
 */
function flagsForLooseDeclarations(unit: ClangUnit, language: SourceLanguage): string[] {
  const has = (pattern: RegExp): boolean => unit.diagnostics.some(({ message }) => pattern.test(message));
  const early = has(DECLARED_LATER)
    ? unit.inclusions.filter(({ name, file }) => file?.origin === 'system' && orderFreeHeaders.has(name))
    : [];
  return [
    ...(has(LOOSE) || (language === 'c++' && has(LOOSE_IN_CXX)) ? ['-fms-compatibility'] : []),
    ...early.map(({ name }) => `--include=${name}`),
  ];
}

/** Errors after which Clang still builds the whole tree, so that nothing need be done but to drop them. */
const HARMLESS: Readonly<Partial<Record<Tolerance, RegExp>>> = {
  // Other compilers take more for a constant, such as a register's address or `sqrt(2.0)`.
  widerConstants:
    /^constexpr variable '.*' must be initialized by a constant expression|^static assertion expression is not an integral/,
  looseDeclarations: /^cannot jump from|^weak declaration cannot have internal linkage|causes a section type conflict/,
};

export function isTolerated(diagnostic: Diagnostic, dialect: Dialect): boolean {
  const { message } = diagnostic;
  if (dialect.some((name) => HARMLESS[name as Tolerance]?.test(message))) return true;
  // An address that is cast to an integer wider than the stand-in's pointers.
  const isAboutConstant = dialect.includes('widerConstants') && message.startsWith('initializer element is not');
  return isAboutConstant && tokenAt(diagnostic.spelling ?? diagnostic.span)?.text === '(';
}

function tokenAt(span: Span | undefined): Token | undefined {
  return span && tokenFrom(span.file, span.start);
}
