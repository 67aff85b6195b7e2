// The machine's own Chromium or Chrome, for the tests and pictures of the HTML report. Nothing is downloaded.
import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const folders = (process.env.PATH ?? '').split(path.delimiter);

export const chromiumPath = [
  process.env.CHROME_PATH,
  ...['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  ),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
].find((file) => file && fs.existsSync(file));

export function launchChromium() {
  if (!chromiumPath) throw new Error('Chromium was not found: install it, or set CHROME_PATH');
  return chromium.launch({ executablePath: chromiumPath });
}
