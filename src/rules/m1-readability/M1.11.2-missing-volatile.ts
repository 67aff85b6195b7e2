import { accessOf } from '../../analysis/ast/access.js';
import { neverReturns } from '../../analysis/graph/control.js';
import { isStandard } from '../../analysis/library/table.js';
import { referenced, referencedVariable } from '../../analysis/ast/operands.js';
import { siteIn } from '../../analysis/linking/call-graph.js';
import { type Candidate, atDefinitions, candidateOf } from '../../analysis/linking/candidates.js';
import { placeOf, pointeeOf } from '../../analysis/recording/designation.js';
import type { Effects } from '../../analysis/summaries/effects.js';
import { TOO_MUCH_TO_FOLLOW, footprints } from '../../analysis/effects/footprints.js';
import { handlerData } from '../../analysis/concurrency/handler-data.js';
import { inputsOf, passOf } from '../../analysis/recording/loop-inputs.js';
import { type AccessPath, isIndirect } from '../../analysis/summaries/access-paths.js';
import { isWholeDesignator } from '../../analysis/recording/accesses.js';
import { loopsLeftBy } from '../../analysis/statements/jumps.js';
import {
  enclosingFunction,
  findEvaluated,
  isExpression,
  isInTemplate,
  isUnevaluated,
} from '../../analysis/ast/tree.js';
import { elementOf, isScalar } from '../../analysis/ast/types.js';
import type { Declaration, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { hasFeature } from '../../model/features.js';
import type { Site } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Do, For, While } from '../../model/statements.js';
import type { Text } from '../../model/text.js';
import { defineRule, factsOf } from '../rule.js';

interface Wait {
  readonly site: Site;
  readonly name: string;
  /** The name is a function's, which waits on something only if it reads something. */
  readonly isFetched: boolean;
  readonly condition: Effects;
  readonly pass: Effects;
}

function hasOtherWayOut(loop: While | Do | For): boolean {
  const leaves = (node: Node): boolean => {
    if (node.kind === 'call') return !!node.target && !node.target.name.includes('assert') && neverReturns(node.target);
    if (node.kind === 'break') return loopsLeftBy(node).includes(loop);
    return node.kind === 'return' || node.kind === 'goto' || node.kind === 'throw';
  };
  return findEvaluated(loop.body, leaves) !== undefined;
}

/** What the condition waits on: a variable or member, or else the function that fetches one. */
function awaited(condition: Expression): Declaration | undefined {
  const isSynchronised = (node: Node): boolean =>
    node.kind === 'call' ? !!node.target && isStandard(node.target) : isExpression(node) && node.type.isAtomic;
  if (condition.constant !== undefined || findEvaluated(condition, isSynchronised)) return undefined;
  const names = (node: Node): boolean => isExpression(node) && !!referenced(node) && node.constant === undefined;
  const named = findEvaluated(condition, names);
  return named && isExpression(named) ? referenced(named) : undefined;
}

/** Data that `volatile` could be put on: not a constant, an atomic or a class with code of its own. */
function isPlainGlobal({ duration, type }: VariableDecl): boolean {
  if (duration !== 'static' || type.isConst || type.isVolatile) return false;
  const object = elementOf(type);
  if (object.isAtomic) return false;
  return isScalar(object) || (object.kind === 'record' && !isStandard(object.declaration));
}

/** It goes through a global pointer that starts out with a constant address, as a register's often does. */
function isBehindRegisterPointer(node: Expression): boolean {
  const isArrow = node.kind === 'member' && node.isArrow;
  const pointer = node.kind === 'unary' ? node.operand : node.kind === 'subscript' ? node.base : isArrow && node.object;
  const variable = pointer ? referencedVariable(pointer) : undefined;
  const initializer = variable?.duration === 'static' && variable.type.kind === 'pointer' && variable.initializer;
  return !!initializer && isAtConstantAddress(pointeeOf(initializer, undefined));
}

function isAtConstantAddress(place: AccessPath): boolean {
  return place.startsWith('@') && !isIndirect(place);
}

function isPlainRegisterAccess(node: Expression): boolean {
  if (!isWholeDesignator(node)) return false;
  if (!isAtConstantAddress(placeOf(node, enclosingFunction(node))) && !isBehindRegisterPointer(node)) return false;
  if (node.type.isVolatile || node.type.isAtomic || node.type.isDependent) return false;
  return ['read', 'write', 'modify'].includes(accessOf(node)) && !isUnevaluated(node);
}

const VOLATILE: Text = { en: "'volatile'", ja: "'volatile' " };
const VOLATILE_ITSELF: Text = {
  en: "'volatile' itself, as in 'T *volatile'",
  ja: "'T *volatile' のようにポインタ自体を 'volatile' ",
};
const VOLATILE_OR_ATOMIC: Text = { en: "'volatile' or atomic", ja: "'volatile' かアトミック" };

