/** Feathers, for which Pipit has no dialect of its own, in this process. */
import { once } from 'node:events';
import { events } from '../dataset.js';
import { installNodePackages } from '../install.js';

/** Feathers leaves it to a schema to turn a query's texts into numbers. */
function readNumbers({ params: { query } }) {
  const convert = (value) =>
    typeof value === 'object' ? Object.fromEntries(Object.entries(value).map(([key, one]) => [key, +one])) : +value;
  for (const field of ['seats', 'site']) if (field in query) query[field] = convert(query[field]);
}

export async function start() {
  installNodePackages(import.meta.dirname);
  const { feathers, version } = await import('@feathersjs/feathers');
  const { bodyParser, errorHandler, koa, rest } = await import('@feathersjs/koa');
  const { MemoryService } = await import('@feathersjs/memory');

  const store = Object.fromEntries(structuredClone(events).map((event) => [event.id, event]));
  const service = new MemoryService({ store, startId: events.length + 1, paginate: { default: 10, max: 50 } });
  const app = koa(feathers()).use(errorHandler()).use(bodyParser()).configure(rest()).use('events', service);
  app.service('events').hooks({ before: { find: [readNumbers] } });
  const server = await app.listen(0, '127.0.0.1');
  if (!server.listening) await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    version: `Feathers ${version}`,
    headers: {},
    stored: () => ({ events: Object.values(service.store) }),
    close: () => server.close().closeAllConnections(),
  };
}
