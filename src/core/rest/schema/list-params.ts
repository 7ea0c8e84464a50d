/** Tells which of a list's parameters page, search and sort it, and where its reply has the total. */
import type { Dialect, Pagination, ParamNames, Params, SortKey } from '../../dialects/dialect.js';
import type { RestOptions } from '../rest-options.js';
import type { Parameter } from './api-document.js';
import { squashed } from './names.js';
import { propertiesAround, type Resource } from './resource.js';
import { itemOf, type Shape } from './shapes.js';

/** As `squashed` writes them, the likelier first. */
const USUAL_NAMES = {
  page: ['page', 'pagenumber', 'pagenum', 'pageno', 'pageindex', 'paginationpage'],
  pageSize: ['pagesize', 'perpage', 'paginationpagesize', 'pagelimit', 'limit', 'size'],
  offset: ['offset', 'skip', 'pageoffset', 'start'],
  limit: ['limit', 'pagelimit', 'take', 'top', 'pagesize', 'maxresults', 'size', 'count', 'length'],
  cursor: ['cursor', 'pagecursor', 'pagetoken', 'nexttoken', 'after'],
  search: ['search', 'q', 'query', 'filtersearch', 'keyword', 'keywords', 'searchterm', 'term'],
  order: ['ordering', 'orderby', 'sortby', 'sort', 'sortfield', 'order', 'o'],
};
const TOTAL_NAMES = ['total', 'totalcount', 'totalitems', 'totalelements', 'totaldocs', 'count'];
const NEXT_NAMES = ['next', 'nextpage', 'nextcursor', 'nextpagetoken', 'nextpageurl', 'hasmore', 'hasnext'];
const PAGING = ['page', 'pageSize', 'offset', 'limit', 'cursor'] as const;

type Found = Partial<Record<keyof typeof USUAL_NAMES | 'direction', Parameter>>;

const valuesOf = (parameter?: Parameter): string[] | undefined =>
  parameter && itemOf(parameter.shape).choices?.map(({ value }) => String(value));

const isDirection = (parameter: Parameter): boolean =>
  valuesOf(parameter)?.every((value) => /^(asc|desc)(ending)?$/i.test(value)) ??
  /^(sort|order)?(dir|direction)$|^sortorder$/.test(squashed(parameter.name));

function findParameters({ list, row }: Resource): Found {
  // `size` or `order` may just as well filter by a field of that name. Such a filter has no default.
  const all = [...(list?.query.values() ?? [])].filter(
    ({ name, shape }) => !row?.properties.has(name) || shape.says.default != null,
  );
  const find = (role: keyof typeof USUAL_NAMES, types: Shape['type'][]): Parameter | undefined => {
    const typed = all.filter((one) => !isDirection(one) && [undefined, ...types].includes(one.shape.type));
    return USUAL_NAMES[role].flatMap((name) => typed.filter((one) => squashed(one.name) === name))[0];
  };
  const [page, pageSize, offset, limit] = PAGING.map((role) => find(role, ['integer', 'number']));
  const order = find('order', ['string', 'array']);
  const [cursor, search] = [find('cursor', ['string']), find('search', ['string'])];
  return { page, pageSize, offset, limit, cursor, search, order, direction: order && all.find(isDirection) };
}

function styleOf({ page, offset, cursor }: Found): Pagination | undefined {
  if (page) return 'page';
  if (offset) return 'offset';
  if (cursor) return 'cursor';
}

function pathTo(reply: Shape | undefined, names: string[]): string | undefined {
  const paths = reply ? propertiesAround(reply).filter(([, { type }]) => type !== 'array' && type !== 'object') : [];
  return names.flatMap((name) => paths.filter(([path]) => squashed(path.split('.').at(-1)!) === name))[0]?.[0];
}

