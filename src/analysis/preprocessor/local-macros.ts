/** The macros that name a local variable or a parameter of the function that uses them, which no function could. */
import type { Member, Name } from '../../model/expressions.js';
import type { MacroDefinition } from '../../model/source.js';
import type { Summary } from '../../model/summary.js';
import type { Unit } from '../../model/unit.js';
import { macroNamed } from './macros.js';
import { bodyOf, levelsOf, type Piece } from './pieces.js';
import { DECLARATOR_SIGNS, isKeyword, isTypeWord, LEADING_WORDS } from './syntax.js';

/** `local` and `expanded` are what an expansion shows; `unbound` is all that is known of a macro that has none. */
type Evidence = `${'local' | 'expanded' | 'unbound'} ${string}`;

const NO_VARIABLE = /^(?:[^a-z]|(?:true|false|nullptr|asm|typeof|\w+_cast)$)/;

/** The macro that spells the name, and the one written in the file, if the variable is declared before their use. */
function macrosReachingOut({ macro, declaration, name, span }: Name): string[] {
  const { definition, expansion } = macro ?? {};
  if (!definition || declaration?.kind !== 'variable') return [];
  if (declaration.role !== 'local' && declaration.role !== 'parameter') return [];
  const isCallers = declaration.span.file === span.file && declaration.span.start < span.start;
  if (!isCallers || definition.parameters?.includes(name)) return [];
  return expansion ? [definition.name, expansion.name] : [definition.name];
}

function macrosSpelling({ macro }: Name | Member): string[] {
  return [macro?.definition, macro?.expansion?.definition].flatMap((each) => (each?.parameters ? each.name : []));
}

/** `count` in `int count` and `uint8_t *count`. */
function isDeclaredAt(level: readonly Piece[], index: number): boolean {
  const [type, before] = [level[index - 2], level[index - 1]];
  if (before?.kind === 'word') return !LEADING_WORDS.has(before.text);
  return type !== undefined && DECLARATOR_SIGNS.has(before?.text ?? '') && isTypeWord(type);
}

/** The words in lower case that stand where a variable would, and that the macro does not declare. */
function variablesIn(macro: MacroDefinition): string[] {
  const own = new Set(macro.parameters);
  const words: string[] = [];
  for (const level of levelsOf(bodyOf(macro))) {
    level.forEach((piece, index) => {
      if (piece.kind !== 'word' || NO_VARIABLE.test(piece.text) || isKeyword(piece) || isTypeWord(piece)) return;
      const [before, after] = [level[index - 1]?.text ?? '', level[index + 1]?.text ?? ''];
      if (isDeclaredAt(level, index)) own.add(piece.text);
      else if (!['.', '->', '::'].includes(before) && !['()', '<>', '::'].includes(after)) words.push(piece.text);
    });
  }
  return words.filter((word) => !own.has(word));
}

/** By itself or through the project's other macros, it names a variable that is not declared outside functions. */
function hasUnboundName(macro: MacroDefinition, unit: Unit): boolean {
  const reached = new Set([macro]);
  for (const link of reached) {
    if (variablesIn(link).some((word) => !macroNamed(word, unit) && unit.named(word).length === 0)) return true;
    for (const { kind, text } of link.body) {
      const used = kind === 'identifier' && !link.parameters?.includes(text) && macroNamed(text, unit);
      if (used && used.span.file.origin === 'project') reached.add(used);
    }
  }
  return false;
}

export const macrosUsingLocals: Summary<Evidence, { has(macro: string): boolean }> = {
  name: 'macros-using-locals',
  summarise({ unit }) {
    const names = unit.written('name');
    const unbound = unit.macros.filter((macro) => macro.parameters && hasUnboundName(macro, unit));
    return new Set<Evidence>([
      ...names.flatMap(macrosReachingOut).map((name) => `local ${name}` as const),
      ...[...names, ...unit.written('member')].flatMap(macrosSpelling).map((name) => `expanded ${name}` as const),
      ...unbound.map(({ name }) => `unbound ${name}` as const),
    ]);
  },
  link(items) {
    const known = new Set(items);
    return {
      has: (name) => known.has(`local ${name}`) || (known.has(`unbound ${name}`) && !known.has(`expanded ${name}`)),
    };
  },
};
