/** Payload's REST API without Next.js. */
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { sqliteAdapter } from '@payloadcms/db-sqlite';
import { buildConfig, getPayload, handleEndpoints } from 'payload';
import { collections } from './collections.js';
import { everything } from './everything.js';
import { seed } from './seed.js';

const { API_KEY, DATABASE_URL, PORT } = process.env;

const config = await buildConfig({
  collections,
  db: sqliteAdapter({ client: { url: DATABASE_URL } }),
  localization: { locales: ['en', 'fr'], defaultLocale: 'en' },
  secret: randomUUID(),
  telemetry: false,
  // Both would write generated files into this folder.
  typescript: { autoGenerate: false },
  admin: { importMap: { autoGenerate: false } },
});
const payload = await getPayload({ config });
await seed(payload, API_KEY);

async function answer(incoming, outgoing) {
  const { method, headers, url } = incoming;
  if (url === '/everything') return outgoing.end(JSON.stringify(await everything(payload)));
  const body = method === 'GET' || method === 'HEAD' ? undefined : Readable.toWeb(incoming);
  const request = new Request(`http://127.0.0.1:${PORT}${url}`, { method, headers, body, duplex: 'half' });
  const response = await handleEndpoints({ config, request });
  outgoing.writeHead(response.status, [...response.headers].flat());
  await pipeline(response.body ?? [], outgoing);
}

createServer((incoming, outgoing) => {
  answer(incoming, outgoing).catch((error) => outgoing.destroy(error));
}).listen(Number(PORT), '127.0.0.1');
