import { isWeak } from '../../analysis/text/vendor-declarations.js';
import { asWritten } from '../../analysis/ast/operands.js';
import { alikeInScope, isTag } from '../../analysis/symbols/categories.js';
import { Scopes } from '../../analysis/symbols/hiding.js';
import { tagRepeatedBy } from '../../analysis/symbols/identity.js';
import { inPathOrder, noteAt } from '../../analysis/symbols/sites.js';
import { enclosingFunction, findEvaluated } from '../../analysis/ast/tree.js';
import {
  areAlternatives,
  type Bearer,
  bearerOf,
  bearsName,
  type Branch,
  branchOf,
  reusedNames,
} from '../../analysis/symbols/unique-names.js';
import type { Declaration, FunctionDecl } from '../../model/declarations.js';
import type { Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Label } from '../../model/statements.js';
import { defineRule, factsOf } from '../rule.js';

/** A definition at namespace scope. Two with one `key` clash. */
interface Definition {
  readonly key: string;
  readonly name: string;
  readonly site: Site;
  /** It clashes only with what is not external too. */
  readonly isExternalFunction?: boolean;
  readonly branch?: Branch;
  /** It is in a header that no source includes, which may be for another platform. */
  readonly isApart?: boolean;
}

function clash(first: Definition, later: Definition): boolean {
  if (first.site.file !== later.site.file) return !(first.isExternalFunction && later.isExternalFunction);
  return first.key.startsWith('type ') && !areAlternatives(first.branch, later.branch);
}

/** A prototype's parameter hides nothing, and `[x = std::move(x)]` stands for the outer variable. */
function canHide(declaration: Declaration, outer: Declaration): boolean {
  const { parent } = declaration;
  if (parent?.kind === 'function') return parent.body !== undefined;
  const value = parent?.kind === 'lambda' && declaration.kind === 'variable' ? declaration.initializer : undefined;
  return !value || !findEvaluated(asWritten(value), (node) => 'declaration' in node && node.declaration === outer);
}

/** Functions of one name in headers are overloads unless their types agree; in source files they never meet. */
function keysOfFunction(fn: FunctionDecl): readonly string[] {
  const { qualifiedName, type, operator, linkage, nameSpan } = fn;
  const parameters = type.kind === 'function' ? type.parameters.map(({ canonical }) => canonical.spelling) : [];
  const isPrivate = linkage === 'internal' && !nameSpan.file.isHeader && operator === undefined;
  return [`function ${qualifiedName}(${parameters.join()})`, ...(isPrivate ? [`function ${qualifiedName}`] : [])];
}

function isOwnType(declaration: Declaration): boolean {
  if (declaration.kind === 'typedef') return !tagRepeatedBy(declaration);
  return declaration.kind === 'enum' || (declaration.kind === 'record' && !declaration.specialization);
}

/** What C++ may not define twice, whichever language the other definition is in. */
function keysOf(declaration: Declaration): readonly string[] {
  const { name, qualifiedName, scope } = declaration;
  if (name === '' || (scope && scope.kind !== 'namespace') || !declaration.isDefinition) return [];
  switch (declaration.kind) {
    case 'variable':
      return declaration.role === 'global' && !isWeak(declaration) ? [`variable ${qualifiedName}`] : [];
    case 'function':
      return declaration.role === 'free' && !declaration.specialization ? keysOfFunction(declaration) : [];
    default:
      return isOwnType(declaration) ? [`type ${qualifiedName}`] : [];
  }
}

