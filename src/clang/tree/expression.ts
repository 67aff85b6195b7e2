/** What all expressions have. */
import type { Expression } from '../../model/expressions.js';
import type { MacroOrigin, Place } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import { clang } from '../native/library.js';
import { CodeNode } from './node.js';

export class ExpressionNode extends CodeNode {
  parentheses: Place | undefined = undefined;
  private knownType: Type | undefined = undefined;
  private knownConstant: bigint | number | undefined | null = null;

  get type(): Type {
    return (this.knownType ??= this.readType());
  }

  retype(type: Type): void {
    this.knownType = type;
  }

  protected readType(): Type {
    return this.reader.type(clang.type(this.cursor));
  }

  get constant(): bigint | number | undefined {
    if (this.knownConstant === null) this.knownConstant = this.readConstant();
    return this.knownConstant;
  }

  protected readConstant(): bigint | number | undefined {
    return this.mayBeConstant() && hasSmallValue(this.type) ? clang.evaluate(this.cursor) : undefined;
  }

  /** Spares native calls, and keeps Clang from folding away an operand that is not constant, as in `f() && false`. */
  protected mayBeConstant(): boolean {
    return this.children.every((child) => !('constant' in child) || child.constant !== undefined);
  }
}

function hasSmallValue(type: Type): boolean {
  return type.kind === 'integer'
    ? type.bits <= 64
    : type.kind === 'floating' || type.kind === 'bool' || type.kind === 'enum';
}

/** A step that nothing spells belongs to whoever wrote the code that takes its value. */
export function macroOfConsumer({ parent }: ExpressionNode): MacroOrigin | undefined {
  return parent?.kind === 'expressionStatement' || parent?.kind === 'typeOperand' ? undefined : parent?.macro;
}

export function expressionNodeOf(expression: Expression): ExpressionNode {
  return expression as unknown as ExpressionNode;
}
