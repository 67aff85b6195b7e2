import { isTriviallyCopyable } from '../../analysis/classes/copying.js';
import { asDeclared, derivesFrom, withAncestors } from '../../analysis/ast/records.js';
import { acquiredBy } from '../../analysis/library/resources.js';
import { functionTable } from '../../analysis/library/table.js';
import { memoize } from '../../model/memoize.js';
import { isListed } from '../../analysis/ast/names.js';
import { isNullConstant, uncast, unconverted } from '../../analysis/ast/operands.js';
import { addressed, elementOf, isSameType, recordOf } from '../../analysis/ast/types.js';
import type { RecordDecl } from '../../model/declarations.js';
import type { Call, Cast, Conversion, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Text } from '../../model/text.js';
import type { Type } from '../../model/types.js';
import type { Unit } from '../../model/unit.js';
import { choice, option, shape } from '../options.js';
import { defineRule } from '../rule.js';

export default defineRule({
  id: 'P1.3.3',
  title: { en: 'Do not rely on the layout of bit-fields', ja: 'ビットフィールドの配置に依存しない' },
  why: {
    en: 'Each compiler chooses from which end bits are filled, and whether a field may cross a storage unit. A struct that matches a register or a frame with one compiler sets other bits with the next.',
    ja: 'ビットをどちらの端から割り当てるか、記憶域の単位をまたげるかは、コンパイラごとに異なります。あるコンパイラでレジスタや通信フレームに合っていた構造体が、別のコンパイラでは違うビットを操作します。',
  },
  limits: {
    en: 'Under alternative 2 a struct that the linker places over a register, with no cast, is not seen. A cast from `void *` passes for fresh memory from `malloc`, and for a class that has private data or cannot be copied as bytes.',
    ja: '選択肢 2 では、キャストを使わずリンカでレジスタ上に配置した構造体は検出しません。`void *` からのキャストのうち、`malloc` で確保した領域と、非公開のデータを持つクラスやバイト列としてコピーできないクラスへのものは対象外です。',
  },
  examples: [
    {
      options: { choose: 1 },
      bad: `struct Lamp {\n    unsigned int isOn : 1;\n};`,
      good: `struct Lamp {\n    unsigned char isOn;\n};`,
    },
    {
      options: { choose: 2 },
      bad: `struct Gate {\n    unsigned int open : 1;\n};\n\nvoid openGate(void)\n{\n    ((volatile struct Gate *)0x4002)->open = 1;\n}`,
      good: `void openGate(void)\n{\n    *(volatile unsigned int *)0x4002 |= 0x01U;\n}`,
    },
    {
      options: { choose: 3, documented: { Gate: 'One 32-bit unit, filled from bit 0.' } },
      bad: `struct Valve {\n    unsigned int open : 1;\n};`,
      good: `struct Gate {\n    unsigned int open : 1;\n};`,
    },
  ],
  related: ['R2.6.1'],
  subject: 'types',
  options: {
    choose: choice(
      [
        { en: 'Bit-fields are not used.', ja: 'ビットフィールドは使わない。' },
        {
          en: 'Bit-fields are not used for data whose bit positions matter.',
          ja: 'ビットの位置に意味のあるデータには、ビットフィールドを使わない。',
        },
        {
          en: 'The layout of each struct with bit-fields is documented.',
          ja: 'ビットフィールドを持つ構造体は、その配置を文書化する。',
        },
      ],
      2,
    ),
    documented: option(
      shape.map(shape.text()),
      {
        en: 'For alternative 3, the layout of each struct with bit-fields, by its name.',
        ja: '選択肢 3 で使う、ビットフィールドを持つ構造体の名前と、その配置の説明。',
      },
      {},
    ),
  },
  messages: {
    used: (name: string) => ({
      en: `${name ? `'${name}' is a bit-field, which the convention does not allow` : 'a bit-field is not allowed by the convention'}; use whole members, or masks and shifts`,
      ja: `ビットフィールド${name && ` '${name}' `}は規約で使えません。通常のメンバにするか、マスクとシフトを使ってください`,
    }),
    overlaid: (name: string) => ({
      en: `the bit-fields of '${name}' are laid over other data, but their positions depend on the compiler; use masks and shifts`,
      ja: `'${name}' のビットフィールドをほかのデータに重ねていますが、ビットの位置はコンパイラ依存です。マスクとシフトを使ってください`,
    }),
    undocumented: (name: string) => ({
      en: `the layout of the bit-fields in '${name}' is not documented; describe it under 'documented' in the convention`,
      ja: `'${name}' のビットフィールドの配置が文書化されていません。規約の 'documented' に記述してください`,
    }),
    cast: { en: 'reached by a cast here', ja: 'ここでキャストして参照しています' },
    shared: { en: 'it shares its storage in this union', ja: 'この共用体でほかのメンバと領域を共有しています' },
    copied: { en: 'copied to or from bytes here', ja: 'ここでバイト列との間でコピーしています' },
  },
  c: {
    limits: {
      en: 'Under alternative 2 a struct that the linker places over a register, with no cast, is not seen. A plain `void *` is taken for the struct on its way back from a callback or an allocator; a `const` or `volatile` one, for data that the struct is laid over.',
      ja: '選択肢 2 では、キャストを使わずリンカでレジスタ上に配置した構造体は検出しません。修飾のない `void *` は、コールバックやメモリ確保から戻ってきたその構造体とみなします。`const` や `volatile` の付いた `void *` は、構造体を重ねる対象のデータとみなします。',
    },
  },
  check({ unit, report, note, options: { choose, documented }, messages }) {
    if (choose === 1)
      return { field: (node) => node.isBitField && !node.isInstantiated && report(node, messages.used(node.name)) };
    if (choose === 3) {
      return {
        record(node) {
          if (!node.isDefinition || node.isInstantiated || !hasBitFields(node)) return;
          const name = nameOf(node);
          const names = [name, ...typedefsOf(node, unit)];
          if (!names.some((each) => isListed(each, Object.keys(documented)))) report(node, messages.undocumented(name));
        },
      };
    }
    const reportAll = (records: readonly RecordDecl[], use: Node, how: Text): void => {
      for (const record of records.map(asDeclared))
        report(record, messages.overlaid(nameOf(record)), { notes: [note(use, how)] });
    };
    const checkCast = (node: Cast | Conversion): void => reportAll(reinterpretedBy(node, unit), node, messages.cast);
    return {
      cast: checkCast,
      conversion: (node) => node.conversion === 'pointer' && unit.language === 'c' && checkCast(node),
      call: (node) => reportAll(copiedBy(node), node, messages.copied),
      record(node) {
        if (node.tag === 'union' && node.isDefinition && storageOf(node).length > 1)
          reportAll(layoutsIn(node), node, messages.shared);
      },
    };
  },
});

