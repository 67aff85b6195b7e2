/** Finding code that was commented out, among prose and the samples that prose gives. */
import type { Comment, SourceFile, Span, Token } from '../../model/source.js';
import { TextFile } from '../../model/text-file.js';
import { tokenBefore } from '../../model/tokens.js';
import { opensWithPhrase, readsAsDirective, readsAsStatements } from '../preprocessor/statements.js';
import { commentRun, contentOf, isDocumentation, isTrailing } from './comments.js';

interface Line {
  readonly comment: Comment;
  readonly text: string;
  readonly indent: number;
}

/** Every statement and directive has one of these. */
const SIGN_OF_CODE = /[;{#]|\b(?:if|while|switch)\s*\(|\bcase\b.*:/;
const INTRODUCES_SAMPLE =
  /\b(?:examples?|e\.g\.|usage|samples?|synopsis|syntax|such as|for instance|like(?: this| so)?:|as follows|following:|equivalent|longhand:|in other words|pseudo-?code|formula:|same as:)|^C(?:\+\+)?:$|[@\\]code|```|例|使い方/i;
/** Where an editor starts to fold the text. */
const FOLD_MARKER = /\{\{\{\d?\s*$/;
const MOST_LINES_OF_STATEMENT = 12;
/** More prose than this before code explains it, and is no mere reason for disabling it. */
const MOST_LINES_OF_REASON = { line: 2, block: 1 } as const;

/** Each stretch of neighbouring comments that holds disabled code. */
export function commentedCode(file: SourceFile): (Span & Pick<Comment, 'style'>)[] {
  const found: (Span & Pick<Comment, 'style'>)[] = [];
  for (let index = 0, run: Comment[]; (run = commentRun(file, index)).length > 0; index += run.length) {
    if (!run.some(({ text }) => SIGN_OF_CODE.test(text))) continue;
    const code = disabledLines(run.filter((each) => !isDocumentation(each) && !labelsItsLine(each)).flatMap(linesOf));
    const [first, last] = [code[0]?.comment, code.at(-1)?.comment];
    if (first && last) found.push({ file, start: first.start, end: last.end, style: first.style });
  }
  return found;
}

/** `#endif // #if DMA` and `} // while (busy)` say what ends there, and `else // if (idle)` or `default: // case IDLE:` what begins. */
function labelsItsLine(comment: Comment): boolean {
  const before = tokenBefore(comment.file, comment.start);
  if (before?.text === ':' && /^\W*case\b[^;]*$/.test(comment.text) && isTrailing(comment)) return true;
  if (before?.text === 'else' && /^\W*(?:else )?if\b[^;]*$/.test(comment.text) && isTrailing(comment)) return true;
  const endsSomething = before?.directive?.conditional ?? (before?.text === '}' && !comment.text.includes(';'));
  return Boolean(endsSomething) && isTrailing(comment);
}

function linesOf(comment: Comment): Line[] {
  const lines = contentOf(comment).split(/\r\n?|\n/);
  const hasBorder = lines.length > 1 && lines.slice(1).every((line) => /^\s*(?:\*|$)/.test(line));
  return lines.flatMap((line) => {
    const inside = line.replace(hasBorder ? /^\s*\*+/ : /^\/+/, '').replaceAll('\t', '    ');
    const text = inside.replace(FOLD_MARKER, '').trim();
    return text === '' ? [] : { comment, text, indent: inside.indexOf(text) };
  });
}

function disabledLines(lines: readonly Line[]): Line[] {
  const code: Line[] = [];
  const prose: Line[] = [];
  const introduction: Line[] = [];
  for (let index = 0, line = lines[0]; line; line = lines[index]) {
    const length = statementLength(lines, index);
    if (length > 0) code.push(...lines.slice(index, index + length));
    else if (
      /\p{L}/u.test(line.text) &&
      !/^(?:\/[/*]|(?:else|do|default|public|protected|private)\W*$)/.test(line.text)
    ) {
      prose.push(line);
      if (code.length === 0) introduction.push(line);
      if (introduction.length > MOST_LINES_OF_REASON[line.comment.style]) return [];
    }
    index += Math.max(length, 1);
  }

  return isSample(code, prose, introduction) ? [] : code;
}

/** Code that is announced as a sample, set off from its prose, or lost in it, explains something. */
function isSample(code: readonly Line[], prose: readonly Line[], introduction: readonly Line[]): boolean {
  if (prose.length === 0) return false;
  const margin = (lines: readonly Line[]): number =>
    lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  const isSetOff =
    code[0]?.comment.style === 'line' &&
    margin(code) > margin(prose) &&
    (prose.length > 1 || introduction.some(({ text }) => text.endsWith(':')));
  const isLost = prose.length > 2 * code.length;
  return isSetOff || isLost || prose.some(({ text }) => INTRODUCES_SAMPLE.test(text));
}

/** How many lines from `start` on make up code; 0 if that line begins none. */
function statementLength(lines: readonly Line[], start: number): number {
  const opening = lines[start]?.text ?? '';
  if (opensWithPhrase(opening) || /^(?:e\.g|i\.e)\./i.test(opening)) return 0;
  let text = '';
  for (const [index, line] of lines.slice(start, start + MOST_LINES_OF_STATEMENT).entries()) {
    text += `${line.text}\n`;
    const isContinued =
      /[,(=+&|<?\\]$/.test(line.text) || /^(?:[{?:]|<<|&&|\|\|)/.test(lines[start + index + 1]?.text ?? '');
    if (SIGN_OF_CODE.test(text) && readsAsCode(TextFile.of('', text).tokens)) return index + 1;
    if (!isContinued) break;
  }
  return 0;
}

function readsAsCode(tokens: readonly Token[]): boolean {
  const directive = tokens[0]?.directive;
  const isForeign = ({ kind, text, isUnclosed }: Token): boolean =>
    isUnclosed || kind === 'other' || (kind === 'identifier' && /[^\w$]/.test(text));
  if (tokens.some(isForeign)) return false;
  return directive ? readsAsDirective(directive) : readsAsStatements(tokens);
}
