import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export async function readStored(databaseUrl, mediaFolder) {
  // Imported late, since it may not be installed when this module loads.
  const { createClient } = await import('@libsql/client');
  const database = createClient({ url: databaseUrl });
  const all = async (sql) => (await database.execute(sql)).rows.map((row) => ({ ...row }));
  try {
    const speakers = await all(
      "select parent_id, people_id from events_rels where path = 'speakers' order by people_id",
    );
    const talks = await all('select _parent_id, title, minutes from events_talks order by _order');
    const events = await all(
      'select events.*, filename from events left join media on media.id = photo_id order by events.id',
    );
    return {
      cities: await all('select id, name, country from cities order by id'),
      people: await all('select id, name from people order by id'),
      events: events.map((row) => ({
        id: row.id,
        title: row.title,
        status: row.status,
        seats: row.seats,
        starts: row.starts?.slice(0, 10) ?? null,
        featured: row.featured === null ? null : Boolean(row.featured),
        note: row.note,
        site: row.site,
        city: row.city_id,
        speakers: speakers.filter((link) => link.parent_id === row.id).map((link) => link.people_id),
        details: JSON.parse(row.details),
        talks: talks.filter((talk) => talk._parent_id === row.id).map(({ title, minutes }) => ({ title, minutes })),
        photo: row.filename && readFileSync(join(mediaFolder, row.filename), 'base64'),
      })),
    };
  } finally {
    database.close();
  }
}
