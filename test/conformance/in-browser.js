import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { htmlPage, serve } from '../../scripts/serve.js';
import { click, eventually, fill, texts, useBrowser } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { chooseFile, picture, PNG } from '../support/files.js';

/**
 * Gives a function that opens markup on one origin with a real server's API, as a site that embeds Pipit would. The
 * page's `writes` are the methods of those that reached the server.
 */
export function usePageOn(server, dialectFile) {
  const openPage = useBrowser();
  let pages, front, markup, language, writes;
  const ownDialect = `<script type="importmap">{"imports": {"pipit-admin/data": "/pipit/data.js"}}</script>
    <script type="module" src="/${dialectFile}"></script>`;
  const head = `${dialectFile ? ownDialect : ''}<script type="module" src="/pipit/pipit.js"></script>`;
  before(async () => {
    const handle = ({ pathname }) => (pathname === '/page' ? htmlPage(markup, { head, lang: language }) : undefined);
    pages = await serve({ folders: { '/pipit/': 'dist/browser', '/examples/': 'examples' }, handle });
    front = createServer((incoming, outgoing) => {
      const origin = /^\/(page(\?|$)|pipit\/|examples\/|favicon)/.test(incoming.url) ? pages.origin : server.origin;
      if (!/^(GET|OPTIONS)$/.test(incoming.method)) writes.push(incoming.method);
      const headers = { ...incoming.headers, ...server.headers };
      const relay = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
      incoming.pipe(
        request(origin + incoming.url, { method: incoming.method, headers }, relay).on('error', () =>
          outgoing.destroy(),
        ),
      );
    });
    await once(front.listen(0, '127.0.0.1'), 'listening');
  });
  after(() => {
    front.close().closeAllConnections();
    pages.close();
  });
  return async (html, { lang, timeZone } = {}) => {
    [markup, language, writes] = [html, lang, []];
    const page = Object.assign(await openPage(), { writes });
    if (timeZone) await page.emulateTimezone(timeZone);
    await page.goto(`http://127.0.0.1:${front.address().port}/page`);
    return page;
  };
}

export const attribute = (value) => `'${JSON.stringify(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;')}'`;

/** `form` is the backend that saves, if `backend` only reads. */
export function testInBrowser(backend, form = backend) {
  describe('in a browser', () => {
    const open = usePageOn(backend.server, backend.dialectFile);

    it('picks a city of the linked country, and saves the form', async (test) => {
      const { link = { param: 'country', FR: 'FR', DE: 'DE' }, dialect, cities: src } = backend;
      const { nameOf, file = picture, fileBytes = PNG } = form;
      const { events, cities } = await backend.server.stored();
      const uploads = !form.cannot('upload');
      const attributes = { src, dialect, 'linked-fields': { [link.param]: '#country' } };
      const fields = [
        { name: 'title' },
        { name: nameOf('city'), type: 'chooser', multiple: form.cityIsList, attributes },
        ...(uploads ? [{ name: nameOf('photo'), type: 'file' }] : []),
      ];
      const page = await open(`
        <select id="country"><option value="${link.FR}">France<option value="${link.DE}">Germany</select>
        <pipit-form src="${form.eventsPath}" dialect="${form.dialect}" item-id="${events[0].id}"
          source-options=${attribute(form.options ?? {})} fields=${attribute(fields)}></pipit-form>`);
      const city = chooserAt(page, 'pipit-form >>> pipit-chooser');
      await eventually(city.titles, ['Lyon']);
      await page.select('#country', String(link.DE));
      await eventually(city.titles, []);
      await city.open();
      await eventually(async () => (await city.rows()).sort(), ['Berlin', 'Bonn', 'Kiel', 'Köln']);
      await city.search('Bonn');
      await city.clickRow('Bonn');
      if (form.cityIsList) await click(page, city.part('confirm'));
      await fill(page, 'pipit-form >>> [name=title]', 'Edited & saved');
      if (uploads) await chooseFile(test, page, 'pipit-form >>> [type=file]', file());
      await click(page, 'pipit-form >>> [part=save]');
      await eventually(async () => (await texts(page, 'pipit-form >>> form')).join(), /Saved\.$/);

      const bonn = cities.find(({ name }) => name === 'Bonn');
      const expected = { ...events[0], title: 'Edited & saved', city: bonn.id, photo: uploads ? fileBytes : null };
      assert.deepEqual((await backend.events())[0], expected);
    });
  });
}
