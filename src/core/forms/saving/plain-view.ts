import { isObject, valueAt } from '../../records.js';
import { agrees } from '../../stored-values.js';
import type { FieldsView, Link } from '../fields-view.js';

/** The view of a writer that has no controls. `idFields` names, by path, the key of the records that a field picks. */
export function plainView(
  paths: readonly string[],
  idFields: Readonly<Record<string, string | undefined>> = {},
  links: readonly Link[] = [],
): FieldsView {
  const asSent = (path: string, stored: unknown): unknown => {
    if (!idFields[path]) return stored;
    if (Array.isArray(stored)) return stored.map((one) => asSent(path, one));
    return isObject(stored) ? (valueAt(stored, idFields[path]) ?? stored) : stored;
  };
  return {
    links,
    asSent,
    isField: (path) => paths.includes(path),
    same(path, a, b) {
      const [one, other] = [asSent(path, a), asSent(path, b)];
      return agrees(one, other) && agrees(other, one);
    },
  };
}
