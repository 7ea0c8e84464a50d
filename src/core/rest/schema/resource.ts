/** One list of an API, with the operations on its records. */
import { refuse } from '../../source/source-error.js';
import { resolveUrl } from '../apis.js';
import { parameterIn, segmentsOf, type ApiDocument, type Operation } from './api-document.js';
import { keyNamedBy } from './names.js';
import type { Property, Shape } from './shapes.js';

export interface Resource {
  path: string;
  recordPath?: string;
  list?: Operation;
  create?: Operation;
  get?: Operation;
  patch?: Operation;
  put?: Operation;
  remove?: Operation;
  /** The way from a list's reply to its rows. It is empty for a bare array, and unset if the document does not say. */
  rowsPath?: string;
  row?: Shape;
  /** The key under which a single record comes. */
  wrapper?: string;
  record?: Shape;
  /** The field that a record's URL holds. */
  key?: string;
}

/** Where a URL is in a document. */
export interface Place {
  path: string;
  /** What stands before that path: the origin if the URL names one, and the base. */
  prefix: string;
  /** What the URL has for each of the path's parameters. */
  values: Map<string, string>;
}

const ROWS_NAMES = ['results', 'items', 'data', 'content', 'records', 'rows', 'value'];

/** The properties of a reply, and of the objects in it, by their dotted paths. */
export function propertiesAround(reply: Shape): [string, Shape][] {
  const outer = [...reply.properties.values()];
  const inside = ({ name, shape }: Property): [string, Shape][] =>
    [...shape.properties.values()].map((one) => [`${name}.${one.name}`, one.shape]);
  return [...outer.map(({ name, shape }): [string, Shape] => [name, shape]), ...outer.flatMap(inside)];
}

function rowsIn(reply?: Shape): [path?: string, row?: Shape] {
  if (!reply) return [];
  if (reply.type === 'array') return ['', reply.items];
  // A single record may well have lists in it.
  if (reply.properties.has('id')) return [];
  const lists = propertiesAround(reply).filter(([, { type, items }]) => type === 'array' && items.type !== 'string');
  const [path, rows] = lists.find(([name]) => ROWS_NAMES.includes(name)) ?? (lists.length === 1 ? lists[0]! : []);
  return [path, rows?.items];
}

/** `{code}` and `{country_code}` are the field `code`, and `{pk}` and `{book_id}` the field `id`. */
function keyOf(recordPath = '', fields: ReadonlyMap<string, unknown> = new Map()): string | undefined {
  const parameter = parameterIn(segmentsOf(recordPath).at(-1)) ?? '';
  const ending = keyNamedBy(parameter) ?? parameter.split('_').at(-1)!;
  const likely = ending === 'id' ? ['id', parameter, '_id'] : [parameter, ending, 'id', '_id'];
  return likely.find((name) => fields.has(name));
}

const resources = new WeakMap<ApiDocument, Map<string, Resource>>();

function readResource(document: ApiDocument, path: string): Resource {
  const recordPath = document.recordPathOf(path);
  const [list, create] = ['GET', 'POST'].map((method) => document.operation(method, path));
  const [get, patch, put, remove] = ['GET', 'PATCH', 'PUT', 'DELETE'].map((one) => document.operation(one, recordPath));
  const [rowsPath, row] = rowsIn(list?.reply);
  const single = [get, create].map((one) => one?.reply).find((reply) => reply?.properties.size);
  const wrapped = !row?.properties.has('data') && !single?.properties.has('id') && single?.properties.get('data');
  const record = wrapped ? wrapped.shape : (single ?? row);
  const key = keyOf(recordPath, (row?.properties.size ? row : record)?.properties);
  const wrapper = wrapped ? wrapped.name : undefined;
  return { path, recordPath, list, create, get, patch, put, remove, rowsPath, row, wrapper, record, key };
}

export function resourceAt(document: ApiDocument, path: string): Resource {
  if (!resources.has(document)) resources.set(document, new Map());
  const known = resources.get(document)!;
  if (!known.has(path)) known.set(path, readResource(document, path));
  return known.get(path)!;
}

const countParameters = (path: string): number => path.split('{').length;

/** Of several paths that fit, the one with the fewest parameters. The last segment of a list's path is never one. */
export function placeOf(document: ApiDocument, url: string): Place | undefined {
  const { origin, pathname } = resolveUrl(url);
  const steps = segmentsOf(pathname.replace(/%7Bsite%7D/gi, '{site}'));
  const endsAlike = document.pathsEndingIn(steps.at(-1) ?? '');
  for (const base of document.bases.filter((one) => one.every((step, at) => step === steps[at]))) {
    const rest = steps.slice(base.length);
    const fits = (segments: string[]): boolean =>
      segments.length === rest.length && segments.every((one, at) => one === rest[at] || parameterIn(one));
    const [path] = endsAlike
      .filter((one) => fits(segmentsOf(one)))
      .sort((a, b) => countParameters(a) - countParameters(b));
    if (path === undefined) continue;
    const values = new Map(segmentsOf(path).map((one, at) => [parameterIn(one) ?? '', rest[at]!]));
    return { path, values, prefix: [/^(\w+:)?\/\//.test(url) ? origin : '', ...base].join('/') };
  }
}

/** The URL of another path, beside the one at `place`. Nothing if it has a parameter that is not known there. */
export function urlBeside({ prefix, values }: Place, path: string): string | undefined {
  const names = segmentsOf(path).flatMap((segment) => parameterIn(segment) ?? []);
  if (!names.every((name) => values.has(name))) return;
  // With two slashes at its start, a path would name another host.
  return prefix + path.replace(/^[/\\\s]*/, '/').replace(/\{([^}]+)\}/g, (whole, name) => values.get(name) ?? whole);
}

/** The paths that give a list of records. */
export const listPathsIn = (document: ApiDocument): string[] =>
  document.paths.filter((path) => !parameterIn(segmentsOf(path).at(-1)) && resourceAt(document, path).row);

export function refuseMissingPath(document: ApiDocument, url: string): never {
  const path = url.replace(/[?#].*/, '');
  const start = (segmentsOf(path).at(-1) ?? '').slice(0, 3);
  const lists = document.paths.filter((one) => !parameterIn(segmentsOf(one).at(-1)));
  const alike = lists.filter((one) => segmentsOf(one).at(-1)?.startsWith(start));
  const some = (alike.length ? alike : lists).slice(0, 5).join(', ');
  refuse(
    'format',
    `The schema has no path for ${path}. ${some ? `It has ${some}.` : 'It has no lists.'} To do without it, set schema to null.`,
  );
}
