/** Implicit conversions. libclang shows only that there is a step and its type, so the two types tell which it is. */
import type { Conversion, ConversionKind, Expression } from '../../model/expressions.js';
import type { MacroOrigin, Span } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import { outerSpan } from '../../model/tokens.js';
import type { Cursor } from '../native/abi.js';
import { ExpressionNode, macroOfConsumer } from './expression.js';
import { adopt } from './node.js';
import type { Reader } from './reader.js';

class ConversionNode extends ExpressionNode implements Conversion {
  readonly kind = 'conversion';

  constructor(
    reader: Reader,
    cursor: Cursor,
    readonly operand: Expression,
    private readonly target: Type,
  ) {
    super(reader, cursor);
    this.children = adopt(this, [operand]);
  }

  get conversion(): ConversionKind {
    return classify(this.operand, this.target, this.reader);
  }

  protected override readType(): Type {
    return this.target;
  }

  protected override readSpan(): Span {
    return outerSpan(this.operand);
  }

  protected override readMacro(): MacroOrigin | undefined {
    return macroOfConsumer(this);
  }

  protected override readConstant(): bigint | number | undefined {
    const value = this.operand.constant;
    const target = this.target.kind === 'enum' ? this.target.declaration.underlying : this.target;
    if (value === undefined) return undefined;
    if (target.kind === 'bool') return Number(value) === 0 ? 0n : 1n;
    if (target.kind === 'floating') return target.bits === 32 ? Math.fround(Number(value)) : Number(value);
    if (target.kind !== 'integer' || !Number.isFinite(Number(value))) return undefined;
    const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
    return target.isSigned ? BigInt.asIntN(target.bits, whole) : BigInt.asUintN(target.bits, whole);
  }
}

/** From what an expression of C means to the type that C gives it. Any other conversion of it replaces this one. */
export class StoredConversion extends ConversionNode {}

export function unstored(expression: Expression): Expression {
  return expression instanceof StoredConversion ? expression.operand : expression;
}

/** `operand` as a value of type `target`: itself, if that changes nothing. */
export function convert(reader: Reader, cursor: Cursor, operand: Expression, target: Type): Expression {
  if (target.identity === operand.type.identity) return operand;
  const source = unstored(operand);
  return target.identity === source.type.identity ? source : new ConversionNode(reader, cursor, source, target);
}

function classify(operand: Expression, to: Type, { intBits, language }: Reader): ConversionKind {
  const from = operand.type;
  const isIntegral = from.kind === 'integer' || from.kind === 'bool' || from.kind === 'enum';
  switch (to.kind) {
    case 'bool':
      return 'toBool';
    case 'integer':
      if (from.kind === 'floating') return 'floatingToIntegral';
      if (from.kind === 'pointer' || from.kind === 'nullptr') return 'pointerToIntegral';
      if (!isIntegral) return 'other';
      return isPromotion(operand, to, intBits) ? 'promotion' : 'integral';
    case 'enum':
      return isIntegral ? 'integral' : from.kind === 'floating' ? 'floatingToIntegral' : 'other';
    case 'floating':
      return from.kind === 'floating' ? 'floating' : isIntegral ? 'integralToFloating' : 'other';
    case 'record':
      return from.kind === 'record' ? 'derivedToBase' : 'other';
    case 'pointer':
    case 'memberPointer':
      if (from.kind === 'array') return 'arrayDecay';
      if (from.kind === 'function') return 'functionDecay';
      if (isIntegral) return language === 'c' && operand.constant !== 0n ? 'integralToPointer' : 'nullToPointer';
      if (from.kind === 'nullptr') return 'nullToPointer';
      if (from.kind !== 'pointer') return 'other';
      if (language === 'c') return 'pointer';
      return to.pointee.kind === 'record' && to.pointee.identity !== from.pointee.identity
        ? 'derivedToBase'
        : 'pointer';
    default:
      return 'other';
  }
}

function isPromotion(operand: Expression, to: Type & { kind: 'integer' }, intBits: number): boolean {
  const from = operand.type;
  if (to.name !== 'int' && to.name !== 'unsigned int') return false;
  const field = operand.kind === 'member' && operand.declaration?.kind === 'field' ? operand.declaration : undefined;
  const bits = field?.bitWidth ?? (from.size ?? 0) * 8;
  if (from.kind === 'enum') return bits <= intBits && (to.isSigned || bits === intBits);
  if (from.kind !== 'integer') return to.isSigned;
  if (field?.bitWidth === undefined && /\b(int|long)\b|128/.test(from.name)) return false;
  return bits <= intBits && to.isSigned === (bits < intBits || from.isSigned);
}
