import type { Id } from '../records.js';

export interface User {
  id?: Id | null;
  superuser?: boolean;
  /** A member of `Admins` on whichever site is current. */
  superadmin?: boolean;
  /** These hold on every site. */
  groups?: readonly string[];
  permissions?: readonly string[];
  /** Groups by site id. They hold on that site only. */
  sites?: Readonly<Record<string, readonly string[]>>;
}

export interface Site {
  id: Id;
  name?: string;
  hostname?: string;
  aliases?: readonly string[];
  /** The domain to show in links, if not `hostname`. It must be the hostname or an alias. */
  preferredDomain?: string;
  /** Permissions by group name. */
  groups?: Readonly<Record<string, readonly string[]>>;
  features?: Readonly<Record<string, boolean>>;
}

/** Who is signed in, and on which site. Every key is optional. */
export interface AdminContext {
  user?: User | null;
  /** What editors know each permission as, by codename. A lock gives these as its reason. */
  permissionLabels?: Readonly<Record<string, string>>;
  /** The id of the current site. */
  site?: Id | null;
  sites?: readonly Site[];
  /** Defaults, which a site overrides. */
  features?: Readonly<Record<string, boolean>>;
  /** Source options by prefix, as `defineApi` takes them. */
  apis?: Readonly<Record<string, object>>;
  locale?: string;
  /** Interface strings that replace the built-in ones. */
  strings?: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
}

/** The record being edited. */
export interface Target {
  id?: Id | null;
  owner?: Id | { id: Id } | null;
  /** Roles by user id. */
  members?: Readonly<Record<string, string | readonly string[]>>;
  /** Actions by role. `owner` is the role of the record's owner. */
  grants?: Readonly<Record<string, readonly string[]>>;
  parent?: Target | null;
  /** When given and not the current site, no action is granted. */
  site?: Id | { id: Id } | null;
}

/** Every key that is given must hold. */
export interface Rule {
  /** All of these. In a string they are separated by spaces. */
  permission?: string | readonly string[];
  /** Any of these. In a string they are separated by commas. */
  groups?: string | readonly string[];
  superuser?: boolean;
  feature?: string;
  /** Granted on the target or on one of its ancestors. */
  action?: string;
  stage?: 'create' | 'edit';
  all?: readonly Rule[];
  any?: readonly Rule[];
  not?: Rule;
}

export interface Decision {
  allowed: boolean;
  /** Which part of the rule denied. `invalid` means that the rule, context or target is malformed. */
  cause?: 'permission' | 'groups' | 'superuser' | 'feature' | 'action' | 'stage' | 'any' | 'not' | 'invalid';
  /** What was lacking: the permission, groups, feature, action or stage. */
  needs?: string;
  /** Why, in English. */
  reason: string;
}
