/** The little that summaries know of conditions: constants, `bool` parameters and null tests. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import { isDefinedFor } from '../callees.js';
import { isNullConstant, referencedVariable, unconverted } from '../operands.js';
import { isReassigned } from './designation.js';

/** `1` says that the second parameter is true, and `!1` that it is false. */
export type Premise = string;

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
    else if (test.operator === '==' || test.operator === '!=') {
      const compared = isNullConstant(test.right) ? test.left : isNullConstant(test.left) && test.right;
      if (compared) pending.push([compared, isTrue === (test.operator === '!=')]);
    }
  }
  return tests;
}

/** The pointers that are null when `condition` comes out as `outcome`. */
export function nullWhen(condition: Expression, outcome: boolean): readonly Expression[] {
  return implied(condition, outcome).flatMap(([test, isTrue]) => (isTrue ? [] : test));
}

/** What must hold of a `bool` parameter of `fn` for `condition` to come out as `outcome`. */
export function premiseOf(condition: Expression, outcome: boolean, fn: FunctionDecl | undefined): Premise | undefined {
  if (!fn?.parameters.some(({ type }) => type.kind === 'bool')) return undefined;
  for (const [test, isTrue] of implied(condition, outcome)) {
    const variable = referencedVariable(test);
    const index = variable?.type.kind === 'bool' ? fn.parameters.indexOf(variable) : -1;
    if (variable && index >= 0 && !isReassigned(variable)) return premise(index, isTrue);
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
