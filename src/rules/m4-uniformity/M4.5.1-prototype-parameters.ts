import { isIncrement } from '../../analysis/ast/operators.js';
import { isInProject, isUnevaluated } from '../../analysis/ast/tree.js';
import { symbolId } from '../../analysis/symbols/identity.js';
import { noteAt } from '../../analysis/symbols/sites.js';
import { type SpelledSignature, spelledSignature } from '../../analysis/text/prototypes.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Text } from '../../model/text.js';
import { choice } from '../options.js';
import { defineRule, factsOf } from '../rule.js';

interface Declared extends SpelledSignature {
  readonly id: string;
  readonly name: string;
  readonly site: Site;
  readonly isDefinition: boolean;
  /** Its parameter is there for overloading alone. */
  readonly hasDummy?: boolean;
  /** A template with a result. Without a definition it is there for its type, which uses out of sight may ask for. */
  readonly mayBeProbe?: boolean;
}

/** A use of a function that the unit does not define. Overloads go together, since `sizeof` picks among them. */
interface Use {
  readonly used: string;
  readonly isEvaluated: boolean;
}

/** The `int` of a postfix `++`, or the source of a copy that C++03 forbids by making it private. */
function hasDummy({ operator = '', special, access }: FunctionDecl): boolean {
  return isIncrement(operator) || (special !== undefined && access === 'private');
}

const messages = {
  named: (name: string, parameter: string) => ({
    en: `the prototype of '${name}' names its parameter '${parameter}'; give the types only`,
    ja: `'${name}' のプロトタイプ宣言に仮引数名 '${parameter}' があります。型だけを書いてください`,
  }),
  unnamed: (name: string, position: number) => ({
    en: `parameter ${position} has no name in the prototype of '${name}'; name it as the definition does`,
    ja: `'${name}' のプロトタイプ宣言で、第 ${position} 引数に名前がありません。定義と同じ名前を付けてください`,
  }),
  differs: (name: string, here: string, there: string) => ({
    en: `the prototype of '${name}' has '${here}' where the definition has '${there}'; write both alike`,
    ja: `'${name}' のプロトタイプ宣言では '${here}'、定義では '${there}' と書かれています。表記を揃えてください`,
  }),
  definition: { en: 'the definition is here', ja: '定義はここです' },
};

