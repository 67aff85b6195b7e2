import { keyOf, verdicts } from '../../analysis/execution/verdicts.js';
import { indexingOf, type Indexing } from '../../analysis/expressions/indexing.js';
import { asWritten } from '../../analysis/ast/operands.js';
import { infixOf, isComparison, isConnective, isOrdering } from '../../analysis/ast/operators.js';
import {
  advances,
  clausesOf,
  follows,
  isChangedInHeader,
  onLoop,
  repeats,
  variablesOf,
  yieldsVariable,
  type Change,
  type CountedLoop,
  type LoopVariable,
} from '../../analysis/statements/loops.js';
import { isPlainTraversal } from '../../analysis/statements/traversals.js';
import { contains, enclosing, findEvaluated, walkEvaluated } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import { compareLocations, type Site } from '../../model/finding.js';
import { hasFeature } from '../../model/features.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import { detailsOf, faultsOf } from '../reporting/faults.js';
import { defineRule, factsOf } from '../rule.js';

/** A function that is given the variable, or can see it, may be what compares it with a limit. */
function mayBeBoundedByCall(clause: Expression, variable: LoopVariable): boolean {
  const { declaration } = variable;
  const isShared =
    declaration.kind === 'field' || declaration.duration !== 'automatic' || declaration.type.kind === 'reference';
  const sees = (node: Node): boolean =>
    node.kind === 'call' &&
    node.operator !== '[]' &&
    !indexingOf(node) &&
    (isShared || node.arguments.some((each) => follows(each, variable)));
  return findEvaluated(clause, sees) !== undefined;
}

/** `i > 0` says nothing of how far a rising counter goes. The mirror image does: an unsigned one wraps below 0. */
function isFloorOfRising(test: Expression, variable: LoopVariable): boolean {
  if (test.kind !== 'binary' || !isOrdering(test.operator)) return false;
  const [greater, lesser] = test.operator.startsWith('>') ? [test.left, test.right] : [test.right, test.left];
  const rises = variable.changes.every(
    ({ step }) => step?.sign === 1 && (!step.amount || Number(step.amount.constant) > 0),
  );
  return rises && yieldsVariable(greater, variable) && !follows(lesser, variable);
}

function bounds(condition: Expression, variable: LoopVariable): boolean {
  const inner = asWritten(condition);
  if (inner.kind === 'binary' && isConnective(inner.operator)) {
    const sides = [inner.left, inner.right].map((side) => bounds(side, variable));
    return inner.operator === '&&' ? sides.includes(true) : !sides.includes(false);
  }
  if (isFloorOfRising(inner, variable)) return false;
  return clausesOf(inner).some((clause) => {
    const infix = infixOf(clause);
    const operands = infix && isComparison(infix.operator) ? [infix.left, infix.right] : [clause];
    return operands.some((each) => follows(each, variable)) || mayBeBoundedByCall(clause, variable);
  });
}

/** `i < n || j < m` goes on until every counter is done, and the body is to mind each. */
function awaitsSeveral(condition: Expression, moving: readonly LoopVariable[]): boolean {
  const inner = asWritten(condition);
  if (inner.kind !== 'binary' || inner.operator !== '||') return false;
  return [inner.left, inner.right].every(
    (side) => awaitsSeveral(side, moving) || moving.some((each) => bounds(side, each)),
  );
}

/** A fill level, which moves only on some turns and which the body checks for itself, does not count the loop. */
function isCheckedTally(variable: LoopVariable, { body }: CountedLoop): boolean {
  const isInBranch = ({ node }: Change): boolean =>
    [enclosing(node, 'if'), enclosing(node, 'switch')].some((branch) => branch && contains(body, branch));
  const compares = (node: Node): boolean =>
    node.kind === 'binary' &&
    isComparison(node.operator) &&
    [node.left, node.right].some((side) => follows(side, variable));
  return variable.changes.every(isInBranch) && findEvaluated(body, compares) !== undefined;
}

/** A flexible array member has no length to compare with. */
function isFlexible({ kind, type }: Expression): boolean {
  return kind === 'member' && type.kind === 'array' && type.bound === 'none';
}

