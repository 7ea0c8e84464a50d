import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { click, eventually, fill, texts, valueOf } from '../../integration/support/browser-pages.js';
import { chooserAt } from '../../integration/support/chooser-driver.js';

/** What Wagtail's panels and blocks ask of a chooser, done by Pipit's. */
export function testStockWidgets(servers, open) {
  const pageId = (title) => servers.pipit.idOf('wagtailcore_page', title);
  const authorId = (surname) => servers.pipit.row('select id from blog_author where surname = ?', surname).id;
  const imageId = (title) => servers.pipit.idOf('wagtailimages_image', title);
  /** The modal that stands for no field. */
  const modalIn = ({ page }) => chooserAt(page, 'body > pipit-chooser');

  it('adds a row for each pick of a MultipleChooserPanel, by the linked field and up to its maximum', async () => {
    const id = pageId('Physics post');
    const editor = await open('editor', id);
    const { page } = editor;
    const modal = modalIn(editor);
    await click(page, '#id_credits-OPEN_MODAL');
    await eventually(modal.rows, ['Curie', 'Châtelet', 'Germain', 'Pasteur']);
    await eventually(() => texts(page, modal.part('chip')), ['Country: France']);
    for (const key of ['ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Space', 'ArrowDown', 'Space'])
      await page.keyboard.press(key);
    await eventually(
      () => texts(page, 'body > pipit-chooser >>> .footer > .count'),
      ['2 selected · Choose at most 2.'],
    );
    await click(page, modal.part('confirm'));
    await eventually(editor.chooser('credits-2-author').titles, ['Germain']);
    assert.equal(await page.$eval('#id_credits-OPEN_MODAL', (button) => button.disabled), true);

    await click(page, '#id_gallery-OPEN_MODAL');
    await modal.clickRow('Orbit');
    await modal.clickRow('Cells');
    await click(page, modal.part('confirm'));
    await eventually(editor.chooser('gallery-2-image').titles, ['Cells']);
    await editor.save();
    const { credits, gallery } = servers.pipit.draft(id);
    assert.deepEqual(
      credits.map(({ author }) => author),
      ['Meitner', 'Curie', 'Germain'].map(authorId),
    );
    assert.deepEqual(
      gallery.map(({ image }) => image),
      ['Prism', 'Orbit', 'Cells'].map(imageId),
    );
  });

  it('gives an ImageBlock its alt text until the editor has written their own, and duplicates it', async () => {
    const id = pageId('Biology post');
    const editor = await open('editor', id);
    const { page } = editor;
    await editor.addBlock('Figure');
    const [image, alt] = [editor.chooser('body-0-value-image'), '[name=body-0-value-alt_text]'];
    for (const [title, typed, expected] of [
      ['Prism', '', 'A purple field'],
      ['Orbit', '', 'A navy field'],
      ['Cells', 'Mine', 'Mine'],
    ]) {
      if (typed) await fill(page, alt, typed);
      await image.open();
      await image.clickRow(title);
      await eventually(image.titles, [title]);
      assert.equal(await valueOf(page, alt), expected);
    }
    await editor.press('body-0-value-image', 'Duplicate');
    await eventually(editor.chooser('body-1-value-image').titles, ['Cells']);
    await editor.save();
    const figure = { image: imageId('Cells'), alt_text: 'Mine', decorative: false };
    assert.deepEqual(
      JSON.parse(servers.pipit.draft(id).body).map(({ value }) => value),
      [figure, figure],
    );
  });

  it('names a stored link to another site, in a field and a block, and has no handles on a many-to-many', async () => {
    const editor = await open('superuser', pageId('Physics post'));
    for (const [name, title] of Object.entries({ related: 'Biology post', 'body-0-value': 'Biology hours' }))
      await eventually(() => texts(editor.page, `pipit-chooser:has([name=${name}]) >>> .named`), [`${title} Biology`]);
    await eventually(editor.chooser('thanks').titles, ['Curie', 'Meitner']);
    assert.deepEqual(await editor.page.$$(editor.chooser('thanks').part('handle')), []);
  });

  it('opens pages in the page’s language, and shows when each was updated', async () => {
    const editor = await open('editor', pageId('Physikbeitrag'));
    const link = editor.chooser('link');
    await link.open();
    await eventually(link.rows, ['Physics live · German']);
    assert.match((await texts(editor.page, link.part('row')))[0], new RegExp(`${new Date().getFullYear()}`));
    await link.search('phys');
    await eventually(link.rows, /^Physikbeitrag live · German Physics › Physics news$/);
  });

  it('links the home page of a tree with no site to its own child', async () => {
    const id = pageId('Chemistry post');
    const editor = await open('editor', id);
    await editor.chooser('related').choose('Chemistry news');
    await editor.save();
    assert.equal(servers.pipit.draft(id).related, pageId('Chemistry news'));
  });

  it('uploads a document with a title and tags, and then offers it in place of its twin', async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'pipit-upload-'));
    t.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'scan.txt'), 'Minutes');
    const id = pageId('Physics post');
    const editor = await open('physicist', id);
    const { page } = editor;
    async function upload(chooser) {
      const [dialog] = await Promise.all([page.waitForFileChooser(), click(page, chooser.part('upload'))]);
      await dialog.accept([join(folder, 'scan.txt')]);
    }

    const document = editor.chooser('document');
    await document.open();
    await eventually(document.rows, ['Orbit', 'Prism']);
    await click(page, document.part('details'));
    await upload(document);
    const control = (name) => `pipit-chooser:has([name=document]) >>> [name=${name}]`;
    await fill(page, control('title'), 'Minutes of May');
    await fill(page, control('tags'), 'board, May 2030');
    await page.keyboard.press('Enter');
    await eventually(document.titles, ['Minutes of May']);
    const stored = servers.pipit.idOf('wagtaildocs_document', 'Minutes of May');
    const tags = `select name from taggit_tag t join taggit_taggeditem i on t.id = tag_id
      join django_content_type c on c.id = content_type_id where model = 'document' and object_id = ? order by name`;
    assert.deepEqual(servers.pipit.column(tags, stored), ['May 2030', 'board']);

    const block = editor.chooser('body-7-value-0-value');
    await block.open();
    await upload(block);
    await eventually(() => texts(page, block.part('warning')), /stored already, as “Minutes of May”/);
    await click(page, block.part('use-stored'));
    await eventually(block.titles, ['Minutes of May']);
    await editor.save();
    const draft = servers.pipit.draft(id);
    assert.deepEqual([draft.document, JSON.parse(draft.body)[7].value[0].value], [stored, stored]);
    assert.equal(servers.pipit.idOf('wagtaildocs_document', 'scan'), undefined);
  });

  it('keeps the price of an unpublished row through autosaves by a user who may not see it', async () => {
    const manager = await open('moderator', `/admin/pages/add/shop/shoppage/${pageId('Physics')}/`);
    await fill(manager.page, '#id_title', 'Shop');
    await eventually(() => valueOf(manager.page, '#id_slug'), 'shop');
    await manager.save('[name=action-publish]');
    const id = pageId('Shop');
    await manager.page.goto(servers.pipit.url(`/admin/pages/${id}/edit/`));
    for (const [at, name] of ['Lens', 'Mirror'].entries()) {
      await click(manager.page, '#id_products-ADD');
      await fill(manager.page, `#id_products-${at}-name`, name);
      await fill(manager.page, `#id_products-${at}-price`, `${at + 5}`);
    }
    await manager.save();

    const products = () => servers.pipit.draft(id).products.map(({ pk, name, price }) => [pk, name, price]);
    const editor = await open('physicist', id, { autosave: true });
    await editor.watching();
    await fill(editor.page, '#id_products-0-name', 'Prism');
    await eventually(products, [
      [null, 'Prism', '5'],
      [null, 'Mirror', '6'],
    ]);
    // An edit that is made before an autosave's reply has come does not always start another.
    const replied = () => editor.page.waitForNetworkIdle({ idleTime: 1500 });
    await replied();
    await editor.press('products-1-name', 'Move up');
    await eventually(products, [
      [null, 'Mirror', '6'],
      [null, 'Prism', '5'],
    ]);
    await replied();
    await fill(editor.page, '#id_products-1-name', 'Lens');
    await eventually(products, [
      [null, 'Lens', '6'],
      [null, 'Prism', '5'],
    ]);
  });
}