/** An unnamed bit-field is padding, which no mask could replace. */
function hasBitFields({ fields }: RecordDecl): boolean {
  return fields.some(({ isBitField, name }) => isBitField && name !== '');
}

/** An unnamed struct goes by its typedef or by the class around it, else by its first variable. */
function nameOf(record: RecordDecl): string {
  return record.qualifiedName || record.type.spelling;
}

/** The names that its own file gives the struct, as in `typedef struct Tag { … } Name;`. */
function typedefsOf(record: RecordDecl, unit: Unit): readonly string[] {
  return unit
    .written('typedef')
    .filter(({ span, underlying }) => span.file === record.span.file && recordOf(underlying) === record)
    .map(({ qualifiedName }) => qualifiedName);
}

/** The data members, with each anonymous struct or union as one. */
function storageOf({ children }: RecordDecl): readonly Node[] {
  return children.filter(
    (child) => (child.kind === 'field' && child.name !== '') || (child.kind === 'record' && child.isAnonymous),
  );
}

const layoutsOfClass = memoize((record: RecordDecl): readonly RecordDecl[] => {
  const parts = withAncestors(record);
  const held = parts
    .flatMap(({ fields }) => fields)
    .flatMap(({ type }) => (type.kind === 'reference' ? [] : layoutsIn(recordOf(elementOf(type)))));
  return [...new Set([...parts.filter(hasBitFields), ...held])];
});

