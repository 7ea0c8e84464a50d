import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';
import { Visitor } from './visitor.js';

const BASE = '/projects/pipit/';
const entries = Object.values(JSON.parse(readFileSync('storybook-static/index.json', 'utf8')).entries);
const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.map(
  ({ declarations }) => declarations[0],
);
const titleOf = ({ tagName }) => tagName.replace('pipit-', '');

/** What a story must come to show. Waiting for it also makes sure that axe sees the state that the story is about. */
const SHOWS = {
  'chooser--with-value': ['[part=title]', 'Lyon'],
  'chooser--multiple': ['[part=title]', 'Heidelberg'],
  'chooser--unavailable': ['span', 'Unavailable'],
  'chooser--tree': ['[part=crumb]', 'Research'],
  'chooser--grid': ['[part=row]', 'Floor plan'],
  'chooser--editable': ['[part=edit]'],
  'chooser--loading': ['dialog', 'Loading'],
  'chooser--empty': ['dialog .state'],
  'chooser--failed': ['dialog [part=error]', 'database'],
  'chooser--denied': ['dialog [part=error]', 'permission'],
  'slug--playground': ['code', 'proiekt-yuriia-zghoda'],
  'slug--taken': ['[part=suggestion]', 'dark-matter-for-beginners-2'],
  'slug--empty': ['.status', ' '],
  'slug--failed': ['.status', 'database'],
  'slug--bad-formatter': ['[part=error]', 'Formatter 1'],
  'slug--denied': ['[part=lock]'],
  'panel--loading': ['[part=lock]'],
  'panel--failed': ['[part=lock]'],
  'panel--only-on-create': ['[part=lock]'],
  'panel--denied': ['[part=lock]', 'Can publish event'],
  'listing--basic': ['[part=row]', 'Dark matter'],
  'listing--relations': ['td.relation a'],
  'listing--long-page': ['[part=row]:nth-child(300)'],
  'listing--tree': ['[part=descend]'],
  'listing--bulk-edit': ['[part=more]'],
  'listing--confirmation': ['[part=confirm]'],
  'listing--unscoped': ['[part=row]', 'Library'],
  'listing--backend-not-filtering': ['[part=warning]'],
  'listing--loading': ['.state', 'Loading'],
  'listing--empty': ['.state'],
  'listing--failed': ['[part=error]', 'database'],
  'listing--denied': ['[part=error]', 'permission'],
  'form--basic': ['[part=title]', 'Great Lecture Theatre'],
  'form--from-options': ['label', 'Email'],
  'form--server-errors': ['[part=field-error]', 'close later'],
  'form--conditional-fields': ['[part=warning]', 'tickets'],
  'form--files': ['[part=file]', 'poster.svg'],
  'form--conflict': ['[part=conflict] bdi', 'explained'],
  'form--draft': ['[part=restore]'],
  'form--restricted-fields': ['[part=lock]'],
  'form--loading': ['.loading', 'Loading'],
  'form--failed': ['[part=error]', 'database'],
  'form--denied': ['[part=error]', 'permission'],
  'openapi--four-models': ['td.relation', 'Great Lecture Theatre'],
  'openapi--adjusted': ['label', 'Hosted by'],
  'openapi--misspelt-filter': ['[part=error]', 'stauts'],
  'context--basic': ['[part=row]', 'Bose Room'],
  'context--from-a-url': ['[part=row]', 'Bose Room'],
  'context--loading': ['.state', 'Loading'],
  'context--empty': ['[part=error]', 'No site'],
  'context--failed': ['[part=error]', 'context'],
  'context--denied': ['[part=error]', 'permission'],
};

let server, browser, visitor;

before(async () => {
  server = await serve({ folders: { [BASE]: 'storybook-static' } });
  browser = await launchChromium();
  visitor = await Visitor.arrive(browser, server.origin);
  // Some stories leave a form with unsaved changes.
  visitor.page.on('dialog', (dialog) => dialog.accept());
});

after(async () => {
  await browser?.close();
  server?.close();
});

afterEach(() => assert.deepEqual(visitor.faults.splice(0), []));

