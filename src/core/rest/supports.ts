import type { Need } from '../source/source.js';
import { canSearch, filterPairs, orderPairs } from './list-query.js';
import type { Settings } from './settings.js';

/** Whether a need can be met, which is whether its request can be spelt. */
export function supports({ filter = {}, search, order = [], upload }: Need, settings: Settings): boolean {
  if (search && !canSearch(settings)) return false;
  if (upload && !settings.dialect.saveFiles && !settings.uploadUrl) return false;
  try {
    filterPairs(filter, settings);
    orderPairs(order, settings);
    return true;
  } catch {
    return false;
  }
}
