import { canBeCopied, hasCopy, type CopyOperation } from '../../analysis/classes/copying.js';
import {
  firstAssignments,
  initializerOf,
  initialValue,
  ownField,
  plainAssignment,
} from '../../analysis/classes/own-members.js';
import { Reach } from '../../analysis/classes/reach.js';
import { baseRecord, constructorsOf, flattenedFields, holdsData, withAncestors } from '../../analysis/ast/records.js';
import { asWritten, isThis, operandsOf, referenced } from '../../analysis/ast/operands.js';
import { findEvaluated, isExpression, walkEvaluated } from '../../analysis/ast/tree.js';
import { elementOf, recordOf } from '../../analysis/ast/types.js';
import { symbolId } from '../../analysis/symbols/identity.js';
import type { FieldDecl, FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Site } from '../../model/finding.js';
import type { BaseSpecifier, Node } from '../../model/node.js';
import type { Text } from '../../model/text.js';
import { defineRule, factsOf } from '../rule.js';
import { listOf } from '../wording/lists.js';

/** A private copy operation: a use of it, or what it leaves out. */
interface Private {
  readonly id: string;
  readonly finding?: { readonly site: Site; readonly message: Text };
}

const isPrivateCopy = ({ special, access }: FunctionDecl): boolean =>
  (special === 'copyConstructor' || special === 'copyAssignment') && access === 'private';

export default defineRule({
  id: 'R1.4.2',
  title: {
    en: 'Copy every data member in a copy constructor or copy assignment',
    ja: 'コピーコンストラクタとコピー代入演算子では、すべてのデータメンバをコピーする',
  },
  why: {
    en: 'Once a copy operation is written by hand, the compiler copies nothing for it. A member that is added later, or a base that is left out, keeps a default or stale value in the copy, without a warning.',
    ja: 'コピー操作を自分で書くと、コンパイラは何も補ってくれません。後から追加したメンバや書き忘れた基底クラスは、警告もないまま、コピー先で既定値や古い値のままになります。',
  },
  limits: {
    en: 'Copy-and-swap passes, and so do a private operation that nothing calls, members that cannot be copied or assigned, an array that is filled through a member that points to it, and members worked out from the source. A helper is followed where its body is in the same file or a header, and trusted where it is not.',
    ja: 'copy-and-swap、どこからも呼ばれない private のコピー操作、コピーや代入のできないメンバ、それを指すメンバを通して書き込む配列、コピー元から算出するメンバは対象外です。補助関数は、本体が同じファイルかヘッダにあれば中まで調べ、なければコピーしているものとみなします。',
  },
  examples: [
    {
      bad: `struct Calibration {
    Calibration(const Calibration &other) : gain(other.gain) {}
    float gain;
    float offset = 0.0F;
};`,
      good: `struct Calibration {
    Calibration(const Calibration &other) : gain(other.gain), offset(other.offset) {}
    float gain;
    float offset = 0.0F;
};`,
    },
  ],
  related: ['R1.4.1', 'R3.7.1', 'R3.7.3'],
  subject: 'types',
  messages: {
    leftOut: (operation: CopyOperation, names: readonly string[]) => ({
      en: `this copy ${operation === 'copyConstructor' ? 'constructor' : 'assignment'} does not take ${listOf(names).en} from its source; copy every base and data member`,
      ja: `このコピー${operation === 'copyConstructor' ? 'コンストラクタ' : '代入演算子'}は ${listOf(names).ja} をコピー元から受け取っていません。すべての基底クラスとデータメンバをコピーしてください`,
    }),
  },
  facts: factsOf<Private>(),
  check: ({ report, record: keep, site: siteOf, messages }) => ({
    construct: ({ target }) => target && isPrivateCopy(target) && keep({ id: symbolId(target) }),
    call: ({ target }) => target?.operator === '=' && isPrivateCopy(target) && keep({ id: symbolId(target) }),
    function(node) {
      const { special, record } = node;
      if (special !== 'copyConstructor' && special !== 'copyAssignment') return;
      const [source] = node.parameters;
      if (!node.body || !source || !record || record.tag === 'union' || swaps(node.body)) return;
      const read = new Reach().addFunction(node, source);
      const own = new Reach().addFunction(node, 'this');
      const isTaken = (field: FieldDecl): boolean =>
        own.changes(field.name) && (read.has(field.name) || isWorkedOut(field, node, source));
      const isCopied = (field: FieldDecl): boolean => isTaken(field) || isFilledThroughPointer(field, node, source);
      const names = [
        ...record.bases
          .filter((base) => needsCopy(base, special) && !isBaseTaken(base, read))
          .map(({ type }) => type.spelling),
        ...record.fields.filter((field) => hasValueToCopy(field, special) && !isCopied(field)).map(({ name }) => name),
      ];
      if (names.length === 0) return;
      const message = messages.leftOut(special, names);
      const site = siteOf(node);
      if (!isPrivateCopy(node)) report(node, message);
      else if (site) keep({ id: symbolId(node), finding: { site, message } });
    },
  }),
  conclude({ facts, report }) {
    // A private one that nothing calls is there to forbid copying.
    const used = new Set(facts.flatMap(({ id, finding }) => (finding ? [] : id)));
    for (const { id, finding } of facts) if (finding && used.has(id)) report(finding.site, finding.message);
  },
});

