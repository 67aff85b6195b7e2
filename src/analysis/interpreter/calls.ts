/** What a call gives, and what it does to what is known. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { calledType } from '../ast/callees.js';
import { idOf } from '../ast/ids.js';
import { libraryEffect } from '../library/effects.js';
import { failureResultOf } from '../library/failure.js';
import { isStandard } from '../library/table.js';
import { libraryName } from '../ast/names.js';
import { withoutReference } from '../ast/types.js';
import { nameSet } from '../../model/word-lists.js';
import { isAssertionName } from '../graph/assertions.js';
import type { VisiblePostcondition } from './postcondition.js';
import { constantOrUnknown } from './constants.js';
import {
  NON_NULL,
  BOOLEAN,
  constantRange,
  domainOf,
  enumeratorSpan,
  OPAQUE,
  pointerDomain,
} from '../domains/scalars.js';
import type { Frame } from './frame.js';
import { leavesNonEmpty, libraryTerm, libraryValue, sizeTerm } from './library-values.js';
import { addressedObject } from '../domains/objects.js';
import { ANY_RESULT } from '../domains/call-facts.js';
import { eitherOf } from '../domains/join.js';
import { overlaps, ZERO } from '../domains/range.js';
import { assume, refine } from '../domains/refine.js';
import type { Fact, Term } from '../domains/terms.js';
import { markTested } from './uses.js';
import { valueIn, assumed, joinValues, revised, type Value } from '../domains/value.js';

type Binding = (root: Term) => Term | undefined;

/** Other standard templates take non-`const` references mostly to forward them. */
const writesThroughReference = nameSet('swap exchange operator>> getline tie from_chars advance get read');

function objectOf(frame: Frame, { object }: Call): Term | undefined {
  if (!object) return undefined;
  const term = frame.termOf(object);
  return object.type.kind === 'pointer' ? frame.terms.pointee(term, object.type.pointee) : term;
}

/** The object that an argument lets the callee write. A struct that is itself reached through a pointer is let be. */
function writableObject(frame: Frame, argument: Expression, parameter: Type | undefined): Term | undefined {
  const term = frame.termOf(argument);
  let object: Term | undefined;
  if (parameter?.kind === 'reference') object = parameter.referent.isConst ? undefined : term;
  else if (argument.type.kind === 'pointer' && !argument.type.pointee.isConst) {
    const pointer = term.kind === 'convert' ? (term.operands[0] as Term) : term;
    if (pointer.kind === 'address' || pointer.kind === 'decay') object = pointer.operands[0];
    else object = addressedObject(frame.valueOf(argument)) ?? frame.terms.pointee(term, argument.type.pointee);
  }
  return object && (object.domain.kind !== 'opaque' || !object.isIndirect) ? object : undefined;
}

function runUnseen(frame: Frame, call: Call | Construct): void {
  const { target } = call;
  frame.disturb();
  if (target && isStandard(target) && !writesThroughReference(target.name)) return;
  const parameters = calledType(call)?.parameters ?? [];
  for (const [i, argument] of call.arguments.entries()) {
    const object = writableObject(frame, argument, parameters[i]);
    if (object) frame.overwrite(object);
  }
}

function bindingFor(frame: Frame, call: Call | Construct, callee: FunctionDecl, object: Term | undefined): Binding {
  const self = object && frame.terms.address(object, pointerDomain(undefined));
  const terms = call.arguments.map((argument) => frame.termOf(argument));
  const { parameters } = callee.entity;
  return (root) => (root.kind === 'this' ? self : terms[parameters.findIndex((each) => each === root.declaration)]);
}

function translatedFacts(frame: Frame, facts: readonly Fact[], bind: Binding): Fact[] {
  return facts.flatMap(({ term: original, range }) => {
    const term = frame.terms.translated(original, bind);
    return term ? [{ term, range }] : [];
  });
}

