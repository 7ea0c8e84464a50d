import type { Row } from '../../core/records.js';
import { readPages } from '../../core/source/read-range.js';
import type { ListController } from '../../ui/list/list-controller.js';
import type { Task } from './task.js';

/**
 * Maps every row that matches a list's filter and search. It gives all of them or an error, never some: a list that
 * shifts between pages is read once more, and then refused.
 */
export async function readAll<R>(list: ListController, task: Task, limit: number, map: (row: Row) => R): Promise<R[]> {
  const { host } = list;
  const source = list.data.source!;
  const request = { ...list.request!, offset: 0, limit: Infinity, signal: task.signal };
  for (let attempt = 0; attempt < 2; attempt++) {
    source.invalidate?.();
    const all: R[] = [];
    const totals = new Set<number>();
    for await (const { items, total } of readPages(source, request)) {
      task.signal.throwIfAborted();
      if (Math.max(total ?? 0, all.length + items.length) > limit)
        throw new Error(host.text('tooManyToRead', { count: limit }));
      for (const row of items) all.push(map(row));
      if (total !== undefined) totals.add(total);
      await task.report(all.length, total);
    }
    task.signal.throwIfAborted();
    if ([...totals].every((total) => total === all.length)) return all;
  }
  throw new Error(host.text('listChanged'));
}
