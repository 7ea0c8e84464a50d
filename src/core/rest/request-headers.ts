import type { Outgoing } from '../http/transport.js';
import type { Id } from '../records.js';
import { apiAt } from './apis.js';
import type { RestOptions } from './rest-options.js';
import type { Settings } from './settings.js';

export const JSON_TYPE = 'application/json';

type Plain = Record<string, string>;

export interface RequestHeaders extends Pick<Outgoing, 'privateHeaders'> {
  headers: Plain;
}

/** With their names in lower case. */
async function plain(given: RestOptions['headers']): Promise<Plain> {
  return Object.fromEntries(new Headers((typeof given === 'function' ? await given() : given) ?? undefined));
}

/** The headers of one request. Later ones win: the dialect's, the API's, the source's, the request's own, and the site. */
export async function headersFor(url: string, settings: Settings, site?: Id, own?: Plain): Promise<RequestHeaders> {
  const { dialect, siteHeader, apis } = settings;
  const api = apiAt(url, apis);
  const ofSite = siteHeader && site !== undefined ? { [siteHeader]: encodeURIComponent(site) } : undefined;
  const layers = await Promise.all([dialect.headers, api?.options.headers, settings.headers, own, ofSite].map(plain));
  const names = Object.keys(layers[1]!);
  const mayGoTo = (other: string): boolean => apiAt(other, apis)?.prefix === api?.prefix;
  return {
    headers: Object.assign({ accept: dialect.mediaType ?? JSON_TYPE }, ...layers),
    privateHeaders: names.length ? { names, mayGoTo } : undefined,
  };
}
