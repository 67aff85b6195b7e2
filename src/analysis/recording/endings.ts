/** How statements end, told from their last statement alone, since summaries cannot afford a flow graph. */
import type { Statement } from '../../model/statements.js';
import { isDeclaredToStop } from '../library/failure.js';
import { uncast } from '../ast/operands.js';

function lastOf(statement: Statement): Statement | undefined {
  let last: Statement | undefined = statement;
  while (last?.kind === 'block') last = last.statements.at(-1);
  return last;
}

/** It ends in a call that does not return. */
export function endsFatally(statement: Statement): boolean {
  const last = lastOf(statement);
  const call = last?.kind === 'expressionStatement' ? uncast(last.expression) : undefined;
  return call?.kind === 'call' && call.target !== undefined && isDeclaredToStop(call.target);
}

/** Whether it leaves the function, or jumps elsewhere in it. Nothing if control can go on to the next statement. */
export function endingOf(statement: Statement): 'leave' | 'skip' | undefined {
  const last = lastOf(statement);
  if (last?.kind === 'break' || last?.kind === 'continue' || last?.kind === 'goto') return 'skip';
  const throws = last?.kind === 'expressionStatement' && last.expression.kind === 'throw';
  return last?.kind === 'return' || throws || endsFatally(statement) ? 'leave' : undefined;
}
