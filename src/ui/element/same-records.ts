import type { SourceSettings } from './source-settings.js';

function addressOf({ source, src, sourceOptions }: SourceSettings): unknown {
  const url = source ? (source.madeFrom as { url: string } | undefined)?.url : (sourceOptions?.url ?? src);
  if (!url) return source;
  const { origin, pathname, searchParams } = new URL(url, document.baseURI);
  // A query narrows a list, unless it is WordPress's way of naming one.
  return origin + pathname.replace(/\/$/, '') + (searchParams.get('rest_route') ?? '');
}

/** Whether two elements' sources hold the same kind of record. */
export const readSameRecords = (one: SourceSettings, other: SourceSettings): boolean =>
  !!addressOf(one) && addressOf(one) === addressOf(other);
