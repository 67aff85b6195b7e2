import { libraryEffect } from '../../analysis/library/effects.js';
import { converted, isDiscarded, referenced } from '../../analysis/ast/operands.js';
import { entries } from '../../analysis/concurrency/contexts.js';
import { repeats } from '../../analysis/statements/loops.js';
import type { Effects } from '../../analysis/summaries/effects.js';
import { type Footprint, TOO_MUCH_TO_FOLLOW, footprints } from '../../analysis/effects/footprints.js';
import { type Id, idOf } from '../../analysis/ast/ids.js';
import { inputsOf, passOf, repeatedParts } from '../../analysis/recording/loop-inputs.js';
import { isAbsolute, isIndirect, mayOverlap, type AccessPath } from '../../analysis/summaries/access-paths.js';
import { endingOf } from '../../analysis/recording/endings.js';
import { isExpression, isInTemplate, walkEvaluated } from '../../analysis/ast/tree.js';
import type { FunctionDecl } from '../../model/declarations.js';
import type { Call } from '../../model/expressions.js';
import type { Site } from '../../model/finding.js';
import { memoize } from '../../model/memoize.js';
import type { Node } from '../../model/node.js';
import type { Loop } from '../../model/statements.js';
import type { Program } from '../../model/summary.js';
import { defineRule, factsOf } from '../rule.js';

interface RepeatedCall {
  readonly site: Site;
  readonly name: string;
  /** Missing for a library function. */
  readonly callee?: Id;
  readonly inputs: Effects;
  /** The index of the listed call that it is an argument of. */
  readonly outer?: number;
}

/** What stands in it runs at most once, or on the way out of the loop. */
function isNotRepeated(node: Node): boolean {
  if (node.kind === 'variable') return node.duration !== 'automatic' || node.isConstexpr;
  return node.kind === 'return' || node.kind === 'throw' || (node.kind === 'block' && endingOf(node) !== undefined);
}

/** If that never changes, the loop runs once or for ever, which is no matter of speed. */
function isWholeCondition(call: Call, loop: Loop): boolean {
  return loop.kind !== 'rangeFor' && converted(call) === loop.condition;
}

/** The calls that run in each pass of this loop. Those of an inner loop are that loop's. */
function callsIn(loop: Loop): readonly Call[] {
  const calls: Call[] = [];
  for (const part of repeatedParts(loop)) {
    walkEvaluated(part, (node) => {
      if (node.kind === 'call' && !isWholeCondition(node, loop)) calls.push(node);
      return !repeats(node) && !isNotRepeated(node);
    });
  }
  return calls;
}

/** How many operators an inline function applies, if all that it does is to return a formula. */
function operatorsIn({ isInline, body }: FunctionDecl): number {
  const [only, more] = isInline && body?.kind === 'block' ? body.statements : [];
  if (only?.kind !== 'return' || more) return Infinity;
  let count = 0;
  walkEvaluated(only, (node) => {
    if (isExpression(node) && node.constant !== undefined) return false;
    if (node.kind === 'call') count = Infinity;
    else if (node.kind === 'binary' || node.kind === 'unary' || node.kind === 'conditional') count++;
    return true;
  });
  return count;
}

/** Once it is expanded in place, nothing is left that is worth moving. */
function isWorkedOutByCompiler(call: Call, target: FunctionDecl): boolean {
  const hasConstantArguments = !call.object && call.arguments.every(({ constant }) => constant !== undefined);
  if (call.constant !== undefined || (target.isConstexpr && hasConstantArguments)) return true;
  const operators = operatorsIn(target.entity);
  return operators <= 1 || (hasConstantArguments && call.arguments.length > 0 && operators < Infinity);
}

function mayBeWorthHoisting(call: Call, target: FunctionDecl): boolean {
  if (call.form === 'conversion' || call.isVirtual || target.result.kind === 'void' || isDiscarded(call)) return false;
  return target.entity.nameSpan.file.origin === 'system'
    ? libraryEffect(target) === 'pure'
    : libraryEffect(target) !== 'accessor';
}

/** Unseen code may change what it can reach. A string that came in as a parameter is out of reach unless handed on. */
function mayDiffer(input: AccessPath, pass: Footprint): boolean {
  return pass.mayChange(input) || (pass.isUnseen && !/^\d+\[]$/.test(input));
}

/** The globals that interrupt handlers and threads write. A loop that reads one polls it, `volatile` or not. */
const changedConcurrently = memoize((program: Program): readonly AccessPath[] => {
  const linked = program.linked(footprints);
  const others = program.linked(entries).filter(({ kind }) => kind !== 'main');
  const changes = others.flatMap(({ vertex }) => [
    ...linked.of(vertex.summary.effects ?? {}, vertex.summary.file).changes,
  ]);
  return [...new Set(changes.filter((place) => isAbsolute(place) && !isIndirect(place)))];
});

