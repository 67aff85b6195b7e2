/** Calls of the standard library's free functions whose work on numbers, pointers and arrays is known. */
import type { Call, Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import { storageOf } from '../expressions/indexing.js';
import { NOWHERE, type Operation } from '../summaries/code.js';
import { addressOf, placeOfRead } from './addresses.js';
import { type Builder, memberAt, sequence } from './builder.js';
import { makeUnique } from './containers.js';
import { valueOf } from './expressions.js';
import { initialize } from './initializers.js';
import { codeOf } from './layout.js';

export function standardCall(builder: Builder, call: Call, name: string): Operation | undefined {
  const [first, second, third] = call.arguments;
  if (name === 'make_unique') return makeUnique(builder, call);
  if (!first || call.arguments.length > 3) return undefined;
  if (!second) return ofOne(builder, call, name, first);
  if (third) return overRange(builder, call, name, first, second, third);
  if ((name === 'min' || name === 'max') && /^[su]/.test(codeOf(call.type)))
    return extreme(builder, name, call.type, first, second);
  return name === 'swap' || name === 'exchange' ? exchange(builder, name, first, second) : undefined;
}

function ofOne(builder: Builder, call: Call, name: string, operand: Expression): Operation | undefined {
  if (['move', 'forward', 'addressof', 'as_const'].includes(name)) return addressOf(builder, operand);
  const array = storageOf(operand.type);
  if (name === 'size' || name === 'ssize') return array?.length;
  if (!array?.size || call.type.kind !== 'pointer' || !/^(c?begin|c?end|data)$/.test(name)) return undefined;
  return memberAt(addressOf(builder, operand), name.endsWith('end') ? array.size : 0);
}

function extreme(builder: Builder, name: 'min' | 'max', type: Type, ...operands: Expression[]): Operation {
  const code = codeOf(type);
  const [a, b] = [builder.temporary(type), builder.temporary(type)];
  const stores = operands.flatMap((operand, i) => initialize(builder, i ? b : a, type, operand));
  const [x, y]: [Operation, Operation] = [
    ['load', code, a],
    ['load', code, b],
  ];
  const chosen: Operation = ['choose', ['compare', name === 'min' ? '<' : '>', y, x], y, x, NOWHERE];
  return sequence([...stores, ['store', code, a, chosen, NOWHERE], a]);
}

function exchange(
  builder: Builder,
  name: 'swap' | 'exchange',
  first: Expression,
  second: Expression,
): Operation | undefined {
  const code = codeOf(first.type);
  if (!code || first.type.isVolatile || first.type.identity !== second.type.identity) return undefined;
  const [keepA, a] = builder.kept(builder.pointer, addressOf(builder, first));
  const [keepB, b] = builder.kept(builder.pointer, addressOf(builder, second));
  const [keepOld, old] = builder.kept(code, ['load', code, a, name === 'swap' ? NOWHERE : placeOfRead(builder, first)]);
  const steps: Operation[] = [
    keepA,
    keepB,
    keepOld,
    ['store', code, a, ['load', code, b], builder.quoting(first, first)],
  ];
  return sequence([...steps, name === 'swap' ? ['store', code, b, old, builder.quoting(second, second)] : old]);
}

/** `copy`, `fill` and their `_n` forms, on pointers to scalars. */
function overRange(
  builder: Builder,
  call: Call,
  name: string,
  start: Expression,
  limit: Expression,
  last: Expression,
): Operation | undefined {
  const element = start.type.kind === 'pointer' ? start.type.pointee : undefined;
  const stride = element && codeOf(element) && !element.isVolatile ? element.size : undefined;
  if (!element || !stride || !/^(copy|fill)(_n)?$/.test(name)) return undefined;
  const isCopy = name.startsWith('copy');
  if (isCopy ? last.type.kind !== 'pointer' || codeOf(last.type.pointee) !== codeOf(element) : !codeOf(last.type))
    return undefined;
  const signed = `s${builder.pointerBits}`;
  const [keepStart, from] = builder.kept(builder.pointer, valueOf(builder, start));
  const given = valueOf(builder, limit);
  const [keepCount, count] = builder.kept(
    signed,
    name.endsWith('_n') ? ['convert', signed, given] : ['difference', signed, given, from, stride],
  );
  const [keepLast, other] = builder.kept(codeOf(last.type), valueOf(builder, last));
  const at = builder.quoting(call, call);
  const work = isCopy
    ? builder.library('', name, 'copy', at, ['target', 'source', 'size', 'size'], other, from, count, stride)
    : builder.library(
        '',
        name,
        last.constant === 0n ? 'set' : undefined,
        at,
        ['target', 'other', 'size', 'size'],
        from,
        other,
        count,
        stride,
      );
  const end: Operation = ['index', isCopy ? other : from, count, stride, 'address', NOWHERE];
  return sequence([keepStart, keepCount, keepLast, ['choose', ['compare', '>', count, 0], work, 0, NOWHERE], end]);
}
