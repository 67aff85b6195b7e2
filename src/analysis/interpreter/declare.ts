/** What is known of a variable or a member once it has been declared or initialised. */
import type { Declaration, FunctionDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression, InitializerList } from '../../model/expressions.js';
import type { MemberInitializer } from '../../model/node.js';
import type { RangeFor } from '../../model/statements.js';
import { tokensIn } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import { isPlain, withAncestors } from '../ast/records.js';
import { memoize } from '../../model/memoize.js';
import { hasAttribute, isMain } from '../ast/names.js';
import { isImplicitDefault } from '../ast/operands.js';
import { elementOf, isScalar } from '../ast/types.js';
import { alignedLength, lookUpConstant } from './constants.js';
import { NON_NULL, OPAQUE } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import type { Graph } from '../graph/graph.js';
import { isFixedObject } from '../domains/objects.js';
import { between, highest } from '../domains/range.js';
import { entryOf, type UnionWrite } from '../domains/state.js';
import type { Term } from '../domains/terms.js';
import { assumed, joinValues, revised, valueIn } from '../domains/value.js';

/** Only these are followed, so a large struct costs no more than the use made of it. */
const fieldsMentionedIn = memoize(
  ({ blocks }: Graph): ReadonlySet<Declaration | undefined> =>
    new Set(blocks.flatMap(({ steps }) => steps.flatMap((step) => (step.kind === 'member' ? [step.declaration] : [])))),
);

function setActiveMember(frame: Frame, object: Term, union: RecordDecl, writes: readonly UnionWrite[]): void {
  const active = frame.terms.activeMember(object, union);
  frame.state.write({ ...entryOf(active, active.initial), writes });
}

function markUnset({ state }: Frame, term: Term, variable: VariableDecl): void {
  state.store({ ...entryOf(term, term.domain.unknown), unset: { variable, onEveryPath: true, via: undefined } });
}

/** A plain struct of which no member starts with a value, so that a copy of it copies nothing. */
function startsBlank(type: Type): boolean {
  if (type.kind !== 'record' || type.declaration.bases.length > 0 || !isPlain(type.declaration)) return false;
  const { fields } = type.declaration;
  const isBlank = (member: Type): boolean => isScalar(member) || startsBlank(member);
  return fields.length > 0 && fields.every((field) => !field.initializer && isBlank(elementOf(field.type)));
}

function leaveUnset(frame: Frame, term: Term, type: Type, variable: VariableDecl): void {
  if (isScalar(type)) return markUnset(frame, term, variable);
  if (type.kind !== 'record' || !isPlain(type.declaration)) return;
  const record = type.declaration;
  if (record.tag === 'union') {
    if (record.fields.every((field) => !field.initializer)) setActiveMember(frame, term, record, []);
    return;
  }
  const mentioned = fieldsMentionedIn(frame.graph);
  for (const field of withAncestors(record).flatMap(({ fields }) => fields)) {
    if (field.initializer) continue;
    if (!field.name && field.type.kind === 'record') leaveUnset(frame, term, field.type, variable);
    else if (mentioned.has(field)) leaveUnset(frame, frame.terms.field(term, field), field.type, variable);
  }
}

/** The member of a union that its braces initialise: the one named, as in `{.real = 1}`, or else the first. */
function initializedAlternative({ fields }: RecordDecl, list: InitializerList): Declaration | undefined {
  const [, dot, name] = list.hasDesignators && list.elements.length === 1 ? tokensIn(list.span) : [];
  const field = list.hasDesignators ? fields.find((each) => dot?.text === '.' && each.name === name?.text) : fields[0];
  return field && !field.name && field.type.kind === 'record' ? field.type.declaration : field;
}

function initializeMembers(frame: Frame, term: Term, list: InitializerList): void {
  if (list.type.kind !== 'record') return;
  const record = list.type.declaration;
  const [element] = list.elements;
  if (record.tag === 'union') {
    const alternative = initializedAlternative(record, list);
    if (alternative && element) setActiveMember(frame, term, record, [{ alternative, at: element }]);
    return;
  }
  const mentioned = fieldsMentionedIn(frame.graph);
  for (const [i, value] of list.elements.slice(0, alignedLength(list)).entries()) {
    const field = record.fields[i];
    if (field && mentioned.has(field) && field.type.kind !== 'reference')
      initialize(frame, frame.terms.field(term, field), value);
  }
}

