import type { Block } from '../report/document/blocks.js';
import { toTerminal } from '../report/document/terminal.js';

/** Prose is hard to read in longer lines, however wide the window. */
const MAX_WIDTH = 100;

export function printDocument(blocks: readonly Block[]): void {
  const { stdout, env } = process;
  const isForced = env.FORCE_COLOR !== undefined && !['', '0', 'false'].includes(env.FORCE_COLOR);
  const colour = !env.NO_COLOR && (isForced || (stdout.isTTY && env.TERM !== 'dumb'));
  stdout.write(toTerminal(blocks, { colour, width: Math.min((stdout.columns || Infinity) - 2, MAX_WIDTH) }));
}
