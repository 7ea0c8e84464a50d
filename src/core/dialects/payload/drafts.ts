/** Drafts. A read gives the published document, but a write starts from the newest version, and takes on its status. */
import type { Api, Id, Row } from '../dialect.js';
import { queryOf, readStored, storedUrl } from './stored.js';

interface Access {
  read?: unknown;
  fields?: true | Row;
}

const TO_EDIT_THE_DRAFT = 'To edit the draft, add draft=true to the source’s URL.';

const refuseUnread = (api: Api): never =>
  api.refuse(
    'forbidden',
    'This record may have a draft that you cannot read, which saving would overwrite or take live. ' +
      'The collection’s read access has to include drafts.',
  );

async function accessTo(api: Api): Promise<Access> {
  const [, root, collection = ''] = /^([^?]*\/)([^/?]+)\/?(\?|$)/.exec(api.url()) ?? [];
  const { body } = await api.get<{ collections?: Record<string, Access> }>(`${root}access`);
  return body.collections?.[collection] ?? {};
}

/** A status is given by locale where the collection has `localizeStatus`. */
const isDraft = ({ _status: status }: Row): boolean => [status, ...Object.values(Object(status))].includes('draft');

/** Refuses to save a record that has a newer draft than the version which the source reads. */
export async function checkForDraft(id: Id | undefined, api: Api): Promise<void> {
  if (id === undefined) return;
  const shown = await readStored(id, api, { locale: 'all' });
  if (!shown) {
    const { fields = {} } = await accessTo(api);
    return fields === true || '_status' in fields ? refuseUnread(api) : undefined;
  }
  if (!('_status' in shown)) return;

  // Asked for by its id, a draft that may not be read gives way to the published document. A list leaves it out.
  const url = storedUrl(api.url(), { locale: 'all', draft: 'true', 'where[id][equals]': String(id) });
  const [newest] = (await api.get<{ docs: Row[] }>(url)).body.docs;
  // A document from before the collection had drafts has no version at all.
  if (!newest) return (await accessTo(api)).read === true ? undefined : refuseUnread(api);
  if (queryOf(api.url(id)).get('draft') === 'true' || !isDraft(newest)) return;

  const isSame = (field: string): boolean => JSON.stringify(shown[field]) === JSON.stringify(newest[field]);
  if (Object.keys({ ...shown, ...newest }).every((field) => field === 'updatedAt' || isSame(field))) return;
  const harm = isDraft(shown) ? 'could overwrite it' : 'would unpublish the record';
  api.refuse(
    'conflict',
    `This record has a newer draft, so saving ${harm}. Publish or discard the draft in Payload. ${TO_EDIT_THE_DRAFT}`,
  );
}