async function openStory(id) {
  // The accessibility add-on would run an axe of its own at the same time.
  await visitor.goTo(`${BASE}iframe.html?id=${id}&viewMode=story&globals=a11y.manual:!true`);
  await visitor.until('the story', () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  await visitor.sees('.stage');
}

/** Does what the toolbar or the Controls panel does. */
const tellStorybook = (event, detail) =>
  visitor.page.evaluate((event, detail) => window.__STORYBOOK_ADDONS_CHANNEL__.emit(event, detail), event, detail);

const switchTo = (globals) => tellStorybook('updateGlobals', { globals });

async function assertAccessible({ tags }, state) {
  for (const theme of ['light', 'dark']) {
    await switchTo({ theme });
    await visitor.sees(`.stage[data-theme=${theme}]`);
    if (!tags.includes('loading')) await visitor.waitsForData();
    assert.deepEqual(await visitor.violations('#storybook-root'), [], `${state}, ${theme}`);
  }
}

describe('every story renders under a sub-path with no axe violations, light and dark', () => {
  for (const story of entries.filter(({ type }) => type === 'story')) {
    it(`${story.title}: ${story.name}`, async () => {
      await openStory(story.id);
      if (SHOWS[story.id]) await visitor.sees(...SHOWS[story.id]);
      await assertAccessible(story, 'as it opens');
      if (story.title !== 'Chooser') return;

      const opener = '[aria-haspopup=dialog]:enabled:not([aria-disabled])';
      if ((await visitor.texts('dialog')).length || !(await visitor.texts(opener)).length) return;
      await visitor.clicks(opener);
      await visitor.sees('dialog :is([part=row], [part=address])');
      await assertAccessible(story, 'with the modal open');
    });
  }

  it('the states that this test waits for are all of stories that exist', () => {
    assert.deepEqual(
      Object.keys(SHOWS).filter((id) => !entries.some((entry) => entry.id === id)),
      [],
    );
  });
});

describe('every element', () => {
  for (const element of elements) {
    const title = titleOf(element);

    it(`${element.tagName} has its four states, and a docs page with its API and controls`, async () => {
      const stories = entries.map(({ id }) => id);
      for (const state of ['loading', 'empty', 'failed', 'denied'])
        assert.ok(stories.includes(`${title}--${state}`), state);

      await visitor.goTo(`${BASE}iframe.html?id=${title}--docs&viewMode=docs`);
      await visitor.sees('.docblock-argstable [id^=control-], .docblock-argstable [id^=set-]');
      const [css, text] = SHOWS[`${title}--basic`] ?? [element.tagName];
      await visitor.sees(css, text);
      const listed = (await visitor.texts('.docblock-argstable-body td:first-child')).map((name) => name.trim());
      const attributes = element.attributes.map(({ name }) => name);
      for (const name of [...attributes, ...(element.cssParts ?? []).map((part) => part.name)])
        assert.ok(listed.includes(name), name);
      const observed = await visitor.page.evaluate(
        (tag) => customElements.get(tag).observedAttributes,
        element.tagName,
      );
      assert.deepEqual(
        attributes.filter((name) => !observed.includes(name)),
        [],
        'attributes that the element does not have',
      );
    });
  }
});

describe('the toolbar and the controls', () => {
  it('the site switcher changes the rows', async () => {
    await openStory('listing--basic');
    await visitor.sees('[part=row]', 'Dark matter');
    await switchTo({ user: 'superuser', site: 'Music' });
    await visitor.sees('[part=row]', 'Jazz piano');
    await visitor.seesNo('[part=row]', 'Dark matter');
  });

  it('the user switcher locks a panel', async () => {
    await openStory('panel--basic');
    await visitor.seesNo('[part=lock]');
    await switchTo({ user: 'viewer' });
    await visitor.sees('[part=lock]');
  });

  it('the language switcher changes the wording and the direction', async () => {
    await openStory('chooser--basic');
    await switchTo({ locale: 'he' });
    await visitor.sees('pipit-chooser:dir(rtl)');
    await visitor.until('Hebrew wording', () => /\p{Script=Hebrew}/u.test(window.shown('[part=open]')[0].textContent));
  });

  it('the slug playground follows its controls', async () => {
    const slugIs = (slug) => visitor.until(slug, (slug) => document.querySelector('pipit-slug').value === slug, slug);
    await openStory('slug--playground');
    await tellStorybook('updateStoryArgs', { storyId: 'slug--playground', updatedArgs: { title: 'The Größe' } });
    await slugIs('groesse');
    await tellStorybook('updateStoryArgs', {
      storyId: 'slug--playground',
      updatedArgs: { locale: 'en', formatters: [] },
    });
    await slugIs('the-grosse');
  });

  it('the manager opens a story, with the four switchers', async () => {
    await visitor.goTo(`${BASE}?path=/story/chooser--basic`);
    for (const text of ['Priya Raman', 'Physics', 'English', 'Light'])
      await visitor.until(
        text,
        (text) => window.shown('button').some((one) => window.textOf(one).includes(text)),
        text,
      );
    await visitor.until('the chooser', () =>
      document.querySelector('iframe').contentDocument.querySelector('.stage pipit-chooser:defined'),
    );
  });
});
