import { isListed } from '../../analysis/ast/names.js';
import { isRuntimeHook } from '../../analysis/library/runtime-hooks.js';
import { isFeatureTestMacro } from '../../analysis/preprocessor/macros.js';
import { librarySwitches } from '../../analysis/symbols/foreign-words.js';
import { choosesName, definesName } from '../../analysis/symbols/naming.js';
import type { Declaration } from '../../model/declarations.js';
import type { Site } from '../../model/finding.js';
import { concludeMisnamed, reportMisnamed, type Misnamed } from '../reporting/misnamed.js';
import { option, shape } from '../options.js';
import { defineRule, factsOf } from '../rule.js';

interface Macro {
  readonly name: string;
  readonly site: Site;
}

/** A class gives its members their names, wherever they are defined. */
function isMember(declaration: Declaration): boolean {
  return 'role' in declaration && (declaration.role === 'method' || declaration.role === 'staticMember');
}

export default defineRule({
  id: 'M1.7.3',
  title: { en: 'No names that start with an underscore', ja: 'アンダースコアで始まる名前を定義しない' },
  why: {
    en: 'Most such names belong to the compiler and its library, which may give them a meaning in any release. Avoiding them all is easier than remembering which are safe where.',
    ja: 'こうした名前の多くはコンパイラとそのライブラリの予約名で、いつ意味を与えられてもおかしくありません。どこでどれが安全かを覚えるより、すべて避けるほうが簡単です。',
  },
  limits: {
    en: 'Literal suffixes, feature-test macros such as `_GNU_SOURCE` and others that a library header tests, overrides, and declarations that define nothing (`extern char _estack;`) are left alone.',
    ja: 'リテラルの接尾語、`_GNU_SOURCE` などライブラリのヘッダが判定する機能検査マクロ、オーバーライド、何も定義しない宣言 (`extern char _estack;`) は対象外です。',
  },
  examples: [{ bad: 'class Heater {\n    int _target;\n};', good: 'class Heater {\n    int target_;\n};' }],
  related: ['M1.7.2', 'M4.3.1'],
  subject: 'spelling',
  options: {
    allow: option(
      shape.list(shape.text()),
      {
        en: 'Names that the toolchain obliges the project to define, such as `_sbrk`.',
        ja: '`_sbrk` など、処理系の都合でプロジェクトが定義しなければならない名前。',
      },
      [],
    ),
  },
  needs: [librarySwitches],
  facts: factsOf<Misnamed | Macro>(),
  messages: {
    hook: (name: string) => ({
      en: `'${name}' starts with an underscore, but the toolchain calls it by this name; list it under 'allow' in the convention`,
      ja: `'${name}' はアンダースコアで始まりますが、処理系がこの名前で呼び出します。規約の 'allow' に挙げてください`,
    }),
    underscore: (name: string) => ({
      en: `'${name}' starts with an underscore, like the names reserved for the compiler; rename it`,
      ja: `'${name}' は、処理系の予約名と同じくアンダースコアで始まっています。名前を変えてください`,
    }),
  },
  c: {
    limits: {
      en: 'Feature-test macros such as `_GNU_SOURCE` and others that a library header tests, and declarations that define nothing (`extern char _estack;`) are left alone.',
      ja: '`_GNU_SOURCE` などライブラリのヘッダが判定する機能検査マクロと、何も定義しない宣言 (`extern char _estack;`) は対象外です。',
    },
    examples: [{ bad: 'struct _heater {\n    int target;\n};', good: 'struct heater {\n    int target;\n};' }],
  },
  check(context) {
    const { options, report, messages } = context;
    const { allow } = options;
    return {
      macroDefinition({ name, span }) {
        if (name[0] !== '_' || isFeatureTestMacro(name) || allow.includes(name)) return;
        const site = context.site(span);
        if (site) context.record({ name, site });
      },
      declaration(declaration) {
        const { name } = declaration;
        if (name[0] !== '_' || !choosesName(declaration) || isListed(declaration.qualifiedName, allow)) return;
        if (definesName(declaration) || isMember(declaration)) {
          const isHook =
            declaration.kind === 'function' &&
            declaration.linkage === 'external' &&
            isRuntimeHook(declaration.qualifiedName);
          reportMisnamed(declaration, (isHook ? messages.hook : messages.underscore)(name), context);
        }
      },
      label(label) {
        if (label.name[0] === '_' && !allow.includes(label.name)) report(label, messages.underscore(label.name));
      },
    };
  },
  concludesLocally: true,
  conclude({ program, facts, report, messages }) {
    concludeMisnamed({ facts: facts.filter((fact) => 'key' in fact), report });
    for (const { name, site } of facts.filter((fact) => 'site' in fact))
      if (!program.linked(librarySwitches).has(name)) report(site, messages.underscore(name));
  },
});
