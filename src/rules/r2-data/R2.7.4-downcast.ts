import { ancestors, derivesFrom, isPolymorphic } from '../../analysis/ast/records.js';
import { directionOf, referentsOf, type Referents } from '../../analysis/expressions/pointer-casts.js';
import { isStandard } from '../../analysis/library/table.js';
import { isSameType } from '../../analysis/ast/types.js';
import type { RecordDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Type } from '../../model/types.js';
import type { Unit } from '../../model/unit.js';
import { choice } from '../options.js';
import { defineRule } from '../rule.js';

const POINTER_CASTS = new Map([
  ['static_pointer_cast', false],
  ['reinterpret_pointer_cast', false],
  ['dynamic_pointer_cast', true],
]);

/** The two classes share a base, or some class of the unit derives from both. */
function areInOneHierarchy(unit: Unit, a: RecordDecl, b: RecordDecl): boolean {
  if ([...ancestors(a)].some((base) => derivesFrom(b, base))) return true;
  return unit.declared('record').some((each) => each.bases.length > 1 && derivesFrom(each, a) && derivesFrom(each, b));
}

function heldBy(type: Type | undefined): Type | undefined {
  return type?.kind === 'record' ? type.templateArguments[0] : undefined;
}

export default defineRule({
  id: 'R2.7.4',
  title: {
    en: 'No unchecked conversion from a base class to a derived one',
    ja: '基底クラスから派生クラスへ検査なしに変換しない',
  },
  why: {
    en: 'Only `dynamic_cast` checks that the object really is of the derived class. After any other cast, a wrong guess reads and writes memory that belongs to something else.',
    ja: 'オブジェクトが本当にその派生クラスかどうかを確かめるのは `dynamic_cast` だけです。ほかのキャストでは、想定が外れると無関係なメモリを読み書きします。',
  },
  limits: {
    en: 'A conversion that goes through `void *` or an integer is not followed. Casts between unrelated classes belong to R2.7.1.',
    ja: '`void *` や整数を経由する変換は追跡しません。無関係なクラスの間のキャストは R2.7.1 で扱います。',
  },
  examples: [
    {
      bad: `struct Sensor { virtual ~Sensor(); };
struct Gyro : Sensor { void zero(); };

void calibrate(Sensor &sensor)
{
    static_cast<Gyro &>(sensor).zero();
}`,
      good: `struct Sensor { virtual ~Sensor(); };
struct Gyro : Sensor { void zero(); };

void calibrate(Sensor &sensor)
{
    if (Gyro *gyro = dynamic_cast<Gyro *>(&sensor)) {
        gyro->zero();
    }
}`,
    },
    {
      options: { choose: 1 },
      bad: `struct Sensor { virtual ~Sensor(); };
struct Gyro : Sensor { void zero(); };

void calibrate(Sensor &sensor)
{
    dynamic_cast<Gyro &>(sensor).zero();
}`,
      good: `struct Sensor { virtual void zero() = 0; };
struct Gyro : Sensor { void zero() override; };

void calibrate(Sensor &sensor)
{
    sensor.zero();
}`,
    },
  ],
  related: ['R2.7.1', 'M4.1.2'],
  subject: 'types',
  options: {
    choose: choice(
      [
        { en: 'Convert only from a derived class to its base.', ja: '派生クラスから基底クラスへの変換だけを認める。' },
        {
          en: 'Convert down or across a hierarchy only with `dynamic_cast`.',
          ja: '派生クラスや兄弟クラスへの変換は `dynamic_cast` に限る。',
        },
      ],
      2,
    ),
  },
  messages: {
    banned: (from: string, to: string) => ({
      en: `'${from}' is converted to '${to}', which is not its base; call a virtual function instead`,
      ja: `'${from}' を、その基底クラスではない '${to}' に変換しています。代わりに仮想関数を呼び出してください`,
    }),
    uncheckable: (from: string, to: string) => ({
      en: `the cast does not check that this '${from}' is a '${to}'; keep the object's own type, or give the base a virtual function`,
      ja: `この '${from}' が '${to}' であることを、このキャストは検査しません。オブジェクト本来の型のまま扱うか、基底クラスに仮想関数を設けてください`,
    }),
    unchecked: (from: string, to: string) => ({
      en: `the cast does not check that this '${from}' is a '${to}'; use 'dynamic_cast' or a virtual function`,
      ja: `この '${from}' が '${to}' であることを、このキャストは検査しません。'dynamic_cast' か仮想関数を使ってください`,
    }),
  },
  check({ unit, options, report, messages }) {
    function judge(node: Expression, { from, to }: Referents, isChecked: boolean): void {
      if (from.kind !== 'record' || to.kind !== 'record' || isSameType(from, to)) return;
      const direction = directionOf({ from, to });
      if (direction === 'up' || (isChecked && options.choose === 2)) return;
      if (direction === 'down' || isChecked || areInOneHierarchy(unit, from.declaration, to.declaration)) {
        const unchecked = isPolymorphic(from.declaration) ? messages.unchecked : messages.uncheckable;
        const message = options.choose === 1 ? messages.banned : unchecked;
        report(node, message(from.declaration.name, to.declaration.name));
      }
    }
    return {
      cast(node) {
        const referents = node.type.kind === 'pointer' || node.type.kind === 'record' ? referentsOf(node) : undefined;
        if (referents) judge(node, referents, node.style === 'dynamic');
      },
      call(node) {
        const isChecked = node.target && POINTER_CASTS.get(node.target.name);
        if (isChecked === undefined || !node.target || !isStandard(node.target)) return;
        const [from, to] = [heldBy(node.arguments[0]?.type), heldBy(node.type)];
        if (from && to) judge(node, { from, to }, isChecked);
      },
    };
  },
});
