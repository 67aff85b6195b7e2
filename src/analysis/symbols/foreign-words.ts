/** The project's names that system headers and excluded code mention. That code is searched as text. */
import { append } from '../../model/append.js';
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { SourceFile } from '../../model/source.js';
import type { Summary } from '../../model/summary.js';
import type { OutlineSymbol, Unit } from '../../model/unit.js';
import { wordsIn } from '../../model/words.js';
import { isProtocolName } from './customization.js';

const STANDARD_LIBRARY = /[\\/](?:(?:lib)?c\+\+|libcxx)[\\/]/;

const GUARD_NAME = /_H(?:PP)?_*$/;

/** Both are kept from unit to unit, since all include the same headers. */
const indexed = new Map<string, ReadonlySet<string>>();
const filesByWord = new Map<string, string[]>();

/** Enters a file's words in `filesByWord`, and gives them. */
function index(file: SourceFile): ReadonlySet<string> {
  const { path } = file;
  const [before, words] = [indexed.get(path), wordsIn(file)];
  if (words === before) return words;
  for (const word of before ?? []) filesByWord.set(word, filesByWord.get(word)?.filter((each) => each !== path) ?? []);
  for (const word of words) append(filesByWord, word, path);
  indexed.set(path, words);
  return words;
}

/** It has templates, which can call a function that is declared after them. */
const isGeneric = ({ path }: SourceFile): boolean => indexed.get(path)?.has('template') ?? false;
const isGenericLibrary = (file: SourceFile): boolean => isGeneric(file) && !STANDARD_LIBRARY.test(file.path);

const NAMEABLE_KINDS = new Set(['function', 'variable', 'field', 'typedef', 'record', 'enum', 'enumerator']);

/** No header sees the variables and types of the source file that includes it, except as members of an argument. */
function isVisibleToHeaders({ kind, isMember, file }: OutlineSymbol): boolean {
  return kind === 'function' || isMember || file.isHeader;
}

/** A template reaches it through the type of an argument. */
function isFoundThroughType(symbol: OutlineSymbol): boolean {
  if (symbol.isMember || symbol.kind !== 'function') return symbol.isMember;
  const { type } = symbol.declaration as FunctionDecl;
  return type.kind === 'function' && type.parameters.length > 0;
}

interface ForeignWords {
  /** Those of the unit's names that its foreign files may do anything with; of an excluded source file, every word. */
  readonly loose: readonly string[];
  /** Its functions such as `begin` and `lock`, if there is code that could call them. */
  readonly calledBack: readonly string[];
}

export function foreignWords(unit: Unit): ForeignWords {
  const files = new Map(unit.foreignFiles.filter(({ path }) => path !== '').map((file) => [file.path, file]));
  if (files.size === 0) return { loose: [], calledBack: [] };
  const loose = new Set<string>();
  const calledBack = new Set<string>();
  // A range `for` or a structured binding calls without naming.
  let mayCallUnnamed = false;
  for (const file of files.values()) {
    const words = index(file);
    if (file.origin === 'external' && !file.isHeader) for (const word of words) loose.add(word);
    mayCallUnnamed ||= file.origin === 'external' || isGenericLibrary(file);
  }
  const isMentioned = (name: string, test: (file: SourceFile) => boolean): boolean =>
    filesByWord.get(name)?.some((path) => files.has(path) && test(files.get(path) as SourceFile)) ?? false;

  for (const { name } of unit.whole.macros) {
    if (isMentioned(name, () => true) && !GUARD_NAME.test(name)) loose.add(name);
  }
  for (const symbol of unit.symbols) {
    const { kind, name } = symbol;
    if (NAMEABLE_KINDS.has(kind) && !loose.has(name) && isMentioned(name, (file) => mayUse(file, symbol)))
      loose.add(name);
    if (kind !== 'function' || !isProtocolName(name)) continue;
    if (mayCallUnnamed || isMentioned(name, isGeneric)) calledBack.add(name);
  }
  return { loose: [...loose], calledBack: [...calledBack] };
}

/** The file, which has the declaration's name among its words, could mean the declaration by it. */
function mayUse(file: SourceFile, symbol: OutlineSymbol): boolean {
  if (file.origin === 'external') return isVisibleToHeaders(symbol);
  // What the standard library calls back is known by name; of a class it takes nothing else but types and constants.
  return isMemberTypeOrConstant(symbol) || (isGenericLibrary(file) && isFoundThroughType(symbol));
}

function isMemberTypeOrConstant(symbol: OutlineSymbol): boolean {
  const { kind, isMember } = symbol;
  if (kind === 'function' || kind === 'field' || !isMember) return false;
  return kind !== 'variable' || (symbol.declaration as VariableDecl).type.isConst;
}

function isTestedIn(file: SourceFile, name: string): boolean {
  if (GUARD_NAME.test(name) || STANDARD_LIBRARY.test(file.path) || !wordsIn(file).has(name)) return false;
  return new RegExp(String.raw`^\s*#\s*(?:el)?if.*\b${name}\b`, 'm').test(file.text);
}

/** The project's macros with reserved names that a library's conditions test, so that the library chose the name. */
export const librarySwitches: Summary<string, ReadonlySet<string>> = {
  name: 'library-switches',
  summarise({ unit }) {
    const names = unit.foreignFiles.length > 0 ? unit.whole.macros.map(({ name }) => name) : [];
    return names.filter((name) => /^_\w+$/.test(name) && unit.foreignFiles.some((file) => isTestedIn(file, name)));
  },
  link: (names) => new Set(names),
};
