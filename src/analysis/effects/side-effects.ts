/** Which calls and expressions are shown to have side effects. */
import type { Expression } from '../../model/expressions.js';
import type { Note } from '../../model/finding.js';
import type { Node } from '../../model/node.js';
import type { Text } from '../../model/text.js';
import { referenced } from '../ast/operands.js';
import { modificationOf } from '../ast/operators.js';
import { enclosingFunction, findEvaluated } from '../ast/tree.js';
import { type CallGraph, overCallGraph } from '../linking/call-graph.js';
import { placeOf } from '../recording/designation.js';
import {
  type AccessStep,
  type Effects,
  type CallStep,
  type EffectStep,
  type Step,
  isAction,
} from '../summaries/effects.js';
import { type AccessPath, baseOf, bind, isIndirect, isPrivate, isRelative } from '../summaries/access-paths.js';
import { type Propagated, propagate } from '../linking/propagation.js';
import { recordExpression } from '../recording/expressions.js';
import { Recorder } from '../recording/recorder.js';
import { packSpan } from '../summaries/packed-locations.js';
import type { FunctionSummary } from '../summaries/summary.js';
import { effectsOf } from '../recording/effects.js';
import { type CallChain, notesAlong, through } from '../linking/call-chains.js';

/** A side effect, or a call that has one if its callee does. */
export type Suspect = AccessStep | EffectStep | CallStep;

type SideEffect = CallChain<AccessStep | EffectStep>;

function isEffect(step: Step): step is AccessStep | EffectStep {
  if (!isAction(step)) return false;
  return step.kind === 'effect' || step.kind === 'write' || (step.kind === 'read' && step.isVolatile === true);
}

function suspectsIn({ steps = [] }: Effects): readonly Suspect[] {
  return steps.filter((step): step is Suspect => isEffect(step) || (isAction(step) && step.kind === 'call'));
}

/** What to record of an expression, so that `SideEffects.firstOf` can tell whether it has a side effect. */
export function suspectsOf(expression: Expression): readonly Suspect[] {
  const suspects = suspectsIn(effectsOf(expression));
  const change = suspects.some(({ kind }) => kind === 'call') && findEvaluated(expression, isOverloadedChange);
  if (!change || change.kind !== 'call' || !change.object) return suspects;
  const place = placeOf(change.object, enclosingFunction(change));
  return [...suspects, { kind: 'write', place, at: packSpan(change.span) }];
}

/** `++`, `--` or an assignment on a named object of a class. It is one whatever its body, which may be out of sight. */
function isOverloadedChange(node: Node): boolean {
  if (node.kind !== 'call' || !node.object || !modificationOf(node)) return false;
  return !node.target?.isConst && referenced(node.object) !== undefined;
}

/** The same for the expression's own operation, without its operands. */
export function ownSuspectsOf(expression: Expression): readonly Suspect[] {
  const recorder = new Recorder({ fn: enclosingFunction(expression), keepsLocals: true });
  recordExpression(recorder, expression);
  return suspectsIn(recorder.finish());
}

const WORLD = 'world';
const CAPTURED = '^';

/** Who notices a change of this place: everyone, those who lend the object, or nobody who is known. */
function reachOf(place: AccessPath): string | undefined {
  if (isRelative(place)) return baseOf(place) + (isIndirect(place) ? '*' : '');
  if (place.startsWith(CAPTURED)) return CAPTURED;
  return place.startsWith('#') || place.startsWith('@') ? WORLD : undefined;
}

/** What a `const` function changes in its own object is a cache or a lock, which its callers are not meant to notice. */
function reachFrom(fn: FunctionSummary, place: AccessPath): string | undefined {
  const reach = reachOf(place);
  return fn.effects?.isConst && reach === 'this' ? undefined : reach;
}

class SideEffects {
  private readonly effects: Propagated<AccessStep | EffectStep>;
  #commands: Propagated<CallStep> | undefined;

  constructor(private readonly graph: CallGraph) {
    this.effects = propagate<AccessStep | EffectStep>(graph, {
      originate: (step, fn) => {
        if (!isEffect(step)) return undefined;
        const isSeenByAll = step.kind === 'effect' || (step.isVolatile && !isPrivate(step.place));
        const reach = isSeenByAll ? WORLD : reachFrom(fn, step.place);
        return reach ? [reach, step] : undefined;
      },
      inherit: (reach, _, call, caller) => {
        if (call.isAside || reach === CAPTURED) return undefined;
        return reach === WORLD ? WORLD : reachFrom(caller, bind(reach, call));
      },
      // A failed assertion is no side effect of the function that makes it.
      passesOn: ({ effects }) => !effects?.isNoReturn,
    });
  }

  /** The first of an expression's suspects that has a side effect. A change to a temporary is none. */
  firstOf(suspects: readonly Suspect[]): SideEffect | undefined {
    for (const step of suspects) {
      if (step.kind !== 'call') return { within: {}, at: step.at, cause: step };
      const to = this.graph.callee(step);
      if (!to || step.isAside || !this.graph.isShown({ step, to })) continue;
      for (const [reach, effect] of this.effects.get(to) ?? []) {
        if (!isRelative(reach) || !bind(reach, step).startsWith('-')) return through({}, step.at, effect);
      }
    }
    return undefined;
  }

  /** The first that reaches code which cannot be seen, and is likely to act. */
  firstLikelyOf(suspects: readonly Suspect[]): CallChain<CallStep> | undefined {
    const commands = (this.#commands ??= propagate<CallStep>(this.graph, {
      originate: (step, fn) => (step.kind === 'call' && this.isUnseenCommand(step, fn) ? [WORLD, step] : undefined),
      inherit: (key, _, call) => (call.isAside ? undefined : key),
      passesOn: ({ effects }) => !effects?.isNoReturn,
    }));
    for (const step of suspects) {
      if (step.kind !== 'call' || step.isAside) continue;
      if (this.isUnseenCommand(step)) return { within: {}, at: step.at, cause: step };
      const to = this.graph.callee(step);
      const chain = to && this.graph.isShown({ step, to }) && commands.get(to)?.get(WORLD);
      if (chain) return through({}, step.at, chain);
    }
    return undefined;
  }

  private isUnseenCommand(step: CallStep, caller?: FunctionSummary): boolean {
    if (!step.isCommand || step.isAside) return false;
    const to = this.graph.callee(step, caller);
    return !to || this.graph.targets(to).length === 0;
  }
}

export const sideEffects = overCallGraph('side-effects', 'effects', (graph) => new SideEffects(graph));

function describe(cause: Suspect): Text {
  if (cause.kind === 'call') {
    return {
      en: 'this function is likely to act, but its body cannot be seen',
      ja: 'この関数は何らかの作用を持つと考えられますが、本体を確認できません',
    };
  }
  if (cause.kind === 'effect') {
    return { en: `'${cause.name}' has a side effect`, ja: `'${cause.name}' には副作用があります` };
  }
  return cause.kind === 'read'
    ? { en: 'a volatile object is read here', ja: 'ここで volatile オブジェクトを読み出しています' }
    : { en: 'an object is changed here', ja: 'ここでオブジェクトを変更しています' };
}

/** The calls that lead to the side effect, and the side effect. */
export function effectNotes(effect: CallChain<Suspect>): readonly Note[] {
  return notesAlong(effect, describe(effect.cause));
}
