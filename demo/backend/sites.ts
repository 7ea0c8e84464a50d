import type { AdminContext, Site } from 'pipit-admin/access';
import { permission, type Model, type Verb } from '../rules.ts';
import type { Tables } from './records.ts';

export const SITES = [
  { id: 1, name: 'Physics', hostname: 'physics.example.edu' },
  { id: 2, name: 'Music', hostname: 'music.example.edu' },
  { id: 3, name: 'Library', hostname: 'library.example.edu' },
] as const;

export const FEATURES = {
  ticketing: { name: 'Ticketing', effect: 'Events have a Tickets tab.', on: false },
  opening_hours: { name: 'Opening hours', effect: 'Locations list when they are open.', on: true },
  page_locking: { name: 'Page locking', effect: 'Pages can be locked, and there is a report of them.', on: true },
};

const every = (verbs: Verb[], models: Model[]): string[] =>
  verbs.flatMap((verb) => models.map((model) => permission(verb, model)));

const VIEWERS = every(['view'], ['event', 'image', 'location', 'page', 'person']);
const EDITORS = [...VIEWERS, ...every(['add', 'change'], ['event', 'image', 'location']), permission('change', 'page')];
const GROUP_RIGHTS: Site['groups'] = {
  Viewers: VIEWERS,
  Editors: EDITORS,
  Admins: [
    ...EDITORS,
    ...every(['delete'], ['event', 'location']),
    ...every(['publish'], ['event', 'page']),
    ...every(['add', 'change', 'delete'], ['person']),
    permission('view', 'history'),
  ],
};

/** As Django words them: `campus.publish_event` is "Can publish event". */
const PERMISSION_LABELS = Object.fromEntries(
  Object.values(GROUP_RIGHTS)
    .flat()
    .map((name) => [name, name.replace(/^campus\.(\w+)_/, 'Can $1 ')]),
);

/** The context of one person on one site. The backend decides by it, and the pages are given the same. */
export function contextFor(tables: Tables, personId: number, site?: number): AdminContext {
  const person = tables.people.find(({ id }) => id === personId);
  return {
    user: person && { id: person.id, superuser: person.superuser, superadmin: person.superadmin, sites: person.sites },
    site,
    sites: SITES.map((one) => ({ ...one, groups: GROUP_RIGHTS, features: tables.features[one.id] })),
    permissionLabels: PERMISSION_LABELS,
    features: Object.fromEntries(Object.entries(FEATURES).map(([key, { on }]) => [key, on])),
  };
}
