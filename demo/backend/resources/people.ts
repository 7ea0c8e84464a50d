import { GROUPS } from '../../choices.ts';
import { may, PERSONAL_DETAILS } from '../../rules.ts';
import type { Person } from '../records.ts';
import { Refusal } from '../refusal.ts';
import type { Resource, Scope } from '../resource.ts';
import { choice, email, Invalid, required, several, text } from '../serializer.ts';
import { portrait } from '../thumbnails.ts';

function siteOf({ site }: Scope): number {
  if (site === undefined) throw new Refusal(400, { site: ['People are listed one site at a time.'] });
  return site;
}

/** Gives an account, which is named by its whole address, groups on one site. No reply tells of its other sites. */
export const memberships: Resource = {
  name: 'Membership',
  rules: { view: may('add', 'person'), add: may('add', 'person') },
  search: [],
  ordering: 'name',
  fields: { email: required(email), groups: required(several(choice(GROUPS))) },
  rows: (scope) => people.rows(scope),
  save(scope, { email: address, groups }) {
    const person = scope.tables.people.find((one) => one.email.toLowerCase() === String(address).toLowerCase());
    if (!person) throw new Invalid({ email: ['No account has this address.'] });
    if (person.sites[siteOf(scope)]) throw new Invalid({ email: ['This account is on this site already.'] });
    person.sites[siteOf(scope)] = groups as string[];
    return person.id;
  },
};

/** A site's members. `groups` stands for their groups on that site alone, so no other site's can be read or lost. */
export const people: Resource = {
  name: 'Person',
  rules: {
    view: may('view', 'person'),
    add: may('add', 'person'),
    change: may('change', 'person'),
    delete: may('delete', 'person'),
  },
  search: ['name', 'email', 'position'],
  ordering: 'name',
  fields: {
    name: required(text(80)),
    email: required(email),
    position: text(80),
    groups: required(several(choice(GROUPS))),
  },
  writeRules: { name: PERSONAL_DETAILS, email: PERSONAL_DETAILS, position: PERSONAL_DETAILS },
  unique: ['email'],
  rows(scope) {
    const site = siteOf(scope);
    return scope.tables.people
      .filter(({ sites }) => sites[site])
      .map(({ id, name, email, position, sites }) => ({
        id,
        site,
        name,
        email,
        position,
        groups: sites[site],
        portrait: portrait(id),
      }));
  },
  save(scope, { groups, ...details }, id) {
    const { tables } = scope;
    if (id === undefined) tables.people.push({ id: (id = ++tables.lastId), sites: {} } as Person);
    const person = Object.assign(
      tables.people.find((one) => one.id === id)!,
      details,
    );
    if (groups) person.sites[siteOf(scope)] = groups as string[];
    return id;
  },
  remove(scope, id) {
    delete scope.tables.people.find((one) => one.id === id)!.sites[siteOf(scope)];
  },
};
