import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export const htmlPage = (body, { head = '', lang = 'en', headers } = {}) =>
  new Response(
    `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Pipit</title><link rel="icon" href="/favicon.ico">${head}</head><body>${body}</body></html>`,
    {
      headers: { 'content-type': 'text/html; charset=utf-8', ...headers },
    },
  );

/**
 * A loopback server for tests and measurements. `folders` maps URL prefixes to folders, and `handle(url, init)` may
 * answer first with a `Response`. `gzip` compresses every reply.
 */
export async function serve({ folders = {}, handle, gzip = false } = {}) {
  const fromFolder = async ({ pathname }) => {
    const prefix = Object.keys(folders).find((one) => pathname.startsWith(one));
    const path =
      prefix &&
      join(folders[prefix], normalize(`/${decodeURIComponent(pathname.slice(prefix.length)) || 'index.html'}`));
    const body = path && (await readFile(path).catch(() => undefined));
    return body
      ? new Response(body, { headers: { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' } })
      : undefined;
  };
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, origin);
    const init = { method: request.method, headers: request.headers, body: (await text(request)) || undefined };
    const reply =
      (await handle?.(url, init)) ??
      (await fromFolder(url)) ??
      new Response(null, { status: url.pathname === '/favicon.ico' ? 204 : 404 });
    const body = Buffer.from(await reply.arrayBuffer());
    const headers = { ...Object.fromEntries(reply.headers), ...(gzip && { 'content-encoding': 'gzip' }) };
    response.writeHead(reply.status, headers).end(gzip ? gzipSync(body) : body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, close: () => server.close().closeAllConnections() };
}
