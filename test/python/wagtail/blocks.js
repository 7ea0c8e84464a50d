import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, fill, texts } from '../../integration/support/browser-pages.js';

export function testBlocks(wagtail, open) {
  const stop = (city, country) => ['tour_stop', { country, city: wagtail.cityId(city, country) }];
  const person = (name) => ['person', wagtail.idOf('person', name)];

  it('keeps saved picks through autosave, duplicating and moving, and links each copy to its own sibling', async () => {
    const id = wagtail.newEvent('Blocks');
    const editor = await open('editor', id, { autosave: true });
    await eventually(editor.chooser('body-0-value-city').titles, ['Lyon']);
    await editor.watching();
    await fill(editor.page, '#id_title', 'Blocks again');
    await eventually(() => wagtail.draft(id).title, 'Blocks again');
    assert.deepEqual(wagtail.draft(id).body, [stop('Lyon', 'FR'), person('Marie Curie')]);

    await editor.press('body-0-value-city', 'Duplicate');
    const copy = editor.chooser('body-2-value-city');
    await eventually(copy.titles, ['Lyon']);
    await editor.press('body-2-value-city', 'Move down');
    await editor.suggest('body-2-value-country', 'portu', 'Portugal');
    await eventually(copy.titles, []);
    await copy.choose('Porto');
    await eventually(() => wagtail.draft(id).body, [stop('Lyon', 'FR'), person('Marie Curie'), stop('Porto', 'PT')]);
  });

  it('adds blocks, shows them in the preview, and keeps them through a validation error', async () => {
    const id = wagtail.newEvent('Preview');
    const editor = await open('editor', id);
    const { page } = editor;
    await editor.addBlock('Tour stop');
    await editor.suggest('body-2-value-country', 'swed', 'Sweden');
    await editor.chooser('body-2-value-city').choose('Uppsala');
    await editor.addBlock('Person');
    await click(page, '[data-side-panel-toggle=preview]');
    const preview = async () =>
      (await (await page.$('#w-preview-iframe')).contentFrame()).$eval('body', (body) => body.innerText);
    await eventually(preview, /On tour in Uppsala, Sweden/);

    assert.deepEqual(await editor.submit('[name=action-publish]'), ['This field is required.']);
    await eventually(editor.chooser('body-2-value-city').titles, ['Uppsala']);
    await editor.suggest('body-3-value', 'meit', 'Lise Meitner');
    await editor.save('[name=action-publish]');
    const { body } = wagtail.row('select body from events_eventpage where page_ptr_id = ?', id);
    assert.deepEqual(
      JSON.parse(body)
        .map(({ type, value }) => [type, value])
        .slice(2),
      [stop('Uppsala', 'SE'), person('Lise Meitner')],
    );
  });

  it('has a name and help for screen readers, and a title in the summary', async () => {
    const editor = await open('editor', wagtail.pageId('Symmetry and conservation'));
    await eventually(() => editor.spoken(editor.chooser('body-0-value-city').part('open')), {
      name: 'Change: City',
      description: "Lyon Required. One of the country's cities.",
    });
    await eventually(() => editor.spoken(editor.chooser('body-1-value').part('input')), {
      name: 'Person',
      description: 'Marie Curie Required. Shown as a portrait.',
    });
    await eventually(
      () => editor.page.$$eval('.c-sf-block__title', (all) => all.map((one) => one.textContent)),
      ['Lyon', 'Marie Curie'],
    );
  });

  it('works on an API’s URL in Wagtail’s own FieldBlock and ChooserBlock', async () => {
    const [ada, emmy] = ['Ada Lovelace', 'Emmy Noether'].map((name) => wagtail.idOf('person', name));
    const id = wagtail.run(`
page = PlainPage(title="Plain", live=False, body=[("by_field", "${ada}"), ("by_chooser", Person.objects.get(pk=${emmy}))])
result = Page.objects.get(title="Physics").add_child(instance=page).save_revision().object_id`);
    const editor = await open('editor', Number(id));
    await eventually(editor.chooser('body-0-value').titles, ['Ada Lovelace']);
    await eventually(editor.chooser('body-1-value').titles, ['Emmy Noether']);
    await editor.press('body-0-value', 'Duplicate');
    await editor.press('body-1-value', 'Duplicate');
    await click(editor.page, editor.chooser('body-3-value').part('clear'));
    await editor.save();
    assert.deepEqual(wagtail.draft(id).body, [
      ['by_field', `${ada}`],
      ['by_field', `${ada}`],
      ['by_chooser', emmy],
      ['by_chooser', null],
    ]);
    assert.deepEqual(await texts(editor.page, 'pipit-chooser >>> [part=error]'), []);
  });
}
