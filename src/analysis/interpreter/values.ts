/** Questions about values along paths. Each routine is analysed once, when first asked about. */
import type { FunctionDecl } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Node } from '../../model/node.js';
import { memoize } from '../../model/memoize.js';
import { type VisiblePostcondition, postconditionIn } from './postcondition.js';
import { graphOf, MAX_CALL_DEPTH, visibleDefinition } from '../graph/control.js';
import { declareParameters } from './declare.js';
import { independentPart } from '../graph/dependent.js';
import { Frame, type Surroundings } from './frame.js';
import { type Routine, routineOf } from '../graph/graph.js';
import { solve } from './solve.js';
import { State } from '../domains/state.js';
import { Terms } from '../domains/terms.js';
import type { Value } from '../domains/value.js';

/** What the analysis of one routine found. With `isComplete` false it hit the bound on work, and nothing else holds. */
export type Values = Pick<
  Frame,
  'routine' | 'isComplete' | 'results' | 'moves' | 'unsetReads' | 'punnedReads' | 'handedOver'
>;

const frames = new WeakMap<Routine, Frame>();
const postconditionOfFrame = memoize(postconditionIn);
const underWay = new Set<Routine>();

/** The finished analysis of a routine that another one depends on; nothing in a cycle or too far down. */
function dependency(routine: Routine | undefined): Frame | undefined {
  if (!routine || routine.isTemplated || underWay.has(routine)) return undefined;
  const frame = frames.get(routine) ?? (underWay.size < MAX_CALL_DEPTH ? frameOf(routine) : undefined);
  return frame?.isComplete ? frame : undefined;
}

/** What callers can rely on, if the function's body is visible. */
export function postconditionOf(callee: FunctionDecl, from?: Node): VisiblePostcondition | undefined {
  const frame = dependency(callee.role === 'lambda' ? undefined : visibleDefinition(callee, from));
  return frame && postconditionOfFrame(frame);
}

const surroundings: Surroundings = {
  postconditionOf,
  resultOf: (expression) => dependency(routineOf(expression))?.results.get(expression),
};

/** A lambda starts from what was known where it was made. */
function startOf(routine: Routine): State {
  const lambda = routine.parent?.kind === 'lambda' && routine.kind === 'function' ? routine.parent : undefined;
  const made = lambda && dependency(routineOf(lambda))?.closures.get(lambda);
  if (!made) return new State({ terms: new Terms(), firstOwnTerm: 0, work: 0 });
  const { terms } = made.scope;
  const state = made.fork({ terms, firstOwnTerm: terms.count, work: 0 });
  state.disturb();
  return state;
}

function analyse(routine: Routine, around: Surroundings): Frame {
  underWay.add(routine);
  try {
    const graph = routine.isTemplated ? independentPart(graphOf(routine)) : graphOf(routine);
    const frame = new Frame(routine, graph, around, startOf(routine));
    if (routine.kind === 'function') declareParameters(frame, routine);
    solve(frame);
    return frame;
  } finally {
    underWay.delete(routine);
  }
}

function frameOf(routine: Routine): Frame {
  let frame = frames.get(routine);
  if (!frame) frames.set(routine, (frame = analyse(routine, surroundings)));
  return frame;
}

/** In a template as written, only what comes before all dependent code has a value; its lambdas have none. */
export function valuesOf(routine: Routine | undefined): Values | undefined {
  if (!routine || (routine.isTemplated && (routine.kind !== 'function' || routine.role === 'lambda'))) return undefined;
  return frameOf(routine);
}

/** A second opinion on the routine, should the chosen functions turn out never to return. */
export function valuesIfStoppedBy(routine: Routine, stopsAt: (callee: FunctionDecl) => boolean): Values {
  return analyse(routine, { ...surroundings, stopsAt });
}

/** Its value on all paths. Nothing if no path runs it, after dependent code, or past the bound on work. */
export function valueAt(expression: Expression): Value | undefined {
  const values = valuesOf(routineOf(expression));
  return values?.isComplete ? values.results.get(expression)?.value : undefined;
}
