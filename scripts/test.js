// Runs every test/**/*.test.ts, or those whose path holds one of the arguments. Node 20 has no glob for this.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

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

/** Each module keeps its own `import.meta`, by which it finds the files beside it. */
const ownLocation = {
  name: 'own-location',
  setup(bundler) {
    bundler.onLoad({ filter: /\.[jt]s$/ }, ({ path: file }) => ({
      loader: 'ts',
      contents: fs
        .readFileSync(file, 'utf8')
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file).href))
        .replaceAll('import.meta.dirname', JSON.stringify(path.dirname(file))),
    }));
  },
};

// Every test is a process, which would take seconds to load the source module by module.
const outdir = fs.mkdtempSync('.tests-');
try {
  await build({
    entryPoints: files,
    outbase: '.',
    outdir,
    bundle: true,
    splitting: true,
    sourcemap: true,
    sourcesContent: false,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    plugins: [ownLocation],
    logLevel: 'error',
  });
  const options = ['--enable-source-maps', '--test', '--test-reporter=spec'];
  const concurrency = `--test-concurrency=${os.availableParallelism()}`;
  const bundles = files.map((file) => path.join(outdir, file.replace(/ts$/, 'js')));
  process.exitCode =
    spawnSync(process.execPath, [...options, concurrency, ...bundles], { stdio: 'inherit' }).status ?? 1;
} finally {
  fs.rmSync(outdir, { recursive: true });
}
