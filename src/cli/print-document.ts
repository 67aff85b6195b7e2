import type { Block } from '../report/document/blocks.js';
import { toTerminal } from '../report/document/terminal.js';
import { wantsColour } from './colour.js';

/** Prose is hard to read in longer lines, however wide the window. */
const MAX_WIDTH = 100;

export function printDocument(blocks: readonly Block[]): void {
  const { stdout } = process;
  stdout.write(
    toTerminal(blocks, { colour: wantsColour(), width: Math.min((stdout.columns || Infinity) - 2, MAX_WIDTH) }),
  );
}
