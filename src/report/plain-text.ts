/** Keeps text from the checked code harmless in a terminal or a log. */

/** Controls, and the invisible characters that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** Shows an escape or a bell as its symbol (␛, ␇) rather than sending it. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : '\ufffd';
  });
}

export function oneLine(text: string): string {
  return /^[ -~]*$/.test(text) ? text : printable(text.replace(/\r\n|[\t\r\n]/g, ' '));
}

/** Keeps the line breaks. */
export function printableLines(text: string): string {
  return text.includes('\n') ? text.split(/\r?\n/).map(oneLine).join('\n') : oneLine(text);
}
