/** The words that a use of a macro may bring into the code, in this build or another. */
import { groupBy } from '../../model/group-by.js';
import { definedNamesIn } from '../../model/macro-text.js';
import type { Directive, MacroDefinition, MacroExpansion, SourceFile, Span, Token } from '../../model/source.js';
import { isSkipped } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { memoize } from '../../model/memoize.js';
import { expansionAround, expansionAt, usualSpelling } from './tokens.js';
import { nameSet } from '../../model/word-lists.js';

interface MacroWords {
  /** The identifiers that are left when all macros are expanded. */
  readonly names: ReadonlySet<string>;
  /** Every identifier and number on the way, which `##` may join. */
  readonly fragments: ReadonlySet<string>;
  readonly pastes: boolean;
  /** Its strings, and those that follow it, name symbols. */
  readonly quotesSymbols: boolean;
}

/** Words that name nothing, and are frequent enough to be worth leaving out. */
export const isCommonKeyword = nameSet(`void bool char short int long signed unsigned float double auto const volatile
  struct class union enum typename template typedef using namespace static extern inline constexpr virtual explicit
  friend operator public protected private if else while do for switch case default break continue return sizeof`);

/** The outermost use of a macro in which the span ends. */
export function outermostUse({ file, end }: Span): MacroExpansion | undefined {
  const last = { file, start: end - 1, end };
  return expansionAround(last) ?? expansionAt(last);
}

/** The strings after such a word are assembly or the name of a symbol. */
export function quotesSymbols(word: string): boolean {
  return /^_*(?:asm|alias|weakref|ifunc|Pragma)_*$/i.test(word);
}

/** The names that assembly text may mean: as they stand, without the `_` that some compilers add, or mangled. */
export function symbolsQuotedIn({ text }: Token): string[] {
  return (text.replace(/\\[nrt]/g, ' ').match(/[A-Za-z_]\w*/g) ?? []).flatMap((word) =>
    word.startsWith('_Z') ? namesMangledIn(word) : [word, word.replace(/^_/, '')],
  );
}

function namesMangledIn(symbol: string): string[] {
  const names: string[] = [];
  const length = /\d+/g;
  for (let match = length.exec(symbol); match; match = length.exec(symbol)) {
    names.push(symbol.slice(length.lastIndex, (length.lastIndex += Number(match[0]))));
  }
  return names;
}

/** The tokens of a `#define` after its name and parameters, without the uses of those. */
export function replacementOf({ operands }: Directive): readonly Token[] {
  const [name, open] = operands;
  if (open?.text !== '(' || open.start !== name?.end) return operands.slice(1);
  const close = operands.findIndex(({ text }) => text === ')');
  const parameters = new Set(operands.slice(2, close).map(({ text }) => text));
  return operands.slice(close + 1).filter(({ kind, text }) => kind !== 'identifier' || !parameters.has(text));
}

const skippedDefinitions = memoize((file: SourceFile) =>
  groupBy(
    file.directives.filter((each) => each.name === 'define' && isSkipped(each)),
    ({ operands }) => operands[0]?.text,
  ),
);

/** Its own body, and those that other branches of its file's conditionals would give it. */
export function bodiesOf({ name, span, body, parameters }: MacroDefinition): readonly Token[] {
  const { file } = span;
  const isRepeated = file.path !== '' && file.origin !== 'system' && definedNamesIn(file).get(name)?.length !== 1;
  const others = isRepeated ? skippedDefinitions(file).get(name) : undefined;
  return [...body.filter(({ text }) => !parameters?.includes(text)), ...(others ?? []).flatMap(replacementOf)];
}

/** Units share the macros of precompiled headers, but not what the names in them mean. */
const knownIn = memoize<Unit, Map<MacroDefinition, MacroWords>>(() => new Map());

export function wordsOf(macro: MacroDefinition, place: Span, unit: Unit): MacroWords {
  const known = knownIn(unit.whole);
  let words = known.get(macro);
  if (!words) known.set(macro, (words = gather(macro, place, unit)));
  return words;
}

function gather(macro: MacroDefinition, place: Span, unit: Unit): MacroWords {
  const names = new Set<string>();
  const fragments = new Set<string>();
  const strings: Token[] = [];
  let pastes = false;
  const reached = new Set([macro]);
  for (const definition of reached) {
    for (const token of bodiesOf(definition)) {
      const { kind, text } = token;
      if (kind === 'string') strings.push(token);
      pastes ||= usualSpelling(token) === '##';
      if ((kind !== 'identifier' && kind !== 'number') || fragments.has(text)) continue;
      fragments.add(text);
      if (kind === 'number') continue;
      const inner = unit.macroAt(text, place);
      if (inner) reached.add(inner);
      if ((!inner || inner === definition) && !isCommonKeyword(text)) names.add(text);
    }
  }
  const isAssembly = [...fragments].some(quotesSymbols);
  for (const name of isAssembly ? strings.flatMap(symbolsQuotedIn) : []) names.add(name);
  return { names, fragments, pastes, quotesSymbols: isAssembly };
}
