import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, fill, texts, valueOf } from '../../integration/support/browser-pages.js';

export function testSlug(wagtail, open) {
  const addPath = (type) => `/admin/pages/add/${type}/${wagtail.pageId('Events', '/physics/%')}/`;
  const slugOf = ({ page }) => valueOf(page, '#id_slug');
  const promote = ({ page }) => click(page, '#tab-label-promote');
  const notes = ({ page }) => texts(page, 'pipit-slug >>> #notes');

  it('follows the title of a new page and of a reloaded draft, but not of a published one', async () => {
    const editor = await open('editor', addPath('cases/plainpage'));
    const retitle = async (title, slug) => {
      await editor.page.waitForFunction(() => document.querySelector('pipit-slug').hasUpdated);
      await fill(editor.page, '#id_title', title);
      await editor.page.keyboard.press('Tab');
      await editor.save();
      assert.equal(wagtail.draft(wagtail.pageId(title)).slug, slug);
    };
    await retitle('Hello World', 'hello-world');
    await retitle('Hello Again', 'hello-again');
    await editor.save('[name=action-publish]');
    await editor.page.goto(wagtail.url(`/admin/pages/${wagtail.pageId('Hello Again')}/edit/`));
    await retitle('Goodbye', 'hello-again');
  });

  it('applies the formatters, and leaves a hand edit alone, also after a reload', async () => {
    const editor = await open('editor', addPath('events/sectionpage'));
    await editor.page.type('#id_title', 'The Sun & Moon');
    await eventually(() => slugOf(editor), 'sun-and-moon');
    await promote(editor);
    await fill(editor.page, '#id_slug', 'Night Sky');
    await click(editor.page, '#tab-label-content');
    for (const more of [' now', ' again']) {
      await editor.page.type('#id_title', more);
      await editor.save();
      assert.equal(await slugOf(editor), 'night-sky');
    }
  });

  it('spells by the page’s language, not the editor’s', async () => {
    const id = wagtail.run(`
page = SectionPage(title="Deutsch", live=False, locale=Locale.objects.create(language_code="de"))
result = Page.objects.get(title="Physics").add_child(instance=page).pk`);
    const editor = await open('editor', id);
    await editor.page.waitForFunction(() => document.querySelector('pipit-slug').hasUpdated);
    await fill(editor.page, '#id_title', 'Größe');
    await eventually(() => slugOf(editor), 'groesse');
  });

  it('warns of a draft sibling’s slug, and not of its own once autosave has created the page', async () => {
    const editor = await open('editor', addPath('events/sectionpage'), { autosave: true });
    await editor.watching();
    await editor.page.type('#id_title', 'Lovelace and the engine');
    await promote(editor);
    await eventually(() => notes(editor), /\/events\/lovelace-and-the-engine .*in use/);
    await click(editor.page, 'pipit-slug >>> [part=suggestion]');
    const created = () => wagtail.row("select id from wagtailcore_page where slug = 'lovelace-and-the-engine-2'")?.id;
    await eventually(async () => (await editor.page.$eval('pipit-slug', (slug) => slug.itemId)) === String(created()));
  });
}
