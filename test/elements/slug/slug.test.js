import {
  backend,
  becomes,
  choose,
  click,
  clickPart,
  entries,
  expect,
  expectAccessible,
  frame,
  holding,
  json,
  mount,
  part,
  press,
  retype,
  says,
  textOf,
  type,
  until,
} from '../../support/page.js';
import { contextFor, inContext } from '../../support/samples.js';

const FORMS = {
  standalone: (own, control) => `<pipit-slug id="slug" name="slug" ${own} ${control}></pipit-slug>`,
  wrapping: (own, control) => `<pipit-slug ${own}><input id="slug" name="slug" ${control}></pipit-slug>`,
};

async function setUp(markup, wrap = (html) => html) {
  const main = await mount(
    wrap(
      `<form><label>Title <input id="title"></label><label for="slug">Slug</label>${markup}<button name="go" value="1">Save</button></form>`,
    ),
  );
  const slug = main.querySelector('pipit-slug');
  return {
    main,
    slug,
    form: main.querySelector('form'),
    title: main.querySelector('#title'),
    input: slug.querySelector('input') ?? part(slug, 'input'),
  };
}

for (const [kind, field] of Object.entries(FORMS)) {
  const page = (own = '', control = '') => setUp(field(`from="#title" ${own}`, control));

  describe(`A ${kind} slug`, () => {
    it('follows the title until it is edited, and again once it is emptied', async () => {
      const { main, slug, title, input } = await page('prefix="https://example.edu/news/"');
      await retype(title, 'Hello World');
      expect([slug.value, input.value, textOf(part(slug, 'preview'))]).to.deep.equal([
        'hello-world',
        'hello-world',
        'https://example.edu/news/hello-world',
      ]);
      await expectAccessible(main);
      await retype(input, 'mine');
      await retype(title, 'Other');
      expect(slug.value).to.equal('mine');
      await retype(input, '');
      expect(slug.value).to.equal('');
      await retype(title, 'Third');
      expect(slug.value).to.equal('third');
    });

    it('cleans a hand edit on leaving, and leaves the caret alone until then', async () => {
      const { slug, input } = await page();
      await retype(input, 'My Slug!');
      await press('ArrowLeft', 'ArrowLeft');
      await type('X Y');
      await frame();
      expect([input.value, input.selectionStart]).to.deep.equal(['My SluX Yg!', 9]);
      await press('Tab');
      expect([slug.value, input.value]).to.deep.equal(['my-slux-yg', 'my-slux-yg']);
    });

    it('never rewrites a stored slug that nobody edited', async () => {
      const { main, title, input } = await page('', 'value="Old_Slug--1"');
      await retype(title, 'New');
      await click(input);
      await press('End');
      await type('x');
      await press('Backspace', 'Enter');
      await becomes(() => main.submitted, ['slug=Old_Slug--1']);
    });

    it('stays when published or read-only, but can be regenerated', async () => {
      const { slug, title } = await page();
      await retype(title, 'Draft');
      slug.published = true;
      await retype(title, 'Live');
      expect(slug.value).to.equal('draft');
      await clickPart(slug, 'regenerate');
      await retype(title, 'Later');
      expect(slug.value).to.equal('live');
      Object.assign(slug, { published: false, readonly: true });
      await retype(title, 'Locked');
      expect([slug.value, part(slug, 'regenerate')]).to.deep.equal(['live', undefined]);
    });

    it('never stacks a prefix', async () => {
      const { slug, title, input } = await page(`formatters='[["^", "blog-"]]'`);
      await retype(title, 'Spain');
      await becomes(() => slug.value, 'blog-spain');
      await click(input);
      await press('End');
      await type(' 2');
      await press('Tab');
      expect(slug.value).to.equal('blog-spain-2');
      await clickPart(slug, 'regenerate');
      expect(slug.value).to.equal('blog-spain');
    });

    it('is cut at a word to its maxlength', async () => {
      const { slug, title } = await page('', 'maxlength="12"');
      await retype(title, 'Hello big world');
      expect(slug.value).to.equal('hello-big');
    });

    it('says so when a paste is longer than its maxlength', async function () {
      const { slug, title, input } = await page('', 'maxlength="12"');
      await retype(title, 'Hello big world');
      const notes = () => textOf(slug.shadowRoot.querySelector('#notes'));
      expect(notes()).to.equal('');
      title.select();
      await holding(this, 'Control', () => press('c'));
      await retype(input, 'a-');
      await holding(this, 'Control', () => press('v'));
      await becomes(notes, 'Shortened to the limit of 12 characters.');
      expect(slug.value).to.equal('a-hello-big');
      await retype(input, 'short');
      await press('Tab');
      await becomes(notes, '');
    });

    it('sends the cleaned slug on Enter', async () => {
      const { main, input } = await page('', 'pattern="[a-z\\-]+"');
      await retype(input, 'Two Words');
      await press('Enter');
      await becomes(() => main.submitted, ['slug=two-words']);
    });

    it('holds a submit back until a script table has loaded', async () => {
      const { main, form, title, input } = await page('', 'required');
      const [text, wanted] = kind === 'standalone' ? ['Ήρθατε', 'irthate'] : ['서울', 'seoul'];
      const submitters = [];
      form.addEventListener('submit', ({ submitter }) => submitters.push(submitter.name));
      choose(title, text);
      form.requestSubmit(form.go);
      expect(main.submitted).to.deep.equal([]);
      await becomes(() => [main.submitted, submitters], [[`slug=${wanted}`], ['go']]);
      expect(input.required || input.ariaRequired === 'true').to.equal(true);
    });

    it('follows again after a reset', async () => {
      const { form, slug, title, input } = await page();
      await retype(input, 'mine');
      form.reset();
      await frame();
      await retype(title, 'Fresh');
      expect(entries(form) + slug.value).to.equal('slug=freshfresh');
    });
  });
}

