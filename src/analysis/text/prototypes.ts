/** The types in a function's declaration as they are spelled, less what may differ between prototype and definition. */
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Token } from '../../model/source.js';
import { closingToken, nextToken, tokensIn } from '../../model/tokens.js';
import type { Type } from '../../model/types.js';
import type { Unit } from '../../model/unit.js';
import { withAncestors } from '../ast/records.js';
import { expansionAround, expansionAt } from '../preprocessor/tokens.js';
import { isCommonKeyword, wordsOf } from '../preprocessor/macro-words.js';
import { nameSet } from '../../model/word-lists.js';
import { isPlainText } from './declarators.js';

const wordsIn = (spelling: string): string[] => spelling.match(/[\p{L}\p{N}_$]+|::|\S/gu) ?? [];

/** Clang spells one declaration in two ways, as C and as C++. */
function wordsOfType({ spelling }: Type): string[] {
  return wordsIn(
    spelling
      .replace(/\b_Bool\b/g, 'bool')
      .replace(/\(void\)/g, '()')
      .replace(/\b__restrict\b/g, 'restrict'),
  );
}

/** The scopes that a definition outside them has to name, and a prototype inside them does not. */
function scopeNames(fn: FunctionDecl): ReadonlySet<string> {
  const names = new Set<string>();
  const lexical = fn.first.parent?.parent;
  const starts: (Declaration | undefined)[] = [
    fn.scope,
    fn.first.isFriend && lexical?.kind === 'record' ? lexical : undefined,
  ];
  for (let scope of starts) {
    for (; scope; scope = scope.scope) {
      for (const { name } of scope.kind === 'record' ? withAncestors(scope) : [scope]) names.add(name);
    }
  }
  return names;
}

/** Drops `Scope::` and `Scope<T>::` for the function's own scopes, and the arguments of its own class template. */
function unqualified(words: readonly string[], scopes: ReadonlySet<string>): string {
  const kept: string[] = [];
  for (let i = 0; i < words.length; i++) {
    const word = words[i] as string;
    const isOwn = scopes.has(word);
    if (isOwn && words[i + 1] === '<') i = closingAngle(words, i + 1);
    if (word === '::' && !isQualifier(words[i - 1])) continue;
    if (isOwn && words[i + 1] === '::') i++;
    else if (!['typename', 'template', 'class', 'register'].includes(word)) kept.push(word);
  }
  return kept.join(' ');
}

function isQualifier(word = ''): boolean {
  return /[\w>]$/.test(word) && !isCommonKeyword(word);
}

function closingAngle(words: readonly string[], open: number): number {
  let depth = 0;
  const close = words.findIndex((word, i) => i >= open && (depth += Number(word === '<') - Number(word === '>')) === 0);
  return close < 0 ? open : close;
}

function withoutTopConst(words: readonly string[]): readonly string[] {
  let depth = 0;
  const outer = words.map((word) => ((depth += Number(word === '<') - Number(word === '>')) === 0 ? word : ''));
  const at = outer.indexOf('const', outer.lastIndexOf('*') + 1);
  return words.filter((_, i) => i !== at);
}

/** The last token of an attribute that starts here, in any spelling. */
function endOfAttribute(token: Token, unit: Unit): Token | undefined {
  const next = nextToken(token);
  if (token.text === '[' && next?.text === '[') return closingToken(token);
  if (token.text === '__attribute__') return next && closingToken(next);
  const use = expansionAt(token);
  if (!use?.definition) return undefined;
  const { body } = use.definition;
  const isAttribute = body[1]?.text === '[' || wordsOf(use.definition, token, unit).fragments.has('__attribute__');
  return body.length === 0 || isAttribute ? tokensIn(use.span).at(-1) : undefined;
}

function typeWords(parameter: VariableDecl, unit: Unit): readonly string[] | undefined {
  const { span, nameSpan, name } = parameter;
  if (parameter.macro || expansionAround(span) || expansionAround(nameSpan)) return undefined;
  const words: string[] = [];
  let skippedTo = -1;
  for (const token of tokensIn(span)) {
    if (token.text === '=') break;
    skippedTo = Math.max(skippedTo, endOfAttribute(token, unit)?.index ?? -1);
    if (token.index <= skippedTo || token.directive || (name !== '' && token.start === nameSpan.start)) continue;
    // A macro may stand for the function's own class, as in `TIMER_TEMPLATE::Count`.
    if (expansionAt(token) && nextToken(token)?.text === '::') return undefined;
    words.push(...wordsIn(token.text));
  }
  // The parameters of a function pointer may have names, which are no part of its type.
  return words.includes('(') ? wordsOfType(parameter.type) : words;
}

/** In an old-style definition, the words of `b` in `char *a, b;` take in the declarator before its own. */
function withoutEarlierDeclarators(words: readonly string[]): readonly string[] {
  const comma = words.lastIndexOf(',');
  if (comma < 0) return words;
  const firstSign = words.findIndex((word) => ['*', '[', ','].includes(word));
  return [...words.slice(0, words[firstSign] === '*' ? firstSign : firstSign - 1), ...words.slice(comma + 1)];
}

interface SpelledParameter {
  readonly name: string;
  /** Missing when a macro wrote it. */
  readonly type?: string;
}

export interface SpelledSignature {
  readonly result: string;
  /** A result of a built-in type, word for word: Clang spells `unsigned` and `unsigned int` alike. */
  readonly builtInResult?: string;
  readonly parameters: readonly SpelledParameter[];
}

export function spelledSignature(fn: FunctionDecl, unit: Unit): SpelledSignature {
  const scopes = scopeNames(fn);
  const parameters = fn.parameters.map((parameter) => {
    const { name, type } = parameter;
    const written = typeWords(parameter, unit);
    const words = written && !fn.hasPrototype ? withoutEarlierDeclarators(written) : written;
    return {
      name,
      type: words && unqualified(type.isConst && type.kind !== 'array' ? withoutTopConst(words) : words, scopes),
    };
  });
  const hasResult = (fn.role === 'free' || fn.role === 'method') && !isDeduced(fn);
  if (!hasResult) return { result: '', parameters };
  return { result: unqualified(wordsOfType(fn.result), scopes), builtInResult: builtInResultOf(fn), parameters };
}

const isBuiltInWord = nameSet('void bool char short int long signed unsigned float double const volatile * &');
const isSpecifier = nameSet('static extern inline virtual friend constexpr');

function builtInResultOf({ span, nameSpan, isTemplated }: FunctionDecl): string | undefined {
  const head = { ...span, end: nameSpan.start };
  if (isTemplated || !isPlainText({ ...span, end: nameSpan.end })) return undefined;
  const words = tokensIn(head)
    .map(({ text }) => text)
    .filter((word) => !isSpecifier(word));
  while (words.at(-1) === '::') words.length -= isBuiltInWord(words.at(-2)) ? 1 : Math.min(2, words.length);
  return words.length > 0 && words.every(isBuiltInWord) ? words.join(' ') : undefined;
}

/** Clang spells a deduced result as the type that it found. */
function isDeduced({ span, nameSpan }: FunctionDecl): boolean {
  return tokensIn({ ...span, end: nameSpan.start }).some(({ text }) => text === 'auto');
}
