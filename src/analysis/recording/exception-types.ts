/** Which handlers catch which exceptions, as keys that compare across units. */
import type { RecordDecl } from '../../model/declarations.js';
import type { Type } from '../../model/types.js';
import { baseRecord } from '../ast/records.js';
import { isStandard } from '../library/table.js';
import { withoutReference } from '../ast/types.js';
import { idOf } from '../ast/ids.js';

function classKey(record: RecordDecl): string {
  return isStandard(record) && !record.pattern ? record.qualifiedName : idOf(record);
}

/** The key of a handler that is declared with this type. */
export function handlerKey(declared: Type): string {
  const type = withoutReference(declared);
  if (type.kind === 'record') return classKey(type.declaration);
  if (type.kind === 'enum') return idOf(type.declaration);
  if (type.kind === 'integer' || type.kind === 'floating') return type.name;
  if (type.kind !== 'pointer' && type.kind !== 'array') return type.kind;
  const pointee = type.kind === 'pointer' ? type.pointee : type.element;
  return `${pointee.isConst ? 'const ' : ''}${handlerKey(pointee)}*`;
}

/** The keys of all handlers that catch an exception of this type, its own first. */
export function catchingKeys(type: Type): readonly string[] {
  if (type.kind === 'record') return withPublicBases(type.declaration).map(classKey);
  if (type.kind !== 'pointer' && type.kind !== 'array') return [handlerKey(type)];
  const pointee = type.kind === 'pointer' ? type.pointee : type.element;
  const targets = [...(pointee.kind === 'record' ? catchingKeys(pointee) : [handlerKey(pointee)]), 'void'];
  return targets.flatMap((key) => (pointee.isConst ? [`const ${key}*`] : [`${key}*`, `const ${key}*`]));
}

function withPublicBases(record: RecordDecl): readonly RecordDecl[] {
  const found = new Set([record]);
  for (const { bases } of found) {
    for (const { access, type } of bases) {
      const base = access === 'public' && baseRecord(type);
      if (base) found.add(base);
    }
  }
  return [...found];
}
