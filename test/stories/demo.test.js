import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.js';
import { serveDemo } from './demo-server.js';
import { Visitor } from './visitor.js';
import { chooseFile, picture } from '../support/files.js';

const USERS = { superuser: '1', admin: '3', editor: '4', viewer: '5', guest: '6' };
const SITES = { Physics: '1', Music: '2', Library: '3' };
const ROW = '[part=row]';

let server, browser, visitor;

before(async () => {
  server = await serveDemo();
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  await server?.close();
});

async function switchTo(key, value) {
  const before = await visitor.page.evaluateHandle(() => document.querySelector('pipit-context').context);
  await visitor.selects(`header #${key}`, value);
  await visitor.until(
    'the new context',
    (before) => document.querySelector('pipit-context').context !== before,
    before,
  );
}
const signInAs = (user) => switchTo('person', USERS[user]);
const switchSite = (site) => switchTo('site', SITES[site]);

async function open(path) {
  await visitor.goTo(path);
  await visitor.sees('nav a', 'Travel request');
}

async function search(text) {
  await visitor.types('[part=search]', `${text}\n`);
  await visitor.until(
    `only "${text}"`,
    (text) => {
      const rows = window.shown('[part=row]');
      return rows.length && rows.every((row) => row.textContent.includes(text));
    },
    text,
  );
  await visitor.waitsForData();
}

/** A request made by hand, past the interface. */
const request = (method, path, body) =>
  visitor.page.evaluate(
    async (method, path, body) => {
      const reply = await fetch(`api/${path}`, { method, body: body && JSON.stringify(body) });
      return { status: reply.status, body: await reply.json().catch(() => null) };
    },
    method,
    path,
    body,
  );

const find = async (path) => (await request('GET', path)).body.results[0];

