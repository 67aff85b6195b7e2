/** Built-in operators, and operators in a template that are not resolved yet. */
import type { Assignment, BinaryOperator, Expression, UnaryOperator } from '../../model/expressions.js';
import type { MacroOrigin, Span } from '../../model/source.js';
import type { Type } from '../../model/types.js';
import { outerSpan } from '../../model/tokens.js';
import type { Cursor } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { clang } from '../native/library.js';
import type { OperatorPlace } from '../source/places.js';
import { ExpressionNode } from './expression.js';
import { readExpression, readOpaque } from './expressions.js';
import { meaning, readCondition, readUnconverted, unpromoted, withEnumsAsInt } from './meanings.js';
import { complete } from './node.js';
import type { Reader } from './reader.js';
import { decayed } from './types.js';

/** By `CXBinaryOperatorKind` and `CXUnaryOperatorKind`. */
const BINARY = ' .* ->* * / % + - << >> <=> < > <= >= == != & ^ | && || = *= /= %= += -= <<= >>= &= ^= |= ,'.split(' ');
const UNARY = ' ++ -- ++ -- & * + - ~ !'.split(' ');
const COMPARISONS = new Set(['==', '!=', '<', '>', '<=', '>=']);
const [LAST_POSTFIX, EXTENSION] = [2, 13];

/** An operator that stands after its first operand. */
class InfixNode extends ExpressionNode {
  #place: OperatorPlace | undefined;

  constructor(
    reader: Reader,
    cursor: Cursor,
    private readonly token: string,
    /** What follows the operator. */
    private readonly following: Cursor | undefined,
  ) {
    super(reader, cursor);
  }

  private get place(): OperatorPlace {
    const { places } = this.reader;
    const first = outerSpan(this.children[0] as Expression);
    return (this.#place ??= this.following
      ? places.operator(this.token, first, clang.extent(this.following).begin)
      : places.postfixOperator(this.token, first));
  }

  get operatorSpan(): Span | undefined {
    return this.place.span;
  }

  protected override readMacro(): MacroOrigin | undefined {
    return this.place.macro;
  }

  /** libclang shows the type of a parameter written as an array as that array, and so of arithmetic on it. */
  protected override readType(): Type {
    const type = super.readType();
    if (type.kind !== 'array' || this.token === '[' || this.token.endsWith('*')) return type;
    return (this.children.findLast((child) => child.kind !== 'mention') as Expression).type.kind === 'array'
      ? type
      : decayed(this.reader, type);
  }

  protected override mayBeConstant(): boolean {
    if (this.token === '[') return this.type.isConst && (this.children[1] as Expression).constant !== undefined;
    return super.mayBeConstant();
  }
}

class PrefixNode extends ExpressionNode {
  declare readonly operator: UnaryOperator;

  /** The `*` that the compiler puts before the pointer to an explicit object has no place of its own. */
  protected override readSpan(): Span {
    return this.extent.begin === 0 ? outerSpan(this.children[0] as Expression) : super.readSpan();
  }

  protected override readType(): Type {
    return this.operator === '*' ? super.readType() : decayed(this.reader, super.readType());
  }
}

export function readUnary(reader: Reader, raw: RawNode): Expression {
  const code = clang.unaryOperator(raw);
  const [operand] = raw.kids;
  if (operand && code === EXTENSION) return readExpression(reader, operand);
  const operator = UNARY[code];
  return operand && operator ? unary(reader, raw, operator, operand, code <= LAST_POSTFIX) : readOpaque(reader, raw);
}

export function readBinary(reader: Reader, raw: RawNode): Expression {
  const operator = BINARY[clang.binaryOperator(raw)];
  const [left, right] = raw.kids;
  return left && right && operator ? binary(reader, raw, operator, left, right) : readOpaque(reader, raw);
}

/** Where overloads of an operator are in sight, a template has it as a call. It reads the same either way. */
export function readUnresolvedOperator(reader: Reader, raw: RawNode, operator: string): Expression {
  const [first, , second] = raw.kids as [RawNode, RawNode, RawNode?];
  if (second && BINARY.includes(operator)) return binary(reader, raw, operator, first, second);
  return UNARY.includes(operator) ? unary(reader, raw, operator, first, second !== undefined) : readOpaque(reader, raw);
}

