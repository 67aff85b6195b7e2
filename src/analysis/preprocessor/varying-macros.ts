/** What a name may mean to the preprocessor in other builds of the same code. */
import { append } from '../../model/append.js';
import { definedNamesIn, type DefinedNames } from '../../model/macro-text.js';
import { memoize } from '../../model/memoize.js';
import type { Directive, MacroDefinition, SourceFile, Token } from '../../model/source.js';
import type { Unit } from '../../model/unit.js';
import { nameSet } from '../../model/word-lists.js';
import { isToolchainFile } from '../library/toolchain-headers.js';
import { branchesAround, isChosenFile, isGivenToHeader, isNamedBeside } from './choices.js';

/** A definition as plain data, which outlives its unit. */
interface Form {
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly string[];
}

interface WrittenForm extends Form {
  readonly isConditional: boolean;
  /** It stands under `#ifndef` of its own name. */
  readonly isDefault: boolean;
}

interface Meanings {
  /** Every definition in the unit's files, skipped or not. Empty for a name that is no macro in any build. */
  readonly forms: readonly Form[];
  /** A build may give it a definition that is not among them. */
  readonly isOpen: boolean;
  readonly varies: boolean;
}

/** Projects define these wherever the library has not, and always to the same effect. */
const hasSettledMeaning = nameSet('NULL true false TRUE FALSE');
const RESERVED = /^_[_A-Z]/;

const wordsOf = (tokens: readonly Token[]): string[] => tokens.map(({ text }) => text);

function formOf(directive: Directive, name: Token): WrittenForm {
  const { operands } = directive;
  const isFunctionLike = operands[1]?.text === '(' && operands[1].start === name.end;
  const words = wordsOf(operands);
  const last = isFunctionLike ? words.indexOf(')') : 0;
  const branches = branchesAround(directive);
  const testsName = (branch: Directive): boolean =>
    branch.conditional?.branches.some((each) => wordsOf(each.operands).includes(name.text)) ?? false;
  return {
    parameters: isFunctionLike ? [...words.slice(2, last).filter((word) => word !== ','), '__VA_ARGS__'] : undefined,
    body: words.slice(last + 1),
    isConditional: branches.length > 0,
    isDefault: branches.some(testsName),
  };
}

/** Kept from unit to unit, since all include the same headers. */
const indexes = new Map<string, { readonly text: string; readonly forms: ReadonlyMap<string, WrittenForm[]> }>();

function formsIn(file: SourceFile): ReadonlyMap<string, readonly WrittenForm[]> {
  const last = indexes.get(file.path);
  if (last?.text === file.text) return last.forms;
  const forms = new Map<string, WrittenForm[]>();
  for (const directive of file.directives) {
    const [name] = directive.operands;
    if (name && directive.name === 'define') append(forms, name.text, formOf(directive, name));
  }
  indexes.set(file.path, { text: file.text, forms });
  return forms;
}

class Macros {
  private readonly known = new Map<string, Meanings>();
  private readonly files: readonly (readonly [SourceFile, DefinedNames])[];

  constructor(private readonly unit: Unit) {
    // The toolchain's macros differ between targets, but within what the standards promise of them.
    const files = [...unit.files, ...unit.foreignFiles].filter((file) => !isToolchainFile(file));
    this.files = files.map((file) => [file, definedNamesIn(file)]);
  }

  meaningsOf(name: string): Meanings {
    let meanings = this.known.get(name);
    if (!meanings) this.known.set(name, (meanings = this.read(name)));
    return meanings;
  }

  /** The name, and each that its definitions lead to. `follow` picks the words of a body that count. */
  reachedFrom(name: string, follow = ({ body }: Form): readonly string[] => body): Meanings[] {
    const names = new Set([name]);
    for (const each of names) {
      for (const form of this.meaningsOf(each).forms)
        for (const word of follow(form)) if (/^[a-z_]/i.test(word) && !form.parameters?.includes(word)) names.add(word);
    }
    return [...names].map((each) => this.meaningsOf(each));
  }

  private read(name: string): Meanings {
    const { unit } = this;
    const end = unit.main.text.length;
    const current = unit.macroAt(name, { file: unit.main, start: end, end });
    const definers = this.files
      .filter(([file, names]) => names.has(name) && formsIn(file).has(name))
      .map(([file]) => file);
    const written = definers.flatMap((file) => formsIn(file).get(name) ?? []);
    const forms = current ? [...written, { parameters: current.parameters, body: wordsOf(current.body) }] : written;
    if (hasSettledMeaning(name)) return { forms, isOpen: false, varies: false };
    const isOpen =
      (current?.span.file.path === '' && !RESERVED.test(name)) ||
      written.some(({ isDefault }) => isDefault) ||
      definers.some((file) => isChosenFile(unit, file) || isGivenToHeader(unit, file, name));
    const differ = new Set(forms.map(({ body }) => body.join(' '))).size > 1;
    const isChosen = written.some(({ isConditional }) => isConditional) && mayBeNoMacro(current);
    return { forms, isOpen, varies: isOpen || differ || isChosen };
  }
}

function mayBeNoMacro(current: MacroDefinition | undefined): boolean {
  return !current || branchesAround(current.span).some((branch) => isNamedBeside(branch, current.name));
}

const macrosOfWhole = memoize((whole: Unit) => new Macros(whole));
const macrosOf = (unit: Unit): Macros => macrosOfWhole(unit.whole);

/** In another build, these tokens may expand to something else. */
export function mayExpandOtherwise(unit: Unit, tokens: readonly Pick<Token, 'kind' | 'text'>[]): boolean {
  const macros = macrosOf(unit);
  return tokens.some(
    ({ kind, text }) => kind === 'identifier' && macros.reachedFrom(text).some(({ varies }) => varies),
  );
}

/** In some build it is a macro that may turn an argument into a string, or paste it. */
export function maySpellArguments(unit: Unit, name: string): boolean {
  const spells = (word: string, i: number, body: readonly string[]): boolean =>
    word === '#' || (word === '##' && body[i - 1] !== ',');
  return macrosOf(unit)
    .reachedFrom(name)
    .some(({ forms, isOpen }) => forms.some(({ parameters, body }) => parameters && (isOpen || body.some(spells))));
}

/** The items outside all brackets. A bracket that has no partner counts as one. */
export function outsideBrackets<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  const open: Item[] = [];
  const outside = items.filter((item) => {
    const text = textOf(item);
    if (/^[)\]}]$/.test(text)) return open.pop() === undefined;
    if (/^[([{]$/.test(text)) open.push(item);
    return open.length === 0;
  });
  return [...outside, ...open];
}

/** What an expansion leaves outside brackets, where it meets the code around it. */
export interface Exposure {
  /** The words, for each definition that takes part in some build. A parameter is `…`. */
  readonly bodies: readonly (readonly string[])[];
  /** There may be other definitions too. */
  readonly isOpen: boolean;
}

/** Missing where that is the same in every build. */
export function varyingExposure(unit: Unit, { kind, text }: Token): Exposure | undefined {
  const exposed = ({ body, parameters }: Form): string[] =>
    outsideBrackets(body, (word) => word).map((word) => (parameters?.includes(word) ? '…' : word));
  const reached = kind === 'identifier' ? macrosOf(unit).reachedFrom(text, exposed) : [];
  if (!reached.some(({ varies }) => varies)) return undefined;
  return { bodies: reached.flatMap(({ forms }) => forms.map(exposed)), isOpen: reached.some(({ isOpen }) => isOpen) };
}
