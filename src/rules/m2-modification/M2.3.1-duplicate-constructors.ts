import { constructorsOf, isDeclaredInClass } from '../../analysis/classes.js';
import { referencedVariable } from '../../analysis/operands.js';
import { delegates } from '../../analysis/program/candidates.js';
import { constantKey, isSameCode } from '../../analysis/similarity.js';
import { isExpression } from '../../analysis/tree.js';
import { isSameType } from '../../analysis/types.js';
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { FunctionDefinition, Node } from '../../model/node.js';
import type { Statement } from '../../model/statements.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'M2.3.1',
  title: {
    en: 'Let constructors that do the same work delegate to one',
    ja: '同じ初期化処理は 1 つのコンストラクタにまとめ、ほかはそれに委譲する',
  },
  why: {
    en: 'Two copies of a start-up sequence drift apart: a correction reaches one constructor and not the other, and objects then differ by how they were made.',
    ja: '同じ初期化処理が 2 か所にあると、修正が一方にしか入らず、作り方によってオブジェクトの状態が食い違うようになります。',
  },
  limits: {
    en: 'Bodies are compared, not initialiser lists. Two constructors are compared only if they are defined in one file, or one of them in the class.',
    ja: '比較するのは本体だけで、初期化子は比較しません。2 つの定義が同じファイルにあるか、一方がクラス内にある場合だけ比較します。',
  },
  examples: [
    {
      bad: `void startClock(long hertz);\n\nstruct I2c {\n    I2c() { startClock(100000); }\n    explicit I2c(long hertz) { startClock(hertz); }\n};`,
      good: `void startClock(long hertz);\n\nstruct I2c {\n    I2c() : I2c(100000) {}\n    explicit I2c(long hertz) { startClock(hertz); }\n};`,
    },
  ],
  related: ['R1.4.1'],
  subject: 'structure',
  since: 2011,
  messages: {
    repeats: (other: string) => ({
      en: `this constructor does the same work as '${other}'; let one delegate to the other`,
      ja: `このコンストラクタは '${other}' と同じ処理をしています。一方からもう一方へ委譲してください`,
    }),
    other: { en: 'the other constructor is defined here', ja: 'もう一方のコンストラクタはここで定義されています' },
  },
  check: ({ report, note, messages }) => ({
    function(node) {
      const declared = node.role === 'constructor' && node.record ? constructorsOf(node.record) : [];
      if (declared.length < 2 || !doesOwnWork(node)) return;
      const others = declared.map(({ entity }) => entity).filter((each) => isDefinedBefore(each, node));
      const twin = others
        .filter(doesOwnWork)
        .find((each) => isSpecialCaseOf(each, node) || isSpecialCaseOf(node, each));
      if (twin) report(node, messages.repeats(twin.signature), { notes: [note(twin, messages.other)] });
    },
  }),
});

/** Higher up in the same file, or in the class itself. */
function isDefinedBefore(earlier: FunctionDecl, later: FunctionDecl): boolean {
  const [a, b] = [earlier.nameSpan, later.nameSpan];
  return a.file === b.file ? a.start < b.start : isDeclaredInClass(earlier);
}

/** `(void)unused;`, an `assert` that is switched off, a `static_assert` and a typedef do nothing at run time. */
function isWork(statement: Statement): boolean {
  if (statement.kind === 'declarationStatement') return statement.declarations.some(({ kind }) => kind === 'variable');
  if (statement.kind !== 'expressionStatement') return statement.kind !== 'empty';
  return statement.expression.kind !== 'cast' || statement.expression.operand.kind === 'call';
}

function doesOwnWork(constructor: FunctionDecl): constructor is FunctionDefinition {
  const { body } = constructor;
  const statements = (body?.kind === 'try' ? body.body : body)?.statements ?? [];
  return statements.some(isWork) && !delegates(constructor);
}

function parameterNamed(node: Node, constructor: FunctionDecl): VariableDecl | undefined {
  const variable = isExpression(node) ? referencedVariable(node) : undefined;
  return variable && constructor.parameters.includes(variable) ? variable : undefined;
}

/** Calling `general` with constants, or with its own parameters, would do what `special` does. */
function isSpecialCaseOf(special: FunctionDefinition, general: FunctionDefinition): boolean {
  const given = new Map<VariableDecl, VariableDecl | string>();
  return isSameCode(special.body, general.body, (a, b) => {
    const parameter = parameterNamed(b, general);
    const own = parameterNamed(a, special);
    if (!parameter) return own ? false : undefined;
    const argument = own ? (isSameType(own.type, parameter.type) ? own : undefined) : constantKey(a);
    if (argument === undefined || (given.get(parameter) ?? argument) !== argument) return false;
    given.set(parameter, argument);
    return true;
  });
}
