import { ReplyCache } from '../http/reply-cache.js';
import { withApiOptions } from './apis.js';
import { Endpoint } from './endpoint.js';
import { settingsFor } from './settings.js';

/** Reads JSON that is no list or record, signed in as the API that it is under says. */
export async function readFromApi(url: string, signal: AbortSignal): Promise<unknown> {
  const endpoint = new Endpoint(settingsFor(withApiOptions({ url }), {}), new ReplyCache());
  return (await endpoint.api({ signal, fresh: true }).get(url)).body;
}
