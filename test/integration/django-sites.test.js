import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  click,
  download,
  eventually,
  fill,
  navigateBy,
  texts,
  useBrowser,
  valueOf,
  watchRequests,
} from './support/browser-pages.js';
import { chooserAt } from './support/chooser-driver.js';
import { useDjango } from './support/django-server.js';

const django = useDjango();
const openPage = useBrowser();
const [PHYSICS, BIOLOGY] = [1, 2];
const listing = (part) => `pipit-listing >>> [part=${part}]`;
const field = (name) => `pipit-form >>> [name=${name}]`;
const stored = (site, where = 'true') =>
  django.column(`select id from campus_location where site_id = ? and ${where} order by name, id`, site);

/** The ids on show, read from the edit links, since both sites have rooms of the same name. */
const shown = (page) =>
  page.$$eval(listing('edit'), (links) => links.map(({ pathname }) => +pathname.split('/').at(-2)));

async function openSite(account, path) {
  const page = await openPage();
  await django.signIn(page, account, `/sites/${path}`);
  return page;
}

async function saveForm(page) {
  await click(page, 'pipit-form >>> [part=save]');
  await eventually(() => texts(page, 'pipit-form >>> .status'), /Saved\./);
}

describe('a listing on two sites', () => {
  it("shows each site's own rows, with the rights that the user has there", async () => {
    const page = await openSite('manager', '');
    await eventually(() => shown(page), stored(PHYSICS).slice(0, 20));
    await click(page, listing('next'));
    await eventually(() => shown(page), stored(PHYSICS).slice(20));
    const offers = async () => [
      !!(await page.$(listing('action'))),
      await page.$eval('pipit-panel a', (link) => link.checkVisibility()),
    ];
    await eventually(offers, [true, true]);
    await navigateBy(page, () => click(page, '.sites a', 'Biology'));
    await eventually(() => shown(page), stored(BIOLOGY));
    assert.deepEqual(await offers(), [false, false]);
  });

  it('keeps its view over a reload, and its site whatever the address says', async () => {
    const page = await openSite('manager', `${PHYSICS}/locations/?site=${BIOLOGY}`);
    await fill(page, listing('search'), 'lyon');
    await eventually(() => shown(page), stored(PHYSICS, "name like '%lyon%'"));
    await page.type('pipit-listing >>> [part=filters] select', 'Yes');
    const expected = stored(PHYSICS, "name like '%lyon%' and step_free");
    await eventually(() => shown(page), expected);
    await page.reload();
    await eventually(() => shown(page), expected);
    assert.equal(await valueOf(page, listing('search')), 'lyon');
  });

  describe('when the endpoint ignores the site', () => {
    it('warns, and shows and exports only the current site', async () => {
      const page = await openSite('manager', `${PHYSICS}/unfiltered/`);
      const sent = await page.evaluate(
        async () => (await (await fetch('/api/unfiltered-locations/?site=1')).json()).results,
      );
      assert.ok(sent.some(({ site }) => site === BIOLOGY));
      await eventually(() => shown(page), stored(PHYSICS).slice(0, 20));
      assert.match((await texts(page, listing('warning')))[0], /not filtering by site/);
      await click(page, listing('next'));
      await eventually(() => shown(page), stored(PHYSICS).slice(20));

      const lines = (await download(page, () => click(page, listing('export')))).trim().split('\r\n');
      const expected = django.rows(
        'select name, capacity from campus_location where site_id = ? order by name, id',
        PHYSICS,
      );
      assert.equal(lines.length, expected.length + 1);
      expected.forEach(({ name, capacity }, at) =>
        assert.match(lines[at + 1], new RegExp(`^"${name}",.*,${capacity},`)),
      );
    });

    it("deletes all matching rows of this site and none of the other's, even for a superuser", async () => {
      const page = await openSite('superuser', `${PHYSICS}/unfiltered/`);
      const [doomed, others] = [stored(PHYSICS, "name like '%or%'"), stored(BIOLOGY)];
      const kept = stored(PHYSICS, "name not like '%or%'");
      assert.ok(doomed.length > 10 && stored(BIOLOGY, "name like '%or%'").length);
      await fill(page, listing('search'), 'or');
      await eventually(() => shown(page), doomed);
      await page.select('pipit-listing >>> label.row > select', '10');
      await eventually(() => shown(page), doomed.slice(0, 10));
      await click(page, listing('select-all'));
      await click(page, listing('select-matching'));
      await eventually(() => texts(page, 'pipit-listing >>> .bar > .count'), [`${doomed.length} selected`]);
      await click(page, 'pipit-listing >>> .bar [part=action]');
      await eventually(() => texts(page, listing('dialog')), new RegExp(`${doomed.length} records`));
      await click(page, listing('confirm'));
      await eventually(() => texts(page, 'pipit-listing >>> .outcome'), new RegExp(`${doomed.length} done`));
      assert.deepEqual([stored(PHYSICS), stored(BIOLOGY)], [kept, others]);
    });
  });
});

