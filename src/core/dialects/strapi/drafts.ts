/** Draft and publish. A read gives the live record, but a write changes its draft and then publishes all of that. */
import type { Api, Id, Reply, Row, SourceError } from '../dialect.js';
import { differences, forDraft, isComponent, isRelated, isWhole, linksBeyond, withDraftIds } from './versions.js';

interface Versions {
  live: Row;
  draft: Row;
}

type Reader = (status: 'draft' | 'published', params?: string[][]) => Promise<Row | undefined>;

const TO_EDIT_THE_DRAFT = 'To edit the draft, add status=draft to the source’s URL.';

const EVERY_FIELD = [['populate', '*']];

/** Strapi drops a longer list from a query. */
export const LONGEST_LIST = 100;

const queryOf = (url: string): URLSearchParams => new URLSearchParams(url.split('?')[1]);

/** A URL less the parameters that `dropped` matches, and with those `added`. */
export function requery(url: string, dropped: RegExp, added: string[][] = []): string {
  const kept = [...queryOf(url)].filter(([name]) => !dropped.test(name));
  return `${url.split('?')[0]}?${new URLSearchParams([...kept, ...added])}`;
}

const ownPopulate = (url: string): string[][] =>
  [...queryOf(url)].filter(([name, value]) => /^populate\b/.test(name) && `${name}=${value}` !== 'populate=*');

const editsDrafts = (url: string): boolean => queryOf(url).get('status') === 'draft';

const refuseUnread = (api: Api): never =>
  api.refuse(
    'forbidden',
    'Saving would publish this record’s draft, which could not be read. Allow findOne, with drafts. ' +
      'For a type that has no drafts, status=draft in the source’s URL skips this check.',
  );

function refusePending(api: Api, fields: string[] = []): never {
  const where = fields.length ? ` (${fields.join('; ')})` : '';
  const cause = `This record has a draft with unpublished changes${where}, which saving would publish.`;
  return api.refuse('conflict', `${cause} Publish or discard it in Strapi. ${TO_EDIT_THE_DRAFT}`);
}

/** Reads a version whole, whatever the source's URL narrows. It gives nothing for one that does not exist. */
const readerOf =
  (url: string, api: Api): Reader =>
  (status, params = EVERY_FIELD) =>
    api
      .get<{ data: Row }>(
        requery(url, /^(status|populate|fields|filters|publicationFilter|hasPublishedVersion)\b/, [
          ['status', status],
          ...params,
        ]),
      )
      .then(
        ({ body }) => body.data,
        (error: SourceError) => {
          if (error.kind === 'forbidden') refuseUnread(api);
          if (error.kind !== 'not-found') throw error;
          return undefined;
        },
      );

async function readBoth(read: Reader, populate: string[][]): Promise<Versions> {
  const [live = {}, draft = {}] = await Promise.all([read('published', populate), read('draft', populate)]);
  return { live, draft };
}

/** A read that narrows by publication, of which older versions know nothing. They answer as if it were not there. */
const readFiltered = (kind: string, read: Reader): Promise<Row | undefined> =>
  read('draft', [...EVERY_FIELD, ['publicationFilter', kind]]).catch((error: SourceError) =>
    error.status === 400 ? read('draft') : Promise.reject(error),
  );

/** `populate=*` stops at a component's own values. This goes one level into each. */
const insideComponents = ({ live, draft }: Versions): string[][] =>
  Object.keys(live)
    .filter((field) => {
      const [one, other] = [live, draft].map((version) => [version[field]].flat()[0]);
      return isComponent(one) && isComponent(other) && one.id !== other.id;
    })
    .map((field) => [`populate[${field}][populate]`, '*']);

const linkFields = (record: Row): string[] => Object.keys(record).filter((field) => field !== 'localizations');

/**
 * The fields in which another record's draft has linked to this one, which leaves no mark on this record's own time.
 * A Strapi that has no `publicationFilter` cannot tell.
 */
async function linkedByDrafts({ live, draft }: Versions, read: Reader): Promise<string[]> {
  const fields = linkFields(live).filter((field) => linksBeyond(draft[field], live[field]).length);
  if (!fields.length) return [];
  const [published, settled] = await Promise.all([
    readFiltered('has-published-version', read),
    readFiltered('unmodified', read),
  ]);
  if (!published || !settled) return [];
  return fields.filter((field) => linksBeyond(linksBeyond(published[field], live[field]), settled[field]).length);
}

/** The same for links that it has broken. One that was made by a numeric id is in the draft, but shows only to a filter. */
async function unlinkedByDrafts({ live, draft }: Versions, read: Reader): Promise<string[]> {
  const checks = linkFields(live).map(async (field) => {
    const missing = linksBeyond(live[field], draft[field]).slice(0, LONGEST_LIST);
    const filter = missing.map(({ id }, at) => [`filters[${field}][id][$in][${at}]`, String(id)]);
    return missing.length && !(await read('draft', filter)) ? [field] : [];
  });
  return (await Promise.all(checks)).flat();
}

