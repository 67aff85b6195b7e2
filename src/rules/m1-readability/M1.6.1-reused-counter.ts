import { accessOf } from '../../analysis/ast/access.js';
import { mayPrecede } from '../../analysis/graph/control.js';
import { type CountedLoop, countersOf, onLoop, setsUpOrStepsLoop } from '../../analysis/statements/loops.js';
import { contains, enclosingFunction, findEvaluated, isLoop, walkEvaluated } from '../../analysis/ast/tree.js';
import type { Declaration, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Assignment, Name } from '../../model/expressions.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import { defineRule } from '../rule.js';

function mentions(node: Node | undefined, variable: VariableDecl): boolean {
  const isMention = (inner: Node): boolean => inner.kind === 'name' && inner.declaration === variable;
  return node !== undefined && findEvaluated(node, isMention) !== undefined;
}

/** It outlives the loop. A global counts only if the loop starts it: otherwise it is state that the loop works on. */
function isReusable(variable: VariableDecl, loop: CountedLoop): boolean {
  if (variable.role === 'local' || variable.role === 'parameter') return !contains(loop, variable);
  return loop.kind === 'for' && mentions(loop.init, variable);
}

function namesIn(fn: FunctionDecl): ReadonlyMap<Declaration | undefined, readonly Name[]> {
  const names: Name[] = [];
  walkEvaluated(fn, (node) => {
    if (node.kind === 'name') names.push(node);
  });
  return groupBy(names, ({ declaration }) => declaration);
}

/** The loop around `node` that the variable counts, or whose condition tests it. */
function loopRuledBy(variable: VariableDecl, node: Node): CountedLoop | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (isLoop(outer) && outer.kind !== 'rangeFor' && mentions(outer.condition, variable)) return outer;
  }
  return undefined;
}

/** As in `if (i == count) i = -1;`, where the new value is a verdict on the old. */
function isDecidedBy(variable: VariableDecl, node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    const condition = outer.kind === 'if' || outer.kind === 'switch' ? outer.condition : undefined;
    if (condition && !contains(condition, node) && mentions(condition, variable)) return true;
  }
  return false;
}

/** The assignment that gives the named variable a value which owes nothing to the one it had. */
function unrelatedAssignment(name: Name, variable: VariableDecl): Assignment | undefined {
  const { parent } = name;
  if (parent?.kind !== 'assignment' || parent.operator !== '=' || parent.target !== name) return undefined;
  const isRelated = mentions(parent.value, variable) || isDecidedBy(variable, parent) || loopRuledBy(variable, parent);
  return isRelated || setsUpOrStepsLoop(parent) ? undefined : parent;
}

/** The value is next used by another loop that the variable counts: it is that loop's start. */
function startsLoop(variable: VariableDecl, names: readonly Name[], position: number): boolean {
  for (let i = position + 1; i < names.length; i++) {
    const name = names[i] as Name;
    const isWrite = accessOf(name) === 'write';
    if (!isWrite || setsUpOrStepsLoop(name)) return !isWrite && loopRuledBy(variable, name) !== undefined;
  }
  return false;
}

/** A constant, set in a loop around the counted one, is that loop's start in the next round. */
function restartsLoop(assignment: Assignment, counted: CountedLoop): boolean {
  if (assignment.value.constant === undefined) return false;
  for (let outer = counted.parent; outer; outer = outer.parent) {
    if (isLoop(outer) && contains(outer, assignment)) return true;
  }
  return false;
}

export default defineRule({
  id: 'M1.6.1',
  title: { en: 'Use each variable for one purpose', ja: '変数は目的ごとに用意する' },
  why: {
    en: 'A name can describe only one meaning. When a counter later holds a reading or a temporary, the reader must track which it is at each line, and moving or adding a loop silently destroys the other value.',
    ja: '1 つの名前で表せる意味は 1 つだけです。カウンタを後で測定値や作業用に使い回すと、読む人は行ごとにどちらの意味かを追わなければならず、ループを移動したり追加したりしただけでもう一方の値が壊れます。',
  },
  limits: {
    en: "Purpose is for a person to judge, so findings are reviews. Only one pattern is looked for: a loop's counter that is later assigned an unrelated value outside any loop header. Counting one loop after another, resetting the counter for the next round of an outer loop, and values worked out from the counter, are let be.",
    ja: '変数の目的は人が判断するものなので、指摘はレビュー対象として報告します。探すのは、ループのカウンタに、後でループのヘッダ以外の場所で無関係な値を代入している箇所だけです。続く別のループのカウンタとして使う場合、外側のループの次の周回に備えて戻す場合や、カウンタから求めた値の代入は対象外です。',
  },
  examples: [
    {
      bad: `int readAdc(void);

int settledReading(void) {
  int i;
  for (i = 0; i < 4; ++i) {
    (void)readAdc();
  }
  i = readAdc();
  return i;
}
`,
      good: `int readAdc(void);

int settledReading(void) {
  int i;
  int reading;
  for (i = 0; i < 4; ++i) {
    (void)readAdc();
  }
  reading = readAdc();
  return reading;
}
`,
    },
  ],
  related: ['M1.2.1'],
  subject: 'structure',
  messages: {
    reused: (name: string) => ({
      en: `the loop counter '${name}' is given an unrelated value; if this is another purpose, declare another variable`,
      ja: `ループカウンタ '${name}' に無関係な値を代入しています。別の目的であれば、別の変数を用意してください`,
    }),
    counts: (name: string) => ({ en: `'${name}' counts this loop`, ja: `'${name}' はこのループのカウンタです` }),
  },
  c: {},
  check({ report, note, messages }) {
    const loopsByFunction = new Map<FunctionDecl, Map<VariableDecl, Set<Node>>>();

    function checkCounter(variable: VariableDecl, loops: ReadonlySet<Node>, names: readonly Name[]): void {
      // The last loop that it counted, until it has been reused: one finding for each change of purpose.
      let counted: CountedLoop | undefined;
      for (const [position, name] of names.entries()) {
        const loop = loopRuledBy(variable, name);
        if (loop && loops.has(loop)) counted = loop;
        const assignment = counted && unrelatedAssignment(name, variable);
        if (!counted || !assignment || !mayPrecede(counted, assignment)) continue;
        if (startsLoop(variable, names, position) || restartsLoop(assignment, counted)) continue;
        report(assignment, messages.reused(variable.name), {
          kind: 'review',
          notes: [note(counted, messages.counts(variable.name))],
        });
        counted = undefined;
      }
    }

    return {
      ...onLoop((loop) => {
        for (const { declaration } of countersOf(loop)) {
          const fn = enclosingFunction(loop);
          if (!fn || declaration.kind !== 'variable' || !isReusable(declaration, loop)) continue;
          const counters = loopsByFunction.get(fn) ?? new Map<VariableDecl, Set<Node>>();
          counters.set(declaration, (counters.get(declaration) ?? new Set<Node>()).add(loop));
          loopsByFunction.set(fn, counters);
        }
      }),
      end() {
        for (const [fn, counters] of loopsByFunction) {
          const names = namesIn(fn);
          for (const [variable, loops] of counters) checkCounter(variable, loops, names.get(variable) ?? []);
        }
      },
    };
  },
});
