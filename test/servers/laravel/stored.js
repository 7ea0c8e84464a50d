/** Reads the rows from SQLite and the photos from disk. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function stored(folder) {
  const select = (sql) =>
    JSON.parse(
      execFileSync('sqlite3', ['-readonly', '-json', join(folder, 'database.sqlite3'), sql], { encoding: 'utf8' }) ||
        '[]',
    );
  const speakers = select('SELECT * FROM event_person ORDER BY person_id');
  const talks = select('SELECT * FROM talks ORDER BY id');
  const events = select(
    'SELECT id, title, status, seats, date(starts) AS starts, featured, note, site, city_id AS city, details, photo FROM events WHERE deleted_at IS NULL ORDER BY id',
  );
  return {
    events: events.map((event) => ({
      ...event,
      featured: Boolean(event.featured),
      details: JSON.parse(event.details),
      speakers: speakers.filter((row) => row.event_id === event.id).map((row) => row.person_id),
      talks: talks.filter((row) => row.event_id === event.id).map(({ title, minutes }) => ({ title, minutes })),
      photo: event.photo && readFileSync(join(folder, 'public/storage', event.photo), 'base64'),
    })),
    cities: select('SELECT id, name, country FROM cities ORDER BY id'),
    people: select('SELECT id, name FROM people ORDER BY id'),
  };
}
