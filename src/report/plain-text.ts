/** Keeps text from the checked code harmless in a terminal or a log. */

/** Controls, and the invisible characters that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

const PLAIN = /^[ -~]*$/;

/** Printable ASCII, which needs no care and takes one cell for each character. */
export function isPlain(text: string): boolean {
  return PLAIN.test(text);
}

/** Shows an escape or a bell as its symbol (␛, ␇) rather than sending it. */
export function printable(text: string): string {
  if (isPlain(text)) return text;
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

export function oneLine(text: string): string {
  return isPlain(text) ? text : printable(text.replace(/\r\n|[\t\r\n]/g, ' '));
}

/** Keeps the line breaks. */
export function printableLines(text: string): string {
  return text.includes('\n') ? text.split(/\r?\n/).map(oneLine).join('\n') : oneLine(text);
}

const ENTITIES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

/** For text that is printable already: XML has no way to write most controls, nor U+FFFE and U+FFFF. */
export function escapeXml(text: string): string {
  return text.replace(/[<>&"\ufffe\uffff]/g, (character) => ENTITIES[character] ?? '\ufffd');
}
