/** Making the objects of an execution. */
import type { Id } from '../ast/ids.js';
import type { Filling, Local, Operation, PlaceIndex, VirtualTable } from '../summaries/code.js';
import { settled } from './arithmetic.js';
import { contentOf } from './evaluate.js';
import type { Machine } from './machine.js';
import { NOT_ZERO, type Segment } from './segments.js';
import { constant, type Integer, NOUGHT, type Pointer, pointerTo, TRUTHS, UNITY, type Value } from './values.js';

export function localAddress(machine: Machine, index: number): Pointer {
  const { frame, world } = machine;
  const known = frame.locals[index];
  if (known) return known;
  const [name, size, declared, holdsRecords = false] = frame.code.locals[index] as Local;
  const object = world.object(
    'local',
    name,
    size > 0 ? constant(BigInt(size)) : undefined,
    machine.trace('declared', declared, name),
  );
  object.holdsRecords = holdsRecords;
  return (frame.locals[index] = pointerTo(object));
}

function once({ statics }: Machine, key: unknown, make: () => Pointer): Pointer {
  let pointer = statics.get(key);
  if (!pointer) statics.set(key, (pointer = make()));
  return pointer;
}

export function globalAddress(machine: Machine, id: Id): Pointer {
  return once(machine, id, () => pointerTo(machine.environment.global(machine, id)));
}

export function closure({ world }: Machine, id: Id, captures: readonly Value[]): Pointer {
  const object = world.object('literal');
  object.callee = { id, captures };
  return pointerTo(object);
}

export function functionAddress(machine: Machine, id: Id): Pointer {
  // Only a function that some unit defines is sure to be there: a weak one may be null.
  const isDefined = (): boolean => machine.environment.definition(id, machine.frame.file) !== undefined;
  return once(machine, id, () => ({
    ...closure(machine, id, []),
    validity: isDefined() ? UNITY : machine.world.unknown(TRUTHS),
  }));
}

export function classAddress(machine: Machine, table: VirtualTable): Pointer {
  return once(machine, table, () => pointerTo(Object.assign(machine.world.object('literal'), { virtuals: table })));
}

export function stringAddress(
  machine: Machine,
  operation: Extract<Operation, readonly ['string', ...unknown[]]>,
): Pointer {
  return once(machine, operation, () => {
    const [, size, at, text] = operation;
    const name = text ? JSON.stringify(text) : '"…"';
    const object = machine.world.object('literal', name, constant(BigInt(size)), machine.trace('allocated', at, name));
    const bytes = (start: number, end: number, byte: number): Segment => ({
      start,
      end,
      content: { kind: 'bytes', byte, trace: undefined },
    });
    const characters = (): Segment[] => {
      if (text === undefined) return [];
      const listed = text
        ? Array.from({ length: text.length }, (_, i) => bytes(i, i + 1, text.charCodeAt(i) & 255))
        : size > 1
          ? [bytes(0, size - 1, NOT_ZERO)]
          : [];
      const end = text ? text.length : size - 1;
      return end < size ? [...listed, bytes(end, size, 0)] : listed;
    };
    let segments: readonly Segment[] | undefined;
    object.isConstant = true;
    object.initial = () => (segments ??= characters());
    return pointerTo(object);
  });
}

/** A new object on the heap, or a variable-length array. */
export function allocate(
  machine: Machine,
  bytes: Integer | undefined,
  filling: Filling,
  at: PlaceIndex,
  mayFail: boolean,
): Pointer {
  const { state, world } = machine;
  const name = machine.frame.code.places[at]?.[1] ?? '';
  const size = bytes && settled(state, bytes);
  const trace = machine.trace('allocated', at, name, size?.unknown ? undefined : size?.offset, size?.trace);
  const object = world.object('heap', name, size, trace);
  const content = contentOf(filling, trace && machine.again(trace));
  const end = size && !size.unknown ? Number(size.offset) : Infinity;
  state.hold(object, content && end > 0 ? [{ start: 0, end, content }] : []);
  const validity = (object.validity = mayFail ? world.unknown(TRUTHS) : UNITY);
  if (validity.unknown) validity.unknown.source = 'allocation';
  return pointerTo(object, NOUGHT, validity);
}
