/** Whether the code around a name would still compile, and mean the same, if what it names were `const`. */
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { accessOf, mayChange, pointeeAccessOf } from '../access.js';
import { ancestors, methodsNamed } from '../classes.js';
import { isStandard } from '../library/table.js';
import { isExpression } from '../tree.js';

/** The use of an object needs it as it is: it may change it, move from it, or take its type. */
export function needsMutable(use: Node): boolean {
  if (!isExpression(use)) return false;
  return mayChange(accessOf(use)) || dependsOnConstness(use);
}

/** The same for what a pointer addresses. */
export function needsMutablePointee(pointer: Expression): boolean {
  return mayChange(pointeeAccessOf(pointer)) || dependsOnConstness(pointer);
}

/** The object, its parts, and what is reached through them, as far as one expression goes. */
function* derivations(origin: Expression): Iterable<Expression> {
  for (let current: Expression | undefined = origin; current; current = derivedFrom(current)) yield current;
}

function derivedFrom(inner: Expression): Expression | undefined {
  const { parent } = inner;
  switch (parent?.kind) {
    case 'member':
      return parent.parent?.kind === 'call' && parent.parent.callee === parent ? parent.parent : parent;
    case 'call':
      return parent.object === inner ? parent : undefined;
    case 'subscript':
      return parent.base === inner ? parent : undefined;
    case 'conditional':
      return parent.condition === inner ? undefined : parent;
    case 'unary':
      return parent.operator === '*' || parent.type.kind === 'pointer' ? parent : undefined;
    case 'conversion':
    case 'cast':
    case 'binary':
      return parent.type.kind === 'pointer' || parent.type.kind === 'record' ? parent : undefined;
    default:
      return undefined;
  }
}

function dependsOnConstness(use: Expression): boolean {
  const { parent } = use;
  // A returned or thrown local is moved from, which the tree does not show.
  const isHandedOver = parent?.kind === 'return' || parent?.kind === 'throw';
  if (isHandedOver && use.kind === 'name' && use.type.kind === 'record' && !use.type.isPod) return true;
  for (const each of derivations(use)) {
    const outer = each.parent;
    if (outer?.kind === 'typeOperand') return true;
    if (outer?.kind === 'rangeFor' && !hasConstIterators(each.type)) return true;
  }
  return false;
}

function hasConstIterators(range: Type): boolean {
  if (range.kind !== 'record') return range.kind === 'array';
  if (isStandard(range.declaration)) return !range.declaration.qualifiedName.startsWith('std::ranges::');
  const lineage = [range.declaration, ...ancestors(range.declaration)];
  return ['begin', 'end'].every((name) => lineage.some((each) => methodsNamed(each, name).some((fn) => fn.isConst)));
}

/**
 * The use writes through, or hands out, a pointer or reference that the object holds. `const` would compile there,
 * and mislead.
 */
export function changesBeyond(use: Expression): boolean {
  for (const each of derivations(use)) {
    const { type } = each;
    if (each !== use && type.kind === 'pointer' && isMutableObject(type.pointee) && mayChange(pointeeAccessOf(each)))
      return true;
    const declared = each.kind === 'call' ? each.target?.result : each.kind === 'member' ? fieldType(each) : undefined;
    if (declared?.kind === 'reference' && isMutableObject(declared.referent) && mayChange(accessOf(each))) return true;
  }
  return false;
}

function fieldType({ declaration }: Expression & { kind: 'member' }): Type | undefined {
  return declaration?.kind === 'field' ? declaration.type : undefined;
}

export function isMutableObject(type: Type): boolean {
  return !type.isConst && type.kind !== 'function';
}
