/** Where callable values are kept: variables, members, parameters and results, each taken as one slot. */
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { functionOf } from '../library/callbacks.js';
import { isStandard, libraryClassName } from '../library/table.js';
import { asWritten, uncast } from '../operands.js';
import { enclosingFunction } from '../tree.js';
import { elementOf, withoutReference } from '../types.js';
import { type Id, idOf } from './ids.js';

/** A pointer or reference to a function, a `std::function`, or an array of them. */
export function holdsCallable(type: Type): boolean {
  const value = elementOf(withoutReference(type));
  if (value.kind === 'pointer' || value.kind === 'memberPointer') return value.pointee.kind === 'function';
  return value.kind === 'function' || (value.kind === 'record' && libraryClassName(value) === 'function');
}

export function parameterSlot(fn: FunctionDecl, index: number): Id {
  return `$${idOf(fn)}:${index}`;
}

export function resultSlot(fn: FunctionDecl): Id {
  return `$${idOf(fn)}:result`;
}

/** `#` marks a slot of which there is one in the program, `$` one that each object or call has for itself. */
export function slotOfDeclaration(declaration: Declaration | undefined): Id | undefined {
  if (declaration?.kind === 'field') return `$${idOf(declaration)}`;
  if (declaration?.kind !== 'variable') return undefined;
  const owner = declaration.role === 'parameter' && enclosingFunction(declaration);
  if (owner) return parameterSlot(owner, owner.parameters.indexOf(declaration));
  return `${declaration.duration === 'automatic' ? '$' : '#'}${idOf(declaration)}`;
}

export function isSlot(id: Id): boolean {
  return id.startsWith('$') || id.startsWith('#');
}

/** The slot that an expression reads. All elements of an array or a container are one slot. */
export function slotOf(value: Expression): Id | undefined {
  const inner = uncast(asWritten(uncast(value)));
  switch (inner.kind) {
    case 'name':
    case 'member':
      return slotOfDeclaration(inner.declaration);
    case 'subscript':
      return slotOf(inner.base);
    case 'unary':
      return slotOf(inner.operand);
    case 'binary':
      return inner.operator === '.*' || inner.operator === '->*' ? slotOf(inner.right) : undefined;
    case 'call': {
      if (!inner.target || !isStandard(inner.target)) return inner.target && resultSlot(inner.target);
      const source = inner.object ?? inner.arguments[0];
      return source && slotOf(source);
    }
    default:
      return undefined;
  }
}

/** The functions and slots from which a callable value may come. */
export function sourcesOf(value: Expression): readonly Id[] {
  const inner = uncast(asWritten(value));
  if (inner.kind === 'conditional') return [inner.whenTrue, inner.whenFalse].flatMap(sourcesOf);
  if (inner.kind === 'initializerList') return inner.elements.flatMap(sourcesOf);
  const fn = functionOf(inner);
  const source = fn ? idOf(fn) : slotOf(inner);
  return source ? [source] : [];
}
