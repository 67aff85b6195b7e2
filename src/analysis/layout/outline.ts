/** The tokens whose place a named style settles: the braces of blocks, and the first token of each statement. */
import type { Token } from '../../model/source.js';
import { type Piece, piecesOf } from '../preprocessor/pieces.js';
import { CONTROL_WORDS } from '../preprocessor/syntax.js';
import { wordSet } from '../../model/word-lists.js';

export type BlockKind = 'namespace' | 'record' | 'enum' | 'function' | 'method' | 'control' | 'bare';

/** `index` counts the tokens that were given. A `clause` is a statement's part after `else` or `if (…)`. */
export type Landmark =
  | { readonly role: 'statement' | 'clause' | 'case' | 'access' | 'label' | 'close'; readonly index: number }
  | { readonly role: 'open'; readonly index: number; readonly block: BlockKind; readonly closer: number };

const ACCESS_WORDS = wordSet('public protected private');
const RECORD_WORDS = wordSet('class struct union enum');
const NOT_FUNCTION_NAMES = wordSet('__attribute__ __declspec alignas decltype');
const FUNCTION_ENDINGS = wordSet('() {} [] ... & && const volatile override final noexcept');

/** What stands in parentheses, initialisers and lambdas is passed over. */
export function outlineOf(tokens: readonly Token[]): Landmark[] {
  const partners = partnersOf(tokens);
  const landmarks: Landmark[] = [];
  const blocks: BlockKind[] = [];
  let head = 0;
  let isClause = false;
  const startAfter = (index: number, clause: boolean): void => {
    head = index + 1;
    isClause = clause;
  };
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index] as Token;
    const closer = partners.get(index) ?? tokens.length;
    if (text === '{') {
      const block =
        head === index ? (isClause ? 'control' : 'bare') : blockKind(tokens.slice(head, index), blocks.at(-1));
      if (!block) index = closer;
      else {
        landmarks.push({ role: 'open', index, block, closer });
        blocks.push(block);
        startAfter(index, false);
      }
    } else if (text === '}') {
      const block = blocks.pop();
      if (block) landmarks.push({ role: 'close', index });
      // What goes on after the brace starts nothing: the name of a type's object, or the `break` of a braced case.
      const goesOn =
        block === 'record' || block === 'enum' || (block === 'bare' && tokens[index + 1]?.text === 'break');
      startAfter(goesOn ? index - 1 : index, false);
    } else if (text === ';' || (text === ',' && blocks.at(-1) === 'enum')) startAfter(index, false);
    else {
      if (index === head) landmarks.push({ role: roleOf(tokens, index, isClause), index });
      if (text === 'else' || text === 'do' || text === 'try') startAfter(index, true);
      else if (text === ':' && endsLabel(landmarks.at(-1), head)) startAfter(index, false);
      else if (text === '(' || text === '[') {
        const keyword = tokens[index - (tokens[index - 1]?.text === 'constexpr' ? 2 : 1)];
        if (CONTROL_WORDS.has(keyword?.text ?? '')) startAfter(closer, true);
        index = closer;
      }
    }
  }
  return landmarks;
}

function partnersOf(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ kind, text }, index) => {
    if (kind !== 'punctuator') return;
    if ('([{'.includes(text)) open.push(index);
    else if (')]}'.includes(text)) partners.set(open.pop() ?? -1, index);
  });
  return partners;
}

function roleOf(tokens: readonly Token[], index: number, isClause: boolean): Exclude<Landmark['role'], 'open'> {
  const { text } = tokens[index] as Token;
  if (text === 'case' || text === 'default') return 'case';
  if (ACCESS_WORDS.has(text)) return 'access';
  if (tokens[index + 1]?.text === ':' && !RECORD_WORDS.has(text)) return 'label';
  return isClause || text === 'else' ? 'clause' : 'statement';
}

function endsLabel(last: Landmark | undefined, head: number): boolean {
  return last?.index === head && ['case', 'access', 'label'].includes(last.role);
}

/** What a brace after `head` opens; nothing for an initialiser, a lambda, or the block of a macro in a function. */
function blockKind(head: readonly Token[], outer: BlockKind | undefined): BlockKind | undefined {
  const pieces = piecesOf(head);
  const texts = pieces.map(({ text }) => text);
  if (texts.includes('namespace') || (texts.at(-2) === 'extern' && pieces.at(-1)?.kind === 'literal'))
    return 'namespace';
  if (texts.some((text, index) => text === 'return' || (text === '=' && texts[index - 1] !== 'operator')))
    return undefined;
  const parameters = texts.findLastIndex(
    (text, index) => text === '()' && !NOT_FUNCTION_NAMES.has(texts[index - 1] ?? ''),
  );
  if (texts.findLastIndex((text) => RECORD_WORDS.has(text)) > parameters)
    return texts.includes('enum') ? 'enum' : 'record';
  const mayHoldFunctions = outer === undefined || outer === 'namespace' || outer === 'record';
  if (parameters < 0 || !mayHoldFunctions || !endsLikeFunction(pieces)) return undefined;
  const name = texts.indexOf('()') - 1;
  return outer === 'record' || texts.slice(Math.max(0, name - 2), name).includes('::') ? 'method' : 'function';
}

function endsLikeFunction(pieces: readonly Piece[]): boolean {
  return FUNCTION_ENDINGS.has(pieces.at(-1)?.text ?? '') || pieces.some(({ text }) => text === '->');
}
