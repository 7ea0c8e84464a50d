import { cities, events, people } from '../dataset.js';
import { collections, permissions, relations } from './schema.js';

/** Makes the schema and the rows through Directus's own API. */
export async function seed(origin, headers, tokens) {
  async function post(path, body) {
    const response = await fetch(origin + path, {
      method: 'POST',
      headers: { ...headers, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`POST ${path} gave ${response.status}: ${text}`);
    return JSON.parse(text).data;
  }

  await post('/collections', collections);
  for (const relation of relations) await post('/relations', relation);
  // Only a role with app access may read /relations.
  for (const name of ['editor', 'robot']) {
    const { id: role } = await post('/roles', { name, app_access: name === 'editor' });
    await post(
      '/permissions',
      permissions.map((permission) => ({ ...permission, role })),
    );
    await post('/users', { role, token: tokens[name] });
  }
  await post(
    '/items/languages',
    ['en', 'fr', 'de'].map((code) => ({ code })),
  );
  await post('/items/cities', cities);
  await post('/items/people', people);
  await post(
    '/items/events',
    events.map((event) => ({ ...event, speakers: event.speakers.map((id) => ({ people_id: id })) })),
  );
}
