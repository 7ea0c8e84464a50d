/** The bin. A link to a record in it is left out of a read, so writing the field back would break it for good. */
import type { Api, Id, Row } from '../dialect.js';
import { isRow, queryOf, readStored } from './stored.js';

/** Where a link may lead to several collections, it is `{ relationTo, value }`. A node of rich text has more keys. */
const isPair = (value: unknown): value is Row =>
  isRow(value) && Object.keys(value).sort().join() === 'relationTo,value';

/** What tells a link or a row from the others in its list. Nothing does for a node of rich text. */
function keyOf(item: unknown): string | undefined {
  if (isPair(item)) return `${item.relationTo} ${keyOf(item.value)}`;
  return (isRow(item) ? item.id : item)?.toString();
}

const isLink = (item: unknown): boolean => isPair(item) || typeof item !== 'object';

const isUnlinked = (value: unknown): boolean => (isPair(value) ? value.value : value) === null;

const among = (list: unknown[], item: unknown): unknown =>
  keyOf(item) === undefined ? undefined : list.find((one) => keyOf(one) === keyOf(item));

function keeping(sent: unknown, shown: unknown, stored: unknown): unknown {
  if (isUnlinked(shown)) return isUnlinked(sent) ? (stored ?? sent) : sent;
  if (Array.isArray(sent) && Array.isArray(shown) && Array.isArray(stored)) {
    const items = sent.map((item) => keeping(item, among(shown, item), among(stored, item)));
    stored.forEach((link, at) => {
      if (isLink(link) && among([...shown, ...sent], link) === undefined) items.splice(at, 0, link);
    });
    return items;
  }
  if (!isRow(sent) || !isRow(shown) || !isRow(stored)) return sent;
  return Object.fromEntries(Object.entries(sent).map(([key, value]) => [key, keeping(value, shown[key], stored[key])]));
}

export async function withBinnedLinks(values: Row, id: Id | undefined, api: Api): Promise<Row> {
  const mayHoldLinks = Object.values(values).some((value) => typeof value === 'object');
  if (id === undefined || !mayHoldLinks || queryOf(api.url(id)).get('depth') === '0') return values;
  const [shown, stored] = await Promise.all([readStored(id, api, { depth: '1' }), readStored(id, api)]);
  return keeping(values, shown, stored) as Row;
}
