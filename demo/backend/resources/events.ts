import { EVENT_KINDS, STATUSES } from '../../choices.ts';
import { BUDGET, may, TICKETING } from '../../rules.ts';
import { nameOf, onSite, storedIn, type Resource } from '../resource.ts';
import {
  boolean,
  choice,
  date,
  image,
  integer,
  money,
  nested,
  reference,
  repeated,
  required,
  several,
  slug,
  text,
  time,
  url,
} from '../serializer.ts';
import { people } from './people.ts';

const person = reference(people.rows);

export const events: Resource = {
  name: 'Event',
  rules: {
    view: may('view', 'event'),
    add: may('add', 'event'),
    change: may('change', 'event'),
    delete: may('delete', 'event'),
  },
  search: ['title', 'location_name'],
  ordering: 'date',
  fields: {
    title: required(text(120)),
    slug: required(slug),
    kind: required(choice(EVENT_KINDS)),
    date: required(date),
    location: reference((scope) => onSite(scope.tables.locations, scope)),
    online: boolean,
    link: url,
    summary: text(500),
    poster: image,
    hosts: several(person),
    sessions: repeated(nested({ title: required(text(40)), starts: required(time), speaker: person })),
    links: several(text(2000)),
    tickets: nested({ price: money, places: integer(1, 5000) }),
    status: choice(STATUSES, 'draft'),
    budget: money,
  },
  writeRules: { status: may('publish', 'event'), budget: BUDGET, tickets: TICKETING },
  readRules: { budget: BUDGET },
  unique: ['slug'],
  rows: (scope) =>
    onSite(scope.tables.events, scope).map((event) => ({
      online: false,
      link: '',
      poster: null,
      links: [],
      ...event,
      location_name: nameOf(scope.tables.locations, event.location),
    })),
  ...storedIn('events'),
};
