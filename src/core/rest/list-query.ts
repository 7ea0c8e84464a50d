import type { Settings } from './rest-settings.js';
import { refuse } from '../source/source-error.js';
import type { ListRequest } from '../source/source.js';

/** Spells a request's filter, search and order. What the API cannot be told is an error, never a longer list. */
export function listQuery(request: ListRequest, settings: Settings): URLSearchParams {
  const {
    params,
    filterFields,
    orderFields,
    anyOf = settings.oneValueOnly ? undefined : 'repeat',
    bulkParam,
    spell,
  } = settings;
  const query = new URLSearchParams();
  const cannot = (what: string, why: string): never => refuse('format', `Cannot ${what}: ${why}.`);

  for (const [field, value] of Object.entries(request.filter)) {
    const fail = (why: string): never => cannot(`filter by "${field}"`, why);
    if (
      filterFields &&
      field !== bulkParam &&
      !filterFields.includes(field) &&
      !filterFields.includes(field.split('__')[0]!)
    ) {
      fail('it is not in filterFields');
    }
    let name = field;
    // Backends read an empty parameter as "no filter".
    let values = [value]
      .flat()
      .map((one) => (one === '' || typeof one === 'object' ? fail('its value is empty or not plain') : String(one)));
    const style = typeof anyOf === 'object' ? (anyOf[field] ?? 'repeat') : anyOf;
    if (style === 'brackets' && Array.isArray(value)) name += '[]';
    else if (values.length > 1 && style !== 'repeat') {
      if (style !== 'comma' && style !== 'in') fail('this API has no "any of". See the anyOf option');
      if (values.some((one) => one.includes(','))) fail('a comma-separated list cannot hold a comma');
      if (style === 'in') name += '__in';
      values = [values.join()];
    }
    for (const one of values) {
      const [key, text] = spell?.(name, one) ?? [name, one];
      if (key !== params.site && Object.values(params).includes(key)) fail('the name is taken. See the params option');
      query.append(key, text);
    }
  }

  if (request.search) query.set(params.search || cannot('search', 'this API has no search'), request.search);
  for (const field of request.order) {
    if (!params.order || orderFields?.includes(field.replace(/^-/, '')) === false) {
      cannot(`order by "${field}"`, 'it is not in orderFields');
    }
    query.set(params.order, request.order.join().replaceAll('.', spell ? '.' : '__'));
  }
  settings.adjust?.(query, request);
  return query;
}
