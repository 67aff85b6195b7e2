// Makes docs/report.png from the example project:  npm run build && npx tsx scripts/screenshot.ts
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';

const inRepository = (file: string) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const check = spawnSync(process.execPath, [inRepository('bin/escr.js'), 'check', '--format', 'html', '--lang', 'en'], {
  cwd: inRepository('examples/thermostat'),
  encoding: 'utf8',
  stdio: ['ignore', 'pipe', 'inherit'],
  maxBuffer: Infinity,
});
if (check.status === 2 || !check.stdout) throw new Error('the example project could not be checked');

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
await page.setContent(check.stdout);
await page.selectOption('#filter-state', 'violations');
// The picture ends below the first finding.
const finding = await page.locator('.finding').first().boundingBox();
const height = Math.ceil(finding ? finding.y + finding.height + 10 : 800);
await page.screenshot({
  path: inRepository('docs/report.png'),
  fullPage: true,
  clip: { x: 0, y: 0, width: 1200, height },
});
await browser.close();
