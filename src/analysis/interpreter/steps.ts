/** What each step of a block, and each edge out of it, does to the state. */
import type { Expression } from '../../model/expressions.js';
import type { Case, Switch } from '../../model/statements.js';
import { memoize } from '../../model/memoize.js';
import { referenced } from '../ast/operands.js';
import { isExpression } from '../ast/tree.js';
import type { Interval } from '../ast/types.js';
import { convertedRange } from '../domains/arithmetic.js';
import { assumeAsserted } from './asserted.js';
import { declare, initializeMember } from './declare.js';
import { domainOf } from '../domains/scalars.js';
import { evaluate } from './evaluate.js';
import type { Frame } from './frame.js';
import type { Edge, Step } from '../graph/graph.js';
import { runHiddenInit } from './hidden-init.js';
import { sizeTerm } from './library-values.js';
import { logicalTerm } from './logical.js';
import { between, complement, intersection, lowest, NON_ZERO, ONE, type Range, ZERO } from '../domains/range.js';
import { assume, refine } from '../domains/refine.js';
import { entryOf, type State } from '../domains/state.js';
import type { Term } from '../domains/terms.js';
import { revised, truthOf, type Value, valueIn } from '../domains/value.js';

/** Gives false if control cannot get past the step. */
export function runStep(frame: Frame, step: Step): boolean {
  const { state } = frame;
  switch (step.kind) {
    case 'outcome': {
      const term = logicalTerm(frame, step.of);
      const range = step.holds ? ONE : ZERO;
      // Set outright: the way here has shown it, even where the operands' ranges have merged and cannot.
      if (term.kind === 'temporary') state.forget(term);
      state.learn(entryOf(term, valueIn(range)));
      break;
    }
    case 'arm': {
      const term = frame.terms.temporary(step.of, domainOf(step.of.type));
      state.forget(term);
      if (term.domain.kind === 'opaque') term.isIndirect = true;
      else state.store(entryOf(term, armValue(frame, step, term)));
      break;
    }
    case 'asserted':
      return assumeAsserted(frame, step.assertion);
    case 'variable':
      declare(frame, step);
      break;
    case 'memberInitializer':
      initializeMember(frame, step);
      break;
    case 'catch':
      if (step.variable) state.forget(frame.terms.variable(step.variable));
      break;
    case 'return':
      frame.returns.set(step, state.fork());
      break;
    case 'hiddenInit':
      runHiddenInit(frame, step.tokens);
      break;
    case 'asm':
      frame.disturb();
      for (const output of step.outputs) frame.overwrite(frame.termOf(output));
      break;
    default:
      return !isExpression(step) || evaluate(frame, step);
  }
  return true;
}

function armValue(frame: Frame, { value: arm, isCondition }: Step & { kind: 'arm' }, result: Term): Value {
  if (arm.kind === 'throw') return result.initial;
  const value = frame.valueOf(arm);
  if (!isCondition) return value;
  const { domain } = result;
  const range = intersection(convertedRange(value.range, domainOf(arm.type), domain), NON_ZERO);
  return range.length > 0 ? revised(value, { range, untested: undefined }) : domain.unknown;
}

function caseValues({ value, upper }: Case): readonly Interval[] | undefined {
  const [min, max] = [value.constant, (upper ?? value).constant];
  return typeof min === 'bigint' && typeof max === 'bigint' ? between(min, max) : undefined;
}

const valuesNotListedIn = memoize(({ labels }: Switch): Range =>
  complement(labels.flatMap((label) => (label.kind === 'case' ? (caseValues(label) ?? []) : []))),
);

/** It is the condition of `for (i = 0; i < n; ++i)`. */
function countsUpFromZero(condition: Expression): boolean {
  const loop = condition.parent;
  if (loop?.kind !== 'for' || loop.step?.kind !== 'unary' || loop.step.operator !== '++') return false;
  const start = loop.init?.children[0];
  const isOnCounter = condition.kind === 'binary' && referenced(condition.left) === referenced(loop.step.operand);
  return isOnCounter && start?.kind === 'assignment' && start.value.constant === 0n;
}

/** Such a loop ends with `i` at `n` and not beyond, which code after a search relies on. */
function stopAtLimit(state: State, { operands }: Term): void {
  const [counter, limit] = operands as [Term, Term];
  if (lowest(state.valueOf(limit).range) >= 0n)
    refine(state, state.scope.terms.comparison('==', counter, limit), ONE, true);
}

/** The state at the far end of an edge, or nothing if it cannot be taken. */
export function stateAlong(frame: Frame, { branch, isRemote }: Edge): State | undefined {
  if (isRemote) return undefined;
  const state = frame.state.fork();
  if (!branch) return state;
  state.branch = branch;
  if (branch.kind === 'test') {
    const term = frame.termOf(branch.condition);
    // The loop's own test for an empty range is no sign that the programmer doubts an earlier one.
    if (branch.condition.parent?.kind === 'rangeFor')
      return truthOf(state.valueOf(sizeTerm(frame, term))) ? undefined : state;
    if (!assume(state, term, branch.holds)) return undefined;
    if (!branch.holds && countsUpFromZero(branch.condition) && term.kind === '<') stopAtLimit(state, term);
    return state;
  }
  if (branch.kind === 'exception') return state;
  const { statement, label } = branch;
  const range = label?.kind === 'case' ? caseValues(label) : valuesNotListedIn(statement);
  return !range || refine(state, frame.termOf(statement.condition), range) ? state : undefined;
}
