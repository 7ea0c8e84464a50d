import { cities, events, people } from '../dataset.js';
import { collections, relations } from './schema.js';

/** Makes the schema and the rows through Directus's own API. */
export async function seed(origin, headers) {
  async function post(path, body) {
    const response = await fetch(origin + path, {
      method: 'POST',
      headers: { ...headers, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`POST ${path} gave ${response.status}: ${text}`);
  }

  await post('/collections', collections);
  for (const relation of relations) await post('/relations', relation);
  await post('/items/cities', cities);
  await post('/items/people', people);
  await post(
    '/items/events',
    events.map((event) => ({ ...event, speakers: event.speakers.map((id) => ({ people_id: id })) })),
  );
}
