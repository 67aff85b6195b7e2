/** What is known of the results of library functions. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Expression } from '../../model/expressions.js';
import { storageOf } from '../expressions/indexing.js';
import { acquiredBy, isMemory, isSmartPointer } from '../library/resources.js';
import { functionTable, isStandard } from '../library/table.js';
import { libraryName } from '../ast/names.js';
import { isNullConstant, operandsOf } from '../ast/operands.js';
import { addressed } from '../ast/types.js';
import { nameSet } from '../../model/word-lists.js';
import { BOOLEAN, type Domain, domainOf, integerDomain, NON_NULL, pointerDomain } from '../domains/scalars.js';
import type { Frame } from './frame.js';
import { between, highest, HUGE, intersection, lowest, onlyValue, type Range, ZERO } from '../domains/range.js';
import type { Term } from '../domains/terms.js';
import { mayBeZero, revised, type Value, valueIn } from '../domains/value.js';

const operationOf = functionTable<'same' | 'abs' | 'min' | 'max' | 'clamp' | 'address'>([
  ['same', 'expect expect_with_probability assume_aligned move forward as_const launder'],
  ['abs', 'abs labs llabs fabs fabsf fabsl'],
  ['min', 'min fmin fminf'],
  ['max', 'max fmax fmaxf'],
  ['clamp', 'clamp'],
  ['address', 'addressof'],
]);

const resultKindOf = functionTable<'nonNull' | 'one' | 'positive' | 'root' | 'power' | 'bitCount' | 'natural'>([
  [
    'nonNull',
    `memcpy memmove memset strcpy strncpy strcat strncat wcscpy wmemcpy strerror alloca localeconv __errno_location
    __errno itoa utoa ltoa ultoa dtostrf`,
  ],
  // What makes avr-libc's `ATOMIC_BLOCK` and `NONATOMIC_BLOCK` run their bodies.
  ['one', '__iCliRetVal __iSeiRetVal'],
  ['positive', 'exp expf expl exp2 exp2f cosh coshf'],
  ['root', 'sqrt sqrtf sqrtl'],
  ['power', 'pow powf powl ldexp ldexpf'],
  ['bitCount', 'popcount popcountl popcountll clz clzl clzll ctz ctzl ctzll ffs countl_zero countr_zero bit_width'],
  ['natural', 'rand random'],
]);

/** The standard C++ functions whose pointer result may be null. */
const mayGiveNull = nameSet(`get get_if release target any_cast find load exchange rdbuf tie pword get_deleter
  get_new_handler set_new_handler set_terminate value_or gptr pptr eback pbase`);
const searchesFirstArgument = nameSet('strchr strrchr strstr strpbrk memchr');
const growsContainer = nameSet('push_back push_front push emplace_back emplace_front');

/** `size()` and `empty()` of one container share a term, whatever their overloads. */
export function sizeTerm(frame: Frame, container: Term): Term {
  return frame.terms.make('call', integerDomain(64, false), [container], 'size', (term) => {
    term.initial = valueIn(between(0n, highest(term.domain.limits) - 1n));
  });
}

function heldPointer(frame: Frame, owner: Term): Term {
  return frame.terms.make('call', pointerDomain(undefined), [owner], 'get');
}

function smartPointerTerm(frame: Frame, call: Call, callee: FunctionDecl, object: Term | undefined): Term | undefined {
  const { terms } = frame;
  if (call.operator === '==' || call.operator === '!=') {
    const operands = operandsOf(call);
    const owner = operands.find(({ type }) => isSmartPointer(type));
    if (!owner || !operands.some(isNullConstant)) return undefined;
    const isNull = terms.isZero(heldPointer(frame, frame.termOf(owner)));
    return call.operator === '==' ? isNull : terms.not(isNull);
  }
  if (!object || !callee.record?.name.endsWith('_ptr')) return undefined;
  const isHeld = callee.name === 'get' || callee.name === 'operator bool';
  return isHeld ? terms.converted(heldPointer(frame, object), domainOf(call.type)) : undefined;
}

