import type { Id } from '../../analysis/ast/ids.js';
import { isRuntimeHook } from '../../analysis/library/runtime-hooks.js';
import { isStandardGlobalName } from '../../analysis/library/standard-names.js';
import { hasAttribute, isListed } from '../../analysis/ast/names.js';
import { vendorAssemblyIn } from '../../analysis/preprocessor/assembly.js';
import { keyOf, type SymbolKey } from '../../analysis/symbols/identity.js';
import { reportable } from '../../analysis/symbols/sites.js';
import { usage } from '../../analysis/symbols/usage.js';
import { enclosingFunction, isInProject } from '../../analysis/ast/tree.js';
import { functionHolding, isWrittenInAssembly } from '../../analysis/text/vendor-declarations.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import { option, shape } from '../options.js';
import { defineRule, factsOf, type Reportable } from '../rule.js';

interface Interface {
  readonly key: SymbolKey;
  readonly name: string;
  readonly site: Site;
  readonly isDefinition: boolean;
  readonly hasLabel: boolean;
}

/** A lambda has no name to document it by, so the function around it answers for it. */
function namedFunctionAround(node: Node): FunctionDecl | undefined {
  const fn = enclosingFunction(node);
  return fn?.role === 'lambda' ? (namedFunctionAround(fn) ?? fn) : fn;
}

