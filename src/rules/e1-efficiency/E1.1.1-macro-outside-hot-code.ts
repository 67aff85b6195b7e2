import { constantMacros } from '../../analysis/preprocessor/constant-macros.js';
import { macrosUsingLocals } from '../../analysis/preprocessor/local-macros.js';
import { bodyOf, type Piece, unparenthesized } from '../../analysis/preprocessor/pieces.js';
import { repeats } from '../../analysis/statements/loops.js';
import type { Note, Site } from '../../model/finding.js';
import type { SourceLanguage } from '../../model/languages.js';
import { memoize } from '../../model/memoize.js';
import { isListed } from '../../analysis/ast/names.js';
import { macroNamed, needsPreprocessor, unwrapped } from '../../analysis/preprocessor/macros.js';
import { Regions } from '../../analysis/preprocessor/regions.js';
import type { MacroDefinition, Span } from '../../model/source.js';
import { tokenFrom } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { option, shape } from '../options.js';
import { spanFrom } from '../../analysis/text/spelling.js';
import { defineRule, factsOf } from '../rule.js';

function hotCode(unit: Unit, hot: readonly string[]): Regions<{ readonly span: Span }> {
  return new Regions<{ readonly span: Span }>([
    ...unit.written('for').filter(repeats),
    ...unit.written('rangeFor'),
    ...unit.written('while'),
    ...unit.written('do').filter(repeats),
    ...(hot.length > 0 ? unit.written('function').filter(({ qualifiedName }) => isListed(qualifiedName, hot)) : []),
  ]);
}

/** Functions, and the initialisers that run at start-up. Elsewhere a macro writes part of a declaration. */
function runningCode(unit: Unit): Regions<{ readonly span: Span }> {
  const functions = unit.written('function').flatMap(({ body, initializers }) => (body ? [body, ...initializers] : []));
  const initialised = [...unit.written('variable'), ...unit.written('field')].filter(({ initializer }) => initializer);
  return new Regions<{ readonly span: Span }>([...functions, ...initialised]);
}

/** The compiler works these out, so no code is repeated for them. */
function caseValues(unit: Unit): Regions<{ readonly span: Span }> {
  return new Regions(unit.written('case').map(({ span, value }) => ({ span: spanFrom(span, value.span) })));
}

/** All that it does with its arguments is to ask for sizes, so it leaves no code. */
function onlyMeasures(macro: MacroDefinition): boolean {
  const isFixed = (pieces: readonly Piece[]): boolean =>
    pieces.every(({ kind, text, inner }, i) => {
      if (text === 'sizeof' || pieces[i - 1]?.text === 'sizeof') return true;
      return kind === 'group' ? text === '()' && isFixed(inner) : kind !== 'word';
    });
  return macro.body.some(({ text }) => text === 'sizeof') && isFixed(bodyOf(macro));
}

const PATH_SIGNS = new Set(['::', '<>', '.', '->']);

/** It is one call of a function with its own parameters, so a use of it is no longer than a call. */
function onlyCalls(macro: MacroDefinition, unit: Unit): boolean {
  const pieces = unwrapped(bodyOf(macro));
  const [callee, list] = [pieces[0], pieces.at(-1)];
  const isPath = pieces.slice(0, -1).every(({ kind, text }) => kind === 'word' || PATH_SIGNS.has(text));
  if (!callee || callee === list || list?.text !== '()' || !isPath) return false;
  if (macroNamed(callee.text, unit)?.span.file.origin === 'project') return false;
  const isPlain = ({ kind, text, inner }: Piece): boolean =>
    text === '()' ? inner.length === 1 && inner.every(isPlain) : kind === 'word' || kind === 'literal' || text === ',';
  return list.inner.every(isPlain);
}

/** `((timer)->limit)` takes less code than a call. */
function onlyNamesMember(macro: MacroDefinition): boolean {
  const isPath = ({ kind, text, inner }: Piece, index: number): boolean =>
    text === '()' ? index === 0 && inner.every(isPath) : kind === 'word' || PATH_SIGNS.has(text);
  return unparenthesized(bodyOf(macro)).every(isPath);
}

