import type { Checked } from '../../../core/forms/saving/not-taken.js';
import { valueAt, type Row } from '../../../core/records.js';
import type { ElementHost } from '../../../ui/element/host.js';
import type { FormDraft } from '../form-draft.js';
import { isPermitted, rowListsIn } from '../form-fields.js';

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

/** What is looked for in the stored record. A password comes back masked, if at all, and the adapter checks the files. */
export function checkedIn(host: ElementHost, draft: FormDraft): Checked {
  const fields = draft.fields.filter(({ control }) => control.type !== 'password' && !control.files?.length);
  return { paths: fields.map(({ path }) => path), rowLists: [...rowListsIn(host.renderRoot).keys()] };
}
