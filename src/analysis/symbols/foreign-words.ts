/** The project's names that system headers and excluded code mention. That code is searched as text. */
import type { Declaration } from '../../model/declarations.js';
import type { SourceFile } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';

interface Vocabulary {
  readonly text: string;
  readonly words: ReadonlySet<string>;
  /** It has templates, which can call a function that is declared after them. */
  readonly isGeneric: boolean;
}

const COMMENT_OR_WORD = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|\w+/g;
const STANDARD_LIBRARY = /[\\/]c\+\+[\\/]/;

/** Kept from unit to unit, since all include the same headers. */
const vocabularies = new Map<string, Vocabulary>();

function vocabularyOf(file: SourceFile): Vocabulary {
  let vocabulary = vocabularies.get(file.path);
  if (vocabulary && (file.origin === 'system' || vocabulary.text === file.text)) return vocabulary;
  const { text, path } = file;
  const words = new Set(text.match(COMMENT_OR_WORD)?.filter((word) => /^[A-Za-z_]/.test(word)));
  vocabularies.set(path, (vocabulary = { text, words, isGeneric: words.has('template') }));
  return vocabulary;
}

const NAMEABLE_KINDS = ['function', 'variable', 'field', 'typedef', 'record', 'enum', 'enumerator'] as const;

/** No header sees the variables and types of the source file that includes it, except as members of an argument. */
function isVisibleToHeaders({ kind, scope, nameSpan }: Declaration): boolean {
  return kind === 'function' || scope?.kind === 'record' || nameSpan.file.isHeader;
}

/** A template reaches it through the type of an argument. */
function isFoundThroughType(declaration: Declaration): boolean {
  if (declaration.scope?.kind === 'record') return true;
  return (
    declaration.kind === 'function' && declaration.type.kind === 'function' && declaration.type.parameters.length > 0
  );
}

/** Those of the unit's names that its foreign files may use; of an excluded source file, every word. */
export function foreignWords(unit: Unit): readonly string[] {
  const files = unit.foreignFiles.filter(({ path }) => path !== '');
  if (files.length === 0) return [];
  const declared = NAMEABLE_KINDS.flatMap((kind): readonly Declaration[] => unit.declared(kind));
  const macros = unit.whole.macros.map(({ name }) => name).filter((name) => !/_H(?:PP)?_*$/.test(name));
  const mentioned = (among: readonly SourceFile[], test: (declaration: Declaration) => boolean): string[] => {
    if (among.length === 0) return [];
    const names = new Set([...macros, ...declared.filter(test).map(({ name }) => name)]);
    return [...names].filter((name) => among.some((file) => vocabularyOf(file).words.has(name)));
  };
  const external = files.filter(({ origin }) => origin === 'external');
  const system = files.filter(({ origin }) => origin === 'system');
  // What the standard library calls back is known by name; of a class it takes nothing else but types and constants.
  const generic = system.filter((file) => !STANDARD_LIBRARY.test(file.path));
  const words = [
    ...external.flatMap((file) => (file.isHeader ? [] : [...vocabularyOf(file).words])),
    ...mentioned(external, isVisibleToHeaders),
    ...mentioned(system, isMemberTypeOrConstant),
    ...mentioned(
      generic.filter((file) => vocabularyOf(file).isGeneric),
      isFoundThroughType,
    ),
  ];
  return [...new Set(words)].sort();
}

function isMemberTypeOrConstant(declaration: Declaration): boolean {
  if (declaration.kind === 'function' || declaration.kind === 'field' || declaration.scope?.kind !== 'record')
    return false;
  return declaration.kind !== 'variable' || declaration.type.isConst;
}
