import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import { promisify } from 'node:util';

/** How often `residentMegabytes` is worth asking: off Linux it starts a program. */
export const POLL_MILLISECONDS: number = process.platform === 'linux' ? 200 : 2000;

/** The memory of another process; 0 when it cannot be told. A worker inside libclang cannot answer for itself. */
export async function residentMegabytes(pid: number): Promise<number> {
  try {
    return Number((await residentKilobytes(pid))?.replace(/\D/g, '') ?? 0) / 1024;
  } catch {
    return 0;
  }
}

async function residentKilobytes(pid: number): Promise<string | undefined> {
  if (process.platform === 'linux') return /^VmRSS:(.*)/m.exec(await fs.readFile(`/proc/${pid}/status`, 'utf8'))?.[1];
  const run = promisify(execFile);
  if (process.platform !== 'win32') return (await run('/bin/ps', ['-o', 'rss=', '-p', String(pid)])).stdout;
  const tasklist = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\tasklist.exe`;
  return (await run(tasklist, ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh'])).stdout.split('","').at(-1);
}
