import type { Language } from '../model/text.js';

/** `--lang`, else the locale. It is read before the rest of the command line, whose help and errors need it. */
export function chooseLanguage(args: readonly string[]): Language {
  const at = args.findLastIndex((arg) => arg === '--lang' || arg.startsWith('--lang='));
  const given = args[at] === '--lang' ? args[at + 1] : args[at]?.slice('--lang='.length);
  return /^ja(?![a-z])/i.test(given ?? locale()) ? 'ja' : 'en';
}

function locale(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const fromEnvironment = [LC_ALL, LC_MESSAGES, LANG].find(Boolean);
  return fromEnvironment ?? (process.platform === 'linux' ? 'en' : Intl.DateTimeFormat().resolvedOptions().locale);
}
