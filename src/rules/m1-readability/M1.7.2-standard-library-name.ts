import { standardLibraryOf } from '../../analysis/library/standard-names.js';
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import { nameSet } from '../../model/word-lists.js';
import { defineRule } from '../rule.js';

/** Even a program without a library must define these, under these names. */
const isCalledByCompiler = nameSet('memcpy memmove memset memcmp');

/** With C linkage a name is global to the linker, whatever namespace it is written in. */
function isGlobalDefinition(declaration: FunctionDecl | VariableDecl): boolean {
  const { role, scope } = declaration;
  if (role !== 'free' && role !== 'global') return false;
  return declaration.isDefinition && (!scope || (declaration.isExternC && declaration.linkage === 'external'));
}

export default defineRule({
  id: 'M1.7.2',
  title: { en: "Do not reuse the standard library's names", ja: '標準ライブラリの名前を再定義・再利用しない' },
  why: {
    en: "A reader who sees `strlen` or `EOF` expects the library's, and so does the compiler, which may replace the call with its own code. A macro of such a name also rewrites every standard header that follows it.",
    ja: '`strlen` や `EOF` を見た読み手は標準ライブラリのものだと考えます。コンパイラも同様で、呼び出しを独自のコードに置き換えることがあります。同名のマクロは、その後に読み込まれる標準ヘッダまで書き換えてしまいます。',
  },
  limits: {
    en: "Members, locals, names in the project's namespaces and a replaced `operator new` are left alone. A name that exists only in `std`, such as `count`, may be a global but not a macro. All of the C library is known, and the commoner names of `std`; POSIX names are not standard.",
    ja: 'メンバ、局所変数、プロジェクトの名前空間内の名前、`operator new` の置き換えは対象外です。`count` のように `std` にしかない名前は、グローバルな名前には使えますがマクロには使えません。C ライブラリのすべての名前と `std` の主な名前を検査し、POSIX の名前は含みません。',
  },
  examples: [{ bad: 'unsigned long time;', good: 'unsigned long uptimeMs;' }],
  related: ['M1.7.3', 'M4.3.1'],
  subject: 'spelling',
  // A clash with the library's own declaration is a compile error.
  despiteErrors: 'tree',
  messages: {
    reused: (name: string) => ({
      en: `'${name}' is a name of the standard library; choose another`,
      ja: `'${name}' は標準ライブラリの名前です。別の名前にしてください`,
    }),
    replaced: (name: string) => ({
      en: `'${name}' is a name of the standard library; choose another, or record a deviation if it is meant to replace the library's`,
      ja: `'${name}' は標準ライブラリの名前です。別の名前にするか、ライブラリの関数を置き換える意図であれば逸脱として記録してください`,
    }),
    removed: (name: string) => ({
      en: `'${name}' is a name of the standard library; do not '#undef' it`,
      ja: `'${name}' は標準ライブラリの名前です。'#undef' しないでください`,
    }),
  },
  c: {
    limits: {
      en: "Macros, and functions and variables at file scope, are checked against the C library of the unit's standard, so C90 code may define `round` or `bool`. Members, locals and typedefs are left alone, as is a name `I`. POSIX names are not standard.",
      ja: 'マクロと、ファイルスコープの関数・変数を、その翻訳単位の規格の C ライブラリと照合します。そのため C90 では `round` や `bool` を定義できます。メンバ、局所変数、typedef、`I` という名前は対象外です。POSIX の名前は含みません。',
    },
  },
  check({ unit, report, messages }) {
    const library = standardLibraryOf(unit);
    const checkGlobal = (declaration: FunctionDecl | VariableDecl): void => {
      const { name } = declaration;
      if (!library.isGlobalName(name) || !isGlobalDefinition(declaration)) return;
      const replaces =
        declaration.kind === 'function' &&
        (declaration.first.nameSpan.file.origin === 'system' || isCalledByCompiler(name));
      report(declaration, (replaces ? messages.replaced : messages.reused)(name));
    };
    return {
      directive({ name, operands: [macro] }) {
        if ((name !== 'define' && name !== 'undef') || !macro || !library.isName(macro.text)) return;
        report(macro, name === 'define' ? messages.reused(macro.text) : messages.removed(macro.text));
      },
      function: checkGlobal,
      variable: checkGlobal,
    };
  },
});
