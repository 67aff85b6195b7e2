/** The macros that are expanded where a constant is needed, which in C no call of a function can be. */
import type { Node } from '../../model/node.js';
import type { Token } from '../../model/source.js';
import type { Summary } from '../../model/summary.js';
import { tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { walk } from '../ast/tree.js';
import { expansionsIn, withMacroBodies } from './tokens.js';

function constantsIn(unit: Unit): Node[] {
  const statics = unit.written('variable').filter(({ duration }) => duration !== 'automatic');
  return [
    ...unit.written('typeOperand').filter(({ isVariableBound }) => !isVariableBound),
    ...unit.written('staticAssert'),
    ...unit.written('case').flatMap(({ value, upper }) => (upper ? [value, upper] : value)),
    ...unit.written('field').flatMap(({ widthExpression }) => widthExpression ?? []),
    ...[...statics, ...unit.written('enumerator')].flatMap(({ initializer }) => initializer ?? []),
  ];
}

/** Those that spell a part of it. A macro that only hands on to another spells nothing, so the text is read too. */
function macrosIn(constant: Node, unit: Unit): string[] {
  const { span } = constant;
  if (!constant.macro && expansionsIn(span).length === 0) return [];
  const isInsideMacro =
    constant.macro !== undefined && constant.parent?.span.start === span.start && constant.parent.macro;
  if (!isInsideMacro) return macrosNamedBy(tokensIn(span), unit);
  const names: string[] = [];
  walk(constant, ({ macro }) => void (macro?.definition && names.push(macro.definition.name)));
  return names;
}

function macrosNamedBy(tokens: readonly Token[], unit: Unit): string[] {
  const [place] = tokens;
  const words = place ? withMacroBodies(tokens, place, unit).filter(({ kind }) => kind === 'identifier') : [];
  return [...new Set(words.map(({ text }) => text))].filter((name) => unit.macroAt(name, place as Token)?.parameters);
}

function macrosInConditions(unit: Unit): string[] {
  return unit.files
    .flatMap(({ directives }) => directives.filter(({ name }) => name === 'if' || name === 'elif'))
    .flatMap(({ operands }) => macrosNamedBy(withoutTests(operands), unit));
}

export const constantMacros: Summary<string, ReadonlySet<string>> = {
  name: 'constant-macros',
  summarise({ unit }) {
    return new Set([...constantsIn(unit).flatMap((constant) => macrosIn(constant, unit)), ...macrosInConditions(unit)]);
  },
  link: (names) => new Set(names),
};

/** Those that an `#if` expands, where not even a `constexpr` function can stand. */
export const conditionMacros: Summary<string, ReadonlySet<string>> = {
  name: 'condition-macros',
  summarise: ({ unit }) => new Set(macrosInConditions(unit)),
  link: (names) => new Set(names),
};

/** `defined(F)` expands nothing. */
function withoutTests(condition: readonly Token[]): Token[] {
  const words = condition.filter(({ kind }) => kind === 'identifier');
  return words.filter((_, index) => words[index - 1]?.text !== 'defined');
}
