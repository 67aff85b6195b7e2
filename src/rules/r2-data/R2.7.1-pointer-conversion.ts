import { isInProject } from '../../analysis/ast/tree.js';
import { elementOf } from '../../analysis/ast/types.js';
import {
  directionOf,
  isAllVolatile,
  isSimilar,
  pointeeOf,
  referentsOf,
  type Referents,
} from '../../analysis/expressions/pointer-casts.js';
import { addressesScalar, rejectedConversion, type End } from '../../analysis/expressions/rejected-conversions.js';
import { isTriviallyCopyable } from '../../analysis/classes/copying.js';
import { consumer, uncast, isNullConstant } from '../../analysis/ast/operands.js';
import { isBuiltInFunction } from '../../analysis/text/extensions.js';
import { ownSpanOf } from '../../analysis/text/spelling.js';
import type { Cast, Conversion } from '../../model/expressions.js';
import { hasFeature } from '../../model/features.js';
import type { Type } from '../../model/types.js';
import type { Target, Unit } from '../../model/unit.js';
import { choice } from '../options.js';
import { defineRule } from '../rule.js';

const TRUNCATION = /^cast from pointer to smaller type '(.+?)'/;

const POINTER_CONVERSIONS = new Set(['pointer', 'integralToPointer', 'pointerToIntegral']);

type Fault = 'reinterpreted' | 'code' | 'fromVoid' | 'toInteger' | 'truncated' | 'fromInteger' | 'fromNarrow';

/** What one of the guide's tables bans, besides converting a function pointer or losing part of an address. */
function bansOf(alternative: number, { language }: Unit): ReadonlySet<Fault> {
  const bans: Fault[] = ['code', 'truncated'];
  if (alternative <= 2) bans.push('reinterpreted');
  if (alternative === 1) bans.push('toInteger', 'fromInteger');
  if (language === 'c') bans.push('fromNarrow');
  else if (alternative === 1) bans.push('fromVoid');
  return new Set(bans);
}

/** The kind of a conversion between ends of different types that no class hierarchy relates. */
function faultBetween(from: End['kind'], to: End['kind']): Fault | undefined {
  if (from === 'integer') return to === 'integer' ? undefined : 'fromInteger';
  if (to === 'integer') return 'toInteger';
  if (from === 'function' || to === 'function') return 'code';
  if (to === 'void') return undefined;
  return from === 'void' ? 'fromVoid' : 'reinterpreted';
}

function pointerKind({ kind }: Type): End['kind'] {
  return kind === 'void' || kind === 'function' ? kind : 'data';
}

/** What may be wrong with a conversion, the most telling first. */
function faultsOf(node: Cast | Conversion, { pointerBits }: Target): readonly (Fault | undefined)[] {
  const { type, operand } = node;
  const source = operand.type;
  if (type.isDependent || source.isDependent) return [];
  const isNarrow = ({ size = Infinity }: Type): boolean => size * 8 < pointerBits;
  if (type.kind === 'integer' && pointeeOf(source)) return [isNarrow(type) ? 'truncated' : 'toInteger'];
  if (type.kind !== 'pointer') return [];
  if (source.kind === 'integer' || source.kind === 'enum')
    return ['fromInteger', isNarrow(source) && operand.constant === undefined ? 'fromNarrow' : undefined];
  const referents = referentsOf(node);
  if (!referents || isSimilar(referents.from, referents.to) || directionOf(referents)) return [];
  return [faultBetween(pointerKind(referents.from), pointerKind(type.pointee))];
}

/** A handle whose struct is never defined, or an object with behaviour of its own. */
function hasNoBytesToCopy(type: Type): boolean {
  return type.kind === 'record' && (!type.declaration.entity.isDefinition || !isTriviallyCopyable(type));
}

/** Its first member is a struct of that type. */
function startsWith(whole: Type, part: Type): boolean {
  const first = whole.kind === 'record' ? whole.declaration.fields[0] : undefined;
  return first?.type.kind === 'record' && isSimilar(first.type, part);
}

