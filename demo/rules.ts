/** Who may do what. The pages shape themselves by these rules, and the backend enforces the same ones. */
import type { Rule } from 'pipit-admin/access';

export type Model = 'event' | 'image' | 'location' | 'page' | 'person' | 'history';
export type Verb = 'view' | 'add' | 'change' | 'delete' | 'publish';

export const permission = (verb: Verb, model: Model): string => `campus.${verb}_${model}`;
export const may = (verb: Verb, model: Model): Rule => ({ permission: permission(verb, model) });

/** Adding a new record, or changing a saved one. */
export const mayWrite = (model: Model): Rule => ({
  any: [
    { stage: 'create', ...may('add', model) },
    { stage: 'edit', ...may('change', model) },
  ],
});

export const SUPERUSER: Rule = { superuser: true };
export const BUDGET: Rule = { groups: 'Admins' };
export const TICKETING: Rule = { feature: 'ticketing' };
export const OPENING_HOURS: Rule = { feature: 'opening_hours' };
export const PAGE_LOCKING: Rule = { feature: 'page_locking' };

/** Editors lock the pages that they own. Those who may publish lock any. */
export const LOCK_PAGE: Rule = { ...PAGE_LOCKING, any: [{ action: 'edit' }, may('publish', 'page')] };

/** A person's details are shared by all their sites, so one site's admin only sets them at first. */
export const PERSONAL_DETAILS: Rule = { any: [{ stage: 'create' }, SUPERUSER] };