/** The call as a term of what it is given, for functions that are as good as operators. */
export function libraryTerm(
  frame: Frame,
  call: Call,
  callee: FunctionDecl,
  object: Term | undefined,
): Term | undefined {
  const { terms } = frame;
  const domain = domainOf(call.type);
  const [first, second, third] = call.arguments.map((argument) => frame.termOf(argument));
  const operation = object ? undefined : operationOf(callee);
  if (first && operation === 'address') return terms.address(first, domain);
  if (first && operation === 'same') return callee.name === 'move' && second ? undefined : first;
  if (first && operation && domain.kind !== 'opaque' && domain.kind !== 'pointer' && first.domain.kind !== 'opaque') {
    if (operation === 'abs') return terms.make('abs', domain, [terms.converted(first, domain)]);
    if (second && !third && (operation === 'min' || operation === 'max'))
      return terms.make(operation, domain, [first, second]);
    if (second && third && operation === 'clamp')
      return terms.make('min', domain, [terms.make('max', domain, [first, second]), third]);
  }
  if (!isStandard(callee)) return undefined;
  const measured = !object && /^s?size$/.test(callee.name) ? fixedLength(call.arguments[0]) : undefined;
  if (measured) return terms.number(domain, measured);
  if (object && (callee.name === 'size' || callee.name === 'length')) {
    const fixed = fixedLength(call.object);
    return fixed ? terms.number(domain, fixed) : terms.converted(sizeTerm(frame, object), domain);
  }
  if (object && callee.name === 'empty' && domain === BOOLEAN) return terms.isZero(sizeTerm(frame, object));
  return smartPointerTerm(frame, call, callee, object);
}

/** The length of an array or a `std::array`. */
function fixedLength(object: Expression | undefined): bigint | undefined {
  const length = object && storageOf(addressed(object.type) ?? object.type)?.length;
  return length === undefined ? undefined : BigInt(length);
}

export function leavesNonEmpty(callee: FunctionDecl): boolean {
  return growsContainer(callee.name);
}

function resultRange(callee: FunctionDecl, domain: Domain, argument: Value | undefined): Range | undefined {
  const isPositive = argument && lowest(argument.range) >= 0n && !mayBeZero(argument);
  switch (resultKindOf(callee)) {
    case 'nonNull':
      return NON_NULL;
    case 'one':
      return between(1n, 1n);
    case 'positive':
      return between(1n, HUGE);
    case 'root':
      return between(argument && !mayBeZero(argument) ? 1n : 0n, HUGE);
    case 'power':
      return isPositive ? between(1n, HUGE) : undefined;
    case 'bitCount':
      return between(0n, 64n);
    case 'natural':
      return between(0n, HUGE);
  }
  if (libraryName(callee) === 'strlen') return between(0n, highest(domain.limits) - 1n);
  if (callee.result.kind !== 'pointer') return undefined;
  if (callee.operator?.startsWith('new')) return callee.isNoexcept ? undefined : NON_NULL;
  return isStandard(callee) && !mayGiveNull(callee.name) ? NON_NULL : undefined;
}

export function libraryValue(frame: Frame, call: Call, callee: FunctionDecl, result: Term): Value | undefined {
  const values = call.arguments.map((argument) => frame.valueOf(argument));
  if (isMemory(acquiredBy(callee))) {
    const counts = /calloc$/.test(callee.name)
      ? values
      : /alloc$/i.test(callee.name) && !callee.name.includes('caps')
        ? values.slice(-1)
        : [];
    const numbers = counts.map(({ range, isAssumed }) => (isAssumed ? NaN : Number(onlyValue(range))));
    const size = (numbers.length > 0 && numbers.reduce((a, b) => a * b)) || undefined;
    const target = { object: result, isArray: true, size, elementSize: undefined, offset: ZERO, movedBy: undefined };
    return revised(result.domain.unknown, { target });
  }
  const [first] = values;
  if (first?.target && !first.isAssumed && searchesFirstArgument(libraryName(callee) ?? ''))
    return revised(result.domain.unknown, {
      target: { ...first.target, offset: between(-HUGE, HUGE), movedBy: undefined },
    });
  const range = resultRange(callee, result.domain, first);
  return range && valueIn(intersection(result.domain.limits, range), resultKindOf(callee) !== 'one');
}
