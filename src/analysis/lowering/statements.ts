/** Turns statements into instructions. */
import type { VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { MacroExpansion } from '../../model/source.js';
import type {
  Do,
  For,
  Goto,
  If,
  Label as LabelStatement,
  Loop,
  RangeFor,
  Statement,
  Switch,
  Try,
  While,
} from '../../model/statements.js';
import type { Type } from '../../model/types.js';
import { modificationOf } from '../ast/operators.js';
import { contains, enclosing, findEvaluated, isExpression, isLoop, walkEvaluated } from '../ast/tree.js';
import { withoutReference } from '../ast/types.js';
import { assertionOf, assertionUses } from '../graph/assertions.js';
import { hiddenInitOf, isExhaustive } from '../graph/branching.js';
import { isDefaultInitialized } from '../interpreter/declare.js';
import { addressOf } from './addresses.js';
import type { Builder } from './builder.js';
import { effectOf, opaque, valueOf } from './expressions.js';
import { initialize } from './initializers.js';
import { bytesOf, codeOf, runsDestructor, startsAs } from './layout.js';
import { type Label, NOWHERE, type Operation, type TestRole } from '../summaries/code.js';
import { elementsOf } from './containers.js';
import { destroy } from './lifetimes.js';

const EITHER_WAY: Operation = ['unknown', 'u1', 'reads', 0];

function loopAround(node: Node): Node | undefined {
  let outer = node.parent;
  while (outer && !isLoop(outer) && outer.kind !== 'statementExpression' && outer.kind !== 'function')
    outer = outer.parent;
  return outer;
}

/** The jump goes back, or into a loop. */
function reenters(from: Node, label: Node): boolean {
  const loop = loopAround(label);
  return (from.kind === 'goto' && label.span.start <= from.span.start) || (loop !== undefined && !contains(loop, from));
}

/** The statements that jumps back to the label make a loop of, if the label is the only way into them. */
function repeatedAfter(label: LabelStatement, gotos: readonly Goto[]): readonly Node[] | undefined {
  const siblings = label.parent?.children ?? [];
  const jumps = gotos.filter(
    (jump) => jump.label === undefined || (jump.label === label.name && reenters(jump, label)),
  );
  const places = jumps.map((jump) => (jump.label ? siblings.findIndex((each) => contains(each, jump)) : -1));
  const start = siblings.indexOf(label) + 1;
  if (places.length === 0 || Math.min(...places) < start) return undefined;
  const repeated = siblings.slice(start, Math.max(...places) + 1);
  const isEntry = (node: Node): boolean =>
    node.kind === 'label' ||
    ((node.kind === 'case' || node.kind === 'default') && contains(enclosing(node, 'switch') ?? label, label));
  return repeated.some((each) => findEvaluated(each, isEntry)) ? undefined : repeated;
}

function isGuard({ condition, then, else: otherwise }: If): boolean {
  const last = then.kind === 'block' ? then.statements.at(-1) : then;
  const isOwnNumber = (node: Node): boolean =>
    node.kind === 'name' &&
    node.type.kind !== 'pointer' &&
    node.declaration?.kind === 'variable' &&
    node.declaration.duration === 'automatic';
  return (
    last?.kind === 'return' &&
    !otherwise &&
    condition !== undefined &&
    !findEvaluated(condition, (node) => isOwnNumber(node) || isRead(node))
  );
}

/** It reads an element, or through a pointer. */
function isRead(node: Node): boolean {
  return node.kind === 'subscript' || (node.kind === 'unary' && node.operator === '*');
}

function scans(loop: Loop): boolean {
  return (
    loop.kind !== 'rangeFor' && loop.condition !== undefined && findEvaluated(loop.condition, isRead) !== undefined
  );
}

/** Without a `variable`, it is not certain to be there or to be destroyed, and its destructor is not followed. */
interface Living {
  readonly address: Operation;
  readonly variable?: VariableDecl;
}

/** Where a jump leads, and how many objects are still in scope there. */
interface Exit {
  readonly label: Label;
  readonly living: number;
}

export class StatementWriter {
  private readonly exit: Exit;
  private readonly labels = new Map<Node, Label>();
  private readonly assertions: ReadonlyMap<number, MacroExpansion>;
  private jumps: { readonly gotos: Goto[]; readonly labels: Map<string | undefined, Node> } | undefined;
  /** The labels that start the loops being written, each with the end of its round. */
  private readonly repeats = new Map<Node, Label>();
  private breakTarget: Exit;
  private continueTarget: Exit;
  /** The objects in scope whose destructors are to run. */
  private readonly living: Living[] = [];

  constructor(
    private readonly builder: Builder,
    private readonly body: Statement,
    private readonly result: { readonly address: Operation; readonly type: Type },
  ) {
    this.breakTarget = this.continueTarget = this.exit = this.exitTo(builder.label());
    this.assertions = assertionUses(body.span);
  }

  writeBody(): void {
    this.write(this.body);
    this.builder.emit(['label', this.exit.label]);
  }

  run(...operations: Operation[]): void {
    const { builder } = this;
    for (const operation of operations) builder.emit(['do', operation]);
    this.destroy(this.temporaries());
  }

  private temporaries(): Living[] {
    return this.builder.dying.splice(0).map((address) => ({ address }));
  }

  private destroy(objects: readonly Living[]): void {
    const { builder } = this;
    for (const { address, variable } of objects.toReversed()) {
      const steps: Operation[] = variable
        ? destroy(builder, address, variable.type, variable)
        : [['unknown', '', 'changes', address]];
      for (const step of steps) builder.emit(['do', step]);
    }
  }

  write(node: Node | undefined): void {
    if (!node) return;
    const { builder } = this;
    const living = this.living.length;
    const use = node.parent?.span.start === node.span.start ? undefined : this.assertions.get(node.span.start);
    const { isAsserting } = builder;
    builder.isAsserting ||= use !== undefined;
    builder.descend();
    builder.ascend(this.writeBare(node));
    builder.isAsserting = isAsserting;
    if (node.kind !== 'variable' && node.kind !== 'declarationStatement') this.destroy(this.living.splice(living));
    if (use) this.assume(assertionOf(node as Statement, use).condition);
  }

  /** Control does not get past an assertion that fails. If its condition is not in the tree, it may stop anything. */
  private assume(condition: Expression | undefined): void {
    const { builder } = this;
    const changes = (node: Node): boolean => node.kind === 'call' || modificationOf(node) !== undefined;
    const test = condition && !findEvaluated(condition, changes) ? valueOf(builder, condition) : EITHER_WAY;
    const holds = builder.label();
    builder.emit(['unless', ['not', test], holds], ['stop'], ['label', holds]);
  }

  private writeBare(node: Node): void {
    const { builder } = this;
    switch (node.kind) {
      case 'expressionStatement':
        return this.run(effectOf(builder, node.expression));
      case 'variable':
        return this.declare(node);
      case 'block':
        return this.writeAll(node.children);
      case 'declarationStatement':
        return node.children.forEach((child) => this.write(child));
      case 'if':
        return this.writeIf(node);
      case 'switch':
        return this.writeSwitch(node);
      case 'while':
      case 'do':
      case 'for':
        return this.writeLoop(node);
      case 'rangeFor':
        return this.writeRangeFor(node);
      case 'try':
        return this.writeTry(node);
      case 'return':
        if (node.value && this.result.type.kind === 'void') this.run(effectOf(builder, node.value));
        else if (node.value) this.run(...initialize(builder, this.result.address, this.result.type, node.value));
        return this.leave(this.exit);
      case 'break':
        return this.leave(this.breakTarget);
      case 'continue':
        return this.leave(this.continueTarget);
      case 'goto': {
        const label = this.jumpsInBody().labels.get(node.label);
        const again = label && this.repeats.get(label);
        if (again !== undefined) return this.jump(again);
        if (!label || reenters(node, label)) return builder.emit(['stop']);
        this.bypass(node, label);
        return this.jump(this.labelOf(label));
      }
      case 'label': {
        const leadsHere = (jump: Goto): boolean =>
          jump.label === undefined || (jump.label === node.name && reenters(jump, node));
        builder.emit(['label', this.labelOf(node)]);
        return this.jumpsInBody().gotos.some(leadsHere) ? builder.emit(['reentry']) : undefined;
      }
      case 'case':
      case 'default':
        return builder.emit(this.labels.has(node) ? ['label', this.labelOf(node)] : ['reentry']);
      case 'asm': {
        const operands = [...node.inputs, ...node.outputs].map((operand) => effectOf(builder, operand));
        return this.run(['unknown', '', 'changes', ...operands]);
      }
      case 'otherStatement':
        builder.emit(['reentry']);
        return node.children.forEach((child) =>
          isExpression(child) ? this.run(opaque(builder, child)) : this.write(child),
        );
    }
  }

  private writeAll(statements: readonly Node[]): void {
    const { builder } = this;
    for (let i = 0; i < statements.length; i++) {
      const first = statements[i] as Node;
      const rest = first.kind === 'label' ? repeatedAfter(first, this.jumpsInBody().gotos) : undefined;
      if (!rest) {
        this.write(first);
        continue;
      }
      const [next, exit] = [builder.label(), builder.label()];
      builder.emit(['label', this.labelOf(first)]);
      this.repeats.set(first, next);
      const round = builder.nested(() => {
        this.writeAll(rest);
        builder.emit(['jump', exit], ['label', next]);
      });
      this.repeats.delete(first);
      builder.emit(['loop', round, false], ['label', exit]);
      i += rest.length;
    }
  }

  /** The variables that are declared between a jump and its label have no value there. */
  private bypass(jump: Goto, label: Node): void {
    const { builder } = this;
    for (const sibling of label.parent?.children ?? []) {
      const isBetween = sibling.span.start > jump.span.start && sibling.span.start < label.span.start;
      for (const variable of isBetween && sibling.kind === 'declarationStatement' ? sibling.declarations : []) {
        if (variable.kind !== 'variable' || variable.duration !== 'automatic' || !codeOf(variable.type)) continue;
        builder.bypassed.set(variable, this.introduce(variable));
        this.run(['fill', this.introduce(variable), variable.type.size ?? 0, 'unset']);
      }
    }
  }

  private exitTo(label: Label): Exit {
    return { label, living: this.living.length };
  }

  private leave({ label, living }: Exit): void {
    this.destroy(this.living.slice(living));
    this.builder.emit(['jump', label]);
  }

  /** A `goto` may leave the scope of any object. */
  private jump(label: Label): void {
    this.destroy(this.living.map(({ address }) => ({ address })));
    this.builder.emit(['jump', label]);
  }

  private labelOf(node: Node): Label {
    if (!this.labels.has(node)) this.labels.set(node, this.builder.label());
    return this.labels.get(node) as Label;
  }

  private jumpsInBody(): NonNullable<StatementWriter['jumps']> {
    if (this.jumps) return this.jumps;
    const jumps: StatementWriter['jumps'] = { gotos: [], labels: new Map() };
    walkEvaluated(this.body, (node) => {
      if (node.kind === 'goto') jumps.gotos.push(node);
      else if (node.kind === 'label') jumps.labels.set(node.name, node);
    });
    return (this.jumps = jumps);
  }

  /** Gives the address of the variable's own storage, which for a reference holds a pointer. */
  private introduce(variable: VariableDecl): Operation {
    const { builder } = this;
    const { name, type } = variable;
    const isReference = type.kind === 'reference';
    const storage =
      builder.bypassed.get(variable) ??
      (isReference
        ? builder.pointerLocal(name)
        : builder.local(name, bytesOf(variable), builder.place(variable), type));
    builder.bind(variable, isReference ? ['load', builder.pointer, storage] : storage);
    // One that is returned may be built in the result's place.
    const isCertain = variable.parent?.parent?.kind === 'block' && type.identity !== this.result.type.identity;
    if (runsDestructor(type)) this.living.push({ address: storage, variable: isCertain ? variable : undefined });
    return storage;
  }

  private declare(variable: VariableDecl): void {
    const { builder } = this;
    const { initializer, type } = variable;
    if (variable.duration !== 'automatic') {
      const runsCode = initializer && findEvaluated(initializer, ({ kind }) => kind === 'call' || kind === 'construct');
      return runsCode ? this.run(opaque(builder, initializer)) : undefined;
    }
    const bound =
      type.kind === 'array' && type.bound === 'variable'
        ? variable.children.filter((child) => child.kind === 'typeOperand')
        : [];
    const [length] = bound;
    if (length && bound.length === 1 && type.kind === 'array' && type.element.size) {
      const holder = builder.pointerLocal(variable.name);
      builder.bind(variable, ['load', builder.pointer, holder]);
      const at = builder.place(variable, variable.name);
      const made: Operation = [
        'allocate',
        valueOf(builder, length.operand),
        type.element.size,
        startsAs(type, 'unset'),
        at,
        false,
      ];
      return this.run(['store', builder.pointer, holder, made, NOWHERE]);
    }
    const storage = this.introduce(variable);
    if (initializer) this.run(...initialize(builder, storage, type, initializer));
    else
      this.run(['fill', storage, type.size ?? 0, isDefaultInitialized(variable) ? startsAs(type, 'unset') : 'unknown']);
    const isWatched = variable.bindings.length > 0 || variable.attributes.some(({ name }) => name === 'cleanup');
    if (isWatched) this.run(builder.unknownAddress(storage));
  }

  private test(condition: Expression | undefined, otherwise: Label, role?: TestRole): void {
    const { builder } = this;
    const test = condition ? valueOf(builder, condition) : EITHER_WAY;
    this.living.push(...this.temporaries());
    if (!condition || typeof test === 'number') return builder.emit(['unless', test, otherwise]);
    const at = builder.testing(condition);
    builder.emit(role ? ['unless', test, otherwise, at, role] : ['unless', test, otherwise, at]);
  }

  private writeIf(first: If): void {
    const { builder } = this;
    const after = builder.label();
    let node: Statement | undefined = first;
    for (; node?.kind === 'if' && (node === first || !this.assertions.has(node.span.start)); node = node.else) {
      const otherwise: Label = node.else ? builder.label() : after;
      this.write(node.init);
      this.write(node.variable);
      // What a whole chain of tests leaves over often cannot happen.
      this.test(
        node.condition,
        otherwise,
        isGuard(node) ? 'guard' : node === first || node.else ? 'choice' : undefined,
      );
      this.write(node.then);
      if (node.else) builder.emit(['jump', after], ['label', otherwise]);
    }
    this.write(node);
    builder.emit(['label', after]);
  }

  private writeSwitch(node: Switch): void {
    const { builder, breakTarget } = this;
    if (hiddenInitOf(node)) builder.emit(['reentry']);
    this.write(node.init);
    this.write(node.variable);
    const [after, nowhere] = [builder.label(), builder.label()];
    const labelFor = (label: Node): Label => (reenters(node, label) ? nowhere : this.labelOf(label));
    const cases = node.labels.flatMap((label) => {
      if (label.kind !== 'case') return [];
      const [min, max] = [label.value.constant ?? 0, (label.upper ?? label.value).constant ?? 0];
      return [[String(min), String(max), labelFor(label), builder.place(label)] as const];
    });
    const fallback = node.labels.find(({ kind }) => kind === 'default');
    const otherwise = fallback ? labelFor(fallback) : isExhaustive(node) ? nowhere : after;
    builder.emit(['switch', valueOf(builder, node.condition), otherwise, ...cases]);
    this.breakTarget = this.exitTo(after);
    this.write(node.body);
    this.breakTarget = breakTarget;
    builder.emit(['label', after]);
  }

  /** `round` is given the loop's exit, and a function that writes its body. */
  private repeat(loop: Loop, round: (exit: Label, writeBody: () => void) => void): void {
    const { builder, breakTarget, continueTarget } = this;
    const [exit, next] = [builder.label(), builder.label()];
    const writeBody = (): void => {
      [this.breakTarget, this.continueTarget] = [this.exitTo(exit), this.exitTo(next)];
      this.write(loop.body);
      [this.breakTarget, this.continueTarget] = [breakTarget, continueTarget];
      builder.emit(['label', next]);
    };
    if (loop.kind === 'do' && loop.condition.constant === 0n) writeBody();
    else builder.emit(['loop', builder.nested(() => round(exit, writeBody)), scans(loop)]);
    builder.emit(['label', exit]);
  }

  private writeLoop(loop: While | Do | For): void {
    if (loop.kind === 'for') this.write(loop.init);
    const round = (exit: Label, writeBody: () => void): void => {
      if (loop.kind !== 'do') this.write(loop.variable);
      if (loop.kind !== 'do' && loop.condition) this.test(loop.condition, exit, 'loop');
      writeBody();
      if (loop.kind === 'do') this.test(loop.condition, exit);
      else if (loop.kind === 'for' && loop.step) this.run(effectOf(this.builder, loop.step));
    };
    this.repeat(loop, round);
  }

  private writeRangeFor(loop: RangeFor): void {
    const { builder } = this;
    const { range, variable } = loop;
    if (hiddenInitOf(loop)) builder.emit(['reentry']);
    this.write(loop.init);
    const isByReference = variable.type.kind === 'reference';
    const given = withoutReference(variable.type);
    const code = codeOf(given);
    const isSimple = (isByReference || code !== '') && variable.bindings.length === 0;
    const elements = isSimple ? elementsOf(builder, range, given) : undefined;
    if (!elements) {
      this.run(['unknown', '', 'changes', addressOf(builder, range)]);
      return this.repeat(loop, (exit, writeBody) => {
        builder.emit(['unless', EITHER_WAY, exit]);
        const size = isByReference ? builder.pointerBits / 8 : (given.size ?? 0);
        this.run(['fill', this.introduce(variable), size, 'unknown']);
        writeBody();
      });
    }
    const counter = builder.local('', 4);
    this.run(...elements.start, ['store', 's32', counter, 0, NOWHERE]);
    this.repeat(loop, (exit, writeBody) => {
      builder.emit(['unless', ['compare', '<', ['load', 's32', counter], elements.count], exit]);
      const next: Operation = ['update', 's32', counter, ['arithmetic', 's32', '+', ['current'], 1], NOWHERE, true];
      const element: Operation = ['index', elements.data, next, given.size ?? 0, 'access', NOWHERE];
      const at = builder.place(variable, variable.name);
      const value: Operation = isByReference ? element : ['load', code, element, at];
      this.run(['store', isByReference ? builder.pointer : code, this.introduce(variable), value, at]);
      writeBody();
    });
  }

  private writeTry({ body, handlers }: Try): void {
    const { builder } = this;
    const [thrown, after] = [builder.label(), builder.label()];
    const first = builder.locals.length;
    builder.emit(['try', builder.nested(() => this.write(body)), thrown], ['jump', after], ['label', thrown]);
    if (findEvaluated(body, (node) => isExpression(node) && runsDestructor(node.type))) {
      const records = builder.locals.flatMap(([, , , holdsRecords], i): Operation[] =>
        i >= first && holdsRecords ? [['local', i]] : [],
      );
      this.run(['unknown', '', 'changes', ...records]);
    }
    for (const handler of handlers) {
      const other = builder.label();
      if (handler !== handlers.at(-1)) builder.emit(['unless', EITHER_WAY, other]);
      this.write(handler.body);
      builder.emit(['jump', after], ['label', other]);
    }
    builder.emit(['label', after]);
  }
}
