/** Conversions that Clang rejects. They leave nothing in the tree, so their types are read from the error. */
import type { Diagnostic } from '../../model/unit.js';

/** One end of a conversion: an integer, or a pointer to `void`, to a function or to data. */
export interface End {
  readonly kind: 'integer' | 'void' | 'function' | 'data';
  readonly spelling: string;
  /** The type of the integer or of what is addressed, without qualifiers and typedefs. */
  readonly name: string;
}

const TYPE = String.raw`'[^']+'(?: \(aka '[^']+'\))?`;
const FORMS = [
  `^cannot initialize .*? of type (?<to>${TYPE}) with an [lr]value of type (?<from>${TYPE})`,
  `assigning to (?<to>${TYPE}) from (?:incompatible type )?(?<from>${TYPE})`,
  `^static_cast from (?<from>${TYPE}) to (?<to>${TYPE}) is not allowed`,
];
const INTEGER = /^(?:(?:unsigned|signed|char|short|int|long) ?)+$/;
const FUNCTION = /^[^(<]*(?:\(\*\))?\((?![*&])/;
const DATA = /^([^(]+?) ?(?:\*|\[\d*\])$/;

function endOf(quoted: string): End | undefined {
  const [, spelling = '', , canonical = spelling] = quoted.split("'");
  const type = canonical.replace(/\b(?:const|volatile)\b ?/g, '').trim();
  if (INTEGER.test(type)) return { kind: 'integer', spelling, name: type };
  if (FUNCTION.test(type)) return { kind: 'function', spelling, name: type.replace('(*)', '') };
  const name = DATA.exec(type)?.[1];
  return name === undefined ? undefined : { kind: name === 'void' ? 'void' : 'data', spelling, name };
}

/** The two ends of the initialisation, assignment or `static_cast` that an error is about. */
export function rejectedConversion({ severity, message }: Diagnostic): { from: End; to: End } | undefined {
  if (severity === 'warning') return undefined;
  const types = FORMS.map((form) => new RegExp(form).exec(message)?.groups).find(Boolean);
  const [from, to] = [types?.from, types?.to].map((quoted) => (quoted ? endOf(quoted) : undefined));
  return from && to && { from, to };
}

/** It addresses something that is not a class, so no hierarchy relates it to another type. */
export function addressesScalar({ name }: End): boolean {
  return INTEGER.test(name) || /^(?:bool|float|double|long double)$|\*$/.test(name);
}
