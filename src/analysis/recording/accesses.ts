/** Recording reads and writes. */
import type { Expression, Member } from '../../model/expressions.js';
import { type AccessKind, accessOf } from '../ast/access.js';
import { converted, referencedVariable, unconverted } from '../ast/operands.js';
import { firstOfBitFieldRun, isLocalOf, placeOf } from './designation.js';
import { type AccessStep, flag } from '../summaries/effects.js';
import { idOf } from '../ast/ids.js';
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
  const outer = converted(expression);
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
  const { fn, keepsLocals } = recorder.setting;
  const named = expression.kind === 'name' ? referencedVariable(expression) : undefined;
  const variable = named?.type.kind === 'reference' ? undefined : named;
  // Most names are of plain local variables, so those are put aside before anything else is asked.
  if (variable && !variable.type.isVolatile) {
    if (variable.type.isConst || (!keepsLocals && isLocalOf(variable, fn))) return;
  }
  if (!isWholeDesignator(expression) || isPassedToCall(expression)) return;
  const access = effectiveAccess(expression);
  if (access === 'none' || isPartOfConstant(expression)) return;
  const place = placeOf(expression, fn);
  const { isVolatile } = (variable ?? expression).type;
  const isDirect = access !== 'lend' && access !== 'expose';
  const details = isDirect ? sharingDetails(recorder, expression, isVolatile) : undefined;
  if (access === 'modify') recorder.access('read', place, expression, details);
  recorder.access(access === 'modify' ? 'write' : access, place, expression, details);
}

/** An element or member of a `const` table, which nothing can change. */
function isPartOfConstant(expression: Expression): boolean {
  if (!expression.type.isConst || expression.type.isVolatile) return false;
  let whole = expression;
  while (whole.kind === 'subscript' || (whole.kind === 'member' && whole.declaration?.kind === 'field')) {
    whole = unconverted(whole.kind === 'member' ? whole.object : whole.base);
    if (whole.type.kind === 'pointer') return false;
  }
  const table = referencedVariable(whole);
  return table?.duration === 'static' && table.type.isConst;
}

/** The call's own step tells what becomes of its object. */
function isPassedToCall(expression: Expression): boolean {
  const outer = converted(expression);
  const { parent } = outer;
  if (parent?.kind === 'member') return !parent.isArrow && parent.declaration?.kind === 'function';
  return parent?.kind === 'call' && parent.object === outer && parent.target !== undefined;
}

/** An argument that is bound to a `const` reference is there to be read. */
function effectiveAccess(expression: Expression): AccessKind {
  const access = accessOf(expression);
  const { parent } = expression;
  if (access === 'expose' && isPrinted(expression)) return 'lend';
  const isArgument = parent?.kind === 'call' || (parent?.kind === 'construct' && parent.isImplicit);
  return access === 'lend' && isArgument ? 'read' : access;
}

/** It stands for a conversion of `printf` or one of its kin, which only read. */
function isPrinted(expression: Expression): boolean {
  const argument = converted(expression);
  const call = argument.parent;
  if (call?.kind !== 'call' || !call.target?.name.endsWith('printf')) return false;
  return call.arguments.indexOf(argument) >= call.target.parameters.length;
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
