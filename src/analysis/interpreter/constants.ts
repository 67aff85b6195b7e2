/** What `const` objects hold, read from their initialisers: pointers, tables and structs as well as numbers. */
import type { Expression, InitializerList } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { isSameType, isScalar } from '../ast/types.js';
import { constantRange, domainOf } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import { onlyValue, ZERO } from '../domains/range.js';
import type { Term } from '../domains/terms.js';
import { assumed, joinValues, revised, type Value, valueIn } from '../domains/value.js';

const MAX_TABLE_SIZE = 512;

/** How many of the list's first elements each initialise one whole member or element, with no braces left out. */
export function alignedLength({ type, elements, hasDesignators }: InitializerList): number {
  if (hasDesignators || (type.kind === 'record' && type.declaration.bases.length > 0)) return 0;
  const fields = type.kind === 'record' ? type.declaration.fields : [];
  const fits = (element: Expression, slot: Type | undefined): boolean =>
    slot !== undefined && (isScalar(slot) || slot.kind === 'reference' || isSameType(slot, element.type));
  const misfit = elements.findIndex((element, i) =>
    type.kind === 'array' ? !fits(element, type.element) : !fields[i]?.name || !fits(element, fields[i]?.type),
  );
  return misfit < 0 ? elements.length : misfit;
}

/** The expressions of which one gave the term its value; nothing if that cannot be told. */
function initializersOf(term: Term): readonly Expression[] | undefined {
  const { declaration } = term;
  if (declaration?.kind === 'variable') {
    const { initializer, role } = declaration.entity;
    return initializer && role !== 'parameter' ? [initializer] : undefined;
  }
  const [whole, index] = term.operands;
  const lists = whole && (term.kind === 'field' || term.kind === 'element') ? initializersOf(whole) : undefined;
  if (!lists || (declaration?.kind === 'field' && declaration.isMutable)) return undefined;
  const position =
    declaration?.kind === 'field' ? declaration.record.fields.indexOf(declaration) : constantIndex(index);
  const found: Expression[] = [];
  for (const list of lists) {
    if (list.kind !== 'initializerList' || found.length + list.elements.length > MAX_TABLE_SIZE) return undefined;
    const length = alignedLength(list);
    const element = position === undefined || position >= length ? undefined : list.elements[position];
    if (element) found.push(element);
    else if (position === undefined && whole?.type?.kind === 'array' && whole.type.length === length)
      found.push(...list.elements);
    else return undefined;
  }
  return found;
}

function constantIndex(index: Term | undefined): number | undefined {
  return index?.kind === 'constant' ? Number(onlyValue(index.initial.range)) : undefined;
}

/** The value of an initialiser, which may belong to another routine. */
function initializerValue(frame: Frame, expression: Expression): Value | undefined {
  if (expression.kind === 'initializerList') {
    return expression.elements[0] ? initializerValue(frame, expression.elements[0]) : valueIn(ZERO);
  }
  const { constant } = expression;
  if (constant !== undefined) return valueIn(constantRange(constant));
  const own = frame.results.get(expression);
  if (own) return own.value.target ? revised(own.value, { target: undefined }) : own.value;
  const value = frame.surroundings.resultOf(expression)?.value;
  return value && frame.imported(value);
}

/**
 * Gives a scalar part of a `const` object the value that it has on every path. A table of pointers is assumed to keep
 * its own too: `const char *names[]` is meant to be constant far more often than it is declared so.
 */
export function lookUpConstant(frame: Frame, term: Term): void {
  const { root } = term;
  if (term.initial !== term.domain.unknown || term.domain.kind === 'opaque' || term.isUnstable) return;
  const isPointerTable = term.kind === 'element' && term.domain.kind === 'pointer';
  if (!(root.type?.isConst || isPointerTable) || root.kind !== 'variable' || (term === root && !root.isIndirect))
    return;
  const values = initializersOf(term)?.map((expression) => initializerValue(frame, expression));
  const value = values?.length && values.every((each) => each !== undefined) ? values.reduce(joinValues) : undefined;
  // A copy marks the term as looked up.
  term.initial = !value ? { ...term.initial } : root.type?.isConst ? value : assumed(value);
}

/** The compiler's value for it, or else a result of which nothing is known. */
export function constantOrUnknown(frame: Frame, expression: Expression): Term {
  const domain = domainOf(expression.type);
  const constant = domain.kind === 'opaque' || domain.kind === 'pointer' ? undefined : expression.constant;
  return constant === undefined ? frame.temporary(expression) : frame.terms.constant(domain, constantRange(constant));
}
