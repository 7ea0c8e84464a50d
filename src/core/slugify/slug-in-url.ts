const SCHEME = /^(?:https?:)?\/\//i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * The last step of a URL that starts with `prefix`, or '' if it has no more. Either may leave out the scheme, and the
 * prefix the host too.
 */
export function slugInUrl(text: string, prefix: string): string | undefined {
  const url = text.trim();
  if (!prefix || !url.includes('/') || /\s/.test(url)) return;
  const start = decoded(prefix.replace(SCHEME, ''));
  const address = decoded(url.replace(SCHEME, '').replace(start.startsWith('/') ? /^[^/]*/ : /^/, ''));
  if (!address.toLowerCase().startsWith(start.toLowerCase())) return;
  const rest = address.slice(start.length);
  // The prefix /news is not the start of /newsletter.
  if (/[\p{L}\p{N}]$/u.test(start) && !rest.startsWith('/')) return;
  return (
    rest
      .replace(/[?#&].*/s, '')
      .split('/')
      .findLast(Boolean) ?? ''
  );
}
