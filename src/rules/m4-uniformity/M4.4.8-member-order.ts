import { isPlainText } from '../../analysis/text/declarators.js';
import type { Access, Node } from '../../model/node.js';
import { option, shape } from '../options.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'M4.4.8',
  title: {
    en: 'Write the access sections of a class in one order',
    ja: 'クラスのメンバは、決められたアクセス指定の順に書く',
  },
  why: {
    en: 'When every class is laid out alike, a reader finds its interface at once, and knows that no more of it follows further down.',
    ja: 'どのクラスも同じ並びであれば、インタフェースがすぐに見つかり、その続きが下の方にないことも分かります。',
  },
  limits: {
    en: 'Data and functions before the first specifier form a section with the default access. Sections that a macro writes are passed over. There is no fix, since moving data members changes the layout.',
    ja: '最初のアクセス指定より前にあるデータと関数は、既定のアクセスの区画として扱います。マクロが書く区画は無視します。データメンバを動かすと配置が変わるため、自動修正はありません。',
  },
  examples: [
    {
      bad: `class Fan {\nprivate:\n    int rpm_ = 0;\n\npublic:\n    void start();\n};`,
      good: `class Fan {\npublic:\n    void start();\n\nprivate:\n    int rpm_ = 0;\n};`,
    },
  ],
  subject: 'spelling',
  options: {
    order: option(
      shape.list(shape.oneOf('public', 'protected', 'private')),
      {
        en: 'The order of the sections. One that is left out may stand anywhere.',
        ja: '区画の順序。挙げていないものは、どこに置いてもよい。',
      },
      ['public', 'protected', 'private'],
    ),
  },
  messages: {
    misplaced: (access: string, after: string, order: readonly string[]) => ({
      en: `this ${access} section follows ${after} members; keep to the order ${order.join(', ')}`,
      ja: `${access} の区画が ${after} のメンバより後にあります。${order.join('、')} の順に書いてください`,
    }),
  },
  check: ({ report, options: { order }, messages }) => ({
    record({ children, tag }) {
      const first = children.findIndex(({ kind }) => kind === 'accessSection');
      if (first < 0) return;
      const byDefault = tag === 'class' ? 'private' : 'public';
      let latest: Access | undefined = children.slice(0, first).some(isWrittenMember) ? byDefault : undefined;
      for (const section of children.filter((child) => child.kind === 'accessSection')) {
        const { access } = section;
        if (!access || !order.includes(access) || section.macro) continue;
        if (latest && order.indexOf(access) < order.indexOf(latest))
          report(section, messages.misplaced(access, latest, order));
        else if (!isEmpty(section, children)) latest = access;
      }
    },
  }),
});

function isWrittenMember(node: Node): boolean {
  if (node.kind === 'variable') return node.role === 'staticMember' && isPlainText(node.nameSpan);
  return (node.kind === 'field' || node.kind === 'function') && isPlainText(node.nameSpan);
}

function isEmpty(section: Node, members: readonly Node[]): boolean {
  return members[members.indexOf(section) + 1]?.kind === 'accessSection';
}
