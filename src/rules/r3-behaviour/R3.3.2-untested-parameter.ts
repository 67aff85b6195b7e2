import { routineOf } from '../../analysis/graph/graph.js';
import { dereferencedPointer, divisorOf, shiftCountOf } from '../../analysis/interpreter/operations.js';
import { between, isSubset } from '../../analysis/domains/range.js';
import { mayBeZero, type Value } from '../../analysis/domains/value.js';
import { libraryClassName } from '../../analysis/library/table.js';
import { unconverted } from '../../analysis/ast/operands.js';
import { testQueryOf } from '../../analysis/guarantees/postconditions.js';
import { postconditions } from '../../analysis/linking/postconditions.js';
import type { Query } from '../../analysis/summaries/postcondition.js';
import { append } from '../../model/append.js';
import type { Site } from '../../model/finding.js';
import type { Text } from '../../model/text.js';
import { nameSet } from '../../model/word-lists.js';
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { valueOf } from '../reporting/values.js';
import { defineRule, factsOf } from '../rule.js';

type Use = 'index' | 'divisor' | 'count' | 'pointer';

/** One of a parameter's uses, in order. It counts unless a function of another unit has tested the parameter. */
interface Untested {
  readonly site: Site | undefined;
  readonly message: Text;
  readonly query: Query | undefined;
}

const isSequence = nameSet('array vector deque basic_string basic_string_view span bitset valarray');

/** Code in other units can call it. */
function isEntryPoint(fn: FunctionDecl): boolean {
  if (fn.role === 'lambda' || fn.parameters.length === 0 || fn.linkage !== 'external') return false;
  for (let member: Declaration | undefined = fn; member; member = member.scope)
    if (member.access === 'private') return false;
  return true;
}

function indexOf(node: Expression): Expression | undefined {
  if (node.kind === 'subscript') return node.index;
  const isIndexing =
    node.kind === 'call' && node.operator === '[]' && node.object && isSequence(libraryClassName(node.object.type));
  return isIndexing ? node.arguments[0] : undefined;
}

/** No value of the parameter's type can do harm, as when a `uint8_t` indexes a table of 256. */
function isHarmless(node: Expression, use: Use, value: Value): boolean {
  if (use === 'divisor' || use === 'pointer') return !mayBeZero(value);
  const array = node.kind === 'subscript' ? unconverted(node.base).type : undefined;
  const length = use === 'count' ? (node.type.size ?? 0) * 8 : array?.kind === 'array' ? array.length : undefined;
  return length !== undefined && !value.isAssumed && isSubset(value.range, between(0n, BigInt(length - 1)));
}

export default defineRule({
  id: 'R3.3.2',
  title: {
    en: "Check a function's parameters before relying on them",
    ja: '関数の引数は、使う前に制限を満たすことを確認する',
  },
  why: {
    en: 'A function that other modules can call cannot know all of its callers. One check at its start covers them all, and those that are written later; checks left to the callers get forgotten.',
    ja: 'ほかのモジュールから呼べる関数は、すべての呼び出し元を把握できません。関数の先頭で一度確認すれば、後から追加される呼び出しも含めて守れますが、呼び出し元に任せた確認は忘れられがちです。',
  },
  limits: {
    en: 'It reports the first use of a parameter as an index, a divisor, a shift count or a dereferenced pointer that no test or assertion of it comes before. Whether the test is the right one is not judged. References, masked values, private members, lambdas and functions with internal linkage are let be.',
    ja: '判定もアサーションも経ていない引数を、添字、除数、シフト量、間接参照に使う最初の箇所を報告します。判定の内容が正しいかどうかは問いません。参照、マスクした値、private メンバ、ラムダ式、内部リンケージの関数は対象外です。',
  },
  examples: [
    {
      bad: `static unsigned char brightness[6];

void setBrightness(unsigned led, unsigned char level) { brightness[led] = level; }
`,
      good: `static unsigned char brightness[6];

void setBrightness(unsigned led, unsigned char level) {
  if (led < 6U) {
    brightness[led] = level;
  }
}
`,
    },
  ],
  related: ['R3.2.1', 'R3.2.2'],
  subject: 'types',
  c: {
    limits: {
      en: 'It reports the first use of a parameter as an index, a divisor, a shift count or a dereferenced pointer that no test or assertion of it comes before. Whether the test is the right one is not judged. Masked values, parameters declared `[static N]` and `static` functions are let be.',
      ja: '判定もアサーションも経ていない引数を、添字、除数、シフト量、間接参照に使う最初の箇所を報告します。判定の内容が正しいかどうかは問いません。マスクした値、`[static N]` と宣言した引数、`static` 関数は対象外です。',
    },
  },
  messages: {
    untested: (name: string, use: Use) => ({
      en: `parameter '${name}' is ${{ index: 'used as an index', divisor: 'used as a divisor', count: 'used as a shift count', pointer: 'dereferenced' }[use]} before any test of it; check it at the start of the function`,
      ja: `引数 '${name}' を判定せずに${{ index: '添字として使って', divisor: '除数として使って', count: 'シフト量として使って', pointer: '間接参照して' }[use]}います。関数の先頭で確認してください`,
    }),
  },
  facts: factsOf<readonly Untested[]>(),
  needs: [postconditions],
  // A further unit can only show that a callee has made the test.
  concludesLocally: true,
  check(context) {
    const uses = new Map<
      VariableDecl,
      { readonly node: Expression; readonly use: Use; readonly operand: Expression }[]
    >();

    function checkOperand(node: Expression, use: Use, operand: Expression | undefined): void {
      const fn = operand && operand.kind !== 'literal' ? routineOf(node) : undefined;
      const value = operand && fn?.kind === 'function' && isEntryPoint(fn) ? valueOf(context, operand) : undefined;
      const parameter = value?.untested;
      if (!operand || !value || parameter?.kind !== 'variable' || isHarmless(node, use, value)) return;
      append(uses, parameter, { node, use, operand });
    }

    function checkUses(node: Expression): void {
      checkOperand(node, 'pointer', dereferencedPointer(node));
      checkOperand(node, 'index', indexOf(node));
      checkOperand(node, 'divisor', divisorOf(node));
      checkOperand(node, 'count', shiftCountOf(node));
    }

    return {
      unary: checkUses,
      member: checkUses,
      subscript: checkUses,
      binary: checkUses,
      assignment: checkUses,
      call: checkUses,
      end() {
        for (const [parameter, all] of uses) {
          const untested: Untested[] = [];
          for (const { node, use, operand } of all.sort((a, b) => a.node.span.start - b.node.span.start)) {
            const query = testQueryOf(parameter, operand);
            untested.push({ site: context.site(node), message: context.messages.untested(parameter.name, use), query });
            if (!query) break;
          }
          context.record(untested);
        }
      },
    };
  },
  conclude({ facts, program, report }) {
    for (const uses of facts) {
      const first = uses.find(({ query }) => !program.linked(postconditions).show(query));
      if (first?.site) report(first.site, first.message);
    }
  },
});
