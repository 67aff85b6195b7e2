/** Splits C++ text into preprocessing tokens, comments and directives, as written and whatever is skipped. */
import type { Comment, Conditional, Directive, SourceFile, Token, TokenKind } from './source.js';

export interface Lexed {
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  readonly directives: readonly Directive[];
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A backslash and a line break. Compilers let blanks stand between them. */
const SPLICE = /\\[ \t]*(?:\r\n?|\n)/y;
const SPLICES = new RegExp(SPLICE.source, 'g');
const RAW_OPENING = /"([^ ()\\\t\r\n]{0,16})\(/y;
const UP_TO_BACKSLASH = /[^\\\r\n]*/y;
const BLANKS = /[ \t\v\f]*/y;
/** Most tokens are one of these two, which no splice, prefix, digraph or header name complicates. */
const PLAIN_WORD = /[A-Za-z_]\w*(?![\w$\\'"\x80-\uffff])/y;
const PLAIN_PUNCTUATOR = /[{}[\](),;]|::|->(?=\w)|[-+*&|^!=>.:#](?=[ \t\r\na-zA-Z_(])/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
const INCLUDE_DIRECTIVES = new Set(['include', 'include_next', 'import']);
const PUNCTUATORS = new Set(
  (
    '{ } [ ] ( ) # ## ; : ... ? :: . .* -> ->* ~ ! + - * / % ^ & | = += -= *= /= %= ^= &= |= == != < > <= >= <=> ' +
    '&& || << >> <<= >>= ++ -- , <: :> <% %> %: %:%:'
  ).split(' '),
);
const PUNCTUATOR_PREFIXES = new Set([...PUNCTUATORS, '..', '%:%']);

const BACKSLASH = 92;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLineBreak = (code: number): boolean => code === 10 || code === 13;
const isWordPart = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  isDigit(code) ||
  code === 95 ||
  code === 36 ||
  code > 127;

export function lex(file: SourceFile): Lexed {
  return new Lexer(file, 0).run(false);
}

/** The tokens from `offset` to the end of its logical line. Cheap in a large file, but their `index` means nothing. */
export function lexLine(file: SourceFile, offset: number): readonly Token[] {
  return new Lexer(file, offset).run(true).tokens;
}

class Lexer {
  private readonly text: string;
  private readonly tokens: Mutable<Token>[] = [];
  private readonly comments: Comment[] = [];
  private readonly directives: Directive[] = [];
  private readonly openConditionals: (Mutable<Conditional> & { branches: Directive[] })[] = [];
  private directive: (Mutable<Directive> & { operands: Token[] }) | undefined = undefined;
  private directiveTokens = 0;
  private isUnclosed = false;
  /** A raw string keeps its splices. */
  private isRaw = false;

  constructor(
    private readonly file: SourceFile,
    private at: number,
  ) {
    this.text = file.text;
  }

  run(oneLine: boolean): Lexed {
    const { text } = this;
    let atLineStart = !oneLine;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 32 || code === 9 || code === 11 || code === 12) this.skip(BLANKS);
      else if (isLineBreak(code)) {
        if (oneLine) break;
        if (this.directive) this.endDirective();
        atLineStart = true;
        this.at++;
      } else if (code === BACKSLASH ? !this.skip(SPLICE) : code !== 47 || !this.readComment()) {
        this.readToken(code, atLineStart);
        atLineStart = false;
      }
    }
    this.endDirective();
    return { tokens: this.tokens, comments: this.comments, directives: this.directives };
  }

  /** Moves past a match of a sticky pattern, if there is one. */
  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** The first offset from `offset` on that does not start a splice. */
  private unspliced(offset: number): number {
    let at = offset;
    while (this.text.charCodeAt(at) === BACKSLASH) {
      SPLICE.lastIndex = at;
      if (!SPLICE.test(this.text)) break;
      at = SPLICE.lastIndex;
    }
    return at;
  }

  /** The offset of the character after the one at `offset`. */
  private after(offset: number): number {
    return this.unspliced(offset + 1);
  }

  private spelling(start: number): string {
    const written = this.text.slice(start, this.at);
    return written.includes('\\') ? written.replace(SPLICES, '') : written;
  }

  private readComment(): boolean {
    const { text, file } = this;
    const start = this.at;
    let at = this.after(start);
    const style = text[at] === '/' ? 'line' : text[at] === '*' ? 'block' : undefined;
    if (!style) return false;
    let isUnclosed = false;
    if (style === 'line') {
      while (this.skip(UP_TO_BACKSLASH) && text.charCodeAt(this.at) === BACKSLASH) if (!this.skip(SPLICE)) this.at++;
    } else {
      do at = text.indexOf('*', at + 1);
      while (at >= 0 && text[this.after(at)] !== '/');
      isUnclosed = at < 0;
      this.at = isUnclosed ? text.length : this.after(at) + 1;
    }
    this.comments.push({ file, start, end: this.at, style, text: text.slice(start, this.at), isUnclosed });
    return true;
  }

  private readToken(code: number, atLineStart: boolean): void {
    const start = this.at;
    this.isUnclosed = this.isRaw = false;
    const mayBeWord = code >= 97 ? code <= 122 : code >= 65 && (code <= 90 || code === 95);
    const isPlain = this.skip(mayBeWord ? PLAIN_WORD : PLAIN_PUNCTUATOR);
    const kind = !isPlain ? this.scan(code) : mayBeWord ? 'identifier' : 'punctuator';
    const token: Mutable<Token> = {
      file: this.file,
      start,
      end: this.at,
      kind,
      text: isPlain || this.isRaw ? this.text.slice(start, this.at) : this.spelling(start),
      index: this.tokens.length,
      directive: this.directive,
      isUnclosed: this.isUnclosed,
    };
    this.tokens.push(token);
    if (this.directive) {
      if (this.directiveTokens++ === 0 && kind === 'identifier') this.directive.name = token.text;
      else this.directive.operands.push(token);
      this.directive.end = token.end;
    } else if (atLineStart && (token.text === '#' || token.text === '%:')) {
      const { file, end } = token;
      this.directiveTokens = 0;
      this.directive = {
        file,
        start,
        end,
        name: '',
        operands: [],
        lineEnd: end,
        conditional: undefined,
        enclosing: undefined,
      };
      token.directive = this.directive;
    }
  }

  private scan(code: number): TokenKind {
    const start = this.at;
    if (isDigit(code) || (code === 46 && isDigit(this.text.charCodeAt(this.after(start))))) return this.scanNumber();
    if (isWordPart(code) || this.isUniversalName(start)) {
      this.scanWord();
      const quote = this.unspliced(this.at);
      const isQuote = this.text[quote] === '"' || this.text[quote] === "'";
      if (!isQuote || !LITERAL_PREFIX.test(this.spelling(start))) return 'identifier';
      if (this.spelling(start).endsWith('R')) return this.scanRawString(quote) ? 'string' : 'identifier';
      return this.scanQuoted(quote);
    }
    if ((code === 34 || code === 60) && this.scanHeaderName(code === 34 ? '"' : '>')) return 'headerName';
    return code === 34 || code === 39 ? this.scanQuoted(start) : this.scanPunctuator();
  }

  private isUniversalName(offset: number): boolean {
    return (
      this.text.charCodeAt(offset) === BACKSLASH && /^\\[uU][\da-fA-F]{4}/.test(this.text.slice(offset, offset + 6))
    );
  }

  private scanWord(): void {
    for (let at = this.at; isWordPart(this.text.charCodeAt(at)) || this.isUniversalName(at); at = this.after(at)) {
      this.at = at + 1;
    }
  }

  private scanNumber(): TokenKind {
    const { text } = this;
    for (let at = this.at, previous = ''; at < text.length; previous = text[at] ?? '', at = this.after(at)) {
      const character = text[at];
      const isSign = (character === '+' || character === '-') && 'eEpP'.includes(previous);
      const isSeparator = character === "'" && isWordPart(text.charCodeAt(this.after(at)));
      if (!isWordPart(text.charCodeAt(at)) && character !== '.' && !isSign && !isSeparator) break;
      this.at = at + 1;
    }
    return 'number';
  }

  private scanQuoted(opening: number): TokenKind {
    const { text } = this;
    const quote = text[opening];
    let at = this.after(opening);
    while (at < text.length && text[at] !== quote && !isLineBreak(text.charCodeAt(at))) {
      const isEscape = text.charCodeAt(at) === BACKSLASH;
      at = this.after(at);
      if (isEscape && at < text.length && !isLineBreak(text.charCodeAt(at))) at = this.after(at);
    }
    this.isUnclosed = text[at] !== quote;
    this.at = this.isUnclosed ? at : at + 1;
    if (!this.isUnclosed) this.scanSuffix();
    return quote === '"' ? 'string' : 'character';
  }

  /** Only a suffix that starts with `_` is surely one: `"%"PRIu32` is a string and a macro. */
  private scanSuffix(): void {
    const at = this.unspliced(this.at);
    if (this.text[at] !== '_') return;
    this.at = at;
    this.scanWord();
  }

  private scanRawString(opening: number): boolean {
    RAW_OPENING.lastIndex = opening;
    const delimiter = RAW_OPENING.exec(this.text)?.[1];
    if (delimiter === undefined) return false;
    const closing = this.text.indexOf(`)${delimiter}"`, RAW_OPENING.lastIndex);
    this.isRaw = true;
    this.isUnclosed = closing < 0;
    this.at = this.isUnclosed ? this.text.length : closing + delimiter.length + 2;
    this.scanSuffix();
    return true;
  }

  private scanHeaderName(closer: string): boolean {
    const { directive, text } = this;
    if (!directive || directive.operands.length > 0 || !INCLUDE_DIRECTIVES.has(directive.name)) return false;
    for (let at = this.after(this.at); at < text.length && !isLineBreak(text.charCodeAt(at)); at = this.after(at)) {
      if (text[at] !== closer) continue;
      this.at = at + 1;
      return true;
    }
    return false;
  }

  private scanPunctuator(): TokenKind {
    const { text } = this;
    const start = this.at;
    let kind: TokenKind = 'other';
    this.at = start + 1;
    // `<::` is `<` and `::`, unless `:` or `>` follows.
    if (text.startsWith('<::', start) && text[start + 3] !== ':' && text[start + 3] !== '>') return 'punctuator';
    for (let at = start, spelled = ''; at < text.length; at = this.after(at)) {
      spelled += text[at];
      if (!PUNCTUATOR_PREFIXES.has(spelled)) break;
      if (!PUNCTUATORS.has(spelled)) continue;
      kind = 'punctuator';
      this.at = at + 1;
    }
    return kind;
  }

  private endDirective(): void {
    const { directive, openConditionals } = this;
    if (!directive) return;
    this.directive = undefined;
    directive.lineEnd = Math.min(this.at, this.text.length);
    this.directives.push(directive);
    const { name } = directive;
    if (name === 'if' || name === 'ifdef' || name === 'ifndef')
      openConditionals.push({ branches: [], endif: undefined });
    const conditional = /^(?:(?:el)?if(?:n?def)?|else|endif)$/.test(name) ? openConditionals.at(-1) : undefined;
    directive.conditional = conditional;
    directive.enclosing = openConditionals.at(conditional ? -2 : -1)?.branches.at(-1);
    if (!conditional) return;
    if (name === 'endif') {
      conditional.endif = directive;
      openConditionals.pop();
    } else conditional.branches.push(directive);
  }
}
