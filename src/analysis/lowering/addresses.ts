/** Turns expressions into operations that give the addresses of the objects that they name. */
import type { VariableDecl } from '../../model/declarations.js';
import type { Expression, Literal, Member, Subscript } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { isOffsetComputation } from '../ast/access.js';
import { idOf } from '../ast/ids.js';
import { isImplicitDefault, uncast, unconverted } from '../ast/operands.js';
import { isIncrement } from '../ast/operators.js';
import { derivesFrom, holdsData } from '../ast/records.js';
import { type Builder, memberAt, sequence } from './builder.js';
import { lowerCall, returnsReference } from './calls.js';
import { computed, effectOf, opaque, valueOf } from './expressions.js';
import { initialize } from './initializers.js';
import { codeOf, fieldOf, isOpenEnded, offsetOf, offsetOfBase } from './layout.js';
import { type Indexing, NOWHERE, type Operation, type PlaceIndex } from '../summaries/code.js';

/** Of a longer string only the length is kept. */
const MAX_TEXT = 24;

/** It names an object, so taking its value reads memory. */
export function isObject(expression: Expression): boolean {
  switch (expression.kind) {
    case 'name':
      return expression.declaration?.kind === 'variable';
    case 'member':
      return expression.declaration?.kind === 'field' || expression.declaration?.kind === 'variable';
    case 'subscript':
      return expression.base.type.kind === 'pointer';
    case 'unary':
      return expression.operator === '*';
    case 'call':
      return returnsReference(expression);
    case 'cast':
      return expression.toReference;
    case 'conditional':
      return isObject(expression.whenTrue) && isObject(expression.whenFalse) && isWritten(expression);
    default:
      return false;
  }
}

function isWritten({ parent }: Expression): boolean {
  return parent?.kind === 'unary' && isIncrement(parent.operator);
}

/** A value that names no object is put in a temporary. */
export function addressOf(builder: Builder, expression: Expression): Operation {
  builder.descend();
  return builder.ascend(lowerAddress(builder, expression) ?? materialized(builder, expression));
}

function lowerAddress(builder: Builder, expression: Expression): Operation | undefined {
  switch (expression.kind) {
    case 'name':
    case 'member': {
      const { declaration } = expression;
      if (declaration?.kind === 'function') return ['function', idOf(declaration)];
      if (declaration?.kind === 'variable') return variableAddress(builder, declaration);
      return expression.kind === 'member' && fieldOf(expression) ? memberAddress(builder, expression) : undefined;
    }
    case 'subscript':
      return isObject(expression) ? elementAddress(builder, expression) : undefined;
    case 'unary':
      if (expression.operator === '*') return dereferenced(builder, expression, expression.operand);
      if (!isIncrement(expression.operator) || expression.isPostfix) return undefined;
      return afterChange(builder, expression, expression.operand);
    case 'assignment':
      return codeOf(expression.type)
        ? afterChange(builder, expression, expression.target)
        : computed(builder, expression);
    case 'binary':
      if (expression.operator !== ',')
        return expression.operator.endsWith('*') && expression.operator !== '*'
          ? builder.unknownAddress(opaque(builder, expression))
          : undefined;
      return sequence([effectOf(builder, expression.left), addressOf(builder, expression.right)]);
    case 'conditional': {
      const { condition, whenTrue, whenFalse } = expression;
      return [
        'choose',
        valueOf(builder, condition),
        addressOf(builder, whenTrue),
        addressOf(builder, whenFalse),
        NOWHERE,
      ];
    }
    case 'literal':
      return expression.form === 'string' ? stringLiteral(builder, expression) : undefined;
    case 'call':
      return returnsReference(expression) || !codeOf(expression.type) ? lowerCall(builder, expression) : undefined;
    case 'conversion':
    case 'cast': {
      const { operand, type } = expression;
      const isSameObject = expression.kind === 'cast' && expression.toReference;
      if (!isSameObject && codeOf(type)) return undefined;
      if (!isSameObject && type.kind !== operand.type.kind) return opaque(builder, expression);
      return toBase(builder, addressOf(builder, operand), operand.type, type);
    }
    default:
      return undefined;
  }
}

