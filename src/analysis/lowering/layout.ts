/** How types lie in memory on the target. */
import type { FieldDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression, Subobject } from '../../model/expressions.js';
import { memoize } from '../../model/memoize.js';
import { tokensIn } from '../../model/tokens.js';
import type { RecordType, Type } from '../../model/types.js';
import { libraryName } from '../ast/names.js';
import {
  baseRecord,
  derivesFrom,
  destructorOf,
  hasDependentBase,
  holdsData,
  isPlain,
  isPolymorphic,
  withAncestors,
} from '../ast/records.js';
import { elementOf } from '../ast/types.js';
import type { Filling, ScalarCode } from '../summaries/code.js';

const FAR = /^_*(?:far|huge)(?:$|_|flash)/i;

function integerCode(bits: number, isSigned: boolean, size = bits / 8): ScalarCode {
  return `${isSigned ? 's' : 'u'}${bits}${size === bits / 8 ? '' : `:${size}`}`;
}

/** The bytes that a variable takes. Clang is not shown `__far`, which makes a 16-bit pointer twice as wide. */
export function bytesOf({ type, span }: VariableDecl): number | undefined {
  const isFar = type.kind === 'pointer' && type.size === 2 && tokensIn(span).some(({ text }) => FAR.test(text));
  return isFar ? 4 : type.size;
}

/** The code of a value of the type. */
export const codeOf = memoize((type: Type): ScalarCode => {
  switch (type.kind) {
    case 'integer':
      return integerCode(type.bits, type.isSigned, type.size);
    case 'bool':
      return integerCode(1, false, type.size);
    case 'enum':
      return codeOf(type.declaration.underlying);
    case 'floating':
      return `f${(type.size ?? 0) * 8}`;
    case 'pointer':
    case 'nullptr':
      return `p${(type.size ?? 0) * 8}`;
    default:
      return '';
  }
});

/** The code of an object of the type, which is `field` if that is given. */
export function storedCodeOf(type: Type, field?: FieldDecl): ScalarCode {
  const code = codeOf(type);
  const width = field?.isBitField ? field.bitWidth : undefined;
  const stored = code && width ? `${integerCode(width, code.startsWith('s'))}@${(field?.bitOffset ?? 0) % 8}` : code;
  return stored && (type.isVolatile || type.isAtomic) ? `${stored}v` : stored;
}

export function fieldOf(expression: Expression): FieldDecl | undefined {
  return expression.kind === 'member' && expression.declaration?.kind === 'field' ? expression.declaration : undefined;
}

/** Of its first byte. */
const offsetInRecord = memoize(({ bitOffset }: FieldDecl): number | undefined =>
  bitOffset === undefined ? undefined : Math.floor(bitOffset / 8),
);

/** From the start of the nearest class around it that is not anonymous. */
export function offsetOf(field: FieldDecl): number | undefined {
  const offset = offsetInRecord(field);
  const { record } = field;
  if (offset === undefined || !record.isAnonymous) return offset;
  const around = record.scope?.kind === 'record' ? record.scope.fields : [];
  const holder = around.find(({ type }) => type.kind === 'record' && type.declaration === record.entity);
  const outer = holder && offsetOf(holder);
  return outer === undefined ? undefined : outer + offset;
}

/** The bytes up to the end of its last member. A class that derives from it may use the padding after that. */
export const dataSizeOf = memoize((type: Type): number => {
  const size = type.size ?? 0;
  if (type.kind !== 'record' || type.declaration.isClosure || hasDependentBase(type.declaration)) return size;
  const record = type.declaration;
  if (!holdsData(record) && !isPolymorphic(record)) return 0;
  const last = record.fields.at(-1);
  const offset = last && !type.isPod && !last.isBitField && record.tag !== 'union' ? offsetInRecord(last) : undefined;
  return offset === undefined || last?.type.kind === 'reference' ? size : offset + (last?.type.size ?? size - offset);
});

export function hasVirtualBase(record: RecordDecl): boolean {
  return withAncestors(record).some(({ bases }) => bases.some(({ isVirtual }) => isVirtual));
}

/** A direct base, and where it lies if that is known. */
export interface Base {
  readonly type: Type;
  readonly record: RecordDecl | undefined;
  readonly offset: number | undefined;
}

