import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, fill, texts } from '../../integration/support/browser-pages.js';

export function testRestrictions(wagtail, open) {
  function restricted(id) {
    const { featured, featured_until: until, blurb, banners, sponsors, budget, talks } = wagtail.draft(id);
    return { featured, until, blurb, banners, budget, sponsors: sponsors.map(({ name }) => name), fee: talks[0].fee };
  }

  it('shows read-only values as text, sends no hidden one, and saves the rest', async () => {
    const id = wagtail.newEvent('Locked', 'page.budget = 98765');
    const before = restricted(id);
    const editor = await open('editor', id);
    await eventually(
      () => texts(editor.page, 'pipit-panel >>> [part=lock]'),
      /You need the permission “Can promote event”/,
    );
    assert.deepEqual(await texts(editor.page, 'pipit-panel dd.w-field__textoutput'), [
      'Yes',
      'May 6, 2030, noon',
      'Free, and open to all.',
      'Text: Book early. Person: Marie Curie',
      'Friends of the Faculty',
    ]);
    assert.doesNotMatch(await editor.page.content(), /98765|Finance|-fee/);
    await fill(editor.page, '#id_title', 'Locked still');
    await editor.save('[name=action-publish]');
    assert.deepEqual([wagtail.draft(id).title, restricted(id)], ['Locked still', before]);
  });

  it('ignores every kind of restricted field in a hand-made POST', async () => {
    const id = wagtail.newEvent('By hand');
    const before = restricted(id);
    const editor = await open('editor', id);
    await editor.post({
      title: 'Posted',
      featured_until: '2001-01-01 00:00',
      blurb: 'null',
      'banners-count': 0,
      budget: 1,
      'talks-0-fee': 1,
      'sponsors-TOTAL_FORMS': 1,
      'sponsors-INITIAL_FORMS': 0,
      'sponsors-0-name': 'Mine',
    });
    assert.deepEqual([wagtail.draft(id).title, restricted(id)], ['Posted', before]);
  });

  it('lets a manager change them, which an editor can neither undo by reverting nor read by comparing', async () => {
    const id = wagtail.newEvent('Managed');
    const revision = () => wagtail.row('select latest_revision_id as id from wagtailcore_page where id = ?', id).id;
    const first = revision();
    const manager = await open('manager', id);
    await click(manager.page, '#id_featured');
    await fill(manager.page, '#id_budget', '98765');
    await fill(manager.page, '#id_talks-0-fee', '54321');
    await fill(manager.page, '#id_sponsors-0-name', 'A foundation');
    await manager.save();
    const after = restricted(id);
    assert.deepEqual(
      [after.featured, after.budget, after.fee, after.sponsors],
      [false, '98765', 54321, ['A foundation']],
    );

    const editor = await open('editor', `/admin/pages/${id}/revisions/compare/${first}...${revision()}/`);
    assert.match(await editor.page.content(), /foundation/);
    assert.doesNotMatch(await editor.page.content(), /98765|54321/);
    await editor.page.goto(wagtail.url(`/admin/pages/${id}/revisions/${first}/revert/`));
    await editor.save();
    assert.deepEqual(restricted(id), after);
  });

  it('lets RestrictedFields save beside untouched rich text, and refuses changed words', async () => {
    const id = wagtail.run(
      'result = Page.objects.get(title="Physics").add_child(instance=PlainPage(title="Mixin")).pk',
    );
    const editor = await open('editor', id);
    await editor.save();
    const { intro, notes } = wagtail.draft(id);
    assert.deepEqual(
      [intro, notes],
      ['<p>Fish &amp; <b>chips</b></p><ul><li>Peas</li></ul>', [['text', '<p>Keep</p>']]],
    );
    await click(editor.page, '[data-contentpath=intro] [contenteditable]');
    await editor.page.keyboard.type('More');
    await eventually(() => editor.page.$eval('#id_intro', (input) => input.value), /More/);
    assert.deepEqual(await editor.submit(), ['You do not have permission to change this field.']);
    await editor.save();
    assert.equal(wagtail.draft(id).intro, intro);
  });
}