/** It swaps the whole object, as opposed to member by member. */
function swaps(body: Node): boolean {
  const isWholeSwap = (node: Node): boolean => {
    if (node.kind !== 'call' || (node.callee?.kind !== 'name' && node.callee?.kind !== 'member')) return false;
    return /^swap$/i.test(node.callee.name) && operandsOf(node).some(isThis);
  };
  return findEvaluated(body, isWholeSwap) !== undefined;
}

function needsCopy({ type }: BaseSpecifier, operation: CopyOperation): boolean {
  const base = recordOf(type);
  return base !== undefined && !type.isDependent && holdsData(base) && hasCopy(type, operation);
}

function isBaseTaken({ type }: BaseSpecifier, read: Reach): boolean {
  const base = baseRecord(type);
  const parts = base ? withAncestors(base) : [];
  return (
    read.isUnbounded ||
    parts.some((part) => read.bases.has(part) || flattenedFields(part).some(({ name }) => read.has(name)))
  );
}

function hasValueToCopy({ name, type }: FieldDecl, operation: CopyOperation): boolean {
  const object = elementOf(type);
  if (name === '' || object.kind === 'dependent') return false;
  return canBeCopied(type, operation) && (object.kind !== 'record' || holdsData(object.declaration));
}

/** An array to which another member points, as in a small-buffer string, may be copied by way of that pointer. */
function isFilledThroughPointer(array: FieldDecl, copy: FunctionDecl, source: VariableDecl): boolean {
  if (array.type.kind !== 'array') return false;
  const mentions = (node: Node | undefined, field: FieldDecl): boolean =>
    node !== undefined && findEvaluated(node, (part) => ownField(part) === field) !== undefined;
  const constructors = constructorsOf(array.record).map(({ entity }) => entity);
  const pointsToArray = (field: FieldDecl): boolean =>
    constructors.some(
      (constructor) =>
        mentions(initializerOf(field, constructor), array) ||
        firstAssignments(constructor).some((each) => each.field === field && mentions(each.value, array)),
    );
  const pointers = array.record.fields.filter((field) => field.type.kind === 'pointer' && pointsToArray(field));
  const fills = (node: Node): boolean => {
    const isWrite = node.kind === 'assignment' ? !ownField(node.target) : node.kind === 'call';
    const target = node.kind === 'assignment' ? node.target : node;
    return (
      isWrite &&
      pointers.some((pointer) => mentions(target, pointer)) &&
      findEvaluated(node, (part) => part.kind === 'name' && part.declaration === source) !== undefined
    );
  };
  return pointers.length > 0 && findEvaluated(copy.body as Node, fills) !== undefined;
}

/** Its value is not the source's own, but may follow from it: a length that is counted, a pointer into the new buffer. */
function isWorkedOut(field: FieldDecl, copy: FunctionDecl, source: VariableDecl): boolean {
  const varies = (node: Node): boolean => {
    if (node.kind === 'name') return node.declaration?.kind === 'variable' && node.declaration.duration === 'automatic';
    return (
      node.kind === 'member' && ownField(node) !== field && isThis(node.object) && node.declaration?.kind === 'field'
    );
  };
  const isOtherMemberOfSource = (value: Node | undefined): boolean => {
    const written = value && isExpression(value) ? asWritten(initialValue(value)) : undefined;
    return written?.kind === 'member' && written.declaration?.kind === 'field' && referenced(written.object) === source;
  };
  const mayReach = (node: Node): boolean =>
    (node.kind === 'member' && ownField(node) === field) ||
    (node.kind === 'call' && node.object !== undefined && isThis(node.object));
  let isFound = false;
  for (const { field: target, form, value } of copy.initializers) {
    if (form === 'delegation' || (target === field && !isOtherMemberOfSource(value)))
      isFound ||= findEvaluated(value, varies) !== undefined;
  }
  walkEvaluated(copy.body as Node, (node) => {
    if (!isExpression(node)) return true;
    const assignment = plainAssignment(node);
    const isMisdirected = assignment && ownField(assignment.target) && isOtherMemberOfSource(assignment.value);
    isFound ||=
      !isMisdirected && findEvaluated(node, mayReach) !== undefined && findEvaluated(node, varies) !== undefined;
    return false;
  });
  return isFound;
}
