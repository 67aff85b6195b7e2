/** Where callable values are kept: variables, members, parameters and results, each taken as one cell. */
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { functionOf } from '../library/callbacks.js';
import { isStandard, libraryClassName } from '../library/table.js';
import { asWritten, uncast } from '../ast/operands.js';
import { enclosingFunction } from '../ast/tree.js';
import { elementOf, withoutReference } from '../ast/types.js';
import { type Id, idOf } from '../ast/ids.js';

/** A pointer or reference to a function, a `std::function`, or an array of them. */
export function holdsCallable(type: Type): boolean {
  const value = elementOf(withoutReference(type));
  if (value.kind === 'pointer' || value.kind === 'memberPointer') return value.pointee.kind === 'function';
  return value.kind === 'function' || (value.kind === 'record' && libraryClassName(value) === 'function');
}

export function parameterCell(fn: FunctionDecl, index: number): Id {
  return `$${idOf(fn)}:${index}`;
}

export function isParameterCellOf(fn: Id, cell: Id): boolean {
  return cell.startsWith(`$${fn}:`) && /:\d+$/.test(cell);
}

export function resultCell(fn: FunctionDecl): Id {
  return `$${idOf(fn)}:result`;
}

/** `#` marks a cell of which there is one in the program, `$` one that each object or call has for itself. */
export function cellOfDeclaration(declaration: Declaration | undefined): Id | undefined {
  if (declaration?.kind === 'field') return `$${idOf(declaration)}`;
  if (declaration?.kind !== 'variable') return undefined;
  const owner = declaration.role === 'parameter' && enclosingFunction(declaration);
  if (owner) return parameterCell(owner, owner.parameters.indexOf(declaration));
  return `${declaration.duration === 'automatic' ? '$' : '#'}${idOf(declaration)}`;
}

export function isCell(id: Id): boolean {
  return id.startsWith('$') || id.startsWith('#');
}

/** The cell that an expression reads. All elements of an array or a container are one cell. */
export function cellOf(value: Expression): Id | undefined {
  const inner = uncast(asWritten(uncast(value)));
  switch (inner.kind) {
    case 'name':
    case 'member':
      return cellOfDeclaration(inner.declaration);
    case 'subscript':
      return cellOf(inner.base);
    case 'unary':
      return cellOf(inner.operand);
    case 'binary':
      return inner.operator === '.*' || inner.operator === '->*' ? cellOf(inner.right) : undefined;
    case 'call': {
      if (!inner.target || !isStandard(inner.target)) return inner.target && resultCell(inner.target);
      const source = inner.object ?? inner.arguments[0];
      return source && cellOf(source);
    }
    default:
      return undefined;
  }
}

/** The functions and cells from which a callable value may come. */
export function sourcesOf(value: Expression): readonly Id[] {
  const inner = uncast(asWritten(value));
  if (inner.kind === 'conditional') return [inner.whenTrue, inner.whenFalse].flatMap(sourcesOf);
  if (inner.kind === 'initializerList') return inner.elements.flatMap(sourcesOf);
  const fn = functionOf(inner);
  const source = fn ? idOf(fn) : cellOf(inner);
  return source ? [source] : [];
}