describe('A slug', () => {
  const page = (attributes, wrap) =>
    setUp(FORMS.standalone(attributes, attributes.includes('from=') ? '' : 'from="#title"'), wrap);

  it('goes on following when a framework writes its value back', async () => {
    const { slug, title } = await page('');
    slug.addEventListener('change', ({ target: { value } }) => (slug.value = value));
    await retype(title, 'Open day');
    expect(slug.value).to.equal('open-day');
  });

  it('waits for the end of a composition', async () => {
    const { slug, title } = await page('');
    title.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    choose(title, 'kyo');
    await frame();
    expect(slug.value).to.equal('');
    title.value = 'きょうと';
    title.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    await becomes(() => slug.value, 'kyouto');
  });

  for (const from of ['#title, [name=year]', '["#title", {"name": "year"}]']) {
    it(`follows several fields: ${from}`, async () => {
      const { slug, title } = await page(`from='${from}'`, (html) =>
        html.replace('<button', '<input name="year" value="2026">$&'),
      );
      await retype(title, 'Report');
      expect(slug.value).to.equal('report-2026');
    });
  }

  const danish = (html) => `<div lang="da">${html}</div>`;
  const german = (html) => danish(inContext(html, { locale: 'de' }));
  for (const [where, attributes, wrap, wanted] of [
    ['the nearest lang', '', danish, 'aa-u'],
    ['the context', '', german, 'a-ue'],
    ['its attribute', 'locale="da_DK"', german, 'aa-u'],
    ['nowhere when it is false', 'locale="false"', german, 'a-u'],
    ['nowhere when it is unknown', 'locale="not a tag"', german, 'a-u'],
    ['its attribute, with allow-unicode', 'locale="de" allow-unicode', danish, 'å-ü'],
  ]) {
    it(`takes its locale from ${where}`, async () => {
      const { slug, title } = await page(attributes, wrap);
      choose(title, 'Å Ü');
      expect(slug.value).to.equal(wanted);
    });
  }

  it('says so when a title leaves nothing', async () => {
    const { slug, title } = await page('');
    choose(title, '🎉 🎉');
    await says(slug, /No slug can be made/);
    expect(slug.value).to.equal('');
  });

  for (const [attributes, message] of [
    [`formatters='["(unclosed", "\\\\d"]'`, /\(unclosed/],
    [`formatters='["\\d"]'`, /formatters attribute is not valid/],
  ]) {
    it(`names the mistake in ${attributes}, and still works`, async () => {
      const { slug, title } = await page(attributes);
      await retype(title, 'Still works');
      await says(slug, message);
      expect(slug.value).to.equal('still-works');
    });
  }

  it('names a source that is not on the page, and can still be typed in', async () => {
    const { slug, input } = await page('from="#missing"');
    await says(slug, /from attribute names a field.*#missing/);
    await retype(input, 'By hand');
    await press('Tab');
    expect(slug.value).to.equal('by-hand');
  });
});

describe('The uniqueness check', () => {
  const pages = [
    { id: 1, slug: 'news', parent: 5, site: 1 },
    { id: 2, slug: 'news-2', parent: 5, site: 1 },
    { id: 3, slug: 'news-3', parent: 5, site: 2 },
    { id: 4, slug: 'news-3', parent: 6, site: 1 },
    { id: 5, slug: 'top', parent: null, site: 1 },
  ];
  async function page(attributes, server) {
    const api = backend({ pages }, server);
    const wrap = (html) =>
      inContext(html.replace('<button', '<input id="parent" aria-label="Parent" value="5">$&'), contextFor());
    return {
      api,
      ...(await setUp(
        FORMS.standalone(`from="#title" src="/api/pages/" linked-fields='{"parent":"#parent"}'`, attributes),
        wrap,
      )),
    };
  }

  for (const ignore of [[], ['site', 'parent', 'slug']]) {
    it(`offers a slug that is free within the site and parent, when the backend ignores [${ignore}]`, async () => {
      const { main, slug, title } = await page('', { ignore });
      await retype(title, 'News');
      await says(slug, /already in use/);
      await until(() => part(slug, 'suggestion'));
      await expectAccessible(main);
      await clickPart(slug, 'suggestion');
      expect(slug.value).to.equal('news-3');
    });
  }

  it('leaves out the record itself, and looks again when the parent changes', async () => {
    const { api, main, slug } = await page('item-id="1" value="news"');
    await until(() => api.requests.length);
    await frame();
    expect(part(slug, 'error')).to.equal(undefined);
    slug.value = 'top';
    choose(main.querySelector('#parent'), '');
    await says(slug, /already in use/);
  });

  it('never blocks saving when it fails', async () => {
    const { api, main, slug, title } = await page('');
    api.intercept = () => json({}, { status: 500 });
    await retype(title, 'News');
    await says(slug, /Could not check/);
    await press('Enter');
    await becomes(() => main.submitted, ['slug=news']);
  });
});
