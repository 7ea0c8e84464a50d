/** A small backend in Django REST Framework's manner, as a `fetch` function. It runs in Node and in browsers. */

export const json = (body, init = {}) =>
  new Response(JSON.stringify(body), { ...init, headers: { 'content-type': 'application/json', ...init.headers } });

export const numbered = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Row ${index + 1}`, ...more(index + 1) }));

const PAGING = ['page', 'page_size', 'limit', 'offset', 'cursor', 'search', 'ordering'];

function select(rows, params, ignore) {
  for (const key of new Set(params.keys())) {
    if (PAGING.includes(key) || ignore.includes(key)) continue;
    const [field, lookup] = key.split('__');
    const wanted = lookup === 'in' ? params.get(key).split(',') : params.getAll(key);
    const bound = (row) => (typeof row[field] === 'number' ? Number(wanted[0]) : wanted[0]);
    const tests = {
      gte: (row) => row[field] >= bound(row),
      lte: (row) => row[field] <= bound(row),
      isnull: (row) => String(row[field] === null) === wanted[0],
      icontains: (row) => row[field].toLowerCase().includes(wanted[0].toLowerCase()),
    };
    rows = rows.filter(tests[lookup] ?? ((row) => !(field in row) || wanted.includes(String(row[field]))));
  }
  const search = params.get('search')?.toLowerCase();
  if (search) rows = rows.filter((row) => (row.name ?? row.title).toLowerCase().includes(search));
  const order = params.get('ordering');
  if (!order) return rows;
  const [field, sign] = order[0] === '-' ? [order.slice(1), -1] : [order, 1];
  return [...rows].sort((a, b) => sign * (a[field] > b[field] ? 1 : a[field] < b[field] ? -1 : 0));
}

function paginate(rows, url, { style, size, maxSize, total, linkOrigin }) {
  const params = url.searchParams;
  const asked = Number(params.get(style === 'offset' ? 'limit' : 'page_size'));
  const limit = asked && maxSize ? Math.min(asked, maxSize) : size;
  const page = Number(params.get('page') ?? 1);
  const start = {
    page: (page - 1) * limit,
    offset: Number(params.get('offset')),
    cursor: Number(atob(params.get('cursor') ?? '').slice(2)),
  }[style];
  if (style === 'page' && page > 1 && start >= rows.length) return json({ detail: 'Invalid page.' }, { status: 404 });
  const next = new URL(url.pathname + url.search, linkOrigin ?? url.origin);
  next.searchParams.set(style, { page: page + 1, offset: start + limit, cursor: btoa(`p=${start + limit}`) }[style]);
  if (style === 'offset') next.searchParams.set('limit', limit);
  return json({
    count: total && style !== 'cursor' ? rows.length : undefined,
    next: start + limit < rows.length ? next.href : null,
    results: rows.slice(start, start + limit),
  });
}

/**
 * `tables` holds rows by endpoint: `{ cities }` serves `/api/cities/`. `maxSize: 0` ignores the page size asked for,
 * and `ignore` lists filters that have no effect. Set `api.intercept` to delay or replace replies.
 */
export function fakeApi(tables, options = {}) {
  const config = { style: 'page', size: 5, maxSize: 0, total: true, ignore: [], ...options };
  const api = { tables: structuredClone(tables), config, requests: [], intercept: undefined };

  function answer({ url, method, body }) {
    const [, , table, id] = url.pathname.split('/').map(decodeURIComponent);
    const rows = api.tables[table];
    const visible = rows && select(rows, url.searchParams, config.ignore);
    const row = visible?.find((one) => String(one.id) === id);
    if (!rows || (id && !row)) return json({ detail: 'Not found.' }, { status: 404 });
    if (method === 'OPTIONS')
      return json({ name: table, actions: config.fields && { POST: config.fields, PUT: config.fields } });
    if (method === 'GET')
      return row ? json(row) : config.style === 'none' ? json(visible) : paginate(visible, url, config);
    if (method === 'DELETE') {
      rows.splice(rows.indexOf(row), 1);
      return new Response(null, { status: 204 });
    }
    const errors = config.validate?.({ ...row, ...body });
    if (errors) return json(errors, { status: 400 });
    if (row) return json(Object.assign(row, body));
    rows.push({ id: Math.max(0, ...rows.map((one) => one.id)) + 1, ...body });
    return json(rows.at(-1), { status: 201 });
  }

  api.fetch = async (address, init = {}) => {
    const url = new URL(address, globalThis.location?.href ?? 'http://app.test/');
    const body = typeof init.body === 'string' ? JSON.parse(init.body) : init.body;
    const request = { ...init, url, body, method: init.method ?? 'GET', params: Object.fromEntries(url.searchParams) };
    api.requests.push(request);
    return (await api.intercept?.(request)) ?? answer(request);
  };

  api.writes = () => api.requests.filter(({ method }) => !['GET', 'OPTIONS'].includes(method));

  /** Holds back the replies that `when` picks, until the returned function is called. */
  api.hold = (when = () => true) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    api.intercept = (request) => (when(request) ? released : undefined);
    return () => release();
  };

  return api;
}
