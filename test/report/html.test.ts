import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { chromiumPath, launchChromium } from '../../scripts/chromium.js';
import { bundlePageAssets } from '../../scripts/page-assets.js';
import type { Assessment } from '../../src/compliance/assessment.js';
import type { Language } from '../../src/model/text.js';
import { renderPage } from '../../src/report/html/page.js';
import { BAD, ODD, Project } from '../compliance/project.js';
import { large, sample } from './sample.js';

const assets = await bundlePageAssets();

describe('the HTML report', { skip: !process.env.CI && !chromiumPath && 'Chromium is not installed' }, () => {
  let browser: Browser;
  before(async () => void (browser = await launchChromium()));
  after(() => browser.close());

  /** Fails if the page loads anything, opens a dialog or logs an error. */
  async function visit(assessment: Assessment, language: Language, look: (page: Page) => Promise<void>) {
    const file = path.join(assessment.run.root, 'report.html');
    fs.writeFileSync(file, renderPage(assessment, language, assets));
    const { href } = pathToFileURL(file);
    const page = await browser.newPage({ offline: true });
    const faults: string[] = [];
    page.on('request', (request) => request.url() !== href && faults.push(request.url()));
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => faults.push(dialog.message()));
    await page.goto(href);
    await look(page);
    await page.close();
    assert.deepEqual(faults, []);
  }

  const marked = (page: Page) => page.locator('.finding > .source mark').allTextContents();

  test('shows source as text, highlighted, with notes and the rule', () =>
    visit(sample(), 'en', async (page) => {
      assert.equal(await page.locator('img').count(), 0);
      const first = page.locator('.finding').first();
      assert.match(await first.locator('h3').innerText(), /<\/script><img src=x/);
      assert.equal(await first.locator('.hit .comment').first().textContent(), '  of two lines */');
      assert.match(await first.locator('.note').innerText(), /called from here[^]*void g/);
      await first.locator('summary').press('Enter');
      assert.equal(await first.locator('details[open] p').count(), 1);
      assert.match(await page.locator('#deviations').innerText(), /DEV-1[^]*<\/script>[^]*Expired[^]*Unapproved/);
    }));

  test('gives each rule one status, and leads with what was not checked', () =>
    visit(sample(), 'ja', async (page) => {
      assert.equal(await page.locator('.verdict h2').textContent(), '検査不完全');
      assert.match(await page.locator('#problems').innerText(), /'hal\.h' が見つかりません/);
      const statuses = await page.locator('.compliance tbody .badge').allTextContents();
      assert.equal(statuses.length, 173);
      assert.deepEqual(
        statuses.filter((status) => status !== '不採用'),
        ['検査不完全', '違反'],
      );
    }));

  test('filters, searches and follows the charts', () =>
    visit(sample(), 'en', async (page) => {
      assert.deepEqual(await marked(page), ['bad(1)', 'bad(2)', 'odd(3)']);
      await page.selectOption('#filter-rule', ODD);
      assert.deepEqual(await marked(page), ['odd(3)']);
      await page.click('.bar[data-folder="lib/"]');
      assert.deepEqual(await marked(page), ['bad(4)', 'odd(5)']);
      await page.click('.bar[data-rule="R2"]');
      await page.fill('#filter-search', `=CMD ${BAD}`);
      assert.deepEqual(await marked(page), ['bad(2)']);
      await page.fill('#filter-search', 'nowhere');
      assert.equal(await page.getByRole('status').textContent(), 'No finding matches.');
    }));

  test('draws one page at a time, turns pages by keyboard, and prints more than it draws', () =>
    visit(large(2000).assess(), 'en', async (page) => {
      assert.equal(await page.locator('.finding').count(), 25);
      await page.locator('.finding').last().focus();
      await page.keyboard.press('j');
      assert.equal(await page.getByRole('status').textContent(), '26–50 of 2,000');
      assert.equal(await page.locator(':focus mark').textContent(), 'bad(sample_25)');
      await page.keyboard.press('/');
      await page.keyboard.type('module1/');
      await page.pdf();
      assert.equal(await page.locator('#printed-findings tr').count(), 200);
      assert.match(
        (await page.locator('#printed-findings p').textContent())!,
        /^200 of the report's 2,000 .*module1\//,
      );
    }));

  test('has a page for a project without findings', () =>
    visit(new Project({ 'a.cpp': '' }).assess(), 'en', async (page) => {
      assert.equal(await page.locator('.verdict h2').textContent(), 'Passed');
    }));
});
