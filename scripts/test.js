// Runs every test/**/*.test.ts, or those whose path holds one of the arguments. Node 20 has no glob for this.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const filters = process.argv.slice(2);
const all = fs
  .readdirSync('test', { recursive: true })
  .map((file) => `test/${file.replaceAll(path.sep, '/')}`)
  .filter((file) => file.endsWith('.test.ts'))
  .sort();
// Otherwise a test that was renamed would drop out of .ci/run unnoticed.
const idle = filters.find((filter) => !all.some((file) => file.includes(filter)));
if (idle !== undefined) {
  console.error(`No test's path holds '${idle}'.`);
  process.exit(2);
}
const files = all.filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
const options = [
  '--import',
  'tsx',
  '--test',
  '--test-reporter=spec',
  `--test-concurrency=${os.availableParallelism()}`,
];
process.exitCode = spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' }).status ?? 1;
