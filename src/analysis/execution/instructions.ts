/** Runs instructions in order. Both ways of a test that is not decided are run, and their states merged where they meet. */
import { between } from '../domains/range.js';
import { type Instruction, type Label, NOWHERE } from '../summaries/code.js';
import { choose, select } from './conditions.js';
import { evaluate } from './evaluate.js';
import { mayThrow } from './exceptions.js';
import { runLoop } from './loops.js';
import type { Machine } from './machine.js';
import { merged } from './merge.js';
import { localAddress } from './objects.js';
import type { State } from './state.js';

export function run(machine: Machine, instructions: readonly Instruction[]): void {
  for (const instruction of instructions) {
    if (instruction[0] === 'label') arrive(machine, instruction[1]);
    else if (instruction[0] === 'reentry') reenter(machine);
    else if (instruction[0] === 'loop') runLoop(machine, instruction[1], instruction[2]);
    else if (instruction[0] === 'try') attempt(machine, instruction[1], instruction[2]);
    else if (!machine.state.isDead) step(machine, instruction);
  }
}

function step(machine: Machine, instruction: Instruction): void {
  switch (instruction[0]) {
    case 'do':
      evaluate(machine, instruction[1]);
      return;
    case 'unless': {
      const [, condition, label, at = NOWHERE, role] = instruction;
      const { guesses } = machine.state;
      const [whenTrue, whenFalse] = choose(machine, condition, at, role === 'choice' || role === 'guard');
      const round = machine.episodes.at(-1);
      if (role === 'loop' && round) round.guesses = whenTrue.guesses;
      if (role === 'guard' && whenFalse.guesses !== guesses)
        whenFalse.guesses = whenFalse.guesses.asIncidentalTo(guesses);
      send(machine, whenFalse, label);
      machine.state = whenTrue;
      return;
    }
    case 'switch': {
      const [, selector, otherwise, ...cases] = instruction;
      const value = evaluate(machine, selector);
      const { guesses } = machine.state;
      machine.world.work += cases.length;
      const outcomes = select(
        machine,
        value,
        cases.map(([min, max]) => between(BigInt(min), BigInt(max))),
      );
      for (const [i, outcome] of outcomes.entries()) {
        const [, , label = otherwise, at = NOWHERE] = cases[i] ?? [];
        if (outcome.guesses !== guesses && !machine.isInLoop) outcome.guesses.choice = machine.trace('selected', at);
        send(machine, outcome, label);
      }
      break;
    }
    case 'throw':
      mayThrow(machine, true);
      break;
    case 'jump':
      send(machine, machine.state, instruction[1]);
  }
  machine.state = machine.state.dead();
}

function attempt(machine: Machine, block: readonly Instruction[], handlers: Label): void {
  machine.attempts.push({ frame: machine.frame, thrown: undefined });
  run(machine, block);
  const thrown = machine.attempts.pop()?.thrown;
  if (thrown) send(machine, thrown, handlers);
}

function send({ frame }: Machine, state: State, label: Label): void {
  if (state.isDead) return;
  const earlier = frame.pending.get(label);
  frame.pending.set(label, earlier ? merged(earlier, state) : state);
}

function arrive(machine: Machine, label: Label): void {
  const { pending } = machine.frame;
  const jumped = pending.get(label);
  if (!jumped) return;
  pending.delete(label);
  machine.state = merged(jumped.fork(), machine.state);
}

/** Forgets all that the function's own code could have changed. Its locals count as shared from now on. */
export function reenter(machine: Machine): void {
  const { frame } = machine;
  if (!frame.entry) return;
  frame.blank ??= withoutLocals(machine, frame.entry.fork());
  const state = (machine.state = frame.blank.fork());
  state.guesses = state.guesses.branch();
  state.clobber();
}

function withoutLocals(machine: Machine, state: State): State {
  for (const index of machine.frame.code.locals.keys()) {
    const pointer = localAddress(machine, index);
    machine.state.escape(pointer);
    if (!pointer.object) continue;
    state.escapeAll(state.holding(pointer.object)?.segments ?? []);
    state.hold(pointer.object, []);
  }
  return state;
}
