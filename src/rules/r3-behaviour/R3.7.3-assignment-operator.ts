import { isAlwaysVisible } from '../../analysis/ast/callees.js';
import { ownField, ownStorage } from '../../analysis/classes/own-members.js';
import { releasedOperand } from '../../analysis/memory/ownership.js';
import { Reach } from '../../analysis/classes/reach.js';
import { baseRecord } from '../../analysis/ast/records.js';
import { canCompleteNormally, isAlwaysPrecededBy, mayPrecede } from '../../analysis/graph/control.js';
import { libraryName } from '../../analysis/ast/names.js';
import { isNullConstant, isThis, referencedVariable, uncast } from '../../analysis/ast/operands.js';
import { infixOf, isEquality } from '../../analysis/ast/operators.js';
import { findEvaluated, walkEvaluated } from '../../analysis/ast/tree.js';
import type { FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { claim, reportClaims, type Claim } from '../reporting/claims.js';
import { defineRule, factsOf } from '../rule.js';

export default defineRule({
  id: 'R3.7.3',
  title: {
    en: 'Give an assignment operator the usual form, and make it safe for self-assignment',
    ja: '代入演算子は標準的な形で定義し、自己代入にも耐えるようにする',
  },
  why: {
    en: 'Containers and chained assignments expect `T &` back, as the built-in types give. An operator that frees its buffer and then copies from the source reads freed memory when both are one object.',
    ja: 'コンテナや連続した代入は、組込み型と同じく `T &` が返ることを前提にしています。また、自分のバッファを解放してからコピー元を読む演算子は、両者が同じオブジェクトのとき解放済みの領域を読みます。',
  },
  limits: {
    en: 'Deleted operators, and private ones that are never defined, pass. So does an operator that has taken all it needs of a member from the source before releasing or clearing its own.',
    ja: '削除された演算子と、定義のない private の演算子は対象外です。コピー元のメンバを読み終えてから自分の同じメンバを解放またはクリアする演算子も対象外です。',
  },
  examples: [
    {
      bad: `struct Profile {
    Profile &operator=(const Profile &other)
    {
        delete limit;
        limit = new int(*other.limit);
        return *this;
    }
    int *limit;
};`,
      good: `struct Profile {
    Profile &operator=(const Profile &other)
    {
        if (this != &other) {
            delete limit;
            limit = new int(*other.limit);
        }
        return *this;
    }
    int *limit;
};`,
    },
  ],
  related: ['R1.4.2', 'R3.7.1'],
  subject: 'structure',
  facts: factsOf<Claim>(),
  messages: {
    result: (type: string, owner: string) => ({
      en: `this assignment operator returns '${type}'; return '*this' as '${owner} &'`,
      ja: `この代入演算子の戻り値の型は '${type}' です。'${owner} &' として '*this' を返してください`,
    }),
    parameter: (type: string, owner: string) => ({
      en: `this assignment operator takes '${type}'; take 'const ${owner} &', '${owner}' or '${owner} &&'`,
      ja: `この代入演算子の引数の型は '${type}' です。'const ${owner} &'、'${owner}'、'${owner} &&' のいずれかにしてください`,
    }),
    notSelf: {
      en: "this assignment operator does not return its own object; return '*this'",
      ja: "この代入演算子は自分自身を返していません。'*this' を返してください",
    },
    unguarded: (name: string) => ({
      en: `'${name}' is released before the source is read, and the source may be this object; test for self-assignment first`,
      ja: `'${name}' を解放した後でコピー元から読んでいますが、コピー元は自分自身かもしれません。先に自己代入かどうかを判定してください`,
    }),
    cleared: (name: string) => ({
      en: `'${name}' is cleared before it is read from the source, and the source may be this object; test for self-assignment first`,
      ja: `'${name}' をクリアした後でコピー元の同じメンバを読んでいますが、コピー元は自分自身かもしれません。先に自己代入かどうかを判定してください`,
    }),
    read: { en: 'the source is read here', ja: 'ここでコピー元を読んでいます' },
  },
  check(context) {
    const { report, note, messages } = context;
    return {
      function(node) {
        if (node.operator !== '=' || !node.special || node.isDeleted) return;
        const {
          record,
          result,
          body,
          parameters: [source],
        } = node;
        if (!record || !source || (node.access === 'private' && !node.isDefinition)) return;
        if (!hasUsualParameter(source)) claim(context, node, messages.parameter(source.type.spelling, record.name));
        if (!hasUsualResult(node)) claim(context, node, messages.result(result.spelling, record.name));
        else if (body) {
          const other = findEvaluated(
            body,
            (each) => each.kind === 'return' && each.value !== undefined && isOtherObject(each.value),
          );
          if (other ?? canCompleteNormally(body)) report(other ?? node, messages.notSelf);
        }
        const hazard = body && node.special === 'copyAssignment' ? selfAssignmentHazard(body, source) : undefined;
        if (!hazard) return;
        const message = (hazard.isCleared ? messages.cleared : messages.unguarded)(hazard.field.name);
        report(hazard.node, message, { notes: [note(hazard.read, messages.read)] });
      },
    };
  },
  concludesLocally: true,
  conclude: reportClaims,
});

function hasUsualParameter({ type }: VariableDecl): boolean {
  return type.kind !== 'reference' || (type.referent.isConst !== type.isRvalue && !type.referent.isVolatile);
}

function hasUsualResult({ result, record }: FunctionDecl): boolean {
  const object = result.kind === 'reference' ? result.referent : result;
  if (object.kind === 'dependent' && !object.declaration) return true;
  return result.kind === 'reference' && !result.isRvalue && !object.isConst && baseRecord(object) === record;
}

/** What a function returns, or a reference is bound to in some other way, may well be `*this`. */
function isOtherObject(value: Expression): boolean {
  const inner = uncast(value);
  if (inner.kind === 'conditional') return isOtherObject(inner.whenTrue) || isOtherObject(inner.whenFalse);
  if (inner.kind === 'unary' && inner.operator === '*') return uncast(inner.operand).kind === 'new';
  const variable = referencedVariable(inner);
  if (variable?.role !== 'local' || variable.type.kind !== 'reference') return variable !== undefined;
  return (
    variable.initializer !== undefined &&
    referencedVariable(variable.initializer) !== variable &&
    isOtherObject(variable.initializer)
  );
}

interface Release {
  readonly node: Node;
  readonly field: FieldDecl;
  /** Its value is only overwritten, so the other members of the source are still as they were. */
  readonly isCleared: boolean;
}

/** The member that is given a constant, filled by `memset`, or emptied by a call of its own. */
function clearedBy(node: Node): FieldDecl | undefined {
  if (node.kind === 'assignment') {
    const isFixed = node.operator === '=' && (node.value.constant !== undefined || isNullConstant(node.value));
    return isFixed ? ownField(node.target) : undefined;
  }
  if (node.kind !== 'call' || !node.target) return undefined;
  const [first] = node.arguments;
  if (first) return libraryName(node.target) === 'memset' ? ownField(first) : undefined;
  return node.object && /^(?:clear|reset)$/i.test(node.target.name) ? ownField(node.object) : undefined;
}

/** The members that this code releases, itself or in the member functions that it calls. */
function releasesIn(body: Node, entered = new Set<Node>()): readonly Release[] {
  const releases: Release[] = [];
  entered.add(body);
  walkEvaluated(body, (node) => {
    const operand = releasedOperand(node);
    const field = operand && ownStorage(operand);
    const cleared = field ? undefined : clearedBy(node);
    if (field) releases.push({ node, field, isCleared: false });
    if (cleared) releases.push({ node, field: cleared, isCleared: true });
    const callee = node.kind === 'call' && node.object && isThis(node.object) ? node.target : undefined;
    // A helper that is handed the source may make the test itself.
    if (!callee?.body || !isAlwaysVisible(callee, node) || entered.has(callee.body) || callee.parameters.length > 0)
      return;
    for (const inner of releasesIn(callee.body, entered)) releases.push({ ...inner, node });
  });
  return releases;
}

function selfAssignmentHazard(body: Node, source: VariableDecl): (Release & { read: Expression }) | undefined {
  if (source.type.kind !== 'reference') return undefined;
  const isSource = (node: Node): node is Expression => node.kind === 'name' && node.declaration === source;
  const isSelfTest = (node: Node): boolean => {
    const infix = infixOf(node);
    if (!infix || !isEquality(infix.operator)) return false;
    const operands = [infix.left, infix.right];
    return [isSource, ({ kind }: Node) => kind === 'this'].every((test) =>
      operands.some((each) => findEvaluated(each, test)),
    );
  };
  for (const release of releasesIn(body).toSorted((a, b) => Number(a.isCleared) - Number(b.isCleared))) {
    if (isAlwaysPrecededBy(release.node, isSelfTest)) continue;
    const readsReleased = (node: Node): boolean => {
      const reach = isSource(node) && new Reach().addUse(node);
      return reach && (release.isCleared ? reach.fields : reach).has(release.field.name);
    };
    const isLater = (node: Node): boolean => isSource(node) && mayPrecede(release.node, node);
    // Once the contents are safe in a new buffer, the other members can be read at any time.
    const isSaved = release.isCleared || findEvaluated(body, readsReleased) !== undefined;
    const read = findEvaluated(body, (node) => isLater(node) && (!isSaved || readsReleased(node)));
    if (read && isSource(read)) return { ...release, read };
  }
  return undefined;
}
