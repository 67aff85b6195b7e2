import {
  asDeclared,
  baseRecord,
  destructorOf,
  hasDependentBase,
  hasVirtualDestructor,
  isPolymorphic,
  withAncestors,
} from '../../analysis/ast/records.js';
import { isInProject } from '../../analysis/ast/tree.js';

import type { RecordDecl } from '../../model/declarations.js';
import type { Node } from '../../model/node.js';
import type { Unit } from '../../model/unit.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R3.7.2',
  title: {
    en: 'Give a base class a virtual or protected destructor',
    ja: '基底クラスのデストラクタは virtual または protected にする',
  },
  why: {
    en: 'Deleting a derived object through a pointer to a base whose destructor is not virtual is undefined; in practice the derived part is never destroyed. A protected destructor forbids such a `delete` and costs no virtual table.',
    ja: 'デストラクタが仮想でない基底クラスへのポインタで派生クラスのオブジェクトを削除すると、未定義の動作になります。多くの場合、派生部分が破棄されません。デストラクタを protected にすれば、仮想関数テーブルを増やさずにそのような `delete` を禁止できます。',
  },
  limits: {
    en: 'A class is reported once some checked code derives from it publicly, whether or not anything deletes it. Type traits, which are templates of nothing but constants and types, are left alone, and so are empty tags from which only such templates and empty member classes derive. So is a class of static functions, as the base of another such class.',
    ja: '検査対象のコードで public 継承されているクラスを、実際に削除されるかどうかにかかわらず報告します。定数と型だけからなるテンプレート (型特性) と、そのようなテンプレートや空のメンバクラスだけが継承する空のタグは対象外です。静的関数だけのクラスを同様のクラスが継承する場合も報告しません。',
  },
  examples: [
    {
      bad: `class Display {
public:
    virtual void clear() = 0;
};

class Oled : public Display {
public:
    void clear() override;
};`,
      good: `class Display {
public:
    virtual ~Display() = default;
    virtual void clear() = 0;
};

class Oled : public Display {
public:
    void clear() override;
};`,
    },
  ],
  related: ['R3.7.1', 'R3.7.6'],
  subject: 'types',
  options: {
    polymorphicOnly: option(
      shape.flag,
      { en: 'Report only bases that have a virtual function.', ja: '仮想関数を持つ基底クラスだけを報告する。' },
      false,
    ),
  },
  messages: {
    notVirtual: (name: string) => ({
      en: `'${name}' is a public base but its destructor is public and not virtual; make it virtual or protected`,
      ja: `'${name}' は public 継承されていますが、デストラクタが public で仮想ではありません。virtual か protected にしてください`,
    }),
    derived: { en: 'used as a public base here', ja: 'ここで public 継承されています' },
  },
  check: ({ unit, report, note, options, messages }) => ({
    base(node) {
      const base = node.access === 'public' ? baseRecord(node.type) : undefined;
      if (!base?.isDefinition || base.isClosure || !isInProject(asDeclared(base)) || !hasUnsafeDestructor(base)) return;
      if (isForCompileTime(base, node.parent) || (node.type.isDependent && isSpecialised(base, unit))) return;
      if (options.polymorphicOnly && !isPolymorphic(base)) return;
      const written = asDeclared(base);
      report(written, messages.notVirtual(written.qualifiedName), { notes: [note(node, messages.derived)] });
    },
  }),
});

/** Only an instantiation then shows which class a dependent base is. */
function isSpecialised({ name, qualifiedName }: RecordDecl, unit: Unit): boolean {
  return unit
    .named(name)
    .some((each) => each.kind === 'record' && each.specialization && each.qualifiedName === qualifiedName);
}

/** It has nothing that an object could do or hold. */
function isStateless(record: RecordDecl): boolean {
  return withAncestors(asDeclared(record)).every(
    ({ fields, methods }) =>
      fields.length === 0 &&
      methods.every(
        ({ isStatic, isImplicit, isConstexpr, isVirtual }) => !isVirtual && (isStatic || isImplicit || isConstexpr),
      ),
  );
}

/** It only gathers static functions under a name. */
function isPolicy({ methods }: RecordDecl): boolean {
  const written = methods.filter(({ isImplicit }) => !isImplicit);
  return written.length > 0 && written.every(({ isStatic }) => isStatic);
}

/** A type trait, or a policy or a tag from which another such class derives. No object of them is deleted. */
function isForCompileTime(base: RecordDecl, derived: Node | undefined): boolean {
  if (!isStateless(base) || isPolymorphic(base)) return false;
  if (asDeclared(base).isTemplated) return true;
  return (
    derived?.kind === 'record' &&
    isStateless(derived) &&
    (asDeclared(derived).isTemplated || derived.scope?.kind === 'record' || isPolicy(base))
  );
}

function hasUnsafeDestructor(record: RecordDecl): boolean {
  const { access = 'public', isDeleted = false } = destructorOf(record) ?? {};
  return access === 'public' && !isDeleted && !hasVirtualDestructor(record) && !hasDependentBase(record);
}
