/** Filtering, search, ordering and page numbers, with the parameters of Django REST Framework and django-filter. */
import type { Row } from 'pipit-admin/data';
import { Refusal } from './refusal.ts';
import type { Resource } from './resource.ts';

const PAGE_SIZE = 20;
const MAX_PAGE_SIZE = 100;

const collator = new Intl.Collator('en', { numeric: true });
const fold = (value: unknown): string =>
  String(value ?? '')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
const isNumeric = (value: unknown): boolean => value !== '' && value !== null && !isNaN(Number(value));
const compare = (a: unknown, b: unknown): number =>
  isNumeric(a) && isNumeric(b) ? Number(a) - Number(b) : collator.compare(String(a ?? ''), String(b ?? ''));

/** A date as a bound takes in its whole day. */
const against = (held: unknown, bound: string): number =>
  held == null ? NaN : compare(/^\d{4}-\d\d-\d\d$/.test(bound) ? String(held).slice(0, 10) : held, bound);

const LOOKUPS = new Map<string, (held: unknown, wanted: string) => boolean>([
  ['exact', (held, wanted) => String(held) === wanted],
  ['in', (held, wanted) => wanted.split(',').includes(String(held))],
  ['icontains', (held, wanted) => fold(held).includes(fold(wanted))],
  ['isnull', (held, wanted) => String(held === null) === wanted],
  ['gte', (held, wanted) => against(held, wanted) >= 0],
  ['lte', (held, wanted) => against(held, wanted) <= 0],
]);

/** A repeated parameter means "any of". One that names no field is ignored. */
function filtered(rows: Row[], params: URLSearchParams): Row[] {
  for (const param of new Set(params.keys())) {
    const [name = '', lookup = 'exact'] = param.split('__');
    const test = LOOKUPS.get(lookup);
    const values = params.getAll(param).filter(Boolean);
    if (!test || !values.length || !rows[0] || !Object.hasOwn(rows[0], name)) continue;
    rows = rows.filter((row) => [row[name]].flat().some((held) => values.some((wanted) => test(held, wanted))));
  }
  return rows;
}

function searched(rows: Row[], fields: string[], search: string): Row[] {
  const words = fold(search).match(/\S+/g) ?? [];
  return rows.filter((row) => words.every((word) => fields.some((name) => fold(row[name]).includes(word))));
}

function ordered(rows: Row[], ordering: string): Row[] {
  const keys = ordering.split(',').map((key) => [key.replace(/^-/, ''), key.startsWith('-') ? -1 : 1] as const);
  return rows.toSorted((a, b) => keys.reduce((order, [name, sign]) => order || sign * compare(a[name], b[name]), 0));
}

export function listReply(resource: Resource, rows: Row[], url: URL): Row {
  const params = url.searchParams;
  const found = searched(filtered(rows, params), resource.search, params.get('search') ?? '');
  const asked = Math.floor(Number(params.get('page_size')));
  const size = asked > 0 ? Math.min(asked, MAX_PAGE_SIZE) : PAGE_SIZE;
  const page = Number(params.get('page') ?? 1);
  const last = Math.max(1, Math.ceil(found.length / size));
  if (!Number.isInteger(page) || page < 1 || page > last) throw new Refusal(404, 'Invalid page.');
  const link = (to: number): string | null => {
    const address = new URL(url);
    address.searchParams.set('page', String(to));
    if (to === 1) address.searchParams.delete('page');
    return to >= 1 && to <= last ? address.href : null;
  };
  const results = ordered(found, params.get('ordering') || resource.ordering).slice((page - 1) * size, page * size);
  return { count: found.length, next: link(page + 1), previous: link(page - 1), results };
}
