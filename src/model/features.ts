/** What each standard of C and C++ offers, so that advice and fixes ask only for what the unit can compile. */
import type { SourceLanguage } from './languages.js';
import type { CppStandard, CStandard, Unit } from './unit.js';

/** The first standard of each language that has a feature. A language that is left out never has it. */
const SINCE = {
  lineComments: { c: 1999, 'c++': 2003 },
  inline: { c: 1999, 'c++': 2003 },
  /** In C before C23, through `<stdbool.h>`. */
  bool: { c: 1999, 'c++': 2003 },
  /** `bool`, `true` and `false` with no header. */
  boolKeywords: { c: 2023, 'c++': 2003 },
  stdint: { c: 1999, 'c++': 2011 },
  longLong: { c: 1999, 'c++': 2011 },
  /** Declarations after a statement, and in a `for`. */
  mixedDeclarations: { c: 1999, 'c++': 2003 },
  designators: { c: 1999, 'c++': 2020 },
  restrict: { c: 1999 },
  variableLengthArrays: { c: 1999 },
  typeof: { c: 2023 },
  /** `\x{1b}` and its kin. */
  delimitedEscapes: { 'c++': 2023 },
  compoundLiterals: { c: 1999 },
  /** `{}` as an initialiser. */
  emptyBraces: { c: 2023, 'c++': 2003 },
  /** Division truncates towards zero, which settles the sign of a remainder. */
  truncatingDivision: { c: 1999, 'c++': 2011 },
  atomics: { c: 2011, 'c++': 2011 },
  staticAssert: { c: 2011, 'c++': 2011 },
  /** `[[fallthrough]]`, `[[maybe_unused]]` and `[[nodiscard]]`. */
  standardAttributes: { c: 2023, 'c++': 2017 },
  /** A definition may leave a parameter unnamed. */
  unnamedParameters: { c: 2023, 'c++': 2003 },
  /** `f()` means `f(void)`. */
  emptyPrototypes: { c: 2023, 'c++': 2003 },
  nullptr: { c: 2023, 'c++': 2011 },
  /** For objects; only C++ has it for functions. */
  constexpr: { c: 2023, 'c++': 2011 },
  /** More than one `return` statement in a `constexpr` function. */
  constexprStatements: { 'c++': 2014 },
  /** A `const` integer can size an array or label a `case`. */
  constantVariables: { 'c++': 2003 },
  references: { 'c++': 2003 },
  namedCasts: { 'c++': 2003 },
  rangeFor: { 'c++': 2011 },
} as const satisfies Record<string, { c?: CStandard; 'c++'?: CppStandard }>;

export type Feature = keyof typeof SINCE;

export function hasFeature({ language, standard }: Pick<Unit, 'language' | 'standard'>, feature: Feature): boolean {
  const since: Partial<Record<SourceLanguage, number>> = SINCE[feature];
  return standard >= (since[language] ?? Infinity);
}
