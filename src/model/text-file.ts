import { lex, type Lexed } from './lexer.js';
import type { Comment, Directive, FileOrigin, MacroExpansion, Position, SourceFile, Span, Token } from './source.js';

export interface FileIdentity {
  readonly path: string;
  readonly name: string;
  readonly origin: FileOrigin;
  readonly isHeader: boolean;
  readonly isGenerated: boolean;
}

interface Content {
  readonly text: string;
  readonly encoding: string;
}

const NONE: readonly never[] = [];
const LOW_SURROGATES = /[\uDC00-\uDFFF]/g;

/** A source file that is read, split into lines and lexed only when asked. Alone it knows of no preprocessor run. */
export class TextFile implements SourceFile {
  readonly path: string;
  readonly name: string;
  readonly origin: FileOrigin;
  readonly isHeader: boolean;
  readonly isGenerated: boolean;
  #content: Content | undefined;
  #lexed: Lexed | undefined;
  #lineStarts: number[] | undefined;
  #hasSurrogates: boolean | undefined;

  constructor(
    identity: FileIdentity,
    private readonly read: () => Content,
  ) {
    this.path = identity.path;
    this.name = identity.name;
    this.origin = identity.origin;
    this.isHeader = identity.isHeader;
    this.isGenerated = identity.isGenerated;
  }

  /** A project file of which only the name and the text matter. */
  static of(name: string, text: string): TextFile {
    const identity = { path: name, name, origin: 'project', isHeader: false, isGenerated: false } as const;
    return new TextFile(identity, () => ({ text, encoding: 'utf-8' }));
  }

  get skipped(): readonly Span[] {
    return NONE;
  }

  get expansions(): readonly MacroExpansion[] {
    return NONE;
  }

  get text(): string {
    return (this.#content ??= this.read()).text;
  }

  get encoding(): string {
    return (this.#content ??= this.read()).encoding;
  }

  get tokens(): readonly Token[] {
    return (this.#lexed ??= lex(this)).tokens;
  }

  get comments(): readonly Comment[] {
    return (this.#lexed ??= lex(this)).comments;
  }

  get directives(): readonly Directive[] {
    return (this.#lexed ??= lex(this)).directives;
  }

  private get lineStarts(): readonly number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    const lineBreak = /\r\n?|\n/g;
    for (const { text } = this; lineBreak.test(text);) starts.push(lineBreak.lastIndex);
    return (this.#lineStarts = starts);
  }

  position(offset: number): Position {
    const { lineStarts, text } = this;
    let low = 0;
    for (let high = lineStarts.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if ((lineStarts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = lineStarts[low] as number;
    this.#hasSurrogates ??= text.search(LOW_SURROGATES) >= 0;
    const halves = this.#hasSurrogates ? (text.slice(start, offset).match(LOW_SURROGATES)?.length ?? 0) : 0;
    return { line: low + 1, column: offset - start - halves + 1 };
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length;
  }
}
