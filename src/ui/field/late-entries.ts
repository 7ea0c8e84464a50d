/**
 * `form.submit()` and `new FormData(form)` tell of themselves only after they have read the fields. A field that changes
 * at that moment, because a link of its has changed silently, amends what was read.
 */
import { same } from '../../core/records.js';

let making: { event: FormDataEvent; amended: boolean } | undefined;

/** Has the fields look at the page until none changes, since one may clear the next. */
export function whileEntriesAreMade(event: FormDataEvent, look: () => void): void {
  const [outer, current] = [making, { event, amended: true }];
  making = current;
  try {
    while (current.amended) {
      current.amended = false;
      look();
    }
  } finally {
    making = outer;
  }
}

/** Gives whether a form is being read just now. Entries that share their name with another field's are left alone. */
export function amendEntries(form: HTMLFormElement | null, name: string, before: string[], now: string[]): boolean {
  if (!making) return false;
  making.amended = true;
  const { target, formData } = making.event;
  const entries = formData.getAll(name);
  if (target !== form || !entries.length || !same(entries.filter(Boolean), before.filter(Boolean))) return true;
  // Rails has a blank entry before those of a multiple select.
  const [first, ...rest] = [...entries.slice(0, entries.length - before.length), ...now];
  if (first === undefined) formData.delete(name);
  else formData.set(name, first);
  for (const entry of rest) formData.append(name, entry);
  return true;
}
