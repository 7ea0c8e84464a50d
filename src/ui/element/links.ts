import { referenceOf, valueAt } from '../../core/records.js';

/** The URL, if following it cannot run a script. */
export function safeUrl(url: unknown, schemes = /^(https?|mailto|tel):/): string | undefined {
  try {
    if (
      url &&
      (typeof url === 'string' || url instanceof URL) &&
      schemes.test(new URL(String(url), document.baseURI).href)
    )
      return String(url);
  } catch {
    // What is no URL gets no link.
  }
}

/** The URL, if it is one that a picture may have. */
export const safeImageUrl = (url: unknown): string | undefined => safeUrl(url, /^(https?:|blob:|data:image\/)/);

/** Fills `{id}` and `{field}` in a URL template. A template that is a single `{field}` takes that field as the URL. */
export function linkFor(template: string | undefined, id: string, row?: unknown): string | undefined {
  let complete = true;
  const url = template?.replace(/\{([\w.]+)\}/g, (mark, field: string) => {
    const value = field === 'id' ? id : valueAt(row, field);
    complete &&= value != null;
    return mark === template ? referenceOf(value) : encodeURIComponent(referenceOf(value));
  });
  return complete ? safeUrl(url) : undefined;
}