/**
 * Where one variable is bounded, that is the loop's counter, and others that move with it are not judged. What the
 * header of a `for` steps is the counter in any case.
 */
function unboundedIndexing(loop: CountedLoop): { indexing: Indexing; counter: LoopVariable } | undefined {
  const { condition } = loop;
  const moving = variablesOf(loop).filter((each) => advances(each) || isChangedInHeader(each));
  const bounded = moving.filter((each) => condition && bounds(condition, each));
  if (moving.length === 0 || bounded.some(isChangedInHeader) || (condition && awaitsSeveral(condition, moving)))
    return undefined;
  const counters = (bounded.length > 0 ? moving.filter(isChangedInHeader) : moving).filter(
    (each) => advances(each) && each.changes.every(({ step }) => step) && !isCheckedTally(each, loop),
  );
  let found: ReturnType<typeof unboundedIndexing>;
  walkEvaluated(loop, (node) => {
    const indexing = found ? undefined : indexingOf(node);
    if (indexing && isFlexible(indexing.sequence)) return true;
    const counter = indexing && counters.find((each) => follows(indexing.index, each));
    if (counter) found = { indexing, counter };
    return !found && !(loop.kind === 'for' && node === loop.init);
  });
  return found;
}

/** A subscript that a bounded loop's counter steers. */
interface Steered {
  readonly loop: Site;
  readonly counter: string;
  readonly subscript: string;
}

function countedIndexings(loop: CountedLoop): { indexing: Indexing; counter: LoopVariable }[] {
  const { condition } = loop;
  const counters = variablesOf(loop).filter((each) => condition && advances(each) && bounds(condition, each));
  const found: ReturnType<typeof countedIndexings> = [];
  if (counters.length === 0) return found;
  walkEvaluated(loop, (node) => {
    const indexing = indexingOf(node);
    const counter = indexing && counters.find((each) => follows(indexing.index, each));
    if (counter) found.push({ indexing, counter });
  });
  return found;
}

