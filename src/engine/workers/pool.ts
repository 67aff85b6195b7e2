/** Checks units in child processes, so that a crash, a hang or runaway memory costs one unit. */
import { fork, type ChildProcess } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { packageRoot } from '../../files/installation.js';
import { ScratchFolder } from '../../files/scratch.js';
import { UserError } from '../../model/errors.js';
import type { UnitError } from '../../model/run.js';
import { decodeResult } from '../encoding.js';
import { crashed, failedUnit, killed, outOfMemory, timedOut, workerUnreachable } from '../failures.js';
import type { Claim, Executor, Job, Setup, UnitResult } from '../job.js';
import { POLL_MILLISECONDS, residentMegabytes } from './memory.js';
import { DEFAULT_UNIT_MEGABYTES, workerFlags } from './node-flags.js';
import type { HeaderMessage, Reply, Request } from './protocol.js';

export interface Limits {
  /** The number of cores by default. */
  readonly jobs?: number;
  /** Seconds for one unit. */
  readonly unitTimeout?: number;
  /** Megabytes for one unit. */
  readonly unitMemory?: number;
}

export const DEFAULT_LIMITS = { unitTimeout: 120, unitMemory: DEFAULT_UNIT_MEGABYTES };

const LONGEST_TIMER = 2 ** 31 - 1;

interface Worker {
  readonly child: ChildProcess;
  setup?: Setup;
}

export class WorkerPool implements Executor {
  readonly capacity: number;
  private readonly unitTimeout: number;
  private readonly unitMemory: number;
  private readonly workers = new Set<Worker>();
  private readonly idle: Worker[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private isClosed = false;
  /** The workers' temporary folder. It is the pool's to remove, since a killed worker cannot. */
  private scratch: ScratchFolder | undefined;

  constructor(limits: Limits = {}) {
    const limit = (name: keyof Limits, byDefault: number): number => {
      const value = limits[name] ?? byDefault;
      if (value > 0) return value;
      throw new UserError({ en: `'${name}' must be a positive number`, ja: `'${name}' には正の数を指定してください` });
    };
    this.capacity = Math.ceil(limit('jobs', os.availableParallelism()));
    this.unitTimeout = limit('unitTimeout', DEFAULT_LIMITS.unitTimeout);
    this.unitMemory = Math.ceil(limit('unitMemory', DEFAULT_LIMITS.unitMemory));
    process.once('exit', this.close);
  }

  /** Starts workers ahead of their first unit, so that they load while the caller plans. */
  warm(count: number): void {
    while (this.workers.size < Math.min(count, this.capacity)) this.idle.push(this.start());
  }

  async check(setup: Setup, job: Job, claim: Claim): Promise<UnitResult> {
    if (this.busy < this.capacity) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      if (this.isClosed) throw new Error('the worker pool is closed');
      const worker = this.idle.pop() ?? this.start();
      const reply = await this.ask(worker, { kind: 'check', setup, job }, claim);
      if (!('kind' in reply) || reply.kind === 'unusable' || reply.wantsToRetire) this.stop(worker);
      else this.idle.push(worker);
      if (!('kind' in reply)) return failedUnit(setup.project, job.command, reply);
      if (reply.kind === 'unusable') throw new UserError(reply.cause);
      return decodeResult(reply.result);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  readonly close = (): void => {
    this.isClosed = true;
    process.off('exit', this.close);
    for (const worker of this.workers) this.stop(worker);
    this.scratch?.remove();
  };

  private start(): Worker {
    const scratch = (this.scratch ??= new ScratchFolder()).path;
    const child = fork(path.join(packageRoot, 'dist', 'worker.js'), {
      execArgv: workerFlags(this.unitMemory),
      // A worker uses no network, and loading extra certificates can double Node's start-up.
      env: { ...process.env, TMPDIR: scratch, TEMP: scratch, NODE_EXTRA_CA_CERTS: undefined },
      serialization: 'advanced',
      stdio: 'pipe',
    });
    child.stdout?.resume();
    if (process.env.ESCR_DEBUG) child.stderr?.pipe(process.stderr);
    else child.stderr?.resume();
    const worker = { child };
    this.workers.add(worker);
    child.on('error', () => this.stop(worker)).on('exit', () => this.stop(worker));
    return worker;
  }

  private stop(worker: Worker): void {
    worker.child.kill('SIGKILL');
    this.workers.delete(worker);
    if (this.idle.includes(worker)) this.idle.splice(this.idle.indexOf(worker), 1);
  }

  private ask(worker: Worker, request: Request, claim: Claim): Promise<Reply | UnitError> {
    const { child } = worker;
    const { unitTimeout, unitMemory } = this;
    return new Promise((resolve) => {
      const settle = (answer: Reply | UnitError): void => {
        clearTimeout(timer);
        clearInterval(poll);
        child.off('message', onMessage).off('close', onClose).off('error', onError);
        resolve(answer);
      };
      const send = (message: Request | HeaderMessage): unknown => child.connected && child.send(message);
      const onMessage = (message: Reply | HeaderMessage): void => {
        if (message.kind === 'headers') void claim(message.keys).then((keys) => send({ kind: 'headers', keys }));
        else settle(message);
      };
      const onClose = (code: number | null, signal: string | null): void =>
        settle(signal === 'SIGKILL' || signal === 'SIGTERM' ? killed(signal) : crashed(signal ?? `exit code ${code}`));
      const onError = ({ message }: Error): void => settle(workerUnreachable(message));
      const timer = setTimeout(() => settle(timedOut(unitTimeout)), Math.min(unitTimeout * 1000, LONGEST_TIMER));
      const poll = setInterval(() => {
        void residentMegabytes(child.pid ?? 0).then((used) => used > unitMemory && settle(outOfMemory(unitMemory)));
      }, POLL_MILLISECONDS);
      child.on('message', onMessage).on('close', onClose).on('error', onError);
      send(worker.setup === request.setup ? { ...request, setup: undefined } : request);
      worker.setup = request.setup;
    });
  }
}
