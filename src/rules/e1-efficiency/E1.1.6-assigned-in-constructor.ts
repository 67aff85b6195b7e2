import { delegates } from '../../analysis/classes/initialization.js';
import { firstAssignments, initializerOf, needsLocal } from '../../analysis/classes/own-members.js';
import { baseRecord } from '../../analysis/ast/records.js';
import type { Expression } from '../../model/expressions.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'E1.1.6',
  title: {
    en: 'Initialise class-type members instead of assigning to them in the constructor',
    ja: 'クラス型のメンバは、コンストラクタ本体での代入ではなく初期化子で初期化する',
  },
  why: {
    en: "By the time the body runs, the member's default constructor has already done its work, which the assignment throws away. An initialiser builds it once.",
    ja: '本体の実行時には、メンバのデフォルトコンストラクタがすでに実行されており、代入でその結果が捨てられます。初期化子を使えば、構築は 1 回で済みます。',
  },
  limits: {
    en: 'Conditional assignments, scalars, values that come from a local variable, and members that the body has used before the assignment pass.',
    ja: '条件付きの代入、スカラ、局所変数から得る値、代入より前に本体で使われているメンバは対象外です。',
  },
  examples: [
    {
      bad: `struct Curve {\n    Curve();\n    int points[32];\n};\n\nstruct Oven {\n    explicit Oven(const Curve &given) { curve = given; }\n    Curve curve;\n};`,
      good: `struct Curve {\n    Curve();\n    int points[32];\n};\n\nstruct Oven {\n    explicit Oven(const Curve &given) : curve(given) {}\n    Curve curve;\n};`,
    },
  ],
  related: ['R1.4.1'],
  subject: 'types',
  messages: {
    assigned: (name: string) => ({
      en: `'${name}' is default-constructed and then assigned; give its value in the initialiser list`,
      ja: `'${name}' をデフォルトコンストラクタで構築してから代入しています。コンストラクタ初期化子で値を指定してください`,
    }),
  },
  check: ({ report, messages }) => ({
    function(node) {
      if (node.role !== 'constructor' || !node.body || delegates(node)) return;
      for (const { node: assignment, field } of firstAssignments(node).filter((each) => !needsLocal(each))) {
        if (baseRecord(field.type) && isDefaultConstruction(initializerOf(field, node)))
          report(assignment, messages.assigned(field.name));
      }
    },
  }),
});

function isDefaultConstruction(initializer: Expression | undefined): boolean {
  return (
    !initializer ||
    (initializer.children.length === 0 &&
      ['construct', 'initializerList', 'otherExpression'].includes(initializer.kind))
  );
}
