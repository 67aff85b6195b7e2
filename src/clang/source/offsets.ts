import { indexFrom } from '../../model/tokens.js';

/** Gives the function from Clang's offsets, which count UTF-8 bytes, to offsets in `text`. */
export function byteOffsetMapper(text: string, markBytes: number): (byteOffset: number) => number {
  /** From byte `start` on, bytes are `surplus` ahead of the text. */
  const steps = [{ start: 0, surplus: markBytes }];
  let surplus = markBytes;
  const wide = Buffer.byteLength(text) === text.length ? [] : text.matchAll(/\P{ASCII}/gu);
  for (const { 0: character, index } of wide) {
    surplus += Buffer.byteLength(character) - character.length;
    steps.push({ start: index + character.length + surplus, surplus });
  }
  if (surplus === 0) return (byteOffset) => byteOffset;
  return (byteOffset) => Math.max(0, byteOffset - (steps[indexFrom(steps, byteOffset + 1) - 1]?.surplus ?? 0));
}
