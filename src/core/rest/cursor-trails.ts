import type { Trail } from './pagination.js';
import type { ReplyCache } from '../http/reply-cache.js';

const MAX_TRAILS = 20;

/**
 * Remembers which cursor leads to which offset, for the lists last read, so that turning a page is one request. Rows
 * move, so the trails go whenever the cache is outdated.
 */
export function cursorTrails(cache: ReplyCache): (list: string) => Trail {
  const byCache = new WeakMap<object, Map<string, Trail>>();
  return (list) => {
    const trails = byCache.get(cache.current) ?? new Map<string, Trail>();
    const trail = trails.get(list) ?? new Map();
    trails.delete(list);
    byCache.set(cache.current, trails.set(list, trail));
    if (trails.size > MAX_TRAILS) trails.delete(trails.keys().next().value!);
    return trail;
  };
}
