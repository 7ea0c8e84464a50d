import type { Row } from '../../core/records.js';
import { readPages, retryIfChanged } from '../../core/source/read-range.js';
import { amend, isKind } from '../../core/source/source-error.js';
import type { Source } from '../../core/source/source.js';
import type { ListController } from '../../ui/list/list-controller.js';
import type { Task } from './task.js';

const SLICE_SIZE = 200;

/** Pages of rows, each read when it is asked for. */
export type Pages = AsyncIterable<readonly Row[]>;

/**
 * Hands `take` every row that matches a list's filter and search, in a tree those of its level. It gets all of them or
 * an error, never some: with a list that shifts between pages it is called once more, and then that is refused.
 */
export async function readAll<R>(
  list: ListController,
  task: Task,
  limit: number,
  take: (pages: Pages) => Promise<R>,
): Promise<R> {
  const { host } = list;
  const source = list.data.source!;
  const read = list.setup?.read ?? source.list;
  const request = { ...list.request!, offset: 0, limit: Infinity, signal: task.signal };
  const checkCount = (count = 0): void => {
    if (count > limit) throw new Error(host.text('tooManyToRead', { count: limit }));
  };
  const bounded: Source = {
    idField: source.idField,
    async list(one) {
      const page = await read(one);
      checkCount(page?.total);
      return page;
    },
  };

  async function* pages(): Pages {
    let count = 0;
    for await (const { items, total } of readPages(bounded, request)) {
      checkCount((count += items.length));
      // A server with no paging sends every row at once, which is too much for one task.
      for (let start = 0; start < items.length; start += SLICE_SIZE) {
        task.signal.throwIfAborted();
        const slice = items.slice(start, start + SLICE_SIZE);
        yield slice;
        await task.report(count - items.length + start + slice.length, total);
      }
    }
    task.signal.throwIfAborted();
  }

  source.invalidate?.();
  return retryIfChanged(source, () => take(pages())).catch((error) => {
    throw isKind(error, 'conflict') ? amend(error, `${host.text('listChanged')} ${error.message}`) : error;
  });
}
