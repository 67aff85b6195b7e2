import { verdicts } from '../../analysis/execution/verdicts.js';
import { dereferencedPointer } from '../../analysis/interpreter/operations.js';
import { isUnchecked } from '../../analysis/domains/value.js';
import { converted, isNullConstant, referencedVariable, uncast, unconverted } from '../../analysis/ast/operands.js';
import { isIncrement } from '../../analysis/ast/operators.js';
import { contains, enclosingFunction, findEvaluated, isExpression } from '../../analysis/ast/tree.js';
import { isSameExpression } from '../../analysis/expressions/equivalence.js';
import type { Expression, Subscript } from '../../model/expressions.js';
import type { Note } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import { quoted } from '../../analysis/text/quoting.js';
import { settle, suspect } from '../reporting/faults.js';
import { possibleZero, type Provisional } from '../reporting/values.js';
import { defineRule, factsOf } from '../rule.js';

/** An array, or a number cast to a pointer: on some targets even address 0 holds a register or a vector. */
function isFixedAddress(pointer: Expression): boolean {
  const { type, constant } = uncast(pointer);
  return type.kind === 'array' || (type.kind === 'integer' && constant !== undefined);
}

/** `&p[i]` that is handed on. It counts where the function does not go through `p` in any other way. */
function givesElement({ base, index, parent }: Subscript): boolean {
  const isHandedOn = parent?.kind === 'unary' && converted(parent).parent?.kind !== 'binary';
  return isHandedOn && unconverted(base).type.kind === 'pointer' && index.constant !== 0n;
}

function keyOf(pointer: Expression): string {
  return `${pointer.span.file.name} ${enclosingFunction(pointer)?.span.start} ${quoted(pointer)}`;
}

/** `it->m` on an iterator or a smart pointer: the raw pointer is nowhere in sight to be tested. */
function isOfArrowOperator(pointer: Expression): boolean {
  const inner = uncast(pointer);
  return inner.kind === 'call' && inner.operator === '->';
}

/** The object on which the member function of that name, or its `const` twin such as `cend`, is called. */
function rangeAskedFor(bound: 'begin' | 'end', value: Expression | undefined): Expression | undefined {
  const call = value && unconverted(value);
  return call?.kind === 'call' && [bound, `c${bound}`].includes(call.target?.name ?? '') ? call.object : undefined;
}

/** An iterator in the body of `for (auto it = range.begin(); it != range.end(); ++it)`, as in a range `for`. */
function isInsideItsRange(pointer: Expression): boolean {
  const iterator = referencedVariable(pointer);
  const loop = iterator?.parent?.parent;
  if (loop?.kind !== 'for' || !contains(loop.body, pointer)) return false;
  const test = loop.condition && unconverted(loop.condition);
  if (test?.kind !== 'binary' || !['!=', '<'].includes(test.operator)) return false;
  const [started, ended] = [rangeAskedFor('begin', iterator?.initializer), rangeAskedFor('end', test.right)];
  if (!started || !ended || referencedVariable(test.left) !== iterator || !isSameExpression(started, ended))
    return false;
  const isReplaced = (node: Node): boolean =>
    node.kind === 'assignment' && node.operator === '=' && referencedVariable(node.target) === iterator;
  return !findEvaluated(loop, isReplaced);
}

