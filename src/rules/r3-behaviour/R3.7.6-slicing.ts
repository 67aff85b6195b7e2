import { holdsData, isPolymorphic, overridesForeign } from '../../analysis/ast/records.js';
import { unconverted } from '../../analysis/ast/operands.js';
import { recordOf } from '../../analysis/ast/types.js';
import type { RecordDecl } from '../../model/declarations.js';
import { claim, reportClaims, type Claim } from '../reporting/claims.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R3.7.6',
  title: {
    en: 'Pass polymorphic objects by reference or by pointer',
    ja: '多態的に使うオブジェクトは参照かポインタで渡す',
  },
  why: {
    en: "A parameter taken by value is a new object of exactly its declared class. Whatever a derived class added is cut off, and virtual calls on it run the base's functions.",
    ja: '値渡しの引数は、宣言どおりのクラスの新しいオブジェクトです。派生クラスで追加した部分は切り捨てられ、仮想関数を呼んでも基底クラスの関数が実行されます。',
  },
  limits: {
    en: "A parameter of a `final` class passes, and so does one that a library's base class lays down. So does passing a tag, which has neither data nor virtual functions, as its base.",
    ja: '`final` クラスの引数と、ライブラリの基底クラスが定めた引数は対象外です。データも仮想関数も持たないタグ型を基底クラスとして渡す呼び出しも報告しません。',
  },
  examples: [
    {
      bad: `struct Filter {
    virtual ~Filter() = default;
    virtual int apply(int raw) const;
};

int smooth(Filter filter, int raw)
{
    return filter.apply(raw);
}`,
      good: `struct Filter {
    virtual ~Filter() = default;
    virtual int apply(int raw) const;
};

int smooth(const Filter &filter, int raw)
{
    return filter.apply(raw);
}`,
    },
  ],
  related: ['R3.8.7', 'E1.1.3'],
  subject: 'types',
  facts: factsOf<Claim>(),
  messages: {
    byValue: (type: string) => ({
      en: `'${type}' is polymorphic, and taking it by value slices derived objects; take a reference or a pointer`,
      ja: `多態的なクラス '${type}' を値で受け取ると、派生クラスの部分が切り捨てられます。参照かポインタで受け取ってください`,
    }),
    sliced: (derived: string, base: string) => ({
      en: `this '${derived}' is passed by value as a '${base}', which slices it; pass it by reference or by pointer`,
      ja: `この '${derived}' は '${base}' として値渡しされるため、派生クラスの部分が切り捨てられます。参照かポインタで渡してください`,
    }),
  },
  check: (context) => ({
    function(node) {
      if (overridesForeign(node)) return;
      for (const parameter of node.parameters) {
        const { type } = parameter;
        const record = type.kind === 'record' ? type.declaration : undefined;
        if (record && isPolymorphic(record) && !record.isFinal && !node.isDeleted)
          claim(context, parameter, context.messages.byValue(record.qualifiedName));
      }
    },
    construct(node) {
      const {
        parent,
        arguments: [argument],
      } = node;
      const isArgument = (parent?.kind === 'call' || parent?.kind === 'construct') && parent.arguments.includes(node);
      if (!isArgument || !node.isImplicit || argument?.kind !== 'conversion' || argument.conversion !== 'derivedToBase')
        return;
      const base = recordOf(node.type);
      const derived = recordOf(unconverted(argument).type);
      if (base && derived && base === recordOf(argument.type) && !isTag(derived)) {
        context.report(unconverted(argument), context.messages.sliced(derived.qualifiedName, base.qualifiedName));
      }
    },
  }),
  concludesLocally: true,
  conclude: reportClaims,
});

/** Converting an empty class to its base is how tag dispatch chooses an overload. */
function isTag(record: RecordDecl): boolean {
  return !holdsData(record) && !isPolymorphic(record);
}
