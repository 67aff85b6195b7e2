import { type ShownFault, verdicts } from '../../analysis/execution/verdicts.js';
import { type Routine, routineOf } from '../../analysis/graph/graph.js';
import { dereferencedPointer, operandsOfOperator } from '../../analysis/interpreter/operations.js';
import { between, highest, isSubset, onlyValue, overlaps } from '../../analysis/domains/range.js';
import { finalTarget, reachesBothEnds } from '../../analysis/interpreter/induction.js';
import type { Target } from '../../analysis/domains/value.js';
import { referenced, unconverted } from '../../analysis/ast/operands.js';
import { isIncrement } from '../../analysis/ast/operators.js';
import { findEvaluated, isLoop } from '../../analysis/ast/tree.js';
import type { Expression } from '../../model/expressions.js';
import type { Location } from '../../model/finding.js';
import { groupBy } from '../../model/group-by.js';
import type { Text } from '../../model/text.js';
import type { Node } from '../../model/node.js';
import { choice } from '../options.js';
import { quoted } from '../../analysis/text/quoting.js';
import { nameOf, originNotes, targetOf, valuesAround } from '../reporting/values.js';
import { detailsOf, faultsOf, type Suspect, suspect } from '../reporting/faults.js';
import { defineRule, factsOf } from '../rule.js';

/** The pointer that the expression adds an integer to, or takes one from. */
function movedPointer(node: Expression): Expression | undefined {
  if (node.kind === 'unary')
    return isIncrement(node.operator) && node.type.kind === 'pointer' ? node.operand : undefined;
  const operands = operandsOfOperator(node, '+', '-');
  if (!operands || node.type.kind !== 'pointer' || operands.some(({ type }) => type.kind === 'dependent'))
    return undefined;
  return operands.find(({ type }) => type.kind === 'pointer');
}

function liesOutside({ size, offset }: Target, arithmetic?: Expression): boolean {
  if (size === undefined) return false;
  const allowed = between(0n, BigInt(size));
  return (
    !overlaps(offset, allowed) ||
    (!isSubset(offset, allowed) && arithmetic !== undefined && reachesBothEnds(arithmetic))
  );
}

/** Not an array, and not the bytes of an object either. */
function isSingleObject({ isArray, size }: Target, { type }: Expression): boolean {
  return !isArray && type.kind === 'pointer' && type.pointee.size === size;
}

/** `&x + 1` ends a range of one element, and 1 less is its start again. */
function isEndOfRange(node: Expression, { offset, size }: Target): boolean {
  const position = onlyValue(offset);
  return node.kind === 'binary' && position !== undefined && (position === 0n || Number(position) === size);
}

/** A loop that tests the pointer may be going through a range of one element. */
function isBoundedByLoop(pointer: Expression): boolean {
  const variable = referenced(pointer);
  for (let outer: Node | undefined = pointer; outer && variable; outer = outer.parent) {
    const condition = isLoop(outer) && outer.kind !== 'rangeFor' ? outer.condition : undefined;
    const isCompared = (node: Node): boolean =>
      node.kind === 'binary' && [node.left, node.right].some((operand) => referenced(operand) === variable);
    if (condition && findEvaluated(condition, isCompared)) return true;
  }
  return false;
}

type Overrun = ShownFault<'index' | 'element' | 'access' | 'size' | 'unterminated' | 'move' | 'nullMove'>;

function lineOf({ file, line }: Location): string {
  return `${line}:${file}`;
}

/** An offset this large is the limit of a type, which stands for a loop that nothing is seen to stop. */
const UNBOUNDED = 2n ** 31n - 1n;

/** How far the access goes, where that is known. */
function reach({ isBefore, size, end }: { isBefore: boolean; size?: bigint; end?: bigint }, object: string): Text {
  if (isBefore) return { en: `before the start of '${object}'`, ja: `'${object}' の先頭より前` };
  if (size === undefined || end === undefined || end >= UNBOUNDED)
    return { en: `past the end of '${object}'`, ja: `'${object}' の末尾より後ろ` };
  return {
    en: `${end} bytes into '${object}', which has only ${size}`,
    ja: `${size} バイトしかない '${object}' の ${end} バイト目`,
  };
}

