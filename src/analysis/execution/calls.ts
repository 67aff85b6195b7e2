/** A call runs the callee's summary with its arguments, wherever that is defined, or else takes what it always gives. */
import type { Code, Operation, PlaceIndex } from '../summaries/code.js';
import type { FunctionSummary } from '../summaries/summary.js';
import { converted } from './arithmetic.js';
import { isWorthRunning } from './call-policy.js';
import { evaluate, evaluateAll, runUnseen } from './evaluate.js';
import { run } from './instructions.js';
import { Frame, type Machine, type Postcondition } from './machine.js';
import { load, store, storedAt } from './memory.js';
import { functionAddress, localAddress } from './objects.js';
import { type Scalar, scalarOf, shifted, type Value, withOffset } from './values.js';

/** For one call of the function being analysed, with all that it calls in turn. */
const WORK_PER_CALL = 1500;

export function call(machine: Machine, operation: Extract<Operation, readonly ['call', ...unknown[]]>): Value {
  const [, code, target, at] = operation;
  const pointer = evaluate(machine, target);
  return invoke(machine, pointer, evaluateAll(machine, operation, 4), scalarOf(code), at);
}

/** A virtual call is followed where the object's constructor has been. */
export function dispatch(machine: Machine, operation: Extract<Operation, readonly ['dispatch', ...unknown[]]>): Value {
  const [, code, slot, at] = operation;
  const given = evaluateAll(machine, operation, 4);
  const [self, ...rest] = given;
  const table = self?.kind === 'pointer' ? storedAt(machine.state, self) : undefined;
  const entry = table?.kind === 'pointer' ? table.object?.virtuals?.[slot] : undefined;
  if (!entry || self?.kind !== 'pointer') return runUnseen(machine, scalarOf(code), 'changes', given);
  const adjusted = withOffset(self, shifted(self.offset, BigInt(entry[1])));
  return invoke(machine, functionAddress(machine, entry[0]), [adjusted, ...rest], scalarOf(code), at);
}

function invoke(machine: Machine, pointer: Value, given: readonly Value[], result: Scalar, at: PlaceIndex): Value {
  const { environment, frame, state } = machine;
  const callee = pointer.kind === 'pointer' ? pointer.object?.callee : undefined;
  const values = callee ? [...given, ...callee.captures] : [pointer, ...given];
  const fn = callee && environment.definition(callee.id, frame.file);
  if (!fn || state.isDead) return runUnseen(machine, result, 'changes', values);
  const postcondition = environment.postcondition(fn);
  const isRun = fn.code && isWorthRunning(machine, fn, postcondition, values, at);
  const value =
    fn.code && isRun
      ? enter(machine, fn, fn.code, values, result, at)
      : postcondition
        ? assume(machine, postcondition, result, values)
        : runUnseen(machine, result, 'changes', values);
  // The caller's own execution stands for all that call it in turn.
  if (!frame.caller && !isRun) environment.skipped(fn);
  // What a function of the program returns may say what it has done.
  if (value.kind === 'integer' && value.unknown) value.unknown.source = undefined;
  return value;
}

function assume(
  machine: Machine,
  { returns, result, hasEffects, hasOpenNeeds }: Postcondition,
  type: Scalar,
  values: readonly Value[],
): Value {
  const { state } = machine;
  const value = runUnseen(machine, type, hasEffects ? 'changes' : type.kind === 'pointer' ? 'keeps' : 'reads', values);
  state.followsUnseenCall = false;
  state.isDead ||= !returns;
  state.world.hasOpenNeeds ||= hasOpenNeeds;
  if (result && value.kind !== 'real') state.narrow(value.kind === 'pointer' ? value.validity : value, result);
  return value;
}

function enter(
  machine: Machine,
  fn: FunctionSummary,
  code: Code,
  given: readonly Value[],
  result: Scalar,
  at: PlaceIndex,
): Value {
  const { frame: caller, world, allowance } = machine;
  const trace = machine.trace('called', at, fn.name);
  const values = given.map((value, i) =>
    code.locals[i]?.[0] === 'this' ? value : machine.traced(value, 'passed', at, fn.name),
  );
  const frame = new Frame(fn, code, fn.file, caller, trace && machine.again(trace), at);
  const { activation } = world;
  machine.frame = world.activation = frame;
  machine.allowance = Math.min(allowance, world.work + WORK_PER_CALL);
  machine.beginEpisode('call');
  const value = runBody(machine, values);
  if (machine.isPressed && !caller.caller) machine.environment.skipped(fn);
  machine.episodes.pop();
  frame.hasReturned = true;
  for (const each of given) if (each.kind === 'pointer' && each.object) each.object.lentUnder = machine.state.guesses;
  for (const [index, local] of frame.locals.entries())
    if (local?.object && (index !== code.parameters.length || code.result)) machine.state.discard(local.object);
  [machine.frame, world.activation, machine.allowance] = [caller, activation, allowance];
  return value.kind === result.kind ? machine.traced(value, 'returned', at, fn.name) : world.any(result);
}

/** Runs the machine's frame with the arguments; those that are missing are unknown. Gives the result. */
export function runBody(machine: Machine, values: readonly Value[]): Value {
  const { frame, state, world } = machine;
  const { parameters, result, instructions } = frame.code;
  for (const [index, code] of parameters.entries()) {
    const type = scalarOf(code);
    const value = values[index];
    store(state, localAddress(machine, index), type, value ? converted(state, value, type) : world.any(type));
  }
  for (const extra of values.slice(parameters.length)) state.escape(extra);
  frame.entry = state.fork();
  run(machine, instructions);
  const address = localAddress(machine, parameters.length);
  return result ? load(machine.state, address, scalarOf(result)) : address;
}
