/** Saves a write that has files. */
import type { Api, Part, Row, SourceError, Write } from '../dialect.js';
import { fieldsOf, isFromDrf, type Described, type Fields } from './metadata.js';
import { withSiteAsNeeded } from './site-url.js';

/** A value as DRF reads it from an HTML form: `venue.title`, `talks[0]title`, a list repeated, or JSON as text. */
function partsOf(name: string, value: unknown, field?: Described): Part[] {
  const inside = (prefix: string, row: unknown, children: Fields): Part[] =>
    Object.entries(row ?? {}).flatMap(([key, inner]) => partsOf(prefix + key, inner, children[key]));
  const rowFields = field?.child?.children;
  if (rowFields) return ((value ?? []) as Row[]).flatMap((row, at) => inside(`${name}[${at}]`, row, rowFields));
  if (field?.children) return inside(`${name}.`, value, field.children);
  const items = Array.isArray(value) ? value : [value];
  const isPlain = (item: unknown): boolean => typeof item !== 'object' || item === null || item instanceof Blob;
  return items.every(isPlain) ? items.map((item) => [name, item]) : [[name, JSON.stringify(value)]];
}

/** Sends values and files in one request. */
async function saveAsForm(write: Write, values: Row, fields: Fields = {}): Promise<void> {
  const data = { ...values, ...write.files };
  // In a form, an absent boolean is false. An empty one is left to its default.
  const unset = Object.keys(fields).filter((name) => fields[name]!.type === 'boolean' && !(name in data));
  const send = (asJson: string[]): Promise<unknown> =>
    write.form(data, [
      ...Object.entries(data).flatMap(([name, value]): Part[] =>
        asJson.includes(name) ? [[name, JSON.stringify(value)]] : partsOf(name, value, fields[name]),
      ),
      ...unset.map((name): Part => [name, '']),
    ]);
  await send([]).catch((error: SourceError) => {
    // OPTIONS calls both a relation and a JSON field "field". Only a refusal tells that text was to be JSON.
    const mayBeJson = Object.keys(values).filter((name) => fields[name]?.type === 'field' && error.fieldErrors?.[name]);
    if (error.kind !== 'validation' || !mayBeJson.length) throw error;
    return send(mayBeJson).catch((second: SourceError) => {
      throw mayBeJson.some((name) => second.fieldErrors?.[name]) ? error : second;
    });
  });
}

/** A smaller file has gone before its progress could be shown. */
const LARGE_FILE = 250_000;

/** A browser reports the progress of a PATCH only once one has been answered with no redirect. An empty one will do. */
async function recordBeforeFiles(write: Write): Promise<Row> {
  const isLarge = write.leaves(write.files).some(([, file]) => (file as Blob).size > LARGE_FILE);
  if (!isLarge) return write.save({});
  return write.json({}).catch((error: SourceError) => (error.status === 400 ? write.save({}) : Promise.reject(error)));
}

/** Sends the values as JSON, and then the files alone. */
async function saveInTwo(write: Write, values: Row): Promise<void> {
  const hasValues = Object.keys(values).length || write.id === undefined;
  const before = await (hasValues ? write.json(values) : recordBeforeFiles(write));
  const files = Object.entries(write.files);
  const { headers } = await write.form(
    write.files,
    files.flatMap(([name, value]) => partsOf(name, value)),
  );
  // This is the default dialect, so the server may be another. PHP ignores a multipart PATCH, and answers 200.
  const isUntouched = ([name, file]: [string, unknown]): boolean =>
    name in before && write.record![name] === before[name] && !String(before[name]).includes((file as File).name);
  if (!isFromDrf(headers) && files.every(isUntouched)) write.refuseFiles();
}

export async function saveFiles(write: Write, api: Api): Promise<unknown> {
  // A new record goes whole if its fields are known: its file may be required, and its author may not update it.
  const fields = write.id === undefined ? await fieldsOf(api).catch(() => undefined) : undefined;
  return withSiteAsNeeded(write.values, api, (values) => {
    if (fields) return saveAsForm(write, values, fields);
    return saveInTwo(write, values).catch((error: SourceError) => {
      const wantsFile = !write.record && Object.keys(write.files).some((name) => error.fieldErrors?.[name]);
      if (error.status !== 415 && !wantsFile) throw error;
      return saveAsForm(write, values);
    });
  });
}
