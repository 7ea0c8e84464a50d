/** The form over a model of every Django field type. After each save, what the server has stored is read back. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useServer } from '../conformance/backend.js';
import { attribute, usePageOn } from '../conformance/in-browser.js';
import { click, eventually, fill, texts, valueOf } from '../integration/support/browser-pages.js';
import { start } from '../servers/django/server.js';
import { chooseFile, picture, PNG } from '../support/files.js';

/** For each field: how it is written in `fields`, its first value, what is entered, and what that must store. */
const FIELDS = {
  char: [{}, 'One\nTwo', 'Three\nFour', 'Three\nFour'],
  code: [{ nullable: true }, 'A1', '', null],
  text: [{ type: 'textarea' }, 'One\r\n\r\n  Two', 'One\n<b>', 'One\r\n<b>'],
  slug: [{ type: 'slug' }, 'Kept_AS-is', 'other', 'other'],
  email: [{ type: 'email' }, 'a@example.org', 'b@example.org', 'b@example.org'],
  url: [{ type: 'url' }, 'https://example.org/?a=%20', '', ''],
  uuid: [{ nullable: true }, '9b2f0c1e-6d0a-4c57-8a3e-0f1b2c3d4e5f', '', null],
  address: [{ nullable: true }, '2001:db8::1', '192.0.2.1', '192.0.2.1'],
  choice: [{ options: ['', 'draft', 'live'] }, 'archived', 'live', 'live'],
  grade: [{ options: [0, 1, 2] }, 2, '0', 0],
  integer: [{ type: 'integer' }, 0, '', null],
  small: [{ type: 'integer' }, -3, '−١٢', -12],
  big: [{ type: 'integer' }, '9007199254740993', '9.007.199.254.740.995', '9007199254740995'],
  positive: [{ type: 'integer' }, 1, '1 250', 1250],
  positive_small: [{ type: 'integer' }, 2, ' 7 ', 7],
  positive_big: [{ type: 'integer' }, 3, '4', 4],
  float: [{ type: 'number' }, 1e-7, '0,1', 0.1],
  decimal: [{ type: 'decimal' }, '9.50', '12,50', '12.50'],
  boolean: [{ type: 'boolean' }, false, true, true],
  maybe: [{ type: 'boolean', nullable: true }, null, true, true],
  date: [{ type: 'date' }, '0987-06-05', '2026-02-28', '2026-02-28'],
  time: [{ type: 'time' }, '09:30:00.123456', '10:15', '10:15:00'],
  datetime: [{ type: 'datetime' }, '2026-10-25T01:30:00.123456Z', '2026-10-25T02:45', '2026-10-24T20:45:00-05:00'],
  duration: [{ nullable: true }, '1 02:03:04.000005', '00:10:00', '00:10:00'],
  json: [{ type: 'json' }, { a: 1, b: [null, '2'] }, '{"a": [true]}', { a: [true] }],
  binary: [{}, 'AAEC', 'AwQF', 'AwQF'],
  city: [{ type: 'integer' }, 1, '2', 2],
  keeper: [{ type: 'integer' }, 1, '', null],
  people: [{ type: 'json' }, [1, 2], '[2, 3]', [2, 3]],
};
const GIVEN = [
  ...Object.entries(FIELDS).map(([name, [spec]]) => ({ name, ...spec })),
  { name: 'file', type: 'file' },
  { name: 'image', type: 'file' },
];

