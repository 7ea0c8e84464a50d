import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, texts, watchRequests } from '../../integration/support/browser-pages.js';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from '../../support/files.js';

const BYTES = Buffer.from(PNG, 'base64');

export function testPagesAndImages(wagtail, open) {
  it('browses the site’s tree, finds a draft by part of a word, and picks only the relation’s type', async () => {
    const id = wagtail.pageId('A century of radioactivity');
    const editor = await open('superuser', id);
    const follows = editor.chooser('follows');
    await follows.open();
    await eventually(() => texts(editor.page, follows.part('crumb')), ['Physics']);
    await follows.clickRow('About');
    assert.equal(await follows.isOpen(), true);
    await follows.search('Lov');
    await eventually(follows.rows, /^Lovelace and the engine draft Physics › Events$/);
    await follows.clickRow('Lovelace');
    await editor.save();
    assert.equal(wagtail.draft(id).follows, wagtail.pageId('Lovelace and the engine'));
    await eventually(() => texts(editor.page, follows.part('field')), /^Lovelace and the engine draft/);
    await follows.open();
    await eventually(() => texts(editor.page, follows.part('crumb')), ['Physics', 'Events']);
  });

  it('shows renditions of the user’s collections, and uploads several files into one', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'pipit-upload-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const files = { 'Dot.png': BYTES, 'Spot.png': Buffer.concat([BYTES, BYTES]), 'Broken.png': 'no picture' };
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);

    const id = wagtail.newEvent('Pictures');
    const editor = await open('editor', id);
    const requests = watchRequests(editor.page);
    const poster = editor.chooser('poster');
    await poster.open();
    await eventually(() => texts(editor.page, poster.part('row')), ['Ripples', 'Prism', 'Orbits']);
    const pictures = () =>
      requests.filter(({ pathname }) => pathname.startsWith('/media/')).map(({ pathname }) => pathname.split('.')[1]);
    await eventually(pictures, Array(3).fill('max-165x165'));

    const [chooser] = await Promise.all([editor.page.waitForFileChooser(), click(editor.page, poster.part('upload'))]);
    await chooser.accept(Object.keys(files).map((name) => join(folder, name)));
    await eventually(() => texts(editor.page, poster.part('error')), /valid image/);
    await eventually(poster.titles, ['Dot']);
    await eventually(() => !!wagtail.imageId('Spot'));
    await editor.page.keyboard.press('Escape');
    await editor.save();
    assert.equal(wagtail.draft(id).poster, wagtail.imageId('Dot'));
    const sql = `select c.name, username, file_size from wagtailimages_image i
      join wagtailcore_collection c on c.id = collection_id join auth_user u on u.id = uploaded_by_user_id where title = 'Dot'`;
    assert.deepEqual(wagtail.row(sql), { name: 'Physics', username: 'editor', file_size: BYTES.length });
  });

  it('asks a user of several collections for one, and takes no upload into another’s', async () => {
    const upload = ({ page }, collection) =>
      page.evaluate(
        async (bytes, id) => {
          const body = new FormData();
          body.set('title', 'By hand');
          body.set('file', new File([new Uint8Array(bytes)], 'a.png'));
          if (id) body.set('collection', id);
          const headers = { 'x-csrftoken': /csrftoken=(\w+)/.exec(document.cookie)[1] };
          return (await fetch('/admin/pipit/choosers/wagtailimages.image/', { method: 'POST', body, headers })).status;
        },
        [...BYTES],
        collection,
      );
    const biology = wagtail.row("select id from wagtailcore_collection where name = 'Biology'").id;
    assert.equal(await upload(await open('editor', '/admin/'), biology), 400);
    const manager = await open('manager', '/admin/');
    assert.equal(await upload(manager), 400);
    assert.equal(wagtail.imageId('By hand'), undefined);
    assert.equal(await upload(manager, biology), 201);
  });

  it('keeps a picture that the user could not have chosen, and refuses a new one', async () => {
    const [cells, rings] = ['Cells', 'Tree rings'].map(wagtail.imageId);
    const id = wagtail.newEvent(
      'Borrowed',
      `page.poster_id = ${cells}; page.body = [("picture", Image.objects.get(pk=${cells}))]`,
    );
    const editor = await open('editor', id);
    await eventually(() => texts(editor.page, editor.chooser('body-0-value').part('field')), /Unavailable/);
    assert.doesNotMatch(await editor.page.content(), /Cells/);
    for (const name of ['poster', 'body-0-value'])
      assert.match(await editor.post({ [name]: rings }), /not available to you/);
    await editor.save();
    assert.deepEqual([wagtail.draft(id).poster, wagtail.draft(id).body], [cells, [['picture', cells]]]);
  });
}
