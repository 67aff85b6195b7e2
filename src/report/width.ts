/** How many of a terminal's cells a text takes. */
import { eastAsianWidth } from 'get-east-asian-width';
import { isPlain } from './plain-text.js';

const COMBINING = [
  [0x300, 0x36f],
  [0x1ab0, 0x1aff],
  [0x1dc0, 0x1dff],
  [0x20d0, 0x20ff],
  [0xfe20, 0xfe2f],
] as const;
const widths = new Map<string, number>();

/** What `string-width` gives for one character, without the `Intl.Segmenter` that makes it slow to load. */
function measure(character: string): number {
  const code = character.codePointAt(0) as number;
  if (COMBINING.some(([first, last]) => code >= first && code <= last)) return 0;
  if (/[\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}]/u.test(character)) return 0;
  const isEmoji = /(?!\p{Regional_Indicator})\p{Emoji}/u.test(character);
  return isEmoji ? 2 : eastAsianWidth(code);
}

function widthOfCharacter(character: string): number {
  if (character < '\x7f') return 1;
  let width = widths.get(character);
  if (width === undefined) widths.set(character, (width = measure(character)));
  return width;
}

/** Of printable text. */
export function widthOf(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (const character of text) width += widthOfCharacter(character);
  return width;
}
