// Bundles src/ into dist/. With --types, also writes the library's type declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { bundlePageAssets } from './page-assets.js';
import './registry.js';

fs.rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    worker: 'src/engine/workers/worker.ts',
    manual: 'src/convention/manual-entries.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  define: { PAGE_ASSETS: JSON.stringify(await bundlePageAssets()) },
  logLevel: 'warning',
});

// One file with its libraries inside, so that `escr explain` starts fast.
await build({
  entryPoints: ['src/cli/quick-explain.ts'],
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['./manual-entries.js'],
  logLevel: 'warning',
});

// `escr explain` reads the rules' words from here, and so starts without loading their code.
const { manualEntries } = await import('../dist/manual.js');
fs.writeFileSync('dist/manual.json', JSON.stringify(manualEntries()));

if (process.argv.includes('--types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--declaration', '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
