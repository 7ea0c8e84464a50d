import { isObject, type Row } from '../../records.js';

/** Whether the record that a server gave back shows a value that was sent to it. */

/** Rows and related records may come back with more fields, and ids as records. */
function holds(stored: unknown, sent: unknown): boolean {
  if (Array.isArray(sent)) {
    if (!Array.isArray(stored) || stored.length !== sent.length) return false;
    // Related records come back in the server's order.
    return sent.every((one, at) =>
      typeof one === 'object' ? holds(stored[at], one) : stored.some((it) => holds(it, one)),
    );
  }
  if (isObject(sent)) return isObject(stored) && Object.entries(sent).every(([key, one]) => holds(stored[key], one));
  return (isObject(stored) ? stored.id : stored) === sent;
}

/** A field that the record lacks is write-only. One line of text may have been tidied, and a decimal come back as text. */
export function shows(record: Row, field: string, sent: unknown): boolean {
  const stored = record[field];
  if (stored === undefined || holds(stored, sent)) return true;
  if (typeof stored !== 'string' || !stored) return false;
  return typeof sent === 'string' ? !!sent && !/[\r\n]/.test(sent) : typeof sent === 'number' && +stored === sent;
}
