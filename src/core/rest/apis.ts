/** Options that are said once, for every source under a prefix. */
import { isObject } from '../records.js';
import type { ApiOptions, Apis, RestOptions } from './rest-options.js';

interface FoundApi {
  /** The prefix as an absolute URL. */
  prefix: string;
  options: ApiOptions;
}

const defined = new Map<string, ApiOptions>();
const listeners = new Set<() => void>();

/** Outside a page, relative URLs can only be compared with one another. */
export const resolveUrl = (url: string): URL => new URL(url, globalThis.document?.baseURI ?? 'http://page.invalid/');

/** The origin, and then each segment of the path. */
function stepsOf(url: string): string[] {
  const { origin, pathname } = resolveUrl(url);
  return [origin, ...pathname.split('/').filter(Boolean)];
}

const ANY_SITE = encodeURIComponent('{site}');

const startsWith = (steps: string[], prefix: string[]): boolean =>
  prefix.length <= steps.length && prefix.every((step, at) => step === steps[at] || step === ANY_SITE);

/** Throws unless these are a prefix and its options. */
export function checkApi(prefix: string, options: ApiOptions): void {
  const fault =
    typeof prefix !== 'string' || !/^[^?#]+$/.test(prefix)
      ? 'A prefix is a path or a URL with no query, such as "/api/".'
      : (!isObject(options) || 'url' in options) && 'Its options are an object with no url.';
  if (fault) throw new TypeError(`The API "${prefix}" is not valid. ${fault}`);
  resolveUrl(prefix);
}

/** Gives these options to every source whose URL is under `prefix`. A second call for a prefix replaces the first. */
export function defineApi(prefix: string, options: ApiOptions): void {
  checkApi(prefix, options);
  defined.set(stepsOf(prefix).join('/'), options);
  for (const listener of listeners) listener();
}

/** Gives a function that stops the listening. */
export function onApiDefined(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** An option that is `undefined` has not been given. */
function layOver<Options extends ApiOptions>(under: ApiOptions, over: Options): Options {
  const given = Object.entries(over).filter(([, value]) => value !== undefined);
  const all = { ...under, ...Object.fromEntries(given) } as Options;
  if (under.relations && over.relations) all.relations = { ...under.relations, ...over.relations };
  if (!under.params || !over.params) return all;
  const filters = { ...under.params.filters, ...over.params.filters };
  return { ...all, params: { ...under.params, ...over.params, filters } };
}

/** The API with the longest prefix that a URL is under. Where `inContext` has that prefix too, its options win. */
export function apiAt(url: string | undefined, inContext?: Apis): FoundApi | undefined {
  const all = [...defined, ...Object.entries(inContext ?? {})];
  if (!url || !all.length) return;
  const steps = stepsOf(url);
  let found: (FoundApi & { length: number }) | undefined;
  for (const [given, options] of all) {
    const prefix = stepsOf(given);
    const { length } = prefix;
    if (!startsWith(steps, prefix) || length < (found?.length ?? 0)) continue;
    found = {
      prefix: prefix.join('/'),
      length,
      options: length === found?.length ? layOver(found.options, options) : options,
    };
  }
  return found;
}

/** A source's options, laid over those of its API. That API's headers are left out: each request's own URL decides those. */
export function withApiOptions<T>(own: RestOptions<T>): RestOptions<T> {
  const api = apiAt(own.url, own.apis);
  return api ? (layOver({ ...api.options, headers: undefined }, own as RestOptions) as RestOptions<T>) : own;
}
