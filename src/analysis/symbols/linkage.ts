/** What reaches a function or variable without naming it in C or C++: the hardware, the linker, other programs. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { ProgramSettings } from '../../model/summary.js';
import { tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { isVectorName } from '../library/concurrency.js';
import { memoize } from '../../model/memoize.js';
import { hasAttribute, isListed, isMain } from '../ast/names.js';
import { nameSet } from '../../model/word-lists.js';
import { isRuntimeHook, mayBeCalledByToolchain } from '../library/runtime-hooks.js';
import { withMacroBodies } from '../preprocessor/tokens.js';
import { hasPragma, isPlaced, isWeak } from '../text/vendor-declarations.js';
import { isLinkable } from './identity.js';

const isRetainingAttribute = nameSet(`weakref used retain section at alias ifunc asm constructor destructor naked
  init_priority externally_visible dllexport`);

/** The names in Renesas's `#pragma interrupt (tick(vect = 28), …)` and TI's `#pragma INTERRUPT(tick)`, in any file. */
const pragmaHandlers = memoize((unit: Unit): ReadonlySet<string> => {
  const pragmas = unit.files.flatMap(({ directives }) => directives.filter(({ name }) => name === 'pragma'));
  const lists = pragmas.filter(({ operands }) => /^(?:rtos_)?interrupt(?:_brk)?$/i.test(operands[0]?.text ?? ''));
  return new Set(lists.flatMap(({ operands }) => operands.slice(1).map(({ text }) => text)));
});

export function isInterruptHandler(fn: FunctionDecl, unit: Unit): boolean {
  if (hasAttribute(fn, 'signal', 'interrupt', 'interrupt_handler', 'isr')) return true;
  return (
    fn.role === 'free' &&
    (isVectorName(fn.name) ||
      (isNamedLikeHandler(fn) && fn.first.nameSpan.file.origin !== 'project') ||
      pragmaHandlers(unit.whole).has(fn.name) ||
      hasPragma(fn, /^vector$/))
  );
}

/** As libopencm3, the Pico SDK and much start-up code name the entries of a vector table. Other code may call it too. */
function isNamedLikeHandler({ name, isExternC, linkage, parameters, result }: FunctionDecl): boolean {
  const hasForm = isExternC && linkage === 'external' && parameters.length === 0 && result.kind === 'void';
  return hasForm && /_isr$|^isr_|^irq_handler_/i.test(name);
}

/** `main`, an interrupt handler, the reset routine of `#pragma entry`, or a function that the convention lists. */
export function isEntryPoint(fn: FunctionDecl, unit: Unit, settings: ProgramSettings): boolean {
  const listed = [...settings.entryPoints, ...settings.concurrentEntryPoints];
  if (listed.length > 0 && isListed(fn.qualifiedName, listed)) return true;
  return isMain(fn) || isInterruptHandler(fn, unit) || isNamedLikeHandler(fn) || hasPragma(fn.entity, /^entry$/);
}

function saysExported({ attributes }: Declaration, unit: Unit): boolean {
  return attributes.some(({ name, span }) => {
    if (name !== 'visibility') return name === 'dllexport';
    const words = withMacroBodies(tokensIn(span), span, unit).map(({ text }) => text);
    return !words.includes('"hidden"') && !words.includes('"internal"');
  });
}

/** It, or the class or namespace that offers it, is marked as the interface of a shared library. */
export function isExported(declaration: Declaration, unit: Unit): boolean {
  const { scope, access, linkage, kind } = declaration;
  if (linkage === 'internal' || access === 'private' || scope?.kind === 'function') return false;
  if (kind !== 'typedef' && saysExported(declaration, unit)) return true;
  return scope !== undefined && isExported(scope, unit);
}

export function isUnmangled(declaration: FunctionDecl | VariableDecl): boolean {
  return declaration.isExternC || (declaration.kind === 'variable' && isLinkable(declaration) && !declaration.scope);
}

/** Code that no unit shows may use it, so its name, type and linkage are not the project's to change. */
export function isUsedFromOutside(declaration: Declaration, unit: Unit, settings: ProgramSettings): boolean {
  if (declaration.kind !== 'function' && declaration.kind !== 'variable') return false;
  if (declaration.attributes.some(({ name }) => isRetainingAttribute(name)) || isWeak(declaration)) return true;
  if (declaration.first.nameSpan.file.origin !== 'project') return true;
  if (declaration.isExternC && isRuntimeHook(declaration.name)) return true;
  if (declaration.isExternC && declaration.kind === 'function' && mayBeCalledByToolchain(declaration.name)) return true;
  if (isLinkable(declaration) && isExported(declaration, unit)) return true;
  return declaration.kind === 'function' ? isEntryPoint(declaration, unit, settings) : isPlaced(declaration);
}

export function isInUnnamedNamespace({ scope }: Declaration): boolean {
  return scope !== undefined && ((scope.kind === 'namespace' && scope.name === '') || isInUnnamedNamespace(scope));
}

/** The declarations of external code that stand outside functions. */
export const externalOutline = memoize((unit: Unit): readonly Declaration[] => {
  const outline = [...unit.externalDeclarations];
  for (const each of outline.values()) {
    // Asking a function for its children would read its body.
    if (each.kind === 'namespace' || each.kind === 'linkageBlock') outline.push(...(each.children as Declaration[]));
  }
  return outline;
});

/** A unit that the run has not seen could name it. */
export function isVisibleElsewhere(variable: VariableDecl): boolean {
  return variable.role !== 'local' && (variable.linkage === 'external' || variable.nameSpan.file.isHeader);
}
