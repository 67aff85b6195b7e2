/** From an expression to the place that it names or addresses. */
import type { FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Expression, InitializerList } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { isDefinedFor } from '../ast/callees.js';
import { libraryEffect } from '../library/effects.js';
import { acquiredBy } from '../library/resources.js';
import { isStandard, libraryClassName } from '../library/table.js';
import { memoize } from '../../model/memoize.js';
import { isNullConstant, referencedVariable, uncast, unconverted } from '../ast/operands.js';
import { isIncrement } from '../ast/operators.js';
import { enclosingFunction, walk } from '../ast/tree.js';
import { addressed } from '../ast/types.js';
import { idOf } from '../ast/ids.js';
import { type AccessPath, TEMPORARY, UNKNOWN } from '../summaries/access-paths.js';

/** Aliases of aliases and chains of members are followed this far. */
const DEEPEST = 24;

/** The object that `expression` names, as seen from the function `viewer`. */
export function placeOf(expression: Expression, viewer: FunctionDecl | undefined, depth = 0): AccessPath {
  if (depth > DEEPEST) return UNKNOWN;
  const place = (inner: Expression): AccessPath => placeOf(inner, viewer, depth + 1);
  const pointee = (inner: Expression): AccessPath => pointeeOf(inner, viewer, depth + 1);
  switch (expression.kind) {
    case 'name':
    case 'member': {
      const { declaration } = expression;
      if (declaration?.kind === 'variable') return placeOfVariable(declaration, viewer, depth);
      if (expression.kind === 'name') return declaration ? TEMPORARY : UNKNOWN;
      const object = expression.isArrow ? pointee(expression.object) : place(expression.object);
      const isReference = declaration?.kind === 'field' && declaration.type.kind === 'reference';
      return `${object}.${expression.name}${isReference ? '*' : ''}`;
    }
    case 'subscript': {
      const index = expression.index.constant;
      const isArray = unconverted(expression.base).type.kind === 'array';
      const whole = isArray ? place(unconverted(expression.base)) : someElement(pointee(expression.base));
      return isArray ? `${whole}[${typeof index === 'bigint' && index >= 0n ? index : ''}]` : whole;
    }
    case 'unary':
      if (expression.operator === '*') return pointee(expression.operand);
      return isIncrement(expression.operator) ? place(expression.operand) : TEMPORARY;
    case 'conversion':
      return expression.conversion === 'derivedToBase' ? place(expression.operand) : TEMPORARY;
    case 'cast':
      return expression.toReference ? place(expression.operand) : TEMPORARY;
    case 'assignment':
      return place(expression.target);
    case 'binary':
      if (expression.operator === ',') return place(expression.right);
      return expression.operator === '.*' || expression.operator === '->*' ? UNKNOWN : TEMPORARY;
    case 'call':
      return placeOfResult(expression, viewer, depth);
    case 'conditional':
    case 'otherExpression':
      return UNKNOWN;
    default:
      return TEMPORARY;
  }
}

/** The object that a pointer, or an iterator of the library, addresses. */
export function pointeeOf(pointer: Expression, viewer: FunctionDecl | undefined, depth = 0): AccessPath {
  if (depth > DEEPEST) return UNKNOWN;
  const pointee = (inner: Expression): AccessPath => pointeeOf(inner, viewer, depth + 1);
  switch (pointer.kind) {
    case 'this':
      return 'this';
    case 'new':
      return pointer.placement.length > 0 ? UNKNOWN : TEMPORARY;
    case 'literal':
    case 'lambda':
      return TEMPORARY;
    case 'conversion':
    case 'cast': {
      const { operand } = pointer;
      if (operand.type.kind === 'array') return someElement(placeOf(operand, viewer, depth + 1));
      if (operand.type.kind !== 'integer' && operand.type.kind !== 'enum') return pointee(operand);
      if (operand.constant === undefined) return UNKNOWN;
      return isNullConstant(operand) ? TEMPORARY : `@${operand.constant}`;
    }
    case 'unary':
      if (pointer.operator === '&') return placeOf(pointer.operand, viewer, depth + 1);
      if (pointer.operator !== '*') return someElement(pointee(pointer.operand));
      break;
    case 'binary':
      if (pointer.operator === ',') return pointee(pointer.right);
      return someElement(pointee(pointer.left.type.kind === 'pointer' ? pointer.left : pointer.right));
    case 'construct':
      return pointer.isImplicit && pointer.arguments[0] ? pointee(pointer.arguments[0]) : UNKNOWN;
    case 'call': {
      const source = accessedBy(pointer);
      if (source) return contentOf(source.type, objectOf(source, viewer, depth + 1));
      const singleton = singletonOf(pointer);
      if (singleton) return storageOf(singleton, viewer);
      return acquiredBy(pointer.target) ? TEMPORARY : UNKNOWN;
    }
    case 'name':
      if (pointer.declaration?.kind !== 'variable') return TEMPORARY;
      return pointeeOfVariable(pointer.declaration, viewer, depth);
  }
  return `${placeOf(pointer, viewer, depth + 1)}*`;
}

