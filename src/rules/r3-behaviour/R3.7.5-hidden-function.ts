import { isInProject } from '../../analysis/ast/tree.js';
import { isAllocationOperator } from '../../analysis/classes/allocation-functions.js';
import {
  ancestors,
  asDeclared,
  declarationInClass,
  haveSameParameters,
  isTemplatedOnDerived,
  methodsNamed,
} from '../../analysis/ast/records.js';
import { isMadeByForeignMacro } from '../../analysis/text/declarators.js';
import type { FunctionDecl, RecordDecl } from '../../model/declarations.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R3.7.5',
  title: {
    en: 'Do not redefine a non-virtual function in a derived class',
    ja: '非仮想関数を派生クラスで再定義しない',
  },
  why: {
    en: "The new function only hides the old. Which of the two runs depends on the type through which the object is reached, so code that holds a pointer to the base skips the derived class's version.",
    ja: '再定義した関数は、元の関数を隠すだけです。どちらが実行されるかは、オブジェクトをどの型で扱うかによって決まり、基底クラスへのポインタを使うコードでは派生クラスの関数が呼ばれません。',
  },
  limits: {
    en: 'Private functions of the base, other parameter lists, assignment and allocation operators, bases that are templates of the derived class (CRTP), and other instances of its own template pass.',
    ja: '基底クラスの private 関数、引数の違う関数、代入演算子とメモリ確保・解放演算子、派生クラスを引数に取るテンプレートの基底クラス (CRTP)、同じテンプレートの別のインスタンスである基底クラスは対象外です。',
  },
  examples: [
    {
      bad: `struct Flash {
    virtual ~Flash() = default;
    void erase(int page);
};

struct LockedFlash : Flash {
    void erase(int page);
};`,
      good: `struct Flash {
    virtual ~Flash() = default;
    virtual void erase(int page);
};

struct LockedFlash : Flash {
    void erase(int page) override;
};`,
    },
  ],
  related: ['R3.7.7'],
  subject: 'types',
  messages: {
    hides: (name: string, hidden: string) => ({
      en: `'${name}' hides '${hidden}', which is not virtual; make that virtual, or rename this one`,
      ja: `'${name}' は非仮想関数 '${hidden}' を隠しています。基底クラスの関数を仮想にするか、名前を変えてください`,
    }),
    hidesForGood: (name: string, hidden: string) => ({
      en: `'${name}' hides '${hidden}', which cannot be virtual; rename this one`,
      ja: `'${name}' は、仮想にできない関数 '${hidden}' を隠しています。名前を変えてください`,
    }),
    hidden: { en: 'the hidden function is declared here', ja: '隠される関数はここで宣言されています' },
  },
  check: ({ report, note, messages }) => ({
    record(node) {
      if (!node.isDefinition || node.bases.length === 0) return;
      const bases = [...ancestors(node)].filter(
        (base) => !base.isTemplated && !isTemplatedOnDerived(base, node) && !isOfSameTemplate(base, node),
      );
      for (const method of node.methods.filter(mayHide)) {
        const hidden = bases
          .flatMap((base) => methodsNamed(base, method.name))
          .find((other) => isHiddenBy(other, method));
        const written = declarationInClass(asDeclared(method));
        if (!hidden || isMadeByForeignMacro(written)) continue;
        const canBeVirtual =
          isInProject(asDeclared(hidden)) &&
          !hidden.isStatic &&
          !method.isStatic &&
          !hidden.objectParameter &&
          hidden.templateParameters.length === 0;
        const message = canBeVirtual ? messages.hides : messages.hidesForGood;
        report(written, message(method.name, hidden.qualifiedName), { notes: [note(hidden, messages.hidden)] });
      }
    },
  }),
});

/** A function that overrides has no say in its name. */
function mayHide({ role, operator, isDeleted, overrides }: FunctionDecl): boolean {
  const isPerClass =
    role === 'constructor' || role === 'destructor' || operator === '=' || isAllocationOperator(operator);
  return !isPerClass && !isDeleted && overrides.length === 0;
}

function isHiddenBy(other: FunctionDecl, method: FunctionDecl): boolean {
  const isComparable =
    other.templateParameters.length === method.templateParameters.length &&
    (other.templateParameters.length > 0 || !other.type.isDependent);
  return (
    !other.isVirtual &&
    other.access !== 'private' &&
    !other.isDeleted &&
    isComparable &&
    haveSameParameters(other, method)
  );
}

/** A template that derives from itself to walk a list gives each step the same functions. */
function isOfSameTemplate(base: RecordDecl, derived: RecordDecl): boolean {
  return base.qualifiedName === derived.qualifiedName;
}
