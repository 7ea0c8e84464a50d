import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tryClick } from '../support/click-guard.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WAIT = { polling: 50, timeout: 30_000 };

/** Runs in the page: the visible elements that match `css`, in shadow roots too, whose label or text has `text`. */
function installSearch() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((one) => [one, ...(one.shadowRoot ? within(one.shadowRoot) : [])]);
  window.textOf = (element) => element.innerText?.replace(/\s+/g, ' ').trim() ?? '';
  window.shown = (css, text = '') =>
    within(document).filter(
      (one) =>
        one.matches(css) &&
        one.checkVisibility() &&
        (!text || (one.getAttribute('aria-label') ?? window.textOf(one)).includes(text)),
    );
}

/** One browser tab, worked with real clicks and keys. Every step waits for what it needs. */
export class Visitor {
  /** Uncaught errors, logged errors, and requests that leave the test's server. */
  faults = [];

  static async arrive(browser, origin) {
    const visitor = new Visitor();
    const page = (visitor.page = await browser.newPage());
    visitor.origin = origin;
    await page.setViewport({ width: 1280, height: 900 });
    await page.evaluateOnNewDocument(installSearch);
    page.on('pageerror', (error) => visitor.faults.push(error.message));
    page.on('console', (message) => {
      // Vite's own socket complains when its page is kept for the Back button.
      if (message.type() === 'error' && !/^WebSocket .* Back-Forward Cache/.test(message.text()))
        visitor.faults.push(message.text());
    });
    page.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(origin))
        visitor.faults.push(`Fetched ${request.url()}`);
    });
    return visitor;
  }

  async goTo(path) {
    await this.page.goto(this.origin + path);
  }

  async until(description, test, ...values) {
    try {
      return await this.page.waitForFunction(test, WAIT, ...values);
    } catch (cause) {
      throw new Error(`Waited in vain for ${description}. ${this.faults.join('\n')}`, { cause });
    }
  }

  sees(css, text = '') {
    return this.until(`${css} "${text}"`, (css, text) => window.shown(css, text)[0], css, text);
  }

  async seesNo(css, text = '') {
    await this.until(`no ${css} "${text}"`, (css, text) => !window.shown(css, text).length, css, text);
  }

  texts(css) {
    return this.page.evaluate((css) => window.shown(css).map(window.textOf), css);
  }

  async clicks(css, text = '', options = {}) {
    const deadline = Date.now() + WAIT.timeout;
    while (!(await tryClick(await this.sees(css, text), options)))
      if (Date.now() > deadline) throw new Error(`${css} "${text}" keeps moving.`);
  }

  /** Replaces what a field holds. */
  async types(css, text) {
    await this.clicks(css, '', { count: 3 });
    await this.page.keyboard.type(text);
  }

  /** Picks an option of a `<select>`. */
  async selects(css, value) {
    await (await this.sees(css)).select(value);
  }

  /** Waits until nothing on the page is loading. */
  async waitsForData() {
    await this.until('the data', async () => {
      const busy = () =>
        window
          .shown('*')
          .some(
            (one) =>
              one.isUpdatePending ||
              one.ariaBusy === 'true' ||
              (!one.childElementCount && one.textContent === 'Loading…'),
          );
      if (busy()) return false;
      await new Promise(requestAnimationFrame);
      return !busy();
    });
  }

  /** What axe finds wrong, a line for each element. */
  async violations(scope = 'html', options = {}) {
    if (!(await this.page.evaluate(() => !!window.ownAxe)))
      await this.page.evaluate(`${AXE};window.ownAxe = window.axe;0`);
    return this.page.evaluate(
      async (scope, options) => {
        // Colours are measured once they have stopped fading.
        await Promise.allSettled(
          window.shown('*').flatMap((one) => one.getAnimations().map(({ finished }) => finished)),
        );
        const { violations } = await window.ownAxe.run(scope, { ...options, resultTypes: ['violations'] });
        return violations.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.target.flat().join(' > ')}: ${node.failureSummary}`),
        );
      },
      scope,
      options,
    );
  }
}
