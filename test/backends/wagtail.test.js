import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { query, restSource } from '../../dist/browser/data.js';
import { runCommand, useServer } from '../conformance/backend.js';
import { usePageOn } from '../conformance/in-browser.js';
import { eventually, formEntries } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { events } from '../servers/dataset.js';
import { start } from '../servers/wagtail/server.js';

// Pages have none of the events' fields but a title and a date, so the shared suite does not apply.
describe('Wagtail’s API v2', () => {
  const server = useServer(start);
  const open = usePageOn(server);
  const pages = () => query(restSource({ url: `${server.origin}/api/v2/pages/`, dialect: 'wagtail' }));
  const titles = async (found) => (await found.toArray()).map(({ title }) => title);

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
