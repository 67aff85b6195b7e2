/** What the code does with an object that an expression names. */
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { calledType } from './callees.js';
import { consumer } from './operands.js';
import { isIncrement } from './operators.js';
import { enclosingFunction } from './tree.js';

/**
 * - `read`, `write`, `modify` (both, as by `+=`): of the object, or of a member or element of it.
 * - `lend`: its address or a reference goes elsewhere, as `const`; a `const` member function is called on it.
 * - `expose`: the same without `const`, or the use is dependent or opaque. It may be read or changed from now on.
 * - `none`: it is only named, as in `sizeof x` or `(void)x`.
 */
export type AccessKind = 'read' | 'write' | 'modify' | 'lend' | 'expose' | 'none';

export function mayChange(access: AccessKind): boolean {
  return access === 'write' || access === 'modify' || access === 'expose';
}

/** The access to the object that the lvalue `expression` names. For `*p` and `p->m` that is the pointee, not `p`. */
export function accessOf(expression: Expression): AccessKind {
  const { parent } = expression;
  switch (parent?.kind) {
    case 'assignment':
      if (parent.target.type.isDependent && parent.target !== expression) return 'expose';
      if (parent.target !== expression) return 'read';
      return parent.operator === '=' ? 'write' : 'modify';
    case 'unary':
      if (parent.operator === '&') return pointeeAccessOf(parent);
      return isIncrement(parent.operator) ? 'modify' : operandAccess(parent);
    case 'member':
      return parent.isArrow ? operandAccess(expression) : memberAccess(parent);
    case 'conversion':
      if (parent.conversion === 'arrayDecay') return pointeeAccessOf(parent);
      return parent.conversion === 'derivedToBase' && parent.type.kind === 'record' ? accessOf(parent) : 'read';
    case 'cast':
      if (parent.type.kind === 'void') return 'none';
      if (parent.toReference) return atLeastExposedBy(parent, accessOf(parent));
      return parent.type.isDependent ? 'expose' : 'read';
    case 'conditional':
      return parent.condition === expression ? 'read' : accessOf(parent);
    case 'binary':
      if (parent.operator === ',') return parent.left === expression ? 'none' : accessOf(parent);
      return parent.operator === '.*' && parent.left === expression ? accessOf(parent) : operandAccess(parent);
    case 'subscript':
      return expression.type.kind === 'pointer' || parent.index === expression ? 'read' : accessOf(parent);
    case 'query':
    case 'typeOperand':
      return parent.kind === 'query' || expression.constant === undefined ? 'none' : 'read';
    case 'expressionStatement':
      return expression.type.isVolatile ? 'read' : 'none';
    case 'asm':
      return parent.outputs.includes(expression) ? 'expose' : 'read';
    case 'rangeFor':
      return bindingAccess(parent.variable.type);
    case 'call':
      if (parent.callee === expression) return expression.type.isDependent ? 'expose' : 'read';
      if (parent.object === expression) return methodAccess(parent.target);
      return destinationAccess(expression);
    default:
      return destinationAccess(expression);
  }
}

/**
 * The access to what the pointer value `pointer` addresses: `*p = 1` writes, `f(p)` lends or exposes, `p == q`
 * does nothing.
 */
export function pointeeAccessOf(pointer: Expression): AccessKind {
  const { parent } = pointer;
  const handedOn = pointer.type.kind === 'pointer' && pointer.type.pointee.isConst ? 'lend' : 'expose';
  switch (parent?.kind) {
    case 'unary':
      if (parent.operator === '*') return accessOf(parent);
      if (parent.operator === '!') return 'none';
      return parent.operator === '&' ? 'expose' : pointeeAccessOf(parent);
    case 'subscript':
      return accessOf(parent);
    case 'member':
      return memberAccess(parent);
    case 'conversion':
    case 'cast':
      if (parent.type.kind === 'bool' || parent.type.kind === 'void') return 'none';
      if (parent.type.kind !== 'pointer') return handedOn;
      return parent.kind === 'cast' ? atLeastExposedBy(parent, pointeeAccessOf(parent)) : pointeeAccessOf(parent);
    case 'conditional':
      return parent.condition === pointer ? 'none' : pointeeAccessOf(parent);
    case 'binary':
      if (parent.operator === '->*' || parent.type.isDependent) return handedOn;
      if (parent.operator === ',' && parent.left === pointer) return 'none';
      return parent.type.kind === 'pointer' ? pointeeAccessOf(parent) : 'none';
    case 'assignment':
      return parent.target === pointer ? pointeeAccessOf(parent) : handedOn;
    case 'query':
    case 'typeOperand':
    case 'expressionStatement':
    case 'for':
      return 'none';
    default:
      return handedOn;
  }
}

