/** The value of each kind of operation, and what it does to the state. */
import { type Filling, NOWHERE, type Operation, type PlaceIndex, type Reach } from '../summaries/code.js';
import { arithmetic, checkTruncation, converted, plus, settled, truthValue } from './arithmetic.js';
import { call, dispatch } from './calls.js';
import { choose, type Outcomes, split } from './conditions.js';
import { mayThrow } from './exceptions.js';
import { fault, plainly, weakened } from './faults.js';
import { run } from './instructions.js';
import { callLibrary } from './library.js';
import type { Machine } from './machine.js';
import { fill, forget, isBlank, load, loseTrack, read, store, write } from './memory.js';
import { Merge } from './merge.js';
import { checkAccess, checkIndex, checkMove, checkNeed, checkSet, checkWithin } from './needs.js';
import {
  allocate,
  classAddress,
  closure,
  functionAddress,
  globalAddress,
  localAddress,
  stringAddress,
} from './objects.js';
import { type Content, type Segment, TOO_LARGE, valueIn } from './segments.js';
import type { Trace } from './traces.js';
import {
  added,
  constant,
  type Integer,
  NOUGHT,
  NULL,
  type Pointer,
  pointerTo,
  real,
  type Scalar,
  scaled,
  scalarOf,
  shifted,
  UNITY,
  type Value,
  withOffset,
} from './values.js';

type Of<Name> = Extract<Operation, readonly [Name, ...unknown[]]>;

export function evaluate(machine: Machine, operation: Operation): Value {
  if (typeof operation === 'number') return constant(BigInt(operation));
  machine.world.work++;
  switch (operation[0]) {
    case 'local':
      return localAddress(machine, operation[1]);
    case 'load':
      return loadChecked(machine, pointerOf(machine, operation[2]), scalarOf(operation[1]), operation[3] ?? NOWHERE);
    case 'store': {
      const value = evaluate(machine, operation[3]);
      return storeChecked(machine, pointerOf(machine, operation[2]), scalarOf(operation[1]), value, operation[4]);
    }
    case 'update':
      return update(machine, operation);
    case 'current':
      return machine.frame.current;
    case 'member': {
      const pointer = pointerOf(machine, operation[1]);
      if (pointer.object?.kind === 'heap') pointer.object.holdsRecords = true;
      const { object, offset, extent, trace } = moved(machine, pointer, shifted(pointer.offset, BigInt(operation[2])));
      return pointerTo(object, offset, UNITY, extent, trace);
    }
    case 'base': {
      const pointer = pointerOf(machine, operation[1]);
      return pointer.object ? withOffset(pointer, shifted(pointer.offset, BigInt(operation[2]))) : pointer;
    }
    case 'class':
      return classAddress(machine, operation[1]);
    case 'within': {
      const [position, length] = [evaluate(machine, operation[1]), evaluate(machine, operation[2])];
      if (position.kind === 'integer' && length.kind === 'integer')
        checkWithin(machine, position, length, operation[3]);
      return position;
    }
    case 'index':
      return index(machine, operation);
    case 'array':
    case 'whole': {
      const { object, offset, validity, trace } = pointerOf(machine, operation[1]);
      const start = offset.offset;
      const extent =
        operation[0] === 'array' && !offset.unknown
          ? { start, end: start + BigInt(operation[2]), name: operation[3] }
          : undefined;
      return pointerTo(object, offset, validity, extent, trace);
    }
    case 'arithmetic': {
      const [a, b] = [evaluate(machine, operation[3]), evaluate(machine, operation[4])];
      return arithmetic(machine, scalarOf(operation[1]), operation[2], a, b, operation[5] ?? NOWHERE);
    }
    case 'convert': {
      const value = evaluate(machine, operation[2]);
      if (value.kind === 'real') checkTruncation(machine, value, scalarOf(operation[1]), operation[3] ?? NOWHERE);
      return converted(machine.state, value, scalarOf(operation[1]));
    }
    case 'needs': {
      const value = evaluate(machine, operation[2]);
      checkNeed(machine, operation, value);
      return value;
    }
    case 'compare':
    case 'not':
    case 'and':
    case 'or':
      return either(machine, split(machine, operation, NOWHERE), truthValue);
    case 'choose':
      return either(machine, choose(machine, operation[1], operation[4], true), (holds) =>
        evaluate(machine, operation[holds ? 2 : 3]),
      );
    case 'call':
      return call(machine, operation);
    case 'dispatch':
      return dispatch(machine, operation);
    case 'library':
      return callLibrary(machine, scalarOf(operation[1]), operation[2], evaluateAll(machine, operation, 3));
    case 'unknown':
      return runUnseen(machine, scalarOf(operation[1]), operation[2], evaluateAll(machine, operation, 3));
    case 'sequence':
      return evaluateAll(machine, operation, 1).at(-1) ?? NOUGHT;
    case 'block':
      run(machine, operation[1]);
      return evaluate(machine, operation[2]);
    case 'global':
      return globalAddress(machine, operation[1]);
    case 'function':
      return functionAddress(machine, operation[1]);
    case 'closure':
      return closure(machine, operation[1], evaluateAll(machine, operation, 2));
    case 'string':
      return stringAddress(machine, operation);
    case 'null':
      return NULL;
    case 'integer':
      return constant(BigInt(operation[1]));
    case 'real':
      return real(Number(operation[1]));
    case 'difference':
      return difference(machine, operation);
    case 'copy':
      return copy(machine, operation);
    case 'fill': {
      const pointer = pointerOf(machine, operation[1]);
      const { object } = pointer;
      const trace = object?.trace && operation[3] === 'unset' ? machine.again(object.trace) : object?.trace;
      fill(machine.state, pointer, operation[2], contentOf(operation[3], trace));
      return pointer;
    }
    case 'forget': {
      const pointer = pointerOf(machine, operation[1]);
      loseTrack(machine.state, pointer, operation[2]);
      return pointer;
    }
    case 'table':
      return table(machine, operation);
    case 'allocate': {
      const count = evaluate(machine, operation[1]);
      const size = count.kind === 'integer' ? scaled(count, BigInt(operation[2])) : undefined;
      mayThrow(machine);
      return allocate(machine, size, operation[3], operation[4], operation[5]);
    }
  }
}

