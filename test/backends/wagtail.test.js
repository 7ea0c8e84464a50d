import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query, restSource } from '../../dist/browser/data.js';
import { describeBackend, runCommand, useServer } from '../conformance/backend.js';
import { usePageOn } from '../conformance/in-browser.js';
import { testReading } from '../conformance/reading.js';
import { eventually, formEntries } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { events } from '../servers/dataset.js';
import { LTS, start } from '../servers/wagtail/server.js';

const API_V2 = {
  dialect: 'wagtail',
  events: '/api/v2/pages/?type=wagtailcore.Event&fields=state,seats,starts,featured,city',
  names: { status: 'state' },
  cannot: ['any of'],
  // Stock Wagtail filters by equality alone, and takes a hostname for its site.
  lacks: ['a number range', 'an open range', 'a date range', 'contains', 'site'],
};

const ADMIN_API = {
  ...API_V2,
  events: '/admin/api/main/pages/?child_of=2',
  names: { status: 'meta.seo_title', featured: 'meta.show_in_menus', starts: 'meta.first_published_at' },
  lacks: [...API_V2.lacks, 'a relation'],
};

describe('Wagtail’s LTS', () => {
  const server = useServer(() => start(LTS));
  describe('reading API v2', () => testReading(describeBackend(server, API_V2)));
  describe('reading the admin API', () => testReading(describeBackend(server, ADMIN_API)));
});

describe('Wagtail’s API v2', () => {
  const server = useServer(start);
  const open = usePageOn(server);
  const pages = () => query(restSource({ url: `${server.origin}/api/v2/pages/`, dialect: 'wagtail' }));
  const titles = async (found) => (await found.toArray()).map(({ title }) => title);

  testReading(describeBackend(server, API_V2));

  it('lists, counts and searches', async () => {
    assert.deepEqual(
      (await titles(pages())).slice(1),
      events.map(({ title }) => title),
    );
    assert.equal(await pages().count(), 251);
    assert.equal((await titles(pages().search('botany'))).length, 36);
  });

  it('sorts by a field under meta, both ways', async () => {
    const byDate = events.toSorted((a, b) => a.starts.localeCompare(b.starts)).map(({ title }) => title);
    const children = pages().filter({ child_of: (await pages().first()).id });
    assert.deepEqual(await titles(children.orderBy('meta.first_published_at').slice(35, 70)), byDate.slice(35, 70));
    assert.deepEqual(await titles(children.orderBy('-meta.first_published_at')), byDate.reverse());
  });

  it('shows a saved page of the site that the filter names, and picks another', async () => {
    const [home, elsewhere] = await pages().filter({ site: 'other.test' }).toArray();
    const page = await open(`<form><pipit-chooser name="page" value="${elsewhere.id}" src="/api/v2/pages/"
      dialect="wagtail" filter='{"site": "other.test"}'></pipit-chooser></form>`);
    const chooser = chooserAt(page);
    await eventually(chooser.titles, ['Elsewhere']);
    await chooser.open();
    await eventually(chooser.rows, ['Other home', 'Elsewhere']);
    await chooser.clickRow('Other home');
    assert.deepEqual(await formEntries(page), [['page', String(home.id)]]);
  });

  it('is named by `pipit-admin check`', async () => {
    const { status, output } = await runCommand('check', `${server.origin}/api/v2/pages/`);
    assert.match(output, /^Dialect: wagtail\./);
    assert.equal(status, 0, output);
  });
});
