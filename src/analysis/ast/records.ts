/** Facts of classes and their hierarchies. */
import type { FieldDecl, FunctionDecl, RecordDecl, SpecialMember } from '../../model/declarations.js';
import { groupBy } from '../../model/group-by.js';
import type { Type } from '../../model/types.js';
import { memoize } from '../../model/memoize.js';
import { isInProject } from './tree.js';

/** The class that a base specifier's type names; for `Base<T>` in a template, the template itself. */
export function baseRecord(type: Type): RecordDecl | undefined {
  if (type.kind !== 'record' && type.kind !== 'dependent') return undefined;
  return type.declaration?.kind === 'record' ? type.declaration : undefined;
}

/** Direct and indirect bases, each once. */
export const ancestors = memoize((record: RecordDecl): ReadonlySet<RecordDecl> => {
  // A set's iteration visits what is added meanwhile, and a template that derives from itself ends.
  const found = new Set([record.entity]);
  for (const { bases } of found) {
    for (const base of bases) {
      const declaration = baseRecord(base.type);
      if (declaration) found.add(declaration);
    }
  }
  found.delete(record.entity);
  return found;
});

/** The class itself, and then those. */
export const withAncestors = memoize((record: RecordDecl): readonly RecordDecl[] => [record, ...ancestors(record)]);

export function derivesFrom(derived: RecordDecl, base: RecordDecl): boolean {
  return ancestors(derived).has(base.entity);
}

/** The base is given a class derived from it as a template argument (CRTP), so it can reach that class. */
export function isTemplatedOnDerived(base: RecordDecl, derived: RecordDecl): boolean {
  const given = base.type.kind === 'record' ? base.type.templateArguments : [];
  return given.some((type) => {
    const argument = type && baseRecord(type);
    return argument !== undefined && (argument === derived || ancestors(argument).has(base));
  });
}

/** It declares or inherits a virtual function. */
export function isPolymorphic(record: RecordDecl): boolean {
  return withAncestors(record).some(({ methods }) => methods.some((method) => method.isVirtual));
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

/** A base class outside the project lays down its signature. */
export function overridesForeign(method: FunctionDecl): boolean {
  return [...overridden(method)].some((base) => !isInProject(base));
}

/** The class has a base, at any depth, that is not known until a template is instantiated. */
export function hasDependentBase(record: RecordDecl): boolean {
  return withAncestors(record).some(({ bases }) => bases.some(({ type }) => type.isDependent));
}

/** It declares a virtual destructor, or has one because a base does. */
export function hasVirtualDestructor(record: RecordDecl): boolean {
  return withAncestors(record).some((each) => destructorOf(each)?.isVirtual);
}

/** An object of the class has a data member, of its own or of a base. */
export function holdsData(record: RecordDecl): boolean {
  return withAncestors(record).some(({ fields }) => fields.length > 0);
}

/** The data members in order, with those of anonymous structs and unions in their places. */
export function flattenedFields(record: RecordDecl): readonly FieldDecl[] {
  return record.entity.children.flatMap((child) => {
    if (child.kind === 'record' && child.isAnonymous) return flattenedFields(child);
    return child.kind === 'field' && child.name !== '' ? child : [];
  });
}

/** This is the declaration inside the class, which alone can say `explicit`, `virtual` or `override`. */
export function isDeclaredInClass(method: FunctionDecl): boolean {
  return method.parent?.kind === 'record';
}

/** The declaration inside the class of a member function that may be defined outside it. */
export function declarationInClass(method: FunctionDecl): FunctionDecl {
  if (isDeclaredInClass(method)) return method;
  return method.record?.methods.find((each) => each.name === method.name && each.entity === method.entity) ?? method;
}

/** What is written in the code for a function or class that the compiler made from a template; else itself. */
export function asDeclared<Templatable extends FunctionDecl | RecordDecl>(declaration: Templatable): Templatable {
  let written = declaration;
  while (written.isInstantiated && written.pattern && written.pattern !== written)
    written = written.pattern as Templatable;
  return written;
}

export function haveSameParameters({ type: a }: FunctionDecl, { type: b }: FunctionDecl): boolean {
  if (a.kind !== 'function' || b.kind !== 'function' || a.isVariadic !== b.isVariadic) return false;
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every((type, i) => type.identity === b.parameters[i]?.identity)
  );
}

const overloadsIn = memoize((record: RecordDecl) => groupBy(record.methods, ({ name }) => name));

/** The member functions of one name that the class itself declares. */
export function methodsNamed(record: RecordDecl, name: string): readonly FunctionDecl[] {
  return overloadsIn(record).get(name) ?? [];
}

/** The class brings a base's members of this name into its own scope with `using`. */
export function importsName(record: RecordDecl, name: string): boolean {
  return asDeclared(record).children.some((child) => child.kind === 'using' && child.name === name);
}

/** Making one with no initialiser runs no code of the programmer's. */
export function isPlain(record: RecordDecl): boolean {
  return withAncestors(record).every((each) =>
    constructorsOf(each).every((constructor) => constructor.isDefaulted || constructor.isDeleted),
  );
}
