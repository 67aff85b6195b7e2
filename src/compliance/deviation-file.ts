/** Reads `escr-deviations.yaml`. */
import fs from 'node:fs';
import path from 'node:path';
import { parseYaml, readYaml, type YamlValue } from '../files/yaml.js';
import { looksLikeGuideId, normaliseId } from '../guide/ids.js';
import { halfWidth } from '../model/typed.js';
import { DEVIATION_ID, DEVIATIONS_FILE, type Approval, type Deviation, type Review } from './deviation.js';

export const DEVIATIONS_VERSION = 1;

const KEYS = ['id', 'rule', 'files', 'symbol', 'problem', 'impact', 'review', 'approval', 'expires'] as const;

/** A project without the file has none. A malformed file throws a `UserError` with the line. */
export function loadDeviations(root: string): Deviation[] {
  const file = path.join(root, DEVIATIONS_FILE);
  if (!fs.existsSync(file)) return [];
  return readRecords(readYaml(file, { name: DEVIATIONS_FILE, version: DEVIATIONS_VERSION }).root);
}

export function parseDeviations(text: string): Deviation[] {
  return readRecords(parseYaml(text, DEVIATIONS_FILE, DEVIATIONS_VERSION).root);
}

/** The guide's ids are taken in any case; a project's own are exact. */
export function ruleIdOf(typed: string): string {
  return looksLikeGuideId(typed) ? normaliseId(typed) : halfWidth(typed);
}

function readRecords(root: YamlValue): Deviation[] {
  const records = new Map<string, Deviation>();
  for (const item of root.fields(['version', 'deviations']).deviations?.items() ?? []) {
    const record = readRecord(item);
    const earlier = records.get(record.id);
    if (earlier) {
      item.fail({
        en: `the id '${record.id}' is already used on line ${earlier.line}`,
        ja: `ID '${record.id}' は ${earlier.line} 行目ですでに使われています`,
      });
    }
    records.set(record.id, record);
  }
  return [...records.values()];
}

function readRecord(item: YamlValue): Deviation {
  const fields = item.fields(KEYS);
  const required = (key: (typeof KEYS)[number]): YamlValue => fields[key] ?? item.missing(key);
  const id = halfWidth(required('id').text());
  if (!DEVIATION_ID.test(id)) required('id').expected({ en: 'one word such as DEV-1', ja: ' DEV-1 のような 1 語' });
  const files = fields.files?.ifGiven((list) => list.globs());
  return {
    id,
    line: item.line,
    rule: ruleIdOf(required('rule').text()),
    files: files?.length ? files : undefined,
    symbol: fields.symbol?.ifGiven((value) => halfWidth(value.text())),
    problem: required('problem').text(),
    impact: required('impact').text(),
    review: fields.review?.ifGiven(readReview),
    approval: fields.approval?.ifGiven((value) => readSignature(value, value.fields(['by', 'date', 'comment']))),
    expires: fields.expires?.ifGiven((value) => value.date()),
  };
}

function readReview(value: YamlValue): Review {
  const fields = value.fields(['by', 'date', 'result', 'comment']);
  const result = (fields.result ?? value.missing('result')).oneOf(['accepted', 'rejected']);
  return { ...readSignature(value, fields), result };
}

function readSignature(value: YamlValue, fields: Partial<Record<keyof Approval, YamlValue>>): Approval {
  return {
    by: (fields.by ?? value.missing('by')).text(),
    date: (fields.date ?? value.missing('date')).date(),
    comment: fields.comment?.ifGiven((each) => each.text()),
  };
}