export default defineRule({
  id: 'P1.1.3',
  title: {
    en: 'Document the interface to code in other languages',
    ja: 'ほかの言語で書かれたコードとのインタフェースを文書化する',
  },
  why: {
    en: 'How arguments are passed to assembly, and which registers it may change, depends on the compiler and the processor, and nothing checks it. Whoever ports the code needs it written down.',
    ja: 'アセンブリへの引数の渡し方や変更してよいレジスタはコンパイラとプロセッサに依存し、何によっても検査されません。移植する人のために、文書に残しておく必要があります。',
  },
  limits: {
    en: 'Every finding is a review, until the function is in `documented`. An `extern "C"` function that is called and defined in no C or C++ unit is taken to be in another language, which can be said only when the run saw the whole program. Functions of the C library, and assembly in the macros of system headers, are left alone.',
    ja: '関数を `documented` に記述するまで、すべてレビュー対象として報告します。呼び出されているのに C と C++ のどの翻訳単位にも定義がない `extern "C"` 関数はほかの言語で書かれているとみなしますが、これはプログラム全体を検査したときだけ判定します。C ライブラリの関数と、システムヘッダのマクロに含まれるアセンブリは対象外です。',
  },
  examples: [
    {
      options: { documented: { compilerBarrier: 'Emits no instruction; keeps memory accesses in order.' } },
      bad: 'void settle(void) { __asm__ volatile("nop"); }\n',
      good: 'void compilerBarrier(void) { __asm__ volatile("" ::: "memory"); }\n',
    },
  ],
  related: ['P1.1.1', 'P2.1.1'],
  subject: 'structure',
  options: {
    documented: option(
      shape.map(shape.text()),
      {
        en: 'The calling convention and use of each function that holds or is written in another language, by its name. Naming a macro covers its assembly in every function.',
        ja: 'ほかの言語を含む関数やほかの言語で書かれた関数の名前と、その呼び出し規約と使い方の説明。マクロの名前を書くと、そのアセンブリはどの関数でも文書化済みになります。',
      },
      {},
    ),
  },
  needs: [usage],
  facts: factsOf<Interface | { readonly writtenInAssembly: Id }>(),
  messages: {
    assembly: (name: string) => ({
      en: `'${name}' holds assembly; describe its interface under 'documented' in the convention`,
      ja: `'${name}' はアセンブリを含んでいます。インタフェースを規約の 'documented' に記述してください`,
    }),
    byMacro: (name: string, macro: string) => ({
      en: `'${name}' holds the assembly of the macro '${macro}'; describe that macro under 'documented' in the convention`,
      ja: `'${name}' はマクロ '${macro}' のアセンブリを含んでいます。そのマクロを規約の 'documented' に記述してください`,
    }),
    label: (name: string) => ({
      en: `'${name}' has an assembler name; describe its interface under 'documented' in the convention`,
      ja: `'${name}' にはアセンブラ名が付いています。インタフェースを規約の 'documented' に記述してください`,
    }),
    undefined: (name: string) => ({
      en: `'${name}' is called, but defined in no C or C++ file; describe its interface under 'documented' in the convention`,
      ja: `'${name}' は呼び出されていますが、C と C++ のどのファイルにも定義がありません。インタフェースを規約の 'documented' に記述してください`,
    }),
    here: { en: 'the assembly is here', ja: 'アセンブリはここにあります' },
  },
  c: {
    limits: {
      en: 'Every finding is a review, until the function is in `documented`. A function that the project declares and calls, and that no unit defines, is taken to be in another language, which can be said only when the run saw the whole program. Functions of the C library, and assembly in the macros of system headers, are left alone.',
      ja: '関数を `documented` に記述するまで、すべてレビュー対象として報告します。プロジェクトが宣言して呼び出しているのに、どの翻訳単位にも定義がない関数はほかの言語で書かれているとみなしますが、これはプログラム全体を検査したときだけ判定します。C ライブラリの関数と、システムヘッダのマクロに含まれるアセンブリは対象外です。',
    },
    messages: {
      undefined: (name) => ({
        en: `'${name}' is called, but defined in no checked file; describe its interface under 'documented' in the convention`,
        ja: `'${name}' は呼び出されていますが、検査したどのファイルにも定義がありません。インタフェースを規約の 'documented' に記述してください`,
      }),
    },
  },
  check({ unit, options, report, record, note, site: siteOf, messages }) {
    const documented = Object.keys(options.documented);
    const reported = new Set<FunctionDecl>();
    const reportHolder = (fn: FunctionDecl | undefined, assembly: Reportable, macro?: string): void => {
      if (!fn || reported.has(fn) || !siteOf(assembly) || isListed(fn.qualifiedName, documented)) return;
      reported.add(fn);
      report(fn.nameSpan, macro ? messages.byMacro(fn.qualifiedName, macro) : messages.assembly(fn.qualifiedName), {
        kind: 'review',
        notes: [note(assembly, messages.here)],
      });
    };
    return {
      asm(statement) {
        const macro = statement.macro?.definition?.name;
        if (!macro || !documented.includes(macro)) reportHolder(namedFunctionAround(statement), statement, macro);
      },
      file(file) {
        for (const assembly of vendorAssemblyIn(file)) reportHolder(functionHolding(assembly, unit), assembly.span);
      },
      function(fn) {
        const { isDefinition, qualifiedName: name } = fn;
        const hasLabel = hasAttribute(fn, 'asm');
        const mayBeForeign = !isDefinition && fn.isExternC && !isStandardGlobalName(fn.name) && !isRuntimeHook(fn.name);
        if (isWrittenInAssembly(fn)) return record({ writtenInAssembly: keyOf(fn, unit).id });
        if (!(hasLabel || mayBeForeign) || !isInProject(fn.first) || isListed(name, documented)) return;
        const site = siteOf(fn);
        if (site) record({ key: keyOf(fn, unit), name, site, isDefinition, hasLabel });
      },
    };
  },
  conclude({ program, facts, report, messages }) {
    const uses = program.linked(usage);
    const inAssembly = new Set(facts.flatMap((fact) => ('key' in fact ? [] : fact.writtenInAssembly)));
    const interfaces = facts.flatMap((fact) => ('key' in fact && !inAssembly.has(fact.key.id) ? fact : []));
    for (const declarations of groupBy(interfaces, ({ key }) => key.id).values()) {
      for (const { key, name, site } of reportable(declarations)) {
        const { isCalled, isDefined } = uses.of(key);
        if (declarations.some(({ hasLabel }) => hasLabel)) report(site, messages.label(name), { kind: 'review' });
        else if (isCalled && !isDefined && program.isClosed) report(site, messages.undefined(name), { kind: 'review' });
      }
    }
  },
});