export default defineRule({
  id: 'R1.3.1',
  title: {
    en: 'Keep pointer arithmetic inside an array, or do without it',
    ja: 'ポインタの加減算は配列の範囲内に限るか、使用しない',
  },
  why: {
    en: 'A pointer that has been moved no longer shows what it belongs to or how far it may go. One step too many reads or overwrites whatever the linker placed next, and on a target without memory protection nothing stops it.',
    ja: '加減算したポインタからは、どの領域を指し、どこまで進めてよいのかが読み取れません。1 つ進めすぎただけで隣に配置されたデータを読み書きしてしまい、メモリ保護のないターゲットでは誰もそれを止めません。',
  },
  limits: {
    en: "Under both alternatives, a subscript, an access through a pointer or a size given to a library function is reported when the code's own values show that it leaves its array, row or allocation, also through calls in other files. A pointer or an index of which nothing is known is let be, and so are class iterators, the difference of two pointers, and a last member of 0 or 1 elements that is reached through a pointer. A pointer one past the end, `&x + 1` included, is allowed until it is dereferenced.",
    ja: 'どちらの選択肢でも、添字、ポインタ経由のアクセス、ライブラリ関数に渡す大きさが配列、行、確保領域の外に出ることをコード中の値から示せる場合に報告します。ほかのファイルの関数呼び出しも追跡します。値の分からないポインタや添字、クラスのイテレータ、ポインタ同士の差、ポインタ経由で参照する要素数 0 または 1 の末尾メンバは対象外です。末尾の次を指すポインタ（`&x + 1` を含む）は、間接参照しない限り許容します。',
  },
  examples: [
    {
      options: { choose: 1 },
      bad: `unsigned char commandOf(const unsigned char *frame) { return *(frame + 2); }\n`,
      good: `unsigned char commandOf(const unsigned char *frame) { return frame[2]; }\n`,
    },
    {
      options: { choose: 2 },
      bad: `unsigned char frame[8];

unsigned char checksum(void) {
  const unsigned char *start = frame;
  return *(start + 8);
}
`,
      good: `unsigned char frame[8];

unsigned char checksum(void) {
  const unsigned char *start = frame;
  return *(start + 7);
}
`,
    },
  ],
  related: ['R1.3.2', 'R1.3.3'],
  subject: 'types',
  c: {
    limits: {
      en: "Under both alternatives, a subscript, an access through a pointer or a size given to a library function is reported when the code's own values show that it leaves its array, row or allocation, also through calls in other files. A pointer or an index of which nothing is known is let be, and so are flexible array members, the difference of two pointers, and a last member of 0 or 1 elements that is reached through a pointer. A pointer one past the end, `&x + 1` included, is allowed until it is dereferenced.",
      ja: 'どちらの選択肢でも、添字、ポインタ経由のアクセス、ライブラリ関数に渡す大きさが配列、行、確保領域の外に出ることをコード中の値から示せる場合に報告します。ほかのファイルの関数呼び出しも追跡します。値の分からないポインタや添字、フレキシブル配列メンバ、ポインタ同士の差、ポインタ経由で参照する要素数 0 または 1 の末尾メンバは対象外です。末尾の次を指すポインタ（`&x + 1` を含む）は、間接参照しない限り許容します。',
    },
  },
  options: {
    choose: choice(
      [
        {
          en: 'Do not add integers to pointers or subtract them; index with `[]`.',
          ja: 'ポインタに整数を加減算せず、`[]` で添字を指定する。',
        },
        {
          en: 'Add integers to a pointer, or subtract them, only within the array that it addresses.',
          ja: 'ポインタへの整数の加減算は、それが指す配列の範囲内でだけ行う。',
        },
      ],
      2,
    ),
  },
  messages: {
    arithmetic: (pointer: string) => ({
      en: `arithmetic on the pointer '${pointer}'; index it with '[]' instead`,
      ja: `ポインタ '${pointer}' に加減算をしています。'[]' で添字を指定してください`,
    }),
    single: (object: string) => ({
      en: `arithmetic on a pointer to '${object}', which is a single object; move pointers only within an array`,
      ja: `配列ではない '${object}' を指すポインタに加減算をしています。加減算は配列の中でだけ行ってください`,
    }),
    outside: (object: string) => ({
      en: `this pointer leaves '${object}'; keep it between the start and one past the end`,
      ja: `ポインタが '${object}' の範囲を外れます。先頭から末尾の次までに収めてください`,
    }),
    pastEnd: (object: string) => ({
      en: `this pointer is one past the end of '${object}' and is dereferenced; stop at the last element`,
      ja: `'${object}' の末尾の次を指すポインタを間接参照しています。最後の要素までにしてください`,
    }),
    element: (container: string) => ({
      en: `'${container}' has no element at this index; keep it below the size`,
      ja: `'${container}' にはこの添字の要素がありません。添字を要素数より小さくしてください`,
    }),
    index: (array: string, index: bigint, length: number) => ({
      en: `index ${index} is outside '${array}', which has ${length} element${length === 1 ? '' : 's'}; keep it from 0 to ${length - 1}`,
      ja: `添字 ${index} は、要素数 ${length} の '${array}' の範囲外です。0～${length - 1} に収めてください`,
    }),
    access: (access: string, where: Text) => ({
      en: `'${access}' reaches ${where.en}; keep the access inside the object`,
      ja: `'${access}' は ${where.ja}にアクセスします。オブジェクトの範囲内に収めてください`,
    }),
    size: (callee: string, where: Text) => ({
      en: `'${callee}' reaches ${where.en}; give it no more than the object holds`,
      ja: `'${callee}' が ${where.ja}にアクセスします。オブジェクトに収まる大きさにしてください`,
    }),
    unterminated: (callee: string, object: string) => ({
      en: `'${callee}' reads past the end of '${object}', which holds no null character; terminate the string`,
      ja: `'${object}' にヌル文字がないため、'${callee}' が末尾を越えて読み出します。文字列を終端してください`,
    }),
    onNull: {
      en: 'arithmetic on a null pointer, which addresses no array; test the pointer first',
      ja: 'どの配列も指していないヌルポインタに加減算をしています。先にポインタを判定してください',
    },
    dereferenced: { en: 'it is dereferenced here', ja: 'ここで間接参照しています' },
  },
  facts: factsOf<Suspect>(),
  findsDefects: true,
  needs: [verdicts],
  check(context) {
    const { report, note, messages, options } = context;
    const reported = new Set<Expression>();
    const routinesWithArithmetic = new Set<Routine | undefined>();

    function checkBounds(node: Expression, pointer: Expression): void {
      routinesWithArithmetic.add(routineOf(node));
      const before = targetOf(context, pointer);
      if (!before || liesOutside(before)) return;
      const after =
        finalTarget(node, pointer) ??
        valuesAround(context, node)?.moves.get(node)?.result.target ??
        targetOf(context, node);
      if (!after) return;
      const isSingle = isSingleObject(before, pointer) && !isEndOfRange(node, after) && !isBoundedByLoop(pointer);
      if (!isSingle && !liesOutside(after, node)) return;
      reported.add(node);
      const details = { notes: originNotes(context, before) };
      suspect(context, node, messages[isSingle ? 'single' : 'outside'](nameOf(before)), { details });
    }

    function checkArithmetic(node: Expression): void {
      const pointer = movedPointer(node);
      if (pointer && options.choose === 1) report(node, messages.arithmetic(quoted(pointer)));
      else if (pointer) checkBounds(node, pointer);
    }

    function checkDereference(node: Expression): void {
      const pointer = routinesWithArithmetic.has(routineOf(node)) ? dereferencedPointer(node) : undefined;
      const target = pointer && targetOf(context, pointer);
      if (!target?.movedBy || reported.has(target.movedBy) || Number(highest(target.offset)) !== target.size) return;
      if (onlyValue(target.offset) === undefined && !(pointer && reachesBothEnds(pointer))) return;
      const notes = [note(node, messages.dereferenced), ...originNotes(context, target)];
      suspect(context, target.movedBy, messages.pastEnd(nameOf(target)), { details: { notes } });
    }

    const dereferences: Expression[] = [];
    return {
      binary: checkArithmetic,
      assignment: checkArithmetic,
      unary: (node) => (node.operator === '*' ? dereferences.push(node) : checkArithmetic(node)),
      subscript: (node) =>
        unconverted(node.index).kind === 'literal' && node.index.constant === 0n && dereferences.push(node),
      member: (node) => node.object.kind !== 'this' && dereferences.push(node),
      end() {
        if (routinesWithArithmetic.size > 0) dereferences.forEach(checkDereference);
      },
    };
  },
  conclude(context) {
    const { facts, report, messages, options } = context;

    function messageOf({ subject, breach }: Overrun): Text {
      switch (breach.kind) {
        case 'index':
          return messages.index(subject, breach.value, breach.length);
        case 'element':
          return messages.element(subject);
        case 'access':
          return messages.access(subject, reach(breach, breach.object));
        case 'size':
          return messages.size(breach.callee, reach(breach, breach.object));
        case 'unterminated':
          return messages.unterminated(breach.callee, breach.object);
        case 'move':
          return messages.outside(breach.object);
        case 'nullMove':
          return messages.onNull;
      }
    }

    const shown = (faults: Overrun[]): Overrun[] => faults.filter(({ grade }) => grade !== 'possible');
    const accesses = shown(faultsOf(context, 'index', 'element', 'access', 'size', 'unterminated'));
    const accessesByLine = groupBy(accesses, ({ site }) => lineOf(site));
    const movesByLine = groupBy(facts, ({ site }) => lineOf(site));
    // Arithmetic and the access that it leads to on the same line are one finding.
    const merged = new Set<Overrun | undefined>();
    for (const { site, message, details } of facts) {
      const access = accessesByLine.get(lineOf(site))?.find((each) => !merged.has(each));
      merged.add(access);
      report(site, message, access ? detailsOf(access) : details);
    }
    const moves = shown(faultsOf(context, 'move', 'nullMove')).filter(
      ({ site }) => options.choose === 2 && !accessesByLine.has(lineOf(site)) && !movesByLine.has(lineOf(site)),
    );
    for (const fault of [...accesses, ...moves])
      if (!merged.has(fault)) report(fault.site, messageOf(fault), detailsOf(fault));
  },
});
