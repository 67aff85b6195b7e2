import { overridden } from '../../analysis/ast/records.js';
import { canReach, visibleDefinition } from '../../analysis/graph/control.js';
import { dereferencedPointer } from '../../analysis/interpreter/operations.js';
import { isUnchecked } from '../../analysis/domains/value.js';
import { type Values, valuesOf } from '../../analysis/interpreter/values.js';
import { libraryEffect } from '../../analysis/library/effects.js';
import { failureResultOf } from '../../analysis/library/failure.js';
import { isMemory, releasedBy } from '../../analysis/library/resources.js';
import { infallibleResultOf, isStatusType } from '../../analysis/library/status.js';
import { accessOf } from '../../analysis/ast/access.js';
import { type Id, idOf } from '../../analysis/ast/ids.js';
import { isStandard } from '../../analysis/library/table.js';
import { hasAttribute, isListed } from '../../analysis/ast/names.js';
import { converted, isDiscarded, referencedVariable } from '../../analysis/ast/operands.js';
import { isLogical } from '../../analysis/ast/operators.js';
import { isUnevaluated, enclosingFunction, isExpression, isInProject, walk } from '../../analysis/ast/tree.js';
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Expression } from '../../model/expressions.js';
import { groupBy } from '../../model/group-by.js';
import type { Node } from '../../model/node.js';
import { tokensIn } from '../../model/tokens.js';
import { type Suspect, suspect } from '../reporting/faults.js';
import { option, shape } from '../options.js';
import { valuesAround } from '../reporting/values.js';
import { defineRule, factsOf } from '../rule.js';

const STATUS_KINDS = new Set(['bool', 'integer', 'enum', 'pointer']);

function isNoDiscard(fn: FunctionDecl): boolean {
  const marked = fn.result.kind === 'enum' || fn.result.kind === 'record' ? [fn, fn.result.declaration] : [fn];
  return marked.some((each) => hasAttribute(each, 'nodiscard', 'warn_unused_result'));
}

/** A library function that the project declares for itself is still the library's, and so is its own `printf` or `memset`. */
function isProjectFunction(fn: FunctionDecl): boolean {
  return (
    isInProject(fn) &&
    libraryEffect(fn) === undefined &&
    !/(?:printf|mem(?:set|cpy|move)|strn?(?:cpy|cat))$/i.test(fn.name)
  );
}

function mayCarryError({ target, form }: Call): boolean {
  if (!target || target.result.kind === 'void') return false;
  if (target.role !== 'lambda' && (form === 'operator' || target.operator !== undefined)) return false;
  if (isStatusType(target.result) && !isStandard(target)) return true;
  if (!STATUS_KINDS.has(target.result.kind)) return isNoDiscard(target) && !isStandard(target);
  return failureResultOf(target) !== undefined || isProjectFunction(target) || isNoDiscard(target);
}

/** A result that goes untested, unless the body of its function turns out to have no failure to report. */
interface Untested extends Suspect {
  readonly callee?: Id;
}

interface Body {
  readonly of: Id;
  /** It can fail only if one of these does. Missing when it can by itself. */
  readonly sources?: readonly Id[];
  readonly isOnlyForResult?: boolean;
}

/** Stands for all the bodies that a virtual call of the function may run. */
const dispatchOf = (fn: FunctionDecl): Id => `virtual ${idOf(fn)}`;

/** The local variable that takes the call's result, and the node that stores it there. */
function storeOf(call: Call): { variable: VariableDecl; store: Node } | undefined {
  const value = converted(call);
  const store = value.parent;
  const isAssigned =
    store?.kind === 'assignment' && store.operator === '=' && store.value === value && isDiscarded(store);
  const variable = isAssigned ? referencedVariable(store.target) : store?.kind === 'variable' ? store : undefined;
  const isPlain =
    variable?.role === 'local' &&
    variable.duration === 'automatic' &&
    variable.type.kind !== 'reference' &&
    !variable.type.isVolatile;
  return store && isPlain && variable.attributes.length === 0 && variable.bindings.length === 0 && variable.name
    ? { variable, store }
    : undefined;
}

/** No path reads what is stored. Nor may anything out of sight: a pointer, a lambda, the compiler, or code that this build drops. */
function isNeverRead(variable: VariableDecl, store: Node): boolean {
  const fn = enclosingFunction(store);
  if (!fn?.body || enclosingFunction(variable) !== fn) return false;
  const isUse = (node: Node): node is Expression => node.kind === 'name' && node.declaration === variable;
  const overwrites = (node: Node): boolean => isUse(node) && accessOf(node) === 'write';
  if (canReach(store, (node) => isUse(node) && !overwrites(node), overwrites)) return false;
  const uses: Expression[] = [];
  walk(fn, (node) => void (isUse(node) && uses.push(node)));
  const isHidden = (use: Expression): boolean =>
    ['expose', 'lend'].includes(accessOf(use)) ||
    enclosingFunction(use) !== fn ||
    (variable.type.isConst && isUnevaluated(use));
  const named = new Set([variable.nameSpan, ...uses.map(({ span }) => span)].map(({ start }) => start));
  const scope = variable.parent?.parent ?? fn.body;
  return (
    !store.macro &&
    !uses.some(isHidden) &&
    tokensIn(scope.span).every(
      ({ text, start }) => text !== variable.name || named.has(start) || start < store.span.end,
    )
  );
}

