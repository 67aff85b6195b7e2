/** Each way in which a result, a parameter of an internal function or a private member gets its value. */
import type { FieldDecl, FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import type { Location } from '../../model/finding.js';
import type { SummaryContext } from '../../model/summary.js';
import type { Unit } from '../../model/unit.js';
import { accessOf, mayChange } from '../ast/access.js';
import { isCallee } from '../ast/callees.js';
import { constructorsOf } from '../ast/records.js';
import { isScalar } from '../ast/types.js';
import { delegates } from '../classes/initialization.js';
import { firstAssignments, initializerOf } from '../classes/own-members.js';
import { NON_ZERO } from '../domains/range.js';
import { hasOnlyVisibleWriters } from '../domains/terms.js';
import { isUnchecked, mayBeZero } from '../domains/value.js';
import { postconditionOf, valueAt } from '../interpreter/values.js';
import {
  hasOnlyVisibleCallers,
  isPointerParameter,
  memberGuarantee,
  nonZeroClaim,
  parameterGuarantee,
  resultGuarantee,
} from './refutations.js';
import { isExported, queryOf } from './postconditions.js';
import type { Query } from '../summaries/postcondition.js';
import type { Claim, Guarantee, Obligation } from '../summaries/summary.js';

function obligation(of: Guarantee, holdsIf?: Claim, argument?: Location, query?: Query): Obligation {
  return { kind: 'obligation', of, holdsIf, argument, query };
}

function pointerPositions(fn: FunctionDecl): number[] {
  return hasOnlyVisibleCallers(fn)
    ? fn.parameters.flatMap((each, position) => (isPointerParameter(each) ? position : []))
    : [];
}

function* argumentsOf(call: Call | Construct, context: SummaryContext): Iterable<Obligation> {
  const callee = call.target;
  if (!callee) return;
  for (const position of pointerPositions(callee)) {
    const of = parameterGuarantee(callee, position);
    const argument = call.arguments[position] ?? callee.parameters[position]?.initializer;
    const value = argument && valueAt(argument);
    if (!argument) yield obligation(of);
    else if (!value || !isUnchecked(value)) yield obligation(of, []);
    else yield obligation(of, nonZeroClaim(value.sources), context.locate(argument), queryOf(argument, NON_ZERO));
  }
}

function storeTo(field: FieldDecl, given: Expression | undefined): Obligation {
  const value = given && valueAt(given);
  return obligation(memberGuarantee(field), value && (mayBeZero(value) ? nonZeroClaim(value.sources) : []));
}

/** What the constructors, written or not, and all other code leave in private members. */
function* memberStoresIn(unit: Unit): Iterable<Obligation> {
  for (const record of [...unit.written('record'), ...unit.instantiated('record')]) {
    const constructors = record.isDefinition && !record.isTemplated ? constructorsOf(record) : undefined;
    const hasImplicit =
      constructors?.length === 0 ||
      constructors?.some(({ entity, special }) => entity.isDefaulted && special === 'defaultConstructor');
    for (const field of hasImplicit ? record.fields.filter(hasOnlyVisibleWriters) : [])
      yield storeTo(field, field.initializer);
  }
  for (const fn of [...unit.written('function'), ...unit.instantiated('function')]) {
    if (fn.role !== 'constructor' || !fn.body || fn.isTemplated || delegates(fn)) continue;
    const assigned = firstAssignments(fn);
    for (const field of fn.record?.fields.filter(hasOnlyVisibleWriters) ?? []) {
      if (!assigned.some((each) => each.field === field)) yield storeTo(field, initializerOf(field, fn));
    }
  }
  for (const use of [...unit.written('member'), ...unit.instantiated('member')]) {
    const { declaration } = use;
    if (declaration?.kind !== 'field' || !hasOnlyVisibleWriters(declaration) || !mayChange(accessOf(use))) continue;
    const isStep = use.type.kind === 'pointer' && accessOf(use) === 'modify';
    if (!isStep) yield storeTo(declaration, valueGivenTo(use));
  }
}

/** By `=` or `std::exchange`. */
function valueGivenTo(target: Expression): Expression | undefined {
  const { parent } = target;
  if (parent?.kind === 'assignment') return parent.operator === '=' ? parent.value : undefined;
  const isExchange = parent?.kind === 'call' && parent.target?.qualifiedName === 'std::exchange';
  return isExchange && parent.arguments[0] === target ? parent.arguments[1] : undefined;
}

/** Of the functions whose bodies other units cannot see. */
function* resultsIn(unit: Unit): Iterable<Obligation> {
  for (const fn of unit.written('function')) {
    if (!isExported(fn) || !isScalar(fn.result) || fn.result.kind === 'bool') continue;
    const result = postconditionOf(fn)?.result;
    yield obligation(resultGuarantee(fn), result && (isUnchecked(result) ? nonZeroClaim(result.sources) : []));
  }
}

export function* obligationsIn(context: SummaryContext): Iterable<Obligation> {
  const { unit } = context;
  for (const calls of [
    unit.written('call'),
    unit.instantiated('call'),
    unit.written('construct'),
    unit.instantiated('construct'),
  ])
    for (const call of calls) yield* argumentsOf(call, context);
  // Anything may call a function that is named other than in a call.
  for (const name of [...unit.written('name'), ...unit.instantiated('name')]) {
    const fn = isCallee(name) ? undefined : name.declaration;
    if (fn?.kind === 'function')
      yield* pointerPositions(fn).map((position) => obligation(parameterGuarantee(fn, position)));
  }
  yield* memberStoresIn(unit);
  yield* resultsIn(unit);
}
