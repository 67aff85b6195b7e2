import { isListed } from '../../analysis/ast/names.js';
import { keyOf, type SymbolKey } from '../../analysis/symbols/identity.js';
import { reportable } from '../../analysis/symbols/sites.js';
import { usage } from '../../analysis/symbols/usage.js';
import { isBuiltInFunction } from '../../analysis/text/extensions.js';
import { isInProject, isUnevaluated } from '../../analysis/ast/tree.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call, Construct } from '../../model/expressions.js';
import type { Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import { tokensIn } from '../../model/tokens.js';
import type { Unit } from '../../model/unit.js';
import { choice, option, shape } from '../options.js';
import { defineRule, factsOf } from '../rule.js';

interface Variadic {
  readonly key: SymbolKey;
  readonly name: string;
  readonly site: Site;
  readonly isDefinition: boolean;
  readonly mayBeProbe: boolean;
}

/** `char test(...);` is the last resort of an overload set that only `sizeof` or `decltype` looks at. */
function mayBeProbe({ parameters, isTemplated }: FunctionDecl): boolean {
  return parameters.length === 0 || isTemplated;
}

/** A template that does not read its `...`, which only ranks it below its overloads. */
function isLastResort(fn: FunctionDecl, unit: Unit): boolean {
  const { templateParameters, parameters, body, name, qualifiedName } = fn;
  if (templateParameters.length === 0) return false;
  if (parameters.length === 0) return true;
  return (
    body !== undefined &&
    !tokensIn(body.span).some(({ text }) => /va_(?:start|list)$/.test(text)) &&
    unit
      .named(name)
      .some((each) => each.kind === 'function' && !each.isVariadic && each.qualifiedName === qualifiedName)
  );
}

const LOGGER = 'void logEvent(int code, ...) { (void)code; }\n';

export default defineRule({
  id: 'R2.8.2',
  title: { en: 'No functions with a variable number of arguments', ja: '可変個引数の関数を定義しない' },
  why: {
    en: 'Nothing checks the number or the types of the arguments that match `...`. One wrong argument makes the function read garbage from the stack, and the compiler says nothing.',
    ja: '`...` に渡す引数は、個数も型も検査されません。引数を 1 つ間違えるだけで関数はスタック上の無関係な値を読みますが、コンパイラは何も警告しません。',
  },
  limits: {
    en: 'A function is reported at its definition, or at its first prototype when the run sees no definition. Variadic templates, function templates whose `...` only ranks them below their overloads, deleted functions and compiler built-ins are left alone. Calls through a pointer are not checked.',
    ja: '関数は定義の位置で報告し、定義が見つからないときは最初のプロトタイプ宣言で報告します。可変個引数テンプレート、多重定義の優先順位を下げるためだけに `...` を持つ関数テンプレート、削除された関数、コンパイラの組込み関数は対象外です。ポインタ経由の呼び出しは検査しません。',
  },
  examples: [
    { bad: LOGGER, good: 'void logEvent(int code, int detail) { (void)code; (void)detail; }\n' },
    {
      options: { choose: 2, documented: { logEvent: 'Takes up to two int arguments.' } },
      bad: 'void logFault(int code, ...) { (void)code; }\n',
      good: LOGGER,
    },
  ],
  subject: 'types',
  options: {
    choose: choice(
      [
        { en: 'No function with `...` is defined.', ja: '`...` を持つ関数を定義しない。' },
        {
          en: 'A function with `...` is defined or called only once its behaviour is documented.',
          ja: '`...` を持つ関数は、その動作を文書化したうえで定義・使用する。',
        },
      ],
      1,
    ),
    documented: option(
      shape.map(shape.text()),
      {
        en: 'For alternative 2, the arguments that each permitted function takes, by its name.',
        ja: '選択肢 2 で使う、使用を認める関数の名前と、その関数が取る引数の説明。',
      },
      {},
    ),
  },
  needs: [usage],
  facts: factsOf<Variadic>(),
  messages: {
    variadic: (name: string) => ({
      en: `'${name}' takes a variable number of arguments; use fixed parameters, overloads or a variadic template`,
      ja: `'${name}' は可変個の引数を取ります。固定の仮引数、多重定義、可変個引数テンプレートのいずれかを使ってください`,
    }),
    undocumented: (name: string) => ({
      en: `'${name}' takes a variable number of arguments and is not documented; describe it under 'documented' in the convention`,
      ja: `'${name}' は可変個の引数を取りますが、文書化されていません。規約の 'documented' に記述してください`,
    }),
  },
  c: {
    limits: {
      en: 'A function is reported at its definition, or at its first prototype when the run sees no definition. Compiler built-ins are left alone, and an empty `()` belongs to R2.8.1. Calls through a pointer are not checked.',
      ja: '関数は定義の位置で報告し、定義が見つからないときは最初のプロトタイプ宣言で報告します。コンパイラの組込み関数は対象外で、空の `()` は R2.8.1 で扱います。ポインタ経由の呼び出しは検査しません。',
    },
    messages: {
      variadic: (name: string) => ({
        en: `'${name}' takes a variable number of arguments; use fixed parameters, or pass an array or a struct`,
        ja: `'${name}' は可変個の引数を取ります。固定の仮引数にするか、配列や構造体で渡してください`,
      }),
    },
  },
  check({ unit, options: { choose, documented }, report, record, site: siteOf, messages }) {
    const names = choose === 2 ? Object.keys(documented) : [];
    // The C library's functions are global, whichever way the convention or the code names them.
    const isDocumented = ({ qualifiedName }: FunctionDecl): boolean =>
      isListed(qualifiedName, names) || names.includes(`std::${qualifiedName}`);
    const visitCall = (call: Call | Construct): void => {
      const { target } = call;
      // The compiler checks the arguments of its built-ins, for many of which `...` is only a way to declare them.
      if (target?.isVariadic && !isBuiltInFunction(target.name) && !isDocumented(target) && !isUnevaluated(call))
        report(call, messages.undocumented(target.qualifiedName));
    };
    return {
      ...(choose === 2 && { call: visitCall, construct: visitCall }),
      function(fn) {
        if (!fn.isVariadic || fn.isInstantiated || fn.isDeleted || isDocumented(fn)) return;
        if (isLastResort(fn, unit)) return;
        const { isDefinition, qualifiedName: name } = fn;
        const site = isDefinition || isInProject(fn.first) ? siteOf(fn) : undefined;
        if (site) record({ key: keyOf(fn, unit), name, site, isDefinition, mayBeProbe: mayBeProbe(fn) });
      },
    };
  },
  conclude({ program, facts, options: { choose }, report, messages }) {
    const uses = program.linked(usage);
    for (const declarations of groupBy(facts, ({ key }) => key.id).values()) {
      for (const { key, name, site, isDefinition, mayBeProbe } of reportable(declarations)) {
        const { isDefined, isCalled } = uses.of(key);
        if (isDefinition || (!isDefined && (isCalled || !mayBeProbe)))
          report(site, choose === 1 ? messages.variadic(name) : messages.undocumented(name));
      }
    }
  },
});
