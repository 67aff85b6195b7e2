/** What calls of the library's string, memory and allocation functions need and give. */
import { between, highest, HUGE, includes, lowest, smaller } from '../domains/range.js';
import { type Filling, type LibraryCall, NOWHERE, type PlaceIndex } from '../summaries/code.js';
import { settled } from './arithmetic.js';
import { fault, weakened } from './faults.js';
import type { Machine } from './machine.js';
import { fill, forget, read, write } from './memory.js';
import { checkNotNull, checkSet, overrunOf, readsNeighbours } from './needs.js';
import { allocate } from './objects.js';
import { type Content, NOT_ZERO } from './segments.js';
import type { State } from './state.js';
import { lengthOf, measuredLength, printedLength, textOf, versionOf } from './strings.js';
import {
  constant,
  type Integer,
  NOUGHT,
  NULL,
  older,
  type Pointer,
  real,
  type Scalar,
  scaled,
  shifted,
  UNITY,
  type Value,
  withOffset,
} from './values.js';

const TERMINATOR: Content = { kind: 'bytes', byte: 0, trace: undefined };

/** Those whose results are the same on every target. */
const MATHEMATICS: Readonly<Record<string, (x: number, y: number) => number>> = {
  abs: Math.abs,
  fabs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  sqrt: Math.sqrt,
  pow: (x, y) => (Number.isSafeInteger(x ** y) ? x ** y : NaN),
};

function advanced(pointer: Pointer, bytes: number): Pointer {
  return withOffset(pointer, shifted(pointer.offset, BigInt(bytes)));
}