function materialized(builder: Builder, expression: Expression): Operation {
  const { type, kind } = expression;
  if (!codeOf(type) && kind !== 'initializerList' && kind !== 'construct') return computed(builder, expression);
  const isLiteral = kind === 'initializerList' && expression.isCompoundLiteral;
  const address = builder.temporary(type, isLiteral ? expression : undefined);
  return sequence([...initialize(builder, address, type, expression), address]);
}

/** `++n` and `n = 1` name `n`. */
function afterChange(builder: Builder, change: Expression, target: Expression): Operation {
  const effect = computed(builder, change);
  return target.kind === 'name'
    ? sequence([effect, addressOf(builder, target)])
    : ['unknown', builder.pointer, 'changes', effect];
}

export function variableAddress(builder: Builder, variable: VariableDecl): Operation {
  if (variable.duration === 'automatic') return builder.bound(variable) ?? builder.unknownAddress();
  const address: Operation = ['global', idOf(variable)];
  return variable.type.kind === 'reference' ? ['load', builder.reference, address] : address;
}

/** Only its address is wanted, as in `&p->m` or `&a[i].m`. */
export function isOnlyAddressed({ parent }: Expression): boolean {
  if (parent?.kind === 'member') return !parent.isArrow && fieldOf(parent) !== undefined && isOnlyAddressed(parent);
  return parent?.kind === 'unary' && parent.operator === '&';
}

/** The pointer that `node` goes through. */
export function dereferenced(builder: Builder, node: Expression, pointer: Expression): Operation {
  const value = valueOf(builder, pointer);
  const inner = uncast(pointer);
  const isGiven = inner.kind === 'this' || inner.type.kind === 'array' || inner.type.kind === 'function';
  if (isGiven || (inner.type.kind === 'integer' && inner.constant !== undefined)) return value;
  if (isOnlyAddressed(node)) return node.kind === 'subscript' ? ['needs', 'base', value, builder.place(node)] : value;
  if (isOffsetComputation(node)) return value;
  const subject = pointer.kind === 'unary' && isIncrement(pointer.operator) ? pointer.operand : pointer;
  return ['needs', node.type.kind === 'function' ? 'callee' : 'pointer', value, builder.quoting(node, subject)];
}

function memberAddress(builder: Builder, member: Member): Operation {
  const { object } = member;
  const field = fieldOf(member);
  const whole = object.type.kind === 'pointer' ? dereferenced(builder, member, object) : addressOf(builder, object);
  const offset = field && offsetOf(field);
  if (offset === undefined) return builder.unknownAddress(whole);
  return field?.type.kind === 'reference'
    ? ['load', builder.reference, memberAt(whole, offset)]
    : memberAt(whole, offset);
}

/** It is a variable, or a part of one that no pointer leads to. */
function isNamedObject(expression: Expression): boolean {
  if (expression.kind === 'member') return !expression.isArrow && isNamedObject(expression.object);
  return (
    expression.kind === 'name' &&
    expression.declaration?.kind === 'variable' &&
    expression.declaration.type.kind !== 'reference'
  );
}

/** The number of elements that an array is declared with, unless that stands for any number. */
function lengthOf(array: Expression): number | undefined {
  const field = fieldOf(array);
  if (array.type.kind !== 'array' || (field && isOpenEnded(field) && !isNamedObject(array))) return undefined;
  // Linker scripts and tables in other files give such an array its true length.
  const { declaration } = array.kind === 'name' ? array : { declaration: undefined };
  return declaration && !declaration.entity.isDefinition && (array.type.length ?? 0) <= 1
    ? undefined
    : array.type.length || undefined;
}

export function decayed(builder: Builder, array: Expression): Operation {
  const address = addressOf(builder, array);
  const field = fieldOf(array);
  const size = field && field.record.tag !== 'union' && lengthOf(array) ? array.type.size : undefined;
  if (field && size) return ['array', address, size, field.name];
  // No unit in sight may define it.
  const isExternal = array.kind === 'name' && array.declaration?.entity.isDefinition === false && lengthOf(array);
  return isExternal && array.type.size ? ['array', address, array.type.size, array.name] : address;
}

