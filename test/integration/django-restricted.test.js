import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, eventually, fill, texts, useBrowser, valueOf } from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { blockPipit, save, submit } from './support/django-admin.js';
import { useDjango } from './support/django-server.js';

const django = useDjango();
const openPage = useBrowser();
const REFUSAL = 'You do not have permission to change this field.';
const LOCK = 'pipit-panel >>> [part=lock]';
const POSTER = '.field-poster_person pipit-chooser';
const event = (id) => django.row('select * from campus_event where id = ?', id);

function asPhysicsEvent(id) {
  django.rows('update campus_event set site_id = 1, location_id = null where id = ?', id);
  return event(id);
}

async function openEvent(account, id) {
  const page = await openPage();
  await django.signIn(page, account, `/admin/campus/event/${id}/change/`);
  const hasRead = () =>
    document.querySelector('pipit-panel').decision && document.querySelector('pipit-context').hasUpdated;
  await page.waitForFunction(hasRead);
  return page;
}

describe('restricted fields in the Django admin', () => {
  it('lets an editor read them and save the rest, and leaves text, checkbox and relation as they were', async () => {
    const before = event(1);
    assert.ok(before.blurb.includes('\n') && before.featured && before.poster_person_id);
    const page = await openEvent('editor', 1);
    const poster = chooserAt(page, POSTER);
    await eventually(() => texts(page, LOCK), /You need the permission “Can promote event”/);
    await eventually(poster.titles, ['Marie Curie']);
    await fill(page, '#id_blurb', 'Changed');
    await click(page, '#id_featured');
    await click(page, '[for=id_featured]');
    await page.keyboard.press('Space');
    await page.click(poster.part('open'));
    assert.equal(await valueOf(page, '#id_blurb'), before.blurb);
    assert.equal(await poster.isOpen(), false);
    await fill(page, '#id_title', 'Radioactivity');
    await save(page);
    assert.deepEqual(event(1), { ...before, title: 'Radioactivity' });
  });

  it('holds a date and a time against the "Today" and "Now" links and the calendar', async () => {
    const joined = () => django.row("select first_name, date_joined from auth_user where username = 'manager'");
    django.rows("update auth_user set date_joined = '2020-02-03 04:05:06' where username = 'manager'");
    const { id } = django.row("select id from auth_user where username = 'manager'");
    const page = await openPage();
    await django.signIn(page, 'superuser', `/admin/auth/user/${id}/change/`);
    await page.addScriptTag({ type: 'module', url: '/static/pipit/pipit.js' });
    await page.$eval('.field-date_joined', (row) => {
      row.insertAdjacentHTML('afterend', '<pipit-panel superuser denied="readonly"></pipit-panel>');
      row.nextElementSibling.append(row);
    });
    await eventually(async () => (await texts(page, LOCK)).length, 1);
    for (const text of ['Today', 'Now']) await click(page, '.field-date_joined a', text);
    // The calendar lies outside the panel, and this is what a click on one of its days calls.
    await page.evaluate(() => window.DateTimeShortcuts.handleCalendarCallback(1)(2031, 5, 6));
    await fill(page, '#id_first_name', 'Changed');
    await save(page);
    assert.deepEqual(joined(), { first_name: 'Changed', date_joined: '2020-02-03 04:05:06' });
  });

  it('lets a manager change them', async () => {
    const page = await openEvent('manager', 2);
    await eventually(() => texts(page, LOCK), []);
    await fill(page, '#id_blurb', 'Sold out.');
    await click(page, '#id_featured');
    await chooserAt(page, POSTER).choose('Ada Lovelace');
    await save(page);
    const { blurb, featured, poster_person_id: poster } = event(2);
    assert.deepEqual([blurb, featured, poster], ['Sold out.', 0, 1]);
  });

  it('refuses a hand-made POST that changes or leaves out any one of them', async () => {
    const before = asPhysicsEvent(3);
    const page = await openEvent('editor', 3);
    const post = async (name, value) => {
      const body = new FormData(document.querySelector('#event_form'));
      body.set('title', 'Sent by hand');
      if (value === null) body.delete(name);
      else body.set(name, value);
      const reply = new DOMParser().parseFromString(
        await (await fetch('', { method: 'POST', body })).text(),
        'text/html',
      );
      return reply.querySelector(`.field-${name} .errorlist`)?.textContent;
    };
    for (const [name, value] of [
      ['blurb', 'Mine'],
      ['blurb', null],
      ['featured', null],
      ['poster_person', '1'],
      ['poster_person', null],
    ]) {
      assert.equal(await page.evaluate(post, name, value), REFUSAL, `${name}=${value}`);
      assert.deepEqual(event(3), before);
    }
  });

  it('refuses a change made while the script is blocked', async () => {
    const before = asPhysicsEvent(3);
    const page = await openEvent('editor', 3);
    await blockPipit(page);
    await page.reload();
    assert.deepEqual(await texts(page, LOCK), []);
    await click(page, '#id_featured');
    assert.deepEqual(await submit(page), [REFUSAL]);
    assert.deepEqual(event(3), before);
  });

  it("does not undo a manager's change from a page that was opened earlier", async () => {
    const page = await openEvent('editor', 1);
    django.rows('update campus_event set featured = 0, poster_person_id = 2 where id = 1');
    const before = event(1);
    await fill(page, '#id_title', 'Radium');
    assert.deepEqual(await submit(page), [REFUSAL, REFUSAL]);
    await eventually(chooserAt(page, POSTER).titles, ['Albert Einstein']);
    await save(page);
    assert.deepEqual(event(1), { ...before, title: 'Radium' });
  });
});
