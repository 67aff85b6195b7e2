/** What holds after an assertion. One that this build leaves out is read from its tokens. */
import type { ComparisonOperator, Expression } from '../../model/expressions.js';
import type { Token } from '../../model/source.js';
import { indexFrom, textOf } from '../../model/tokens.js';
import { memoize } from '../../model/memoize.js';
import { unconverted } from '../ast/operands.js';
import { isComparison, isLogical } from '../ast/operators.js';
import { findEvaluated, isExpression } from '../ast/tree.js';
import { type Assertion, splitTokens } from '../graph/assertions.js';
import { constantRange, type Domain } from '../domains/scalars.js';
import { evaluate } from './evaluate.js';
import { Frame } from './frame.js';
import type { Graph } from '../graph/graph.js';
import { logicalTerm } from './logical.js';
import { assume } from '../domains/refine.js';
import type { Term } from '../domains/terms.js';
import { markTested } from './uses.js';

const MAX_OPERAND_LENGTH = 60;
/** With the names and the cast that projects have of their own for these, such as `OS_NULL` and `(Task *)0`. */
const ZERO = /^(?:nullptr|false|(?:[A-Z0-9]+_)*(?:NULL|FALSE)(?:_?PTR)?|\(\w+\*+\)0[uU]?)$/;
const ONE = /^(?:true|TRUE)$/;

interface Occurrence {
  readonly start: number;
  readonly expression: Expression;
}

/** The routine's short expressions by their text, which is all that ties a dropped assertion's names to things. */
const expressionsByText = memoize((graph: Graph): ReadonlyMap<string, readonly Occurrence[]> => {
  const texts = new Map<string, Occurrence[]>();
  for (const expression of graph.blocks.flatMap(({ steps }) => steps)) {
    if (!('parentheses' in expression) || expression.kind === 'conversion' || expression.kind === 'this') continue;
    const { span } = expression;
    if (span.end - span.start > MAX_OPERAND_LENGTH) continue;
    const text = textOf(span).replace(/\s+|\bthis->/g, '');
    const occurrences = texts.get(text) ?? [];
    texts.set(text, occurrences);
    // Everything that one macro makes has its text, and the whole comes last.
    if (occurrences.at(-1)?.start === span.start) occurrences.pop();
    occurrences.push({ start: span.start, expression });
  }
  for (const occurrences of texts.values()) occurrences.sort((a, b) => a.start - b.start);
  return texts;
});

function withoutParentheses(tokens: readonly Token[]): readonly Token[] {
  const isWrapped = tokens[0]?.text === '(' && splitTokens(tokens.slice(0, -1), () => true).length === 1;
  return isWrapped ? withoutParentheses(tokens.slice(1, -1)) : tokens;
}

function spelling(tokens: readonly Token[]): string {
  return withoutParentheses(tokens)
    .map(({ text }) => text)
    .join('')
    .replace(/\bthis->/g, '');
}

function numberIn(text: string): number | undefined {
  const digits = /^0x/i.test(text) ? text.replace(/[ul]+$/i, '') : text.replace(/[ulf]+$/i, '');
  if (ZERO.test(text) || ONE.test(text)) return Number(ONE.test(text));
  const number = /^-?\.?\d/.test(text) ? Number(digits.replaceAll("'", '')) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** The term of the nearest expression with this text, were it evaluated here. */
function termSpelled(frame: Frame, text: string, offset: number): Term | undefined {
  const occurrences = expressionsByText(frame.graph).get(text) ?? [];
  const expression = (occurrences[indexFrom(occurrences, offset)] ?? occurrences.at(-1))?.expression;
  if (!expression || findEvaluated(expression, (node) => isLogical(node) || node.kind === 'conditional'))
    return undefined;
  const trial = new Frame(frame.routine, frame.graph, frame.surroundings, frame.state.fork());
  const run = (node: Expression): void => {
    if (node.kind !== 'query') for (const child of node.children) if (isExpression(child)) run(child);
    evaluate(trial, node);
  };
  run(expression);
  return trial.termOf(expression);
}

export function numberTerm(frame: Frame, text: string, domain: Domain | undefined): Term | undefined {
  const number = numberIn(text);
  if (number === undefined || !domain) return undefined;
  if (domain.kind === 'floating') return frame.terms.constant(domain, constantRange(number));
  return Number.isInteger(number) ? frame.terms.number(domain, BigInt(number)) : undefined;
}

function assumeTokens(frame: Frame, written: readonly Token[]): boolean {
  const tokens = withoutParentheses(written);
  const [first] = tokens;
  if (!first || splitTokens(tokens, (text) => text === '||' || text === '?').length > 1) return true;
  const conjuncts = splitTokens(tokens, (text) => text === '&&');
  if (conjuncts.length > 1) return conjuncts.every((conjunct) => assumeTokens(frame, conjunct));
  const sides = splitTokens(tokens, isComparison);
  const named = (text: string): Term | undefined =>
    numberIn(text) === undefined ? termSpelled(frame, text, first.start) : undefined;
  if (sides.length === 1) {
    const text = spelling(tokens);
    if (numberIn(text) === 0 || /^!"/.test(text)) return false;
    const isNegated = first.text === '!';
    const operand = isNegated ? spelling(tokens.slice(1)) : text;
    const size = operand.endsWith('empty()') ? named(operand.replace(/empty\(\)$/, 'size()')) : undefined;
    const term = size ?? named(operand);
    return !term || assume(frame.state, term, isNegated === (size !== undefined));
  }
  if (sides.length > 2) return true;
  const [leftText, rightText] = sides.map(spelling) as [string, string];
  const [namedLeft, namedRight] = [named(leftText), named(rightText)];
  const left = namedLeft ?? numberTerm(frame, leftText, namedRight?.domain);
  const right = namedRight ?? numberTerm(frame, rightText, namedLeft?.domain);
  if (!left || !right || (left.domain.kind === 'floating') !== (right.domain.kind === 'floating')) return true;
  const operator = tokens[sides[0]?.length ?? 0]?.text as ComparisonOperator;
  return assume(frame.state, frame.terms.comparison(operator, left, right), true);
}

function assumeExpression(frame: Frame, whole: Expression): boolean {
  const pending = [whole];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const condition = unconverted(next);
    if (isLogical(condition) && condition.operator === '&&') pending.push(condition.right, condition.left);
    else {
      const term = isLogical(condition) ? logicalTerm(frame, condition) : frame.results.get(next)?.term;
      if (term && !assume(frame.state, term, true)) return false;
    }
  }
  return true;
}

/** Gives false if the assertion cannot hold. */
export function assumeAsserted(frame: Frame, { condition, tokens }: Assertion): boolean {
  if (condition) return assumeExpression(frame, condition);
  const parameters = frame.routine.kind === 'function' ? frame.routine.parameters : [];
  for (const parameter of parameters) {
    if (tokens.some(({ text }) => text === parameter.name)) markTested(frame.state, frame.terms.variable(parameter));
  }
  return assumeTokens(frame, tokens);
}