/** The reinterpretations that a copy would not mend. */
function remedyFor(
  node: Cast | Conversion,
): 'bytes' | 'byteView' | 'firstMember' | 'owner' | 'firstElement' | 'handle' | 'registers' | 'demanded' | undefined {
  const { from, to } = referentsOf(node) as Referents;
  if ([from, to].every(({ kind, size }) => kind === 'integer' && size === 1)) return 'bytes';
  if (startsWith(from, to)) return 'firstMember';
  if (startsWith(to, from)) return 'owner';
  if (from.kind === 'array' && elementOf(from).size === to.size && elementOf(from).kind === to.kind)
    return 'firstElement';
  if (to.kind === 'integer' && to.size === 1 && !hasNoBytesToCopy(from)) return 'byteView';
  if (isAllVolatile(to)) return 'registers';
  // Stepping back from a member to its struct, as `container_of` does, wants the object and no copy of it.
  const source = uncast(node.operand);
  if (to.kind === 'record' && source.kind === 'binary' && source.operator === '-') return 'handle';
  const isBetweenRecords = from.kind === 'record' && to.kind === 'record';
  if (isBetweenRecords || [from, to].some(hasNoBytesToCopy)) return 'handle';
  // A driver that is given a buffer for DMA needs the buffer itself.
  const call = consumer(node);
  return call?.kind === 'call' && call.target && !isInProject(call.target.first) ? 'demanded' : undefined;
}

/** The compiler fits the arguments of its generic built-ins to whichever one it picks. */
function isForBuiltIn(node: Conversion): boolean {
  const call = consumer(node);
  return call?.kind === 'otherExpression' || (call?.kind === 'call' && isBuiltInFunction(call.target?.name ?? ''));
}

/** An error does not tell whether two classes are of one hierarchy. */
function mayBeRelated(from: End, to: End): boolean {
  return from.name === to.name || [from, to].every((end) => end.kind === 'data' && !addressesScalar(end));
}

