import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { chromiumOptions, launchChromium } from '../../../scripts/browser.js';
import { tryClick } from '../../support/click-guard.js';

/** Long enough for a Wagtail page on a machine that is running other suites too. */
const PATIENCE = 45_000;

/**
 * Gives a function that opens a page with its own cookies and cache. An uncaught error in it fails the test.
 * `without` names a Chromium feature to turn off.
 */
export function useBrowser({ without } = {}) {
  let browser;
  const contexts = [];
  const errors = [];
  before(async () => {
    const { args } = await chromiumOptions();
    if (without) args.push(`--disable-features=${without}`);
    browser = await launchChromium({ args, defaultViewport: { width: 1280, height: 1000 } });
  });
  after(() => browser?.close());
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    assert.deepEqual(errors.splice(0), []);
  });
  return async (url) => {
    const context = await browser.createBrowserContext();
    contexts.push(context);
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('dialog', (dialog) => dialog.accept());
    if (url) await page.goto(url);
    return page;
  };
}

/** Reads until the result equals `expected`, or matches it if it is a pattern. It fails with the last difference. */
export async function eventually(read, expected = true) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      const actual = await read();
      return expected instanceof RegExp ? assert.match(String(actual), expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(40);
    }
  }
}

export const navigateBy = async (page, action) => (await Promise.all([page.waitForNavigation(), action()]))[0];

/** The visible text of each match. `>>>` in a selector reaches into shadow roots. */
export const texts = (page, selector) =>
  page.$$eval(selector, (found) => found.map((one) => one.innerText.replace(/\s+/g, ' ').trim()));

/** The first match, once there is one. Puppeteer's own wait misses changes inside a shadow root. */
export async function found(page, selector) {
  await eventually(async () => !!(await page.$(selector)));
  return page.$(selector);
}

export const valueOf = (page, selector) => page.$eval(selector, (field) => field.value);

/** What the page's form would submit, as pairs. */
export const formEntries = (page, selector = 'form') => page.$eval(selector, (form) => [...new FormData(form)]);

/** Clicks with the mouse once a match is there and usable: the first, or the first whose text starts with `text`. */
export async function click(page, selector, text = '') {
  const usable = (one, start) =>
    one.checkVisibility() && !one.matches(':disabled') && (one.innerText ?? '').trim().startsWith(start);
  await eventually(async () => {
    for (const handle of await page.$$(selector))
      if (await handle.evaluate(usable, text)) {
        assert.ok(await tryClick(handle), `It keeps moving: ${selector} ${text}`);
        return true;
      }
    assert.fail(`Nothing to click: ${selector} ${text}`);
  });
}

/** Replaces a field's text by typing. */
export async function fill(page, selector, text) {
  await click(page, selector);
  await page.keyboard.down('Control');
  await page.keyboard.press('a', { commands: ['SelectAll'] });
  await page.keyboard.up('Control');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

/** Collects the URL of each request that the page makes from now on. */
export function watchRequests(page) {
  const urls = [];
  page.on('request', (request) => urls.push(new URL(request.url())));
  return urls;
}

/** The file that `action` makes the browser save: its text, or with a null `encoding` its bytes. */
export async function download(page, action, encoding = 'utf8') {
  const downloadPath = mkdtempSync(join(tmpdir(), 'pipit-download-'));
  try {
    await page.browserContext().setDownloadBehavior({ policy: 'allow', downloadPath });
    await action();
    const finished = () => readdirSync(downloadPath).find((name) => !/^\.|\.crdownload$/.test(name));
    await eventually(() => !!finished());
    return readFileSync(join(downloadPath, finished()), encoding);
  } finally {
    rmSync(downloadPath, { recursive: true });
  }
}