function unary(reader: Reader, raw: RawNode, operator: string, kid: RawNode, isPostfix: boolean): Expression {
  const written = (operator === '!' ? readCondition : readExpression)(reader, kid);
  const [asInt] = withEnumsAsInt(reader, [written]) ?? [];
  const operand = asInt ?? written;
  const node: ExpressionNode = isPostfix
    ? new InfixNode(reader, raw, operator, undefined)
    : new PrefixNode(reader, raw);
  const result = complete(node, { kind: 'unary', operator: operator as UnaryOperator, isPostfix, operand }, [operand]);
  if (operator === '!') return truthValue(reader, result);
  return asInt ? meaning(result, asInt.type) : result;
}

function truthValue(reader: Reader, expression: Expression): Expression {
  const isInt = reader.language === 'c' && expression.type.kind === 'integer';
  return isInt ? meaning(expression, reader.builtInType('bool')) : expression;
}

function binary(reader: Reader, raw: RawNode, operator: string, first: RawNode, second: RawNode): Expression {
  const isLogical = operator === '&&' || operator === '||';
  const read = isLogical ? readCondition : operator === ',' ? readUnconverted : readExpression;
  const isAssignment = operator.endsWith('=') && !COMPARISONS.has(operator);
  const written = [read(reader, first), read(reader, second)] as const;
  // A shift has the type of its left operand alone.
  const balanced = operator === '<<' || operator === '>>' ? written.slice(0, 1) : written;
  const asInt = isAssignment ? undefined : withEnumsAsInt(reader, balanced);
  const [left = written[0], right = written[1]] = asInt ?? [];
  const node = new InfixNode(reader, raw, operator, second);
  if (isAssignment) {
    const fields = {
      kind: 'assignment',
      operator: operator as Assignment['operator'],
      target: left,
      value: right,
    } as const;
    return complete(node, fields, [left, right]);
  }
  const result = complete(node, { kind: 'binary', operator: operator as BinaryOperator, left, right }, [left, right]);
  if (isLogical || COMPARISONS.has(operator)) return truthValue(reader, result);
  if (operator === ',' && reader.language === 'c') return meaning(result, right.type);
  return asInt ? meaning(result, left.type) : result;
}

export function readConditional(reader: Reader, raw: RawNode): Expression {
  const condition = readCondition(reader, raw.kids[0] as RawNode);
  const converted = raw.kids.slice(1).map((kid) => readExpression(reader, kid)) as [Expression, Expression];
  const alike =
    reader.language === 'c'
      ? (unpromotedAlike(converted, reader.intBits) ?? withEnumsAsInt(reader, converted))
      : undefined;
  const [whenTrue, whenFalse] = alike ?? converted;
  const node = new InfixNode(reader, raw, '?', raw.kids[1]);
  const result = complete(node, { kind: 'conditional', condition, whenTrue, whenFalse }, [
    condition,
    whenTrue,
    whenFalse,
  ]);
  return alike ? meaning(result, whenTrue.type) : result;
}

/** C promotes the branches of `?:` even when both have one type, which changes no value. */
function unpromotedAlike(branches: readonly Expression[], intBits: number): [Expression, Expression] | undefined {
  const [first, second] = branches.map(unpromoted) as [Expression, Expression];
  const { type } = first;
  const isPromoted = type.kind === 'bool' || type.kind === 'enum' || (type.kind === 'integer' && type.bits < intBits);
  return isPromoted && type.identity === second.type.identity ? [first, second] : undefined;
}

export function readSubscript(reader: Reader, raw: RawNode): Expression {
  const [first, second] = raw.kids.map((kid) => readUnconverted(reader, kid)) as [Expression, Expression];
  const [base, index] = second.type.kind === 'pointer' && !first.type.isDependent ? [second, first] : [first, second];
  return complete(new InfixNode(reader, raw, '[', raw.kids[1]), { kind: 'subscript', base, index }, [first, second]);
}
