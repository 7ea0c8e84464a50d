import type { Row } from '../../core/records.js';
import { readPages, retryIfChanged } from '../../core/source/read-range.js';
import { amend, isKind } from '../../core/source/source-error.js';
import type { Source } from '../../core/source/source.js';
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
  const checkCount = (count = 0): void => {
    if (count > limit) throw new Error(host.text('tooManyToRead', { count: limit }));
  };
  const bounded: Source = {
    idField: source.idField,
    async list(one) {
      const page = await source.list(one);
      checkCount(page?.total);
      return page;
    },
  };
  source.invalidate?.();
  return retryIfChanged(source, async () => {
    const all: R[] = [];
    for await (const { items, total } of readPages(bounded, request)) {
      task.signal.throwIfAborted();
      checkCount(all.length + items.length);
      for (const row of items) all.push(map(row));
      await task.report(all.length, total);
    }
    task.signal.throwIfAborted();
    return all;
  }).catch((error) => {
    throw isKind(error, 'conflict') ? amend(error, `${host.text('listChanged')} ${error.message}`) : error;
  });
}