export default defineRule({
  id: 'E1.1.1',
  title: {
    en: 'Use function-like macros only where speed matters',
    ja: '関数形式マクロは速度が重要な箇所でだけ使う',
  },
  why: {
    en: 'Every use of a macro is another copy of its code. Where it runs only now and then, the call that was saved is worth less than the flash that was spent.',
    ja: 'マクロは使うたびにコードの複製が増えます。たまにしか実行されない箇所では、呼び出しを省く効果よりもフラッシュの消費のほうが大きくなります。',
  },
  limits: {
    en: 'Only a person knows where speed matters, so findings are for review. Uses in loops, in the functions in `hot` and outside code that runs are left alone, as are macros that only call a function or ask for sizes, and those that no function could replace (see M5.1.3).',
    ja: '速度が重要かどうかは人にしか分からないため、レビュー項目として報告します。ループの中、`hot` に挙げた関数の中、実行されるコードの外での使用と、関数を 1 つ呼び出すだけ、またはサイズを求めるだけのマクロ、関数では置き換えられないマクロ (M5.1.3 を参照) は対象外です。',
  },
  examples: [
    {
      bad: '#define LIMIT(v) ((v) > 255 ? 255 : (v))\n\nint startDuty(int setting)\n{\n    return LIMIT(setting);\n}',
      good: 'int limit(int v)\n{\n    return v > 255 ? 255 : v;\n}\n\nint startDuty(int setting)\n{\n    return limit(setting);\n}',
    },
  ],
  related: ['M5.1.3'],
  subject: 'structure',
  options: {
    hot: option(
      shape.list(shape.text()),
      {
        en: 'The functions whose speed matters, such as interrupt handlers.',
        ja: '割込みハンドラなど、速度が重要な関数。',
      },
      [],
    ),
  },
  messages: {
    cold: (macro: string) => ({
      en: `the macro '${macro}' is expanded outside any loop; call a function unless speed matters here`,
      ja: `マクロ '${macro}' がループの外で展開されています。速度が重要な箇所でなければ関数を呼び出してください`,
    }),
    defined: { en: 'defined here', ja: 'ここで定義されています' },
  },
  c: {},
  needs: [constantMacros, macrosUsingLocals],
  facts: factsOf<{ name: string; site: Site; defined: Note; language: SourceLanguage }>(),
  check({ unit, options, site: siteOf, record, note, messages }) {
    const couldBeFunction = memoize(
      (macro: MacroDefinition) =>
        macro.body.length > 1 &&
        !needsPreprocessor(macro, unit) &&
        !onlyCalls(macro, unit) &&
        !onlyNamesMember(macro) &&
        !onlyMeasures(macro),
    );
    let running: ReturnType<typeof runningCode> | undefined;
    let labels: ReturnType<typeof caseValues> | undefined;
    let hot: ReturnType<typeof hotCode> | undefined;
    return {
      macroExpansion({ name, span, definition }) {
        if (definition?.span.file.origin !== 'project' || !definition.parameters) return;
        if (tokenFrom(span.file, span.start)?.directive || !couldBeFunction(definition)) return;
        if ((hot ??= hotCode(unit, options.hot)).around(span) || !(running ??= runningCode(unit)).around(span)) return;
        if ((labels ??= caseValues(unit)).around(span)) return;
        const site = siteOf(span);
        if (site) record({ name, site, defined: note(definition.span, messages.defined), language: unit.language });
      },
    };
  },
  concludesLocally: true,
  claimsAbsence: true,
  conclude({ program, language, facts, report, messages }) {
    for (const { name, site, defined } of facts.filter((fact) => fact.language === language)) {
      if (language === 'c' && program.linked(constantMacros).has(name)) continue;
      if (program.linked(macrosUsingLocals).has(name)) continue;
      report(site, messages.cold(name), { kind: 'review', notes: [defined] });
    }
  },
});