function elementAddress(builder: Builder, subscript: Subscript): Operation {
  const { base, index } = subscript;
  const array = unconverted(base);
  const length = lengthOf(array);
  const pointer = array.type.kind === 'array' ? decayed(builder, array) : dereferenced(builder, subscript, base);
  return element(builder, subscript, array, pointer, valueOf(builder, index), length);
}

/** The address of the element of `sequence` that `node` names. */
export function element(
  builder: Builder,
  node: Expression,
  sequence: Expression,
  pointer: Operation,
  index: Operation,
  length: number | undefined,
): Operation {
  const stride = node.type.size;
  if (!stride) return builder.unknownAddress(pointer, index);
  const indexing = isOnlyAddressed(node) ? 'address' : 'access';
  if (length === undefined) return ['index', pointer, index, stride, indexing, NOWHERE];
  const isInside = typeof index === 'number' && index >= 0 && index < length;
  if (isInside) return memberAt(pointer, index * stride);
  return ['index', pointer, index, stride, indexing, builder.quoting(node, sequence), length];
}

/** `pointer + count` or `pointer - count`, of the type of `node`. */
export function offsetPointer(
  builder: Builder,
  node: Expression,
  pointer: Operation,
  count: Operation,
  isBack: boolean,
  indexing: Indexing,
): Operation {
  const { type } = node;
  const stride = type.kind !== 'pointer' ? undefined : type.pointee.kind === 'void' ? 1 : type.pointee.size;
  if (!stride) return builder.unknownAddress(pointer, count);
  return ['index', pointer, count, isBack ? -stride : stride, indexing, builder.place(node)];
}

/** The same object, or a base or derived class of it, seen as another type. */
export function toBase(builder: Builder, address: Operation, from: Type, to: Type): Operation {
  if (!builder.hasTrueSizes && from.identity !== to.identity) return builder.unknownAddress(address);
  if (to.kind !== 'record') return address;
  if (from.kind !== 'record') return ['whole', address];
  const [a, b] = [from.declaration, to.declaration];
  const [up, down] = [offsetOfBase(a, b), offsetOfBase(b, a)];
  const offset = up ?? (down && -down);
  if (offset !== undefined) return offset === 0 ? address : ['base', address, offset];
  return derivesFrom(a, b) || derivesFrom(b, a) ? builder.unknownAddress(address) : ['whole', address];
}

/** The bytes of a narrow string, without its final null. */
export function stringContents({ form, type, codeUnits }: Literal): string | undefined {
  if (form !== 'string' || type.kind !== 'array' || type.element.size !== 1) return undefined;
  return Buffer.from(codeUnits).toString('latin1');
}

function stringLiteral(builder: Builder, literal: Literal): Operation {
  const size = literal.type.size ?? 0;
  const text = stringContents(literal);
  if (text === undefined) return ['string', size, builder.place(literal)];
  const isKept = text.length <= MAX_TEXT || text.includes('\0') || text.length + 1 !== size;
  return ['string', size, builder.place(literal), isKept ? text || '\0' : ''];
}

/** Where a fault in reading the object is reported. Nowhere, if none can come about. */
export function placeOfRead(builder: Builder, expression: Expression): PlaceIndex {
  const { type } = expression;
  if (!isObject(expression) || (type.kind === 'record' && !holdsData(type.declaration))) return NOWHERE;
  const variable = expression.kind === 'name' ? expression.declaration : undefined;
  if (variable?.kind === 'variable' && variable.type.kind !== 'reference') {
    const { role, duration, initializer } = variable;
    const hasValue = initializer && !isImplicitDefault(initializer) && !builder.bypassed.has(variable);
    if (role !== 'local' || duration !== 'automatic' || hasValue) return NOWHERE;
  }
  return builder.quoting(expression, expression);
}