describe('A form of every Django field type', () => {
  const server = useServer(start);
  const open = usePageOn(server);
  const url = (id = '') => `${server.origin}/drf/specimens/${id && `${id}/`}`;
  const at = (selector) => `pipit-form >>> ${selector}`;

  /** JavaScript would round the largest integers. */
  const stored = async (id) => JSON.parse((await (await fetch(url(id))).text()).replace(/:(\d{16,})/g, ':"$1"'));

  async function specimen(test) {
    const body = JSON.stringify(Object.fromEntries(Object.entries(FIELDS).map(([name, [, first]]) => [name, first])));
    const made = await (
      await fetch(url(), { method: 'POST', body, headers: { 'content-type': 'application/json' } })
    ).json();
    assert.ok(made.id, JSON.stringify(made));
    test.after(() => fetch(url(made.id), { method: 'DELETE' }));
    return made.id;
  }

  async function openForm(attributes) {
    const markup = `<pipit-form src="/drf/specimens/" ${attributes}></pipit-form>`;
    const page = await open(markup, { lang: 'de', timeZone: 'Europe/Berlin' });
    await eventually(async () => !!(await page.$(at('[name=slug]:defined'))));
    return page;
  }

  async function enter(page, name, entry) {
    const control = await page.$(at(`[name=${name}]`));
    const type = await control.evaluate((one) => one.type);
    if (type === 'checkbox') return control.click();
    if (type === 'select-one') return control.select(String(entry));
    // The keys that fill in a date depend on the browser's language.
    if (/date|time/.test(type)) return control.evaluate((one, text) => void (one.value = text), entry);
    return fill(page, at(`[name=${name}]`), entry);
  }

  async function save(page) {
    await click(page, at('[part=save]'));
    await eventually(async () => (await texts(page, at('form'))).join(), /Gespeichert\.$/);
  }

  for (const [how, attributes] of Object.entries({ OPTIONS: '', fields: `fields=${attribute(GIVEN)}` })) {
    it(`stores each edit and nothing else, from ${how}`, async (test) => {
      const id = await specimen(test);
      const page = await openForm(`item-id="${id}" ${attributes}`);
      for (const [name, [, , entry, wanted]] of Object.entries(FIELDS)) {
        const { doubled, ...before } = await stored(id);
        await enter(page, name, entry);
        await save(page);
        // DRF does not say whether an emptied text should be null, and takes this one as it is.
        const value = name === 'code' && how === 'OPTIONS' ? '' : wanted;
        const expected = { ...before, [name]: value, doubled: name === 'small' ? wanted * 2 : doubled };
        await eventually(() => stored(id), expected);
      }
    });

    it(`creates with the server's defaults, from ${how}`, async (test) => {
      const page = await openForm(attributes);
      await enter(page, 'char', 'New');
      await chooseFile(test, page, at('[name=image]'), picture());
      await save(page);
      const made = await stored(await page.$eval('pipit-form', (form) => form.itemId));
      assert.deepEqual(
        [made.char, made.boolean, made.maybe, made.code, made.json, made.small],
        ['New', true, null, null, null, 0],
      );
      assert.equal(Buffer.from(await (await fetch(made.image)).arrayBuffer()).toString('base64'), PNG);
    });
  }

  it('uploads with progress, shows the stored file, and removes it', async (test) => {
    const id = await specimen(test);
    const page = await openForm(`item-id="${id}"`);
    await chooseFile(test, page, at('[name=file]'), new File([new Uint8Array(600_000)], 'big.bin'));
    await page.emulateNetworkConditions({ upload: 400_000, download: -1, latency: 0 });
    const saving = save(page);
    await eventually(() => page.$eval(at('progress'), ({ position }) => position > 0 && position < 1));
    await saving;
    assert.deepEqual(await texts(page, at('[part=file] a')), ['big.bin']);
    await click(page, at('[part=remove-file]'));
    await save(page);
    await eventually(async () => (await stored(id)).file, null);
  });

  it('merges with a second editor, and gives a draft back after a reload', async (test) => {
    const id = await specimen(test);
    const [one, other] = [await openForm(`item-id="${id}" drafts`), await openForm(`item-id="${id}" drafts`)];
    for (const [name, entry] of Object.entries({ decimal: '1,5', small: '5' })) await enter(one, name, entry);
    for (const [name, entry] of Object.entries({ decimal: '2,5', positive: '6' })) await enter(other, name, entry);
    await save(other);
    await one.reload();
    await click(one, at('[part=restore]'));
    await eventually(() => valueOf(one, at('[name=small]')), '5');
    await click(one, at('[part=save]'));
    await eventually(() => texts(one, at('[part=conflict] bdi')), ['1,5', '2,50']);
    assert.equal((await stored(id)).small, -3);
    await click(one, at('[part=conflict] button'));
    await save(one);
    const { decimal, small, positive } = await stored(id);
    assert.deepEqual([decimal, small, positive], ['1.50', 5, 6]);
  });
});