/** The object of a member call, which may be given by a pointer. */
export function objectOf(object: Expression, viewer: FunctionDecl | undefined, depth = 0): AccessPath {
  return object.type.kind === 'pointer' ? pointeeOf(object, viewer, depth) : placeOf(object, viewer, depth);
}

function someElement(place: AccessPath): AccessPath {
  return place.endsWith('[]') || place === TEMPORARY ? place : `${place.replace(/\[\d+]$/, '')}[]`;
}

export function isStandardArray(type: Type): boolean {
  return libraryClassName(addressed(type) ?? type) === 'array';
}

/** An element of an array or a container, or what a smart pointer addresses. */
function contentOf(type: Type, holder: AccessPath): AccessPath {
  return `${holder}${type.kind === 'array' || isStandardArray(type) ? '[]' : '*'}`;
}

/** The container or smart pointer into which a library accessor's result leads. */
function accessedBy(call: Call): Expression | undefined {
  const { target } = call;
  if (!target || !isStandard(target) || (!target.record && call.arguments.length !== 1)) return undefined;
  return libraryEffect(target) === 'accessor' || target.operator === '[]'
    ? (call.object ?? call.arguments[0])
    : undefined;
}

/** The static object that a function such as `instance()` does nothing but hand out. */
function singletonOf(call: Call): VariableDecl | undefined {
  const { target } = call;
  if (!target || call.object || call.arguments.length > 0 || !isDefinedFor(target, call)) return undefined;
  const { body, result } = target.entity;
  const last = body?.kind === 'block' ? body.statements.find(({ kind }) => kind !== 'declarationStatement') : undefined;
  const value = last?.kind === 'return' && last.value ? unconverted(last.value) : undefined;
  const object =
    result.kind === 'reference' ? value : value?.kind === 'unary' && value.operator === '&' && value.operand;
  const variable = object ? referencedVariable(object) : undefined;
  return variable?.duration === 'static' && variable.type.kind !== 'reference' ? variable : undefined;
}

function placeOfResult(call: Call, viewer: FunctionDecl | undefined, depth: number): AccessPath {
  const { target } = call;
  if (target && target.result.kind !== 'reference') return TEMPORARY;
  const source = accessedBy(call);
  if (source) {
    const object = objectOf(source, viewer, depth + 1);
    return ['move', 'forward', 'as_const'].includes(target?.name ?? '') ? object : contentOf(source.type, object);
  }
  const singleton = singletonOf(call);
  if (singleton) return storageOf(singleton, viewer);
  // Stream operators and fluent setters hand back the object that they were given.
  const first = call.object ?? (call.form === 'operator' ? call.arguments[0] : undefined);
  const given = first?.type.kind === 'pointer' ? first.type.pointee : first?.type;
  const isChained = call.operator === '<<' || call.operator === '>>' || given?.identity === call.type.identity;
  return first && isChained ? objectOf(first, viewer, depth + 1) : UNKNOWN;
}

/** It lives in the frame of `fn` itself. A name of a structured binding stands for something else. */
export function isLocalOf(variable: VariableDecl, fn: FunctionDecl | undefined): boolean {
  return variable.duration === 'automatic' && variable.role !== 'binding' && enclosingFunction(variable) === fn;
}

/** The variable's own storage, even if it is a reference. */
export function storageOf(variable: VariableDecl, viewer: FunctionDecl | undefined): AccessPath {
  if (variable.duration !== 'automatic') return `#${idOf(variable)}`;
  return `${enclosingFunction(variable) === viewer ? '~' : '^'}${idOf(variable)}`;
}

/** The lambda has a copy of its own. One of a pointer, smart or not, still leads to the same object. */
function isCopiedBy(viewer: FunctionDecl | undefined, variable: VariableDecl): boolean {
  const lambda = viewer?.parent;
  if (lambda?.kind !== 'lambda' || variable.duration !== 'automatic' || isLocalOf(variable, viewer)) return false;
  const { type } = variable;
  const isData = type.kind === 'record' ? type.isPod : type.kind !== 'pointer' && type.isVolatile;
  return isData && !lambda.capturesByReference(variable);
}

