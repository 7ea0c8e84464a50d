/** Brings one row up to date where it stands. Reading the whole page again could move it, or the next one, away. */
import { deepEqual } from '../../../core/deep-equal.js';
import type { Row } from '../../../core/records.js';
import { readRange } from '../../../core/source/read-range.js';
import type { EditingHost } from './cell.js';

function replace({ list, data, selection }: EditingHost, row: Row): void {
  const id = data.idOf(row);
  list.rows = list.rows.map((one) => (data.idOf(one) === id ? row : one));
  if (selection.has(row)) selection.set([row], true);
  list.host.requestUpdate();
}

/** Takes the row from a new reading of the page, unless it or the page has changed again meanwhile. */
export async function relist(host: EditingHost, row: Row): Promise<void> {
  const { list, data } = host;
  const { request, setup } = list;
  if (!request || !data.source) return;
  data.source.invalidate?.();
  const page = await (setup?.read ? setup.read(request) : readRange(data.source, request)).catch(() => undefined);
  const listed = page?.items.find((one) => data.idOf(one) === data.idOf(row));
  if (listed && list.request === request && list.rows.includes(row)) replace(host, listed);
}

/**
 * Shows in a row that its record has gone from `before` to `after`, and gives the new row. A list may have fields
 * that the record lacks, or write them in another way, and then only the list can tell what they have become.
 */
export function showChange(host: EditingHost, old: Row, before: Row, after: Row): Row {
  const { list, data } = host;
  const shown = list.rows.find((one) => data.idOf(one) === data.idOf(old)) ?? old;
  const mirrors = (key: string): boolean => deepEqual(shown[key], before[key]);
  const changed = Object.entries(after).filter(([key, value]) => !deepEqual(value, before[key]) && key in shown);
  const row = { ...shown, ...Object.fromEntries(changed) };
  replace(host, row);
  // A page that is on its way may have been read before the change.
  if (list.loading) list.reload();
  else if (!Object.keys(shown).every(mirrors)) relist(host, row);
  return row;
}
