/** "Did you mean" for mistyped names. */
import { distance } from 'fastest-levenshtein';
import type { Text } from './text.js';

/** The candidate that `word` is most likely a slip for, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const typed = fold(word);
  let best: string | undefined;
  let least = Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = distance(typed, fold(candidate));
    if (apart < least && apart < typed.length) [best, least] = [candidate, apart];
  }
  return best;
}

/** Ends a message with the nearest candidate, if there is one. */
export function withSuggestion(message: Text, word: string, candidates: Iterable<string>): Text {
  const near = nearest(word, candidates);
  if (near === undefined) return message;
  return { en: `${message.en}; did you mean '${near}'?`, ja: `${message.ja}。'${near}' の誤りではありませんか` };
}

/** Says that `word` is not one of `allowed`, and lists them. `what` is a noun such as "preset". */
export function notAmong(what: Text, word: string, allowed: readonly string[]): Text {
  const list = allowed.join(', ');
  const message = {
    en: `unknown ${what.en} '${word}' (allowed: ${list})`,
    ja: `不明な${what.ja} '${word}' です (使用できるもの: ${list})`,
  };
  return withSuggestion(message, word, allowed);
}