/** The type of the variable, parameter, member or result that `value` initialises, if that is known. */
export function destinationType(value: Expression): Type | undefined {
  const { parent } = value;
  switch (parent?.kind) {
    case 'variable':
    case 'field':
      return parent.initializer === value ? parent.type : undefined;
    case 'memberInitializer':
      return parent.type;
    case 'return':
      return enclosingFunction(parent)?.result;
    case 'new':
      return parent.initializer === value ? parent.allocated : undefined;
    case 'call':
    case 'construct': {
      const callee = calledType(parent);
      if (!callee) return undefined;
      return callee.parameters[parent.arguments.indexOf(value)] ?? (callee.isVariadic ? value.type : undefined);
    }
    case 'initializerList': {
      const { type, elements, hasDesignators } = parent;
      if (type.kind === 'array') return type.element;
      if (type.kind !== 'record') return type.kind === 'void' ? undefined : (destinationType(parent) ?? type);
      const { fields, bases } = type.declaration;
      if (hasDesignators || bases.length > 0) {
        return fields.some((field) => field.type.kind === 'reference') ? undefined : value.type;
      }
      return fields[elements.indexOf(value)]?.type ?? value.type;
    }
    default:
      return undefined;
  }
}

const BINDING_PARENTS = new Set<Node['kind'] | undefined>([
  'variable',
  'field',
  'memberInitializer',
  'return',
  'call',
  'construct',
  'initializerList',
  'otherExpression',
  'otherStatement',
]);

function destinationAccess(expression: Expression): AccessKind {
  const type = destinationType(expression);
  if (type) return bindingAccess(type);
  return BINDING_PARENTS.has(expression.parent?.kind) ? 'expose' : 'read';
}

function bindingAccess(destination: Type): AccessKind {
  if (destination.kind === 'reference') return destination.referent.isConst ? 'lend' : 'expose';
  return destination.kind === 'dependent' ? 'expose' : 'read';
}

function memberAccess(member: Expression & { kind: 'member' }): AccessKind {
  const { declaration } = member;
  if (declaration?.kind === 'field') return declaration.type.kind === 'reference' ? 'read' : accessOf(member);
  if (declaration?.kind === 'function') return methodAccess(declaration);
  return declaration ? 'none' : 'expose';
}

function methodAccess(method: { isConst: boolean; isStatic: boolean } | undefined): AccessKind {
  if (method?.isStatic) return 'none';
  return method?.isConst ? 'lend' : 'expose';
}

/** In a template an operator may turn out to be overloaded, and take its operand by reference. */
function operandAccess(operation: Expression): AccessKind {
  return operation.type.kind === 'dependent' ? 'expose' : 'read';
}

/** A cast to non-`const` would not compile on a `const` object, whatever is then done through it. */
function atLeastExposedBy(cast: Expression, access: AccessKind): AccessKind {
  const object =
    cast.type.kind === 'pointer' && !(cast.kind === 'cast' && cast.toReference) ? cast.type.pointee : cast.type;
  return object.isConst || mayChange(access) ? access : 'expose';
}

/** It only gives a part's place as a number, as in `(size_t)&p->a[2].m`, which is how `offsetof` is written by hand. */
export function isOffsetComputation(part: Expression): boolean {
  const user = consumer(part);
  if (user?.kind === 'member') return !user.isArrow && user.declaration?.kind === 'field' && isOffsetComputation(user);
  if (user?.kind === 'subscript') return part.type.kind === 'array' && isOffsetComputation(user);
  const isAddressed = user?.kind === 'unary' && user.operator === '&';
  let taker = isAddressed ? consumer(user) : part.type.kind === 'array' ? user : undefined;
  while (taker?.kind === 'cast' && taker.type.kind === 'pointer') taker = consumer(taker);
  return taker?.kind === 'cast' && taker.type.kind === 'integer';
}
