/** A child process that checks units. It is a process and no thread because libclang can kill it. */
import { returnFreedMemory } from '../../clang/native/library.js';
import { UserError } from '../../model/errors.js';
import { describeBug } from '../active-rules.js';
import { encodeResult } from '../encoding.js';
import { failedUnit, internalFailure } from '../failures.js';
import type { Setup, UnitResult } from '../job.js';
import { UnitChecker } from '../unit-checker.js';
import type { HeaderMessage, Reply, Request } from './protocol.js';

const TIDYING_BYTES = 350 * 2 ** 20;
/** A worker that cannot shrink below this is replaced, though its successor must warm up again. */
const RETIRING_BYTES = 500 * 2 ** 20;

/** Between units nearly all is garbage, which V8 and the C library would keep long. */
function fitsInMemory(): boolean {
  if (process.memoryUsage.rss() <= TIDYING_BYTES) return true;
  globalThis.gc?.();
  returnFreedMemory();
  return process.memoryUsage.rss() <= RETIRING_BYTES;
}

const checker = new UnitChecker();
let setup: Setup;
/** The claims that await their answers, which come in order. */
const claims: ((left: readonly string[]) => void)[] = [];

function send(message: Reply | HeaderMessage): void {
  if (process.connected) process.send?.(message);
}

function claim(keys: readonly string[]): Promise<readonly string[]> {
  send({ kind: 'headers', keys });
  return new Promise((resolve) => claims.push(resolve));
}

async function answer({ setup: next, job }: Request): Promise<Reply> {
  setup = next ?? setup;
  let result: UnitResult;
  try {
    result = await checker.check(setup, job, claim);
  } catch (error) {
    if (error instanceof UserError) return { kind: 'unusable', cause: error.text };
    result = failedUnit(setup.project, job.command, internalFailure(describeBug(error)));
  }
  const wantsToRetire = checker.isTainted || !fitsInMemory();
  return { kind: 'result', result: encodeResult(result), wantsToRetire };
}

process.on('message', (message: Request | HeaderMessage) => {
  if (message.kind === 'headers') claims.shift()?.(message.keys);
  else void answer(message).then(send);
});
process.on('disconnect', () => process.exit());
