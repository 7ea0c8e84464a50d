/** Invented records for a university that does not exist. Their dates are counted from today. */
import type { CampusEvent, HistoryEntry, Image, Location, Page, Tables } from '../records.ts';
import { buildingPicture } from '../thumbnails.ts';
import { samplePeople } from './people.ts';
import { SUBJECTS } from './subjects.ts';

const DAY = 86_400_000;
const GEONAMES_IDS = { lyon: 2996944, edinburgh: 2650225 };
const SECTIONS: [title: string, type: string, pageTitle: string][] = [
  ['Research', 'article', '%'],
  ['Study', 'course', '%: an introduction'],
  ['News', 'news', '% project wins funding'],
];

type New<T> = Omit<T, 'id'>;

const slugOf = (title: string): string => title.toLowerCase().replace(/\W+/g, '-');
const turn = <T>(list: readonly T[], at: number): T => list[at % list.length]!;
const daysAway = (days: number, minutes = 0): string =>
  new Date((Math.floor(Date.now() / DAY) + days) * DAY + (540 + (minutes % 480)) * 60_000).toISOString();

const locationsOf = (site: number): New<Location>[] =>
  SUBJECTS[site]!.places.map(([name, kind, capacity], at) => ({
    site,
    name,
    slug: slugOf(name),
    kind,
    capacity,
    step_free: at % 4 !== 3,
    address:
      kind === 'outpost'
        ? { street: '4 rue du Belvédère', country: 'FR', city: GEONAMES_IDS.lyon }
        : { street: `${3 + at * 2} College Walk`, country: 'GB', city: GEONAMES_IDS.edinburgh },
    hours: [
      { days: 'weekdays', opens: '08:30', closes: '18:00' },
      ...(kind === 'hall' ? [{ days: 'saturday', opens: '10:00', closes: '16:00' }] : []),
    ],
  }));

function eventsOf(site: number, places: Location[], staff: number[]): New<CampusEvent>[] {
  const { topics, formats } = SUBJECTS[site]!;
  return Array.from({ length: topics.length * formats.length }, (_, at) => {
    const topic = turn(topics, at);
    const [format, kind] = turn(formats, at + Math.floor(at / topics.length));
    const title = format.replace('%', topic);
    const place = turn(places, (at * at + Math.floor(at / 3)) % 11);
    return {
      site,
      title,
      slug: slugOf(title),
      kind,
      date: daysAway(at * 4 - 10).slice(0, 10),
      location: place.id,
      summary: `A ${kind} on ${topic.toLowerCase()}, open to students, staff and the public.`,
      hosts: [turn(staff, at), turn(staff, at + 3)],
      sessions: [
        { title: 'Welcome', starts: '14:00', speaker: turn(staff, at) },
        { title: topic, starts: '14:15', speaker: turn(staff, at + 1) },
      ],
      tickets: { price: turn(['0.00', '5.00', '12.50'], at), places: place.capacity },
      status: at % 11 === 7 ? 'withdrawn' : at % 4 === 2 ? 'draft' : 'live',
      budget: (150 + ((at * 7) % 12) * 75).toFixed(2),
    };
  });
}

function pagesOf(site: number, staff: number[]): New<Page>[] {
  const outline = SECTIONS.flatMap(([section, type, format]) => [
    { title: section, type: 'section', path: `/${slugOf(section)}/` },
    ...SUBJECTS[site]!.topics.map((topic) => ({
      title: format.replace('%', topic),
      type,
      path: `/${slugOf(section)}/${slugOf(topic)}/`,
    })),
  ]);
  return [...outline, { title: 'Contact us', type: 'form', path: '/contact/' }].map((page, at) => {
    const [editor, updated] = [turn(staff, at * 3 + 1), daysAway(-1 - ((at * 17) % 120), at * 37)];
    const locked = at % 6 === 2;
    return {
      ...page,
      site,
      status: at % 5 === 3 ? 'draft' : 'live',
      owner: turn(staff, at),
      editor,
      updated,
      locked_by: locked ? editor : null,
      locked_at: locked ? updated : null,
    };
  });
}

const imagesOf = (site: number): New<Image>[] => [
  ...SUBJECTS[site]!.places.flatMap(([name, kind], at) =>
    ['by day', 'at dusk'].map((time, shade) => ({
      site,
      title: `${name} ${time}`,
      credit: 'Estates office',
      file: { name: `${slugOf(name)}.svg`, url: buildingPicture(site + at * 2 + shade, kind) },
    })),
  ),
  { site, title: 'Floor plan', credit: '', file: { name: 'floor-plan.pdf', url: '/media/floor-plan.pdf' } },
];

const lastEditOf = ({ site, updated, editor, title, status, locked_by }: Page, at: number): New<HistoryEntry> => ({
  site,
  time: updated,
  person: editor,
  deed: locked_by ? 'locked' : status === 'draft' ? 'created' : turn(['edited', 'published'], at),
  model: 'Page',
  title,
});

export function sampleTables(): Tables {
  const people = samplePeople();
  const features: Tables['features'] = {
    1: { ticketing: true },
    2: { ticketing: true, opening_hours: false },
    3: { page_locking: false },
  };
  const tables: Tables = {
    people,
    locations: [],
    events: [],
    pages: [],
    images: [],
    history: [],
    features,
    lastId: 100,
  };
  const insert = <T extends { id: number }>(table: T[], rows: New<T>[]): T[] => {
    const numbered = rows.map((row) => ({ id: ++tables.lastId, ...row }) as T);
    table.push(...numbered);
    return numbered;
  };
  for (const site of Object.keys(SUBJECTS).map(Number)) {
    const staff = people.filter(({ sites }) => sites[site]?.some((group) => group !== 'Viewers')).map(({ id }) => id);
    const places = insert(tables.locations, locationsOf(site));
    insert(tables.events, eventsOf(site, places, staff));
    insert(tables.history, insert(tables.pages, pagesOf(site, staff)).map(lastEditOf));
  }
  for (const site of Object.keys(SUBJECTS).map(Number)) insert(tables.images, imagesOf(site));
  return tables;
}
