/** Packs what the interpreter knows of calls for the linker: a function's postcondition, and a caller's queries. */
import type { FunctionDecl, VariableDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import { idOf } from '../ast/ids.js';
import { HUGE, isSubset, type Range } from '../domains/range.js';
import { domainOf } from '../domains/scalars.js';
import { ANY_RESULT, type CallFacts } from '../domains/call-facts.js';
import type { Fact, Term } from '../domains/terms.js';
import { mayPrecede, visibleDefinition } from '../graph/control.js';
import { routineOf } from '../graph/graph.js';
import { postconditionOf, valuesOf } from '../interpreter/values.js';
import {
  type CallResult,
  type PackedFact,
  type PackedPostcondition,
  type PackedRange,
  pathInCallee,
  type Query,
  type ValuePath,
} from '../summaries/postcondition.js';

const RESULT: ValuePath = 'result';

function packRange(range: Range): PackedRange {
  return range.map(({ min, max }) => `${min <= -HUGE ? '' : min}..${max >= HUGE ? '' : max}`).join();
}

export function unpackRange(packed: PackedRange): Range {
  return packed.split(',').map((interval) => {
    const [min, max] = interval.split('..');
    return { min: min ? BigInt(min) : -HUGE, max: max ? BigInt(max) : HUGE };
  });
}

function withoutPointerCasts(term: Term): Term {
  const [operand] = term.operands;
  const isCast = term.kind === 'convert' && term.domain.kind === 'pointer' && operand?.domain.kind === 'pointer';
  return isCast ? withoutPointerCasts(operand) : term;
}

/** The parameters of `fn` go by their positions. */
function pathOf(whole: Term, fn?: FunctionDecl): ValuePath | undefined {
  const { kind, declaration, operands } = withoutPointerCasts(whole);
  if (kind === 'this') return kind;
  if (declaration?.kind === 'variable') {
    const position = fn?.parameters.indexOf(declaration) ?? -1;
    return position >= 0 ? String(position) : `${declaration.duration === 'automatic' ? '~' : '#'}${idOf(declaration)}`;
  }
  const base = (kind === 'field' || kind === 'pointee') && operands[0] ? pathOf(operands[0], fn) : undefined;
  return base && base + (declaration ? `.${declaration.name}` : '*');
}

function callResultOf({ label, operands: [given] }: Term, fn?: FunctionDecl): CallResult | undefined {
  const [callee, parameter] = String(label).split(' ') as [string, string];
  if (!given) return [callee];
  const passed = withoutPointerCasts(given);
  const object = passed.kind === 'address' ? passed.operands[0] : undefined;
  const argument = pathOf(object ?? passed, fn);
  return argument === undefined ? undefined : [callee, object ? `${parameter}*` : parameter, argument];
}

function packedTerm(term: Term, fn: FunctionDecl): PackedFact['term'] | undefined {
  return term.kind === 'returned' ? callResultOf(term, fn) : pathOf(term, fn);
}

/** Other units call it without seeing its body, and the linker cannot put another in its place. */
export function isExported(fn: FunctionDecl): boolean {
  return !!fn.body && !fn.isInline && !fn.isTemplated && fn.linkage === 'external' && !!visibleDefinition(fn);
}

/** Nothing if it says nothing. */
export function packedPostcondition(fn: FunctionDecl): PackedPostcondition | undefined {
  const found = isExported(fn) && !fn.isInstantiated ? postconditionOf(fn) : undefined;
  if (!found) return undefined;
  const packed = (facts: readonly Fact[]): PackedFact[] =>
    facts.flatMap(({ term: original, range }) => {
      const term = packedTerm(original, fn);
      return term ? { term, range: packRange(range) } : [];
    });
  const always = packed(found.always);
  const { result } = found;
  if (result && !isSubset(domainOf(fn.result).limits, result.range))
    always.push({ term: RESULT, range: packRange(result.range) });
  const classes = found.outcomes.map(({ result, facts }) => ({ result: packRange(result), facts: packed(facts) }));
  const outcomes = classes.some(({ facts }) => facts.length > 0) ? classes : [];
  const tested = found.tested.map((term) => packedTerm(term, fn)).filter((term) => term !== undefined);
  return always.length + outcomes.length + tested.length > 0 ? { always, outcomes, tested } : undefined;
}

function factsAbout(term: Term, callFacts: CallFacts): Pick<Query, 'subject' | 'facts'> | undefined {
  const { label } = term;
  if (term.implied && typeof label === 'object' && label.kind === 'call' && label.target && !label.isVirtual)
    return { subject: RESULT, facts: [{ term: [idOf(label.target), RESULT, RESULT], range: packRange(ANY_RESULT) }] };
  const subject = pathOf(term);
  if (!subject) return undefined;
  const facts = callFacts.flatMap(({ term: returned, range, guard, overwritten }) => {
    const isCurrent = !guard && !overwritten.some((written) => term.withParts.includes(written));
    const call = isCurrent ? callResultOf(returned) : undefined;
    return call && pathInCallee(subject, call) ? { term: call, range: packRange(range) } : [];
  });
  return { subject, facts };
}

/** Asks whether calls into other units have shown the expression to be in the range. Nothing if none of them could. */
export function queryOf(expression: Expression, wanted: Range): Query | undefined {
  const result = valuesOf(routineOf(expression))?.results.get(expression);
  if (!result) return undefined;
  for (const term of [result.term, result.original]) {
    const asked = term && factsAbout(term, result.callFacts);
    if (asked?.facts.length) return { ...asked, wanted: packRange(wanted), file: expression.span.file.name };
  }
  return undefined;
}

/** Asks whether a call into another unit has tested the parameter on some path to its use. */
export function testQueryOf(parameter: VariableDecl, use: Expression): Query | undefined {
  const subject = `~${idOf(parameter)}`;
  const facts = [...(valuesOf(routineOf(use))?.handedOver ?? [])].flatMap(([call, results]) => {
    const given = results.map((term) => callResultOf(term)).filter((each): each is CallResult => each?.[2] === subject);
    const isEarlier = given.length > 0 && call.span.start <= use.span.start && mayPrecede(call, use);
    return isEarlier ? given.map((term) => ({ term, range: packRange(ANY_RESULT) })) : [];
  });
  return facts.length > 0 ? { subject, facts, file: use.span.file.name } : undefined;
}
