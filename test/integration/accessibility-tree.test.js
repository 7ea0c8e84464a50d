/** The states that test/orca hears, as Chromium hands them to any screen reader. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useScenes } from '../support/scenes.js';
import { click, eventually, fill, found, useBrowser } from './support/browser-pages.js';

const openPage = useBrowser();
const scenes = useScenes();
const visit = (scene) => openPage(scenes.url(scene));

/** Every node, each with the roles and names of those above it in `within`. */
async function nodesOf(page) {
  const flat = (node, within) => [
    { ...node, within },
    ...(node.children ?? []).flatMap((child) => flat(child, `${within}/${node.role} ${node.name ?? ''}`)),
  ];
  return flat(await page.accessibility.snapshot({ interestingOnly: false }), '');
}

/** Waits for a node with this role and name to have these states. */
const exposes = (page, role, name, states = {}) =>
  eventually(async () => {
    const node = (await nodesOf(page)).find((one) => one.role === role && one.name === name);
    assert.ok(node, `No ${role} is named ${name}`);
    for (const [key, wanted] of Object.entries(states))
      (wanted instanceof RegExp ? assert.match : assert.equal)(node[key], wanted);
    return true;
  });

/** What the live regions hold. */
const announced = async (page) =>
  (await nodesOf(page))
    .filter(({ role, within }) => role === 'StaticText' && /\/(status|alert) /.test(within))
    .map(({ name }) => name);

async function announcesAndClears(page, pattern) {
  await eventually(() => announced(page), pattern);
  await eventually(() => announced(page), []);
  assert.deepEqual(
    (await nodesOf(page)).filter(({ role }) => role === 'alert'),
    [],
  );
}

describe('The accessibility tree', () => {
  it('has a required chooser as invalid from a refused submit until it is filled in', async () => {
    const page = await visit('required');
    await exposes(page, 'button', 'Choose: City', { description: /Required\./, invalid: undefined });
    await click(page, 'button', 'Send');
    await exposes(page, 'button', 'Choose: City', { description: /Choose an item\./, invalid: 'true', focused: true });
    await page.$eval('pipit-chooser', (chooser) => (chooser.value = '2'));
    await exposes(page, 'button', 'Change: City', { description: 'Lyon Required.', invalid: undefined });
  });

  it("has a wrapped control's states and messages, as the page changes them", async () => {
    const page = await visit('wrapped');
    const description = /Required\..*That city is full\. Where it takes place\./;
    await exposes(page, 'button', 'Choose: City', { description, invalid: 'true' });
    await page.$eval('select', (select) => Object.assign(select, { required: false, ariaInvalid: 'false' }));
    await exposes(page, 'button', 'Choose: City', {
      description: 'Nothing chosen Where it takes place.',
      invalid: undefined,
    });
  });

  it("has a typeahead's and a slug's", async () => {
    for (const [scene, role, name] of [
      ['typeahead', 'combobox', 'City'],
      ['slug', 'textbox', 'Address'],
    ]) {
      const page = await visit(scene);
      await exposes(page, role, name, { required: true, invalid: undefined });
      await page.$eval('[required]', (field) => (field.ariaInvalid = 'true'));
      await exposes(page, role, name, {
        invalid: 'true',
        description: scene === 'slug' ? /Keep it short/ : /Required/,
      });
    }
  });

  it("has the reason for a lock around a panel's fields, and its chooser as a stop", async () => {
    for (const scene of ['panel', 'barePanel']) {
      const page = await visit(scene);
      const within = /group Read-only\. You need the permission “Can promote events”\./;
      await exposes(page, 'textbox', 'Budget', { within, readonly: true });
      await page.focus('[name=budget]');
      await page.keyboard.press('Tab');
      await exposes(page, 'button', 'Change: City', { within, focused: true, description: 'Lyon Read-only.' });
    }
  });

  it('has who is picked, and a removal for a moment', async () => {
    const page = await visit('several');
    await exposes(page, 'button', 'Change: Speakers', { description: '3 selected Ada, Emmy, Lise.' });
    await click(page, 'pipit-chooser >>> [part=remove]');
    await announcesAndClears(page, /^Speakers: Ada removed\.$/);
    await exposes(page, 'button', 'Change: Speakers', { description: '2 selected Emmy, Lise.' });
  });

  it('has the name of a chooser that a link has cleared', async () => {
    const page = await visit('linked');
    await exposes(page, 'button', 'Change: City', { description: 'Lyon' });
    await page.select('#country', 'DE');
    await announcesAndClears(page, /^City: Cleared because Country changed\.$/);
  });

  it("has a tree's rows in a grid that is named for the level", async () => {
    const page = await visit('tree');
    await click(page, 'pipit-chooser >>> [part=open]');
    await click(page, 'pipit-chooser >>> [part=descend]');
    await exposes(page, 'button', 'News', { within: /grid Page, Home\/.*gridcell/, focused: true });
    await announcesAndClears(page, /^Page, Home: 2 results$/);
  });

  it('has tiles in a grid, and the name of a file that failed, which is not said again under the field', async () => {
    const page = await visit('tiles');
    await click(page, 'pipit-chooser >>> [part=open]');
    await exposes(page, 'button', 'Bridge', { within: /grid Picture\/row.*gridcell/ });
    await (await found(page, 'pipit-chooser >>> [type=file]')).uploadFile('docs/images/chooser.png');
    await announcesAndClears(page, /chooser\.png: .*The disk is full/);
    await page.keyboard.press('Escape');
    await exposes(page, 'button', 'Choose: Picture', { focused: true });
    await exposes(page, 'button', 'Retry: chooser.png');
    assert.deepEqual(await announced(page), []);
  });

  it("has a form's errors counted, and a conflict's values on its buttons", async () => {
    const page = await visit('form');
    await fill(page, 'pipit-form >>> [name=seats]', '-1\n');
    await exposes(page, 'group', 'Not saved. What you typed is still here. 1 error: Seats.', { focused: true });
    await fill(page, 'pipit-form >>> [name=seats]', '5');
    scenes.api.tables.events[0].seats = 7;
    await page.keyboard.press('Enter');
    await exposes(page, 'button', 'Keep yours: Seats: 5', { within: /group Not saved\. Someone else/ });
    await exposes(page, 'button', 'Use theirs: Seats: 7');
  });

  it('has stacked rows as a table still', async () => {
    const page = await openPage();
    await page.setViewport({ width: 320, height: 600 });
    await page.goto(scenes.url('listing'));
    await exposes(page, 'combobox', 'Sort by');
    await exposes(page, 'columnheader', 'Venue', { within: /table Events/ });
    await exposes(page, 'cell', 'Emmy Noether', { within: /table Events\/.*row/ });
    await click(page, 'pipit-listing >>> td.lead input');
    await announcesAndClears(page, /Events: 1 selected/);
  });
});
