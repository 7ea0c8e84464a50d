import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useServer } from '../conformance/backend.js';
import { attribute, usePageOn } from '../conformance/in-browser.js';
import { click, eventually, fill, texts } from '../integration/support/browser-pages.js';
import { start } from '../servers/django/server.js';

const recipe = /```js\n(import [^`]*`[^`]*`[^`]*renewAuth[^]*?)```/.exec(
  readFileSync('docs/apis.md', 'utf8').split('## A JWT')[1],
)[1];
const [, SECRET] = /SECRET_KEY = "(.*)"/.exec(readFileSync('test/servers/django/project/settings.py', 'utf8'));

/** The same token, as the test server would have signed it long ago. */
function expired(token) {
  const [header, claims] = token.split('.');
  const old = { ...JSON.parse(Buffer.from(claims, 'base64url')), exp: 1 };
  const signed = `${header}.${Buffer.from(JSON.stringify(old)).toString('base64url')}`;
  return `${signed}.${createHmac('sha256', SECRET).update(signed).digest('base64url')}`;
}

describe('The docs’ recipe for a JWT, on Simple JWT', () => {
  const server = useServer(start);
  const open = usePageOn(server);

  const signIn = async () => {
    const body = new URLSearchParams({ username: 'editor', password: 'editor' });
    return (await fetch(`${server.origin}/api/token/`, { method: 'POST', body })).json();
  };
  const store = (page, tokens) => page.evaluate((given) => void Object.assign(sessionStorage, given), tokens);
  const formText = async (page) => (await texts(page, 'pipit-form >>> form')).join();
  const renewals = (page) => page.writes.filter((method) => method === 'POST').length;

  async function openWith(tokens) {
    const speakers = { name: 'speakers', type: 'chooser', multiple: true, attributes: { src: '/api/people/' } };
    const columns = ['title', { field: 'speakers', type: 'relation', src: '/api/people/' }];
    const elements = `<pipit-form src="/api/events/" item-id="1" fields=${attribute([{ name: 'title' }, speakers])}></pipit-form>
      <pipit-listing src="/api/events/" per-page="1" columns=${attribute(columns)}></pipit-listing>`;
    const page = await open(`<script>Object.assign(sessionStorage, ${JSON.stringify(tokens)})</script>
      <template>${elements}</template>
      <script type="module">
        ${recipe.replace('pipit-admin/data', '/pipit/data.js')}
        document.body.append(document.querySelector('template').content);
      </script>`);
    await eventually(async () => (await texts(page, 'pipit-listing >>> [part~=row]')).join(), /Emmy, Lise/);
    await eventually(async () => (await texts(page, 'pipit-form >>> pipit-chooser >>> bdi')).join(), /Emmy,Lise/);
    return page;
  }

  it('renews once for a whole page that opens with an expired token, and once more for a later save', async () => {
    const { access, refresh } = await signIn();
    const page = await openWith({ access: expired(access), refresh });
    assert.equal(renewals(page), 1);
    await fill(page, 'pipit-form >>> [name=title]', 'After a break');
    await store(page, { access: expired(access) });
    await click(page, 'pipit-form >>> [part=save]');
    await eventually(() => formText(page), /Saved\.$/);
    assert.deepEqual([server.stored().events[0].title, page.writes], ['After a break', ['POST', 'POST', 'PATCH']]);
  });

  it('keeps the typing when the refresh token has expired too, and saves it after a new sign-in', async () => {
    const tokens = await signIn();
    const page = await openWith(tokens);
    await fill(page, 'pipit-form >>> [name=title]', 'After a holiday');
    await store(page, { access: expired(tokens.access), refresh: expired(tokens.refresh) });
    await click(page, 'pipit-form >>> [part=save]');
    await eventually(() => formText(page), /Sign in again/);
    await store(page, await signIn());
    await click(page, 'pipit-form >>> [part=save]');
    await eventually(() => formText(page), /Saved\.$/);
    assert.equal(server.stored().events[0].title, 'After a holiday');
  });
});
