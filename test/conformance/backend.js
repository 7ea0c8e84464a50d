/** A real server as the conformance suite sees it. */
import { execFile } from 'node:child_process';
import { after, before } from 'node:test';
import { restSource } from '../../dist/browser/data.js';

/** Runs a server for the tests of one file. The object that it gives is filled in once the server has started. */
export function useServer(start) {
  const server = {};
  before(async () => {
    Object.assign(server, await start());
    console.log(`Running on ${server.version}`);
  });
  after(() => server.close?.());
  return server;
}

/** Runs `pipit-admin` as a user would. */
export const runCommand = (...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, ['dist/cli/main.js', ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    );
  });

/**
 * Tests speak of the dataset's fields and values. A backend says where its own differ:
 * - `events`, `cities`: the paths of its lists. `dialect` and `options` are all that the sources are given.
 * - `names`: its name for a field, which may be a dotted path. `spell`: a function by field that gives its value.
 * - `cannot`: the tests' names for what it cannot do, each of which must be refused before any request.
 * - `lacks`: what this app does not have, so that there is nothing to try.
 * - `everything()`: the whole database as JSON, in every version and locale, less what any save moves, such as the time
 *   of the last change. By default it is the server's own `everything()`, or else its `stored()`.
 */
export function describeBackend(server, given) {
  const { names = {}, spell = {}, cannot = [], lacks = [], dialect, options } = given;
  const nameOf = (field) => names[field] ?? field;
  const valueOf = (field, value) => spell[field]?.(value) ?? value;
  return {
    everything: () => (server.everything ?? server.stored)(),
    ...given,
    server,
    nameOf,
    cannot: (what) => cannot.includes(what),
    has: (what) => !lacks.includes(what),
    source: (more, path = given.events) =>
      restSource({ url: server.origin + path, dialect, headers: server.headers, ...options, ...more }),
    filter: (filter) =>
      Object.fromEntries(
        Object.entries(filter).map(([key, value]) => {
          const [field, ...lookup] = key.split('__');
          const values = Array.isArray(value) ? value.map((one) => valueOf(field, one)) : value;
          const isRange = lookup.length > 0;
          return [[nameOf(field), ...lookup].join('__'), isRange || values !== value ? values : valueOf(field, value)];
        }),
      ),
    values(values) {
      const spelt = {};
      for (const [field, value] of Object.entries(values)) {
        if (lacks.includes(field)) continue;
        const [first, second] = nameOf(field).split('.');
        if (second) spelt[first] = { ...spelt[first], [second]: valueOf(field, value) };
        else spelt[first] = valueOf(field, value);
      }
      return spelt;
    },
    /** What the database holds, past the API. */
    events: async () => (await server.stored()).events,
    eventsPath: given.events,
  };
}
