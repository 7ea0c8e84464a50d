import { same, valueAt, type Row } from '../records.js';
import { compareBounds } from '../source/criteria.js';
import { isKind } from '../source/source-error.js';
import type { ListRequest, Page } from '../source/source.js';
import type { Settings } from './settings.js';

type Read = (request: ListRequest) => Promise<Page<Row>>;

const fieldOf = (key: string): string => key.replace(/^-/, '').replaceAll('__', '.');

/**
 * Adds the id to a source's orders, so that ties cannot change places between pages. A server that only resembles its
 * dialect may refuse a second field, or drop the whole order. Until it is known, its answer is checked against the
 * plain order's.
 */
export class TieBreaker {
  /** The server has shown itself to be what the dialect was written for. */
  trusted = false;
  #useless = false;
  /** Orders that have been seen to work with the id. */
  readonly #proved = new Set<string>();

  async read(request: ListRequest, settings: Settings, read: Read): Promise<Page<Row>> {
    const { breaksTies, idField, orderFields } = settings;
    const fields = request.order.map(fieldOf);
    const applies =
      breaksTies && fields.length > 0 && !fields.includes(idField) && orderFields?.includes(idField) !== false;
    if (!applies || this.#useless) return read(request);

    const page = await read({ ...request, order: [...request.order, idField] }).catch((error) => {
      if (!isKind(error, 'validation')) throw error;
    });
    if (page && (this.trusted || this.#proved.has(request.order.join()))) return page;
    const plain = await read(request);
    const valuesOf = ({ items }: Page<Row>, paths: string[]): unknown[][] =>
      items.map((row) => paths.map((path) => valueAt(row, path)));
    const shown = fields.every((field) => plain.items.every((row) => valueAt(row, field) !== undefined));
    const compared = shown ? fields : [idField];
    if (!page || !same(valuesOf(page, compared), valuesOf(plain, compared))) {
      this.#useless = true;
      return plain;
    }
    // Rows that rise by id may simply not have been sorted.
    const ids = page.items.map((row) => valueAt(row, idField));
    if (ids.some((id, at) => at > 0 && compareBounds(id, ids[at - 1]) < 0)) this.#proved.add(request.order.join());
    return page;
  }
}
