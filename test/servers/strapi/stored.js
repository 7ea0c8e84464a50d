import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const EVENTS = `
  select events.*, cities.document_id as city, files.url as photo from events
  left join events_city_lnk on event_id = events.id
  left join cities on cities.id = city_id
  left join files_related_mph on related_id = events.id and related_type = 'api::event.event' and field = 'photo'
  left join files on files.id = file_id
  order by events.id`;

const SPEAKERS = `
  select event_id, document_id from events_speakers_lnk join people on people.id = person_id order by document_id`;

const TALKS = `
  select entity_id, title, minutes from events_cmps join components_event_talks talks on talks.id = cmp_id
  where field = 'talks' order by "order"`;

/** Strapi writes a string into a JSON column as it is, without quotes. */
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function readStored(databaseFile, publicFolder) {
  // Required late, since it may not be installed when this module loads.
  const Database = createRequire(import.meta.url)('better-sqlite3');
  const database = new Database(databaseFile, { readonly: true });
  const all = (sql) => database.prepare(sql).all();
  try {
    const speakers = all(SPEAKERS);
    const talks = all(TALKS);
    return {
      cities: all('select document_id as id, name, country from cities order by cities.id'),
      people: all('select document_id as id, name from people order by people.id'),
      events: all(EVENTS).map((row) => ({
        id: row.document_id,
        title: row.title,
        status: row.state,
        seats: row.seats,
        starts: row.starts,
        featured: row.featured === null ? null : Boolean(row.featured),
        note: row.note,
        site: row.site,
        city: row.city,
        speakers: speakers.filter((link) => link.event_id === row.id).map((link) => link.document_id),
        details: parseJson(row.details),
        talks: talks.filter((talk) => talk.entity_id === row.id).map(({ title, minutes }) => ({ title, minutes })),
        photo: row.photo && readFileSync(join(publicFolder, row.photo), 'base64'),
      })),
    };
  } finally {
    database.close();
  }
}