export default defineRule({
  id: 'M1.7.1',
  title: { en: 'Do not reuse a name', ja: '名前を使い回さない' },
  why: {
    en: 'When one name means two things, a reader, a search and a debugger all pick the wrong one sooner or later. If the inner of two declarations is removed, the code still compiles and silently uses the outer.',
    ja: '1 つの名前が 2 つのものを指していると、読む人も検索もデバッガも、いずれ取り違えます。内側の宣言を消してもコンパイルは通り、気付かないうちに外側のものが使われます。',
  },
  limits: {
    en: 'Reported are a declaration that hides a variable, a parameter or a member (data, function or enumerator); a type name, namespace-scope variable or internal function that is defined twice under one qualified name; and a label, tag and ordinary name spelled alike in one scope. Unnamed namespaces count like `static`. Left alone: overloads, overrides, the locals of separate functions, separate namespaces, `typedef struct X X`, parameters of prototypes, a member function named like a namespace-scope object, members of a struct without member functions, a function that stands in for that of a template base, and hiding a non-member function, or a global or member function of a system header.',
    ja: '変数・仮引数・メンバ (データ、関数、列挙子) を隠す宣言、同じ修飾名で 2 回定義された型名・名前空間スコープの変数・内部関数、同じスコープで綴りが同じラベル・タグ・通常の名前を報告します。無名名前空間は `static` と同様に扱います。多重定義、オーバーライド、別々の関数の局所変数、別々の名前空間、`typedef struct X X`、プロトタイプ宣言の仮引数、名前空間スコープのオブジェクトと同名のメンバ関数、メンバ関数を持たない構造体のメンバ、テンプレートの基底クラスの関数を置き換える関数、および非メンバ関数やシステムヘッダのグローバル変数・メンバ関数を隠すことは対象外です。',
  },
  examples: [
    {
      bad: `static int offset;

int calibrated(int raw) {
  const int offset = raw / 64;
  return raw - offset;
}
`,
      good: `static int offset;

int calibrated(int raw) {
  const int drift = raw / 64;
  return raw - drift - offset;
}
`,
    },
  ],
  related: ['M1.7.2', 'M4.3.1'],
  subject: 'structure',
  facts: factsOf<Definition | Bearer>(),
  messages: {
    hides: (name: string) => ({
      en: `'${name}' hides an outer declaration of the same name; rename one of them`,
      ja: `'${name}' が外側の同じ名前の宣言を隠しています。どちらかの名前を変えてください`,
    }),
    redefined: (name: string) => ({
      en: `'${name}' is also defined elsewhere; share one definition, or rename one of them`,
      ja: `'${name}' はほかの場所でも定義されています。定義を 1 つにまとめるか、どちらかの名前を変えてください`,
    }),
    alike: (name: string) => ({
      en: `'${name}' names two kinds of thing in one scope; rename one of them`,
      ja: `'${name}' が同じスコープで種類の異なる 2 つのものの名前になっています。どちらかの名前を変えてください`,
    }),
    taken: (name: string) => ({
      en: `'${name}' also names something else in the program, and one of the two is a type, a function or a variable at file scope; rename one of them`,
      ja: `'${name}' はプログラム内の別のものの名前でもあり、その一方は型、関数、またはファイルスコープの変数です。どちらかの名前を変えてください`,
    }),
    other: { en: 'the other one is here', ja: 'もう一方はここにあります' },
  },
  c: {
    limits: {
      en: 'Reported are a declaration that hides an outer one; a typedef name, tag, function or file-scope variable whose name anything else in the program has, a local in another file included; and a label spelled like a tag or ordinary name in scope. A clash is reported at the later place in path order. Left alone: members, a tag and its own typedef, the locals and labels of separate functions, parameters of prototypes, redeclarations, two definitions of one external name (M4.4.4), and the names of system headers and excluded code.',
      ja: '外側の宣言を隠す宣言、プログラム内のほかのもの (別のファイルの局所変数を含む) と同じ名前の typedef 名・タグ・関数・ファイルスコープの変数、スコープ内のタグや通常の名前と綴りが同じラベルを報告します。重複は、パスの順で後にある箇所に報告します。メンバ、タグとそれ自身の typedef、別々の関数の局所変数とラベル、プロトタイプ宣言の仮引数、再宣言、1 つの外部名の二重定義 (M4.4.4)、システムヘッダや除外したコードの名前は対象外です。',
    },
  },
  check({ unit, report, record, note, site: siteOf, messages }) {
    const scopes = new Scopes(unit);
    const checkHiding = (declaration: Declaration): void => {
      const outer =
        declaration.name === '' || declaration.first !== declaration ? undefined : scopes.hiddenBy(declaration);
      if (outer && canHide(declaration, outer))
        report(declaration, messages.hides(declaration.name), { notes: [note(outer, messages.other)] });
    };
    const keepDefinition = (declaration: Declaration): void => {
      const keys = keysOf(declaration);
      const site = keys.length > 0 && siteOf(declaration);
      if (!site) return;
      const { qualifiedName: name, kind, linkage, nameSpan } = declaration;
      const isExternalFunction = kind === 'function' && linkage === 'external';
      const isApart = (unit.main.isHeader && nameSpan.file === unit.main) || undefined;
      for (const key of keys) record({ key, name, site, isExternalFunction, branch: branchOf(nameSpan), isApart });
    };
    const keepBearer = (named: Declaration | Label): void => {
      const site = siteOf(named);
      if (site) record(bearerOf(named, site));
    };

    if (unit.language === 'c') {
      const checkName = (named: Declaration | Label): void => {
        const outer = scopes.visibleNamesake(named);
        if (!outer) return keepBearer(named);
        const hides = named.kind !== 'label' && isTag(named) === isTag(outer);
        report(named, (hides ? messages.hides : messages.alike)(named.name), { notes: [note(outer, messages.other)] });
      };
      return {
        declaration(declaration) {
          keepDefinition(declaration);
          if (bearsName(declaration)) checkName(declaration);
        },
        label: checkName,
        end() {
          // Tags are compared across the whole program.
          for (const [later, earlier] of alikeInScope(unit).filter((pair) => !pair.some(isTag)))
            report(later, messages.alike(later.name), { notes: [note(earlier, messages.other)] });
        },
      };
    }

    const visitType = (declaration: Declaration): void => {
      if (isOwnType(declaration) && enclosingFunction(declaration)) checkHiding(declaration);
    };
    return {
      declaration(declaration) {
        keepDefinition(declaration);
        if (!declaration.scope && bearsName(declaration) && !enclosingFunction(declaration)) keepBearer(declaration);
      },
      record: visitType,
      enum: visitType,
      typedef: visitType,
      field: checkHiding,
      enumerator(enumerator) {
        const { scope } = enumerator;
        if (scope?.kind === 'enum' && !scope.isScoped) checkHiding(enumerator);
      },
      variable: checkHiding,
      function(fn) {
        if (fn.operator === undefined && (fn.role === 'method' || (fn.role === 'free' && !fn.isFriend)))
          checkHiding(fn);
      },
      end() {
        for (const [later, earlier] of alikeInScope(unit))
          report(later, messages.alike(later.name), { notes: [note(earlier, messages.other)] });
      },
    };
  },
  conclude({ language, facts, report, messages }) {
    if (language === 'c') {
      for (const [{ site, name }, first] of reusedNames(facts.filter((fact) => 'isUnique' in fact)))
        report(site, messages.taken(name), { notes: [noteAt(first.site, messages.other)] });
      return;
    }
    const all = facts.filter((fact) => 'key' in fact);
    const definitions = all.every(({ isApart }) => isApart) ? all : all.filter(({ isApart }) => !isApart);
    const clashes = [...groupBy(definitions, ({ key }) => key).values()].flatMap((group) => {
      const ordered = inPathOrder(group);
      return ordered.flatMap((later, i) => {
        const first = ordered.find((each, j) => j >= i || clash(each, later));
        return first && first !== later ? { ...later, first: first.site } : [];
      });
    });
    for (const { site, name, first } of inPathOrder(clashes))
      report(site, messages.redefined(name), { notes: [noteAt(first, messages.other)] });
  },
});
