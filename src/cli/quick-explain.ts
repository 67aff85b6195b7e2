/**
 * `escr explain ID…` without the command-line parser. It is bundled as one file, since loading modules is nearly all
 * that the command costs.
 */
import { loadManual } from '../convention/manual.js';
import { speaker } from '../report/document/blocks.js';
import { guidePage } from '../report/manual/pages.js';
import { chooseLanguage } from './language.js';
import { printDocument } from './print-document.js';

/** `args` follow `explain`. Unless they are the guide's numbers and a language, it does nothing and gives false. */
export async function explainQuickly(args: readonly string[]): Promise<boolean> {
  const at = args.findIndex((arg, i) => arg === '--lang' && ['en', 'ja'].includes(args[i + 1] ?? ''));
  const ids = at < 0 ? args : args.toSpliced(at, 2);
  const [manual, say] = [await loadManual(), speaker(chooseLanguage(args))];
  const pages = ids.map((id) => guidePage(id, manual, say));
  if (pages.length === 0 || !pages.every((page) => page !== undefined)) return false;
  printDocument(pages.flat());
  return true;
}
