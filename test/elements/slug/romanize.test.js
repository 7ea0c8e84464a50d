import { becomes, clickPart, expect, frame, mount, part, press, retype, says, until } from '../../support/page.js';

async function setUp(attributes = 'locale="ja"', control = '') {
  const main = await mount(`<form><input id="title" name="title">
    <pipit-slug ${control ? '' : 'name="slug"'} from="#title" ${attributes}>${control}</pipit-slug><button>Save</button></form>`);
  const [title, slug] = [main.querySelector('#title'), main.querySelector('pipit-slug')];
  /** As an input method commits a word. */
  const write = (text) => {
    title.value = text;
    title.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const calls = [];
  const answerLater = () =>
    (slug.romanize = (text) => new Promise((resolve, reject) => calls.push({ text, resolve, reject })));
  return {
    main,
    slug,
    write,
    calls,
    answerLater,
    input: control ? slug.firstChild : part(slug, 'input'),
    save: () => main.querySelector('button').click(),
  };
}

describe('A slug from a Japanese title', () => {
  it('asks the editor to type one, and keeps what can be read of the typing', async () => {
    const { slug, write, input } = await setUp();
    write('さくら');
    await becomes(() => slug.value, 'sakura');
    write('さくらの木');
    await says(slug, /Type one/);
    expect(slug.value).to.equal('');
    await retype(input, 'Sakura ');
    input.value += '木';
    input.dispatchEvent(new Event('input'));
    await press('Tab');
    await becomes(() => slug.value, 'sakura');
  });

  it('takes no answer to an older title, and none over a hand edit', async () => {
    const { slug, write, calls, answerLater, input } = await setUp();
    answerLater();
    write('東');
    write('東京');
    calls[1].resolve('トウキョウ');
    await becomes(() => slug.value, 'toukyou');
    calls[0].resolve('higashi');
    write('東京都');
    await retype(input, 'mine');
    calls[2].resolve('toukyouto');
    await frame();
    expect(slug.value).to.equal('mine');
  });

  it('waits a moment for an answer before saving', async () => {
    const { main, write, calls, answerLater, save } = await setUp('locale="ja"', '<input name="slug" required>');
    answerLater();
    write('東京');
    save();
    calls[0].resolve('tokyo');
    await becomes(() => main.submitted, ['title=東京&slug=tokyo']);
  });

  for (const [how, end] of [
    ['never answers', () => {}],
    ['fails', ({ reject }) => reject(new Error('Down'))],
  ]) {
    it(`saves what it has when romanize ${how}`, async () => {
      const { main, slug, write, calls, answerLater, save } = await setUp();
      answerLater();
      write('Expo');
      write('Expo 東京');
      save();
      end(calls[0]);
      await becomes(() => main.submitted, ['title=Expo 東京&slug=expo']);
      await says(slug, /Type one, or try Regenerate/);
      calls[0].resolve('too late');
      await clickPart(slug, 'regenerate');
      (await until(() => calls[1])).resolve('expo tokyo');
      await becomes(() => [slug.value, part(slug, 'error')], ['expo-tokyo', undefined]);
    });
  }
});

describe('A slug field', () => {
  it('follows in the readable style, and names one that does not exist', async () => {
    const { slug, write } = await setUp('slug-style="readable" lang="fr"');
    write("L'art & C++");
    await becomes(() => slug.value, 'l-art-et-c-plus-plus');
    slug.setAttribute('slug-style', 'pretty');
    write('Art');
    await says(slug, /not "pretty"/);
  });

  it('keeps just the slug of a pasted URL, though it be longer than the field, and stops following', async () => {
    const { slug, write, input } = await setUp('prefix="example.edu/news/"', '<input name="slug" maxlength="12">');
    write('Old');
    const paste = Object.assign(new Event('paste', { bubbles: true, cancelable: true }), {
      clipboardData: { getData: () => 'https://example.edu/news/Open-Day/?utm=1' },
    });
    input.dispatchEvent(paste);
    write('New');
    await frame();
    expect([slug.value, paste.defaultPrevented]).to.deep.equal(['open-day', true]);
  });

  it('catches up with a title that was typed before it was there', async () => {
    const main = await mount('<input id="title">');
    await retype(main.firstChild, 'Early bird');
    main.insertAdjacentHTML('beforeend', '<pipit-slug from="#title"></pipit-slug>');
    await becomes(() => main.lastChild.value, 'early-bird');
  });
});
