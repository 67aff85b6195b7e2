/** A child process that checks units. It is a process and no thread because libclang can kill it. */
import { sourceLanguage } from '../../build/file-kinds.js';
import { UserError } from '../../model/errors.js';
import { describeBug } from '../active-rules.js';
import { encodeResult } from '../encoding.js';
import { failedUnit, internalFailure } from '../failures.js';
import type { Setup, UnitResult } from '../job.js';
import { UnitChecker } from '../unit-checker.js';
import type { Reply, Request } from './protocol.js';

/** Native memory is seldom given back, so a worker that has grown past this is replaced. */
const RETIRING_BYTES = 500 * 2 ** 20;
/** Bounds the memory of `sent`. Forgetting only costs sending an item again. */
const MOST_ITEMS_REMEMBERED = 100_000;

const checker = new UnitChecker();
const sent = new Map<string, Set<string>>();
let setup: Setup;

/** Leaves out what the parent has already had from this worker: most of what a unit finds is in shared headers. */
function withoutSent(result: UnitResult): UnitResult {
  const entries = Object.entries(result.items).map(([channel, texts]) => {
    const known = sent.get(channel) ?? new Set();
    const fresh = texts.filter((text) => !known.has(text));
    sent.set(
      channel,
      known.size > MOST_ITEMS_REMEMBERED ? new Set(texts) : fresh.reduce((all, text) => all.add(text), known),
    );
    return [channel, fresh] as const;
  });
  return { ...result, items: Object.fromEntries(entries) };
}

async function answer({ setup: next, command, prefix }: Request): Promise<Reply> {
  if (next) {
    setup = next;
    sent.clear();
  }
  let result: UnitResult;
  try {
    result = await checker.check(setup, command, prefix);
  } catch (error) {
    if (error instanceof UserError) return { kind: 'unusable', cause: error.text };
    result = failedUnit(setup.project, command, internalFailure(describeBug(error)));
  }
  const wantsToRetire = checker.isTainted || process.memoryUsage.rss() > RETIRING_BYTES;
  return {
    kind: 'result',
    result: encodeResult(sourceLanguage(command.file) ? withoutSent(result) : result),
    wantsToRetire,
  };
}

process.on(
  'message',
  (request: Request) => void answer(request).then((reply) => process.connected && process.send?.(reply)),
);
process.on('disconnect', () => process.exit());
