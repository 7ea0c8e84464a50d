/** Django Ninja. */
import type { Dialect } from './dialect.js';

const ninja: Dialect = {
  pagination: 'offset',
  maxPageSize: 100,
  rowsPath: 'items',
  totalPath: 'count',
};

export default ninja;
