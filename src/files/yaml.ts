/** Reads the YAML files that users write, so that every complaint can name its line. */
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type * as Yaml from 'yaml';
import { UserError } from '../model/errors.js';
import { notAmong } from '../model/suggest.js';
import type { Text } from '../model/text.js';
import { halfWidth, parseDate, splitList, typedGlob } from '../model/typed.js';
import { decodeText, readBytes } from './source-text.js';
import { syntaxError, typingHint } from './yaml-errors.js';

const MAX_BYTES = 16 * 1024 * 1024;

interface Source {
  readonly file: string;
  readonly text: string;
  readonly document: Yaml.Document;
  readonly lines: Yaml.LineCounter;
}

export interface YamlEntry {
  readonly name: string;
  readonly key: YamlValue;
  readonly value: YamlValue;
}

/** A value and its place. Each reader gives the type it names or throws a `UserError` with the line. */
export class YamlValue {
  readonly #node: unknown;
  readonly #offset: number;

  /** `label` is what messages call it: the path of keys to it. */
  constructor(
    private readonly source: Source,
    node: unknown,
    readonly label: string,
    fallbackOffset = 0,
  ) {
    this.#offset = (isNode(node) ? node.range?.[0] : undefined) ?? fallbackOffset;
    this.#node = isAlias(node) ? node.resolve(source.document) : node;
    if (isAlias(node) && !this.#node) {
      this.fail({
        en: `'*${node.source}' is not a known alias; put text that starts with '*' in quotes`,
        ja: `'*${node.source}' というエイリアスはありません。'*' で始まる文字列は引用符で囲んでください`,
      });
    }
  }

