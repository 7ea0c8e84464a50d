/** The cookie that holds a CSRF token and the header that takes it; `false` to send none. */
export type Csrf = false | { cookie: string; header: string };

/** Whether `url` has another origin than `other`, which by default is the page. Outside a page, nothing has. */
export function isOtherOrigin(url: string, other?: string): boolean {
  const { document: page, location: here } = globalThis as Partial<typeof globalThis>;
  const originOf = (address: string): string => new URL(address, page?.baseURI ?? here!.href).origin;
  return !!here && originOf(url) !== (other === undefined ? here.origin : originOf(other));
}

/** A token in the page's markup lasts only as long as its session. This has what replaces those that were refused. */
export const renewedTokens = new Map<string, string>();

/** The tokens in the page's markup, by their header. */
export function tokensInPage(): Record<'x-csrftoken' | 'x-csrf-token', string | undefined> {
  const { document: page } = globalThis;
  return {
    'x-csrftoken': page.querySelector<HTMLInputElement>('[name=csrfmiddlewaretoken]')?.value,
    'x-csrf-token': page.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content,
  };
}

/**
 * The CSRF headers for a write to `url`. A token that Pipit has found never leaves the page's origin. One that the source
 * names goes to the origin of the source too, as for an API on a sibling subdomain.
 */
export function csrfHeaders(
  url: string,
  { csrf, url: sourceUrl }: { csrf?: Csrf; url: string },
): Record<string, string> {
  const { document: page, location: here } = globalThis as Partial<typeof globalThis>;
  const isForeign = isOtherOrigin(url) && (!csrf || isOtherOrigin(url, sourceUrl));
  if (csrf === false || !page || !here || isForeign) return {};
  const cookie = (name: string): string | undefined => {
    const value = page.cookie
      .split(/; */)
      .find((pair) => pair.startsWith(`${name}=`))
      ?.slice(name.length + 1);
    return value && decodeURIComponent(value);
  };
  const inPage = tokensInPage();
  const current = (token = ''): string => renewedTokens.get(token) ?? token;
  const tokens = csrf
    ? { [csrf.header]: cookie(csrf.cookie) }
    : {
        'x-csrftoken': cookie('csrftoken') ?? current(inPage['x-csrftoken']),
        'x-csrf-token': current(inPage['x-csrf-token']),
        'x-xsrf-token': cookie('XSRF-TOKEN'),
      };
  return Object.fromEntries(Object.entries(tokens).filter((entry): entry is [string, string] => !!entry[1]));
}