const readable = (type: string): string => type.replace(/ (?=[[\](),<>:])|(?<=[[(<:*&]) /g, '');

/** The first way in which a prototype departs from its definition. */
function departure(
  { name, result, builtInResult, parameters, hasDummy }: Declared,
  definition?: Declared,
): Text | undefined {
  const differs = (here = '', there = ''): Text | undefined =>
    here && there && here !== there ? messages.differs(name, readable(here), readable(there)) : undefined;
  for (const [i, own] of parameters.entries()) {
    const defined = definition?.parameters[i];
    if (defined ? defined.name === '' : hasDummy) continue;
    if (own.name === '') return messages.unnamed(name, i + 1);
    const difference = differs(own.name, defined?.name) ?? differs(own.type, defined?.type);
    if (difference) return difference;
  }
  return differs(result, definition?.result) ?? differs(builtInResult, definition?.builtInResult);
}

const DEFINITION = '\nvoid setDuty(int channel, int percent) { (void)channel; (void)percent; }\n';

export default defineRule({
  id: 'M4.5.1',
  title: { en: 'Write the parameters of prototypes in one way', ja: 'プロトタイプ宣言の仮引数の書き方を統一する' },
  why: {
    en: 'Callers read the prototype, and the compiler ignores its names. If they differ from those of the definition, two arguments can be swapped with nothing to show it. Either leave the names out, or keep both alike.',
    ja: '呼び出す側が読むのはプロトタイプ宣言ですが、コンパイラはそこに書かれた名前を無視します。定義と名前が違っていると、引数の順序を取り違えても気付けません。名前を書かないか、定義と完全に揃えるかのどちらかにします。',
  },
  limits: {
    en: 'Each prototype is reported once, for its first difference. Spacing, attributes, top-level `const` and the qualification that a definition outside its class or namespace needs make no difference. Parameters that the definition leaves unnamed, deleted and defaulted functions, and those that only `sizeof` or `decltype` asks about, are left alone. Types that a macro writes are not compared.',
    ja: 'プロトタイプ宣言ごとに、最初の相違点を 1 回だけ報告します。空白、属性、最上位の `const`、クラスや名前空間の外での定義に必要な修飾の違いは無視します。定義で名前のない仮引数、delete・default 指定の関数、`sizeof` や `decltype` の中でしか使わない関数は対象外です。マクロが生成する型は比較しません。',
  },
  examples: [
    {
      bad: `void setDuty(int percent, int channel);\n${DEFINITION}`,
      good: `void setDuty(int channel, int percent);\n${DEFINITION}`,
    },
    {
      options: { choose: 1 },
      bad: `void setDuty(int channel, int percent);\n${DEFINITION}`,
      good: `void setDuty(int, int);\n${DEFINITION}`,
    },
  ],
  related: ['R2.8.3'],
  subject: 'spelling',
  options: {
    choose: choice(
      [
        {
          en: 'Prototypes give types and no parameter names.',
          ja: 'プロトタイプ宣言には型だけを書き、仮引数名は書かない。',
        },
        {
          en: 'Prototypes name every parameter, with the names and types of the definition.',
          ja: 'プロトタイプ宣言ではすべての仮引数に名前を付け、名前と型を定義と同じにする。',
        },
      ],
      2,
    ),
  },
  facts: factsOf<Declared | Use>(),
  messages,
  c: {
    limits: {
      en: 'Each prototype is reported once, for its first difference. Spacing, attributes and top-level `const` make no difference. `f()` is no prototype. An old-style definition is compared by its own names and types. Types that a macro writes are not compared.',
      ja: 'プロトタイプ宣言ごとに、最初の相違点を 1 回だけ報告します。空白、属性、最上位の `const` の違いは無視します。`f()` はプロトタイプ宣言とみなしません。旧形式の定義は、そこに書かれた名前と型で比較します。マクロが生成する型は比較しません。',
    },
  },
  check: ({ unit, options, report, record, site: siteOf }) => ({
    function(fn) {
      if (fn.role === 'lambda' || fn.isDeleted || (fn.isDefaulted && fn.first === fn)) return;
      if (!fn.hasPrototype && !fn.isDefinition) return;
      const { isDefinition, qualifiedName: name } = fn;
      if (options.choose === 1) {
        const named = isDefinition ? undefined : fn.parameters.find((parameter) => parameter.name !== '');
        return named && report(fn, messages.named(name, named.name));
      }
      // A member that is defined in its class has no prototype.
      const site = isDefinition && fn.parent?.kind === 'record' ? undefined : siteOf(fn);
      if (!site) return;
      record({
        id: symbolId(fn),
        name,
        site,
        isDefinition,
        hasDummy: hasDummy(fn) || undefined,
        mayBeProbe: (fn.isTemplated && fn.result.kind !== 'void' && !fn.isVirtual) || undefined,
        ...spelledSignature(fn, unit),
      });
    },
    name(name) {
      if (options.choose === 1) return;
      for (const fn of name.declaration ? [name.declaration] : name.candidates) {
        if (fn.kind !== 'function' || fn.isDefinition || !isInProject(fn)) continue;
        const isEvaluated = !isUnevaluated(name);
        if (!isEvaluated || fn.parameters.some((each) => each.name === ''))
          record({ used: fn.qualifiedName, isEvaluated });
      }
    },
  }),
  conclude({ facts, report }) {
    const uses = groupBy(
      facts.filter((fact) => 'used' in fact),
      ({ used }) => used,
    );
    const isOnlyAskedAbout = ({ name, mayBeProbe = false }: Declared): boolean =>
      uses.get(name)?.every((use) => !use.isEvaluated) ?? mayBeProbe;
    for (const declarations of groupBy(
      facts.filter((fact) => 'site' in fact),
      ({ id }) => id,
    ).values()) {
      const definitions = declarations.filter(({ isDefinition }) => isDefinition);
      if (definitions.length === 0 && declarations.every(isOnlyAskedAbout)) continue;
      const [definition] = definitions;
      for (const prototype of declarations.filter(({ isDefinition }) => !isDefinition)) {
        // Several definitions are those of several builds, or a weak one and its replacement.
        const message = definitions.some((each) => !departure(prototype, each))
          ? undefined
          : departure(prototype, definition);
        if (message)
          report(prototype.site, message, { notes: definition && [noteAt(definition.site, messages.definition)] });
      }
    }
  },
});
