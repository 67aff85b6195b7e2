/**
 * Whether a loop changes what an expression in it depends on. The unit settles that for local variables, and the
 * linked program for everything else.
 */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Loop } from '../../model/statements.js';
import { accessOf, mayChange } from '../ast/access.js';
import { memoize } from '../../model/memoize.js';
import { referencedVariable } from '../ast/operands.js';
import { namesIn } from '../symbols/references.js';
import { enclosingFunction, findEvaluated, walk } from '../ast/tree.js';
import { storageOf } from './designation.js';
import { type Effects, isAccess, isAction, type Step } from '../summaries/effects.js';
import { type AccessPath, baseOf, isPrivate } from '../summaries/access-paths.js';
import { effectsOf } from './effects.js';

/** The parts of a loop that run again and again. */
export function repeatedParts(loop: Loop): readonly Node[] {
  if (loop.kind === 'rangeFor') return [loop.variable, loop.body];
  const variable = loop.kind === 'do' ? undefined : loop.variable;
  const step = loop.kind === 'for' ? loop.step : undefined;
  return [variable, loop.condition, loop.body, step].filter((part) => part !== undefined);
}

/** The variables that the loop declares anew, or may change by name. */
const varyingIn = memoize((loop: Loop): ReadonlySet<VariableDecl> => {
  const varying = new Set<VariableDecl>();
  for (const part of repeatedParts(loop)) {
    walk(part, (node) => {
      if (node.kind === 'variable') for (const declared of [node, ...node.bindings]) varying.add(declared);
      const variable = node.kind === 'name' && referencedVariable(node);
      if (!variable || variable.duration !== 'automatic' || varying.has(variable)) return;
      if (variable.type.kind !== 'reference' && mayChange(accessOf(node))) varying.add(variable);
    });
  }
  return varying;
});

/** The local variables that may be changed other than by name: their address is handed out, or a lambda has them. */
const escapedIn = memoize((fn: FunctionDecl): ReadonlySet<AccessPath> => {
  const escaped = new Set<AccessPath>();
  for (const [variable, uses] of namesIn(fn)) {
    if (variable?.kind !== 'variable' || variable.duration !== 'automatic') continue;
    if (uses.some((use) => accessOf(use) === 'expose' || enclosingFunction(use) !== fn))
      escaped.add(storageOf(variable, fn));
  }
  return escaped;
});

function withoutSettledLocals({ steps, beyond }: Effects, loop: Loop): Effects {
  const fn = enclosingFunction(loop);
  const escaped = fn && escapedIn(fn);
  const isSettled = (place: AccessPath): boolean => isPrivate(place) && !escaped?.has(baseOf(place));
  const isOpen = (step: Step): boolean =>
    isAction(step) && (!isAccess(step) || step.isVolatile === true || !isSettled(step.place));
  return { steps: steps?.filter(isOpen), beyond };
}

/** What `expression` does, or nothing if it uses a local variable that differs from one pass of the loop to the next. */
export function inputsOf(expression: Expression, loop: Loop): Effects | undefined {
  const varying = varyingIn(loop);
  const usesVarying = (node: Node): boolean => {
    const variable = node.kind === 'name' && referencedVariable(node);
    return node.kind === 'lambda' || (!!variable && varying.has(variable) && node.constant === undefined);
  };
  return findEvaluated(expression, usesVarying) ? undefined : withoutSettledLocals(effectsOf(expression), loop);
}

/** What one pass of the loop does. */
export function passOf(loop: Loop): Effects {
  const pass = withoutSettledLocals(effectsOf(...repeatedParts(loop)), loop);
  return { ...pass, steps: pass.steps?.filter((step) => typeof step === 'string' || step.kind !== 'read') };
}
