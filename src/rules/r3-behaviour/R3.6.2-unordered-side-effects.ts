import { fullExpression } from '../../analysis/ast/operands.js';
import { type Stretch, unorderedOperandsIn, unorderedOperandsOf } from '../../analysis/recording/operand-order.js';
import { type Suspect, effectNotes, ownSuspectsOf, sideEffects } from '../../analysis/effects/side-effects.js';
import { isUnevaluated } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import type { Note, Site } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import { defineRule, factsOf } from '../rule.js';

/** One full expression. */
interface Candidate {
  readonly items: readonly (readonly Suspect[])[];
  readonly groups: readonly { readonly site: Site; readonly operands: readonly Stretch[] }[];
}

export default defineRule({
  id: 'R3.6.2',
  title: {
    en: "At most one volatile read or call with side effects among a call's arguments or an operator's operands",
    ja: '1 つの呼び出しの実引数や 1 つの演算子のオペランドの中で、volatile の読み出しと副作用のある呼び出しは 1 回までにする',
  },
  why: {
    en: 'The compiler may evaluate arguments and operands in any order. When two of them read hardware or change state, the result can differ between compilers and even between optimisation levels.',
    ja: '実引数やオペランドを評価する順序はコンパイラに任されています。そのうち 2 つがハードウェアを読んだり状態を変えたりすると、コンパイラや最適化レベルによって結果が変わることがあります。',
  },
  limits: {
    en: 'A call counts only if it is shown, in any file, to change something outside itself, access a volatile object, or do input or output; the `mutable` members that a `const` function writes do not count. One that reaches an unseen function that returns nothing, or a pure virtual one that is not `const`, is a review. `&&`, `||`, `?:`, the comma, braces, assignments, nested calls and chains on a stream are left alone. Default arguments are not counted.',
    ja: '呼び出しを数えるのは、関数の外の状態の変更、volatile オブジェクトへのアクセス、入出力のいずれかを行うと（どのファイルであれ）確認できた場合だけです。`const` メンバ関数による `mutable` メンバへの書き込みは数えません。本体が見えず値を返さない関数や、`const` でない純粋仮想関数に達する呼び出しは、レビュー対象とします。`&&`、`||`、`?:`、コンマ演算子、波括弧による初期化、代入、入れ子の呼び出し、ストリームへの連続した入出力は対象外です。デフォルト引数は数えません。',
  },
  examples: [
    {
      bad: `extern volatile unsigned char fifo;

unsigned readWord(void) {
  return (fifo * 256U) + fifo;
}
`,
      good: `extern volatile unsigned char fifo;

unsigned readWord(void) {
  const unsigned high = fifo;
  const unsigned low = fifo;
  return (high * 256U) + low;
}
`,
    },
  ],
  related: ['R3.6.1', 'M1.8.1'],
  subject: 'types',
  needs: [sideEffects],
  facts: factsOf<Candidate>(),
  messages: {
    unordered: {
      en: 'two volatile reads or calls with side effects are evaluated here in no fixed order; give each a statement of its own',
      ja: 'volatile の読み出しまたは副作用のある呼び出しが 2 つあり、評価の順序が定まりません。それぞれを別の文に分けてください',
    },
    likely: {
      en: 'two operands that are likely to have side effects are evaluated here in no fixed order; check that the order does not matter, or give each a statement of its own',
      ja: '副作用を持つと考えられるオペランドが 2 つあり、評価の順序が定まりません。順序に依存しないことを確認するか、それぞれを別の文に分けてください',
    },
  },
  c: {
    limits: {
      en: 'A call counts only if it is shown, in any file, to change something outside itself, access a volatile object, or do input or output. One that reaches an unseen function that returns nothing is a review. `&&`, `||`, `?:`, the comma, assignments and nested calls are left alone.',
      ja: '呼び出しを数えるのは、関数の外の状態の変更、volatile オブジェクトへのアクセス、入出力のいずれかを行うと（どのファイルであれ）確認できた場合だけです。本体が見えず値を返さない関数に達する呼び出しは、レビュー対象とします。`&&`、`||`、`?:`、コンマ演算子、代入、入れ子の呼び出しは対象外です。',
    },
  },
  check({ record, site }) {
    const seen = new Set<Node>();
    function examine(node: Expression): void {
      if (seen.has(node) || unorderedOperandsOf(node).length < 2 || isUnevaluated(node)) return;
      const found = unorderedOperandsIn(fullExpression(node), (inner) => seen.add(inner));
      if (found.groups.length === 0) return;
      const items = found.items.map(ownSuspectsOf);
      const isSuspect = ([start, end]: Stretch): boolean => items.slice(start, end).some(({ length }) => length > 0);
      const groups = found.groups.flatMap(({ operation, operands }) => {
        const where = operands.filter(isSuspect).length > 1 && site(operation);
        return where ? { site: where, operands } : [];
      });
      if (groups.length > 0) record({ items, groups });
    }
    return { binary: examine, subscript: examine, call: examine, construct: examine };
  },
  conclude({ program, facts, report, messages }) {
    const linked = program.linked(sideEffects);
    for (const { items, groups } of facts) {
      const shown = items.map((suspects) => linked.firstOf(suspects));
      const likely = items.map((suspects, i) => shown[i] ?? linked.firstLikelyOf(suspects));
      // The operations around a finding would only repeat it.
      const clash = (effects: typeof likely, operands: readonly Stretch[]): readonly Note[] | undefined => {
        const clashing = operands.flatMap(([start, end]) => effects.slice(start, end).find(Boolean) ?? []);
        if (clashing.length < 2) return undefined;
        for (const [start, end] of operands) for (const each of [effects, likely]) each.fill(undefined, start, end);
        return clashing.slice(0, 2).flatMap(effectNotes);
      };
      // The operations of a chain all start at one place.
      let last: Site | undefined;
      for (const { site, operands } of groups) {
        const notes = clash(shown, operands);
        if (!notes || (last?.line === site.line && last.column === site.column)) continue;
        report((last = site), messages.unordered, { notes });
      }
      for (const { site, operands } of groups) {
        const notes = clash(likely, operands);
        if (notes) report(site, messages.likely, { kind: 'review', notes });
      }
    }
  },
});
