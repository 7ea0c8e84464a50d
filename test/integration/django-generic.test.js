import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, fill, texts, useBrowser } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { blockPipit, save, submit } from './support/django-admin.js';
import { useDjango } from './support/django-server.js';

const django = useDjango();
const openPage = useBrowser();

async function openAdmin(account, path) {
  const page = await openPage();
  await django.signIn(page, account, `/admin/campus/${path}`);
  return page;
}

const stored = (heading) =>
  django.rows(
    'select model, object_id as id from campus_highlight h join django_content_type t on t.id = content_type_id where heading = ? order by h.id',
    heading,
  );
const personId = (name) => django.row('select id from campus_person where name = ?', name).id;

async function choose(page, chooser, kind, name) {
  await chooser.open();
  await click(page, chooser.part('tab'), kind);
  await chooser.search(name);
  await chooser.clickRow(name);
  await eventually(chooser.titles, [name]);
}

describe('GenericChooser in the Django admin', () => {
  it('lets an editor change the kind, though the id stays the same, and lists only their site', async () => {
    const page = await openAdmin('editor', 'highlight/1/change/');
    const subject = chooserAt(page, '.field-object_id pipit-chooser');
    await eventually(subject.titles, ['Lecture theatre, Edinburgh']);
    assert.equal(await page.$eval('.field-content_type', (row) => row.checkVisibility()), false);
    await subject.open();
    await eventually(async () => (await subject.rows()).join(), /Lecture theatre/);
    assert.doesNotMatch((await subject.rows()).join(), /Greenhouse/);
    await page.keyboard.press('Escape');
    await choose(page, subject, 'Person', 'Ada Lovelace');
    await save(page);
    assert.deepEqual(stored('Room of the month')[0], { model: 'person', id: personId('Ada Lovelace') });
  });

  it('is required, and keeps its pick through an error on another field', async () => {
    const page = await openAdmin('superuser', 'highlight/add/');
    const subject = chooserAt(page, '.field-object_id pipit-chooser');
    await fill(page, '#id_heading', 'Twin city');
    assert.deepEqual(await submit(page), ['This field is required.']);
    await choose(page, subject, 'City', 'Uppsala');
    await fill(page, '#id_heading', '');
    assert.deepEqual(await submit(page), ['This field is required.']);
    await eventually(subject.titles, ['Uppsala']);
    assert.deepEqual(await texts(page, subject.part('kind')), ['City']);
    await fill(page, '#id_heading', 'Twin city');
    await save(page);
    assert.deepEqual(stored('Twin city'), [{ model: 'city', id: django.cityId('Uppsala', 'SE') }]);
  });

  it('gives each new row of an inline its own kind', async () => {
    const page = await openAdmin('superuser', 'site/2/change/');
    const picks = [
      ['Person', 'Marie Curie'],
      ['City', 'Coimbra'],
    ];
    for (const [at, pick] of picks.entries()) {
      const prefix = `highlight_set-${at + 1}`;
      await click(page, '#highlight_set-group .add-row a');
      await fill(page, `#id_${prefix}-heading`, 'In a row');
      await choose(page, chooserAt(page, `#${prefix} .field-object_id pipit-chooser`), ...pick);
    }
    await save(page);
    assert.deepEqual(stored('In a row'), [
      { model: 'person', id: personId('Marie Curie') },
      { model: 'city', id: django.cityId('Coimbra', 'PT') },
    ]);
  });

  it('stores a matching pair after Back, and keeps it without the script', async () => {
    const page = await openAdmin('superuser', 'highlight/2/change/');
    const subject = chooserAt(page, '.field-object_id pipit-chooser');
    const expected = { model: 'person', id: personId('Emmy Noether') };
    await choose(page, subject, 'Person', 'Emmy Noether');
    await page.goto(django.url('/admin/'));
    await page.goBack();
    await eventually(subject.titles, ['Emmy Noether']);
    await save(page);
    await blockPipit(page);
    await page.goto(django.url('/admin/campus/highlight/2/change/'));
    await fill(page, '#id_heading', 'No script');
    await save(page);
    assert.deepEqual(stored('No script'), [expected]);
  });
});
