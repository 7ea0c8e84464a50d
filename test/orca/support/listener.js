/** A user of Orca in Chromium: real keys go in through the display, and speech comes out. */
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { chromiumOptions, launchChromium } from '../../../scripts/browser.js';
import { eventually } from '../../integration/support/browser-pages.js';
import { startDesktop } from './desktop.js';

const RETRY = 1000;

export async function startListener() {
  const desktop = await startDesktop();
  const { args } = await chromiumOptions();
  const browser = await launchChromium({
    headless: false,
    env: desktop.env,
    defaultViewport: null,
    // With no toolbar and no notice, there is nothing but the page to speak of.
    ignoreDefaultArgs: ['--enable-automation', 'about:blank'],
    args: [
      ...args,
      '--force-renderer-accessibility',
      '--test-type',
      '--window-size=1280,900',
      '--app=data:text/html,<title>Pipit</title>',
    ],
  });
  const [page] = await browser.pages();
  page.on('dialog', (dialog) => dialog.accept());
  desktop.xdotool('search', '--sync', '--onlyvisible', '--name', 'Pipit', 'windowfocus', '--sync');

  let [sceneStart, stepStart, visits] = [0, 0, 0];
  const since = (start) => desktop.speech().slice(start).join(' ').replace(/\s+/g, ' ');

  /** Does something, and waits until Orca has said all that is expected of it. */
  async function after(action, ...expected) {
    stepStart = desktop.speech().length;
    await action();
    for (const pattern of expected) await eventually(() => since(stepStart), pattern);
    if (process.env.PIPIT_TRANSCRIPT) console.log(`    ${since(stepStart)}`);
  }

  return {
    page,
    after,
    async visit(url) {
      await page.goto(url, { waitUntil: 'networkidle0' });
      // Orca has caught up with the new page once it follows the focus there. It may be too busy to at first.
      const mark = `Mark ${++visits}`;
      const showMark = (text) => {
        const button = Object.assign(document.createElement('button'), { textContent: text });
        document.body.appendChild(button).focus();
      };
      await eventually(async () => {
        if (since(sceneStart).includes(`${mark} push button`)) return true;
        await page.evaluate(showMark, mark);
        await pause(RETRY);
      });
      await after(() => page.focus('#start'), /Start push button/);
      sceneStart = desktop.speech().length;
    },
    press: (key, ...expected) => after(() => desktop.xdotool('key', key), ...expected),
    type: (text, ...expected) => after(() => desktop.xdotool('type', '--delay', '60', '--', text), ...expected),
    heardOnce: (words) => assert.equal(since(sceneStart).split(words).length - 1, 1, since(sceneStart)),
    async close() {
      await browser.close();
      await desktop.close();
    },
  };
}
