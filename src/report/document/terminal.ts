/** A document as wrapped text, in colour where that is wanted. */
import picocolors from 'picocolors';
import { runsOf, type Block, type Line, type Listing, type Sample } from './blocks.js';
import { highlight } from './highlight.js';

export interface TerminalOptions {
  readonly colour: boolean;
  readonly width: number;
}

type Colours = ReturnType<typeof picocolors.createColors>;
type Paint = (text: string) => string;

const WIDE =
  '\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff00-\\uff60\\uffe0-\\uffe6';
const WIDE_CHARACTER = new RegExp(`[${WIDE}]`, 'g');
/** Japanese breaks between any two characters, and other text at spaces. */
const WORD = new RegExp(` +|[${WIDE}]|[^ ${WIDE}]+`, 'g');
const NEVER_FIRST = /^[、。，．）」』・ーっゃゅょッャュョ,.;:)]/;

/** Enough for prose. `widthOf` is exact for any character, but its Unicode tables would slow `escr explain`. */
function columnsOf(text: string): number {
  return text.length + (text.match(WIDE_CHARACTER)?.length ?? 0);
}

interface Row {
  text: string;
  columns: number;
}

export function toTerminal(blocks: readonly Block[], options: TerminalOptions): string {
  return new Page(options).render(blocks);
}

class Page {
  private readonly colours: Colours;

  constructor(private readonly options: TerminalOptions) {
    this.colours = picocolors.createColors(options.colour);
  }

  render(blocks: readonly Block[]): string {
    const parts = blocks.map((block, i) => {
      const previous = blocks[i - 1];
      const followsTitle =
        previous?.kind === 'heading' &&
        block.kind !== 'heading' &&
        (previous.level > 1 || (block.kind === 'paragraph' && block.tone === 'aside'));
      return `${previous && !followsTitle ? '\n' : ''}${this.block(block).join('\n')}\n`;
    });
    return parts.join('');
  }

  private block(block: Block): string[] {
    const { bold, dim, yellow } = this.colours;
    switch (block.kind) {
      case 'heading':
        return this.hanging(block.tag ? `${block.tag}  ` : '', block.text).map((text) => bold(text));
      case 'paragraph': {
        const paint: Paint = block.tone === 'aside' ? dim : block.tone === 'warning' ? yellow : String;
        return this.hanging('', block.text).map((text) => paint(text));
      }
      case 'list':
        return block.items.flatMap((item, i) => this.hanging(block.isNumbered ? `  ${i + 1}. ` : '  - ', item));
      case 'table':
        return this.table(block.rows, block.head);
      case 'samples':
        return block.samples.flatMap((sample, i) => [...(i > 0 ? [''] : []), ...this.sample(sample)]);
      case 'group':
        return [this.render(block.blocks).trimEnd()];
    }
  }

  private hanging(prefix: string, line: Line): string[] {
    const indent = columnsOf(prefix);
    return this.wrap(line, this.options.width - indent).map(
      ({ text }, i) => (i === 0 ? prefix : ' '.repeat(indent)) + text,
    );
  }

  private wrap(line: Line, width: number): Row[] {
    let row: Row = { text: '', columns: 0 };
    const rows = [row];
    let gap = '';
    for (const { text, isCode } of runsOf(line)) {
      for (const word of isCode ? [this.options.colour ? text : `\`${text}\``] : (text.match(WORD) ?? [])) {
        if (!isCode && word.startsWith(' ')) {
          gap = word;
          continue;
        }
        const columns = columnsOf(word);
        if (row.columns > 0 && row.columns + gap.length + columns > width && (isCode || !NEVER_FIRST.test(word))) {
          rows.push((row = { text: '', columns: 0 }));
          gap = '';
        }
        row.text += gap + (isCode ? this.colours.cyan(word) : word);
        row.columns += gap.length + columns;
        gap = '';
      }
    }
    // Trailing spaces keep their width, so that a cell can be padded to line up with other tables.
    row.text += gap;
    row.columns += gap.length;
    return rows;
  }

  /** Only the last column wraps, so tables put their prose there. */
  private table(body: readonly (readonly Line[])[], head?: readonly string[]): string[] {
    const rows = head ? [head, ...body] : body;
    const leading = rows.map((cells) => cells.slice(0, -1).map((cell) => this.wrap(cell, Infinity)[0] as Row));
    const widths = (leading[0] ?? []).map((_, i) => Math.max(...leading.map((cells) => cells[i]?.columns ?? 0)));
    const indent = widths.reduce((sum, width) => sum + width + 2, 2);
    return rows.flatMap((cells, r) => {
      const padded = (leading[r] ?? []).map(
        ({ text, columns }, i) => text + ' '.repeat((widths[i] ?? 0) - columns + 2),
      );
      return this.wrap(cells.at(-1) ?? '', Math.max(30, this.options.width - indent))
        .map(({ text }, i) => ((i === 0 ? `  ${padded.join('')}` : ' '.repeat(indent)) + text).trimEnd())
        .map((text) => (head && r === 0 ? this.colours.dim(text) : text));
    });
  }

  private sample({ label, tone, listings }: Sample): string[] {
    const { green, red, bold } = this.colours;
    const paint = { good: green, bad: red, neutral: bold }[tone];
    return [...(label ? [`  ${paint(label)}`] : []), ...listings.flatMap((listing) => this.listing(listing))];
  }

  private listing(listing: Listing): string[] {
    const { blue, dim, magenta } = this.colours;
    const paints = { plain: String, keyword: blue, literal: magenta, comment: dim };
    const code = this.options.colour
      ? highlight(listing)
          .map(({ text, role }) => paints[role](text))
          .join('')
      : listing.code;
    const lines = code.split('\n').map((text) => (text ? `    ${text}` : ''));
    return listing.file ? [dim(`    ── ${listing.file}`), ...lines] : lines;
  }
}