export default defineRule({
  id: 'R2.7.1',
  title: { en: 'Do not convert pointers to unrelated types', ja: 'ポインタを無関係な型に変換しない' },
  why: {
    en: 'Through a converted pointer the program may read a word from an odd address, which faults on many cores, or read an object as another type, which the optimiser assumes never happens. An integer that is too small loses part of the address.',
    ja: '変換したポインタ経由では、境界の合わないアドレスからの読み出しで例外が起きたり、最適化が想定しない別の型での読み出しが起きたりします。幅の足りない整数に変換すれば、アドレスの一部が失われます。',
  },
  limits: {
    en: 'Null pointers, changes of `const` or `volatile` (R2.7.2), conversions within a class hierarchy (R2.7.4), tests as `bool`, references and pointers to members are left alone.',
    ja: 'ヌルポインタ、`const` や `volatile` の付け外し (R2.7.2)、継承関係にあるクラス間の変換 (R2.7.4)、`bool` への変換、参照、メンバへのポインタは対象外です。',
  },
  examples: [
    {
      bad: `#include <stdint.h>

uint32_t serialOf(const uint8_t *frame)
{
    return *reinterpret_cast<const uint32_t *>(&frame[1]);
}`,
      good: `#include <stdint.h>
#include <string.h>

uint32_t serialOf(const uint8_t *frame)
{
    uint32_t serial;
    memcpy(&serial, &frame[1], sizeof(serial));
    return serial;
}`,
    },
    {
      options: { choose: 1 },
      bad: `struct Timer { void expire(); };

void onExpiry(void *context)
{
    static_cast<Timer *>(context)->expire();
}`,
      good: `struct Timer { void expire(); };

void onExpiry(Timer *timer)
{
    timer->expire();
}`,
    },
    {
      options: { choose: 3 },
      bad: `void onReceive(int channel);

void (*vector)() = reinterpret_cast<void (*)()>(&onReceive);`,
      good: `void onReceive(int channel);

void onReceive0()
{
    onReceive(0);
}

void (*vector)() = &onReceive0;`,
    },
  ],
  related: ['R2.7.2', 'R2.7.4', 'M4.1.2'],
  subject: 'types',
  despiteErrors: 'tree',
  options: {
    choose: choice(
      [
        {
          en: 'Convert a pointer only to `void *` or within a class hierarchy, and never to or from an integer.',
          ja: 'ポインタの変換は `void *` への変換と継承関係の中に限り、整数との相互変換はしない。',
        },
        {
          en: 'Convert a data pointer only to and from `void *` or within a class hierarchy, and a pointer only to an integer that holds it.',
          ja: 'データへのポインタの変換は `void *` との相互変換と継承関係の中に限り、整数へはポインタが収まる幅の型にだけ変換する。',
        },
        {
          en: 'Convert data pointers freely, but never a function pointer to or from another pointer, and a pointer only to an integer that holds it.',
          ja: 'データへのポインタ同士の変換は認めるが、関数ポインタとほかのポインタとの変換はせず、整数へはポインタが収まる幅の型にだけ変換する。',
        },
      ],
      2,
    ),
  },
  messages: {
    reinterpreted: (from: string, to: string) => ({
      en: `'${from}' is converted to the unrelated '${to}'; copy the bytes with 'memcpy' instead`,
      ja: `'${from}' を無関係な '${to}' に変換しています。代わりに 'memcpy' でバイト列をコピーしてください`,
    }),
    demanded: (from: string, to: string) => ({
      en: `'${from}' is converted to the unrelated '${to}' for a library function; give the object the type that it takes, or record a deviation`,
      ja: `ライブラリ関数に渡すため、'${from}' を無関係な '${to}' に変換しています。オブジェクトを関数が受け取る型にするか、逸脱として記録してください`,
    }),
    bytes: (from: string, to: string) => ({
      en: `'${from}' is converted to '${to}'; use one type for these bytes throughout, or pass them as 'void *'`,
      ja: `'${from}' を '${to}' に変換しています。バイト列の型を 1 つにそろえるか、'void *' で渡してください`,
    }),
    byteView: (from: string, to: string) => ({
      en: `'${from}' is converted to the unrelated '${to}'; pass the address as 'void *', or copy the bytes with 'memcpy'`,
      ja: `'${from}' を無関係な '${to}' に変換しています。アドレスを 'void *' で渡すか、'memcpy' でバイト列をコピーしてください`,
    }),
    handle: (from: string, to: string) => ({
      en: `'${from}' is converted to the unrelated '${to}'; keep the pointer in its own type, or pass it as 'void *'`,
      ja: `'${from}' を無関係な '${to}' に変換しています。ポインタは元の型のまま扱うか、'void *' で渡してください`,
    }),
    registers: (from: string, to: string) => ({
      en: `'${from}' is converted to the unrelated '${to}'; declare the object at this address with the type in which it is used`,
      ja: `'${from}' を無関係な '${to}' に変換しています。このアドレスのオブジェクトを、使用するときの型で宣言してください`,
    }),
    firstElement: (from: string, to: string) => ({
      en: `'${from}', which addresses a whole array, is converted to '${to}'; take the address of its first element`,
      ja: `配列全体を指す '${from}' を '${to}' に変換しています。先頭の要素のアドレスを取ってください`,
    }),
    firstMember: (from: string, to: string) => ({
      en: `'${from}' is converted to '${to}', the type of its first member; take the address of that member`,
      ja: `'${from}' を、その先頭メンバの型である '${to}' に変換しています。そのメンバのアドレスを取ってください`,
    }),
    owner: (from: string, to: string) => ({
      en: `nothing checks that this '${from}' is the start of what a '${to}' addresses; keep a pointer to the whole struct, or pass it as 'void *'`,
      ja: `この '${from}' が '${to}' の指す構造体の先頭メンバであることは検査されません。構造体全体へのポインタを保持するか、'void *' として渡してください`,
    }),
    code: (from: string, to: string) => ({
      en: `'${from}' is converted to '${to}'; keep a function pointer in its own type`,
      ja: `'${from}' を '${to}' に変換しています。関数ポインタは本来の型のまま扱ってください`,
    }),
    fromVoid: (from: string, to: string) => ({
      en: `nothing checks that this '${from}' is a '${to}'; pass the pointer in its own type`,
      ja: `この '${from}' が '${to}' であるかは検査されません。ポインタは本来の型のまま渡してください`,
    }),
    toInteger: (from: string, to: string) => ({
      en: `the pointer '${from}' is converted to the integer '${to}'; keep it as a pointer`,
      ja: `ポインタ '${from}' を整数 '${to}' に変換しています。ポインタのまま扱ってください`,
    }),
    truncated: (_from: string, to: string, wide?: string) => ({
      en: `'${to}' is too small to hold a pointer; use ${wide ? `'${wide}'` : 'an integer as wide as one'}`,
      ja: `'${to}' はポインタを保持するには幅が足りません。${wide ? `'${wide}' ` : 'ポインタと同じ幅の整数型'}を使ってください`,
    }),
    fromNarrow: (from: string, to: string, wide?: string) => ({
      en: `'${from}' is narrower than the pointer '${to}' that it is converted to; keep the value in ${wide ? `'${wide}'` : 'an integer as wide as a pointer'}`,
      ja: `ポインタより幅の狭い '${from}' を '${to}' に変換しています。値は${wide ? ` '${wide}' ` : 'ポインタと同じ幅の整数型'}で扱ってください`,
    }),
    fromInteger: (from: string, to: string) => ({
      en: `the integer '${from}' is converted to the pointer '${to}'; take the address of a declared object`,
      ja: `整数 '${from}' をポインタ '${to}' に変換しています。宣言したオブジェクトのアドレスを使ってください`,
    }),
  },
  c: {
    limits: {
      en: 'Conversions count with or without a cast, and a struct and its first member are different types. Left alone are null pointers, data pointers to and from `void *`, changes of `const` or `volatile` (R2.7.2) and tests for null. Only alternative 1 bans a constant address.',
      ja: 'キャストの有無にかかわらず対象とし、構造体とその先頭メンバは別の型とみなします。ヌルポインタ、データへのポインタと `void *` の相互変換、`const` や `volatile` の付け外し (R2.7.2)、ヌルかどうかの判定は対象外です。定数のアドレスを禁止するのは選択肢 1 だけです。',
    },
    examples: [
      {
        bad: `#include <stdint.h>

uint32_t serialOf(const uint8_t *frame)
{
    return *(const uint32_t *)&frame[1];
}`,
        good: `#include <stdint.h>
#include <string.h>

uint32_t serialOf(const uint8_t *frame)
{
    uint32_t serial;
    (void)memcpy(&serial, &frame[1], sizeof(serial));
    return serial;
}`,
      },
      {
        options: { choose: 1 },
        bad: `void startTimer(void)
{
    *(volatile unsigned int *)0x4000U = 1U;
}`,
        good: `extern volatile unsigned int timerControl; /* The linker places it. */

void startTimer(void)
{
    timerControl = 1U;
}`,
      },
      {
        options: { choose: 3 },
        bad: `void onReceive(int channel);

void (*vector)(void) = (void (*)(void))&onReceive;`,
        good: `void onReceive(int channel);

void onReceive0(void)
{
    onReceive(0);
}

void (*vector)(void) = &onReceive0;`,
      },
    ],
    options: {
      choose: choice(
        [
          {
            en: 'Convert a data pointer only to and from `void *`, and no pointer to or from an integer.',
            ja: 'ポインタの変換はデータへのポインタと `void *` の相互変換に限り、整数との相互変換はしない。',
          },
          {
            en: 'Convert a data pointer only to and from `void *`, and a pointer only to and from an integer that is as wide.',
            ja: 'ポインタ同士の変換はデータへのポインタと `void *` の相互変換に限り、整数とはポインタ以上の幅の型とだけ相互変換する。',
          },
          {
            en: 'Convert data pointers freely, but never a function pointer to or from another pointer, and a pointer only to and from an integer that is as wide.',
            ja: 'データへのポインタ同士の変換は認めるが、関数ポインタとほかのポインタとの変換はせず、整数とはポインタ以上の幅の型とだけ相互変換する。',
          },
        ],
        2,
      ),
    },
  },
  check({ unit, options, report, messages }) {
    const bans = bansOf(options.choose, unit);
    const wide = hasFeature(unit, 'stdint') || unit.language === 'c++' ? 'uintptr_t' : undefined;
    function judge(node: Cast | Conversion): void {
      const fault = faultsOf(node, unit.target).find((each) => each && bans.has(each));
      if (!fault || isNullConstant(node.operand) || (node.kind === 'cast' && node.toReference)) return;
      const message = (fault === 'reinterpreted' && remedyFor(node)) || fault;
      report(node, messages[message](node.operand.type.spelling, node.type.spelling, wide));
    }
    return {
      cast: (node) => node.style !== 'dynamic' && judge(node),
      conversion: (node) => POINTER_CONVERSIONS.has(node.conversion) && !isForBuiltIn(node) && judge(node),
      diagnostic(diagnostic) {
        const span = ownSpanOf(diagnostic);
        if (!span) return;
        const type = TRUNCATION.exec(diagnostic.message)?.[1];
        if (type && diagnostic.severity !== 'warning') return report(span, messages.truncated('', type, wide));
        const { from, to } = rejectedConversion(diagnostic) ?? {};
        if (!from || !to || (from.kind === to.kind && mayBeRelated(from, to))) return;
        const fault = faultBetween(from.kind, to.kind);
        if (fault && bans.has(fault)) report(span, messages[fault](from.spelling, to.spelling, wide));
      },
    };
  },
});
