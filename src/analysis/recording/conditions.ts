/** The little that summaries know of conditions: constants, tests of parameters and null tests. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import { accessOf } from '../ast/access.js';
import { isDefinedFor } from '../ast/callees.js';
import { domainOf } from '../domains/scalars.js';
import {
  between,
  complement,
  exactly,
  HUGE,
  intersection,
  NON_ZERO,
  overlaps,
  type Range,
  rangeOf,
} from '../domains/range.js';
import { isNullConstant, referencedVariable, unconverted } from '../ast/operands.js';
import { isComparison, isEquality } from '../ast/operators.js';
import { namesIn } from '../symbols/references.js';
import { isScalar } from '../ast/types.js';
import type { Premise } from '../summaries/effects.js';
import { isReassigned } from './designation.js';

function premise(index: number, isTrue: boolean): Premise {
  return `${isTrue ? '' : '!'}${index}`;
}

/** The outcome of a constant, also of one that a function such as `IsTrue(false)` hides from the compiler. */
export function fixedOutcome(condition: Expression): boolean | undefined {
  if (condition.constant !== undefined) return Boolean(condition.constant);
  const call = unconverted(condition);
  const [argument] = call.kind === 'call' && !call.isVirtual ? call.arguments : [];
  if (call.kind !== 'call' || argument?.constant === undefined || call.target?.result.kind !== 'bool') return undefined;
  if (!isDefinedFor(call.target, call)) return undefined;
  const { body, parameters } = call.target;
  const [only] = body?.kind === 'block' ? body.statements : [];
  const isIdentity = only?.kind === 'return' && only.value && referencedVariable(only.value) === parameters[0];
  return isIdentity ? Boolean(argument.constant) : undefined;
}

/** The simple tests that hold when `condition` comes out as `outcome`: each an expression and its truth. */
function implied(condition: Expression, outcome: boolean): readonly (readonly [Expression, boolean])[] {
  const tests: (readonly [Expression, boolean])[] = [];
  const pending = [[condition, outcome] as const];
  for (const [each, isTrue] of pending) {
    const test = unconverted(each);
    if (test.kind === 'unary' && test.operator === '!') pending.push([test.operand, !isTrue]);
    else if (test.kind === 'assignment') pending.push([test.target, isTrue]);
    else if (test.kind !== 'binary') tests.push([test, isTrue]);
    else if (test.operator === (isTrue ? '&&' : '||')) pending.push([test.left, isTrue], [test.right, isTrue]);
    else {
      const isNullTest = isEquality(test.operator) && (isNullConstant(test.right) || isNullConstant(test.left));
      if (isNullTest)
        pending.push([isNullConstant(test.right) ? test.left : test.right, isTrue === (test.operator === '!=')]);
      else tests.push([test, isTrue]);
    }
  }
  return tests;
}

/** The pointers that are null when `condition` comes out as `outcome`. */
export function nullWhen(condition: Expression, outcome: boolean): readonly Expression[] {
  return implied(condition, outcome).flatMap(([test, isTrue]) => (isTrue ? [] : test));
}

function keepsItsArgument(parameter: VariableDecl, fn: FunctionDecl): boolean {
  return (
    !isReassigned(parameter) &&
    !namesIn(fn)
      .get(parameter)
      ?.some((use) => accessOf(use) === 'modify')
  );
}

/** What must hold of a `bool` parameter of `fn` for `condition` to come out as `outcome`. */
export function premiseOf(condition: Expression, outcome: boolean, fn: FunctionDecl | undefined): Premise | undefined {
  if (!fn?.parameters.some(({ type }) => type.kind === 'bool')) return undefined;
  for (const [test, isTrue] of implied(condition, outcome)) {
    const variable = referencedVariable(test);
    const index = variable?.type.kind === 'bool' ? fn.parameters.indexOf(variable) : -1;
    if (variable && index >= 0 && keepsItsArgument(variable, fn)) return premise(index, isTrue);
  }
  return undefined;
}

/** The premises that a call's constant arguments, written or default, rule out. */
export function premisesDeniedBy(call: Call | Construct, { parameters }: FunctionDecl): readonly Premise[] {
  return parameters.flatMap(({ type, initializer }, index) => {
    const value = type.kind === 'bool' ? (call.arguments[index] ?? initializer)?.constant : undefined;
    return value === undefined ? [] : premise(index, !value);
  });
}

/** The values that parameters can have somewhere. One that is not listed can have any. */
export type Bounds = ReadonlyMap<VariableDecl, Range>;

/** The operand that a test is about, and the values that pass it. */
function passing(test: Expression): readonly [Expression, Range] | undefined {
  if (test.kind !== 'binary') return [test, NON_ZERO];
  const { operator, left, right } = test;
  const isMirrored = typeof left.constant === 'bigint';
  const limit = (isMirrored ? left : right).constant;
  if (typeof limit !== 'bigint' || !isComparison(operator)) return undefined;
  const [below, above] = [between(-HUGE, limit - 1n), between(limit + 1n, HUGE)];
  const range = rangeOf([
    ...(operator === '!=' || operator.startsWith(isMirrored ? '>' : '<') ? below : []),
    ...(operator !== '!=' && operator.endsWith('=') ? exactly(limit) : []),
    ...(operator === '!=' || operator.startsWith(isMirrored ? '<' : '>') ? above : []),
  ]);
  return [isMirrored ? right : left, range];
}

/** `known`, narrowed by `condition` having come out as `outcome`. */
export function boundsWhen(condition: Expression, outcome: boolean, fn: FunctionDecl, known: Bounds): Bounds {
  const bounds = new Map(known);
  for (const [test, isTrue] of implied(condition, outcome)) {
    const [operand, range] = passing(test) ?? [];
    const variable = operand && referencedVariable(operand);
    if (!range || !variable || !fn.parameters.includes(variable) || !isScalar(variable.type)) continue;
    if (!keepsItsArgument(variable, fn)) continue;
    const before = bounds.get(variable) ?? domainOf(variable.type).limits;
    bounds.set(variable, intersection(before, isTrue ? range : complement(range)));
  }
  return bounds;
}

/** No one call of the function meets both. */
export function areExclusive(a: Bounds, b: Bounds): boolean {
  return [...a].some(([parameter, range]) => !overlaps(range, b.get(parameter) ?? range));
}
