import { referenced, uncast } from '../../analysis/ast/operands.js';
import { isConnective, isEquality } from '../../analysis/ast/operators.js';
import { symbolId } from '../../analysis/symbols/identity.js';
import {
  isMacroId,
  macroId,
  macrosCalculatedWith,
  macrosTestedIn,
  namedConstantOf,
} from '../../analysis/symbols/named-constants.js';
import { inPathOrder, noteAt } from '../../analysis/symbols/sites.js';
import { nameSet } from '../../model/word-lists.js';
import type { Expression } from '../../model/expressions.js';
import type { Location, Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import { defineRule, factsOf } from '../rule.js';

/** A constant that is one of the values of `group`, which is a variable or a `switch`. */
interface Alternative {
  readonly group: string;
  readonly id: string;
  readonly name: string;
  readonly value: string;
  readonly fitsInt: boolean;
  readonly site: Site;
  readonly use: Location;
}

/** The constants that one part of a unit calculates or orders with, and those that its `#if`s test. */
interface Quantities {
  readonly quantities: readonly string[];
  readonly tested: readonly string[];
}

const isTruthWord = nameSet('true false');
const isLimitWord = nameSet('max min maximum minimum limit');
const isMeasureWord = nameSet('size len length count capacity mask');

/** In lower case, without scopes and the `k` of `kIdle`. */
function wordsOf(name: string): string[] {
  const words = name.replace(/^.*::/, '').split(/_|(?<=[a-z])(?=[A-Z])/);
  return words.filter((word, i) => i > 0 || word !== 'k').map((word) => word.toLowerCase());
}

/** Drops what is named as a limit, size or mask, unless it is one of a family: `ERR_LENGTH` beside `ERR_CRC`. */
function withoutQuantities(group: readonly Alternative[]): Alternative[] {
  // `BUTTON_Pin` is a port's mask, as STM32CubeMX writes it.
  const isPlain = (name: string): boolean =>
    !name.endsWith('_Pin') && !wordsOf(name).some((word) => isLimitWord(word) || isMeasureWord(word));
  const families = groupBy([...new Set(group.map(({ name }) => name))].filter(isPlain), (name) => wordsOf(name)[0]);
  return group.filter(({ name }) => {
    const words = wordsOf(name);
    // `RETRY_MAX` beside `RETRY_NONE` alone is still a limit.
    return (families.get(words[0])?.length ?? 0) >= (words.some(isLimitWord) ? 2 : 1);
  });
}

export default defineRule({
  id: 'M2.2.4',
  title: { en: 'Define related constants as an enum', ja: '関連する定数は enum で定義する' },
  why: {
    en: 'Separate constants do not show that they are the values of one thing. An enum does, and lets the compiler refuse a value from another set and warn of a `switch` that misses one.',
    ja: '別々に定義した定数からは、それらが同じものの取りうる値であることが分かりません。enum にすればそれが明確になり、別の組の値の混入や `switch` での扱い漏れをコンパイラが検出できます。',
  },
  limits: {
    en: 'Integer constants and macros are related when they label one `switch`, or one variable or data member is compared with them by `==` or `!=`, and their values differ. Left alone: names for true and false, those also used in arithmetic, ordering, array bounds or `#if`, and those named as a limit, size or mask (`MAX`, `SIZE`, `MASK` and the like), unless they share their first word with other values of the set (`ERR_LENGTH` beside `ERR_CRC`).',
    ja: '同じ `switch` のラベルになっている整数定数やマクロ、または同じ変数・データメンバと `==` や `!=` で比較されているもののうち、値の異なるものを関連する定数とみなします。真と偽を表す名前は含めません。算術演算、大小比較、配列の大きさ、`#if` にも使われているものと、限界値・サイズ・マスクを表す名前 (`MAX`、`SIZE`、`MASK` など) のものは対象外です。ただし、同じ組のほかの値と先頭の語が同じもの (`ERR_CRC` と並ぶ `ERR_LENGTH` など) は報告します。',
  },
  examples: [
    {
      bad: `const int VALVE_SHUT = 0;
const int VALVE_OPEN = 1;

bool isSettled(int valve) { return valve == VALVE_SHUT || valve == VALVE_OPEN; }
`,
      good: `enum Valve { VALVE_SHUT, VALVE_OPEN, VALVE_MOVING };

bool isSettled(Valve valve) { return valve == VALVE_SHUT || valve == VALVE_OPEN; }
`,
    },
  ],
  subject: 'structure',
  facts: factsOf<Alternative | Quantities>(),
  messages: {
    related: (name: string, other: string) => ({
      en: `'${name}' and '${other}' are values of one thing; define them in an enum`,
      ja: `'${name}' と '${other}' は同じものの取りうる値です。enum で定義してください`,
    }),
    use: { en: 'it is one of the alternatives here', ja: 'ここで選択肢の 1 つとして使われています' },
  },
  c: {
    title: {
      en: 'Define related constants as an enum, not as macros',
      ja: '関連する定数は、マクロではなく enum で定義する',
    },
    why: {
      en: 'Separate macros do not show that they are the values of one thing. An enum does, keeps their names for the debugger, and lets the compiler warn of a `switch` that misses one.',
      ja: '別々に定義したマクロからは、それらが同じものの取りうる値であることが分かりません。enum にすればそれが明確になり、デバッガに名前が表示され、`switch` での扱い漏れをコンパイラが警告できます。',
    },
    limits: {
      en: 'Integer macros of different values are related when they label one `switch`, or one variable or member is compared with them by `==` or `!=`. Left alone: `const` variables; names for true and false; a set with a value outside `int` or used in `#if`; macros also used in arithmetic, ordering or array bounds; and those named as a limit, size or mask (`MAX`, `SIZE`, `MASK` and the like), unless they share their first word with other values of the set.',
      ja: '同じ `switch` のラベルになっている、または同じ変数・メンバと `==` や `!=` で比較されている、値の異なる整数マクロを関連する定数とみなします。真と偽を表す名前は含めません。`const` 変数、`int` に収まらない値や `#if` で使う値を含む組、算術演算・大小比較・配列の大きさにも使われているマクロ、限界値・サイズ・マスクを表す名前 (`MAX`、`SIZE`、`MASK` など) のマクロは対象外です。ただし最後のものは、同じ組のほかの値と先頭の語が同じであれば報告します。',
    },
    examples: [
      {
        bad: `#define VALVE_SHUT 0
#define VALVE_OPEN 1

int isSettled(int valve) { return (valve == VALVE_SHUT) || (valve == VALVE_OPEN); }
`,
        good: `enum valve { VALVE_SHUT, VALVE_OPEN, VALVE_MOVING };

int isSettled(enum valve valve) { return (valve == VALVE_SHUT) || (valve == VALVE_OPEN); }
`,
      },
    ],
  },
  check({ unit, site: siteOf, locate, record }) {
    const quantities = new Set<string>();
    const tested = new Set<string>();
    const calculate = (operand: Expression): void => {
      const constant = namedConstantOf(operand);
      if (constant) quantities.add(constant.id);
    };
    const offer = (value: Expression, group: () => string | undefined): void => {
      const constant = namedConstantOf(value);
      const site = constant && siteOf(constant.definition);
      const key = site && group();
      if (!constant || !site || !key) return;
      const { id, name, value: number } = constant;
      const fitsInt = BigInt.asIntN(unit.target.intBits, number) === number;
      record({ group: key, id, name, value: String(number), fitsInt, site, use: locate(value) });
    };
    const variableId = (subject: Expression): string | undefined => {
      const variable = referenced(uncast(subject));
      const isVariable = variable?.kind === 'variable' || variable?.kind === 'field';
      return isVariable && subject.constant === undefined ? symbolId(variable) : undefined;
    };
    return {
      file(file) {
        for (const name of macrosCalculatedWith(file)) quantities.add(macroId(name));
        for (const name of macrosTestedIn(file)) tested.add(macroId(name));
      },
      binary({ operator, left, right }) {
        if (isEquality(operator)) {
          offer(left, () => variableId(right));
          offer(right, () => variableId(left));
        } else if (!isConnective(operator) && operator !== ',') [left, right].forEach(calculate);
      },
      assignment: ({ operator, value }) => operator !== '=' && calculate(value),
      unary: ({ operator, operand }) => operator !== '!' && calculate(operand),
      typeOperand: ({ operand, parent }) => parent?.kind !== 'name' && calculate(operand),
      switch({ labels, span }) {
        for (const label of labels) {
          if (label.kind !== 'case') continue;
          if (label.upper) [label.value, label.upper].forEach(calculate);
          else offer(label.value, () => `${span.file.name}:${span.start}`);
        }
      },
      end: () => record({ quantities: [...quantities].sort(), tested: [...tested].sort() }),
    };
  },
  conclude({ language, facts, report, messages }) {
    const quantities = new Set(facts.flatMap((fact) => ('quantities' in fact ? fact.quantities : [])));
    const tested = new Set(facts.flatMap((fact) => ('tested' in fact ? fact.tested : [])));
    const isCandidate = ({ id, name }: Alternative): boolean =>
      !quantities.has(id) && (language !== 'c' || isMacroId(id)) && !isTruthWord(wordsOf(name).at(-1));
    const alternatives = facts.filter((fact) => 'group' in fact).filter(isCandidate);
    const related = [...groupBy(alternatives, ({ group }) => group).values()].flatMap((group) => {
      const set = withoutQuantities(group);
      // The enumerators of C are `int`s, and half a set is no better as an enum.
      if (language === 'c' && set.some(({ id, fitsInt }) => !fitsInt || tested.has(id))) return [];
      const members = inPathOrder(set.filter(({ id }) => !tested.has(id)));
      return members.flatMap((member) => {
        const other = members.find(({ id, value }) => id !== member.id && value !== member.value);
        return other ? { ...member, other: other.name } : [];
      });
    });
    for (const { site, name, other, use } of inPathOrder(related))
      report(site, messages.related(name, other), { notes: [noteAt(use, messages.use)] });
  },
});
