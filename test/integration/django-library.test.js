import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, fill, formEntries, texts, useBrowser } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { useDjango } from './support/django-server.js';
import { chooseFile, picture, PNG } from '../support/files.js';

const django = useDjango();
const openPage = useBrowser();
const pageId = (title) => django.row('select id from library_page where title = ?', title).id;

async function openLibrary(account, query = '') {
  const page = await openPage();
  await django.signIn(page, account, `/sites/1/library/${query}`);
  return { page, pages: chooserAt(page, '#page'), images: chooserAt(page, '#images') };
}

describe('a page tree on Django', () => {
  it('browses and searches one site’s pages, although the API gives every site’s', async () => {
    const { page, pages } = await openLibrary('editor', `?page=${pageId('Biology News 2001')}`);
    await eventually(() => texts(page, pages.part('field')), /^\d+ Unavailable/);
    await pages.open();
    await eventually(pages.rows, ['News', 'Research', 'Study']);
    await pages.search('2025');
    await eventually(
      pages.rows,
      ['News', 'Research', 'Study'].map((section) => `Physics ${section} 2025 Physics › ${section}`),
    );
    await pages.clickRow('Physics Study');
    assert.deepEqual(await formEntries(page, 'main form'), [['page', String(pageId('Physics Study 2025'))]]);
    await pages.open();
    await eventually(() => texts(page, pages.part('crumb')), ['Physics', 'Study']);
  });
});

describe('an image library on Django', () => {
  it('uploads two files with their credits, reports an empty one, and edits a pick', async (test) => {
    const { page, images } = await openLibrary('manager');
    await images.open();
    await eventually(() => page.$$eval(images.part('image'), (all) => all.filter((one) => one.naturalWidth).length), 6);
    await eventually(() => texts(page, images.part('upload')), ['Upload']);
    for (const file of [picture(), new File(['%PDF'], 'plan.pdf'), new File([], 'empty.png')]) {
      await chooseFile(test, page, '#images >>> [type=file]', file);
      await fill(page, '#images >>> [name=credit]', 'Estates');
      await page.keyboard.press('Enter');
      if (file.size) await eventually(() => texts(page, '#images >>> .uploads'), []);
    }
    await eventually(() => texts(page, '#images >>> .uploads'), /The submitted file is empty/);
    await click(page, images.part('confirm'));
    await eventually(images.titles, ['map', 'plan']);

    await click(page, images.part('edit'));
    await fill(page, '#images >>> #editor >>> [name=title]', 'Campus map');
    await page.keyboard.press('Enter');
    await eventually(images.titles, ['Campus map', 'plan']);
    const stored = django.rows("select site_id, title, file from library_image where credit = 'Estates' order by id");
    assert.deepEqual(stored, [
      { site_id: 1, title: 'Campus map', file: 'images/map.png' },
      { site_id: 1, title: 'plan', file: 'images/plan.pdf' },
    ]);
    assert.equal(
      Buffer.from(await (await fetch(django.url('/media/images/map.png'))).arrayBuffer()).toString('base64'),
      PNG,
    );
  });

  it('offers neither uploading nor editing to an editor who may only pick', async () => {
    const { page, images } = await openLibrary('editor');
    await images.open();
    await images.clickRow('Physics in teal');
    await page.waitForNetworkIdle({ idleTime: 200 });
    assert.deepEqual(await texts(page, images.part('upload')), []);
    await click(page, images.part('confirm'));
    await page.waitForNetworkIdle({ idleTime: 200 });
    assert.deepEqual([await images.titles(), await texts(page, images.part('edit'))], [['Physics in teal'], []]);
  });
});
