import type { Progress } from '../engine/dispatch.js';
import { oneLine } from '../report/plain-text.js';
import type { Session } from './command.js';

const QUIET_MILLISECONDS = 500;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on standard error, for a terminal and once the run has taken a while. It clears itself at the end. */
export function progressBar({ say }: Session): ((progress: Progress) => void) | undefined {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const start = performance.now();
  let isShown = false;
  process.once('exit', () => isShown && stderr.write(CLEAR_LINE));
  return ({ done, total, file }) => {
    if (performance.now() - start < QUIET_MILLISECONDS) return;
    isShown = done < total;
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    const line = `${say({ en: 'Checking', ja: '検査中' })} ${bar} ${done}/${total} ${oneLine(file)}`;
    // Wrapping is off while it is written, so that a long name cannot spill onto a line that stays.
    stderr.write(CLEAR_LINE + (isShown ? `\x1b[?7l${line}\x1b[?7h` : ''));
  };
}
