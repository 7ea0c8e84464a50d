import { formOf, notesOn } from '../../support/forms.js';
import {
  all,
  becomes,
  choose,
  click,
  clickPart,
  expect,
  expectAccessible,
  parts,
  retype,
  says,
  textOf,
} from '../../support/page.js';

const KIND = { name: 'kind', options: ['room', 'online'] };
const IF_ONLINE = { name: 'kind', is: 'online' };
const LINK = { name: 'link', type: 'url', required: true, when: IF_ONLINE };

const shown = (...controls) => controls.map((control) => control.checkVisibility());

describe('A conditional field', () => {
  for (const [name, context] of [
    ['with', undefined],
    ['without', null],
  ]) {
    it(`follows another field, and is required only while it shows, ${name} a context`, async () => {
      const { form, field, sent } = await formOf({ kind: 'room', link: '' }, [KIND, LINK], { context });
      await becomes(() => shown(field('link')), [false]);
      choose(field('kind'), 'online');
      await becomes(() => shown(field('link')), [true]);
      expect(await form.save()).to.equal(undefined);
      await retype(field('link'), 'https://example.org/');
      choose(field('kind'), '');
      await becomes(() => shown(field('link')), [false]);
      await form.save();
      expect(sent()).to.deep.equal([{ kind: null, link: 'https://example.org/' }]);
    });
  }

  it('keeps typing that is not valid while hidden, and saves the rest', async () => {
    const { form, field, sent } = await formOf({ kind: 'online', link: 'https://example.org/' }, [KIND, LINK]);
    await retype(field('link'), 'half');
    choose(field('kind'), 'room');
    await form.save();
    expect([sent(), field('link').value]).to.deep.equal([[{ kind: 'room' }], 'half']);
  });

  it('goes by its own row, also after a move', async () => {
    const talks = [{ kind: 'room' }, { kind: 'online', link: 'https://example.org/' }];
    const { form, field } = await formOf({ kind: 'online', talks }, [
      KIND,
      { name: 'talks', type: 'repeat', fields: [KIND, LINK] },
    ]);
    const links = () => shown(field('talks.0.link'), field('talks.1.link'));
    await becomes(links, [false, true]);
    await clickPart(form, 'move-down');
    await becomes(links, [true, false]);
    choose(field('talks.1.kind'), 'online');
    await becomes(links, [true, true]);
  });

  it('hides what hangs on it in turn, and can be a tab', async () => {
    const fields = [
      { name: 'paid', type: 'boolean' },
      { name: 'price', when: { name: 'paid', is: true } },
      {
        type: 'tabs',
        fields: [
          { label: 'Main', fields: [KIND] },
          { label: 'Refunds', when: { name: 'price', filled: true }, fields: [{ name: 'terms' }] },
        ],
      },
    ];
    const { form, field } = await formOf({ paid: true, price: '5' }, fields);
    await becomes(() => parts(form, 'tab').map(textOf), ['Main', 'Refunds']);
    await click(parts(form, 'tab')[1]);
    await click(field('paid'));
    await becomes(
      () => [parts(form, 'tab').map(textOf), shown(field('price'), field('kind'))],
      [['Main'], [false, true]],
    );
  });

  it("can be the author's own", async () => {
    const inner = `<input name="kind"><label>Link <input name="link" required data-when='${JSON.stringify(IF_ONLINE)}'></label>`;
    const { form, field } = await formOf({ kind: 'online', link: '' }, undefined, { inner });
    await retype(field('kind'), 'room');
    await becomes(() => shown(field('link').labels[0]), [false]);
    expect(await form.save()).to.include({ kind: 'room' });
  });

  it('is locked, with the cause, where one name stands under two conditions', async () => {
    const fields = [KIND, ...KIND.options.map((is) => ({ name: 'place', when: { name: 'kind', is } }))];
    const { form, field } = await formOf({ kind: 'room', place: 'Hall' }, fields);
    await says(form, /two fields are named "place"/);
    expect(field('place').disabled).to.equal(true);
  });

  it('shows, and names the mistake, when its field is not there', async () => {
    const { form, field } = await formOf({}, [LINK]);
    await becomes(
      () =>
        /kind/.test(
          textOf(all(all(form, 'pipit-panel')[0] ?? field('link').closest('pipit-panel'), '[part=error]')[0]),
        ),
      true,
    );
    expect(shown(field('link'))).to.deep.equal([true]);
  });
});

describe("A field's warning", () => {
  it('describes the field, and does not block', async () => {
    const { main, form, field } = await formOf({ slug: 'a' }, [{ name: 'slug', warning: 'Links will <break>.' }]);
    await retype(field('slug'), 'b');
    await form.save();
    await says(form, /Saved\./);
    expect(notesOn(field('slug'))).to.equal('Links will <break>.');
    await expectAccessible(main);
  });
});
