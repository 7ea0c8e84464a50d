import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { query } from '../../dist/browser/data.js';
import { describeBackend, useServer } from '../conformance/backend.js';
import { input, saveForm, shows, startBulkEdit, testSaving } from '../conformance/saving.js';
import { attribute } from '../conformance/in-browser.js';
import { click, eventually, fill, texts } from '../integration/support/browser-pages.js';
import { chooserAt } from '../integration/support/chooser-driver.js';
import { start } from '../servers/django/server.js';
import { chooseFile } from '../support/files.js';

/** Drops paths from the disk on an element, as the desktop would. */
async function dropPaths(page, selector, files) {
  const { x, y } = await (await page.$(selector)).clickablePoint();
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x, y, data: { items: [], files, dragOperationsMask: 1 } });
}

function folderFor(test) {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-drop-'));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('Django REST Framework', () => {
  const paths = { events: '/drf/page/events/', cities: '/drf/page/cities/' };
  const backend = describeBackend(useServer(start), { dialect: 'drf', ...paths });
  const at = (path) => backend.source({}, `/drf/${path}/`);

  testSaving(backend, { redirecting: '/drf/redirecting/events/' }, ({ open, openForm, openListing, stored }) => {
    it('bulk edits a group that the list leaves out, and a title that it shortens', async () => {
      await at('page/events').update(1, { details: { room: 1, owner: 'Ada' } });
      const fields = ['title', { name: 'details', fields: [{ name: 'owner' }] }];
      const page = await openListing({ fields }, '/drf/brief/events/');
      const confirm = await startBulkEdit(page);
      await fill(page, 'pipit-listing >>> [name=title]', 'Renamed');
      await fill(page, 'pipit-listing >>> [name="details.owner"]', 'Emmy');
      await confirm(/^Edit: 2 done\./);
      const { title, details } = await stored(1);
      assert.deepEqual([title, details], ['Renamed', { room: 1, owner: 'Emmy' }]);
    });

    it('fails a bulk edit of a field that the serializer does not have', async () => {
      const confirm = await startBulkEdit(await openListing({ set: { colour: 'red' }, confirm: true }));
      await confirm(/2 failed\..*Colour: The server did not take this change/);
    });

    it('shows the progress of a large file in an update', async (test) => {
      const page = await openForm(24, [{ name: 'photo', type: 'file' }]);
      const kinds = [];
      page.on('request', (request) => request.method() === 'PATCH' && kinds.push(request.resourceType()));
      await shows(page, 'pipit-form >>> form', /Photo/);
      await chooseFile(test, page, input('photo'), new File(['x'.repeat(300_000)], 'large.txt'));
      await shows(page, 'pipit-form >>> [part=file]', /large\.txt/);
      await saveForm(page);
      await eventually(async () => atob((await stored(24)).photo ?? '').length, 300_000);
      assert.deepEqual(kinds, ['fetch', 'xhr']);
    });

    it('uploads a dropped folder and a file with no type, where OPTIONS answers 405', async (test) => {
      const folder = folderFor(test);
      for (const name of ['trip/day 2', 'empty.png']) mkdirSync(join(folder, name), { recursive: true });
      for (const name of ['a.png', 'day 2/IMG_1.HEIC', '.DS_Store']) writeFileSync(join(folder, 'trip', name), name);
      const page = await open(`<pipit-chooser multiple src="/drf/silent/documents/" upload="file" accept="image/*"
        filter='{"keywords": 1}' title-field="summary" creatable></pipit-chooser>`);
      const chooser = chooserAt(page);
      await chooser.open();
      await shows(page, chooser.part('dialog'), /Create.*Upload/);
      await dropPaths(page, chooser.part('dialog'), [join(folder, 'trip'), join(folder, 'empty.png')]);
      await eventually(chooser.titles, ['a', 'IMG_1']);
      await shows(page, chooser.part('error'), /^empty\.png cannot be read\. It may be a folder[^.]*\.$/);
      const files = (await query(at('documents')).toArray()).map(({ file }) => file.replace(/.*\//, ''));
      assert.deepEqual(files.sort(), ['IMG_1.HEIC', 'a.png']);
    });

    it('says that a file which has gone from the disk cannot be read', async (test) => {
      const path = join(folderFor(test), 'gone.txt');
      writeFileSync(path, 'Soon gone');
      const page = await openForm(25, [{ name: 'title' }, { name: 'photo', type: 'file' }]);
      await fill(page, input('title'), 'Not without its file');
      await (await page.$(input('photo'))).uploadFile(path);
      await shows(page, 'pipit-form >>> [part=file]', /gone\.txt/);
      rmSync(path);
      const before = await stored(25);
      await saveForm(page, /Not saved\..*gone\.txt cannot be read/);
      assert.deepEqual(await stored(25), before);
    });

    it('keeps a tree a tree, opens where a pick has moved to, and counts children before a delete', async () => {
      const pages = at('pages');
      const home = await pages.create({ name: 'Home' });
      const [news, people] = [
        await pages.create({ name: 'News', parent: home.id }),
        await pages.create({ name: 'People', parent: home.id }),
      ];
      await pages.create({ name: 'Story', parent: news.id });
      const fields = [{ name: 'parent', type: 'chooser', attributes: { src: '/drf/pages/', tree: 'parent' } }];
      const page =
        await open(`<pipit-form src="/drf/pages/" item-id="${news.id}" fields=${attribute(fields)}></pipit-form>
        <pipit-listing src="/drf/pages/" tree="parent" columns="name" actions='["delete"]'></pipit-listing>`);
      await click(page, 'pipit-listing >>> [part=action]');
      await shows(page, 'pipit-listing >>> [part=dialog]', /Records directly below: 2\./);
      await click(page, 'pipit-listing >>> [part=cancel]');

      const chooser = chooserAt(page, 'pipit-form >>> pipit-chooser');
      await chooser.open();
      await click(page, chooser.part('descend'));
      await shows(page, 'pipit-form >>> pipit-chooser >>> .pick[aria-disabled=true]', 'News');
      await chooser.clickRow('People');
      await pages.update(people.id, { parent: news.id });
      await chooser.open();
      await eventually(() => texts(page, chooser.part('crumb')), ['Top level', 'Home', 'News']);
      await shows(page, 'pipit-form >>> pipit-chooser >>> .pick[aria-disabled=true]', 'People,Story');
      await page.keyboard.press('Escape');
      await saveForm(page, /cannot be put under itself/);
      assert.equal((await pages.get(news.id, { fresh: true })).parent, home.id);
    });
  });
});
