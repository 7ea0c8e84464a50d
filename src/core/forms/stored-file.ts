import { isObject, valueAt } from '../records.js';

/** A file that a record already has. Servers give a URL, a path on their disk, an id, or a record of the file. */
export interface StoredFile {
  name?: string;
  url?: string;
  isImage: boolean;
}

function nameIn(address: string): string | undefined {
  const name = /([^/]+\.\w+)$/.exec(address.replace(/[?#].*/, ''))?.[1];
  try {
    return address.startsWith('data:') ? undefined : name && decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function storedFileIn(value: unknown): StoredFile {
  const textAt = (...keys: string[]): string | undefined =>
    keys.map((key) => valueAt(value, key)).find((text): text is string => !!text && typeof text === 'string');
  const address = typeof value === 'string' ? value : (textAt('url', 'source_url') ?? '');
  const name = textAt('filename', 'filename_download', 'name') ?? nameIn(address);
  return {
    name,
    url: /^(https?:|data:|\/)/.test(address) ? address : undefined,
    isImage: address.startsWith('data:image/') || /\.(avif|gif|jpe?g|png|svg|webp)$/i.test(nameIn(address) ?? ''),
  };
}

/** A signed URL differs at each reading, in its query. */
export function sameStoredFile(a: unknown, b: unknown): boolean {
  const keyOf = (value: unknown): unknown => {
    const key = isObject(value) && !(value instanceof Blob) ? (value.id ?? value.url) : value;
    return typeof key === 'string' ? key.replace(/\?.*/, '') : key;
  };
  return keyOf(a) === keyOf(b);
}
