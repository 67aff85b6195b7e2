/** Collects the locals, places and instructions of one function's summary. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Type } from '../../model/types.js';
import { type Id, idOf } from '../ast/ids.js';
import { isDeclaration } from '../ast/tree.js';
import { elementOf } from '../ast/types.js';
import type { ArgumentRole, BufferOperation } from '../library/buffers.js';
import { macroOf, packSpan } from '../summaries/packed-locations.js';
import { quoted } from '../text/quoting.js';
import { codeOf, runsDestructor } from './layout.js';
import {
  type Instruction,
  type Label,
  type Local,
  NOWHERE,
  type Operation,
  type Place,
  type PlaceIndex,
  type Reach,
  type ScalarCode,
} from '../summaries/code.js';

/** Of statements and expressions together. The summary is nested as deeply, and is walked by recursion. */
const MAX_DEPTH = 300;

export class TooDeep extends Error {}

export class Builder {
  readonly locals: Local[] = [];
  readonly places: Place[] = [];
  readonly callees = new Set<Id>();
  /** The codes of a pointer, and of one that cannot be null. */
  readonly pointer: ScalarCode;
  readonly reference: ScalarCode;
  /** The code of a `size_t`. */
  readonly size: ScalarCode;
  instructions: Instruction[] = [];
  /** Gives `this`. */
  self: Operation;
  /** Temporaries of the current statement whose destructors are still to run. */
  readonly dying: Operation[] = [];
  /** The code being lowered is an assertion. */
  isAsserting = false;
  private readonly variables = new Map<VariableDecl, Operation>();
  /** Variables whose declarations a `goto` skips, with their storage. */
  readonly bypassed = new Map<VariableDecl, Operation>();
  private labels = 0;
  private depth = 0;

  constructor(
    readonly home: string,
    readonly pointerBits: number,
    readonly intBits: number,
    /** Sizes are the target's own, so an object can be followed when it is seen as another type. */
    readonly hasTrueSizes: boolean,
    /** Lowers the statements of a GNU `({ … })`. */
    readonly statementsOf: (builder: Builder, statements: readonly Node[]) => void,
  ) {
    this.pointer = `p${pointerBits}`;
    this.reference = `r${pointerBits}`;
    this.size = `u${pointerBits}`;
    this.self = this.unknownAddress();
  }

  label(): Label {
    return this.labels++;
  }

  emit(...instructions: Instruction[]): void {
    this.instructions.push(...instructions);
  }

  /** The instructions that `write` emits, as a list of their own. */
  nested(write: () => void): Instruction[] {
    const outer = this.instructions;
    const inner = (this.instructions = []);
    write();
    this.instructions = outer;
    return inner;
  }

  descend(): void {
    if (++this.depth > MAX_DEPTH) throw new TooDeep();
  }

  ascend<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  place(node: Node, text?: string): PlaceIndex {
    const span = isDeclaration(node) && node.name ? node.nameSpan : node.span;
    const at = packSpan(span, this.home);
    const macro = span.file.origin === 'project' && (node.macro ? (macroOf(node, this.home) ?? false) : undefined);
    return this.places.push(macro !== undefined ? [at, text ?? '', macro] : text ? [at, text] : [at]) - 1;
  }

  /** A place whose message quotes `subject`. */
  quoting(node: Node, subject: Expression): PlaceIndex {
    return this.place(node, quoted(subject));
  }

  /** The place of a test. What an assertion lets through is no value that the code gives, so that has none. */
  testing(condition: Expression): PlaceIndex {
    return this.isAsserting ? NOWHERE : this.quoting(condition, condition);
  }

  /** The address of a new local. */
  local(name: string, size: number | undefined, declared = NOWHERE, type?: Type): Operation {
    const holdsRecords = type && elementOf(type).kind === 'record';
    const local: Local = holdsRecords ? [name, size ?? 0, declared, true] : [name, size ?? 0, declared];
    return ['local', this.locals.push(local) - 1];
  }

  /** A local that holds a pointer. */
  pointerLocal(name = ''): Operation {
    return this.local(name, this.pointerBits / 8);
  }

  /** Puts a scalar in a local, so that it can be used more than once. Gives the store, and the load. */
  kept(code: ScalarCode, value: Operation): [store: Operation, load: Operation] {
    const address = this.local('', undefined);
    return [
      ['store', code, address, value, NOWHERE],
      ['load', code, address],
    ];
  }

  /** A call of the library that the code does not spell. Faults in any of its operands are put `at` one place. */
  library(
    code: ScalarCode,
    name: string,
    operation: BufferOperation | undefined,
    at: PlaceIndex,
    roles: readonly ArgumentRole[],
    ...operands: Operation[]
  ): Operation {
    const placed = roles.map((role) => [role, role === 'size' || role === 'other' ? NOWHERE : at] as const);
    return ['library', code, { name, operation, at, roles: placed }, ...operands];
  }

  temporary(type: Type, made?: Expression): Operation {
    const address = this.local(made ? quoted(made) : '', type.size, made && this.place(made), type);
    if (runsDestructor(type)) this.dying.push(address);
    return address;
  }

  bind(variable: VariableDecl, address: Operation): void {
    this.variables.set(variable, address);
  }

  /** The address of what an automatic variable stands for, if it has been declared. */
  bound(variable: VariableDecl): Operation | undefined {
    return this.variables.get(variable);
  }

  callee(fn: FunctionDecl): Operation {
    const id = idOf(fn);
    this.callees.add(id);
    return ['function', id];
  }

  /** The code of what an expression of the type gives: a scalar, or the address of anything else. */
  resultCode(type: Type): ScalarCode {
    return codeOf(type) || (type.kind === 'void' ? '' : this.reference);
  }

  unknown(type: Type, reach: Reach = 'reads', operands: readonly Operation[] = []): Operation {
    return ['unknown', this.resultCode(type), reach, ...operands];
  }

  unknownAddress(...operands: Operation[]): Operation {
    return ['unknown', this.pointer, 'keeps', ...operands];
  }
}

export function sequence(operations: readonly Operation[]): Operation {
  return operations.length === 1 ? (operations[0] as Operation) : ['sequence', ...operations];
}

export function memberAt(object: Operation, offset: number): Operation {
  return offset === 0 ? object : ['member', object, offset];
}