export default defineRule({
  id: 'R3.1.2',
  title: {
    en: 'Bound every loop over an array, with a range `for` where it fits',
    ja: '配列を走査するループには範囲の判定を入れ、可能なら範囲 `for` を使う',
  },
  why: {
    en: 'A loop that stops only at a terminator runs off the end of the array when the terminator is missing. A range `for` has no index to get wrong, and follows the array when its size changes.',
    ja: '終端の値だけで止まるループは、その値がなければ配列の外まで進みます。範囲 `for` なら添字を誤る余地がなく、配列の大きさが変わっても追従します。',
  },
  limits: {
    en: 'Arrays, `std::array` and `std::vector` are judged; pointers are not. A comparison of the counter counts as a bound, unless it is a floor under a rising counter or is shown to let the index leave the array. A range `for` is asked for from C++11 on, where nothing needs the counter afterwards and the loop writes no packed array.',
    ja: '配列、`std::array`、`std::vector` を判定し、ポインタは対象外です。カウンタの比較は範囲の判定とみなしますが、増加するカウンタの下限だけを調べる比較と、添字が配列の外に出ると示せる比較は除きます。範囲 `for` を求めるのは C++11 以降で、ループの後でカウンタを使わず、パックされた配列に書き込まない場合です。',
  },
  examples: [
    {
      bad: `char line[32];

int lineLength()
{
    int length = 0;
    while (line[length] != '\\r') {
        ++length;
    }
    return length;
}`,
      good: `char line[32];

int lineLength()
{
    int length = 0;
    while ((length < 32) && (line[length] != '\\r')) {
        ++length;
    }
    return length;
}`,
    },
    {
      bad: `bool leds[6];

void lightAll()
{
    for (int i = 0; i < 6; ++i) {
        leds[i] = true;
    }
}`,
      good: `bool leds[6];

void lightAll()
{
    for (bool &led : leds) {
        led = true;
    }
}`,
    },
  ],
  related: ['R3.1.1', 'R1.3.1'],
  subject: 'types',
  c: {
    title: {
      en: 'Bound every loop over an array',
      ja: '配列を走査するループには範囲の判定を入れる',
    },
    why: {
      en: 'A loop that stops only at a terminator runs off the end of the array when the terminator is missing, and one whose bound is too wide does so every time.',
      ja: '終端の値だけで止まるループは、その値がなければ配列の外まで進みます。範囲の判定が広すぎるループは、毎回配列の外に出ます。',
    },
    limits: {
      en: 'Arrays are judged, variable-length ones too; pointers, array parameters and flexible array members are not. A comparison of the counter counts as a bound, unless it is a floor under a rising counter or is shown to let the index leave the array.',
      ja: '可変長配列を含む配列を判定し、ポインタ、配列として宣言した引数、フレキシブル配列メンバは対象外です。カウンタの比較は範囲の判定とみなしますが、増加するカウンタの下限だけを調べる比較と、添字が配列の外に出ると示せる比較は除きます。',
    },
    examples: [
      {
        bad: `char line[32];

int lineLength(void)
{
    int length = 0;
    while (line[length] != '\\r') {
        ++length;
    }
    return length;
}`,
        good: `char line[32];

int lineLength(void)
{
    int length = 0;
    while ((length < 32) && (line[length] != '\\r')) {
        ++length;
    }
    return length;
}`,
      },
    ],
  },
  messages: {
    unbounded: (counter: string) => ({
      en: `'${counter}' indexes an array but the loop's condition does not bound it; compare it with the array's size there`,
      ja: `'${counter}' を配列の添字にしていますが、ループの条件で範囲を判定していません。条件の中で配列の大きさと比較してください`,
    }),
    overshoots: (counter: string, array: string) => ({
      en: `the bound on '${counter}' lets the index leave '${array}'; stop the loop at the array's end`,
      ja: `'${counter}' の範囲の判定では、添字が '${array}' の外に出ます。配列の端でループを止めてください`,
    }),
    reaches: (index: bigint, length: number) => ({
      en: `the index is ${index} here, and the array has ${length} element${length === 1 ? '' : 's'}`,
      ja: `ここで添字が ${index} になりますが、配列の要素数は ${length} です`,
    }),
    indexed: { en: 'the array is indexed here', ja: 'ここで添字に使っています' },
    whole: {
      en: `this loop counts through a whole array only to reach its elements; use a range 'for'`,
      ja: `このループは要素を取り出すためだけに配列全体を数えています。範囲 'for' を使ってください`,
    },
  },
  facts: factsOf<Steered>(),
  findsDefects: true,
  needs: [verdicts],
  check: ({ unit, report, note, messages, site, locate, record }) =>
    onLoop((loop) => {
      // What bounds a counter in a template shows only once its operators are known.
      if (loop.condition?.type.isDependent || !repeats(loop)) return;
      const found = unboundedIndexing(loop);
      if (found) {
        const notes = [note(found.indexing.node, messages.indexed)];
        report(loop, messages.unbounded(found.counter.declaration.name), { notes });
      } else if (loop.kind !== 'do' && hasFeature(unit, 'rangeFor') && isPlainTraversal(loop)) {
        report(loop, messages.whole);
      } else {
        for (const { indexing, counter } of countedIndexings(loop)) {
          const where = site(loop);
          if (where)
            record({ loop: where, counter: counter.declaration.name, subscript: keyOf(locate(indexing.node)) });
        }
      }
    }),
  conclude(context) {
    const { facts, report, messages } = context;
    const loops = groupBy(facts, ({ subscript }) => subscript);
    for (const fault of faultsOf(context, 'index', 'element')) {
      const { site, subject, breach } = fault;
      const innermost = loops
        .get(keyOf(site))
        ?.sort((a, b) => compareLocations(a.loop, b.loop))
        .at(-1);
      if (!innermost) continue;
      const { notes = [], defect } = detailsOf(fault);
      const { file, line, column, endLine, endColumn } = site;
      const message = 'length' in breach ? messages.reaches(breach.value, breach.length) : messages.indexed;
      const last = { file, line, column, endLine, endColumn, message };
      report(innermost.loop, messages.overshoots(innermost.counter, subject), { notes: [...notes, last], defect });
    }
  },
});
