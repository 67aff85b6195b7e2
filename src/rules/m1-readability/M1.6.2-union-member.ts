import { unionsAround } from '../../analysis/domains/terms.js';
import { choice } from '../options.js';
import { valuesAround } from '../reporting/values.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'M1.6.2',
  title: {
    en: 'Read from a union only the member last written, or do without unions',
    ja: '共用体は最後に書き込んだメンバだけを読み出すか、使用しない',
  },
  why: {
    en: 'The members of a union share their storage. What one holds after another was written depends on byte order and padding, and in C++ reading it is undefined; the reader must also work out which member is in use at each line.',
    ja: '共用体のメンバは同じ領域を共有します。別のメンバに書き込んだ後の内容はバイト順やパディングに左右され、C++ ではその読み出しは未定義の動作です。読む人も、どのメンバが有効なのかを行ごとに追わなければなりません。',
  },
  limits: {
    en: 'Alternative 2 reports a read when a path through the same function last wrote another member, and none is seen to have written the one that is read. A union that comes from elsewhere, or that a call may have changed, is let be.',
    ja: '選択肢 2 は、同じ関数の中に最後に別のメンバへ書き込む経路があり、読み出すメンバへ書き込む経路が見当たらない場合に、読み出しを報告します。外から渡された共用体や、関数呼び出しで変更された可能性のある共用体は対象外です。',
  },
  examples: [
    {
      options: { choose: 1 },
      bad: `union Setting {
  int steps;
  float gain;
};
`,
      good: `struct Setting {
  int steps;
  float gain;
};
`,
    },
    {
      options: { choose: 2 },
      bad: `union Register {
  unsigned word;
  unsigned char bytes[sizeof(unsigned)];
};

unsigned highByte(unsigned word) {
  union Register value;
  value.word = word;
  return value.bytes[1];
}
`,
      good: 'unsigned highByte(unsigned word) { return (word >> 8) & 0xFFU; }\n',
    },
  ],
  related: ['R2.1.3'],
  subject: 'types',
  options: {
    choose: choice(
      [
        { en: 'Do not use unions.', ja: '共用体を使用しない。' },
        {
          en: 'Read from a union only the member that was last written.',
          ja: '共用体からは、最後に書き込んだメンバだけを読み出す。',
        },
      ],
      2,
    ),
  },
  messages: {
    union: (name: string) => ({
      en: `${name ? `'${name}'` : 'this type'} is a union; give each value storage of its own`,
      ja: `${name ? `'${name}' ` : 'この型'}は共用体です。値ごとに別の領域を用意してください`,
    }),
    punned: (name: string) => ({
      en: `union member '${name}' is read, but another was written last; read that one, or convert with shifts or 'memcpy'`,
      ja: `共用体のメンバ '${name}' を読み出していますが、最後に書き込んだのは別のメンバです。同じメンバを読むか、シフトや 'memcpy' で変換してください`,
    }),
    written: (name: string) => ({
      en: `${name ? `'${name}'` : 'another member'} is written here`,
      ja: `ここで${name ? ` '${name}' ` : '別のメンバ'}に書き込んでいます`,
    }),
  },
  c: {
    why: {
      en: 'The members of a union share their storage. What one holds after another was written depends on byte order and padding; the reader must also work out which member is in use at each line.',
      ja: '共用体のメンバは同じ領域を共有します。別のメンバに書き込んだ後の内容は、バイト順やパディングに左右されます。読む人も、どのメンバが有効なのかを行ごとに追わなければなりません。',
    },
  },
  check(context) {
    const { report, note, messages, options } = context;
    if (options.choose === 1) {
      return {
        record(node) {
          if (node.tag === 'union' && node.isDefinition && !node.isInstantiated)
            report(node, messages.union(node.name));
        },
      };
    }
    return {
      member(node) {
        if (node.declaration?.kind !== 'field' || unionsAround(node.declaration).length === 0) return;
        const writes = valuesAround(context, node)?.punnedReads.get(node);
        const notes = writes?.map(({ alternative, at }) => note(at, messages.written(alternative.name)));
        if (notes) report(node, messages.punned(node.name), { notes });
      },
    };
  },
});
