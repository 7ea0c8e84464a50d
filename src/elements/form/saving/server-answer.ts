import { notTaken } from '../../../core/forms/not-taken.js';
import { valueAt, type Row } from '../../../core/records.js';
import type { ElementHost } from '../../../ui/element/host.js';
import type { FormDraft } from '../form-draft.js';
import { isPermitted, rowListsIn, type FormField } from '../form-fields.js';
import type { Sent } from './send-changes.js';

/** What a form makes of a server's answer to its fields. */

/**
 * Two states of a field can look alike. A box that was left alone is not sent, but shows no tick; and a field that the
 * source described may want `null` for its empty text. If the server refuses the first reading, it gets the other.
 */
export function fallbacksFor(draft: FormDraft, changes: Row, described: boolean): Map<string, unknown> {
  const fallbacks = new Map<string, unknown>();
  for (const { path, control } of draft.fields.filter(isPermitted)) {
    const value = valueAt(changes, path);
    if (control.indeterminate && value === undefined) fallbacks.set(path, false);
    else if (described && value === '') fallbacks.set(path, null);
  }
  return fallbacks;
}

/** The fields and lists of rows whose change the server did not take. */
export function ignoredPaths(host: ElementHost, draft: FormDraft, { before, changes, item }: Sent): string[] {
  const lengthAt = (record: Row, path: string): unknown => valueAt(record, `${path}.length`);
  const lists = [...rowListsIn(host.renderRoot).keys()];
  const resized = lists.filter((path) => ![undefined, lengthAt(item, path)].includes(lengthAt(changes, path)));
  const ignoredLists = resized.filter((path) => lengthAt(item, path) === (lengthAt(before, path) ?? 0));
  // A password comes back masked, if at all, and the adapter has checked the files.
  const canBeChecked = ({ path, control }: FormField): boolean =>
    control.type !== 'password' && !control.files?.length && !resized.some((list) => path.startsWith(`${list}.`));
  const paths = draft.fields.filter(canBeChecked).map(({ path }) => path);
  return [...ignoredLists, ...notTaken(paths, before, changes, item, draft)];
}
