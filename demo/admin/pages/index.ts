import type { AdminPage } from '../page.ts';
import { allEvents, event, events } from './events.ts';
import { explorer, page } from './explorer.ts';
import { features } from './features.ts';
import { fromSchema } from './from-schema.ts';
import { location, locations } from './locations.ts';
import { received } from './received.ts';
import { history, lockedPages, pageTypes } from './reports.ts';
import { member, user, users } from './users.ts';

/** The pages of admin.html, by the value of `?page=`. */
export const PAGES = new Map<string, AdminPage>(
  Object.entries({
    received,
    events,
    event,
    locations,
    location,
    pages: explorer,
    page,
    'locked-pages': lockedPages,
    'page-types': pageTypes,
    history,
    'from-schema': fromSchema,
    users,
    user,
    member,
    features,
    'all-events': allEvents,
  }),
);
