/** Lambda expressions. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression, Lambda } from '../../model/expressions.js';
import type { Capture, Node } from '../../model/node.js';
import type { RawNode } from '../native/children.js';
import { CursorKind } from '../native/kinds.js';
import { clang } from '../native/library.js';
import { implementationOf } from './declaration.js';
import { ExpressionNode } from './expression.js';
import { readOpaque } from './expressions.js';
import { CodeNode, complete } from './node.js';
import type { Reader } from './reader.js';

export function readLambda(reader: Reader, raw: RawNode): Expression {
  const node = new ExpressionNode(reader, raw);
  const closure = clang.typeDeclaration(clang.type(raw));
  const operator = clang
    .kidsOf(closure)
    .find(({ kind }) => kind === CursorKind.Method || kind === CursorKind.FunctionTemplate);
  if (!operator) return readOpaque(reader, raw);

  const children: Node[] = [];
  const captures: Capture[] = [];
  const names: RawNode[] = [];
  clang.eachChild(raw, (kid) => void (kid.kind === CursorKind.VariableRef && names.push(kid as RawNode)));
  for (const name of names) {
    const variable = reader.entity(clang.referenced(name)) as VariableDecl;
    const location = clang.location(name);
    const byReference = reader.places.tokenBefore(location)?.text === '&';
    const capture = complete(new CodeNode(reader, name), { kind: 'capture', variable, byReference });
    captures.push(capture);
    children.push(capture);
    if (implementationOf(variable).anchor === location) children.push(variable);
  }

  const [, first, second] = reader.places.words(node.anchor, 3);
  const captureDefault = (first === '=' || first === '&') && (second === ',' || second === ']') ? first : undefined;
  const capturesByReference: Lambda['capturesByReference'] = (variable) =>
    captures.find((capture) => capture.variable === variable)?.byReference ?? captureDefault === '&';
  const body = reader.declaration(operator) as FunctionDecl;
  return complete(node, { kind: 'lambda', captureDefault, captures, function: body, capturesByReference }, [
    ...children,
    body,
  ]);
}