/** As in `isReady && send();`. */
function endsDiscardedChain(call: Call): boolean {
  const operand = converted(call);
  const { parent } = operand;
  return parent !== undefined && isLogical(parent) && parent.right === operand && isDiscarded(parent);
}

/** It is gone through, or given to a library function that will go through it. */
function isUsed(pointer: Expression): boolean {
  const { parent } = pointer;
  if (parent?.kind === 'new') return parent.placement.includes(pointer);
  if (parent?.kind !== 'call')
    return parent !== undefined && isExpression(parent) && dereferencedPointer(parent) === pointer;
  const { target } = parent;
  if (
    !target ||
    isMemory(releasedBy(target)) ||
    target.qualifiedName.startsWith('std::') ||
    (target.isVariadic && parent.arguments.indexOf(pointer) >= target.parameters.length)
  )
    return false;
  return (
    libraryEffect(target) !== undefined || failureResultOf(target) !== undefined || releasedBy(target) !== undefined
  );
}

/** It is given to a function whose visible body uses it before any test. */
function isUsedByCallee(pointer: Expression): boolean {
  const call = pointer.parent;
  const callee =
    call?.kind === 'call' && call.target && !call.isVirtual ? visibleDefinition(call.target, call) : undefined;
  const parameter = call?.kind === 'call' ? callee?.parameters[call.arguments.indexOf(pointer)] : undefined;
  const values = parameter && valuesOf(callee);
  if (!values?.isComplete) return false;
  return [...values.results].some(
    ([use, { value }]) => value.untested === parameter && isUnchecked(value) && isUsed(use),
  );
}

/** For each call that may have failed, the first use of its result that no test comes before. */
function untestedUses({ results }: Values): ReadonlyMap<Call, Expression> {
  const uses = new Map<Call, Expression>();
  for (const [expression, { value }] of results) {
    const call = value.untested;
    if (
      call?.kind === 'call' &&
      !uses.has(call) &&
      isUnchecked(value) &&
      (isUsed(expression) || isUsedByCallee(expression))
    )
      uses.set(call, expression);
  }
  return uses;
}

