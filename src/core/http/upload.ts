/** `fetch` tells nothing of a body on its way out, so an upload goes another way where there is one. */

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

type Progress = (sent: number, total: number) => void;

const NO_BODY = [204, 205, 304];

function responseOf(request: XMLHttpRequest, url: string): Response {
  const { status, responseURL } = request;
  const lines = request.getAllResponseHeaders().match(/[^\r\n]+/g) ?? [];
  const headers = lines.map((line) => /^(.*?): ?(.*)$/.exec(line)!.slice(1) as [string, string]);
  const response = new Response(NO_BODY.includes(status) ? null : request.response, { status, headers });
  const redirected = responseURL !== new URL(url, globalThis.document?.baseURI ?? responseURL).href;
  return Object.defineProperties(response, { redirected: { value: redirected }, url: { value: responseURL } });
}

const byXhr =
  (onProgress: Progress): Fetch =>
  (url, { method, headers, body, credentials, signal }) =>
    new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open(method!, url);
      request.responseType = 'blob';
      request.withCredentials = credentials === 'include';
      new Headers(headers).forEach((value, name) => request.setRequestHeader(name, value));
      request.upload.onprogress = ({ loaded, total }) => onProgress(loaded, total);
      request.onload = () => resolve(responseOf(request, url));
      request.onerror = request.onabort = () => reject(new TypeError('The upload did not finish.'));
      signal?.addEventListener('abort', () => request.abort());
      request.send(body as FormData);
    });

const CHUNK = 64 * 1024;

/** Node streams a body as the socket takes it. The length is given, since PHP and Django read no chunked body. */
const byStream =
  (onProgress: Progress): Fetch =>
  async (url, init) => {
    const encoded = new Response(init.body);
    const blob = await encoded.blob();
    let sent = 0;
    const body = new ReadableStream({
      async pull(stream) {
        stream.enqueue(new Uint8Array(await blob.slice(sent, sent + CHUNK).arrayBuffer()));
        sent = Math.min(sent + CHUNK, blob.size);
        onProgress(sent, blob.size);
        if (sent === blob.size) stream.close();
      },
    });
    const headers = { ...Object.fromEntries(encoded.headers), ...init.headers, 'content-length': String(blob.size) };
    return fetch(url, { ...init, headers, body, duplex: 'half' } as RequestInit);
  };

/**
 * A `fetch` that reports an upload's progress. There is none if the page has wrapped the browser's own, since the page
 * then counts on seeing every request, nor if cookies must be left out or a redirect must not be followed, which only
 * `fetch` can do.
 */
export function watchedFetch(
  onProgress: Progress,
  credentials: RequestCredentials,
  mayFollow: boolean,
): Fetch | undefined {
  if (typeof XMLHttpRequest === 'undefined') return byStream(onProgress);
  const isNative = String(fetch).includes('[native code]');
  return isNative && mayFollow && credentials !== 'omit' ? byXhr(onProgress) : undefined;
}