function placeOfVariable(variable: VariableDecl, viewer: FunctionDecl | undefined, depth: number): AccessPath {
  if (variable.role === 'binding') return UNKNOWN;
  if (variable.type.kind !== 'reference')
    return storageOf(variable, viewer) + (isCopiedBy(viewer, variable) ? 'copy' : '');
  const index = viewer?.parameters.indexOf(variable) ?? -1;
  if (index >= 0) return String(index);
  const { parent } = variable;
  if (parent?.kind === 'rangeFor') {
    return contentOf(parent.range.type, placeOf(parent.range, viewer, depth + 1));
  }
  const initializer = variable.role !== 'parameter' && variable.initializer;
  return initializer ? placeOf(initializer, viewer, depth + 1) : `${storageOf(variable, viewer)}*`;
}

function pointeeOfVariable(variable: VariableDecl, viewer: FunctionDecl | undefined, depth: number): AccessPath {
  const { type, initializer } = variable;
  const held = (): AccessPath => `${placeOfVariable(variable, viewer, depth)}*`;
  if (type.kind !== 'pointer' && (type.kind !== 'array' || variable.role !== 'parameter')) return held();
  if (variable.duration !== 'automatic') {
    return type.isConst && initializer ? pointeeOf(initializer, viewer, depth + 1) : held();
  }
  const index = viewer?.parameters.indexOf(variable) ?? -1;
  const initial =
    index >= 0 ? String(index) : variable.role === 'local' && initializer && pointeeOf(initializer, viewer, depth + 1);
  const change = type.isConst ? undefined : redirections(variable);
  // Fresh memory is no temporary once a variable leads to it.
  const isFresh = initial === TEMPORARY && (change || (initializer && uncast(initializer).kind !== 'literal'));
  if (!initial || change === 'elsewhere' || isFresh) return held();
  return change ? `${initial}*` : initial;
}

/** `onward` is `p = p->next`: it stays within what its first value leads to. */
type Redirection = 'onward' | 'elsewhere';

const redirectionsIn = memoize((fn: FunctionDecl): ReadonlyMap<VariableDecl, Redirection> => {
  const found = new Map<VariableDecl, Redirection>();
  walk(fn, (node) => {
    const isAssigned = node.kind === 'assignment' && node.operator === '=';
    const changed = isAssigned ? node.target : node.kind === 'unary' && node.operator === '&' && node.operand;
    const variable = changed && referencedVariable(changed);
    if (!variable || found.get(variable) === 'elsewhere') return;
    found.set(variable, isAssigned && rootVariable(node.value) === variable ? 'onward' : 'elsewhere');
  });
  return found;
});

function redirections(pointer: VariableDecl): Redirection | undefined {
  const owner = enclosingFunction(pointer);
  return owner ? redirectionsIn(owner).get(pointer) : 'elsewhere';
}

/** Its function assigns to it or takes its address. */
export function isReassigned(local: VariableDecl): boolean {
  return redirections(local) !== undefined;
}

function rootVariable(value: Expression): VariableDecl | undefined {
  let inner = uncast(value);
  while (inner.kind === 'member' || inner.kind === 'binary') {
    inner = uncast(inner.kind === 'member' ? inner.object : inner.left);
  }
  return referencedVariable(inner);
}

/** The first of the adjacent bit-fields that make up one memory location with `field`. */
export function firstOfBitFieldRun(field: FieldDecl): FieldDecl {
  const { fields, tag } = field.record;
  let first = field;
  for (let i = fields.indexOf(field) - 1; i >= 0; i--) {
    const before = fields[i];
    if (before?.isBitField && before.bitWidth !== 0) first = before.name ? before : first;
    else if (tag !== 'union') break;
  }
  return first;
}

/** The members of a plain struct, each with the element of the list that initialises it. */
export function initialisedFields(list: InitializerList): readonly (readonly [FieldDecl, Expression])[] {
  const { type, elements, hasDesignators } = list;
  if (type.kind !== 'record' || type.declaration.bases.length > 0) return [];
  const { fields } = type.declaration;
  if (hasDesignators && elements.length !== fields.length) return [];
  return elements.flatMap((element, index) => (fields[index] ? [[fields[index], element] as const] : []));
}