export default defineRule({
  id: 'R3.2.2',
  title: {
    en: 'Make sure that a pointer is not null before going through it',
    ja: 'ポインタは、ヌルでないことを確認してから間接参照する',
  },
  why: {
    en: 'On many microcontrollers address 0 is readable, and sometimes writable, so a null pointer causes no fault: the program carries on with the vector table or a register as its data.',
    ja: '多くのマイコンでは 0 番地を読み出せ、書き込めることもあります。そのためヌルポインタを使っても例外にならず、ベクタテーブルやレジスタをデータとみなしたまま処理が続いてしまいます。',
  },
  limits: {
    en: 'Only the first dereference on a path is reported; `&p[i]` counts if the function goes through `p` in no other way. Accepted are `this`, a throwing `new`, addresses, arrays, literals, constant addresses, results of functions that never return null, iterators that a `for` takes from `begin()` to `end()`, anything tested or asserted, and private members and the parameters of internal or private functions that are only ever given such values. A test of a member or a global still counts after a call, unless the callee is seen to change it. A call through a function pointer, a `std::unique_ptr`, and an argument of a library function, are reported only when they are shown to be null.',
    ja: '報告するのは、各経路で最初の間接参照だけです。`&p[i]` は、関数の中でほかに `p` を間接参照していない場合に対象とします。`this`、例外を送出する `new`、アドレス、配列、リテラル、定数アドレス、ヌルを返さない関数の戻り値、`for` で `begin()` から `end()` まで進めるイテレータ、判定やアサーションを経たポインタ、およびこれらの値しか与えられない private メンバと、内部関数や private 関数の引数は許容します。メンバやグローバル変数の判定は、呼び出した関数がそれを変更すると分かる場合を除き、呼び出しの後も有効とみなします。関数ポインタ経由の呼び出し、`std::unique_ptr`、ライブラリ関数の引数は、ヌルと示せる場合にだけ報告します。',
  },
  examples: [
    {
      bad: `struct Timer { bool isArmed; };
Timer *findTimer(int id);

void cancel(int id) {
  Timer *timer = findTimer(id);
  timer->isArmed = false;
}
`,
      good: `struct Timer { bool isArmed; };
Timer *findTimer(int id);

void cancel(int id) {
  Timer *timer = findTimer(id);
  if (timer != nullptr) {
    timer->isArmed = false;
  }
}
`,
    },
  ],
  related: ['R3.2.1', 'R3.3.1', 'R3.3.2'],
  subject: 'types',
  c: {
    limits: {
      en: 'Only the first dereference on a path is reported. Accepted are parameters declared `[static N]`, addresses, arrays, literals, constant addresses, results of functions that never return null, anything tested or asserted, and the parameters of `static` functions that are only ever given such values. A test of a member or a global still counts after a call, unless the callee is seen to change it. A call through a function pointer, and an argument of a library function, are reported only when they are shown to be null.',
      ja: '報告するのは、各経路で最初の間接参照だけです。`[static N]` と宣言した引数、アドレス、配列、リテラル、定数アドレス、ヌルを返さない関数の戻り値、判定やアサーションを経たポインタ、およびこれらの値しか与えられない `static` 関数の引数は許容します。メンバやグローバル変数の判定は、呼び出した関数がそれを変更すると分かる場合を除き、呼び出しの後も有効とみなします。関数ポインタ経由の呼び出しとライブラリ関数の引数は、ヌルと示せる場合にだけ報告します。',
    },
    examples: [
      {
        bad: `#include <stddef.h>

struct Timer { int isArmed; };
struct Timer *findTimer(int id);

void cancel(int id) {
  struct Timer *timer = findTimer(id);
  timer->isArmed = 0;
}
`,
        good: `#include <stddef.h>

struct Timer { int isArmed; };
struct Timer *findTimer(int id);

void cancel(int id) {
  struct Timer *timer = findTimer(id);
  if (timer != NULL) {
    timer->isArmed = 0;
  }
}
`,
      },
    ],
  },
  messages: {
    unchecked: (pointer: string) => ({
      en: `'${pointer}' may be null; test it before going through it`,
      ja: `'${pointer}' はヌルのおそれがあります。間接参照する前に判定してください`,
    }),
    isNull: (pointer: string) => ({
      en: `'${pointer}' is null here; go through it only when it is not`,
      ja: `ここでは '${pointer}' がヌルです。ヌルでない場合にだけ間接参照してください`,
    }),
    called: (pointer: string) => ({
      en: `the function pointer '${pointer}' is null here; call through it only when it is not`,
      ja: `ここでは関数ポインタ '${pointer}' がヌルです。ヌルでない場合にだけ呼び出してください`,
    }),
    argument: (pointer: string, callee: string) => ({
      en: `'${pointer}' is null here, and '${callee}' goes through it; call it only when it is not`,
      ja: `ここでは '${pointer}' がヌルですが、'${callee}' はこれを間接参照します。ヌルでない場合にだけ呼び出してください`,
    }),
    setNull: { en: 'it is made null here', ja: 'ここでヌルになります' },
    result: { en: 'it comes from here, which may give null', ja: '値はここで得られ、ヌルの可能性があります' },
    passed: { en: 'this caller may pass null', ja: 'この呼び出し元がヌルを渡す可能性があります' },
  },
  facts: factsOf<Provisional>(),
  findsDefects: true,
  needs: [verdicts],
  check(context) {
    const { messages, note } = context;
    const addressed: Subscript[] = [];
    const suspected = new Set<string>();

    function sourceNotes(pointer: Expression, sources: readonly Node[] = []): Note[] {
      return sources.flatMap((source) => {
        if (!isExpression(source) || contains(pointer, source)) return [];
        return [note(source, isNullConstant(source) ? messages.setNull : messages.result)];
      });
    }

    function checkDereference(node: Expression): void {
      const pointer = dereferencedPointer(node);
      if (pointer) checkPointer(node, pointer);
      else if (node.kind === 'subscript' && givesElement(node)) addressed.push(node);
    }

    function checkPointer(node: Expression, pointer: Expression): void {
      if (isFixedAddress(pointer) || isOfArrowOperator(pointer) || isInsideItsRange(pointer)) return;
      const zero = possibleZero(context, node, pointer, isUnchecked);
      if (!zero) return;
      const { value, isAlwaysZero, refutation, query } = zero;
      const notes = sourceNotes(pointer, value.sources);
      const name = quoted(pointer.kind === 'unary' && isIncrement(pointer.operator) ? pointer.operand : pointer);
      suspected.add(keyOf(pointer));
      const message = messages[isAlwaysZero ? 'isNull' : 'unchecked'](name);
      suspect(context, node, message, { subject: name, details: { notes }, refutation, query });
    }

    return {
      unary: checkDereference,
      member: checkDereference,
      subscript: checkDereference,
      binary: checkDereference,
      end() {
        for (const node of addressed) if (!suspected.has(keyOf(node.base))) checkPointer(node, node.base);
      },
    };
  },
  conclude(context) {
    const { facts, program, messages } = context;
    const { guarantees, postconditions } = program.linked(verdicts);
    settle(context, facts, {
      kinds: ['pointer', 'callee', 'argument'],
      need: 'pointer',
      messageOf: ({ subject, breach: shown }, suspected) =>
        shown.kind === 'argument'
          ? messages.argument(subject, shown.callee)
          : (suspected ?? messages[shown.kind === 'callee' ? 'called' : 'isNull'](subject)),
      review({ details, refutation, query }) {
        if (guarantees.refute(refutation) || postconditions.show(query)) return false;
        const passed = guarantees.breaches(refutation);
        return {
          notes: [...(details?.notes ?? []), ...passed.map((argument) => ({ ...argument, message: messages.passed }))],
        };
      },
    });
  },
});
