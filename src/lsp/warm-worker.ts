import type { Claim, Executor, Job, Setup, UnitResult } from '../engine/job.js';
import { WorkerPool, type Limits } from '../engine/workers/pool.js';

/** Starting afresh costs a fraction of this, so a quick check is let finish. */
const PATIENCE_MILLISECONDS = 2000;

/** The check was given up for a newer one. */
export class Abandoned extends Error {}

/** The worker that answers to typing. It gets one unit at a time, so no precompiled headers gather in its folder. */
export class WarmWorker implements Executor {
  readonly capacity = 1;
  private pool: WorkerPool | undefined;
  private checks = 0;
  private deadline: NodeJS.Timeout | undefined;

  constructor(private readonly limits: Limits) {
    this.open();
  }

  async check(setup: Setup, job: Job, claim: Claim): Promise<UnitResult> {
    const { pool } = this;
    if (!pool) throw new Abandoned();
    this.checks++;
    const [outcome] = await Promise.allSettled([pool.check(setup, job, claim)]);
    this.checks--;
    clearTimeout(this.deadline);
    this.deadline = undefined;
    if (pool !== this.pool) throw new Abandoned();
    if (outcome.status === 'rejected') throw outcome.reason;
    // It may have retired or crashed.
    pool.warm(1);
    return outcome.value;
  }

  /** The user has typed on: a check that takes long, or hangs Clang, must not hold up the next. */
  hurry(): void {
    if (this.checks > 0) this.deadline ??= setTimeout(() => this.open(), PATIENCE_MILLISECONDS);
  }

  close(): void {
    clearTimeout(this.deadline);
    this.pool?.close();
    this.pool = undefined;
  }

  private open(): void {
    this.close();
    this.pool = new WorkerPool({ ...this.limits, jobs: 1 });
    this.pool.warm(1);
  }
}
