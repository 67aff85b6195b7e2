/** The objects that pointers address, and when two of them are certainly not one. */
import type { FieldDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { hasAttribute } from '../ast/names.js';
import { withoutReference } from '../ast/types.js';
import { onlyValue, ZERO } from './range.js';
import type { Term } from './terms.js';
import type { Target, Value } from './value.js';

/** Linker scripts mark the ends of sections with names such as `_edata`, which are declared as objects but are none. */
function isLinkerSymbol({ declaration }: Term): boolean {
  return declaration?.kind === 'variable' && !declaration.entity.isDefinition && declaration.name.startsWith('_');
}

/** A last member such as `data[1]`, reached through a pointer, stands for an array of any length. */
function isOpenEnded(array: Term, length: number): boolean {
  const { declaration } = array;
  if (declaration?.kind !== 'field' || length > 1) return false;
  return array.root.kind !== 'variable' && declaration.record.fields.at(-1) === declaration;
}

/** The target of `&object`. What a reference is bound to may be an element of some array, so it gives none. */
export function objectTarget(object: Term): Target | undefined {
  const { type, declaration } = object;
  if (!type || !declaration || type.kind === 'reference' || isLinkerSymbol(object)) return undefined;
  if (declaration.kind === 'variable' && declaration.role === 'binding') return undefined;
  const { size } = type;
  return { object, isArray: type.kind === 'array', size, elementSize: size, offset: ZERO, movedBy: undefined };
}

/** The target of an array that has decayed to a pointer. */
export function arrayTarget(object: Term): Target | undefined {
  const type = object.type && withoutReference(object.type);
  if (type?.kind !== 'array' || (type.length === undefined && isLinkerSymbol(object))) return undefined;
  const size = type.length === undefined || isOpenEnded(object, type.length) ? undefined : type.size;
  return { object, isArray: true, size, elementSize: type.element.size, offset: ZERO, movedBy: undefined };
}

/** Seen as another type, a part of an object is a way into the whole, as in `(char *)&s.b - (char *)&s`. */
export function reinterpreted(target: Target, stride: number | undefined): Target | undefined {
  const { object } = target;
  if (stride === undefined || stride === target.elementSize || object.root === object) return target;
  return isWholeObject(object.root) ? { ...target, object: object.root, isArray: true, size: undefined } : undefined;
}

/** A variable that is no reference, an allocation or a string literal. */
function isWholeObject({ kind, declaration, type, label, isIndirect }: Term): boolean {
  if (kind === 'temporary') return !isIndirect && ['new', 'call', 'literal'].includes((label as Expression).kind);
  return declaration?.kind === 'variable' && declaration.role !== 'binding' && type?.kind !== 'reference';
}

function isOwnLocal(root: Term): boolean {
  return root.declaration?.kind === 'variable' && root.declaration.duration === 'automatic' && isWholeObject(root);
}

/** It existed before the function began, so it is none of its locals. */
function isCallers(root: Term): boolean {
  const holder = root.kind === 'pointee' ? root.operands[0] : root;
  if (holder?.kind === 'this') return true;
  return holder?.declaration?.kind === 'variable' && holder.declaration.role === 'parameter' && !holder.isWritten;
}

function pathTo(object: Term): Term[] {
  return object.root === object ? [object] : [...pathTo(object.operands[0] as Term), object];
}

/** How two addressed objects lie to each other: apart, in different members of one object, or not shown to be either. */
type Separation = { readonly members: readonly [FieldDecl, FieldDecl] | undefined } | undefined;

export function separationOf(a: Target, b: Target): Separation {
  const [left, right] = [pathTo(a.object), pathTo(b.object)];
  const [x, y] = [a.object.root, b.object.root];
  if ([...left, ...right].some((step) => step.kind === 'field' && step.type?.kind === 'reference')) return undefined;
  if (x !== y) {
    // Equal string literals may share their storage.
    if ([x, y].every(({ label }) => typeof label === 'object' && label.kind === 'literal')) return undefined;
    // The linker script puts these in order, as the ends of a table of sections.
    if ([x, y].every(({ declaration }) => declaration && hasAttribute(declaration, 'section'))) return undefined;
    const isApart =
      (isWholeObject(x) && isWholeObject(y)) || (isOwnLocal(x) && isCallers(y)) || (isOwnLocal(y) && isCallers(x));
    return isApart ? { members: undefined } : undefined;
  }
  const fork = left.findIndex((step, i) => step !== right[i]);
  const [first, second] = [left[fork]?.declaration, right[fork]?.declaration];
  if (first?.kind !== 'field' || second?.kind !== 'field' || first.record.tag === 'union') return undefined;
  return { members: [first, second] };
}

/** They lie in different elements of one array, as two rows of a table do. */
export function areInDifferentElements(a: Target, b: Target): boolean {
  const [left, right] = [pathTo(a.object), pathTo(b.object)];
  const fork = left.findIndex((step, i) => step !== right[i]);
  const [i, j] = [left[fork], right[fork]].map((step) => {
    const index = step?.kind === 'element' ? step.operands[1] : undefined;
    return index?.kind === 'constant' ? onlyValue(index.initial.range) : undefined;
  });
  return i !== undefined && j !== undefined && i !== j;
}

/** The variable or member that a pointer is known to address, so that a write through it is a write to that. */
export function addressedObject({ target, isAssumed }: Value): Term | undefined {
  if (!target || isAssumed || target.isArray || onlyValue(target.offset) !== 0n) return undefined;
  return target.object.isStored && isFixedObject(target.object) ? target.object : undefined;
}

/** It is the same object wherever it is named: no pointer or index on the way to it can change. */
export function isFixedObject(term: Term): boolean {
  const [whole, index] = term.operands as [Term, Term];
  if (term.kind === 'pointee') return whole.kind === 'this';
  if (term.kind === 'element') return index.kind === 'constant' && isFixedObject(whole);
  return term.kind === 'variable' || (term.kind === 'field' && isFixedObject(whole));
}