function runVisible(frame: Frame, call: Call, postcondition: VisiblePostcondition, bind: Binding): void {
  const { state } = frame;
  if (!postcondition.isPure) frame.disturb();
  // Every object is found before any is changed, as one may lie on the way to another.
  const writes = postcondition.writes.map((write) => ({ ...write, term: frame.terms.translated(write.term, bind) }));
  for (const { term, value, isCertain } of writes) {
    if (!term?.isStored) continue;
    const written = frame.imported(value, bind);
    frame.assign(term, assumed(isCertain ? written : joinValues(state.valueOf(term), written)));
  }
  for (const { term, range } of translatedFacts(frame, postcondition.always, bind)) refine(state, term, range, true);
  const tested = postcondition.tested.flatMap((term) => frame.terms.translated(term, bind) ?? []);
  for (const term of tested) if (term.kind !== 'returned') markTested(state, term);
  frame.handedOver.set(
    call,
    tested.filter(({ kind }) => kind === 'returned'),
  );
}

/** Two calls that change nothing and are given the same are one term. */
function resultTerm(frame: Frame, call: Call, object: Term | undefined, isRepeatable: boolean): Term {
  const { target, type } = call;
  const domain = domainOf(type);
  const isObject = target?.result.kind === 'reference';
  if (!target || !isRepeatable) return Object.assign(frame.temporary(call), { isIndirect: isObject });
  const operands = call.arguments.map((argument) => frame.termOf(argument));
  const label = isStandard(target) ? target.name : target;
  return frame.terms.make('call', domain, object ? [object, ...operands] : operands, label, (term) => {
    if (isObject) term.type = target.result;
  });
}

function finish(frame: Frame, call: Call, term: Term, known: Value | undefined): void {
  const value = known ?? enumeratorSpan(call.type, term.domain) ?? term.domain.unknown;
  const untested = failureResultOf(call.target) === 'null' ? call : undefined;
  term.initial = term.domain.kind === 'opaque' ? value : revised(value, { sources: [call], untested });
  frame.record(call, term);
}

function callVisible(
  frame: Frame,
  call: Call,
  callee: FunctionDecl,
  object: Term | undefined,
  postcondition: VisiblePostcondition,
): void {
  const bind = bindingFor(frame, call, callee, object);
  runVisible(frame, call, postcondition, bind);
  const formula = postcondition.formula && frame.terms.translated(postcondition.formula, bind);
  if (formula) return frame.record(call, formula);
  const term = resultTerm(frame, call, object, postcondition.isPure || callee.isConst);
  const outcomes = postcondition.outcomes.map(({ result, facts }) => ({
    result,
    facts: translatedFacts(frame, facts, bind),
  }));
  if (outcomes.some(({ facts }) => facts.length > 0))
    term.implied = (range) => {
      const possible = outcomes
        .filter(({ result }) => overlaps(result, range))
        .map(({ facts }): readonly Fact[] => facts);
      return possible.length > 0 ? possible.reduce(eitherOf) : [];
    };
  const result = postcondition.result && frame.imported(postcondition.result, bind);
  // A caller's handling of failure is checked even while the callee is a stub that never fails.
  const isStatus =
    term.domain === BOOLEAN || call.type.kind === 'enum' || (result?.range.length === 1 && result.range[0]?.max === 0n);
  finish(frame, call, term, result && (isStatus || callee.result.kind === 'reference' ? assumed(result) : result));
}

/** Some other unit of the project may have its body. */
export function mayBeDefinedElsewhere(callee: FunctionDecl): boolean {
  const { entity } = callee;
  return !entity.isDefaulted && entity.nameSpan.file.origin !== 'system' && libraryEffect(entity) === undefined;
}

/** Its postcondition is known only to the linker. So what it returns is noted instead, for each thing that it is given. */
function noteCallElsewhere(frame: Frame, call: Call, callee: FunctionDecl, object: Term | undefined): void {
  const { terms, state } = frame;
  const id = idOf(callee);
  const returned = [terms.make('returned', OPAQUE, [], id)];
  if (object)
    returned.push(terms.make('returned', OPAQUE, [terms.address(object, pointerDomain(undefined))], `${id} this`));
  for (const [position, argument] of call.arguments.entries()) {
    const term = frame.termOf(argument);
    if (term.isStored || term.kind === 'this' || term.kind === 'address' || term.kind === 'convert')
      returned.push(terms.make('returned', OPAQUE, [term], `${id} ${position}`));
  }
  for (const term of returned) refine(state, term, ANY_RESULT);
  frame.handedOver.set(call, returned);
  const result = frame.termOf(call);
  if (result.domain !== OPAQUE) result.implied = (range) => returned.map((term) => ({ term, range }));
}