describe('a form on two sites', () => {
  it("reports a duplicate within the site on its field, and accepts another site's slug", async () => {
    const page = await openSite('manager', `${PHYSICS}/locations/new/`);
    await fill(page, field('name'), 'Lecture theatre, Graz');
    await chooserAt(page, field('country')).choose('Austria');
    await chooserAt(page, field('city')).choose('Graz');
    await click(page, 'pipit-form >>> [part=save]');
    await eventually(
      () => texts(page, 'pipit-form >>> [part=field]:has([name=slug]) [part=field-error]'),
      ['Another record on this site already has this value.'],
    );
    assert.equal(await valueOf(page, field('name')), 'Lecture theatre, Graz');

    await fill(page, field('name'), 'Herbarium, Graz');
    await saveForm(page);
    assert.deepEqual(
      django.rows("select site_id, city_id from campus_location where slug = 'herbarium-graz' order by site_id"),
      [PHYSICS, BIOLOGY].map((site) => ({ site_id: site, city_id: django.cityId('Graz', 'AT') })),
    );
  });

  it('opens a record from the listing and sends only what changed', async () => {
    const page = await openSite('manager', `${BIOLOGY}/locations/`);
    const [id] = stored(BIOLOGY);
    const location = () => django.row('select * from campus_location where id = ?', id);
    const before = location();
    const requests = watchRequests(page);
    await navigateBy(page, () => click(page, listing('edit')));
    await eventually(() => valueOf(page, field('name')), before.name);
    await fill(page, field('capacity'), '12');
    const patch = page.waitForRequest((request) => request.method() === 'PATCH');
    await saveForm(page);
    assert.deepEqual(JSON.parse(await (await patch).fetchPostData()), { capacity: 12 });
    assert.deepEqual(location(), { ...before, capacity: 12 });
    const sites = requests.filter((url) => url.pathname.startsWith('/api/')).map((url) => url.searchParams.get('site'));
    assert.deepEqual([...new Set(sites)], [`${BIOLOGY}`]);
  });

  it("does not open another site's record", async () => {
    const page = await openSite('manager', `${PHYSICS}/locations/${stored(BIOLOGY)[0]}/`);
    await eventually(() => texts(page, 'pipit-form >>> [part=error]'), /No Location matches.*404/);
    assert.equal(await page.$(field('name')), null);
  });
});

describe('the site-scoped API', () => {
  it('builds the context from the user, and keeps that user out of other sites', async () => {
    const page = await openSite('editor', '');
    const context = await page.evaluate(async () => (await fetch('/api/context/?site=2')).json());
    assert.deepEqual([context.site, context.user.sites], [PHYSICS, { [PHYSICS]: ['Editors'] }]);
    assert.deepEqual(
      context.sites.map(({ groups }) => groups),
      [{ Editors: ['campus.change_location'] }],
    );

    const send = async (method, path, body) => {
      const token = document.querySelector('[name=csrfmiddlewaretoken]').value;
      const headers = { 'content-type': 'application/json', 'x-csrftoken': token };
      return (await fetch(`/api/${path}`, { method, headers, body: JSON.stringify(body) })).status;
    };
    const [[own], [foreign]] = [stored(PHYSICS), stored(BIOLOGY)];
    for (const [status, ...request] of [
      [403, 'GET', `locations/?site=${BIOLOGY}`],
      [404, 'GET', `locations/${foreign}/`],
      [404, 'PATCH', `locations/${foreign}/?site=${PHYSICS}`, { capacity: 1 }],
      [400, 'PATCH', `locations/${own}/?site=${PHYSICS}`, { site: BIOLOGY }],
      [400, 'PATCH', `locations/${own}/?site=${PHYSICS}`, { country: 'JP' }],
      [403, 'DELETE', `locations/${own}/?site=${PHYSICS}`],
      [200, 'PATCH', `locations/${own}/?site=${PHYSICS}`, { capacity: 1 }],
    ])
      assert.equal(await page.evaluate(send, ...request), status, JSON.stringify(request));
  });
});