/** The structs with bit-fields that an object of the class is or holds. */
function layoutsIn(record: RecordDecl | undefined): readonly RecordDecl[] {
  return record && asDeclared(record).nameSpan.file.origin !== 'system' ? layoutsOfClass(record) : [];
}

function objectAt({ type }: Expression): Type | undefined {
  const object = type.kind === 'array' ? type : addressed(type);
  return object && elementOf(object);
}

function areRelated(a: Type, b: Type): boolean {
  const [x, y] = [a, b].map(recordOf);
  return isSameType(a, b) || (x !== undefined && y !== undefined && (derivesFrom(x, y) || derivesFrom(y, x)));
}

function isPlainData(type: Type): boolean {
  const record = recordOf(type);
  return record !== undefined && isTriviallyCopyable(type) && record.fields.every(({ access }) => access === 'public');
}

/** An object with behaviour of its own is the context of a callback. In C any may be, unless the pointer is qualified. */
function isOnItsWayBack(from: Type, to: Type, { language }: Unit): boolean {
  return from.kind === 'void' && (language === 'c' ? !from.isConst && !from.isVolatile : !isPlainData(to));
}

/** `(char *)member - offset`, as `container_of` finds the struct that holds a member. */
function goesBackToHolder(address: Expression): boolean {
  if (address.kind !== 'binary' || address.operator !== '-') return false;
  const bytes = unconverted(address.left);
  return bytes.kind === 'cast' && bytes.operand.type.kind === 'pointer' && objectAt(bytes)?.size === 1;
}

function reinterpretedBy(cast: Cast | Conversion, unit: Unit): readonly RecordDecl[] {
  const toReference = cast.kind === 'cast' && cast.toReference;
  const keepsType = cast.kind === 'cast' && (cast.style === 'const' || cast.style === 'dynamic');
  if ((cast.type.kind !== 'pointer' && !toReference) || keepsType) return [];
  const source = uncast(cast.operand);
  const to = toReference ? elementOf(cast.type) : objectAt(cast);
  const from = toReference ? elementOf(source.type) : objectAt(source);
  if (
    !to ||
    to.kind === 'void' ||
    to.isDependent ||
    source.type.isDependent ||
    (!toReference && isNullConstant(source))
  )
    return [];
  if (
    source.kind === 'new' ||
    (source.kind === 'call' && acquiredBy(source.target) && acquiredBy(source.target) !== 'mapping')
  )
    return [];
  if (goesBackToHolder(source)) return [];
  if (from && (isOnItsWayBack(from, to, unit) || areRelated(from, to))) return [];
  return [to, from].flatMap((type) => layoutsIn(type && recordOf(type)));
}

const byteTransfer = functionTable<'copy' | 'stream' | 'cast'>([
  ['copy', 'memcpy memmove memcpy_P'],
  ['stream', 'fread fwrite read write pread pwrite send sendto recv recvfrom'],
  ['cast', 'bit_cast'],
]);

function copiedBy(call: Call): readonly RecordDecl[] {
  const transfer = byteTransfer(call.target);
  if (!transfer) return [];
  const given = call.arguments.slice(0, 2).map(uncast);
  const objects = transfer === 'cast' ? [call, ...given].map(({ type }) => type) : given.map(objectAt);
  const [first, second] = objects;
  if (transfer !== 'stream' && first && second && areRelated(first, second)) return [];
  return objects.flatMap((type) => layoutsIn(type && recordOf(type)));
}