const setsEndPointer = nameSet('strtol strtoll strtoul strtoull strtoimax strtoumax strtof strtod strtold');

/** It points into the text, whether or not a number was found. */
function setEndPointer(frame: Frame, call: Call): void {
  const end = call.arguments[1] && writableObject(frame, call.arguments[1], undefined);
  if (end?.isStored && end.domain.kind === 'pointer') frame.assign(end, valueIn(NON_NULL));
}

/** `std::exchange` of a pointer gives the old value and stores the new. False for any other call. */
function exchangePointer(frame: Frame, call: Call, callee: FunctionDecl): boolean {
  const [target, given] = call.arguments;
  if (callee.qualifiedName !== 'std::exchange' || call.type.kind !== 'pointer' || !target || !given) return false;
  const term = frame.termOf(target);
  if (!term.isStored || given.type.kind !== 'pointer') return false;
  frame.record(call, frame.temporary(call, frame.valueOf(target)));
  frame.assign(term, frame.valueOf(given));
  return true;
}

function callLibrary(frame: Frame, call: Call, callee: FunctionDecl, object: Term | undefined): void {
  const formula = libraryTerm(frame, call, callee, object);
  if (formula) return frame.record(call, formula);
  if (exchangePointer(frame, call, callee)) return;
  const effect = libraryEffect(callee);
  const isRepeatable = effect === 'pure' || effect === 'accessor' || (callee.isConst && effect !== 'observes');
  if (effect === 'changesObject' && object) {
    frame.overwrite(object);
    if (leavesNonEmpty(callee)) assume(frame.state, sizeTerm(frame, object), true);
  }
  if (effect !== 'pure' && effect !== 'accessor') runUnseen(frame, call);
  if (setsEndPointer(libraryName(callee))) setEndPointer(frame, call);
  const term = resultTerm(frame, call, object, isRepeatable || callee.operator === '[]');
  finish(frame, call, term, libraryValue(frame, call, callee, term));
}

/** Gives false if control cannot get past the call. */
export function evaluateCall(frame: Frame, call: Call): boolean {
  const { target } = call;
  const domain = domainOf(call.type);
  const constant =
    domain.kind !== 'opaque' && domain.kind !== 'pointer' && target?.isConstexpr ? call.constant : undefined;
  if (constant !== undefined) {
    frame.record(call, frame.terms.constant(domain, constantRange(constant)));
    return true;
  }
  const object = objectOf(frame, call);
  const isDispatched = call.isVirtual && !target?.isFinal && !target?.record?.isFinal;
  const postcondition = target && !isDispatched ? frame.surroundings.postconditionOf(target, frame.routine) : undefined;
  if (target && postcondition) callVisible(frame, call, target, object, postcondition);
  else if (target && libraryName(target) !== undefined) callLibrary(frame, call, target, object);
  else {
    runUnseen(frame, call);
    const isGetter =
      target !== undefined &&
      target.isConst &&
      target.role !== 'lambda' &&
      withoutReference(target.result).kind !== 'void';
    finish(frame, call, resultTerm(frame, call, object, isGetter), undefined);
  }
  if (target && !postcondition && !isDispatched && mayBeDefinedElsewhere(target))
    noteCallElsewhere(frame, call, target, object);
  if (object && call.operator === '=' && !postcondition) frame.overwrite(object);
  const [first] = call.arguments;
  if (target && first?.type.kind === 'bool' && isAssertionName(target.name))
    return assume(frame.state, frame.termOf(first), true);
  return !(target && frame.surroundings.stopsAt?.(target));
}

export function evaluateConstruct(frame: Frame, construct: Construct): void {
  const { target } = construct;
  const domain = domainOf(construct.type);
  if (!target && domain.kind !== 'opaque' && construct.arguments.length === 0) {
    return frame.record(construct, frame.terms.constant(domain, ZERO));
  }
  if (target && !target.isDefaulted) runUnseen(frame, construct);
  frame.record(construct, constantOrUnknown(frame, construct));
}
