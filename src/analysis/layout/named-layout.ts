/**
 * Holding a file against a named style. Such a style says where braces go and how far blocks are indented, and no
 * more: spacing, line breaks, and whether namespaces and `case` labels are indented stay as the file has them.
 */
import type { SourceFile, Token } from '../../model/source.js';
import { isSkipped } from '../../model/tokens.js';
import type { Difference, Formatter } from './formatter.js';
import { Margins } from './margins.js';
import { placementsOf, styleFor, type NamedStyle, type Placement, type StyleChoice } from './named-styles.js';
import { outlineOf, type BlockKind, type Landmark } from './outline.js';

/** A shift is how far the file's own habits put a line to the right of where clang-format does. */
interface Block {
  readonly kind: BlockKind;
  /** Of the statement that it belongs to. */
  readonly outerShift: number;
  readonly braceShift: number;
  shift: number;
  /** Its next line decides whether the block's lines are one level deeper. */
  isUndecided: boolean;
  /** It was written on one line, and its brace is to move. */
  readonly isUnfolded: boolean;
  readonly isOneLine: boolean;
}

export function differencesFromNamed(file: SourceFile, choice: StyleChoice, formatter: Formatter): Difference[] {
  const tokens = file.tokens.filter((token) => !token.directive && !isSkipped(token));
  if (tokens.length === 0) return [];
  const style = styleFor(file, choice);
  const comparison = new Comparison(tokens, placementsOf(tokens, style, formatter), style, new Margins(file, style));
  return comparison.run();
}

class Comparison {
  private readonly outer: Block[] = [];
  private block: Block = {
    kind: 'namespace',
    outerShift: 0,
    braceShift: 0,
    shift: 0,
    isUndecided: false,
    isUnfolded: false,
    isOneLine: false,
  };
  private shift = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly placements: readonly Placement[],
    private readonly style: NamedStyle,
    private readonly margins: Margins,
  ) {}

  run(): Difference[] {
    let next = 0;
    for (const landmark of outlineOf(this.tokens)) {
      for (; next < landmark.index; next++) this.margins.carry(this.token(next));
      next++;
      this.visit(landmark);
    }
    for (; next < this.tokens.length; next++) this.margins.carry(this.token(next));
    return this.margins.differences;
  }

  private visit(landmark: Landmark): void {
    const { role, index } = landmark;
    const { block } = this;
    if (role === 'open') return this.open(index, landmark.block, landmark.closer);
    if (role === 'close') {
      this.shift = block.braceShift;
      if (block.kind !== 'namespace' && block.kind !== 'bare')
        this.place(index, !block.isOneLine && block.kind !== 'enum');
      this.shift = block.outerShift;
      this.block = this.outer.pop() as Block;
    } else if (role === 'access' && this.style.style !== 'stroustrup') block.isUndecided = true;
    else if (role !== 'label') {
      if (block.isUndecided && this.margins.startsLine(this.token(index))) {
        block.shift = block.braceShift + this.extraLevel(index, block.braceShift);
        block.isUndecided = false;
      }
      if (role !== 'clause') this.shift = block.shift;
      this.place(index, this.isCuddled(index));
    }
  }

  private open(index: number, kind: BlockKind, closer: number): void {
    const isOneLine = this.isOnOneLine(index, closer);
    const isFree = kind === 'namespace' || kind === 'bare';
    const isType = kind === 'record' || kind === 'enum';
    const mayStay = closer === index + 1 || isType || (kind === 'method' && this.style.style === 'stroustrup');
    const isBelow = !this.isOnOneLine(index - 1, index);
    const isMisplaced = !isFree && isBelow !== this.placement(index).startsLine && !(isOneLine && mayStay && !isBelow);
    const outerShift = this.shift;
    if (kind === 'bare') this.adoptShift(index);
    if (kind === 'control' && this.style.style === 'gnu') this.shift += this.style.indent;
    if (isType && this.style.style === 'gnu' && isBelow) this.shift += this.extraLevel(index, this.shift);

    if (isMisplaced && isBelow) this.margins.attach(this.token(index - 1), this.token(index));
    else if (isMisplaced) this.margins.breakBefore(this.token(index), this.column(index), true);
    else if (!isFree) this.place(index);

    const { shift } = this;
    const isUndecided = kind === 'namespace' || ['case', 'default'].includes(this.tokens[index + 1]?.text ?? '');
    this.outer.push(this.block);
    this.block = {
      kind,
      outerShift,
      braceShift: shift,
      shift,
      isUndecided,
      isOneLine,
      isUnfolded: isMisplaced && isOneLine,
    };
  }

  /** `} else` and `} catch`, in the styles that give each brace a line of its own. */
  private isCuddled(index: number): boolean {
    const { style } = this.style;
    const followsBrace = this.tokens[index - 1]?.text === '}' && ['else', 'catch'].includes(this.token(index).text);
    return followsBrace && (style === 'bsd' || style === 'gnu');
  }

  private place(index: number, mustStartLine = false): void {
    const token = this.token(index);
    const isWantedFirst = this.placement(index).startsLine;
    if (!this.margins.startsLine(token)) {
      if (isWantedFirst && (mustStartLine || this.block.isUnfolded)) {
        this.margins.breakBefore(token, this.column(index), token.text === '}');
      }
    } else if (isWantedFirst) this.margins.indent(token, this.column(index));
    else this.adoptShift(index);
  }

  private adoptShift(index: number): void {
    const token = this.token(index);
    if (this.margins.startsLine(token)) this.shift = this.margins.columnOf(token) - this.placement(index).margin;
  }

  /** One level, if the token stands that much deeper than expected. */
  private extraLevel(index: number, shift: number): number {
    const { indent } = this.style;
    return this.margins.columnOf(this.token(index)) === this.placement(index).margin + shift + indent ? indent : 0;
  }

  private column(index: number): number {
    return Math.max(0, this.placement(index).margin + this.shift);
  }

  private isOnOneLine(first: number, last: number): boolean {
    const [from, to] = [this.tokens[first], this.tokens[last]];
    return (
      from !== undefined && to !== undefined && from.file.position(from.end).line === to.file.position(to.start).line
    );
  }

  private token(index: number): Token {
    return this.tokens[index] as Token;
  }

  private placement(index: number): Placement {
    return this.placements[index] as Placement;
  }
}
