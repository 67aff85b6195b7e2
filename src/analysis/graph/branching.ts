/** What one node says about where control can go from it. */
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import type { Token } from '../../model/source.js';
import type { RangeFor, Switch } from '../../model/statements.js';
import { closingToken, nextToken, previousToken, tokenBefore, tokensIn } from '../../model/tokens.js';
import { storageOf } from '../expressions/indexing.js';
import { libraryClassName } from '../library/table.js';
import { unconverted } from '../ast/operands.js';
import { firstToken, spanFrom } from '../text/spelling.js';
import { isExpression } from '../ast/tree.js';
import { isScalar } from '../ast/types.js';
import { splitTokens } from './assertions.js';

/** The operands of GNU `a ?: b`, which only its tokens tell from the other expressions that libclang does not describe. */
export function elvisOperands(node: Node): readonly [Expression, Expression] | undefined {
  if (node.kind !== 'otherExpression' || node.children.length !== 2) return undefined;
  const [first, second] = node.children as [Node, Node];
  if (!isExpression(first) || !isExpression(second) || !isScalar(first.type)) return undefined;
  const written = unconverted(second);
  const { span, macro } = written.parentheses ?? written;
  const followsOperator = [span, macro?.spelling].some((place) => {
    const colon = place && tokenBefore(place.file, place.start);
    return colon?.text === ':' && previousToken(colon)?.text === '?';
  });
  return followsOperator ? [first, second] : undefined;
}

export function mayThrow(node: Node): boolean {
  if (node.kind === 'call') return !node.target?.isNoexcept;
  if (node.kind === 'construct') return node.target ? !node.target.isNoexcept : node.type.isDependent;
  return node.kind === 'new' || (node.kind === 'cast' && node.style === 'dynamic' && node.toReference);
}

export function isExhaustive({ condition, labels }: Switch): boolean {
  const { type } = unconverted(condition);
  if (type.kind !== 'enum' || labels.length === 0) return false;
  const listed = new Set(labels.map((label) => (label.kind === 'case' ? label.value.constant : undefined)));
  return type.declaration.enumerators.every(({ value }) => listed.has(value));
}

export function isNeverEmpty({ range }: RangeFor): boolean {
  const storage = storageOf(range.type);
  if (storage) return storage.length !== 0;
  const isList = libraryClassName(range.type) === 'initializer_list';
  return isList && range.kind !== 'name' && range.kind !== 'member' && range.kind !== 'call';
}

/** The tokens of an init that the tree lacks, since libclang hides it. In a macro, those of its use are added. */
export function hiddenInitOf(statement: Switch | RangeFor): readonly Token[] | undefined {
  const keyword = statement.init ? undefined : firstToken(statement);
  const open = keyword && nextToken(keyword);
  const close = open?.text === '(' ? closingToken(open) : undefined;
  if (!open || !close) return undefined;
  const [init = [], rest] = splitTokens(tokensIn(spanFrom(open, close)).slice(1, -1), (text) => text === ';');
  const use = statement.macro?.expansion;
  return rest && (use ? [...init, ...tokensIn(use.span)] : init);
}
