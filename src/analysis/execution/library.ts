/** What calls of the library's string, memory and allocation functions need and give. */
import { between, highest, includes, lowest, smaller } from '../domains/range.js';
import { type LibraryCall, NOWHERE, type PlaceIndex } from '../summaries/code.js';
import { settled } from './arithmetic.js';
import { fault, weakened } from './faults.js';
import type { Machine } from './machine.js';
import { fill, forget, read, write } from './memory.js';
import { checkNotNull, checkSet, overrunOf, readsNeighbours } from './needs.js';
import { allocate } from './objects.js';
import { type Content, indexAfter } from './segments.js';
import type { State } from './state.js';
import {
  constant,
  type Integer,
  isSame,
  type MemoryObject,
  older,
  type Pointer,
  type Scalar,
  scaled,
  shifted,
  UNITY,
  type Value,
  withOffset,
} from './values.js';

/** How many characters are known to come before a string's null, and whether that comes next. */
interface Length {
  readonly least: number;
  readonly isExact: boolean;
}

function isZeroByte(state: State, content: Content, size: number): boolean | undefined {
  if (content.kind === 'bytes') return content.byte === 0;
  if (content.kind !== 'scalar' || content.value.kind !== 'integer') return undefined;
  if (state.exact(content.value) === 0n) return true;
  return size === 1 && !includes(state.rangeOf(content.value), 0n) ? false : undefined;
}

function lengthOf(state: State, { object, offset }: Pointer): Length {
  const exact = state.exact(offset);
  if (!object || exact === undefined) return { least: 0, isExact: false };
  const segments = state.contentsOf(object);
  const start = Number(exact);
  let end = start;
  for (const segment of segments.slice(indexAfter(segments, start))) {
    const isZero = segment.start > end ? undefined : isZeroByte(state, segment.content, segment.end - segment.start);
    if (isZero !== false) return { least: end - start, isExact: isZero === true };
    end = segment.end;
  }
  return { least: end - start, isExact: false };
}

function versionOf(state: State, object: MemoryObject): unknown[] {
  return [state.holding(object), object.isShared && state.aliasedAt];
}

function measuredLength(state: State, { object, offset }: Pointer): Integer | undefined {
  const measured = object?.measured;
  const isCurrent = measured && versionOf(state, object).every((part, i) => part === measured.version[i]);
  return isCurrent && isSame(measured.offset, offset) ? measured.length : undefined;
}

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
    this.size = product && { ...product, trace: older(a?.trace, b.trace) };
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
      if (at !== NOWHERE && values[i]?.kind === 'pointer') this.check(role, this.pointer(i), at);
    const value = call.operation && this.operate(result);
    if (value) return value;
    for (const [i, [role]] of call.roles.entries()) {
      if (role === 'target' || role === 'limited') forget(this.state, this.pointer(i), this.bytes);
      else if (role === 'output') forget(this.state, this.pointer(i));
    }
    // The result may lead into an argument.
    if (result.kind === 'pointer') for (const argument of values) this.state.escape(argument);
    return machine.world.any(result);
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
        return this.reallocate(first);
      case 'release':
        if (first.object?.kind === 'heap') state.hold(first.object, []);
        return undefined;
      case 'duplicate': {
        const { least, isExact } = lengthOf(state, first);
        const copy = allocate(machine, isExact ? constant(BigInt(least + 1)) : undefined, 'unknown', call.at, true);
        if (isExact) write(state, copy, least + 1, read(state, first, least + 1));
        return copy;
      }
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
        return this.putString(first, 0, second);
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
        if (isExact && this.isSizeKnown) fill(state, first, this.bytes, { kind: 'bytes', byte: 0, trace: undefined });
        else forget(state, first, this.bytes);
        if (copied > 0) write(state, first, copied, segments);
        return first;
      }
      case 'print': {
        const strings = values.flatMap((value, i) =>
          call.roles[i]?.[0] === 'string' && value.kind === 'pointer' ? lengthOf(state, value).least : [],
        );
        this.fits(first, constant(BigInt(strings.reduce((sum, each) => sum + each, (call.printed ?? 0) + 1))));
        return undefined;
      }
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
      fill(state, advanced(start, count), 1, { kind: 'bytes', byte: 0, trace: undefined });
    }
    return target;
  }

  private reallocate(old: Pointer): Pointer {
    const { state, machine } = this;
    const oldSize = old.object ? old.object.size : constant(0n);
    const kept =
      oldSize && !oldSize.unknown && this.isSizeKnown ? Math.min(Number(oldSize.offset), this.bytes) : undefined;
    const pointer = allocate(machine, this.size, kept === undefined ? 'unknown' : 'unset', this.call.at, true);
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
