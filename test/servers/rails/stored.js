/** Reads the rows from SQLite and the photos from Active Storage's folder. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const EVENTS = `
  SELECT events.id, title, status, seats, starts, featured, note, site, city_id AS city, details, blobs.key AS photo
  FROM events
  LEFT JOIN active_storage_attachments ON record_type = 'Event' AND record_id = events.id
  LEFT JOIN active_storage_blobs AS blobs ON blobs.id = blob_id
  ORDER BY events.id`;

export function stored(folder) {
  const select = (sql) =>
    JSON.parse(
      execFileSync('sqlite3', ['-readonly', '-json', join(folder, 'database.sqlite3'), sql], { encoding: 'utf8' }) ||
        '[]',
    );
  const readBlob = (key) => readFileSync(join(folder, 'storage', key.slice(0, 2), key.slice(2, 4), key), 'base64');
  const speakers = select('SELECT * FROM events_people ORDER BY person_id');
  const talks = select('SELECT * FROM talks ORDER BY id');
  return {
    events: select(EVENTS).map((event) => ({
      ...event,
      featured: Boolean(event.featured),
      details: JSON.parse(event.details),
      speakers: speakers.filter((row) => row.event_id === event.id).map((row) => row.person_id),
      talks: talks.filter((row) => row.event_id === event.id).map(({ title, minutes }) => ({ title, minutes })),
      photo: event.photo && readBlob(event.photo),
    })),
    cities: select('SELECT id, name, country FROM cities ORDER BY id'),
    people: select('SELECT id, name FROM people ORDER BY id'),
  };
}