export default defineRule({
  id: 'M1.11.2',
  title: {
    en: 'Declare as `volatile` what hardware or another context changes',
    ja: 'ハードウェアやほかの実行単位が更新する領域は `volatile` で宣言する',
  },
  why: {
    en: 'The compiler assumes that a plain variable changes only where the code at hand changes it. It may read it once and keep it in a register, so a loop that waits for an interrupt works in a debug build and hangs in the optimised one.',
    ja: 'コンパイラは、通常の変数は目の前のコードが変更しない限り変わらないと仮定します。1 回だけ読んでレジスタに保持することがあるため、割込みを待つループがデバッグビルドでは動くのに、最適化すると止まらなくなります。',
  },
  limits: {
    en: 'A loop is left alone if it calls code without a visible body (`sleep` and `printf` too), takes a lock, or has another way out. For handlers, global and static variables are followed, also into member functions and parameters, but not through stored pointers. An access at a constant address is a review, since the address may be plain memory.',
    ja: '本体の見えないコード（`sleep` や `printf` を含む）を呼ぶループ、ロックを取るループ、ほかの出口があるループは対象外です。ハンドラについてはグローバル変数と静的変数を、メンバ関数や引数の先まで追跡します。変数に保持されたポインタの先は追跡しません。固定アドレスへのアクセスは、通常のメモリである可能性もあるため、レビュー対象とします。',
  },
  examples: [
    {
      bad: `extern int conversions;

void awaitConversion(void) {
  while (conversions == 0) {
  }
}
`,
      good: `extern volatile int conversions;

void awaitConversion(void) {
  while (conversions == 0) {
  }
}
`,
    },
  ],
  related: ['R3.11.1'],
  subject: 'types',
  needs: [footprints, handlerData],
  facts: factsOf<Wait | (Candidate & { readonly pointsToVolatile: boolean })>(),
  messages: {
    waits: (name: string, remedy: Text) => ({
      en: `the loop waits on '${name}', but nothing in it can change the outcome; if another context does, make the variable ${remedy.en}`,
      ja: `このループは '${name}' の変化を待っていますが、ループの中では変化しません。ほかの実行単位が更新するのであれば、変数を ${remedy.ja}にしてください`,
    }),
    writtenByHandler: (name: string, remedy: Text) => ({
      en: `'${name}' is written in a handler and read in another context; make it ${remedy.en}`,
      ja: `'${name}' はハンドラで書き込まれ、別の実行単位で読み出されています。${remedy.ja}にしてください`,
    }),
    tooManyObjects: {
      en: 'it is called on too many different objects to follow them all',
      ja: '呼び出しの対象となるオブジェクトが多すぎるため、すべては追跡できませんでした',
    },
    register: {
      en: "this access at a constant address is not 'volatile', so the compiler may drop or merge it; check that it is no hardware register",
      ja: "固定アドレスへのこのアクセスは 'volatile' ではないため、コンパイラが省略したりまとめたりする可能性があります。ハードウェアのレジスタでないことを確認してください",
    },
  },
  c: {
    limits: {
      en: 'A loop is left alone if it calls code without a visible body (`sleep` and `printf` too), takes a lock, or has another way out. For handlers, global and static variables are followed, also into parameters, but not through stored pointers. An access at a constant address is a review, since the address may be plain memory.',
      ja: '本体の見えないコード（`sleep` や `printf` を含む）を呼ぶループ、ロックを取るループ、ほかの出口があるループは対象外です。ハンドラについてはグローバル変数と静的変数を、引数の先まで追跡します。変数に保持されたポインタの先は追跡しません。固定アドレスへのアクセスは、通常のメモリである可能性もあるため、レビュー対象とします。',
    },
  },
  check({ record, report, site, messages }) {
    function examineLoop(loop: While | Do | For): void {
      // In a template as written, what the operators and calls do is not known yet.
      const condition = loop.condition && !isInTemplate(loop) && inputsOf(loop.condition, loop);
      const subject = condition && !condition.beyond && loop.condition && awaited(loop.condition);
      if (!subject || hasOtherWayOut(loop)) return;
      const pass = passOf(loop);
      const where = pass.beyond !== 'unseen' && site(loop);
      if (where) record({ site: where, name: subject.name, isFetched: subject.kind === 'function', condition, pass });
    }
    function examineAccess(node: Expression): void {
      if (isPlainRegisterAccess(node)) report(node, messages.register, { kind: 'review' });
    }
    return {
      while: examineLoop,
      do: examineLoop,
      for: examineLoop,
      name(node) {
        if (referencedVariable(node)?.type.kind === 'reference') examineAccess(node);
      },
      unary: examineAccess,
      member: examineAccess,
      subscript: examineAccess,
      variable(variable) {
        const candidate = isPlainGlobal(variable) && candidateOf(variable, site(variable));
        if (candidate)
          record({
            ...candidate,
            pointsToVolatile: variable.type.kind === 'pointer' && variable.type.pointee.isVolatile,
          });
      },
    };
  },
  conclude(context) {
    const { program, facts, report, giveUp, messages } = context;
    const remedy = hasFeature(context, 'atomics') ? VOLATILE_OR_ATOMIC : VOLATILE;
    for (const { site, name, ...wait } of facts.filter((fact) => 'pass' in fact)) {
      const condition = program.linked(footprints).of(wait.condition);
      if (!condition.isPure || (wait.isFetched && condition.reads.size === 0)) continue;
      const pass = program.linked(footprints).of(wait.pass);
      const canEnd =
        pass.isUnseen || pass.throws || [...condition.reads].some((place) => pass.callsOut || pass.mayChange(place));
      if (canEnd) continue;
      if (condition.isCutShort || pass.isCutShort) giveUp(site, TOO_MUCH_TO_FOLLOW);
      else report(site, messages.waits(name, remedy));
    }
    const { shared, cutShort } = program.linked(handlerData);
    for (const { id, name, site, pointsToVolatile } of atDefinitions(facts.filter((fact) => 'id' in fact))) {
      const use = shared.get(id);
      const advice = pointsToVolatile ? VOLATILE_ITSELF : remedy;
      if (use) report(site, messages.writtenByHandler(name + use.members, advice), { notes: use.notes });
    }
    for (const vertex of cutShort) giveUp(siteIn(vertex), messages.tooManyObjects);
  },
});
