/** One pass over a stretch of code in the order in which it runs, without recursion. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression, Throw } from '../../model/expressions.js';
import type { Handler, Node } from '../../model/node.js';
import type { If, Loop, Statement, Switch, Try } from '../../model/statements.js';
import { enclosing, isExpression } from '../ast/tree.js';
import { isAssertionName } from '../graph/assertions.js';
import { fixedOutcome, premiseOf } from './conditions.js';
import { storageOf } from './designation.js';
import { endingOf, endsFatally } from './endings.js';
import { handlerKey } from './exception-types.js';
import {
  type Effects,
  type CallStep,
  type HandlerFacts,
  INTERRUPTS,
  isAction,
  type OwnershipStep,
  type Step,
  unlessEmpty,
} from '../summaries/effects.js';
import { recordIteration } from './calls.js';
import { recordExpression } from './expressions.js';
import { constructionTasks, recordEndOfLocalOwner, recordMemberwise, recordSpecialCall } from './lifetimes.js';
import { recordOutcome, recordScopeGuard } from './ownership.js';
import { hasRacyMembers, recordAssembly, recordGuard, recordLock } from './synchronisation.js';
import { type ImplicitMember, Recorder, type Setting, type Task } from './recorder.js';
import { holdsCallable, resultCell, cellOfDeclaration, sourcesOf } from './function-pointers.js';

type Rethrow = NonNullable<HandlerFacts['rethrows']>[number];

export class Scanner {
  private readonly recorder: Recorder;
  private readonly pending: Task[] = [];
  /** What happens at the end of each open scope. */
  private readonly scopes: (() => void)[][] = [];
  private readonly rethrows = new Map<Handler, Rethrow[]>();

  constructor(setting: Setting) {
    this.recorder = new Recorder(setting);
  }

  code(...nodes: readonly (Node | undefined)[]): Effects {
    return this.run(this.scoped(nodes));
  }

  function(fn: FunctionDecl): Effects {
    const { body, record, special } = fn;
    if (!body) return record ? this.implicit({ record, special: special ?? 'destructor' }, fn) : {};
    const before = fn.role === 'constructor' && record ? constructionTasks(this.recorder, record, fn) : [];
    const end = (): void => {
      if (fn.role === 'destructor' && record) recordMemberwise(this.recorder, { record, special: 'destructor' }, fn);
    };
    return this.run(body.kind === 'try' ? this.attempt(body, [...before, body.body, end]) : [...before, body, end]);
  }

  implicit(member: ImplicitMember, at: Node): Effects {
    if (member.special === 'defaultConstructor') return this.run(constructionTasks(this.recorder, member.record, at));
    return this.run([() => recordMemberwise(this.recorder, member, at)]);
  }

  private run(tasks: readonly Task[]): Effects {
    this.next(tasks);
    while (this.pending.length > 0) {
      const task = this.pending.pop();
      if (typeof task === 'function') task();
      else if (task) this.next(this.tasksOf(task));
    }
    return this.recorder.finish();
  }

  private next(tasks: readonly Task[]): void {
    for (let i = tasks.length - 1; i >= 0; i--) this.pending.push(tasks[i]);
  }

  private tasksOf(node: Node): readonly Task[] {
    if (isExpression(node)) return this.expression(node);
    const { recorder } = this;
    switch (node.kind) {
      case 'block':
        return this.scoped(node.statements);
      case 'variable':
        return this.variable(node);
      case 'if':
        return this.scoped(this.selection(node));
      case 'switch':
        return this.scoped(this.dispatch(node));
      case 'for':
      case 'while':
      case 'do':
      case 'rangeFor':
        return this.scoped(this.loop(node));
      case 'try':
        return this.attempt(node, [node.body]);
      case 'return': {
        const { fn } = recorder.setting;
        if (fn && node.value && holdsCallable(fn.result)) recorder.store(resultCell(fn), sourcesOf(node.value));
        return [node.value];
      }
      case 'asm':
        return [...node.children, () => recordAssembly(recorder, node)];
      case 'expressionStatement':
      case 'declarationStatement':
      case 'otherStatement':
        return node.children;
      default:
        return [];
    }
  }

  private expression(node: Expression): readonly Task[] {
    switch (node.kind) {
      case 'name':
        recordExpression(this.recorder, node);
        return [];
      case 'literal':
      case 'query':
      case 'this':
        return [];
      case 'conversion':
        return [node.operand];
      case 'lambda':
        return node.children.map((child) => (child.kind === 'variable' ? child.initializer : undefined));
      case 'conditional':
        return this.choice([node.condition], [this.outcome(node, node.whenTrue), this.outcome(node, node.whenFalse)]);
      case 'binary':
        if (node.operator !== '&&' && node.operator !== '||') return [node.left, node.right];
        return this.choice([node.left], [[node.right], []]);
      default:
        return this.operation(node);
    }
  }

  /** Its operands, then what it does itself. */
  private operation(node: Expression): readonly Task[] {
    const own = (): void => recordExpression(this.recorder, node);
    switch (node.kind) {
      case 'assignment':
        return [node.value, node.target, own];
      case 'throw':
        return [node.operand, () => this.passesOn(node) || own()];
      case 'call':
      case 'construct':
        return [...node.children, ...this.defaultArguments(node), own];
      default:
        return [...node.children, own];
    }
  }

  private defaultArguments(call: Call | Construct): readonly Task[] {
    const { recorder } = this;
    const { target } = call;
    if (!target || target.nameSpan.file.origin === 'system' || target.isImplicit) return [];
    const values = target.parameters.slice(call.arguments.length).map(({ initializer }) => initializer);
    if (values.length === 0) return [];
    const outer = recorder.defaulting;
    return [() => (recorder.defaulting ??= call), ...values, () => (recorder.defaulting = outer)];
  }

  private scoped(tasks: readonly Task[]): readonly Task[] {
    const close = (): void => this.next(this.scopes.pop()?.reverse() ?? []);
    return [() => this.scopes.push([]), ...tasks, close];
  }

  private variable(variable: VariableDecl): readonly Task[] {
    const { recorder } = this;
    const { type, initializer } = variable;
    if (initializer && holdsCallable(type)) recorder.store(cellOfDeclaration(variable), sourcesOf(initializer));
    // Nothing in a constant expression runs on the target, but a table of handlers may well be one.
    if (variable.isConstexpr && initializer?.kind !== 'initializerList') return [];
    if (variable.duration !== 'automatic') return this.aside(initializer);
    if (hasRacyMembers(type)) recorder.sharedLocals.add(storageOf(variable, recorder.setting.fn));
    const declare = (): void => {
      if (type.kind !== 'record' && type.kind !== 'array') return;
      const on = storageOf(variable, recorder.setting.fn);
      recordScopeGuard(recorder, variable);
      const locks = recordGuard(recorder, variable);
      this.scopes.at(-1)?.push(() => {
        recordSpecialCall(recorder, { special: 'destructor', type, on, at: variable });
        recordEndOfLocalOwner(recorder, variable, on);
        recordLock(recorder, 'release', locks);
      });
    };
    return [initializer, declare];
  }

  /** Evaluates `conditions`, then one of the arms. */
  private choice(conditions: readonly Task[], arms: readonly (readonly Task[])[]): readonly Task[] {
    const { recorder } = this;
    let uses = 0;
    const tasks: Task[] = [() => (uses = recorder.memberUses), ...conditions];
    tasks.push(() => recorder.fork(recorder.memberUses > uses ? 'test' : 'fork'));
    arms.forEach((arm, index) => {
      if (index > 0) tasks.push(() => recorder.or());
      for (const task of arm) tasks.push(task);
    });
    tasks.push(() => recorder.merge());
    return tasks;
  }

  private aside(node: Node | undefined): readonly Task[] {
    const { recorder } = this;
    const { isAside } = recorder;
    return [() => (recorder.isAside = true), node, () => (recorder.isAside = isAside)];
  }

  /** What an assertion does when it fails is aside, though its handler is seldom declared never to return. */
  private outcome(test: Node | undefined, branch: Node | undefined): readonly Task[] {
    const macro = test?.macro?.definition;
    return macro && branch?.macro && isAssertionName(macro.name) ? this.aside(branch) : [branch];
  }

  private arm(statement: Statement | undefined): readonly Task[] {
    const ending = statement && endingOf(statement);
    if (!ending) return this.outcome(statement?.parent, statement);
    return [...(endsFatally(statement) ? this.aside(statement) : [statement]), () => this.recorder.endArm(ending)];
  }

  private selection(node: If): readonly Task[] {
    const { recorder } = this;
    const { condition } = node;
    const head = [node.init, node.variable, condition];
    const fixed = condition && fixedOutcome(condition);
    if (fixed !== undefined) return [...head, ...this.outcome(node, fixed ? node.then : node.else)];
    const knowing = (outcome: boolean) => (): void => {
      if (!condition) return;
      recorder.premise ??= premiseOf(condition, outcome, recorder.setting.fn);
      recordOutcome(recorder, condition, outcome);
    };
    const arms = [
      [knowing(true), ...this.arm(node.then)],
      [knowing(false), ...this.arm(node.else)],
    ];
    return [...this.choice(head, arms), endingOf(node.then) === 'leave' ? knowing(false) : undefined];
  }

  private dispatch(node: Switch): readonly Task[] {
    const clauses: Statement[][] = [];
    for (const statement of node.body.kind === 'block' ? node.body.statements : [node.body]) {
      const previous = clauses.at(-1)?.at(-1);
      const isLabel = statement.kind === 'case' || statement.kind === 'default';
      if (clauses.length === 0 || (isLabel && previous && endingOf(previous))) clauses.push([]);
      if (!isLabel) clauses.at(-1)?.push(statement);
    }
    const arms = clauses.map((clause): readonly Task[] => {
      const last = clause.at(-1);
      return last && endingOf(last) === 'leave' ? [...clause.slice(0, -1), ...this.arm(last)] : clause;
    });
    if (!node.labels.some(({ kind }) => kind === 'default')) arms.push([]);
    return this.choice([node.init, node.variable, node.condition], arms);
  }

  /** A loop counts as running once. */
  private loop(node: Loop): readonly Task[] {
    const { recorder } = this;
    const counted = (tasks: readonly Task[]): readonly Task[] => [
      () => recorder.loopDepth++,
      ...tasks,
      () => recorder.loopDepth--,
    ];
    if (node.kind === 'do') return node.condition.constant === 0n ? [node.body] : counted([node.body, node.condition]);
    if (node.kind === 'rangeFor') {
      return this.choice(
        [node.init, node.range, () => recordIteration(recorder, node.range)],
        [counted([node.variable, node.body])],
      );
    }
    if (node.kind === 'while') return this.choice([node.variable, node.condition], [counted([node.body])]);
    const isAtomicBlock = node.macro?.expansion?.name === 'ATOMIC_BLOCK';
    const restore = isAtomicBlock ? () => recordLock(recorder, 'release', [INTERRUPTS]) : undefined;
    return [node.init, ...this.choice([node.variable, node.condition], [counted([node.body, node.step])]), restore];
  }

  private attempt(node: Try, guarded: readonly Task[]): readonly Task[] {
    const { recorder } = this;
    const handlers: HandlerFacts[] = [];
    let outer: number | undefined;
    const enter = (): void => {
      outer = recorder.guard;
      recorder.guard = recorder.tries.push({ guard: outer, handlers }) - 1;
    };
    const handle = (handler: Handler): readonly Task[] => {
      let start = 0;
      const finish = (): void => {
        const rethrows = this.rethrows.get(handler) ?? [];
        if (rethrowsAtItsEnd(handler)) rethrows.push({ at: recorder.locate(handler.variable ?? handler) });
        const type = handler.variable?.type;
        handlers.push({
          catches: type && !type.isDependent ? handlerKey(type) : undefined,
          rethrows: unlessEmpty(rethrows),
          cleanUp: unlessEmpty(recorder.steps.slice(start).filter(isCleanUp)),
        });
      };
      return [() => (start = recorder.steps.length), ...this.arm(handler.body), finish];
    };
    return this.choice([], [[enter, ...guarded, () => (recorder.guard = outer)], ...node.handlers.map(handle)]);
  }

  /** Whether it throws again what a handler of this function caught. */
  private passesOn(node: Throw): boolean {
    const handler = node.operand ? undefined : enclosing(node, 'catch');
    if (!handler || enclosing(handler, 'function') !== enclosing(node, 'function')) return false;
    const rethrow = { at: this.recorder.locate(node), guard: this.recorder.guard };
    this.rethrows.set(handler, [...(this.rethrows.get(handler) ?? []), rethrow]);
    return true;
  }
}

function isCleanUp(step: Step): step is OwnershipStep | CallStep {
  if (!isAction(step)) return false;
  if (step.kind !== 'call') return step.kind === 'free' || step.kind === 'disown';
  return step.on === 'this' || (step.with?.some((place) => place.startsWith('this')) ?? false);
}

/** The handlers of a constructor's or destructor's function-try-block do so unless they leave by themselves. */
function rethrowsAtItsEnd(handler: Handler): boolean {
  const fn = handler.parent?.parent;
  return fn?.kind === 'function' && (fn.role === 'constructor' || fn.role === 'destructor') && !endingOf(handler.body);
}
