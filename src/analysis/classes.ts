/** Facts of classes and their hierarchies. */
import type { FunctionDecl, RecordDecl, SpecialMember } from '../model/declarations.js';
import type { Type } from '../model/types.js';

/** The class that a base specifier's type names; for `Base<T>` in a template, the template itself. */
export function baseRecord(type: Type): RecordDecl | undefined {
  if (type.kind !== 'record' && type.kind !== 'dependent') return undefined;
  return type.declaration?.kind === 'record' ? type.declaration : undefined;
}

const knownAncestors = new WeakMap<RecordDecl, ReadonlySet<RecordDecl>>();

/** Direct and indirect bases, each once. */
export function ancestors(record: RecordDecl): ReadonlySet<RecordDecl> {
  const known = knownAncestors.get(record);
  if (known) return known;
  // A set's iteration visits what is added meanwhile, and a template that derives from itself ends.
  const found = new Set([record.entity]);
  for (const { bases } of found) {
    for (const base of bases) {
      const declaration = baseRecord(base.type);
      if (declaration) found.add(declaration);
    }
  }
  found.delete(record.entity);
  knownAncestors.set(record, found);
  return found;
}

export function derivesFrom(derived: RecordDecl, base: RecordDecl): boolean {
  return ancestors(derived).has(base.entity);
}

/** It declares or inherits a virtual function. */
export function isPolymorphic(record: RecordDecl): boolean {
  return [record, ...ancestors(record)].some(({ methods }) => methods.some((method) => method.isVirtual));
}

/** The destructor, if the class declares one. */
export function destructorOf(record: RecordDecl): FunctionDecl | undefined {
  return record.methods.find((method) => method.role === 'destructor');
}

export function constructorsOf(record: RecordDecl): readonly FunctionDecl[] {
  return record.methods.filter((method) => method.role === 'constructor');
}

/** The special member, if the class declares it; it may be deleted or defaulted. */
export function specialMember(record: RecordDecl, special: SpecialMember): FunctionDecl | undefined {
  return record.methods.find((method) => method.special === special);
}

/** Every function that `method` overrides, directly or not. */
export function overridden(method: FunctionDecl): ReadonlySet<FunctionDecl> {
  const found = new Set(method.overrides);
  for (const base of found) for (const further of base.overrides) found.add(further);
  return found;
}
