import { delay, http, HttpResponse } from 'msw';
import type { AdminContext } from 'pipit-admin';
import { Backend } from '../../demo/backend/backend.ts';
import { answerFetchWith } from '../../demo/backend/network.ts';
import type { CampusEvent } from '../../demo/backend/records.ts';
import { ACCOUNTS } from '../../demo/backend/sample/people.ts';
import { SITES } from '../../demo/backend/sites.ts';

/** Endpoints for the states that a healthy backend does not stay in. */
export const STALLED = 'stalled/records/';
export const BROKEN = 'broken/records/';

const backend = new Backend();

export const startBackend = (): void =>
  answerFetchWith([
    http.all('*/stalled/*', () => delay('infinite')),
    http.all('*/broken/*', () => HttpResponse.json({ detail: 'The database is not available.' }, { status: 500 })),
    ...backend.handlers,
  ]);

/** Signs the toolbar's user in, and gives their context on the toolbar's site. */
export function contextOf({ user, site, locale }: Record<string, string>): AdminContext {
  backend.person = ACCOUNTS.find(({ key }) => key === user)!.id;
  return { ...backend.contextOn(SITES.find(({ name }) => name === site)!.id), locale };
}

/** The id of a sample record on the toolbar's site. */
export function firstId(
  table: 'events' | 'images' | 'locations' | 'pages',
  { site }: Record<string, string>,
): number | undefined {
  const { id } = SITES.find(({ name }) => name === site)!;
  return backend.database.tables[table].find((row) => row.site === id)?.id;
}

/** Changes the first event on the toolbar's site, behind the back of whatever shows it. */
export function changeFirstEvent(globals: Record<string, string>, changes: Partial<CampusEvent>): void {
  const id = firstId('events', globals);
  Object.assign(backend.database.tables.events.find((event) => event.id === id) ?? {}, changes);
}

/** A story for one user. Tag it `!autodocs`: the stories of a docs page share one sign-in. */
export const signedInAs = (user: (typeof ACCOUNTS)[number]['key']): { globals: Record<string, string> } => ({
  globals: { user, site: 'Physics' },
});
