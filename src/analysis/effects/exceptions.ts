/** Which exceptions are shown to be able to leave each function. */
import type { Note } from '../../model/finding.js';
import { type CallGraph, type Vertex, overCallGraph } from '../linking/call-graph.js';
import type { CallStep, HandlerFacts, ThrowStep } from '../summaries/effects.js';
import type { FunctionSummary } from '../summaries/summary.js';
import { type Propagated, propagate } from '../linking/propagation.js';
import { type CallChain, notesAlong, through } from '../linking/call-chains.js';

export type Escape = CallChain<ThrowStep>;

/**
 * The handlers that catch and rethrow an exception on its way out of a function from within the `try` block `guard`.
 * Nothing, if one of them keeps it.
 */
export function routeOut(
  fn: FunctionSummary,
  thrown: ThrowStep,
  guard: number | undefined,
): HandlerFacts[] | undefined {
  const passed: HandlerFacts[] = [];
  for (let index = guard; index !== undefined;) {
    const block = fn.effects?.tries?.[index];
    const handler = block?.handlers.find((each) => catches(each, thrown));
    // The outermost `throw;` has the fewest handlers left to pass.
    const rethrow = handler?.rethrows?.find(({ guard }) => guard === block?.guard) ?? handler?.rethrows?.[0];
    if (handler && (!rethrow || passed.includes(handler))) return undefined;
    if (handler) passed.push(handler);
    index = (rethrow ?? block)?.guard;
  }
  return passed;
}

/** Nothing is known of what a stray `throw;` throws, so any handler may be the right one. */
function catches({ catches }: HandlerFacts, { caughtBy }: ThrowStep): boolean {
  return catches === undefined || caughtBy.length === 0 || caughtBy.includes(catches);
}

/** A function's exceptions are told apart by their type, and by what its arguments must be. */
function keyOf({ isAllocation, caughtBy }: ThrowStep, premise = ''): string {
  return `${premise} ${isAllocation ? 'new' : caughtBy[0]}`;
}

function isDenied(key: string, { denies = [], isConstant }: CallStep): boolean {
  return isConstant ?? denies.some((premise) => key.startsWith(`${premise} `));
}

export class Exceptions {
  private readonly escapes: Propagated<ThrowStep>;

  constructor(readonly graph: CallGraph) {
    this.escapes = propagate<ThrowStep>(graph, {
      originate: (step, fn) => {
        if (step.kind !== 'throw' || !routeOut(fn, step, step.guard)) return undefined;
        return [keyOf(step, step.premise), step];
      },
      inherit: (key, thrown, call, caller) =>
        isDenied(key, call) || !routeOut(caller, thrown, call.guard) ? undefined : keyOf(thrown, call.premise),
      passesOn: ({ effects }) => !effects?.isNoexcept,
    });
  }

  /**
   * An exception, other than that of a failed `new`, that reaches the function's end. If it is `noexcept`, it ends there.
   * `ignored` names one more class that does not count.
   */
  leaving(vertex: Vertex | undefined, ignored = ''): Escape | undefined {
    const escapes = vertex && this.escapes.get(vertex);
    return escapes && [...escapes.values()].find(({ cause }) => !cause.isAllocation && cause.caughtBy[0] !== ignored);
  }

  /** All that one step of a function can throw, before the function's own handlers have their say. */
  raisedBy(step: CallStep | ThrowStep, fn: FunctionSummary): readonly Escape[] {
    if (step.kind === 'throw') return [{ within: fn, at: step.at, cause: step }];
    const to = this.graph.callee(step, fn);
    if (!to || to.summary.effects?.isNoexcept || !this.graph.isShown({ step, to })) return [];
    return [...(this.escapes.get(to) ?? [])].flatMap(([key, escape]) =>
      isDenied(key, step) ? [] : through(fn, step.at, escape),
    );
  }
}

export const exceptions = overCallGraph('exceptions', 'effects', (graph) => new Exceptions(graph));

/** The calls that lead to the `throw`, and the `throw`. */
export function escapeNotes(escape: Escape): readonly Note[] {
  const { type } = escape.cause;
  return notesAlong(
    escape,
    type
      ? { en: `'${type}' can be thrown here`, ja: `ここで '${type}' が送出される可能性があります` }
      : { en: 'the current exception is thrown again here', ja: 'ここで処理中の例外を再送出しています' },
  );
}
