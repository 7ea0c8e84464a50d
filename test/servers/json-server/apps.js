/**
 * Each version's app, put together as its command does it. The command of 1.x listens on every interface.
 * The imports are late because 1.x may not be installed yet.
 */
import { createRequire } from 'node:module';

const requireHere = createRequire(import.meta.url);
const requireFromProject = createRequire(new URL('../../../package.json', import.meta.url));

export const apps = {
  0.17: {
    release: () => requireFromProject('json-server/package.json').version,
    toId: Number,
    async createHandler(file) {
      const { create, defaults, router } = requireFromProject('json-server');
      return create().use(defaults({ logger: false, bodyParser: true }), router(file));
    },
  },
  1: {
    release: () => requireHere('json-server/package.json').version,
    toId: String,
    async createHandler(file) {
      const { createApp } = await import('json-server/lib/app.js');
      const { NormalizedAdapter } = await import('json-server/lib/adapters/normalized-adapter.js');
      const { Low } = await import('lowdb');
      const { JSONFile } = await import('lowdb/node');
      const database = new Low(new NormalizedAdapter(new JSONFile(file)), {});
      await database.read();
      return createApp(database).attach;
    },
  },
};
