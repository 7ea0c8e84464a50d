import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useServer } from '../conformance/backend.js';
import { usePageOn } from '../conformance/in-browser.js';
import { click, eventually, texts } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { LTS, start } from '../servers/wagtail/server.js';

const APIS = {
  'API v2': {
    src: '/api/v2/pages/',
    site: 'site=campus.test',
    news: ['Botany prize'],
    first: /^Welcome.*,Choose Welcome/,
  },
  'admin API': {
    src: '/admin/api/main/pages/',
    version: LTS,
    news: ['Botany prize', 'Unfinished'],
    first: /^Top level$/,
  },
};

for (const [name, { src, version, site = '', news, first }] of Object.entries(APIS)) {
  describe(`A tree over Wagtail’s ${name}`, () => {
    const server = useServer(() => start(version));
    const open = usePageOn(server);

    async function idOf(title) {
      const { items } = await (await fetch(`${server.origin}/api/v2/pages/?site=campus.test&title=${title}`)).json();
      return items[0].id;
    }

    async function opened(attributes, url = src) {
      const page = await open(
        `<pipit-chooser src="${url}" dialect="wagtail" tree="parent" ${attributes}></pipit-chooser>`,
      );
      const chooser = chooserAt(page);
      await chooser.open();
      return { page, chooser, crumbs: () => texts(page, chooser.part('crumb')) };
    }

    it('starts at the top, and pages', async () => {
      const { page, chooser } = await opened('');
      await eventually(() => texts(page, 'pipit-chooser >>> nav button'), first);
      if (version) await click(page, chooser.part('descend'));
      await click(page, chooser.part('page'), '13');
      await eventually(async () => (await chooser.rows()).length, 10);
    });

    it('reopens at the pick’s parent, and searches and descends within its root', async () => {
      const { page, chooser, crumbs } = await opened(
        `root="${await idOf('Campus')}" value="${await idOf('Winners')}"`,
        `${src}?${site}`,
      );
      await eventually(crumbs, ['Campus', 'News', 'Botany prize']);
      await click(page, chooser.part('crumb'), 'News');
      await eventually(chooser.rows, news);
      // The default site has 36 pages with this word.
      await chooser.search('botany');
      await eventually(chooser.rows, ['Botany prize Campus › News']);
      await click(page, chooser.part('descend'));
      await chooser.clickRow('Winners');
      assert.equal(await chooser.isOpen(), false);
    });

    it('does not show a saved page from outside its root', async () => {
      const { page, chooser } = await opened(
        `root="${await idOf('News')}" value="${await idOf('Campus')}"`,
        `${src}?${site}`,
      );
      await eventually(chooser.rows, news);
      await eventually(async () => (await texts(page, chooser.part('field')))[0], /^\d+ Unavailable/);
    });
  });
}
