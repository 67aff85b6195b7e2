/** What the pragmas and keywords of vendors' compilers say of a declaration, where Clang's tree does not show it. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import { memoize } from '../../model/memoize.js';
import type { Directive, SourceFile, Token } from '../../model/source.js';
import {
  closingToken,
  isSkipped,
  nextToken,
  spanContains,
  tokenBefore,
  tokenFrom,
  tokensIn,
} from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { hasAttribute } from '../ast/names.js';
import { type VendorAssembly, vendorAssemblyIn } from '../preprocessor/assembly.js';
import { Regions } from '../preprocessor/regions.js';

const pragmasOf = memoize((file: SourceFile) =>
  file.directives.filter((directive) => directive.name === 'pragma' && !isSkipped(directive)),
);

/** Renesas and TI name it anywhere in the file, as in `#pragma inline (f, g)`; IAR's pragmas stand just before it. */
export function hasPragma({ name, span, nameSpan }: Declaration, words: RegExp): boolean {
  if (nameSpan.file.origin === 'system') return false;
  const pragmas = pragmasOf(nameSpan.file).filter(({ operands }) => words.test(operands[0]?.text ?? ''));
  if (pragmas.length === 0) return false;
  let before = tokenBefore(span.file, span.start);
  // Keywords that a macro erases are no part of the span.
  while (before && !before.directive && before.kind === 'identifier') before = tokenBefore(span.file, before.start);
  const run: Directive[] = [];
  for (; before?.directive?.name === 'pragma'; before = tokenBefore(span.file, before.directive.start))
    run.push(before.directive);
  const standsBefore = (pragma: Directive): boolean =>
    run.includes(pragma) && (pragma.operands[1]?.text ?? '=') === '=';
  return pragmas.some((pragma) => standsBefore(pragma) || pragma.operands.slice(1).some(({ text }) => text === name));
}

/** The linker may put another definition in its place. */
export function isWeak(declaration: Declaration): boolean {
  return (
    [declaration, declaration.entity].some((each) => hasAttribute(each, 'weak', 'selectany')) ||
    hasPragma(declaration, /^weak$/i)
  );
}

/** The unnamed unions and structs that declare no object. Device headers write a register so, and each member is a variable. */
const bareRecords = memoize((file: SourceFile) => {
  const opens = file.tokens.filter(
    ({ text, index }) => text === '{' && /^(?:union|struct)$/.test(file.tokens[index - 1]?.text ?? ''),
  );
  return new Regions(
    opens.flatMap((open) => {
      const close = closingToken(open);
      const after = close && nextToken(close)?.text;
      return close && (after === '@' || after === ';') ? { span: { file, start: open.start, end: close.end } } : [];
    }),
  );
});

/** GCC's `register int x asm("r2");` outside functions: it can be neither `static` nor `extern`, and each unit repeats it. */
export function isGlobalRegister({ role, storageClass }: VariableDecl): boolean {
  return role === 'global' && storageClass === 'register';
}

/** It names a register or other memory at a given address, and has no storage of its own. */
export function isAtFixedAddress(variable: VariableDecl): boolean {
  if (variable.initializer) return false;
  if (isGlobalRegister(variable)) return true;
  const { file, end } = variable.nameSpan;
  if (variable.role === 'global' && variable.type.isVolatile && bareRecords(file).around(variable.nameSpan))
    return true;
  let token = tokenFrom(file, end);
  while (token && ![';', ',', '@', '__at', '_at_'].includes(token.text)) token = nextToken(token);
  const hasPlace = token !== undefined && token.text !== ';' && token.text !== ',';
  return hasPlace ? nextToken(token as Token)?.kind !== 'string' : hasPragma(variable, /^(?:address|location)$/i);
}

/** As well as by an address, vendors declare a block of registers as a struct in a section that the linker places. */
export function isRegisterBlock(variable: VariableDecl): boolean {
  const { type, initializer, attributes } = variable;
  if (isAtFixedAddress(variable)) return true;
  if (type.kind !== 'record' || !type.isVolatile || (initializer && initializer.kind !== 'construct')) return false;
  const hasSection = attributes.some(({ name }) => name === 'section') || hasPragma(variable, /^DATA_SECTION$/);
  return hasSection && /reg/i.test(`${variable.name} ${type.spelling}`);
}

/** The section that the pragma chooses for what follows it, or `default`. IAR's `#pragma section = "A"` chooses none. */
function sectionChosenBy({ operands }: Directive): string | undefined {
  const words = operands.map(({ text }) => text).join(' ');
  const [, rest] =
    /^(?:(?:arm |clang )?section|(?:const|data)seg =?|default_variable_attributes =)(?! =) ?(.*)$/.exec(words) ?? [];
  if (rest === undefined) return undefined;
  const isReset = rest === '' || rest.endsWith('""') || (/^(?:arm|clang)/.test(words) && !rest.includes('='));
  return isReset ? 'default' : rest;
}

/** A pragma or `@` puts it at an address or in a section, where the hardware or start-up code may look for it. */
export function isPlaced(variable: VariableDecl): boolean {
  const { file, start, end } = variable.nameSpan;
  const sections = pragmasOf(file).flatMap((pragma) => (pragma.start < start && sectionChosenBy(pragma)) || []);
  if ((sections.at(-1) ?? 'default') !== 'default' || isAtFixedAddress(variable)) return true;
  const rest = tokensIn({ file, start: end, end: variable.initializer?.span.start ?? end });
  return (
    rest.some(({ text }) => text === '@') ||
    tokenFrom(file, variable.span.end)?.text === '@' ||
    hasPragma(variable, /^(?:address|location)$/i)
  );
}

/** By the keyword, or by the pragma with which a compiler for C90 does without it. */
export function isInlined(fn: FunctionDecl): boolean {
  return fn.isInline || hasPragma(fn, /^(?:inline|inline_asm|func_always_inline)$/i);
}

/** Its body is assembly, so the tree has it as a prototype. */
export function isWrittenInAssembly({ nameSpan }: FunctionDecl): boolean {
  return vendorAssemblyIn(nameSpan.file).some(({ name }) => name?.start === nameSpan.start);
}

export function functionHolding({ span, name }: VendorAssembly, unit: Unit): FunctionDecl | undefined {
  return unit.written('function').find((fn) => spanContains(fn.span, name ?? span));
}