function pagingOf(found: Found, resource: Resource, isSilenceNo: boolean): Dialect {
  const style = styleOf(found);
  const size = style === 'offset' ? found.limit : found.pageSize;
  const largest = Number(size?.shape.says.maximum);
  const { minimum, default: first } = found.page?.shape.says ?? {};
  const limits: Dialect = {
    ...(largest > 0 && { maxPageSize: largest }),
    ...(found.page && { firstPage: (first ?? minimum) === 0 ? 0 : 1 }),
  };
  if (style) return { ...limits, pagination: style, ignoresUnknownParams: false };
  if (!isSilenceNo) return limits;
  // A list with a size and no position can be cut short, which only trying it will show.
  const isWhole = !size && resource.rowsPath === '';
  return { ...limits, pagination: isWhole ? 'none' : undefined, ignoresUnknownParams: !isWhole, isWhole: undefined };
}

/** Spells an order by the parameter's own list of values, if it has one. */
function orderBy({ order, direction }: Found, given: RestOptions<unknown>): Dialect['order'] {
  const offered = given.orderFields ? undefined : valuesOf(order);
  const spell = ({ path, descending }: SortKey): string => {
    const field = path.join('__');
    const [sign, word] = descending && !direction ? ['-', 'desc'] : ['', 'asc'];
    if (!offered) return sign + field;
    const spellings = [sign + field, ...['_', ':', ',', ' ', '.'].map((mark) => field + mark + word)];
    const found = spellings.find((one) => offered.includes(one));
    if (found) return found;
    throw new Error(`the API’s schema has only: ${offered.join(', ')}`);
  };
  return (keys): Params => {
    const isList = order!.shape.type === 'array';
    if (keys.length > 1 && !isList && (offered || direction)) throw new Error('this API sorts by one field');
    const values = keys.map(spell);
    const params = { [order!.name]: isList && !order!.separator ? values : values.join(order!.separator ?? ',') };
    if (!direction) return params;
    const word = keys[0]!.descending ? 'desc' : 'asc';
    const spelt = valuesOf(direction)?.find((one) => one.toLowerCase().startsWith(word));
    return { ...params, [direction.name]: spelt ?? word };
  };
}

export interface ListParams {
  /** To lay over the source's own dialect. */
  dialect: Dialect;
  /** Unset if the document does not list them. */
  orderFields?: string[];
  /** The parameters that are left, by name. */
  filters: Map<string, Parameter>;
}

/** With `isSilenceNo`, a parameter that the document does not list is one that the API lacks. */
export function learnListParams(
  resource: Resource,
  base: Dialect,
  given: RestOptions<unknown>,
  isSilenceNo: boolean,
): ListParams {
  const found = findParameters(resource);
  const own = given.params ?? {};
  const authorPages = !!given.pagination || PAGING.some((role) => own[role] !== undefined);
  const authorSorts = own.order !== undefined || own.direction !== undefined;
  const params: Partial<ParamNames> = { ...base.params };
  for (const [role, parameter] of Object.entries(found) as [keyof Found, Parameter?][]) {
    const isPaging = (PAGING as readonly string[]).includes(role);
    if (parameter) params[role] = parameter.name;
    else if (isSilenceNo && !(isPaging && authorPages)) params[role] = '';
  }
  if (authorSorts) params.direction = base.params?.direction ?? '';

  const reply = resource.list?.reply;
  const paths = {
    rowsPath: resource.rowsPath,
    totalPath: pathTo(reply, TOTAL_NAMES),
    nextPath: pathTo(reply, NEXT_NAMES),
  };
  const sortValues = valuesOf(found.order);
  const sorts = found.order && !authorSorts && !base.order;
  const taken = Object.values(found).map((parameter) => parameter?.name);
  return {
    dialect: {
      params,
      ...Object.fromEntries(Object.entries(paths).filter(([, path]) => path)),
      ...(!authorPages && pagingOf(found, resource, isSilenceNo)),
      ...(sorts && { order: orderBy(found, given), breaksTies: base.breaksTies && !sortValues && !found.direction }),
    },
    orderFields: params.order || authorSorts ? sortValues && [...new Set(sortValues.map(fieldSortedBy))] : [],
    filters: new Map([...(resource.list?.query ?? [])].filter(([name]) => !taken.includes(name))),
  };
}

const fieldSortedBy = (value: string): string => value.replace(/^[-+]|[_:,. ](asc|desc)$/g, '');
