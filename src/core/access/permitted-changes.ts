import { belongsTo } from '../belongs-to.js';
import { deepEqual } from '../deep-equal.js';
import { isObject, type Row } from '../records.js';
import { decide } from './decide.js';
import { entryOf } from './rights.js';
import type { AdminContext, Rule, Target } from './types.js';

export interface PermittedChanges<T> {
  /** What may be written. */
  changes: Partial<T>;
  /** The fields that the user tried to change but may not. */
  refused: string[];
  /** Why, by refused field. */
  reasons: Record<string, string>;
}

/**
 * For servers: splits a submitted record by per-field rules. `'*'` is the rule for fields that have none of their own.
 * `stored` is the record as it is now, and the rules' target; leave it out on create. A restricted field that is sent
 * back unchanged, as a panel with `submit="keep"` does, is left out of the changes without being refused.
 * Within a site, nothing of another site's record may change, and no record may be given another site.
 */
export function permittedChanges<T extends object = Row>(
  context: AdminContext | null | undefined,
  rules: Readonly<Record<string, Rule>>,
  submitted: Partial<T>,
  stored?: (Target & Partial<T>) | null,
): PermittedChanges<T> {
  if (!isObject(rules) || !isObject(submitted as unknown)) {
    throw new TypeError('permittedChanges needs an object of rules and a submitted object.');
  }
  const site = (context?.sites && context.site) ?? undefined;
  const foreign = !belongsTo(stored, site);
  const changes: [string, unknown][] = [];
  const reasons: [string, string][] = [];
  for (const [field, value] of Object.entries(submitted)) {
    const key = [field, '*'].find((name) => Object.hasOwn(rules, name));
    const decision = key === undefined ? undefined : decide(context, rules[key]!, stored);
    if (foreign) reasons.push([field, 'This record belongs to another site.']);
    else if (field === 'site' && !belongsTo({ site: value }, site))
      reasons.push([field, 'A record cannot be moved to another site.']);
    else if (field === '__proto__') reasons.push([field, 'This is not a field.']);
    else if (!decision || decision.allowed) changes.push([field, value]);
    else if (!stored || !deepEqual(value, entryOf(stored as Row, field))) reasons.push([field, decision.reason]);
  }
  return {
    changes: Object.fromEntries(changes) as Partial<T>,
    refused: reasons.map(([field]) => field),
    reasons: Object.fromEntries(reasons),
  };
}
