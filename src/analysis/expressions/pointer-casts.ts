/** What a cast does to the thing that a pointer or a reference addresses. */
import type { FieldDecl, RecordDecl } from '../../model/declarations.js';
import type { Cast, Conversion } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { derivesFrom, withAncestors } from '../ast/records.js';
import { asWritten, isNullConstant, unconverted } from '../ast/operands.js';
import { elementOf, isNumeric, isSameType } from '../ast/types.js';

export interface Referents {
  readonly from: Type;
  readonly to: Type;
}

/** What a value of this type points to once it has decayed. */
export function pointeeOf(type: Type): Type | undefined {
  if (type.kind === 'pointer') return type.pointee;
  if (type.kind === 'array') return type.element;
  return type.kind === 'function' ? type : undefined;
}

/** What is addressed before and after a cast between pointers, or to a reference. */
export function referentsOf(cast: Cast | Conversion): Referents | undefined {
  const { type, operand } = cast;
  if (cast.kind === 'cast' && cast.toReference) return { from: operand.type, to: type };
  const from = type.kind === 'pointer' ? pointeeOf(operand.type) : undefined;
  return from && type.kind === 'pointer' ? { from, to: type.pointee } : undefined;
}

/** The same but for `const` and `volatile` at any level, and `noexcept`. */
export function isSimilar(a: Type, b: Type): boolean {
  if (isSameType(a, b)) return true;
  if (a.kind === 'pointer' && b.kind === 'pointer') return isSimilar(a.pointee, b.pointee);
  if (a.kind === 'array' && b.kind === 'array')
    return (a.length ?? b.length) === (b.length ?? a.length) && isSimilar(a.element, b.element);
  if (a.kind !== 'function' || b.kind !== 'function' || a.isVariadic !== b.isVariadic) return false;
  const [ours, theirs] = [
    [a.result, ...a.parameters],
    [b.result, ...b.parameters],
  ];
  return ours.length === theirs.length && ours.every((type, i) => isSameType(type, theirs[i] as Type));
}

/** It is `volatile`, or all its members are, as in a block of registers. */
export function isAllVolatile(type: Type): boolean {
  const object = elementOf(type);
  if (object.isVolatile || object.kind !== 'record') return object.isVolatile;
  const fields = withAncestors(object.declaration).flatMap((record) => record.fields);
  const isPadding = ({ name, isBitField }: FieldDecl): boolean =>
    (isBitField && !name) || /reserved|padding/i.test(name);
  return (
    fields.some((field) => !isPadding(field)) && fields.every((field) => isPadding(field) || isAllVolatile(field.type))
  );
}

/** The qualifier that is lost, at whatever level of pointers. */
export function lostQualifier({ from, to }: Referents): 'const' | 'volatile' | undefined {
  if (from.kind === 'dependent' || to.kind === 'dependent') return undefined;
  if (from.isConst && !to.isConst) return 'const';
  if (from.isVolatile && !(isSimilar(from, to) ? to.isVolatile : isAllVolatile(to))) return 'volatile';
  const goesOn = from.kind === 'pointer' && to.kind === 'pointer';
  return goesOn ? lostQualifier({ from: from.pointee, to: to.pointee }) : undefined;
}

/** `up` is from a derived class to a base. Missing unless one class derives from the other. */
export function directionOf({ from, to }: Referents): 'up' | 'down' | undefined {
  if (from.kind !== 'record' || to.kind !== 'record') return undefined;
  if (derivesFrom(from.declaration, to.declaration)) return 'up';
  return derivesFrom(to.declaration, from.declaration) ? 'down' : undefined;
}

export type NamedCast = 'static_cast' | 'const_cast' | 'reinterpret_cast';

/** The one named cast that does what a C-style cast does; missing where it takes two, or there is any doubt. */
export function namedCastFor(cast: Cast): NamedCast | undefined {
  const { type, operand } = cast;
  const source = operand.type;
  if (type.isDependent || source.isDependent || cast.toReference) return undefined;
  if (asWritten(operand) !== unconverted(operand)) return undefined;
  const isValue = (each: Type): boolean => isNumeric(each) || each.kind === 'enum' || each.kind === 'bool';
  if (isValue(type) && isValue(source)) return 'static_cast';
  if (source.kind === 'pointer' && type.kind === 'bool') return 'static_cast';
  if (source.kind === 'pointer' && type.kind === 'integer') return 'reinterpret_cast';
  if (type.kind !== 'pointer') return undefined;
  if (isNullConstant(operand) && source.kind !== 'pointer') {
    return operand.kind === 'literal' && operand.form !== 'character' ? 'static_cast' : undefined;
  }
  if (source.kind === 'integer' || source.kind === 'enum') return 'reinterpret_cast';
  const referents = referentsOf(cast);
  return referents && namedPointerCast(referents);
}

function namedPointerCast(referents: Referents): NamedCast | undefined {
  const { from, to } = referents;
  const isFunction = from.kind === 'function' || to.kind === 'function';
  if (isSimilar(from, to)) {
    if (isSameType(from, to) && !lostQualifier(referents)) return 'static_cast';
    return isFunction ? undefined : 'const_cast';
  }
  if (lostQualifier(referents)) return undefined;
  if (isFunction) return 'reinterpret_cast';
  if (from.kind === 'void' || to.kind === 'void') return 'static_cast';
  if (from.kind !== 'record' || to.kind !== 'record') return 'reinterpret_cast';
  if (from.size === undefined || to.size === undefined) return undefined;
  const direction = directionOf(referents);
  if (!direction) return isOrdinary(from.declaration) && isOrdinary(to.declaration) ? 'reinterpret_cast' : undefined;
  // Only a C-style cast can reach a base that is not public.
  const derived = direction === 'up' ? from.declaration : to.declaration;
  const isOpen = withAncestors(derived).every(({ bases }) => bases.every(({ access }) => access === 'public'));
  return isOpen ? 'static_cast' : undefined;
}

/** No template is among it and its bases, so the hierarchy is known in full. */
function isOrdinary(record: RecordDecl): boolean {
  return withAncestors(record).every((each) => !each.isInstantiated && !each.isTemplated);
}
