import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { htmlPage } from '../../scripts/serve.js';
import { eventually, formEntries, texts, useBrowser, valueOf } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { assertHolds, fillIn } from './support/host-form.js';
import { COUNTRY, FIELDS, pageWith, useHostServer } from './support/host-server.js';

const host = useHostServer(useBrowser());
const CHOOSER = `<pipit-chooser name="city" src="/api/cities/" linked-fields='{"country":"#country"}'></pipit-chooser>`;
const defined = (page) =>
  page.evaluate(() =>
    ['context', 'chooser', 'slug', 'panel', 'form', 'listing'].filter((name) => customElements.get(`pipit-${name}`)),
  );

describe('the one-tag script', () => {
  it('may be loaded twice, from two places', async () => {
    const head =
      '<script type="module" src="/second-copy/index.js"></script><script type="module" src="/second-copy/pipit.js"></script>';
    const body = `<pipit-context><script type="application/json">{"user": {"superuser": true}}</script>
      <pipit-panel superuser><form>${FIELDS.standalone()}</form></pipit-panel>
      <pipit-listing src="/api/cities/"></pipit-listing></pipit-context>`;
    const page = await host.open({ '/': () => pageWith(body, { head }) });
    await fillIn(page, 'Lyon', 'Open day');
    await assertHolds(page, { city: '2', title: 'Lyon', slug: 'open-day' });
    await eventually(() => texts(page, 'pipit-listing >>> [part=row]'), ['Paris', 'Lyon', 'Nantes', 'Berlin', 'Bonn']);
  });

  it('has a denied panel hold a field whose code comes after its own', async () => {
    const body = '<form><pipit-panel superuser denied="readonly"></pipit-panel></form>';
    const page = await host.open({ '/': () => pageWith(body) });
    await eventually(() => defined(page), ['panel']);
    await page.$eval('pipit-panel', (panel) => (panel.innerHTML = '<pipit-slug name="slug" value="old"></pipit-slug>'));
    await eventually(() => defined(page), ['slug', 'panel']);
    await page.$eval('pipit-slug', (slug) => (slug.value = 'new'));
    assert.deepEqual(await formEntries(page), [['slug', 'old']]);
  });

  it('loads an element only when its tag is added', async () => {
    const page = await host.open({ '/': () => pageWith('<form></form>') });
    assert.deepEqual(await defined(page), []);
    await page.$eval('form', (form, html) => (form.innerHTML = html), `<div>${FIELDS.standalone()}</div>`);
    await fillIn(page, 'Lyon', 'Open day');
    assert.deepEqual(await defined(page), ['chooser', 'slug']);
  });

  it('asks again for code that failed to load, when the connection returns', async (test) => {
    const head = `<script>addEventListener('unhandledrejection', (event) => event.preventDefault())</script>`;
    let refused = false;
    const refuse = ({ pathname }) => {
      if (!pathname.endsWith('/panel.js')) return;
      refused = true;
      return new Response(null, { status: 503 });
    };
    const page = await host.open({ '/': () => pageWith('<pipit-panel></pipit-panel>', { head }), '*': refuse });
    if (/\d+/.exec(await page.browser().version())[0] < 156)
      return test.skip('Older ones may remember a failed import.');
    await eventually(() => refused, true);
    await page.waitForNetworkIdle();
    assert.deepEqual(await defined(page), []);
    delete host.routes['*'];
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await eventually(() => defined(page), ['panel']);
  });

  const defineCard = (html) =>
    customElements.define(
      'trip-card',
      class extends HTMLElement {
        connectedCallback() {
          // Like a Lit element, it draws only after it has been connected.
          const root = this.attachShadow({ mode: 'open' });
          queueMicrotask(() => (root.innerHTML = html));
        }
      },
    );

  for (const when of ['before', 'after']) {
    it(`finds tags in the shadow root of a component that is defined ${when} it is added, and links across it`, async () => {
      const page = await host.open({ '/': () => pageWith(`${COUNTRY}<main></main>`) });
      const steps = [
        () => page.evaluate(defineCard, CHOOSER),
        () => page.$eval('main', (main) => (main.innerHTML = '<trip-card></trip-card>')),
      ];
      for (const step of when === 'before' ? steps : steps.reverse()) await step();
      await page.select('#country', 'DE');
      const city = chooserAt(page, 'trip-card >>> pipit-chooser');
      await city.open();
      await eventually(city.rows, ['Berlin', 'Bonn']);
      await city.clickRow('Bonn');
      assert.equal(await valueOf(page, 'trip-card >>> pipit-chooser'), '5');
    });
  }

  it('shows a wrapped chooser with its title before any other file has come', async () => {
    const body = '<pipit-chooser src="/api/cities/"><select><option value="2">Lyon</option></select></pipit-chooser>';
    const never = ({ pathname }) => (/^\/pipit\/.+\//.test(pathname) ? new Promise(() => {}) : undefined);
    const page = await host.open({ '/': () => pageWith(body), '*': never });
    await eventually(() => texts(page, 'pipit-chooser >>> [part=title]'), ['Lyon']);
  });

  it('has the modal’s code by the time of a click, which then asks for the rows alone', async () => {
    const page = await host.open({ '/': () => pageWith(COUNTRY + CHOOSER) });
    await page.waitForNetworkIdle();
    assert.equal(host.api.requests.length, 0);
    const asked = [];
    page.on('request', (request) => asked.push(new URL(request.url()).pathname));
    await chooserAt(page).open();
    await eventually(chooserAt(page).rows, ['Paris', 'Lyon', 'Nantes']);
    assert.deepEqual(asked, ['/api/cities/']);
  });

  for (const [how, scripts] of [
    [
      'before it',
      '<script type="module" src="/pipit/data.js"></script><script type="module" src="/pipit/pipit.js"></script>',
    ],
    ['after it', '<script type="module" src="/pipit/pipit.js"></script>'],
    ['when it has a query string', '<script type="module" src="/pipit/pipit.js?v=3"></script>'],
  ]) {
    it(`shares its dialects and classes with entry points that load ${how}`, async () => {
      const body = '<pipit-chooser src="/api/cities/" dialect="own" value="2"></pipit-chooser>';
      const page = await host.open({ '/': () => htmlPage(body, { head: scripts }) });
      await eventually(() => defined(page), ['chooser']);
      const shared = await page.evaluate(async () => {
        const [{ defineDialect, SourceError }, { PipitChooser }] = await Promise.all(
          ['/pipit/data.js', '/pipit/chooser.js'].map((url) => import(url)),
        );
        const chooser = document.querySelector('pipit-chooser');
        defineDialect('own', {});
        await chooser.updateComplete;
        const error = await chooser.data.source.get(99).catch((cause) => cause);
        return [chooser instanceof PipitChooser, error instanceof SourceError];
      });
      assert.deepEqual(shared, [true, true]);
      await eventually(() => texts(page, 'pipit-chooser >>> [part=title]'), ['Lyon']);
    });
  }

  it('waits for a click where the user saves data, and then fetches code and rows side by side', async () => {
    const head = `<script>Object.defineProperty(navigator, 'connection', { value: { saveData: true } })</script>`;
    const page = await host.open({ '/': () => pageWith(COUNTRY + CHOOSER, { head }) });
    const city = chooserAt(page);
    await eventually(async () => !!(await page.$(city.part('open'))));
    await page.waitForNetworkIdle();
    assert.equal(host.api.requests.length, 0);

    // Nothing is answered until the list and the modal's code have both been asked for.
    const code = [];
    let release;
    const released = new Promise((resolve) => (release = resolve));
    host.routes = { '*': ({ pathname }) => (pathname.endsWith('.js') && code.push(pathname), released) };
    host.api.intercept = () => released;
    await page.click(city.part('open'));
    await eventually(() => [host.api.requests.length, code.some((path) => path.endsWith('/modal.js'))], [1, true]);
    await page.evaluate(() => {
      window.releasedAt = performance.now();
    });
    release();

    await eventually(city.rows, ['Paris', 'Lyon', 'Nantes']);
    await page.waitForNetworkIdle();
    assert.deepEqual(
      host.api.requests.map(({ params }) => params.country),
      ['FR'],
    );
    const secondRound = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ startTime }) => startTime > window.releasedAt)
        .map(({ name }) => name),
    );
    assert.deepEqual(secondRound, []);
  });
});