export default defineRule({
  id: 'R3.3.1',
  title: {
    en: 'Test the result of a function that can report an error',
    ja: 'エラーを返しうる関数の戻り値は判定する',
  },
  why: {
    en: 'A result is often the only sign that a write, a lock or an allocation failed. If it is dropped, the program goes on as though all were well, and the failure shows up later, far from its cause.',
    ja: '書き込み、ロック、メモリ確保などの失敗は、戻り値でしか分からないことがよくあります。戻り値を捨てると、成功したものとして処理が進み、不具合は原因から離れた場所で後になって現れます。',
  },
  limits: {
    en: "A truth value, integer, enumeration or pointer from one of the project's functions may carry an error, unless its body does some work and then always returns one constant or plain data. So may a result of a status type from any code, and one marked `nodiscard`. Cast it to `void`, or list the function in `ignore`, where it does not. Operators, calls through pointers, and `memcpy`, `printf` and their kin are let be. A stored result is reported if nothing reads it; the pointer from `malloc`, `fopen` and the like is followed up to its first use in the same function.",
    ja: 'プロジェクトの関数が返す真偽値、整数、列挙、ポインタは、本体が何らかの処理をしたうえで常に同じ定数や単なるデータを返す場合を除き、エラー情報でありうるものとして扱います。ステータスを表す型の戻り値と、`nodiscard` の付いた戻り値も同様です。そうでない場合は `void` にキャストするか、関数を `ignore` に挙げてください。演算子、ポインタ経由の呼び出し、`memcpy` や `printf` の類は対象外です。変数に格納した戻り値は、一度も参照されない場合に報告します。`malloc` や `fopen` などが返すポインタは、同じ関数の中で最初に使われるまで追跡します。',
  },
  examples: [
    {
      bad: `bool eraseSector(int sector);
void writeSettings();

void save() {
  eraseSector(3);
  writeSettings();
}
`,
      good: `bool eraseSector(int sector);
void writeSettings();

void save() {
  if (eraseSector(3)) {
    writeSettings();
  }
}
`,
    },
  ],
  related: ['R3.2.1', 'R3.2.2', 'R3.5.1', 'R3.5.2'],
  subject: 'types',
  c: {
    examples: [
      {
        bad: `int eraseSector(int sector);
void writeSettings(void);

void save(void) {
  eraseSector(3);
  writeSettings();
}
`,
        good: `int eraseSector(int sector);
void writeSettings(void);

void save(void) {
  if (eraseSector(3) == 0) {
    writeSettings();
  }
}
`,
      },
    ],
  },
  options: {
    ignore: option(
      shape.list(shape.text()),
      { en: 'Functions whose result need not be tested.', ja: '戻り値を判定しなくてよい関数。' },
      [],
    ),
  },
  messages: {
    discarded: (name: string) => ({
      en: `the result of '${name}' is discarded; test it, or cast it to 'void' if it does not matter`,
      ja: `'${name}' の戻り値を捨てています。判定するか、不要であれば 'void' にキャストしてください`,
    }),
    unread: (name: string, variable: string) => ({
      en: `the result of '${name}' is stored in '${variable}' and never read; test it, or cast the call to 'void' if it does not matter`,
      ja: `'${name}' の戻り値を '${variable}' に格納していますが、一度も参照していません。判定するか、不要であれば呼び出しを 'void' にキャストしてください`,
    }),
    untested: (name: string) => ({
      en: `the result of '${name}' is used untested; test it for null first`,
      ja: `'${name}' の戻り値を判定せずに使っています。先にヌルでないことを確認してください`,
    }),
    mayFail: (name: string) => ({
      en: `'${name}' returns null when it fails`,
      ja: `'${name}' は失敗するとヌルを返します`,
    }),
  },
  facts: factsOf<Untested | Body>(),
  // A further unit can only show that a function has no failure to report.
  concludesLocally: true,
  check(context) {
    const { report, note, messages, options } = context;
    const usesByRoutine = new Map<Values, ReadonlyMap<Call, Expression>>();

    function untestedUseOf(call: Call): Expression | undefined {
      const values = valuesAround(context, call);
      if (values && !usesByRoutine.has(values)) usesByRoutine.set(values, untestedUses(values));
      return values && usesByRoutine.get(values)?.get(call);
    }

    function checkCall(node: Call, target: FunctionDecl): void {
      const name = target.role === 'lambda' && node.object?.kind === 'name' ? node.object.name : target.name;
      const callee = isNoDiscard(target) ? undefined : node.isVirtual ? dispatchOf(target) : idOf(target);
      if (isDiscarded(node) || endsDiscardedChain(node)) {
        if (mayCarryError(node)) suspect<Untested>(context, node, messages.discarded(name), { callee });
        return;
      }
      const stored = storeOf(node);
      const isStatus = stored && (node.type.kind !== 'record' || isStatusType(node.type)) && mayCarryError(node);
      if (isStatus && isNeverRead(stored.variable, stored.store))
        suspect<Untested>(context, node, messages.unread(name, stored.variable.name), { callee });
      const use = node.type.kind === 'pointer' && failureResultOf(target) === 'null' ? untestedUseOf(node) : undefined;
      if (use) report(use, messages.untested(name), { notes: [note(node, messages.mayFail(name))] });
    }

    return {
      call(node) {
        const { target } = node;
        if (target && target.result.kind !== 'void' && !isListed(target.qualifiedName, options.ignore))
          checkCall(node, target);
      },
      function(fn) {
        if (!fn.body || !STATUS_KINDS.has(fn.result.kind)) return;
        const result = hasAttribute(fn, 'weak') ? undefined : infallibleResultOf(fn);
        const body = { sources: result?.sources.map(idOf), isOnlyForResult: result?.isOnlyForResult };
        context.record({ of: idOf(fn), ...body });
        // An override that always succeeds says nothing of those to come, but one that gives data shows what the result is.
        for (const base of fn.isVirtual ? [fn, ...overridden(fn)] : [])
          context.record({ of: dispatchOf(base), ...(!result?.isConstant && body) });
      },
    };
  },
  conclude({ facts, report }) {
    const bodies = groupBy(
      facts.filter((fact) => 'of' in fact),
      ({ of }) => of,
    );
    const canFail = (callee: Id): boolean => {
      const reached = new Set([callee]);
      for (const id of reached) {
        for (const { sources } of bodies.get(id) ?? [{ sources: undefined }]) {
          if (!sources) return true;
          for (const source of sources) reached.add(source);
        }
      }
      return false;
    };
    for (const { site, message, callee } of facts.filter((fact) => 'site' in fact))
      if (!callee || canFail(callee) || bodies.get(callee)?.some((body) => body.isOnlyForResult)) report(site, message);
  },
});
