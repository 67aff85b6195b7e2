/** The effects of whole functions, and of stretches of code. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Statement } from '../../model/statements.js';
import type { ProgramSettings, SummaryContext } from '../../model/summary.js';
import { spanContains } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { hasAttribute, isListed, isMain } from '../ast/names.js';
import { asWritten, uncast } from '../ast/operands.js';
import { enclosingFunction } from '../ast/tree.js';
import type { ContextKind } from '../library/concurrency.js';
import { libraryEffect } from '../library/effects.js';
import { type Effects, flag, type FunctionEffects, isAction } from '../summaries/effects.js';
import { isInterruptHandler } from '../symbols/linkage.js';
import type { Setting } from './recorder.js';
import { Scanner } from './scanner.js';

/** What a part of a function does, its local variables included. */
export function effectsOf(...nodes: readonly (Node | undefined)[]): Effects {
  const first = nodes.find((node) => node !== undefined);
  return new Scanner({ fn: first && enclosingFunction(first), keepsLocals: true }).code(...nodes);
}

export function effectsOfFunction(
  fn: FunctionDecl,
  onCallee: Setting['onCallee'],
  { unit, settings }: SummaryContext,
): FunctionEffects {
  const { steps, tries, stores, beyond } = fn.isConsteval ? ({} as Effects) : scan(fn, onCallee);
  const isImplicitlyNoexcept = (): boolean =>
    fn.role === 'destructor' && fn.exceptionSpecification === 'none' && !!fn.body && unit.standard >= 2011;
  return {
    steps,
    tries,
    stores,
    beyond: beyond ?? (differsBetweenBuilds(fn) ? 'varies' : undefined),
    isAccessor: flag(!fn.isTemplated && isAccessor(fn)),
    // These bear only on steps, which spares many questions to Clang.
    isNoexcept: flag(steps && (fn.isNoexcept || isImplicitlyNoexcept() || fn.isCoroutine)),
    isNoReturn: flag(steps && fn.isNoReturn),
    isConst: flag(steps && fn.role !== 'lambda' && fn.isConst),
    context: contextBegunBy(fn, unit, settings),
    isMasked: flag(hasAttribute(fn, 'signal') && !hasAttribute(fn, 'interrupt')),
  };
}

/** A function's own variables concern nobody else, unless it may hand them to a thread. */
function scan(fn: FunctionDecl, onCallee: Setting['onCallee']): Effects {
  const setting = { fn, home: fn.nameSpan.file.name, onCallee };
  const effects = new Scanner(setting).function(fn);
  const startsThread = effects.steps?.some((step) => isAction(step) && step.kind === 'start');
  return startsThread ? new Scanner({ ...setting, keepsLocals: true }).function(fn) : effects;
}

function contextBegunBy(fn: FunctionDecl, unit: Unit, settings: ProgramSettings): ContextKind | undefined {
  if (fn.isTemplated) return undefined;
  if (isInterruptHandler(fn, unit)) return 'interrupt';
  if (isListed(fn.qualifiedName, settings.concurrentEntryPoints)) return 'listed';
  return isMain(fn) || isListed(fn.qualifiedName, settings.entryPoints) ? 'main' : undefined;
}

/** A conditional leaves out a part of its body, which in another build may read a port. */
function differsBetweenBuilds({ span }: FunctionDecl): boolean {
  return span.file.skipped.some((skipped) => spanContains(span, skipped));
}

/** Its whole body returns a stored value, or is a member function's one-line answer such as `size()`. */
function isAccessor(fn: FunctionDecl): boolean {
  const statements = fn.body?.kind === 'block' ? fn.body.statements : [];
  if (fn.role === 'method' && fn.name === 'size' && fn.body && onlyChooses(fn.body)) return true;
  const last = statements.at(-1);
  if (last?.kind !== 'return' || !last.value) return false;
  if (!statements.slice(0, -1).every(({ kind }) => kind === 'expressionStatement')) return false;
  // A free function that is compiled apart costs a call, even if it only gives a constant.
  if (fn.role === 'free' && !fn.isInline && !fn.isInstantiated && last.value.constant !== undefined) return false;
  const isQuery =
    fn.role !== 'free' && fn.role !== 'lambda' && (fn.parameters.length === 0 || fn.operator !== undefined);
  return (
    fetches(last.value) ||
    (isQuery &&
      /^(size|length|count|\w+(Size|Length|Count)|\w+_(size|length|count)|capacity|c?r?begin|c?r?end|data|empty|full|is.*|has.*|operator.*)$/.test(
        fn.name,
      ))
  );
}

/** Nothing but tests and returns, as in the `size()` of a ring buffer. */
function onlyChooses(statement: Statement): boolean {
  if (statement.kind === 'block') return statement.statements.every(onlyChooses);
  if (statement.kind !== 'if') return statement.kind === 'return';
  return onlyChooses(statement.then) && (!statement.else || onlyChooses(statement.else));
}

function fetches(value: Expression): boolean {
  const inner = uncast(asWritten(value));
  switch (inner.kind) {
    case 'literal':
    case 'name':
    case 'this':
    case 'query':
      return true;
    case 'member':
      return fetches(inner.object);
    case 'subscript':
      return fetches(inner.base) && fetches(inner.index);
    case 'unary':
      return '&*!'.includes(inner.operator) && fetches(inner.operand);
    case 'call': {
      const { target, object } = inner;
      const isForwarded = target && (libraryEffect(target) ?? (object && inner.arguments.length === 0 && 'accessor'));
      return isForwarded === 'accessor' && [...(object ? [object] : []), ...inner.arguments].every(fetches);
    }
    default:
      return inner.constant !== undefined;
  }
}
