// Times assessing and reporting on a made-up run:  npx tsx scripts/bench/reports.ts [FINDINGS]
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { assess } from '../../src/compliance/assess.js';
import { formatBaseline } from '../../src/compliance/baseline-file.js';
import { updateBaseline } from '../../src/compliance/baseline.js';
import { loadConvention } from '../../src/convention/load.js';
import { formatNames, render } from '../../src/report/formats.js';
import { renderPage } from '../../src/report/html/page.js';
import { large } from '../../test/report/sample.js';
import { launchChromium } from '../chromium.js';
import { bundlePageAssets } from '../page-assets.js';

async function timed<Result>(label: string, work: () => Result | Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await work();
  console.log(`${label.padEnd(28)}${(performance.now() - start).toFixed(0).padStart(7)} ms`);
  return result;
}

const project = large(Number(process.argv[2] ?? 100_000));
const input = { run: project.run(), convention: loadConvention({ cwd: project.root }) };
const assessment = await timed('assess', () => assess(input));
const { entries } = updateBaseline([], assessment, { pruneOnly: false });
project.write({ 'escr-baseline.json': formatBaseline(entries, ['c++']) });
await timed('assess, all in a baseline', () => assess(input));
for (const format of formatNames.filter((name) => name !== 'html')) {
  await timed(format, () => render(format, assessment, { language: 'en' }));
}

const assets = await bundlePageAssets();
const file = project.path('report.html');
fs.writeFileSync(file, await timed('html', () => renderPage(assessment, 'en', assets)));
console.log(`the page is ${(fs.statSync(file).size / 1e6).toFixed(1)} MB`);
const browser = await launchChromium();
const page = await browser.newPage();
const untilPainted = (script: string) =>
  page.evaluate(`${script}; new Promise((done) => requestAnimationFrame(() => setTimeout(done)))`);
const search = (words: string) =>
  untilPainted(`{
    const box = document.getElementById('filter-search');
    box.value = ${JSON.stringify(words)};
    box.dispatchEvent(new Event('input', { bubbles: true }));
  }`);
await timed('open the page', () => page.goto(pathToFileURL(file).href).then(() => untilPainted('')));
await timed('first search', () => search('sample_1'));
await timed('next search', () => search('sample_12'));
await timed('turn the page', () => untilPainted(`document.querySelector('[data-step="1"]').click()`));
await browser.close();
