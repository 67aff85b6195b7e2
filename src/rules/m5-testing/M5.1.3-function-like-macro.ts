import { needsPreprocessor } from '../../analysis/preprocessor/macros.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'M5.1.3',
  title: { en: 'Use inline functions, not function-like macros', ja: '関数形式マクロではなくインライン関数を使う' },
  why: {
    en: 'A function checks the types of its arguments, evaluates each once and can hold a breakpoint. A macro does none of these, and is no faster than an inline function.',
    ja: '関数なら実引数の型が検査され、評価は 1 回だけで、ブレークポイントも置けます。マクロにはそのどれもなく、インライン関数より速いわけでもありません。',
  },
  limits: {
    en: 'Left alone are empty macros and `((void)0)` stubs, those that need `#`, `##`, `...` or the place of their use (`__FILE__`, `__LINE__`), and those that only forward to such a macro.',
    ja: '空のマクロと `((void)0)` のスタブ、`#`、`##`、`...`、使用箇所の情報 (`__FILE__`、`__LINE__`) を必要とするマクロ、およびそれらへ転送するだけのマクロは対象外です。',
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
  },
  check: ({ unit, report, messages }) => ({
    macroDefinition(macro) {
      if (macro.parameters && !needsPreprocessor(macro, unit)) report(macro.span, messages.functionLike(macro.name));
    },
  }),
});
