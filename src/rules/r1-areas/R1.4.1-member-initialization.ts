import { accessOf, mayChange } from '../../analysis/ast/access.js';
import { canReturnWithout } from '../../analysis/graph/control.js';
import {
  constantSettings,
  delegates,
  misplacedInitializer,
  prematureReads,
  unsetMembers,
} from '../../analysis/classes/initialization.js';
import {
  needsLocal,
  firstAssignments,
  initializerOf,
  type MemberAssignment,
  ownField,
} from '../../analysis/classes/own-members.js';
import { constructorsOf } from '../../analysis/ast/records.js';
import { isRepeatable, isSameExpression } from '../../analysis/expressions/equivalence.js';
import { constantKey } from '../../analysis/expressions/similarity.js';
import { referenced, unconverted } from '../../analysis/ast/operands.js';
import { isAction } from '../../analysis/summaries/effects.js';
import { stepsOf } from '../../analysis/summaries/summary.js';
import { idOf, type Id } from '../../analysis/ast/ids.js';
import { members, type Members } from '../../analysis/effects/members.js';
import { findEvaluated } from '../../analysis/ast/tree.js';
import { isScalar } from '../../analysis/ast/types.js';
import type { FieldDecl, FunctionDecl, RecordDecl } from '../../model/declarations.js';
import type { Location, Site } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { MemberInitializer, Node } from '../../model/node.js';
import { defineRule, factsOf } from '../rule.js';
import { listOf } from '../wording/lists.js';

/** Members that a constructor leaves to the member functions that it calls, which may be in other files. */
interface Unset {
  readonly kind: 'unset';
  readonly id: Id;
  readonly site: Site;
  readonly names: readonly string[];
}

/** One constructor of a class that has several. They too may be defined in different files. */
interface Settings {
  readonly kind: 'settings';
  readonly record: string;
  readonly id: Id;
  readonly constructors: number;
  readonly delegates: boolean;
  readonly constants: readonly { name: string; key: string; member: Site; at: Location }[];
}

