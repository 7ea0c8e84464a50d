import { DAYS, LOCATION_KINDS } from '../../choices.ts';
import { may, OPENING_HOURS } from '../../rules.ts';
import { Refusal } from '../refusal.ts';
import { nameOf, onSite, storedIn, type Resource } from '../resource.ts';
import { boolean, choice, integer, nested, reference, repeated, required, slug, text, time } from '../serializer.ts';
import { buildingPicture } from '../thumbnails.ts';
import { CITIES, COUNTRIES } from './places.ts';

const table = storedIn('locations');

const address = nested(
  { street: text(120), country: reference(() => COUNTRIES, 'string'), city: reference(() => CITIES) },
  ({ country, city }) =>
    city && CITIES.find(({ id }) => id === city)!.country !== country
      ? { city: ['This city is not in that country.'] }
      : undefined,
);

const hours = nested(
  { days: required(choice(DAYS)), opens: required(time), closes: required(time) },
  ({ opens, closes }) =>
    String(closes) <= String(opens) ? { closes: ['It must close later than it opens.'] } : undefined,
);

export const locations: Resource = {
  name: 'Location',
  rules: {
    view: may('view', 'location'),
    add: may('add', 'location'),
    change: may('change', 'location'),
    delete: may('delete', 'location'),
  },
  search: ['name', 'city_name'],
  ordering: 'name',
  fields: {
    name: required(text(80)),
    slug: required(slug),
    kind: required(choice(LOCATION_KINDS)),
    capacity: integer(1, 5000),
    step_free: boolean,
    address,
    hours: repeated(hours),
  },
  writeRules: { hours: OPENING_HOURS },
  unique: ['name', 'slug'],
  rows: (scope) =>
    onSite(scope.tables.locations, scope).map((location) => ({
      ...location,
      city_name: nameOf(CITIES, location.address.city),
      events: scope.tables.events.filter((event) => event.location === location.id).length,
      picture: buildingPicture(location.id, location.kind),
    })),
  save: table.save,
  remove(scope, id) {
    if (scope.tables.events.some(({ location }) => location === id))
      throw new Refusal(409, 'Events are held here. Move or delete them first.');
    table.remove(scope, id);
  },
};
