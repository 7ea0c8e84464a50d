import { belongsTo } from '../belongs-to.js';
import { isObject, listOf, referenceOf } from '../records.js';
import type { Site, Target, User } from './types.js';
import { checkTarget } from './validate.js';

/** Reads a key that comes from data, so that a group called `constructor` finds nothing. */
export const entryOf = <V>(map: Readonly<Record<string, V>> | null | undefined, key: unknown): V | undefined =>
  map && Object.hasOwn(map, String(key)) ? map[String(key)] : undefined;

/** The user's groups on the current site. Memberships of other sites are never read. */
export const groupsOf = (user: User, site?: Site): string[] => [
  ...(user.groups ?? []),
  ...(site ? [...(entryOf(user.sites, site.id) ?? []), ...(user.superadmin ? ['Admins'] : [])] : []),
];

export const permissionsOf = (user: User, site?: Site): string[] => [
  ...(user.permissions ?? []),
  ...groupsOf(user, site).flatMap((group) => entryOf(site?.groups, group) ?? []),
];

/**
 * The actions that the user's roles grant on a record. Walking down from the oldest ancestor, a role held above holds
 * below, and so does a grant. An owner may view and edit unless `grants.owner` says otherwise.
 */
export function actionsOf(user: User, target: Target | undefined, site?: Site): string[] {
  const chain = new Set<Target>();
  for (let at = target; isObject(at as unknown) && !chain.has(at!); at = at!.parent ?? undefined) {
    checkTarget(at);
    if (!belongsTo(at, site?.id)) break;
    chain.add(at!);
  }
  if (user.id == null) return [];
  const roles = [...chain].flatMap(({ members, owner }) => [
    ...listOf(entryOf(members, user.id)),
    ...(owner != null && referenceOf(owner) === String(user.id) ? ['owner'] : []),
  ]);
  return [...new Set(roles)].flatMap((role) => {
    const grants = [...chain].map((record) => entryOf(record.grants, role)).filter((given) => !!given);
    return grants.length || role !== 'owner' ? grants.flat() : ['view', 'edit'];
  });
}
