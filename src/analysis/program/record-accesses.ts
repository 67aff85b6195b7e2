/** Recording reads and writes, and what becomes of the memory that members own. */
import type { FieldDecl } from '../../model/declarations.js';
import type { Expression, Member } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { type AccessKind, accessOf } from '../access.js';
import { acquiredBy, isMemory, isPlacementNew } from '../library/resources.js';
import { referenced, referencedVariable, uncast, unconverted } from '../operands.js';
import { firstOfBitFieldRun, placeOf } from './designation.js';
import { type AccessStep, flag } from './facts.js';
import { idOf } from './ids.js';
import { type Place, ownMember } from './places.js';
import type { Recorder } from './recorder.js';

/** It names an object, and is not merely the way to a part of that object. */
export function isWholeDesignator(expression: Expression): boolean {
  switch (expression.kind) {
    case 'name':
    case 'member': {
      const { declaration } = expression;
      if (declaration?.kind !== 'variable' && declaration?.kind !== 'field') return false;
      break;
    }
    case 'unary':
      if (expression.operator !== '*' || expression.type.kind === 'function') return false;
      break;
    case 'call':
      if (expression.target?.result.kind !== 'reference') return false;
      break;
    case 'subscript':
      break;
    default:
      return false;
  }
  let outer: Node = expression;
  while (outer.parent?.kind === 'conversion') outer = outer.parent;
  const { parent } = outer;
  if (parent?.kind === 'member') return parent.isArrow || parent.declaration?.kind !== 'field';
  return parent?.kind !== 'subscript' || parent.base !== outer || expression.type.kind !== 'array';
}

export function isVolatileRead(expression: Expression): boolean {
  if (!isWholeDesignator(expression) || !expression.type.isVolatile) return false;
  const access = accessOf(expression);
  return access === 'read' || access === 'modify';
}

export function recordAccess(recorder: Recorder, expression: Expression): void {
  if (!isWholeDesignator(expression) || isPassedToCall(expression)) return;
  const place = placeOf(expression, recorder.setting.fn);
  const variable = expression.kind === 'name' ? referencedVariable(expression) : undefined;
  const { isVolatile, isConst } = variable && variable.type.kind !== 'reference' ? variable.type : expression.type;
  if (!isVolatile && variable && variable.type.kind !== 'reference') {
    if (isConst || (place.startsWith('~') && !recorder.setting.keepsLocals)) return;
  }
  const access = effectiveAccess(expression);
  if (access === 'none') return;
  const isDirect = access !== 'lend' && access !== 'expose';
  const details = isDirect ? sharingDetails(recorder, expression, isVolatile) : undefined;
  if (access === 'modify') recorder.access('read', place, expression, details);
  recorder.access(access === 'modify' ? 'write' : access, place, expression, details);
}

/** The call's own step tells what becomes of its object. */
function isPassedToCall(expression: Expression): boolean {
  let outer: Expression = expression;
  while (outer.parent?.kind === 'conversion') outer = outer.parent;
  const { parent } = outer;
  if (parent?.kind === 'member') return !parent.isArrow && parent.declaration?.kind === 'function';
  return parent?.kind === 'call' && parent.object === outer && parent.target !== undefined;
}

/** An argument that is bound to a `const` reference is there to be read. */
function effectiveAccess(expression: Expression): AccessKind {
  const access = accessOf(expression);
  const { parent } = expression;
  const isArgument = parent?.kind === 'call' || (parent?.kind === 'construct' && parent.isImplicit);
  return access === 'lend' && isArgument ? 'read' : access;
}

function sharingDetails(
  recorder: Recorder,
  expression: Expression,
  isVolatile: boolean,
): Partial<AccessStep> | undefined {
  const field = expression.kind === 'member' ? expression.declaration : undefined;
  const bits = field?.kind === 'field' && field.isBitField ? idOf(firstOfBitFieldRun(field)) : undefined;
  if (!isVolatile && !bits) return undefined;
  const member = isVolatile ? volatileMember(expression) : undefined;
  const volatileField =
    member?.declaration && ([idOf(member.declaration), placeOf(member, recorder.setting.fn)] as const);
  return { isVolatile: flag(isVolatile), volatileField, bits };
}

/** The member, declared `volatile`, that the expression names or is a part of. */
function volatileMember(expression: Expression): Member | undefined {
  for (let part = expression; part.kind === 'member' || part.kind === 'subscript';) {
    if (part.kind === 'member' && part.declaration?.kind === 'field' && part.declaration.type.isVolatile) return part;
    const whole = unconverted(part.kind === 'member' ? part.object : part.base);
    if (whole.type.kind === 'pointer') break;
    part = whole;
  }
  return undefined;
}

/** Notes that `field`, at `place`, is given `value`, if that is fresh memory which only this class will free. */
export function recordOwnership(recorder: Recorder, field: FieldDecl, place: Place, value: Expression): void {
  if (field.type.kind !== 'pointer' || place !== `this.${field.name}`) return;
  if (recorder.setting.fn && field.record !== recorder.setting.fn.record?.entity) return;
  const allocation = allocationIn(value);
  if (!allocation) return;
  const { at, macro } = recorder.circumstances(allocation);
  recorder.add({ kind: 'acquire', place, at, macro });
}

function allocationIn(value: Expression, isThroughLocal = false): Expression | undefined {
  const inner = uncast(value);
  if (inner.kind === 'new') return isPlacementNew(inner) ? undefined : inner;
  if (inner.kind === 'call') return isMemory(acquiredBy(inner.target)) ? inner : undefined;
  if (inner.kind === 'conditional') return allocationIn(inner.whenTrue) ?? allocationIn(inner.whenFalse);
  if (inner.kind === 'initializerList') return inner.elements[0] && allocationIn(inner.elements[0]);
  const local = isThroughLocal ? undefined : referencedVariable(inner);
  const isFresh = local?.role === 'local' && local.duration === 'automatic';
  return isFresh && local.initializer ? allocationIn(local.initializer, true) : undefined;
}

/** Records `kind` for a pointer that is a member of the function's own object. */
export function recordGivingUp(recorder: Recorder, kind: 'free' | 'disown', pointer: Expression, at: Node): void {
  const inner = uncast(pointer);
  if (referenced(inner)?.kind !== 'field') return;
  const place = placeOf(inner, recorder.setting.fn);
  if (place === `this.${ownMember(place)}`) recorder.add({ kind, place, at: recorder.spot(at) });
}
