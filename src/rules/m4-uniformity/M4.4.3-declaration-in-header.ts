import { isAllocationOperator } from '../../analysis/classes/allocation-functions.js';
import { isNamedByToolchain } from '../../analysis/library/runtime-hooks.js';
import { isGlobalRegister, isWrittenInAssembly } from '../../analysis/text/vendor-declarations.js';
import type { Call } from '../../model/expressions.js';
import { isLinkable } from '../../analysis/symbols/identity.js';
import { isEntryPoint } from '../../analysis/symbols/linkage.js';
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Unit } from '../../model/unit.js';
import { defineRule, type Example } from '../rule.js';

const isInHeader = ({ nameSpan: { file } }: Declaration): boolean => file.isHeader || file.origin === 'system';

function isDeclaredInHeader({ name, first, entity }: Declaration, unit: Unit): boolean {
  return isInHeader(first) || unit.named(name).some((each) => each.entity === entity && isInHeader(each));
}

const IS_WARM = 'int isWarm(void) { return uptimeSeconds > 60U; }\n';

const example = (source: string): Example => ({
  bad: `extern unsigned uptimeSeconds;\n\n${IS_WARM}`,
  good: {
    'uptime.h': 'extern unsigned uptimeSeconds;\nint isWarm(void);\n',
    [source]: `#include "uptime.h"\n\n${IS_WARM}`,
  },
});

export default defineRule({
  id: 'M4.4.3',
  title: {
    en: 'Declare external names in a header, and include it where they are defined',
    ja: '外部変数と外部関数はヘッダで宣言し、定義するファイルでもインクルードする',
  },
  why: {
    en: 'The compiler can hold a definition against its declaration only if it sees both. A declaration typed into a source file drifts from the definition unnoticed, and the linker does not compare the types of variables or C functions.',
    ja: 'コンパイラは、宣言と定義の両方が見えるときにしか両者を照合できません。ソースファイルに直接書いた宣言は気付かないうちに定義と食い違い、リンカも変数や C の関数の型までは比較しません。',
  },
  limits: {
    en: "Left alone: members, inline functions and variables, templates, `friend` declarations, replacements of `operator new` and `operator delete`, `main`, interrupt handlers, hooks that the toolchain's own code calls (`__cxa_pure_virtual`, `_sbrk`), and the convention's `entryPoints` and `concurrentEntryPoints`.",
    ja: 'メンバ、インライン関数とインライン変数、テンプレート、`friend` 宣言、`operator new` と `operator delete` の置き換え、`main`、割込みハンドラ、処理系のコードが呼び出すフック (`__cxa_pure_virtual`、`_sbrk`)、および規約の `entryPoints` と `concurrentEntryPoints` は対象外です。',
  },
  examples: [example('uptime.cpp')],
  related: ['R2.8.3', 'M2.2.2', 'M2.2.3'],
  subject: 'structure',
  messages: {
    undeclared: (name: string) => ({
      en: `no included header declares '${name}'; declare it in one, or give it internal linkage`,
      ja: `インクルードしたヘッダに '${name}' の宣言がありません。ヘッダで宣言するか、内部リンケージにしてください`,
    }),
    inSource: (name: string) => ({
      en: `the external name '${name}' is declared in a source file; include a header that declares it`,
      ja: `外部名 '${name}' がソースファイルで宣言されています。宣言のあるヘッダをインクルードしてください`,
    }),
    implicit: (name: string) => ({
      en: `'${name}' is called with no declaration; include a header that declares it`,
      ja: `'${name}' を宣言なしで呼び出しています。宣言のあるヘッダをインクルードしてください`,
    }),
  },
  c: {
    why: {
      en: 'The compiler can hold a definition against its declaration only if it sees both. A declaration typed into a source file drifts from the definition unnoticed, and the linker does not compare types.',
      ja: 'コンパイラは、宣言と定義の両方が見えるときにしか両者を照合できません。ソースファイルに直接書いた宣言は気付かないうちに定義と食い違い、リンカも型までは比較しません。',
    },
    limits: {
      en: "A `const` variable at file scope is external unless it is `static`. Left alone: inline functions, `main`, interrupt handlers, hooks that the toolchain's own code calls (`_sbrk`, `__low_level_init`), and the convention's `entryPoints` and `concurrentEntryPoints`.",
      ja: 'ファイルスコープの `const` 変数は、`static` でなければ外部変数です。インライン関数、`main`、割込みハンドラ、処理系のコードが呼び出すフック (`_sbrk`、`__low_level_init`)、および規約の `entryPoints` と `concurrentEntryPoints` は対象外です。',
    },
    examples: [example('uptime.c')],
    messages: {
      undeclared: (name) => ({
        en: `no included header declares '${name}'; declare it in one, or make it 'static'`,
        ja: `インクルードしたヘッダに '${name}' の宣言がありません。ヘッダで宣言するか、'static' にしてください`,
      }),
    },
  },
  check({ unit, settings, report, messages }) {
    const isExempt = (fn: FunctionDecl): boolean =>
      fn.isFriend ||
      fn.isDeleted ||
      fn.specialization !== undefined ||
      isAllocationOperator(fn.operator) ||
      isEntryPoint(fn, unit, settings);
    const visit = (declaration: FunctionDecl | VariableDecl): void => {
      if (!isLinkable(declaration) || isInHeader(declaration) || declaration.name === '') return;
      if (declaration.isTemplated || declaration.entity.isInline) return;
      if (declaration.isDefinition && isNamedByToolchain(declaration.name)) return;
      if (declaration.kind === 'function' ? isExempt(declaration) : isGlobalRegister(declaration)) return;
      const name = declaration.qualifiedName;
      const isDefinition =
        declaration.isDefinition || (declaration.kind === 'function' && isWrittenInAssembly(declaration));
      if (!isDefinition) report(declaration, messages.inSource(name));
      else if (!isDeclaredInHeader(declaration, unit)) report(declaration, messages.undeclared(name));
    };
    const checkCall = (call: Call): void => {
      const seen = call.callee?.kind === 'name' ? call.callee.visible : undefined;
      // A compiler's built-in functions are declared nowhere.
      if (seen?.kind === 'function' && seen.isImplicit && !seen.name.startsWith('__'))
        report(call, messages.implicit(seen.name));
    };
    return { function: visit, variable: visit, call: unit.language === 'c' ? checkCall : undefined };
  },
});
