/** Rewrites what vendors add to the language and no macro can remove. Every other byte keeps its offset. */
import type { Dialect } from '../model/command.js';
import type { Token } from '../model/source.js';
import { TextFile } from '../model/text-file.js';
import { closingToken, nextToken, previousToken } from '../model/tokens.js';

/** `text` takes the place of the tokens from `first` to `last`, padded with blanks. */
interface Rewrite {
  readonly first: Token;
  readonly last: Token;
  readonly text: string;
}

type Rewriter = (token: Token) => readonly Rewrite[] | undefined;

/** Lexing is skipped for text that cannot need a rewrite. */
const DIALECTS: Readonly<
  Record<Dialect, { readonly sign: RegExp; readonly rewriters: readonly Rewriter[] } | undefined>
> = {
  iar: {
    sign: /@|__(?:root|task|raw|io|packed|no_init)\b/,
    rewriters: [placement, anonymousUnion, respelledKeyword, packedRecord],
  },
  keil: { sign: /__asm|__packed/i, rewriters: [keilAssembly, packedRecord] },
  renesas: { sign: /inline_asm/, rewriters: [inlineAssemblyFunction] },
  ti: undefined,
};

export function withoutDialect(text: string, dialect: Dialect): string {
  const { sign, rewriters = [] } = DIALECTS[dialect] ?? {};
  if (!sign?.test(text)) return text;
  const rewrites = TextFile.of('', text)
    .tokens.flatMap((token) => rewriters.flatMap((rewriter) => rewriter(token) ?? []))
    .sort((a, b) => a.first.start - b.first.start);
  let result = '';
  let done = 0;
  for (const { first, last, text: replacement } of rewrites) {
    if (first.start < done) continue;
    result +=
      text.slice(done, first.start) + replacement + blanked(text.slice(first.start + replacement.length, last.end));
    done = last.end;
  }
  return result + text.slice(done);
}

/** Line breaks and the backslashes that continue a directive stay. */
function blanked(text: string): string {
  return text.replace(/\\\r?\n|[^\r\n]/gu, (it) => (it.endsWith('\n') ? it : ' '.repeat(Buffer.byteLength(it))));
}

/** `int port @ 0x4000;` and `void boot() @ "FLASH" {`. */
function placement(first: Token): Rewrite[] | undefined {
  if (first.text !== '@') return undefined;
  let last = first;
  for (let next = nextToken(last); next && next.directive === first.directive; next = nextToken(last)) {
    if ([';', ',', '=', '{', ')', '}', '@'].includes(next.text)) break;
    last = (next.text === '(' && closingToken(next)) || next;
  }
  return [{ first, last, text: '' }];
}

/** Device headers declare registers as `__no_init volatile union { … } @ 0x20;`, which C++ wants to be `static`. */
function anonymousUnion(first: Token): Rewrite[] | undefined {
  if (first.text !== '__no_init' || previousToken(first)?.text === 'static') return undefined;
  let keyword = nextToken(first);
  while (keyword && /^(?:volatile|const|__\w+)$/.test(keyword.text)) keyword = nextToken(keyword);
  const open = keyword?.text === 'union' ? nextToken(keyword) : undefined;
  const close = open?.text === '{' ? closingToken(open) : undefined;
  const after = close && nextToken(close)?.text;
  return after === '@' || after === ';' ? [{ first, last: first, text: 'static' }] : undefined;
}

/** The prelude defines the new spellings. Macros of the old ones would break libstdc++, which uses them as names. */
function respelledKeyword(token: Token): Rewrite[] | undefined {
  if (!/^__(?:root|task|raw|io)$/.test(token.text)) return undefined;
  return [{ first: token, last: token, text: token.text.replace(/[a-z]/, (initial) => initial.toUpperCase()) }];
}

/** `__packed struct S {` packs the struct only if the attribute follows the keyword. */
function packedRecord(first: Token): Rewrite[] | undefined {
  const last = first.text === '__packed' ? nextToken(first) : undefined;
  if (!last || !['struct', 'union', 'class'].includes(last.text)) return undefined;
  const [name, after] = first.file.tokens.slice(last.index + 1, last.index + 3);
  const isDefinition = name?.text === '{' || after?.text === '{' || after?.text === ':';
  const isOnOneLine = /^[ \t]+$/.test(first.file.text.slice(first.end, last.start));
  return isDefinition && isOnOneLine ? [{ first, last, text: `${last.text} __packed` }] : undefined;
}

/** Blocks and whole functions of assembly, and variables that name a register. */
function keilAssembly(first: Token): Rewrite[] | undefined {
  const next = /^__(?:asm|ASM)$/.test(first.text) && !first.directive ? nextToken(first) : undefined;
  if (!next || /^_*volatile_*$/.test(next.text)) return undefined;
  const last = closingToken(next);
  if (next.text === '{') return last && [{ first, last, text: ';' }];
  if (next.text === '(') return last && isRegisterVariable(first) ? [{ first, last, text: '= 0' }] : undefined;
  const body = bodyAfter(next);
  return body && [{ first, last: first, text: '' }, body];
}

function isRegisterVariable(keyword: Token): boolean {
  let token = previousToken(keyword);
  while (token?.kind === 'identifier' && token.text !== 'register') token = previousToken(token);
  return token?.text === 'register';
}

/** `#pragma inline_asm f` says that the body of `f` is assembly. */
function inlineAssemblyFunction(pragma: Token): Rewrite[] | undefined {
  if (pragma.text !== 'inline_asm' || pragma.directive?.name !== 'pragma') return undefined;
  const names = new Set(pragma.directive.operands.filter((it) => it.kind === 'identifier').map((it) => it.text));
  return pragma.file.tokens
    .slice(pragma.index)
    .flatMap((token) =>
      names.has(token.text) && !token.directive && nextToken(token)?.text === '(' ? (bodyAfter(token) ?? []) : [],
    );
}

/** Turns the definition whose head holds `start` into a declaration. */
function bodyAfter(start: Token): Rewrite | undefined {
  let open: Token | undefined = start;
  while (open && !['(', ';', '{'].includes(open.text)) open = nextToken(open);
  const close = open?.text === '(' ? closingToken(open) : undefined;
  const first = close && nextToken(close);
  const last = first?.text === '{' ? closingToken(first) : undefined;
  return first && last && { first, last, text: ';' };
}
