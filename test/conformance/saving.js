/** The checked save, in a browser, on a real server. After each save the database is read. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, fill, texts, valueOf } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { chooseFile, picture, PNG } from '../support/files.js';
import { attribute, usePageOn } from './in-browser.js';

export const shows = (page, selector, text) => eventually(async () => (await texts(page, selector)).join(), text);

export const input = (name) => `pipit-form >>> [name="${name}"]`;

export async function saveForm(page, outcome = /Saved\.$/) {
  await click(page, 'pipit-form >>> [part=save]');
  await shows(page, 'pipit-form >>> form', outcome);
}

/** Ticks every row on show, opens the bulk edit, and gives a function that confirms it and waits for the outcome. */
export async function startBulkEdit(page) {
  await eventually(async () => !!(await page.$('pipit-listing >>> .scroller[aria-busy=false] [part=row]')));
  await click(page, 'pipit-listing >>> [part=select-all]');
  await click(page, 'pipit-listing >>> [part=bar] [part=action]');
  return async (outcome) => {
    await click(page, 'pipit-listing >>> [part=confirm]');
    await shows(page, 'pipit-listing >>> .outcome', outcome);
  };
}

/** The server gets the page's next write, and the page gets `reply(body)` in place of its answer. */
const alterNextReply = (page, reply) =>
  page.evaluate(`{
    const real = fetch;
    window.fetch = async (url, init) => {
      const response = await real(url, init);
      if (init.method === 'GET') return response;
      window.fetch = real;
      return (${reply})(await response.json());
    };
  }`);

/**
 * `redirecting` is the path of the events under a controller that redirects after each write. With `session`, the app
 * has `/web/page` and `/web/sign-in`. `more` adds tests of the backend's own, and is given a function that opens markup.
 */