function initialize(frame: Frame, term: Term, value: Expression): void {
  if (term.domain.kind !== 'opaque') frame.assign(term, frame.valueOf(value), frame.termOf(value));
  else if (value.kind === 'initializerList') initializeMembers(frame, term, value);
}

function bindReference(frame: Frame, variable: VariableDecl, initializer: Expression): void {
  const { terms, state } = frame;
  const object = frame.termOf(initializer);
  terms.aliases.delete(variable);
  const isSameKind = object.domain === terms.variable(variable).domain;
  if (isSameKind && isFixedObject(object)) terms.aliases.set(variable, object);
  else {
    const term = terms.variable(variable);
    state.forget(term);
    if (term.domain !== OPAQUE) state.store(entryOf(term, frame.valueOf(initializer)));
  }
}

/** The variable of a range `for` is one of the elements of a list or a constant table. */
function declareElement(frame: Frame, term: Term, { range }: RangeFor): void {
  const list =
    range.kind === 'initializerList' ? range : range.children.find((child) => child.kind === 'initializerList');
  let value = term.initial;
  if (range.type.kind === 'array') {
    const { terms } = frame;
    const element = terms.element(frame.termOf(range), terms.temporary(range, OPAQUE), range.type.element);
    lookUpConstant(frame, element);
    if (element.domain === term.domain) value = element.initial;
  } else if (
    range.kind !== 'call' &&
    range.kind !== 'construct' &&
    list?.kind === 'initializerList' &&
    list.elements.length > 0
  ) {
    const isSameKind = list.elements.every((element) => frame.termOf(element).domain.kind === term.domain.kind);
    if (isSameKind) value = list.elements.map((element) => frame.valueOf(element)).reduce(joinValues);
  }
  frame.state.store(entryOf(term, value));
}

/** It has no initialiser, and no constructor with a body runs. Unlike `isPlain`, this lists no class's members. */
export function isDefaultInitialized(variable: VariableDecl): boolean {
  const { initializer } = variable;
  // `register int sp asm("sp")` names a register, which has a value.
  if (!initializer) return !hasAttribute(variable, 'asm');
  return (
    initializer.kind === 'construct' && isImplicitDefault(initializer) && initializer.target?.isDefaulted !== false
  );
}

export function declare(frame: Frame, variable: VariableDecl): void {
  const { terms, state } = frame;
  const { initializer, type, parent } = variable;
  for (const binding of variable.bindings) state.forget(terms.variable(binding));
  if (type.kind === 'reference' && initializer) return bindReference(frame, variable, initializer);
  const term = terms.variable(variable);
  if (variable.duration !== 'automatic') {
    // Earlier calls may have changed it; but a pointer that starts at an object is rarely set to null.
    if (initializer && type.kind === 'pointer') state.store(entryOf(term, assumed(frame.valueOf(initializer))));
    return;
  }
  state.forget(term);
  if (parent?.kind === 'rangeFor') declareElement(frame, term, parent);
  else if (isDefaultInitialized(variable)) {
    leaveUnset(frame, term, type, variable);
    if (startsBlank(type)) markUnset(frame, term, variable);
  } else if (initializer) initialize(frame, term, initializer);
}

export function initializeMember(frame: Frame, { field, value }: MemberInitializer): void {
  if (!field || field.type.kind === 'reference') return;
  const { terms } = frame;
  initialize(frame, terms.field(terms.pointee(terms.self(), field.record.type), field), value);
}

export function declareParameters(frame: Frame, fn: FunctionDecl): void {
  for (const [i, parameter] of fn.parameters.entries()) {
    if (!parameter.name || parameter.type.kind === 'reference') continue;
    const term = frame.terms.variable(parameter);
    if (term.domain === OPAQUE) continue;
    const promised = isMain(fn) && i === 0 ? between(0n, highest(term.domain.limits)) : NON_NULL;
    const isPromised = isMain(fn) || (parameter.type.kind === 'array' && parameter.type.isStatic);
    const value = isPromised ? valueIn(promised) : revised(term.initial, { sources: [parameter], untested: parameter });
    frame.state.store(entryOf(term, value));
  }
}
