/** Turns the cursors of a statement into the model's. */
import type { Expression } from '../../model/expressions.js';
import type { Handler, Node } from '../../model/node.js';
import type { MacroOrigin, Span } from '../../model/source.js';
import type { Block, Statement } from '../../model/statements.js';
import { outerSpan } from '../../model/tokens.js';
import type { RawRange } from '../native/abi.js';
import type { RawNode } from '../native/children.js';
import { CursorKind, isDeclarationKind, isExpressionKind, isStatementKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { readFor, readIf, readRangeFor, readSwitch, readWhile, withoutInitializer } from './control.js';
import { readMember } from './declarations.js';
import { readExpression } from './expressions.js';
import { readCondition, readUnconverted } from './meanings.js';
import { CodeNode, complete } from './node.js';
import { descend, type Reader } from './reader.js';

class ExpressionStatementNode extends CodeNode {
  protected override readSpan(): Span {
    return outerSpan(this.children[0] as Expression);
  }

  protected override readMacro(): MacroOrigin | undefined {
    const expression = this.children[0] as Expression;
    return (expression.parentheses ?? expression).macro;
  }
}

/** libclang's label holds the statement after it. */
class LabelNode extends CodeNode {
  override get extent(): RawRange {
    const begin = this.anchor;
    const value = (this.cursor as RawNode).kids.at(-2);
    return {
      begin,
      end: value ? clang.extent(value).end : begin + (this.reader.places.token(begin)?.text.length ?? 0),
    };
  }
}

const isLabelKind = (kind: number): boolean =>
  kind === CursorKind.Case || kind === CursorKind.Default || kind === CursorKind.Label;

/** `[[likely]]` and `[[fallthrough]]` wrap their statement. */
const isAttributed = ({ kind, kids }: RawNode): boolean =>
  kind === CursorKind.UnexposedStmt && kids.length === 1 && isStatementKind((kids[0] as RawNode).kind);

export function readStatement(reader: Reader, raw: RawNode): Statement {
  descend(reader, raw);
  const statement = dispatch(reader, raw);
  reader.depth--;
  return statement;
}

function dispatch(reader: Reader, raw: RawNode): Statement {
  const { kind, kids } = raw;
  if (isExpressionKind(kind)) {
    const expression = readUnconverted(reader, raw);
    return complete(new ExpressionStatementNode(reader, raw), { kind: 'expressionStatement', expression }, [
      expression,
    ]);
  }
  const node = new CodeNode(reader, raw);
  switch (kind) {
    case CursorKind.Compound:
      return readBlock(node, kids, false);
    case CursorKind.Case:
    case CursorKind.Default:
    case CursorKind.Label:
      return readBlock(node, [raw], true);
    case CursorKind.DeclStmt: {
      const declarations = kids.filter((kid) => isDeclarationKind(kid.kind)).map((kid) => readMember(reader, kid));
      return complete(node, { kind: 'declarationStatement', declarations }, declarations);
    }
    case CursorKind.Null:
      return complete(node, { kind: 'empty', isFallthrough: false });
    case CursorKind.If:
      return readIf(node, kids);
    case CursorKind.Switch:
      return readSwitch(reader, raw);
    case CursorKind.While:
      return readWhile(node, kids);
    case CursorKind.For:
      return readFor(node, kids);
    case CursorKind.RangeFor:
      return readRangeFor(node, kids);
    case CursorKind.Do: {
      const body = readStatement(reader, kids[0] as RawNode);
      const condition = readCondition(reader, kids[1] as RawNode);
      return complete(node, { kind: 'do', body, condition }, [body, condition]);
    }
    case CursorKind.Break:
      return complete(node, { kind: 'break' });
    case CursorKind.Continue:
      return complete(node, { kind: 'continue' });
    case CursorKind.Return:
      return readReturn(node, kids[0]);
    case CursorKind.Goto:
      return complete(node, { kind: 'goto', label: kids[0] && clang.spelling(kids[0]) });
    case CursorKind.IndirectGoto:
      return complete(node, { kind: 'goto', label: undefined }, readParts(reader, kids));
    case CursorKind.Try: {
      const body = readStatement(reader, kids[0] as RawNode) as Block;
      const handlers = kids.slice(1).map((kid) => readHandler(reader, kid));
      return complete(node, { kind: 'try', body, handlers }, [body, ...handlers]);
    }
    case CursorKind.GccAsm:
    case CursorKind.MsAsm:
      return readAsm(node, kids);
    default:
      return readUnexposed(node, raw);
  }
}

function readUnexposed(node: CodeNode, raw: RawNode): Statement {
  const { reader } = node;
  const [first] = raw.kids;
  if (first && isAttributed(raw)) {
    if (first.kind !== CursorKind.Null) return readStatement(reader, first);
    const isFallthrough = reader.places.words(node.anchor, 7).some((word) => word.includes('fallthrough'));
    return complete(node, { kind: 'empty', isFallthrough });
  }
  if (reader.places.token(node.anchor)?.text !== 'co_return') {
    return complete(node, { kind: 'otherStatement' }, readParts(reader, raw.kids));
  }
  return readReturn(node, raw.kids.length > 1 ? first : undefined);
}

function readParts(reader: Reader, kids: readonly RawNode[]): Node[] {
  return kids.flatMap((kid): Node | Node[] => {
    if (isExpressionKind(kid.kind)) return readExpression(reader, kid);
    return isStatementKind(kid.kind) ? readStatement(reader, kid) : [];
  });
}

function readReturn(node: CodeNode, kid: RawNode | undefined): Statement {
  const value = kid && readExpression(node.reader, kid);
  return complete(node, { kind: 'return', value }, [value]);
}

function readBlock(node: CodeNode, kids: readonly RawNode[], isImplicit: boolean): Block {
  const { reader } = node;
  const statements: Statement[] = [];
  for (let kid of kids) {
    while (isLabelKind(kid.kind) || (isAttributed(kid) && isLabelKind((kid.kids[0] as RawNode).kind))) {
      if (isLabelKind(kid.kind)) statements.push(readLabel(reader, kid));
      kid = kid.kids.at(-1) as RawNode;
    }
    statements.push(readStatement(reader, kid));
  }
  return complete(node, { kind: 'block', statements, isImplicit }, statements);
}

function readLabel(reader: Reader, raw: RawNode): Statement {
  const node = new LabelNode(reader, raw);
  if (raw.kind === CursorKind.Label) return complete(node, { kind: 'label', name: clang.spelling(raw) });
  if (raw.kind === CursorKind.Default) return complete(node, { kind: 'default' });
  const [value, upper] = raw.kids.slice(0, -1).map((kid) => readExpression(reader, kid)) as [Expression, Expression?];
  return complete(node, { kind: 'case', value, upper }, [value, upper]);
}

function readHandler(reader: Reader, raw: RawNode): Handler {
  const variable = raw.kids.length > 1 ? withoutInitializer(reader, raw.kids[0] as RawNode) : undefined;
  const body = readStatement(reader, raw.kids.at(-1) as RawNode) as Block;
  return complete(new CodeNode(reader, raw), { kind: 'catch', variable, body }, [variable, body]);
}

/**
 * Outputs come first. Macros may spell their constraints, so they are told by being objects that are not read: Clang
 * converts every input but one that stays in memory, which passes for an output.
 */
function readAsm(node: CodeNode, kids: readonly RawNode[]): Statement {
  const written = kids.filter(({ kind }) => isExpressionKind(kind));
  const operands = written.map((kid) => readExpression(node.reader, kid));
  const firstInput = operands.findIndex((each, i) => written[i]?.kind === CursorKind.UnexposedExpr || !isObject(each));
  const count = firstInput < 0 ? operands.length : firstInput;
  return complete(node, { kind: 'asm', outputs: operands.slice(0, count), inputs: operands.slice(count) }, operands);
}

function isObject(expression: Expression): boolean {
  if (expression.kind === 'name') return expression.declaration?.kind === 'variable';
  return (
    ['member', 'subscript'].includes(expression.kind) || (expression.kind === 'unary' && expression.operator === '*')
  );
}