/** The operands of an operation, which start at `first`. */
export function evaluateAll(machine: Machine, operation: readonly unknown[], first: number): Value[] {
  const values: Value[] = [];
  for (let i = first; i < operation.length; i++) values.push(evaluate(machine, operation[i] as Operation));
  return values;
}

export function contentOf(filling: Filling, trace: Trace | undefined): Content | undefined {
  if (filling === 'unknown') return undefined;
  return filling === 'tooLarge'
    ? TOO_LARGE
    : filling === 'zero'
      ? { kind: 'bytes', byte: 0, trace }
      : { kind: 'unset', trace };
}

function pointerOf(machine: Machine, operation: Operation): Pointer {
  const value = evaluate(machine, operation);
  return value.kind === 'pointer' ? value : machine.world.foreignPointer();
}

/** Code that is not followed runs with the values. */
export function runUnseen(machine: Machine, result: Scalar, reach: Reach, values: readonly Value[]): Value {
  const { state, world } = machine;
  if (reach !== 'reads') for (const value of values) state.escape(value);
  if (reach === 'changes') {
    state.clobber();
    state.followsUnseenCall = true;
  }
  mayThrow(machine);
  const value = values.length > 0 ? world.any(result) : world.input(result);
  // A test of the result may be a test of what the code was given.
  if (value.kind === 'integer' && value.unknown && values.length > 0)
    value.unknown.operands = values.filter((each) => each.kind === 'integer');
  return value;
}

function either(machine: Machine, [whenTrue, whenFalse]: Outcomes, valueWhen: (holds: boolean) => Value): Value {
  machine.state = whenTrue.isDead ? whenFalse : whenTrue;
  const first = valueWhen(!whenTrue.isDead);
  if (whenTrue.isDead || whenFalse.isDead) return first;
  const afterFirst = machine.state;
  machine.state = whenFalse;
  const second = valueWhen(false);
  if (afterFirst.isDead) return second;
  if (machine.state.isDead) {
    machine.state = afterFirst;
    return first;
  }
  const merge = new Merge(afterFirst, machine.state);
  machine.state = merge.state;
  return merge.values(first, second);
}

/** Hardware and interrupts act at any time, and an access to something `volatile` is where the code lets them. */
function isOutside({ object }: Pointer, type: Scalar): boolean {
  return type.isVolatile && (object?.isShared ?? true);
}

/** The bytes of a struct include its padding, which nothing sets. */
function mayBePadding({ object, extent }: Pointer, type: Scalar, place: string | undefined): boolean {
  return type.size === 1 && object?.holdsRecords === true && !extent && !/(\.|->)\w+$/.test(place ?? '');
}

function loadChecked(machine: Machine, pointer: Pointer, type: Scalar, at: PlaceIndex): Value {
  if (!checkAccess(machine, pointer, type.size, at, true)) return machine.world.any(type);
  if (isOutside(pointer, type)) {
    machine.state.clobber();
    return machine.world.input(type);
  }
  if (at >= 0 && !mayBePadding(pointer, type, machine.frame.code.places[at]?.[1]))
    checkSet(machine, pointer, type.size, at, type.skip);
  return load(machine.state, pointer, type);
}

function storeChecked(machine: Machine, pointer: Pointer, type: Scalar, given: Value, at: PlaceIndex): Value {
  const { state } = machine;
  const fits = given.kind === type.kind && type.bits === type.size * 8 && Number.isInteger(type.size);
  const name = machine.frame.code.places[at]?.[1] || (pointer.object?.name ?? '');
  const value = machine.traced(fits ? given : converted(state, given, type), 'set', at, name);
  if (!checkAccess(machine, pointer, type.size, at)) return value;
  if (!isOutside(pointer, type)) store(state, pointer, type, value);
  else {
    state.escape(value);
    state.clobber();
  }
  return value;
}

