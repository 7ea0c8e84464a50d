import type { Api, Row, SourceError } from '../dialect.js';

/** A hyperlinked serializer wants the site as a URL. One of the site's rows has it; else it is beside the list. */
async function siteUrl(api: Api): Promise<string> {
  const { body } = await api.get<Row[] | { results?: Row[] }>(api.url());
  const known = (Array.isArray(body) ? body : body.results)?.[0]?.[api.options.siteField];
  const like = typeof known === 'string' ? known : api.url().replace(/[^/?]+\/?(\?.*)?$/, 'sites/0/');
  return like.replace(/[^/?]+(\/?)(\?.*)?$/, `${encodeURIComponent(api.site!)}$1`);
}

export async function withSiteAsNeeded(
  values: Row,
  api: Api,
  save: (values: Row) => Promise<unknown>,
): Promise<unknown> {
  const { siteField } = api.options;
  try {
    return await save(values);
  } catch (error) {
    const isStamped = api.site !== undefined && values[siteField] === api.site;
    if (!isStamped || !/URL|link/i.test(String((error as SourceError).fieldErrors?.[siteField]))) throw error;
    return save({ ...values, [siteField]: await siteUrl(api) });
  }
}