class Invocation {
  /** The product of the sizes. */
  private readonly size: Integer | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly call: LibraryCall,
    private readonly values: readonly Value[],
  ) {
    const factors = values.filter(
      (value, i): value is Integer => value.kind === 'integer' && call.roles[i]?.[0] === 'size',
    );
    const [a, b = UNITY] = factors.map((factor) => settled(machine.state, factor));
    const product = a && (!b.unknown ? scaled(a, b.offset) : a.unknown ? undefined : scaled(b, a.offset));
    this.size = product && { ...scaled(product, BigInt(call.unit ?? 1)), trace: older(a?.trace, b.trace) };
  }

  private get state(): State {
    return this.machine.state;
  }

  /** The size, if it is one number; else the most that it can be. */
  private get bytes(): number {
    return this.size ? Number(highest(this.state.rangeOf(this.size))) : Infinity;
  }

  private get isSizeKnown(): boolean {
    return this.size !== undefined && !this.size.unknown;
  }

  private pointer(index: number): Pointer {
    const value = this.values[index];
    return value?.kind === 'pointer' ? value : this.machine.world.foreignPointer();
  }

  run(result: Scalar): Value {
    const { machine, call, values } = this;
    for (const [i, [role, at]] of call.roles.entries())
      if (at !== NOWHERE && role !== 'optional' && values[i]?.kind === 'pointer') this.check(role, this.pointer(i), at);
    const value = call.operation && this.operate(result);
    if (value) return value;
    for (const [i, [role]] of call.roles.entries()) {
      if (role === 'target' || role === 'limited') forget(this.state, this.pointer(i), this.bytes);
      else if (role === 'output' || (role === 'optional' && this.pointer(i).object))
        forget(this.state, this.pointer(i));
    }
    // The result, or an end pointer, may lead into an argument.
    if (result.kind === 'pointer' || call.roles.some(([role]) => role === 'optional'))
      for (const argument of values) this.state.escape(argument);
    return call.roles.length > 0 ? machine.world.any(result) : machine.world.input(result);
  }

  private check(role: LibraryCall['roles'][number][0], pointer: Pointer, at: PlaceIndex): void {
    const { machine, size, state } = this;
    const callee = this.call.name;
    const hasSize = this.call.roles.some(([each]) => each === 'size');
    const isUsed =
      !hasSize || role === 'stream' || role === 'string' || (size !== undefined && lowest(state.rangeOf(size)) > 0n);
    if (isUsed) checkNotNull(machine, pointer, at, { kind: 'argument', callee });
    if (role === 'source' || role === 'target' || role === 'limited') {
      const isHarmless = role === 'source' ? size && readsNeighbours(machine, pointer, size) : callee === 'snprintf';
      if (size && this.fits(pointer, size, isHarmless) && role === 'source' && isUsed)
        checkSet(machine, pointer, this.bytes, at, 0, callee);
    } else if (role !== 'stream' && role !== 'output' && isUsed) this.checkString(pointer, at, role === 'string');
  }

  /** Gives false if so many bytes are shown not to fit. That may be harmless: a size that is only a limit need not be reached. */
  private fits(pointer: Pointer, length: Integer, isHarmless = false): boolean {
    const overrun = overrunOf(this.machine, pointer, length, 1n);
    if (!overrun) return true;
    const { evidence, ...where } = overrun;
    fault(
      this.machine,
      this.call.at,
      { kind: 'size', callee: this.call.name, ...where },
      isHarmless ? weakened(evidence) : evidence,
      pointer.object?.trace,
    );
    return false;
  }

  private checkString(pointer: Pointer, at: PlaceIndex, isWhole: boolean): void {
    const { machine } = this;
    const callee = this.call.name;
    const { least, isExact } = isWhole ? lengthOf(this.state, pointer) : { least: 0, isExact: false };
    if (least === 0 && !this.fits(pointer, UNITY)) return;
    if (isExact) return;
    const overrun = least > 0 ? overrunOf(machine, pointer, constant(BigInt(least + 1)), 0n) : undefined;
    if (overrun)
      fault(
        machine,
        this.call.at,
        { kind: 'unterminated', object: overrun.object, callee },
        overrun.evidence,
        pointer.object?.trace,
      );
    else checkSet(machine, advanced(pointer, least), 1, at, 0, callee);
  }

  private operate(result: Scalar): Value | undefined {
    const { machine, state, call, size, values } = this;
    const [first, second] = [this.pointer(0), this.pointer(1)];
    switch (call.operation) {
      case 'allocate':
      case 'allocateZeroed':
        return allocate(
          machine,
          size,
          call.operation === 'allocate' ? 'unset' : 'zero',
          call.at,
          call.name !== 'alloca',
        );
      case 'reallocate':
        return this.reallocate(first, 'unset', true);
      case 'resize':
        return this.reallocate(first, 'unknown', false);
      case 'release':
        if (first.object?.kind === 'heap') state.hold(first.object, []);
        return undefined;
      case 'duplicate':
        return this.duplicate(first);
      case 'copy': {
        const segments = read(state, second, this.bytes);
        if (this.isSizeKnown && this.bytes > 0) write(state, first, this.bytes, segments);
        else {
          state.escapeAll(segments);
          forget(state, first, this.bytes);
        }
        return first;
      }
      case 'set': {
        const byte = values[1]?.kind === 'integer' ? state.exact(values[1]) : undefined;
        const trace = machine.trace('set', call.at, first.extent?.name ?? first.object?.name);
        if (byte === undefined || !this.isSizeKnown) forget(state, first, this.bytes);
        else fill(state, first, this.bytes, { kind: 'bytes', byte: Number(byte & 255n), trace });
        return first;
      }
      case 'copyString':
        this.putString(first, 0, second);
        return call.name === 'stpcpy' ? this.somewhereIn(first) : first;
      case 'append':
      case 'appendLimited': {
        const { least, isExact } = lengthOf(state, first);
        const most = values[2]?.kind === 'integer' ? state.exact(values[2]) : undefined;
        if (isExact && (call.operation === 'append' || most !== undefined))
          return this.putString(first, least, second, Number(most ?? Infinity));
        forget(state, advanced(first, least));
        return first;
      }
      case 'copyPadded': {
        const { least, isExact } = lengthOf(state, second);
        const copied = this.isSizeKnown ? Math.min(least, this.bytes) : 0;
        const segments = read(state, second, copied);
        if (isExact && this.isSizeKnown) fill(state, first, this.bytes, TERMINATOR);
        else forget(state, first, this.bytes);
        if (copied > 0) write(state, first, copied, segments);
        return first;
      }
      case 'print':
        return this.print(first, result);
      case 'find':
      case 'findLast':
        return this.find(first);
      case 'compare': {
        const [a, b] = [textOf(state, first), textOf(state, second)];
        if (a === undefined || b === undefined) return undefined;
        const { limits } = result.domain;
        return a === b
          ? this.given(NOUGHT)
          : machine.world.unknown(a < b ? between(lowest(limits), -1n) : between(1n, highest(limits)));
      }
      case 'parse': {
        const digits = /^-?\d+$/.exec(textOf(state, first) ?? '')?.[0];
        return digits && includes(result.domain.limits, BigInt(digits))
          ? this.given(constant(BigInt(digits), first.trace))
          : undefined;
      }
      case 'calculate':
        return this.calculate(result);
      case 'length': {
        const { least, isExact } = lengthOf(state, first);
        if (isExact)
          return constant(BigInt(least), machine.trace('returned', call.at, call.name, BigInt(least), first.trace));
        const length =
          measuredLength(state, first) ??
          machine.world.unknown(between(BigInt(least), highest(result.domain.limits) / 2n));
        if (first.object)
          first.object.measured = { offset: first.offset, length, version: versionOf(state, first.object) };
        return length;
      }
      case 'random': {
        const value = machine.world.unknown(between(0n, smaller(highest(result.domain.limits), (1n << 31n) - 1n)));
        if (value.unknown)
          Object.assign(value.unknown, {
            takes: 'every',
            made: { trace: machine.trace('random', call.at, call.name), under: state.guesses },
          });
        return value;
      }
      case 'magnitude': {
        const [value] = values;
        if (result.kind === 'real') return this.calculate(result);
        if (value?.kind !== 'integer' || value.unknown)
          return machine.world.unknown(between(0n, highest(result.domain.limits)));
        const magnitude = value.offset < 0n ? -value.offset : value.offset;
        if (includes(result.domain.limits, magnitude)) return constant(magnitude, value.trace);
        return undefined;
      }
      case undefined:
        return undefined;
    }
  }

  /** The result, as one that the call is seen to give. */
  private given(value: Value): Value {
    return this.machine.traced(value, 'returned', this.call.at, this.call.name);
  }

  private somewhereIn(pointer: Pointer): Pointer {
    return withOffset(pointer, this.machine.world.unknown(between(0n, HUGE)));
  }

  private calculate({ kind, bits }: Scalar): Value | undefined {
    const numbers = this.values.map((value) => (value.kind === 'real' ? (value.value ?? NaN) : NaN));
    const [x = NaN, y = NaN] = numbers;
    const number = MATHEMATICS[this.call.name.replace(/f$/, '')]?.(x, y) ?? NaN;
    if (kind !== 'real' || bits > 64 || !Number.isFinite(number) || numbers.some(Number.isNaN)) return undefined;
    return this.given(real(bits === 32 ? Math.fround(number) : number, this.values[0]?.trace));
  }

  private find(string: Pointer): Value | undefined {
    const { state, call } = this;
    const [, wanted] = this.values;
    const code = wanted?.kind === 'integer' ? state.exact(wanted) : undefined;
    const part = code === undefined ? textOf(state, this.pointer(1)) : String.fromCharCode(Number(code & 255n));
    const text = textOf(state, string)?.concat('\0');
    if (part === undefined || text === undefined) return undefined;
    const index = call.operation === 'find' ? text.indexOf(part) : text.lastIndexOf(part);
    return this.given(index < 0 ? NULL : advanced(string, index));
  }

  private print(target: Pointer, result: Scalar): Value | undefined {
    const { state, call, size } = this;
    if (call.format === undefined) return undefined;
    const { least, isExact } = printedLength(state, call.format, this.values.slice(size ? 3 : 2));
    const fits = size ? this.isSizeKnown && least < this.bytes : this.fits(target, constant(BigInt(least + 1)));
    if (!fits || !isExact || result.kind !== 'integer') return undefined;
    fill(state, target, least, { kind: 'bytes', byte: NOT_ZERO, trace: undefined });
    fill(state, advanced(target, least), 1, TERMINATOR);
    return this.given(constant(BigInt(least)));
  }

  private duplicate(string: Pointer): Pointer {
    const { state, machine, call, size } = this;
    const { least, isExact } = lengthOf(state, string);
    const count = Math.min(least, this.bytes);
    const isKnown = (isExact || count === this.bytes) && (!size || this.isSizeKnown);
    const copy = allocate(machine, isKnown ? constant(BigInt(count + 1)) : undefined, 'unknown', call.at, true);
    if (isKnown) this.putString(copy, 0, string, count);
    return copy;
  }

  /** Writes at most `most` characters of a string, and a null, `skip` bytes into the target. */
  private putString(target: Pointer, skip: number, source: Pointer, most = Infinity): Pointer {
    const { state } = this;
    const { least, isExact } = lengthOf(state, source);
    const count = Math.min(least, most);
    const segments = read(state, source, count);
    const start = advanced(target, skip);
    const measured = isExact || most < Infinity ? undefined : measuredLength(state, source);
    const length = measured ? shifted(measured, BigInt(skip + 1)) : constant(BigInt(skip + count + 1), source.trace);
    if (!this.fits(target, length) || !(isExact || count === most)) forget(state, start);
    else {
      if (count > 0) write(state, start, count, segments);
      fill(state, advanced(start, count), 1, TERMINATOR);
    }
    return target;
  }

  private reallocate(old: Pointer, rest: Filling, mayFail: boolean): Pointer {
    const { state, machine } = this;
    const oldSize = old.object ? old.object.size : constant(0n);
    const kept =
      oldSize && !oldSize.unknown && this.isSizeKnown ? Math.min(Number(oldSize.offset), this.bytes) : undefined;
    const pointer = allocate(machine, this.size, kept === undefined ? 'unknown' : rest, this.call.at, mayFail);
    const segments = read(state, old, kept ?? Infinity);
    if (kept) write(state, pointer, kept, segments);
    else state.escapeAll(segments);
    return pointer;
  }
}

export function callLibrary(machine: Machine, result: Scalar, call: LibraryCall, values: readonly Value[]): Value {
  machine.world.hasOpenNeeds ||= call.roles.some(([role]) => role !== 'other');
  return new Invocation(machine, call, values).run(result);
}