export default defineRule({
  id: 'R1.4.1',
  title: {
    en: 'Initialise every data member, in its declaration or in the initialiser list, in the order declared',
    ja: 'すべてのデータメンバを、宣言またはコンストラクタ初期化子で、宣言順に初期化する',
  },
  why: {
    en: 'A member that no constructor sets holds whatever was in RAM. Members are initialised in the order of their declarations, whatever the list says, so a list in another order hides reads of members that have no value yet.',
    ja: 'コンストラクタで設定しないメンバには、RAM に残っていた値がそのまま入ります。また、メンバは初期化子の並びではなく宣言の順に初期化されるため、順序の違う初期化子は、まだ値のないメンバの参照を見えにくくします。',
  },
  limits: {
    en: 'A member counts as set if every path may set it (an array, if any path sets any element; a loop is taken to run), if its address or `this` is handed on, or if the constructor calls a member function whose body is not in the run. Unions, aligned raw storage, an empty private copy constructor that nothing calls, delegating constructors, assignments of a value that comes from a local variable, and scalars that the body assigns one value pass.',
    ja: 'すべての経路で設定されるメンバ (配列は要素が 1 つでも設定されるもの。ループは実行されるものとします)、アドレスや `this` が他へ渡されるメンバ、本体の見えないメンバ関数を呼ぶコンストラクタのメンバは、設定済みとみなします。共用体、アラインメントを指定した生の領域、どこからも呼ばれない空の private コピーコンストラクタ、委譲コンストラクタ、局所変数から得る値の代入、本体で同じ値を代入する複数のスカラは対象外です。',
  },
  examples: [
    {
      bad: `class Encoder {
public:
    explicit Encoder(int pin) : pin_(pin) {}

private:
    int pin_;
    long steps_;
};`,
      good: `class Encoder {
public:
    explicit Encoder(int pin) : pin_(pin) {}

private:
    int pin_;
    long steps_ = 0;
};`,
    },
  ],
  related: ['R1.4.3', 'R1.4.5', 'M2.3.1', 'E1.1.6'],
  subject: 'types',
  needs: [members],
  facts: factsOf<Unset | Settings>(),
  messages: {
    unset: (names: readonly string[]) => ({
      en: `this constructor leaves ${listOf(names).en} without a value; initialise ${names.length > 1 ? 'them' : 'it'} here or in the class`,
      ja: `このコンストラクタは ${listOf(names).ja} を初期化していません。初期化子かメンバの宣言で初期化してください`,
    }),
    partly: (names: readonly string[]) => ({
      en: `some paths through this constructor leave ${listOf(names).en} without a value; initialise ${names.length > 1 ? 'them' : 'it'} here or in the class`,
      ja: `このコンストラクタには ${listOf(names).ja} を初期化しない経路があります。初期化子かメンバの宣言で初期化してください`,
    }),
    misplaced: (name: string, after: string) => ({
      en: `'${name}' is initialised before '${after}' but written after it; write the initialisers in the order of declaration`,
      ja: `'${name}' は '${after}' より先に初期化されますが、後に書かれています。初期化子を宣言の順に並べてください`,
    }),
    premature: (name: string) => ({
      en: `'${name}' is read before it is initialised; use the parameter, or declare '${name}' earlier`,
      ja: `'${name}' を初期化される前に参照しています。引数を使うか、'${name}' の宣言を前に移してください`,
    }),
    assigned: (name: string) => ({
      en: `'${name}' gets its first value by assignment; give it in the initialiser list`,
      ja: `'${name}' の最初の値を代入で設定しています。コンストラクタ初期化子で指定してください`,
    }),
    repeated: (name: string) => ({
      en: `every constructor sets '${name}' to the same constant; give that value in its declaration`,
      ja: `すべてのコンストラクタが '${name}' を同じ定数にしています。その値をメンバの宣言に書いてください`,
    }),
    setHere: { en: 'set here', ja: 'ここで設定されています' },
  },
  check({ unit, report, record, site, locate, messages }) {
    const checkValues = (constructor: FunctionDecl): void => {
      if (forbidsCopying(constructor)) return;
      const { fields, callsMembers, inBody } = unsetMembers(constructor);
      const names = fields.map(({ name }) => name);
      const partly =
        callsMembers || names.length > 0 ? [] : inBody.filter((field) => isSetOnSomePathsOnly(field, constructor));
      if (partly.length > 0) report(constructor, messages.partly(partly.map(({ name }) => name)));
      const where = names.length > 0 && site(constructor);
      if (where && callsMembers) record({ kind: 'unset', id: idOf(constructor), site: where, names });
      else if (where) report(constructor, messages.unset(names));
      for (const read of prematureReads(constructor)) report(read, messages.premature(read.name));
    };
    const checkForm = (constructor: FunctionDecl): void => {
      const misplaced = misplacedInitializer(constructor);
      if (misplaced) report(misplaced[0], messages.misplaced(nameOf(misplaced[0]), nameOf(misplaced[1])));
      const assignments = firstAssignments(constructor).filter(({ field }) => !initializerOf(field, constructor));
      for (const each of assignments) {
        if (!sharesValue(each, assignments) && !needsLocal(each)) report(each.node, messages.assigned(each.field.name));
      }
    };
    const recordSettings = (constructor: FunctionDecl, owner: RecordDecl): void => {
      const all = constructorsOf(owner).filter(givesValues);
      if (all.length < 2 || unit.standard < 2011) return;
      const constants = constantSettings(constructor).flatMap(({ field, key, at }) => {
        const canMove = field.record === owner && !field.initializer && (!field.isBitField || unit.standard >= 2020);
        const member = canMove && site(field);
        return member ? { name: field.name, key, member, at: locate(at) } : [];
      });
      record({
        kind: 'settings',
        record: owner.usr,
        id: idOf(constructor),
        constructors: all.length,
        delegates: delegates(constructor),
        constants,
      });
    };
    return {
      function(node) {
        const owner = node.role === 'constructor' && node.body ? node.record : undefined;
        if (!owner || owner.tag === 'union') return;
        if (!node.isInstantiated) recordSettings(node, owner);
        if (delegates(node)) return;
        checkValues(node);
        if (!node.isInstantiated) checkForm(node);
      },
    };
  },
  conclude({ program, facts, report, messages }) {
    for (const fact of facts.filter((each) => each.kind === 'unset')) {
      const names = leftUnset(fact, program.linked(members));
      if (names.length > 0) report(fact.site, messages.unset(names));
    }
    for (const all of groupBy(
      facts.filter((each) => each.kind === 'settings'),
      ({ record }) => record,
    ).values()) {
      const setters = all.filter((each) => !each.delegates);
      const seen = new Set(all.map(({ id }) => id)).size;
      if (new Set(setters.map(({ id }) => id)).size < 2 || all.some(({ constructors }) => constructors !== seen))
        continue;
      for (const same of groupBy(
        setters.flatMap(({ constants }) => constants),
        ({ name, key }) => `${name} ${key}`,
      ).values()) {
        const [first] = same;
        const notes = same.map(({ at }) => ({ ...at, message: messages.setHere }));
        if (first && same.length === setters.length) report(first.member, messages.repeated(first.name), { notes });
      }
    }
  },
});