/** Where the live record came in answer for the draft. Its type has no drafts, but may link to one that has. */
async function withoutDrafts(record: Row, url: string, api: Api): Promise<Versions | undefined> {
  const read = readerOf(url, api);
  // Only a type with drafts heeds this filter, so a middleware has kept the draft back.
  if (!(await readFiltered('never-published', read))) refuseUnread(api);
  const isUnpublished = (value: unknown): boolean => isRelated(value) && !value.publishedAt;
  if (!Object.values(record).flat().some(isUnpublished) && !ownPopulate(url).length) return;
  const live = await read('published');
  return live && { live, draft: record };
}

/** Both versions of a record, if they can differ. It refuses unless the draft holds nobody's unpublished work. */
async function checkedVersions(url: string, api: Api): Promise<Versions | undefined> {
  const read = readerOf(url, api);
  const draft = await read('draft');
  if (draft?.publishedAt) return withoutDrafts(draft, url, api);
  const live = await read('published');
  if (!draft) {
    if (live) refuseUnread(api);
    // A new translation starts from the fields that the locales share.
    if (queryOf(url).has('locale')) await checkedVersions(requery(url, /^locale$/), api);
    return;
  }
  if (!live) return api.refuse('conflict', `This record is a draft, which saving would publish. ${TO_EDIT_THE_DRAFT}`);
  const changed = differences(live, draft);
  if (String(draft.updatedAt) > String(live.updatedAt)) refusePending(api, changed);

  // Publishing another locale writes to this one's live record, so the times alone may hide a draft.
  const isEdited = String(draft.updatedAt) > String(live.publishedAt);
  const unmendable = changed.filter((field) => isEdited || !isWhole(live[field]) || !isWhole(draft[field]));
  if (unmendable.length) refusePending(api, unmendable);
  const deeper = live.locale ? insideComponents({ live, draft }) : [];
  const [inside, ...relinked] = await Promise.all([
    deeper.length ? readBoth(read, deeper) : { live: {}, draft: {} },
    linkedByDrafts({ live, draft }, read),
    unlinkedByDrafts({ live, draft }, read),
  ]);
  const nested = differences(inside.live, inside.draft).filter((field) => !changed.includes(field));
  const unseen = [nested, ...relinked].flat();
  if (unseen.length) refusePending(api, unseen);
  return { live: { ...live, ...inside.live }, draft: { ...draft, ...inside.draft } };
}

/** The values to send so that the live record changes by `values` and no more. It refuses where there are none. */
export async function valuesToPublish(values: Row, id: Id | undefined, api: Api): Promise<Row> {
  const url = api.url(id);
  const versions = id === undefined || editsDrafts(url) ? undefined : await checkedVersions(url, api);
  if (!versions) return values;
  // A shared field that was published from another locale has its old value in this one's draft.
  const behind = versions.draft.publishedAt ? [] : differences(versions.live, versions.draft);
  const outdated = behind.map((field) => [field, versions.live[field]]);

  const populate = ownPopulate(url);
  const asShown = populate.length ? await readBoth(readerOf(url, api), populate) : undefined;
  const changes = Object.entries(values).map(([field, value]) => {
    const { live, draft } = asShown && field in asShown.live ? asShown : versions;
    const onUnseen = (): never =>
      api.refuse('conflict', `Saving would replace a link in ${field} to an unpublished record. ${TO_EDIT_THE_DRAFT}`);
    // The URL's `populate` may filter a relation, which hides some of its links in both versions.
    const whole = [versions.draft[field]].flat().some(isRelated) ? versions.draft : draft;
    return [field, forDraft(value, live[field], whole[field], onUnseen)];
  });
  return Object.fromEntries([...outdated, ...changes]);
}

/** Reads a record. Its rows get the draft's ids, or anyone's save would make them strangers to a form that is open. */
export async function readWithLastingIds(id: Id, api: Api): Promise<Reply> {
  const url = api.url(id);
  const reply = await api.get<{ data?: Row }>(url);
  const live = reply.body?.data;
  if (!live?.publishedAt || editsDrafts(url) || !Object.values(live).flat().some(isComponent)) return reply;
  // Someone who may not read drafts can still read the record.
  const other = await api.get<{ data?: Row }>(requery(url, /^status$/, [['status', 'draft']])).catch(() => undefined);
  const fields = Object.entries(live).map(([field, value]) => [field, withDraftIds(value, other?.body?.data?.[field])]);
  return { ...reply, body: { ...reply.body, data: Object.fromEntries(fields) } };
}