describe('the demo', () => {
  // The demo keeps its records for as long as the tab, so a new tab starts from the sample data.
  beforeEach(async () => (visitor = await Visitor.arrive(browser, server.origin)));

  afterEach(async () => {
    await visitor.page.close();
    assert.deepEqual(visitor.faults, []);
  });

  it('an editor picks a country, pages, sorts and searches its cities, and submits the id of one', async () => {
    await open('/');
    await visitor.page.type('#country', 'Germany');
    await visitor.clicks('[part=open]', 'City');
    await visitor.sees(`${ROW}:first-child`, 'Berlin');
    await visitor.seesNo(ROW, 'Paris');
    await visitor.clicks('[part=next]');
    await visitor.sees('dialog', '21–40 of 300');
    await visitor.clicks('[part=sort]', 'Name');
    await visitor.sees(`${ROW}:first-child`, 'Aachen');
    await search('Heidelberg');
    await visitor.clicks(ROW, 'Heidelberg');
    await visitor.sees('#entries', 'city 2907911');

    await Promise.all([visitor.page.waitForNavigation(), visitor.clicks('button', 'Send request')]);
    const sent = new URL(visitor.page.url()).searchParams;
    assert.deepEqual([sent.get('country'), sent.getAll('city')], ['DE', ['2907911']]);
    await visitor.sees('main', 'city 2907911');

    await visitor.page.goBack();
    await visitor.sees('[part=title]', 'Heidelberg');
    await visitor.sees('#entries', 'country DE region empty city 2907911');
  });

  it('the city follows the region and clears with the country', async () => {
    await open('/');
    await visitor.clicks('[part=open]', 'Region');
    await visitor.clicks(ROW, 'Brittany');
    await visitor.clicks('[part=open]', 'City');
    await visitor.clicks(`${ROW}:first-child`, 'Rennes');
    await visitor.sees('[part=title]', 'Rennes');
    await visitor.page.type('#country', 'Italy');
    await visitor.sees('#entries', 'country IT region empty city empty');
  });

  it('a room is created from its chooser, and cities are inserted from the toolbar', async () => {
    await open('/');
    await visitor.clicks('[part=open]', 'Briefing room');
    await visitor.clicks('[role=tab]', 'Create');
    await visitor.types('input[name=name]', 'Røros Room\n');
    await visitor.sees('[part=title]', 'Røros Room');
    const room = await find('locations/?site=1&slug=roros-room');
    await visitor.sees('#entries', `briefing ${room.id}`);

    await visitor.clicks('button', 'Insert cities');
    await visitor.clicks(ROW, 'London');
    await visitor.clicks(ROW, 'Berlin');
    await visitor.clicks('[part=confirm]');
    await visitor.sees('#entries', 'notes London, Berlin');
  });

  it('a page is picked from the tree, and a picture is uploaded to the library', async (test) => {
    await open('/');
    await visitor.clicks('[part=open]', 'Report on page');
    await visitor.clicks('[part=descend]', 'Research');
    await visitor.clicks(ROW, '/research/dark-matter/');
    await visitor.sees('[part=title]', 'Dark matter');
    await visitor.clicks('[part=open]', 'Pictures');
    await visitor.sees('[part=upload]');
    await chooseFile(test, visitor.page, '#pictures >>> [type=file]', picture());
    await visitor.sees(`${ROW}[data-selected]`, 'map');
    await visitor.clicks('[part=confirm]');
    await visitor.sees('#entries', 'pictures');
  });

  it('a location is created, edited and deleted, and the history says so', async () => {
    await open('/admin.html?page=locations');
    await switchSite('Music');
    await visitor.clicks('a', 'Add location');
    await visitor.types('input[name=name]', 'Café Curie');
    await visitor.selects('select[name=kind]', 'room');
    await visitor.clicks('[part=save]');
    await visitor.clicks('[part=edit]', 'Café Curie');
    await visitor.sees('[part=preview]', '/locations/cafe-curie');
    await visitor.types('input[name=capacity]', '45\n');
    await visitor.sees(ROW, 'Café Curie Seminar room No 45');

    await open('/admin.html?page=locations');
    await visitor.clicks('[part=action]', 'Delete: Café Curie');
    await visitor.clicks('[part=confirm]');
    await visitor.seesNo(ROW, 'Café Curie');
    await visitor.clicks('nav a', 'Site history');
    await search('Café Curie');
    assert.deepEqual(await visitor.texts('span.badge'), ['Deleted', 'Edited', 'Created']);
  });

  it('the backend’s errors land on their fields, and a slug is a duplicate only within its site', async () => {
    await open('/admin.html?page=locations');
    await visitor.clicks('[part=edit]', 'Bose Room');
    await (await visitor.sees('input[name="hours.0.closes"]')).type('0700A');
    await visitor.types('input[name=capacity]', '0');
    await visitor.clicks('[part=save]');
    await visitor.sees('[part=field]:has([name=capacity]) [part=field-error]', 'greater than or equal to 1');
    await visitor.sees('[part=field]:has([name="hours.0.closes"]) [part=field-error]', 'close later');

    const noether = { name: 'Second Noether Room', slug: 'noether-room', kind: 'room' };
    assert.deepEqual(Object.keys((await request('POST', 'locations/?site=1', noether)).body), ['slug']);
    assert.equal((await request('POST', 'locations/?site=2', noether)).status, 201);
  });

  it('"Save and add another" keeps the kind and the date of an event', async () => {
    await open('/admin.html?page=event');
    await signInAs('editor');
    await visitor.waitsForData();
    await visitor.types('input[name=title]', 'Open evening');
    await visitor.selects('select[name=kind]', 'tour');
    await (await visitor.sees('input[name=date]')).type('05052031');
    await visitor.clicks('[part=add-another]');
    await visitor.until('a blank title', () => window.shown('input[name=title]')[0].value === '');
    await visitor.types('input[name=title]', 'Open morning\n');
    await visitor.sees('h1', 'Events');
    const { body } = await request('GET', 'events/?site=1&kind=tour&date=2031-05-05&ordering=slug');
    assert.deepEqual(
      body.results.map(({ slug }) => slug),
      ['open-evening', 'open-morning'],
    );
  });

  it('an event gets a link and a poster, survives a reload, and meets a second editor', async (test) => {
    await open('/admin.html?page=events');
    await visitor.clicks(`${ROW} a`);
    await visitor.types('[name=title]', 'Mine');
    await visitor.seesNo('[name=link]');
    await visitor.clicks('[name=online]');
    await visitor.types('[name=link]', 'https://example.org/join');
    await visitor.until('the draft', () => Object.values(localStorage).join().includes('/join'));
    visitor.page.once('dialog', (dialog) => dialog.accept());
    await visitor.page.reload();
    await visitor.clicks('[part=restore]');
    await visitor.sees('[name=link]');
    await chooseFile(test, visitor.page, 'pipit-form >>> [name=poster]', picture());
    await visitor.clicks('button', 'Retitle');
    await visitor.sees('[role=status]', 'The stored title');
    await visitor.clicks('[part=save]');
    await visitor.clicks('button', 'Keep yours');
    await visitor.clicks('[part=save]');
    await visitor.clicks(`${ROW} a`, 'Mine');
    await visitor.sees('[part=file]', 'map.png');
    assert.equal(await (await visitor.sees('[name=link]')).evaluate(({ value }) => value), 'https://example.org/join');
    await visitor.seesNo('[part=restore]');
  });

  it('all matching drafts are published at once, on this site alone', async () => {
    const drafts = async (site) => (await request('GET', `events/?site=${site}&status=draft`)).body.count;
    await open('/admin.html?page=events&list.f.status=draft&list.size=10');
    const [here, elsewhere] = [await drafts(SITES.Physics), await drafts(SITES.Music)];
    await visitor.sees(ROW);
    await visitor.clicks('[part=select-all]');
    await visitor.clicks('[part=select-matching]');
    await visitor.sees('.count', `${here} selected`);
    await visitor.clicks('[data-action=publish]');
    await visitor.seesNo(ROW);
    assert.deepEqual([await drafts(SITES.Physics), await drafts(SITES.Music)], [0, elsewhere]);
  });

  it('a viewer reads every tab of an event, and is offered no way to change it', async () => {
    await open('/admin.html?page=events');
    await signInAs('viewer');
    await visitor.seesNo('a', 'Add event');
    await visitor.waitsForData();
    await visitor.clicks('[part=edit]');
    await visitor.sees('input[name=title][readonly]');
    await visitor.clicks('[role=tab]', 'Programme');
    await visitor.sees('input[name="sessions.0.title"][readonly]');
    assert.deepEqual(await visitor.texts('[part=save]'), []);
  });

  it('leaving with unsaved changes asks first, and staying lets them be saved', async () => {
    await open('/admin.html?page=locations');
    await visitor.clicks('[part=edit]', 'Bose Room');
    await visitor.types('input[name=name]', 'Bose Suite');
    // The first link stays within the document, and the second leaves it.
    for (const [link, type] of [
      ['Events', 'confirm'],
      ['Travel request', 'beforeunload'],
    ]) {
      const asked = new Promise((resolve) =>
        visitor.page.once('dialog', (dialog) => resolve(dialog.dismiss().then(() => dialog.type()))),
      );
      await visitor.clicks('nav a', link);
      assert.equal(await asked, type);
    }
    await visitor.clicks('[part=save]');
    await visitor.sees(ROW, 'Bose Suite');
  });

  it('switching the site replaces the rows, and another site’s record does not open', async () => {
    await open('/admin.html?page=events');
    await visitor.sees(ROW, 'Dark matter');
    await switchSite('Music');
    await visitor.sees(ROW, 'Jazz piano');
    await visitor.seesNo(ROW, 'Dark matter');
    await visitor.sees('select', 'Location');
    await visitor.until('Music’s rooms as options', () =>
      /Concert Hall/.test(window.shown('select', 'Location')[0].textContent),
    );

    await visitor.clicks('[part=edit]', 'Jazz piano');
    await visitor.sees('input[name=title]');
    await switchSite('Physics');
    await visitor.sees('[part=error]', 'Not found');
    await visitor.seesNo('input[name=title]');
  });

  it('lists and edits events from the schema alone, within the site', async () => {
    await open('/admin.html?page=from-schema');
    await visitor.sees('td.relation', 'Great Lecture Theatre');
    await search('Dark matter for');
    await visitor.clicks('[part=edit]', 'Dark matter for');
    await visitor.sees('[part=title]', 'Great Lecture Theatre');
    await visitor.types('[name=title]', 'Bright matter');
    await visitor.clicks('[part=save]');
    await visitor.sees('.status', 'Saved');
    await visitor.clicks('a', 'Back');
    await search('Bright matter');
    await switchSite('Music');
    await visitor.seesNo(ROW, 'Bright matter');
  });

  it('the menu follows the user’s rights on the site, and the site’s features', async () => {
    const menuIs = async (...links) => {
      await visitor.waitsForData();
      assert.deepEqual(await visitor.texts('nav a'), ['Travel request', 'Other people’s styles', ...links]);
    };
    const viewing = ['Events', 'Locations', 'Pages'];
    const editing = [...viewing, 'From the schema', 'Locked pages', 'Page types'];
    await open('/admin.html?page=features');
    await menuIs(...editing, 'Site history', 'Users', 'Site features', 'All events');
    await signInAs('viewer');
    await menuIs(...viewing);
    await visitor.sees('h1', 'No access');
    await signInAs('editor');
    await menuIs(...editing);
    await switchSite('Music');
    await menuIs(...editing, 'Site history', 'Users');
    await switchSite('Library');
    await menuIs();

    await signInAs('superuser');
    await visitor.seesNo('nav a', 'Locked pages');
    await visitor.clicks('[part=action]', 'Turn on: Page locking');
    await visitor.sees('nav a', 'Locked pages');
  });

  it('an editor’s save leaves restricted fields alone, and the backend refuses them when sent by hand', async () => {
    await open('/admin.html?page=events');
    const stored = await find('events/?site=1&status=draft');
    const path = `events/${stored.id}/?site=1`;
    await signInAs('editor');
    await visitor.seesNo('th', 'Budget');
    await visitor.waitsForData();
    await visitor.clicks('[part=edit]', stored.title);
    await visitor.types('input[name=title]', 'A new title');
    await visitor.clicks('[role=tab]', 'Publishing');
    await visitor.sees('[part=lock]');
    await visitor.seesNo('input[name=budget]');
    await visitor.clicks('input[name=status][value=live]');
    await visitor.clicks('[part=save]');
    await visitor.sees(ROW, 'A new title');

    const refused = await request('PATCH', path, { title: 'By hand', status: 'live', budget: '1.00' });
    assert.deepEqual([refused.status, Object.keys(refused.body)], [403, ['status', 'budget']]);
    assert.equal('budget' in (await request('GET', path)).body, false);
    assert.equal((await request('DELETE', path)).status, 403);
    assert.equal((await request('GET', 'events/')).status, 403);
    await signInAs('admin');
    assert.deepEqual((await request('GET', path)).body, { ...stored, title: 'A new title' });
  });

  it('a site admin adds an existing account, and learns nothing of its other sites', async () => {
    await open('/admin.html?page=users');
    await signInAs('editor');
    await switchTo('site', '2');
    await visitor.clicks('a', 'Add existing account');
    await visitor.types('input[name=email]', 'Priya.Raman@example.edu');
    await visitor.clicks('input[name=groups][value=Viewers]');
    await visitor.clicks('[part=save]');
    await visitor.sees('h1', 'Users');
    const { body } = await request('GET', `people/${USERS.admin}/?site=2`);
    assert.deepEqual(body.groups, ['Viewers']);
    assert.doesNotMatch(JSON.stringify(body), /Admins|sites/);
    await switchTo('site', '1');
    await signInAs('superuser');
    assert.deepEqual((await request('GET', `people/${USERS.admin}/?site=1`)).body.groups, ['Admins']);
  });

  it('a site admin who edits a user neither sees nor loses their groups on other sites', async () => {
    const ticked = () =>
      visitor.page.evaluate(() => window.shown('input[name=groups]:checked').map(({ value }) => value));
    await open('/admin.html?page=users');
    await signInAs('admin');
    await visitor.waitsForData();
    await visitor.clicks('[part=edit]', 'Mateo Ibáñez');
    await visitor.sees('input[name=groups]:checked');
    assert.deepEqual(await ticked(), ['Editors']);
    assert.doesNotMatch(JSON.stringify(await request('GET', `people/${USERS.editor}/?site=1`)), /Admins|sites/);
    assert.equal((await request('GET', `people/${USERS.editor}/?site=2`)).status, 403);

    await visitor.clicks('input[name=groups][value=Editors]');
    await visitor.clicks('input[name=groups][value=Viewers]');
    await visitor.clicks('[part=save]');
    await visitor.sees(ROW, 'mateo.ibanez@example.edu Viewers');
    await visitor.waitsForData();
    await visitor.clicks('[part=action]', 'Remove: Mateo Ibáñez');
    await visitor.clicks('[part=confirm]');
    await visitor.seesNo(ROW, 'Mateo Ibáñez');

    await signInAs('superuser');
    await switchSite('Music');
    await visitor.sees(ROW, 'mateo.ibanez@example.edu Admins');
  });

  it('a page type links to its pages, whose filters survive a reload', async () => {
    await open('/admin.html?page=page-types');
    await visitor.clicks('td a', 'Course');
    await visitor.sees('[part=chip]', 'Type: Course');
    await visitor.sees('select[aria-label=Owner]:has([value="3"])');
    await visitor.selects('select[aria-label=Owner]', USERS.admin);
    await visitor.sees('[part=chip]', 'Owner: Priya Raman');
    await visitor.page.reload();
    await visitor.sees(ROW);
    const { body } = await request('GET', `pages/?site=1&type=course&owner=${USERS.admin}&ordering=-updated`);
    await visitor.waitsForData();
    assert.deepEqual(
      await visitor.texts(`${ROW} td:nth-child(2)`),
      body.results.map(({ title }) => `${title} Study`),
    );
    for (const row of await visitor.texts(ROW)) assert.match(row, /Course (Live|Draft) Priya Raman/);
  });

  it('every page fits 360 px and has no axe violations, light and dark', async () => {
    const faults = [];
    const inspect = async () => {
      await visitor.waitsForData();
      const title = await visitor.page.title();
      for (const [width, value] of [
        [360, 'dark'],
        [1280, 'light'],
      ]) {
        await visitor.page.setViewport({ width, height: 900 });
        await visitor.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        if (await visitor.page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
          faults.push(`${title} is wider than ${width} px`);
        faults.push(...(await visitor.violations()).map((violation) => `${title}, ${value}: ${violation}`));
      }
    };
    await open('/');
    await inspect();
    await open('/admin.html');
    for (const link of await visitor.texts('nav a[href^=admin]')) {
      await visitor.clicks('nav a', link);
      await visitor.sees('h1', link);
      await visitor.sees(ROW);
      await inspect();
      if (!(await visitor.texts('[part=edit]')).length) continue;
      await visitor.clicks('[part=edit]');
      await visitor.sees('[part=save]');
      await inspect();
    }
    assert.deepEqual(faults, []);
  });

  it('explores the pages as a tree, with their owners’ names', async () => {
    await open('/admin.html?page=pages');
    await visitor.clicks('[part=descend]');
    await visitor.until('a level', () => location.search.includes('list.parent'));
    await visitor.page.reload();
    await visitor.sees('[part=crumb][aria-current]');
    await visitor.sees('td.relation bdi');
    assert.deepEqual(await visitor.violations(), []);
  });

  it('folds a listing’s filters behind a count on a phone', async () => {
    await visitor.page.setViewport({ width: 360, height: 740 });
    await visitor.goTo('/admin.html?page=events&list.f.status=live');
    await visitor.sees('[part=filters-toggle]', 'Filters 1');
    await visitor.seesNo('[part=filters]');
    const top = await (await visitor.sees(ROW)).evaluate((row) => row.getBoundingClientRect().top);
    assert.ok(top < 740, `The first row is at ${top}.`);
    await visitor.clicks('[part=filters-toggle]');
    await visitor.sees('[part=preset]');
    assert.equal(await visitor.page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
});
