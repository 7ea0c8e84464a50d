import { valueAt } from '../records.js';
import { refuse } from './source-error.js';

/** Refuses a row that could not be told from the others. */
export function checkRow<T>(row: T, idField = 'id'): T {
  const id = valueAt(row, idField);
  if (id === '' || !/string|number|bigint/.test(typeof id)) {
    refuse('format', `Expected a record with "${idField}", but found ${describeShape(row)}. See the idField option.`);
  }
  return row;
}

export const describeShape = (value: unknown): string =>
  Array.isArray(value)
    ? 'an array'
    : value && typeof value === 'object'
      ? `the keys: ${Object.keys(value).slice(0, 20).join(', ')}`
      : (JSON.stringify(value) ?? 'nothing').slice(0, 40);
