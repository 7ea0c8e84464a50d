import { randomUUID } from 'node:crypto';
import { cities, events, people } from '../dataset.js';
import { ROLES } from './collections.js';

export async function seed(payload, apiKey) {
  for (const role of ROLES) {
    const key = { enableAPIKey: true, apiKey: `${role}-${apiKey}` };
    await payload.create({
      collection: 'users',
      data: { email: `${role}@example.com`, password: randomUUID(), role, ...key },
    });
  }
  // The tables are new, so rows that are created in order get the dataset's ids.
  for (const [collection, rows] of Object.entries({ cities, people, events })) {
    for (const row of rows) {
      const data = { ...structuredClone(row), id: undefined };
      // Payload's date picker stores a day as noon UTC.
      if (row.starts) data.starts = `${row.starts}T12:00:00.000Z`;
      await payload.create({ collection, data, depth: 0 });
    }
  }
}
