/** Which members of one object a function comes to use, in its own code and in the functions that it hands the object to. */
import type { FunctionDecl, RecordDecl, VariableDecl } from '../../model/declarations.js';
import type { Call, Construct, Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { accessOf, mayChange } from '../ast/access.js';
import { isAlwaysVisible } from '../ast/callees.js';
import { derivesFrom, isTemplatedOnDerived } from '../ast/records.js';
import { constantKey } from '../expressions/similarity.js';
import { walkEvaluated } from '../ast/tree.js';
import { addressed, isScalar, recordOf } from '../ast/types.js';
import { initialValue } from './own-members.js';

/** `this`, or a parameter that is the object or addresses it. */
export type Handle = 'this' | VariableDecl;

export class Reach {
  /** By name, which a template and its instantiations share. */
  readonly fields = new Set<string>();
  /** Those of them that may get a value other than a constant in an initialiser, or lead to one as a pointer. */
  private readonly changedFields = new Set<string>();
  /** The bases as which the object is used. */
  readonly bases = new Set<RecordDecl | undefined>();
  /** The object goes where it cannot be followed, so any member may be used. */
  isUnbounded = false;
  private readonly entered = new Map<FunctionDecl, Set<Handle>>();

  has(name: string): boolean {
    return this.isUnbounded || this.fields.has(name);
  }

  changes(name: string): boolean {
    return this.isUnbounded || this.changedFields.has(name);
  }

  /** Adds all that `fn` does with the object. */
  addFunction(fn: FunctionDecl, handle: Handle): this {
    const handles = this.entered.get(fn) ?? new Set();
    if (handles.has(handle)) return this;
    this.entered.set(fn, handles.add(handle));
    for (const part of [...fn.initializers, ...(fn.body ? [fn.body] : [])]) {
      walkEvaluated(part, (node) => {
        if (node.kind === 'lambda') this.addFunction(node.function, handle);
        else if (node.kind === 'this' && handle === 'this') this.addUse(node);
        else if (node.kind === 'name' && node.declaration === handle) this.addUse(node);
        else if (node.kind === 'memberInitializer' && handle === 'this') {
          if (node.field) this.addField(node.field.name, constantKey(initialValue(node.value)) === undefined);
          this.isUnbounded ||= node.form === 'delegation';
        }
      });
    }
    return this;
  }

  /** Adds what follows from one expression that is the object or its address. */
  addUse(use: Expression): this {
    const { parent } = use;
    switch (parent?.kind) {
      case 'conversion':
        return parent.conversion === 'derivedToBase' ? this.addChangeOfClass(use, parent) : this.addUse(parent);
      case 'cast':
        return parent.type.kind === 'void' ? this : this.addChangeOfClass(use, parent);
      case 'unary':
        return this.addUse(parent);
      case 'member':
        if (parent.declaration?.kind === 'function') return this.addCallee(parent, parent.declaration, 'this');
        this.addField(
          parent.name,
          !isScalar(parent.type) || parent.type.kind === 'pointer' || mayChange(accessOf(parent)),
        );
        this.isUnbounded ||= !parent.declaration && parent.parent?.kind === 'call' && parent.parent.callee === parent;
        return this;
      case 'call':
      case 'construct':
        return this.addCall(parent, use);
      case 'binary':
      case 'return':
      case 'expressionStatement':
        this.isUnbounded ||= parent.kind === 'binary' && parent.operator !== '==' && parent.operator !== '!=';
        return this;
      default:
        this.isUnbounded = true;
        return this;
    }
  }

  /** A base's code stays within the base, unless it knows the derived class and can cast the object back. */
  private addChangeOfClass(operand: Expression, result: Expression): this {
    const [from, to] = [operand, result].map(({ type }) => recordOf(addressed(type) ?? type));
    if (!to || from === to || (from && derivesFrom(to, from))) return this.addUse(result);
    this.bases.add(to);
    return from && isTemplatedOnDerived(to, from) ? this.addUse(result) : this;
  }

  private addField(name: string, isChanged: boolean): void {
    this.fields.add(name);
    if (isChanged) this.changedFields.add(name);
  }

  private addCall(call: Call | Construct, use: Expression): this {
    const { target } = call;
    const isObject = call.kind === 'call' && call.object === use;
    return this.addCallee(call, target, isObject ? 'this' : target?.parameters[call.arguments.indexOf(use)]);
  }

  private addCallee(from: Node, callee: FunctionDecl | undefined, handle: Handle | undefined): this {
    if (callee && handle && !callee.isVirtual && isAlwaysVisible(callee, from)) return this.addFunction(callee, handle);
    this.isUnbounded = true;
    return this;
  }
}
