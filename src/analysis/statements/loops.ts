/** The variables that count a loop's turns. */
import type { Declaration, FieldDecl, VariableDecl } from '../../model/declarations.js';
import type { Binary, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Do, For, While } from '../../model/statements.js';
import { isConstant } from '../expressions/constant-expressions.js';
import { isRepeatable, isSameExpression } from '../expressions/equivalence.js';
import { memoize } from '../../model/memoize.js';
import { asWritten, fullExpression, referenced, uncast } from '../ast/operands.js';
import {
  infixOf,
  isAdditive,
  isComparison,
  isConnective,
  type Modification,
  modificationOf,
} from '../ast/operators.js';
import { contains, findEvaluated, isLoop, walkEvaluated } from '../ast/tree.js';
import { isNumeric } from '../ast/types.js';

/** A loop with a condition of its own. */
export type CountedLoop = For | While | Do;

/** `++x`, `x -= n` or `x = x + n`. */
export interface Step {
  readonly sign: 1 | -1;
  /** Missing for `++` and `--`. */
  readonly amount: Expression | undefined;
}

export interface Change {
  readonly node: Expression;
  /** `header` is the third part of a `for`, and `inner` a loop inside the body. */
  readonly place: 'header' | 'own' | 'inner';
  readonly step: Step | undefined;
}

/** A variable or a member that outlives one turn of a loop, and that the loop assigns or steps. */
export interface LoopVariable {
  readonly declaration: VariableDecl | FieldDecl;
  /** How the loop names it. */
  readonly reference: Expression;
  readonly changes: readonly Change[];
  /** Where the condition first names it. */
  readonly test: Expression | undefined;
}

/** A comparison in a loop's condition that has a counter as one operand. */
export interface CounterTest {
  readonly comparison: Binary;
  readonly counter: LoopVariable;
  readonly limit: Expression;
}

/** Visitors that pass every `for`, `while` and `do` to `visit`. */
export function onLoop(visit: (loop: CountedLoop) => void): Record<CountedLoop['kind'], typeof visit> {
  return { for: visit, while: visit, do: visit };
}

/** It is a loop that can run its body twice. `do … while (0)` cannot, nor the `for` that `ATOMIC_BLOCK` and its kin are. */
export function repeats(node: Node): boolean {
  if (!isLoop(node) || node.kind === 'rangeFor') return node.kind === 'rangeFor';
  const { condition } = node;
  const step = node.kind === 'for' && node.step ? modificationOf(node.step) : undefined;
  const endsItself = step?.operator === '=' && step.value?.constant === 0n;
  return condition?.constant !== 0n && !(endsItself && condition && isSameExpression(uncast(condition), step.target));
}

function stepOf({ operator, target, value }: Modification): Step | undefined {
  const signOf = (text: string): 1 | -1 => (text.startsWith('+') ? 1 : -1);
  if (!value || operator === '+=' || operator === '-=') return { sign: signOf(operator), amount: value };
  const sum = operator === '=' ? uncast(value) : undefined;
  if (sum?.kind !== 'binary' || !isAdditive(sum.operator)) return undefined;
  if (isSameExpression(sum.left, target)) return { sign: signOf(sum.operator), amount: sum.right };
  return sum.operator === '+' && isSameExpression(sum.right, target) ? { sign: 1, amount: sum.left } : undefined;
}

function placeOf(node: Node, loop: CountedLoop): Change['place'] {
  let part = node;
  for (; part.parent && part.parent !== loop; part = part.parent) if (repeats(part.parent)) return 'inner';
  return loop.kind === 'for' && part === loop.step ? 'header' : 'own';
}

export const variablesOf = memoize(findVariables);

function findVariables(loop: CountedLoop): readonly LoopVariable[] {
  const found = new Map<
    Declaration,
    { -readonly [K in keyof LoopVariable]: LoopVariable[K] } & { changes: Change[] }
  >();
  const collect = (node: Node): void => {
    const modification = modificationOf(node);
    const declaration = modification && referenced(modification.target);
    if (!modification || (declaration?.kind !== 'variable' && declaration?.kind !== 'field')) return;
    if (declaration.kind === 'variable' && declaration.duration === 'automatic' && contains(loop.body, declaration))
      return;
    const variable = found.get(declaration) ?? {
      declaration,
      reference: modification.target,
      changes: [],
      test: undefined,
    };
    variable.changes.push({ node: modification.node, place: placeOf(node, loop), step: stepOf(modification) });
    found.set(declaration, variable);
  };
  for (const part of [loop.kind === 'for' ? loop.step : undefined, loop.condition, loop.body]) {
    if (part) walkEvaluated(part, collect);
  }
  if (loop.condition && found.size > 0) {
    walkEvaluated(loop.condition, (node) => {
      if (node.kind !== 'name' && node.kind !== 'member') return;
      const variable = node.declaration && found.get(node.declaration);
      if (variable && isSameExpression(node, variable.reference)) variable.test ??= node;
    });
  }
  return [...found.values()];
}

