import type { Row } from 'pipit-admin/data';
import { Refusal } from './refusal.ts';

/** A file that was sent. It has no disk to go to, so its content is kept in its URL. */
export class Upload {
  readonly name: string;
  readonly url: string;

  constructor(name: string, url: string) {
    this.name = name;
    this.url = url;
  }

  static async of(file: File): Promise<Upload> {
    const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
    return new Upload(file.name, `data:${file.type};base64,${btoa(bytes.join(''))}`);
  }
}

/** Puts a value at a name such as `tickets.price` or `sessions[0]title`. */
function place(body: Row, name: string, value: unknown): void {
  const keys = name.split(/[.[\]]+/);
  const last = keys.pop()!;
  let holder = body;
  for (const [at, key] of keys.entries()) holder = (holder[key] ??= /^\d+$/.test(keys[at + 1] ?? '') ? [] : {}) as Row;
  holder[last] = value;
}

/** JSON, or a multipart form, in which a name that is repeated makes a list. */
export async function bodyOf(request: Request): Promise<unknown> {
  if (!request.headers.get('content-type')?.startsWith('multipart/'))
    return request.json().catch(() => Promise.reject(new Refusal(400, 'JSON parse error.')));
  const form = await request.formData();
  const body: Row = {};
  for (const name of form.keys()) {
    const values = await Promise.all(form.getAll(name).map((one) => (one instanceof File ? Upload.of(one) : one)));
    place(body, name, values.length > 1 ? values : values[0]);
  }
  return body;
}
