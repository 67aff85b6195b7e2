import { separationOf } from '../../analysis/domains/objects.js';
import { isOrdering } from '../../analysis/ast/operators.js';
import { nameOf, originNotes, targetOf } from '../reporting/values.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'R1.3.3',
  title: {
    en: 'Compare pointers for order only within one array or one object',
    ja: 'ポインタの大小比較は同じ配列または同じオブジェクトの中でだけ行う',
  },
  why: {
    en: 'Only the elements of an array, and the members of an object that have the same access, have an order in memory that the language promises. A bounds check against another object passes or fails by the luck of the link.',
    ja: 'メモリ上の順序が言語で保証されるのは、配列の要素同士と、1 つのオブジェクトの中でアクセス指定が同じメンバ同士だけです。別のオブジェクトと比べる範囲検査は、リンク時の配置しだいで結果が変わります。',
  },
  limits: {
    en: '`==` and `!=` are never reported. Both pointers must be shown, within one function, to address different objects or members with different access; one of unknown origin is let be, and so are symbols such as `_edata` that only a linker script defines, and two objects that `section` attributes place.',
    ja: '`==` と `!=` は報告しません。別々のオブジェクト、またはアクセス指定の異なるメンバを指すことを 1 つの関数の中で示せる場合に報告します。指す先が不明なポインタと、`_edata` のようにリンカスクリプトだけが定義するシンボル、どちらも `section` 属性で配置されるオブジェクトは対象外です。',
  },
  examples: [
    {
      bad: `short left[32];
short right[32];

void muteRight(void) {
  for (short *sample = right; sample < left + 32; ++sample) {
    *sample = 0;
  }
}
`,
      good: `short left[32];
short right[32];

void muteRight(void) {
  for (short *sample = right; sample < right + 32; ++sample) {
    *sample = 0;
  }
}
`,
    },
  ],
  related: ['R1.3.2', 'R2.7.3'],
  subject: 'types',
  c: {
    why: {
      en: 'Only the elements of an array, and the members of a struct, have an order in memory that the language promises. A bounds check against another object passes or fails by the luck of the link.',
      ja: 'メモリ上の順序が言語で保証されるのは、配列の要素同士と、1 つの構造体のメンバ同士だけです。別のオブジェクトと比べる範囲検査は、リンク時の配置しだいで結果が変わります。',
    },
    limits: {
      en: '`==` and `!=` are never reported. Both pointers must be shown, within one function, to address different objects; one of unknown origin is let be, and so are symbols such as `_edata` that only a linker script defines, and two objects that `section` attributes place.',
      ja: '`==` と `!=` は報告しません。別々のオブジェクトを指すことを 1 つの関数の中で示せる場合に報告します。指す先が不明なポインタと、`_edata` のようにリンカスクリプトだけが定義するシンボル、どちらも `section` 属性で配置されるオブジェクトは対象外です。',
    },
  },
  messages: {
    apart: (left: string, right: string) => ({
      en: `pointers into '${left}' and '${right}' have no defined order; compare only pointers into one array or object`,
      ja: `'${left}' と '${right}' を指すポインタの大小は定まりません。同じ配列やオブジェクトを指すポインタ同士で比較してください`,
    }),
    access: (left: string, right: string) => ({
      en: `members '${left}' and '${right}' differ in access, so their addresses have no defined order; do not compare them`,
      ja: `メンバ '${left}' と '${right}' はアクセス指定が異なるため、アドレスの大小は定まりません。比較しないでください`,
    }),
  },
  check: (context) => ({
    binary(node) {
      if (!isOrdering(node.operator) || node.left.type.kind !== 'pointer') return;
      const [left, right] = [targetOf(context, node.left), targetOf(context, node.right)];
      const separation = left && right && separationOf(left, right);
      if (!left || !right || !separation) return;
      const { members } = separation;
      if (members && members[0].access === members[1].access) return;
      const { apart, access } = context.messages;
      const message = members ? access(members[0].name, members[1].name) : apart(nameOf(left), nameOf(right));
      context.report(node, message, { notes: originNotes(context, left, right) });
    },
  }),
});
