import {
  type Origin,
  allocationForms,
  holderOf,
  originsOf,
  ownsArray,
} from '../../analysis/effects/allocation-forms.js';
import type { Id } from '../../analysis/ast/ids.js';
import type { Delete, Expression } from '../../model/expressions.js';
import type { Fix, Site } from '../../model/finding.js';
import { apartFromWordAfter, replace, unsafeFix } from '../fixes/edits.js';
import { defineRule, factsOf } from '../rule.js';
import { isInInstantiation } from '../../analysis/ast/tree.js';

/** A `delete`, or the handing of a pointer to a smart pointer that will delete it. */
interface Release {
  readonly site: Site;
  readonly isArray: boolean;
  readonly origins: readonly Origin[];
  /** The variable or member that is released. */
  readonly holder?: Id;
  /** The type of the smart pointer. */
  readonly owner?: string;
  readonly fix?: Fix;
}

function otherForm(node: Delete): Fix | undefined {
  const { file, start, end } = node.span;
  const written = /^(?:::\s*)?delete(\s*\[\s*])?/.exec(file.text.slice(start, end));
  if (!written || node.macro || isInInstantiation(node)) return undefined;
  const [whole, brackets = ''] = written;
  const span = { file, start: start + whole.length - brackets.length, end: start + whole.length };
  return unsafeFix(replace(span, node.isArray ? apartFromWordAfter(span, '') : '[]'));
}

export default defineRule({
  id: 'R1.5.1',
  title: {
    en: 'Match `new` with `delete`, and `new[]` with `delete[]`',
    ja: '`new` には `delete` を、`new[]` には `delete[]` を対応させる',
  },
  why: {
    en: 'The two forms lay memory out differently. Freeing with the wrong one is undefined: destructors are skipped or run on objects that do not exist, and the heap can be corrupted.',
    ja: '2 つの形式ではメモリの配置が異なります。違う形式で解放すると未定義の動作になり、デストラクタが呼ばれなかったり、存在しないオブジェクトに対して呼ばれたり、ヒープが壊れたりします。',
  },
  limits: {
    en: 'Pointers are followed through locals, members, globals and return values, across files, but not through parameters or containers. A member is taken as one for all objects of its class. Where a pointer may hold either form and the code has both forms of `delete` for it, the choice is trusted.',
    ja: 'ポインタは、局所変数、メンバ、グローバル変数、戻り値を通じてファイルをまたいで追跡しますが、引数やコンテナを経由するものは追跡しません。メンバは、そのクラスのすべてのオブジェクトで 1 つとして扱います。どちらの形式も入りうるポインタに対して両方の `delete` が書かれている場合は、その使い分けを信頼します。',
  },
  examples: [
    {
      bad: `void transmit(const unsigned char *bytes, unsigned count);

void sendPadding(unsigned count) {
  unsigned char *padding = new unsigned char[count]();
  transmit(padding, count);
  delete padding;
}
`,
      good: `void transmit(const unsigned char *bytes, unsigned count);

void sendPadding(unsigned count) {
  unsigned char *padding = new unsigned char[count]();
  transmit(padding, count);
  delete[] padding;
}
`,
    },
  ],
  related: ['M5.2.1'],
  subject: 'types',
  fixes: 'unsafe',
  needs: [allocationForms],
  facts: factsOf<Release>(),
  messages: {
    deleted: (made: string, used: string, right: string) => ({
      en: `memory from '${made}' is freed by '${used}'; use '${right}'`,
      ja: `'${made}' で確保したメモリを '${used}' で解放しています。'${right}' を使ってください`,
    }),
    owned: (made: string, used: string, owner: string) => ({
      en: `memory from '${made}' is given to '${owner}', which frees it by '${used}'; use the smart pointer for the other form`,
      ja: `'${made}' で確保したメモリを、'${used}' で解放する '${owner}' に渡しています。もう一方の形式のスマートポインタを使ってください`,
    }),
    tooManyStores: {
      en: 'the pointer is assigned in too many places to find where its value comes from',
      ja: 'ポインタへの代入箇所が多すぎるため、値の出どころを特定できませんでした',
    },
    allocatedHere: (made: string) => ({
      en: `allocated here by '${made}'`,
      ja: `ここで '${made}' により確保しています`,
    }),
  },
  check({ record, site, locate }) {
    function release(at: Expression, pointer: Expression, details: Pick<Release, 'isArray' | 'owner' | 'fix'>): void {
      const origins = originsOf(pointer, locate);
      const where = origins.length > 0 && site(at);
      if (where) record({ site: where, origins, holder: holderOf(pointer)?.id, ...details });
    }
    function adopt(at: Expression, owner: Expression, [pointer, deleter]: readonly Expression[]): void {
      if (!pointer || deleter || pointer.type.kind !== 'pointer') return;
      const type = owner.type.kind === 'pointer' ? owner.type.pointee : owner.type;
      const isArray = ownsArray(type);
      if (isArray !== undefined) release(at, pointer, { isArray, owner: type.spelling });
    }
    return {
      delete: (node) => release(node, node.operand, { isArray: node.isArray, fix: otherForm(node) }),
      construct: (node) => adopt(node, node, node.arguments),
      call(node) {
        if (node.object && node.target?.name === 'reset') adopt(node, node.object, node.arguments);
      },
    };
  },
  conclude({ program, facts, report, giveUp, messages }) {
    const releases = new Set(facts.map(({ holder, isArray }) => `${holder} ${isArray}`));
    for (const { site, isArray, origins, holder, owner, fix } of facts) {
      const forms = program.linked(allocationForms);
      const allocations = origins.flatMap((origin) => forms.allocationsOf(origin));
      const wrong = allocations.find((allocation) => allocation.isArray !== isArray);
      const isMixed = allocations.some((allocation) => allocation.isArray === isArray);
      const isChosenAtRunTime = isMixed && (!holder || releases.has(`${holder} ${!isArray}`));
      if (!wrong && origins.some((origin) => forms.isCutShort(origin))) giveUp(site, messages.tooManyStores);
      if (!wrong || isChosenAtRunTime) continue;
      const [made, used, right] = isArray ? ['new', 'delete[]', 'delete'] : ['new[]', 'delete', 'delete[]'];
      report(site, owner ? messages.owned(made, used, owner) : messages.deleted(made, used, right), {
        notes: [{ ...wrong.at, message: messages.allocatedHere(made) }],
        fix: isMixed ? undefined : fix,
      });
    }
  },
});