export default defineRule({
  id: 'E1.1.2',
  title: { en: 'Do not repeat unchanging work in a loop', ja: '結果の変わらない処理をループの中で繰り返さない' },
  why: {
    en: 'A call that gives the same result in every pass wastes time, and the compiler can rarely prove that it may move it, least of all across files. `strlen` in a condition turns one pass over a string into as many as it has characters.',
    ja: '毎回同じ結果を返す呼び出しは時間の無駄です。それをループの外へ出せるとコンパイラが証明できることはまれで、別のファイルの関数ならなおさらです。条件式に `strlen` を書くと、文字列を 1 回走査すれば済む処理が文字数の回数だけ走査するようになります。',
  },
  limits: {
    en: 'A call is reported only if all that it runs is visible, the same in every build and free of side effects, and neither the loop nor an interrupt handler or thread can change what it reads. Pointers that may address the same memory are assumed to. Accessors such as `size()` and `end()`, inline functions that apply one operator, `constexpr` calls on constants, and virtual calls are left alone, and so is arithmetic, which compilers move by themselves.',
    ja: '報告するのは、実行されるコードがすべて見えていて、ビルドによって変わらず、副作用がなく、読み出す値をループも割込みハンドラやスレッドも変更できない呼び出しだけです。同じメモリを指す可能性のあるポインタは、同じメモリを指すとみなします。`size()` や `end()` などのアクセサ、演算子を 1 つ適用するだけのインライン関数、定数に対する `constexpr` 関数の呼び出し、仮想呼び出しは対象外です。算術式はコンパイラが自分で移動できるため、対象外です。',
  },
  examples: [
    {
      bad: `#include <string.h>

unsigned checksum(const char *sentence) {
  unsigned sum = 0U;
  for (size_t i = 0U; i < strlen(sentence); ++i) {
    sum ^= (unsigned char)sentence[i];
  }
  return sum;
}
`,
      good: `#include <string.h>

unsigned checksum(const char *sentence) {
  const size_t length = strlen(sentence);
  unsigned sum = 0U;
  for (size_t i = 0U; i < length; ++i) {
    sum ^= (unsigned char)sentence[i];
  }
  return sum;
}
`,
    },
  ],
  subject: 'types',
  needs: [footprints, entries],
  facts: factsOf<{ readonly pass: Effects; readonly calls: readonly RepeatedCall[] }>(),
  messages: {
    invariant: (name: string) => ({
      en: `'${name}' gives the same result in every pass of the loop; call it once before the loop`,
      ja: `'${name}' はループの毎回の繰り返しで同じ結果を返します。ループの前で 1 回だけ呼び出してください`,
    }),
  },
  c: {
    limits: {
      en: 'A call is reported only if all that it runs is visible, the same in every build and free of side effects, and neither the loop nor an interrupt handler or thread can change what it reads. Pointers that may address the same memory are assumed to. Functions that only fetch a value, and inline ones that apply one operator, are left alone, and so is arithmetic, which compilers move by themselves.',
      ja: '報告するのは、実行されるコードがすべて見えていて、ビルドによって変わらず、副作用がなく、読み出す値をループも割込みハンドラやスレッドも変更できない呼び出しだけです。同じメモリを指す可能性のあるポインタは、同じメモリを指すとみなします。値を取り出すだけの関数と、演算子を 1 つ適用するだけのインライン関数は対象外です。算術式はコンパイラが自分で移動できるため、対象外です。',
    },
  },
  check({ record, site }) {
    function examine(loop: Loop): void {
      if (!repeats(loop) || isInTemplate(loop)) return;
      const calls: RepeatedCall[] = [];
      const listed = new Map<Node | undefined, number>();
      for (const call of callsIn(loop)) {
        const { target } = call;
        const inputs = target && mayBeWorthHoisting(call, target) && inputsOf(call, loop);
        const where = inputs && !inputs.beyond && !isWorkedOutByCompiler(call, target) && site(call);
        if (!where) continue;
        let around = call.parent;
        while (around && around !== loop && !listed.has(around)) around = around.parent;
        const callee = libraryEffect(target) ? undefined : idOf(target);
        const name = (target.role === 'lambda' && call.object && referenced(call.object)?.name) || target.qualifiedName;
        listed.set(call, calls.push({ site: where, name, callee, inputs, outer: listed.get(around) }) - 1);
      }
      if (calls.length > 0) record({ pass: passOf(loop), calls });
    }
    return { for: examine, while: examine, do: examine, rangeFor: examine };
  },
  conclude({ program, facts, report, giveUp, messages }) {
    for (const { calls, pass } of facts) {
      const linked = program.linked(footprints);
      const covered = new Set<number | undefined>();
      let changes: Footprint | undefined;
      calls.forEach(({ site, name, callee, inputs, outer }, index) => {
        if (covered.has(outer)) return void covered.add(index);
        if (callee && linked.graph.definition(callee, site.file)?.summary.effects?.isAccessor) return;
        const { isPure, isCutShort, reads } = linked.of(inputs);
        if (!isPure || [...reads].some((input) => mayDiffer(input, (changes ??= linked.of(pass))))) return;
        if (changedConcurrently(program).some((place) => [...reads].some((input) => mayOverlap(place, input)))) return;
        covered.add(index);
        if (isCutShort || changes?.isCutShort) giveUp(site, TOO_MUCH_TO_FOLLOW);
        else report(site, messages.invariant(name));
      });
    }
  },
});