export function isChangedInHeader({ changes }: LoopVariable): boolean {
  return changes.some(({ place }) => place === 'header');
}

/** The header steps it, or else the loop only ever moves it one way. An index that wraps round does not count turns. */
export function advances(variable: LoopVariable): boolean {
  const { changes } = variable;
  if (isChangedInHeader(variable)) return changes.some(({ place, step }) => place === 'header' && step);
  const sign = changes[0]?.step?.sign;
  return changes.some(({ place }) => place === 'own') && changes.every(({ step }) => step && step.sign === sign);
}

/**
 * The numeric variables that the condition tests and the loop advances. Where the header of a `for` changes one of
 * those it tests, what only the body changes is a limit or a tally.
 */
export function countersOf(loop: CountedLoop): readonly LoopVariable[] {
  if (!loop.condition) return [];
  const tested = variablesOf(loop).filter(({ test }) => test);
  const inHeader = tested.filter(isChangedInHeader);
  return (inHeader.length > 0 ? inHeader : tested.filter(advances)).filter(({ reference }) =>
    isNumeric(reference.type),
  );
}

/** It gives the variable's value: `i`, `++i` or `i -= 2`. */
export function yieldsVariable(expression: Expression, { reference }: LoopVariable): boolean {
  const inner = asWritten(expression);
  return isSameExpression(modificationOf(inner)?.target ?? inner, reference);
}

/** The value moves with the variable: `i`, `i++` or `2 * i + 1`, but not `i % 8` or `table[i]`. */
export function follows(expression: Expression, variable: LoopVariable): boolean {
  const inner = uncast(asWritten(expression));
  if (yieldsVariable(inner, variable)) return true;
  const infix = infixOf(inner);
  if (!infix || !['+', '-', '*', '/', '<<', '>>'].includes(infix.operator)) return false;
  return follows(infix.left, variable) || follows(infix.right, variable);
}

/** The operands that `&&`, `||` and `!` join into a condition. */
export function clausesOf(condition: Expression): Expression[] {
  const inner = asWritten(condition);
  if (inner.kind === 'unary' && inner.operator === '!') return clausesOf(inner.operand);
  if (inner.kind === 'binary' && inner.operator === ',') return clausesOf(inner.right);
  return inner.kind === 'binary' && isConnective(inner.operator)
    ? [inner.left, inner.right].flatMap(clausesOf)
    : [inner];
}

export function counterTestsOf(loop: CountedLoop): CounterTest[] {
  const counters = countersOf(loop);
  if (!loop.condition || counters.length === 0) return [];
  return clausesOf(loop.condition).flatMap((comparison) => {
    if (comparison.kind !== 'binary' || !isComparison(comparison.operator)) return [];
    const { left, right } = comparison;
    const counter = counters.find((each) => yieldsVariable(left, each) || yieldsVariable(right, each));
    return counter ? { comparison, counter, limit: yieldsVariable(left, counter) ? right : left } : [];
  });
}

/** Nothing that it reads is changed by the loop, as far as the loop's own text shows. */
export function isInvariant(expression: Expression, loop: CountedLoop): boolean {
  const changed = new Set<Declaration | undefined>(variablesOf(loop).map(({ declaration }) => declaration));
  const varies = (node: Node): boolean => {
    if (node.kind !== 'name' && node.kind !== 'member') return false;
    const { declaration } = node;
    return (
      changed.has(declaration) || (declaration !== undefined && contains(loop.body, declaration) && !isConstant(node))
    );
  };
  return isRepeatable(expression) && !findEvaluated(expression, varies);
}

/** It is in the first or the third part of a `for`. */
export function setsUpOrStepsLoop(expression: Expression): boolean {
  let part: Node = fullExpression(expression);
  if (part.parent?.kind === 'variable') part = part.parent;
  if (part.parent?.kind === 'expressionStatement' || part.parent?.kind === 'declarationStatement') part = part.parent;
  return part.parent?.kind === 'for' && (part === part.parent.init || part === part.parent.step);
}
