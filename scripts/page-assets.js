// Bundles the HTML report's script and style sheet into the text that goes inside the page.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../web/${name}`, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    target: ['chrome111', 'firefox121', 'safari16.4'],
    logLevel: 'warning',
  });
  return outputFiles[0].text;
}

export async function bundlePageAssets() {
  const [script, style] = await Promise.all([bundle('report.ts'), bundle('report.css')]);
  return { script, style };
}