  get line(): number {
    return Math.max(1, this.source.lines.linePos(this.#offset).line);
  }

  get kind(): 'map' | 'list' | 'scalar' | 'empty' {
    if (isMap(this.#node)) return 'map';
    if (isSeq(this.#node)) return 'list';
    return this.scalar === undefined ? 'empty' : 'scalar';
  }

  /** A string, number or boolean; missing for anything else. */
  get scalar(): unknown {
    return isScalar(this.#node) ? (this.#node.value ?? undefined) : undefined;
  }

  /** A scalar as it was written, so that `1.10` is not `1.1`. */
  get spelling(): string {
    return this.kind === 'scalar' ? ((this.#node as Yaml.Scalar).source ?? String(this.scalar)) : '';
  }

  /** A word or a number as it was meant: half-width, and without a comment that follows a full-width space. */
  get word(): string {
    return halfWidth(this.#uncommented);
  }

  /** Free text, trimmed. An id or a staff number may look like a number. */
  text(): string {
    return typeof this.scalar === 'number' ? this.spelling : this.string().trim();
  }

  /** YAML starts a comment only after a plain space. In quotes, the `#` is meant as text. */
  get #uncommented(): string {
    const isPlain = isScalar(this.#node) && this.#node.type === 'PLAIN';
    return isPlain ? this.spelling.replace(/\s+[#＃].*/s, '') : this.spelling;
  }

  fail(cause: Text): never {
    throw errorAt(this.source, this.line, cause);
  }

  /** Fails with "must be `wanted`", and says what it is instead. */
  expected(wanted: Text): never {
    const shown = `'${this.spelling.slice(0, 60)}'`;
    const isQuoted = typeof this.scalar === 'string' && /^([\d.-]+|true|false)$/.test(this.scalar);
    const found = {
      map: { en: 'a map', ja: 'マップ' },
      list: { en: 'a list', ja: 'リスト' },
      empty: { en: 'empty', ja: '空' },
      scalar: isQuoted ? { en: `${shown} in quotes`, ja: `引用符付きの ${shown}` } : { en: shown, ja: shown },
    }[this.kind];
    return this.fail({
      en: `${this.label ? `'${this.label}'` : 'the file'} must be ${wanted.en}, but is ${found.en}`,
      ja: `${this.label ? `'${this.label}' ` : 'ファイル'}には${wanted.ja}を指定してください (実際の値: ${found.ja})`,
    });
  }

  /** The pairs of a map, in order. An empty value is an empty map. */
  entries(): YamlEntry[] {
    if (this.kind === 'empty') return [];
    if (this.kind !== 'map') this.expected({ en: "a map of 'key: value'", ja: '「キー: 値」のマップ' });
    return (this.#node as Yaml.YAMLMap).items.map((pair) => {
      const key = new YamlValue(this.source, pair.key, this.label, this.#offset);
      if (key.kind !== 'scalar') key.fail({ en: 'a key must be plain text', ja: 'キーは文字列にしてください' });
      const name = key.spelling;
      const label = this.label ? `${this.label}.${name}` : name;
      return { name, key, value: new YamlValue(this.source, pair.value, label, key.#offset) };
    });
  }

  /** A map whose keys are all among `allowed`. */
  fields<const Key extends string>(allowed: readonly Key[]): Partial<Record<Key, YamlValue>> {
    const fields: Partial<Record<Key, YamlValue>> = {};
    const what = this.label ? { en: `key of ${this.label},`, ja: ` ${this.label} のキー` } : { en: 'key', ja: 'キー' };
    for (const { name, key, value } of this.entries()) {
      const known = allowed.find((each) => each === key.word) ?? key.fail(notAmong(what, name, allowed));
      if (fields[known]) key.fail({ en: `'${known}' is given twice`, ja: `'${known}' が 2 回指定されています` });
      fields[known] = value;
    }
    return fields;
  }

  /** Fails because this map lacks a key. */
  missing(key: string): never {
    return this.fail({
      en: `${this.label ? `'${this.label}'` : 'the file'} needs '${key}'`,
      ja: `${this.label ? `'${this.label}' ` : 'ファイル'}に '${key}' がありません`,
    });
  }

  /** An empty value is an empty list. */
  items(): YamlValue[] {
    if (this.kind === 'empty') return [];
    if (this.kind !== 'list') this.expected({ en: 'a list such as [a, b]', ja: ' [a, b] のようなリスト' });
    const { items } = this.#node as Yaml.YAMLSeq;
    return items.map((item, i) => new YamlValue(this.source, item, `${this.label}[${i}]`, this.#offset));
  }

  /** A list's items, or a lone scalar as a list of one. */
  oneOrMore(): YamlValue[] {
    return this.kind === 'scalar' ? [this] : this.items();
  }

  /** One name or a list of them, as typed. An item may hold several, parted by `、` or `，`. */
  names(): string[] {
    return this.oneOrMore().flatMap((item) => {
      if (typeof item.scalar !== 'number') item.string();
      return splitList(item.#uncommented, { keepsCommas: true });
    });
  }

  globs(): string[] {
    return this.names().map(typedGlob);
  }

  /** Text that is not blank. */
  string(): string {
    const { scalar } = this;
    if (typeof scalar !== 'string' || !scalar.trim()) this.expected({ en: 'text', ja: '文字列' });
    if (!scalar.includes('\uFFFD')) return scalar;
    return this.fail({
      en: `'${this.label}' has bytes that are not valid in the file's encoding; retype it and save as UTF-8`,
      ja: `'${this.label}' に文字化けがあります。入力し直して UTF-8 で保存してください`,
    });
  }

  boolean(): boolean {
    const word = this.word.toLowerCase();
    const isQuoted = typeof this.scalar === 'string' && /^(true|false)$/.test(this.scalar);
    if (['true', 'on', 'false', 'off'].includes(word) && !isQuoted) return word === 'true' || word === 'on';
    return this.expected({ en: 'true or false', ja: ' true か false ' });
  }

  /** Nothing, unless it is a number, be it in full-width digits. */
  get number(): number | undefined {
    if (typeof this.scalar === 'number') return this.scalar;
    return this.word !== this.spelling && /^-?\d+(\.\d+)?$/.test(this.word) ? Number(this.word) : undefined;
  }

  integer(minimum: number): number {
    const { number = NaN } = this;
    if (Number.isSafeInteger(number) && number >= minimum) return number;
    return this.expected({ en: `a whole number, ${minimum} or more`, ja: ` ${minimum} 以上の整数` });
  }

  /** As `YYYY-MM-DD`. */
  date(): string {
    return parseDate(this.word) ?? this.expected({ en: 'a date such as 2027-03-31', ja: ' 2027-03-31 のような日付' });
  }

  /** A key left blank is a part of a form that is not filled in yet. */
  ifGiven<Value>(read: (value: YamlValue) => Value): Value | undefined {
    return this.kind === 'empty' ? undefined : read(this);
  }

  oneOf<const Value extends string>(allowed: readonly Value[]): Value {
    const list = allowed.join(', ');
    if (this.kind !== 'scalar') this.expected({ en: `one of ${list}`, ja: ` ${list} のいずれか` });
    const what = { en: `value of ${this.label},`, ja: ` ${this.label} の値` };
    return allowed.find((value) => value === this.word) ?? this.fail(notAmong(what, this.spelling, allowed));
  }
}

export interface YamlFile {
  readonly root: YamlValue;
  /** For editing: `String(document)` keeps the comments. */
  readonly document: Yaml.Document;
  readonly text: string;
  /** With `hasMark`, what `encodeText` needs to write the file back as it was saved. */
  readonly encoding: string;
  readonly hasMark: boolean;
}

export interface YamlOptions {
  /** What messages call the file, if not its path. */
  readonly name?: string;
  /** The newest `version` understood; a file that states none has the first. Leave it out for other tools' files. */
  readonly version?: number;
}

export function readYaml(file: string, options: YamlOptions = {}): YamlFile {
  const name = options.name ?? file;
  const decoded = decodeText(readBytes(file, MAX_BYTES), name);
  return { ...decoded, ...parseYaml(decoded.text, name, options.version) };
}

export function parseYaml(text: string, file: string, version?: number): Pick<YamlFile, 'root' | 'document'> {
  const lines = new LineCounter();
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), { lineCounter: lines, prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    const line = lines.linePos(Math.min(error.pos[0], Math.max(0, text.trimEnd().length - 1))).line;
    throw errorAt({ file, text }, line, syntaxError(error));
  }
  const root = new YamlValue({ file, text, document, lines }, document.contents, '');
  if (version !== undefined) checkVersion(root, version);
  return { root, document };
}

function errorAt({ file, text }: Pick<Source, 'file' | 'text'>, line: number, cause: Text): UserError {
  const hint = typingHint(text.split(/\r\n?|\n/, line).at(-1) ?? '');
  const message = hint ? { en: `${cause.en} (${hint.en})`, ja: `${cause.ja} (${hint.ja})` } : cause;
  return new UserError(message, { file, line });
}

function checkVersion(root: YamlValue, newest: number): void {
  const stated = root.entries().find(({ key }) => key.word === 'version')?.value;
  if (!stated || stated.integer(1) <= newest) return;
  stated.fail({
    en: `version ${stated.spelling} is newer than this escr understands (${newest}); upgrade escr`,
    ja: `version ${stated.spelling} は、この escr が対応する版 (${newest}) より新しい形式です。escr を更新してください`,
  });
}
