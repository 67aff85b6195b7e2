/** The `document` key: what makes the convention a controlled document. All of it is optional. */
import type { YamlValue } from '../files/yaml.js';
import { rulesUnder, unknownRule } from '../guide/ids.js';
import { sourceLanguages } from '../model/languages.js';
import type { Text } from '../model/text.js';
import { readWords } from './read-project-rules.js';

export const signatureRoles = ['author', 'reviewer', 'approver'] as const;
export type SignatureRole = (typeof signatureRoles)[number];

export interface Signature {
  readonly by: string;
  readonly date?: string;
}

export interface Revision {
  readonly edition: string;
  readonly date?: string;
  readonly by?: string;
  readonly change: Text;
}

export interface DocumentControl extends Readonly<Partial<Record<SignatureRole, Signature>>> {
  /** The document's number in the team's register. */
  readonly number?: string;
  /** With `date`, that of the latest revision unless it is stated. */
  readonly edition?: string;
  readonly date?: string;
  readonly revisions?: readonly Revision[];
  /** Why a rule is not adopted, by its id. */
  readonly notAdopted?: Readonly<Record<string, Text>>;
}

export function readControl(map: YamlValue): DocumentControl {
  const fields = map.fields(['number', 'edition', 'date', ...signatureRoles, 'revisions', 'notAdopted']);
  const revisions = fields.revisions?.items().map(readRevision);
  const latest = revisions?.toSorted((a, b) => a.edition.localeCompare(b.edition, 'en', { numeric: true })).at(-1);
  const edition = fields.edition?.ifGiven(readEdition) ?? latest?.edition;
  return {
    number: fields.number?.ifGiven((each) => each.text()),
    edition,
    date: fields.date?.ifGiven((value) => value.date()) ?? revisions?.find((each) => each.edition === edition)?.date,
    ...Object.fromEntries(signatureRoles.map((role) => [role, fields[role]?.ifGiven(readSignature)])),
    revisions,
    notAdopted: fields.notAdopted?.ifGiven(readReasons),
  };
}

/** A file's edition and signatures are its own; only the reasons come down from the files that it extends. */
export function mergeControl(layers: readonly (DocumentControl | undefined)[]): DocumentControl | undefined {
  const reasons = layers.flatMap((layer) => Object.entries(layer?.notAdopted ?? {}));
  return reasons.length > 0 ? { ...layers.at(-1), notAdopted: Object.fromEntries(reasons) } : layers.at(-1);
}

/** As it is written, so that edition 1.10 is not 1.1. */
function readEdition(value: YamlValue): string {
  return value.kind === 'scalar' ? value.word : value.string();
}

function readSignature(value: YamlValue): Signature {
  if (value.kind !== 'map') return { by: value.text() };
  const { by, date } = value.fields(['by', 'date']);
  return { by: (by ?? value.missing('by')).text(), date: date?.ifGiven((each) => each.date()) };
}

function readRevision(map: YamlValue): Revision {
  const { edition, date, by, change } = map.fields(['edition', 'date', 'by', 'change']);
  return {
    edition: readEdition(edition ?? map.missing('edition')),
    date: date?.ifGiven((each) => each.date()),
    by: by?.ifGiven((each) => each.text()),
    change: readWords(change ?? map.missing('change')),
  };
}

/** As under `rules`, a key may be a practice, and the narrower wins. */
function readReasons(map: YamlValue): Record<string, Text> {
  const entries = map.entries().sort((a, b) => a.name.length - b.name.length);
  return Object.fromEntries(
    entries.flatMap(({ name, key, value }) => {
      const rules = rulesUnder(name, sourceLanguages);
      if (rules.length === 0) key.fail(unknownRule(name));
      return rules.map(({ id }) => [id, readWords(value)]);
    }),
  );
}