function update(machine: Machine, [, code, address, operation, at, givesOld]: Of<'update'>): Value {
  const { frame } = machine;
  const type = scalarOf(code);
  const pointer = pointerOf(machine, address);
  const outer = frame.current;
  const old = (frame.current = loadChecked(machine, pointer, type, at));
  const result = evaluate(machine, operation);
  frame.current = outer;
  const stored = storeChecked(machine, pointer, type, result, at);
  return givesOld ? old : stored;
}

/** Further from null than this, an address is taken to be one of the hardware's. */
const NULL_PAGE = 4096n;

/** What is worked out from a null pointer is not null, but it is no better to go through. */
function moved({ world }: Machine, pointer: Pointer, offset: Integer): Pointer {
  if (pointer.object) return withOffset(pointer, offset);
  const result = world.foreignPointer();
  const isNear = !offset.unknown && offset.offset < NULL_PAGE && offset.offset > -NULL_PAGE;
  if (result.object && pointer.trace && isNear) result.object.nullBase = pointer;
  return result;
}

/** An unsigned count as wide as a pointer may stand for a negative one. */
function signedCount({ frame }: Machine, count: Integer): Integer {
  return count.unknown || !frame.fn?.code
    ? count
    : constant(BigInt.asIntN(frame.fn.code.pointerBits, count.offset), count.trace);
}

function index(machine: Machine, [, base, subscript, stride, indexing, at, length]: Of<'index'>): Pointer {
  const pointer = pointerOf(machine, base);
  const given = evaluate(machine, subscript);
  const { state, world } = machine;
  const count = given.kind === 'integer' ? settled(state, given) : (world.any(scalarOf('s64')) as Integer);
  world.hasOpenNeeds ||= count.unknown !== undefined || pointer.object?.kind === 'foreign';
  if (
    length !== undefined &&
    !checkIndex(machine, pointer, count, length, indexing === 'address', at) &&
    !count.unknown
  )
    return world.foreignPointer();
  const bytes = scaled(signedCount(machine, count), BigInt(stride));
  if (!bytes.unknown && bytes.offset === 0n) return pointer;
  if (!pointer.object && !bytes.unknown && indexing !== 'access' && indexing !== 'address')
    fault(machine, at, { kind: 'nullMove' }, weakened(plainly(pointer.trace)));
  const result = moved(machine, pointer, plus(state, pointer.offset, bytes));
  if (indexing === 'move') checkMove(machine, pointer, result, at);
  return result;
}

function difference(machine: Machine, [, code, left, right, stride]: Of<'difference'>): Value {
  const [a, b] = [pointerOf(machine, left), pointerOf(machine, right)];
  const bytes = a.object && a.object === b.object ? added(a.offset, b.offset, -1n) : undefined;
  const type = scalarOf(code);
  if (bytes) return arithmetic(machine, type, '/', bytes, constant(BigInt(stride)), NOWHERE);
  const value = machine.world.any(type);
  // Two pointers that are some way apart are both in an array.
  if (value.kind === 'integer' && value.unknown)
    Object.assign(value.unknown, { operands: [a.validity, b.validity], isZeroWithOperands: true });
  return value;
}

function copy(machine: Machine, [, target, source, size, toAt, fromAt]: Of<'copy'>): Pointer {
  const from = pointerOf(machine, source);
  const to = pointerOf(machine, target);
  const isInside = checkAccess(machine, from, size, fromAt);
  if (isInside && fromAt >= 0 && isBlank(machine.state, from, size)) checkSet(machine, from, size, fromAt);
  const segments = isInside ? read(machine.state, from, size) : [];
  if (size === 0 || !checkAccess(machine, to, size, toAt)) return to;
  write(machine.state, to, size, segments);
  // A result is built in its final place, so what has kept its address leads to the copy.
  const { object } = from;
  const leadsBack = ({ content }: Segment): boolean => (valueIn(content) as Pointer | undefined)?.object === object;
  if (object?.kind === 'local' && !object.name && (object.isShared || segments.some(leadsBack))) {
    machine.state.escape(to);
    forget(machine.state, to, size);
  }
  return to;
}

function table(machine: Machine, [, code, address, numbers, at]: Of<'table'>): Pointer {
  const pointer = pointerOf(machine, address);
  const type = scalarOf(code);
  const trace = machine.trace('set', at, pointer.object?.name);
  const segments = numbers.map((number, i): Segment => ({
    start: i * type.size,
    end: (i + 1) * type.size,
    content: { kind: 'scalar', type, value: constant(BigInt(number), trace) },
  }));
  machine.world.work += numbers.length >>> 2;
  write(machine.state, pointer, numbers.length * type.size, segments);
  return pointer;
}
