import { encodeText } from '../../src/files/source-text.js';

/** A text in each encoding that editors and spreadsheets in Japan save it in. */
export function savedForms(text: string): [string, Uint8Array][] {
  return ['utf-8', 'utf-16le', 'cp932', 'euc-jp'].map((encoding) => [
    encoding,
    encodeText(text, { encoding, hasMark: encoding.startsWith('utf') }),
  ]);
}