/**
 * libclang does not tell where bases lie, so they are packed in the order of the Itanium ABI: the first polymorphic
 * one at the start, and then the others. One that does not then fit before the members is taken to lie anywhere.
 */
export const basesOf = memoize((derived: RecordDecl): readonly Base[] => {
  const bases = derived.bases.map(({ type, isVirtual }) => ({ type, isVirtual, record: baseRecord(type) }));
  const primary = bases.find(({ record, isVirtual }) => record && !isVirtual && isPolymorphic(record));
  const [first] = derived.fields;
  const limit = (first && offsetInRecord(first)) ?? derived.type.size ?? 0;
  const offsets = new Map<unknown, number>();
  // Without such a base, the class's own pointer to its virtual functions comes first.
  let end = !primary && isPolymorphic(derived) ? Infinity : 0;
  for (const base of new Set([primary ?? [], bases].flat())) {
    const { type, record, isVirtual } = base;
    if (!record || isVirtual) continue;
    const size = type.size === undefined || hasVirtualBase(record) ? Infinity : dataSizeOf(type);
    const offset = size === 0 ? 0 : end;
    if (offset === 0 || offset + size <= limit) offsets.set(base, offset);
    end = Math.max(end, offset + size);
  }
  return bases.map((base) => ({ type: base.type, record: base.record, offset: offsets.get(base) }));
});

/** Where a direct or indirect base lies, if that is known. */
export function offsetOfBase(derived: RecordDecl, base: RecordDecl): number | undefined {
  if (derived.entity === base.entity) return 0;
  const ways = basesOf(derived).filter(({ record }) => record && (record === base.entity || derivesFrom(record, base)));
  const [way] = ways;
  const inner = way?.record && ways.length === 1 ? offsetOfBase(way.record, base) : undefined;
  return inner === undefined || way?.offset === undefined ? undefined : way.offset + inner;
}

export interface Part {
  readonly offset: number;
  readonly type: Type;
  readonly field?: FieldDecl;
}

/** The part of an aggregate that a way from the whole leads to. */
export function partAt(whole: Type, way: readonly Subobject[]): Part | undefined {
  let part: Part = { offset: 0, type: whole };
  for (const step of way) {
    const { offset, type } = part;
    if (typeof step === 'number') {
      if (type.kind !== 'array' || type.element.size === undefined) return undefined;
      part = { offset: offset + step * type.element.size, type: type.element };
    } else {
      const within = step.kind === 'field' ? offsetInRecord(step) : undefined;
      if (within === undefined || step.kind !== 'field') return undefined;
      part = { offset: offset + within, type: step.type, field: step };
    }
  }
  return part;
}

/** No constructor or default member initialiser gives any part of it a value. */
export const isInert = memoize((record: RecordDecl): boolean => {
  const isInertField = ({ initializer, type }: FieldDecl): boolean => !initializer && startsAs(type, 'zero') === 'zero';
  return isPlain(record) && withAncestors(record).every(({ fields }) => fields.every(isInertField));
});

/** What an object of the type holds where the language gives it `filling`, before any constructor has run. */
export function startsAs(type: Type, filling: Filling): Filling {
  const element = elementOf(type);
  if (element.kind === 'record') return isInert(element.declaration) ? filling : 'unknown';
  return codeOf(element) ? filling : 'unknown';
}

const hasDestructor = memoize(
  (record: RecordDecl): boolean =>
    record.nameSpan.file.origin !== 'system' &&
    withAncestors(record).some(
      (each) => destructorOf(each)?.isDefaulted === false || each.fields.some(({ type }) => runsDestructor(type)),
    ),
);

/** What a `unique_ptr` owns may be of a derived class, or of one that owns its like in turn. */
function ownsObject({ declaration, templateArguments: [owned] }: RecordType): boolean {
  const element = owned && elementOf(owned);
  return libraryName(declaration) === 'unique_ptr' && element?.kind === 'record' && !element.isPod;
}

/** The end of its life runs code that is not the library's. */
export function runsDestructor(type: Type): boolean {
  const element = elementOf(type);
  return element.kind === 'record' && !element.isPod && (hasDestructor(element.declaration) || ownsObject(element));
}

/** A last member such as `data[1]` stands for an array of any length. */
export function isOpenEnded(field: FieldDecl): boolean {
  const { type, record } = field;
  return type.kind === 'array' && (type.length ?? 0) <= 1 && (record.fields.at(-1) === field || record.tag === 'union');
}
