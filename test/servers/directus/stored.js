import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';

// Directus lets SQLite keep values of the wrong type, such as "" for a date. Those are given as they are.
const toDay = (value) => (typeof value === 'number' ? new Date(value).toISOString().slice(0, 10) : value);
const toBoolean = (value) => (typeof value === 'number' ? Boolean(value) : value);

function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export async function readStored(databaseFile, uploadsFolder) {
  // Required late, since it may not be installed when this module loads.
  const { Database, OPEN_READONLY } = createRequire(import.meta.url)('sqlite3');
  const database = new Database(databaseFile, OPEN_READONLY);
  const all = promisify(database.all.bind(database));
  try {
    const speakers = await all('select events_id, people_id from events_people order by people_id');
    const talks = await all('select event, title, minutes from talks order by id');
    const events = await all(
      'select events.*, filename_disk from events left join directus_files files on files.id = photo order by events.id',
    );
    return {
      cities: await all('select id, name, country from cities order by id'),
      people: await all('select id, name from people order by id'),
      events: events.map((row) => ({
        id: row.id,
        title: row.title,
        status: row.status,
        seats: row.seats,
        starts: toDay(row.starts),
        featured: toBoolean(row.featured),
        note: row.note,
        site: row.site,
        city: row.city,
        speakers: speakers.filter((link) => link.events_id === row.id).map((link) => link.people_id),
        details: parseJson(row.details),
        talks: talks.filter((talk) => talk.event === row.id).map(({ title, minutes }) => ({ title, minutes })),
        photo: row.filename_disk && readFileSync(join(uploadsFolder, row.filename_disk), 'base64'),
      })),
    };
  } finally {
    await promisify(database.close.bind(database))();
  }
}
