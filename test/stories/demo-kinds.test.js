import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, fill, texts, useBrowser } from '../integration/support/browser-pages.js';
import { serveDemo } from './demo-server.js';

const openPage = useBrowser();

it('The demo’s event saves links of several kinds', async (test) => {
  const server = await serveDemo();
  test.after(() => server.close());
  const page = await openPage(`${server.origin}/admin.html?page=events`);
  const part = (name) => `pipit-form >>> [name=links] >>> [part=${name}]`;
  await click(page, 'pipit-listing >>> [part=row] a');
  await click(page, 'pipit-form >>> [role=tab]', 'Programme');
  await click(page, part('open'));
  await click(page, part('tab'), 'Location');
  await click(page, `${part('row')} input`);
  await click(page, part('tab'), 'Web address');
  await fill(page, part('address'), 'physics.example.edu/news/');
  await click(page, part('confirm'));
  await eventually(() => texts(page, part('kind')), ['Location', 'Web address']);
  const stored = await page.$eval('pipit-form', async (form) => {
    await form.save();
    return (await (await fetch(`api/events/${form.itemId}/?site=1`)).json()).links;
  });
  assert.match(stored.join(), /^location:\d+,url:\/news\/$/);
});
