import { restSource } from '../../src/index.ts';
import { expect, json, mount } from '../support/page.js';

describe('CSRF tokens', () => {
  afterEach(() => ['csrftoken', 'XSRF-TOKEN'].forEach((name) => (document.cookie = `${name}=; max-age=0`)));

  /** The token headers that a write and a read would carry. No request leaves the page. */
  async function tokensFor(options) {
    const sent = [];
    const fetch = async (_, { headers }) =>
      sent.push(Object.entries(headers).filter(([name]) => name.startsWith('x-'))) && json({ id: 1 });
    const source = restSource({ url: '/api/rows/', fetch, ...options });
    await source.create({});
    await source.get(1);
    return sent.map(Object.fromEntries);
  }

  it('of Django, Rails and Laravel go with writes to the same origin, and nowhere else', async () => {
    await mount('<meta name="csrf-token" content="rails">');
    document.cookie = 'csrftoken=django';
    document.cookie = 'XSRF-TOKEN=laravel%3D';
    expect(await tokensFor()).to.deep.equal([
      { 'x-csrftoken': 'django', 'x-csrf-token': 'rails', 'x-xsrf-token': 'laravel=' },
      {},
    ]);
    for (const url of ['https://other.test/rows/', '//other.test/rows/'])
      expect(await tokensFor({ url })).to.deep.equal([{}, {}]);
    expect(await tokensFor({ csrf: false })).to.deep.equal([{}, {}]);
    expect(await tokensFor({ csrf: { cookie: 'csrftoken', header: 'x-own' } })).to.deep.equal([
      { 'x-own': 'django' },
      {},
    ]);
  });

  for (const [name, markup, header, refusal] of [
    [
      'Rails',
      (token) => `<meta name="csrf-token" content="${token}">`,
      'x-csrf-token',
      [{ status: 422, error: 'Unprocessable Entity' }, 422],
    ],
    [
      'Django',
      (token) => `<input name="csrfmiddlewaretoken" value="${token}">`,
      'x-csrftoken',
      [{ detail: 'CSRF Failed: incorrect.' }, 403],
    ],
  ])
    it(`of ${name} are read from the page again when one is refused, but not for any other refusal`, async () => {
      await mount(markup(`old-${name}`));
      const sent = [];
      const fetch = async (url, { headers, body }) => {
        if (url === location.href) return new Response(markup('new'));
        sent.push(headers[header]);
        if (body.includes('bad')) return json({ title: ['Wrong.'] }, { status: refusal[1] });
        return headers[header] === 'new' ? json({ id: 1 }) : json(refusal[0], { status: refusal[1] });
      };
      const source = restSource({ url: '/api/rows/', fetch, dialect: {} });
      for (const title of ['bad', 'good', 'good']) await source.update(1, { title }).catch(() => {});
      expect(sent).to.deep.equal([`old-${name}`, `old-${name}`, 'new', 'new']);
    });

  it('come from Django’s hidden input when there is no cookie', async () => {
    await mount('<input type="hidden" name="csrfmiddlewaretoken" value="masked">');
    expect((await tokensFor())[0]).to.deep.equal({ 'x-csrftoken': 'masked' });
  });
});
