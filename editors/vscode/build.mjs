// Bundles the extension into dist/, with the schema of escr.yaml and the licences of all that is in the bundle.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

fs.rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  logLevel: 'warning',
});
fs.copyFileSync('../../schema/escr.schema.json', 'dist/escr.schema.json');

const packages = Object.keys(metafile.inputs).flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
const licences = ['../..', ...new Set(packages)].map((folder) => {
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `# ${JSON.parse(read('package.json')).name}\n\n${read(licence)}`;
});
fs.writeFileSync('dist/LICENSES.txt', licences.join('\n\n'));
