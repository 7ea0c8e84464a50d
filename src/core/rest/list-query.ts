import type { AnyOf, Api, Condition, Dialect, FilterLookup, ParamNames, Params, SortKey } from '../dialects/dialect.js';
import { listOf } from '../records.js';
import { refuse, SourceError } from '../source/source-error.js';
import type { Criteria, ListRequest } from '../source/source.js';
import type { Settings } from './settings.js';

export type Pair = [name: string, value: string];

const LOOKUP = /__(gte?|lte?|icontains|isnull)$/;

const stepsOf = (field: string): string[] => field.split(/__|\./);

export const pairsIn = (params: Params): Pair[] =>
  Object.entries(params).flatMap(([name, values]) => listOf(values).map((value): Pair => [name, value]));

/** Runs `spell`, and puts what was being attempted before the reason that it throws. */
function attempt(what: string, spell: () => Pair[]): Pair[] {
  try {
    return spell();
  } catch (cause) {
    throw new SourceError('format', `Cannot ${what}: ${(cause as Error).message.replace(/\.$/, '')}.`, { cause });
  }
}

function typeOf(values: readonly unknown[]): Condition['type'] {
  const allAre = (type: string): boolean => values.every((value) => typeof value === type);
  return allAre('boolean') ? 'boolean' : allAre('number') ? 'number' : 'string';
}

function conditionFor(key: string, values: string[], type: Condition['type']): Condition {
  const written = LOOKUP.exec(key)?.[1] as FilterLookup | undefined;
  if (written && values.length > 1) throw new Error('it takes one value');
  const lookup = written ?? (values.length > 1 ? 'in' : 'exact');
  const path = stepsOf(key.replace(LOOKUP, ''));
  return { key, path, lookup, value: values[0]!, values, type, isBoolean: type === 'boolean' };
}

/** The name that the source's options give a filter, if they give one. */
function givenName(key: string, { given }: Settings): string | undefined {
  const { filters = {} } = given.params;
  const field = key.replace(LOOKUP, '');
  const rule = [key, `*${key.slice(field.length)}`].find((name) => Object.hasOwn(filters, name));
  if (rule === undefined) return;
  if (!filters[rule]) throw new Error('params.filters says that this API has no such filter');
  return filters[rule].replaceAll('*', field);
}

/** The same for an "any of", which the options name as `status__in` or `*__in`. */
function givenListName(key: string, { given: { params } }: Settings): string | undefined {
  const name = params.filters?.[`${key}__in`] ?? (LOOKUP.test(key) ? undefined : params.filters?.['*__in']);
  return name?.replaceAll('*', key);
}

function anyOfStyle(key: string, { anyOf, dialect }: Settings): AnyOf | undefined {
  const style = typeof anyOf === 'object' ? (anyOf[key] ?? dialect.anyOf) : anyOf;
  return style ?? (dialect.filter ? undefined : 'repeat');
}

export function spellFilter(key: string, given: Criteria[string], settings: Settings): Pair[] {
  const values = [given].flat().map((value) => {
    // Backends read an empty parameter as "no filter".
    if (value === '' || typeof value === 'object') throw new Error('its value is empty or not plain');
    return String(value);
  });
  const type = typeOf([given].flat());
  const spell = (name: string, ...some: string[]): Pair[] => {
    const renamed = givenName(name, settings);
    const spelt = renamed ? undefined : settings.dialect.filter?.(conditionFor(name, some, type), settings);
    return pairsIn(spelt ?? { [renamed ?? name]: some });
  };
  const oneByOne = (): Pair[] => values.flatMap((value) => spell(key, value));

  const style = anyOfStyle(key, settings);
  const listName = Array.isArray(given) ? givenListName(key, settings) : undefined;
  if (listName === '' && values.length > 1) throw new Error('params.filters says that this API has no "any of"');
  if (listName && style !== 'comma' && style !== 'in')
    return pairsIn({ [style === 'brackets' ? listName.replace(/(\[\])?$/, '[]') : listName]: values });
  if (style === 'brackets' && Array.isArray(given)) return oneByOne().map(([name, value]) => [`${name}[]`, value]);
  if (values.length === 1 || !style) return spell(key, ...values);
  if (style === 'repeat') return oneByOne();
  if (style !== 'comma' && style !== 'in') throw new Error('this API has no "any of". See the anyOf option');
  if (values.some((value) => value.includes(','))) throw new Error('a comma-separated list cannot hold a comma');
  return listName ? [[listName, values.join()]] : spell(style === 'in' ? `${key}__in` : key, values.join());
}

export function filterPairs(filter: Criteria, settings: Settings): Pair[] {
  const { params, filterFields, bulkParam } = settings;
  const isOffered = (key: string): boolean =>
    !filterFields || key === bulkParam || filterFields.includes(key) || filterFields.includes(key.split('__')[0]!);
  const isTaken = ([name]: Pair): boolean => name !== params.site && Object.values(params).includes(name);
  return Object.entries(filter).flatMap(([key, value]) =>
    attempt(`filter by "${key}"`, () => {
      if (!isOffered(key)) throw new Error('it is not in filterFields');
      const pairs = spellFilter(key, value, settings);
      if (pairs.some(isTaken)) throw new Error('the name is taken. See the params option');
      return pairs;
    }),
  );
}

/** The dialect's way to search stands unless the options name a parameter. */
const ownSearch = ({ dialect, given }: Settings): Dialect['search'] =>
  given.params.search === undefined ? dialect.search : undefined;

export const canSearch = (settings: Settings): boolean => !!(ownSearch(settings) ?? settings.params.search);

async function searchPairs(text: string, settings: Settings, api: Api): Promise<Pair[]> {
  if (!text) return [];
  if (!canSearch(settings)) refuse('format', 'Cannot search: this API has no search. See the params option.');
  return pairsIn((await ownSearch(settings)?.(text, api)) ?? { [settings.params.search]: text });
}

function plainOrder(keys: SortKey[], { order, direction }: ParamNames): Params {
  if (!direction)
    return { [order]: keys.map(({ path, descending }) => (descending ? '-' : '') + path.join('__')).join() };
  if (keys.length > 1) throw new Error('this API sorts by one field');
  return { [order]: keys[0]!.path.join('__'), [direction]: keys[0]!.descending ? 'desc' : 'asc' };
}

export function orderPairs(order: readonly string[], { params, orderFields, dialect }: Settings): Pair[] {
  if (!order.length) return [];
  const fieldOf = (key: string): string => key.replace(/^-/, '');
  const unknown = order.find((key) => !params.order || orderFields?.includes(fieldOf(key)) === false);
  return attempt(`order by "${unknown ?? order.join()}"`, () => {
    if (unknown) throw new Error('it is not in orderFields');
    const keys = order.map((key): SortKey => ({ path: stepsOf(fieldOf(key)), descending: key.startsWith('-') }));
    return pairsIn(dialect.order?.(keys, params) ?? plainOrder(keys, params));
  });
}

/** Spells a request's filter, search and order. What the API cannot be told is an error, never a longer list. */
export async function listQuery(request: ListRequest, settings: Settings, api: Api): Promise<URLSearchParams> {
  const [filter, order] = [filterPairs(request.filter, settings), orderPairs(request.order, settings)];
  const query = new URLSearchParams([...filter, ...(await searchPairs(request.search, settings, api)), ...order]);
  await settings.dialect.completeQuery?.(query, request, api);
  return query;
}