export function testSaving(backend, { redirecting, session }, more) {
  describe('the checked save', () => {
    const open = usePageOn(backend.server);
    const { dialect, nameOf, eventsPath } = backend;
    const colleague = (id, values) => backend.source().update(id, backend.values(values));
    const stored = async (id) => (await backend.events()).find((event) => event.id === id);
    const SPEAKERS = { name: nameOf('speakers'), type: 'multi-choice', options: [1, 2, 3, 4] };

    const openForm = (id, fields, { src = eventsPath, attributes = '' } = {}) =>
      open(
        `<pipit-form src="${src}" dialect="${dialect}" item-id="${id}" fields=${attribute(fields)} ${attributes}></pipit-form>`,
      );

    /** Its rows are events 1 and 2. */
    const openListing = (action, src = eventsPath) =>
      open(`<pipit-listing src="${src}" dialect="${dialect}" columns="title" order="id" per-page="2" selectable
        actions=${attribute([{ id: 'edit', only: 'bulk', ...action }])}></pipit-listing>`);

    it('keeps the other keys of a group in a bulk edit, in three requests a row', async () => {
      const page = await openListing({ fields: [{ name: 'details', fields: [{ name: 'owner' }] }] });
      const confirm = await startBulkEdit(page);
      await colleague(2, { details: { room: 2, floor: 3 } });
      await fill(page, 'pipit-listing >>> [name="details.owner"]', 'Ada');
      const requests = [];
      page.on('request', (request) => /events\/\d/.test(request.url()) && requests.push(request.url()));
      await confirm(/^Edit: 2 done\./);
      assert.deepEqual(
        [(await stored(1)).details, (await stored(2)).details, requests.length],
        [{ room: 1, owner: 'Ada' }, { room: 2, floor: 3, owner: 'Ada' }, 6],
      );
    });

    it('fails the rows of a bulk edit that the server ignores, and those that someone has changed', async () => {
      await (
        await startBulkEdit(await openListing({ set: { id: 999 }, confirm: true }))
      )(/2 failed\..*did not take/);
      const confirm = await startBulkEdit(await openListing({ set: { note: 'Mine' }, confirm: true }));
      await colleague(2, { note: 'Theirs' });
      await confirm(/1 done\. 1 in conflict\..*Note: Someone else has changed this to “Theirs”/);
      assert.deepEqual([(await stored(1)).note, (await stored(2)).note], ['Mine', 'Theirs']);
    });

    it('adds to a many-to-many, removes from it, and replaces it', async () => {
      for (const id of [1, 2]) await colleague(id, { speakers: [id, 3] });
      for (const [mode, person, expected] of [
        [
          'add',
          4,
          [
            [1, 3, 4],
            [2, 3, 4],
          ],
        ],
        [
          'remove',
          3,
          [
            [1, 4],
            [2, 4],
          ],
        ],
        ['replace', 3, [[3], [3]]],
      ]) {
        const page = await openListing({ fields: [SPEAKERS] });
        const confirm = await startBulkEdit(page);
        await click(page, `pipit-listing >>> [name=${SPEAKERS.name}][value="${person}"]`);
        await click(page, `pipit-listing >>> [type=radio][value=${mode}]`);
        await confirm(/^Edit: 2 done\./);
        assert.deepEqual([(await stored(1)).speakers, (await stored(2)).speakers], expected);
      }
    });

    it('keeps a draft on offer through a save, and typing through a new token', async () => {
      const page = await openForm(20, [{ name: 'title' }, { name: 'note' }], { attributes: 'drafts' });
      await fill(page, input('note'), 'Drafted');
      await page.reload();
      await fill(page, input('title'), 'Retitled');
      await page.$eval('pipit-form', (form) => (form.sourceOptions = { headers: { 'x-token': 'new' } }));
      await saveForm(page);
      await page.reload();
      await click(page, 'pipit-form >>> [part=restore]');
      await saveForm(page);
      const { title, note } = await stored(20);
      assert.deepEqual([title, note], ['Retitled', 'Drafted']);
    });

    it('stores the old value again after a save that was stored but answered 504', async () => {
      const { title } = await stored(21);
      const page = await openForm(21, [{ name: 'title' }]);
      await fill(page, input('title'), 'Mistake');
      await alterNextReply(page, () => new Response('', { status: 504 }));
      await saveForm(page, /may have been saved/);
      assert.equal((await stored(21)).title, 'Mistake');
      await fill(page, input('title'), title);
      await saveForm(page);
      assert.equal((await stored(21)).title, title);
    });

    it('asks about a city and its country together', async () => {
      await colleague(22, { note: 'FR', city: null });
      const attributes = { src: backend.cities, dialect, 'linked-fields': { country: { name: 'note' } } };
      const page = await openForm(22, [{ name: 'note' }, { name: nameOf('city'), type: 'chooser', attributes }]);
      await chooserAt(page, 'pipit-form >>> pipit-chooser').choose('Lyon');
      await colleague(22, { note: 'DE' });
      await saveForm(page, /Someone else has changed/);
      await click(page, 'pipit-form >>> [part=conflict] button', 'Keep yours');
      await saveForm(page);
      const { note, city } = await stored(22);
      assert.deepEqual([note, city], ['FR', 2]);
    });

    it('takes a many-to-many that comes back in another order as saved', async () => {
      // The cities' ids stand in for the people's, which only one of these apps lists.
      const field = {
        name: SPEAKERS.name,
        type: 'chooser',
        multiple: true,
        attributes: { src: backend.cities, dialect },
      };
      await colleague(23, { speakers: [1, 2] });
      const page = await openForm(23, [field]);
      const chooser = chooserAt(page, 'pipit-form >>> pipit-chooser');
      await eventually(async () => (await chooser.titles()).sort(), ['Lyon', 'Paris']);
      const [first, second] = await chooser.titles();
      await click(page, chooser.part('remove'));
      await chooser.open();
      await chooser.clickRow(first);
      await click(page, chooser.part('confirm'));
      await eventually(chooser.titles, [second, first]);
      await saveForm(page);
      assert.deepEqual((await stored(23)).speakers, [1, 2]);
    });

    it('reads a new record again, and cuts no long text', async () => {
      const page = await openForm('', [{ name: 'title', maxLength: 20 }, { name: 'note' }]);
      await click(page, input('title'));
      await page.keyboard.sendCharacter('Thirty-four characters, all pasted');
      await saveForm(page, /This has 34 characters, and the limit is 20/);
      await fill(page, input('title'), 'Terse');
      await fill(page, input('note'), 'Left out');
      await alterNextReply(page, ({ id, title }) => Response.json({ id, title }, { status: 201 }));
      await saveForm(page);
      assert.equal(await valueOf(page, input('note')), 'Left out');
      await fill(page, input('note'), 'Changed');
      await saveForm(page);
      const { title, note } = (await backend.events()).at(-1);
      assert.deepEqual([title, note], ['Terse', 'Changed']);
    });

    it('creates, updates and uploads once each, where the server redirects after a write', async (test) => {
      const { length } = await backend.events();
      const page = await openForm('', [{ name: 'title' }, { name: 'photo', type: 'file' }], { src: redirecting });
      for (const title of ['Redirected', 'Redirected again']) {
        await fill(page, input('title'), title);
        await saveForm(page);
      }
      await chooseFile(test, page, 'pipit-form >>> [type=file]', picture());
      await saveForm(page);
      const made = (await backend.events()).slice(length).map(({ title, photo }) => [title, photo]);
      assert.deepEqual([made, page.writes.length], [[['Redirected again', PNG]], 3]);
    });

    it('deletes one record, where the server redirects to another', async () => {
      const before = await backend.server.stored();
      const page = await open('');
      const remove = async (url, name) =>
        (await import('/pipit/data.js')).restSource({ url, dialect: name }).remove(41);
      await page.evaluate(remove, redirecting, dialect);
      await backend.source({}, redirecting).remove(43);
      const events = before.events.filter(({ id }) => id !== 41 && id !== 43);
      assert.deepEqual([await backend.server.stored(), page.writes], [{ ...before, events }, ['DELETE']]);
    });

    it('confirms a redirected create and update in Node too', async () => {
      const source = backend.source({}, redirecting);
      const { id } = await source.create({ title: 'From Node', talks: [{ title: 'None', minutes: 1 }] });
      await source.update(id, { seats: 7, talks: [{ title: 'One', minutes: 5 }] });
      const { title, seats, talks } = await stored(id);
      assert.deepEqual([title, seats, talks], ['From Node', 7, [{ title: 'One', minutes: 5 }]]);
    });

    if (session) {
      it('saves after signing in again in another tab', async () => {
        const page = await open('');
        await page.goto(new URL('/web/page', page.url()).href);
        for (const title of ['Signed in again', 'And again']) {
          await fill(page, input('title'), title);
          await page.evaluate(() => fetch('/web/sign-in'));
          await saveForm(page);
          assert.equal((await stored(30)).title, title);
        }
      });
    }

    more?.({ open, openForm, openListing, stored });
  });
}
