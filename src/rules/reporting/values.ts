/** What the rules about values along paths share: the bound on work, notes on paths, and waiting for other units. */
import { nonZeroClaim, type Refutation, stoppingRefutation } from '../../analysis/guarantees/refutations.js';
import { queryOf } from '../../analysis/guarantees/postconditions.js';
import type { Query } from '../../analysis/summaries/postcondition.js';
import { type Branch, routineOf } from '../../analysis/graph/graph.js';
import { constantRange } from '../../analysis/domains/scalars.js';
import { NON_ZERO, onlyValue } from '../../analysis/domains/range.js';
import { truthOf, valueIn, type Target, type Value } from '../../analysis/domains/value.js';
import { type Values, valuesOf } from '../../analysis/interpreter/values.js';
import { quoted } from '../../analysis/text/quoting.js';
import { isExpression } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import type { Note } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Text } from '../../model/text.js';
import type { Suspect } from './faults.js';
import type { ReportDetails, UnitContext } from '../rule.js';

type Context = Pick<UnitContext, 'giveUp' | 'note' | 'report' | 'site'>;

const TOO_COMPLEX: Text = {
  en: 'its paths are too many or too tangled to follow values along them; split the function',
  ja: '経路が多すぎるか複雑すぎるため、値を追跡できません。関数を分割してください',
};

/** The analysis of the routine that holds `node`, or is `node`. If it hit the bound on work, the rule gives up there. */
export function valuesAround(context: Context, node: Node): Values | undefined {
  if (isExpression(node) && node.type.isDependent) return undefined;
  const values = valuesOf(node.kind === 'function' ? node : routineOf(node));
  if (!values || values.isComplete) return values;
  context.giveUp(values.routine, TOO_COMPLEX);
  return undefined;
}

/** It is part of an enumerator, a `case` label or a type, which only the compiler evaluates. */
function isCompileTimeOnly(expression: Expression): boolean {
  let outer = expression.parent;
  for (; outer && isExpression(outer); outer = outer.parent) {
    if (outer.kind === 'conditional' || outer.kind === 'query') return false;
  }
  return outer?.kind === 'enumerator' || outer?.kind === 'case' || outer?.kind === 'typeOperand';
}

/** The value of an expression on all the paths that run it; nothing if none does. */
export function valueOf(context: Context, expression: Expression): Value | undefined {
  const value = valuesAround(context, expression)?.results.get(expression)?.value;
  if (value || !isCompileTimeOnly(expression) || expression.constant === undefined) return value;
  return valueIn(constantRange(expression.constant));
}

/** What a pointer is shown to address. */
export function targetOf(context: Context, pointer: Expression): Target | undefined {
  const value = valueOf(context, pointer);
  return value?.isAssumed ? undefined : value?.target;
}

/** The declaration of an addressed object, or the expression that made it. */
export function originOf({ object }: Target): { readonly name: string; readonly node: Node } | undefined {
  let term = object;
  let subscripts = '';
  for (; typeof term.label !== 'object' && term.operands[0]; term = term.operands[0]) {
    const index = term.kind === 'element' ? term.operands[1] : undefined;
    if (index?.kind === 'constant') subscripts = `[${onlyValue(index.initial.range)}]${subscripts}`;
    else if (term.isStored) subscripts = `[…]${subscripts}`;
  }
  const node = term.label;
  if (typeof node !== 'object') return undefined;
  const name = isExpression(node) ? quoted(node) : 'name' in node ? node.name : '';
  return { name: name + subscripts, node };
}

export function nameOf(target: Target): string {
  return originOf(target)?.name ?? '…';
}

export function originNotes(context: Context, ...targets: Target[]): Note[] {
  return targets.flatMap((target) => {
    const origin = originOf(target);
    if (!origin) return [];
    const { name, node } = origin;
    const message = isExpression(node)
      ? { en: 'the object is made here', ja: 'オブジェクトはここで作られます' }
      : { en: `'${name}' is declared here`, ja: `'${name}' はここで宣言されています` };
    return [context.note(node, message)];
  });
}

/** Says which way a path went. */
export function branchNote({ note }: Context, branch: Branch): Note {
  if (branch.kind === 'exception')
    return note(branch.thrower, { en: 'when this throws', ja: 'ここで例外が送出された場合' });
  if (branch.kind === 'selection') {
    return branch.label
      ? note(branch.label, { en: 'when this label is chosen', ja: 'このラベルが選ばれた場合' })
      : note(branch.statement, { en: "when no 'case' matches", ja: "どの 'case' にも一致しない場合" });
  }
  const { condition, holds } = branch;
  const text = quoted(condition);
  if (condition.parent?.kind === 'rangeFor')
    return note(condition, { en: `when '${text}' is empty`, ja: `'${text}' が空の場合` });
  return note(condition, { en: `when '${text}' is ${holds}`, ja: `'${text}' が${holds ? '真' : '偽'}の場合` });
}

/** A finding that what another unit defines may yet overturn. */
export interface Provisional extends Suspect {
  readonly refutation: Refutation;
  readonly query?: Query | undefined;
}

/** A divisor or a pointer that is not shown to differ from zero. */
interface PossibleZero {
  readonly value: Value;
  readonly isAlwaysZero: boolean;
  readonly refutation: Refutation;
  readonly query?: Query | undefined;
}

/** Nothing unless `isInDoubt` holds of the operand's value. */
export function possibleZero(
  context: Context,
  operation: Expression,
  operand: Expression,
  isInDoubt: (value: Value) => boolean,
): PossibleZero | undefined {
  const doubtedIn = ({ results }: Values): Value | undefined => {
    const value = results.get(operand)?.value;
    return value && isInDoubt(value) ? value : undefined;
  };
  const values = valuesAround(context, operation);
  const value = values && doubtedIn(values);
  if (!values || !value) return undefined;
  const claim = nonZeroClaim(value.sources);
  const refutation = [
    ...(claim ? [claim] : []),
    ...stoppingRefutation(values, (other) => doubtedIn(other) !== undefined),
  ];
  return {
    value,
    isAlwaysZero: truthOf(value) === false && !value.isAssumed,
    refutation,
    query: queryOf(operand, NON_ZERO),
  };
}

export function reportUnless(
  context: Context & { record(fact: Provisional): void },
  refutation: Refutation,
  at: Node,
  message: Text,
  details: ReportDetails = {},
): void {
  if (refutation.length === 0) return context.report(at, message, details);
  const site = context.site(at);
  if (site) context.record({ site, message, details, refutation });
}
