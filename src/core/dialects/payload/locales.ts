/** Locales. A missing translation is read as another locale's text, and whatever is written back is stored as this one's. */
import type { Api, Id, Row } from '../dialect.js';
import { isRow, queryOf, readStored } from './stored.js';

export const TO_TRANSLATE = 'To see what is not translated, add fallback-locale=none to the source’s URL.';

type Path = (string | number)[];

const isEmpty = (value: unknown): boolean => (value ?? '') === '' || (Array.isArray(value) && !value.length);

/** Whether a value is the stored one. It may have whole records where that has their ids. */
function isSame(sent: unknown, stored: unknown): boolean {
  if (Array.isArray(stored))
    return Array.isArray(sent) && sent.length === stored.length && stored.every((one, at) => isSame(sent[at], one));
  if (!isRow(stored)) return String(isRow(sent) ? sent.id : sent) === String(stored);
  return isRow(sent) && Object.keys({ ...sent, ...stored }).every((key) => isSame(sent[key], stored[key]));
}

/** Values with the fallback text taken out, and the paths at which there was some. */
export interface OwnText {
  values: Row;
  untranslated: string[];
}

export async function withoutFallbacks(values: Row, id: Id | undefined, api: Api): Promise<OwnText> {
  const untranslated: string[] = [];
  const query = queryOf(api.url(id));
  const fallback = query.get('fallback-locale') ?? query.get('fallbackLocale') ?? '';
  const fallsBack = (query.get('locale') ?? 'all') !== 'all' && !/^(none|null|false)$/.test(fallback);
  // A plain field is sent because someone set it. A group, rows or a whole record bring along all that was read.
  const fields = Object.keys(values).filter((field) => 'id' in values || typeof values[field] === 'object');
  if (id === undefined || !fallsBack || !fields.length) return { values, untranslated };

  const [record, translation] = await Promise.all([
    readStored(id, api),
    readStored(id, api, { 'fallback-locale': 'none', fallbackLocale: 'none' }),
  ]);

  function clean(sent: unknown, shown: unknown, own: unknown, path: Path): unknown {
    if (isEmpty(shown)) return sent;
    const rowLike = (rows: unknown, row: unknown): unknown =>
      Array.isArray(rows) && isRow(row) && row.id ? rows.find((one) => one?.id === row.id) : undefined;
    if (isEmpty(own)) {
      if (isSame(sent, shown)) return void untranslated.push(path.join('.'));
      if (!Array.isArray(sent) || !sent.some((row) => rowLike(shown, row))) return sent;
      api.refuse('conflict', `The rows of ${path.join('.')} are another locale’s, not this one’s. ${TO_TRANSLATE}`);
    }
    if (Array.isArray(sent))
      return sent.map((row, at) => clean(row, rowLike(shown, row), rowLike(own, row), [...path, at]));
    if (!isRow(sent) || !isRow(shown) || !isRow(own)) return sent;
    return Object.fromEntries(
      Object.entries(sent).map(([key, value]) => [key, clean(value, shown[key], own[key], [...path, key])]),
    );
  }

  const cleaned = fields.map((field) => [field, clean(values[field], record?.[field], translation?.[field], [field])]);
  return { values: { ...values, ...Object.fromEntries(cleaned) }, untranslated };
}
