/** Reads text files as people save them. */
import { isAscii, isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import type { Dialect, SourceText } from '../model/command.js';
import { UserError } from '../model/errors.js';
import type { Text } from '../model/text.js';
import { withoutDialect } from './dialects.js';
import { guessEncoding, type Reading } from './encoding-guess.js';
import { decode, decodeStrictly, encode, requireEncoding, type Encoding } from './encodings.js';
import { causeOf } from './system-error.js';

export interface DecodedText {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  readonly hasMark: boolean;
  /** For the user, when the encoding is in doubt and that matters. */
  readonly notice?: Text;
}

const MEGABYTE = 1024 * 1024;
export const MAX_SOURCE_BYTES = 64 * MEGABYTE;
const HEAD_BYTES = 8192;

const MARKS: readonly (readonly [Encoding, Buffer])[] = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

/** Throws a `UserError` for a file that is unreadable, binary or too large. */
export function readSourceText(file: string, options: { encoding?: string; dialect?: Dialect } = {}): SourceText {
  const bytes = readBytes(file, MAX_SOURCE_BYTES);
  const { text, encoding, hasMark, notice } = decodeText(bytes, file, options.encoding);
  // DOS editors end a file with Ctrl-Z, which Clang rejects.
  const plain = text.endsWith('\x1a') ? `${text.slice(0, -1)} ` : text;
  const parseable = options.dialect ? withoutDialect(plain, options.dialect) : plain;
  const isAsOnDisk = parseable === text && encoding === 'utf-8' && !hasMark && isUtf8(bytes);
  return { text, encoding, ...(!isAsOnDisk && { forClang: parseable }), ...(notice && { notice }) };
}

/** The content of an ordinary file. A device or a pipe is refused, since reading it may never end. */
export function readBytes(file: string, limit: number): Buffer {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile())
      throw new UserError({ en: 'is not an ordinary file', ja: '通常のファイルではありません' }, { file });
    if (stats.size <= limit) return fs.readFileSync(file);
    const [size, most] = [Math.ceil(stats.size / MEGABYTE), limit / MEGABYTE];
    const cause = {
      en: `is too large: ${size} MB, and the limit is ${most} MB`,
      ja: `ファイルが大きすぎます: ${size} MB (上限は ${most} MB)`,
    };
    throw new UserError(cause, { file });
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = causeOf(error);
    throw new UserError({ en: `cannot be read: ${cause.en}`, ja: `読み込めません: ${cause.ja}` }, { file });
  }
}

/**
 * Decodes by the byte-order mark, else as UTF-8, else in the `declared` encoding, else in the likeliest one.
 * Throws a `UserError` for binary data.
 */
export function decodeText(content: Uint8Array, file: string, declared?: string): DecodedText {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const marked = MARKS.find(([, mark]) => mark.equals(bytes.subarray(0, mark.length)));
  const evident = marked?.[0] ?? unmarkedUtf16(bytes);
  const decoded = evident
    ? { encoding: evident, text: decode(bytes.subarray(marked?.[1].length), evident) }
    : decodeUnmarked(bytes, file, declared === undefined ? undefined : requireEncoding(declared));
  if (isBinary(decoded.text)) throw binaryFile(file);
  if (evident?.startsWith('utf-16') && bytes.length % 2 !== 0) {
    const cause = { en: 'ends in the middle of a UTF-16 character', ja: 'UTF-16 の文字の途中で終わっています' };
    throw new UserError(cause, { file });
  }
  return { ...decoded, hasMark: marked !== undefined };
}

/** Throws a `UserError` rather than replace a character that the encoding lacks. */
export function encodeText(text: string, format: { encoding: string; hasMark: boolean }): Uint8Array {
  const encoding = requireEncoding(format.encoding);
  const bytes = encode(text, encoding);
  if (decode(bytes, encoding) !== text) {
    const lost = [...text].find((character) => decode(encode(character, encoding), encoding) !== character);
    throw new UserError({
      en: `'${lost}' cannot be written in ${encoding}`,
      ja: `'${lost}' は ${encoding} では書き込めません`,
    });
  }
  const mark = format.hasMark ? MARKS.find(([marked]) => marked === encoding)?.[1] : undefined;
  return mark ? Buffer.concat([mark, bytes]) : bytes;
}

function decodeUnmarked(bytes: Buffer, file: string, declared: Encoding | undefined): Reading & { notice?: Text } {
  const stated = declared?.startsWith('utf-16') ? undefined : declared;
  if (isAscii(bytes)) return { encoding: 'utf-8', text: decode(bytes, 'latin1') };
  const asUtf8 = decodeStrictly(bytes, 'utf-8');
  // A few half-width katakana can be valid UTF-8 by chance, but never a sequence of three bytes and more.
  const mayBeChance = asUtf8 !== undefined && stated !== 'latin1' && !/[\u0800-\uffff]/.test(asUtf8);
  const asStated = stated && (asUtf8 === undefined || mayBeChance) ? decodeStrictly(bytes, stated) : undefined;
  if (stated && asStated !== undefined) return { encoding: stated, text: asStated };
  if (asUtf8 !== undefined) return { encoding: 'utf-8', text: asUtf8 };
  if (isBinary(bytes.toString('latin1', 0, HEAD_BYTES))) throw binaryFile(file);

  const { encoding, text, rival } = guessEncoding(bytes);
  const notice = doubt({ encoding, text }, file, stated, rival);
  return { encoding, text, ...(notice && { notice }) };
}

function doubt({ encoding, text }: Reading, file: string, stated?: Encoding, rival?: Encoding): Text | undefined {
  const damage = text.indexOf('\uFFFD');
  if (damage >= 0) {
    const place = `${file}:${text.slice(0, damage).split('\n').length}`;
    return {
      en: `${place}: read as ${encoding}, but some bytes are not valid in it`,
      ja: `${place}: ${encoding} として読みましたが、不正なバイトがあります`,
    };
  }
  if (stated) {
    return {
      en: `${file}: is not valid ${stated}, which 'encoding' names; read as ${encoding}`,
      ja: `${file}: 'encoding' で指定された ${stated} としては不正なため、${encoding} として読みました`,
    };
  }
  return (
    rival && {
      en: `${file}: read as ${encoding}, but it could be ${rival}; set 'encoding' in escr.yaml to settle it`,
      ja: `${file}: ${encoding} として読みましたが、${rival} の可能性もあります。escr.yaml の 'encoding' で指定してください`,
    }
  );
}

/** Code is mostly ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (!head.includes(0)) return undefined;
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] === 0) even++;
    else if (head[at + 1] === 0) odd++;
  }
  if (
    bytes.length % 2 !== 0 ||
    Math.max(even, odd) < head.length / 8 ||
    Math.min(even, odd) * 4 > Math.max(even, odd)
  ) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Compilers pass over a stray control character, so one or two do not make a file binary. */
function isBinary(text: string): boolean {
  const head = text.slice(0, HEAD_BYTES);
  const controls = head.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  return controls > Math.max(2, head.length / 50);
}

function binaryFile(file: string): UserError {
  return new UserError(
    {
      en: 'is a binary file, or text in an encoding that escr does not read',
      ja: 'バイナリファイルか、対応していない文字コードのテキストです',
    },
    { file },
  );
}
