import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  click,
  eventually,
  fill,
  navigateBy,
  texts,
  useBrowser,
  valueOf,
  watchRequests,
} from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { blockPipit, save, submit } from './support/django-admin.js';
import { useDjango } from './support/django-server.js';

const django = useDjango();
const openPage = useBrowser();

async function openAdmin(path, account = 'superuser') {
  const page = await openPage();
  await django.signIn(page, account, `/admin/campus/${path}`);
  // A slug follows only what is typed once it has loaded.
  await page.waitForFunction(() => !document.querySelector('pipit-slug:not(:defined)'));
  return page;
}

const peopleOf = (event) =>
  django.column(
    'select name from campus_person p join campus_event_people on person_id = p.id where event_id = ? order by name',
    event,
  );
const stopsOf = (event) =>
  django.column(
    "select s.country_id || ' ' || name from campus_tourstop s join campus_city c on c.id = city_id where event_id = ? order by s.id",
    event,
  );

describe('the chooser in the Django admin', () => {
  it('saves a foreign key that is linked to another field', async () => {
    const page = await openAdmin('location/1/change/');
    const city = chooserAt(page, '.field-city pipit-chooser');
    await eventually(city.titles, ['Edinburgh']);
    await page.select('#id_country', 'PT');
    await eventually(city.hint, 'Cleared because Country changed.');
    await city.open();
    await eventually(async () => (await city.rows()).slice(0, 2), ['Lisbon', 'Porto']);
    await city.clickRow('Lisbon');
    await save(page);
    assert.deepEqual(django.row('select country_id, city_id from campus_location where id = 1'), {
      country_id: 'PT',
      city_id: django.cityId('Lisbon', 'PT'),
    });
  });

  it('keeps the pick when the form comes back with an error', async () => {
    const page = await openAdmin('location/add/');
    const city = chooserAt(page, '.field-city pipit-chooser');
    await page.type('#id_name', 'Boathouse');
    await page.select('#id_country', 'NO');
    await city.choose('Bergen');
    await page.select('#id_site', '');
    assert.deepEqual(await submit(page), ['This field is required.']);
    await eventually(city.titles, ['Bergen']);
    await page.select('#id_site', '2');
    await save(page);
    assert.deepEqual(django.column("select city_id from campus_location where slug = 'boathouse'"), [
      django.cityId('Bergen', 'NO'),
    ]);
  });

  it('saves a many-to-many, and an emptied one', async () => {
    const page = await openAdmin('event/1/change/');
    const people = chooserAt(page, '.field-people pipit-chooser');
    await eventually(people.titles, ['Lise Meitner', 'Marie Curie']);
    await click(page, people.part('remove'));
    await people.open();
    await people.clickRow('Enrico Fermi');
    await people.search('bohr');
    await people.clickRow('Niels Bohr');
    await click(page, people.part('confirm'));
    await save(page);
    assert.deepEqual(peopleOf(1), ['Enrico Fermi', 'Marie Curie', 'Niels Bohr']);

    await page.goto(django.url('/admin/campus/event/1/change/'));
    await click(page, people.part('clear'));
    await save(page);
    assert.deepEqual(peopleOf(1), []);
  });

  it('edits a pick by keyboard, through the chooser’s own form', async () => {
    const page = await openAdmin('event/2/change/', 'editor');
    const people = chooserAt(page, '.field-people pipit-chooser');
    const [name] = peopleOf(2);
    const { id, slug } = django.row('select id, slug from campus_person where name = ?', name);
    // A link to the admin's page stands in for the button until the server has said that the pick may be changed.
    await (await page.waitForSelector(`${people.part('edit')}[aria-haspopup][aria-label$="${name}"]`)).focus();
    await page.keyboard.press('Enter');
    const field = '.field-people pipit-chooser >>> pipit-form >>> [name=name]';
    await eventually(() => valueOf(page, field), name);
    await fill(page, field, `Dr ${name}`);
    await page.keyboard.press('Enter');
    await eventually(async () => (await people.titles()).includes(`Dr ${name}`));
    assert.deepEqual(django.row('select name, slug from campus_person where id = ?', id), { name: `Dr ${name}`, slug });
  });

  it('links each row of an inline, added ones too, to its own country', async () => {
    const page = await openAdmin('event/2/change/');
    const stop = (row) => chooserAt(page, `#stops-${row} pipit-chooser`);
    for (let added = 0; added < 3; added++) await click(page, '#stops-group .add-row a');
    await page.select('#id_stops-1-country', 'BE');
    await page.select('#id_stops-2-country', 'ES');
    await page.select('#id_stops-3-country', 'IT');
    await stop(2).open();
    await eventually(async () => (await stop(2).rows())[0], 'Madrid');
    await stop(2).clickRow('Madrid');
    // Removing a row makes the admin renumber those after it.
    await click(page, '#stops-1 .inline-deletelink');
    await stop(2).open();
    await eventually(async () => (await stop(2).rows())[0], 'Rome');
    await stop(2).clickRow('Rome');
    await click(page, '#stops-group .add-row a');
    await eventually(stop(3).hint, /^Fill in country first/i);
    await save(page);
    assert.deepEqual(stopsOf(2), ['FR Paris', 'ES Madrid', 'IT Rome']);
  });

  it("pages and searches on the admin's own autocomplete endpoint", async () => {
    const page = await openAdmin('person/1/change/', 'editor');
    const requests = watchRequests(page);
    const birthplace = chooserAt(page);
    await eventually(birthplace.titles, ['London']);
    await birthplace.open();
    const names = django.column('select name from campus_city order by name, id limit 40');
    await eventually(birthplace.rows, names.slice(0, 20));
    await click(page, birthplace.part('next'));
    await eventually(birthplace.rows, names.slice(20));
    await birthplace.search('Uppsala');
    await birthplace.clickRow('Uppsala');
    await save(page);
    assert.deepEqual(django.column('select birthplace_id from campus_person where id = 1'), [
      django.cityId('Uppsala', 'SE'),
    ]);
    assert.deepEqual(
      requests.filter((url) => url.pathname.startsWith('/api/')),
      [],
    );
  });

  it("takes a record made in the admin's own popup", async () => {
    const page = await openAdmin('event/3/change/');
    const poster = chooserAt(page, '.field-poster_person pipit-chooser');
    await eventually(poster.titles, ['Rosalind Franklin']);
    const opened = new Promise((resolve) => page.once('popup', resolve));
    await click(page, '#add_id_poster_person');
    const popup = await opened;
    await eventually(() => popup.evaluate(() => !!customElements.get('pipit-slug')));
    await popup.type('#id_name', 'Gregor Mendel');
    await eventually(() => valueOf(popup, '#id_slug'), 'gregor-mendel');
    await click(popup, '[name=_save]');
    await eventually(poster.titles, ['Gregor Mendel']);
    await save(page);
    const sql = 'select name from campus_person p join campus_event e on poster_person_id = p.id where e.id = 3';
    assert.deepEqual(django.column(sql), ['Gregor Mendel']);
  });

  it('filters a list by one of thousands of cities, in a small page', async () => {
    const page = await openAdmin('location/');
    const city = chooserAt(page, '#changelist-filter pipit-chooser');
    assert.ok((await page.content()).length < 60_000);
    await city.open();
    await city.search('Graz');
    await navigateBy(page, () => city.clickRow('Graz'));
    const names = django.column(
      'select name from campus_location where city_id = ? order by name, id',
      django.cityId('Graz', 'AT'),
    );
    assert.ok(names.length);
    assert.deepEqual(await texts(page, '#result_list .field-name'), names);
  });

  it('says when the sign-in has expired, and keeps the value', async () => {
    const page = await openAdmin('person/2/change/');
    const birthplace = chooserAt(page);
    await eventually(birthplace.titles, ['Ulm']);
    django.rows('delete from django_session');
    await birthplace.open();
    await eventually(() => texts(page, birthplace.part('error')), /sign-in has expired/);
    assert.equal(await valueOf(page, '#id_birthplace'), `${django.cityId('Ulm', 'DE')}`);
  });

  it('saves every relation as it was when the script is blocked, and a full select can still be changed', async () => {
    const page = await openAdmin('');
    await blockPipit(page);
    await page.goto(django.url('/admin/campus/event/3/change/'));
    const event = () => django.row('select * from campus_event where id = 3');
    const before = event();
    const { id } = django.row("select id from campus_location where slug = 'herbarium-graz'");
    await fill(page, '#id_title', 'The double helix');
    await page.type('#id_location', 'Herbarium, Graz');
    assert.equal(await page.evaluate(() => !!customElements.get('pipit-chooser')), false);
    await save(page);
    assert.deepEqual({ ...event(), blurb: before.blurb }, { ...before, title: 'The double helix', location_id: id });
    assert.deepEqual([peopleOf(3), stopsOf(3)], [['Rosalind Franklin'], ['FR Paris']]);
  });
});
