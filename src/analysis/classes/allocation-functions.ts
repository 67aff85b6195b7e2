/** The forms of `operator new` and `operator delete`, by which they pair up. */
import type { FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Type } from '../../model/types.js';
import { libraryClassName } from '../library/table.js';
import { importsName, methodsNamed, withAncestors } from '../ast/records.js';

export const ALLOCATION_OPERATORS = ['new', 'new[]', 'delete', 'delete[]'] as const;

/** A form is the list of parameter types after the first. */
export const STANDARD_FORMS = { plain: '', nothrow: 'const std::nothrow_t &', placement: 'void *' } as const;

export function isAllocationOperator(operator: string | undefined): operator is string {
  return ALLOCATION_OPERATORS.some((each) => each === operator);
}

/** Deleted, or in the manner of C++03 private with no body in the class. */
export function isForbidden(fn: FunctionDecl): boolean {
  return fn.isDeleted || (fn.access === 'private' && !fn.isDefinition);
}

export function partnerOf(operator: string): string {
  return operator.startsWith('new') ? operator.replace('new', 'delete') : operator.replace('delete', 'new');
}

function spellingOf(type: Type): string {
  return libraryClassName(type) === 'nothrow_t' ? STANDARD_FORMS.nothrow : type.canonical.spelling;
}

/** The forms that it serves. An `operator delete` that is also told the size serves the form without that too. */
export function formsOf({ type, operator }: FunctionDecl): readonly string[] {
  const rest = type.kind === 'function' ? type.parameters.slice(1) : [];
  const extras = rest.filter((each) => libraryClassName(each) !== 'destroying_delete_t');
  const [first, ...others] = extras;
  const isSized = operator?.startsWith('delete') && first?.kind === 'integer' && !first.isSigned;
  return (isSized ? [others, extras] : [extras]).map((types) => types.map(spellingOf).join(', '));
}

/** The overloads that a `new` or `delete` of the class finds in it: its own, or a base's where it hides none. */
export function allocationFunctions(record: RecordDecl, operator: string): readonly FunctionDecl[] {
  const name = `operator ${operator}`;
  const found: FunctionDecl[] = [];
  for (const each of withAncestors(record)) {
    const own = methodsNamed(each, name);
    found.push(...own);
    if (own.length > 0 && !importsName(each, name)) break;
  }
  return found;
}

/** One of the overloads has the form. A template may turn out to have any but the plain one. */
export function offersForm(overloads: readonly FunctionDecl[], form: string): boolean {
  return overloads.some((each) => each.templateParameters.length > 0 || formsOf(each).includes(form));
}
