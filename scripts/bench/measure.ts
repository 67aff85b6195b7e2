/** Times commands and watches their memory. Linux only, since it reads /proc. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';

export interface Sample {
  readonly seconds: number;
  /** Peaks in megabytes: of the processes that were started, and of the largest of their children. */
  readonly ownMemory: number;
  readonly childMemory: number;
}

export interface Task {
  readonly cwd: string;
  /** Run `jobs` at a time. */
  readonly commands: readonly (readonly string[])[];
  readonly jobs?: number;
  readonly env?: Readonly<Record<string, string>>;
  /** The highest exit code that is no failure. */
  readonly allowed?: number;
  /** Not timed. */
  before?(): void;
}

function readProc(pid: number | string, file: string): string {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

const peakOf = (pid: number | string): number =>
  Number(/^VmHWM:\s*(\d+)/m.exec(readProc(pid, 'status'))?.[1] ?? 0) / 1024;

export async function sample({ cwd, commands, jobs = 1, env, allowed = 0, before }: Task): Promise<Sample> {
  before?.();
  const running = new Set<number>();
  let [ownMemory, childMemory] = [0, 0];
  const watch = setInterval(() => {
    for (const pid of running) {
      ownMemory = Math.max(ownMemory, peakOf(pid));
      childMemory = Math.max(
        childMemory,
        ...readProc(pid, `task/${pid}/children`).split(' ').filter(Boolean).map(peakOf),
      );
    }
  }, 40);
  const queue = commands.values();
  const lane = async (): Promise<void> => {
    for (const [program = '', ...args] of queue) {
      const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: 'ignore' });
      running.add(child.pid ?? 0);
      const [code] = (await once(child, 'exit')) as [number | null];
      running.delete(child.pid ?? 0);
      if (code === null || code > allowed) throw new Error(`exit ${code} in ${cwd}: ${program} ${args.join(' ')}`);
    }
  };
  const start = performance.now();
  await Promise.all(Array.from({ length: jobs }, lane)).finally(() => clearInterval(watch));
  return { seconds: (performance.now() - start) / 1000, ownMemory, childMemory };
}

/** A task that takes longer than this is run once: its noise is small beside its time. */
const LONG_SECONDS = 45;

/** The median time and the peak memory of each task. They take turns, so that drift in the machine hits all alike. */
export async function compare<Name extends string>(
  tasks: Record<Name, Task>,
  runs: number,
): Promise<Record<Name, Sample>> {
  const samples = new Map((Object.keys(tasks) as Name[]).map((name) => [name, [] as Sample[]]));
  for (let run = 0; run < runs; run++) {
    for (const [name, taken] of samples)
      if ((taken[0]?.seconds ?? 0) < LONG_SECONDS) taken.push(await sample(tasks[name]));
  }
  const summary = (taken: Sample[]): Sample => ({
    seconds: taken.map(({ seconds }) => seconds).sort((a, b) => a - b)[taken.length >> 1] ?? NaN,
    ownMemory: Math.max(...taken.map(({ ownMemory }) => ownMemory)),
    childMemory: Math.max(...taken.map(({ childMemory }) => childMemory)),
  });
  return Object.fromEntries([...samples].map(([name, taken]) => [name, summary(taken)])) as Record<Name, Sample>;
}

/** A Markdown table of times, each against the first row's. */
export function table(title: string, results: Record<string, Sample>): string {
  const [[base, { seconds: unit }]] = Object.entries(results) as [[string, Sample]];
  const megabytes = (value: number): string => (value > 0 ? `${value.toFixed(0)} MB` : '');
  const rows = Object.entries(results).map(([name, { seconds, ownMemory, childMemory }]) =>
    [
      name,
      `${seconds.toPrecision(3)} s`,
      (seconds / unit).toPrecision(3),
      megabytes(ownMemory),
      megabytes(childMemory),
    ].join(' | '),
  );
  return [`${title} | Time | Against ${base} | Peak memory | Of a worker`, '---|--:|--:|--:|--:', ...rows]
    .map((row) => `| ${row} |\n`)
    .join('');
}