/** A private copy constructor that does nothing, in a class with no friend to call it and no use of it in sight. */
function forbidsCopying(constructor: FunctionDecl): boolean {
  const { special, access, body, initializers, record } = constructor;
  if (special !== 'copyConstructor' || access !== 'private' || initializers.length > 0 || body?.children.length)
    return false;
  const calls = (node: Node): boolean => node.kind === 'construct' && node.target === constructor.entity;
  const mayCall = (member: Node): boolean =>
    member.kind === 'friend' || (member.kind === 'function' && findEvaluated(member.entity, calls) !== undefined);
  return !record?.children.some(mayCall);
}

function isSetOnSomePathsOnly(field: FieldDecl, constructor: FunctionDecl): boolean {
  const sets = (node: Node): boolean =>
    node.kind === 'lambda' || (node.kind === 'member' && ownField(node) === field && mayChange(accessOf(node)));
  return field.type.kind !== 'array' && canReturnWithout(constructor, sets);
}

function nameOf({ field, type }: MemberInitializer): string {
  return field?.name ?? type.spelling;
}

/** A defaulted copy or move takes the values of another object. */
function givesValues({ isDeleted, isDefaulted, special }: FunctionDecl): boolean {
  return !isDeleted && !(isDefaulted && special !== 'defaultConstructor');
}

/** The guide allows the body to give several members that are no classes one value. */
function sharesValue(assignment: MemberAssignment, all: readonly MemberAssignment[]): boolean {
  const isPlain = ({ field }: MemberAssignment): boolean => isScalar(field.type) || field.type.isDependent;
  const value = unconverted(assignment.value);
  const hasSameValue = (other: MemberAssignment): boolean => {
    const otherValue = unconverted(other.value);
    if (value === otherValue) return true;
    if (referenced(value) === other.field || referenced(otherValue) === assignment.field) return true;
    const key = constantKey(value);
    if (key !== undefined) return key === constantKey(otherValue);
    return (
      isSameExpression(value, otherValue) && isRepeatable(value) && !findEvaluated(value, ({ kind }) => kind === 'new')
    );
  };
  return isPlain(assignment) && all.some((other) => other !== assignment && isPlain(other) && hasSameValue(other));
}

function leftUnset({ id, site, names }: Unset, summary: Members): readonly string[] {
  const fn = summary.graph.definition(id, site.file)?.summary;
  if (!fn) return [];
  const uses = stepsOf(fn)
    .filter(isAction)
    .map((step) => summary.ofStep(step, fn));
  return names.filter((name) => !uses.some(({ sets, setsAll }) => setsAll || sets.has(name)));
}
