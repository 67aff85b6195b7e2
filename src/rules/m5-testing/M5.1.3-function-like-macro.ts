import { conditionMacros, constantMacros } from '../../analysis/preprocessor/constant-macros.js';
import { macrosUsingLocals } from '../../analysis/preprocessor/local-macros.js';
import { needsPreprocessor } from '../../analysis/preprocessor/macros.js';
import { hasFeature } from '../../model/features.js';
import type { Site } from '../../model/finding.js';
import type { SourceLanguage } from '../../model/languages.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'M5.1.3',
  title: { en: 'Use inline functions, not function-like macros', ja: '関数形式マクロではなくインライン関数を使う' },
  why: {
    en: 'A function checks the types of its arguments, evaluates each once and can hold a breakpoint. A macro does none of these, and is no faster than an inline function.',
    ja: '関数なら実引数の型が検査され、評価は 1 回だけで、ブレークポイントも置けます。マクロにはそのどれもなく、インライン関数より速いわけでもありません。',
  },
  limits: {
    en: 'Left alone are empty macros and `((void)0)` stubs, those that need `#`, `##`, `...` or the place of their use (`__FILE__`, `__LINE__`), those that leave their caller or its loop, use its local variables, declare something, take a member name, an operator, a statement or a part of a string, or are an attribute or a part of a statement or list, those that wait by NOP instructions, those that an `#if` expands, and those that only forward to such a macro.',
    ja: '空のマクロと `((void)0)` のスタブ、`#`、`##`、`...`、使用箇所の情報 (`__FILE__`、`__LINE__`) を必要とするマクロ、呼び出し元やそのループを抜けるマクロ、呼び出し元の局所変数を使うマクロ、メンバ名、演算子、文、文字列の一部を引数に取るマクロ、宣言、属性、文や並びの一部になるマクロ、NOP 命令で待つマクロ、`#if` で展開されるマクロ、およびそれらへ転送するだけのマクロは対象外です。',
  },
  examples: [
    {
      bad: '#define TO_KELVIN(celsius) ((celsius) + 273)',
      good: 'inline int toKelvin(int celsius)\n{\n    return celsius + 273;\n}',
    },
  ],
  related: ['E1.1.1', 'M4.7.1'],
  subject: 'spelling',
  messages: {
    functionLike: (macro: string) => ({
      en: `'${macro}' is a function-like macro; write an inline function or a template`,
      ja: `'${macro}' は関数形式マクロです。インライン関数かテンプレートにしてください`,
    }),
    withoutInline: (macro: string) => ({
      en: `'${macro}' is a function-like macro; write a function`,
      ja: `'${macro}' は関数形式マクロです。関数にしてください`,
    }),
  },
  c: {
    title: {
      en: 'Use functions, not function-like macros',
      ja: '関数形式マクロではなく関数を使う',
    },
    why: {
      en: 'A function checks the types of its arguments, evaluates each once and can hold a breakpoint. A macro does none of these, and a compiler can expand a small function in place just as well.',
      ja: '関数なら実引数の型が検査され、評価は 1 回だけで、ブレークポイントも置けます。マクロにはそのどれもなく、小さな関数ならコンパイラも同じようにその場へ展開できます。',
    },
    limits: {
      en: 'Macros that no function could replace are left alone: empty ones and stubs; those that need `#`, `##`, `...`, `_Generic`, a type, a member name, a statement or the place of their use; those that leave their caller, use its local variables, declare something, or are an attribute, an initialiser or a part of a statement or list; and those that the program expands where a constant is needed.',
      ja: '関数で置き換えられないマクロは対象外です。空のマクロとスタブ、`#`、`##`、`...`、`_Generic`、型、メンバ名、文、使用箇所の情報を必要とするマクロ、呼び出し元を抜けるマクロ、呼び出し元の局所変数を使うマクロ、宣言、属性、初期化子、文や並びの一部になるマクロ、定数が必要な箇所で展開されるマクロがこれに当たります。',
    },
    examples: [
      {
        bad: '#define TO_KELVIN(celsius) ((celsius) + 273)',
        good: 'int toKelvin(int celsius)\n{\n    return celsius + 273;\n}',
      },
    ],
    messages: {
      functionLike: (macro) => ({
        en: `'${macro}' is a function-like macro; write a function, 'static inline' if speed matters`,
        ja: `'${macro}' は関数形式マクロです。関数 (速度が重要なら 'static inline') にしてください`,
      }),
    },
  },
  needs: [constantMacros, conditionMacros, macrosUsingLocals],
  facts: factsOf<{ name: string; site: Site; language: SourceLanguage }>(),
  check: ({ unit, site: siteOf, record }) => ({
    macroDefinition(macro) {
      const site = macro.parameters && !needsPreprocessor(macro, unit) && siteOf(macro.span);
      if (site) record({ name: macro.name, site, language: unit.language });
    },
  }),
  concludesLocally: true,
  claimsAbsence: true,
  conclude({ program, language, standard, facts, report, messages }) {
    const message = hasFeature({ language, standard }, 'inline') ? messages.functionLike : messages.withoutInline;
    for (const { name, site } of facts.filter((fact) => fact.language === language)) {
      if (program.linked(language === 'c' ? constantMacros : conditionMacros).has(name)) continue;
      if (program.linked(macrosUsingLocals).has(name)) continue;
      report(site, message(name));
    }
  },
});
